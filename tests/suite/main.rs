//! The integration tests, as one binary so that the library is linked once.

mod isogeny_classes;
mod support;
