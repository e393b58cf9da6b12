//! The exact test for Weil polynomials.
//!
//! A polynomial h = x^2g + a_1 x^(2g-1) + ... + q^g with the functional equation is x^g P(x + q/x)
//! for one P = y^g + b_1 y^(g-1) + ... + b_g, the real Weil polynomial. The roots of h have absolute
//! value √q exactly if those of P are real and in [-2√q, 2√q]. Here h is the list 1, a_1, ..., a_g.

use std::cmp::Ordering;

use super::sturm::{distinct_roots_if_all_real, gcd, quotient};
use crate::arith::polynomial::derivative;
use crate::arith::{BaseRing, Scalar};
use crate::error::{Error, Result};

/// The most bits of q. With [`MAX_WEIGHT`] it keeps the tests, which cannot be cancelled, short.
pub(super) const MAX_FIELD_BITS: u64 = 4096;

/// The largest g² · (bits of q + 2), about twice the bits of the numbers in a Sturm sequence.
const MAX_WEIGHT: u64 = 1 << 16;

/// The size q = p^a of a finite field.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct FieldSize {
    pub(super) q: Scalar,
    pub(super) p: Scalar,
    /// The exponent a.
    pub(super) degree: usize,
}

impl FieldSize {
    /// Checks that q is a prime power, and that dimension g over it is within reach.
    pub(super) fn for_dimension(g: usize, q: Scalar) -> Result<Self> {
        if g == 0 {
            return Err(Error::Invalid("the dimension g must be at least 1".into()));
        }
        if q.bits() > MAX_FIELD_BITS || (g as u64).saturating_pow(2).saturating_mul(q.bits() + 2) > MAX_WEIGHT {
            return Err(too_large());
        }
        let p = prime_below(&q).ok_or_else(|| Error::Invalid(format!("q = {q} is not a prime power").into()))?;
        Ok(Self { degree: q.valuation(&p) as usize, q, p })
    }

    /// A bound for the bits of a_i and b_i, and of the coefficients of P^(g-i) / (g-i)!.
    pub(super) fn coefficient_bits(&self, g: usize, i: usize) -> u64 {
        2 * g as u64 + (i as u64 * self.q.bits()).div_ceil(2)
    }

    /// The signs of a polynomial, constant term first, at -2√q and at 2√q.
    pub(super) fn signs_at_ends(&self, polynomial: &[Scalar]) -> [Ordering; 2] {
        let square = &self.q * &4.into();
        // The value at y is even + odd·y, where y² = 4q.
        let (mut even, mut odd) = (Scalar::ZERO, Scalar::ZERO);
        for coefficient in polynomial.iter().rev() {
            (even, odd) = (&(&odd * &square) + coefficient, even);
        }
        let larger = (&even * &even).cmp(&(&(&odd * &odd) * &square));
        let (even, odd) = (even.cmp(&Scalar::ZERO), odd.cmp(&Scalar::ZERO));
        [odd.reverse(), odd].map(|odd| match larger {
            Ordering::Greater => even,
            Ordering::Equal if even != odd => Ordering::Equal,
            _ => odd,
        })
    }

    /// Whether the roots are distinct and strictly between -2√q and 2√q, given that those of the derivative are.
    pub(super) fn is_admissible(&self, polynomial: &[Scalar]) -> bool {
        let degree = polynomial.len() - 1;
        let left = if degree.is_multiple_of(2) { Ordering::Greater } else { Ordering::Less };
        self.signs_at_ends(polynomial) == [left, Ordering::Greater]
            && distinct_roots_if_all_real(polynomial) == Some(degree)
    }

    /// The number of distinct roots if all roots are real and in [-2√q, 2√q], for a positive leading coefficient.
    pub(super) fn distinct_roots_in_interval(&self, polynomial: &[Scalar]) -> Option<usize> {
        // Real roots lie in the interval exactly if no derivative has the wrong sign at an end.
        let mut slope = polynomial.to_vec();
        for degree in (1..polynomial.len()).rev() {
            let [left, right] = self.signs_at_ends(&slope);
            if right.is_lt() || (if degree % 2 == 0 { left.is_lt() } else { left.is_gt() }) {
                return None;
            }
            slope = derivative(&BaseRing::integers(), &slope);
        }
        distinct_roots_if_all_real(polynomial)
    }

