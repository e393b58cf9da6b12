//! The constant terms that put the roots of a polynomial in the closed interval [-2√q, 2√q], where they may meet.

use std::ops::Range;

use super::bisection::candidates;
use crate::abvar::sturm::gcd;
use crate::abvar::weil::FieldSize;
use crate::arith::polynomial::{add_product, derivative, pseudo_remainder};
use crate::arith::{BaseRing, Scalar, zeros};
use crate::error::Result;
use crate::job::Job;

/// Those of a polynomial whose derivative has its roots there. They are smaller than `bound`.
pub(super) fn constant_terms(
    field: &FieldSize,
    polynomial: &mut [Scalar],
    bound: Scalar,
    job: &Job,
) -> Result<Range<Scalar>> {
    let one = Scalar::from(1);
    let [firsts, lasts] = match forced_divisor(field, polynomial, job)? {
        Some(divisor) => {
            polynomial[0] = Scalar::ZERO;
            let (remainder, scale) = pseudo_remainder(polynomial, &divisor);
            let only = (-&remainder[0]).div_rem(&scale).0;
            [vec![only.clone()], vec![only]]
        }
        // The closed interval of constants has at most one integer more than the open one, at each end.
        None => {
            let Range { start, end } = candidates(field, polynomial, bound, job)?;
            [vec![&start - &one, start], vec![end.clone(), &end - &one]]
        }
    };
    let mut fits = |constant: &Scalar| {
        polynomial[0] = constant.clone();
        field.distinct_roots_in_interval(polynomial).is_some()
    };
    Ok(match (firsts.into_iter().find(&mut fits), lasts.into_iter().find(&mut fits)) {
        (Some(first), Some(last)) => first..&last + &one,
        _ => Scalar::ZERO..Scalar::ZERO,
    })
}

/// The roots of the derivative that are repeated or at an end, if it has any. The roots of the polynomial lie on both
/// sides of each root of the derivative, so it must vanish at these. That leaves at most one constant term.
fn forced_divisor(field: &FieldSize, polynomial: &[Scalar], job: &Job) -> Result<Option<Vec<Scalar>>> {
    let slope = derivative(&BaseRing::integers(), polynomial);
    if slope.len() == 1 {
        return Ok(None);
    }
    let mut product = zeros(slope.len() + 1);
    add_product(&mut product, &derivative(&BaseRing::integers(), &slope), &field.ends(), job)?;
    Ok(Some(gcd(&product, &slope)).filter(|divisor| divisor.len() > 1))
}
