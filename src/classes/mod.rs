//! Ideals up to isomorphism: units, Picard groups, isomorphism tests and the ideal class monoid.
//!
//! PARI gives the class group and the units of the maximal order O. For an order S with conductor f, all
//! else is read from the exact sequence
//!
//! 1 → S^× → O^× → (O/f)^×/(S/f)^× → Pic(S) → Cl(O) → 1.
//!
//! The ideal classes with multiplicator ring S are the products of a weak class and a class of Pic(S), each
//! in one way (Marseglia, *Computing the ideal class monoid of an order*).

mod cm;
mod factored;
mod fields;
mod isomorphism;
mod maximal;
mod memo;
mod model;
mod monoid;
mod picard;
mod reduction;
mod residue;
mod sequence;
mod tally;
mod units;

pub use factored::FactoredElement;
pub use fields::clear_cache;
pub use monoid::IdealClassMonoid;
pub use picard::PicardGroup;
pub use units::UnitGroup;

/// How much of each group is wanted.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Purpose {
    /// Sizes, and the images of the global units.
    Counting,
    /// Generators and logarithms too.
    Structure,
}
