//! The limits of [`Options`] on what text may ask for, and their messages.

use std::f64::consts::LOG2_10;

use num_bigint::BigUint;

use crate::arith::{BaseRing, Scalar};
use crate::error::{Error, Limit, Result};
use crate::options::Options;

/// The limits over one base ring. The *size* of a scalar is its number of bits over Z, and its degree
/// over F_q[t]: in both cases sizes add when scalars multiply.
#[derive(Clone, Copy)]
pub(super) struct Limits {
    integers: bool,
    degree: u64,
    digits: u64,
}

impl Limits {
    pub(super) fn new(base: &BaseRing, options: &Options) -> Self {
        Self { integers: base.is_integers(), degree: options.max_degree, digits: options.max_digits }
    }

    pub(super) fn size(&self, scalar: &Scalar) -> f64 {
        if self.integers { scalar.bits() as f64 } else { scalar.degree().unwrap_or(0) as f64 }
    }

    /// The size past which growth is no accident of small numbers.
    pub(super) fn telling_size(&self) -> f64 {
        if self.integers { 200.0 } else { 20.0 }
    }

    fn largest_size(&self) -> f64 {
        if self.integers { (self.digits as f64 * LOG2_10).ceil() } else { self.degree as f64 }
    }

    fn too_large(&self) -> Error {
        match self.integers {
            true => Limit::Digits.passed(format!("a number here passes the limit of {} digits", self.digits)),
            false => Limit::Degree.passed(format!("the degree in t passes the degree limit of {}", self.degree)),
        }
    }

    /// Checks an estimate of a size that is not yet computed.
    pub(super) fn check_size(&self, size: f64) -> Result<()> {
        if size > self.largest_size() { Err(self.too_large()) } else { Ok(()) }
    }

    pub(super) fn check_scalar(&self, scalar: &Scalar) -> Result<()> {
        let size = self.size(scalar);
        if self.integers && size == self.largest_size() {
            let bound = num_traits::Pow::pow(BigUint::from(10u8), self.digits);
            return if *scalar.integer().magnitude() < bound { Ok(()) } else { Err(self.too_large()) };
        }
        self.check_size(size)
    }

    pub(super) fn check_digits(&self, digits: &str) -> Result<()> {
        if digits.len() as u64 > self.digits { Err(Self { integers: true, ..*self }.too_large()) } else { Ok(()) }
    }

    pub(super) fn check_degree(&self, degree: u64) -> Result<()> {
        if degree > self.degree {
            return Err(Limit::Degree.passed(format!("the degree passes the degree limit of {}", self.degree)));
        }
        Ok(())
    }
}

/// About how much memory the scalar takes.
pub(super) fn scalar_bytes(scalar: &Scalar) -> u64 {
    size_of::<Scalar>() as u64 + scalar.bits() / 8
}

pub(super) fn huge_exponent() -> Error {
    Error::Limit("the exponent passes the limit of 2^63 - 1".into())
}

pub(super) fn too_deep(limit: u64) -> Error {
    Limit::Nesting.passed(format!("brackets or powers pass the nesting limit of {limit}"))
}
