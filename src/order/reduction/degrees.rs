//! Reduced bases of lattices over F_q[t].
//!
//! The *degree* of an element is the least d for which its quotient by t^d is integral at all places above infinity.
//! Up to a constant, that is the largest degree of its coordinates on a basis of the integers there. A basis of a
//! lattice has the least degrees if the leading coefficients of those coordinates are independent, as they are in
//! Mulders and Storjohann's weak Popov form.

use crate::algebra::Algebra;
use crate::arith::hermite::invert_triangular_in;
use crate::arith::polynomial::primitive_part_in;
use crate::arith::{Matrix, Scalar, add_multiple_in};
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
        let factors = algebra.integral_factors().iter().map(|factor| primitive_part_in(&reversed(factor), job));
        let mirror = Algebra::trusted(base, factors.collect::<Result<_>>()?);
        let inverse = invert_triangular_in(Order::maximal_of(&mirror, job)?.basis().matrix(), job)?.0;
        Ok(Self(Matrix::from_entries(algebra.degree(), reversed(inverse.entries()))))
    }
}

/// The polynomials at 1/t, times the least power of t that clears all denominators.
fn reversed(polynomials: &[Scalar]) -> Vec<Scalar> {
    let degree = polynomials.iter().filter_map(Scalar::degree).max().unwrap_or(0);
    polynomials.iter().map(|polynomial| polynomial.reversed(degree)).collect()
}

/// A member of a reduced basis.
pub(crate) struct Graded {
    pub(crate) element: Vec<Scalar>,
    pub(crate) degree: usize,
}

/// The numerators of a basis with the least degrees, ascending.
pub(crate) fn reduce(lattice: &Lattice, job: &Job) -> Result<Matrix<Scalar>> {
    let basis = reduce_rows(&images(lattice, job)?, lattice.matrix(), job)?;
    Ok(Matrix::from_rows(basis.len(), basis.iter().map(|member| &member.element)))
}

/// A reduced basis of the span of independent members of a lattice. All are coordinates on its basis, and the degrees
/// are right up to a common term.
pub(crate) fn reduce_members(lattice: &Lattice, members: &Matrix<Scalar>, job: &Job) -> Result<Vec<Graded>> {
    reduce_rows(&members.product_in(&images(lattice, job)?, job)?, members, job)
}

fn images(lattice: &Lattice, job: &Job) -> Result<Matrix<Scalar>> {
    let algebra = lattice.algebra();
    lattice.matrix().product_in(&algebra.cached(|| AtInfinity::new(algebra, job))?.0, job)
}

/// Combines independent elements until their images, which change with them, have the least degrees. These ascend.
pub(crate) fn reduce_rows(images: &Matrix<Scalar>, elements: &Matrix<Scalar>, job: &Job) -> Result<Vec<Graded>> {
    let n = images.width();
    // A row holds an image, and then its element. Its pivot is the last entry of the largest degree.
    let pivot = |row: &[Scalar]| (0..n).max_by_key(|&j| row[j].degree()).expect("the degree is not zero");
    let mut by_pivot: Vec<Option<Vec<Scalar>>> = vec![None; n];
    for (image, element) in images.rows().zip(elements.rows()) {
        let mut row = [image, element].concat();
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
    let graded = |mut row: Vec<Scalar>| Graded {
        degree: row[pivot(&row)].degree().expect("the images are independent"),
        element: row.split_off(n),
    };
    let mut basis: Vec<Graded> = by_pivot.into_iter().flatten().map(graded).collect();
    basis.sort_by_key(|member| member.degree);
    Ok(basis)
}
