//! The overorders of an order, and their Hasse diagram.

use std::fmt;
use std::sync::Arc;

use num_bigint::BigUint;

use super::blocks::Blocks;
use super::radix;
use crate::arith::Scalar;
use crate::cache::Cache;
use crate::error::Result;
use crate::job::Job;
use crate::local::{Overorder, Poset, RingSizes, Subject, pieces_of_order};
use crate::options::Options;
use crate::order::{MaximalIdeal, Normalization, Order};

/// The overorders of an order R. Number 0 is R, the last is the maximal order, and an order has a
/// smaller number than its own overorders. The numbers depend on R alone.
///
/// From [`Order::overorders_at`] or a monoid W_S(R), these are the overorders that equal R outside S. The last of
/// them takes the place of the maximal order, and types, the Bass property and classes are those at S.
#[derive(Clone)]
pub struct Overorders {
    order: Order,
    posets: Arc<Posets>,
}

struct Posets {
    blocks: Arc<Blocks>,
    list: Vec<Poset>,
    cache: Cache,
}

impl Posets {
    fn new(blocks: Blocks, job: &Job) -> Result<Self> {
        let posets = blocks.list.iter().enumerate().map(|(i, block)| blocks.local(i).poset(block.root, job));
        Ok(Self { list: posets.collect::<Result<_>>()?, blocks: Arc::new(blocks), cache: Cache::default() })
    }
}

/// The numbers of weak classes of the overorders of each block.
pub(crate) struct ClassCounts<'a> {
    overorders: &'a Overorders,
    sizes: Arc<Vec<RingSizes>>,
}

impl ClassCounts<'_> {
    pub(crate) fn of(&self, block: usize, digit: usize, job: &Job) -> Result<BigUint> {
        self.sizes[block].of(digit, self.overorders.blocks().local(block), &self.overorders.posets()[block], job)
    }
}

/// For each block, which of its overorders are Bass orders.
struct Bass(Vec<Vec<bool>>);

fn bass_orders(poset: &Poset) -> Vec<bool> {
    let mut is_bass = vec![false; poset.overorders.len()];
    // The orders above one have larger numbers.
    for (number, overorder) in poset.overorders.iter().enumerate().rev() {
        is_bass[number] =
            overorder.cohen_macaulay_type == 1 && overorder.above.iter().all(|&above| is_bass[above as usize]);
    }
    is_bass
}

impl Order {
    /// All overorders.
    pub fn overorders(&self, options: &Options) -> Result<Overorders> {
        self.overorders_in(&Job::new(options))
    }

    pub(crate) fn overorders_in(&self, job: &Job) -> Result<Overorders> {
        let normalization = self.normalization(job)?;
        self.overorders_from(&normalization, || Blocks::new(self, &normalization, job), job)
    }

    /// `blocks` gives all singular primes, unless the overorders are known. They must be those of this very
    /// normalization, since another call may replace a conditional one at any time.
    pub(super) fn overorders_from(
        &self,
        normalization: &Normalization,
        blocks: impl FnOnce() -> Result<Blocks>,
        job: &Job,
    ) -> Result<Overorders> {
        let posets = normalization.cache.get_or_try(|| Posets::new(blocks()?, job))?;
        Ok(Overorders { order: self.clone(), posets })
    }

    /// The overorders that equal this order outside a set S of maximal ideals. This factors nothing.
    pub fn overorders_at(&self, primes: &[MaximalIdeal], options: &Options) -> Result<Overorders> {
        self.overorders_at_in(primes, &Job::new(options))
    }

    pub(super) fn overorders_at_in(&self, primes: &[MaximalIdeal], job: &Job) -> Result<Overorders> {
        self.overorders_of_some(Blocks::chosen(self, primes, job)?, job)
    }

    /// The overorders that equal this order away from some of its singular primes.
    pub(super) fn overorders_of_some(&self, blocks: Blocks, job: &Job) -> Result<Overorders> {
        let posets = Posets::new(blocks, job)?;
        Ok(Overorders { order: self.clone(), posets: Arc::new(posets) })
    }

