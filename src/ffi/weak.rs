//! Weak equivalence classes.

use super::options::scoped;
use super::prelude::*;

/// The monoid W(R) of weak equivalence classes. Each representative is built when it is asked for.
/// May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_classes(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_weak_monoid,
) -> etale_status {
    answer(out, || Ok(get(order)?.weak_classes(&settings(options)?)?))
}

/// The monoid W_S(R) of ideals up to isomorphism at each of `len` maximal ideals.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_classes_at(
    order: *const etale_order,
    primes: *const *const etale_maximal_ideal,
    len: usize,
    options: *const etale_options,
    out: *mut *mut etale_weak_monoid,
) -> etale_status {
    answer(out, || Ok(get(order)?.weak_classes_at(&get_all(primes, len)?, &settings(options)?)?))
}

/// Wbar(R), the classes whose multiplicator ring is R, as a rule without listing the overorders.
/// May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_classes_bar(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_weak_class_set,
) -> etale_status {
    answer(out, || Ok(get(order)?.weak_classes_bar(&settings(options)?)?))
}

/// Wbar_S(R), the same at each of `len` maximal ideals.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_classes_bar_at(
    order: *const etale_order,
    primes: *const *const etale_maximal_ideal,
    len: usize,
    options: *const etale_options,
    out: *mut *mut etale_weak_class_set,
) -> etale_status {
    answer(out, || Ok(get(order)?.weak_classes_bar_at(&get_all(primes, len)?, &settings(options)?)?))
}

/// The order R.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_order(
    monoid: *const etale_weak_monoid,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(monoid)?.order().clone()))
}

/// NULL, or the number that must be squarefree for this list to be right; see etale_last_condition().
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_unfactored(
    monoid: *const etale_weak_monoid,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(get(monoid)?.unfactored().cloned().map(Numbers::one)))
}

/// The number of classes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_size(
    monoid: *const etale_weak_monoid,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(monoid)?.size())))
}

/// The same as one word; ETALE_OUT_OF_RANGE if it does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_len(monoid: *const etale_weak_monoid, out: *mut u64) -> etale_status {
    answer(out, || len(get(monoid)?.size()))
}

/// An ideal of R in the class with this number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_representative(
    monoid: *const etale_weak_monoid,
    number: *const u64,
    words: usize,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(monoid)?.representative(class_number(number, words)?)?))
}

/// The multiplicator ring of a class.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_multiplicator_ring(
    monoid: *const etale_weak_monoid,
    number: *const u64,
    words: usize,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(monoid)?.multiplicator_ring(class_number(number, words)?)?))
}

/// The number of that ring in etale_weak_monoid_overorders().
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_overorder_number(
    monoid: *const etale_weak_monoid,
    number: *const u64,
    words: usize,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || Ok(get(monoid)?.overorder_number(class_number(number, words)?)?))
}

/// The number of the class of an ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_number_of(
    monoid: *const etale_weak_monoid,
    ideal: *const etale_ideal,
    words: usize,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || Ok(get(monoid)?.number_of(get(ideal)?)?))
}

/// As etale_weak_monoid_number_of(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_number_of_with(
    monoid: *const etale_weak_monoid,
    ideal: *const etale_ideal,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || Ok(scoped(options, || Ok(get(monoid)?.number_of(get(ideal)?)?))?))
}

/// The number of the product of two classes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_product(
    monoid: *const etale_weak_monoid,
    a: *const u64,
    b: *const u64,
    words: usize,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || Ok(get(monoid)?.product(class_number(a, words)?, class_number(b, words)?)?))
}

/// As etale_weak_monoid_product(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_product_with(
    monoid: *const etale_weak_monoid,
    a: *const u64,
    b: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || {
        Ok(scoped(options, || Ok(get(monoid)?.product(class_number(a, words)?, class_number(b, words)?)?))?)
    })
}

/// The number of the trace dual of a class.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_dual(
    monoid: *const etale_weak_monoid,
    number: *const u64,
    words: usize,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || Ok(get(monoid)?.dual(class_number(number, words)?)?))
}

/// As etale_weak_monoid_dual(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_dual_with(
    monoid: *const etale_weak_monoid,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || Ok(scoped(options, || Ok(get(monoid)?.dual(class_number(number, words)?)?))?))
}

/// The multiplicator rings of the classes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_overorders(
    monoid: *const etale_weak_monoid,
    out: *mut *mut etale_overorders,
) -> etale_status {
    answer(out, || Ok(get(monoid)?.overorders()))
}

/// The classes whose multiplicator ring is the overorder with this number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_classes_of(
    monoid: *const etale_weak_monoid,
    overorder: *const u64,
    words: usize,
    out: *mut *mut etale_weak_class_set,
) -> etale_status {
    answer(out, || Ok(get(monoid)?.classes_of(class_number(overorder, words)?)?))
}

/// The number in the monoid of the class at `position` in etale_weak_monoid_classes_of().
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_number(
    monoid: *const etale_weak_monoid,
    overorder: *const u64,
    position: *const u64,
    words: usize,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || {
        Ok(get(monoid)?.number(class_number(overorder, words)?, class_number(position, words)?)?)
    })
}

/// The multiplicator ring that the classes share.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_class_set_multiplicator_ring(
    classes: *const etale_weak_class_set,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(classes)?.multiplicator_ring()))
}

/// NULL, or the number that must be squarefree for this list to be right; see etale_last_condition().
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_class_set_unfactored(
    classes: *const etale_weak_class_set,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(get(classes)?.unfactored().cloned().map(Numbers::one)))
}

/// The number of classes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_class_set_size(
    classes: *const etale_weak_class_set,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(classes)?.size())))
}

/// The same as one word; ETALE_OUT_OF_RANGE if it does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_class_set_len(classes: *const etale_weak_class_set, out: *mut u64) -> etale_status {
    answer(out, || len(get(classes)?.size()))
}

/// An ideal in the class with this number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_class_set_representative(
    classes: *const etale_weak_class_set,
    number: *const u64,
    words: usize,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(classes)?.representative(class_number(number, words)?)?))
}

/// The number of the class of an ideal; ETALE_INVALID if it has another multiplicator ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_class_set_number_of(
    classes: *const etale_weak_class_set,
    ideal: *const etale_ideal,
    words: usize,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || Ok(get(classes)?.number_of(get(ideal)?)?))
}

/// As etale_weak_class_set_number_of(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_class_set_number_of_with(
    classes: *const etale_weak_class_set,
    ideal: *const etale_ideal,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || Ok(scoped(options, || Ok(get(classes)?.number_of(get(ideal)?)?))?))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_monoid_free(handle: *mut etale_weak_monoid) {
    release(handle)
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_weak_class_set_free(handle: *mut etale_weak_class_set) {
    release(handle)
}
