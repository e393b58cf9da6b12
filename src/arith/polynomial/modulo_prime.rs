//! Polynomials over Z modulo a prime p, as scalars of F_p[t]. That ring has their arithmetic and their factors.

use crate::arith::Scalar;
use crate::arith::fq::{self, Field, Polynomial};
use crate::error::Result;
use crate::job::Job;

/// The map from Z\[x\] to F_p\[t\].
pub(crate) struct ModuloPrime<'a> {
    prime: &'a Scalar,
    field: Field,
}

impl<'a> ModuloPrime<'a> {
    pub(crate) fn new(prime: &'a Scalar) -> Self {
        Self { prime, field: Field::prime(&prime.magnitude()) }
    }

    pub(crate) fn reduce(&self, polynomial: &[Scalar]) -> Scalar {
        Polynomial::new(&self.field, polynomial.iter().map(|entry| entry.modulo(self.prime))).into()
    }

    /// The preimage with coefficients from 0 to p - 1, without leading zeros.
    pub(crate) fn lift(&self, image: &Scalar) -> Vec<Scalar> {
        image.polynomial().map_or_else(Vec::new, |polynomial| polynomial.residues())
    }

    /// The monic irreducible factors of a nonzero image, with their exponents.
    pub(crate) fn factors(&self, image: &Scalar, job: &Job) -> Result<Vec<(Scalar, u32)>> {
        fq::factor(image, job)
    }

    /// Those that occur more than once.
    pub(crate) fn repeated_factors(&self, image: &Scalar, job: &Job) -> Result<Vec<(Scalar, u32)>> {
        fq::repeated_factors(image, job)
    }
}
