//! Polarizations of the varieties of a squarefree class that is ordinary (Howe 1995; Marseglia 2021) or over a prime field.
//!
//! With a bar for F ↔ V, the dual of I is I^∨, the conjugate of its trace dual. A polarization is an imaginary unit λ
//! of K = Q[F] with λ·I ⊂ I^∨, whose imaginary parts have the signs of the CM type. Its degree is [I^∨ : λ·I].
//! Two are isomorphic if a·I = I' and λ = a·ā·λ' for some a.

mod admissible;
mod arguments;
mod base_change;
mod coset;
mod factored;
mod isogenies;
mod jacobians;
mod labelled;
mod least;
mod list;
mod logarithms;
mod mass;
mod obstruction;
mod on_ideal;
mod periods;
mod polarized;
mod principal;
mod ranks;
mod scales;
mod shifts;
mod siegel;
mod sign_rule;
mod units;

pub use list::Polarizations;
pub use polarized::PolarizedVariety;
