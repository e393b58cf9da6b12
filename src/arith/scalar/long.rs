//! Products and quotients that obey the limits of a call, however long their operands.
//!
//! The library of integers cannot be interrupted. So a product or quotient that would take it more than a few
//! hundredths of a second is cut into smaller ones.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::Repr::{Long, Short, Small};
use super::Scalar;
use crate::arith::admit;
use crate::error::Result;
use crate::job::Job;

/// Work is counted in products of words by the schoolbook method. Less than this is not worth a check of the job.
const SHORT_WORK: u64 = 64;

/// The most work that is left to the library in one piece.
const MAX_WORK: u64 = if cfg!(test) { 1 << 8 } else { 1 << 26 };

/// A pass over a row of this length takes longer than a check of the job.
const LONG_ROW: usize = 48;

fn work(a_bits: u64, b_bits: u64) -> u64 {
    (a_bits / 64 + 1).saturating_mul(b_bits / 64 + 1)
}

impl Scalar {
    #[inline]
    fn is_word(&self) -> bool {
        matches!(self.0, Small(_) | Short(_))
    }

    /// Checks the job before a product or quotient of the two, if that is worth it. Says whether the operators
    /// are quick enough for them.
    fn admit_operation(&self, other: &Self, job: &Job) -> Result<bool> {
        if matches!(self.0, Long(_)) || matches!(other.0, Long(_)) {
            return job.check().map(|()| false);
        }
        let work = work(self.bits(), other.bits());
        if work >= SHORT_WORK {
            job.check()?;
        }
        Ok(work <= MAX_WORK || !self.is_integer())
    }

    /// The product.
    #[inline]
    pub(crate) fn mul_in(&self, other: &Self, job: &Job) -> Result<Self> {
        if self.is_word() && other.is_word() { Ok(self * other) } else { self.long_product(other, job) }
    }

    fn long_product(&self, other: &Self, job: &Job) -> Result<Self> {
        if self.admit_operation(other, job)? {
            return Ok(self * other);
        }
        // The halves, their sums and the three products are held at once.
        admit(4 * (self.bytes() + other.bytes()), job)?;
        if let Some(product) = self.with_polynomials(other, |a, b| a.mul_in(b, job)) {
            return Ok(product?.into());
        }
        self.with_integers(other, |a, b| {
            Ok(BigInt::from_biguint(a.sign() * b.sign(), product(a.magnitude(), b.magnitude(), job)?).into())
        })
    }

    /// `self += a * b`.
    #[inline]
    pub(crate) fn add_mul_in(&mut self, a: &Self, b: &Self, job: &Job) -> Result<()> {
        if a.is_word() && b.is_word() || a.admit_operation(b, job)? {
            self.add_mul(a, b);
        } else {
            *self += &a.long_product(b, job)?;
        }
        Ok(())
    }

    /// The quotient and the canonical remainder.
    #[inline]
    pub(crate) fn div_rem_in(&self, divisor: &Self, job: &Job) -> Result<(Self, Self)> {
        if self.is_word() { Ok(self.div_rem(divisor)) } else { self.long_division(divisor, job) }
    }

    fn long_division(&self, divisor: &Self, job: &Job) -> Result<(Self, Self)> {
        if self.admit_operation(divisor, job)? {
            return Ok(self.div_rem(divisor));
        }
        admit(4 * self.bytes(), job)?;
        if let Some(division) = self.with_polynomials(divisor, |a, b| a.div_rem_in(b, job)) {
            return division.map(|(quotient, remainder)| (quotient.into(), remainder.into()));
        }
        self.with_integers(divisor, |a, b| {
            let (mut quotient, mut remainder) = division(a.magnitude(), b.magnitude(), job)?;
            if a.is_negative() && !remainder.is_zero() {
                quotient += 1u8;
                remainder = b.magnitude() - remainder;
            }
            Ok((BigInt::from_biguint(a.sign() * b.sign(), quotient).into(), remainder.into()))
        })
    }

    /// The canonical remainder.
    #[inline]
    pub(crate) fn modulo_in(&self, modulus: &Self, job: &Job) -> Result<Self> {
        if self.is_word() || self.admit_operation(modulus, job)? {
            return Ok(self.modulo(modulus));
        }
        Ok(self.long_division(modulus, job)?.1)
    }

