//! The cyclic group of units of a residue field, with logarithms by Pohlig and Hellman's method.

use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

use super::ring::{Residue, ResidueRing};
use crate::arith::chain::Plain;
use crate::arith::finite::random_vector;
use crate::arith::{BaseRing, Scalar, Stream, bytes};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::order::divisors::prime_divisors;
use crate::order::prime::MaximalIdeal;
use crate::pari;

/// In a group of prime order above this, a logarithm is left to PARI if it is there.
const LONGEST_SEARCH: u64 = 400;

pub(super) struct FieldUnits {
    pub(super) field: ResidueRing,
    pub(super) size: Scalar,
    pub(super) generator: Residue,
    /// The primes of the size.
    primes: Vec<Scalar>,
    base: BaseRing,
    below: Scalar,
}

impl FieldUnits {
    pub(super) fn new(prime: &MaximalIdeal, job: &Job) -> Result<Self> {
        let base = prime.ideal().order().algebra().base().clone();
        let field = ResidueRing::new(prime, prime.ideal().basis(), job)?;
        let size =
            &Scalar::from(base.residue_count(prime.prime())).pow_in(prime.residue_degree() as u64, job)? - &1.into();
        let primes = primes_of_size(&size, &base.residue_characteristic(prime.prime()).into(), job)?;
        let scalars = Plain::new(&base, prime.prime(), 1);
        let mut stream = Stream::default();
        let generator = 'search: loop {
            let candidate = random_vector(&scalars, prime.residue_degree(), &mut stream);
            if candidate.iter().all(Scalar::is_zero) {
                continue;
            }
            for divisor in &primes {
                if field.power(&candidate, &size.exact_div(divisor), job)? == field.one {
                    continue 'search;
                }
            }
            break candidate;
        };
        Ok(Self { field, size, generator, primes, base, below: prime.prime().clone() })
    }

    /// The logarithm of a unit, from 0 to below the size.
    pub(super) fn log(&self, unit: &Residue, job: &Job) -> Result<Scalar> {
        let mut log = Scalar::ZERO;
        for prime in &self.primes {
            let (exponent, cofactor) = self.size.remove_in(prime, job)?;
            let order = self.size.exact_div(&cofactor);
            let generator = self.field.power(&self.generator, &cofactor, job)?;
            let root = self.field.power(&generator, &order.exact_div(prime), job)?;
            // The digits of the logarithm of this component leave it one by one, from the lowest.
            let mut rest = self.field.power(unit, &cofactor, job)?;
            let mut part = Scalar::ZERO;
            let mut weight = Scalar::from(1);
            for position in 1..=exponent {
                let next = &weight * prime;
                let lowest = self.field.power(&rest, &order.exact_div(&next), job)?;
                let term = &self.log_of_root(&lowest, &root, prime, job)? * &weight;
                if position < exponent && !term.is_zero() {
                    rest = self.field.times_power(&rest, &generator, &(&order - &term), job)?;
                }
                part += &term;
                weight = next;
            }
            let inverse = cofactor.inverse_mod_in(&order, job)?.expect("the two are coprime");
            log.add_mul(&(&part * &inverse), &cofactor);
        }
        log.modulo_in(&self.size, job)
    }

    /// The logarithm of a power of a root of unity of prime order.
    fn log_of_root(&self, power: &Residue, root: &Residue, order: &Scalar, job: &Job) -> Result<Scalar> {
        if *power == self.field.one {
            return Ok(Scalar::ZERO);
        }
        if !pari::AVAILABLE || *order <= LONGEST_SEARCH.into() {
            return self.baby_and_giant_steps(power, root, order, job);
        }
        // PARI takes vectors over the prime field, and the powers of the root up to its degree.
        let characteristic = Scalar::from(self.base.residue_characteristic(&self.below));
        let digits = |residue: &Residue| -> Vec<Scalar> {
            residue.iter().flat_map(|entry| self.base.additive_coordinates(entry, &self.below)).collect()
        };
        let mut powers = vec![digits(&self.field.one)];
        let mut last = self.field.one.clone();
        let mut frobenius = Scalar::from(1);
        while powers.len() == 1 || !frobenius.is_one() {
            last = self.field.times_power(&last, root, &1.into(), job)?;
            powers.push(digits(&last));
            frobenius = frobenius.mul_mod(&characteristic, order);
        }
        pari::finite_field_log(&characteristic, &powers, &digits(power), order, job)
    }

    /// Shanks's method.
    fn baby_and_giant_steps(&self, power: &Residue, root: &Residue, order: &Scalar, job: &Job) -> Result<Scalar> {
        let steps = (order.magnitude().sqrt() + 1u8).to_u64().unwrap_or(u64::MAX);
        job.admit(steps.saturating_mul(64 + 2 * bytes(root)))?;
        let one = Scalar::from(1);
        let mut babies: FxHashMap<Residue, u64> = FxHashMap::default();
        let mut baby = self.field.one.clone();
        for j in 0..steps {
            let next = self.field.times_power(&baby, root, &one, job)?;
            babies.entry(std::mem::replace(&mut baby, next)).or_insert(j);
        }
        let stride = self.field.power(&baby, &(order - &one), job)?;
        let mut giant = power.clone();
        for i in 0..steps {
            if let Some(&j) = babies.get(&giant) {
                return Ok(Scalar::from(j).add_mul_mod(&i.into(), &steps.into(), order));
            }
            giant = self.field.times_power(&giant, &stride, &one, job)?;
        }
        Err(Error::Internal("a root of unity has no logarithm".into()))
    }
}

/// The primes of p^d - 1. The numbers p^k - 1 for the smaller k split it beforehand.
fn primes_of_size(size: &Scalar, characteristic: &Scalar, job: &Job) -> Result<Vec<Scalar>> {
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
    Ok(primes)
}
