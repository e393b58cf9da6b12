//! The finite group (O/f)^× / (S/f)^×, for an order S with conductor f.
//!
//! It is a product over [`UnitBlock`]s, the completions of O at the singular primes of an order R inside S.
//! In each block it is the product of its Sylow subgroups: the wild one at the residue characteristic p
//! comes from 1 + J, for the radical J, and the tame ones come from the residue fields.
//!
//! Elements that are not units at a block have a residue all the same. With a uniformiser fixed at each
//! prime P, the unit part φ: K_P^× → O_P^× is a homomorphism, so a factored element is reduced factor by
//! factor, and no ideal has to be moved away from the conductor.
//!
//! Elements are coordinates on the basis of O, and lattices are the rows of such coordinates.

mod block;
pub(super) mod purpose;
mod quotient;
mod ring;
mod subgroup;
mod sylow;
mod tame;
mod wild;

pub(super) use block::{UnitBlock, blocks};
pub(super) use quotient::UnitQuotient;
pub(super) use ring::Source;
pub(super) use sylow::{graph, rank, size};
