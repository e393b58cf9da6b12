//! Wbar(S): the weak classes with one multiplicator ring.

use std::fmt;
use std::sync::Arc;

use num_bigint::BigUint;

use super::blocks::Blocks;
use super::radix;
use crate::arith::Scalar;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::local::NodeId;
use crate::options::Options;
use crate::order::{Ideal, MaximalIdeal, Order};

/// The weak equivalence classes with multiplicator ring S. Number 0 is the class of S.
#[derive(Clone)]
pub struct WeakClassSet {
    /// The order that the representatives are ideals of.
    order: Order,
    factors: Arc<Factors>,
}

/// The local factors of S, each with its block and its number of classes.
struct Factors {
    blocks: Arc<Blocks>,
    list: Vec<(usize, NodeId, usize)>,
}

impl Factors {
    fn of_roots(blocks: Blocks, job: &Job) -> Result<Self> {
        let roots = blocks.list.iter().map(|block| block.root).enumerate();
        let list =
            roots.map(|(i, root)| Ok((i, root, blocks.local(i).list_classes(root, job)?))).collect::<Result<_>>()?;
        Ok(Self { blocks: Arc::new(blocks), list })
    }
}

impl Order {
    /// Wbar(R), the weak classes with multiplicator ring exactly R. The overorders are not listed.
    pub fn weak_classes_bar(&self, options: &Options) -> Result<WeakClassSet> {
        let job = Job::new(options);
        let normalization = self.normalization(&job)?;
        let compute = || Factors::of_roots(Blocks::new(self, &normalization, &job)?, &job);
        let factors = normalization.cache.get_or_try(compute)?;
        Ok(WeakClassSet { order: self.clone(), factors })
    }

    /// Wbar_S(R): the ideals with multiplicator ring R at each maximal ideal of a set S, up to isomorphism
    /// at all of those. The representatives equal R outside S. This factors nothing.
    pub fn weak_classes_bar_at(&self, primes: &[MaximalIdeal], options: &Options) -> Result<WeakClassSet> {
        let job = Job::new(options);
        let factors = Factors::of_roots(Blocks::chosen(self, primes, &job)?, &job)?;
        Ok(WeakClassSet { order: self.clone(), factors: Arc::new(factors) })
    }
}

impl WeakClassSet {
    /// The classes of the overorder with these local factors, which are listed already.
    pub(super) fn new(order: &Order, blocks: &Arc<Blocks>, list: Vec<(usize, NodeId, usize)>) -> Self {
        Self { order: order.clone(), factors: Arc::new(Factors { blocks: blocks.clone(), list }) }
    }

    /// The order S.
    pub fn multiplicator_ring(&self) -> Order {
        let basis = self.factors.blocks.glue(self.factors.list.iter().map(|&(block, node, _)| (block, node, 0)));
        if basis == *self.order.basis() { self.order.clone() } else { Order::trusted(basis) }
    }

    /// The part of the discriminant that was not factored when this list was made: the list is right if that
    /// number is squarefree. A list at chosen primes has none. See [`Order::unfactored`].
    pub fn unfactored(&self) -> Option<&Scalar> {
        self.factors.blocks.unfactored.as_ref()
    }

    /// The number of classes.
    pub fn size(&self) -> BigUint {
        radix::size(self.radices())
    }

    fn radices(&self) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator + Clone {
        self.factors.list.iter().map(|factor| factor.2)
    }

    /// An ideal I in the class with this number, with I·O = O. It is an ideal of the order that the
    /// classes were asked of.
    pub fn representative(&self, number: impl Into<BigUint>) -> Result<Ideal> {
        let digits = radix::digits(&number.into(), self.radices(), "class")?;
        let classes = self.factors.list.iter().zip(digits).map(|(&(block, node, _), digit)| (block, node, digit));
        Ok(Ideal::trusted(&self.order, self.factors.blocks.glue(classes)))
    }

    /// The number of the class of an ideal; an error if it has another multiplicator ring.
    pub fn number_of(&self, ideal: &Ideal) -> Result<BigUint> {
        let options = Options::current();
        let job = Job::new(&options);
        ideal.require_module_over_in(&self.order, &job)?;
        let blocks = &self.factors.blocks;
        let multiples = blocks.multiples(ideal.basis(), &job)?;
        let mut digits = Vec::new();
        for (i, block) in blocks.list.iter().enumerate() {
            let nodes = self.factors.list.iter().filter(|factor| factor.0 == i).map(|factor| factor.1);
            if !nodes.eq(blocks.local(i).multiplicator_ring(block.root, &multiples, &job)?) {
                return Err(Error::Invalid("the ideal has another multiplicator ring than these classes".into()));
            }
            digits.extend(blocks.local(i).class_of(block.root, &multiples, &job)?.iter().map(|part| part.1));
        }
        Ok(radix::number(digits.into_iter().zip(self.radices())))
    }
}

impl fmt::Debug for WeakClassSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} weak classes of {:?}", self.size(), self.multiplicator_ring())
    }
}
