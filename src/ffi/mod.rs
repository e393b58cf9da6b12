//! The C interface: a thin layer over the public Rust API, with no mathematics.
//!
//! The doc comments here become `include/etale.h`. Its preamble, in `build/cbindgen.toml`, states the
//! contract that makes every function safe to call; the build adds each function's ownership and
//! errors from its signature. An exported function reads its arguments through [`input`] and
//! [`numbers`], inside one of the boundaries of [`output`].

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
mod numbers;
mod options;
mod output;
mod types;

mod text;

mod base_ring;

mod algebra;
mod algebra_with_options;

mod element;

mod order;
mod order_with_options;

mod maximal_ideal;

mod ideal;

mod places;

mod components;

mod cm;

mod quotients;

mod subideals;

mod reduction;

mod overorders;

mod weak;

mod verification;

mod units;

mod picard;

mod classes;

mod isogeny;

mod varieties;

mod labels;

mod isogenies;

mod polarizations;

mod matrices;

mod polynomial_matrices;

mod modules;

mod variety_modules;

/// What every file of exported functions needs.
mod prelude {
    pub(super) use std::ffi::c_char;

    pub(super) use super::handles::release;
    pub(super) use super::input::{class_number, get, get_all, get_optional, read_text};
    pub(super) use super::numbers::{Numbers, etale_numbers};
    pub(super) use super::options::settings;
    pub(super) use super::output::{answer, answer_class_number, answer_list, answer_list_and, answer_pair, hash, len};
    pub(super) use super::status::etale_status;
    pub(super) use super::types::*;
}
