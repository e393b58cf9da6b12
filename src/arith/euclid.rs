//! What follows from division with remainder, in any base ring.

use std::mem::{replace, swap};

use super::{Scalar, try_power, unlimited};
use crate::error::Result;
use crate::job::Job;

impl Scalar {
    /// The associate that is positive, or monic.
    pub(crate) fn normalized(&self) -> Self {
        match self.is_integer() {
            true if self.is_negative() => -self,
            true => self.clone(),
            false => self.exact_div(&self.unit_part()),
        }
    }

    #[inline]
    pub(crate) fn mul_mod(&self, other: &Self, modulus: &Self) -> Self {
        Self::ZERO.add_mul_mod(self, other, modulus)
    }

    /// The quotient, if the division leaves no remainder.
    #[inline]
    pub(crate) fn checked_div(&self, divisor: &Self) -> Option<Self> {
        if self.is_zero() || divisor.is_one() {
            return Some(self.clone());
        }
        let (quotient, remainder) = self.div_rem(divisor);
        remainder.is_zero().then_some(quotient)
    }

    #[inline(always)]
    pub(crate) fn checked_div_in(&self, divisor: &Self, job: &Job) -> Result<Option<Self>> {
        match (self.to_i64(), divisor.to_i64()) {
            (Some(word), Some(1)) => Ok(Some(word.into())),
            (Some(word), Some(divisor @ 2..)) => Ok((word % divisor == 0).then(|| (word / divisor).into())),
            _ => self.checked_div_slowly(divisor, job),
        }
    }

    fn checked_div_slowly(&self, divisor: &Self, job: &Job) -> Result<Option<Self>> {
        if self.is_zero() || divisor.is_one() {
            return Ok(Some(self.clone()));
        }
        let (quotient, remainder) = self.div_rem_in(divisor, job)?;
        Ok(remainder.is_zero().then_some(quotient))
    }

    #[inline]
    pub(crate) fn exact_div(&self, divisor: &Self) -> Self {
        self.checked_div(divisor).expect("the division is exact")
    }

    #[inline]
    pub(crate) fn exact_div_in(&self, divisor: &Self, job: &Job) -> Result<Self> {
        Ok(self.checked_div_in(divisor, job)?.expect("the division is exact"))
    }

    pub(crate) fn divides(&self, other: &Self) -> bool {
        other.is_zero() || other.modulo(self).is_zero()
    }

