//! The matrix of x on a reduced basis of an ideal.
//!
//! Multiplication by x stretches no vector of the Minkowski space by more than the largest root, so its matrix on a
//! nearly orthogonal basis is small.

use crate::arith::reduction::floating::coordinates;
use crate::arith::{Matrix, Scalar, content_in, divide_in};
use crate::error::Result;
use crate::job::Job;
use crate::order::reduction::minkowski::ReducedOrder;
use crate::order::{Ideal, Order};

/// The matrix of x on the reduced basis of an order.
struct Action {
    numerators: Matrix<Scalar>,
    denominator: Scalar,
}

/// `None` if x does not map the ideal into itself.
pub(super) fn small_matrix(ideal: &Ideal, job: &Job) -> Result<Option<Matrix<Scalar>>> {
    job.check()?;
    let action = ideal.order().cached(|| Action::new(ideal.order(), job))?;
    // A scalar multiple of the ideal has the same matrix.
    let basis = ReducedOrder::of(ideal.order(), job)?.reduce(ideal.basis(), job)?.0;
    coordinates(&basis.product_in(&action.numerators, job)?, &basis.scaled_in(&action.denominator, job)?, job)
}

impl Action {
    fn new(order: &Order, job: &Job) -> Result<Self> {
        let reduced = ReducedOrder::of(order, job)?;
        let (on_powers, scale) = order.algebra().generator().matrix();
        let mut numerators = reduced.basis.product_in(&on_powers, job)?.product_in(&reduced.inverse, job)?;
        let denominator = &scale * &reduced.exponent;
        let common = content_in(&denominator, numerators.entries(), job)?;
        divide_in(numerators.entries_mut(), &common, job)?;
        Ok(Self { numerators, denominator: denominator.exact_div(&common) })
    }
}