    /// The canonical remainder of the product.
    #[inline]
    pub(crate) fn mul_mod_in(&self, other: &Self, modulus: &Self, job: &Job) -> Result<Self> {
        if self.is_word() && other.is_word() {
            return Ok(self.mul_mod(other, modulus));
        }
        self.long_product(other, job)?.modulo_in(modulus, job)
    }

    /// Reduces this if it is longer than both a word and the modulus.
    #[inline]
    pub(crate) fn shorten(&mut self, modulus: Option<&Self>, job: &Job) -> Result<()> {
        if !matches!(self.0, Small(_))
            && let Some(modulus) = modulus
            && (modulus.is_word() || self.bits() > modulus.bits())
        {
            *self = self.modulo_in(modulus, job)?;
        }
        Ok(())
    }

    #[inline(never)]
    fn add_mul_loosely(&mut self, a: &Self, b: &Self, modulus: Option<&Self>, job: &Job) -> Result<()> {
        match modulus {
            Some(modulus @ Self(Small(_))) if a.is_word() && b.is_word() => *self = self.add_mul_mod(a, b, modulus),
            _ => self.add_mul_in(a, b, job)?,
        }
        Ok(())
    }
}

/// target += factor·source, up to multiples of the modulus if there is one. The source may be longer.
///
/// A sum is reduced only where that keeps it in a word. Otherwise it grows to about the square of the modulus, and
/// whoever uses it as a factor must [shorten](Scalar::shorten) it first.
#[inline]
pub(crate) fn add_multiple_loosely(
    target: &mut [Scalar],
    factor: &Scalar,
    source: &[Scalar],
    modulus: Option<&Scalar>,
    job: &Job,
) -> Result<()> {
    if factor.is_zero() {
        return Ok(());
    }
    if target.len().min(source.len()) >= LONG_ROW {
        job.check()?;
    }
    let word = factor.to_i64();
    for (sum, entry) in target.iter_mut().zip(source) {
        if let (Small(sum), Some(a), Small(b)) = (&mut sum.0, word, &entry.0)
            && let Some(value) = a.checked_mul(*b).and_then(|product| sum.checked_add(product))
        {
            *sum = value;
        } else if !entry.is_zero() {
            sum.add_mul_loosely(factor, entry, modulus, job)?;
        }
    }
    Ok(())
}

/// (high, low) with the number equal to high·2^bits + low.
fn split(number: &BigUint, bits: u64) -> (BigUint, BigUint) {
    (number >> bits, number & ((BigUint::one() << bits) - 1u8))
}

/// Karatsuba's method, down to the size that the library multiplies quickly.
fn product(a: &BigUint, b: &BigUint, job: &Job) -> Result<BigUint> {
    job.check()?;
    if work(a.bits(), b.bits()) <= MAX_WORK {
        return Ok(a * b);
    }
    let (long, short) = if a.bits() >= b.bits() { (a, b) } else { (b, a) };
    let half = long.bits() / 2;
    let (long_high, long_low) = split(long, half);
    if short.bits() <= half {
        return Ok((product(&long_high, short, job)? << half) + product(&long_low, short, job)?);
    }
    let (short_high, short_low) = split(short, half);
    let high = product(&long_high, &short_high, job)?;
    let low = product(&long_low, &short_low, job)?;
    let middle = product(&(long_high + long_low), &(short_high + short_low), job)? - &high - &low;
    Ok((((high << half) + middle) << half) + low)
}

/// The quotient and the remainder, half of the quotient at a time.
fn division(a: &BigUint, b: &BigUint, job: &Job) -> Result<(BigUint, BigUint)> {
    job.check()?;
    let quotient_bits = a.bits().saturating_sub(b.bits());
    if quotient_bits < 64 || work(quotient_bits, b.bits()) <= MAX_WORK {
        return Ok(a.div_rem(b));
    }
    if b.bits() > quotient_bits + 64 {
        // The leading bits give the quotient, or one more.
        let dropped = b.bits() - quotient_bits - 64;
        let quotient = division(&(a >> dropped), &(b >> dropped), job)?.0;
        let multiple = product(&quotient, b, job)?;
        return Ok(if multiple > *a { (quotient - 1u8, a + b - multiple) } else { (quotient, a - multiple) });
    }
    let half = quotient_bits / 2;
    let (a_high, a_low) = split(a, half);
    let (high, rest) = division(&a_high, b, job)?;
    let (low, remainder) = division(&((rest << half) + a_low), b, job)?;
    Ok(((high << half) + low, remainder))
}
