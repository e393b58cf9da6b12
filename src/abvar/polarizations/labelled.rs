//! Polarized varieties by their labels, and labels of polarized varieties.

use std::sync::Arc;

use super::factored::Factored;
use super::polarized::{PolarizedVariety, require_square};
use crate::abvar::labels::FullLabel;
use crate::abvar::varieties::Varieties;
use crate::abvar::varieties::ideals::IdealVarieties;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;

impl Varieties {
    /// The label `g.q.iso-N.i.w.j-d.k` of a polarized variety, for its own CM type. No large ideal is written down.
    pub fn polarized_label(&self, polarized: &PolarizedVariety, options: &Options) -> Result<String> {
        let job = Job::new(options);
        let (factored, seed) = self.identify(polarized, &job)?;
        factored.label(seed, &job)
    }

    /// That label, and the isomorphic one on the distinguished ideal that the label stands for, which can be very large.
    pub fn label_polarized(
        &self,
        polarized: &PolarizedVariety,
        options: &Options,
    ) -> Result<(String, PolarizedVariety)> {
        let job = Job::new(options);
        let (factored, seed) = self.identify(polarized, &job)?;
        Ok((factored.label(seed, &job)?, factored.expand(seed, &job)?))
    }

    /// The polarized variety with a label `g.q.iso-N.i.w.j-d.k`, on the small ideal of its variety in this list. The
    /// part `d.k` depends on the CM type.
    pub fn polarized_of_label(
        &self,
        label: &str,
        cm_type: Option<&[i8]>,
        options: &Options,
    ) -> Result<PolarizedVariety> {
        let job = Job::new(options);
        let (factored, seed) = self.by_ideals()?.look_up(&read(label)?, cm_type, &job)?;
        let member = factored.on_small_ideal(&job)?.into_iter().find(|member| member.seed == seed);
        Ok(member.expect("each seed has a member").polarized)
    }

    /// All polarizations of the degree and the type of one on its variety, and its seed among them.
    pub(super) fn identify(&self, polarized: &PolarizedVariety, job: &Job) -> Result<(Factored, usize)> {
        polarized.variety.require_class(self.isogeny_class())?;
        let list = self.by_ideals()?;
        let class = list.monoid.address_of(polarized.ideal(), job)?;
        let factored = list.factored(class, &polarized.degree_in(job)?, polarized.cm_type(), job)?;
        let seed = factored.seed_of(polarized, job)?;
        Ok((factored, seed))
    }
}

impl PolarizedVariety {
    /// The one with a label `g.q.iso-N.i.w.j-d.k`, on its distinguished ideal. The part `d.k` depends on the CM type.
    ///
    /// For many labels, or for a small ideal, use [`Varieties::polarized_of_label`].
    pub fn from_label(label: &str, cm_type: Option<&[i8]>, options: &Options) -> Result<Self> {
        let job = Job::new(options);
        let label = read(label)?;
        let (factored, seed) = IdealVarieties::new(&label.class, &job)?.look_up(&label, cm_type, &job)?;
        factored.expand(seed, &job)
    }
}

impl IdealVarieties {
    /// All polarizations of the variety and the degree of a label, and the seed of the one that it names.
    fn look_up(self: &Arc<Self>, label: &FullLabel, cm_type: Option<&[i8]>, job: &Job) -> Result<(Factored, usize)> {
        let [degree, k] = label.polarization.as_ref().expect("the label ends in a polarization");
        let class = self.address_of_label(label, job)?;
        let signs = self.class.chosen_cm_type(self.monoid.order(), cm_type, job)?;
        let factored = self.factored(class, &require_square(degree)?, &signs, job)?;
        let seed = factored.seed_with_counter(k, job)?;
        Ok((factored, seed))
    }
}

/// The label of a polarized variety, in a class whose polarizations are known.
fn read(text: &str) -> Result<FullLabel> {
    let label = FullLabel::read(text)?;
    if label.polarization.is_none() {
        return Err(Error::Syntax("the label of a polarized variety ends in -d.k, as in 2.11.c_ah-7.1.1.3-4.1".into()));
    }
    label.class.require_canonical_lift("labels of polarizations")?;
    label.class.require_polarizations()?;
    Ok(label)
}
