//! Ideals up to isomorphism: units, Picard groups, isomorphism tests and the ideal class monoid.
//!
//! The class group and the units of the maximal order O come from PARI over Z, and from `function_field` over
//! F_q\[t\]. For an order S with conductor f, all else is read from the exact sequence
//!
//! 1 → S^× → O^× → (O/f)^×/(S/f)^× → Pic(S) → Cl(O) → 1.
//!
//! The ideal classes with multiplicator ring S are the products of a weak class and a class of Pic(S), each
//! in one way (Marseglia, *Computing the ideal class monoid of an order*).

mod balance;
mod cache;
mod class_group;
mod cm;
mod composition;
mod degree_reduction;
mod elimination;
mod factored;
mod field;
mod fields_summary;
mod forms;
mod function_field;
mod isomorphism;
mod log_sizes;
mod maximal;
mod memo;
mod model;
mod monoid;
mod picard;
mod purpose;
pub(crate) mod reduced_order;
mod representatives;
mod residue;
mod sequence;
pub(crate) mod short_basis;
mod short_elements;
mod tally;
mod units;

pub use cache::clear_cache;
pub use factored::FactoredElement;
pub(crate) use fields_summary::{RootsOfUnity, class_number};
pub(crate) use log_sizes::{factored_log_sizes, log_sizes, reduced_logs, with_exponents};
pub(crate) use memo::Memo;
pub(crate) use monoid::ClassAddress;
pub use monoid::IdealClassMonoid;
pub use picard::PicardGroup;
pub use units::UnitGroup;
