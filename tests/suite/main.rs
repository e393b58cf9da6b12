//! The integration tests, as one binary so that the library is linked once.

mod elements;
mod equivalence;
mod header;
mod ideals;
mod isogeny_classes;
mod older_counts;
mod older_methods;
mod orders;
mod random;
mod support;
mod text;
