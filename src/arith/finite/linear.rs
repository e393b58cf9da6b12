//! Products, inverses, kernels and determinants over finite rings.

use super::echelon::Echelon;
use super::ring::{Ring, is_zero};
use crate::arith::{Matrix, zeros};

/// The row vector times the matrix.
pub(crate) fn apply<R: Ring>(ring: &R, vector: &[R::Element], matrix: &Matrix<R::Element>) -> Vec<R::Element> {
    let mut image = zeros(matrix.width());
    ring.combine(&mut image, vector, matrix.entries());
    image
}

pub(crate) fn product<R: Ring>(ring: &R, a: &Matrix<R::Element>, b: &Matrix<R::Element>) -> Matrix<R::Element> {
    debug_assert_eq!(a.width(), b.height());
    let mut product = Matrix::zero(a.height(), b.width());
    (0..a.height()).for_each(|i| ring.combine(product.row_mut(i), a.row(i), b.entries()));
    product
}

/// The inverse of an invertible matrix over a local ring, where `is_unit` tells the units.
pub(crate) fn inverse<R: Ring>(
    ring: &R,
    matrix: &Matrix<R::Element>,
    is_unit: impl Fn(&R::Element) -> bool,
) -> Matrix<R::Element> {
    // The echelon form of (1 | matrix) is (inverse | 1).
    let n = matrix.height();
    let mut span = Echelon::zero(2 * n);
    let mut both = zeros(2 * n);
    for (i, row) in matrix.rows().enumerate() {
        both[..n].fill(R::Element::default());
        both[i] = ring.one();
        both[n..].clone_from_slice(row);
        span.eliminate(ring, &mut both, &is_unit);
    }
    let mut inverse = Matrix::zero(n, n);
    for (row, pivot) in span.basis().rows().zip(span.pivots()) {
        inverse.row_mut(pivot.checked_sub(n).expect("the matrix is invertible")).clone_from_slice(&row[..n]);
    }
    inverse
}

/// A basis of the row vectors that the matrix sends to zero, in reduced echelon form: one for each row that
/// depends on the earlier ones.
pub(crate) fn kernel<F: Ring>(field: &F, matrix: &Matrix<F::Element>) -> Matrix<F::Element> {
    // With the columns written upside down, the pivots are the rows that do not depend on earlier ones.
    let n = matrix.height();
    let mut columns = Echelon::zero(n);
    let mut column = zeros(n);
    for j in 0..matrix.width() {
        if columns.dimension() == n {
            break;
        }
        column.iter_mut().zip(matrix.rows().rev()).for_each(|(entry, row)| *entry = row[j].clone());
        columns.insert(field, &mut column);
    }
    let mut kernel = Matrix::with_capacity(n - columns.dimension(), n);
    for free in columns.free_columns().rev() {
        let solution = kernel.push_zero();
        solution[n - 1 - free] = field.one();
        for (column, pivot) in columns.basis().rows().zip(columns.pivots()) {
            solution[n - 1 - pivot] = field.neg(&column[free]);
        }
    }
    kernel
}

/// The rank, and the determinant of a square matrix; zero for any other.
pub(crate) fn rank_and_determinant<F: Ring>(field: &F, mut matrix: Matrix<F::Element>) -> (usize, F::Element) {
    let mut span = Echelon::zero(matrix.width());
    let mut determinant = field.one();
    for i in 0..matrix.height() {
        if let Some(unit) = span.eliminate(field, matrix.row_mut(i), |entry| !is_zero(entry)) {
            determinant = field.mul(&determinant, &unit);
        }
    }
    if span.dimension() < matrix.height().max(matrix.width()) {
        return (span.dimension(), F::Element::default());
    }
    // What is left is the permutation matrix of the pivots.
    let pivots = span.pivots();
    let inversions: usize = (0..pivots.len()).map(|i| pivots[..i].iter().filter(|at| **at > pivots[i]).count()).sum();
    (pivots.len(), if inversions.is_multiple_of(2) { determinant } else { field.neg(&determinant) })
}
