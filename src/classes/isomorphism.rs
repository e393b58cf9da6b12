//! Whether an ideal is principal, and whether two are isomorphic.

use super::maximal::Maximal;
use super::sequence::Sequence;
use super::units::{free_part, reduced_torsion};
use crate::arith::Scalar;
use crate::classes::FactoredElement;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::Ideal;

impl Ideal {
    /// An element a with I = a·R for the order R of this ideal, if there is one; see [`Ideal::isomorphism`].
    pub fn principal_generator(&self, options: &Options) -> Result<Option<FactoredElement>> {
        self.isomorphism(&self.order().unit_ideal(), options)
    }

    /// An element a with I = a·J, if there is one. The ideals need not be invertible.
    ///
    /// The element is checked before it is returned, so it never rests on GRH. `None` does, unless the options
    /// certify or the ideals are not even weakly equivalent. It needs PARI, and an order over Z.
    pub fn isomorphism(&self, other: &Self, options: &Options) -> Result<Option<FactoredElement>> {
        self.isomorphism_in(other, &Job::new(options))
    }

    pub(crate) fn isomorphism_in(&self, other: &Self, job: &Job) -> Result<Option<FactoredElement>> {
        Maximal::require_integers(self.order())?;
        // I = L·J for an invertible ideal L of their multiplicator ring, and I = a·J exactly if a generates L.
        let Some(multiplier) = self.weak_multiplier(other)? else { return Ok(None) };
        if multiplier.basis().product(other.basis()) != *self.basis() {
            return Err(Error::Internal("weakly equivalent ideals do not differ by an invertible one".into()));
        }
        if self.basis() == other.basis() {
            return Ok(Some(FactoredElement::new(self.order().algebra(), Vec::new())));
        }
        let sequence = Sequence::of(self.order(), multiplier.order(), job)?;
        let (maximal, ideal) = (&sequence.maximal, sequence.analyse(multiplier.basis(), job)?);
        let unit = if ideal.class.iter().all(Scalar::is_zero) { sequence.adjusting_unit(&ideal, job)? } else { None };
        let Some(mut unit) = unit else { return self.order().classes_assume_grh_in(job).map(|_| None) };
        let orders = maximal.torsion();
        free_part(&sequence.unit_lattice(), orders.len(), job)?.shorten(&mut unit);
        let mut generator = ideal.factor.clone();
        generator.extend(maximal.unit(&reduced_torsion(unit, &orders)));
        sequence.check_generator(&ideal, &generator, job)?;
        generator.push((maximal.integer(&ideal.denominator), (-1).into()));
        Ok(Some(maximal.element(&generator)))
    }
}
