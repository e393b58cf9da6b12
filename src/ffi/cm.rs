//! Infinite places, and CM algebras.

use super::prelude::*;
use super::status::Outcome;
use crate::arith::Fraction;
use crate::error::Error;

/// Signs as an argument.
pub(super) unsafe fn read_signs(signs: *const etale_numbers) -> Outcome<Vec<i8>> {
    let signs: Vec<num_bigint::BigInt> = Numbers::read_integers(signs)?.to_list()?;
    let sign =
        |sign| i8::try_from(sign).map_err(|_| Error::Invalid(format!("a sign is 1 or -1, not {sign}").into()).into());
    signs.iter().map(sign).collect()
}

/// Signs as a result.
pub(super) fn signs(signs: &[i8]) -> Numbers {
    Numbers::list(signs.iter().copied().map(i64::from))
}

/// Complex numbers as a result: a row for each, with the real and the imaginary part.
pub(super) fn complex_numbers(values: impl IntoIterator<Item = [Fraction; 2]>) -> Numbers {
    Numbers::fractions(&values.into_iter().map(Vec::from).collect::<Vec<_>>())
}

/// The list of the numbers of real and of complex places. A place is a root of a defining polynomial: first the real
/// ones, and then those in the upper half plane, each kind factor after factor and from left to right. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_signature(
    algebra: *const etale_algebra,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || {
        let (real, complex) = get(algebra)?.signature(&settings(options)?)?;
        Ok(Numbers::list([real as u64, complex as u64]))
    })
}

/// A row for each place, with the real and the imaginary part as multiples of 2^-bits. The error of each is proved to
/// be less than 2^-bits. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_embeddings(
    element: *const etale_element,
    bits: u64,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(complex_numbers(get(element)?.embeddings(bits, &settings(options)?)?)))
}

/// The list of the proved signs at the real places: 1, -1 or 0. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_signs(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(signs(&get(element)?.signs(&settings(options)?)?)))
}

/// Whether this is a product of CM fields. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_is_cm(
    algebra: *const etale_algebra,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(algebra)?.is_cm(&settings(options)?)?))
}

/// Complex conjugation. ETALE_INVALID unless the algebra is CM. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_conjugation(
    algebra: *const etale_algebra,
    options: *const etale_options,
    out: *mut *mut etale_homomorphism,
) -> etale_status {
    answer(out, || Ok(get(algebra)?.conjugation(&settings(options)?)?))
}

/// The complex conjugate. ETALE_INVALID unless the algebra is CM. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_conjugate(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(element)?.conjugate(&settings(options)?)?))
}

/// The complex conjugate. ETALE_INVALID unless the algebra is CM. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_conjugate(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(order)?.conjugate(&settings(options)?)?))
}

/// The complex conjugate, as an ideal of the conjugate of its order. ETALE_INVALID unless the algebra is CM. Needs
/// PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_conjugate(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(ideal)?.conjugate(&settings(options)?)?))
}

/// The inclusion of the real subalgebra. ETALE_INVALID unless the algebra is CM. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_real_subalgebra(
    algebra: *const etale_algebra,
    options: *const etale_options,
    out: *mut *mut etale_homomorphism,
) -> etale_status {
    answer(out, || Ok(get(algebra)?.real_subalgebra(&settings(options)?)?))
}

/// An imaginary unit of the algebra whose CM type has these signs, one for each place. All lists of 1 and -1 are types.
/// ETALE_INVALID unless the algebra is CM. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_cm_element(
    algebra: *const etale_algebra,
    signs: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(algebra)?.cm_element(&read_signs(signs)?, &settings(options)?)?))
}

/// The list of the signs of the imaginary parts at the places, with 0 where the element is real. ETALE_INVALID unless
/// the algebra is CM. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_cm_type(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(signs(&get(element)?.cm_type(&settings(options)?)?)))
}

/// Generators of the units that are real at every place: those of the torsion, and then a basis modulo torsion.
/// ETALE_INVALID unless the algebra is CM or totally real. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_real_units(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut *mut etale_factored_element,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(order)?.real_units(&settings(options)?)?))
}

/// A basis of the units that are positive at every place. ETALE_INVALID unless the algebra is CM or totally real. Needs
/// PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_totally_positive_units(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut *mut etale_factored_element,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(order)?.totally_positive_units(&settings(options)?)?))
}
