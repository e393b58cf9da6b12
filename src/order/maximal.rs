//! The maximal order, the index and the conductor.

use std::sync::{Arc, Mutex};

use num_bigint::BigUint;

use super::{Ideal, Normalization, Order};
use crate::arith::Scalar;
use crate::error::{Error, Result};
use crate::job::{Job, lock};
use crate::options::Options;

/// The maximal order, with the effort that went into factoring the discriminant.
struct Analysis {
    normalization: Arc<Normalization>,
    known_primes: Vec<BigUint>,
    factor_digits: u64,
}

impl Analysis {
    fn may_improve(&self, options: &Options) -> bool {
        self.normalization.unfactored.is_some()
            && (options.factor_digits > self.factor_digits
                || options.known_primes.iter().any(|prime| !self.known_primes.contains(prime)))
    }
}

impl Order {
    /// The maximal order. A conditional one is computed afresh when the options promise more.
    pub(crate) fn normalization(&self, job: &Job) -> Result<Arc<Normalization>> {
        let options = job.options();
        let analyse = || {
            let factors = self.square_factors(job)?;
            let mut normalization = Normalization::new(self, &factors.primes, job)?;
            normalization.unfactored = factors.unfactored;
            let (known_primes, factor_digits) = (options.known_primes.clone(), options.factor_digits);
            Ok(Analysis { normalization: Arc::new(normalization), known_primes, factor_digits })
        };
        let best = self.cached(|| analyse().map(Mutex::new))?;
        if lock(&best).may_improve(options) {
            let mut better = analyse()?;
            let mut best = lock(&best);
            // Another thread may have got further meanwhile.
            if best.normalization.unfactored.is_some() {
                better.known_primes.append(&mut best.known_primes);
                better.factor_digits = better.factor_digits.max(best.factor_digits);
                *best = better;
            }
        }
        let normalization = lock(&best).normalization.clone();
        if let Some(number) = &normalization.unfactored {
            job.assume_squarefree(&number.magnitude());
        }
        Ok(normalization)
    }

    /// The least overorder that is maximal at these primes of the base ring. It factors nothing.
    pub(crate) fn normalization_at(&self, mut primes: Vec<Scalar>, job: &Job) -> Result<Normalization> {
        primes.sort();
        primes.dedup();
        let discriminant = self.discriminant_in(job)?;
        let primes: Vec<_> = primes.into_iter().map(|prime| (prime.clone(), discriminant.valuation(&prime))).collect();
        Normalization::new(self, &primes, job)
    }

    /// The maximal order O of the algebra; see [`Order::unfactored`].
    pub fn maximal_order(&self, options: &Options) -> Result<Self> {
        self.maximal_order_in(&Job::new(options))
    }

    pub(crate) fn maximal_order_in(&self, job: &Job) -> Result<Self> {
        struct Maximal(Order);
        let normalization = self.normalization(job)?;
        if normalization.primes().is_empty() {
            return Ok(self.clone());
        }
        Ok(normalization.cache.get_or_try(|| Ok(Maximal(Self::trusted(normalization.lattice(self)))))?.0.clone())
    }

    /// The least overorder that is maximal at a prime of the base ring. This factors nothing.
    pub fn p_maximal_order(&self, prime: &Scalar, options: &Options) -> Result<Self> {
        self.require_prime(prime)?;
        Ok(Self::trusted(self.normalization_at(vec![prime.clone()], &Job::new(options))?.lattice(self)))
    }

    /// Whether this is the maximal order; see [`Order::unfactored`].
    pub fn is_maximal(&self, options: &Options) -> Result<bool> {
        Ok(self.index(options)?.is_one())
    }

    /// The index \[O : R\] in the maximal order: a positive integer, or a monic polynomial.
    pub fn index(&self, options: &Options) -> Result<Scalar> {
        self.index_in_maximal(&Job::new(options))
    }

    pub(crate) fn index_in_maximal(&self, job: &Job) -> Result<Scalar> {
        Ok(self.normalization(job)?.index())
    }

    /// The delta invariant. Over F_q\[t\] it is the dimension of O/R over F_q, the degree of the index;
    /// over Z it is the length of O/R, the number of prime factors of the index.
    pub fn delta_invariant(&self, options: &Options) -> Result<u64> {
        let normalization = self.normalization(&Job::new(options))?;
        let lengths = normalization.primes().iter();
        Ok(lengths.map(|(prime, exponent)| prime.degree().unwrap_or(1) as u64 * u64::from(*exponent)).sum())
    }

    /// The conductor (R : O), as an ideal of this order R.
    pub fn conductor(&self, options: &Options) -> Result<Ideal> {
        self.conductor_in(&Job::new(options))
    }

    pub(crate) fn conductor_in(&self, job: &Job) -> Result<Ideal> {
        Ok(Ideal::trusted(self, self.basis().colon(self.maximal_order_in(job)?.basis())))
    }

    /// The part of the discriminant that could not be factored, if any. Whatever depends on the maximal
    /// order is then conditional: it is right if this number is squarefree.
    ///
    /// The order keeps the best factorisation that any call has found. A list that was made before keeps its
    /// condition, so make it again after a call with better options.
    pub fn unfactored(&self, options: &Options) -> Result<Option<Scalar>> {
        Ok(self.normalization(&Job::new(options))?.unfactored.clone())
    }

    pub(super) fn require_prime(&self, prime: &Scalar) -> Result<()> {
        match self.algebra().base() {
            base if base.is_prime(prime) => Ok(()),
            base if !base.contains(prime) => Err(Error::Mismatch(format!("{prime} is not an element of {base:?}"))),
            base if base.is_integers() => Err(Error::Invalid(format!("{prime} is not a prime"))),
            _ => Err(Error::Invalid(format!("{prime} is not a prime: it must be monic and irreducible"))),
        }
    }
}
