//! Reduced bases of lattices over F_q[t].
//!
//! The *degree* of an element is the least d for which its quotient by t^d is integral at all places above infinity.
//! Up to a constant, that is the largest degree of its coordinates on a basis of the integers there. A basis of a
//! lattice has the least degrees if the leading coefficients of those coordinates are independent, as they are in
//! Mulders and Storjohann's weak Popov form.

use crate::algebra::Algebra;
use crate::arith::hermite::invert_triangular_in;
use crate::arith::polynomial::primitive_part_in;
use crate::arith::{BaseRing, Matrix, Scalar, add_multiple_in};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::Order;

/// Up to a scalar, the matrix from the power basis to a basis of the integers at infinity.
struct AtInfinity(Matrix<Scalar>);

impl AtInfinity {
    /// Putting 1/t for t moves infinity to 0.
    fn new(algebra: &Algebra, job: &Job) -> Result<Self> {
        let base = algebra.base();
        let factors = algebra.integral_factors().iter().map(|factor| primitive_part_in(&reversed(base, factor)?, job));
        let mirror = Algebra::trusted(base, factors.collect::<Result<_>>()?);
        let inverse = invert_triangular_in(Order::maximal_of(&mirror, job)?.basis().matrix(), job)?.0;
        Ok(Self(Matrix::from_entries(algebra.degree(), reversed(base, inverse.entries())?)))
    }
}

/// The polynomials at 1/t, times the least power of t that clears all denominators.
fn reversed(base: &BaseRing, polynomials: &[Scalar]) -> Result<Vec<Scalar>> {
    let length = polynomials.iter().filter_map(Scalar::degree).max().unwrap_or(0) + 1;
    let reverse = |polynomial: &Scalar| {
        let mut numbers = polynomial.coefficients().expect("the base ring is F_q[t]");
        numbers.resize(length, Default::default());
        numbers.reverse();
        base.polynomial(&numbers)
    };
    polynomials.iter().map(reverse).collect()
}

/// The numerators of a basis with the least degrees, ascending.
pub(super) fn reduce(lattice: &Lattice, job: &Job) -> Result<Matrix<Scalar>> {
    let algebra = lattice.algebra();
    let n = algebra.degree();
    let images = lattice.matrix().product_in(&algebra.cached(|| AtInfinity::new(algebra, job))?.0, job)?;
    // A row holds the image of an element, and then its numerators. Its pivot is the last entry of the largest degree.
    let pivot = |row: &[Scalar]| (0..n).max_by_key(|&j| row[j].degree()).expect("the degree is not zero");
    let mut by_pivot: Vec<Option<Vec<Scalar>>> = vec![None; n];
    for (image, numerators) in images.rows().zip(lattice.rows()) {
        let mut row = [image, numerators].concat();
        loop {
            job.check()?;
            let j = pivot(&row);
            let Some(other) = &mut by_pivot[j] else {
                by_pivot[j] = Some(row);
                break;
            };
            if row[j].degree() < other[j].degree() {
                std::mem::swap(&mut row, other);
            }
            let quotient = row[j].div_rem_in(&other[j], job)?.0;
            add_multiple_in(&mut row, &-&quotient, other, job)?;
        }
    }
    let mut rows: Vec<Vec<Scalar>> = by_pivot.into_iter().flatten().collect();
    rows.sort_by_key(|row| row[pivot(row)].degree());
    Ok(Matrix::from_rows(n, rows.iter().map(|row| &row[n..])))
}
