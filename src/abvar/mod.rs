//! Abelian varieties over finite fields, as ideals of Z[F, V].
//!
//! An isogeny class over F_q is known by the characteristic polynomial h of Frobenius (Tate). If h is
//! squarefree, and the class is ordinary (Deligne) or q is prime (Centeleghe and Stix), its varieties
//! form a category equivalent to that of the fractional ideals of Z[F, V] in Q[F]/h, where V = q/F. If h has
//! repeated factors, lattices of higher rank take their place. In the other squarefree classes a Dieudonné module
//! takes the place of the ideal at one prime.

mod dieudonne;
mod extensions;
mod fields;
mod frobenius;
mod graph;
mod honda_tate;
mod isogenies;
mod isogeny_class;
mod labels;
mod listing;
mod polarizations;
mod products;
mod sturm;
mod varieties;
mod variety;
mod weil;

pub use dieudonne::DieudonneModule;
pub use isogeny_class::IsogenyClass;
pub(crate) use labels::PartLabel;
pub use listing::IsogenyClasses;
pub use polarizations::{Polarizations, PolarizedVariety};
pub use varieties::{EndomorphismRing, Varieties};
pub use variety::Variety;
