//! The numbers past 2^64 that pass for primes by the Baillie-PSW test. No composite is known to pass it, but a
//! certified result proves them.
//!
//! Objects keep their work, so such a result may rest on a prime that an earlier call took on trust. Therefore each
//! one is noted where a later call looks for it.

use std::sync::Mutex;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Order;
use crate::algebra::Algebra;
use crate::arith::{BaseRing, Scalar};
use crate::error::Result;
use crate::job::Job;
use crate::pari;
use crate::sync::{Lazy, lock};

/// The probable primes of an algebra: those of its discriminants and indices.
#[derive(Default)]
struct Noted(Mutex<FxHashSet<Scalar>>);

/// For a prime p, the probable primes that divide sizes p^d - 1 of unit groups. Algebras share their finite fields.
static OF_UNIT_COUNTS: Lazy<Mutex<FxHashMap<Scalar, FxHashSet<Scalar>>>> = Lazy::new(Mutex::default);

fn needs_proof(prime: &Scalar) -> bool {
    prime.bits() > 64
}

/// Proves a probable prime if the options certify.
fn certify(prime: &Scalar, job: &Job) -> Result<()> {
    if job.options().certify && needs_proof(prime) { pari::prove_prime(prime, job) } else { Ok(()) }
}

/// Whether a scalar that the caller names is a prime of the base ring. A yes is proved if the options certify.
pub(super) fn is_certain_prime(base: &BaseRing, scalar: &Scalar, job: &Job) -> Result<bool> {
    if !base.is_prime_in(scalar, job)? {
        return Ok(false);
    }
    certify(&base.residue_characteristic(scalar).into(), job)?;
    Ok(true)
}

/// Notes that results in this algebra rest on a probable prime, and proves it if the options certify.
pub(crate) fn rely_on_prime(algebra: &Algebra, prime: &Scalar, job: &Job) -> Result<()> {
    if needs_proof(prime) {
        lock(&algebra.cached(|| Ok(Noted::default()))?.0).insert(prime.clone());
    }
    certify(prime, job)
}

/// The same for the primes of a number p^d - 1.
pub(crate) fn rely_on_unit_count(p: &Scalar, primes: &[Scalar], job: &Job) -> Result<()> {
    for prime in primes.iter().filter(|prime| needs_proof(prime)) {
        lock(&OF_UNIT_COUNTS).entry(p.clone()).or_default().insert(prime.clone());
        certify(prime, job)?;
    }
    Ok(())
}

/// Proves the probable primes of an algebra and its characteristic, if the options certify.
pub(super) fn certify_algebra(algebra: &Algebra, job: &Job) -> Result<()> {
    if !job.options().certify {
        return Ok(());
    }
    let noted = lock(&algebra.cached(|| Ok(Noted::default()))?.0).clone();
    noted.iter().chain([&algebra.base().characteristic().into()]).try_for_each(|prime| certify(prime, job))
}

impl Order {
    /// Proves the probable primes on which the units and classes of this order rest, if the options certify.
    pub(crate) fn certify_primes(&self, job: &Job) -> Result<()> {
        if !job.options().certify {
            return Ok(());
        }
        let base = self.algebra().base();
        let singular = self.analysis(job)?.suspects.all_primes(self, job)?;
        let characteristics = singular.iter().map(|(prime, _)| base.residue_characteristic(prime));
        for p in characteristics.chain([base.characteristic()]) {
            let noted = lock(&OF_UNIT_COUNTS).get(&p.into()).cloned();
            noted.iter().flatten().try_for_each(|prime| certify(prime, job))?;
        }
        Ok(())
    }
}
