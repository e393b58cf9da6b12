//! Matrices over the fraction field of the base ring.

use std::ops::Range;

use super::abelian::diagonal_block;
use super::equations::LinearSystem;
use super::hermite::{Hermite, admit_square, dual, invert_triangular_in, reduce_triangular};
use super::{BaseRing, Fraction, Matrix, Scalar, add_multiple_in, content_in, divide_in};
use crate::error::{Error, Result};
use crate::job::Job;

/// A matrix of fractions in lowest terms, with a positive or monic denominator.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Rational {
    pub(crate) rows: Matrix<Scalar>,
    pub(crate) denominator: Scalar,
}

impl Rational {
    pub(crate) fn new(mut rows: Matrix<Scalar>, denominator: Scalar, job: &Job) -> Result<Self> {
        let common = content_in(&denominator, rows.entries(), job)?;
        divide_in(rows.entries_mut(), &common, job)?;
        Ok(Self { rows, denominator: denominator.exact_div_in(&common, job)? })
    }

    /// A matrix over Z.
    pub(crate) fn integral(rows: Matrix<Scalar>) -> Self {
        Self { rows, denominator: 1.into() }
    }

    /// The matrix with these rows, which all have this width.
    pub(crate) fn from_fractions(base: &BaseRing, width: usize, rows: &[Vec<Fraction>], job: &Job) -> Result<Self> {
        let mut denominator = base.one();
        // Zero is common to all rings, whatever its denominator.
        let is_zero = |entry: &Fraction| entry.numerator().is_zero();
        for entry in rows.iter().flatten().filter(|entry| !is_zero(entry)) {
            if !base.contains(entry.denominator()) {
                return Err(Error::Mismatch(format!("the entry {entry} does not lie over {base:?}").into()));
            }
            denominator = denominator.lcm_in(entry.denominator(), job)?;
        }
        let numerator = |entry: &Fraction| match is_zero(entry) {
            true => Scalar::ZERO,
            false => entry.numerator() * &denominator.exact_div(entry.denominator()),
        };
        Ok(Self { rows: Matrix::from_fn(rows.len(), width, |i, j| numerator(&rows[i][j])), denominator })
    }

    pub(crate) fn fractions(&self) -> Vec<Vec<Fraction>> {
        let fraction = |entry| Fraction::reduced(entry, &self.denominator);
        self.rows.rows().map(|row| row.iter().map(fraction).collect()).collect()
    }

    /// The matrix over Q of this shape that is zero but for some blocks, each with the row and column of its corner.
    pub(crate) fn from_blocks(
        (height, width): (usize, usize),
        blocks: &[(usize, usize, &Self)],
        job: &Job,
    ) -> Result<Self> {
        admit_square(height.max(width), &Scalar::ZERO, job)?;
        let mut denominator = Scalar::from(1);
        for (_, _, block) in blocks {
            denominator = denominator.lcm_in(&block.denominator, job)?;
        }
        let mut rows = Matrix::zero(height, width);
        for (top, left, block) in blocks {
            let factor = denominator.exact_div(&block.denominator);
            for (i, row) in block.rows.rows().enumerate() {
                add_multiple_in(&mut rows.row_mut(top + i)[*left..][..row.len()], &factor, row, job)?;
            }
        }
        Ok(Self { rows, denominator })
    }

    /// The matrix with these square blocks on its diagonal.
    pub(crate) fn block_diagonal<'a>(blocks: impl IntoIterator<Item = &'a Self>, job: &Job) -> Result<Self> {
        let mut size = 0;
        let mut placed = Vec::new();
        for block in blocks {
            placed.push((size, size, block));
            size += block.rows.height();
        }
        Self::from_blocks((size, size), &placed, job)
    }

    /// The rows of several matrices over Q of this width, one below the other.
    pub(crate) fn stacked<'a>(width: usize, parts: impl IntoIterator<Item = &'a Self>, job: &Job) -> Result<Self> {
        let mut denominator = Scalar::from(1);
        let parts: Vec<&Self> = parts.into_iter().collect();
        for part in &parts {
            denominator = denominator.lcm_in(&part.denominator, job)?;
        }
        let mut rows = Matrix::with_capacity(parts.iter().map(|part| part.rows.height()).sum(), width);
        for part in parts {
            let factor = denominator.exact_div(&part.denominator);
            part.rows.rows().try_for_each(|row| add_multiple_in(rows.push_zero(), &factor, row, job))?;
        }
        Ok(Self { rows, denominator })
    }

    pub(crate) fn times(&self, other: &Self, job: &Job) -> Result<Self> {
        Self::new(self.rows.product_in(&other.rows, job)?, self.denominator.mul_in(&other.denominator, job)?, job)
    }

    pub(crate) fn transposed(&self) -> Self {
        Self { rows: self.rows.transposed(), denominator: self.denominator.clone() }
    }

    /// The inverse of an invertible matrix.
    pub(crate) fn inverse(&self, job: &Job) -> Result<Self> {
        let n = self.rows.height();
        // U·A = H for a unimodular U and the Hermite form H, so the inverse is H⁻¹·U.
        let pairs = LinearSystem::over(&self.denominator.one_like(), &self.rows, job)?.into_pairs();
        let transformation = pairs.columns(0..n);
        let (inverse, exponent) = invert_triangular_in(&pairs.columns(n..2 * n), job)?;
        let numerators = inverse.product_in(&transformation, job)?.scaled_in(&self.denominator, job)?;
        Self::new(numerators, exponent, job)
    }

    pub(crate) fn determinant(&self, job: &Job) -> Result<Fraction> {
        let denominator = self.denominator.pow_in(self.rows.height() as u64, job)?;
        Fraction::reduced_in(&self.rows.determinant(job)?, &denominator, job)
    }

    /// The Hermite form of the span of the rows, if that has full rank.
    pub(crate) fn span(&self, job: &Job) -> Result<Option<Self>> {
        let width = self.rows.width();
        admit_square(width, &Scalar::ZERO, job)?;
        let mut form = Hermite::zero(width);
        form.insert_rows_in(self.rows.clone(), job)?;
        if form.generators().count() < width {
            return Ok(None);
        }
        Self::new(form.finish_in(job)?, self.denominator.clone(), job).map(Some)
    }

    /// The square on the diagonal with these rows and columns.
    pub(crate) fn block(&self, range: Range<usize>, job: &Job) -> Result<Self> {
        Self::new(diagonal_block(&self.rows, range), self.denominator.clone(), job)
    }

    /// The numerators, if the matrix is integral.
    pub(crate) fn into_integral(self) -> Option<Matrix<Scalar>> {
        self.denominator.is_one().then_some(self.rows)
    }
}

/// The Hermite form of the integer rows c for which c·values is integral. There is at least one unknown.
pub(crate) fn integral_solutions(values: &Rational, job: &Job) -> Result<Matrix<Scalar>> {
    let modulus = &values.denominator;
    let unknowns = values.rows.height();
    admit_square(unknowns, modulus, job)?;
    // The solutions are dual to the columns, and the pairing of `dual` takes one side backwards.
    let mut forms = Hermite::multiples(unknowns, modulus);
    for j in 0..values.rows.width() {
        job.check()?;
        let mut form: Vec<Scalar> = values.rows.rows().rev().map(|row| row[j].modulo(modulus)).collect();
        forms.insert_in(&mut form, job)?;
    }
    let (rows, exponent) = dual(&forms.finish_in(job)?, job)?;
    let mut rows = rows.scaled_in(&modulus.exact_div_in(&exponent, job)?, job)?;
    reduce_triangular(&mut rows, job)?;
    Ok(rows)
}
