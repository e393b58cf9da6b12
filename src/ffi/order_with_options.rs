//! The calls on orders and ideals that can take long, under the limits of the caller.

use super::options::scoped;
use super::order::read_elements;
use super::prelude::*;
use crate::order::{Ideal, Order};

/// As etale_order_equation_order(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_equation_order_with(
    algebra: *const etale_algebra,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(Order::equation_order(get(algebra)?)?))?))
}

/// As etale_order_from_generators(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_from_generators_with(
    algebra: *const etale_algebra,
    generators: *const *const etale_element,
    len: usize,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(Order::from_generators(get(algebra)?, &get_all(generators, len)?)?))?))
}

/// As etale_order_from_basis(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_from_basis_with(
    algebra: *const etale_algebra,
    basis: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || {
        Ok(scoped(options, || Ok(Order::from_basis(get(algebra)?, &read_elements(basis, get(algebra)?)?)?))?)
    })
}

/// As etale_order_discriminant(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_discriminant_with(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(scoped(options, || Ok(get(order)?.discriminant()))?)))
}

/// As etale_order_is_gorenstein(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_is_gorenstein_with(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(order)?.is_gorenstein()))?))
}

/// As etale_order_cohen_macaulay_type_at(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_cohen_macaulay_type_at_with(
    order: *const etale_order,
    prime: *const etale_maximal_ideal,
    options: *const etale_options,
    out: *mut usize,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(order)?.cohen_macaulay_type_at(get(prime)?)?))?))
}

/// As etale_order_glue(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_glue_with(
    order: *const etale_order,
    primes: *const *const etale_maximal_ideal,
    ideals: *const *const etale_ideal,
    len: usize,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || {
        let parts: Vec<_> = get_all(primes, len)?.into_iter().zip(get_all(ideals, len)?).collect();
        Ok(scoped(options, || Ok(get(order)?.glue(&parts)?))?)
    })
}

/// As etale_ideal_from_generators(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_from_generators_with(
    order: *const etale_order,
    generators: *const *const etale_element,
    len: usize,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(Ideal::from_generators(get(order)?, &get_all(generators, len)?)?))?))
}

/// As etale_ideal_from_basis(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_from_basis_with(
    order: *const etale_order,
    basis: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || {
        Ok(scoped(options, || Ok(Ideal::from_basis(get(order)?, &read_elements(basis, get(order)?.algebra())?)?))?)
    })
}

/// As etale_ideal_sum(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_sum_with(
    a: *const etale_ideal,
    b: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(a)?.sum(get(b)?)?))?))
}

/// As etale_ideal_product(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_product_with(
    a: *const etale_ideal,
    b: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(a)?.product(get(b)?)?))?))
}

/// As etale_ideal_intersection(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_intersection_with(
    a: *const etale_ideal,
    b: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(a)?.intersection(get(b)?)?))?))
}

/// As etale_ideal_colon(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_colon_with(
    a: *const etale_ideal,
    b: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(a)?.colon(get(b)?)?))?))
}

/// As etale_ideal_scale(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_scale_with(
    ideal: *const etale_ideal,
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(ideal)?.scale(get(element)?)?))?))
}

/// As etale_ideal_pow(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_pow_with(
    ideal: *const etale_ideal,
    exponent: i64,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(ideal)?.pow(exponent)?))?))
}

/// As etale_ideal_inverse(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_inverse_with(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(ideal)?.inverse()?))?))
}

/// As etale_ideal_trace_dual(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_trace_dual_with(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(ideal)?.trace_dual()))?))
}

/// As etale_ideal_multiplicator_ring(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_multiplicator_ring_with(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(ideal)?.multiplicator_ring()))?))
}

/// As etale_ideal_extend(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_extend_with(
    ideal: *const etale_ideal,
    overorder: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(ideal)?.extend(get(overorder)?)?))?))
}

/// As etale_ideal_quotient_invariants(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_quotient_invariants_with(
    a: *const etale_ideal,
    b: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(scoped(options, || Ok(get(a)?.quotient_invariants(get(b)?)?))?)))
}

/// As etale_ideal_generators(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_generators_with(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut *mut etale_element,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(scoped(options, || Ok(get(ideal)?.generators()))?))
}

/// As etale_ideal_is_invertible(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_is_invertible_with(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(ideal)?.is_invertible()))?))
}

/// As etale_ideal_is_weakly_equivalent(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_is_weakly_equivalent_with(
    a: *const etale_ideal,
    b: *const etale_ideal,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(a)?.is_weakly_equivalent(get(b)?)?))?))
}

/// As etale_ideal_weak_multiplier(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_weak_multiplier_with(
    a: *const etale_ideal,
    b: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(a)?.weak_multiplier(get(b)?)?))?))
}

/// As etale_ideal_is_equivalent_at(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_is_equivalent_at_with(
    a: *const etale_ideal,
    b: *const etale_ideal,
    primes: *const *const etale_maximal_ideal,
    len: usize,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(a)?.is_equivalent_at(get(b)?, &get_all(primes, len)?)?))?))
}

/// As etale_maximal_ideal_is_singular(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_maximal_ideal_is_singular_with(
    prime: *const etale_maximal_ideal,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(prime)?.is_singular()))?))
}
