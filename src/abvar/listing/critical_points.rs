//! Guesses at the critical points of a polynomial, in floating point. They decide nothing.

/// Newton's method converges quadratically, so after a step this short the error is far shorter.
const LAST_STEP: f64 = 1e-5;

/// Each step at worst halves the gap that holds the point.
const MOST_STEPS: usize = 60;

/// Fills `points` with the critical points, ascending. There is one between any two neighbours among `-end`, the
/// `inflections` and `end`, and the last is a minimum.
pub(super) fn guess(polynomial: &[i64], inflections: &[f64], end: f64, points: &mut Vec<f64>) {
    let count = polynomial.len() - 2;
    points.clear();
    points.extend((0..count).map(|i| {
        let left = i.checked_sub(1).and_then(|before| inflections.get(before)).map_or(-end, |point| *point);
        let right = inflections.get(i).map_or(end, |point| *point);
        between(polynomial, left, right, (count - i) % 2 == 1)
    }));
}

/// Newton's method, which falls back on bisection when it would leave the gap.
fn between(polynomial: &[i64], mut left: f64, mut right: f64, is_minimum: bool) -> f64 {
    let mut point = (left + right) / 2.0;
    for _ in 0..MOST_STEPS {
        let (slope, curvature) = derivatives_at(polynomial, point);
        if (slope > 0.0) == is_minimum {
            right = point;
        } else {
            left = point;
        }
        let step = slope / curvature;
        if step.abs() < LAST_STEP {
            return point - step;
        }
        point -= step;
        if !(left < point && point < right) {
            point = (left + right) / 2.0;
        }
    }
    point
}

/// The first and the second derivative, by Horner's rule.
fn derivatives_at(polynomial: &[i64], point: f64) -> (f64, f64) {
    let mut slope = 0.0;
    let mut curvature = 0.0;
    for (exponent, coefficient) in polynomial.iter().enumerate().skip(1).rev() {
        curvature = curvature * point + slope;
        slope = slope * point + exponent as f64 * *coefficient as f64;
    }
    (slope, curvature)
}
