//! The integration tests, as one binary so that the library is linked once.

mod header;
mod isogeny_classes;
mod support;
