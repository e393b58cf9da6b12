//! Complex numbers with a proved bound for their error, in fixed point.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::Scalar;

/// A disc that holds a complex number. Its centre and its radius count units of 2^-bits.
///
/// The operands of one operation have the same number of bits.
#[derive(Clone, Debug)]
pub(crate) struct Ball {
    pub(crate) re: BigInt,
    pub(crate) im: BigInt,
    pub(crate) radius: BigInt,
    bits: u64,
}

impl Ball {
    /// The number (re + i·im)/2^bits itself.
    pub(crate) fn exact(re: BigInt, im: BigInt, bits: u64) -> Self {
        Self { re, im, radius: BigInt::ZERO, bits }
    }

    pub(crate) fn integer(value: &Scalar, bits: u64) -> Self {
        Self::exact(value.integer() << bits, BigInt::ZERO, bits)
    }

    pub(crate) fn bits(&self) -> u64 {
        self.bits
    }

    pub(crate) fn conjugate(&self) -> Self {
        Self { im: -&self.im, ..self.clone() }
    }

    pub(crate) fn add(&self, other: &Self) -> Self {
        let radius = &self.radius + &other.radius;
        Self { re: &self.re + &other.re, im: &self.im + &other.im, radius, bits: self.bits }
    }

    pub(crate) fn sub(&self, other: &Self) -> Self {
        let radius = &self.radius + &other.radius;
        Self { re: &self.re - &other.re, im: &self.im - &other.im, radius, bits: self.bits }
    }

    pub(crate) fn mul(&self, other: &Self) -> Self {
        debug_assert_eq!(self.bits, other.bits);
        let re = &self.re * &other.re - &self.im * &other.im;
        let im = &self.re * &other.im + &self.im * &other.re;
        let spread = self.upper_bound() * &other.radius + other.upper_bound() * &self.radius;
        // Each of the three shifts loses less than one unit.
        Self { re: re >> self.bits, im: im >> self.bits, radius: (spread >> self.bits) + 3u8, bits: self.bits }
    }

    pub(crate) fn scaled(&self, factor: &Scalar) -> Self {
        let factor = factor.integer();
        Self { re: &self.re * &factor, im: &self.im * &factor, radius: &self.radius * factor.abs(), bits: self.bits }
    }

    /// The quotient by a positive integer.
    pub(crate) fn divided(&self, divisor: &Scalar) -> Self {
        if divisor.is_one() {
            return self.clone();
        }
        let divisor = divisor.integer();
        Self { re: &self.re / &divisor, im: &self.im / &divisor, radius: &self.radius / divisor + 3u8, bits: self.bits }
    }

    /// `None` if the number may be zero.
    pub(crate) fn inverse(&self) -> Option<Self> {
        let least = self.lower_bound()?;
        let norm = &self.re * &self.re + &self.im * &self.im;
        let shift = 2 * self.bits;
        // |1/z - 1/c| = |z - c|/(|z|·|c|).
        let radius = (&self.radius << shift) / (&least * &least) + 3u8;
        Some(Self { re: (&self.re << shift) / &norm, im: (-&self.im << shift) / norm, radius, bits: self.bits })
    }

    /// The value of an integer polynomial, whose constant term comes first.
    pub(crate) fn value_of(&self, polynomial: &[Scalar]) -> Self {
        let mut terms = polynomial.iter().rev().map(|coefficient| Self::integer(coefficient, self.bits));
        let leading = terms.next().unwrap_or_else(|| Self::integer(&Scalar::ZERO, self.bits));
        terms.fold(leading, |value, term| value.mul(self).add(&term))
    }

    /// The sum of some balls, at least one, with integer coefficients.
    pub(crate) fn combination(balls: &[Self], coefficients: &[Scalar]) -> Self {
        let coefficients: Vec<BigInt> = coefficients.iter().map(Scalar::integer).collect();
        let sum = |part: fn(&Self) -> &BigInt| {
            let terms = balls.iter().map(part).zip(&coefficients).filter(|term| !term.0.is_zero());
            terms.fold(BigInt::ZERO, |sum, (part, coefficient)| sum + part * coefficient)
        };
        let widest = balls.iter().map(|ball| &ball.radius).max().expect("there is a ball");
        let longest = coefficients.iter().map(BigInt::bits).max().unwrap_or(0);
        let radius = (widest * balls.len()) << longest;
        Self { re: sum(|ball| &ball.re), im: sum(|ball| &ball.im), radius, bits: balls[0].bits }
    }

    /// The absolute value is at most so many units.
    pub(crate) fn upper_bound(&self) -> BigInt {
        self.re.abs() + self.im.abs() + &self.radius
    }

    /// It is at least so many, unless the number may be zero.
    pub(crate) fn lower_bound(&self) -> Option<BigInt> {
        Some(self.re.abs().max(self.im.abs()) - &self.radius).filter(BigInt::is_positive)
    }

    pub(crate) fn may_be_zero(&self) -> bool {
        self.lower_bound().is_none()
    }

    /// Whether the error is below 2^-places.
    pub(crate) fn is_accurate_to(&self, places: u64) -> bool {
        self.radius.bits() + places <= self.bits
    }

    /// The real and the imaginary part in units of 2^-places, rounded. There must be more bits than places.
    pub(crate) fn rounded(&self, places: u64) -> [BigInt; 2] {
        let dropped = self.bits - places;
        [&self.re, &self.im].map(|part| (part + (BigInt::one() << (dropped - 1))) >> dropped)
    }

    /// The one integer that a number with an error below 1/4 may be.
    pub(crate) fn only_integer(&self) -> Option<Scalar> {
        debug_assert!(self.is_accurate_to(2));
        let [re, im] = self.rounded(0);
        let nearest = Scalar::from(re);
        (im.is_zero() && self.sub(&Self::integer(&nearest, self.bits)).may_be_zero()).then_some(nearest)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_coarse_ball_holds_what_a_fine_one_finds() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let polynomial: Vec<Scalar> = (0..rng.usize(1..7)).map(|_| rng.i64(-99..100).into()).collect();
            let parts = [(); 2].map(|()| BigInt::from(rng.i64(-900..900)));
            let divisor = Scalar::from(rng.i64(1..50));
            let [Some(coarse), Some(fine)] = [12, 300].map(|bits| {
                let point = Ball::exact(&parts[0] << bits, &parts[1] << bits, bits).divided(&97.into());
                let value = point.value_of(&polynomial).divided(&divisor);
                Some(value.inverse()?.mul(&point.conjugate()).scaled(&(-3).into()).sub(&value))
            }) else {
                continue;
            };
            let [re, im] = [(coarse.re << 288u32) - fine.re, (coarse.im << 288u32) - fine.im];
            assert!(&re * &re + &im * &im <= (coarse.radius << 288u32).pow(2));
        }
    }
}
