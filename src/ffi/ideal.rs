//! Fractional ideals, and the tests of local and weak equivalence.

use super::order::read_elements;
use super::prelude::*;
use crate::order::Ideal;

/// The ideal that `len` elements generate; ETALE_INVALID if its rank is not full.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_from_generators(
    order: *const etale_order,
    generators: *const *const etale_element,
    len: usize,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(Ideal::from_generators(get(order)?, &get_all(generators, len)?)?))
}

/// The ideal that the rows span over the base ring, as coordinates of elements; ETALE_INVALID if its rank
/// is not full or the order does not act on it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_from_basis(
    order: *const etale_order,
    basis: *const etale_numbers,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(Ideal::from_basis(get(order)?, &read_elements(basis, get(order)?.algebra())?)?))
}

/// The order that this is an ideal of. Two ideals in one call must have equal orders.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_order(ideal: *const etale_ideal, out: *mut *mut etale_order) -> etale_status {
    answer(out, || Ok(get(ideal)?.order().clone()))
}

/// The canonical basis, as rows of coordinates in lower triangular Hermite form.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_basis(ideal: *const etale_ideal, out: *mut *mut etale_numbers) -> etale_status {
    answer(out, || Ok(Numbers::basis(get(ideal)?.basis())))
}

/// The list of the coordinates of any element of the algebra in the canonical basis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_coordinates(
    ideal: *const etale_ideal,
    element: *const etale_element,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&[get(ideal)?.basis().coordinates(get(element)?)?])))
}

/// A small set of generators over the order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_generators(
    ideal: *const etale_ideal,
    out: *mut *mut *mut etale_element,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(ideal)?.generators()))
}

/// a + b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_sum(
    a: *const etale_ideal,
    b: *const etale_ideal,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(a)?.sum(get(b)?)?))
}

/// a * b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_product(
    a: *const etale_ideal,
    b: *const etale_ideal,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(a)?.product(get(b)?)?))
}

/// The intersection.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_intersection(
    a: *const etale_ideal,
    b: *const etale_ideal,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(a)?.intersection(get(b)?)?))
}

/// (a:b), the elements that multiply b into a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_colon(
    a: *const etale_ideal,
    b: *const etale_ideal,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(a)?.colon(get(b)?)?))
}

/// The product with an element; ETALE_ZERO_DIVISOR if that is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_scale(
    ideal: *const etale_ideal,
    element: *const etale_element,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(ideal)?.scale(get(element)?)?))
}

/// A power; ETALE_INVALID for a negative power of an ideal that is not invertible, ETALE_LIMIT for one too
/// large to hold.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_pow(
    ideal: *const etale_ideal,
    exponent: i64,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(ideal)?.pow(exponent)?))
}

/// The dual under the trace form.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_trace_dual(ideal: *const etale_ideal, out: *mut *mut etale_ideal) -> etale_status {
    answer(out, || Ok(get(ideal)?.trace_dual()))
}

/// (I:I), the largest order that acts on the ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_multiplicator_ring(
    ideal: *const etale_ideal,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(ideal)?.multiplicator_ring()))
}

/// The product with an overorder, as an ideal of that; ETALE_MISMATCH if it is not an overorder.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_extend(
    ideal: *const etale_ideal,
    overorder: *const etale_order,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(ideal)?.extend(get(overorder)?)?))
}

/// The same lattice as an ideal of another order; ETALE_INVALID if that does not act on it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_restrict(
    ideal: *const etale_ideal,
    order: *const etale_order,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(ideal)?.restrict(get(order)?)?))
}

/// The index [a:b], which may be a fraction if b does not lie in a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_index(
    a: *const etale_ideal,
    b: *const etale_ideal,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&[vec![get(a)?.index(get(b)?)?]])))
}

/// The list of the invariant factors of a/b, each dividing the next; ETALE_INVALID unless b lies in a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_quotient_invariants(
    a: *const etale_ideal,
    b: *const etale_ideal,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(get(a)?.quotient_invariants(get(b)?)?)))
}

/// Whether the element lies in the ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_contains(
    ideal: *const etale_ideal,
    element: *const etale_element,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(ideal)?.contains(get(element)?)?))
}

/// Whether a lies in b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_is_subset(
    a: *const etale_ideal,
    b: *const etale_ideal,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(a)?.is_subset(get(b)?)?))
}

/// Whether the ideal is invertible over its order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_is_invertible(ideal: *const etale_ideal, out: *mut bool) -> etale_status {
    answer(out, || Ok(get(ideal)?.is_invertible()))
}

/// The inverse; ETALE_INVALID if there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_inverse(ideal: *const etale_ideal, out: *mut *mut etale_ideal) -> etale_status {
    answer(out, || Ok(get(ideal)?.inverse()?))
}

/// Whether the two are isomorphic at every maximal ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_is_weakly_equivalent(
    a: *const etale_ideal,
    b: *const etale_ideal,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(a)?.is_weakly_equivalent(get(b)?)?))
}

/// Whether the two are isomorphic at each of `len` maximal ideals.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_is_equivalent_at(
    a: *const etale_ideal,
    b: *const etale_ideal,
    primes: *const *const etale_maximal_ideal,
    len: usize,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(a)?.is_equivalent_at(get(b)?, &get_all(primes, len)?)?))
}

/// An invertible ideal L of the multiplicator ring with a = L b, or NULL if they are not weakly equivalent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_weak_multiplier(
    a: *const etale_ideal,
    b: *const etale_ideal,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(a)?.weak_multiplier(get(b)?)?))
}

/// An element c with a = c b at each of `len` maximal ideals, or NULL if there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_local_multiplier(
    a: *const etale_ideal,
    b: *const etale_ideal,
    primes: *const *const etale_maximal_ideal,
    len: usize,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(a)?.local_multiplier(get(b)?, &get_all(primes, len)?, &settings(options)?)?))
}

/// Whether the two are equal: the same lattice over the same order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_equal(
    a: *const etale_ideal,
    b: *const etale_ideal,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(a)? == get(b)?))
}

/// A hash that equal handles share. It may change from one version to the next.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_hash(ideal: *const etale_ideal, out: *mut u64) -> etale_status {
    answer(out, || Ok(hash(get(ideal)?)))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_free(handle: *mut etale_ideal) {
    release(handle)
}
