//! Complex conjugation on Q[F], which exchanges F and V.

use std::iter::successors;

use crate::algebra::{Algebra, Element};
use crate::arith::{Matrix, Scalar};
use crate::error::Result;
use crate::lattice::Lattice;

pub(super) struct Involution {
    /// Row k is V^k, times the denominator.
    powers: Matrix<Scalar>,
    denominator: Scalar,
}

impl Involution {
    pub(super) fn new(algebra: &Algebra, q: &Scalar) -> Result<Self> {
        let verschiebung = algebra.generator().inverse()?.scaled(q);
        // It takes all of Z[F, V] into Z[F].
        let denominator = q.pow(algebra.degree() as u64 / 2 - 1);
        let powers = successors(Some(algebra.one().scaled(&denominator)), |power| Some(power.times(&verschiebung)));
        let rows = powers.take(algebra.degree()).map(|power| power.numerators().to_vec());
        Ok(Self { powers: Matrix::from_rows(algebra.degree(), rows), denominator })
    }

    /// A basis of the conjugate of a lattice.
    pub(super) fn conjugate(&self, lattice: &Lattice) -> Vec<Element> {
        let denominator = lattice.denominator() * &self.denominator;
        lattice.rows().map(|row| Element::new(lattice.algebra(), self.powers.apply(row), denominator.clone())).collect()
    }
}
