//! The group (R/I)^×, for any order R and any ideal I inside it.
//!
//! It is the product of the units modulo the primary components of I, and needs no maximal order.

use std::fmt;
use std::sync::Arc;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

use super::primary::{PrimaryUnits, primary_units};
use super::sylow::{Sylow, rank};
use crate::algebra::Element;
use crate::arith::abelian::AbelianGroup;
use crate::arith::hermite::{self, admit_square, reduce_triangular};
use crate::arith::{Matrix, Scalar};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::cosets::Cosets;
use crate::order::ideal::Ideal;
use crate::order::prime::MaximalIdeal;

/// The units of the finite ring R/I.
///
/// A unit has one coordinate for each invariant factor. The coordinates depend on R and I alone.
#[derive(Clone)]
pub struct ResidueUnitGroup(Arc<Inner>);

struct Inner {
    modulus: Ideal,
    cosets: Cosets,
    components: Vec<PrimaryComponent>,
    /// On their logarithms, one after the other.
    group: AbelianGroup,
}

struct PrimaryComponent {
    prime: MaximalIdeal,
    units: Box<dyn PrimaryUnits>,
    /// Its idempotent in R/I.
    idempotent: Element,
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
        let mut components = Vec::new();
        for (prime, primary) in self.primary_decomposition_in(job)? {
            job.report("units of the residue ring", components.len() as u64, None)?;
            let idempotent = cosets.reduced(&prime.selector_modulo(&cosets.exponent, job)?, job)?;
            components.push(PrimaryComponent {
                units: primary_units(&prime, primary.basis(), job)?,
                prime,
                idempotent,
            });
        }
        let parts: Vec<&Sylow> = components.iter().flat_map(|component| component.units.parts()).collect();
        let group = presentation(&parts, job)?;
        Ok(ResidueUnitGroup(Arc::new(Inner { modulus: self.clone(), cosets, components, group })))
    }
}

/// The product of the parts.
fn presentation(parts: &[&Sylow], job: &Job) -> Result<AbelianGroup> {
    let width = rank(parts);
    admit_square(width, &Scalar::ZERO, job)?;
    let mut relations: Matrix<Scalar> = Matrix::with_capacity(width, width);
    for part in parts {
        let start = relations.height();
        for relation in &part.relations {
            relations.push_zero()[start..][..relation.len()].clone_from_slice(relation);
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
        let units = Matrix::identity(self.0.group.invariants().len());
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
        let power = [(member, 1u8.into())];
        let mut log = Vec::new();
        for component in &self.0.components {
            log.extend(component.units.log(&power, job)?.ok_or_else(refusal)?);
        }
        Ok(self.0.group.coordinates(&log))
    }

    /// The coordinates of the unit parts of a product of powers of members of R. The maximal ideals that
    /// hold I are invertible, and no member is zero at any of them.
    pub(crate) fn coordinates_of_unit_part(&self, powers: &[(Vec<Scalar>, BigInt)], job: &Job) -> Result<Vec<Scalar>> {
        let Some(exponent) = self.0.group.invariants().last().map(Scalar::integer) else { return Ok(Vec::new()) };
        let order = self.modulus().order().basis();
        let mut log = Vec::new();
        for PrimaryComponent { prime, units, .. } in &self.0.components {
            let mut unit_parts = Vec::new();
            for (member, power) in powers {
                let unit_part = order.combination(&prime.unit_part(member, job)?);
                unit_parts.push((unit_part, power.mod_floor(&exponent).magnitude().clone()));
            }
            log.extend(units.log(&unit_parts, job)?.expect("a unit part is a unit"));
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
        let Inner { modulus, cosets, components, group } = &*self.0;
        let log = group.vector(class);
        let mut rest = log.as_slice();
        let mut sum = modulus.order().algebra().zero();
        for PrimaryComponent { units, idempotent, .. } in components {
            let own = rest.split_off(..rank(&units.parts())).expect("an exponent for each generator");
            sum = sum.plus(&units.exp(own, job)?.times_in(idempotent, job)?);
        }
        cosets.reduced(&sum, job)
    }
}

impl fmt::Debug for ResidueUnitGroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ResidueUnitGroup").field("invariants", &self.invariants()).finish_non_exhaustive()
    }
}
