//! Real roots of integer polynomials, by signed remainder sequences. Coefficients run from the
//! constant term up, the last one is not zero, and the zero polynomial is empty.

use crate::arith::polynomial::{derivative, primitive_part, pseudo_remainder, trimmed};
use crate::arith::{BaseRing, Scalar, add_multiple};

/// The signed remainder sequence a, b, -(a mod b), ..., each term up to a positive factor. Collins's
/// reduced sequence supplies the exact divisor that keeps the coefficients from growing.
struct Remainders {
    previous: Vec<Scalar>,
    current: Vec<Scalar>,
    divisor: Scalar,
}

impl Remainders {
    fn new(a: Vec<Scalar>, b: Vec<Scalar>) -> Self {
        Self { previous: a, current: b, divisor: 1.into() }
    }

    /// Moves on by one term; `current` is not zero.
    fn advance(&mut self) {
        let (remainder, scale) = pseudo_remainder(&self.previous, &self.current);
        let divisor = if scale.is_negative() { self.divisor.clone() } else { -&self.divisor };
        let next = trimmed(&remainder).iter().map(|coefficient| coefficient.exact_div(&divisor)).collect();
        self.divisor = scale.normalized();
        self.previous = std::mem::replace(&mut self.current, next);
    }
}

fn leads_negative(polynomial: &[Scalar]) -> bool {
    polynomial.last().is_some_and(Scalar::is_negative)
}

/// The primitive gcd of two polynomials, of which the first is not zero and has the larger degree.
pub(super) fn gcd(a: &[Scalar], b: &[Scalar]) -> Vec<Scalar> {
    let mut sequence = Remainders::new(a.to_vec(), b.to_vec());
    while !sequence.current.is_empty() {
        sequence.advance();
    }
    primitive_part(&sequence.previous)
}

/// The quotient by a monic divisor.
pub(super) fn quotient(dividend: &[Scalar], divisor: &[Scalar]) -> Vec<Scalar> {
    let degree = divisor.len() - 1;
    let mut rest = dividend.to_vec();
    for top in (degree..rest.len()).rev() {
        let factor = -&rest[top];
        add_multiple(&mut rest[top - degree..top], &factor, &divisor[..degree]);
    }
    rest.split_off(degree)
}

/// For a monic polynomial and each s, the product of the irreducible factors of multiplicity s.
pub(super) fn squarefree_parts(polynomial: &[Scalar]) -> Vec<(Vec<Scalar>, usize)> {
    // Entry s - 1 is the product of those of multiplicity s or more.
    let mut radicals = Vec::new();
    let mut rest = polynomial.to_vec();
    while rest.len() > 1 {
        let repeated = gcd(&rest, &derivative(&BaseRing::integers(), &rest));
        radicals.push(quotient(&rest, &repeated));
        rest = repeated;
    }
    radicals.push(rest);
    radicals.windows(2).map(|pair| quotient(&pair[0], &pair[1])).zip(1..).collect()
}

/// The number of distinct roots if all roots are real, for a positive leading coefficient.
///
/// By Sturm's theorem they are all real exactly if every degree down to that of the gcd with the
/// derivative occurs in the sequence, with a positive leading coefficient.
pub(super) fn distinct_roots_if_all_real(polynomial: &[Scalar]) -> Option<usize> {
    let mut sequence = Remainders::new(polynomial.to_vec(), derivative(&BaseRing::integers(), polynomial));
    while !sequence.current.is_empty() {
        if leads_negative(&sequence.current) || sequence.current.len() + 1 != sequence.previous.len() {
            return None;
        }
        sequence.advance();
    }
    Some(polynomial.len() - sequence.previous.len())
}

/// The sum of the signs of `values` at the distinct real roots of `points`: the Cauchy index of
/// points' · values / points (Sylvester).
pub(super) fn sum_of_signs(values: &[Scalar], points: &[Scalar]) -> i64 {
    let slope = derivative(&BaseRing::integers(), points);
    if slope.is_empty() {
        return 0;
    }
    let mut product = vec![Scalar::ZERO; values.len() + slope.len() - 1];
    for (shift, factor) in slope.iter().enumerate() {
        add_multiple(&mut product[shift..], factor, values);
    }
    // The first step only reduces the product; its sign is the opposite of what the index needs.
    let mut sequence = Remainders::new(product, points.to_vec());
    sequence.advance();
    sequence.divisor = 1.into();
    let mut index = 0;
    while !sequence.current.is_empty() {
        if (sequence.previous.len() - sequence.current.len()) % 2 == 1 {
            index += if leads_negative(&sequence.current) == leads_negative(&sequence.previous) { -1 } else { 1 };
        }
        sequence.advance();
    }
    index
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with_roots(roots: &[i64], cofactor: &[i64]) -> Vec<Scalar> {
        let mut product = cofactor.to_vec();
        for root in roots {
            product.push(0);
            (1..product.len()).rev().for_each(|i| product[i] -= root * product[i - 1]);
        }
        product.into_iter().rev().map(Scalar::from).collect()
    }

    #[test]
    fn roots_and_signs_agree_with_known_factors() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..3000 {
            let mut roots: Vec<i64> = (0..rng.usize(1..7)).map(|_| rng.i64(-4..5)).collect();
            let real = with_roots(&roots, &[rng.i64(1..4)]);
            let mixed = with_roots(&roots, &[1, rng.i64(-1..2), rng.i64(1..4)]);
            roots.sort_unstable();
            roots.dedup();
            assert_eq!(distinct_roots_if_all_real(&real), Some(roots.len()));
            assert_eq!(distinct_roots_if_all_real(&mixed), None);

            let mut values: Vec<i64> = (0..rng.usize(1..8)).map(|_| rng.i64(-2..3)).collect();
            values[0] = values[0] * 2 + 1;
            let expected: i64 = roots.iter().map(|x| values.iter().fold(0, |sum, c| sum * x + c).signum()).sum();
            assert_eq!(sum_of_signs(&with_roots(&[], &values), &real), expected);
            assert_eq!(sum_of_signs(&with_roots(&[], &values), &mixed), expected);
        }
    }
}
