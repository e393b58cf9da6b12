//! Varieties by their labels, and labels of varieties.

use num_bigint::{BigInt, BigUint};

use super::Varieties;
use super::ideals::IdealVarieties;
use crate::abvar::labels::keys::Keys;
use crate::abvar::labels::{FullLabel, Labels};
use crate::abvar::variety::Variety;
use crate::arith::Scalar;
use crate::classes::ClassAddress;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;

impl Varieties {
    /// The label `g.q.iso-N.i.w.j` of the variety with this number. Unlike the number, it does not depend on PARI.
    pub fn label(&self, number: impl Into<BigUint>, options: &Options) -> Result<String> {
        let job = Job::new(options);
        let list = self.by_ideals()?;
        list.label_at(&list.monoid.address(number.into(), &job)?, &job)
    }

    /// The number of the variety with a label, which may have dots for its hyphens, and may end in a polarization.
    pub fn number_of_label(&self, label: &str, options: &Options) -> Result<BigUint> {
        let job = Job::new(options);
        let list = self.by_ideals()?;
        let address = list.address_of_label(&FullLabel::read(label)?, &job)?;
        list.monoid.number(&address, &job)
    }

    /// The variety with this number on the distinguished ideal of its label, which can be very large.
    pub fn distinguished(&self, number: impl Into<BigUint>, options: &Options) -> Result<Variety> {
        let job = Job::new(options);
        let list = self.by_ideals()?;
        list.distinguished_at(&list.monoid.address(number.into(), &job)?, &job)
    }

    /// The [key](Variety::key) of that distinguished ideal, found more quickly than from the ideal.
    pub fn distinguished_key(&self, number: impl Into<BigUint>, options: &Options) -> Result<Vec<BigInt>> {
        let job = Job::new(options);
        let list = self.by_ideals()?;
        let labels = list.labels(&job)?;
        let distinguished = labels.distinguished(&list.monoid.address(number.into(), &job)?, &job)?;
        Ok(labels.key(&distinguished, &job)?.iter().map(Scalar::integer).collect())
    }
}

impl IdealVarieties {
    pub(in crate::abvar) fn label_at(&self, address: &ClassAddress, job: &Job) -> Result<String> {
        self.labels(job)?.label(address, &self.ring(&address.overorder).name, job)
    }

    pub(in crate::abvar) fn address_of_label(&self, label: &FullLabel, job: &Job) -> Result<ClassAddress> {
        if label.class != self.class {
            return Err(Error::Mismatch(format!("the label belongs to {}, not to {}", label.class, self.class).into()));
        }
        let Some(overorder) = self.rings.iter().position(|ring| ring.name == label.ring) else {
            return Err(Error::OutOfRange(format!("{} has no endomorphism ring {}", self.class, label.ring).into()));
        };
        self.labels(job)?.address(overorder.into(), &label.ring, &label.variety, job)
    }

    pub(in crate::abvar) fn distinguished_at(&self, address: &ClassAddress, job: &Job) -> Result<Variety> {
        let labels = self.labels(job)?;
        self.variety_of(address, labels.expand(&labels.distinguished(address, job)?, job)?, job)
    }

    pub(in crate::abvar) fn labels(&self, job: &Job) -> Result<&Labels> {
        self.labels.get_or_try_init(|| Labels::new(&self.class, &self.monoid, job))
    }
}

impl Variety {
    /// The variety with a label `g.q.iso-N.i.w.j`, on its distinguished ideal. Needs PARI.
    ///
    /// For many labels, or for a small ideal, use [`Varieties::number_of_label`].
    pub fn from_label(label: &str, options: &Options) -> Result<Self> {
        let job = Job::new(options);
        let label = FullLabel::read(label)?;
        let varieties = IdealVarieties::new(&label.class, &job)?;
        varieties.distinguished_at(&varieties.address_of_label(&label, &job)?, &job)
    }

    /// The label of the isomorphism class. Needs PARI. For many varieties, use [`Varieties::label`].
    pub fn label(&self, options: &Options) -> Result<String> {
        let job = Job::new(options);
        let varieties = IdealVarieties::new(&self.class, &job)?;
        varieties.label_at(&varieties.monoid.address_of(self.ideal()?, &job)?, &job)
    }

    /// The key of the ideal I: the least D for which D·I lies in Z\[F, V\], and then row after row the upper triangle of
    /// the Hermite form of D·I on V^(g-1), ..., V, 1, F, ..., F^g.
    pub fn key(&self, options: &Options) -> Result<Vec<BigInt>> {
        let ideal = self.ideal()?;
        let key = Keys::of(&self.class, ideal.order()).of_lattice(ideal.basis(), &Job::new(options))?;
        Ok(key.iter().map(Scalar::integer).collect())
    }
}

#[cfg(all(test, pari))]
mod tests {
    use std::sync::Arc;

    use super::*;

    /// The other columns of the table are public, and the suite checks them.
    #[test]
    fn the_bases_of_picard_groups_are_those_of_the_reference() {
        let options = Options::default();
        let job = Job::new(&options);
        let mut known: Option<Arc<IdealVarieties>> = None;
        for line in include_str!("../../../tests/data/labels-weak.tsv").lines().skip(1) {
            let cells: Vec<&str> = line.split('\t').collect();
            let label = FullLabel::read(&format!("{}.1", cells[0])).unwrap();
            known.take_if(|varieties| varieties.class != label.class);
            let varieties = known.get_or_insert_with(|| IdealVarieties::new(&label.class, &job).unwrap());
            let overorder = varieties.address_of_label(&label, &job).unwrap().overorder;
            let basis = varieties.labels(&job).unwrap().basis(&overorder, &job).unwrap().coefficients.to_integer_rows();
            assert_eq!(format!("{basis:?}").replace(' ', ""), cells[4], "{line}");
        }
    }
}
