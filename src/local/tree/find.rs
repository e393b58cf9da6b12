//! The class of a given ideal I, found by following I + a_j down the chain.
//!
//! At a vertex J that is I + a_j, the next larger step is the kernel of some forms on J/PJ. A unit of (J : J) takes
//! that kernel to one of the listed children. I is multiplied by the unit, and the search goes on at that child.

use std::hash::BuildHasher;
use std::ops::Range;
use std::sync::{Arc, Mutex};

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::children::layer_from;
use super::cut::{Conditions, Cut, Step, change_coordinates};
use super::dual::Products;
use super::list::List;
use super::merge::Layer;
use super::vertex::{Tree, Vertex};
use crate::arith::Matrix;
use crate::arith::chain::ChainRing;
use crate::arith::finite::{Echelon, is_zero, kernel, product};
use crate::completion::Module;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::sync::lock;

/// Up to so many children in one layer are tried one by one. Of more, only those with the right key are.
const SMALL_FAMILY: usize = 6;

/// The large families that a look-up has met, by their first child. Each has the hash of a key for each child, sorted.
#[derive(Default)]
pub(super) struct Families(Mutex<FxHashMap<u32, Arc<[(u64, u32)]>>>);

fn missing() -> Error {
    Error::Internal("an ideal is in no weak class".into())
}

impl<R: ChainRing> List<R> {
    /// The number of the class of an ideal I with I·O = O, in a frame with one digit less than the tree has.
    pub(in crate::local) fn find(&self, ideal: &Module<R>, job: &Job) -> Result<usize> {
        let tree = &self.tree;
        let mut I = ideal.matrix().clone();
        for i in 0..tree.n {
            if is_zero(&I[(i, i)]) {
                I[(i, i)] = tree.ring.prime_power(tree.ring.precision() - 1);
            }
        }
        let mut vertex = 0;
        // The rows of `I` are a basis of it, on that of J, and `length` is that of J/I.
        let mut J = tree.top.clone();
        let mut length = ideal.colength() as usize;
        let (mut next, mut products) = (Vertex::default(), Products::default());
        while length > 0 {
            tree.ring.pace(tree.n, job)?;
            let (columns, forms) = first_forms(tree, &J, &I).ok_or_else(missing)?;
            let layer = Layer::new(tree, &J, columns.clone());
            let family = self.family(vertex, &J, J.positions[J.dual.columns[columns.start]]);
            let is_related = |child: u32| {
                let cut = Cut::of_steps(&tree.k, self.steps(child), tree.n);
                let target = layer.restricted(&cut.forms);
                if target == forms {
                    return Some((child, cut, None));
                }
                let transporter = (target.height() == forms.height()).then(|| layer.transporter(&forms, &target))?;
                Some((child, cut, Some(unit_among(tree, &J, &transporter)?)))
            };
            let found = match family.len() <= SMALL_FAMILY {
                true => family.iter().copied().find_map(is_related),
                false => self.with_key_of(&forms, family, &layer, job)?.into_iter().find_map(is_related),
            };
            let (child, mut cut, unit) = found.ok_or_else(missing)?;
            vertex = child;
            length -= cut.pivots.len();
            if length == 0 {
                break;
            }

            if let Some(unit) = unit {
                I = product(&tree.ring, &I, &operator(tree, &J, &unit));
            }
            change_coordinates(&tree.ring, I.entries_mut(), tree.n, self.steps(child));
            cut.conditions = layer.conditions(&layer.restricted(&cut.forms));
            if !tree.descend(&J, (&cut, self.steps(child)), &mut next, &mut products) {
                return Err(missing());
            }
            std::mem::swap(&mut J, &mut next);
        }
        Ok(self.number(vertex))
    }

    /// The children of a vertex that lack the layer at this position.
    fn family(&self, vertex: u32, J: &Vertex<R::Element>, position: usize) -> &[u32] {
        let position_of = |child: &u32| J.positions[self.steps(*child)[0].pivot as usize];
        let children = self.children(vertex);
        let start = children.partition_point(|child| position_of(child) < position);
        let end = children.partition_point(|child| position_of(child) <= position);
        &children[start..end]
    }

    /// The members of a family whose key has the hash of a key of the forms.
    fn with_key_of(&self, forms: &Matrix<R::Element>, family: &[u32], layer: &Layer<R>, job: &Job) -> Result<Vec<u32>> {
        let known = lock(&self.families.0).get(&family[0]).cloned();
        let hashes = match known {
            Some(hashes) => hashes,
            None => {
                job.reserve((family.len() * size_of::<(u64, u32)>()) as u64)?;
                let mut hashes = Vec::with_capacity(family.len());
                for &child in family {
                    job.check()?;
                    let cut = Cut::of_steps(&self.tree.k, self.steps(child), self.tree.n);
                    hashes.push((FxBuildHasher.hash_one(layer.key(&layer.restricted(&cut.forms))), child));
                }
                hashes.sort_unstable();
                lock(&self.families.0).entry(family[0]).or_insert(hashes.into()).clone()
            }
        };
        let mut members = Vec::new();
        for key in [layer.key(forms)].into_iter().chain(layer.other_keys(forms)) {
            let hash = FxBuildHasher.hash_one(key);
            let from_there = &hashes[hashes.partition_point(|entry| entry.0 < hash)..];
            members.extend(from_there.iter().take_while(|entry| entry.0 == hash).map(|entry| entry.1));
        }
        Ok(members)
    }
}

