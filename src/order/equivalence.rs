//! Tests of local and weak equivalence with their witnesses, and gluing.
//!
//! The numbers of statements are those of S. Marseglia, arXiv:2311.18571.

use super::Order;
use super::ideal::Ideal;
use super::prime::MaximalIdeal;
use crate::algebra::Element;
use crate::arith::in_scope;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::Lattice;
use crate::options::Options;

impl Ideal {
    /// Whether I and J are isomorphic at every maximal ideal: 1 ∈ (I : J)(J : I) (Proposition 3.8).
    pub fn is_weakly_equivalent(&self, other: &Self) -> Result<bool> {
        in_scope(|job| self.is_weakly_equivalent_in(other, job))
    }

    pub(crate) fn is_weakly_equivalent_in(&self, other: &Self, job: &Job) -> Result<bool> {
        self.comparison(other, job)?.1.contains_in(&self.order().algebra().one(), job)
    }

    /// If I and J are weakly equivalent, the L with I = L·J that is an invertible ideal of their
    /// multiplicator ring.
    pub fn weak_multiplier(&self, other: &Self) -> Result<Option<Self>> {
        in_scope(|job| self.weak_multiplier_in(other, job))
    }

    pub(crate) fn weak_multiplier_in(&self, other: &Self, job: &Job) -> Result<Option<Self>> {
        let (multipliers, product) = self.comparison(other, job)?;
        if !product.contains_in(&self.order().algebra().one(), job)? {
            return Ok(None);
        }
        Ok(Some(Self::trusted(&self.multiplicator_ring_in(job)?, multipliers)))
    }

    /// Whether I and J are isomorphic at each of these maximal ideals P: 1 ∈ (I : J)(J : I) + P
    /// (Propositions 3.2 and 3.4).
    pub fn is_equivalent_at(&self, other: &Self, primes: &[MaximalIdeal]) -> Result<bool> {
        in_scope(|job| self.is_equivalent_at_in(other, primes, job))
    }

    pub(super) fn is_equivalent_at_in(&self, other: &Self, primes: &[MaximalIdeal], job: &Job) -> Result<bool> {
        Ok(self.multipliers_at(other, primes, job)?.is_some())
    }

    /// (I : J), if I and J are isomorphic at each of these maximal ideals.
    fn multipliers_at(&self, other: &Self, primes: &[MaximalIdeal], job: &Job) -> Result<Option<Lattice>> {
        for prime in primes {
            self.require_module_over_in(prime.ideal().order(), job)?;
            other.require_module_over_in(prime.ideal().order(), job)?;
        }
        let (multipliers, product) = self.comparison(other, job)?;
        let one = self.order().algebra().one();
        for prime in primes {
            if !product.sum_in(prime.ideal().basis(), job)?.contains_in(&one, job)? {
                return Ok(None);
            }
        }
        Ok(Some(multipliers))
    }

    /// If I and J are isomorphic at each of these maximal ideals, a unit a of the algebra with
    /// a·J inside I, and equal to I at all of them.
    pub fn local_multiplier(
        &self,
        other: &Self,
        primes: &[MaximalIdeal],
        options: &Options,
    ) -> Result<Option<Element>> {
        self.local_multiplier_in(other, primes, &Job::new(options))
    }

    pub(crate) fn local_multiplier_in(
        &self,
        other: &Self,
        primes: &[MaximalIdeal],
        job: &Job,
    ) -> Result<Option<Element>> {
        let Some(multipliers) = self.multipliers_at(other, primes, job)? else { return Ok(None) };
        let algebra = self.order().algebra();
        let ring = self.multiplicator_ring_in(job)?;
        let mut below: Vec<_> = primes.iter().map(MaximalIdeal::prime).collect();
        below.sort();
        below.dedup();
        let modulus = below.iter().fold(algebra.base().one(), |product, prime| &product * prime);
        // Where (I : J) is principal over the ring, any element outside Q·(I : J) for each Q generates it.
        let mut multiplier = algebra.zero();
        for prime in below {
            for above in ring.primes_above_in(prime, job)? {
                let smaller = multipliers.product_in(above.ideal().basis(), Some(ring.basis()), job)?;
                let generator =
                    first_outside(&multipliers, &smaller, job)?.times_in(&above.idempotent(1, job)?, job)?;
                multiplier = multiplier.plus(&generator.scaled(&modulus.exact_div(prime)));
            }
        }
        // All but finitely many of these are units.
        let step = multipliers.least_scalar(job)?.scaled(&modulus);
        let mut k = 0;
        loop {
            let candidate = multiplier.plus(&step.scaled(&algebra.base().nth(k)));
            if !candidate.norm_in(job)?.numerator().is_zero() {
                return Ok(Some(candidate));
            }
            k += 1;
        }
    }

    /// (I : J) and (I : J)(J : I).
    fn comparison(&self, other: &Self, job: &Job) -> Result<(Lattice, Lattice)> {
        self.require_algebra(other)?;
        let ring = (self.order() == other.order()).then(|| self.order().basis());
        let multipliers = self.basis().colon_in(other.basis(), ring, job)?;
        let product = multipliers.product_in(&other.basis().colon_in(self.basis(), ring, job)?, ring, job)?;
        Ok((multipliers, product))
    }
}

/// The first basis element of a lattice that a smaller one lacks.
pub(super) fn first_outside(lattice: &Lattice, smaller: &Lattice, job: &Job) -> Result<Element> {
    for element in lattice.elements() {
        if !smaller.contains_in(&element, job)? {
            return Ok(element);
        }
    }
    Err(Error::Internal("a maximal ideal does not shrink a lattice, against Nakayama's lemma".into()))
}

impl Order {
    /// The ideal that equals the given ideal at each given maximal ideal, and the order elsewhere.
    pub fn glue(&self, parts: &[(MaximalIdeal, Ideal)]) -> Result<Ideal> {
        in_scope(|job| self.glue_in(parts, job))
    }

    pub(crate) fn glue_in(&self, parts: &[(MaximalIdeal, Ideal)], job: &Job) -> Result<Ideal> {
        let one = self.algebra().one();
        let mut glued = self.basis().clone();
        for (i, (prime, ideal)) in parts.iter().enumerate() {
            self.require(prime.ideal().order())?;
            ideal.require_module_over_in(self, job)?;
            if parts[..i].iter().any(|(earlier, _)| earlier == prime) {
                return Err(Error::Invalid("a maximal ideal is given twice".into()));
            }
            // With m = p^v·u taking each lattice into the other, and e the idempotent of P modulo p^v,
            // p^v·G + (1 - e)·G + u·e·I is I at P and G everywhere else.
            let into_ideal = glued.multiplier_into_in(ideal.basis(), job)?;
            let distance = into_ideal.lcm_in(&ideal.basis().multiplier_into_in(&glued, job)?, job)?;
            let (precision, coprime) = distance.remove_in(prime.prime(), job)?;
            let idempotent = prime.idempotent(precision, job)?;
            glued = glued
                .scaled_in(&distance.exact_div_in(&coprime, job)?, one.denominator(), job)?
                .plus_multiple_in(&one.plus(&idempotent.neg()), &glued, job)?
                .plus_multiple_in(&idempotent.scaled(&coprime), ideal.basis(), job)?;
        }
        Ok(Ideal::trusted(self, glued))
    }
}
