//! Elements of the fraction field of the base ring.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use num_bigint::BigInt;

use super::{Scalar, unlimited};
use crate::error::{Error, Result};
use crate::job::Job;

/// A quotient of two scalars in lowest terms, with a positive or monic denominator.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Fraction {
    numerator: Scalar,
    denominator: Scalar,
}

impl Fraction {
    /// The quotient; an error if the denominator is zero or of another ring.
    pub fn new(numerator: Scalar, denominator: Scalar) -> Result<Self> {
        if denominator.is_zero() {
            return Err(Error::ZeroDivisor("the denominator is zero".into()));
        }
        if !numerator.shares_ring(&denominator) {
            return Err(Error::Mismatch("the numerator and the denominator belong to different base rings".into()));
        }
        Ok(Self::reduced(&numerator, &denominator))
    }

    /// The quotient by a denominator that is known not to be zero.
    pub(crate) fn reduced(numerator: &Scalar, denominator: &Scalar) -> Self {
        unlimited(|job| Self::reduced_in(numerator, denominator, job))
    }

    pub(crate) fn reduced_in(numerator: &Scalar, denominator: &Scalar, job: &Job) -> Result<Self> {
        let common = &numerator.gcd_in(denominator, job)? * &denominator.unit_part();
        Ok(Self {
            numerator: numerator.exact_div_in(&common, job)?,
            denominator: denominator.exact_div_in(&common, job)?,
        })
    }

    /// numerator/2^exponent. That needs no gcd.
    pub(crate) fn dyadic(numerator: BigInt, exponent: u64) -> Self {
        let common = numerator.trailing_zeros().map_or(exponent, |zeros| zeros.min(exponent));
        Self { numerator: (numerator >> common).into(), denominator: (BigInt::from(1) << (exponent - common)).into() }
    }

    /// A scalar over 1.
    pub(crate) fn whole(numerator: Scalar) -> Self {
        let denominator = if numerator.is_zero() { 1.into() } else { numerator.one_like() };
        Self { numerator, denominator }
    }

    /// The numerator.
    pub fn numerator(&self) -> &Scalar {
        &self.numerator
    }

    /// The denominator.
    pub fn denominator(&self) -> &Scalar {
        &self.denominator
    }
}

impl Add for &Fraction {
    type Output = Fraction;

    fn add(self, other: Self) -> Fraction {
        let mut numerator = &self.numerator * &other.denominator;
        numerator.add_mul(&other.numerator, &self.denominator);
        Fraction::reduced(&numerator, &(&self.denominator * &other.denominator))
    }
}

impl Neg for &Fraction {
    type Output = Fraction;

    fn neg(self) -> Fraction {
        Fraction { numerator: -&self.numerator, denominator: self.denominator.clone() }
    }
}

impl Sub for &Fraction {
    type Output = Fraction;

    fn sub(self, other: Self) -> Fraction {
        self + &-other
    }
}

impl Mul for &Fraction {
    type Output = Fraction;

    fn mul(self, other: Self) -> Fraction {
        Fraction::reduced(&(&self.numerator * &other.numerator), &(&self.denominator * &other.denominator))
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bracketed = |text: String| if is_sum(&text) { format!("({text})") } else { text };
        match (self.denominator.is_one(), self.denominator.degree()) {
            (true, _) => write!(f, "{}", self.numerator),
            (false, None) => write!(f, "{}/{}", self.numerator, self.denominator),
            (false, Some(_)) => {
                write!(f, "{}/{}", bracketed(self.numerator.to_string()), bracketed(self.denominator.to_string()))
            }
        }
    }
}

/// Appends the text of a quotient in lowest terms. The denominator is positive or monic.
pub(crate) fn push_quotient(numerator: &Scalar, denominator: &Scalar, text: &mut String) {
    numerator.push_over(denominator, text, || Fraction::reduced(numerator, denominator).to_string());
}

/// Whether the text of a scalar or a fraction needs brackets to be a factor.
pub(crate) fn is_sum(text: &str) -> bool {
    let mut depth = 0i64;
    text.bytes().any(|byte| {
        depth += i64::from(byte == b'(') - i64::from(byte == b')');
        byte == b'+' && depth == 0
    })
}
