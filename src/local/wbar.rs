//! ComputeWbar for a local order S, and the class of a given ideal.
//!
//! With T = (P : P), every class with multiplicator ring S has a representative I with
//! P·J ⊂ I ⊂ J = I·T, for exactly one J of the list for T (Theorem 6.3). The classes under J are the
//! orbits of (T/P)^× on the subspaces I/PJ that generate J/PJ and have stabiliser S/P (Theorem 7.2).

use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;

use super::engine::{Engine, Node};
use super::residue::{Finder, Step};
use super::{Class, NodeId, Parts};
use crate::arith::chain::ChainRing;
use crate::arith::{Matrix, zeros};
use crate::completion::{Frame, Module};
use crate::error::{Error, Result};
use crate::job::Job;

/// Up to this many classes of T, trying each costs less than finding their gaps.
const FEW_CLASSES: usize = 3;

/// Wbar(S), without its first class, which is that of S.
pub(super) struct Classes<R: ChainRing> {
    representatives: Vec<Module<R>>,
    /// For type 3 and up, what it takes to find a class again.
    descent: Option<Descent<R>>,
    /// [`Frame::gaps`] of each class, once an order below asks for them.
    gaps: OnceLock<Matrix<u32>>,
}

struct Descent<R: ChainRing> {
    /// The local factors of T.
    above: Parts,
    /// By ascending J.
    fibres: Vec<Fibre<R>>,
}

/// The classes that extend to one J.
struct Fibre<R: ChainRing> {
    extension: Class,
    representatives: std::ops::Range<usize>,
    finder: OnceLock<Finder<R>>,
}

impl<R: ChainRing> Classes<R> {
    fn new(representatives: Vec<Module<R>>, descent: Option<Descent<R>>) -> Self {
        Self { representatives, descent, gaps: OnceLock::new() }
    }

    pub(super) fn len(&self) -> usize {
        self.representatives.len() + 1
    }
}

impl<R: ChainRing> Node<R> {
    pub(super) fn representative(&self, number: usize) -> &Module<R> {
        match number.checked_sub(1) {
            None => &self.order,
            Some(at) => &self.classes.get().expect("a class is named once it is listed").representatives[at],
        }
    }
}

