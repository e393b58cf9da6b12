//! Product and reduction of invertible ideals of an order S, in numbers that mostly fit a word.
//!
//! Let I and I' be invertible ideals of S inside O, and let α be a short element of C = I·I'·O. Then α/(I·I') lies
//! in O, its extension α/C is a reduced ideal, and its class is minus the sum of theirs. An [`Operand`] keeps a few
//! generators of I·O and of 1/I, so that this takes two Hermite forms of few rows, and no inverse.
//!
//! Elements are coordinates on a reduced basis of O, on which short elements and their products have small entries.

use std::ops::Range;

use super::class_group::ClassGroup;
use super::maximal::Maximal;
use super::short_basis::{Metric, coordinates};
use crate::arith::abelian::diagonal_block;
use crate::arith::hermite::{Hermite, diagonal_product, invert, invert_triangular_in};
use crate::arith::{Matrix, Scalar, Stream, add_multiple};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::Lattice;

/// A random element fails to help generate an invertible ideal with a chance of a half at most.
const MOST_ATTEMPTS: usize = 1000;

/// O on a reduced basis, field after field.
pub(super) struct ShortOrder {
    /// Row i holds the products of basis element i with all of them.
    products: Matrix<Scalar>,
    one: Vec<Scalar>,
    /// The coordinates of each field, and its Minkowski form.
    fields: Vec<(Range<usize>, Metric)>,
    /// The basis on that of O, and the inverse of this matrix.
    basis: Matrix<Scalar>,
    to_short: Matrix<Scalar>,
}

/// A lattice inside O.
pub(super) struct Sublattice {
    rows: Matrix<Scalar>,
    index: Scalar,
    /// The least m for which it holds m·O.
    exponent: Scalar,
}

/// An invertible ideal I of S inside O.
pub(super) struct Operand {
    /// The Hermite form of I·O, and its index N.
    extension: Matrix<Scalar>,
    norm: Scalar,
    /// With N they generate I·O over O.
    generators: Vec<Vec<Scalar>>,
    /// They generate N/I over S. The first is the most likely to do so alone.
    inverse_generators: Vec<Vec<Scalar>>,
}

impl ShortOrder {
    pub(super) fn new(class_group: &ClassGroup, job: &Job) -> Result<Self> {
        let table = &class_group.maximal.table;
        let n = table.one().len();
        let mut basis = Matrix::with_capacity(n, n);
        let mut fields = Vec::new();
        for (field, component) in class_group.fields() {
            let (short, images) = field.short_basis();
            fields.push((basis.height()..basis.height() + short.height(), Metric::of_images(images, job)?));
            short.rows().for_each(|row| basis.push(&component.section.apply(row)));
        }
        let to_short = invert(&basis).0;
        let mut products = Matrix::with_capacity(n, n * n);
        for row in basis.rows() {
            job.check()?;
            products.push(basis.product(&table.operator(row)).product(&to_short).entries());
        }
        Ok(Self { products, one: to_short.apply(table.one()), fields, basis, to_short })
    }

    pub(super) fn sublattice(&self, maximal: &Maximal, lattice: &Lattice, job: &Job) -> Result<Sublattice> {
        let rows = maximal.express(lattice, job)?;
        Ok(Sublattice {
            index: diagonal_product(&rows),
            exponent: invert_triangular_in(&rows, job)?.1,
            rows: rows.product_in(&self.to_short, job)?,
        })
    }

    /// The matrix of multiplication by an element.
    fn operator(&self, element: &[Scalar]) -> Matrix<Scalar> {
        let mut operator = Matrix::zero(element.len(), element.len());
        element
            .iter()
            .zip(self.products.rows())
            .for_each(|(entry, row)| add_multiple(operator.entries_mut(), entry, row));
        operator
    }

    /// An invertible ideal of the order `ring`, with its inverse.
    pub(super) fn operand(
        &self,
        maximal: &Maximal,
        ring: &Sublattice,
        [ideal, inverse]: [&Lattice; 2],
        job: &Job,
    ) -> Result<Operand> {
        let n = self.one.len();
        let ideal = self.sublattice(maximal, ideal, job)?;
        // I is locally principal, so it has the same index in I·O as S in O.
        let norm = ideal.index.exact_div(&ring.index);
        let mut extension = Hermite::multiples(n, &norm);
        let generators = self.generate(&mut extension, &Matrix::diagonal(n, &1.into()), &ideal, &norm, job)?;

        let inverse = self.sublattice(maximal, &inverse.scaled_in(&norm, &1.into(), job)?, job)?;
        let integer = &norm * &ring.exponent;
        let mut span = Hermite::multiples(n, &(&integer * &ring.exponent));
        span.insert_rows_in(ring.rows.clone().scaled_in(&integer, job)?, job)?;
        let mut inverse_generators = self.generate(&mut span, &ring.rows, &inverse, &inverse.index, job)?;
        inverse_generators.push(self.one.iter().map(|entry| entry * &integer).collect());
        Ok(Operand { extension: extension.finish_in(job)?, norm, generators, inverse_generators })
    }

