//! Factorisation of integers. Our own elliptic curves, which are quicker than PARI's and than its rho method, take the
//! small factors. PARI's quadratic sieve takes the rest.

use num_bigint::BigUint;

use super::{Operation, call};
use crate::arith::Scalar;
use crate::arith::elliptic_curves::{Split, split_by_curves};
use crate::error::{Error, Result};
use crate::job::Job;

/// Past this length the sieve takes minutes, and PARI's own curves, with their better second stage, go before it.
const SIEVE_BITS: u64 = 240;

/// The most effort for curves in a short search.
const SHORT_EFFORT: u64 = 20_000;

/// About a fifth of the time of the sieve, which doubles with every 11 bits.
fn effort_before_sieve(n: &BigUint) -> u64 {
    let bits = n.bits().min(SIEVE_BITS);
    ((2 * (11 + bits % 11)) << (bits / 11)) / 11
}

/// Pairwise coprime factors of a positive integer, ascending, with their exponents.
///
/// If `thorough` they pass the Baillie-PSW test, however long that takes. Otherwise the search has a fixed effort of a
/// second or two, and factors may be composite. It may end at its first success, and then find more in a cofactor.
pub(crate) fn factor_integer(n: &BigUint, thorough: bool, job: &Job) -> Result<Vec<(BigUint, u32)>> {
    let most = if thorough { u64::MAX } else { SHORT_EFFORT };
    let Split { found, rest } = match n.bits() {
        0 => return Err(Error::Invalid("zero has no factorisation".into())),
        1 => return Ok(Vec::new()),
        2..=64 => Split { found: vec![n.clone()], rest: 1u8.into() },
        _ => split_by_curves(n, |rest| effort_before_sieve(rest).min(most), job)?,
    };
    let only_sieve = rest.bits() <= SIEVE_BITS;
    let found: Vec<Scalar> = found.into_iter().map(Scalar::from).collect();
    let (factors, exponents): (Vec<Scalar>, Vec<Scalar>) =
        call(Operation::FactorInteger, &[&found, &Scalar::from(rest), &thorough, &only_sieve], job)?;
    let exponent = |e: &Scalar| u32::try_from(e.integer()).map_err(|_| Error::Limit("an exponent passes 2^32".into()));
    factors.iter().zip(&exponents).map(|(factor, e)| Ok((factor.magnitude(), exponent(e)?))).collect()
}
