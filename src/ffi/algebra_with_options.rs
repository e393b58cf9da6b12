//! The calls on base rings, algebras and elements that can take long, under the limits of the caller.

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
    answer(out, || Ok(BaseRing::polynomials_with(&Numbers::read_integers(q)?.to_one()?, None, &settings(options)?)?))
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
        Ok(BaseRing::polynomials_with(&p, Some(&modulus), &settings(options)?)?)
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
        Ok(Algebra::new_with(get(base)?, &Numbers::read(factors, get(base)?)?.to_rows()?, &settings(options)?)?)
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
    answer(out, || Ok(get(a)?.mul_with(get(b)?, &settings(options)?)?))
}

/// As etale_element_div(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_div_with(
    a: *const etale_element,
    b: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(a)?.div_with(get(b)?, &settings(options)?)?))
}

/// As etale_element_inverse(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_inverse_with(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(element)?.inverse_with(&settings(options)?)?))
}

/// As etale_element_pow(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_pow_with(
    element: *const etale_element,
    exponent: i64,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(element)?.pow_with(exponent, &settings(options)?)?))
}

/// As etale_element_norm(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_norm_with(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&[vec![get(element)?.norm_with(&settings(options)?)?]])))
}

/// As etale_element_minimal_polynomial(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_minimal_polynomial_with(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&[get(element)?.minimal_polynomial_with(&settings(options)?)?])))
}

/// As etale_element_characteristic_polynomial(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_characteristic_polynomial_with(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&[get(element)?.characteristic_polynomial_with(&settings(options)?)?])))
}

/// As etale_element_is_zero_divisor(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_is_zero_divisor_with(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(element)?.is_zero_divisor_with(&settings(options)?)?))
}
