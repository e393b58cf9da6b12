//! Quotients with their maps: I/J, residue fields, (R/I)^x, and the Chinese remainder theorem.

use super::prelude::*;

/// I/J; ETALE_INVALID unless J lies in I.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_quotient(
    ideal: *const etale_ideal,
    sub: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_quotient_module,
) -> etale_status {
    answer(out, || Ok(get(ideal)?.quotient(get(sub)?, &settings(options)?)?))
}

/// The field R/P, whose generators are the powers of one element, and the minimal polynomial of that modulo p, constant
/// term first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_maximal_ideal_residue_field(
    prime: *const etale_maximal_ideal,
    options: *const etale_options,
    out: *mut *mut etale_quotient_module,
    out_polynomial: *mut *mut etale_numbers,
) -> etale_status {
    answer_pair(out, out_polynomial, || {
        let (field, polynomial) = get(prime)?.residue_field(&settings(options)?)?;
        Ok((field, Numbers::list(polynomial)))
    })
}

/// The ideal I.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_quotient_module_top(
    quotient: *const etale_quotient_module,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(quotient)?.top().clone()))
}

/// The ideal J.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_quotient_module_bottom(
    quotient: *const etale_quotient_module,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(quotient)?.bottom().clone()))
}

/// The list of the invariant factors other than 1, each dividing the next.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_quotient_module_invariants(
    quotient: *const etale_quotient_module,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(get(quotient)?.invariants())))
}

/// The number of classes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_quotient_module_size(
    quotient: *const etale_quotient_module,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(quotient)?.size())))
}

/// A member of I for each invariant factor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_quotient_module_generators(
    quotient: *const etale_quotient_module,
    out: *mut *mut *mut etale_element,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(quotient)?.generators()))
}

/// The list of the coordinates of the class of an element; ETALE_INVALID unless it lies in I wherever J differs from I.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_quotient_module_coordinates(
    quotient: *const etale_quotient_module,
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(get(quotient)?.coordinates(get(element)?, &settings(options)?)?)))
}

/// The reduced member of I with these coordinates.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_quotient_module_element(
    quotient: *const etale_quotient_module,
    coordinates: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || {
        let quotient = get(quotient)?;
        let coordinates = Numbers::read(coordinates, quotient.top().order().algebra().base())?.to_list()?;
        Ok(quotient.element(&coordinates, &settings(options)?)?)
    })
}

/// The units of R/I; ETALE_INVALID unless I lies in its order R. Large residue fields need PARI: ETALE_PARI,
/// ETALE_UNSUPPORTED.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_residue_units(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_residue_unit_group,
) -> etale_status {
    answer(out, || Ok(get(ideal)?.residue_units(&settings(options)?)?))
}

/// The ideal I.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_residue_unit_group_modulus(
    group: *const etale_residue_unit_group,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(group)?.modulus().clone()))
}

/// The list of the invariant factors, each dividing the next.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_residue_unit_group_invariants(
    group: *const etale_residue_unit_group,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(get(group)?.invariants())))
}

/// The number of units.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_residue_unit_group_size(
    group: *const etale_residue_unit_group,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(group)?.size())))
}

/// A member of R for each invariant factor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_residue_unit_group_generators(
    group: *const etale_residue_unit_group,
    options: *const etale_options,
    out: *mut *mut *mut etale_element,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(group)?.generators(&settings(options)?)?))
}

/// The logarithm of an element, as a list; ETALE_INVALID unless it is a unit at each maximal ideal that contains I.
/// Large residue fields need PARI: ETALE_PARI, ETALE_UNSUPPORTED.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_residue_unit_group_coordinates(
    group: *const etale_residue_unit_group,
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(get(group)?.coordinates(get(element)?, &settings(options)?)?)))
}

/// The reduced member of R with these integer coordinates.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_residue_unit_group_element(
    group: *const etale_residue_unit_group,
    coordinates: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(group)?.element(&Numbers::read_integers(coordinates)?.to_list()?, &settings(options)?)?))
}

/// The reduced element of the order that is congruent to each of `len` elements modulo its ideal; ETALE_INVALID unless
/// all lie in the order and the ideals are pairwise coprime.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_chinese_remainder(
    order: *const etale_order,
    elements: *const *const etale_element,
    ideals: *const *const etale_ideal,
    len: usize,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || {
        let congruences: Vec<_> = get_all(elements, len)?.into_iter().zip(get_all(ideals, len)?).collect();
        Ok(get(order)?.chinese_remainder(&congruences, &settings(options)?)?)
    })
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_quotient_module_free(handle: *mut etale_quotient_module) {
    release(handle)
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_residue_unit_group_free(handle: *mut etale_residue_unit_group) {
    release(handle)
}
