//! The class number and the roots of unity of a maximal order, for formulas that need no more.

use super::class_group::ClassGroup;
use super::{Maximal, require_classes};
use crate::algebra::Element;
use crate::arith::Scalar;
use crate::error::Result;
use crate::fields::cache::field_for_counting;
use crate::fields::model::factors;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::Order;

/// For each field, an element that generates its roots of unity and is 1 in the other fields, and its order.
pub(crate) type RootsOfUnity = Vec<(Element, usize)>;

impl Order {
    /// The roots of unity of the maximal order, from the class group that this order keeps.
    pub(crate) fn roots_of_unity_of_fields(&self, job: &Job) -> Result<RootsOfUnity> {
        roots_of_unity(&ClassGroup::of(self, job)?.maximal, job)
    }

    /// The same with the class number, by the quick route of counts, which no certificate covers.
    pub(crate) fn class_number_and_roots(&self, job: &Job) -> Result<(Scalar, RootsOfUnity)> {
        require_classes(self, job)?;
        let maximal = Maximal::for_counting(self, job)?;
        Ok((maximal.class_number.clone(), roots_of_unity(&maximal, job)?))
    }
}

/// The class number of a maximal order, by that route.
pub(crate) fn class_number(maximal: &Lattice, job: &Job) -> Result<Scalar> {
    let mut product = Scalar::from(1);
    for factor in factors(maximal, job)? {
        product = &product * &field_for_counting(maximal.algebra().base(), &factor, job)?.class_number();
    }
    Ok(product)
}

fn roots_of_unity(maximal: &Maximal, job: &Job) -> Result<RootsOfUnity> {
    let root = |(unit, order): (_, &Scalar)| {
        let order = order.to_u64().expect("the degree bounds the order of a root of unity");
        Ok((maximal.element(unit).expand_in(job)?, order as usize))
    };
    maximal.units.iter().zip(&maximal.torsion).map(root).collect()
}
