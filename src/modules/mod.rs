//! Lattices of any rank over an order R in K = K_1 × ... × K_n: isomorphism, genera and classes.
//!
//! Two facts carry everything. Over the completion at a prime a lattice is a sum of indecomposables in one way (Krull
//! and Schmidt). And SL_s has strong approximation, so local isomorphisms glue to a global one exactly if their
//! determinants do. docs/modules.md has the proofs in outline.
//!
//! The test for isomorphism works on [`Layered`] lattices, where x may have a nilpotent part. So it also decides the
//! conjugacy of any two matrices (Bley, Hofmann and Johnston, *Computation of lattice isomorphisms and the integral
//! matrix similarity problem*).

mod balance;
mod classes;
mod comparison;
mod decomposition;
mod determinants;
mod field;
mod genera;
mod guess;
mod hom;
mod indecomposables;
mod isomorphism;
mod layered;
mod local_order;
mod local_ring;
mod local_sums;
mod module;
mod orbits;
mod place_units;
mod radical;
mod singularity;
mod space;
#[cfg(all(test, pari))]
mod tests;
mod witness;

pub use classes::ModuleClasses;
pub(crate) use determinants::Orientation;
pub(crate) use field::{Field, primary_factors};
pub(crate) use isomorphism::{Isomorphism, Verdict, within_digit_limit};
pub(crate) use layered::{Layer, Layered};
pub use module::Module;