impl<E: Clone + Default + Eq> Cut<E> {
    /// The cut that has these steps on a basis of n elements, without its conditions.
    fn of_steps<R: ChainRing<Element = E>>(k: &R, steps: &[Step<E>], n: usize) -> Self {
        let mut cut = Self { pivots: Vec::new(), forms: Vec::new(), conditions: Conditions::default() };
        for steps in steps.split_inclusive(Step::is_scaling) {
            let start = cut.forms.len();
            cut.pivots.push(steps[0].pivot as usize);
            cut.forms.resize(start + n, E::default());
            for step in steps {
                cut.forms[start + step.row as usize] = if step.is_scaling() { k.one() } else { k.neg(&step.factor) };
            }
        }
        cut
    }
}

/// The columns of the first layer of J/PJ that a smaller ideal I lacks, and the forms up to there that vanish on I.
fn first_forms<R: ChainRing>(
    tree: &Tree<R>,
    J: &Vertex<R::Element>,
    I: &Matrix<R::Element>,
) -> Option<(Range<usize>, Matrix<R::Element>)> {
    let Tree { ring, k, n, .. } = tree;
    let value = |form: usize, member: usize| k.reduce(&ring.dot(I.row(member), J.dual.form(form, *n)));
    // Each of these ends at a column of its own, and those ascend.
    let vanishing = kernel(k, &Matrix::from_fn(J.dual.columns.len(), *n, value));
    let last_column = |form: &[R::Element]| form.iter().rposition(|entry| !is_zero(entry));
    let position = J.positions[J.dual.columns[last_column(vanishing.rows().next()?)?]];
    let layer = layer_from(J, J.dual.columns.partition_point(|&column| J.positions[column] < position));
    let in_layer = vanishing.rows().take_while(|form| last_column(form) < Some(layer.end));
    let forms = Matrix::from_rows(layer.end, in_layer.map(|form| &form[..layer.end]));
    Some((layer, forms))
}

/// A unit in the span of some elements of E, if that span is u·B for a unit u and a subring B. Elements are given by
/// their coefficients on the multipliers, and last on 1.
///
/// Modulo the radical of O, B is a product of fields on disjoint sets of places. So each row of the echelon form of
/// the residues lies in one of those sets, and their sum is a unit at every place.
fn unit_among<R: ChainRing>(
    tree: &Tree<R>,
    J: &Vertex<R::Element>,
    elements: &Matrix<R::Element>,
) -> Option<Vec<R::Element>> {
    let k = &tree.k;
    let width = elements.width();
    // A row has the coefficients and then the coordinates, of which only those of the residues are filled in.
    let mut basis = Matrix::zero(width, width + tree.n);
    (0..width).for_each(|i| basis[(i, i)] = k.one());
    for place in &tree.places {
        basis[(width - 1, width + place.start)] = k.one();
        for (column, &coordinate) in tree.cokernel.coordinates.iter().enumerate() {
            if place.residue().contains(&coordinate) {
                let residue = |i: usize| k.reduce(J.multipliers.entry(i, column, &tree.cokernel));
                (0..width - 1).for_each(|i| basis[(i, width + coordinate)] = residue(i));
            }
        }
    }
    let echelon = Echelon::spanned_by(k, product(k, elements, &basis));
    let mut sum = vec![R::Element::default(); width + tree.n];
    for (row, _) in echelon.basis().rows().zip(echelon.pivots()).filter(|(_, pivot)| **pivot >= width) {
        k.add_multiple(&mut sum, &k.one(), row);
    }
    let residues = sum.split_off(width);
    tree.places.iter().all(|place| !residues[place.residue()].iter().all(is_zero)).then_some(sum)
}

/// The matrix on the basis of J of the element of E with these coefficients.
fn operator<R: ChainRing>(tree: &Tree<R>, J: &Vertex<R::Element>, coefficients: &[R::Element]) -> Matrix<R::Element> {
    let (of_one, of_multipliers) = coefficients.split_last().expect("1 has a coefficient");
    let mut operator = Matrix::zero(tree.n, tree.n);
    tree.ring.combine(operator.entries_mut(), of_multipliers, &J.operators);
    (0..tree.n).for_each(|i| operator[(i, i)] = tree.ring.add(&operator[(i, i)], of_one));
    operator
}
