//! Isogenies of a given degree: inclusions J ⊂ I of ideals with that index.
//!
//! If L is an invertible ideal of R = Z[F, V], the ideals inside L·W are the products of L with those inside W. So one
//! list serves a whole weak class, and the class of each source is an affine function of the coordinates of the target.

use std::sync::Arc;

use num_bigint::BigUint;

use super::variety::Variety;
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
    /// For a ring, a weak class and a degree, the sources of the variety with the coordinates 0.
    origins: Memo<[BigUint; 3], Vec<ClassAddress>>,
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
    let list = ideal.subideals_in(Some(index), None, None, job)?;
    let count = usize::try_from(list.size()).unwrap_or(usize::MAX);
    job.admit((count as u64).saturating_mul(256 + size_of_val(ideal.basis().matrix().entries()) as u64))?;
    Ok((0..count).map(move |number| {
        job.report("isogenies", number as u64, Some(count as u64))?;
        list.get_in(number, job)
    }))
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
}

impl Isogenies {
    pub(super) fn new(monoid: &IdealClassMonoid) -> Self {
        Self { monoid: monoid.clone(), origins: Memo::new(KEPT), extensions: Memo::new(KEPT), lifts: Memo::new(KEPT) }
    }

    /// The numbers of the classes of the ideals of this index inside an ideal of one class, ascending.
    pub(super) fn sources(&self, target: &ClassAddress, degree: &Scalar, job: &Job) -> Result<Vec<BigUint>> {
        let key = [target.overorder.clone(), target.weak.clone(), degree.magnitude()];
        let origins = self.origins.get_or_try(&key, job, || {
            let origin = ClassAddress { coordinates: vec![Scalar::ZERO; target.coordinates.len()], ..target.clone() };
            let sources = subideals(&self.monoid.representative_at(&origin, job)?, degree, job)?;
            sources.map(|source| self.monoid.address_of(&source?, job)).collect()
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
