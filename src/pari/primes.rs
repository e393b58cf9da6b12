//! Proofs of primality.

use super::{Operation, call};
use crate::arith::Scalar;
use crate::cache::Memo;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::sync::Lazy;

/// How many proved primes the process remembers.
const KEPT_PRIMES: usize = 1024;

/// Proves that a number which has passed the Baillie-PSW test is prime.
pub(crate) fn prove_prime(n: &Scalar, job: &Job) -> Result<()> {
    static PROVED: Lazy<Memo<Scalar, ()>> = Lazy::new(|| Memo::new(KEPT_PRIMES));
    let prove = || {
        job.report("proving a prime", 0, None)?;
        match call(Operation::ProvePrime, &[n], job)? {
            true => Ok(()),
            false => Err(Error::Internal(format!("{n} was taken to be prime, and is composite").into())),
        }
    };
    PROVED.get_or_try(n, job, prove).map(drop)
}
