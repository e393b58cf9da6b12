//! Lists of the ideals inside a given one.

use super::prelude::*;

/// The ideals M inside I that meet each condition that is not NULL: [I : M] is the index, M holds an ideal, and (M : M)
/// is the ring. ETALE_INVALID unless one of the first two is given. Nothing is listed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_subideals(
    ideal: *const etale_ideal,
    index_or_null: *const etale_numbers,
    containing_or_null: *const etale_ideal,
    ring_or_null: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_subideals,
) -> etale_status {
    answer(out, || {
        let ideal = get(ideal)?;
        let index = match index_or_null.is_null() {
            true => None,
            false => Some(Numbers::read(index_or_null, ideal.order().algebra().base())?.to_one()?),
        };
        Ok(ideal.subideals(
            index.as_ref(),
            get_optional(containing_or_null)?,
            get_optional(ring_or_null)?,
            &settings(options)?,
        )?)
    })
}

/// The order that these are ideals of.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_subideals_order(
    list: *const etale_subideals,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(list)?.order().clone()))
}

/// The number of ideals.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_subideals_size(
    list: *const etale_subideals,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(list)?.size())))
}

/// The same as one word; ETALE_OUT_OF_RANGE if it does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_subideals_len(list: *const etale_subideals, out: *mut u64) -> etale_status {
    answer(out, || len(get(list)?.size()))
}

/// The ideal with this number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_subideals_get(
    list: *const etale_subideals,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(list)?.get(class_number(number, words)?, &settings(options)?)?))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_subideals_free(handle: *mut etale_subideals) {
    release(handle)
}
