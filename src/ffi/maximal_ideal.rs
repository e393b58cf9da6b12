//! Maximal ideals of orders.

use super::prelude::*;
use crate::order::MaximalIdeal;

/// An ideal as a maximal ideal; ETALE_INVALID if it is not one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_maximal_ideal_from_ideal(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_maximal_ideal,
) -> etale_status {
    answer(out, || Ok(MaximalIdeal::from_ideal(get(ideal)?, &settings(options)?)?))
}

/// The maximal ideal as an ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_maximal_ideal_ideal(
    prime: *const etale_maximal_ideal,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(prime)?.ideal().clone()))
}

/// The prime of the base ring below it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_maximal_ideal_prime(
    prime: *const etale_maximal_ideal,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(prime)?.prime().clone())))
}

/// The degree of its residue field over that of the prime below it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_maximal_ideal_residue_degree(
    prime: *const etale_maximal_ideal,
    out: *mut usize,
) -> etale_status {
    answer(out, || Ok(get(prime)?.residue_degree()))
}

/// Whether it is not invertible.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_maximal_ideal_is_singular(
    prime: *const etale_maximal_ideal,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(prime)?.is_singular()))
}

/// Whether the two are equal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_maximal_ideal_equal(
    a: *const etale_maximal_ideal,
    b: *const etale_maximal_ideal,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(a)? == get(b)?))
}

/// A hash that equal handles share. It may change from one version to the next.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_maximal_ideal_hash(prime: *const etale_maximal_ideal, out: *mut u64) -> etale_status {
    answer(out, || Ok(hash(get(prime)?)))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_maximal_ideal_free(handle: *mut etale_maximal_ideal) {
    release(handle)
}
