//! Lenstra's elliptic curve method, for the factors of up to about 20 digits of a number of a few words.
//!
//! A curve finds the prime p if its number of points modulo p has no prime factor above a bound, but for one that is
//! somewhat larger. Points are (X : Z) on the curves By² = x³ + Ax² + x of P. L. Montgomery, Speeding the Pollard and
//! elliptic curve methods of factorization, Math. Comp. 48 (1987). The sequence of curves is fixed.

mod montgomery;

use num_bigint::BigUint;
use num_integer::Integer;
use num_prime::nt_funcs::primes;
use num_traits::One;

use super::Scalar;
use super::primes::{is_prime, perfect_power};
use crate::error::Result;
use crate::job::Job;
use montgomery::{Modulus, Residue, words_for};

/// The second stage goes up to this multiple of the bound of the first, and then costs about half as much.
const SECOND_STAGE: u64 = 40;

/// The stride of the second stage. Few residues are prime to it.
const STRIDE: u64 = 2 * 3 * 5 * 7;

/// A longer number gets no curves.
const MOST_WORDS: usize = 6;

/// What the curves have made of a number.
pub(crate) struct Split {
    /// Primes, and products of a few small ones.
    pub(crate) found: Vec<BigUint>,
    /// 1, or the composite cofactor.
    pub(crate) rest: BigUint,
}

/// Splits factors off a positive number, until the rest is a prime or a power, or the bounds of the curves add up to
/// more than the `effort` for that rest. A unit of effort takes about 0.3 µs.
pub(crate) fn split_by_curves(number: &BigUint, effort: impl Fn(&BigUint) -> u64, job: &Job) -> Result<Split> {
    let twos = number.trailing_zeros().unwrap_or(0);
    let mut split = Split { found: vec![BigUint::one() << twos], rest: number >> twos };
    split.found.retain(|power| !power.is_one());
    let mut curves = Sequence { sigma: 6, spent: 0 };
    while !split.rest.is_one() && words_for(&split.rest) <= MOST_WORDS as u64 {
        let rest = Scalar::from(split.rest.clone());
        let divisor = if is_prime(&rest, job)? {
            Some(split.rest.clone())
        } else if perfect_power(&rest, 8, job)?.is_some() {
            None
        } else {
            curves.find_divisor(&split.rest, effort(&split.rest), job)?
        };
        let Some(divisor) = divisor else { break };
        split.rest /= &divisor;
        split.found.push(divisor);
    }
    Ok(split)
}

/// A place in the sequence of curves. Those that failed for a number would fail for its cofactors too.
struct Sequence {
    sigma: u64,
    /// The sum of the bounds so far.
    spent: u64,
}

impl Sequence {
    fn find_divisor(&mut self, n: &BigUint, effort: u64, job: &Job) -> Result<Option<BigUint>> {
        let search = match words_for(n) {
            ..=2 => Curve::<2>::search,
            3 => Curve::<3>::search,
            4 => Curve::<4>::search,
            _ => Curve::<MOST_WORDS>::search,
        };
        while self.spent < effort {
            job.check()?;
            // The longer no factor has shown, the larger the least one is likely to be.
            let bound = 100 + 8 * self.spent.isqrt();
            let divisor = search(n, self.sigma, bound);
            self.spent += bound;
            self.sigma += 1;
            if !divisor.is_one() && divisor != *n {
                return Ok(Some(divisor));
            }
        }
        Ok(None)
    }
}

#[derive(Clone, Copy)]
struct Point<const N: usize> {
    x: Residue<N>,
    z: Residue<N>,
}

struct Curve<'a, const N: usize> {
    ring: Modulus<'a, N>,
    /// (A + 2)/4 as a fraction.
    numerator: Residue<N>,
    denominator: Residue<N>,
}

impl<'a, const N: usize> Curve<'a, N> {
    /// The divisor of n that one curve shows. It may be 1 or n.
    fn search(n: &'a BigUint, sigma: u64, bound: u64) -> BigUint {
        let (curve, start) = Self::suyama(n, sigma);
        let point = curve.first_stage(start, bound);
        let divisor = curve.divisor(&point.z);
        if divisor.is_one() { curve.divisor(&curve.second_stage(&point, SECOND_STAGE * bound)) } else { divisor }
    }

    /// Suyama's curve for σ > 5, whose number of points is a multiple of 12, and a point on it.
    fn suyama(n: &'a BigUint, sigma: u64) -> (Self, Point<N>) {
        let ring = Modulus::new(n);
        let (u, v) = (BigUint::from(sigma * sigma - 5), BigUint::from(4 * sigma));
        let numerator = ring.sub(&[0; N], &ring.residue(&((&u - &v).pow(3) * (3u8 * &u + &v))));
        let denominator = ring.residue(&(16u8 * u.pow(3) * &v));
        let point = Point { x: ring.residue(&u.pow(3)), z: ring.residue(&v.pow(3)) };
        (Self { ring, numerator, denominator }, point)
    }

    fn divisor(&self, residue: &Residue<N>) -> BigUint {
        self.ring.associate(residue).gcd(self.ring.value)
    }

