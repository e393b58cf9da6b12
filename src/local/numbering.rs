//! ComputeW at one singular prime: the weak classes of a root, numbered overorder after overorder.

use std::ops::Range;

use rustc_hash::FxHashMap;
use smallvec::smallvec;

use super::ids::{NodeId, Piece, Pieces, pieces_of_order};
use super::interface::{Local, Subject};
use super::poset::Poset;
use crate::error::{Error, Result};
use crate::job::Job;

/// The first class of each overorder is that of the overorder itself.
pub(crate) struct Numbering {
    /// The first number of each overorder, and then the number of classes.
    starts: Vec<usize>,
    source: Source,
}

enum Source {
    /// The list of the tree, which has the same numbers.
    Tree,
    /// ComputeWbar, which has found so many classes for each node. The position of a class among those of its ring
    /// has one digit for each local factor.
    Wbar(FxHashMap<NodeId, usize>),
}

impl Numbering {
    pub(crate) fn new(local: &dyn Local, poset: &Poset, job: &Job) -> Result<Self> {
        if local.singularity(poset.root()).lists_by_tree(poset, job.options().method) {
            return Ok(Self { starts: local.list_tree(poset.root(), poset, job)?, source: Source::Tree });
        }
        let sizes = job.map_reporting("listing weak classes", &poset.nodes, |node| local.list_classes(*node, job))?;
        let sizes: FxHashMap<NodeId, usize> = poset.nodes.iter().copied().zip(sizes).collect();
        let mut starts = vec![0usize];
        for overorder in &poset.overorders {
            job.check()?;
            let size = overorder.parts.iter().try_fold(1usize, |size, node| size.checked_mul(sizes[node]));
            let end = size.and_then(|size| size.checked_add(starts[starts.len() - 1]));
            starts.push(end.ok_or_else(|| Error::Limit("one singular prime has too many classes to number".into()))?);
        }
        Ok(Self { starts, source: Source::Wbar(sizes) })
    }

    pub(crate) fn len(&self) -> usize {
        self.starts[self.starts.len() - 1]
    }

    /// The numbers of the classes of an overorder.
    pub(crate) fn classes_of(&self, overorder: usize) -> Range<usize> {
        self.starts[overorder]..self.starts[overorder + 1]
    }

    /// The multiplicator ring of a class.
    pub(crate) fn overorder_of(&self, number: usize) -> usize {
        self.starts.partition_point(|start| *start <= number) - 1
    }

    pub(crate) fn representative(&self, poset: &Poset, number: usize) -> Pieces {
        let overorder = self.overorder_of(number);
        let parts = &poset.overorders[overorder].parts;
        let mut position = number - self.starts[overorder];
        match &self.source {
            _ if position == 0 => pieces_of_order(parts).collect(),
            Source::Tree => smallvec![Piece::Tree(poset.root(), number)],
            Source::Wbar(sizes) => {
                let mut pieces = Pieces::new();
                for node in parts {
                    pieces.push(Piece::Wbar(*node, position % sizes[node]));
                    position /= sizes[node];
                }
                pieces
            }
        }
    }

    pub(crate) fn number_of(&self, local: &dyn Local, poset: &Poset, ideal: Subject, job: &Job) -> Result<usize> {
        let Source::Wbar(sizes) = &self.source else { return local.find_in_tree(poset, ideal, job) };
        let class = local.class_of(poset.root(), ideal, job)?;
        let overorder = poset.number_of(&class.iter().map(|(node, _)| *node).collect());
        let position = class.iter().rev().fold(0, |position, (node, number)| position * sizes[node] + number);
        Ok(self.starts[overorder] + position)
    }
}
