//! Sum, product, intersection, colon and trace dual of lattices of one algebra.
//!
//! Each Hermite form is taken modulo a multiple of the exponent of the result, which bounds its entries. Products
//! and colons take a `ring` if one is known that both lattices are modules over: a few generators over it then
//! do the work of a whole basis.

use super::Lattice;
use super::multiples::{insert_images, insert_multiple};
use super::span::Span;
use crate::algebra::Element;
use crate::arith::hermite::{self, Hermite, admit_square, diagonal_product_in, dual, invert_triangular_in};
use crate::arith::{Matrix, Scalar, content_in, divide_in};
use crate::error::Result;
use crate::job::Job;

impl Lattice {
    pub(crate) fn sum_in(&self, other: &Self, job: &Job) -> Result<Self> {
        if self.denominator.is_one()
            && other.denominator.is_one()
            && diagonal_product_in(&self.rows, job)?.gcd_in(&diagonal_product_in(&other.rows, job)?, job)?.is_one()
        {
            // Rows of coprime indices span all rows.
            let rows = Matrix::diagonal(self.rows.height(), &self.denominator.one_like());
            return Ok(Self { denominator: self.denominator.clone(), rows, algebra: self.algebra.clone() });
        }
        let mut span = Span::of(self, job)?;
        span.insert_lattice(other, job)?;
        span.into_lattice(job)
    }

    /// self + factor·other.
    pub(crate) fn plus_multiple_in(&self, factor: &Element, other: &Self, job: &Job) -> Result<Self> {
        let mut span = Span::of(self, job)?;
        span.insert_multiple_in(factor, other, job)?;
        span.into_lattice(job)
    }

    /// factor·self, unless the factor is a zero divisor.
    pub(crate) fn times_in(&self, factor: &Element, job: &Job) -> Result<Option<Self>> {
        let algebra = &self.algebra;
        if factor.is_scalar() && !factor.is_zero() {
            return self.scaled_in(&factor.numerators()[0].normalized(), factor.denominator(), job).map(Some);
        }
        let numerator = Element::new(algebra, factor.numerators().to_vec(), algebra.base().one());
        let Some(inverse) = numerator.inverse_if_unit(job)? else { return Ok(None) };
        let modulus = product_of([inverse.denominator(), &self.exponent(job)?, algebra.scale(), algebra.scale()], job)?;
        admit_square(algebra.degree(), &modulus, job)?;
        let mut form = Hermite::multiples(algebra.degree(), &modulus);
        insert_multiple(&mut form, factor.numerators(), self, job)?;
        let denominator = product_of([factor.denominator(), &self.denominator, algebra.scale()], job)?;
        Self::from_hermite(algebra, form.finish_in(job)?, denominator, job).map(Some)
    }

    /// (numerator/denominator)·self, for positive or monic scalars.
    pub(crate) fn scaled_in(&self, numerator: &Scalar, denominator: &Scalar, job: &Job) -> Result<Self> {
        let rows = self.rows.clone().scaled_in(numerator, job)?;
        Self::from_hermite(&self.algebra, rows, self.denominator.mul_in(denominator, job)?, job)
    }

    pub(crate) fn product_in(&self, other: &Self, ring: Option<&Self>, job: &Job) -> Result<Self> {
        let algebra = &self.algebra;
        let own_rows = self.generating_rows(ring, job)?;
        let other_rows = other.generating_rows(ring, job)?;
        let (generated, rows, whole) =
            if own_rows.len() < other_rows.len() { (self, own_rows, other) } else { (other, other_rows, self) };
        let generators = generated.generators(&rows, ring, job)?;

        let scalar = generators.scalar.mul_in(algebra.scale(), job)?;
        let modulus = scalar.mul_in(&whole.exponent(job)?, job)?;
        admit_square(algebra.degree(), &modulus, job)?;
        let mut form = Hermite::with_modulus(whole.rows.clone().scaled_in(&scalar, job)?, modulus);
        for generator in generators.others.rows() {
            insert_multiple(&mut form, generator, whole, job)?;
        }
        let denominator = product_of([&self.denominator, &other.denominator, algebra.scale()], job)?;
        Self::from_hermite(algebra, form.finish_in(job)?, denominator, job)
    }

