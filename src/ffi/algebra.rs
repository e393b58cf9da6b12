//! Algebras.

use super::prelude::*;
use crate::algebra::Algebra;

/// The product of the quotients by the polynomials in the rows of `factors`, constant terms first and
/// filled with zeros; ETALE_INVALID unless each is separable and not constant. Factors may repeat.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_new(
    base: *const etale_base_ring,
    factors: *const etale_numbers,
    out: *mut *mut etale_algebra,
) -> etale_status {
    answer(out, || Ok(Algebra::new(get(base)?, &Numbers::read(factors, get(base)?)?.to_rows()?)?))
}

/// The base ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_base(
    algebra: *const etale_algebra,
    out: *mut *mut etale_base_ring,
) -> etale_status {
    answer(out, || Ok(get(algebra)?.base().clone()))
}

/// The dimension over the fraction field of the base ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_degree(algebra: *const etale_algebra, out: *mut usize) -> etale_status {
    answer(out, || Ok(get(algebra)?.degree()))
}

/// The monic factors as rows, constant terms first and filled with zeros.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_factors(
    algebra: *const etale_algebra,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&get(algebra)?.factors())))
}

/// The element with this list of coordinates in the basis 1, x, x^2, ..., factor after factor;
/// ETALE_INVALID unless there are as many as the degree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_element(
    algebra: *const etale_algebra,
    coordinates: *const etale_numbers,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(algebra)?.element(&Numbers::read(coordinates, get(algebra)?.base())?.to_list()?)?))
}

/// The value at x of the polynomials in the rows, constant terms first: one for each factor, or one for
/// all. ETALE_INVALID for another number of rows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_evaluate(
    algebra: *const etale_algebra,
    polynomials: *const etale_numbers,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(algebra)?.evaluate(&Numbers::read(polynomials, get(algebra)?.base())?.to_rows()?)?))
}

/// One number as an element.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_scalar(
    algebra: *const etale_algebra,
    scalar: *const etale_numbers,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(algebra)?.scalar(&Numbers::read(scalar, get(algebra)?.base())?.to_one()?)?))
}

/// The element 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_zero(
    algebra: *const etale_algebra,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(algebra)?.zero()))
}

/// The element 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_one(
    algebra: *const etale_algebra,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(algebra)?.one()))
}

/// The element that is x in every factor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_generator(
    algebra: *const etale_algebra,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(algebra)?.generator()))
}

/// Whether the two are equal: the same base ring and the same monic factors in the same order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_equal(
    a: *const etale_algebra,
    b: *const etale_algebra,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(a)? == get(b)?))
}

/// A hash that equal handles share. It may change from one version to the next.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_hash(algebra: *const etale_algebra, out: *mut u64) -> etale_status {
    answer(out, || Ok(hash(get(algebra)?)))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_free(handle: *mut etale_algebra) {
    release(handle)
}