    /// The overorders with no order strictly between them and this one. No others are computed.
    pub fn minimal_overorders(&self, options: &Options) -> Result<Vec<Order>> {
        let job = Job::new(options);
        let blocks = Blocks::new(self, &*self.normalization(&job)?, &job)?;
        let order_bytes = 256 + size_of::<Scalar>() * self.algebra().degree().pow(2);
        let mut minimal = Vec::new();
        for (i, block) in blocks.list.iter().enumerate() {
            for parts in blocks.local(i).expand(block.root, &job)?.minimal_overorders {
                job.check()?;
                job.reserve(order_bytes as u64)?;
                minimal.push(Self::trusted(blocks.glue(pieces_of_order(&parts).map(|piece| (i, piece)))));
            }
        }
        Ok(minimal)
    }
}

impl Overorders {
    /// The order R.
    pub fn order(&self) -> &Order {
        &self.order
    }

    /// The part of the discriminant that was not factored when this list was made: the list is right if that
    /// number is squarefree. A list at chosen primes has none. See [`Order::unfactored`].
    pub fn unfactored(&self) -> Option<&Scalar> {
        self.blocks().unfactored.as_ref()
    }

    /// The number of overorders.
    pub fn size(&self) -> BigUint {
        radix::size(self.sizes())
    }

    /// The overorder with this number.
    pub fn get(&self, number: impl Into<BigUint>) -> Result<Order> {
        Ok(self.glue(self.digits(number)?.into_iter().enumerate()))
    }

    /// The number of an overorder.
    pub fn number_of(&self, overorder: &Order) -> Result<BigUint> {
        self.number_of_in(overorder, &Job::new(&Options::current()))
    }

    pub(crate) fn number_of_in(&self, overorder: &Order, job: &Job) -> Result<BigUint> {
        self.order.require_overorder_in(overorder, job)?;
        let blocks = self.blocks();
        let multiples = blocks.multiples(overorder.basis(), job)?;
        let mut digits = Vec::new();
        for (i, poset) in self.posets().iter().enumerate() {
            digits.push(poset.number_of(&blocks.local(i).multiplicator_ring(
                poset.root(),
                Subject::Given(&multiples),
                job,
            )?));
        }
        Ok(self.number(&digits))
    }

    /// The index \[O : S\] of the overorder S with this number.
    pub fn index(&self, number: impl Into<BigUint>) -> Result<Scalar> {
        let powers = self.parts(number)?.enumerate().map(|(i, part)| self.block_prime(i).pow(part.colength.into()));
        Ok(powers.fold(self.order.algebra().base().one(), |index, power| &index * &power))
    }

    /// The largest local Cohen-Macaulay type of the overorder with this number.
    pub fn cohen_macaulay_type(&self, number: impl Into<BigUint>) -> Result<usize> {
        Ok(self.parts(number)?.map(|part| part.cohen_macaulay_type).max().unwrap_or(1))
    }

    /// Whether the overorder with this number is a Bass order: it and all its own overorders have type 1.
    pub fn is_bass(&self, number: impl Into<BigUint>) -> Result<bool> {
        let bass = self.cache().get_or_try(|| Ok(Bass(self.posets().iter().map(bass_orders).collect())))?;
        Ok(self.digits(number)?.into_iter().zip(&bass.0).all(|(digit, is_bass)| is_bass[digit]))
    }

    /// The number of weak classes whose multiplicator ring is the overorder with this number.
    pub fn weak_class_count(&self, number: impl Into<BigUint>, options: &Options) -> Result<BigUint> {
        let job = Job::new(options);
        let digits = self.digits(number)?;
        let counts = self.class_counts(&job)?;
        digits.into_iter().enumerate().map(|(block, digit)| counts.of(block, digit, &job)).product()
    }

