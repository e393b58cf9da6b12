//! The labels of abelian varieties.

use super::prelude::*;
use crate::abvar::Variety;

/// The label g.q.iso-N.i.w.j of the variety with this number. Unlike the number, it does not depend on the version of
/// PARI. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_label(
    varieties: *const etale_varieties,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut *mut c_char,
) -> etale_status {
    answer(out, || Ok(get(varieties)?.label(class_number(number, words)?, &settings(options)?)?))
}

/// The number of the variety with a label, which may have dots for its hyphens; ETALE_MISMATCH if it has another class.
/// Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_number_of_label(
    varieties: *const etale_varieties,
    label: *const c_char,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || Ok(get(varieties)?.number_of_label(read_text(label)?, &settings(options)?)?))
}

/// The variety with this number on the distinguished ideal of its label, which can be very large. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_distinguished(
    varieties: *const etale_varieties,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut *mut etale_variety,
) -> etale_status {
    answer(out, || Ok(get(varieties)?.distinguished(class_number(number, words)?, &settings(options)?)?))
}

/// The variety with a label, on its distinguished ideal; ETALE_INVALID or ETALE_OUT_OF_RANGE if there is none. Needs
/// PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_from_label(
    label: *const c_char,
    options: *const etale_options,
    out: *mut *mut etale_variety,
) -> etale_status {
    answer(out, || Ok(Variety::from_label(read_text(label)?, &settings(options)?)?))
}

/// The label of the isomorphism class. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_label(
    variety: *const etale_variety,
    options: *const etale_options,
    out: *mut *mut c_char,
) -> etale_status {
    answer(out, || Ok(get(variety)?.label(&settings(options)?)?))
}

/// The key of the ideal I, as a list: the least D for which D I lies in Z[F,V], and the upper triangle of the Hermite
/// form of D I on V^(g-1), ..., V, 1, F, ..., F^g.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_key(
    variety: *const etale_variety,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(get(variety)?.key(&settings(options)?)?)))
}
