//! Splitting integers, cheap methods first.

use std::sync::{Arc, Mutex};

use num_prime::nt_funcs::primes;

use super::hints::Hints;
use super::probable_primes::rely_on_prime;
use crate::algebra::Algebra;
use crate::arith::Scalar;
use crate::arith::primes::{is_prime, perfect_power};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::pari;
use crate::sync::{Lazy, lock};

/// Trial division goes up to 2 to this power.
const TRIAL_BITS: u32 = 14;

/// Before a number is given up, it goes up to 2 to this power.
const DEEP_TRIAL_BITS: u32 = 24;

static SMALL_PRIMES: Lazy<Vec<u64>> = Lazy::new(|| primes(1 << TRIAL_BITS));

/// On a longer number, a step of the short search costs so much that trial division finds more in the same time.
const MAX_SEARCH_BITS: u64 = 8192;

/// The outcomes of slow tests in one algebra, so that none is repeated for another of its orders.
#[derive(Default)]
struct Tested {
    /// Primes of more than [`MAX_SEARCH_BITS`].
    primes: Mutex<Vec<Scalar>>,
    /// Composite numbers that withstood the short search and the deep trial division.
    stubborn: Mutex<Vec<Scalar>>,
    /// The factors that a short search by PARI has left. It has searched each of them too.
    searched: Mutex<Vec<Scalar>>,
}

/// What is known of a number.
pub(super) enum Verdict {
    Prime,
    /// Smaller numbers with the same primes.
    Factors(Vec<Scalar>),
    /// It is composite and no perfect power, its primes are above the degree, and no hint splits it.
    Unsplit,
}

impl Verdict {
    /// The verdict for a number with this proper factor.
    pub(super) fn split(number: &Scalar, factor: Scalar, job: &Job) -> Result<Self> {
        Ok(Self::Factors(vec![number.remove_in(&factor, job)?.1, factor]))
    }
}

/// The means of factoring the integers that arise in one algebra.
pub(super) struct Factoring<'a> {
    algebra: &'a Algebra,
    hints: Arc<Hints>,
    tested: Arc<Tested>,
    /// Hints for this use alone.
    related: Vec<Scalar>,
    job: &'a Job<'a>,
}

impl<'a> Factoring<'a> {
    /// The `related` numbers may share factors with those that will be asked about.
    pub(super) fn new(algebra: &'a Algebra, related: Vec<Scalar>, job: &'a Job<'a>) -> Result<Self> {
        let tested = algebra.cached(|| Ok(Tested::default()))?;
        Ok(Self { algebra, hints: Hints::of(algebra, job)?, tested, related, job })
    }

    /// All that takes no search. The `others` are numbers that may share a factor with this one.
    pub(super) fn inspect<'b>(&self, number: &Scalar, others: impl Iterator<Item = &'b Scalar>) -> Result<Verdict> {
        let job = self.job;
        let up_to_degree =
            (1 << TRIAL_BITS..=self.algebra.degree() as u64).filter(|k| Scalar::from(*k).divides(number));
        let small = [trial_divisors(number, &SMALL_PRIMES, job)?, up_to_degree.map(Scalar::from).collect()].concat();
        if let Some(factors) = with_cofactor(number, small, job)? {
            return Ok(Verdict::Factors(factors));
        }
        let mut hints = self.hints.all();
        hints.extend(others.cloned());
        let coefficients = self.algebra.integral_factors().iter().flatten();
        for hint in hints.iter().chain(&self.related).chain(coefficients).filter(|hint| !hint.is_zero()) {
            job.check()?;
            // A multiple of the number may still hold some of its primes more often than others.
            let factor = hint.remove_in(number, job)?.1.gcd_in(number, job)?;
            if !factor.is_one() {
                return Verdict::split(number, factor, job);
            }
        }
        if let Some((root, _)) = perfect_power(number, TRIAL_BITS, job)? {
            return Ok(Verdict::Factors(vec![root]));
        }
        let verdict = match number.bits() {
            ..=MAX_SEARCH_BITS if is_prime(number, job)? => Verdict::Prime,
            ..=MAX_SEARCH_BITS => Verdict::Unsplit,
            _ => self.inspect_long(number)?,
        };
        if let Verdict::Prime = verdict {
            rely_on_prime(self.algebra, number, job)?;
        }
        Ok(verdict)
    }

    /// At this length a test of primality costs more than the deep trial division, which therefore comes first.
    fn inspect_long(&self, number: &Scalar) -> Result<Verdict> {
        if lock(&self.tested.primes).contains(number) {
            return Ok(Verdict::Prime);
        }
        if lock(&self.tested.stubborn).contains(number) {
            return Ok(Verdict::Unsplit);
        }
        if let Some(factors) = divide_deeply(number, self.job)? {
            self.hints.add_found(&factors);
            return Ok(Verdict::Factors(factors));
        }
        self.job.report("testing a factor for primality", 0, None)?;
        let (list, verdict) = match is_prime(number, self.job)? {
            true => (&self.tested.primes, Verdict::Prime),
            false => (&self.tested.stubborn, Verdict::Unsplit),
        };
        lock(list).push(number.clone());
        Ok(verdict)
    }

    /// Smaller numbers with the same primes as an unsplit one, if the effort that the options allow finds them.
    pub(super) fn search(&self, number: &Scalar) -> Result<Option<Vec<Scalar>>> {
        let is_thorough = !number.has_more_digits_than(self.job.options().factor_digits);
        if !is_thorough && lock(&self.tested.stubborn).contains(number) {
            return Ok(None);
        }
        let is_searched = !is_thorough && lock(&self.tested.searched).contains(number);
        let found = if is_searched { None } else { search(number, is_thorough, self.job)? };
        if pari::AVAILABLE && !is_thorough {
            lock(&self.tested.searched).extend(found.iter().flatten().cloned());
        }
        let factors = match found {
            Some(factors) => Some(factors),
            None => divide_deeply(number, self.job)?,
        };
        match &factors {
            Some(factors) => self.hints.add_found(factors),
            None => lock(&self.tested.stubborn).push(number.clone()),
        }
        Ok(factors)
    }

    /// The primes of a number, or an error if they cannot be found. `role` says in that error what the number divides.
    pub(super) fn primes(&self, number: &Scalar, role: &str) -> Result<Vec<Scalar>> {
        let mut pending = vec![number.clone()];
        let mut primes = Vec::new();
        while let Some(number) = pending.pop() {
            self.job.report("factoring", primes.len() as u64, None)?;
            if let Some(word) = number.to_u64() {
                primes.extend(primes_of_word(word));
                continue;
            }
            match self.inspect(&number, primes.iter())? {
                Verdict::Prime => primes.push(number),
                Verdict::Factors(factors) => pending.extend(factors),
                Verdict::Unsplit => {
                    let factors = self.search(&number)?;
                    pending.extend(factors.ok_or_else(|| Error::unfactored(&number.magnitude(), role))?);
                }
            }
        }
        Ok(primes)
    }
}

