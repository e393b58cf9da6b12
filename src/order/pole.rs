//! The unit part of an element at an invertible maximal ideal P.
//!
//! Let τ/p have a simple pole at P and no other. An element a of valuation v has the *unit part* a·(τ/p)^v. That is a
//! homomorphism, so a product is reduced factor by factor, and nothing has to be made coprime to P.

use crate::arith::{Matrix, Scalar, divide_in};
use crate::error::Result;
use crate::job::Job;

/// Multiplication by τ/p, on the basis of the order.
pub(crate) struct Pole {
    pub(crate) p: Scalar,
    /// The matrix of τ.
    pub(crate) numerators: Matrix<Scalar>,
}

/// Among some members of the order, the first of least valuation.
pub(crate) struct Least {
    pub(crate) position: usize,
    pub(crate) unit_part: Vec<Scalar>,
}

impl Pole {
    /// The unit part of a member that is not zero at P.
    pub(crate) fn unit_part(&self, member: &[Scalar], job: &Job) -> Result<Vec<Scalar>> {
        Ok(self.least(&Matrix::from_rows(member.len(), [member]), job)?.unit_part)
    }

    /// Multiplies the members by τ/p until one would leave the order. They are not all zero at P.
    pub(crate) fn least(&self, members: &Matrix<Scalar>, job: &Job) -> Result<Least> {
        let mut members = members.clone();
        loop {
            job.check()?;
            let mut next = members.product_in(&self.numerators, job)?;
            let leaves_the_order = |row: &[Scalar]| !row.iter().all(|entry| self.p.divides(entry));
            if let Some(position) = next.rows().position(leaves_the_order) {
                return Ok(Least { position, unit_part: members.row(position).to_vec() });
            }
            divide_in(next.entries_mut(), &self.p, job)?;
            members = next;
        }
    }
}
