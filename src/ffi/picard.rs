//! Picard groups.

use super::prelude::*;

/// The Picard group. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_picard_group(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_picard_group,
) -> etale_status {
    answer(out, || Ok(get(order)?.picard_group(&settings(options)?)?))
}

/// The order that this is the Picard group of.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_picard_group_order(
    group: *const etale_picard_group,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(group)?.order().clone()))
}

/// The list of the invariant factors, each dividing the next.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_picard_group_invariants(
    group: *const etale_picard_group,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(get(group)?.invariants())))
}

/// The number of classes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_picard_group_size(
    group: *const etale_picard_group,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(group)?.size())))
}

/// The same as one word; ETALE_OUT_OF_RANGE if it does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_picard_group_len(group: *const etale_picard_group, out: *mut u64) -> etale_status {
    answer(out, || len(get(group)?.size()))
}

/// Generators, one for each invariant factor. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_picard_group_generators(
    group: *const etale_picard_group,
    options: *const etale_options,
    out: *mut *mut *mut etale_ideal,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(group)?.generators(&settings(options)?)?))
}

/// An ideal in the class with this list of coordinates; ETALE_INVALID unless there is one for each
/// invariant factor. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_picard_group_ideal(
    group: *const etale_picard_group,
    coordinates: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(group)?.ideal(&Numbers::read_integers(coordinates)?.to_list()?, &settings(options)?)?))
}

/// The list of the coordinates of the class of an ideal; ETALE_INVALID if it is not invertible. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_picard_group_coordinates(
    group: *const etale_picard_group,
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(get(group)?.coordinates(get(ideal)?, &settings(options)?)?)))
}

/// An integral ideal in the class of `ideal` that is coprime to `coprime_to`; ETALE_INVALID unless the
/// first is invertible and the second integral. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_picard_group_coprime_representative(
    group: *const etale_picard_group,
    ideal: *const etale_ideal,
    coprime_to: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(group)?.coprime_representative(get(ideal)?, get(coprime_to)?, &settings(options)?)?))
}

/// The map to the Picard group of an overorder: row i holds the coordinates of the image of generator i.
/// ETALE_INVALID if it is not an overorder. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_picard_group_map_to(
    group: *const etale_picard_group,
    target: *const etale_picard_group,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::matrix(get(group)?.map_to(get(target)?, &settings(options)?)?)))
}

/// Whether this rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_picard_group_assumes_grh(
    group: *const etale_picard_group,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(group)?.assumes_grh()))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_picard_group_free(handle: *mut etale_picard_group) {
    release(handle)
}
