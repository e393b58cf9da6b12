//! Fractional ideals and their arithmetic.

use std::sync::Arc;

use super::{Order, lattice_of, not_full};
use crate::algebra::Element;
use crate::arith::{Fraction, Scalar, power};
use crate::error::{Error, Result};
use crate::lattice::{Lattice, Span};

/// A power is refused before the entries of its basis pass this many bits.
const MAX_POWER_BITS: u64 = 1 << 17;

/// A fractional ideal of an [`Order`] R: a full lattice I with R·I = I.
///
/// Ideals are equal when their orders and their lattices are. Arithmetic takes ideals of one order;
/// comparisons need only one algebra.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Ideal {
    basis: Arc<Lattice>,
    order: Order,
}

impl Ideal {
    /// The ideal on a lattice that is known to be a module over the order.
    pub(crate) fn trusted(order: &Order, basis: Lattice) -> Self {
        Self { basis: Arc::new(basis), order: order.clone() }
    }

    /// The ideal that these elements generate; it must span the algebra.
    pub fn from_generators(order: &Order, generators: &[Element]) -> Result<Self> {
        let algebra = order.algebra();
        let mut span = Span::zero(algebra);
        for generator in generators {
            algebra.require(generator.algebra())?;
            span.insert_multiple(generator, order.basis());
        }
        let fault = "the ideal has lower rank, as it holds only zero divisors";
        Ok(Self::trusted(order, span.finish().map_err(|rank| not_full(fault, rank, algebra))?))
    }

    /// The ideal that these elements span as a module over the base ring; the span must be an ideal.
    pub fn from_basis(order: &Order, basis: &[Element]) -> Result<Self> {
        let ideal = Self::trusted(order, lattice_of(order.algebra(), basis)?);
        match ideal.is_module_over(order) {
            true => Ok(ideal),
            false => Err(Error::Invalid("the basis does not span an ideal: the order does not preserve it".into())),
        }
    }

    /// The order that this is an ideal of.
    pub fn order(&self) -> &Order {
        &self.order
    }

    /// The canonical basis.
    pub fn basis(&self) -> &Lattice {
        &self.basis
    }

    fn with(&self, other: &Self, operation: fn(&Lattice, &Lattice) -> Lattice) -> Result<Self> {
        self.order.require(&other.order)?;
        Ok(Self::trusted(&self.order, operation(&self.basis, &other.basis)))
    }

    /// I + J.
    pub fn sum(&self, other: &Self) -> Result<Self> {
        self.with(other, Lattice::sum)
    }

    /// I·J.
    pub fn product(&self, other: &Self) -> Result<Self> {
        self.with(other, Lattice::product)
    }

    /// I ∩ J.
    pub fn intersection(&self, other: &Self) -> Result<Self> {
        self.with(other, Lattice::intersection)
    }

    /// (I : J), the elements a with a·J inside I.
    pub fn colon(&self, other: &Self) -> Result<Self> {
        self.with(other, Lattice::colon)
    }

    /// a·I; an error if a is a zero divisor.
    pub fn scale(&self, factor: &Element) -> Result<Self> {
        self.order.algebra().require(factor.algebra())?;
        let fault = || Error::ZeroDivisor("an ideal times a zero divisor has lower rank".into());
        Ok(Self::trusted(&self.order, self.basis.times(factor).ok_or_else(fault)?))
    }

    /// I^n, with I^0 the order. It is an error if n is negative and I not invertible, or if entries of
    /// the basis would pass about 40,000 digits.
    pub fn pow(&self, exponent: i64) -> Result<Self> {
        let base = if exponent < 0 { self.inverse() } else { Ok(self.clone()) };
        let bounded = |a: &Result<Self>, b: &Result<Self>| {
            let (a, b) = (a.as_ref().map_err(Error::clone)?, b.as_ref().map_err(Error::clone)?);
            match a.bits() + b.bits() > MAX_POWER_BITS {
                true => Err(Error::Limit(format!("the power would have entries of more than {MAX_POWER_BITS} bits"))),
                false => a.product(b),
            }
        };
        power(&base, exponent.unsigned_abs(), bounded).unwrap_or_else(|| Ok(self.order.unit_ideal()))
    }

    fn bits(&self) -> u64 {
        self.basis.matrix().entries().iter().map(Scalar::bits).fold(self.basis.denominator().bits(), u64::max)
    }

    /// The trace dual I^t: the elements a for which the trace is integral on a·I.
    pub fn trace_dual(&self) -> Self {
        Self::trusted(&self.order, self.basis.trace_dual())
    }

    /// (I : I), the largest order that I is an ideal of.
    pub fn multiplicator_ring(&self) -> Order {
        let ring = self.basis.colon(&self.basis);
        if ring == *self.order.basis() { self.order.clone() } else { Order::trusted(ring) }
    }

    /// I·S as an ideal of the overorder S.
    pub fn extend(&self, overorder: &Order) -> Result<Self> {
        self.order.require_overorder(overorder)?;
        Ok(Self::trusted(overorder, self.basis.product(overorder.basis())))
    }

    /// The same lattice as an ideal of another order, which must preserve it, as every suborder does.
    pub fn restrict(&self, order: &Order) -> Result<Self> {
        self.require_module_over(order)?;
        Ok(Self { basis: self.basis.clone(), order: order.clone() })
    }

    pub(crate) fn require_module_over(&self, order: &Order) -> Result<()> {
        match order.is_subset(&self.order)? || self.is_module_over(order) {
            true => Ok(()),
            false => Err(Error::Mismatch("the ideal belongs to another order, and is no ideal of this one".into())),
        }
    }

    fn is_module_over(&self, order: &Order) -> bool {
        self.basis.product(order.basis()) == *self.basis
    }

    /// The index \[I : J\]. It is the size of I/J if J lies in I, and a quotient of such in general.
    pub fn index(&self, other: &Self) -> Result<Fraction> {
        self.require_algebra(other).map(|()| self.basis.index(&other.basis))
    }

    /// The invariant factors of I/J other than 1, each dividing the next. J must lie in I.
    pub fn quotient_invariants(&self, sub: &Self) -> Result<Vec<Scalar>> {
        self.require_algebra(sub)?;
        let invariants = self.basis.quotient_invariants(&sub.basis);
        invariants.ok_or_else(|| Error::Invalid("the quotient I/J needs J to lie in I, and it does not".into()))
    }

    /// Whether the element lies in the ideal.
    pub fn contains(&self, element: &Element) -> Result<bool> {
        self.order.algebra().require(element.algebra()).map(|()| self.basis.contains(element))
    }

    /// Whether this ideal lies in the other.
    pub fn is_subset(&self, other: &Self) -> Result<bool> {
        self.require_algebra(other).map(|()| self.basis.is_subset(&other.basis))
    }

    /// Whether I·(R : I) = R, for the order R that this is an ideal of.
    pub fn is_invertible(&self) -> bool {
        self.inverse().is_ok()
    }

    /// (R : I); an error if I is not invertible.
    pub fn inverse(&self) -> Result<Self> {
        let inverse = self.order.basis().colon(&self.basis);
        match inverse.product(&self.basis) == *self.order.basis() {
            true => Ok(Self::trusted(&self.order, inverse)),
            false => Err(Error::Invalid("the ideal is not invertible in its order".into())),
        }
    }

    pub(super) fn require_algebra(&self, other: &Self) -> Result<()> {
        self.order.algebra().require(other.order.algebra())
    }
}