impl<R: ChainRing> Engine<R> {
    /// The list for a node. It is computed once, and no lock is held meanwhile.
    pub(super) fn wbar<'a>(&self, node: &'a Node<R>, job: &Job) -> Result<&'a Classes<R>> {
        if node.classes.get().is_none() {
            drop(node.classes.set(self.compute_wbar(node, job)?));
        }
        Ok(node.classes.get().expect("the list was just stored"))
    }

    fn compute_wbar(&self, node: &Node<R>, job: &Job) -> Result<Classes<R>> {
        // Type 1 has the class of S alone, and type 2 also that of the trace dual (Remark 8.2).
        match node.cohen_macaulay_type() {
            1 => return Ok(Classes::new(Vec::new(), None)),
            2 => {
                job.reserve(super::engine::footprint(&node.frame))?;
                return Ok(Classes::new(vec![node.frame.dual(&node.order)], None));
            }
            _ => {}
        }
        let step = node.step();
        let (above, extensions) = self.extensions(node, &step, job)?;
        let residue = step.residue_algebra(job)?;
        let wants_mass = step.reaches_maximal_order() && residue.favours_drawing() && !residue.has_formula();
        let counts = wants_mass.then(|| self.count_by_mass(node, &step, job)).transpose()?;
        let under = |class: &Class| residue.classes_under(&self.assemble(&node.frame, class), counts.as_deref(), job);
        let lists = job.map(&extensions, under)?;
        let (mut representatives, mut fibres) = (Vec::with_capacity(lists.iter().map(Vec::len).sum()), Vec::new());
        for (extension, list) in extensions.into_iter().zip(lists).filter(|(_, list)| !list.is_empty()) {
            let range = representatives.len()..representatives.len() + list.len();
            fibres.push(Fibre { extension, representatives: range, finder: OnceLock::new() });
            representatives.extend(list);
        }
        Ok(Classes::new(representatives, Some(Descent { above, fibres })))
    }

    /// The size of Wbar(S). Where a formula gives it, no class of S is listed.
    pub(super) fn count_wbar(&self, node: &Node<R>, job: &Job) -> Result<BigUint> {
        if let Some(count) = node.count.get().cloned().or_else(|| node.classes.get().map(|list| list.len().into())) {
            return Ok(count);
        }
        if let small @ ..3 = node.cohen_macaulay_type() {
            return Ok(small.into());
        }
        let step = node.step();
        let count = match step.has_many_subspaces().then(|| step.residue_algebra(job)).transpose()? {
            Some(residue) if residue.has_formula() => {
                let under = |class: &Class| residue.count_under(&self.assemble(&node.frame, class), job);
                job.map(&self.extensions(node, &step, job)?.1, under)?.into_iter().sum::<BigUint>() + 1u32
            }
            Some(_) if step.reaches_maximal_order() => self.count_by_mass(node, &step, job)?.into_iter().sum(),
            _ => self.wbar(node, job)?.len().into(),
        };
        Ok(node.count.get_or_init(|| count).clone())
    }

    /// The local factors of T, and the classes J of T that classes of S can extend to, ascending.
    fn extensions(&self, node: &Node<R>, step: &Step<R>, job: &Job) -> Result<(Parts, Vec<Class>)> {
        let above = self.factors(&node.frame, step.multipliers().clone());
        let Some(dual) = step.extended_dual() else {
            return Ok((above.clone(), vec![above.iter().map(|id| (*id, 0)).collect()]));
        };
        self.list_from_the_top(&above, job)?;
        let divisors = |id: &NodeId| {
            let factor = self.node(*id);
            self.possible_divisors(&factor, &dual.summand(&node.frame.coordinates_of(&factor.frame)), job)
        };
        let choices: Vec<Vec<usize>> = above.iter().map(divisors).collect::<Result<_>>()?;
        let total = choices.iter().fold(1usize, |total, numbers| total.saturating_mul(numbers.len()));
        job.admit((total as u64).saturating_mul(2 * size_of::<Class>() as u64))?;
        let class = |mut position: usize| {
            let mut class: Class = above.iter().map(|id| (*id, 0)).collect();
            for (part, numbers) in class.iter_mut().zip(&choices).rev() {
                (position, part.1) = (position / numbers.len(), numbers[position % numbers.len()]);
            }
            class
        };
        let classes = (0..total).map(class).collect();
        Ok((above, classes))
    }

    /// The classes J of a node for which J·J' may be the given module N, with N·O = O.
    ///
    /// As I·I^t = S^t, each I·T divides P^t. Over a large enough residue field J' holds a unit u of O, so
    /// u·J lies in N, and J has all the gaps of N. Few classes have.
    fn possible_divisors(&self, node: &Node<R>, module: &Module<R>, job: &Job) -> Result<Vec<usize>> {
        let classes = self.wbar(node, job)?;
        let numbers = (0..classes.len()).filter(|&number| node.representative(number).colength() >= module.colength());
        if classes.len() <= FEW_CLASSES {
            return Ok(numbers.collect());
        }
        let least = node.frame.gaps(module);
        if classes.gaps.get().is_none() {
            job.reserve((classes.len() * size_of_val(least.as_slice())) as u64)?;
            let all = job.map(&Vec::from_iter(0..classes.len()), |&i| Ok(node.frame.gaps(node.representative(i))))?;
            drop(classes.gaps.set(Matrix::from_rows(least.len(), all)));
        }
        let gaps = classes.gaps.get().expect("the gaps were just stored");
        Ok(numbers.filter(|&number| gaps.row(number).iter().zip(&least).all(|(gap, least)| gap >= least)).collect())
    }

    /// Lists the nodes and all that their lists rest on, largest first, so that no recursion gets deep.
    fn list_from_the_top(&self, ids: &[NodeId], job: &Job) -> Result<()> {
        let mut pending: Vec<Arc<Node<R>>> = Vec::new();
        let mut unseen = ids.to_vec();
        while let Some(id) = unseen.pop() {
            job.check()?;
            let node = self.node(id);
            if node.classes.get().is_none() && node.cohen_macaulay_type() > 2 {
                let step = node.step();
                if step.extended_dual().is_some() {
                    unseen.extend(self.factors(&node.frame, step.multipliers().clone()));
                }
                pending.push(node);
            }
        }
        pending.iter().rev().try_for_each(|node| self.wbar(node, job).map(drop))
    }

    /// The class of a module I with I·O = O, whose multiplicator ring has these factors.
    pub(super) fn find_class(&self, frame: &Frame<R>, ring: &Parts, module: &Module<R>, job: &Job) -> Result<Class> {
        let find = |id: &NodeId| {
            let node = self.node(*id);
            Ok((*id, self.find_number(&node, &module.summand(&frame.coordinates_of(&node.frame)), job)?))
        };
        ring.iter().map(find).collect()
    }

    fn find_number(&self, node: &Node<R>, module: &Module<R>, job: &Job) -> Result<usize> {
        // Over a large enough residue field I holds a unit u of O, and so u·S. Equality is principality.
        if module.colength() == node.order.colength() {
            return Ok(0);
        }
        let classes = self.wbar(node, job)?;
        let Some(Descent { above, fibres }) = &classes.descent else { return Ok(1) };
        let (frame, step) = (&node.frame, node.step());
        let extended = frame.product(module, step.multipliers());
        let extension = self.find_class(frame, above, &extended, job)?;
        let missing = || Error::Internal("an ideal is in no weak class".into());
        let fibre = &fibres[fibres.binary_search_by(|fibre| fibre.extension.cmp(&extension)).map_err(|_| missing())?];
        let target = self.assemble(frame, &extension);
        let unit = self.local_generator(frame, above, &frame.colon(&target, &extended)).ok_or_else(missing)?;
        let representatives = &classes.representatives[fibre.representatives.clone()];
        if fibre.finder.get().is_none() {
            drop(fibre.finder.set(step.residue_algebra(job)?.finder(&target, representatives)));
        }
        let finder = fibre.finder.get().expect("the finder was just stored");
        let position = finder(&frame.images(module, [frame.algebra.operator(&unit)])).ok_or_else(missing)?;
        Ok(1 + fibre.representatives.start + position)
    }

    /// A generator of a principal ideal L with L·O = O, over the order with these factors.
    fn local_generator(&self, frame: &Frame<R>, ring: &Parts, ideal: &Module<R>) -> Option<Vec<R::Element>> {
        let mut generator = zeros(frame.rank());
        for id in ring {
            let place = frame.places.iter().find(|place| place.label == id.first_place)?;
            let row = ideal.generators().find(|row| frame.is_unit_at(place, row))?;
            frame.coordinates_of(&self.node(*id).frame).into_iter().for_each(|i| generator[i] = row[i].clone());
        }
        Some(generator)
    }
}
