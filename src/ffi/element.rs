//! Elements of algebras.

use super::prelude::*;

/// The algebra that the element lies in.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_algebra(
    element: *const etale_element,
    out: *mut *mut etale_algebra,
) -> etale_status {
    answer(out, || Ok(get(element)?.algebra().clone()))
}

/// The list of coordinates in the basis 1, x, x^2, ..., factor after factor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_coordinates(
    element: *const etale_element,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&[get(element)?.coordinates()])))
}

/// a + b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_add(
    a: *const etale_element,
    b: *const etale_element,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(a)?.add(get(b)?)?))
}

/// a - b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_sub(
    a: *const etale_element,
    b: *const etale_element,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(a)?.sub(get(b)?)?))
}

/// a * b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_mul(
    a: *const etale_element,
    b: *const etale_element,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(a)?.mul(get(b)?)?))
}

/// a / b; ETALE_ZERO_DIVISOR if b is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_div(
    a: *const etale_element,
    b: *const etale_element,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(a)?.div(get(b)?)?))
}

/// The opposite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_neg(
    element: *const etale_element,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(element)?.neg()))
}

/// The inverse; ETALE_ZERO_DIVISOR if there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_inverse(
    element: *const etale_element,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(element)?.inverse()?))
}

/// A power; ETALE_ZERO_DIVISOR for a negative power of a zero divisor, ETALE_LIMIT for one too large to hold.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_pow(
    element: *const etale_element,
    exponent: i64,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(element)?.pow(exponent)?))
}

/// The trace.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_trace(
    element: *const etale_element,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&[vec![get(element)?.trace()]])))
}

/// The norm.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_norm(
    element: *const etale_element,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&[vec![get(element)?.norm()]])))
}

/// The monic minimal polynomial, the constant term first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_minimal_polynomial(
    element: *const etale_element,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&[get(element)?.minimal_polynomial()])))
}

/// The monic characteristic polynomial, the constant term first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_characteristic_polynomial(
    element: *const etale_element,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&[get(element)?.characteristic_polynomial()])))
}

/// Whether the element is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_is_zero(element: *const etale_element, out: *mut bool) -> etale_status {
    answer(out, || Ok(get(element)?.is_zero()))
}

/// Whether the element has no inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_is_zero_divisor(element: *const etale_element, out: *mut bool) -> etale_status {
    answer(out, || Ok(get(element)?.is_zero_divisor()))
}

/// Whether the two are equal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_equal(
    a: *const etale_element,
    b: *const etale_element,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(a)? == get(b)?))
}

/// A hash that equal handles share. It may change from one version to the next.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_hash(element: *const etale_element, out: *mut u64) -> etale_status {
    answer(out, || Ok(hash(get(element)?)))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_free(handle: *mut etale_element) {
    release(handle)
}
