//! The integration tests, as one binary so that the library is linked once.

mod header;
mod isogeny_classes;
mod older_counts;
mod older_methods;
mod support;
