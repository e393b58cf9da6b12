//! Isogenies between the varieties of a class.

use num_bigint::BigUint;

use super::prelude::*;
use super::status::Outcome;

pub(super) unsafe fn read_degree(degree: *const etale_numbers) -> Outcome<BigUint> {
    Ok(Numbers::read_integers(degree)?.to_one()?)
}

/// The sources of the isogenies of this degree into a variety: the ideals with that index in its own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_isogenies_into(
    variety: *const etale_variety,
    degree: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut *mut etale_variety,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(variety)?.isogenies_into(read_degree(degree)?, &settings(options)?)?))
}

/// The targets of the isogenies of this degree out of a variety: the ideals that hold its own with that index.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_isogenies_from(
    variety: *const etale_variety,
    degree: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut *mut etale_variety,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(variety)?.isogenies_from(read_degree(degree)?, &settings(options)?)?))
}

/// The list of the numbers of the sources of the isogenies of this degree into the variety with a number, ascending and
/// with repetitions. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_isogeny_sources(
    varieties: *const etale_varieties,
    number: *const u64,
    words: usize,
    degree: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || {
        Ok(Numbers::list(get(varieties)?.isogeny_sources(
            class_number(number, words)?,
            read_degree(degree)?,
            &settings(options)?,
        )?))
    })
}

/// A row with the numbers of the source and the target of each isogeny of this degree. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_isogeny_graph(
    varieties: *const etale_varieties,
    degree: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || {
        Ok(Numbers::matrix(
            get(varieties)?
                .isogeny_graph(read_degree(degree)?, &settings(options)?)?
                .into_iter()
                .map(Vec::from)
                .collect(),
        ))
    })
}

/// The graph for a list of degrees in the language DOT, with a level for each endomorphism ring. A node shows the
/// number of its variety, or its label. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_isogeny_drawing(
    varieties: *const etale_varieties,
    degrees: *const etale_numbers,
    with_labels: bool,
    options: *const etale_options,
    out: *mut *mut c_char,
) -> etale_status {
    answer(out, || {
        Ok(get(varieties)?.isogeny_drawing(
            &Numbers::read_integers(degrees)?.to_list()?,
            with_labels,
            &settings(options)?,
        )?)
    })
}
