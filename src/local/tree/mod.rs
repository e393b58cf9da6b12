//! A count of all weak classes of a local order R, which visits each once and keeps none.
//!
//! Fix a chain O = a_0 ⊃ a_1 ⊃ ... of ideals of O with simple steps, the *layers*. Let I ≠ O be an ideal of R with
//! I·O = O, and a_j the last member that it does not contain. Its *parent* is J = I + a_j. A unit of O keeps the
//! chain, so the classes form a tree with O at its top, as the numerical semigroups do. As I holds P·J, the children
//! of J are subspaces of J/PJ, and two are in one class exactly if a unit of E = (J : J) relates them.
//!
//! A class is that of an overorder exactly if I is principal over its multiplicator ring, that is, if the two have
//! the same colength. So the overorders are counted on the way.
//!
//! The residue field k of R must be that of p.

mod children;
mod merge;
mod vertex;

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use self::children::for_each_child;
use self::vertex::{Tree, Vertex};
use crate::arith::chain::ChainRing;
use crate::completion::{Frame, Module};
use crate::error::Result;
use crate::job::Job;

/// The threads share so many subtrees at a time, if their vertices fit `BATCH_BYTES`.
const BATCH: u64 = 512;
const BATCH_BYTES: u64 = 1 << 20;

/// A walk reports after about so many products of entries.
const WORK_PER_REPORT: u64 = 1 << 16;

/// What has been visited. A walk takes more than a nanosecond for a class, so these numbers cannot overflow.
#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    pub(super) classes: u64,
    pub(super) overorders: u64,
}

/// The numbers of classes and of overorders. `order` has maximal ideal P, and holds p^(e-1)·O in a frame modulo p^e.
pub(super) fn count<R: ChainRing>(frame: &Frame<R>, order: &Module<R>, P: &Module<R>, job: &Job) -> Result<Tally> {
    let (tree, top) = Tree::new(frame, order, P, job)?;
    let batch = (BATCH_BYTES / tree.vertex_bytes()).clamp(1, BATCH);
    // Beside the vertices of two levels there is the path of a walk.
    let admit =
        |held: usize| job.admit((held as u64 + u64::from(order.colength())).saturating_mul(tree.vertex_bytes()));

    let visited = AtomicU64::new(0);
    let start = || Walk { tree: &tree, tally: Tally::default(), reported: 0, visited: &visited, job };
    let mut walk = start();
    let mut total = Tally { classes: 1, overorders: 1 };
    let mut add = |tally: Tally| {
        total.classes += tally.classes;
        total.overorders += tally.overorders;
    };
    // Go down level by level. Whenever a level has a batch of vertices, the threads finish their subtrees.
    let mut level = vec![top];
    while !level.is_empty() {
        let mut next = Vec::new();
        for parent in &level {
            walk.children(parent, &mut |_, child| {
                next.push(child);
                admit(level.len() + next.len())?;
                if next.len() as u64 == batch {
                    job.map(&next, |vertex| start().finish(vertex))?.into_iter().for_each(&mut add);
                    next.clear();
                }
                Ok(())
            })?;
        }
        level = next;
    }
    add(walk.tally);
    Ok(total)
}

/// Receives a child that has children of its own.
type Receiver<'a, 'w, R> = &'a mut dyn FnMut(&mut Walk<'w, R>, Vertex<R>) -> Result<()>;

/// The share of one thread.
struct Walk<'w, R: ChainRing> {
    tree: &'w Tree<R>,
    tally: Tally,
    /// The classes of the tally that are part of `visited`.
    reported: u64,
    /// The classes that all walks have reported.
    visited: &'w AtomicU64,
    job: &'w Job<'w>,
}

impl<'w, R: ChainRing> Walk<'w, R> {
    /// The tally of all below a vertex.
    fn finish(mut self, vertex: &Vertex<R>) -> Result<Tally> {
        self.descend(vertex)?;
        self.report()?;
        Ok(self.tally)
    }

    /// Counts all below a vertex. The walk keeps a list of its own, as a path can be longer than a stack allows.
    fn descend(&mut self, vertex: &Vertex<R>) -> Result<()> {
        let mut held = None;
        self.children_holding_one(vertex, &mut held)?;
        while let Some(vertex) = held.take() {
            self.children_holding_one(&vertex, &mut held)?;
        }
        Ok(())
    }

    /// Counts all below a vertex but for the subtree of one child, which is left in `held`. Only a fork then
    /// deepens the recursion.
    fn children_holding_one(&mut self, parent: &Vertex<R>, held: &mut Option<Vertex<R>>) -> Result<()> {
        self.children(parent, &mut |walk, child| match held {
            None => {
                *held = Some(child);
                Ok(())
            }
            Some(_) => walk.descend(&child),
        })
    }

    /// Counts the children of a vertex, and passes on those that are no leaves.
    fn children(&mut self, parent: &Vertex<R>, receive: Receiver<'_, 'w, R>) -> Result<()> {
        let (tree, job) = (self.tree, self.job);
        for_each_child(tree, parent, job, &mut |cut| {
            self.tally.classes += 1;
            self.tally.overorders += u64::from(parent.defect_after(cut) == 0);
            if (self.tally.classes - self.reported).saturating_mul(tree.vertex_bytes() / 8) >= WORK_PER_REPORT {
                self.report()?;
            }
            match tree.child(parent, cut) {
                Some(child) => receive(self, child),
                None => Ok(()),
            }
        })
    }

    fn report(&mut self) -> Result<()> {
        let new = self.tally.classes - self.reported;
        self.reported = self.tally.classes;
        self.job.report("counting weak classes", self.visited.fetch_add(new, Relaxed) + new, None)
    }
}
