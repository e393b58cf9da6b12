//! Sum, product, intersection, colon and trace dual of lattices of one algebra.
//!
//! Each Hermite form is taken modulo a multiple of the exponent of the result, which bounds its entries.

use super::{Lattice, Span};
use crate::algebra::Element;
use crate::arith::hermite::{Hermite, invert_triangular};
use crate::arith::{Matrix, Scalar};

impl Lattice {
    pub(crate) fn sum(&self, other: &Self) -> Self {
        let mut span = Span::of(self);
        for row in other.rows() {
            span.insert_row(row, &other.denominator);
        }
        span.finish().expect("a sum of full lattices is full")
    }

    /// self + factor·other.
    pub(crate) fn plus_multiple(&self, factor: &Element, other: &Self) -> Self {
        let mut span = Span::of(self);
        span.insert_multiple(factor, other);
        span.finish().expect("the sum holds a full lattice")
    }

    /// factor·self, unless the factor is a zero divisor.
    pub(crate) fn times(&self, factor: &Element) -> Option<Self> {
        let mut span = Span::zero(&self.algebra);
        span.insert_multiple(factor, self);
        span.finish().ok()
    }

    /// (numerator/denominator)·self, for positive or monic scalars.
    pub(crate) fn scaled(&self, numerator: &Scalar, denominator: &Scalar) -> Self {
        Self::from_triangular(&self.algebra, self.rows.scaled(numerator), &self.denominator * denominator)
    }

    pub(crate) fn product(&self, other: &Self) -> Self {
        let algebra = &self.algebra;
        let modulus = &(&self.exponent() * &other.exponent()) * algebra.scale();
        let mut form = Hermite::multiples(algebra.degree(), &modulus);
        for row in other.rows() {
            form.insert_rows(self.rows.product(&algebra.scaled_operator(row)));
        }
        Self::from_triangular(algebra, form.finish(), &(&self.denominator * &other.denominator) * algebra.scale())
    }

    pub(crate) fn intersection(&self, other: &Self) -> Self {
        self.dual().sum(&other.dual()).dual()
    }

    /// (self : other), the elements that multiply `other` into this lattice. Each coordinate of each
    /// product is a linear form that must be integral, so the colon is the dual of their span.
    pub(crate) fn colon(&self, other: &Self) -> Self {
        let algebra = &self.algebra;
        let (inverse, exponent) = invert_triangular(&self.rows);
        let scale = &exponent * algebra.scale();
        let mut forms = Hermite::multiples(algebra.degree(), &(&scale * &other.exponent()));
        for row in other.rows() {
            forms.insert_rows(algebra.scaled_operator(row).product(&inverse).transposed());
        }
        Self::from_triangular(algebra, forms.finish().scaled(&self.denominator), &scale * &other.denominator).dual()
    }

    /// The elements whose products with the lattice have integral trace.
    pub(crate) fn trace_dual(&self) -> Self {
        let denominator = &self.denominator * &self.algebra.scale().pow(2);
        let mut forms = Span::zero(&self.algebra);
        for row in self.rows() {
            forms.insert_row(&self.algebra.scaled_traces(row), &denominator);
        }
        forms.finish().expect("the trace form of an étale algebra is not degenerate").dual()
    }

    /// The matrix of the trace form of a lattice on which it is integral.
    pub(crate) fn gram_matrix(&self) -> Matrix<Scalar> {
        let forms = Matrix::from_rows(self.rows.width(), self.rows().map(|row| self.algebra.scaled_traces(row)));
        let denominator = (&self.denominator * self.algebra.scale()).pow(2);
        forms.product(&self.rows.transposed()).map(|entry| entry.exact_div(&denominator))
    }

    /// The dual under the dot product of coordinates.
    fn dual(&self) -> Self {
        let (inverse, exponent) = invert_triangular(&self.rows);
        let rows = Hermite::modular(inverse.transposed(), &exponent);
        Self::from_triangular(&self.algebra, rows.scaled(&self.denominator), exponent)
    }

    /// The least m for which the rows span m times each unit vector.
    fn exponent(&self) -> Scalar {
        invert_triangular(&self.rows).1
    }
}
