//! Products and powers of matrices over Q or F_q(t), with which callers check a conjugacy.

use super::square::{self, MatrixEntry};
use crate::arith::{BaseRing, Fraction, Matrix, Rational, Scalar, admit_array, try_power};
use crate::error::{Error, Limit, Result};
use crate::job::Job;
use crate::options::Options;

/// The product A·B of two matrices over Q or F_q(t), given by their rows.
pub fn matrix_product(
    a: &[Vec<impl MatrixEntry>],
    b: &[Vec<impl MatrixEntry>],
    options: &Options,
) -> Result<Vec<Vec<Fraction>>> {
    let job = Job::new(options);
    let (a, b) = (square::to_fractions(a), square::to_fractions(b));
    let base = square::base_of(&[&a, &b]);
    let a = rectangle(&base, &a, &job)?;
    let b = rectangle(&base, &b, &job)?;
    let (columns, rows) = (a.rows.width(), b.rows.height());
    if columns != rows {
        let fault = format!("a matrix with {columns} columns cannot be multiplied by one with {rows} rows");
        return Err(Error::Mismatch(fault.into()));
    }
    admit_array(&[a.rows.height(), b.rows.width()], &job)?;
    Ok(a.times(&b, &job)?.fractions())
}

/// A power of a square matrix over Q or F_q(t). It is an error if the exponent is negative and the matrix singular,
/// or if an entry passes [`Options::max_digits`].
///
/// ```
/// use etale::{Options, matrix_power, parse_matrix, parse_rational_matrix};
///
/// let options = Options::default();
/// let a = parse_matrix("[2,1;0,1]", &options)?;
/// assert_eq!(matrix_power(&a, -2, &options)?, parse_rational_matrix("[1/4,-3/4;0,1]", &options)?);
/// # Ok::<(), etale::Error>(())
/// ```
pub fn matrix_power(matrix: &[Vec<impl MatrixEntry>], exponent: i64, options: &Options) -> Result<Vec<Vec<Fraction>>> {
    let job = Job::new(options);
    let rows = square::to_fractions(matrix);
    let base = square::base_of(&[&rows]);
    let mut matrix = square::read_rational(&base, &rows, &job)?;
    if exponent < 0 {
        if matrix.rows.determinant(&job)?.is_zero() {
            return Err(Error::ZeroDivisor("a singular matrix has no negative powers".into()));
        }
        matrix = matrix.inverse(&job)?;
    }
    let limit = options.max_digits;
    let product_within_limit = |a: &Rational, b: &Rational| {
        let product = a.times(b, &job)?;
        let is_too_long = |number: &Scalar| number.has_more_digits_than(limit);
        if product.rows.entries().iter().any(is_too_long) || is_too_long(&product.denominator) {
            return Err(Limit::Digits.passed(format!("the power passes the limit of {limit} digits in an entry")));
        }
        Ok(product)
    };
    let identity = || Rational { rows: Matrix::diagonal(rows.len(), &base.one()), denominator: base.one() };
    let power = try_power(&matrix, exponent.unsigned_abs(), product_within_limit)?;
    Ok(power.unwrap_or_else(identity).fractions())
}

fn rectangle(base: &BaseRing, rows: &[Vec<Fraction>], job: &Job) -> Result<Rational> {
    let width = rows.first().map_or(0, Vec::len);
    if rows.iter().any(|row| row.len() != width) {
        return Err(Error::Invalid("the rows of the matrix have different lengths".into()));
    }
    Rational::from_fractions(base, width, rows, job)
}