    fn double(&self, p: &Point<N>) -> Point<N> {
        let ring = &self.ring;
        let (sum, difference) = (ring.add(&p.x, &p.z), ring.sub(&p.x, &p.z));
        let (sum_squared, difference_squared) = (ring.mul(&sum, &sum), ring.mul(&difference, &difference));
        let four_xz = ring.sub(&sum_squared, &difference_squared);
        let scaled = ring.mul(&difference_squared, &self.denominator);
        let factor = ring.add(&scaled, &ring.mul(&four_xz, &self.numerator));
        Point { x: ring.mul(&sum_squared, &scaled), z: ring.mul(&four_xz, &factor) }
    }

    /// P + Q, given P - Q.
    fn add(&self, p: &Point<N>, q: &Point<N>, apart: &Point<N>) -> Point<N> {
        let ring = &self.ring;
        let first = ring.mul(&ring.sub(&p.x, &p.z), &ring.add(&q.x, &q.z));
        let second = ring.mul(&ring.add(&p.x, &p.z), &ring.sub(&q.x, &q.z));
        let (sum, difference) = (ring.add(&first, &second), ring.sub(&first, &second));
        Point {
            x: ring.mul(&apart.z, &ring.mul(&sum, &sum)),
            z: ring.mul(&apart.x, &ring.mul(&difference, &difference)),
        }
    }

    /// k·P for k > 0, by a ladder of two multiples that differ by P.
    fn multiple(&self, p: &Point<N>, k: u64) -> Point<N> {
        let mut ladder = [*p, self.double(p)];
        for position in (0..k.ilog2()).rev() {
            let bit = (k >> position & 1) as usize;
            ladder[1 - bit] = self.add(&ladder[0], &ladder[1], p);
            ladder[bit] = self.double(&ladder[bit]);
        }
        ladder[0]
    }

    /// The multiple by all prime powers up to the bound.
    fn first_stage(&self, start: Point<N>, bound: u64) -> Point<N> {
        primes(bound).iter().fold(start, |point, prime| self.multiple(&point, prime.pow(bound.ilog(*prime))))
    }

    /// A residue that vanishes modulo p if the order of P is a prime from half the stride up to the bound. That
    /// prime is i·stride ± j, so the giant step i·stride·P and the baby step j·P have the same x.
    fn second_stage(&self, p: &Point<N>, bound: u64) -> Residue<N> {
        let ring = &self.ring;
        let twice = self.double(p);
        let mut babies = Vec::new();
        let (mut before, mut baby) = (*p, *p);
        for j in (1..STRIDE / 2).step_by(2) {
            if j.gcd(&STRIDE) == 1 {
                babies.push((baby, ring.mul(&baby.x, &baby.z)));
            }
            (before, baby) = (baby, self.add(&baby, &twice, &before));
        }
        let stride = self.double(&baby);
        let (mut giant, mut next) = (stride, self.double(&stride));
        let mut product = p.z;
        for _ in 0..bound / STRIDE {
            let giant_xz = ring.mul(&giant.x, &giant.z);
            for (baby, baby_xz) in &babies {
                // X·z - x·Z = (X - x)(Z + z) - X·Z + x·z.
                let mixed = ring.mul(&ring.sub(&giant.x, &baby.x), &ring.add(&giant.z, &baby.z));
                product = ring.mul(&product, &ring.add(&ring.sub(&mixed, &giant_xz), baby_xz));
            }
            (giant, next) = (next, self.add(&next, &stride, &giant));
        }
        product
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::no_limits;

    #[test]
    fn each_stage_finds_the_points_whose_order_it_covers() {
        let prime = BigUint::from(20_011u32);
        let mut found = [0, 0];
        for sigma in 6..40 {
            let (curve, start) = Curve::<2>::suyama(&prime, sigma);
            let point = curve.first_stage(start, 50);
            // The number of points is a multiple of 12, and Hasse's bound is 20,295.
            let order = (1..1700)
                .filter(|k| *k == 1 || num_prime::nt_funcs::is_prime64(*k))
                .find(|k| curve.multiple(&point, *k).z == [0; 2]);
            match order {
                Some(1) => found[0] += 1,
                Some(105..) => {
                    assert_eq!(curve.second_stage(&point, 1900), [0; 2]);
                    assert_ne!(curve.second_stage(&point, 0), [0; 2]);
                    found[1] += 1;
                }
                _ => {}
            }
        }
        assert!(found[0] > 5 && found[1] > 5, "{found:?}");
    }

    #[test]
    fn small_factors_are_split_off_at_each_length() {
        let mersenne = |exponent: u32| (BigUint::from(1u8) << exponent) - 1u8;
        let small = [mersenne(31), 1_000_000_007u32.into()];
        for cofactor in [mersenne(61), mersenne(127), mersenne(61) * mersenne(107), mersenne(127) * mersenne(107)] {
            let number = &cofactor * &small[0] * &small[1];
            let Split { found: mut factors, rest } = split_by_curves(&number, |_| 10_000, no_limits()).unwrap();
            assert_eq!(rest.is_one(), cofactor.bits() <= 127);
            factors.extend([rest].into_iter().filter(|rest| !rest.is_one()));
            factors.sort();
            assert_eq!(factors, [small[1].clone(), small[0].clone(), cofactor]);
        }
    }
}
