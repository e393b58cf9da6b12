//! The overorders of a root, ordered by inclusion.

use std::cmp::Reverse;

use num_bigint::BigUint;
use num_traits::One;
use rustc_hash::FxHashMap;
use smallvec::smallvec;

use super::{Expansion, Local, NodeId, Parts};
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

/// The overorders by falling index: the root comes first, and the maximal order last.
pub(crate) struct Poset {
    pub(crate) overorders: Vec<Overorder>,
    numbers: FxHashMap<Parts, usize>,
    /// All their local factors by rising index, so that each comes after those its classes rest on.
    pub(crate) nodes: Vec<NodeId>,
}

impl Poset {
    pub(crate) fn new(local: &dyn Local, root: NodeId, job: &Job) -> Result<Self> {
        let (mut nodes, expansions) = reachable_nodes(local, root, job)?;
        nodes.sort_by_key(|node| expansions[node].colength);
        // A minimal overorder differs in one local factor.
        let mut queue: Vec<Parts> = vec![smallvec![root]];
        let mut numbers: FxHashMap<Parts, usize> = FxHashMap::from_iter([(queue[0].clone(), 0)]);
        let mut overorders = Vec::new();
        while let Some(parts) = queue.get(overorders.len()).cloned() {
            job.report("listing overorders", overorders.len() as u64, None)?;
            let mut overorder = Overorder { parts, colength: 0, cohen_macaulay_type: 1, above: Vec::new() };
            for (i, expansion) in overorder.parts.iter().map(|node| &expansions[node]).enumerate() {
                overorder.colength += expansion.colength;
                overorder.cohen_macaulay_type = overorder.cohen_macaulay_type.max(expansion.cohen_macaulay_type);
                for factors in &expansion.minimal_overorders {
                    let mut larger = overorder.parts.clone();
                    larger[i] = factors[0];
                    larger.extend_from_slice(&factors[1..]);
                    larger.sort_unstable();
                    overorder.above.push(*numbers.entry(larger).or_insert_with_key(|larger| {
                        queue.push(larger.clone());
                        queue.len() - 1
                    }));
                }
            }
            job.reserve((384 + 32 * overorder.parts.len() + 16 * overorder.above.len()) as u64)?;
            overorders.push(overorder);
        }
        overorders.sort_by_key(|overorder| Reverse(overorder.colength));
        let mut renumbered = vec![0; overorders.len()];
        for (number, overorder) in overorders.iter().enumerate() {
            let entry = numbers.get_mut(&overorder.parts).expect("every overorder has a number");
            renumbered[std::mem::replace(entry, number)] = number;
        }
        for overorder in &mut overorders {
            overorder.above.iter_mut().for_each(|number| *number = renumbered[*number]);
            overorder.above.sort_unstable();
        }
        Ok(Self { overorders, numbers, nodes })
    }

    pub(crate) fn number_of(&self, parts: &Parts) -> usize {
        self.numbers[parts]
    }

    /// The number of weak classes of the root.
    pub(crate) fn count_classes(&self, local: &dyn Local, job: &Job) -> Result<BigUint> {
        let counts = job.map_reporting("counting weak classes", &self.nodes, |node| local.count_classes(*node, job))?;
        let counts: FxHashMap<&NodeId, BigUint> =
            self.nodes.iter().zip(counts).filter(|pair| !pair.1.is_one()).collect();
        let mut total = BigUint::ZERO;
        for overorder in &self.overorders {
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

/// The local factors of all overorders, in an order that threads do not affect.
fn reachable_nodes(local: &dyn Local, root: NodeId, job: &Job) -> Result<(Vec<NodeId>, FxHashMap<NodeId, Expansion>)> {
    let (mut nodes, mut expansions) = (vec![root], FxHashMap::default());
    let mut seen = rustc_hash::FxHashSet::from_iter([root]);
    while expansions.len() < nodes.len() {
        job.report("listing overorders", expansions.len() as u64, None)?;
        let level = nodes[expansions.len()..].to_vec();
        for (node, expansion) in level.iter().zip(job.map(&level, |node| local.expand(*node, job))?) {
            nodes.extend(expansion.minimal_overorders.iter().flatten().filter(|above| seen.insert(**above)));
            expansions.insert(*node, expansion);
        }
    }
    Ok((nodes, expansions))
}
