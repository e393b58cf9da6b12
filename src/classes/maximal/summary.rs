//! The class number and the roots of unity of a maximal order, for formulas that need no more.

use super::class_group::ClassGroup;
use super::{Maximal, require_classes};
use crate::algebra::Element;
use crate::arith::Scalar;
use crate::classes::FactoredElement;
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

    /// The fields by the quick route of counts, which no certificate covers.
    pub(crate) fn counted_fields(&self, job: &Job) -> Result<CountedFields> {
        require_classes(self, job)?;
        let factors = factors(self.maximal_order_in(job)?.basis(), job)?;
        let polynomials: Vec<_> = factors.iter().map(|factor| factor.polynomial.clone()).collect();
        let fields = factors.iter().map(|factor| field_for_counting(self.algebra().base(), factor, job));
        let fields = fields.collect::<Result<Vec<_>>>()?;
        let real_class_numbers =
            polynomials.into_iter().zip(fields.iter().map(|field| field.real_class_number())).collect();
        Ok(CountedFields { maximal: Maximal::new(self, factors, &fields, job)?, real_class_numbers })
    }
}

/// The class numbers and the units of the fields of a maximal order.
pub(crate) struct CountedFields {
    maximal: Maximal,
    /// The polynomial of each field, and the class number of its real subfield if that was found on the way.
    pub(crate) real_class_numbers: Vec<(Vec<Scalar>, Option<Scalar>)>,
}

impl CountedFields {
    pub(crate) fn class_number(&self) -> &Scalar {
        &self.maximal.class_number
    }

    pub(crate) fn roots_of_unity(&self, job: &Job) -> Result<RootsOfUnity> {
        roots_of_unity(&self.maximal, job)
    }

    /// Each is 1 in all fields but one.
    pub(crate) fn fundamental_units(&self) -> impl Iterator<Item = FactoredElement> {
        self.maximal.units[self.maximal.torsion.len()..].iter().map(|unit| self.maximal.element(unit))
    }
}

/// The class number of the field of a maximal order that has this polynomial, by the route of counts.
pub(crate) fn class_number(maximal: &Lattice, polynomial: &[Scalar], job: &Job) -> Result<Scalar> {
    let factor = factors(maximal, job)?.into_iter().find(|factor| factor.polynomial == polynomial);
    let factor = factor.expect("the polynomial is that of a field");
    Ok(field_for_counting(maximal.algebra().base(), &factor, job)?.class_number())
}

fn roots_of_unity(maximal: &Maximal, job: &Job) -> Result<RootsOfUnity> {
    let root = |(unit, order): (_, &Scalar)| {
        let order = order.to_u64().expect("the degree bounds the order of a root of unity");
        Ok((maximal.element(unit).expand_in(job)?, order as usize))
    };
    maximal.units.iter().zip(&maximal.torsion).map(root).collect()
}
