//! The polarized varieties of one degree in an isogeny class, and their labels.

use std::sync::Arc;

use num_bigint::BigUint;
use num_integer::Integer;

use super::coset::{BYTES_PER_COSET, Coset};
use super::factored::{Factored, Member};
use super::polarized::{PolarizedVariety, require_square};
use super::principal::principal_cosets;
use crate::abvar::varieties::Varieties;
use crate::abvar::varieties::ideals::IdealVarieties;
use crate::arith::Scalar;
use crate::cache::Memo;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;

/// For how many varieties the polarizations are kept.
const KEPT: usize = 16;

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
    /// Each with the number of its first member.
    cosets: Vec<(Coset, BigUint)>,
    size: BigUint,
    /// By the number of the variety.
    of_variety: Memo<BigUint, OfVariety>,
}

/// The polarizations of one variety.
struct OfVariety {
    /// On its distinguished ideal.
    factored: Factored,
    /// On its small ideal, in the order of the list.
    members: Vec<Member>,
}

/// Where a polarized variety stands in the list.
struct Location<'a> {
    coset: &'a Coset,
    /// The number of its variety.
    variety: BigUint,
    /// Its position among the polarizations of that variety.
    position: BigUint,
}

impl Varieties {
    /// The polarized varieties of this degree, for a squarefree class that is ordinary or over a prime field.
    ///
    /// The CM type is one of [`IsogenyClass::cm_types`](crate::IsogenyClass::cm_types), by default the first. For degree
    /// 1 this lists no varieties. For higher degrees it goes through them all.
    pub fn polarizations(
        &self,
        degree: impl Into<BigUint>,
        cm_type: Option<&[i8]>,
        options: &Options,
    ) -> Result<Polarizations> {
        let job = Job::new(options);
        self.isogeny_class().require_polarizations()?;
        let list = self.by_ideals()?;
        let signs = list.class.chosen_cm_type(list.monoid.order(), cm_type, &job)?;
        let degree = require_square(&degree.into())?;
        let found = match degree.is_one() {
            true => principal_cosets(list, &signs, &job)?,
            false => single_varieties(list, &degree, &signs, &job)?,
        };
        let mut size = BigUint::ZERO;
        let mut cosets = Vec::new();
        for coset in found {
            let start = size.clone();
            size += coset.size();
            cosets.push((coset, start));
        }
        let of_variety = Memo::new(KEPT);
        Ok(Polarizations(Arc::new(Inner { varieties: self.clone(), degree, signs, cosets, size, of_variety })))
    }
}

