//! How much of each finite group is wanted.

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// Sizes, and the images of the global units.
    Counting,
    /// Generators and logarithms too.
    Structure,
}
