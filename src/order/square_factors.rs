//! The primes at which an order can be singular: those whose square divides its discriminant.

use std::sync::{LazyLock, Mutex};

use num_bigint::BigUint;
use num_prime::nt_funcs::{factorize64, primes};
use num_traits::ToPrimitive;

use crate::arith::{Matrix, Scalar, add_multiple};
use crate::error::{Error, Result};
use crate::job::{Job, lock};
use crate::order::Order;
use crate::pari;

/// Trial division goes this far.
const SMALL_PRIMES: u64 = 1 << 14;

/// The primes up to there, in runs whose product fits a word, each with that product.
static PRIME_RUNS: LazyLock<Vec<(u64, Vec<u64>)>> =
    LazyLock::new(|| primes(SMALL_PRIMES).chunks(4).map(|run| (run.iter().product(), run.to_vec())).collect());

/// A longer cofactor is left as it is unless the options ask for more: even a test of primality could not
/// be cancelled in time.
const MAX_SEARCH_BITS: u64 = 8192;

/// What [`Order::square_factors`] finds.
pub(super) struct SquareFactors {
    /// Ascending, with their exponents in the discriminant.
    pub(super) primes: Vec<(Scalar, u32)>,
    /// If this cofactor is squarefree, the order is maximal at all other primes.
    pub(super) unfactored: Option<Scalar>,
}

/// What searches in one algebra have shown. Its orders share most of their discriminant.
#[derive(Default)]
struct Searches {
    factors: Mutex<Vec<Scalar>>,
    /// Composite numbers that withstood the short search.
    stubborn: Mutex<Vec<Scalar>>,
}

impl Searches {
    /// The factors so far. Known primes join them, so that a later call need not name them again.
    fn factors_with(&self, known_primes: &[BigUint]) -> Vec<Scalar> {
        let mut factors = lock(&self.factors);
        for prime in known_primes.iter().cloned().map(Scalar::from) {
            if !factors.contains(&prime) {
                factors.push(prime);
            }
        }
        factors.clone()
    }
}

impl Order {
    pub(super) fn square_factors(&self, job: &Job) -> Result<SquareFactors> {
        let (base, discriminant) = (self.algebra().base(), self.discriminant_in(job)?.normalized());
        if !base.is_integers() {
            return Ok(SquareFactors { primes: base.repeated_factors(&discriminant, job)?, unfactored: None });
        }
        let mut pieces = match &self.0.real_parts {
            Some(parts) => parts.iter().map(Scalar::normalized).collect(),
            None => vec![discriminant.clone()],
        };
        // Z[F, V] is maximal at p if Z[F + V] is, and the extension between them is unramified.
        let suspect = pieces.iter().fold(base.one(), |product, piece| &product * piece);
        let (mut found, mut unfactored) = (Vec::new(), Vec::new());
        while let Some(piece) = pieces.pop() {
            job.report("factoring the discriminant", found.len() as u64, None)?;
            if let Some(word) = piece.to_u64() {
                found.extend(factorize64(word).into_keys().filter(|&prime| prime > 1).map(Scalar::from));
            } else {
                match self.examine(&piece, &discriminant, job)? {
                    Verdict::Prime => found.push(piece),
                    Verdict::Factors(factors) => pieces.extend(factors),
                    Verdict::Unfactored => unfactored.push(piece),
                }
            }
        }
        found.sort();
        found.dedup();
        found.retain(|prime| prime.divides(&suspect.exact_div(prime)));
        let primes = found.into_iter().map(|prime| (discriminant.valuation(&prime), prime)).map(|(e, p)| (p, e));
        Ok(SquareFactors { primes: primes.collect(), unfactored: unfactored.into_iter().reduce(|a, b| a.lcm(&b)) })
    }

