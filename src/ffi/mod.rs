//! The C interface: a thin layer over the public Rust API, with no mathematics.
//!
//! [`description`] says what each function is, in safe Rust. `make generate` writes `exports` from it, and from those
//! the header, whose preamble in `build/cbindgen.toml` is the contract that makes every function safe to call. The
//! other files are what the exports share, and the few functions that only C has.

// All exported functions share one safety contract, and every pointer passes through the helpers
// that rely on it: a block and a safety note in each would repeat it several hundred times.
#![allow(unsafe_code, unsafe_op_in_unsafe_fn, clippy::missing_safety_doc)]
// Types carry the names that they have in C.
#![allow(non_camel_case_types)]

// The order of these modules is the order of the header.
mod status;

mod condition;
mod handles;
mod input;
mod library;
mod numbers;
mod options;
mod output;

mod description;

#[rustfmt::skip]
#[allow(clippy::needless_question_mark, clippy::needless_borrow)]
mod exports;

mod readers;

/// What the exports need.
mod prelude {
    pub(super) use std::ffi::c_char;

    pub(super) use super::description;
    pub(super) use super::description::meanings::{OverBaseRing, len};
    pub(super) use super::handles::{Handle, release, share};
    pub(super) use super::input::{class_number, get, get_all, read_text};
    pub(super) use super::numbers::{Numbers, etale_numbers};
    pub(super) use super::options::{change, etale_options, in_force, settings};
    pub(super) use super::output::{
        Output, answer, answer_class_number, answer_list, answer_list_and, answer_pair, handle, hash,
    };
    pub(super) use super::status::{Outcome, etale_status};
}
