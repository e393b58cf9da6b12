//! Polarizations of ordinary abelian varieties.

use super::cm::{read_signs, signs};
use super::isogenies::read_degree;
use super::prelude::*;
use super::status::Outcome;
use crate::abvar::PolarizedVariety;

unsafe fn read_cm_type(cm_type: *const etale_numbers) -> Outcome<Option<Vec<i8>>> {
    (!cm_type.is_null()).then(|| read_signs(cm_type)).transpose()
}

/// A row of signs for each admissible CM type, descending; the first is the default. ETALE_UNSUPPORTED unless the class
/// is ordinary and squarefree. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_cm_types(
    isogeny_class: *const etale_isogeny_class,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || {
        let types = get(isogeny_class)?.cm_types(&settings(options)?)?;
        Ok(Numbers::matrix(types.into_iter().map(|row| row.into_iter().map(i64::from).collect()).collect()))
    })
}

/// The number of principally polarized varieties; ETALE_UNSUPPORTED unless the class is ordinary and squarefree.
/// Nothing is listed. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_count_principally_polarized(
    isogeny_class: *const etale_isogeny_class,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(isogeny_class)?.count_principally_polarized(&settings(options)?)?)))
}

/// The polarized varieties of a degree, which is a square, for an admissible CM type or the default. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_polarizations(
    varieties: *const etale_varieties,
    degree: *const etale_numbers,
    cm_type_or_null: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_polarizations,
) -> etale_status {
    answer(out, || {
        Ok(get(varieties)?.polarizations(
            read_degree(degree)?,
            read_cm_type(cm_type_or_null)?.as_deref(),
            &settings(options)?,
        )?)
    })
}

/// The label g.q.iso-N.i.w.j-d.k of a polarized variety, and the isomorphic one on the distinguished ideal. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_label_polarized(
    varieties: *const etale_varieties,
    polarized: *const etale_polarized_variety,
    options: *const etale_options,
    out: *mut *mut c_char,
    out_distinguished: *mut *mut etale_polarized_variety,
) -> etale_status {
    answer_pair(out, out_distinguished, || Ok(get(varieties)?.label_polarized(get(polarized)?, &settings(options)?)?))
}

/// The varieties of the class.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarizations_varieties(
    list: *const etale_polarizations,
    out: *mut *mut etale_varieties,
) -> etale_status {
    answer(out, || Ok(get(list)?.varieties().clone()))
}

/// The degree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarizations_degree(
    list: *const etale_polarizations,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(list)?.degree())))
}

/// The list of the signs of the CM type.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarizations_cm_type(
    list: *const etale_polarizations,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(signs(get(list)?.cm_type())))
}

/// The number of isomorphism classes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarizations_size(
    list: *const etale_polarizations,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(list)?.size())))
}

/// The same as one word; ETALE_OUT_OF_RANGE if it does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarizations_len(list: *const etale_polarizations, out: *mut u64) -> etale_status {
    answer(out, || len(get(list)?.size()))
}

/// The polarized variety with this number, on a small ideal. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarizations_get(
    list: *const etale_polarizations,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut *mut etale_polarized_variety,
) -> etale_status {
    answer(out, || Ok(get(list)?.get(class_number(number, words)?, &settings(options)?)?))
}

/// The number of its variety. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarizations_variety_number(
    list: *const etale_polarizations,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(list)?.variety_number(class_number(number, words)?, &settings(options)?)?)))
}

/// Its label, and the isomorphic one on the distinguished ideal. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarizations_labelled(
    list: *const etale_polarizations,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut *mut c_char,
    out_distinguished: *mut *mut etale_polarized_variety,
) -> etale_status {
    answer_pair(out, out_distinguished, || Ok(get(list)?.labelled(class_number(number, words)?, &settings(options)?)?))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarizations_free(handle: *mut etale_polarizations) {
    release(handle)
}

/// The polarizations of a degree on one variety up to isomorphism, for an admissible CM type or the default. Needs
/// PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_polarizations(
    variety: *const etale_variety,
    degree: *const etale_numbers,
    cm_type_or_null: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut *mut etale_polarized_variety,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || {
        Ok(get(variety)?.polarizations(
            read_degree(degree)?,
            read_cm_type(cm_type_or_null)?.as_deref(),
            &settings(options)?,
        )?)
    })
}

