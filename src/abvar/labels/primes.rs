//! The order in which the labels take the primes of the maximal order O.
//!
//! The primes of one field follow Cremona, Page and Sutherland, *Sorting and labelling integral ideals in a number
//! field*, with the factor of the Weil polynomial as the polynomial of the field.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use crate::abvar::fields::Fields;
use crate::arith::hermite::{Hermite, diagonal_product};
use crate::arith::{Matrix, Scalar, add_multiple, try_big_power};
use crate::cache::Memo;
use crate::error::Result;
use crate::job::Job;
use crate::order::{MaximalIdeal, Order, Table};

/// For how many primes of Z the primes above are kept.
const KEPT: usize = 64;

/// A prime of O with its place in the order.
#[derive(Clone)]
pub(super) struct RankedPrime {
    pub(super) prime: MaximalIdeal,
    /// The number of its field.
    pub(super) field: usize,
    pub(super) norm: Scalar,
    /// Its position among the primes of that field and norm.
    pub(super) rank: usize,
}

pub(super) struct Primes {
    maximal: Order,
    table: Table,
    /// The coordinates of F.
    frobenius: Vec<Scalar>,
    fields: Arc<Fields>,
    above: Memo<Scalar, Vec<RankedPrime>>,
}

/// A walk through the primes of O.
pub(super) struct ByNorm<'a> {
    primes: &'a Primes,
    /// Those that were met and have not been given out: the norm, the prime of Z below, and the position above that.
    waiting: BinaryHeap<Reverse<(Scalar, u64, usize)>>,
    /// The next prime of Z.
    l: u64,
}

impl ByNorm<'_> {
    pub(super) fn next(&mut self, job: &Job) -> Result<MaximalIdeal> {
        loop {
            // The primes above l and later ones have norms of at least l, so a smaller norm is the least of all.
            if let Some(Reverse((norm, below, position))) = self.waiting.peek().cloned()
                && norm < self.l.into()
            {
                self.waiting.pop();
                return Ok(self.primes.above(&below.into(), job)?[position].prime.clone());
            }
            for (position, prime) in self.primes.above(&self.l.into(), job)?.iter().enumerate() {
                self.waiting.push(Reverse((prime.norm.clone(), self.l, position)));
            }
            self.l = num_prime::nt_funcs::next_prime(&self.l, None).expect("the search ends long before 2^64");
        }
    }
}

impl Primes {
    pub(super) fn new(order: &Order, job: &Job) -> Result<Self> {
        let maximal = order.maximal_order_in(job)?;
        let generator = order.algebra().generator();
        let frobenius = maximal.basis().solve_in(generator.numerators(), generator.denominator(), job)?;
        Ok(Self {
            table: maximal.table(job)?,
            frobenius: frobenius.expect("F is integral"),
            fields: Fields::of(order, job)?,
            above: Memo::new(KEPT),
            maximal,
        })
    }

    /// The primes above l, by field, norm and rank.
    pub(super) fn above(&self, l: &Scalar, job: &Job) -> Result<Arc<Vec<RankedPrime>>> {
        self.above.get_or_try(l, job, || {
            let mut primes = Vec::new();
            for prime in self.maximal.primes_above_in(l, job)? {
                let field = self.fields.field_of(prime.ideal().basis(), job)?;
                let norm = prime.norm(job)?;
                primes.push(RankedPrime { prime, field, norm, rank: 0 });
            }
            primes.sort_by(|a, b| (a.field, &a.norm).cmp(&(b.field, &b.norm)));
            for run in primes.chunk_by_mut(|a, b| a.field == b.field && a.norm == b.norm) {
                if run.len() > 1 {
                    self.rank(run, job)?;
                }
            }
            Ok(primes)
        })
    }

    /// All primes, by norm, field and rank.
    pub(super) fn by_norm(&self) -> ByNorm<'_> {
        ByNorm { primes: self, waiting: BinaryHeap::new(), l: 2 }
    }

    /// Sorts primes of one field and norm: by ramification, and then by the digits of their l-adic factors.
    fn rank(&self, primes: &mut [RankedPrime], job: &Job) -> Result<()> {
        // The factors are distinct, so enough digits tell them apart.
        let mut precision = 1;
        loop {
            let mut keyed = Vec::new();
            for prime in primes.iter() {
                let factor = self.local_factor(prime, precision, job)?;
                // The degree of the factor is e·f, and f is the same for all.
                let key = (factor.len(), digits(factor, prime.prime.prime(), precision));
                keyed.push((key, prime.clone()));
            }
            keyed.sort_by(|(a, _), (b, _)| a.cmp(b));
            let are_distinct = keyed.windows(2).all(|pair| pair[0].0 != pair[1].0);
            if are_distinct {
                for (rank, (_, prime)) in keyed.into_iter().enumerate() {
                    primes[rank] = RankedPrime { rank, ..prime };
                }
                return Ok(());
            }
            precision *= 2;
        }
    }

    /// The characteristic polynomial of F on the completion at a prime, modulo l^precision, without its leading 1.
    fn local_factor(&self, prime: &RankedPrime, precision: u64, job: &Job) -> Result<Vec<Scalar>> {
        let l = prime.prime.prime();
        let modulus = l.pow(precision);
        let projection = self.table.operator(&self.idempotent(prime, &modulus, job)?);
        // Modulo l the image of the projection has the dimension of the completion.
        let complement = diagonal_product(&Hermite::modular_in(projection.clone(), l, job)?).valuation(l) as usize;
        let frobenius = self.table.operator(&projection.apply(&self.frobenius));
        let reduced: Matrix<Scalar> = frobenius.map(|entry| entry.modulo(&modulus));
        // On the other completions the map is zero, which makes a factor X^complement.
        let polynomial = reduced.characteristic_polynomial(&1.into(), job)?;
        Ok(polynomial[complement..polynomial.len() - 1].iter().map(|entry| entry.modulo(&modulus)).collect())
    }

    /// The idempotent of O modulo a power of l that is 1 at this prime and 0 at the others.
    fn idempotent(&self, prime: &RankedPrime, modulus: &Scalar, job: &Job) -> Result<Vec<Scalar>> {
        let times = |a: &Vec<Scalar>, b: &Vec<Scalar>| -> Result<Vec<Scalar>> {
            job.check()?;
            Ok(self.table.operator(a).apply(b).iter().map(|entry| entry.modulo(modulus)).collect())
        };
        let units = (&prime.norm - &1.into()).magnitude();
        let mut e = try_big_power(&prime.prime.selector().to_vec(), &units, times)?.expect("a norm is at least 2");
        loop {
            // Newton's step e ↦ 3e² - 2e³ squares the nilpotent e² - e.
            let square = times(&e, &e)?;
            if square == e {
                return Ok(e);
            }
            let mut factor: Vec<Scalar> = self.table.one().iter().map(|entry| entry * &3.into()).collect();
            add_multiple(&mut factor, &(-2).into(), &e);
            e = times(&square, &factor)?;
        }
    }
}

/// The lowest digits in base l of all coefficients, then their second digits, and so on.
fn digits(mut coefficients: Vec<Scalar>, l: &Scalar, precision: u64) -> Vec<Scalar> {
    let mut digits = Vec::new();
    for _ in 0..precision {
        for coefficient in &mut coefficients {
            let digit;
            (*coefficient, digit) = coefficient.div_rem(l);
            digits.push(digit);
        }
    }
    digits
}
