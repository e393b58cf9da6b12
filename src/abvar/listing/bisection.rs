//! The admissible constant terms of a polynomial by bisection, for numbers of any size.

use std::cmp::Ordering;
use std::ops::Range;

use crate::abvar::sturm::sum_of_signs;
use crate::abvar::weil::FieldSize;
use crate::arith::polynomial::derivative;
use crate::arith::{BaseRing, Scalar};
use crate::error::Result;
use crate::job::Job;

/// The constant terms that make admissible a polynomial whose derivative is. They are smaller than `bound`.
pub(super) fn constant_terms(
    field: &FieldSize,
    polynomial: &mut [Scalar],
    bound: Scalar,
    job: &Job,
) -> Result<Range<Scalar>> {
    let Range { start, end } = candidates(field, polynomial, bound, job)?;
    polynomial[0] = start.clone();
    Ok(if start < end && field.is_admissible(polynomial) { start..end } else { start.clone()..start })
}

/// The constant terms that are neither too small nor too large. They are the admissible ones, if there are any.
pub(super) fn candidates(
    field: &FieldSize,
    polynomial: &mut [Scalar],
    bound: Scalar,
    job: &Job,
) -> Result<Range<Scalar>> {
    let slope = derivative(&BaseRing::integers(), polynomial);
    let mut position_of = |constant: &Scalar| {
        polynomial[0] = constant.clone();
        job.check().map(|()| position(field, polynomial, &slope))
    };
    let start = bisect(-&bound, bound.clone(), |constant| Ok(position_of(constant)?.is_ge()))?;
    let end = bisect(start.clone(), bound, |constant| Ok(position_of(constant)?.is_gt()))?;
    Ok(start..end)
}

/// Whether the constant term is too small or too large.
///
/// The polynomial is admissible exactly if its signs at 2√q, at the critical points and at -2√q alternate. Each sign
/// grows with the constant term, and so does their sum. Hence if any constant makes them alternate, all those that
/// give the right sum do, and no others.
fn position(field: &FieldSize, polynomial: &[Scalar], slope: &[Scalar]) -> Ordering {
    let has_even_degree = slope.len().is_multiple_of(2);
    match field.signs_at_ends(polynomial) {
        [_, right] if right.is_le() => Ordering::Less,
        [left, _] if has_even_degree && left.is_le() => Ordering::Less,
        [left, _] if !has_even_degree && left.is_ge() => Ordering::Greater,
        _ => sum_of_signs(polynomial, slope).cmp(&-i64::from(has_even_degree)),
    }
}

/// The first integer from `low` on that has a monotone property; `high` if none before it does.
fn bisect(mut low: Scalar, mut high: Scalar, mut holds: impl FnMut(&Scalar) -> Result<bool>) -> Result<Scalar> {
    while low < high {
        let middle = (&low + &high).div_rem(&2.into()).0;
        if holds(&middle)? {
            high = middle;
        } else {
            low = &middle + &1.into();
        }
    }
    Ok(low)
}
