//! Splitting the divisors of a discriminant over Z, cheap methods first.

use std::sync::{Arc, LazyLock, Mutex};

use num_prime::nt_funcs::primes;

use super::Order;
use crate::arith::Scalar;
use crate::arith::primes::{is_prime, perfect_power};
use crate::error::{Error, Limit, Result};
use crate::job::{Job, lock};
use crate::pari;

/// Trial division goes up to 2 to this power.
const TRIAL_BITS: u32 = 14;

/// The primes up to there, in runs whose product fits a word, each with that product.
static PRIME_RUNS: LazyLock<Vec<(u64, Vec<u64>)>> =
    LazyLock::new(|| primes(1 << TRIAL_BITS).chunks(4).map(|run| (run.iter().product(), run.to_vec())).collect());

/// A longer number gets no search and no test of primality, unless the options ask for them.
const MAX_SEARCH_BITS: u64 = 8192;

/// What searches in one algebra have shown. Its orders share most of their discriminant.
#[derive(Default)]
struct Searches {
    factors: Mutex<Vec<Scalar>>,
    /// Composite numbers that withstood the short search.
    stubborn: Mutex<Vec<Scalar>>,
}

/// What is known of a number.
pub(super) enum Verdict {
    Prime,
    /// Smaller numbers with the same primes.
    Factors(Vec<Scalar>),
    /// It is no perfect power, its primes are above the degree, and it is coprime to its cofactor.
    Unsplit,
}

impl Verdict {
    /// The verdict for a number with this proper factor.
    pub(super) fn split(number: &Scalar, factor: Scalar, job: &Job) -> Result<Self> {
        Ok(Self::Factors(vec![number.remove_in(&factor, job)?.1, factor]))
    }
}

/// The means of factoring divisors of the discriminant of one order.
pub(super) struct Factoring<'a> {
    order: &'a Order,
    discriminant: Scalar,
    searches: Arc<Searches>,
    job: &'a Job<'a>,
}

impl<'a> Factoring<'a> {
    pub(super) fn new(order: &'a Order, job: &'a Job<'a>) -> Result<Self> {
        let searches = order.algebra().cached(|| Ok(Searches::default()))?;
        // Known primes join the factors, so that a later call need not name them again.
        let mut factors = lock(&searches.factors);
        for prime in job.options().known_primes.iter().cloned().map(Scalar::from) {
            if !factors.contains(&prime) {
                factors.push(prime);
            }
        }
        drop(factors);
        Ok(Self { order, discriminant: order.discriminant_in(job)?.normalized(), searches, job })
    }

