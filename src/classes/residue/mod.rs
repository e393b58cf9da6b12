//! The finite group (O/f)^× / (S/f)^×, for an order S with conductor f.
//!
//! It is a product over [`UnitBlock`]s, the completions of O at the singular primes of an order R inside S.
//! In each block it is the product of its Sylow subgroups, which come from `order::residue_units`.
//!
//! Elements that are not units at a block have a residue all the same. With a uniformiser fixed at each
//! prime P, the unit part φ: K_P^× → O_P^× is a homomorphism, so a factored element is reduced factor by
//! factor, and no ideal has to be moved away from the conductor.
//!
//! Elements are coordinates on the basis of O, and lattices are the rows of such coordinates.

mod block;
mod cyclic;
mod quotient;
mod ring;

pub(super) use crate::order::residue_units::{graph, rank, size};
pub(super) use block::{UnitBlock, blocks};
pub(super) use quotient::UnitQuotient;
pub(super) use ring::{Elsewhere, Source};
