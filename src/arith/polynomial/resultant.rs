//! Resultants, discriminants and inverses, from the subresultant sequence (Collins).

use std::mem::swap;

use super::{derivative, divide, leading, trimmed};
use crate::arith::{BaseRing, Scalar, add_multiple_in, divide_in, scale_in};
use crate::error::Result;
use crate::job::Job;

/// A term of the sequence of a and b.
struct Term {
    polynomial: Vec<Scalar>,
    /// The u with u·b equal to the term modulo a. It is empty if nobody asks for it.
    cofactor: Vec<Scalar>,
}

/// Two consecutive terms, with the g and h of Collins's algorithm.
struct Subresultants {
    previous: Term,
    current: Term,
    g: Scalar,
    h: Scalar,
    /// Whether the resultant of the two terms and that of a and b differ in sign.
    is_negated: bool,
}

impl Subresultants {
    /// Runs until the current term is constant or zero. `a` is not constant, and `b` has lower degree.
    fn to_the_end(a: &[Scalar], b: &[Scalar], with_cofactors: bool, job: &Job) -> Result<Self> {
        let one = leading(a).one_like();
        let zero = vec![Scalar::ZERO; if with_cofactors { a.len() - 1 } else { 0 }];
        let previous = Term { polynomial: a.to_vec(), cofactor: zero.clone() };
        let mut current = Term { polynomial: trimmed(b).to_vec(), cofactor: zero };
        if let Some(constant) = current.cofactor.first_mut() {
            *constant = one.clone();
        }
        let mut sequence = Self { previous, current, g: one.clone(), h: one, is_negated: false };
        while sequence.current.polynomial.len() > 1 {
            sequence.advance(job)?;
        }
        Ok(sequence)
    }

    fn advance(&mut self, job: &Job) -> Result<()> {
        let Self { previous, current, g, h, is_negated } = self;
        let gap = (previous.polynomial.len() - current.polynomial.len()) as u64;
        let have_odd_degrees = [&*previous, &*current].iter().all(|term| term.polynomial.len().is_multiple_of(2));
        *is_negated ^= have_odd_degrees;

        // The previous term becomes its pseudo-remainder by the current one, over g·h^gap.
        let scale = leading(&current.polynomial).pow_in(gap + 1, job)?;
        let Term { polynomial, cofactor } = previous;
        scale_in(polynomial, &scale, job)?;
        scale_in(cofactor, &scale, job)?;
        let exact = divide(polynomial, &current.polynomial, job, |shift, factor| match cofactor.is_empty() {
            true => Ok(()),
            false => add_multiple_in(&mut cofactor[shift..], factor, &current.cofactor, job),
        })?;
        debug_assert!(exact);
        polynomial.truncate(trimmed(polynomial).len());
        let lower_power = h.pow_in(gap - 1, job)?;
        let divisor = g.mul_in(h, job)?.mul_in(&lower_power, job)?;
        divide_in(polynomial, &divisor, job)?;
        divide_in(cofactor, &divisor, job)?;

        *g = leading(&current.polynomial).clone();
        *h = g.pow_in(gap, job)?.exact_div_in(&lower_power, job)?;
        swap(previous, current);
        Ok(())
    }
}

/// The resultant. `a` is not constant, and `b` has lower degree.
pub(crate) fn resultant(a: &[Scalar], b: &[Scalar], job: &Job) -> Result<Scalar> {
    let end = Subresultants::to_the_end(a, b, false, job)?;
    let Some(constant) = end.current.polynomial.first() else { return Ok(Scalar::ZERO) };
    let degree = end.previous.polynomial.len() as u64 - 1;
    let resultant = constant.pow_in(degree, job)?.exact_div_in(&end.h.pow_in(degree - 1, job)?, job)?;
    Ok(if end.is_negated { -&resultant } else { resultant })
}

/// (u, c) with u·b equal to the nonzero constant c modulo a, unless a and b have a common factor. `b` and u have
/// lower degree than `a`.
pub(crate) fn inverse_modulo(b: &[Scalar], a: &[Scalar], job: &Job) -> Result<Option<(Vec<Scalar>, Scalar)>> {
    let Term { mut polynomial, cofactor } = Subresultants::to_the_end(a, b, true, job)?.current;
    Ok(polynomial.pop().map(|constant| (cofactor, constant)))
}

/// The discriminant of a polynomial that is not constant.
pub(crate) fn discriminant(base: &BaseRing, polynomial: &[Scalar], job: &Job) -> Result<Scalar> {
    let degree = polynomial.len() - 1;
    let derivative = derivative(base, polynomial);
    // In positive characteristic the derivative may lose more than one degree.
    let lost = (degree - trimmed(&derivative).len()) as u64;
    let leading = leading(polynomial);
    let multiple = resultant(polynomial, &derivative, job)?.mul_in(&leading.pow_in(lost, job)?, job)?;
    let value = multiple.exact_div_in(leading, job)?;
    Ok(if degree % 4 >= 2 { -&value } else { value })
}
