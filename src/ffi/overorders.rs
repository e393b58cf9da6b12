//! Counts, and the poset of overorders.

use super::options::scoped;
use super::prelude::*;

/// Counts the overorders and the weak equivalence classes, and lists neither. May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_count(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_counts,
) -> etale_status {
    answer(out, || Ok(get(order)?.count(&settings(options)?)?))
}

/// The index [O:R].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_counts_index(counts: *const etale_counts, out: *mut *mut etale_numbers) -> etale_status {
    answer(out, || Ok(Numbers::one(get(counts)?.index.clone())))
}

/// The number of overorders.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_counts_overorders(
    counts: *const etale_counts,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(counts)?.overorders.clone())))
}

/// The number of weak equivalence classes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_counts_weak_classes(
    counts: *const etale_counts,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(counts)?.weak_classes.clone())))
}

/// The largest Cohen-Macaulay type of an overorder.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_counts_max_type(counts: *const etale_counts, out: *mut usize) -> etale_status {
    answer(out, || Ok(get(counts)?.max_type))
}

/// As etale_order_unfactored(): NULL unless the counts are conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_counts_unfactored(
    counts: *const etale_counts,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(get(counts)?.unfactored.clone().map(Numbers::one)))
}

/// The overorders with no order strictly between. May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_minimal_overorders(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut *mut etale_order,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(order)?.minimal_overorders(&settings(options)?)?))
}

/// All overorders. Each is built when it is asked for. May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_overorders(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_overorders,
) -> etale_status {
    answer(out, || Ok(get(order)?.overorders(&settings(options)?)?))
}

/// The order R at the bottom.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_overorders_order(
    overorders: *const etale_overorders,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(overorders)?.order().clone()))
}

/// NULL, or the number that must be squarefree for this list to be right; see etale_last_condition().
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_overorders_unfactored(
    overorders: *const etale_overorders,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(get(overorders)?.unfactored().cloned().map(Numbers::one)))
}

/// The number of overorders.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_overorders_size(
    overorders: *const etale_overorders,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(overorders)?.size())))
}

/// The same as one word; ETALE_OUT_OF_RANGE if it does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_overorders_len(overorders: *const etale_overorders, out: *mut u64) -> etale_status {
    answer(out, || len(get(overorders)?.size()))
}

/// The overorder with this number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_overorders_get(
    overorders: *const etale_overorders,
    number: *const u64,
    words: usize,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(overorders)?.get(class_number(number, words)?)?))
}

/// The number of an overorder; ETALE_MISMATCH if it is not one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_overorders_number_of(
    overorders: *const etale_overorders,
    order: *const etale_order,
    words: usize,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || Ok(get(overorders)?.number_of(get(order)?)?))
}

/// As etale_overorders_number_of(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_overorders_number_of_with(
    overorders: *const etale_overorders,
    order: *const etale_order,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || Ok(scoped(options, || Ok(get(overorders)?.number_of(get(order)?)?))?))
}

/// The index of an overorder in the maximal order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_overorders_index(
    overorders: *const etale_overorders,
    number: *const u64,
    words: usize,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(overorders)?.index(class_number(number, words)?)?)))
}

/// The Cohen-Macaulay type of an overorder.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_overorders_cohen_macaulay_type(
    overorders: *const etale_overorders,
    number: *const u64,
    words: usize,
    out: *mut usize,
) -> etale_status {
    answer(out, || Ok(get(overorders)?.cohen_macaulay_type(class_number(number, words)?)?))
}

/// The number of weak equivalence classes whose multiplicator ring is this overorder.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_overorders_weak_class_count(
    overorders: *const etale_overorders,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || {
        Ok(Numbers::one(get(overorders)?.weak_class_count(class_number(number, words)?, &settings(options)?)?))
    })
}

/// The list of the numbers of the minimal overorders of an overorder: its upward edges in the Hasse diagram.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_overorders_minimal_overorders(
    overorders: *const etale_overorders,
    number: *const u64,
    words: usize,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(get(overorders)?.minimal_overorders(class_number(number, words)?)?)))
}

/// The number of edges in the Hasse diagram.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_overorders_edge_count(
    overorders: *const etale_overorders,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(overorders)?.edge_count())))
}

/// The overorders that equal the order outside `len` maximal ideals. This factors nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_overorders_at(
    order: *const etale_order,
    primes: *const *const etale_maximal_ideal,
    len: usize,
    options: *const etale_options,
    out: *mut *mut etale_overorders,
) -> etale_status {
    answer(out, || Ok(get(order)?.overorders_at(&get_all(primes, len)?, &settings(options)?)?))
}

/// Whether the overorder with this number is a Bass order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_overorders_is_bass(
    overorders: *const etale_overorders,
    number: *const u64,
    words: usize,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(overorders)?.is_bass(class_number(number, words)?)?))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_counts_free(handle: *mut etale_counts) {
    release(handle)
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_overorders_free(handle: *mut etale_overorders) {
    release(handle)
}
