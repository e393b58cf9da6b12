//! The fields of Q[F], in the order of the LMFDB: by the coefficients of their polynomials, the constant term first.

use std::sync::Arc;

use crate::algebra::{Element, FieldPolynomials, Place, Places};
use crate::arith::Scalar;
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::Order;

pub(super) struct Fields {
    /// For each field, the element that is 1 there and 0 in the others.
    pub(super) idempotents: Vec<Element>,
    /// The factors of the Weil polynomial.
    pub(super) polynomials: Vec<Vec<Scalar>>,
}

impl Fields {
    /// Those of Z[F, V], which keeps them.
    pub(super) fn of(order: &Order, job: &Job) -> Result<Arc<Self>> {
        let algebra = order.algebra();
        order.cached(|| {
            let polynomials = FieldPolynomials::of(algebra, job)?;
            let mut fields: Vec<_> = polynomials.0.iter().zip(polynomials.idempotents(algebra, job)?).collect();
            fields.sort_by_key(|((polynomial, _), _)| polynomial);
            let (polynomials, idempotents) =
                fields.into_iter().map(|((polynomial, _), one)| (polynomial.clone(), one)).unzip();
            Ok(Self { idempotents, polynomials })
        })
    }

    /// The number of the field of each place.
    pub(super) fn of_places(&self, job: &Job) -> Result<Vec<usize>> {
        Places::refine(self.idempotents[0].algebra(), 0, job, |places| {
            // An idempotent is 1 or 0 at a place, so one that is not 0 there is that of its field.
            let field = |place| self.idempotents.iter().position(|one| !Place::value(place, one).may_be_zero());
            Ok(places.complex.iter().map(field).collect())
        })
    }

    /// The number of the field that a prime of the maximal order belongs to.
    pub(super) fn field_of(&self, prime: &Lattice, job: &Job) -> Result<usize> {
        for (number, idempotent) in self.idempotents.iter().enumerate().skip(1) {
            if !prime.contains_in(idempotent, job)? {
                return Ok(number);
            }
        }
        Ok(0)
    }
}
