//! The units of a finite quotient of an order, and their quotients.
//!
//! The units of a [`ResidueRing`] are the product of their Sylow subgroups. The *wild* one, at the characteristic, is
//! 1 + J for the radical J, and the *tame* ones come from the residue fields. Each is a subgroup that is built one
//! generator at a time, and can first be divided by the units of a subring.
//!
//! `group` makes (R/I)^× of this, and the layer of classes (O/f)^×/(S/f)^×.

mod group;
mod primary;
mod ring;
mod subgroup;
mod sylow;
mod tame;
mod wild;

pub use group::ResidueUnitGroup;
pub(crate) use ring::{Purpose, ResiduePrime, ResidueRing, Vector};
pub(crate) use sylow::{Sylow, graph, rank, size};
pub(crate) use tame::{Subring, Tame, tame_parts};
pub(crate) use wild::{Wild, wild_part};
