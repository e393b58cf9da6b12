//! The same product and reduction over F_q[t], where short means of low degree. It works on the lattices themselves.

use crate::arith::hermite::Hermite;
use crate::arith::{Scalar, add_multiple};
use crate::classes::maximal::Maximal;
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::reduction::degrees::reduce_members;

/// An invertible ideal I of S inside O.
pub(crate) struct LatticeOperand {
    /// I·O.
    extension: Lattice,
    inverse: Lattice,
}

impl LatticeOperand {
    pub(crate) fn new(maximal: &Maximal, ideal: &Lattice, inverse: Lattice, job: &Job) -> Result<Self> {
        Ok(Self { extension: ideal.product_in(&maximal.basis, None, job)?, inverse })
    }

    /// α·J/(I·I'), for an ideal J of the order `ring` with J·O = O, and an α in I·I'·O of the least degree in each field.
    pub(crate) fn compose(
        &self,
        other: &Self,
        maximal: &Maximal,
        [ring, cofactor]: [&Lattice; 2],
        job: &Job,
    ) -> Result<Lattice> {
        let product = self.extension.product_in(&other.extension, Some(&maximal.basis), job)?;
        let rows = maximal.express(&product, job)?;
        let mut alpha = vec![Scalar::ZERO; rows.width()];
        for component in &maximal.components {
            let mut part = Hermite::zero(component.section.height());
            part.insert_rows_in(rows.product_in(&component.projection, job)?, job)?;
            let members = part.finish_in(job)?.product_in(&component.section, job)?;
            add_multiple(&mut alpha, &maximal.base().one(), &reduce_members(&maximal.basis, &members, job)?[0].element);
        }
        let mut quotient = self.inverse.product_in(&other.inverse, Some(ring), job)?;
        if cofactor != ring {
            quotient = quotient.product_in(cofactor, Some(ring), job)?;
        }
        Ok(quotient.times_in(&maximal.basis.combination(&alpha), job)?.expect("α is not zero in any field"))
    }
}
