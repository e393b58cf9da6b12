//! Singular primes and how bad they are: type, and the Gorenstein and Bass properties.

use std::sync::Arc;

use super::Order;
use super::maximal::Analysis;
use super::prime::{MaximalIdeal, Prime};
use crate::arith::{Scalar, in_scope, in_scope_or_unwind};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::options::Options;

/// The singular primes above the primes that an analysis has found.
struct KnownSingular(Vec<Arc<Prime>>);

impl Order {
    /// The maximal ideals that are not invertible, in the order of the primes below them. It is an error if the index
    /// cannot be factored.
    pub fn singular_primes(&self, options: &Options) -> Result<Vec<MaximalIdeal>> {
        self.singular_primes_in(&Job::new(options))
    }

    pub(crate) fn singular_primes_in(&self, job: &Job) -> Result<Vec<MaximalIdeal>> {
        let analysis = self.analysis(job)?;
        if analysis.suspects.composites.is_empty() {
            return self.singular_primes_of(&analysis, job);
        }
        let primes = self.singular_above(&analysis.suspects.all_primes(self, job)?, &analysis, job)?;
        Ok(primes.into_iter().map(|prime| MaximalIdeal::new(self, prime)).collect())
    }

    /// The singular primes that are known without a long search for factors of the index. If there are others, the
    /// second value is a composite divisor of the index, and they are the singular primes above it.
    pub fn known_singular_primes(&self, options: &Options) -> Result<(Vec<MaximalIdeal>, Option<Scalar>)> {
        let job = Job::new(options);
        let analysis = self.analysis(&job)?;
        let composites = analysis.suspects.composites.iter().map(|composite| composite.modulus.clone());
        Ok((self.singular_primes_of(&analysis, &job)?, composites.reduce(|a, b| a.lcm(&b))))
    }

    fn singular_primes_of(&self, analysis: &Analysis, job: &Job) -> Result<Vec<MaximalIdeal>> {
        let compute = || self.singular_above(&analysis.suspects.primes, analysis, job).map(KnownSingular);
        Ok(analysis.cache.get_or_try(compute)?.0.iter().map(|prime| MaximalIdeal::new(self, prime.clone())).collect())
    }

    fn singular_above(&self, primes: &[(Scalar, u32)], analysis: &Analysis, job: &Job) -> Result<Vec<Arc<Prime>>> {
        let index = self.index_of(analysis, job)?;
        let mut singular = Vec::new();
        for (prime, _) in primes {
            if index.modulo_in(prime, job)?.is_zero() {
                singular.extend(self.decompose(prime, true, job)?);
            }
        }
        Ok(singular)
    }

    /// The largest dimension of M/PM over R/P at a singular prime P, or 1, for a module M.
    fn generator_count(&self, module: &Lattice, analysis: &Analysis, job: &Job) -> Result<usize> {
        let mut largest = 1;
        for prime in self.singular_primes_of(analysis, job)? {
            largest = largest.max(prime.generator_count(module, job)?);
        }
        for composite in &analysis.suspects.composites {
            largest = largest.max(composite.generator_count(self.basis(), module, job)?);
        }
        Ok(largest)
    }

    /// The Cohen-Macaulay type at P: the dimension of R^t/P·R^t over R/P.
    pub fn cohen_macaulay_type_at(&self, prime: &MaximalIdeal) -> Result<usize> {
        in_scope(|job| self.cohen_macaulay_type_at_in(prime, job))
    }

    pub(super) fn cohen_macaulay_type_at_in(&self, prime: &MaximalIdeal, job: &Job) -> Result<usize> {
        self.require(prime.ideal().order())?;
        if self.is_power_basis() {
            return Ok(1);
        }
        prime.generator_count(&self.basis().trace_dual_in(job)?, job)
    }

    /// The largest Cohen-Macaulay type at a maximal ideal.
    pub fn cohen_macaulay_type(&self, options: &Options) -> Result<usize> {
        // The trace dual of B[x] is principal (Euler).
        if self.is_power_basis() {
            return Ok(1);
        }
        let job = Job::new(options);
        // Type 1 can be seen without the singular primes.
        if self.unfactored_in(&job)?.is_some() && self.is_gorenstein_in(&job)? {
            return Ok(1);
        }
        let analysis = self.analysis(&job)?;
        if self.index_of(&analysis, &job)?.is_one() {
            return Ok(1);
        }
        self.generator_count(&self.basis().trace_dual_in(&job)?, &analysis, &job)
    }

    /// Whether the trace dual is invertible, so that the type is 1 everywhere. This factors nothing.
    pub fn is_gorenstein(&self) -> bool {
        in_scope_or_unwind(|job| self.is_gorenstein_in(job))
    }

    pub(crate) fn is_gorenstein_in(&self, job: &Job) -> Result<bool> {
        Ok(self.is_power_basis() || self.unit_ideal().trace_dual_in(job)?.inverse_if_invertible(job)?.is_some())
    }

    /// Whether every overorder is Gorenstein: O/PO has dimension at most 2 for every P.
    pub fn is_bass(&self, options: &Options) -> Result<bool> {
        let job = Job::new(options);
        let analysis = self.analysis(&job)?;
        let maximal = self.maximal_order_of(&analysis, &job)?;
        let module = maximal.basis();
        for prime in self.singular_primes_of(&analysis, &job)? {
            if !self.has_cyclic_quotient(module, prime.prime(), &job)? && prime.generator_count(module, &job)? > 2 {
                return Ok(false);
            }
        }
        for composite in &analysis.suspects.composites {
            if !self.has_cyclic_quotient(module, &composite.modulus, &job)?
                && composite.generator_count(self.basis(), module, &job)? > 2
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether the diagonals show that an overorder modulo this order is cyclic at the primes of the modulus.
    fn has_cyclic_quotient(&self, overorder: &Lattice, modulus: &Scalar, job: &Job) -> Result<bool> {
        let mut steps = 0;
        for (small, large) in self.basis().diagonal().zip(overorder.diagonal()) {
            let divisor = large.mul_in(self.basis().denominator(), job)?;
            let step = small.mul_in(overorder.denominator(), job)?.exact_div_in(&divisor, job)?;
            steps += usize::from(!step.gcd_in(modulus, job)?.is_one());
        }
        Ok(steps <= 1)
    }

    /// R + P^n·O. Without an exponent n is so large that the result is R at P and O elsewhere.
    pub fn local_overorder(&self, prime: &MaximalIdeal, exponent: Option<u64>, options: &Options) -> Result<Self> {
        self.local_overorder_in(prime, exponent, &Job::new(options))
    }

    pub(crate) fn local_overorder_in(&self, prime: &MaximalIdeal, exponent: Option<u64>, job: &Job) -> Result<Self> {
        self.require(prime.ideal().order())?;
        let mut power = self.maximal_order_in(job)?.basis().clone();
        let mut sum = power.clone();
        // Once a step changes nothing, Nakayama's lemma puts P^n·O inside R at P.
        for _ in 0..exponent.unwrap_or(u64::MAX) {
            job.check()?;
            power = power.product_in(prime.ideal().basis(), Some(self.basis()), job)?;
            let next = self.basis().sum_in(&power, job)?;
            if next == sum {
                break;
            }
            sum = next;
        }
        Ok(Self::trusted(sum))
    }
}
