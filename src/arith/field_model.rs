//! A global field and its elements, as the plain numbers that each method for class groups takes and gives.

use super::matrix::Matrix;
use super::scalar::Scalar;

/// A number field or a function field, with the integral basis that all coordinates refer to.
#[derive(Clone)]
pub(crate) struct Model {
    /// Irreducible, integral, and monic for a number field; constant term first.
    pub(crate) polynomial: Vec<Scalar>,
    /// Row i over the denominator is basis element i, of degree i in x. The first is 1.
    pub(crate) basis: Matrix<Scalar>,
    pub(crate) denominator: Scalar,
}

/// A product of powers of nonzero integral elements, each given by its coordinates.
pub(crate) type Product = Vec<(Vec<Scalar>, Scalar)>;
