//! The abelian varieties in an isogeny class.

use super::options::scoped;
use super::prelude::*;

/// The name N.i of each overorder of Z[F,V], in the order of their numbers; ETALE_INVALID unless the class is
/// squarefree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_overorder_names(
    isogeny_class: *const etale_isogeny_class,
    options: *const etale_options,
    out: *mut *mut *mut c_char,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(isogeny_class)?.overorder_names(&settings(options)?)?))
}

/// The varieties in a class; ETALE_UNSUPPORTED unless it is squarefree, and ordinary or over a prime field.
/// Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_varieties(
    isogeny_class: *const etale_isogeny_class,
    options: *const etale_options,
    out: *mut *mut etale_varieties,
) -> etale_status {
    answer(out, || Ok(get(isogeny_class)?.varieties(&settings(options)?)?))
}

/// The variety of an ideal; ETALE_INVALID unless F and V act on it, and ETALE_UNSUPPORTED as for
/// etale_isogeny_class_varieties().
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_variety(
    isogeny_class: *const etale_isogeny_class,
    ideal: *const etale_ideal,
    out: *mut *mut etale_variety,
) -> etale_status {
    answer(out, || Ok(get(isogeny_class)?.variety(get(ideal)?)?))
}

/// As etale_isogeny_class_variety(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_variety_with(
    isogeny_class: *const etale_isogeny_class,
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_variety,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(isogeny_class)?.variety(get(ideal)?)?))?))
}

/// The isogeny class.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_isogeny_class(
    varieties: *const etale_varieties,
    out: *mut *mut etale_isogeny_class,
) -> etale_status {
    answer(out, || Ok(get(varieties)?.isogeny_class().clone()))
}

/// The number of isomorphism classes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_size(
    varieties: *const etale_varieties,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(varieties)?.size())))
}

/// The same as one word; ETALE_OUT_OF_RANGE if it does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_len(varieties: *const etale_varieties, out: *mut u64) -> etale_status {
    answer(out, || len(get(varieties)?.size()))
}

/// The variety with this number. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_get(
    varieties: *const etale_varieties,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut *mut etale_variety,
) -> etale_status {
    answer(out, || Ok(get(varieties)?.get(class_number(number, words)?, &settings(options)?)?))
}

/// The number of the isomorphism class of a variety. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_number_of(
    varieties: *const etale_varieties,
    variety: *const etale_variety,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || Ok(get(varieties)?.number_of(get(variety)?, &settings(options)?)?))
}

/// The number of the dual of the variety with this number; ETALE_UNSUPPORTED unless the class is ordinary. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_dual(
    varieties: *const etale_varieties,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || Ok(get(varieties)?.dual(class_number(number, words)?, &settings(options)?)?))
}

/// The endomorphism rings: all overorders of Z[F,V], in the order of their numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_endomorphism_rings(
    varieties: *const etale_varieties,
    out: *mut *mut *mut etale_endomorphism_ring,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(varieties)?.endomorphism_rings()?.to_vec()))
}

/// ICM(Z[F,V]), whose classes have the same numbers as the varieties.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_ideal_classes(
    varieties: *const etale_varieties,
    out: *mut *mut etale_ideal_class_monoid,
) -> etale_status {
    answer(out, || Ok(get(varieties)?.ideal_classes()?.clone()))
}

/// Whether the list rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_assumes_grh(
    varieties: *const etale_varieties,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(varieties)?.assumes_grh()))
}

/// The name N.i, where N is the index in the maximal order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_endomorphism_ring_name(
    ring: *const etale_endomorphism_ring,
    out: *mut *mut c_char,
) -> etale_status {
    answer(out, || Ok(get(ring)?.name.clone()))
}

/// The ring as an order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_endomorphism_ring_order(
    ring: *const etale_endomorphism_ring,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(ring)?.order.clone()))
}

/// The index in the maximal order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_endomorphism_ring_index(
    ring: *const etale_endomorphism_ring,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(ring)?.index.clone())))
}

/// The Cohen-Macaulay type.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_endomorphism_ring_cohen_macaulay_type(
    ring: *const etale_endomorphism_ring,
    out: *mut usize,
) -> etale_status {
    answer(out, || Ok(get(ring)?.cohen_macaulay_type))
}

/// The number of weak equivalence classes with this multiplicator ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_endomorphism_ring_weak_class_count(
    ring: *const etale_endomorphism_ring,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(ring)?.weak_class_count.clone())))
}

/// The list of the invariant factors of the Picard group, each dividing the next.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_endomorphism_ring_picard_invariants(
    ring: *const etale_endomorphism_ring,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(get(ring)?.picard_invariants.clone())))
}

/// The list [start, end]: the varieties with this ring have the numbers from start to end - 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_endomorphism_ring_variety_range(
    ring: *const etale_endomorphism_ring,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::range(get(ring)?.variety_range.clone())))
}

/// Whether complex conjugation maps the ring to itself.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_endomorphism_ring_is_conjugation_stable(
    ring: *const etale_endomorphism_ring,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(ring)?.is_conjugation_stable))
}

/// The isogeny class.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_isogeny_class(
    variety: *const etale_variety,
    out: *mut *mut etale_isogeny_class,
) -> etale_status {
    answer(out, || Ok(get(variety)?.isogeny_class().clone()))
}

/// The ideal I of Z[F,V]. Its multiplicator ring is the endomorphism ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_ideal(
    variety: *const etale_variety,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(variety)?.ideal()?.clone()))
}

/// The matrix of Frobenius on a reduced basis of I, as in etale_ideal_matrix(). Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_frobenius_matrix(
    variety: *const etale_variety,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::matrix(get(variety)?.frobenius_matrix(&settings(options)?)?)))
}

/// The list of the invariant factors of I/(1 - F^degree)I, the group of points over the extension of this
/// degree; ETALE_INVALID if it is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_points(
    variety: *const etale_variety,
    degree: u64,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(get(variety)?.points(degree, &settings(options)?)?)))
}

/// The dual variety; ETALE_UNSUPPORTED unless the class is ordinary.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_dual(
    variety: *const etale_variety,
    out: *mut *mut etale_variety,
) -> etale_status {
    answer(out, || Ok(get(variety)?.dual()?))
}

/// As etale_variety_dual(), with options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_dual_with(
    variety: *const etale_variety,
    options: *const etale_options,
    out: *mut *mut etale_variety,
) -> etale_status {
    answer(out, || Ok(scoped(options, || Ok(get(variety)?.dual()?))?))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_varieties_free(handle: *mut etale_varieties) {
    release(handle)
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_endomorphism_ring_free(handle: *mut etale_endomorphism_ring) {
    release(handle)
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_free(handle: *mut etale_variety) {
    release(handle)
}
