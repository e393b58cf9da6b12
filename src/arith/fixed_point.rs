//! Logarithms and exponentials of real numbers, to any number of binary places.

use std::f64::consts::LN_2;

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, ToPrimitive, Zero};

/// Series are summed with so many more places than their result has, which absorb the rounding of each term.
const GUARD: u64 = 32;

/// Real numbers as integers that count units of 2^-places.
#[derive(Debug)]
pub(crate) struct FixedPoint {
    places: u64,
    /// log 2, with twice [`GUARD`] more places.
    log_of_two: BigInt,
}

impl FixedPoint {
    /// There are at least 64 places.
    pub(crate) fn new(places: u64) -> Self {
        debug_assert!(places >= 64);
        // log 2 = 2·atanh(1/3) is the sum of 2/(k·3^k) over the odd k.
        let mut power = (BigUint::from(2u8) << (places + 3 * GUARD)) / 3u8;
        let mut sum = BigUint::ZERO;
        let mut k = 1u64;
        while !power.is_zero() {
            sum += &power / k;
            power /= 9u8;
            k += 2;
        }
        Self { places, log_of_two: (sum >> GUARD).into() }
    }

    pub(crate) fn places(&self) -> u64 {
        self.places
    }

    /// The number, with an error of 2^-64 and that of rounding.
    pub(crate) fn to_f64(&self, x: &BigInt) -> f64 {
        let leading = (x >> (self.places - 64)).to_f64().expect("every integer has a nearest float");
        leading * 0.5f64.powi(64)
    }

    /// log(value·2^shift) for a positive value, with an error below 2 units.
    pub(crate) fn log(&self, value: &BigUint, shift: i64) -> BigInt {
        let working = self.places + GUARD;
        // The value is a power of 2 times a mantissa from 1 to below 2.
        let length = value.bits() as i64 - 1;
        let mantissa = shifted(value, working as i64 - length);

        // Floating point gives most of the logarithm. The guess is too low, so that mantissa·exp(-guess) is 1 + ε.
        let leading = (&mantissa >> (working - 52)).to_f64().expect("it has 53 bits") * 0.5f64.powi(52);
        let guess = BigInt::from((leading.ln() * 2f64.powi(44)) as i64 - 2) << (working - 44);
        let correction = self.exp(&-(&guess >> GUARD), working as i64);
        let epsilon = ((mantissa * correction) >> working) - (BigUint::one() << working);

        let mut sum = guess + ((&self.log_of_two * (length + shift)) >> GUARD);
        let mut power = epsilon.clone();
        for k in 1u64.. {
            let term = BigInt::from(&power / k);
            sum = if k % 2 == 1 { sum + term } else { sum - term };
            power = (power * &epsilon) >> working;
            if power.is_zero() {
                break;
            }
        }
        sum >> GUARD
    }

    /// exp(x)·2^shift as an integer, with an error below 2. It has at most [`GUARD`] more bits than there are places.
    pub(crate) fn exp(&self, x: &BigInt, shift: i64) -> BigUint {
        // x = k·log 2 + r, where 0 ≤ r < 2·log 2.
        let k = (self.to_f64(x) / LN_2 - 0.5).floor() as i64;
        let r = (x << (2 * GUARD)) - &self.log_of_two * k;
        debug_assert!(!r.is_negative());
        let Ok(length) = u64::try_from(k + shift + 2) else { return BigUint::ZERO };

        // The series converges quickly for r/2^halvings, and each squaring doubles the error.
        let halvings = length.isqrt() * 3 / 4 + 1;
        let working = length + halvings + GUARD / 2;
        let small = shifted(r.magnitude(), working as i64 - (self.places + 2 * GUARD + halvings) as i64);
        let mut sum = (BigUint::one() << working) + &small;
        let mut term = small.clone();
        for k in 2u64.. {
            term = ((&term * &small) >> working) / k;
            if term.is_zero() {
                break;
            }
            sum += &term;
        }
        for _ in 0..halvings {
            sum = (&sum * &sum) >> working;
        }
        sum >> (working + 2 - length)
    }
}

/// value·2^shift, rounded down.
fn shifted(value: &BigUint, shift: i64) -> BigUint {
    if shift >= 0 { value << shift } else { value >> -shift }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn logarithms_turn_products_into_sums_and_exponentials_undo_them() {
        let mut rng = fastrand::Rng::with_seed(1);
        for places in [64, 200, 1000] {
            let (coarse, fine) = (FixedPoint::new(places), FixedPoint::new(2 * places));
            assert!((coarse.to_f64(&coarse.log(&10u8.into(), 0)) - 10f64.ln()).abs() < 1e-15);
            for _ in 0..100 {
                let [a, b] = [(); 2].map(|()| BigUint::from((rng.u64(..) >> rng.u32(8..64)) + 1));
                let shift = rng.i64(-500..500);
                let log = coarse.log(&a, shift);
                assert!((&log - (fine.log(&a, shift) >> places)).abs() <= 2.into());
                assert!((&log + coarse.log(&b, 0) - coarse.log(&(&a * &b), shift)).abs() <= 6.into());

                let scale = (places - 2 - a.bits()) as i64;
                let error = BigInt::from(coarse.exp(&log, scale - shift)) - BigInt::from(&a << scale);
                assert!(error.abs() <= 3.into());
            }
        }
    }
}