/// The variety with the polarization lambda; ETALE_INVALID unless that is one, for an admissible CM type. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_polarized(
    variety: *const etale_variety,
    lambda: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_polarized_variety,
) -> etale_status {
    answer(out, || Ok(get(variety)?.polarized(get(lambda)?, &settings(options)?)?))
}

/// The one with a label, on its distinguished ideal; ETALE_OUT_OF_RANGE if there is none. The part d.k depends on the
/// CM type. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarized_variety_from_label(
    label: *const c_char,
    cm_type_or_null: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_polarized_variety,
) -> etale_status {
    answer(out, || {
        Ok(PolarizedVariety::from_label(
            read_text(label)?,
            read_cm_type(cm_type_or_null)?.as_deref(),
            &settings(options)?,
        )?)
    })
}

/// The variety.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarized_variety_variety(
    polarized: *const etale_polarized_variety,
    out: *mut *mut etale_variety,
) -> etale_status {
    answer(out, || Ok(get(polarized)?.variety().clone()))
}

/// The imaginary element that maps the ideal into its dual.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarized_variety_lambda(
    polarized: *const etale_polarized_variety,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(polarized)?.lambda().clone()))
}

/// The key of lambda, as a list: its least denominator, and its numerators on V^(g-1), ..., V, 1, F, ..., F^g.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarized_variety_key(
    polarized: *const etale_polarized_variety,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(get(polarized)?.key())))
}

/// The list of the signs of the CM type.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarized_variety_cm_type(
    polarized: *const etale_polarized_variety,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(signs(get(polarized)?.cm_type())))
}

/// The degree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarized_variety_degree(
    polarized: *const etale_polarized_variety,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(polarized)?.degree(&settings(options)?)?)))
}

/// The list of the invariant factors of the kernel, each dividing the next.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarized_variety_kernel(
    polarized: *const etale_polarized_variety,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(get(polarized)?.kernel(&settings(options)?)?)))
}

/// Generators of the group of automorphisms over F_q, with the list of their orders, each dividing the next. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarized_variety_automorphisms(
    polarized: *const etale_polarized_variety,
    options: *const etale_options,
    out: *mut *mut *mut etale_element,
    out_len: *mut usize,
    out_orders: *mut *mut etale_numbers,
) -> etale_status {
    answer_list_and(out, out_len, out_orders, || {
        let (generators, orders): (Vec<_>, Vec<_>) =
            get(polarized)?.automorphisms(&settings(options)?)?.into_iter().unzip();
        Ok((generators, Numbers::list(orders)))
    })
}

/// A checked element a with a I = I' and lambda = a conj(a) lambda', or NULL if the two are not isomorphic. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarized_variety_isomorphism(
    polarized: *const etale_polarized_variety,
    other: *const etale_polarized_variety,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(polarized)?.isomorphism(get(other)?, &settings(options)?)?))
}

/// A basis a_1, ..., a_g, b_1, ..., b_g of the ideal in which the form of lambda pairs only a_i with b_i. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarized_variety_symplectic_basis(
    polarized: *const etale_polarized_variety,
    options: *const etale_options,
    out: *mut *mut *mut etale_element,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(polarized)?.symplectic_basis(&settings(options)?)?))
}

/// The g rows of the period matrix of the canonical lift on that basis. Each entry is a real and an imaginary part,
/// which are multiples of 2^-bits with a proved error below that. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarized_variety_period_matrix(
    polarized: *const etale_polarized_variety,
    bits: u64,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || {
        let rows = get(polarized)?.period_matrix(bits, &settings(options)?)?;
        Ok(Numbers::fractions(&rows.iter().map(|row| row.concat()).collect::<Vec<_>>()))
    })
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_polarized_variety_free(handle: *mut etale_polarized_variety) {
    release(handle)
}
