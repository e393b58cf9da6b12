//! Objects from text and to text.

use super::prelude::*;
use crate::algebra::{Algebra, Element};
use crate::arith::{BaseRing, Fraction, Scalar};
use crate::order::{Ideal, Order};
use crate::text::{parse_matrix, parse_rational_matrix};

/// An order from one line of text, with the default options: "x^8+16", "x^8+16 : x, 2/x",
/// "[x^2+1, x^2+1] : [x,x], [2,0]", the isogeny label "3.25.l_dn_tu", or "x^3-t^4 over GF(5)".
/// ETALE_INVALID or ETALE_ZERO_DIVISOR if the text defines no order; ETALE_LIMIT if it is too large.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_parse(text: *const c_char, out: *mut *mut etale_order) -> etale_status {
    answer(out, || Ok(read_text(text)?.parse::<Order>()?))
}

/// As etale_order_parse(), with ETALE_INVALID and ETALE_ZERO_DIVISOR, under the limits in `options`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_parse_with_options(
    text: *const c_char,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(Order::parse(read_text(text)?, &settings(options)?)?))
}

/// A base ring from its name, as in "GF(5)"; ETALE_INVALID if there is no such field.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_base_ring_parse(
    text: *const c_char,
    options: *const etale_options,
    out: *mut *mut etale_base_ring,
) -> etale_status {
    answer(out, || Ok(BaseRing::parse(read_text(text)?, &settings(options)?)?))
}

/// An algebra from a polynomial or a bracketed list of them; ETALE_INVALID if it is not etale.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_parse(
    text: *const c_char,
    options: *const etale_options,
    out: *mut *mut etale_algebra,
) -> etale_status {
    answer(out, || Ok(Algebra::parse(read_text(text)?, &settings(options)?)?))
}

/// An element from an expression in x, or a bracketed list with one for each factor; ETALE_ZERO_DIVISOR
/// if it divides by one, ETALE_INVALID if the list has another length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_parse(
    algebra: *const etale_algebra,
    text: *const c_char,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(Element::parse(get(algebra)?, read_text(text)?, &settings(options)?)?))
}

/// An ideal from a list of generators, as in "2, x+1"; ETALE_INVALID if its rank is not full,
/// ETALE_ZERO_DIVISOR if a generator divides by one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_parse(
    order: *const etale_order,
    text: *const c_char,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(Ideal::parse(get(order)?, read_text(text)?, &settings(options)?)?))
}

/// One element of the base ring, such as a long decimal integer; ETALE_INVALID if it is a fraction, and
/// ETALE_ZERO_DIVISOR if it divides by zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_numbers_parse_scalar(
    base: *const etale_base_ring,
    text: *const c_char,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(Scalar::parse(get(base)?, read_text(text)?, &settings(options)?)?)))
}

/// An integer matrix, as in "[0,1;-1,0]" or "[[0,1],[-1,0]]"; ETALE_INVALID if it is not one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_numbers_parse_matrix(
    text: *const c_char,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::matrix(parse_matrix(read_text(text)?, &settings(options)?)?)))
}

/// The same with entries such as 1/2 too; ETALE_INVALID if it is no matrix, and ETALE_ZERO_DIVISOR for a denominator 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_numbers_parse_rational_matrix(
    text: *const c_char,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&parse_rational_matrix(read_text(text)?, &settings(options)?)?)))
}

/// The entries over their denominator, with "," between those of a row, ";" between rows and no brackets,
/// so that one number is just that number. Without a base ring they are over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_numbers_to_string(
    numbers: *const etale_numbers,
    base_or_null: *const etale_base_ring,
    out: *mut *mut c_char,
) -> etale_status {
    answer(out, || {
        let numbers = if base_or_null.is_null() {
            Numbers::read_integers(numbers)?
        } else {
            Numbers::read(numbers, get(base_or_null)?)?
        };
        let line = |row: &[Fraction]| row.iter().map(Fraction::to_string).collect::<Vec<_>>().join(",");
        Ok(numbers.to_list()?.chunks(numbers.columns().max(1)).map(line).collect::<Vec<_>>().join(";"))
    })
}

/// Text that etale_algebra_parse() reads back.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_to_string(algebra: *const etale_algebra, out: *mut *mut c_char) -> etale_status {
    answer(out, || Ok(get(algebra)?.to_string()))
}

/// Text that etale_element_parse() reads back.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_to_string(element: *const etale_element, out: *mut *mut c_char) -> etale_status {
    answer(out, || Ok(get(element)?.to_string()))
}

/// Text that etale_order_parse() reads back.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_to_string(order: *const etale_order, out: *mut *mut c_char) -> etale_status {
    answer(out, || Ok(get(order)?.to_string()))
}

/// Text that etale_ideal_parse() reads back.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_to_string(ideal: *const etale_ideal, out: *mut *mut c_char) -> etale_status {
    answer(out, || Ok(get(ideal)?.to_string()))
}

/// Generators that etale_ideal_parse() reads back.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_maximal_ideal_to_string(
    prime: *const etale_maximal_ideal,
    out: *mut *mut c_char,
) -> etale_status {
    answer(out, || Ok(get(prime)?.to_string()))
}