    /// The greatest common divisor, positive or monic.
    #[inline]
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        self.gcd_of_words(other).unwrap_or_else(|| unlimited(|job| self.gcd_in(other, job)))
    }

    pub(crate) fn gcd_in(&self, other: &Self, job: &Job) -> Result<Self> {
        if let Some(gcd) = self.gcd_of_words(other) {
            return Ok(gcd);
        }
        if other.is_zero() {
            return Ok(self.normalized());
        }
        let mut pair = [other.normalized(), self.modulo_in(other, job)?];
        while !pair[1].is_zero() {
            if let Some(gcd) = pair[0].gcd_of_words(&pair[1]) {
                return Ok(gcd);
            }
            advance(&mut pair, None, job)?;
        }
        Ok(pair[0].normalized())
    }

    /// The largest positive or monic divisor of this nonzero element that is coprime to another.
    pub(crate) fn coprime_part(&self, other: &Self) -> Self {
        let mut rest = self.normalized();
        loop {
            let common = rest.gcd(other);
            if common.is_one() {
                return rest;
            }
            rest = rest.exact_div(&common);
        }
    }

    /// The least common multiple of two nonzero elements.
    pub(crate) fn lcm(&self, other: &Self) -> Self {
        unlimited(|job| self.lcm_in(other, job))
    }

    pub(crate) fn lcm_in(&self, other: &Self, job: &Job) -> Result<Self> {
        Ok(self.exact_div_in(&self.gcd_in(other, job)?, job)?.mul_in(other, job)?.normalized())
    }

    /// (g, s, t) with g = s·self + t·other the normalised gcd, and the cofactors that Euclid's algorithm gives.
    /// The two are not both zero.
    pub(crate) fn xgcd_in(&self, other: &Self, job: &Job) -> Result<(Self, Self, Self)> {
        if let Some([gcd, s, t]) = self.to_i64().zip(other.to_i64()).and_then(|(a, b)| xgcd_of_words(a, b)) {
            return Ok((gcd.into(), s.into(), t.into()));
        }
        let (gcd, s) = self.gcd_with_cofactor(other, job)?;
        let t = if other.is_zero() { Self::ZERO } else { (&gcd - &s.mul_in(self, job)?).exact_div_in(other, job)? };
        Ok((gcd, s, t))
    }

    /// (g, s) of [`Scalar::xgcd_in`].
    fn gcd_with_cofactor(&self, other: &Self, job: &Job) -> Result<(Self, Self)> {
        let one = if self.is_zero() { other.one_like() } else { self.one_like() };
        let mut pair = [self.clone(), other.clone()];
        let mut cofactors = [one, Self::ZERO];
        while !pair[1].is_zero() {
            advance(&mut pair, Some(&mut cofactors), job)?;
        }
        let unit = pair[0].unit_part();
        Ok((pair[0].exact_div(&unit), cofactors[0].exact_div(&unit)))
    }

    pub(crate) fn inverse_mod(&self, modulus: &Self) -> Option<Self> {
        unlimited(|job| self.inverse_mod_in(modulus, job))
    }

    pub(crate) fn inverse_mod_in(&self, modulus: &Self, job: &Job) -> Result<Option<Self>> {
        let (gcd, inverse) = self.gcd_with_cofactor(modulus, job)?;
        Ok(gcd.is_one().then(|| inverse.modulo(modulus)))
    }

    pub(crate) fn pow(&self, exponent: u64) -> Self {
        unlimited(|job| self.pow_in(exponent, job))
    }

    pub(crate) fn pow_in(&self, exponent: u64, job: &Job) -> Result<Self> {
        let word = self.to_i64().zip(u32::try_from(exponent).ok()).and_then(|(base, k)| base.checked_pow(k));
        if let Some(word) = word {
            return Ok(word.into());
        }
        Ok(try_power(self, exponent, |a, b| a.mul_in(b, job))?.unwrap_or_else(|| self.one_like()))
    }

    /// (v, self / factor^v) with v as large as can be. `self` is not zero, `factor` not a unit.
    pub(crate) fn remove(&self, factor: &Self) -> (u32, Self) {
        unlimited(|job| self.remove_in(factor, job))
    }

    pub(crate) fn remove_in(&self, factor: &Self, job: &Job) -> Result<(u32, Self)> {
        if let (Some(mut word @ (..=-1 | 1..)), Some(factor @ 2..)) = (self.to_i64(), factor.to_i64()) {
            let mut count = 0;
            while word % factor == 0 {
                word /= factor;
                count += 1;
            }
            return Ok((count, word.into()));
        }
        let Some(rest) = self.checked_div_in(factor, job)? else { return Ok((0, self.clone())) };
        let (further, rest) = if rest.bits() < 2 * factor.bits() {
            let (count, rest) = rest.remove_in(factor, job)?;
            (u64::from(count), rest)
        } else {
            let (pairs, rest) = rest.remove_in(&factor.mul_in(factor, job)?, job)?;
            let last = rest.checked_div_in(factor, job)?;
            (2 * u64::from(pairs) + u64::from(last.is_some()), last.unwrap_or(rest))
        };
        Ok((u32::try_from(further + 1).expect("an exponent is below 2^32"), rest))
    }

    pub(crate) fn valuation(&self, prime: &Self) -> u32 {
        self.remove(prime).0
    }
}

