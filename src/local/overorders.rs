//! The minimal overorders of a node, and the orders between S and T.

use std::collections::hash_map::Entry;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::smallvec;

use super::ids::{NodeId, Parts, principal_class, replace_factor};
use super::residue::ResidueField;
use super::step::Step;
use super::store::{Node, Store};
use crate::arith::chain::ChainRing;
use crate::error::{Error, Result};
use crate::job::Job;

/// A long list of minimal overorders reports after this many.
const ORDERS_PER_REPORT: usize = 256;

/// Passes on the minimal overorders of a node. They lie in T, so they come from the minimal subalgebras of A.
fn for_each_minimal<R: ChainRing>(
    store: &Store<R>,
    node: &Node<R>,
    job: &Job,
    receive: &mut dyn FnMut(Parts) -> Result<()>,
) -> Result<()> {
    if node.is_maximal() {
        return Ok(());
    }
    let step = store.step(node, job)?;
    if step.cohen_macaulay_type() == 1 {
        // A has dimension 2, so T is the only one.
        return receive(store.factors(&node.frame, &step.T, job)?);
    }
    let A = ResidueField::new(&step, job)?.algebra(&step, job)?;
    A.minimal_overorders(job, &mut |overorder, may_split| match may_split {
        true => receive(store.factors(&node.frame, overorder, job)?),
        false => receive(smallvec![store.intern(&node.frame, overorder, job)?]),
    })
}

pub(super) fn minimal_overorders<R: ChainRing>(store: &Store<R>, node: &Node<R>, job: &Job) -> Result<Vec<Parts>> {
    let mut list = Vec::new();
    for_each_minimal(store, node, job, &mut |overorder| {
        list.push(overorder);
        if list.len().is_multiple_of(ORDERS_PER_REPORT) {
            job.admit(size_of_val(list.as_slice()) as u64)?;
            job.report("listing minimal overorders", list.len() as u64, None)?;
        }
        Ok(())
    })?;
    Ok(list)
}

/// Whether the nodes from this one up have at most so many minimal overorders together.
pub(super) fn are_few<R: ChainRing>(store: &Store<R>, root: NodeId, most: u64, job: &Job) -> Result<bool> {
    let mut seen = FxHashSet::from_iter([root]);
    let mut pending = vec![root];
    let mut found = 0;
    while let Some(id) = pending.pop() {
        job.report("listing overorders", found, None)?;
        let outcome = for_each_minimal(store, &store.node(id), job, &mut |overorder| {
            found += 1;
            pending.extend(overorder.into_iter().filter(|factor| seen.insert(*factor)));
            // An error is what ends a search; this one goes no further.
            if found > most { Err(Error::Cancelled) } else { Ok(()) }
        });
        if found > most {
            return Ok(false);
        }
        outcome?;
    }
    Ok(true)
}

/// The overorders of S that lie in T, but for S itself, by falling index.
pub(super) fn up_to_T<R: ChainRing>(store: &Store<R>, S: NodeId, step: &Step<R>, job: &Job) -> Result<Vec<Parts>> {
    let assemble = |order: &Parts| store.assemble(&step.frame, &principal_class(order));
    let lies_in_T =
        |order: &Parts| step.reaches_maximal_order() || step.T.includes(step.frame.ring(), &assemble(order));
    let mut minimal: FxHashMap<NodeId, Vec<Parts>> = FxHashMap::default();
    let mut seen: FxHashSet<Parts> = FxHashSet::default();
    let mut between: Vec<Parts> = Vec::new();
    let mut pending: Vec<Parts> = vec![smallvec![S]];
    while let Some(order) = pending.pop() {
        job.report("listing overorders", between.len() as u64, None)?;
        job.admit((4 * size_of::<Parts>() * seen.len()) as u64)?;
        // A minimal overorder differs in one local factor.
        for (at, id) in order.iter().enumerate() {
            let above = match minimal.entry(*id) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(place) => place.insert(minimal_overorders(store, &store.node(*id), job)?),
            };
            for factors in above {
                let larger = replace_factor(&order, at, factors);
                if seen.insert(larger.clone()) && lies_in_T(&larger) {
                    between.push(larger.clone());
                    pending.push(larger);
                }
            }
        }
    }
    let colength = |order: &Parts| order.iter().map(|id| store.node(*id).colength()).sum::<u32>();
    between.sort_by_cached_key(|order| std::cmp::Reverse(colength(order)));
    Ok(between)
}
