//! The overorders of a root, ordered by inclusion.

use std::cmp::Reverse;

use num_bigint::BigUint;
use num_traits::One;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::smallvec;

use super::ids::{NodeId, Parts, replace_factor};
use super::interface::{Expansion, Local};
use crate::error::Result;
use crate::job::Job;

pub(crate) struct Overorder {
    pub(crate) parts: Parts,
    /// The exponent of p in the index in the maximal order.
    pub(crate) colength: u32,
    pub(crate) cohen_macaulay_type: usize,
    /// The numbers of the minimal overorders, ascending.
    pub(crate) above: Vec<usize>,
}

impl Overorder {
    /// About the bytes that it takes in a poset, with its entries in the tables that find it.
    fn bytes(&self) -> u64 {
        (384 + 4 * size_of_val(self.parts.as_slice()) + 2 * size_of_val(self.above.as_slice())) as u64
    }
}

/// The overorders by falling index: the root comes first, and the maximal order last.
pub(crate) struct Poset {
    pub(crate) overorders: Vec<Overorder>,
    numbers: FxHashMap<Parts, usize>,
    /// All their local factors by rising index, so that each comes after those its classes rest on.
    pub(crate) nodes: Vec<NodeId>,
}

impl Poset {
    pub(crate) fn new(local: &dyn Local, root: NodeId, job: &Job) -> Result<Self> {
        let Expansions { mut nodes, by_node } = Expansions::from_root(local, root, job)?;
        nodes.sort_by_cached_key(|node| by_node[node].colength);
        let mut poset = Self { overorders: Vec::new(), numbers: FxHashMap::default(), nodes };
        let mut queue: Vec<Parts> = vec![smallvec![root]];
        poset.numbers.insert(queue[0].clone(), 0);
        while let Some(parts) = queue.get(poset.overorders.len()).cloned() {
            job.report("listing overorders", poset.overorders.len() as u64, None)?;
            let mut overorder = Overorder { parts, colength: 0, cohen_macaulay_type: 1, above: Vec::new() };
            for (at, node) in overorder.parts.iter().enumerate() {
                let expansion = &by_node[node];
                overorder.colength += expansion.colength;
                overorder.cohen_macaulay_type = overorder.cohen_macaulay_type.max(expansion.cohen_macaulay_type);
                // A minimal overorder differs in one local factor.
                for factors in &expansion.minimal_overorders {
                    let larger = poset.numbers.entry(replace_factor(&overorder.parts, at, factors));
                    overorder.above.push(*larger.or_insert_with_key(|larger| {
                        queue.push(larger.clone());
                        queue.len() - 1
                    }));
                }
            }
            poset.push(overorder, job)?;
        }
        poset.renumber_by_index(job)?;
        Ok(poset)
    }

    fn push(&mut self, overorder: Overorder, job: &Job) -> Result<()> {
        job.reserve(overorder.bytes())?;
        self.overorders.push(overorder);
        Ok(())
    }

    /// Those of one index keep the order in which they were found.
    fn renumber_by_index(&mut self, job: &Job) -> Result<()> {
        self.overorders.sort_by_cached_key(|overorder| Reverse(overorder.colength));
        let mut renumbered = vec![0; self.overorders.len()];
        for (number, overorder) in self.overorders.iter().enumerate() {
            job.check()?;
            let entry = self.numbers.get_mut(&overorder.parts).expect("every overorder has a number");
            renumbered[*entry] = number;
            *entry = number;
        }
        for overorder in &mut self.overorders {
            job.check()?;
            overorder.above.iter_mut().for_each(|number| *number = renumbered[*number]);
            overorder.above.sort_unstable();
        }
        Ok(())
    }

    pub(crate) fn number_of(&self, parts: &Parts) -> usize {
        self.numbers[parts]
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

/// The local factors of all overorders, in an order that threads do not affect, and what lies above each.
struct Expansions {
    nodes: Vec<NodeId>,
    by_node: FxHashMap<NodeId, Expansion>,
}

impl Expansions {
    fn from_root(local: &dyn Local, root: NodeId, job: &Job) -> Result<Self> {
        let mut nodes = vec![root];
        let mut by_node = FxHashMap::default();
        let mut seen = FxHashSet::from_iter([root]);
        let expand = |node: &NodeId| {
            let expansion = local.expand(*node, job)?;
            job.reserve(2 * size_of_val(expansion.minimal_overorders.as_slice()) as u64)?;
            Ok(expansion)
        };
        while by_node.len() < nodes.len() {
            job.report("listing overorders", by_node.len() as u64, None)?;
            let level = nodes[by_node.len()..].to_vec();
            for (node, expansion) in level.iter().zip(job.map(&level, expand)?) {
                nodes.extend(expansion.minimal_overorders.iter().flatten().filter(|above| seen.insert(**above)));
                by_node.insert(*node, expansion);
            }
        }
        Ok(Self { nodes, by_node })
    }
}
