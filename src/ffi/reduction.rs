//! Short elements, and good representatives of an ideal class.

use super::prelude::*;

/// A basis of short elements: LLL-reduced over Z, and with the least degrees over F_q[t]. ETALE_PARI if the roots
/// cannot be found.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_reduced_basis(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut *mut etale_element,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(ideal)?.reduced_basis(&settings(options)?)?))
}

/// A short member that is no zero divisor. ETALE_PARI if the roots cannot be found.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_short_element(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(ideal)?.short_element(&settings(options)?)?))
}

/// An isomorphic ideal a I of small index inside R, and the multiplier a. ETALE_PARI if the roots cannot be found.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_small_representative(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
    out_multiplier: *mut *mut etale_element,
) -> etale_status {
    answer_pair(out, out_multiplier, || Ok(get(ideal)?.small_representative(&settings(options)?)?))
}

/// An element a for which a I lies in R and is coprime to J; ETALE_INVALID unless I is invertible and J lies in R.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_coprime_multiplier(
    ideal: *const etale_ideal,
    coprime_to: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(ideal)?.coprime_multiplier(get(coprime_to)?, &settings(options)?)?))
}
