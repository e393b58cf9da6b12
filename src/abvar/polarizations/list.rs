//! The polarized varieties of one degree in an isogeny class, and their labels.

use std::sync::Arc;

use num_bigint::BigUint;
use num_integer::Integer;

use super::coset::{BYTES_PER_COSET, Coset};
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
    of_variety: Memo<(BigUint, Representative), Vec<PolarizedVariety>>,
}

/// Which ideal stands for a variety.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Representative {
    /// That of [`Varieties::get`].
    Small,
    /// That of the label.
    Distinguished,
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
fn single_varieties(varieties: &IdealVarieties, degree: &Scalar, signs: &[i8], job: &Job) -> Result<Vec<Coset>> {
    let count = u64::try_from(varieties.monoid.size()).unwrap_or(u64::MAX);
    let mut cosets = Vec::new();
    for number in 0..count {
        job.report("polarizations", number, Some(count))?;
        let address = varieties.monoid.address(number.into(), job)?;
        // A polarization is an isogeny into the dual. That test takes coordinates only, and rules out most varieties.
        let dual = varieties.duals.address(&address, job)?;
        let sources = varieties.isogenies.sources(&dual, degree, job)?;
        if sources.binary_search(&number.into()).is_err() {
            continue;
        }
        let polarizations = varieties.get_at(&address, job)?.polarizations_in(degree, signs, job)?;
        if !polarizations.is_empty() {
            job.reserve(BYTES_PER_COSET)?;
            cosets.push(Coset { base: address, steps: Vec::new(), polarizations_each: polarizations.len().into() });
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
        self.get_at(&self.locate(number.into(), &job)?, &job)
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
        let position = polarized.position_among(&self.of_variety(&variety, Representative::Small, &job)?, &job)?;
        Ok(start + variety_position * &coset.polarizations_each + position)
    }

    /// The number of the variety of the polarization with this number.
    pub fn variety_number(&self, number: impl Into<BigUint>, options: &Options) -> Result<BigUint> {
        Ok(self.locate(number.into(), &Job::new(options))?.variety)
    }

    /// Its label `g.q.iso-N.i.w.j-d.k`, and the isomorphic one on the distinguished ideal that the label stands for.
    pub fn labelled(&self, number: impl Into<BigUint>, options: &Options) -> Result<(String, PolarizedVariety)> {
        let job = Job::new(options);
        let location = self.locate(number.into(), &job)?;
        let small = self.get_at(&location, &job)?;
        let distinguished = self.of_variety(&location.variety, Representative::Distinguished, &job)?;
        let varieties = self.0.varieties.by_ideals()?;
        let address = varieties.monoid.address(location.variety, &job)?;
        varieties.label_among(&address, &small, &distinguished, &job)
    }

    fn get_at(&self, location: &Location, job: &Job) -> Result<PolarizedVariety> {
        let polarizations = self.of_variety(&location.variety, Representative::Small, job)?;
        if BigUint::from(polarizations.len()) != location.coset.polarizations_each {
            return Err(Error::Internal("a variety has another number of polarizations than was counted".into()));
        }
        Ok(polarizations[usize::try_from(&location.position).expect("it is below a length")].clone())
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

    /// The polarizations of the variety with a number, on one of its ideals.
    fn of_variety(&self, number: &BigUint, ideal: Representative, job: &Job) -> Result<Arc<Vec<PolarizedVariety>>> {
        let Inner { varieties, degree, signs, of_variety, .. } = &*self.0;
        of_variety.get_or_try(&(number.clone(), ideal), job, || {
            let varieties = varieties.by_ideals()?;
            let address = varieties.monoid.address(number.clone(), job)?;
            let variety = match ideal {
                Representative::Small => varieties.get_at(&address, job)?,
                Representative::Distinguished => varieties.distinguished_at(&address, job)?,
            };
            variety.polarizations_in(degree, signs, job)
        })
    }
}
