//! The maximal ideals at which an ideal differs from its order, and its parts at them.

use super::ideal::Ideal;
use super::prime::MaximalIdeal;
use crate::arith::Scalar;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;

impl Ideal {
    /// The maximal ideals of its order R at which the ideal differs from R, in the order of the primes below them. For
    /// an ideal inside R they are those that contain it. A scalar is factored for this.
    pub fn primes_above(&self, options: &Options) -> Result<Vec<MaximalIdeal>> {
        self.primes_above_in(&Job::new(options))
    }

    pub(crate) fn primes_above_in(&self, job: &Job) -> Result<Vec<MaximalIdeal>> {
        let order = self.order();
        let ring = order.basis();
        let base = order.algebra().base();
        let is_integral = self.basis().is_subset_in(ring, job)?;
        let denominator = if is_integral { base.one() } else { self.basis().multiplier_into_in(ring, job)? };
        let of_denominator = order.prime_divisors(&denominator, job)?;
        let mut rest = self.least_integer_in(job)?;
        for prime in &of_denominator {
            rest = rest.remove_in(prime, job)?.1;
        }

        let mut found = Vec::new();
        let integral = self.basis().scaled_in(&denominator, &base.one(), job)?;
        for prime in order.prime_divisors(&rest, job)? {
            for above in order.primes_above_in(&prime, job)? {
                if integral.is_subset_in(above.ideal().basis(), job)? {
                    found.push(above);
                }
            }
        }
        if denominator.is_one() {
            return Ok(found);
        }
        // By Nakayama's lemma, (I + R)/(I ∩ R) vanishes at P exactly if P does not shrink it.
        let sum = self.basis().sum_in(ring, job)?;
        let meet = self.basis().intersection_in(ring, job)?;
        for prime in &of_denominator {
            for above in order.primes_above_in(prime, job)? {
                if sum.product_in(above.ideal().basis(), Some(ring), job)?.sum_in(&meet, job)? != sum {
                    found.push(above);
                }
            }
        }
        found.sort_by(|a, b| a.prime().cmp(b.prime()));
        Ok(found)
    }

    /// The ideal as a product of powers of invertible maximal ideals, in the order of [`Ideal::primes_above`]. It is an
    /// error unless the ideal is coprime to the conductor, as every ideal of the maximal order is.
    pub fn factorization(&self, options: &Options) -> Result<Vec<(MaximalIdeal, i64)>> {
        let job = Job::new(options);
        let primes = self.primes_above_in(&job)?;
        let mut exponents = Vec::new();
        for fibre in primes.chunk_by(|a, b| a.prime() == b.prime()) {
            for prime in fibre {
                if prime.is_singular_in(&job)? {
                    let fault = format!(
                        "the ideal is not coprime to the conductor: it differs from the order at a singular prime above \
                         {}; take its primary decomposition, or extend it to the maximal order",
                        prime.prime()
                    );
                    return Err(Error::Invalid(fault.into()));
                }
            }
            exponents.extend(self.exponents_at(fibre, &job)?);
        }
        Ok(primes.into_iter().zip(exponents).collect())
    }

    /// The valuations at all primes above one p at which the ideal differs from its order. They are invertible.
    fn exponents_at(&self, fibre: &[MaximalIdeal], job: &Job) -> Result<Vec<i64>> {
        let ring = self.order().basis();
        let index = ring.index_in(self.basis(), job)?;
        let count = |number: &Scalar| number.remove_in(fibre[0].prime(), job).map(|(count, _)| i64::from(count));
        let degree = |prime: &MaximalIdeal| prime.residue_degree() as i64;
        // The exponent of p in the index is the sum of the valuations times the residue degrees.
        let mut rest = count(index.numerator())? - count(index.denominator())?;
        let (last, others) = fibre.split_last().expect("a fibre is not empty");
        if !others.is_empty()
            && rest == fibre.iter().map(degree).sum::<i64>()
            && self.basis().is_subset_in(ring, job)?
        {
            return Ok(vec![1; fibre.len()]);
        }
        let mut exponents = Vec::new();
        for prime in others {
            let exponent = self.valuation_in(prime, job)?;
            rest -= exponent * degree(prime);
            exponents.push(exponent);
        }
        exponents.push(rest / degree(last));
        Ok(exponents)
    }

    /// For each P of [`Ideal::primes_above`], the ideal that is I at P and R elsewhere. Their product is I. If I lies in
    /// R they are its primary components, and their intersection is I too.
    pub fn primary_decomposition(&self, options: &Options) -> Result<Vec<(MaximalIdeal, Self)>> {
        self.primary_decomposition_in(&Job::new(options))
    }

    pub(crate) fn primary_decomposition_in(&self, job: &Job) -> Result<Vec<(MaximalIdeal, Self)>> {
        let primes = self.primes_above_in(job)?;
        if let [prime] = primes.as_slice() {
            return Ok(vec![(prime.clone(), self.clone())]);
        }
        let part = |prime: MaximalIdeal| Ok((prime.clone(), self.order().glue_in(&[(prime, self.clone())], job)?));
        primes.into_iter().map(part).collect()
    }

    /// The members of R of which some power lies in I, for an ideal I inside R.
    pub fn radical(&self, options: &Options) -> Result<Self> {
        let job = Job::new(options);
        self.require_integral("a radical", &job)?;
        let primes = self.primes_above_in(&job)?;
        primes.iter().try_fold(self.order().unit_ideal(), |product, prime| product.product_in(prime.ideal(), &job))
    }

    /// The least positive integer in the ideal; over F_q\[t\], the monic polynomial of least degree.
    pub fn least_integer(&self, options: &Options) -> Result<Scalar> {
        self.least_integer_in(&Job::new(options))
    }

    pub(crate) fn least_integer_in(&self, job: &Job) -> Result<Scalar> {
        Ok(self.basis().least_scalar(job)?.numerators()[0].clone())
    }

    /// Refuses an ideal that does not lie in its order, for a call that makes `result`.
    pub(super) fn require_integral(&self, result: &str, job: &Job) -> Result<()> {
        match self.basis().is_subset_in(self.order().basis(), job)? {
            true => Ok(()),
            false => {
                Err(Error::Invalid(format!("{result} needs an ideal that lies in its order, and this does not").into()))
            }
        }
    }
}
