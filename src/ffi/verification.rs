//! The proof that a list of ideals represents each weak class once.

use super::prelude::*;

/// Proves that `len` ideals represent each weak class exactly once, or finds an ideal that is missing and a pair that
/// is equivalent. Only lattice arithmetic decides. May be conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_verify_weak_classes(
    order: *const etale_order,
    ideals: *const *const etale_ideal,
    len: usize,
    options: *const etale_options,
    out: *mut *mut etale_verification,
) -> etale_status {
    answer(out, || Ok(get(order)?.verify_weak_classes(&get_all(ideals, len)?, &settings(options)?)?))
}

/// An ideal that is weakly equivalent to no member of the list, or NULL if the list is complete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_verification_missing(
    proof: *const etale_verification,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(proof)?.missing.clone()))
}

/// The list of the positions from 0 of two members that are weakly equivalent, or NULL if there are none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_verification_equivalent(
    proof: *const etale_verification,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(get(proof)?.equivalent.map(|(first, second)| Numbers::list([first as u64, second as u64]))))
}

/// As etale_order_unfactored(): NULL unless the proof is conditional.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_verification_unfactored(
    proof: *const etale_verification,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(get(proof)?.unfactored.clone().map(Numbers::one)))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_verification_free(handle: *mut etale_verification) {
    release(handle)
}
