//! The bound that keeps the arithmetic of this folder inside machine words.
//!
//! A *small* number is below 2^28 in absolute value. Vectors have at most 12 entries, so a dot product of small
//! vectors is below 2^60, and a few of them can be added. Whatever would pass the bound makes the method decline.

use crate::arith::{Matrix, Scalar};
use crate::classes::short_basis::Coordinate;

pub(super) const SMALL: i64 = 1 << 28;

pub(super) fn is_small(entry: i64) -> bool {
    -SMALL < entry && entry < SMALL
}

/// The matrix in words, if its entries are small.
pub(super) fn words(matrix: &Matrix<Scalar>) -> Option<Matrix<i64>> {
    let words = matrix.map(|entry| entry.to_i64().unwrap_or(i64::MAX));
    words.entries().iter().all(|entry| is_small(*entry)).then_some(words)
}

/// Rows of small entries.
impl Coordinate for i64 {
    fn real(&self) -> f64 {
        *self as f64
    }

    fn subtract(target: &mut [Self], multiple: f64, source: &[Self]) -> Option<()> {
        (multiple.abs() < SMALL as f64).then_some(())?;
        target.iter_mut().zip(source).for_each(|(entry, other)| *entry -= multiple as i64 * other);
        target.iter().all(|entry| is_small(*entry)).then_some(())
    }
}
