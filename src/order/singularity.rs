//! Singular primes and how bad they are: type, and the Gorenstein and Bass properties.

use super::{MaximalIdeal, Order};
use crate::error::Result;
use crate::job::Job;
use crate::options::Options;

impl Order {
    /// The maximal ideals that are not invertible, in the order of the primes below them.
    pub fn singular_primes(&self, options: &Options) -> Result<Vec<MaximalIdeal>> {
        self.singular_primes_in(&Job::new(options))
    }

    pub(crate) fn singular_primes_in(&self, job: &Job) -> Result<Vec<MaximalIdeal>> {
        let mut singular = Vec::new();
        for (prime, _) in self.normalization(job)?.primes() {
            singular.extend(self.primes_above_in(prime, job)?.into_iter().filter(MaximalIdeal::is_singular));
        }
        Ok(singular)
    }

    /// The Cohen-Macaulay type at P: the dimension of R^t/P·R^t over R/P.
    pub fn cohen_macaulay_type_at(&self, prime: &MaximalIdeal) -> Result<usize> {
        self.require(prime.ideal().order())?;
        Ok(prime.generator_count(&self.basis().trace_dual()))
    }

    /// The largest Cohen-Macaulay type at a maximal ideal.
    pub fn cohen_macaulay_type(&self, options: &Options) -> Result<usize> {
        let (primes, dual) = (self.singular_primes(options)?, self.basis().trace_dual());
        Ok(primes.iter().map(|prime| prime.generator_count(&dual)).max().unwrap_or(1))
    }

    /// Whether the trace dual is invertible, so that the type is 1 everywhere. This factors nothing.
    pub fn is_gorenstein(&self) -> bool {
        self.unit_ideal().trace_dual().is_invertible()
    }

    /// Whether every overorder is Gorenstein: O/PO has dimension at most 2 for every P.
    pub fn is_bass(&self, options: &Options) -> Result<bool> {
        let job = Job::new(options);
        let maximal = self.maximal_order_in(&job)?;
        Ok(self.singular_primes_in(&job)?.iter().all(|prime| prime.generator_count(maximal.basis()) <= 2))
    }

    /// R + P^n·O. Without an exponent n is so large that the result is R at P and O elsewhere.
    pub fn local_overorder(&self, prime: &MaximalIdeal, exponent: Option<u64>, options: &Options) -> Result<Self> {
        self.require(prime.ideal().order())?;
        let job = Job::new(options);
        let mut power = self.maximal_order_in(&job)?.basis().clone();
        let mut sum = power.clone();
        // Once a step changes nothing, Nakayama's lemma puts P^n·O inside R at P.
        for _ in 0..exponent.unwrap_or(u64::MAX) {
            job.check()?;
            power = power.product(prime.ideal().basis());
            let next = self.basis().sum(&power);
            if next == sum {
                break;
            }
            sum = next;
        }
        Ok(Self::trusted(sum))
    }
}