    /// All that takes no search. The `others` are numbers that may share a factor with this one.
    pub(super) fn inspect<'b>(&self, number: &Scalar, others: impl Iterator<Item = &'b Scalar>) -> Result<Verdict> {
        let job = self.job;
        if let Some(rest) = self.without_small_primes(number)? {
            return Ok(Verdict::Factors(rest));
        }
        let basis = self.order.basis();
        let mut hints = lock(&self.searches.factors).clone();
        let is_known = hints.contains(number);
        hints.push(self.discriminant.remove_in(number, job)?.1);
        hints.extend(others.cloned());
        let given = self.order.algebra().integral_factors().iter().flatten();
        for hint in hints.iter().chain([basis.denominator()]).chain(given).chain(basis.diagonal()) {
            job.check()?;
            let factor = hint.gcd_in(number, job)?;
            if !factor.is_one() && factor != *number {
                return Verdict::split(number, factor, job);
            }
        }
        if let Some((root, _)) = perfect_power(number, TRIAL_BITS, job)? {
            return Ok(Verdict::Factors(vec![root]));
        }
        let may_test = is_known || self.is_thorough(number) || number.bits() <= MAX_SEARCH_BITS;
        Ok(if may_test && is_prime(number, job)? { Verdict::Prime } else { Verdict::Unsplit })
    }

    /// The small primes of the number and the rest of it, if it has any. Those up to the degree count as small.
    fn without_small_primes(&self, number: &Scalar) -> Result<Option<Vec<Scalar>>> {
        let mut found = Vec::new();
        for (product, run) in PRIME_RUNS.iter() {
            let remainder = number.modulo_in(&(*product).into(), self.job)?.to_u64().expect("a remainder is a word");
            found.extend(run.iter().copied().filter(|prime| remainder.is_multiple_of(*prime)).map(Scalar::from));
        }
        let larger = (1 << TRIAL_BITS..=self.order.algebra().degree() as u64).map(Scalar::from);
        found.extend(larger.filter(|divisor| divisor.divides(number)));
        let rest = found.iter().try_fold(number.clone(), |rest, prime| Ok(rest.remove_in(prime, self.job)?.1));
        let rest: Result<Scalar> = rest;
        Ok((!found.is_empty()).then_some([found, vec![rest?]].concat()))
    }

    fn is_thorough(&self, number: &Scalar) -> bool {
        !number.has_more_digits_than(self.job.options().factor_digits)
    }

    /// Smaller numbers with the same primes, if a search with the effort that the options allow finds them.
    pub(super) fn search(&self, number: &Scalar) -> Result<Option<Vec<Scalar>>> {
        let is_thorough = self.is_thorough(number);
        if !is_thorough && (number.bits() > MAX_SEARCH_BITS || lock(&self.searches.stubborn).contains(number)) {
            return Ok(None);
        }
        let factors = search(number, is_thorough, self.job)?;
        if factors.contains(number) {
            lock(&self.searches.stubborn).push(number.clone());
            return Ok(None);
        }
        lock(&self.searches.factors).extend_from_slice(&factors);
        Ok(Some(factors))
    }

    /// The primes of a divisor of the index, or an error if they cannot be found.
    pub(super) fn primes_of_index(&self, divisor: &Scalar) -> Result<Vec<Scalar>> {
        let mut pending = vec![divisor.clone()];
        let mut primes = Vec::new();
        while let Some(number) = pending.pop() {
            self.job.report("factoring the index", primes.len() as u64, None)?;
            if let Some(word) = number.to_u64() {
                primes.extend(primes_of_word(word));
                continue;
            }
            match self.inspect(&number, primes.iter())? {
                Verdict::Prime => primes.push(number),
                Verdict::Factors(factors) => pending.extend(factors),
                Verdict::Unsplit => pending.extend(self.search(&number)?.ok_or_else(|| primes_needed(&number))?),
            }
        }
        Ok(primes)
    }
}

pub(super) fn primes_of_word(word: u64) -> impl Iterator<Item = Scalar> {
    num_prime::nt_funcs::factorize64(word).into_keys().filter(|&prime| prime > 1).map(Scalar::from)
}

/// The error for a call that needs the singular primes below a number that was not factored.
pub(super) fn primes_needed(number: &Scalar) -> Error {
    // Counting the digits of a long number exactly would take a long product.
    let digits = match number.bits() {
        ..=100_000 => number.to_string().len().to_string(),
        bits => format!("about {}", bits / 1000 * 301),
    };
    Limit::FactorDigits.passed(format!(
        "the order is singular at the prime factors of a number of {digits} digits that could not be factored, \
         and this result needs them; give them as known primes, or raise the number of digits to factor"
    ))
}

/// Factors of a composite number that have all its primes; the number itself if none are found.
fn search(number: &Scalar, is_thorough: bool, job: &Job) -> Result<Vec<Scalar>> {
    if pari::AVAILABLE {
        let factors = pari::factor_integer(&number.magnitude(), is_thorough, job)?;
        return Ok(factors.into_iter().map(|(factor, _)| factor.into()).collect());
    }
    // Pollard's method, in rounds of a fixed effort.
    let value = number.magnitude();
    let steps = (1 << 30) / value.bits().saturating_pow(2).max(1 << 12);
    for round in 1..=if is_thorough { 32u32 } else { 4 } {
        job.report("factoring the discriminant", round.into(), None)?;
        if let (Some(factor), _) = num_prime::factor::pollard_rho(&value, 2u32.into(), round.into(), steps as usize)
            && factor.bits() > 1
            && factor != value
        {
            return Ok(vec![(&value / &factor).into(), factor.into()]);
        }
    }
    Ok(vec![number.clone()])
}
