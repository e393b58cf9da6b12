//! Square matrices as callers give and take them.

use num_bigint::BigInt;

use crate::arith::{BaseRing, Fraction, Matrix, Rational, Scalar};
use crate::error::{Error, Limit, Result};
use crate::job::Job;

/// An integer matrix, as the list of its rows.
pub type IntegerMatrix = Vec<Vec<BigInt>>;

/// A matrix over Z or F_q\[t\], as the list of its rows.
pub type ScalarMatrix = Vec<Vec<Scalar>>;

/// What a matrix may hold where it is an argument: [`BigInt`], [`Scalar`] or [`Fraction`].
///
/// The entries tell the base ring. The scalar 0 is common to all rings, so a zero matrix of scalars lies over Z,
/// while a fraction always has the ring of its denominator.
pub trait MatrixEntry: sealed::Entry {}

mod sealed {
    pub trait Entry {
        fn to_fraction(&self) -> crate::arith::Fraction;
    }
}

impl<T: sealed::Entry> MatrixEntry for T {}

impl sealed::Entry for BigInt {
    fn to_fraction(&self) -> Fraction {
        Fraction::whole(self.clone().into())
    }
}

impl sealed::Entry for Scalar {
    fn to_fraction(&self) -> Fraction {
        Fraction::whole(self.clone())
    }
}

impl sealed::Entry for Fraction {
    fn to_fraction(&self) -> Fraction {
        self.clone()
    }
}

pub(super) fn to_fractions(rows: &[Vec<impl MatrixEntry>]) -> Vec<Vec<Fraction>> {
    rows.iter().map(|row| row.iter().map(sealed::Entry::to_fraction).collect()).collect()
}

/// The ring of the first polynomial in some matrices, or else Z.
pub(super) fn base_of(matrices: &[&[Vec<Fraction>]]) -> BaseRing {
    let mut denominators = matrices.iter().copied().flatten().flatten().map(Fraction::denominator);
    let polynomial = denominators.find(|denominator| denominator.degree().is_some());
    polynomial.map_or_else(BaseRing::integers, BaseRing::of)
}

/// A square matrix with entries in the base ring.
pub(super) fn read(base: &BaseRing, rows: &[Vec<impl MatrixEntry>], job: &Job) -> Result<Matrix<Scalar>> {
    let matrix = read_rational(base, &to_fractions(rows), job)?;
    matrix.into_integral().ok_or_else(|| Error::Invalid(format!("the entries must lie in {base:?}").into()))
}

/// A square matrix with entries in the fraction field.
pub(super) fn read_rational(base: &BaseRing, rows: &[Vec<Fraction>], job: &Job) -> Result<Rational> {
    let size = rows.len();
    if size == 0 {
        return Err(Error::Invalid("the matrix is empty".into()));
    }
    if let Some(length) = rows.iter().map(Vec::len).find(|&length| length != size) {
        let fault = format!("the matrix is not square: it has height {size} and a row of length {length}");
        return Err(Error::Invalid(fault.into()));
    }
    let limit = job.options().max_degree;
    if size as u64 > limit {
        return Err(Limit::Degree.passed(format!("the size of the matrix passes the degree limit of {limit}")));
    }
    Rational::from_fractions(base, size, rows, job)
}

pub(super) fn check_same_size(a: &Matrix<Scalar>, b: &Matrix<Scalar>) -> Result<()> {
    if a.height() != b.height() {
        let fault = format!("the matrices have different sizes, {} and {}", a.height(), b.height());
        return Err(Error::Mismatch(fault.into()));
    }
    Ok(())
}
