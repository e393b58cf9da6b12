//! The forms that the bindings still call.

use super::exports::*;
use super::prelude::*;
use crate::options::replace_scope;

/// Varieties.
pub struct etale_variety_modules;
handle!(etale_variety_modules, std::sync::Arc<crate::abvar::Varieties>);

unsafe fn under(options: *const etale_options, call: impl FnOnce() -> etale_status) -> etale_status {
    let Ok(options) = settings(options) else { return etale_status::Mismatch };
    let enclosing = replace_scope(Some(options));
    let status = call();
    replace_scope(enclosing);
    status
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_parse_with_options(
    text: *const c_char,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    under(options, || etale_order_parse(text, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_base_ring_polynomials_with(
    q: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_base_ring,
) -> etale_status {
    under(options, || etale_base_ring_polynomials(q, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_base_ring_polynomials_with_modulus_with(
    p: *const etale_numbers,
    modulus: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_base_ring,
) -> etale_status {
    under(options, || etale_base_ring_polynomials_with_modulus(p, modulus, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_new_with(
    base: *const etale_base_ring,
    factors: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_algebra,
) -> etale_status {
    under(options, || etale_algebra_new(base, factors, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_mul_with(
    a: *const etale_element,
    b: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    under(options, || etale_element_mul(a, b, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_div_with(
    a: *const etale_element,
    b: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    under(options, || etale_element_div(a, b, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_inverse_with(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    under(options, || etale_element_inverse(element, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_pow_with(
    element: *const etale_element,
    exponent: i64,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    under(options, || etale_element_pow(element, exponent, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_norm_with(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    under(options, || etale_element_norm(element, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_minimal_polynomial_with(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    under(options, || etale_element_minimal_polynomial(element, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_characteristic_polynomial_with(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    under(options, || etale_element_characteristic_polynomial(element, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_is_zero_divisor_with(
    element: *const etale_element,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    under(options, || etale_element_is_zero_divisor(element, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_equation_order_with(
    algebra: *const etale_algebra,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    under(options, || etale_order_equation_order(algebra, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_from_generators_with(
    algebra: *const etale_algebra,
    generators: *const *const etale_element,
    len: usize,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    under(options, || etale_order_from_generators(algebra, generators, len, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_from_basis_with(
    algebra: *const etale_algebra,
    basis: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    under(options, || etale_order_from_basis(algebra, basis, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_discriminant_with(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    under(options, || etale_order_discriminant(order, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_is_gorenstein_with(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    under(options, || etale_order_is_gorenstein(order, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_cohen_macaulay_type_at_with(
    order: *const etale_order,
    prime: *const etale_maximal_ideal,
    options: *const etale_options,
    out: *mut usize,
) -> etale_status {
    under(options, || etale_order_cohen_macaulay_type_at(order, prime, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_glue_with(
    order: *const etale_order,
    primes: *const *const etale_maximal_ideal,
    ideals: *const *const etale_ideal,
    len: usize,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    under(options, || etale_order_glue(order, primes, ideals, len, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_from_generators_with(
    order: *const etale_order,
    generators: *const *const etale_element,
    len: usize,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    under(options, || etale_ideal_from_generators(order, generators, len, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_from_basis_with(
    order: *const etale_order,
    basis: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    under(options, || etale_ideal_from_basis(order, basis, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_sum_with(
    a: *const etale_ideal,
    b: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    under(options, || etale_ideal_sum(a, b, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_product_with(
    a: *const etale_ideal,
    b: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    under(options, || etale_ideal_product(a, b, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_intersection_with(
    a: *const etale_ideal,
    b: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    under(options, || etale_ideal_intersection(a, b, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_colon_with(
    a: *const etale_ideal,
    b: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    under(options, || etale_ideal_colon(a, b, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_scale_with(
    ideal: *const etale_ideal,
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    under(options, || etale_ideal_scale(ideal, element, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_pow_with(
    ideal: *const etale_ideal,
    exponent: i64,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    under(options, || etale_ideal_pow(ideal, exponent, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_inverse_with(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    under(options, || etale_ideal_inverse(ideal, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_trace_dual_with(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    under(options, || etale_ideal_trace_dual(ideal, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_multiplicator_ring_with(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    under(options, || etale_ideal_multiplicator_ring(ideal, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_extend_with(
    ideal: *const etale_ideal,
    overorder: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    under(options, || etale_ideal_extend(ideal, overorder, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_quotient_invariants_with(
    a: *const etale_ideal,
    b: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    under(options, || etale_ideal_quotient_invariants(a, b, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_generators_with(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut *mut etale_element,
    out_len: *mut usize,
) -> etale_status {
    under(options, || etale_ideal_generators(ideal, out, out_len))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_is_invertible_with(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    under(options, || etale_ideal_is_invertible(ideal, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_is_weakly_equivalent_with(
    a: *const etale_ideal,
    b: *const etale_ideal,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    under(options, || etale_ideal_is_weakly_equivalent(a, b, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_weak_multiplier_with(
    a: *const etale_ideal,
    b: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    under(options, || etale_ideal_weak_multiplier(a, b, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_is_equivalent_at_with(
    a: *const etale_ideal,
    b: *const etale_ideal,
    primes: *const *const etale_maximal_ideal,
    len: usize,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    under(options, || etale_ideal_is_equivalent_at(a, b, primes, len, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_maximal_ideal_is_singular_with(
    prime: *const etale_maximal_ideal,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    under(options, || etale_maximal_ideal_is_singular(prime, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_overorders_number_of_with(
    overorders: *const etale_overorders,
    order: *const etale_order,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    under(options, || etale_overorders_number_of(overorders, order, words, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_number_of_with(
    monoid: *const etale_weak_monoid,
    ideal: *const etale_ideal,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    under(options, || etale_weak_monoid_number_of(monoid, ideal, words, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_product_with(
    monoid: *const etale_weak_monoid,
    a: *const u64,
    b: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    under(options, || etale_weak_monoid_product(monoid, a, b, words, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_dual_with(
    monoid: *const etale_weak_monoid,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    under(options, || etale_weak_monoid_dual(monoid, number, words, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_class_set_number_of_with(
    classes: *const etale_weak_class_set,
    ideal: *const etale_ideal,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    under(options, || etale_weak_class_set_number_of(classes, ideal, words, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_variety_with(
    isogeny_class: *const etale_isogeny_class,
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_variety,
) -> etale_status {
    under(options, || etale_isogeny_class_variety(isogeny_class, ideal, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_dual_with(
    variety: *const etale_variety,
    options: *const etale_options,
    out: *mut *mut etale_variety,
) -> etale_status {
    under(options, || etale_variety_dual(variety, out))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_numbers_parse_matrix_over(
    default_or_null: *const etale_base_ring,
    text: *const c_char,
    options: *const etale_options,
    out_base: *mut *mut etale_base_ring,
    out: *mut *mut etale_numbers,
) -> etale_status {
    etale_numbers_parse_matrix(default_or_null, text, options, out_base, out)
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_numbers_parse_rational_matrix(
    text: *const c_char,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(crate::text::parse_rational_matrix(read_text(text)?, &*settings(options)?)?))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_from_matrix_over(
    base: *const etale_base_ring,
    matrix: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    etale_ideal_from_matrix(base, matrix, options, out)
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_conjugacy_test_over(
    base: *const etale_base_ring,
    a: *const etale_numbers,
    b: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_conjugacy,
) -> etale_status {
    etale_conjugacy_test_in(base, a, b, false, options, out)
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_variety_modules(
    isogeny_class: *const etale_isogeny_class,
    options: *const etale_options,
    out: *mut *mut etale_variety_modules,
) -> etale_status {
    answer(out, || Ok(std::sync::Arc::new(get(isogeny_class)?.varieties(&*settings(options)?)?)))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_modules_modules(
    varieties: *const etale_variety_modules,
    out: *mut *mut etale_module_classes,
) -> etale_status {
    answer(out, || Ok(get(varieties)?.module_classes(&*settings(std::ptr::null())?)?))
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_modules_frobenius_matrix(
    varieties: *const etale_variety_modules,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || {
        let options = settings(options)?;
        Ok(get(varieties)?.get(class_number(number, words)?, &options)?.frobenius_matrix(&options)?)
    })
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_modules_points(
    varieties: *const etale_variety_modules,
    number: *const u64,
    words: usize,
    degree: u64,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || {
        let options = settings(options)?;
        Ok(get(varieties)?.get(class_number(number, words)?, &options)?.points(degree, &options)?)
    })
}

/// An older form.
///
/// Ownership: as there.
/// Errors: as there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_modules_free(handle: *mut etale_variety_modules) {
    release(handle)
}
