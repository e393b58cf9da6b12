//! The span of elements that arrive one by one.

use super::Lattice;
use crate::algebra::{Algebra, Element};
use crate::arith::Scalar;
use crate::arith::hermite::Hermite;

/// A finitely generated submodule of the algebra, of any rank.
pub(crate) struct Span {
    algebra: Algebra,
    form: Hermite,
    denominator: Scalar,
}

impl Span {
    pub(crate) fn zero(algebra: &Algebra) -> Self {
        Self { algebra: algebra.clone(), form: Hermite::zero(algebra.degree()), denominator: algebra.base().one() }
    }

    pub(crate) fn of(lattice: &Lattice) -> Self {
        let form = Hermite::from_triangular(lattice.rows.clone());
        Self { algebra: lattice.algebra.clone(), form, denominator: lattice.denominator.clone() }
    }

    /// Adds numerators/denominator. Says whether the span grew.
    pub(crate) fn insert_row(&mut self, numerators: &[Scalar], denominator: &Scalar) -> bool {
        let factor = self.denominator.checked_div(denominator).unwrap_or_else(|| {
            let common = self.denominator.lcm(denominator);
            self.form.scale(&common.exact_div(&self.denominator));
            self.denominator = common;
            self.denominator.exact_div(denominator)
        });
        self.form.insert(&mut numerators.iter().map(|entry| entry * &factor).collect::<Vec<_>>())
    }

    pub(crate) fn insert(&mut self, element: &Element) -> bool {
        self.insert_row(element.numerators(), element.denominator())
    }

    /// Adds factor·lattice. The factor may be a zero divisor.
    pub(crate) fn insert_multiple(&mut self, factor: &Element, lattice: &Lattice) {
        let (matrix, denominator) = factor.matrix();
        let denominator = &denominator * &lattice.denominator;
        for row in lattice.rows() {
            self.insert_row(&matrix.apply(row), &denominator);
        }
    }

    pub(crate) fn basis(&self) -> Vec<Element> {
        self.form.generators().map(|row| Element::new(&self.algebra, row.to_vec(), self.denominator.clone())).collect()
    }

    /// The lattice, or the rank if that is not full.
    pub(crate) fn finish(self) -> Result<Lattice, usize> {
        match self.form.generators().count() {
            rank if rank < self.algebra.degree() => Err(rank),
            _ => Ok(Lattice::from_triangular(&self.algebra, self.form.finish(), self.denominator)),
        }
    }
}