    /// Adds multiples of a ring by random members of a lattice to the span, until it has this index. Returns the
    /// members that were needed.
    fn generate(
        &self,
        span: &mut Hermite,
        ring: &Matrix<Scalar>,
        lattice: &Sublattice,
        index: &Scalar,
        job: &Job,
    ) -> Result<Vec<Vec<Scalar>>> {
        let mut stream = Stream::default();
        let mut generators = Vec::new();
        for _ in 0..MOST_ATTEMPTS {
            job.check()?;
            let before = span.index();
            if before == *index {
                return Ok(generators);
            }
            let coefficients: Vec<Scalar> = lattice.rows.rows().map(|_| stream.below(256).into()).collect();
            let member = reduced(lattice.rows.apply(&coefficients), span.modulus().expect("the span has full rank"));
            span.insert_rows_in(ring.product(&self.operator(&member)), job)?;
            if span.index() != before {
                generators.push(member);
            }
        }
        Err(Error::Internal("no generators of an invertible ideal were found".into()))
    }

    /// α·J/(I·I'), for an ideal J of S with J·O = O, as a Hermite form on the basis of O.
    pub(super) fn compose(&self, a: &Operand, b: &Operand, cofactor: &Sublattice, job: &Job) -> Result<Matrix<Scalar>> {
        let (alpha, norm) = self.short_element(&self.extension_of_product(a, b, job)?, job)?;
        let index = &norm * &cofactor.index;
        let modulus = &norm * &cofactor.exponent;
        let mut span = Hermite::multiples(self.one.len(), &modulus);
        for first in &a.inverse_generators {
            let partial = self.operator(&divided(alpha.apply(first), &a.norm));
            for second in &b.inverse_generators {
                job.check()?;
                let generator = reduced(divided(partial.apply(second), &b.norm), &modulus);
                span.insert_rows_in(cofactor.rows.product(&self.operator(&generator)).product(&self.basis), job)?;
                if span.index() == index {
                    return span.finish_in(job);
                }
            }
        }
        Err(Error::Internal("a product of invertible ideals has the wrong index".into()))
    }

    /// The Hermite form of I·I'·O.
    fn extension_of_product(&self, a: &Operand, b: &Operand, job: &Job) -> Result<Matrix<Scalar>> {
        let mut span = Hermite::with_modulus(a.extension.clone().scaled_in(&b.norm, job)?, &a.norm * &b.norm);
        for generator in &b.generators {
            span.insert_rows_in(a.extension.product(&self.operator(generator)), job)?;
        }
        span.finish_in(job)
    }

    /// The matrix of an element α of an ideal C of O that is short in each field, and the index of α·O in C.
    fn short_element(&self, ideal: &Matrix<Scalar>, job: &Job) -> Result<(Matrix<Scalar>, Scalar)> {
        // C is the direct sum of its parts in the fields, so its Hermite form has a block for each.
        let mut bases = Vec::with_capacity(self.fields.len());
        for (range, metric) in &self.fields {
            bases.push(metric.reduce(diagonal_block(ideal, range.clone()), job)?);
        }
        let alpha = self.operator(&bases.iter().flat_map(|basis| basis.row(0)).cloned().collect::<Vec<_>>());
        let mut index = Scalar::from(1);
        for ((range, _), basis) in self.fields.iter().zip(&bases) {
            // On the reduced basis of C the multiples of α have small coordinates, unlike on that of O.
            let multiples = coordinates(&diagonal_block(&alpha, range.clone()), basis, job)?;
            let multiples = multiples.ok_or_else(|| Error::Internal("a product of ideals is no ideal".into()))?;
            index *= &multiples.determinant(job)?.normalized();
        }
        Ok((alpha, index))
    }
}

fn divided(mut element: Vec<Scalar>, divisor: &Scalar) -> Vec<Scalar> {
    element.iter_mut().for_each(|entry| *entry = entry.exact_div(divisor));
    element
}

fn reduced(mut element: Vec<Scalar>, modulus: &Scalar) -> Vec<Scalar> {
    element.iter_mut().for_each(|entry| *entry = entry.modulo(modulus));
    element
}
