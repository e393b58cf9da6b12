//! Isogenies of a given degree: inclusions J ⊂ I of ideals with that index.
//!
//! If L is an invertible ideal of R = Z[F, V], the ideals inside L·W are the products of L with those inside W. So one
//! list serves a whole weak class, and the class of each source is an affine function of the coordinates of the target.

use std::collections::HashSet;
use std::sync::Arc;

use num_bigint::BigUint;

use super::variety::Variety;
use crate::algebra::Element;
use crate::arith::abelian::{GroupMap, cyclic_relations};
use crate::arith::{Matrix, Scalar, add_vector};
use crate::cache::Memo;
use crate::classes::{ClassAddress, IdealClassMonoid};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::Ideal;

/// How many lists and maps are kept.
const KEPT: usize = 256;

#[derive(Debug)]
pub(super) struct Isogenies {
    monoid: IdealClassMonoid,
    /// For a ring, a weak class and a degree, the sources of the variety with the coordinates 0: all, or one of each orbit.
    origins: Memo<([BigUint; 3], bool), Vec<ClassAddress>>,
    /// For a ring S, the map from Pic(R) onto Pic(S). Its rows are the images of the generators.
    extensions: Memo<BigUint, Matrix<Scalar>>,
    /// For a ring S, a preimage in Pic(R) of each generator of Pic(S).
    lifts: Memo<BigUint, Matrix<Scalar>>,
}

pub(super) fn require_degree(degree: &BigUint) -> Result<Scalar> {
    match *degree == BigUint::ZERO {
        true => Err(Error::Invalid("the degree of an isogeny is at least 1".into())),
        false => Ok(degree.clone().into()),
    }
}

/// The ideals of this index inside an ideal.
pub(super) fn subideals<'a>(
    ideal: &Ideal,
    index: &Scalar,
    job: &'a Job,
) -> Result<impl ExactSizeIterator<Item = Result<Ideal>> + use<'a>> {
    subideals_above(ideal, None, index, job)
}

/// Those that hold another ideal, if one is given.
pub(super) fn subideals_above<'a>(
    ideal: &Ideal,
    bottom: Option<&Ideal>,
    index: &Scalar,
    job: &'a Job,
) -> Result<impl ExactSizeIterator<Item = Result<Ideal>> + use<'a>> {
    let list = ideal.subideals_in(Some(index), bottom, None, job)?;
    let count = usize::try_from(list.size()).unwrap_or(usize::MAX);
    job.admit((count as u64).saturating_mul(256 + size_of_val(ideal.basis().matrix().entries()) as u64))?;
    Ok((0..count).map(move |number| {
        job.report("isogenies", number as u64, Some(count as u64))?;
        list.get_in(number, job)
    }))
}

/// The first ideal of each orbit, in a list that the group of these units permutes.
pub(super) fn one_of_each_orbit(ideals: Vec<Ideal>, units: &[Element], job: &Job) -> Result<Vec<Ideal>> {
    let mut seen = HashSet::new();
    let mut firsts = Vec::new();
    for ideal in ideals {
        if !seen.insert(ideal.basis().clone()) {
            continue;
        }
        let mut pending = vec![ideal.basis().clone()];
        while let Some(lattice) = pending.pop() {
            for unit in units {
                job.check()?;
                let image = lattice.times_in(unit, job)?.expect("a unit is no zero divisor");
                if seen.insert(image.clone()) {
                    pending.push(image);
                }
            }
        }
        firsts.push(ideal);
    }
    Ok(firsts)
}

/// One of each orbit of the sources or targets of isogenies, under the automorphisms of their common end.
fn up_to_automorphisms(end: &Ideal, others: Vec<Ideal>, job: &Job) -> Result<Vec<Ideal>> {
    if others.len() < 2 {
        return Ok(others);
    }
    let group = end.order().unit_group_of(&end.multiplicator_ring_in(job)?, job)?;
    let mut units = group.torsion_generators();
    for unit in group.fundamental_units_in(job)? {
        units.push(unit.expand_in(job)?);
    }
    one_of_each_orbit(others, &units, job)
}

impl Variety {
    /// The isogenies of this degree into the variety, up to isomorphisms of their sources: the ideals with that index in
    /// its own. Each isogeny is the inclusion.
    pub fn isogenies_into(&self, degree: impl Into<BigUint>, options: &Options) -> Result<Vec<Self>> {
        let job = Job::new(options);
        let sources = subideals(self.ideal()?, &require_degree(&degree.into())?, &job)?;
        sources.map(|source| Ok(Self::trusted(&self.class, source?))).collect()
    }

