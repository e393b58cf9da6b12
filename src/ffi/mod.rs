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

mod text;

mod base_ring;

mod algebra;

mod element;

mod order;

mod maximal_ideal;

mod ideal;

mod overorders;

mod weak;

mod units;

mod picard;

mod classes;

mod isogeny;

mod varieties;

mod matrices;

/// What every file of exported functions needs.
mod prelude {
    pub(super) use std::ffi::c_char;

    pub(super) use super::algebra::etale_algebra;
    pub(super) use super::base_ring::etale_base_ring;
    pub(super) use super::classes::etale_ideal_class_monoid;
    pub(super) use super::element::etale_element;
    pub(super) use super::handles::{handle, release};
    pub(super) use super::ideal::etale_ideal;
    pub(super) use super::input::{class_number, get, get_all, read_text};
    pub(super) use super::isogeny::etale_isogeny_class;
    pub(super) use super::maximal_ideal::etale_maximal_ideal;
    pub(super) use super::numbers::{Numbers, etale_numbers};
    pub(super) use super::options::etale_options;
    pub(super) use super::options::settings;
    pub(super) use super::order::etale_order;
    pub(super) use super::output::{answer, answer_class_number, answer_list, hash, len};
    pub(super) use super::overorders::etale_overorders;
    pub(super) use super::picard::etale_picard_group;
    pub(super) use super::status::etale_status;
    pub(super) use super::units::etale_factored_element;
    pub(super) use super::weak::etale_weak_monoid;
}
