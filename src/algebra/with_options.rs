//! The calls on algebras and elements that can take long, under the limits of the caller.

use super::{Algebra, Element};
use crate::arith::{BaseRing, Fraction};
use crate::error::Result;
use crate::job::Job;
use crate::options::Options;

impl Algebra {
    /// [`Algebra::new`] under the limits of the options.
    pub fn new_with(base: &BaseRing, factors: &[Vec<Fraction>], options: &Options) -> Result<Self> {
        Self::new_in(base, factors, &Job::new(options))
    }
}

impl Element {
    /// [`Element::mul`] under the limits of the options.
    pub fn mul_with(&self, other: &Self, options: &Options) -> Result<Self> {
        self.algebra().require(other.algebra())?;
        self.times_in(other, &Job::new(options))
    }

    /// [`Element::div`] under the limits of the options.
    pub fn div_with(&self, other: &Self, options: &Options) -> Result<Self> {
        self.algebra().require(other.algebra())?;
        let job = Job::new(options);
        self.times_in(&other.inverse_in(&job)?, &job)
    }

    /// [`Element::inverse`] under the limits of the options.
    pub fn inverse_with(&self, options: &Options) -> Result<Self> {
        self.inverse_in(&Job::new(options))
    }

    /// [`Element::is_zero_divisor`] under the limits of the options.
    pub fn is_zero_divisor_with(&self, options: &Options) -> Result<bool> {
        Ok(self.norm_with(options)?.numerator().is_zero())
    }

    /// [`Element::pow`] under the limits of the options.
    pub fn pow_with(&self, exponent: i64, options: &Options) -> Result<Self> {
        self.pow_in(exponent, &Job::new(options))
    }

    /// [`Element::norm`] under the limits of the options.
    pub fn norm_with(&self, options: &Options) -> Result<Fraction> {
        self.norm_in(&Job::new(options))
    }

    /// [`Element::minimal_polynomial`] under the limits of the options.
    pub fn minimal_polynomial_with(&self, options: &Options) -> Result<Vec<Fraction>> {
        self.minimal_polynomial_in(&Job::new(options))
    }

    /// [`Element::characteristic_polynomial`] under the limits of the options.
    pub fn characteristic_polynomial_with(&self, options: &Options) -> Result<Vec<Fraction>> {
        self.characteristic_polynomial_in(&Job::new(options))
    }
}
