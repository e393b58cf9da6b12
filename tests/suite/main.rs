//! The integration tests, as one binary so that the library is linked once.

mod against_gp;
mod bad_input;
mod class_refusals;
mod elements;
mod equivalence;
mod header;
#[cfg(pari)]
mod ideal_classes;
mod ideals;
mod isogeny_classes;
#[cfg(pari)]
mod isomorphisms;
mod older_counts;
mod older_methods;
mod orders;
#[cfg(pari)]
mod picard_groups;
mod random;
mod support;
mod text;
