//! Linear equations over the base ring.

use super::hermite::{Hermite, admit_square};
use super::{Matrix, Scalar, add_multiple_in};
use crate::error::Result;
use crate::job::Job;

/// The equation c·matrix = target, for rows c over the base ring.
pub(crate) struct LinearSystem {
    /// The Hermite form of the pairs (c, c·matrix), without its zero rows.
    form: Matrix<Scalar>,
}

impl LinearSystem {
    /// The equation over Z.
    pub(crate) fn new(matrix: &Matrix<Scalar>, job: &Job) -> Result<Self> {
        Self::over(&1.into(), matrix, job)
    }

    /// The equation over the ring of `one`.
    pub(super) fn over(one: &Scalar, matrix: &Matrix<Scalar>, job: &Job) -> Result<Self> {
        let unknowns = matrix.height();
        let width = unknowns + matrix.width();
        admit_square(width, &Scalar::ZERO, job)?;
        let mut form = Hermite::zero(width);
        for (unit, row) in Matrix::diagonal(unknowns, one).rows().zip(matrix.rows()) {
            form.insert_in(&mut [unit, row].concat(), job)?;
        }
        Ok(Self { form: Matrix::from_rows(width, form.generators()) })
    }

    pub(super) fn into_pairs(self) -> Matrix<Scalar> {
        self.form
    }

    /// A basis of the solutions for the target 0.
    pub(crate) fn kernel(&self) -> Matrix<Scalar> {
        let unknowns = self.form.height();
        let solutions = self.form.rows().take_while(|row| row[unknowns..].iter().all(Scalar::is_zero));
        Matrix::from_rows(unknowns, solutions.map(|row| &row[..unknowns]))
    }

    /// One solution, if there is any.
    pub(crate) fn solve(&self, target: &[Scalar], job: &Job) -> Result<Option<Vec<Scalar>>> {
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
