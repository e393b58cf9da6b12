//! Tests of local and weak equivalence with their witnesses, and gluing.
//!
//! The numbers of statements are those of S. Marseglia, arXiv:2311.18571.

use super::{Ideal, MaximalIdeal, Order};
use crate::algebra::Element;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::Lattice;
use crate::options::Options;

impl Ideal {
    /// Whether I and J are isomorphic at every maximal ideal: 1 ∈ (I : J)(J : I) (Proposition 3.8).
    pub fn is_weakly_equivalent(&self, other: &Self) -> Result<bool> {
        Ok(self.comparison(other)?.1.contains(&self.order().algebra().one()))
    }

    /// If I and J are weakly equivalent, the L with I = L·J that is an invertible ideal of their
    /// multiplicator ring.
    pub fn weak_multiplier(&self, other: &Self) -> Result<Option<Self>> {
        let (multipliers, product) = self.comparison(other)?;
        let equivalent = product.contains(&self.order().algebra().one());
        Ok(equivalent.then(|| Self::trusted(&self.multiplicator_ring(), multipliers)))
    }

    /// Whether I and J are isomorphic at each of these maximal ideals P: 1 ∈ (I : J)(J : I) + P
    /// (Propositions 3.2 and 3.4).
    pub fn is_equivalent_at(&self, other: &Self, primes: &[MaximalIdeal]) -> Result<bool> {
        for prime in primes {
            self.require_module_over(prime.ideal().order())?;
            other.require_module_over(prime.ideal().order())?;
        }
        let (product, one) = (self.comparison(other)?.1, self.order().algebra().one());
        Ok(primes.iter().all(|prime| product.sum(prime.ideal().basis()).contains(&one)))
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
        if !self.is_equivalent_at(other, primes)? {
            return Ok(None);
        }
        let algebra = self.order().algebra();
        let (multipliers, ring) = (self.basis().colon(other.basis()), self.multiplicator_ring());
        let mut below: Vec<_> = primes.iter().map(MaximalIdeal::prime).collect();
        below.sort();
        below.dedup();
        let modulus = below.iter().fold(algebra.base().one(), |product, prime| &product * prime);
        // Where (I : J) is principal over the ring, any element outside Q·(I : J) for each Q generates it.
        let (elements, mut multiplier) = (multipliers.elements(), algebra.zero());
        for prime in below {
            for above in ring.primes_above_in(prime, job)? {
                let smaller = multipliers.product(above.ideal().basis());
                let outside = elements.iter().find(|element| !smaller.contains(element)).expect("Nakayama's lemma");
                multiplier = multiplier.plus(&outside.times(&above.idempotent(1)).scaled(&modulus.exact_div(prime)));
            }
        }
        let step = multipliers.least_scalar().scaled(&modulus);
        let mut candidates = (0..).map(|k| multiplier.plus(&step.scaled(&algebra.base().nth(k))));
        Ok(candidates.find(|candidate| !candidate.is_zero_divisor()))
    }

    /// (I : J) and (I : J)(J : I).
    fn comparison(&self, other: &Self) -> Result<(Lattice, Lattice)> {
        self.require_algebra(other)?;
        let multipliers = self.basis().colon(other.basis());
        let product = multipliers.product(&other.basis().colon(self.basis()));
        Ok((multipliers, product))
    }
}

impl Order {
    /// The ideal that equals the given ideal at each given maximal ideal, and the order elsewhere.
    pub fn glue(&self, parts: &[(MaximalIdeal, Ideal)]) -> Result<Ideal> {
        let mut glued = self.basis().clone();
        for (i, (prime, ideal)) in parts.iter().enumerate() {
            self.require(prime.ideal().order())?;
            ideal.require_module_over(self)?;
            if parts[..i].iter().any(|(earlier, _)| earlier == prime) {
                return Err(Error::Invalid("a maximal ideal is given twice".into()));
            }
            // With m = p^v·u taking each lattice into the other, and e the idempotent of P modulo p^v,
            // p^v·G + (1 - e)·G + u·e·I is I at P and G everywhere else.
            let distance = glued.multiplier_into(ideal.basis()).lcm(&ideal.basis().multiplier_into(&glued));
            let (precision, coprime) = distance.remove(prime.prime());
            let (idempotent, one) = (prime.idempotent(precision), self.algebra().one());
            glued = glued
                .scaled(&distance.exact_div(&coprime), one.denominator())
                .plus_multiple(&one.plus(&idempotent.neg()), &glued)
                .plus_multiple(&idempotent.scaled(&coprime), ideal.basis());
        }
        Ok(Ideal::trusted(self, glued))
    }
}