    pub(crate) fn intersection_in(&self, other: &Self, job: &Job) -> Result<Self> {
        let common = self.denominator.lcm_in(&other.denominator, job)?;
        let over_common =
            |lattice: &Self| lattice.rows.clone().scaled_in(&common.exact_div_in(&lattice.denominator, job)?, job);
        let rows = hermite::intersection(&over_common(self)?, &over_common(other)?, job)?;
        Self::from_hermite(&self.algebra, rows, common, job)
    }

    /// (self : other), the elements that multiply `other` into this lattice. Each coordinate of each
    /// product is a linear form that must be integral, so the colon is the dual of their span.
    pub(crate) fn colon_in(&self, other: &Self, ring: Option<&Self>, job: &Job) -> Result<Self> {
        let algebra = &self.algebra;
        let generators = other.generators(&other.generating_rows(ring, job)?, ring, job)?;
        let (mut coordinates, exponent) = dual(&self.rows, job)?;
        hermite::reduce_triangular(&mut coordinates, job)?;

        let scalar = generators.scalar.mul_in(algebra.scale(), job)?;
        let modulus = scalar.mul_in(&exponent, job)?;
        admit_square(algebra.degree(), &modulus, job)?;
        let mut forms = Hermite::with_modulus(coordinates.clone().scaled_in(&scalar, job)?, modulus);
        for generator in generators.others.rows() {
            let mut adjoint = algebra.scaled_operator_in(generator, forms.modulus(), job)?;
            adjoint.flip();
            insert_images(&mut forms, &coordinates, &adjoint, job)?;
        }
        let scale = product_of([&exponent, algebra.scale(), &other.denominator], job)?;
        self.dual_of(forms, &scale, job)
    }

    /// The elements whose products with the lattice have integral trace.
    pub(crate) fn trace_dual_in(&self, job: &Job) -> Result<Self> {
        let algebra = &self.algebra;
        let modulus = self.exponent(job)?.mul_in(&algebra.trace_form_exponent(job)?, job)?;
        admit_square(algebra.degree(), &modulus, job)?;
        let mut forms = Hermite::multiples(algebra.degree(), &modulus);
        for row in self.rows() {
            let mut form = algebra.scaled_traces(row, job)?;
            form.reverse();
            forms.insert_in(&mut form, job)?;
        }
        let scale = product_of([&self.denominator, &self.denominator, algebra.scale(), algebra.scale()], job)?;
        self.dual_of(forms, &scale, job)
    }

    /// The elements on which the forms, times the denominator of this lattice and over `scale`, are integral. The
    /// forms take the coordinates in reverse order.
    fn dual_of(&self, forms: Hermite, scale: &Scalar, job: &Job) -> Result<Self> {
        let (rows, exponent) = dual(&forms.finish_in(job)?, job)?;
        let denominator = exponent.mul_in(&self.denominator, job)?;
        let common = scale.gcd_in(&denominator, job)?;
        let rows = Hermite::with_modulus(rows, exponent).finish_in(job)?;
        let rows = rows.scaled_in(&scale.exact_div_in(&common, job)?, job)?;
        Self::from_hermite(&self.algebra, rows, denominator.exact_div_in(&common, job)?, job)
    }

    /// The matrix of the trace form of a lattice on which it is integral.
    pub(crate) fn gram_matrix_in(&self, job: &Job) -> Result<Matrix<Scalar>> {
        let forms = self.rows().map(|row| self.algebra.scaled_traces(row, job)).collect::<Result<Vec<_>>>()?;
        let mut gram = self.rows.product_in(&Matrix::from_rows(self.rows.width(), forms).transposed(), job)?;
        divide_in(gram.entries_mut(), &self.denominator.mul_in(self.algebra.scale(), job)?.pow_in(2, job)?, job)?;
        Ok(gram)
    }

    /// The least scalar m with m·self inside `other`.
    pub(crate) fn multiplier_into_in(&self, other: &Self, job: &Job) -> Result<Scalar> {
        let (inverse, exponent) = invert_triangular_in(&other.rows, job)?;
        let denominator = exponent.mul_in(&self.denominator, job)?;
        let numerators = self.rows.product_in(&inverse, job)?.scaled_in(&other.denominator, job)?;
        denominator.exact_div_in(&content_in(&denominator, numerators.entries(), job)?, job)
    }
}

fn product_of<const N: usize>(factors: [&Scalar; N], job: &Job) -> Result<Scalar> {
    factors[1..].iter().try_fold(factors[0].clone(), |product, factor| product.mul_in(factor, job))
}
