//! Elements and their arithmetic.

use std::iter::once;

use super::Algebra;
use crate::arith::{Fraction, Matrix, Scalar, content, first_relation, power};
use crate::error::{Error, Result};

/// A power is refused before its coordinates pass this many bits.
const MAX_POWER_BITS: u64 = 1 << 24;

/// An element of an [`Algebra`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Element {
    algebra: Algebra,
    numerators: Vec<Scalar>,
    /// Positive or monic, and coprime to the numerators.
    denominator: Scalar,
}

impl Element {
    pub(crate) fn new(algebra: &Algebra, mut numerators: Vec<Scalar>, mut denominator: Scalar) -> Self {
        debug_assert_eq!(numerators.len(), algebra.degree());
        let common = &content(&denominator, &numerators) * &denominator.unit_part();
        if !common.is_one() {
            numerators.iter_mut().chain([&mut denominator]).for_each(|entry| *entry = entry.exact_div(&common));
        }
        Self { algebra: algebra.clone(), numerators, denominator }
    }

    /// The algebra that the element belongs to.
    pub fn algebra(&self) -> &Algebra {
        &self.algebra
    }

    /// The coordinates in the basis 1, x, x², ..., factor after factor.
    pub fn coordinates(&self) -> Vec<Fraction> {
        self.numerators.iter().map(|entry| Fraction::reduced(entry, &self.denominator)).collect()
    }

    pub(crate) fn numerators(&self) -> &[Scalar] {
        &self.numerators
    }

    pub(crate) fn denominator(&self) -> &Scalar {
        &self.denominator
    }

    /// (M, d) with M/d the matrix of multiplication by this element.
    pub(crate) fn matrix(&self) -> (Matrix<Scalar>, Scalar) {
        (self.algebra.scaled_operator(&self.numerators), self.algebra.scale() * &self.denominator)
    }

    /// Whether this is zero.
    pub fn is_zero(&self) -> bool {
        self.numerators.iter().all(Scalar::is_zero)
    }

    /// The sum.
    pub fn add(&self, other: &Self) -> Result<Self> {
        self.algebra.require(&other.algebra).map(|()| self.plus(other))
    }

    /// The sum with an element of the same algebra.
    pub(crate) fn plus(&self, other: &Self) -> Self {
        let denominator = self.denominator.lcm(&other.denominator);
        let (left, right) = (denominator.exact_div(&self.denominator), denominator.exact_div(&other.denominator));
        let numerators = self.numerators.iter().zip(&other.numerators).map(|(a, b)| &(a * &left) + &(b * &right));
        Self::new(&self.algebra, numerators.collect(), denominator)
    }

    /// The difference.
    pub fn sub(&self, other: &Self) -> Result<Self> {
        self.add(&other.neg())
    }

    /// The negative.
    pub fn neg(&self) -> Self {
        self.scaled(&-&self.algebra.base().one())
    }

    pub(crate) fn scaled(&self, factor: &Scalar) -> Self {
        Self::new(&self.algebra, self.numerators.iter().map(|entry| entry * factor).collect(), self.denominator.clone())
    }

    /// The product.
    pub fn mul(&self, other: &Self) -> Result<Self> {
        self.algebra.require(&other.algebra).map(|()| self.times(other))
    }

    /// The product with an element of the same algebra.
    pub(crate) fn times(&self, other: &Self) -> Self {
        let denominator = &(&self.denominator * &other.denominator) * self.algebra.scale();
        Self::new(&self.algebra, self.algebra.scaled_product(&self.numerators, &other.numerators), denominator)
    }

    /// The quotient; an error if `other` is a zero divisor.
    pub fn div(&self, other: &Self) -> Result<Self> {
        self.algebra.require(&other.algebra)?;
        Ok(self.times(&other.inverse()?))
    }

    /// The inverse; an error for a zero divisor.
    pub fn inverse(&self) -> Result<Self> {
        let (matrix, denominator) = self.matrix();
        let vectors = matrix.rows().map(<[Scalar]>::to_vec).chain(once(self.algebra.one().numerators));
        let mut relation = first_relation(vectors, &self.algebra.base().one()).expect("n + 1 vectors are dependent");
        if relation.len() <= matrix.height() {
            let cause = if self.is_zero() { "division by zero" } else { "division by a zero divisor" };
            return Err(Error::ZeroDivisor(cause.into()));
        }
        let last = relation.pop().expect("the relation is not empty");
        Ok(Self::new(&self.algebra, relation, -&last).scaled(&denominator))
    }

    /// The power; an error if it is negative and the element a zero divisor, or if its coordinates would
    /// pass about five million digits.
    pub fn pow(&self, exponent: i64) -> Result<Self> {
        let base = if exponent < 0 { self.inverse() } else { Ok(self.clone()) };
        let bounded = |a: &Result<Self>, b: &Result<Self>| {
            let (a, b) = (a.as_ref().map_err(Error::clone)?, b.as_ref().map_err(Error::clone)?);
            match a.bits() + b.bits() > MAX_POWER_BITS {
                true => Err(Error::Limit(format!("the power would have more than {MAX_POWER_BITS} bits"))),
                false => Ok(a.times(b)),
            }
        };
        power(&base, exponent.unsigned_abs(), bounded).unwrap_or_else(|| Ok(self.algebra.one()))
    }

    /// About the number of bits that it takes to write this down.
    pub(crate) fn bits(&self) -> u64 {
        self.numerators.iter().chain([&self.denominator]).map(Scalar::bits).sum()
    }
}
