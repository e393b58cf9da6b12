//! Lattice reduction in dimensions that the exact reduction of `arith` is too slow for.
//!
//! With that one in its place, a test of conjugacy at size 24 takes nearly four times as long.

use super::{Operation, call};
use crate::arith::{Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;

/// An LLL-reduced basis of the span of independent rows.
pub(crate) fn reduce_lattice(rows: &Matrix<Scalar>, job: &Job) -> Result<Matrix<Scalar>> {
    if rows.height() < 2 {
        return Ok(rows.clone());
    }
    call(Operation::ReduceLattice, &[rows], job)
}

/// A short vector that differs from this one by a member of the span of independent rows.
pub(crate) fn shorten(rows: &Matrix<Scalar>, vector: &[Scalar], job: &Job) -> Result<Vec<Scalar>> {
    let width = vector.len();
    let rows = reduce_lattice(rows, job)?;
    // Kannan's embedding: with a weight above the length of every row, the vector is reduced and reduces nothing.
    let weight = rows.entries().iter().fold(Scalar::from(1), |sum, entry| &sum + &entry.normalized());
    let mut embedded = Matrix::with_capacity(rows.height() + 1, width + 1);
    rows.rows().chain([vector]).for_each(|row| embedded.push_zero()[..width].clone_from_slice(row));
    embedded[(rows.height(), width)] = weight.clone();
    let reduced = reduce_lattice(&embedded, job)?;
    Ok(match reduced.rows().find(|row| row[width].normalized() == weight) {
        Some(row) => row[..width].iter().map(|entry| entry * &row[width].unit_part()).collect(),
        None => vector.to_vec(),
    })
}
