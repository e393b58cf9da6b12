//! Where an order can be singular: at the primes whose square divides its discriminant.
//!
//! A long factor of the discriminant is not searched for primes unless it divides the discriminant of the maximal
//! order too. Only then does it matter whether it is squarefree.

use super::Order;
use super::composite::{self, Composite, Outcome};
use super::factoring::{Factoring, Verdict, primes_of_word};
use crate::arith::Scalar;
use crate::error::{Error, Result};
use crate::job::Job;

/// A number of this length is factored in a few milliseconds, so its primes are found whether or not they are needed.
const MAX_EASY_BITS: u64 = 100;

const INDEX: &str = "the index of the order";

/// The order is maximal away from these numbers.
#[derive(Default)]
pub(super) struct Suspects {
    /// Ascending, with their exponents in the discriminant.
    pub(super) primes: Vec<(Scalar, u32)>,
    /// Coprime divisors of the index whose primes are not known, each with an overorder that is maximal at them.
    pub(super) composites: Vec<Composite>,
    /// All this holds only if this divisor of the discriminant is squarefree.
    pub(super) unfactored: Option<Scalar>,
}

impl Suspects {
    pub(super) fn of(order: &Order, job: &Job) -> Result<Self> {
        let base = order.algebra().base();
        let discriminant = order.discriminant_with_parts(job)?;
        if !base.is_integers() {
            return Ok(Self { primes: base.repeated_factors(&discriminant.value, job)?, ..Self::default() });
        }
        let mut pending: Vec<Scalar> = discriminant.parts.iter().map(Scalar::normalized).collect();
        let product = pending.iter().try_fold(base.one(), |product, part| product.mul_in(part, job))?;
        let mut sieve = Sieve { order, product, primes: Vec::new(), composites: Vec::new(), unfactored: Vec::new() };
        while let Some(number) = pending.pop() {
            job.report("factoring the discriminant", sieve.primes.len() as u64, None)?;
            match number.to_u64() {
                Some(word) => sieve.primes.extend(primes_of_word(word)),
                None => pending.extend(sieve.examine(number, job)?),
            }
        }
        sieve.primes.sort();
        sieve.primes.dedup();
        let mut primes = Vec::new();
        for prime in &sieve.primes {
            if sieve.occurs_twice(prime, job)? {
                primes.push((prime.clone(), discriminant.value.remove_in(prime, job)?.0));
            }
        }
        let unfactored = sieve.unfactored.iter().try_fold(base.one(), |product, part| product.lcm_in(part, job))?;
        Ok(Self { primes, composites: sieve.composites, unfactored: Some(unfactored).filter(|rest| !rest.is_one()) })
    }

    /// All primes, with those of the composite numbers; an error if they cannot be found.
    pub(super) fn all_primes(&self, order: &Order, job: &Job) -> Result<Vec<(Scalar, u32)>> {
        let mut primes = self.primes.clone();
        for composite in &self.composites {
            for prime in factoring(order, job)?.primes(&composite.modulus, INDEX)? {
                let exponent = order.discriminant_in(job)?.remove_in(&prime, job)?.0;
                primes.push((prime, exponent));
            }
        }
        primes.sort();
        primes.dedup();
        Ok(primes)
    }
}

/// The means of factoring divisors of the discriminant. The primes of the index often show in the basis.
fn factoring<'a>(order: &'a Order, job: &'a Job<'a>) -> Result<Factoring<'a>> {
    let basis = order.basis();
    let mut related = vec![order.discriminant_in(job)?.normalized(), basis.denominator().clone()];
    related.extend(basis.diagonal().cloned());
    Factoring::new(order.algebra(), related, job)
}

/// The factors of a discriminant that are dealt with so far.
struct Sieve<'a> {
    order: &'a Order,
    /// The product of the parts of the discriminant.
    product: Scalar,
    primes: Vec<Scalar>,
    composites: Vec<Composite>,
    unfactored: Vec<Scalar>,
}

impl Sieve<'_> {
    fn occurs_twice(&self, divisor: &Scalar, job: &Job) -> Result<bool> {
        Ok(self.product.exact_div_in(divisor, job)?.modulo_in(divisor, job)?.is_zero())
    }

    fn settled(&self) -> impl Iterator<Item = &Scalar> {
        self.primes.iter().chain(&self.unfactored).chain(self.composites.iter().map(|composite| &composite.modulus))
    }

    /// Deals with a number that is longer than a word, or returns smaller ones with the same primes.
    fn examine(&mut self, number: Scalar, job: &Job) -> Result<Vec<Scalar>> {
        if self.settled().any(|settled| *settled == number) {
            return Ok(Vec::new());
        }
        let factoring = factoring(self.order, job)?;
        match factoring.inspect(&number, self.settled())? {
            Verdict::Prime => self.primes.push(number),
            Verdict::Factors(factors) => return Ok(factors),
            Verdict::Unsplit => return self.examine_composite(number, &factoring, job),
        }
        Ok(Vec::new())
    }

    fn examine_composite(&mut self, number: Scalar, factoring: &Factoring, job: &Job) -> Result<Vec<Scalar>> {
        let is_easy = number.bits() <= MAX_EASY_BITS;
        if is_easy && let Some(factors) = factoring.search(&number)? {
            return Ok(factors);
        }
        let outcome = match self.occurs_twice(&number, job)? {
            true => composite::ascend(self.order, &number, job)?,
            false => Outcome::MaximalIfSquarefree(None),
        };
        let is_open = matches!(outcome, Outcome::MaximalIfSquarefree(_) | Outcome::Stuck);
        if is_open
            && !is_easy
            && let Some(factors) = factoring.search(&number)?
        {
            return Ok(factors);
        }
        match outcome {
            Outcome::Split(factor) => return Ok(vec![number.remove_in(&factor, job)?.1, factor]),
            Outcome::Maximal(composite) => self.composites.push(composite),
            Outcome::MaximalIfSquarefree(composite) => {
                self.composites.extend(composite);
                self.unfactored.push(number);
            }
            Outcome::Stuck => return Err(Error::unfactored(&number.magnitude(), INDEX)),
        }
        Ok(Vec::new())
    }
}