    /// The numbers of the minimal overorders of the overorder with this number, ascending: its edges
    /// upwards in the Hasse diagram.
    pub fn minimal_overorders(&self, number: impl Into<BigUint>) -> Result<Vec<BigUint>> {
        let digits = self.digits(number)?;
        let mut numbers = Vec::new();
        for (block, poset) in self.posets().iter().enumerate() {
            let mut larger = digits.clone();
            for &above in &poset.overorders[digits[block]].above {
                larger[block] = above as usize;
                numbers.push(self.number(&larger));
            }
        }
        Ok(numbers)
    }

    /// The number of edges of the Hasse diagram.
    pub fn edge_count(&self) -> BigUint {
        self.posets().iter().map(|poset| self.size() / poset.overorders.len() * poset.edge_count()).sum()
    }

    /// For values that hang on these overorders.
    pub(crate) fn cache(&self) -> &Cache {
        &self.posets.cache
    }

    pub(super) fn blocks(&self) -> &Arc<Blocks> {
        &self.posets.blocks
    }

    pub(super) fn posets(&self) -> &[Poset] {
        &self.posets.list
    }

    fn sizes(&self) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator + Clone {
        self.posets().iter().map(|poset| poset.overorders.len())
    }

    /// The number of overorders of each block.
    pub(crate) fn radices(&self) -> Vec<usize> {
        self.sizes().collect()
    }

    /// The number in each block of the overorder with this number.
    pub(crate) fn digits(&self, number: impl Into<BigUint>) -> Result<Vec<usize>> {
        radix::digits(&number.into(), self.sizes(), "overorder")
    }

    pub(crate) fn number(&self, digits: &[usize]) -> BigUint {
        radix::number(digits.iter().copied().zip(self.sizes()))
    }

    fn parts(&self, number: impl Into<BigUint>) -> Result<impl Iterator<Item = &Overorder>> {
        Ok(self.posets().iter().zip(self.digits(number)?).map(|(poset, digit)| &poset.overorders[digit]))
    }

    /// The prime of the base ring below a block.
    pub(crate) fn block_prime(&self, block: usize) -> &Scalar {
        self.blocks().prime(block)
    }

    /// The order that is this overorder of the block, and R elsewhere.
    pub(crate) fn local(&self, block: usize, digit: usize) -> Order {
        self.glue([(block, digit)].into_iter())
    }

    /// The digits of the minimal overorders of an overorder of a block. They are larger than its own.
    pub(crate) fn local_minimal_overorders(&self, block: usize, digit: usize) -> &[u32] {
        &self.posets()[block].overorders[digit].above
    }

    /// The index of the local units of an overorder of a block in those of O.
    pub(crate) fn local_unit_index(&self, block: usize, digit: usize) -> BigUint {
        let nodes = self.posets()[block].overorders[digit].parts.iter();
        nodes.map(|node| self.blocks().local(block).unit_index(*node)).product()
    }

    pub(crate) fn class_counts(&self, job: &Job) -> Result<ClassCounts<'_>> {
        let at_block = |(block, poset)| RingSizes::new(self.blocks().local(block), poset, job);
        let sizes = self.cache().by_method(job, || self.posets().iter().enumerate().map(at_block).collect())?;
        Ok(ClassCounts { overorders: self, sizes })
    }

    /// The order with these pairs of block and digit, and R at other blocks.
    fn glue(&self, digits: impl Iterator<Item = (usize, usize)>) -> Order {
        let mut proper = digits.filter(|pair| pair.1 > 0).peekable();
        if proper.peek().is_none() {
            return self.order.clone();
        }
        let nodes = |(block, digit): (usize, usize)| {
            pieces_of_order(&self.posets()[block].overorders[digit].parts).map(move |piece| (block, piece))
        };
        Order::trusted(self.blocks().glue(proper.flat_map(nodes)))
    }
}

impl fmt::Debug for Overorders {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} overorders of {:?}", self.size(), self.order)
    }
}
