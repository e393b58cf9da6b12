//! Polynomials over the base ring, as coefficient lists from the constant term up.

use super::chain::{ChainRing, Word};
use super::finite::{Ring, polynomial_gcd};
use super::{BaseRing, Scalar, add_multiple, content};
use crate::error::Result;
use crate::job::Job;
use crate::options::Options;

/// The polynomial without its leading zeros.
pub(crate) fn trimmed(polynomial: &[Scalar]) -> &[Scalar] {
    &polynomial[..polynomial.iter().rposition(|entry| !entry.is_zero()).map_or(0, |top| top + 1)]
}

/// The nonzero polynomial divided by its content, with a positive or monic leading coefficient.
pub(crate) fn primitive_part(polynomial: &[Scalar]) -> Vec<Scalar> {
    let polynomial = trimmed(polynomial);
    let leading = &polynomial[polynomial.len() - 1];
    let common = &content(leading, polynomial) * &leading.unit_part();
    polynomial.iter().map(|entry| entry.exact_div(&common)).collect()
}

pub(crate) fn derivative(base: &BaseRing, polynomial: &[Scalar]) -> Vec<Scalar> {
    (1..).zip(polynomial.iter().skip(1)).map(|(power, entry)| entry * &base.integer(power)).collect()
}

/// Leaves the remainder by `divisor` in the low coefficients of the dividend, and zeros above them.
/// Returns `false` if the quotient is not integral.
pub(crate) fn reduce_exactly(dividend: &mut [Scalar], divisor: &[Scalar]) -> bool {
    let degree = divisor.len() - 1;
    (degree..dividend.len()).rev().all(|top| {
        let quotient = std::mem::take(&mut dividend[top]).checked_div(&divisor[degree]);
        quotient.map(|quotient| add_multiple(&mut dividend[top - degree..top], &-&quotient, divisor)).is_some()
    })
}

/// (r, s) with r the remainder of s·dividend, for a power s of the divisor's leading coefficient.
pub(crate) fn pseudo_remainder(dividend: &[Scalar], divisor: &[Scalar]) -> (Vec<Scalar>, Scalar) {
    let degree = divisor.len() - 1;
    let scale = divisor[degree].pow(dividend.len().saturating_sub(degree) as u64);
    let mut remainder: Vec<Scalar> = dividend.iter().map(|entry| entry * &scale).collect();
    let exact = reduce_exactly(&mut remainder, divisor);
    debug_assert!(exact);
    remainder.resize(degree, Scalar::ZERO);
    (remainder, scale)
}

/// The resultant by the subresultant sequence (Collins). `a` is not constant, and `b` has lower degree.
pub(crate) fn resultant(a: &[Scalar], b: &[Scalar], job: &Job) -> Result<Scalar> {
    let (mut a, mut b) = (a.to_vec(), trimmed(b).to_vec());
    let one = a[a.len() - 1].one_like();
    let (mut g, mut h, mut negative) = (one.clone(), one, false);
    while b.len() > 1 {
        let gap = (a.len() - b.len()) as u64;
        negative ^= a.len() % 2 == 0 && b.len() % 2 == 0;
        let divisor = &g * &h.pow(gap);
        let remainder = pseudo_remainder(&a, &b).0;
        let divided = trimmed(&remainder).iter().map(|entry| job.check().map(|()| entry.exact_div(&divisor)));
        (a, b) = (b, divided.collect::<Result<_>>()?);
        g = a[a.len() - 1].clone();
        h = g.pow(gap).exact_div(&h.pow(gap - 1));
    }
    let Some(constant) = b.first() else { return Ok(Scalar::ZERO) };
    let degree = a.len() as u64 - 1;
    let resultant = constant.pow(degree).exact_div(&h.pow(degree - 1));
    Ok(if negative { -&resultant } else { resultant })
}

/// The discriminant of a polynomial that is not constant.
pub(crate) fn discriminant(base: &BaseRing, polynomial: &[Scalar], job: &Job) -> Result<Scalar> {
    let (degree, derivative) = (polynomial.len() - 1, derivative(base, polynomial));
    // In positive characteristic the derivative may lose more than one degree.
    let lost = (degree - trimmed(&derivative).len()) as u64;
    let leading = &polynomial[degree];
    let value = (&resultant(polynomial, &derivative, job)? * &leading.pow(lost)).exact_div(leading);
    Ok(if degree % 4 >= 2 { -&value } else { value })
}

/// Whether a primitive polynomial that is not constant has distinct roots.
pub(crate) fn is_separable(base: &BaseRing, polynomial: &[Scalar]) -> Result<bool> {
    if !base.is_integers() {
        return Ok(!discriminant(base, polynomial, &Job::new(&Options::default()))?.is_zero());
    }
    // The discriminant of a large polynomial is far larger than its gcd with the derivative, so we
    // build the gcd from its images modulo primes. One trivial image, or one exact division, decides.
    const FIRST_PRIME: u64 = (1 << 31) - 1;
    let (derivative, leading) = (derivative(base, polynomial), &polynomial[polynomial.len() - 1]);
    let (mut candidate, mut modulus) = (Vec::<Scalar>::new(), base.one());
    for prime in (FIRST_PRIME..).filter(|&p| p == FIRST_PRIME || num_prime::nt_funcs::is_prime64(p)) {
        let field = Word::new(prime, 1).expect("the prime fits a word");
        let reduced = |polynomial: &[Scalar]| polynomial.iter().map(|entry| field.project(entry)).collect();
        let mut gcd = polynomial_gcd(&field, reduced(polynomial), reduced(&derivative));
        let scale = field.project(leading);
        if scale == 0 || (!candidate.is_empty() && gcd.len() > candidate.len()) {
            continue;
        }
        if gcd.len() == 1 {
            return Ok(true);
        }
        if gcd.len() != candidate.len() {
            (candidate, modulus) = (vec![Scalar::ZERO; gcd.len()], base.one());
        }
        field.scale(&mut gcd, &scale);
        let inverse = field.inverse(&field.project(&modulus));
        let mut stable = true;
        for (entry, image) in candidate.iter_mut().zip(&gcd) {
            let step = field.mul(&field.sub(image, &field.project(entry)), &inverse);
            stable &= step == 0;
            let balanced = i128::from(step) - if step > prime / 2 { i128::from(prime) } else { 0 };
            entry.add_mul(&balanced.into(), &modulus);
        }
        modulus *= &prime.into();
        let is_multiple = |of: &[Scalar]| {
            let mut rest = of.to_vec();
            reduce_exactly(&mut rest, &primitive_part(&candidate)) && rest.iter().all(Scalar::is_zero)
        };
        if stable && is_multiple(polynomial) && is_multiple(&derivative) {
            break;
        }
    }
    Ok(false)
}
