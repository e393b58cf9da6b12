//! The multiplicative group of a finite field: the primes of its size, and logarithms of roots of unity.

use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

use super::divisors::prime_divisors;
use super::probable_primes::rely_on_unit_count;
use crate::arith::{BaseRing, Scalar, bytes, try_big_power};
use crate::error::{Error, Limit, Result};
use crate::job::Job;
use crate::pari;

/// In a group of prime order above this, a logarithm is left to PARI if it is there.
const LONGEST_SEARCH: u64 = 400;

/// Past this length of the order, no memory holds a table of about its square root, so a higher limit would not help.
const MOST_TABULATED_BITS: u64 = 64;

/// The primes of p^d - 1, or of a divisor of a product of such, ascending. The numbers p^k - 1 split it beforehand.
pub(crate) fn primes_of_unit_count(size: &Scalar, characteristic: &Scalar, job: &Job) -> Result<Vec<Scalar>> {
    let mut primes = Vec::new();
    let mut rest = size.clone();
    let mut power = Scalar::from(1);
    while !rest.is_one() {
        job.check()?;
        power = power.mul_in(characteristic, job)?;
        for prime in prime_divisors(&BaseRing::integers(), &rest.gcd_in(&(&power - &1.into()), job)?, job)? {
            rest = rest.remove_in(&prime, job)?.1;
            primes.push(prime);
        }
    }
    primes.sort();
    rely_on_unit_count(characteristic, &primes, job)?;
    Ok(primes)
}

/// A finite field inside an algebra over the base ring modulo a prime. Its elements are canonical remainders.
pub(crate) struct FiniteField<'a> {
    pub(crate) base: &'a BaseRing,
    pub(crate) prime: &'a Scalar,
    pub(crate) one: &'a [Scalar],
    pub(crate) mul: &'a Multiplication<'a>,
}

type Multiplication<'a> = dyn Fn(&Vec<Scalar>, &Vec<Scalar>) -> Result<Vec<Scalar>> + 'a;

impl FiniteField<'_> {
    pub(crate) fn power(&self, base: &Vec<Scalar>, exponent: &Scalar) -> Result<Vec<Scalar>> {
        Ok(try_big_power(base, &exponent.magnitude(), self.mul)?.unwrap_or_else(|| self.one.to_vec()))
    }

    /// The logarithm, from 0 to below the size, of a member of a cyclic group with this generator. `primes` are those
    /// of the size. This is Pohlig and Hellman's method.
    pub(crate) fn log(
        &self,
        unit: &Vec<Scalar>,
        generator: &Vec<Scalar>,
        size: &Scalar,
        primes: &[Scalar],
        job: &Job,
    ) -> Result<Scalar> {
        let mut log = Scalar::ZERO;
        for prime in primes {
            let (exponent, cofactor) = size.remove_in(prime, job)?;
            let order = size.exact_div(&cofactor);
            let generator = self.power(generator, &cofactor)?;
            let root = self.power(&generator, &order.exact_div(prime))?;
            // The digits of the logarithm of this component leave it one by one, from the lowest.
            let mut rest = self.power(unit, &cofactor)?;
            let mut part = Scalar::ZERO;
            let mut weight = Scalar::from(1);
            for position in 1..=exponent {
                let next = &weight * prime;
                let lowest = self.power(&rest, &order.exact_div(&next))?;
                let term = &self.log_of_root(&lowest, &root, prime, job)? * &weight;
                if position < exponent && !term.is_zero() {
                    rest = (self.mul)(&rest, &self.power(&generator, &(&order - &term))?)?;
                }
                part += &term;
                weight = next;
            }
            let inverse = cofactor.inverse_mod_in(&order, job)?.expect("the two are coprime");
            log.add_mul(&(&part * &inverse), &cofactor);
        }
        log.modulo_in(size, job)
    }

    /// The logarithm of a power of a root of unity of prime order.
    pub(crate) fn log_of_root(
        &self,
        power: &[Scalar],
        root: &Vec<Scalar>,
        order: &Scalar,
        job: &Job,
    ) -> Result<Scalar> {
        if power == self.one {
            return Ok(Scalar::ZERO);
        }
        let is_searched = !pari::AVAILABLE || *order <= LONGEST_SEARCH.into();
        let found = if is_searched {
            self.baby_and_giant_steps(power, root, order, job)
        } else {
            self.by_pari(power, root, order, job)
        };
        match found {
            Err(error) if error.limit() == Some(Limit::Memory.name()) && order.bits() > MOST_TABULATED_BITS => {
                let digits = order.to_string().len();
                let fault = format!(
                    "this needs a discrete logarithm in a finite field, in a group whose order is a prime of {digits} digits, \
                     and that is out of reach"
                );
                Err(Error::Limit(fault.into()))
            }
            found => found,
        }
    }

    fn by_pari(&self, power: &[Scalar], root: &Vec<Scalar>, order: &Scalar, job: &Job) -> Result<Scalar> {
        // PARI takes vectors over the prime field, and the powers of the root up to its degree.
        let characteristic = Scalar::from(self.base.residue_characteristic(self.prime));
        let digits = |residue: &[Scalar]| -> Vec<Scalar> {
            residue.iter().flat_map(|entry| self.base.additive_coordinates(entry, self.prime)).collect()
        };
        let mut powers = vec![digits(self.one)];
        let mut last = self.one.to_vec();
        let mut frobenius = Scalar::from(1);
        while powers.len() == 1 || !frobenius.is_one() {
            last = (self.mul)(&last, root)?;
            powers.push(digits(&last));
            frobenius = frobenius.mul_mod(&characteristic, order);
        }
        pari::finite_field_log(&characteristic, &powers, &digits(power), order, job)
    }

    /// Shanks's method.
    fn baby_and_giant_steps(&self, power: &[Scalar], root: &Vec<Scalar>, order: &Scalar, job: &Job) -> Result<Scalar> {
        let steps = (order.magnitude().sqrt() + 1u8).to_u64().unwrap_or(u64::MAX);
        job.admit(steps.saturating_mul(64 + 2 * bytes(root)))?;
        let mut babies: FxHashMap<Vec<Scalar>, u64> = FxHashMap::default();
        let mut baby = self.one.to_vec();
        for j in 0..steps {
            let next = (self.mul)(&baby, root)?;
            babies.entry(std::mem::replace(&mut baby, next)).or_insert(j);
        }
        let stride = self.power(&baby, &(order - &1.into()))?;
        let mut giant = power.to_vec();
        for i in 0..steps {
            if let Some(&j) = babies.get(&giant) {
                return Ok(Scalar::from(j).add_mul_mod(&i.into(), &steps.into(), order));
            }
            giant = (self.mul)(&giant, &stride)?;
        }
        Err(Error::Internal("a root of unity has no logarithm".into()))
    }
}