/// Each variety with polarizations of this degree, as a coset of its own.
fn single_varieties(varieties: &Arc<IdealVarieties>, degree: &Scalar, signs: &[i8], job: &Job) -> Result<Vec<Coset>> {
    let size = u64::try_from(varieties.monoid.size()).unwrap_or(u64::MAX);
    let mut cosets = Vec::new();
    for number in 0..size {
        job.report("polarizations", number, Some(size))?;
        let address = varieties.monoid.address(number.into(), job)?;
        // A polarization is an isogeny into the dual. That test takes coordinates only, and rules out most varieties.
        let dual = varieties.duals.address(&address, job)?;
        let sources = varieties.isogenies.sources(&dual, degree, job)?;
        if sources.binary_search(&number.into()).is_err() {
            continue;
        }
        let count = varieties.factored(address.clone(), degree, signs, job)?.len();
        if count > 0 {
            job.reserve(BYTES_PER_COSET)?;
            cosets.push(Coset { base: address, steps: Vec::new(), polarizations_each: count.into() });
        }
    }
    Ok(cosets)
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
        self.0.size.clone()
    }

    /// The polarized variety with this number, from 0. Its ideal is that of [`Varieties::get`], which is small.
    pub fn get(&self, number: impl Into<BigUint>, options: &Options) -> Result<PolarizedVariety> {
        let job = Job::new(options);
        let (all, position) = self.siblings(number.into(), &job)?;
        Ok(all.members[position].polarized.clone())
    }

    /// The number of the isomorphism class of a polarized variety, which has the degree and the CM type of this list.
    pub fn number_of(&self, polarized: &PolarizedVariety, options: &Options) -> Result<BigUint> {
        let job = Job::new(options);
        let Inner { varieties, degree, signs, cosets, .. } = &*self.0;
        polarized.variety.require_class(varieties.isogeny_class())?;
        polarized.require_cm_type(signs)?;
        let own_degree = polarized.degree_in(&job)?;
        if own_degree != *degree {
            return Err(Error::Mismatch(format!("the polarization has the degree {own_degree}, not {degree}").into()));
        }

        let monoid = varieties.ideal_classes()?;
        let address = monoid.reduced(&monoid.address_of(polarized.ideal(), &job)?, &job)?;
        let variety = monoid.number(&address, &job)?;
        let missing = || Error::Internal("a polarized variety is missing in its list".into());
        let at = cosets.binary_search_by(|(coset, _)| coset.compare(&address)).map_err(|_| missing())?;
        let (coset, start) = &cosets[at];
        let variety_position = coset.position_of(&address);
        if monoid.number(&coset.variety_at(variety_position.clone()), &job)? != variety {
            return Err(missing());
        }
        let all = self.of_variety(&variety, &job)?;
        let seed = all.factored.seed_of(polarized, &job)?;
        let position = all.members.iter().position(|member| member.seed == seed).ok_or_else(missing)?;
        Ok(start + variety_position * &coset.polarizations_each + position)
    }

    /// The number of the variety of the polarization with this number.
    pub fn variety_number(&self, number: impl Into<BigUint>, options: &Options) -> Result<BigUint> {
        Ok(self.locate(number.into(), &Job::new(options))?.variety)
    }

    /// The label `g.q.iso-N.i.w.j-d.k` of the polarized variety with this number. No large ideal is written down.
    pub fn label(&self, number: impl Into<BigUint>, options: &Options) -> Result<String> {
        let job = Job::new(options);
        let (all, position) = self.siblings(number.into(), &job)?;
        all.factored.label(all.members[position].seed, &job)
    }

    /// That label, and the isomorphic one on the distinguished ideal that the label stands for, which can be very large.
    pub fn labelled(&self, number: impl Into<BigUint>, options: &Options) -> Result<(String, PolarizedVariety)> {
        let job = Job::new(options);
        let (all, position) = self.siblings(number.into(), &job)?;
        let seed = all.members[position].seed;
        Ok((all.factored.label(seed, &job)?, all.factored.expand(seed, &job)?))
    }

    /// All polarizations of the variety of the one with this number, and its position among them.
    fn siblings(&self, number: BigUint, job: &Job) -> Result<(Arc<OfVariety>, usize)> {
        job.check()?;
        let location = self.locate(number, job)?;
        let all = self.of_variety(&location.variety, job)?;
        if BigUint::from(all.members.len()) != location.coset.polarizations_each {
            return Err(Error::Internal("a variety has another number of polarizations than was counted".into()));
        }
        Ok((all, usize::try_from(&location.position).expect("it is below a length")))
    }

    fn locate(&self, number: BigUint, job: &Job) -> Result<Location<'_>> {
        let Inner { varieties, cosets, size, .. } = &*self.0;
        if number >= *size {
            return Err(Error::past_the_end("polarization", &number, size));
        }
        let (coset, start) = &cosets[cosets.partition_point(|(_, start)| *start <= number) - 1];
        let (variety_position, position) = (number - start).div_rem(&coset.polarizations_each);
        let variety = varieties.ideal_classes()?.number(&coset.variety_at(variety_position), job)?;
        Ok(Location { coset, variety, position })
    }

    /// The polarizations of the variety with a number.
    fn of_variety(&self, number: &BigUint, job: &Job) -> Result<Arc<OfVariety>> {
        let Inner { varieties, degree, signs, of_variety, .. } = &*self.0;
        of_variety.get_or_try(number, job, || {
            let varieties = varieties.by_ideals()?;
            let factored = varieties.factored(varieties.monoid.address(number.clone(), job)?, degree, signs, job)?;
            Ok(OfVariety { members: factored.on_small_ideal(job)?, factored })
        })
    }
}
