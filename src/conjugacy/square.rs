//! Square integer matrices as callers give and take them.

use num_bigint::BigInt;

use crate::arith::{Fraction, Matrix, Scalar};
use crate::error::{Error, Limit, Result};
use crate::job::Job;
use crate::modules::Rational;

/// An integer matrix, as the list of its rows.
pub type IntegerMatrix = Vec<Vec<BigInt>>;

pub(super) fn read(rows: &[Vec<impl Clone + Into<Scalar>>], job: &Job) -> Result<Matrix<Scalar>> {
    check_square(rows, job)?;
    Ok(Matrix::from_fn(rows.len(), rows.len(), |i, j| rows[i][j].clone().into()))
}

pub(super) fn read_rational(rows: &[Vec<Fraction>], job: &Job) -> Result<Rational> {
    check_square(rows, job)?;
    Rational::from_fractions(rows.len(), rows, job)
}

fn check_square<T>(rows: &[Vec<T>], job: &Job) -> Result<()> {
    let size = rows.len();
    let limit = job.options().max_degree;
    if size == 0 {
        return Err(Error::Invalid("the matrix is empty".into()));
    }
    if let Some(row) = rows.iter().find(|row| row.len() != size) {
        return Err(Error::Invalid(
            format!("the matrix is not square: it has height {size} and a row of length {}", row.len()).into(),
        ));
    }
    if size as u64 > limit {
        return Err(Limit::Degree.passed(format!("the size of the matrix passes the degree limit of {limit}")));
    }
    Ok(())
}

pub(super) fn write(matrix: &Matrix<Scalar>) -> IntegerMatrix {
    matrix.rows().map(|row| row.iter().map(Scalar::integer).collect()).collect()
}

pub(super) fn check_same_size(a: &Matrix<Scalar>, b: &Matrix<Scalar>) -> Result<()> {
    if a.height() != b.height() {
        return Err(Error::Mismatch(
            format!("the matrices have different sizes, {} and {}", a.height(), b.height()).into(),
        ));
    }
    Ok(())
}
