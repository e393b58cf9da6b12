//! When binary quadratic forms stand in for the field of a quadratic order.
//!
//! Forms give sizes and invariants. Generators and coordinates always come from the field, so they do not depend on
//! what was asked first.

use crate::algebra::FieldPolynomials;
use crate::arith::Scalar;
use crate::cache::Memo;
use crate::classes::maximal::class_group::ClassGroup;
use crate::error::Result;
use crate::job::Job;
use crate::order::Order;
use crate::pari;

/// How many groups of its overorders an order keeps.
const KEPT_GROUPS: usize = 256;

/// The invariants by discriminant.
struct FormClassGroups(Memo<Scalar, Vec<Scalar>>);

/// Whether an order lies in a quadratic field that has not been computed for it.
pub(crate) fn apply_to(order: &Order, job: &Job) -> Result<bool> {
    let algebra = order.algebra();
    let is_open = algebra.base().is_integers() && algebra.degree() == 2 && ClassGroup::known(order).is_none();
    Ok(is_open && FieldPolynomials::of(algebra, job)?.largest_degree() == 2)
}

/// The invariant factors of the Picard group of an overorder of `home`, if forms are the quicker way to them.
pub(crate) fn picard_invariants(home: &Order, order: &Order, job: &Job) -> Result<Option<Vec<Scalar>>> {
    if !apply_to(home, job)? {
        return Ok(None);
    }
    let discriminant = order.discriminant_in(job)?;
    let fundamental = home.maximal_order_in(job)?.discriminant_in(job)?;
    // Forms pay for the conductor as for the discriminant of the field, and the exact sequence hardly does.
    if 2 * discriminant.bits() > 3 * fundamental.bits() {
        return Ok(None);
    }
    let kept = home.cached(|| Ok(FormClassGroups(Memo::new(KEPT_GROUPS))))?;
    let invariants = kept.0.get_or_try(&discriminant, job, || pari::form_class_group(&discriminant, job))?;
    Ok(Some(invariants.to_vec()))
}
