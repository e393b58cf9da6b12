//! The arithmetic of lattices without a job, for callers that know their lattices to be small.

use super::Lattice;
use super::span::Span;
use crate::algebra::{Algebra, Element};
use crate::arith::{Matrix, Scalar, unlimited};

impl Lattice {
    pub(crate) fn from_triangular(algebra: &Algebra, rows: Matrix<Scalar>, denominator: Scalar) -> Self {
        unlimited(|job| Self::from_triangular_in(algebra, rows, denominator, job))
    }

    pub(crate) fn solve(&self, numerators: &[Scalar], denominator: &Scalar) -> Option<Vec<Scalar>> {
        unlimited(|job| self.solve_in(numerators, denominator, job))
    }

    pub(crate) fn express(&self, sub: &Self) -> Option<Matrix<Scalar>> {
        unlimited(|job| self.express_in(sub, job))
    }

    pub(crate) fn is_subset(&self, other: &Self) -> bool {
        unlimited(|job| self.is_subset_in(other, job))
    }

    pub(crate) fn multiplier_into(&self, other: &Self) -> Scalar {
        unlimited(|job| self.multiplier_into_in(other, job))
    }

    pub(crate) fn sum(&self, other: &Self) -> Self {
        unlimited(|job| self.sum_in(other, job))
    }

    pub(crate) fn plus_multiple(&self, factor: &Element, other: &Self) -> Self {
        unlimited(|job| self.plus_multiple_in(factor, other, job))
    }

    pub(crate) fn times(&self, factor: &Element) -> Option<Self> {
        unlimited(|job| self.times_in(factor, job))
    }

    pub(crate) fn scaled(&self, numerator: &Scalar, denominator: &Scalar) -> Self {
        unlimited(|job| self.scaled_in(numerator, denominator, job))
    }

    pub(crate) fn product(&self, other: &Self) -> Self {
        unlimited(|job| self.product_in(other, None, job))
    }

    pub(crate) fn colon(&self, other: &Self) -> Self {
        unlimited(|job| self.colon_in(other, None, job))
    }

    pub(crate) fn gram_matrix(&self) -> Matrix<Scalar> {
        unlimited(|job| self.gram_matrix_in(job))
    }
}

impl Span {
    pub(crate) fn insert(&mut self, element: &Element) -> bool {
        unlimited(|job| self.insert_in(element, job))
    }

    /// The lattice, or the rank if that is not full.
    pub(crate) fn finish(self) -> Result<Lattice, usize> {
        match self.rank() {
            rank if rank < self.algebra().degree() => Err(rank),
            _ => Ok(unlimited(|job| self.into_lattice(job))),
        }
    }
}
