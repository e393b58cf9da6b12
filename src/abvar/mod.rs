//! Abelian varieties over finite fields, as ideals of Z[F, V].
//!
//! An isogeny class over F_q is known by the characteristic polynomial h of Frobenius (Tate). If h is
//! squarefree, and the class is ordinary (Deligne) or q is prime (Centeleghe and Stix), its varieties
//! form a category equivalent to that of the fractional ideals of Z[F, V] in Q[F]/h, where V = q/F.

mod frobenius;
mod isogeny_class;
mod label;
mod listing;
mod names;
mod sturm;
mod varieties;
mod variety;
mod weil;

pub use isogeny_class::IsogenyClass;
pub use listing::IsogenyClasses;
pub use varieties::{EndomorphismRing, Varieties};
pub use variety::Variety;
