//! A finite extension of a finite field, as a field of scalars in its own right.

use std::sync::Arc;

use num_bigint::BigUint;

use super::{FiniteAlgebra, Ring, capped_size, is_zero};

/// An algebra that is a field. An element is its coordinate vector, or empty if it is zero.
#[derive(Clone)]
pub(crate) struct Extension<F: Ring>(Arc<FiniteAlgebra<F>>);

impl<F: Ring> Extension<F> {
    /// The first basis element is 1.
    pub(crate) fn new(field: FiniteAlgebra<F>) -> Self {
        Self(Arc::new(field))
    }

    pub(crate) fn algebra(&self) -> &FiniteAlgebra<F> {
        &self.0
    }

    pub(crate) fn element(coordinates: Vec<F::Element>) -> Vec<F::Element> {
        if coordinates.iter().all(is_zero) { Vec::new() } else { coordinates }
    }
}

impl<F: Ring> Ring for Extension<F> {
    type Element = Vec<F::Element>;

    fn one(&self) -> Self::Element {
        self.0.one().to_vec()
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        if a.is_empty() || b.is_empty() {
            return a.max(b).clone();
        }
        Self::element(a.iter().zip(b).map(|(a, b)| self.0.ring().add(a, b)).collect())
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        a.iter().map(|entry| self.0.ring().neg(entry)).collect()
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        if a.is_empty() || b.is_empty() { Vec::new() } else { self.0.mul(a, b) }
    }

    fn inverse(&self, unit: &Self::Element) -> Self::Element {
        let inverse = super::inverse(self.0.ring(), &self.0.operator(unit), |entry| !is_zero(entry));
        inverse.row(0).to_vec()
    }

    fn field_size(&self) -> BigUint {
        num_traits::pow(self.0.ring().field_size(), self.0.rank())
    }

    fn characteristic(&self) -> BigUint {
        self.0.ring().characteristic()
    }

    fn nth(&self, mut index: u64) -> Self::Element {
        let (field, size) = (self.0.ring(), capped_size(self.0.ring()));
        let digit = |_| {
            let digit = field.nth(index % size);
            index /= size;
            digit
        };
        Self::element((0..self.0.rank()).map(digit).collect())
    }
}
