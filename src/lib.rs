//! Fractional ideals of orders in étale algebras, up to local isomorphism and up to isomorphism.

mod cache;
mod error;
mod job;
mod options;

mod arith;
mod pari;

mod algebra;
mod lattice;
mod order;

mod local;
mod weak;

mod classes;

mod conjugacy;

mod abvar;

mod text;

mod ffi;

pub use abvar::{EndomorphismRing, IsogenyClass, IsogenyClasses, Varieties, Variety};
pub use algebra::{Algebra, Element};
pub use arith::{BaseRing, Fraction, Scalar};
pub use classes::{FactoredElement, IdealClassMonoid, PicardGroup, UnitGroup};
pub use conjugacy::{Conjugacy, ConjugacyClasses, IntegerMatrix};
pub use error::{Error, Result};
pub use lattice::Lattice;
pub use num_bigint::{BigInt, BigUint};
pub use options::{Options, Progress};
pub use order::{Ideal, MaximalIdeal, Order};
pub use pari::has_pari;
pub use text::{format_polynomial, parse_matrix};
pub use weak::{Counts, Overorders, WeakClasses, WeakMonoid};
