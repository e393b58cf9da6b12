//! What takes a search in F_q[t]: factors of polynomials, and the fields themselves.

mod conway;
mod factor;
mod fields;
#[cfg(test)]
mod tests;

pub(super) use super::scalar::{Field, Generator, Packing, Polynomial, in_generator};
pub(super) use factor::{factor, is_irreducible, repeated_factors, smooth_factors};
