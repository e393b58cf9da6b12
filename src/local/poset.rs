//! The overorders of a root, ordered by inclusion.

use std::cmp::Reverse;
use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::smallvec;

use super::ids::{NodeId, Parts, replace_factor};
use crate::error::{Error, Result};
use crate::job::Job;

/// The threads share so many overorders at a time.
const BATCH: usize = 4096;

/// The orders just above a node.
pub(crate) struct Expansion {
    /// The exponent of p in the index of the node in its maximal order.
    pub(super) colength: u32,
    pub(super) cohen_macaulay_type: usize,
    pub(crate) minimal_overorders: Vec<Parts>,
}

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
    numbers: Numbers,
    /// All their local factors by rising index, so that each comes after those its classes rest on.
    pub(crate) nodes: Vec<NodeId>,
}

/// The number of each overorder.
#[derive(Default)]
struct Numbers {
    /// By the index of the node.
    of_local: Vec<Option<u32>>,
    of_products: FxHashMap<Parts, Option<u32>>,
}

impl Numbers {
    fn entry(&mut self, parts: &[NodeId]) -> &mut Option<u32> {
        let [node] = parts else { return self.of_products.entry(parts.into()).or_default() };
        let index = node.index as usize;
        if index >= self.of_local.len() {
            self.of_local.resize(index + 1, None);
        }
        &mut self.of_local[index]
    }
}

impl Poset {
    /// A breadth-first search from the root. The order in which it finds the overorders decides their numbers.
    pub(super) fn new(root: NodeId, expand: &(dyn Fn(&NodeId) -> Result<Expansion> + Sync), job: &Job) -> Result<Self> {
        let mut poset = Self { overorders: Vec::new(), numbers: Numbers::default(), nodes: Vec::new() };
        let mut queue = VecDeque::from([smallvec![root]]);
        *poset.numbers.entry(&[root]) = Some(0);
        let mut expansions: FxHashMap<NodeId, Expansion> = FxHashMap::default();
        let mut found = 1;
        let mut colengths = Vec::new();
        while !queue.is_empty() {
            job.report("listing overorders", poset.overorders.len() as u64, None)?;
            let batch: Vec<Parts> = queue.drain(..queue.len().min(BATCH)).collect();
            let mut seen = FxHashSet::default();
            let is_new = |node: &NodeId| !expansions.contains_key(node) && seen.insert(*node);
            let new: Vec<NodeId> = batch.iter().flatten().copied().filter(is_new).collect();
            for (node, expansion) in new.iter().zip(job.map(&new, expand)?) {
                colengths.push((expansion.colength, *node));
                expansions.insert(*node, expansion);
            }
            for parts in batch {
                poset.push(parts, &mut expansions, (&mut queue, &mut found), job)?;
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
        (queue, found): (&mut VecDeque<Parts>, &mut usize),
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
                let replaced = (parts.len() > 1).then(|| replace_factor(&parts, at, factors));
                let larger = replaced.as_ref().unwrap_or(factors);
                let number = self.numbers.entry(larger);
                if number.is_none() {
                    let too_many = |_| Error::Limit("one prime has too many overorders to number".into());
                    *number = Some(u32::try_from(*found).map_err(too_many)?);
                    *found += 1;
                    queue.push_back(larger.clone());
                }
                above.extend(*number);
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
            let entry = self.numbers.entry(&overorder.parts).as_mut().expect("every overorder has a number");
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
        let number = match parts[..] {
            [node] => self.numbers.of_local[node.index as usize],
            _ => self.numbers.of_products[parts],
        };
        number.expect("every overorder has a number") as usize
    }

    pub(crate) fn root(&self) -> NodeId {
        self.overorders[0].parts[0]
    }

    /// The number of edges of the Hasse diagram.
    pub(crate) fn edge_count(&self) -> usize {
        self.overorders.iter().map(|overorder| overorder.above.len()).sum()
    }
}
