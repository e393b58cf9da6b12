//! Elements of the base ring: integers that live in a machine word while they fit one.

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Euclid, Signed, ToPrimitive};

/// An element of a [`BaseRing`](crate::BaseRing), of any size.
///
/// Zero is common to all base rings. Code that serves them all takes every other constant from the
/// ring or from [`Scalar::one_like`].
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Scalar(Repr);

/// Each value has one representation, so that the derived equality and hash are right.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Small(i64),
    Big(Box<BigInt>),
}

use Repr::{Big, Small};

impl Scalar {
    /// The zero of every base ring.
    pub const ZERO: Self = Self(Small(0));

    /// Whether this is zero.
    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Small(0))
    }

    /// Whether this is one.
    #[inline]
    pub fn is_one(&self) -> bool {
        matches!(self.0, Small(1))
    }

    /// The value, if it is an integer that fits.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Small(value) => Some(value),
            Big(_) => None,
        }
    }

    /// The value, if it is an integer.
    pub fn to_bigint(&self) -> Option<BigInt> {
        Some(self.integer())
    }

    /// The value of what the caller knows to be an integer.
    pub(crate) fn integer(&self) -> BigInt {
        match &self.0 {
            Small(value) => BigInt::from(*value),
            Big(value) => BigInt::clone(value),
        }
    }

    #[inline]
    pub(crate) fn to_u64(&self) -> Option<u64> {
        match &self.0 {
            Small(value) => value.to_u64(),
            Big(value) => value.to_u64(),
        }
    }

    /// The one of the ring of this nonzero element.
    pub(crate) fn one_like(&self) -> Self {
        Self(Small(1))
    }

    /// About the number of bits that it takes to write this down.
    pub(crate) fn bits(&self) -> u64 {
        match &self.0 {
            Small(value) => u64::from(64 - value.unsigned_abs().leading_zeros()),
            Big(value) => value.bits(),
        }
    }

    pub(crate) fn is_negative(&self) -> bool {
        match &self.0 {
            Small(value) => *value < 0,
            Big(value) => value.is_negative(),
        }
    }

    /// The unit u for which `self / u` is positive, or monic. `self` is not zero.
    pub(crate) fn unit_part(&self) -> Self {
        Self(Small(if self.is_negative() { -1 } else { 1 }))
    }

    /// The quotient and the canonical remainder: not negative, or of lower degree.
    #[inline]
    pub(crate) fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        if let (Small(a), Small(b)) = (&self.0, &divisor.0)
            && *b > 0
        {
            return (Self(Small(i64::div_euclid(*a, *b))), Self(Small(i64::rem_euclid(*a, *b))));
        }
        self.div_rem_slowly(divisor)
    }

    #[cold]
    fn div_rem_slowly(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.with_integers(divisor, |a, b| a.div_rem_euclid(b));
        (quotient.into(), remainder.into())
    }

    /// `self += a * b`.
    #[inline]
    pub(crate) fn add_mul(&mut self, a: &Self, b: &Self) {
        if let (Small(sum), Small(a), Small(b)) = (&mut self.0, &a.0, &b.0)
            && let Some(value) = a.checked_mul(*b).and_then(|product| sum.checked_add(product))
        {
            *sum = value;
        } else if !a.is_zero() && !b.is_zero() {
            *self += &(a * b);
        }
    }

    /// `self -= a * b`.
    #[inline]
    pub(crate) fn sub_mul(&mut self, a: &Self, b: &Self) {
        if let (Small(sum), Small(a), Small(b)) = (&mut self.0, &a.0, &b.0)
            && let Some(value) = a.checked_mul(*b).and_then(|product| sum.checked_sub(product))
        {
            *sum = value;
        } else if !a.is_zero() && !b.is_zero() {
            *self -= &(a * b);
        }
    }

    /// The canonical remainder of `self + a * b`.
    #[inline]
    pub(crate) fn add_mul_mod(&self, a: &Self, b: &Self, modulus: &Self) -> Self {
        if let (Small(sum), Small(a), Small(b), Small(m @ 1..)) = (&self.0, &a.0, &b.0, &modulus.0) {
            let value = i128::from(*sum) + i128::from(*a) * i128::from(*b);
            return match i64::try_from(value) {
                Ok(value) => Self(Small(value.rem_euclid(*m))),
                Err(_) => value.rem_euclid(i128::from(*m)).into(),
            };
        }
        (self + &(a * b)).modulo(modulus)
    }

    /// The greatest common divisor, positive or monic.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => a.unsigned_abs().gcd(&b.unsigned_abs()).into(),
            _ if other.is_zero() => self.normalized(),
            // Euclid's steps: the library's binary algorithm is slow on operands of unequal length.
            _ => {
                let (mut a, mut b) = (other.clone(), self.modulo(other));
                while !b.is_zero() && a.to_i64().is_none() {
                    (b, a) = (a.modulo(&b), b);
                }
                a.gcd(&b)
            }
        }
    }

    fn with_integers<T>(&self, other: &Self, operation: impl FnOnce(&BigInt, &BigInt) -> T) -> T {
        match (&self.0, &other.0) {
            (Big(a), Big(b)) => operation(a, b),
            (Big(a), Small(b)) => operation(a, &BigInt::from(*b)),
            (Small(a), Big(b)) => operation(&BigInt::from(*a), b),
            (Small(a), Small(b)) => operation(&BigInt::from(*a), &BigInt::from(*b)),
        }
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $assign_trait:ident, $assign:ident, $checked:ident) => {
        impl $trait<&Scalar> for &Scalar {
            type Output = Scalar;

            #[inline]
            fn $method(self, other: &Scalar) -> Scalar {
                #[cold]
                fn slowly(a: &Scalar, b: &Scalar) -> Scalar {
                    match (&a.0, &b.0) {
                        (Small(a), Small(b)) => i128::from(*a).$method(i128::from(*b)).into(),
                        (Big(a), Small(b)) => (&**a).$method(*b).into(),
                        (Small(a), Big(b)) => (*a).$method(&**b).into(),
                        (Big(a), Big(b)) => (&**a).$method(&**b).into(),
                    }
                }
                if let (Small(a), Small(b)) = (&self.0, &other.0)
                    && let Some(value) = a.$checked(*b)
                {
                    return Scalar(Small(value));
                }
                slowly(self, other)
            }
        }

        impl $assign_trait<&Scalar> for Scalar {
            #[inline]
            fn $assign(&mut self, other: &Scalar) {
                *self = (&*self).$method(other);
            }
        }
    };
}

