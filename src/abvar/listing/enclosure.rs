//! The admissible constant terms of a polynomial with small coefficients, in machine words.
//!
//! Let Q have degree k, no constant term, and an admissible derivative. Then Q + c is admissible exactly if its signs
//! alternate at -2√q, at the k - 1 critical points, and at 2√q. So each value of Q at one of these points bounds c,
//! from below and from above in turn. Floating point guesses the critical points. Integers then prove that the guesses
//! are close, and enclose the values. Sturm's theorem decides for an integer that the enclosures leave in doubt.

use std::ops::Range;

use smallvec::SmallVec;

use super::critical_points;
use crate::abvar::weil::FieldSize;
use crate::arith::Scalar;

/// Points and values are integer multiples of the *unit* 2^-FRACTION_BITS.
const FRACTION_BITS: u32 = 40;

/// A guess must be within so many units of a critical point. Its square is 1/16 of a unit.
const TOLERANCE: i64 = 1 << 18;

/// The largest radius R. Points are then below 2^57 units.
const MAX_RADIUS: i64 = 1 << 16;

/// The largest k·Σ|c_j|·R^j. Horner's rule on Q or Q' then stays below 2^(46 + 2·FRACTION_BITS) = 2^126.
const MAX_SIZE: i64 = 1 << 46;

type Words = SmallVec<[i64; 16]>;

#[derive(Clone, Debug)]
pub(super) struct Encloser {
    /// 2√q in units, rounded down.
    end: i64,
    /// An integer R above 2√q. No point is further from 0.
    radius: i64,
    /// For each degree, the guessed critical points of the last polynomial. They separate those of the next degree.
    guesses: Vec<Vec<f64>>,
}

impl Encloser {
    /// For degrees up to g. There is none if q is too large.
    pub(super) fn new(field: &FieldSize, g: usize) -> Option<Self> {
        let q = field.q.to_i64().filter(|q| *q < MAX_RADIUS * MAX_RADIUS / 4)?;
        let end = i64::try_from((i128::from(4 * q) << (2 * FRACTION_BITS)).isqrt()).ok()?;
        let radius = (end >> FRACTION_BITS) + 1;
        Some(Self { end, radius, guesses: vec![Vec::new(); g + 1] })
    }

    /// The constant terms that make the polynomial admissible, unless it is too large or a guess fails. Its derivative
    /// is, up to a factor and with its constant term, the last polynomial of that degree that this was asked about.
    /// The exact test `fits` decides for a constant that is near the boundary, or on it.
    pub(super) fn constant_terms(
        &mut self,
        polynomial: &mut [Scalar],
        fits: impl Fn(&[Scalar]) -> bool,
    ) -> Option<Range<Scalar>> {
        let words: Words = polynomial.iter().map(Scalar::to_i64).collect::<Option<_>>()?;
        let k = words.len() - 1;
        let (lower_degrees, rest) = self.guesses.split_at_mut(k);
        critical_points::guess(&words, &lower_degrees[k - 1], from_units(self.end), &mut rest[0]);

        let error = self.error_bound(&words)?;
        let points = self.proved_points(&words)?;
        // From the right, Q + c must be positive, negative, positive, ...
        let mut above = i128::MIN;
        let mut below = i128::MAX;
        for (i, point) in points.iter().rev().enumerate() {
            let bound = -value_at(&words, *point);
            if i % 2 == 0 {
                above = above.max(bound);
            } else {
                below = below.min(bound);
            }
        }
        // The integers that may be admissible. As the error is below 1/2, only the outer two can be in doubt.
        let mut first = floor(above - error) + 1;
        let mut last = -floor(-below - error) - 1;
        let mut is_admissible = |constant: i64| {
            let in_units = i128::from(constant) << FRACTION_BITS;
            polynomial[0] = constant.into();
            (above + error < in_units && in_units < below - error) || fits(polynomial)
        };
        if first <= last && !is_admissible(first) {
            first += 1;
        }
        if first <= last && !is_admissible(last) {
            last -= 1;
        }
        Some(Scalar::from(first)..Scalar::from(last + 1))
    }

    /// By how many units [`value_at`] a proved point can differ from the value at the true one. There is no bound if
    /// the numbers are too large, or if it is not below 1/2.
    ///
    /// With B = Σ|c_j|·R^j, rounding costs at most k·R^(k-1) <= k·B/R units. An end is off by one unit, which costs
    /// |Q'| <= k·B/R units. At a critical point Taylor's theorem gives |Q''|·TOLERANCE²/2 <= k²·B/R units.
    fn error_bound(&self, polynomial: &[i64]) -> Option<i128> {
        let k = polynomial.len() as i64 - 1;
        let add_term = |sum: i64, c: &i64| sum.checked_mul(self.radius)?.checked_add(c.checked_abs()?);
        let b_over_r = polynomial[1..].iter().rev().try_fold(0, add_term)?;
        b_over_r.checked_mul(k * self.radius).filter(|size| *size <= MAX_SIZE)?;
        Some(i128::from((k + k * k) * b_over_r)).filter(|error| *error < 1 << (FRACTION_BITS - 1))
    }

    /// The two ends and the critical points, ascending and in units, if each guess is within the tolerance of one.
    ///
    /// Q' has only k - 1 roots, so k - 1 disjoint intervals in which it changes its sign hold one each.
    fn proved_points(&self, polynomial: &[i64]) -> Option<Words> {
        let k = polynomial.len() - 1;
        let slope: Words = (1..).zip(&polynomial[1..]).map(|(exponent, c)| exponent * c).collect();
        let rounding = i128::from(k as i64 * self.radius.pow(k as u32 - 1));
        let mut points = Words::from_slice(&[-self.end]);
        for guess in &self.guesses[k] {
            let point = to_units(*guess).clamp(-self.end, self.end);
            if point - points[points.len() - 1] <= 2 * TOLERANCE || self.end - point <= TOLERANCE {
                return None;
            }
            let before = value_at(&slope, point - TOLERANCE);
            let after = value_at(&slope, point + TOLERANCE);
            if before.min(after) >= -rounding || before.max(after) <= rounding {
                return None;
            }
            points.push(point);
        }
        points.push(self.end);
        Some(points)
    }
}

/// Horner's rule in units. Each step rounds by less than one.
fn value_at(polynomial: &[i64], point: i64) -> i128 {
    // MAX_SIZE bounds the product.
    let step =
        |value: i128, c: &i64| (value.wrapping_mul(point.into()) >> FRACTION_BITS) + (i128::from(*c) << FRACTION_BITS);
    polynomial.iter().rev().fold(0, step)
}

/// The integer part of a value, which MAX_SIZE bounds.
fn floor(units: i128) -> i64 {
    (units >> FRACTION_BITS) as i64
}

fn to_units(point: f64) -> i64 {
    (point * (1u64 << FRACTION_BITS) as f64) as i64
}

fn from_units(point: i64) -> f64 {
    point as f64 / (1u64 << FRACTION_BITS) as f64
}
