//! The bound that keeps the arithmetic of this folder inside machine words.
//!
//! A *small* number is below 2^28 in absolute value. Vectors have at most 12 entries, so a dot product of small
//! vectors is below 2^60, and a few of them can be added. Whatever would pass the bound makes the method decline.

use crate::arith::reduction::floating::in_words;
use crate::arith::{Matrix, Scalar};

pub(super) const SMALL: i64 = 1 << 28;

pub(super) fn is_small(entry: i64) -> bool {
    -SMALL < entry && entry < SMALL
}

pub(super) fn are_small(matrix: &Matrix<i64>) -> bool {
    matrix.entries().iter().all(|entry| is_small(*entry))
}

/// The matrix in words, if its entries are small.
pub(super) fn words(matrix: &Matrix<Scalar>) -> Option<Matrix<i64>> {
    in_words(matrix).filter(are_small)
}
