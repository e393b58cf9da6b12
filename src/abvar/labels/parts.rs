//! The labels `g.q.iso-N.i` of an endomorphism ring and `g.q.iso-N.i.w` of a weak class. They need no class group.

use std::sync::Arc;

use num_bigint::BigUint;

use super::keys::Keys;
use super::primes::Primes;
use super::text::{FullLabel, counter};
use super::weak::WeakLabels;
use crate::abvar::isogeny_class::IsogenyClass;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::Order;
use crate::weak::Overorders;

/// The label of a ring or of a weak class.
pub(crate) struct PartLabel {
    pub(crate) class: IsogenyClass,
    /// `N.i`.
    ring: String,
    /// w, which counts from 1.
    weak: Option<BigUint>,
}

impl PartLabel {
    /// `None` if the text is not shaped like one. It may have a dot for its hyphen.
    pub(crate) fn read(text: &str) -> Result<Option<Self>> {
        let text = text.trim();
        if !text.starts_with(|c: char| c.is_ascii_digit()) || !FullLabel::is_one(text) {
            return Ok(None);
        }
        let parts: Vec<&str> = text.split(['.', '-']).collect();
        if !matches!(parts.len(), 5 | 6) || !text.ends_with(&parts[3..].join(".")) {
            return Ok(None);
        }
        let class = IsogenyClass::from_label(&parts[..3].join("."))?;
        let counters = parts[3..].iter().map(|part| counter(part)).collect::<Result<Vec<_>>>()?;
        Ok(Some(Self { class, ring: parts[3..5].join("."), weak: counters.get(2).cloned() }))
    }

    /// The ring, for a label that names nothing more.
    pub(crate) fn order(&self, job: &Job) -> Result<Order> {
        let Self { class, ring, weak } = self;
        if weak.is_some() {
            let message = format!("this is the label of a weak class, which is an ideal: its ring is {class}-{ring}");
            return Err(Error::Invalid(message.into()));
        }
        Ok(self.ring_among(&class.order_in(job)?.overorders_in(job)?, job)?.1)
    }

    /// The ring, or the distinguished ideal of the weak class.
    pub(crate) fn lattice(&self, job: &Job) -> Result<Lattice> {
        let Some(w) = &self.weak else { return Ok(self.order(job)?.basis().clone()) };
        let order = self.class.order_in(job)?;
        let monoid = order.weak_classes_in(job)?;
        let (number, _) = self.ring_among(&monoid.overorders(), job)?;
        let keys = Keys::of(&self.class, &order);
        let labels = WeakLabels::new(monoid, keys, Arc::new(Primes::new(&order, job)?)).of_ring(&number.into(), job)?;
        Ok(labels.classes[labels.position(&self.ring, w)?].ideal.clone())
    }

    /// The ring with its number.
    fn ring_among(&self, overorders: &Overorders, job: &Job) -> Result<(usize, Order)> {
        let mut named = self.class.named_overorders(overorders, job)?.into_iter().enumerate();
        let found = named.find_map(|(number, (name, ring))| (name == self.ring).then_some((number, ring)));
        found.ok_or_else(|| Error::OutOfRange(format!("{} has no endomorphism ring {}", self.class, self.ring).into()))
    }
}
