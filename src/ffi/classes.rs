//! Ideals up to isomorphism.

use super::prelude::*;
use super::status::guarded;
use crate::fields::clear_cache;

/// An element that generates the ideal, or NULL if it is not principal; see etale_ideal_isomorphism().
/// Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_principal_generator(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_factored_element,
) -> etale_status {
    answer(out, || Ok(get(ideal)?.principal_generator(&settings(options)?)?))
}

/// A checked element c with a = c * b, or NULL if there is none. The ideals need not be invertible. Only
/// NULL can rest on GRH; see etale_order_classes_assume_grh(). Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_isomorphism(
    a: *const etale_ideal,
    b: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_factored_element,
) -> etale_status {
    answer(out, || Ok(get(a)?.isomorphism(get(b)?, &settings(options)?)?))
}

/// Whether the units, Picard groups and ideal classes that these options give rest on the generalised Riemann
/// hypothesis. They do unless the algebra is Q x ... x Q, or the options certify: then this call proves them. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_classes_assume_grh(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(order)?.classes_assume_grh(&settings(options)?)?))
}

/// The size of ICM(R), more quickly than by etale_ideal_classes(). It may rest on GRH; see
/// etale_order_classes_assume_grh(). Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_count_ideal_classes(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(order)?.count_ideal_classes(&settings(options)?)?)))
}

/// The ideal class monoid ICM(R). Each representative is built when it is asked for. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_classes(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_ideal_class_monoid,
) -> etale_status {
    answer(out, || Ok(get(order)?.ideal_classes(&settings(options)?)?))
}

/// The order R.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_class_monoid_order(
    monoid: *const etale_ideal_class_monoid,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(monoid)?.order().clone()))
}

/// The number of classes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_class_monoid_size(
    monoid: *const etale_ideal_class_monoid,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(monoid)?.size())))
}

/// The same as one word; ETALE_OUT_OF_RANGE if it does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_class_monoid_len(
    monoid: *const etale_ideal_class_monoid,
    out: *mut u64,
) -> etale_status {
    answer(out, || len(get(monoid)?.size()))
}

/// An ideal of R with small entries in the class with this number. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_class_monoid_representative(
    monoid: *const etale_ideal_class_monoid,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(monoid)?.representative(class_number(number, words)?, &settings(options)?)?))
}

/// The number of the class of an ideal. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_class_monoid_number_of(
    monoid: *const etale_ideal_class_monoid,
    ideal: *const etale_ideal,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || Ok(get(monoid)?.number_of(get(ideal)?, &settings(options)?)?))
}

/// The number of the product of two classes. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_class_monoid_product(
    monoid: *const etale_ideal_class_monoid,
    a: *const u64,
    b: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || {
        Ok(get(monoid)?.product(class_number(a, words)?, class_number(b, words)?, &settings(options)?)?)
    })
}

/// The monoid W(R) that this one maps onto. Its overorders are numbered as they are here.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_class_monoid_weak_classes(
    monoid: *const etale_ideal_class_monoid,
    out: *mut *mut etale_weak_monoid,
) -> etale_status {
    answer(out, || Ok(get(monoid)?.weak_classes()))
}

/// The multiplicator ring of a class.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_class_monoid_multiplicator_ring(
    monoid: *const etale_ideal_class_monoid,
    number: *const u64,
    words: usize,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(monoid)?.multiplicator_ring(class_number(number, words)?)?))
}

/// The number of that ring among the overorders.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_class_monoid_overorder_number(
    monoid: *const etale_ideal_class_monoid,
    number: *const u64,
    words: usize,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || Ok(get(monoid)?.overorder_number(class_number(number, words)?)?))
}

/// The list [start, end]: the classes whose multiplicator ring is the overorder with this number have the
/// numbers from start to end - 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_class_monoid_classes_of(
    monoid: *const etale_ideal_class_monoid,
    overorder: *const u64,
    words: usize,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::range(get(monoid)?.classes_of(class_number(overorder, words)?)?)))
}

/// The Picard group of the overorder with this number. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_class_monoid_picard_group(
    monoid: *const etale_ideal_class_monoid,
    overorder: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut *mut etale_picard_group,
) -> etale_status {
    answer(out, || Ok(get(monoid)?.picard_group(class_number(overorder, words)?, &settings(options)?)?))
}

/// Whether the list rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_class_monoid_assumes_grh(
    monoid: *const etale_ideal_class_monoid,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(monoid)?.assumes_grh()))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_class_monoid_free(handle: *mut etale_ideal_class_monoid) {
    release(handle)
}

/// Frees the class groups and units that the process keeps for later calls. A handle that uses a field keeps it.
#[unsafe(no_mangle)]
pub extern "C" fn etale_clear_cache() {
    guarded(&mut || {
        clear_cache();
        Ok(())
    });
}