operator!(Add, add, AddAssign, add_assign, checked_add);
operator!(Sub, sub, SubAssign, sub_assign, checked_sub);
operator!(Mul, mul, MulAssign, mul_assign, checked_mul);

impl Neg for &Scalar {
    type Output = Scalar;

    #[inline]
    fn neg(self) -> Scalar {
        &Scalar::ZERO - self
    }
}

impl Default for Scalar {
    fn default() -> Self {
        Self::ZERO
    }
}

impl Ord for Scalar {
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => a.cmp(b),
            _ => self.with_integers(other, BigInt::cmp),
        }
    }
}

impl PartialOrd for Scalar {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl From<i64> for Scalar {
    #[inline]
    fn from(value: i64) -> Self {
        Self(Small(value))
    }
}

impl From<i32> for Scalar {
    fn from(value: i32) -> Self {
        Self(Small(value.into()))
    }
}

impl From<i128> for Scalar {
    #[inline]
    fn from(value: i128) -> Self {
        Self(i64::try_from(value).map_or_else(|_| Big(Box::new(value.into())), Small))
    }
}

impl From<u64> for Scalar {
    #[inline]
    fn from(value: u64) -> Self {
        i128::from(value).into()
    }
}

impl From<BigInt> for Scalar {
    fn from(value: BigInt) -> Self {
        Self(value.to_i64().map_or_else(|| Big(Box::new(value)), Small))
    }
}

impl From<BigUint> for Scalar {
    fn from(value: BigUint) -> Self {
        BigInt::from(value).into()
    }
}

impl fmt::Display for Scalar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Small(value) => value.fmt(f),
            Big(value) => value.fmt(f),
        }
    }
}

impl fmt::Debug for Scalar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
