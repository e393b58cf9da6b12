//! The class group and the units of the maximal order of one field.
//!
//! `number` has them from PARI, or from the real subfield of a CM field, and `function` from the divisors of a curve.
//! Later layers see either through the traits of `interface`.

pub(crate) mod cache;
mod chart;
mod function;
pub(crate) mod interface;
pub(crate) mod model;
mod number;
pub(crate) mod short_elements;

pub use cache::clear_cache;
