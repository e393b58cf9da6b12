//! Rational matrices, and linear equations and congruences over Z.

use crate::arith::abelian::diagonal_block;
use crate::arith::hermite::{Hermite, admit_square, dual, invert_triangular_in, reduce_triangular};
use crate::arith::{BaseRing, Fraction, Matrix, Scalar, add_multiple_in, admit, content_in, divide_in};
use crate::error::{Error, Result};
use crate::job::Job;

/// A matrix over Q in lowest terms, with a positive denominator.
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

    pub(crate) fn integral(rows: Matrix<Scalar>) -> Self {
        Self { rows, denominator: 1.into() }
    }

    /// The matrix with these rows, which all have this width.
    pub(crate) fn from_fractions(width: usize, rows: &[Vec<Fraction>], job: &Job) -> Result<Self> {
        let mut denominator = Scalar::from(1);
        for entry in rows.iter().flatten() {
            if !BaseRing::integers().contains(entry.denominator()) {
                return Err(Error::Mismatch(format!("{entry} is not a rational number").into()));
            }
            denominator = denominator.lcm_in(entry.denominator(), job)?;
        }
        let numerator = |entry: &Fraction| entry.numerator() * &denominator.exact_div(entry.denominator());
        Ok(Self { rows: Matrix::from_fn(rows.len(), width, |i, j| numerator(&rows[i][j])), denominator })
    }

    pub(crate) fn fractions(&self) -> Vec<Vec<Fraction>> {
        let fraction = |entry| Fraction::reduced(entry, &self.denominator);
        self.rows.rows().map(|row| row.iter().map(fraction).collect()).collect()
    }

    /// The matrix of this shape that is zero but for some blocks, each with the row and column of its corner.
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

    /// The rows of several matrices of this width, one below the other.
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
        let form = LinearSystem::new(&self.rows, job)?.form;
        let half = |start: usize| Matrix::from_rows(n, form.rows().map(|row| &row[start..][..n]));
        let (inverse, exponent) = invert_triangular_in(&half(n), job)?;
        Self::new(inverse.product_in(&half(0), job)?.scaled_in(&self.denominator, job)?, exponent, job)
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
    pub(crate) fn block(&self, range: std::ops::Range<usize>, job: &Job) -> Result<Self> {
        Self::new(diagonal_block(&self.rows, range), self.denominator.clone(), job)
    }

    /// The numerators, if the matrix is integral.
    pub(crate) fn into_integral(self) -> Option<Matrix<Scalar>> {
        self.denominator.is_one().then_some(self.rows)
    }
}

/// Fails unless there is room for a few arrays of short entries with these dimensions.
pub(super) fn admit_array(dimensions: &[usize], job: &Job) -> Result<()> {
    admit(dimensions.iter().fold(3 * size_of::<Scalar>() as u64, |bytes, &size| bytes.saturating_mul(size as u64)), job)
}

/// The Hermite form of the integer rows c for which c·values is integral. There is at least one unknown.
pub(super) fn integral_solutions(values: &Rational, job: &Job) -> Result<Matrix<Scalar>> {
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

/// The equation c·matrix = target, for integer rows c.
pub(crate) struct LinearSystem {
    /// The Hermite form of the pairs (c, c·matrix), without its zero rows.
    form: Matrix<Scalar>,
}

impl LinearSystem {
    pub(crate) fn new(matrix: &Matrix<Scalar>, job: &Job) -> Result<Self> {
        let unknowns = matrix.height();
        let width = unknowns + matrix.width();
        admit_square(width, &Scalar::ZERO, job)?;
        let mut form = Hermite::zero(width);
        for (unit, row) in Matrix::diagonal(unknowns, &Scalar::from(1)).rows().zip(matrix.rows()) {
            form.insert_in(&mut [unit, row].concat(), job)?;
        }
        Ok(Self { form: Matrix::from_rows(width, form.generators()) })
    }

    /// A basis of the solutions for the target 0.
    pub(crate) fn kernel(&self) -> Matrix<Scalar> {
        let unknowns = self.form.height();
        let solutions = self.form.rows().take_while(|row| row[unknowns..].iter().all(Scalar::is_zero));
        Matrix::from_rows(unknowns, solutions.map(|row| &row[..unknowns]))
    }

    pub(super) fn solve(&self, target: &[Scalar], job: &Job) -> Result<Option<Vec<Scalar>>> {
        let unknowns = self.form.height();
        let mut pair = vec![Scalar::ZERO; unknowns];
        pair.extend(target.iter().map(|entry| -entry));
        for row in self.form.rows().rev() {
            let last = row.iter().rposition(|entry| !entry.is_zero()).expect("no row is zero");
            let quotient = pair[last].div_rem_in(&row[last], job)?.0;
            add_multiple_in(&mut pair, &-&quotient, row, job)?;
        }
        Ok(pair.split_off(unknowns).iter().all(Scalar::is_zero).then_some(pair))
    }
}

/// The matrix of this width whose rows, one after the other, are these entries.
pub(super) fn reshaped<T: Clone + Default>(entries: &[T], width: usize) -> Matrix<T> {
    Matrix::from_rows(width, entries.chunks(width))
}
