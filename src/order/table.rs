//! The structure constants of an order.

use super::Order;
use crate::arith::chain::ChainRing;
use crate::arith::finite::FiniteAlgebra;
use crate::arith::hermite::solve_triangular_in;
use crate::arith::{Matrix, Scalar, bytes};
use crate::error::Result;
use crate::job::Job;

/// The multiplication of an order on some basis.
#[derive(Clone)]
pub(crate) struct Table {
    /// Row i holds the coordinates of the products of basis element i with all of them.
    pub(super) products: Matrix<Scalar>,
    pub(super) one: Vec<Scalar>,
}

impl Table {
    pub(crate) fn one(&self) -> &[Scalar] {
        &self.one
    }

    /// The coordinates of an element of the base ring.
    pub(crate) fn scalar(&self, value: &Scalar) -> Vec<Scalar> {
        self.one.iter().map(|entry| entry * value).collect()
    }

    /// The table on the basis with these coordinates, given the inverse of that matrix.
    pub(crate) fn on_basis(&self, basis: &Matrix<Scalar>, inverse: &Matrix<Scalar>, job: &Job) -> Result<Self> {
        let n = self.one.len();
        let mut products = Matrix::with_capacity(n, n * n);
        for row in basis.rows() {
            job.check()?;
            products.push(basis.product_in(&self.operator(row), job)?.product_in(inverse, job)?.entries());
        }
        Ok(Self { products, one: inverse.apply(&self.one) })
    }

    /// A table with the same identity. `entry` gets [i, j, k] with coordinate k of the product of elements i and j.
    pub(crate) fn map(&self, entry: impl Fn([usize; 3], &Scalar) -> Scalar) -> Self {
        let n = self.one.len();
        let products = Matrix::from_fn(n, n * n, |i, at| entry([i, at / n, at % n], &self.products[(i, at)]));
        Self { products, one: self.one.clone() }
    }

    /// Row i holds the coordinates of the products of basis element i with all of them.
    pub(crate) fn into_products(self) -> Matrix<Scalar> {
        self.products
    }

    /// The matrix of multiplication by an element.
    pub(crate) fn operator(&self, a: &[Scalar]) -> Matrix<Scalar> {
        Matrix::from_entries(a.len(), self.products.apply(a))
    }

    /// The quotient of the order by the modulus of the ring.
    pub(crate) fn over<R: ChainRing>(&self, ring: &R) -> FiniteAlgebra<R> {
        let one = self.one.iter().map(|entry| ring.project(entry)).collect();
        FiniteAlgebra::new(ring.clone(), self.products.map(|entry| ring.project(entry)), one)
    }
}

impl Order {
    /// The structure constants on the canonical basis.
    pub(crate) fn table(&self, job: &Job) -> Result<Table> {
        let algebra = self.algebra();
        let basis = self.basis();
        let n = algebra.degree();
        // Round 2 and the local engine hold a few more arrays of this size.
        job.admit(64 * (n as u64).saturating_pow(3).min(1 << 55))?;
        let multiples = basis.matrix().clone().scaled_in(&basis.denominator().mul_in(algebra.scale(), job)?, job)?;
        let mut products: Matrix<Scalar> = Matrix::zero(n, n * n);
        let mut held = 0;
        for (i, element) in basis.rows().enumerate() {
            let operator = algebra.scaled_operator_in(element, None, job)?;
            for (other, product) in basis.rows().zip(products.row_mut(i).chunks_mut(n)).take(i + 1) {
                operator.add_image(product, other, None, job)?;
                assert!(solve_triangular_in(&multiples, product, job)?, "an order is closed under products");
            }
            for j in 0..i {
                let (earlier, row) = products.row_pair(j, i);
                earlier[i * n..][..n].clone_from_slice(&row[j * n..][..n]);
            }
            if n >= MIN_COUNTED_DEGREE {
                held += 2 * bytes(&products.row(i)[..i * n]);
                job.admit(held)?;
                job.check()?;
            }
        }
        let one = basis.solve_in(algebra.one().numerators(), &algebra.base().one(), job)?;
        Ok(Table { products, one: one.expect("an order holds 1") })
    }
}

/// Below this degree, long entries cannot make a table much larger than the polynomials that it comes from.
const MIN_COUNTED_DEGREE: usize = 12;