    /// Works on a divisor of the discriminant that is longer than a word, cheap methods first.
    fn examine(&self, piece: &Scalar, discriminant: &Scalar, job: &Job) -> Result<Verdict> {
        let split = |factor: Scalar| Ok(Verdict::Factors(vec![piece.remove(&factor).1, factor]));
        let value = piece.integer().into_parts().1;
        for (product, run) in PRIME_RUNS.iter() {
            let remainder = (&value % product).to_u64().expect("a remainder fits the modulus");
            if let Some(&prime) = run.iter().find(|&prime| remainder.is_multiple_of(*prime)) {
                return split(prime.into());
            }
        }
        let searches = self.algebra().cached(|| Ok(Searches::default()))?;
        let (exponent, rest) = discriminant.remove(piece);
        let mut hints = searches.factors_with(&job.options().known_primes);
        let is_known = hints.contains(piece);
        hints.extend([rest, self.basis().denominator().clone()]);
        hints.extend(self.algebra().integral_factors().iter().flatten().cloned());
        hints.extend(self.basis().rows().enumerate().map(|(i, row)| row[i].clone()));
        for hint in hints {
            job.check()?;
            let factor = hint.gcd(piece);
            if !factor.is_one() && factor != *piece {
                return split(factor);
            }
        }
        if let Some(root) = proper_root(&value, job)? {
            return Ok(Verdict::Factors(vec![root.into()]));
        }
        let (thorough, is_short) =
            (!piece.has_more_digits_than(job.options().factor_digits), value.bits() <= MAX_SEARCH_BITS);
        if (thorough || is_short || is_known) && self.algebra().base().is_prime(piece) {
            return Ok(Verdict::Prime);
        }
        if thorough || is_short && !lock(&searches.stubborn).contains(piece) {
            let factors = search(&value, thorough, job)?;
            if !factors.contains(piece) {
                lock(&searches.factors).extend_from_slice(&factors);
                return Ok(Verdict::Factors(factors));
            }
            lock(&searches.stubborn).push(piece.clone());
        }
        // At a prime above the degree an order is maximal exactly if the exponent in its discriminant is
        // the corank of its trace form (Buchmann and Lenstra).
        match (exponent > 1).then(|| corank(self.basis().gram_matrix(), piece, job)).transpose()? {
            Some(Err(factor)) => split(factor),
            Some(Ok(corank)) if corank < exponent => Err(Error::Limit(format!(
                "the order is singular at the prime factors of a number of {} digits that could not be factored; \
                 give them as known primes, or raise the number of digits to factor",
                value.to_string().len()
            ))),
            _ => Ok(Verdict::Unfactored),
        }
    }
}

enum Verdict {
    Prime,
    /// Smaller numbers with the same primes.
    Factors(Vec<Scalar>),
    Unfactored,
}

/// An r with r^k the value, for some k > 1. The value has no small prime factor.
fn proper_root(value: &BigUint, job: &Job) -> Result<Option<BigUint>> {
    for k in primes(value.bits() / u64::from(SMALL_PRIMES.ilog2()) + 2) {
        job.check()?;
        // A k-th power is one modulo each prime m = 1 (mod k), and a few of those rule out most values.
        let mut moduli = (1..).map(|i| 2 * k * i + 1).filter(|m| num_prime::nt_funcs::is_prime64(*m)).take(6);
        if moduli.all(|m| (value % m).modpow(&((m - 1) / k).into(), &m.into()).bits() <= 1) {
            let k = u32::try_from(k).map_err(|_| Error::Limit("the discriminant is too long".into()))?;
            let root = value.nth_root(k);
            if root.pow(k) == *value {
                return Ok(Some(root));
            }
        }
    }
    Ok(None)
}

/// Factors of a composite number that have all its primes; the number itself if none are found.
fn search(value: &BigUint, thorough: bool, job: &Job) -> Result<Vec<Scalar>> {
    if pari::AVAILABLE {
        return Ok(pari::factor_integer(value, thorough, job)?.into_iter().map(|(factor, _)| factor.into()).collect());
    }
    let steps = (1 << 30) / value.bits().pow(2).max(1 << 12) as usize;
    for round in 1..=if thorough { 32u32 } else { 4 } {
        job.report("factoring the discriminant", round.into(), None)?;
        if let (Some(factor), _) = num_prime::factor::pollard_rho(value, 2u32.into(), round.into(), steps)
            && factor.bits() > 1
            && factor != *value
        {
            return Ok(vec![(value / &factor).into(), factor.into()]);
        }
    }
    Ok(vec![value.clone().into()])
}

/// The corank of a square matrix modulo every prime of the modulus, or a proper factor of the modulus.
fn corank(matrix: Matrix<Scalar>, modulus: &Scalar, job: &Job) -> Result<std::result::Result<u32, Scalar>> {
    let (mut matrix, mut corank) = (matrix.map(|entry| entry.modulo(modulus)), 0);
    for i in 0..matrix.height() {
        let Some(column) = matrix.row(i).iter().position(|entry| !entry.is_zero()) else {
            corank += 1;
            continue;
        };
        let Some(inverse) = matrix[(i, column)].inverse_mod(modulus) else {
            return Ok(Err(matrix[(i, column)].gcd(modulus)));
        };
        for k in i + 1..matrix.height() {
            job.check()?;
            let (target, source) = matrix.row_pair(k, i);
            add_multiple(target, &-&target[column].mul_mod(&inverse, modulus), source);
            target.iter_mut().for_each(|entry| *entry = entry.modulo(modulus));
        }
    }
    Ok(Ok(corank))
}
