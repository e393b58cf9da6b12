//! Wbar(S): the weak classes with one multiplicator ring.

use std::fmt;
use std::sync::Arc;

use num_bigint::BigUint;

use super::blocks::Blocks;
use super::{WeakMonoid, radix};
use crate::arith::Scalar;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::local::{Piece, Subject};
use crate::options::Options;
use crate::order::{Ideal, MaximalIdeal, Order};

/// The weak equivalence classes with multiplicator ring S. Number 0 is the class of S.
#[derive(Clone)]
pub struct WeakClassSet {
    size: BigUint,
    source: Source,
}

#[derive(Clone)]
enum Source {
    /// Wbar of an order, by ComputeWbar.
    Alone(Order, Arc<Bar>),
    /// The classes of the overorder with this number, among all classes of an order.
    InMonoid(WeakMonoid, BigUint),
}

/// The blocks of an order, and the size of Wbar at each.
struct Bar {
    blocks: Blocks,
    sizes: Vec<usize>,
}

impl Bar {
    fn new(blocks: Blocks, job: &Job) -> Result<Self> {
        let sizes = blocks.roots().map(|(local, root)| local.list_classes(root, job)).collect::<Result<_>>()?;
        Ok(Self { blocks, sizes })
    }

    /// The number of the class of an ideal, unless it has another multiplicator ring.
    fn number_of(&self, ideal: &Ideal, job: &Job) -> Result<Option<BigUint>> {
        let multiples = self.blocks.multiples(ideal.basis(), job)?;
        let ideal = Subject::Given(&multiples);
        let mut digits = Vec::new();
        for (local, root) in self.blocks.roots() {
            if local.multiplicator_ring(root, ideal, job)?[..] != [root] {
                return Ok(None);
            }
            digits.push(local.class_of(root, ideal, job)?[0].1);
        }
        Ok(Some(radix::number(digits.into_iter().zip(self.sizes.iter().copied()))))
    }
}

impl Order {
    /// Wbar(R), the weak classes with multiplicator ring exactly R. The overorders are not listed.
    pub fn weak_classes_bar(&self, options: &Options) -> Result<WeakClassSet> {
        let job = Job::new(options);
        let normalization = self.normalization(&job)?;
        let bar = normalization.cache.get_or_try(|| Bar::new(Blocks::new(self, &normalization, &job)?, &job))?;
        Ok(WeakClassSet::alone(self, bar))
    }

    /// Wbar_S(R): the ideals with multiplicator ring R at each maximal ideal of a set S, up to isomorphism
    /// at all of those. The representatives equal R outside S. This factors nothing.
    pub fn weak_classes_bar_at(&self, primes: &[MaximalIdeal], options: &Options) -> Result<WeakClassSet> {
        let job = Job::new(options);
        Ok(WeakClassSet::alone(self, Arc::new(Bar::new(Blocks::chosen(self, primes, &job)?, &job)?)))
    }
}

impl WeakMonoid {
    /// The classes whose multiplicator ring is the overorder with this number.
    pub fn classes_of(&self, overorder: impl Into<BigUint>) -> Result<WeakClassSet> {
        let overorder = overorder.into();
        Ok(WeakClassSet { size: self.size_at(overorder.clone())?, source: Source::InMonoid(self.clone(), overorder) })
    }
}

impl WeakClassSet {
    fn alone(order: &Order, bar: Arc<Bar>) -> Self {
        Self { size: radix::size(bar.sizes.iter().copied()), source: Source::Alone(order.clone(), bar) }
    }

    /// The order S.
    pub fn multiplicator_ring(&self) -> Order {
        match &self.source {
            Source::Alone(order, _) => order.clone(),
            Source::InMonoid(monoid, ring) => monoid.overorders().get(ring.clone()).expect("the ring has this number"),
        }
    }

    /// The part of the discriminant that was not factored when this list was made: the list is right if that
    /// number is squarefree. A list at chosen primes has none. See [`Order::unfactored`].
    pub fn unfactored(&self) -> Option<&Scalar> {
        match &self.source {
            Source::Alone(_, bar) => bar.blocks.unfactored.as_ref(),
            Source::InMonoid(monoid, _) => monoid.unfactored(),
        }
    }

    /// The number of classes.
    pub fn size(&self) -> BigUint {
        self.size.clone()
    }

    /// An ideal I in the class with this number, with I·O = O. It is an ideal of the order that the
    /// classes were asked of.
    pub fn representative(&self, number: impl Into<BigUint>) -> Result<Ideal> {
        match &self.source {
            Source::Alone(order, bar) => {
                let digits = radix::digits(&number.into(), bar.sizes.iter().copied(), "class")?;
                let pieces = bar.blocks.roots().zip(digits).map(|((_, root), digit)| Piece::Wbar(root, digit));
                Ok(Ideal::trusted(order, bar.blocks.glue(pieces.enumerate())))
            }
            Source::InMonoid(monoid, ring) => monoid.representative(monoid.number(ring.clone(), number)?),
        }
    }

    /// The number of the class of an ideal; an error if it has another multiplicator ring.
    pub fn number_of(&self, ideal: &Ideal) -> Result<BigUint> {
        let options = Options::current();
        let job = Job::new(&options);
        let number = match &self.source {
            Source::Alone(order, bar) => {
                ideal.require_module_over_in(order, &job)?;
                bar.number_of(ideal, &job)?
            }
            Source::InMonoid(monoid, ring) => {
                let (own_ring, position) = monoid.position(monoid.number_of_in(ideal, &job)?)?;
                (own_ring == *ring).then_some(position)
            }
        };
        number.ok_or_else(|| Error::Invalid("the ideal has another multiplicator ring than these classes".into()))
    }
}

impl fmt::Debug for WeakClassSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} weak classes of {:?}", self.size(), self.multiplicator_ring())
    }
}
