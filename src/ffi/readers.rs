//! For C, which has no long integers: an `etale_numbers` as words and as text.

use super::exports::etale_base_ring;
use super::numbers::word;
use super::prelude::*;
use crate::arith::Fraction;

/// Entry number `position`, counted row after row, over the denominator: ETALE_INVALID if that is a
/// fraction, ETALE_MISMATCH if it depends on t, ETALE_OUT_OF_RANGE if it is not there or does not fit.
///
/// Ownership: nothing to free.
/// Errors: ETALE_INVALID, ETALE_MISMATCH, ETALE_NULL_POINTER, ETALE_OUT_OF_RANGE, ETALE_ZERO_DIVISOR.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_numbers_to_int64(
    numbers: *const etale_numbers,
    position: usize,
    out: *mut i64,
) -> etale_status {
    answer(out, || word::<i64>(numbers, position))
}

/// As etale_numbers_to_int64(), for a count.
///
/// Ownership: nothing to free.
/// Errors: ETALE_INVALID, ETALE_MISMATCH, ETALE_NULL_POINTER, ETALE_OUT_OF_RANGE, ETALE_ZERO_DIVISOR.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_numbers_to_uint64(
    numbers: *const etale_numbers,
    position: usize,
    out: *mut u64,
) -> etale_status {
    answer(out, || word::<u64>(numbers, position))
}

/// The entries over their denominator, with "," between those of a row, ";" between rows and no brackets,
/// so that one number is just that number. Without a base ring they are over Z.
///
/// Ownership: free `*out` with etale_free().
/// Errors: ETALE_INVALID, ETALE_MISMATCH, ETALE_NULL_POINTER, ETALE_ZERO_DIVISOR.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_numbers_to_string(
    numbers: *const etale_numbers,
    base_or_null: *const etale_base_ring,
    out: *mut *mut c_char,
) -> etale_status {
    answer(out, || {
        let base = if base_or_null.is_null() { None } else { Some(get(base_or_null)?) };
        let numbers = Numbers::read(numbers, &base.base_ring())?;
        let line = |row: &[Fraction]| row.iter().map(Fraction::to_string).collect::<Vec<_>>().join(",");
        Ok(numbers.to_list()?.chunks(numbers.columns().max(1)).map(line).collect::<Vec<_>>().join(";"))
    })
}