    /// y² - 4q, whose roots are the ends of the interval.
    pub(super) fn ends(&self) -> [Scalar; 3] {
        [&self.q * &(-4).into(), Scalar::ZERO, 1.into()]
    }

    /// A monic squarefree polynomial without its roots at the ends, which stand for the real roots ±√q of h.
    pub(super) fn without_ends(&self, polynomial: &[Scalar]) -> Vec<Scalar> {
        let common = if polynomial.len() > 2 { gcd(polynomial, &self.ends()) } else { gcd(&self.ends(), polynomial) };
        quotient(polynomial, &common)
    }

    /// From 1, b_1, ..., b_g to 1, a_1, ..., a_g.
    pub(super) fn weil_from_real(&self, mut coefficients: Vec<Scalar>) -> Vec<Scalar> {
        for k in (0..coefficients.len()).rev() {
            self.spread(coefficients[k].clone(), &mut coefficients[k..]);
        }
        coefficients
    }

    fn real_from_weil(&self, mut coefficients: Vec<Scalar>) -> Vec<Scalar> {
        for k in 0..coefficients.len() {
            self.spread(-&coefficients[k], &mut coefficients[k..]);
        }
        coefficients
    }

    /// Adds the terms after the first of `term` · (x² + q)^m to the m + 1 coefficients of `sum`.
    fn spread(&self, mut term: Scalar, sum: &mut [Scalar]) {
        let m = sum.len() as u64 - 1;
        for (j, coefficient) in (1..).zip(sum.iter_mut().step_by(2).skip(1)) {
            term = (&(&term * &self.q) * &(m + 1 - j).into()).exact_div(&j.into());
            *coefficient += &term;
        }
    }

    /// Fails unless h is a Weil polynomial, and tells whether it is squarefree.
    pub(super) fn test_weil_polynomial(&self, h: &[Scalar]) -> Result<bool> {
        let g = h.len() - 1;
        if h.iter().enumerate().any(|(i, a)| a.bits() > self.coefficient_bits(g, i)) {
            return Err(self.not_weil());
        }
        let mut real = self.real_from_weil(h.to_vec());
        real.reverse();
        let distinct = self.distinct_roots_in_interval(&real).ok_or_else(|| self.not_weil())?;
        // A root of P at an end of the interval is a double root ±√q of h.
        Ok(distinct == g && !self.signs_at_ends(&real).contains(&Ordering::Equal))
    }

    pub(super) fn not_weil(&self) -> Error {
        Error::Invalid(
            format!("not a Weil polynomial: some complex root does not have absolute value sqrt({})", self.q).into(),
        )
    }
}

pub(super) fn too_large() -> Error {
    Error::Limit(format!(
        "the isogeny class is too large: q may have b <= {MAX_FIELD_BITS} bits, and g^2 (b + 2) may be at most {MAX_WEIGHT}"
    ).into())
}

/// The prime that a number is a power of, if there is one.
fn prime_below(q: &Scalar) -> Option<Scalar> {
    const TRIAL_BITS: u64 = 6;
    if q.bits() < 2 {
        return None;
    }
    if BaseRing::integers().is_prime(q) {
        return Some(q.clone());
    }
    if let Some(prime) = (2..1u64 << TRIAL_BITS).map(Scalar::from).find(|divisor| divisor.divides(q)) {
        return q.remove(&prime).1.is_one().then_some(prime);
    }
    let value = q.integer();
    let exponents = (2..=q.bits() / TRIAL_BITS).filter(|&exponent| num_prime::nt_funcs::is_prime64(exponent));
    exponents
        .map(|exponent| (Scalar::from(value.nth_root(exponent as u32)), exponent))
        .find(|(root, exponent)| root.pow(*exponent) == *q)
        .and_then(|(root, _)| prime_below(&root))
}
