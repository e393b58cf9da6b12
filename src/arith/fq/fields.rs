//! Finding a finite field of a given size.

use std::cell::RefCell;
use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::Zero;

use super::conway::conway_polynomial;
use super::factor::least_irreducible;
use crate::arith::primes::{is_prime, perfect_power};
use crate::arith::scalar::{Constants, Field, Generator, Scalar};
use crate::error::{Error, Result};
use crate::job::Job;

/// How many fields of over 256 elements each thread keeps, so that a batch searches for each polynomial once.
const KEPT_FIELDS: usize = 32;

thread_local! {
    static RECENT: RefCell<Vec<Field>> = const { RefCell::new(Vec::new()) };
}

impl Field {
    /// F_q with Conway's generator, or with a [stand-in](Generator::StandIn) if that is out of reach.
    pub(crate) fn of_size(size: &BigUint, job: &Job) -> Result<Self> {
        let recent = || RECENT.with_borrow(|fields| fields.iter().find(|field| field.size == *size).cloned());
        if let Some(field) = Self::made_before(size).or_else(recent) {
            return Ok(field);
        }
        let (prime, degree) = prime_and_degree(size, job)?;
        if degree == 1 {
            return Ok(Self::prime(&prime));
        }
        let (modulus, generator) = match conway_polynomial(&prime, degree, job)? {
            Some(modulus) => (modulus, Generator::Conway),
            None => (least_irreducible(&prime, degree, job)?, Generator::StandIn),
        };
        let field = Self::with_default(Constants { generator, ..Constants::new(prime, modulus) });
        RECENT.with_borrow_mut(|fields| {
            fields.truncate(KEPT_FIELDS - 1);
            fields.insert(0, field.clone());
        });
        Ok(field)
    }

    /// F_q with a root of the least monic irreducible polynomial as its generator.
    pub(crate) fn with_least_generator(size: &BigUint, job: &Job) -> Result<Self> {
        match prime_and_degree(size, job)? {
            (prime, 1) => Ok(Self::prime(&prime)),
            (prime, degree) => Self::prime(&prime).extension(least_irreducible(&prime, degree, job)?, job),
        }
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

fn prime_and_degree(size: &BigUint, job: &Job) -> Result<(BigUint, usize)> {
    let refusal = || Error::Invalid(format!("no field has {size} elements: that is not a power of a prime").into());
    prime_power(size, job)?.ok_or_else(refusal)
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
