//! Units, and the factored elements that hold them.

use super::prelude::*;
use crate::classes::FactoredElement;
use crate::error::Error;

/// The product of `len` elements, raised to the list of integers `exponents`; ETALE_INVALID unless there are `len`
/// exponents, ETALE_ZERO_DIVISOR if a factor is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_factored_element_new(
    algebra: *const etale_algebra,
    factors: *const *const etale_element,
    len: usize,
    exponents: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_factored_element,
) -> etale_status {
    answer(out, || {
        let exponents = Numbers::read_integers(exponents)?.to_list()?;
        if exponents.len() != len {
            return Err(
                Error::Invalid(format!("there are {len} factors but {} exponents", exponents.len()).into()).into()
            );
        }
        let powers = get_all(factors, len)?.into_iter().zip(exponents).collect();
        Ok(FactoredElement::from_factors(get(algebra)?, powers, &settings(options)?)?)
    })
}

/// The elements that are raised to etale_factored_element_exponents() and multiplied.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_factored_element_factors(
    element: *const etale_factored_element,
    out: *mut *mut *mut etale_element,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(element)?.factors().iter().map(|(factor, _)| factor.clone()).collect()))
}

/// The list of the integer exponents, one for each factor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_factored_element_exponents(
    element: *const etale_factored_element,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(get(element)?.factors().iter().map(|(_, exponent)| exponent.clone()))))
}

/// The product multiplied out; ETALE_LIMIT if it passes etale_options_set_max_digits().
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_factored_element_expand(
    element: *const etale_factored_element,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(element)?.expand(&settings(options)?)?))
}

/// The group of units. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_unit_group(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_unit_group,
) -> etale_status {
    answer(out, || Ok(get(order)?.unit_group(&settings(options)?)?))
}

/// The order that these are the units of.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_unit_group_order(
    group: *const etale_unit_group,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(group)?.order().clone()))
}

/// The list of the invariant factors of the torsion subgroup, each dividing the next.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_unit_group_torsion_invariants(
    group: *const etale_unit_group,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(get(group)?.torsion_invariants())))
}

/// Generators of the torsion subgroup, one for each invariant factor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_unit_group_torsion_generators(
    group: *const etale_unit_group,
    out: *mut *mut *mut etale_element,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(group)?.torsion_generators()))
}

/// The rank.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_unit_group_rank(group: *const etale_unit_group, out: *mut usize) -> etale_status {
    answer(out, || Ok(get(group)?.rank()))
}

/// A basis modulo torsion.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_unit_group_fundamental_units(
    group: *const etale_unit_group,
    out: *mut *mut *mut etale_factored_element,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(group)?.fundamental_units()))
}

/// The index in the units of the maximal order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_unit_group_index(
    group: *const etale_unit_group,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(group)?.index())))
}

/// Whether this rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_unit_group_assumes_grh(group: *const etale_unit_group, out: *mut bool) -> etale_status {
    answer(out, || Ok(get(group)?.assumes_grh()))
}

/// The list of the checked exponents of a unit: first on the torsion generators, and then on the fundamental units.
/// ETALE_INVALID if the element is no unit of the order. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_unit_group_coordinates(
    group: *const etale_unit_group,
    unit: *const etale_factored_element,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(get(group)?.coordinates(get(unit)?, &settings(options)?)?)))
}

/// The unit with these exponents.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_unit_group_element(
    group: *const etale_unit_group,
    coordinates: *const etale_numbers,
    out: *mut *mut etale_factored_element,
) -> etale_status {
    answer(out, || Ok(get(group)?.element(&Numbers::read_integers(coordinates)?.to_list()?)?))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_factored_element_free(handle: *mut etale_factored_element) {
    release(handle)
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_unit_group_free(handle: *mut etale_unit_group) {
    release(handle)
}
