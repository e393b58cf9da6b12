//! Orders that are maximal at given primes.

use super::{Operation, call};
use crate::arith::Scalar;
use crate::error::Result;
use crate::job::Job;

/// A basis of an overorder of Z\[x\]/(f) that is maximal at the primes: a denominator, and the numerators on the
/// powers of x. The polynomial is monic and squarefree.
pub(crate) fn maximal_order(f: &[Scalar], primes: &[Scalar], job: &Job) -> Result<(Scalar, Vec<Vec<Scalar>>)> {
    call(Operation::MaximalOrder, &[&f, &primes], job)
}
