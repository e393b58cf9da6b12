//! The group (R/I)^×, for any order R and any ideal I inside it.
//!
//! It is the product of the units modulo the primary components of I. Unlike the quotients by the conductor in the
//! layer of classes it needs no maximal order, and it serves F_q[t] too.

mod field;
mod local;
mod ring;

use std::fmt;
use std::sync::Arc;

use num_bigint::{BigInt, BigUint};

use super::cosets::Cosets;
use super::ideal::Ideal;
use crate::algebra::Element;
use crate::arith::abelian::AbelianGroup;
use crate::arith::hermite::{self, admit_square, reduce_triangular};
use crate::arith::{Matrix, Scalar};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use local::LocalUnits;

/// The units of the finite ring R/I.
///
/// A unit has one coordinate for each invariant factor. The coordinates depend on R and I alone.
#[derive(Clone)]
pub struct ResidueUnitGroup(Arc<Inner>);

struct Inner {
    modulus: Ideal,
    cosets: Cosets,
    /// The units modulo each primary component, with its idempotent in R/I.
    parts: Vec<(LocalUnits, Element)>,
    /// On their logarithms, one after the other.
    group: AbelianGroup,
}

impl Ideal {
    /// (R/I)^×, for this ideal I inside its order R. The least integer in I is factored for it, and so is the number of
    /// units of each residue field.
    pub fn residue_units(&self, options: &Options) -> Result<ResidueUnitGroup> {
        self.residue_units_in(&Job::new(options))
    }

    pub(crate) fn residue_units_in(&self, job: &Job) -> Result<ResidueUnitGroup> {
        self.require_integral("a residue ring", job)?;
        let cosets = Cosets::of_sublattice(self.order().basis(), self.basis(), job)?;
        let mut parts = Vec::new();
        for (prime, primary) in self.primary_decomposition_in(job)? {
            job.report("units of the residue ring", parts.len() as u64, None)?;
            let idempotent = cosets.reduced(&prime.selector_modulo(&cosets.exponent, job)?, job)?;
            parts.push((LocalUnits::new(&prime, primary.basis(), job)?, idempotent));
        }
        let group = presentation(&parts, job)?;
        Ok(ResidueUnitGroup(Arc::new(Inner { modulus: self.clone(), cosets, parts, group })))
    }
}

fn presentation(parts: &[(LocalUnits, Element)], job: &Job) -> Result<AbelianGroup> {
    let width = parts.iter().map(|(part, _)| part.rank()).sum();
    admit_square(width, &Scalar::ZERO, job)?;
    let mut relations: Matrix<Scalar> = Matrix::with_capacity(width, width);
    for (part, _) in parts {
        let start = relations.height();
        for number in 0..part.rank() {
            let relation = part.relation(number, job)?;
            relations.push_zero()[start..][..relation.len()].clone_from_slice(&relation);
        }
    }
    reduce_triangular(&mut relations, job)?;
    let exponent = if width == 0 { 1.into() } else { hermite::exponent(&relations, job)? };
    admit_square(width, &exponent, job)?;
    AbelianGroup::with_exponent(&relations, &exponent, job)
}

impl ResidueUnitGroup {
    /// The ideal I.
    pub fn modulus(&self) -> &Ideal {
        &self.0.modulus
    }

    /// The invariant factors, each dividing the next. The trivial group has none.
    pub fn invariants(&self) -> Vec<BigUint> {
        self.0.group.invariants().iter().map(Scalar::magnitude).collect()
    }

    /// The number of units.
    pub fn size(&self) -> BigUint {
        self.invariants().into_iter().product()
    }

    /// A member of R for each invariant factor, with coordinate 1 there and 0 elsewhere.
    pub fn generators(&self, options: &Options) -> Result<Vec<Element>> {
        let job = Job::new(options);
        let units = Matrix::diagonal(self.0.group.invariants().len(), &1.into());
        units.rows().map(|unit| self.element_in(unit, &job)).collect()
    }

    /// The logarithm of an element that is a unit at each maximal ideal that contains I; it need not lie in R. Each
    /// coordinate runs from 0 to below its invariant factor.
    pub fn coordinates(&self, element: &Element, options: &Options) -> Result<Vec<BigInt>> {
        Ok(self.coordinates_in(element, &Job::new(options))?.iter().map(Scalar::integer).collect())
    }

    pub(crate) fn coordinates_in(&self, element: &Element, job: &Job) -> Result<Vec<Scalar>> {
        let order = self.modulus().order();
        order.algebra().require(element.algebra())?;
        let refusal = || Error::Invalid("the element is not a unit modulo the ideal".into());
        let member = match order.basis().contains_in(element, job)? {
            true => element.clone(),
            false => order.cleared(element, order.basis(), self.modulus().basis(), job)?.ok_or_else(refusal)?,
        };
        let mut log = Vec::new();
        for (part, _) in &self.0.parts {
            log.extend(part.log(&member, job)?.ok_or_else(refusal)?);
        }
        Ok(self.0.group.coordinates(&log))
    }

    /// The member of R with these coordinates, which are any integers. It is reduced modulo I.
    pub fn element(&self, coordinates: &[BigInt], options: &Options) -> Result<Element> {
        let job = Job::new(options);
        let coordinates: Vec<Scalar> = coordinates.iter().cloned().map(Scalar::from).collect();
        self.element_in(&self.0.group.class(&coordinates, "these residue units", &job)?, &job)
    }

    pub(crate) fn element_in(&self, class: &[Scalar], job: &Job) -> Result<Element> {
        let Inner { modulus, cosets, parts, group } = &*self.0;
        let exponent = group.invariants().last().cloned().unwrap_or_else(|| 1.into());
        let log: Vec<Scalar> = group.vector(class).iter().map(|entry| entry.modulo(&exponent)).collect();
        let mut rest = log.as_slice();
        let mut sum = modulus.order().algebra().zero();
        for (part, idempotent) in parts {
            let own = rest.split_off(..part.rank()).expect("an exponent for each generator");
            sum = sum.plus(&part.exp(own, job)?.times_in(idempotent, job)?);
        }
        cosets.reduced(&sum, job)
    }
}

impl fmt::Debug for ResidueUnitGroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ResidueUnitGroup").field("invariants", &self.invariants()).finish_non_exhaustive()
    }
}
