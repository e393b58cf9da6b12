//! Varieties by their labels, and labels of varieties.

use std::sync::Arc;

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
}

impl IdealVarieties {
    pub(in crate::abvar) fn label_at(&self, address: &ClassAddress, job: &Job) -> Result<String> {
        let ring = &self.rings[usize::try_from(&address.overorder).expect("the rings are in memory")];
        let [w, j] = self.labels(job)?.counters(address, job)?;
        Ok(format!("{}-{}.{w}.{j}", self.class, ring.name))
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
        Ok(Variety::trusted(&self.class, self.labels(job)?.distinguished_ideal(address, job)?))
    }

    fn labels(&self, job: &Job) -> Result<&Labels> {
        if let Some(labels) = self.labels.get() {
            return Ok(labels);
        }
        let labels = Labels::new(&self.monoid, Arc::new(Keys::new(&self.class, self.monoid.order())), job)?;
        Ok(self.labels.get_or_init(|| labels))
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
        let key = Keys::new(&self.class, ideal.order()).of_lattice(ideal.basis(), &Job::new(options))?;
        Ok(key.iter().map(Scalar::integer).collect())
    }
}

#[cfg(all(test, pari))]
mod tests {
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
            let basis = varieties.labels(&job).unwrap().coefficients(&overorder, &job);
            assert_eq!(format!("{basis:?}").replace(' ', ""), cells[4], "{line}");
        }
    }
}