pub(super) fn primes_of_word(word: u64) -> impl Iterator<Item = Scalar> {
    num_prime::nt_funcs::factorize64(word).into_keys().filter(|&prime| prime > 1).map(Scalar::from)
}

/// Those of the ascending primes that divide the number.
fn trial_divisors(number: &Scalar, primes: &[u64], job: &Job) -> Result<Vec<Scalar>> {
    // One long division serves as many primes as fit a word together.
    let run_length = primes.last().map_or(1, |largest| 63 / (largest.ilog2() + 1));
    let mut found = Vec::new();
    for run in primes.chunks(run_length as usize) {
        job.check()?;
        let product = Scalar::from(run.iter().product::<u64>());
        let remainder = number.modulo_in(&product, job)?.to_u64().expect("a remainder is a word");
        found.extend(run.iter().copied().filter(|prime| remainder.is_multiple_of(*prime)).map(Scalar::from));
    }
    Ok(found)
}

/// The divisors, and what is left of the number without them; nothing if there are none.
fn with_cofactor(number: &Scalar, mut divisors: Vec<Scalar>, job: &Job) -> Result<Option<Vec<Scalar>>> {
    if divisors.is_empty() {
        return Ok(None);
    }
    let mut rest = number.clone();
    for divisor in &divisors {
        rest = rest.remove_in(divisor, job)?.1;
    }
    divisors.push(rest);
    Ok(Some(divisors))
}

fn divide_deeply(number: &Scalar, job: &Job) -> Result<Option<Vec<Scalar>>> {
    job.report("dividing by small primes", 0, None)?;
    with_cofactor(number, trial_divisors(number, &primes(1 << DEEP_TRIAL_BITS), job)?, job)
}

/// Smaller numbers that have all the primes of a composite number, if any are found.
fn search(number: &Scalar, is_thorough: bool, job: &Job) -> Result<Option<Vec<Scalar>>> {
    let value = number.magnitude();
    if pari::AVAILABLE {
        let factors = pari::factor_integer(&value, is_thorough, job)?;
        let factors: Vec<Scalar> = factors.into_iter().map(|(factor, _)| factor.into()).collect();
        return Ok((!factors.contains(number)).then_some(factors));
    }
    // Pollard's method, in rounds of a fixed effort.
    let steps = (1 << 30) / value.bits().saturating_pow(2).max(1 << 12);
    for round in 1..=if is_thorough { 32u32 } else { 4 } {
        job.report("factoring the discriminant", round.into(), None)?;
        if let (Some(factor), _) = num_prime::factor::pollard_rho(&value, 2u32.into(), round.into(), steps as usize)
            && factor.bits() > 1
            && factor != value
        {
            return Ok(Some(vec![(&value / &factor).into(), factor.into()]));
        }
    }
    Ok(None)
}