/// The gcd of `start` and all the `values`.
pub(crate) fn content<'a>(start: &Scalar, values: impl IntoIterator<Item = &'a Scalar>) -> Scalar {
    unlimited(|job| content_in(start, values, job))
}

pub(crate) fn content_in<'a>(
    start: &Scalar,
    values: impl IntoIterator<Item = &'a Scalar>,
    job: &Job,
) -> Result<Scalar> {
    let mut gcd = start.normalized();
    for value in values {
        if gcd.is_one() {
            break;
        }
        if !value.is_zero() {
            gcd = value.gcd_in(&gcd, job)?;
        }
    }
    Ok(gcd)
}

/// [g, s, t] for two words below 2^62. No cofactor passes the larger of them, and no product twice that.
pub(crate) fn xgcd_of_words(a: i64, b: i64) -> Option<[i64; 3]> {
    if (a.unsigned_abs() | b.unsigned_abs()) >> 62 != 0 {
        return None;
    }
    let mut previous = [a, 1, 0];
    let mut current = [b, 0, 1];
    while current[0] != 0 {
        let quotient = previous[0].div_euclid(current[0]);
        let next = [0, 1, 2].map(|i| previous[i] - quotient * current[i]);
        previous = replace(&mut current, next);
    }
    Some(previous.map(|entry| if previous[0] < 0 { -entry } else { entry }))
}

/// Moves two consecutive remainders of Euclid's algorithm, and their cofactors, on by one step or by several.
fn advance(pair: &mut [Scalar; 2], cofactors: Option<&mut [Scalar; 2]>, job: &Job) -> Result<()> {
    if let Some(steps) = leading_steps(pair) {
        for old in [Some(pair), cofactors].into_iter().flatten() {
            let combine = |[u, v]: [i64; 2]| {
                let mut sum = old[0].mul_in(&u.into(), job)?;
                sum.add_mul(&old[1], &v.into());
                Ok(sum)
            };
            let new: [Result<Scalar>; 2] = steps.map(combine);
            let [first, second] = new;
            *old = [first?, second?];
        }
        return Ok(());
    }
    let (quotient, remainder) = pair[0].div_rem_in(&pair[1], job)?;
    pair[0] = replace(&mut pair[1], remainder);
    if let Some([previous, current]) = cofactors {
        previous.add_mul_in(&-&quotient, current, job)?;
        swap(previous, current);
    }
    Ok(())
}

/// The matrix of the steps that the leading bits of two integers a ≥ b > 0 determine, if there are any (Lehmer).
fn leading_steps([a, b]: &[Scalar; 2]) -> Option<[[i64; 2]; 2]> {
    if !a.is_integer() || b.is_negative() || a < b {
        return None;
    }
    let dropped = a.bits().saturating_sub(128);
    let mut remainders = [a.bits_from(dropped), b.bits_from(dropped)];
    // The absolute values of the cofactors, whose signs alternate. None passes the leading bits of a.
    let mut previous = [1u128, 0];
    let mut current = [0u128, 1];
    let mut count = 0;
    while remainders[1] != 0 {
        let quotient = remainders[0] / remainders[1];
        let remainder = remainders[0] - quotient * remainders[1];
        let next = [0, 1].map(|i| previous[i] + quotient * current[i]);
        if next[1] >> 62 != 0 {
            break;
        }
        // Collins's condition says that the bits left out cannot change the quotient.
        if dropped > 0 && (remainder < next[1] || remainders[1] - remainder < next[1] + current[1]) {
            break;
        }
        remainders = [remainders[1], remainder];
        previous = replace(&mut current, next);
        count += 1;
    }
    let sign = if count % 2 == 0 { 1 } else { -1 };
    let signed = |[u, v]: [u128; 2], sign: i64| [sign * u as i64, -sign * v as i64];
    (count > 0).then(|| [signed(previous, sign), signed(current, -sign)])
}
