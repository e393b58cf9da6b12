//! What follows from division with remainder, in any base ring.

use super::Scalar;

impl Scalar {
    /// The associate that is positive, or monic.
    pub(crate) fn normalized(&self) -> Self {
        if self.is_zero() { Self::ZERO } else { self.exact_div(&self.unit_part()) }
    }

    #[inline]
    pub(crate) fn modulo(&self, modulus: &Self) -> Self {
        self.div_rem(modulus).1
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

    #[inline]
    pub(crate) fn exact_div(&self, divisor: &Self) -> Self {
        self.checked_div(divisor).expect("the division is exact")
    }

    pub(crate) fn divides(&self, other: &Self) -> bool {
        other.checked_div(self).is_some()
    }

    /// The least common multiple of two nonzero elements.
    pub(crate) fn lcm(&self, other: &Self) -> Self {
        (&self.exact_div(&self.gcd(other)) * other).normalized()
    }

    /// (g, s, t) with g = s·self + t·other the normalised gcd. They are not both zero.
    pub(crate) fn xgcd(&self, other: &Self) -> (Self, Self, Self) {
        let one = if self.is_zero() { other.one_like() } else { self.one_like() };
        let (mut a, mut b) = (self.clone(), other.clone());
        let (mut s, mut next) = (one, Self::ZERO);
        while !b.is_zero() {
            let (quotient, remainder) = a.div_rem(&b);
            s.sub_mul(&quotient, &next);
            (a, b, s, next) = (b, remainder, next, s);
        }
        let unit = a.unit_part();
        let (gcd, s) = (a.exact_div(&unit), s.exact_div(&unit));
        let t = if other.is_zero() { Self::ZERO } else { (&gcd - &(&s * self)).exact_div(other) };
        (gcd, s, t)
    }

    pub(crate) fn inverse_mod(&self, modulus: &Self) -> Option<Self> {
        let (gcd, inverse, _) = self.xgcd(modulus);
        gcd.is_one().then(|| inverse.modulo(modulus))
    }

    pub(crate) fn pow(&self, exponent: u64) -> Self {
        super::power(self, exponent, |a, b| a * b).unwrap_or_else(|| self.one_like())
    }

    /// (v, self / factor^v) with v as large as can be. `self` is not zero, `factor` not a unit.
    pub(crate) fn remove(&self, factor: &Self) -> (u32, Self) {
        let Some(rest) = self.checked_div(factor) else { return (0, self.clone()) };
        if rest.bits() < 2 * factor.bits() {
            let (count, rest) = rest.remove(factor);
            return (count + 1, rest);
        }
        let (pairs, rest) = rest.remove(&(factor * factor));
        match rest.checked_div(factor) {
            Some(rest) => (2 * pairs + 2, rest),
            None => (2 * pairs + 1, rest),
        }
    }

    pub(crate) fn valuation(&self, prime: &Self) -> u32 {
        self.remove(prime).0
    }
}

/// The gcd of `start` and all the `values`.
pub(crate) fn content<'a>(start: &Scalar, values: impl IntoIterator<Item = &'a Scalar>) -> Scalar {
    let mut gcd = start.normalized();
    for value in values {
        if gcd.is_one() {
            break;
        }
        if !value.is_zero() {
            gcd = value.gcd(&gcd);
        }
    }
    gcd
}
