//! Complex conjugation on Q[F], which exchanges F and V.

use crate::algebra::{Algebra, Conjugation, Element};
use crate::arith::Scalar;
use crate::error::Result;
use crate::lattice::Lattice;

pub(super) struct Involution(Conjugation);

impl Involution {
    pub(super) fn new(algebra: &Algebra, q: &Scalar) -> Result<Self> {
        Conjugation::weil(algebra, q).map(Self)
    }

    /// A basis of the conjugate of a lattice.
    pub(super) fn conjugate(&self, lattice: &Lattice) -> Vec<Element> {
        lattice.elements().iter().map(|element| self.0.apply(element)).collect()
    }
}
