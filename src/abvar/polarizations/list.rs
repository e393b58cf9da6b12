//! The polarized varieties of one degree in an isogeny class, and their labels.

use std::sync::Arc;

use num_bigint::BigUint;

use super::polarized::{PolarizedVariety, require_square};
use super::principal::{Coset, principally_polarizable};
use crate::abvar::varieties::Varieties;
use crate::arith::Scalar;
use crate::cache::Memo;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;

/// For how many varieties the polarizations are kept.
const KEPT: usize = 16;

/// About the memory of a coset.
const BYTES_PER_COSET: u64 = 512;

/// The polarized varieties of one degree, up to isomorphism. Each is built when it is asked for.
///
/// Those of one variety follow each other.
#[derive(Clone, Debug)]
pub struct Polarizations(Arc<Inner>);

#[derive(Debug)]
struct Inner {
    varieties: Varieties,
    degree: Scalar,
    signs: Vec<i8>,
    /// Each with the number that follows its last.
    cosets: Vec<(Coset, BigUint)>,
    /// By the number of the variety, and whether its ideal is the distinguished one.
    of_variety: Memo<(BigUint, bool), Vec<PolarizedVariety>>,
}

impl Varieties {
    /// The polarized varieties of this degree, for an ordinary class.
    ///
    /// The CM type is one of [`IsogenyClass::cm_types`](crate::IsogenyClass::cm_types), by default the first. For degree
    /// 1 this lists no varieties. For higher degrees it goes through them all.
    pub fn polarizations(
        &self,
        degree: impl Into<BigUint>,
        cm_type: Option<&[i8]>,
        options: &Options,
    ) -> Result<Polarizations> {
        self.polarizations_in(&degree.into(), cm_type, &Job::new(options))
    }

    pub(super) fn polarizations_in(
        &self,
        degree: &BigUint,
        cm_type: Option<&[i8]>,
        job: &Job,
    ) -> Result<Polarizations> {
        let signs = self.isogeny_class().chosen_cm_type(self.ideal_classes().order(), cm_type, job)?;
        let degree = require_square(degree)?;
        let found =
            if degree.is_one() { self.principal_cosets(&signs, job)? } else { self.search(&degree, &signs, job)? };
        let mut end = BigUint::ZERO;
        let mut cosets = Vec::new();
        for coset in found {
            end += coset.size();
            cosets.push((coset, end.clone()));
        }
        Ok(Polarizations(Arc::new(Inner {
            varieties: self.clone(),
            degree,
            signs,
            cosets,
            of_variety: Memo::new(KEPT),
        })))
    }

    fn principal_cosets(&self, signs: &[i8], job: &Job) -> Result<Vec<Coset>> {
        let rings = self.endomorphism_rings();
        let mut cosets = Vec::new();
        // The dual has the conjugate ring.
        for (number, ring) in (0u64..).zip(rings).filter(|(_, ring)| ring.is_conjugation_stable) {
            for weak in 0..u64::try_from(&ring.weak_class_count).unwrap_or(u64::MAX) {
                job.report("principal polarizations", number, Some(rings.len() as u64))?;
                if let Some(coset) = principally_polarizable(self, [number.into(), weak.into()], signs, job)? {
                    job.reserve(BYTES_PER_COSET)?;
                    cosets.push(coset);
                }
            }
        }
        Ok(cosets)
    }

    /// Each variety with polarizations of this degree, as a coset of its own.
    fn search(&self, degree: &Scalar, signs: &[i8], job: &Job) -> Result<Vec<Coset>> {
        let count = u64::try_from(self.size()).unwrap_or(u64::MAX);
        let mut cosets = Vec::new();
        for number in 0..count {
            job.report("polarizations", number, Some(count))?;
            let address = self.ideal_classes().address(number.into(), job)?;
            // This takes coordinates only, and rules out most varieties.
            let sources = self.isogeny_lists().sources(&self.duals().address(&address, job)?, degree, job)?;
            if sources.binary_search(&number.into()).is_err() {
                continue;
            }
            let polarizations = self.get_at(&address, job)?.polarizations_in(degree, signs, job)?;
            if !polarizations.is_empty() {
                job.reserve(BYTES_PER_COSET)?;
                cosets.push(Coset { base: address, steps: Vec::new(), polarizations_each: polarizations.len().into() });
            }
        }
        Ok(cosets)
    }
}

impl Polarizations {
    /// The varieties of the class.
    pub fn varieties(&self) -> &Varieties {
        &self.0.varieties
    }

    /// The degree.
    pub fn degree(&self) -> BigUint {
        self.0.degree.magnitude()
    }

    /// The CM type, as in [`IsogenyClass::cm_types`](crate::IsogenyClass::cm_types).
    pub fn cm_type(&self) -> &[i8] {
        &self.0.signs
    }

    /// The number of isomorphism classes.
    pub fn size(&self) -> BigUint {
        self.0.cosets.last().map(|(_, end)| end.clone()).unwrap_or_default()
    }

    /// The polarized variety with this number, from 0. Its ideal is that of [`Varieties::get`], which is small.
    pub fn get(&self, number: impl Into<BigUint>, options: &Options) -> Result<PolarizedVariety> {
        self.get_in(number.into(), &Job::new(options)).map(|(_, polarized)| polarized)
    }

    /// The number of its variety.
    pub fn variety_number(&self, number: impl Into<BigUint>, options: &Options) -> Result<BigUint> {
        Ok(self.locate(number.into(), &Job::new(options))?.0)
    }

    /// Its label `g.q.iso-N.i.w.j-d.k`, and the isomorphic one on the distinguished ideal that the label stands for.
    pub fn labelled(&self, number: impl Into<BigUint>, options: &Options) -> Result<(String, PolarizedVariety)> {
        let job = Job::new(options);
        let (variety, small) = self.get_in(number.into(), &job)?;
        let distinguished = self.of_variety(&variety, true, &job)?;
        self.0.varieties.label_among(variety, &small, &distinguished, &job)
    }

    fn get_in(&self, number: BigUint, job: &Job) -> Result<(BigUint, PolarizedVariety)> {
        let (variety, position, count) = self.locate(number, job)?;
        let polarizations = self.of_variety(&variety, false, job)?;
        if BigUint::from(polarizations.len()) != *count {
            return Err(Error::Internal("a variety has another number of polarizations than was counted".into()));
        }
        Ok((variety, polarizations[usize::try_from(position).expect("it is below a length")].clone()))
    }

    /// The number of the variety, the position among its polarizations, and their number.
    fn locate(&self, number: BigUint, job: &Job) -> Result<(BigUint, BigUint, &BigUint)> {
        let cosets = &self.0.cosets;
        let Some((coset, end)) = cosets.get(cosets.partition_point(|(_, end)| *end <= number)) else {
            return Err(Error::past_the_end("polarization", &number, &self.size()));
        };
        let (variety, position) = coset.locate(number + coset.size() - end);
        Ok((self.0.varieties.ideal_classes().number(&variety, job)?, position, &coset.polarizations_each))
    }

    fn of_variety(&self, number: &BigUint, is_distinguished: bool, job: &Job) -> Result<Arc<Vec<PolarizedVariety>>> {
        let Inner { varieties, degree, signs, of_variety, .. } = &*self.0;
        of_variety.get_or_try(&(number.clone(), is_distinguished), job, || {
            let address = varieties.ideal_classes().address(number.clone(), job)?;
            let variety = if is_distinguished {
                varieties.distinguished_at(&address, job)?
            } else {
                varieties.get_at(&address, job)?
            };
            variety.polarizations_in(degree, signs, job)
        })
    }
}
