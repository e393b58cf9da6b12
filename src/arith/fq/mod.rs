//! The rings F_q[t], as [`Scalar`](super::Scalar) and [`BaseRing`](super::BaseRing) need them.
//!
//! Over a field of at most 256 elements several coefficients share a word ([`Packing`]). A polynomial
//! that fills at most one word is held inline ([`Short`]), any other on the heap ([`Polynomial`]).

mod factor;
mod field;
mod packing;
mod polynomial;
mod short;
#[cfg(test)]
mod tests;
mod words;

pub(super) use factor::{is_irreducible, repeated_factors};
pub(super) use field::Field;
pub(super) use packing::Packing;
pub(super) use polynomial::{Polynomial, in_generator};
pub(super) use short::Short;
