//! Arguments: every pointer that a caller passes in is checked and read here.

use std::ffi::{CStr, c_char};

use num_bigint::BigUint;

use super::handles::{Handle, object};
use super::status::{Failure, Outcome};
use crate::error::Error;

/// The exponent that asks etale_order_local_overorder() for the order at which the chain stops.
#[allow(dead_code, reason = "it is for the header")]
pub const ETALE_STABLE_EXPONENT: u64 = 0xffff_ffff_ffff_ffff;

/// The object behind a handle.
pub(super) unsafe fn get<'a, H: Handle>(handle: *const H) -> Outcome<&'a H::Object> {
    if handle.is_null() {
        return Err(Failure::null(H::NAME));
    }
    object(handle)
        .ok_or_else(|| Error::Mismatch(format!("a handle of another type stands for {}", H::NAME).into()).into())
}

/// The objects behind an array of handles.
pub(super) unsafe fn get_all<H: Handle<Object: Clone>>(
    handles: *const *const H,
    len: usize,
) -> Outcome<Vec<H::Object>> {
    read_array(handles, len, "an array of handles")?.iter().map(|handle| get(*handle).cloned()).collect()
}

/// An array, which may be NULL when it is empty.
pub(super) unsafe fn read_array<'a, T>(start: *const T, len: usize, what: &str) -> Outcome<&'a [T]> {
    if len == 0 {
        return Ok(&[]);
    }
    check_array(start, len, what)?;
    Ok(std::slice::from_raw_parts(start, len))
}

/// Refuses NULL, and a length that no array has, such as a negative one that was cast.
pub(super) fn check_array<T>(start: *const T, len: usize, what: &str) -> Outcome<()> {
    if start.is_null() {
        return Err(Failure::null(what));
    }
    if std::alloc::Layout::array::<T>(len).is_err() {
        return Err(Error::Invalid(format!("the length of {what} is larger than any memory").into()).into());
    }
    Ok(())
}

pub(super) unsafe fn read_text<'a>(text: *const c_char) -> Outcome<&'a str> {
    if text.is_null() {
        return Err(Failure::null("the text"));
    }
    let not_utf8 = |at: usize| Error::Syntax(format!("the text is not UTF-8, from byte {}", at + 1).into()).into();
    CStr::from_ptr(text).to_str().map_err(|error| not_utf8(error.valid_up_to()))
}

pub(super) fn check_class_number(number: *const u64, words: usize) -> Outcome<()> {
    check_array(number, words, "a class number")?;
    if words == 0 {
        return Err(Error::Invalid("a class number has at least one word".into()).into());
    }
    Ok(())
}

/// The number of a class or an overorder, from its words, the least significant first.
pub(super) unsafe fn class_number(number: *const u64, words: usize) -> Outcome<BigUint> {
    check_class_number(number, words)?;
    let words = std::slice::from_raw_parts(number, words);
    Ok(BigUint::new(words.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]).collect()))
}
