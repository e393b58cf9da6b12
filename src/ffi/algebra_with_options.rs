//! The calls on base rings, algebras and elements that can take long, under the limits of the caller.

use super::options::scoped;
use super::prelude::*;
use crate::algebra::Algebra;
use crate::arith::BaseRing;

/// As etale_base_ring_polynomials(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_base_ring_polynomials_with(
    q: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_base_ring,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(BaseRing::polynomials(&Numbers::read_integers(q)?.to_one()?)?))?))
}

/// As etale_base_ring_polynomials_with_modulus(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_base_ring_polynomials_with_modulus_with(
    p: *const etale_numbers,
    modulus: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_base_ring,
) -> etale_status {
    answer(out, || {
        let p = Numbers::read_integers(p)?.to_one()?;
        let modulus = Numbers::read_integers(modulus)?.to_list()?;
        Ok(scoped(options, || Ok(BaseRing::polynomials_with_modulus(&p, &modulus)?))?)
    })
}

/// As etale_algebra_new(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_new_with(
    base: *const etale_base_ring,
    factors: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_algebra,
) -> etale_status {
    answer(out, || {
        Ok(scoped(options, || Ok(Algebra::new(get(base)?, &Numbers::read(factors, get(base)?)?.to_rows()?)?))?)
    })
}

/// As etale_element_mul(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_mul_with(
    a: *const etale_element,
    b: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(a)?.mul(get(b)?)?))?))
}

/// As etale_element_div(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_div_with(
    a: *const etale_element,
    b: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(a)?.div(get(b)?)?))?))
}

/// As etale_element_inverse(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_inverse_with(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(element)?.inverse()?))?))
}

/// As etale_element_pow(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_pow_with(
    element: *const etale_element,
    exponent: i64,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(element)?.pow(exponent)?))?))
}

/// As etale_element_norm(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_norm_with(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&[vec![scoped(options, || Ok(get(element)?.norm()))?]])))
}

/// As etale_element_minimal_polynomial(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_minimal_polynomial_with(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&[scoped(options, || Ok(get(element)?.minimal_polynomial()))?])))
}

/// As etale_element_characteristic_polynomial(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_characteristic_polynomial_with(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&[scoped(options, || Ok(get(element)?.characteristic_polynomial()))?])))
}

/// As etale_element_is_zero_divisor(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_is_zero_divisor_with(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(element)?.is_zero_divisor()))?))
}
