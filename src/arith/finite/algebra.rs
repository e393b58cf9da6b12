//! Commutative algebras of finite rank, given by structure constants.

use num_bigint::BigUint;

use super::{Ring, apply};
use crate::arith::{Matrix, try_big_power, zeros};
use crate::error::Result;
use crate::job::Job;

/// A commutative algebra that is free of finite rank over a finite ring.
#[derive(Clone)]
pub(crate) struct FiniteAlgebra<R: Ring> {
    ring: R,
    /// Row i holds the products of basis element i with all of them, one after the other.
    table: Matrix<R::Element>,
    one: Vec<R::Element>,
}

impl<R: Ring> FiniteAlgebra<R> {
    pub(crate) fn new(ring: R, table: Matrix<R::Element>, one: Vec<R::Element>) -> Self {
        debug_assert_eq!((table.height(), table.width()), (one.len(), one.len() * one.len()));
        Self { ring, table, one }
    }

    /// Obeys the job between two products.
    #[inline]
    pub(crate) fn pace(&self, job: &Job) -> Result<()> {
        self.ring.pace(self.rank(), job)
    }

    /// The algebra on the span of `basis`, which is closed under products and has `one` as its
    /// identity. A member times `to_coordinates` is its coordinate vector.
    pub(crate) fn on_basis(
        &self,
        basis: &Matrix<R::Element>,
        to_coordinates: &Matrix<R::Element>,
        one: &[R::Element],
        job: &Job,
    ) -> Result<Self> {
        let ring = &self.ring;
        let rank = basis.height();
        let mut table = Matrix::zero(rank, rank * rank);
        let mut product = zeros(self.rank());
        let mut coordinates = zeros(rank);
        for (i, element) in basis.rows().enumerate() {
            self.pace(job)?;
            let operator = self.operator(element);
            for j in 0..=i {
                ring.combine(&mut product, basis.row(j), operator.entries());
                ring.combine(&mut coordinates, &product, to_coordinates.entries());
                table.row_mut(i)[j * rank..][..rank].clone_from_slice(&coordinates);
                table.row_mut(j)[i * rank..][..rank].clone_from_slice(&coordinates);
            }
        }
        Ok(Self::new(ring.clone(), table, apply(ring, one, to_coordinates)))
    }

    /// The direct factor that the basis elements with these numbers span.
    pub(crate) fn factor(&self, kept: &[usize]) -> Self {
        let rank = kept.len();
        let mut table = Matrix::with_capacity(rank, rank * rank);
        for &i in kept {
            for (target, &j) in table.push_zero().chunks_mut(rank).zip(kept) {
                let product = self.basis_product(i, j);
                target.iter_mut().zip(kept).for_each(|(entry, &l)| *entry = product[l].clone());
            }
        }
        Self::new(self.ring.clone(), table, kept.iter().map(|&i| self.one[i].clone()).collect())
    }

    /// The algebra over another ring, by a ring map on the coefficients.
    pub(crate) fn map<S: Ring>(&self, ring: S, image: impl Fn(&S, &R::Element) -> S::Element) -> FiniteAlgebra<S> {
        let table = self.table.map(|entry| image(&ring, entry));
        let one = self.one.iter().map(|entry| image(&ring, entry)).collect();
        FiniteAlgebra::new(ring, table, one)
    }

    #[inline]
    pub(crate) fn ring(&self) -> &R {
        &self.ring
    }

    #[inline]
    pub(crate) fn rank(&self) -> usize {
        self.one.len()
    }

    pub(crate) fn one(&self) -> &[R::Element] {
        &self.one
    }

    pub(crate) fn table(&self) -> &Matrix<R::Element> {
        &self.table
    }

    /// The product of two basis elements.
    #[inline]
    pub(crate) fn basis_product(&self, i: usize, j: usize) -> &[R::Element] {
        &self.table.row(i)[j * self.rank()..][..self.rank()]
    }

    /// The matrix of multiplication by `a`.
    pub(crate) fn operator(&self, a: &[R::Element]) -> Matrix<R::Element> {
        let mut operator = Matrix::zero(self.rank(), self.rank());
        self.ring.combine(operator.entries_mut(), a, self.table.entries());
        operator
    }

    /// The matrices of multiplication by each of the rows.
    pub(crate) fn operators(&self, rows: &Matrix<R::Element>, job: &Job) -> Result<Vec<Matrix<R::Element>>> {
        rows.rows().map(|row| self.pace(job).map(|()| self.operator(row))).collect()
    }

    pub(crate) fn mul(&self, a: &[R::Element], b: &[R::Element]) -> Vec<R::Element> {
        apply(&self.ring, b, &self.operator(a))
    }

    pub(crate) fn pow_in(&self, a: &[R::Element], exponent: &BigUint, job: &Job) -> Result<Vec<R::Element>> {
        let Some(top) = exponent.bits().checked_sub(1) else { return Ok(self.one.clone()) };
        if let ([a], [square_of_basis]) = (a, self.table.entries()) {
            // In rank 1 the vectors would cost far more than their entries.
            let times = |a: &R::Element, b: &R::Element| {
                self.pace(job).map(|()| self.ring.mul(&self.ring.mul(a, b), square_of_basis))
            };
            return Ok(Vec::from_iter(try_big_power(a, exponent, times)?));
        }
        let base = self.operator(a);
        let mut operator = base.clone();
        let mut power = a.to_vec();
        let mut square = zeros(self.rank());
        for bit in (0..top).rev() {
            self.pace(job)?;
            if bit + 1 < top {
                self.ring.combine(operator.entries_mut(), &power, self.table.entries());
            }
            self.ring.combine(&mut square, &power, operator.entries());
            match exponent.bit(bit) {
                true => self.ring.combine(&mut power, &square, base.entries()),
                false => std::mem::swap(&mut power, &mut square),
            }
        }
        Ok(power)
    }
}
