//! Finding a finite field of a given size.

use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::factor::is_irreducible;
use crate::arith::primes::{is_prime, perfect_power};
use crate::arith::scalar::{Constants, Field, Scalar};
use crate::error::{Error, Result};
use crate::job::Job;

impl Field {
    /// F_q with the default minimal polynomial.
    pub(crate) fn of_size(size: &BigUint, job: &Job) -> Result<Self> {
        if let Some(field) = Self::made_before(size) {
            return Ok(field);
        }
        let (prime, degree) = prime_power(size, job)?.ok_or_else(|| {
            Error::Invalid(format!("no field has {size} elements: that is not a power of a prime").into())
        })?;
        let modulus = if degree == 1 { prime.clone().into() } else { default_modulus(&prime, degree, job)? };
        Ok(Self::with_default(Constants::new(prime, modulus)))
    }

    /// F_p[a] for a root a of a monic irreducible polynomial over this prime field.
    pub(crate) fn extension(&self, modulus: Scalar, job: &Job) -> Result<Self> {
        let constants = Constants::new(self.characteristic.clone(), modulus);
        if constants.packing.is_some() {
            let standard = Self::of_size(&constants.size, job)?;
            if *standard == constants {
                return Ok(standard);
            }
        }
        Ok(Self::Other(Arc::new(constants)))
    }
}

/// (p, k) with `size` = p^k, if there are such.
fn prime_power(size: &BigUint, job: &Job) -> Result<Option<(BigUint, usize)>> {
    const TRIAL_BITS: u32 = 10;
    if size.bits() < 2 {
        return Ok(None);
    }
    if let Some(prime) = (2..1u32 << TRIAL_BITS).find(|divisor| (size % divisor).is_zero()) {
        let (degree, rest) = Scalar::from(size.clone()).remove_in(&u64::from(prime).into(), job)?;
        return Ok(rest.is_one().then(|| (prime.into(), degree as usize)));
    }
    let mut base = Scalar::from(size.clone());
    let mut degree = 1;
    while let Some((root, exponent)) = perfect_power(&base, TRIAL_BITS, job)? {
        base = root;
        degree *= exponent as usize;
    }
    Ok(is_prime(&base, job)?.then(|| (base.magnitude(), degree)))
}

/// The least monic irreducible polynomial of a degree over F_p, comparing from the top.
fn default_modulus(prime: &BigUint, degree: usize, job: &Job) -> Result<Scalar> {
    let field = Field::prime(prime);
    // Some t^k + c is irreducible just if each prime factor of k, and 4 if it divides k, divides p - 1
    // (Capelli). If none is, trying all p of them would never end.
    let has_binomial = (2..=degree)
        .filter(|r| degree.is_multiple_of(*r) && (*r == 4 || num_prime::nt_funcs::is_prime64(*r as u64)))
        .all(|r| (prime % r).is_one());
    let mut number = if has_binomial { BigUint::one() } else { prime.clone() };
    let top = field.monomial(degree);
    loop {
        let candidate = &top + &field.nth(&number);
        if is_irreducible(&candidate, job)? {
            return Ok(candidate);
        }
        number += 1u32;
    }
}
