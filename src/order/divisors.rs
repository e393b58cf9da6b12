//! The primes of a scalar that need not divide a discriminant.

use super::Order;
use super::factoring::{Factoring, primes_of_word};
use super::hints::Hints;
use crate::algebra::Algebra;
use crate::arith::{BaseRing, Scalar};
use crate::error::Result;
use crate::job::Job;

/// The primes of the base ring that divide a positive or monic scalar, ascending.
pub(crate) fn prime_divisors(base: &BaseRing, scalar: &Scalar, job: &Job) -> Result<Vec<Scalar>> {
    with_hints(base, scalar, || Ok(Vec::new()), job)
}

impl Order {
    /// [`prime_divisors`], with the help of the factors that were written or found for this algebra.
    pub(crate) fn prime_divisors(&self, scalar: &Scalar, job: &Job) -> Result<Vec<Scalar>> {
        let algebra = self.algebra();
        with_hints(algebra.base(), scalar, || Ok(Hints::of(algebra, job)?.all()), job)
    }
}

fn with_hints(
    base: &BaseRing,
    scalar: &Scalar,
    hints: impl FnOnce() -> Result<Vec<Scalar>>,
    job: &Job,
) -> Result<Vec<Scalar>> {
    if !base.is_integers() {
        return Ok(base.factors(scalar, job)?.into_iter().map(|(prime, _)| prime).collect());
    }
    let mut primes = match scalar.to_u64() {
        Some(word) => primes_of_word(word).collect(),
        None => {
            // An algebra remembers what was factored for it. Taking Q keeps this number from slowing later searches.
            let rationals = Algebra::trusted(base, vec![vec![Scalar::ZERO, 1.into()]]);
            Factoring::new(&rationals, hints()?, job)?.primes(scalar, "a number in this computation")?
        }
    };
    primes.sort();
    primes.dedup();
    Ok(primes)
}
