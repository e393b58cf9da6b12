//! The classes J of T that a class of S can extend to.
//!
//! As I·I^t = S^t, each J = I·T divides S^t·T = P^t. Over a large enough residue field the cofactor holds a unit
//! u of O, so u·J lies in P^t, and J has all the gaps of P^t. Few classes have.

use super::ids::{Class, NodeId};
use super::store::{Node, Store};
use crate::arith::chain::ChainRing;
use crate::completion::{Frame, Module};
use crate::error::Result;
use crate::job::Job;

/// Up to this many classes of T, trying each costs less than finding their gaps.
const FEW_CLASSES: usize = 3;

/// The classes of T that may divide an ideal N with N·O = O, ascending. Those of each factor of T are listed.
pub(super) fn possible_divisors<R: ChainRing>(
    store: &Store<R>,
    frame: &Frame<R>,
    T: &[NodeId],
    N: &Module<R>,
    job: &Job,
) -> Result<Vec<Class>> {
    let at_factor = |id: &NodeId| {
        let factor = store.node(*id);
        numbers_at(&factor, &N.summand(&frame.coordinates_of(&factor.frame)), job)
    };
    let choices: Vec<Vec<usize>> = T.iter().map(at_factor).collect::<Result<_>>()?;
    combinations(T, &choices, job)
}

/// The classes of an order that have one of the given numbers at each of its factors, ascending.
pub(super) fn combinations(order: &[NodeId], choices: &[Vec<usize>], job: &Job) -> Result<Vec<Class>> {
    let total = choices.iter().fold(1u64, |total, numbers| total.saturating_mul(numbers.len() as u64));
    job.admit(total.saturating_mul(2 * size_of::<Class>() as u64))?;
    let mut classes = vec![Class::new()];
    for (&id, numbers) in order.iter().zip(choices) {
        job.check()?;
        let extended = |class: &Class, number: usize| class.iter().copied().chain([(id, number)]).collect();
        classes = classes.iter().flat_map(|class| numbers.iter().map(|&number| extended(class, number))).collect();
    }
    Ok(classes)
}

fn numbers_at<R: ChainRing>(node: &Node<R>, N: &Module<R>, job: &Job) -> Result<Vec<usize>> {
    let count = node.listed().len();
    let small_enough = (0..count).filter(|&number| node.representative(number).colength() >= N.colength());
    if count <= FEW_CLASSES {
        return Ok(small_enough.collect());
    }
    let least = node.frame.gaps(N, job)?;
    let gaps = gaps_of_classes(node, least.len(), job)?;
    Ok(small_enough.filter(|&number| gaps[number].iter().zip(&least).all(|(gap, least)| gap >= least)).collect())
}

/// The gaps of each class of a node; there are `length` for each.
fn gaps_of_classes<'a, R: ChainRing>(node: &'a Node<R>, length: usize, job: &Job) -> Result<&'a Vec<Vec<u32>>> {
    let classes = node.listed();
    classes.gaps.get_or_try_init(|| {
        classes.gaps_mark.charge(job, |account| {
            account.add((classes.len() * (size_of::<Vec<u32>>() + length * size_of::<u32>())) as u64)?;
            let numbers: Vec<usize> = (0..classes.len()).collect();
            job.map(&numbers, |&number| node.frame.gaps(&node.representative(number), job))
        })
    })
}
