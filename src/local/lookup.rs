//! The class of a given ideal, among those that are listed.
//!
//! The look-up follows ComputeWbar: it finds the class J of I·T, moves I under the representative of J by a unit
//! of O, and finds the orbit of I/PJ.

use super::ids::{Class, NodeId, Parts};
use super::residue::ResidueField;
use super::store::{Node, Store};
use crate::arith::chain::ChainRing;
use crate::arith::zeros;
use crate::completion::{Frame, Module};
use crate::error::{Error, Result};
use crate::job::Job;

/// The class of an ideal I with I·O = O, whose multiplicator ring has these factors.
pub(super) fn find_class<R: ChainRing>(
    store: &Store<R>,
    frame: &Frame<R>,
    ring: &Parts,
    I: &Module<R>,
    job: &Job,
) -> Result<Class> {
    let find = |id: &NodeId| {
        let S = store.node(*id);
        let number = match ring.len() {
            1 => find_number(store, &S, I, job)?,
            _ => find_number(store, &S, &I.summand(&frame.coordinates_of(&S.frame)), job)?,
        };
        Ok((*id, number))
    };
    ring.iter().map(find).collect()
}

/// The number in Wbar(S) of an ideal I with I·O = O and multiplicator ring S.
fn find_number<R: ChainRing>(store: &Store<R>, S: &Node<R>, I: &Module<R>, job: &Job) -> Result<usize> {
    // Over a large enough residue field I holds a unit u of O, and so u·S. Equality is principality.
    if I.colength() == S.colength() {
        return Ok(0);
    }
    let classes = S.listed();
    if classes.len() == 2 {
        return Ok(1);
    }
    job.check()?;
    let frame = &S.frame;
    let missing = || Error::Internal("an ideal is in no weak class".into());

    let T = store.factors_of_T(S, None, job)?;
    let generators = classes
        .generators_of_T
        .get_or_try_init(|| frame.generating_operators(&store.step(S, job)?.T, &S.order(), job))?;
    let IT = frame.images(I, generators, job)?;
    let class = find_class(store, frame, T, &IT, job)?;
    let fibre = classes.fibre(&class).ok_or_else(missing)?;
    if fibre.numbers.len() == 1 {
        return Ok(fibre.numbers.start);
    }

    let J = store.assemble(frame, &class);
    let finder = fibre.finder.get_or_try_init(|| {
        let step = store.step(S, job)?;
        let M = ResidueField::new(&step, job)?.algebra(&step, job)?.module(&J, job)?;
        M.finder(classes.representatives(fibre.numbers.clone()), job)
    })?;
    let position = if IT == J {
        finder(I, job)?
    } else {
        let unit = local_generator(store, frame, T, &frame.colon(&J, &IT, job)?).ok_or_else(missing)?;
        finder(&frame.images(I, [frame.algebra.operator(&unit)], job)?, job)?
    };
    Ok(fibre.numbers.start + position.ok_or_else(missing)?)
}

/// A generator of a principal ideal L with L·O = O, over the order with these factors.
fn local_generator<R: ChainRing>(
    store: &Store<R>,
    frame: &Frame<R>,
    ring: &Parts,
    L: &Module<R>,
) -> Option<Vec<R::Element>> {
    let mut generator = zeros(frame.rank());
    for id in ring {
        let place = frame.places.iter().find(|place| place.label == id.first_place)?;
        let row = L.generators().find(|row| frame.is_unit_at(place, row))?;
        for i in frame.coordinates_of(&store.node(*id).frame) {
            generator[i] = row[i].clone();
        }
    }
    Some(generator)
}
