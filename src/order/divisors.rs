//! The primes of a scalar that need not divide a discriminant.

use super::Order;
use super::factoring::{Factoring, primes_of_word};
use crate::algebra::Algebra;
use crate::arith::{BaseRing, Scalar};
use crate::error::{Limit, Result};
use crate::job::Job;

/// The primes of the base ring that divide a positive or monic scalar, ascending.
pub(crate) fn prime_divisors(base: &BaseRing, scalar: &Scalar, job: &Job) -> Result<Vec<Scalar>> {
    if !base.is_integers() {
        return Ok(base.factors(scalar, job)?.into_iter().map(|(prime, _)| prime).collect());
    }
    let mut primes = match scalar.to_u64() {
        Some(word) => primes_of_word(word).collect(),
        None => of_long_integer(scalar, job)?,
    };
    primes.sort();
    primes.dedup();
    Ok(primes)
}

fn of_long_integer(number: &Scalar, job: &Job) -> Result<Vec<Scalar>> {
    // An order remembers what was factored for it. Taking Z itself keeps this number from slowing later searches.
    let rationals = Algebra::trusted(&BaseRing::integers(), vec![vec![Scalar::ZERO, 1.into()]]);
    let integers = Order::equation_order_in(&rationals, job)?;
    Factoring::new(&integers, job)?.primes_of_index(number).map_err(|error| match error.limit() {
        Some("factor_digits") => Limit::FactorDigits.passed(format!(
            "this needs the prime factors of a number of {} bits, which could not be factored; give them as known \
             primes, or raise the number of digits to factor",
            number.bits()
        )),
        _ => error,
    })
}