    /// The isogenies of this degree out of the variety, one for each kernel: the ideals that hold its own with that index.
    pub fn isogenies_from(&self, degree: impl Into<BigUint>, options: &Options) -> Result<Vec<Self>> {
        let job = Job::new(options);
        // The trace dual reverses inclusions and keeps indices.
        let dual = |ideal: &Ideal| Ok(Ideal::trusted(ideal.order(), ideal.basis().trace_dual_in(&job)?));
        let duals = subideals(&dual(self.ideal()?)?, &require_degree(&degree.into())?, &job)?;
        duals.map(|target| Ok(Self::trusted(&self.class, dual(&target?)?))).collect()
    }

    /// The [isogenies into](Self::isogenies_into) the variety up to automorphisms of both ends. Needs PARI.
    pub fn isogeny_orbits_into(&self, degree: impl Into<BigUint>, options: &Options) -> Result<Vec<Self>> {
        self.orbits(&self.isogenies_into(degree, options)?, &Job::new(options))
    }

    /// The [isogenies out of](Self::isogenies_from) the variety up to automorphisms of both ends. Needs PARI.
    pub fn isogeny_orbits_from(&self, degree: impl Into<BigUint>, options: &Options) -> Result<Vec<Self>> {
        self.orbits(&self.isogenies_from(degree, options)?, &Job::new(options))
    }

    fn orbits(&self, others: &[Self], job: &Job) -> Result<Vec<Self>> {
        let ideals = others.iter().map(|other| other.ideal().cloned()).collect::<Result<_>>()?;
        let firsts = up_to_automorphisms(self.ideal()?, ideals, job)?;
        Ok(firsts.into_iter().map(|ideal| Self::trusted(&self.class, ideal)).collect())
    }
}

impl Isogenies {
    pub(super) fn new(monoid: &IdealClassMonoid) -> Self {
        Self { monoid: monoid.clone(), origins: Memo::new(KEPT), extensions: Memo::new(KEPT), lifts: Memo::new(KEPT) }
    }

    /// The numbers of the classes of the ideals of this index inside an ideal of one class, ascending.
    pub(super) fn sources(&self, target: &ClassAddress, degree: &Scalar, job: &Job) -> Result<Vec<BigUint>> {
        self.sources_or_orbits(target, degree, false, job)
    }

    /// The same, or one for each orbit under the automorphisms of the target. Those are the same in a whole weak class.
    pub(super) fn sources_or_orbits(
        &self,
        target: &ClassAddress,
        degree: &Scalar,
        orbits: bool,
        job: &Job,
    ) -> Result<Vec<BigUint>> {
        let key = ([target.overorder.clone(), target.weak.clone(), degree.magnitude()], orbits);
        let origins = self.origins.get_or_try(&key, job, || {
            let origin = ClassAddress { coordinates: vec![Scalar::ZERO; target.coordinates.len()], ..target.clone() };
            let ideal = self.monoid.representative_at(&origin, job)?;
            let mut sources = subideals(&ideal, degree, job)?.collect::<Result<Vec<_>>>()?;
            if orbits {
                sources = up_to_automorphisms(&ideal, sources, job)?;
            }
            sources.iter().map(|source| self.monoid.address_of(source, job)).collect()
        })?;
        let is_origin = target.coordinates.iter().all(Scalar::is_zero);
        let mut numbers = Vec::with_capacity(origins.len());
        for origin in origins.iter() {
            job.check()?;
            let mut source = origin.clone();
            if !is_origin {
                let lift = self.lifts(&target.overorder, job)?.apply(&target.coordinates);
                let shift = self.extension(&source.overorder, job)?.apply(&lift);
                add_vector(&mut source.coordinates, &shift);
            }
            numbers.push(self.monoid.number(&source, job)?);
        }
        numbers.sort_unstable();
        Ok(numbers)
    }

    fn extension(&self, overorder: &BigUint, job: &Job) -> Result<Arc<Matrix<Scalar>>> {
        self.extensions.get_or_try(overorder, job, || {
            // R is the first of its overorders.
            let smallest = self.monoid.picard_group_in(0u32, job)?;
            smallest.extension_matrix(&self.monoid.picard_group_in(overorder.clone(), job)?, job)
        })
    }

    fn lifts(&self, overorder: &BigUint, job: &Job) -> Result<Arc<Matrix<Scalar>>> {
        self.lifts.get_or_try(overorder, job, || {
            let extension = self.extension(overorder, job)?;
            let relations = cyclic_relations(self.monoid.picard_group_in(overorder.clone(), job)?.orders());
            let map = GroupMap::new(Matrix::clone(&extension), &relations, job)?;
            let generators = Matrix::identity(relations.height());
            let lifts: Option<Vec<_>> = generators.rows().map(|generator| map.preimage(generator)).collect();
            let lifts = lifts.ok_or_else(|| Error::Internal("Pic(R) does not map onto Pic(S)".into()))?;
            Ok(Matrix::from_rows(extension.height(), lifts))
        })
    }
}
