//! Adding the multiples of a lattice to a Hermite form.

use super::Lattice;
use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar, zeros};
use crate::error::Result;
use crate::job::Job;

/// Adds the scaled products of the numerators with the rows of the lattice.
pub(super) fn insert_multiple(form: &mut Hermite, numerators: &[Scalar], lattice: &Lattice, job: &Job) -> Result<()> {
    let operator = lattice.algebra.scaled_operator_in(numerators, form.modulus(), job)?;
    insert_images(form, &lattice.rows, &operator, job)
}

/// Adds the rows of rows·operator.
pub(super) fn insert_images(
    form: &mut Hermite,
    rows: &Matrix<Scalar>,
    operator: &Matrix<Scalar>,
    job: &Job,
) -> Result<()> {
    job.check()?;
    let mut image = zeros(operator.width());
    for row in rows.rows() {
        operator.add_image(&mut image, row, form.modulus(), job)?;
        form.insert_in(&mut image, job)?;
    }
    Ok(())
}
