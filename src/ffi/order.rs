//! Orders.

use super::prelude::*;
use super::status::Outcome;
use crate::algebra::{Algebra, Element};
use crate::arith::Scalar;
use crate::order::Order;

/// The exponent that asks etale_order_local_overorder() for the order at which the chain stops.
pub const ETALE_STABLE_EXPONENT: u64 = 0xffff_ffff_ffff_ffff;

/// The elements whose coordinates are the rows.
pub(super) unsafe fn read_elements(rows: *const etale_numbers, algebra: &Algebra) -> Outcome<Vec<Element>> {
    let rows = Numbers::read(rows, algebra.base())?.to_rows()?;
    Ok(rows.iter().map(|row| algebra.element(row)).collect::<crate::error::Result<_>>()?)
}

unsafe fn read_prime(prime: *const etale_numbers, order: &Order) -> Outcome<Scalar> {
    Ok(Numbers::read(prime, order.algebra().base())?.to_one()?)
}

/// The order that x generates; ETALE_INVALID if x is not integral, or does not generate the algebra.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_equation_order(
    algebra: *const etale_algebra,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(Order::equation_order(get(algebra)?)?))
}

/// The ring that `len` elements generate; ETALE_INVALID if they are not integral or do not span.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_from_generators(
    algebra: *const etale_algebra,
    generators: *const *const etale_element,
    len: usize,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(Order::from_generators(get(algebra)?, &get_all(generators, len)?)?))
}

/// The order that the rows span, as coordinates of elements; ETALE_INVALID if they span no order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_from_basis(
    algebra: *const etale_algebra,
    basis: *const etale_numbers,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(Order::from_basis(get(algebra)?, &read_elements(basis, get(algebra)?)?)?))
}

/// The algebra that the order lies in.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_algebra(order: *const etale_order, out: *mut *mut etale_algebra) -> etale_status {
    answer(out, || Ok(get(order)?.algebra().clone()))
}

/// The canonical basis, as rows of coordinates in lower triangular Hermite form.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_basis(order: *const etale_order, out: *mut *mut etale_numbers) -> etale_status {
    answer(out, || Ok(Numbers::basis(get(order)?.basis())))
}

/// The list of the coordinates of any element of the algebra in the canonical basis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_coordinates(
    order: *const etale_order,
    element: *const etale_element,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&[get(order)?.basis().coordinates(get(element)?)?])))
}

/// Whether the element lies in the order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_contains(
    order: *const etale_order,
    element: *const etale_element,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(order)?.contains(get(element)?)?))
}

/// Whether `order` lies in `other`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_is_subset(
    order: *const etale_order,
    other: *const etale_order,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(order)?.is_subset(get(other)?)?))
}

/// The discriminant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_discriminant(
    order: *const etale_order,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(order)?.discriminant())))
}

/// The order as an ideal of itself.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_unit_ideal(order: *const etale_order, out: *mut *mut etale_ideal) -> etale_status {
    answer(out, || Ok(get(order)?.unit_ideal()))
}

/// The maximal order O. May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_maximal_order(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(order)?.maximal_order(&settings(options)?)?))
}

/// The least overorder that is maximal at `prime`; ETALE_INVALID unless that is a prime of the base ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_p_maximal_order(
    order: *const etale_order,
    prime: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(order)?.p_maximal_order(&read_prime(prime, get(order)?)?, &settings(options)?)?))
}

/// Whether the order is maximal. May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_is_maximal(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(order)?.is_maximal(&settings(options)?)?))
}

/// The index in the maximal order: a positive integer or a monic polynomial. May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_index(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(order)?.index(&settings(options)?)?)))
}

/// The index in an overorder; ETALE_MISMATCH if it is not one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_index_in(
    order: *const etale_order,
    overorder: *const etale_order,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(order)?.index_in(get(overorder)?)?)))
}

/// The dimension of O/R over F_q, or its length over Z. May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_delta_invariant(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    answer(out, || Ok(get(order)?.delta_invariant(&settings(options)?)?))
}

/// The conductor (R:O). May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_conductor(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(order)?.conductor(&settings(options)?)?))
}

/// The part of the discriminant that could not be factored, or NULL. If there is one, whatever rests on the
/// maximal order is right provided that this number is squarefree. May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_unfactored(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(get(order)?.unfactored(&settings(options)?)?.map(Numbers::one)))
}

/// The maximal ideals above `prime`; ETALE_INVALID unless that is a prime of the base ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_primes_above(
    order: *const etale_order,
    prime: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut *mut etale_maximal_ideal,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(order)?.primes_above(&read_prime(prime, get(order)?)?, &settings(options)?)?))
}

/// The maximal ideals that are not invertible. May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_singular_primes(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut *mut etale_maximal_ideal,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(order)?.singular_primes(&settings(options)?)?))
}

/// The singular primes that are known without a long search for factors of the index. Any others lie above
/// etale_order_unfactored_index(). May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_known_singular_primes(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut *mut etale_maximal_ideal,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(order)?.known_singular_primes(&settings(options)?)?.0))
}

/// The composite divisor of the index that was not factored, or NULL. May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_unfactored_index(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(get(order)?.known_singular_primes(&settings(options)?)?.1.map(Numbers::one)))
}

/// The Cohen-Macaulay type at one maximal ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_cohen_macaulay_type_at(
    order: *const etale_order,
    prime: *const etale_maximal_ideal,
    out: *mut usize,
) -> etale_status {
    answer(out, || Ok(get(order)?.cohen_macaulay_type_at(get(prime)?)?))
}

/// The largest Cohen-Macaulay type at a maximal ideal. May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_cohen_macaulay_type(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut usize,
) -> etale_status {
    answer(out, || Ok(get(order)?.cohen_macaulay_type(&settings(options)?)?))
}

/// Whether the trace dual is invertible.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_is_gorenstein(order: *const etale_order, out: *mut bool) -> etale_status {
    answer(out, || Ok(get(order)?.is_gorenstein()))
}

/// Whether every overorder is Gorenstein. May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_is_bass(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(order)?.is_bass(&settings(options)?)?))
}

/// R + P^exponent O. The exponent may be ETALE_STABLE_EXPONENT. May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_local_overorder(
    order: *const etale_order,
    prime: *const etale_maximal_ideal,
    exponent: u64,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || {
        let exponent = (exponent != ETALE_STABLE_EXPONENT).then_some(exponent);
        Ok(get(order)?.local_overorder(get(prime)?, exponent, &settings(options)?)?)
    })
}

/// An ideal that agrees with ideals[i] at primes[i], for each i below `len`; ETALE_INVALID if a prime repeats.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_glue(
    order: *const etale_order,
    primes: *const *const etale_maximal_ideal,
    ideals: *const *const etale_ideal,
    len: usize,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || {
        let parts: Vec<_> = get_all(primes, len)?.into_iter().zip(get_all(ideals, len)?).collect();
        Ok(get(order)?.glue(&parts)?)
    })
}

/// Whether the two are equal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_equal(
    a: *const etale_order,
    b: *const etale_order,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(a)? == get(b)?))
}

/// A hash that equal handles share. It may change from one version to the next.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_hash(order: *const etale_order, out: *mut u64) -> etale_status {
    answer(out, || Ok(hash(get(order)?)))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_free(handle: *mut etale_order) {
    release(handle)
}
