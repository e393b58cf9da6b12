//! The calls on orders and ideals that can take long, under the limits of the caller.
//!
//! A call has no form here if its work is about that of reading its arguments, or if one of these gives its answer.

use super::Order;
use super::ideal::Ideal;
use super::prime::MaximalIdeal;
use crate::algebra::{Algebra, Element};
use crate::arith::Scalar;
use crate::error::Result;
use crate::job::Job;
use crate::options::Options;

impl Order {
    /// [`Order::equation_order`] under the limits of the options.
    pub fn equation_order_with(algebra: &Algebra, options: &Options) -> Result<Self> {
        Self::equation_order_in(algebra, &Job::new(options))
    }

    /// [`Order::from_generators`] under the limits of the options.
    pub fn from_generators_with(algebra: &Algebra, generators: &[Element], options: &Options) -> Result<Self> {
        Self::from_generators_in(algebra, generators, &Job::new(options))
    }

    /// [`Order::from_basis`] under the limits of the options.
    pub fn from_basis_with(algebra: &Algebra, basis: &[Element], options: &Options) -> Result<Self> {
        Self::from_basis_in(algebra, basis, &Job::new(options))
    }

    /// [`Order::discriminant`] under the limits of the options.
    pub fn discriminant_with(&self, options: &Options) -> Result<Scalar> {
        self.discriminant_in(&Job::new(options))
    }

    /// [`Order::is_gorenstein`] under the limits of the options.
    pub fn is_gorenstein_with(&self, options: &Options) -> Result<bool> {
        self.is_gorenstein_in(&Job::new(options))
    }

    /// [`Order::cohen_macaulay_type_at`] under the limits of the options.
    pub fn cohen_macaulay_type_at_with(&self, prime: &MaximalIdeal, options: &Options) -> Result<usize> {
        self.cohen_macaulay_type_at_in(prime, &Job::new(options))
    }

    /// [`Order::glue`] under the limits of the options.
    pub fn glue_with(&self, parts: &[(MaximalIdeal, Ideal)], options: &Options) -> Result<Ideal> {
        self.glue_in(parts, &Job::new(options))
    }
}

impl Ideal {
    /// [`Ideal::from_generators`] under the limits of the options.
    pub fn from_generators_with(order: &Order, generators: &[Element], options: &Options) -> Result<Self> {
        Self::from_generators_in(order, generators, &Job::new(options))
    }

    /// [`Ideal::from_basis`] under the limits of the options.
    pub fn from_basis_with(order: &Order, basis: &[Element], options: &Options) -> Result<Self> {
        Self::from_basis_in(order, basis, &Job::new(options))
    }

    /// [`Ideal::sum`] under the limits of the options. I lies in J exactly if their sum is J.
    pub fn sum_with(&self, other: &Self, options: &Options) -> Result<Self> {
        self.sum_in(other, &Job::new(options))
    }

    /// [`Ideal::product`] under the limits of the options.
    pub fn product_with(&self, other: &Self, options: &Options) -> Result<Self> {
        self.product_in(other, &Job::new(options))
    }

    /// [`Ideal::intersection`] under the limits of the options.
    pub fn intersection_with(&self, other: &Self, options: &Options) -> Result<Self> {
        self.intersection_in(other, &Job::new(options))
    }

    /// [`Ideal::colon`] under the limits of the options.
    pub fn colon_with(&self, other: &Self, options: &Options) -> Result<Self> {
        self.colon_in(other, &Job::new(options))
    }

    /// [`Ideal::scale`] under the limits of the options.
    pub fn scale_with(&self, factor: &Element, options: &Options) -> Result<Self> {
        self.scale_in(factor, &Job::new(options))
    }

    /// [`Ideal::pow`] under the limits of the options.
    pub fn pow_with(&self, exponent: i64, options: &Options) -> Result<Self> {
        self.pow_in(exponent, &Job::new(options))
    }

    /// [`Ideal::inverse`] under the limits of the options.
    pub fn inverse_with(&self, options: &Options) -> Result<Self> {
        self.inverse_in(&Job::new(options))
    }

    /// [`Ideal::is_invertible`] under the limits of the options.
    pub fn is_invertible_with(&self, options: &Options) -> Result<bool> {
        Ok(self.inverse_if_invertible(&Job::new(options))?.is_some())
    }

    /// [`Ideal::trace_dual`] under the limits of the options.
    pub fn trace_dual_with(&self, options: &Options) -> Result<Self> {
        self.trace_dual_in(&Job::new(options))
    }

    /// [`Ideal::multiplicator_ring`] under the limits of the options.
    pub fn multiplicator_ring_with(&self, options: &Options) -> Result<Order> {
        self.multiplicator_ring_in(&Job::new(options))
    }

    /// [`Ideal::extend`] under the limits of the options.
    pub fn extend_with(&self, overorder: &Order, options: &Options) -> Result<Self> {
        self.extend_in(overorder, &Job::new(options))
    }

    /// [`Ideal::quotient_invariants`] under the limits of the options.
    pub fn quotient_invariants_with(&self, sub: &Self, options: &Options) -> Result<Vec<Scalar>> {
        self.quotient_invariants_in(sub, &Job::new(options))
    }

    /// [`Ideal::generators`] under the limits of the options.
    pub fn generators_with(&self, options: &Options) -> Result<Vec<Element>> {
        self.generators_in(&Job::new(options))
    }

    /// [`Ideal::is_weakly_equivalent`] under the limits of the options.
    pub fn is_weakly_equivalent_with(&self, other: &Self, options: &Options) -> Result<bool> {
        self.is_weakly_equivalent_in(other, &Job::new(options))
    }

    /// [`Ideal::weak_multiplier`] under the limits of the options.
    pub fn weak_multiplier_with(&self, other: &Self, options: &Options) -> Result<Option<Self>> {
        self.weak_multiplier_in(other, &Job::new(options))
    }

    /// [`Ideal::is_equivalent_at`] under the limits of the options.
    pub fn is_equivalent_at_with(&self, other: &Self, primes: &[MaximalIdeal], options: &Options) -> Result<bool> {
        self.is_equivalent_at_in(other, primes, &Job::new(options))
    }
}

impl MaximalIdeal {
    /// [`MaximalIdeal::is_singular`] under the limits of the options.
    pub fn is_singular_with(&self, options: &Options) -> Result<bool> {
        self.is_singular_in(&Job::new(options))
    }
}
