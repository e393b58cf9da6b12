//! A finite ring whose units are asked for.

use num_bigint::BigUint;

use crate::arith::chain::ChainRing;
use crate::arith::finite::{FiniteAlgebra, Ring};
use crate::arith::{BaseRing, Scalar, product_of_powers};
use crate::completion::unit_exponent;
use crate::error::Result;
use crate::job::Job;

/// How much of each finite group is wanted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// Sizes, and the images of the marked units.
    Counting,
    /// Generators and logarithms too, but for the parts that the caller can do without.
    Invariants,
    /// Generators and logarithms in all parts.
    Structure,
}

/// An element of a [`ResidueRing`].
pub(crate) type Vector<R> = Vec<<R as Ring>::Element>;

/// A direct factor of an order modulo p^e, on a basis that follows the powers of its radical J modulo p.
pub(crate) struct ResidueRing<R: ChainRing> {
    pub(crate) algebra: FiniteAlgebra<R>,
    pub(crate) primes: Vec<ResiduePrime<R>>,
    pub(crate) base: BaseRing,
    pub(crate) p: Scalar,
    /// A multiple of the exponent of the unit group. Its powers of the members of J are 0.
    pub(crate) exponent: BigUint,
    /// The residue field of p, its characteristic, and its basis over the prime field.
    pub(super) field: R,
    pub(super) characteristic: Scalar,
    pub(super) digits: Vec<R::Element>,
    pub(crate) purpose: Purpose,
    /// The *marked* units, which each Sylow subgroup takes in first, and their components in 1 + J.
    pub(super) units: Vec<Vector<R>>,
    pub(super) one_units: Vec<Vector<R>>,
}

/// A maximal ideal of the ring.
pub(crate) struct ResiduePrime<R: ChainRing> {
    pub(crate) idempotent: Vector<R>,
    pub(crate) degree: usize,
}

impl<R: ChainRing> ResidueRing<R> {
    pub(crate) fn new(
        base: &BaseRing,
        p: &Scalar,
        algebra: FiniteAlgebra<R>,
        primes: Vec<ResiduePrime<R>>,
        purpose: Purpose,
    ) -> Self {
        let ring = algebra.ring();
        let degrees = primes.iter().map(|prime| prime.degree);
        // Modulo p each power of J is smaller than the one before, until they vanish.
        let nilpotency = algebra.rank() - degrees.clone().sum::<usize>() + 1;
        Self {
            base: base.clone(),
            p: p.clone(),
            exponent: unit_exponent(ring, nilpotency, degrees),
            field: ring.truncated(1),
            characteristic: ring.characteristic().into(),
            digits: base.additive_basis(p).iter().map(|digit| ring.project(digit)).collect(),
            units: Vec::new(),
            one_units: Vec::new(),
            purpose,
            algebra,
            primes,
        }
    }

    /// Marks units, whose logarithms each Sylow subgroup then keeps.
    pub(crate) fn mark(&mut self, units: Vec<Vector<R>>, job: &Job) -> Result<()> {
        self.units = units;
        self.one_units = self.powers_of_units(&self.projector(&self.characteristic), job)?;
        Ok(())
    }

    /// The product of the marked units to these powers, which are not negative.
    pub(crate) fn marked_product(&self, exponents: &[Scalar], job: &Job) -> Result<Vector<R>> {
        let powers = self.units.iter().zip(exponents).filter(|(_, exponent)| !exponent.is_zero());
        self.product_of_powers(
            &Vec::from_iter(powers.map(|(unit, exponent)| (unit.clone(), exponent.magnitude()))),
            job,
        )
    }

    /// B/p^e.
    pub(crate) fn scalars(&self) -> &R {
        self.algebra.ring()
    }

    /// The number of units of a field of this degree over the residue field of p.
    pub(crate) fn field_unit_count(&self, degree: usize) -> Scalar {
        &Scalar::from(self.field.field_size()).pow(degree as u64) - &1.into()
    }

    /// The exponent that projects the unit group onto its Sylow subgroup at a prime.
    pub(crate) fn projector(&self, prime: &Scalar) -> BigUint {
        let exponent = Scalar::from(self.exponent.clone());
        let (count, rest) = exponent.remove(prime);
        if count == 0 {
            return BigUint::ZERO;
        }
        let inverse = rest.inverse_mod(&exponent.exact_div(&rest)).expect("the two are coprime");
        (&inverse * &rest).magnitude()
    }

    /// The exponent that projects it onto the product of the tame Sylow subgroups.
    pub(super) fn tame_projector(&self) -> BigUint {
        (&self.exponent + 1u8 - self.projector(&self.characteristic)) % &self.exponent
    }

    pub(crate) fn powers_of_units(&self, exponent: &BigUint, job: &Job) -> Result<Vec<Vector<R>>> {
        self.units.iter().map(|unit| self.algebra.pow_in(unit, exponent, job)).collect()
    }

    pub(crate) fn product_of_powers(&self, terms: &[(Vector<R>, BigUint)], job: &Job) -> Result<Vector<R>> {
        let product = product_of_powers(terms, |a, b| job.check().map(|()| self.algebra.mul(a, b)))?;
        Ok(product.unwrap_or_else(|| self.algebra.one().to_vec()))
    }
}
