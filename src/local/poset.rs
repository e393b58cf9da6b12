//! The overorders of a root, ordered by inclusion.

use std::cmp::Reverse;
use std::collections::VecDeque;

use num_bigint::BigUint;
use num_traits::One;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::smallvec;

use super::ids::{NodeId, Parts, replace_factor};
use super::interface::{Expansion, Local};
use crate::error::{Error, Result};
use crate::job::Job;

/// The threads share so many overorders at a time.
const BATCH: usize = 4096;

pub(crate) struct Overorder {
    pub(crate) parts: Parts,
    /// The exponent of p in the index in the maximal order.
    pub(crate) colength: u32,
    pub(crate) cohen_macaulay_type: usize,
    /// The numbers of the minimal overorders, ascending.
    pub(crate) above: Box<[u32]>,
}

impl Overorder {
    /// About the bytes that it takes in a poset, with its entries in the tables that find it.
    fn bytes(&self) -> u64 {
        (256 + 4 * size_of_val(self.parts.as_slice()) + 2 * size_of_val(&*self.above)) as u64
    }
}

/// The overorders by falling index: the root comes first, and the maximal order last.
pub(crate) struct Poset {
    pub(crate) overorders: Vec<Overorder>,
    numbers: FxHashMap<Parts, u32>,
    /// All their local factors by rising index, so that each comes after those its classes rest on.
    pub(crate) nodes: Vec<NodeId>,
}

impl Poset {
    /// A breadth-first search from the root. The order in which it finds the overorders decides their numbers.
    pub(crate) fn new(local: &dyn Local, root: NodeId, job: &Job) -> Result<Self> {
        let mut poset = Self { overorders: Vec::new(), numbers: FxHashMap::default(), nodes: Vec::new() };
        let mut queue = VecDeque::from([smallvec![root]]);
        poset.numbers.insert(smallvec![root], 0);
        let mut expansions: FxHashMap<NodeId, Expansion> = FxHashMap::default();
        let mut colengths = Vec::new();
        while !queue.is_empty() {
            job.report("listing overorders", poset.overorders.len() as u64, None)?;
            let batch: Vec<Parts> = queue.drain(..queue.len().min(BATCH)).collect();
            let mut seen = FxHashSet::default();
            let is_new = |node: &NodeId| !expansions.contains_key(node) && seen.insert(*node);
            let new: Vec<NodeId> = batch.iter().flatten().copied().filter(is_new).collect();
            for (node, expansion) in new.iter().zip(job.map(&new, |node| local.expand(*node, job))?) {
                colengths.push((expansion.colength, *node));
                expansions.insert(*node, expansion);
            }
            for parts in batch {
                poset.push(parts, &mut expansions, &mut queue, job)?;
            }
        }
        colengths.sort_by_key(|(colength, _)| *colength);
        poset.nodes = colengths.into_iter().map(|(_, node)| node).collect();
        poset.renumber_by_index(job)?;
        Ok(poset)
    }

    /// Adds the next overorder, and puts its minimal overorders in the queue if they are new.
    fn push(
        &mut self,
        parts: Parts,
        expansions: &mut FxHashMap<NodeId, Expansion>,
        queue: &mut VecDeque<Parts>,
        job: &Job,
    ) -> Result<()> {
        let edges = parts.iter().map(|node| expansions[node].minimal_overorders.len()).sum();
        let mut above = Vec::with_capacity(edges);
        let mut colength = 0;
        let mut cohen_macaulay_type = 1;
        for (at, node) in parts.iter().enumerate() {
            let expansion = &expansions[node];
            colength += expansion.colength;
            cohen_macaulay_type = cohen_macaulay_type.max(expansion.cohen_macaulay_type);
            // A minimal overorder differs in one local factor.
            for factors in &expansion.minimal_overorders {
                let too_many = |_| Error::Limit("one prime has too many overorders to number".into());
                let next = u32::try_from(self.numbers.len()).map_err(too_many)?;
                above.push(*self.numbers.entry(replace_factor(&parts, at, factors)).or_insert_with_key(|larger| {
                    queue.push_back(larger.clone());
                    next
                }));
            }
        }
        // A local overorder is a factor of no other.
        if let [node] = parts[..] {
            expansions.remove(&node);
        }
        let overorder = Overorder { parts, colength, cohen_macaulay_type, above: above.into() };
        job.reserve(overorder.bytes())?;
        self.overorders.push(overorder);
        Ok(())
    }

    /// Those of one index keep the order in which they were found.
    fn renumber_by_index(&mut self, job: &Job) -> Result<()> {
        self.overorders.sort_by_cached_key(|overorder| Reverse(overorder.colength));
        let mut renumbered = vec![0; self.overorders.len()];
        for (number, overorder) in (0..).zip(&self.overorders) {
            job.check()?;
            let entry = self.numbers.get_mut(&overorder.parts).expect("every overorder has a number");
            renumbered[*entry as usize] = number;
            *entry = number;
        }
        for overorder in &mut self.overorders {
            job.check()?;
            overorder.above.iter_mut().for_each(|number| *number = renumbered[*number as usize]);
            overorder.above.sort_unstable();
        }
        Ok(())
    }

    pub(crate) fn number_of(&self, parts: &Parts) -> usize {
        self.numbers[parts] as usize
    }

    pub(crate) fn root(&self) -> NodeId {
        self.overorders[0].parts[0]
    }

    /// The number of edges of the Hasse diagram.
    pub(crate) fn edge_count(&self) -> usize {
        self.overorders.iter().map(|overorder| overorder.above.len()).sum()
    }

    /// The number of weak classes of the root.
    pub(super) fn count_classes(&self, local: &dyn Local, job: &Job) -> Result<BigUint> {
        let counts = job.map_reporting("counting weak classes", &self.nodes, |node| local.count_classes(*node, job))?;
        let counts: FxHashMap<&NodeId, BigUint> =
            self.nodes.iter().zip(counts).filter(|(_, count)| !count.is_one()).collect();
        let mut total = BigUint::ZERO;
        for overorder in &self.overorders {
            job.check()?;
            let mut factors = overorder.parts.iter().filter_map(|node| counts.get(node));
            match (factors.next(), factors.next()) {
                (None, _) => total += 1u32,
                (Some(count), None) => total += count,
                (Some(a), Some(b)) => total += factors.fold(a * b, |product, count| product * count),
            }
        }
        Ok(total)
    }
}
