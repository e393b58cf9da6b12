//! The structure constants of an order.

use super::Order;
use crate::arith::chain::ChainRing;
use crate::arith::finite::FiniteAlgebra;
use crate::arith::hermite::solve_triangular_in;
use crate::arith::{Matrix, Scalar, add_multiple_in_words, bytes};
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
        // Round 2 and the local engine hold a few more arrays of this size.
        job.admit(64 * (algebra.degree() as u64).saturating_pow(3).min(1 << 55))?;
        let products = self.products_in_words().map_or_else(|| self.products(job), Ok)?;
        let one = self.basis().solve_in(algebra.one().numerators(), &algebra.base().one(), job)?;
        Ok(Table { products, one: one.expect("an order holds 1") })
    }

    pub(super) fn products(&self, job: &Job) -> Result<Matrix<Scalar>> {
        let algebra = self.algebra();
        let basis = self.basis();
        let n = algebra.degree();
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
        Ok(products)
    }

    /// The same for one monic polynomial over Z of a small degree, unless some number passes a word. The general
    /// routine takes a tenth of the time of the census.
    pub(super) fn products_in_words(&self) -> Option<Matrix<Scalar>> {
        let n = self.algebra().degree();
        let [polynomial] = self.algebra().integral_factors() else { return None };
        if n >= MIN_COUNTED_DEGREE || polynomial[n].to_i64() != Some(1) {
            return None;
        }
        let polynomial: Vec<i64> = polynomial.iter().map(Scalar::to_i64).collect::<Option<_>>()?;
        let rows: Vec<i64> = self.basis().matrix().entries().iter().map(Scalar::to_i64).collect::<Option<_>>()?;
        let row = |i: usize| &rows[i * n..][..=i];
        let denominator = self.basis().denominator().to_i64()?;
        let mut products: Matrix<i64> = Matrix::zero(n, n * n);
        for (i, j) in (0..n).flat_map(|i| (0..=i).map(move |j| (i, j))) {
            let mut product = [0; 2 * MIN_COUNTED_DEGREE];
            for (shift, &factor) in row(j).iter().enumerate() {
                add_multiple_in_words(&mut product[shift..], factor, row(i))?;
            }
            for top in (n..=i + j).rev() {
                let factor = product[top].checked_neg()?;
                add_multiple_in_words(&mut product[top - n..], factor, &polynomial)?;
            }
            // The product has the square of the denominator, and a row the denominator itself.
            for k in (0..n).rev() {
                if product[k] != 0 {
                    let coordinate = product[k] / row(k)[k].checked_mul(denominator)?;
                    add_multiple_in_words(&mut product, coordinate.checked_mul(-denominator)?, row(k))?;
                    assert_eq!(product[k], 0, "an order is closed under products");
                    products[(i, j * n + k)] = coordinate;
                    products[(j, i * n + k)] = coordinate;
                }
            }
        }
        Some(products.map(|&entry| entry.into()))
    }
}

/// Below this degree, long entries cannot make a table much larger than the polynomials that it comes from.
const MIN_COUNTED_DEGREE: usize = 12;
