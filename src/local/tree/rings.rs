//! The multiplicator ring E of a vertex, and its number among the overorders.
//!
//! R lies in E and acts on J/PJ by scalars, so only E/R matters. Let both have triangular bases in the frame. Where
//! the two have the same diagonal entry, the row of R serves for E too. The other rows of E are the *multipliers*.

use std::hash::{Hash, Hasher};

use rustc_hash::{FxHashMap, FxHasher};

use super::cut::Conditions;
use super::vertex::Tree;
use crate::arith::Matrix;
use crate::arith::chain::ChainRing;
use crate::arith::finite::is_zero;
use crate::completion::Module;
use crate::error::Result;
use crate::job::Job;

/// O/R, by generators and relations.
pub(super) struct Cokernel<E> {
    /// The coordinates of the frame at which the diagonal entry of R is not 1. They are called *columns* here.
    pub(super) coordinates: Vec<usize>,
    /// The exponent of p in that entry.
    valuations: Vec<u32>,
    /// The rows of R that end at the columns. They vanish at the other coordinates.
    relations: Matrix<E>,
}

impl<E: Clone + Default + Eq> Cokernel<E> {
    pub(super) fn new<R: ChainRing<Element = E>>(ring: &R, order: &Module<R>) -> Self {
        let rows = order.matrix();
        let coordinates: Vec<usize> = (0..order.rank()).filter(|&i| rows[(i, i)] != ring.one()).collect();
        let valuations = coordinates.iter().map(|&i| ring.valuation(&rows[(i, i)])).collect();
        let relations = order.summand(&coordinates).matrix().clone();
        Self { coordinates, valuations, relations }
    }

    fn width(&self) -> usize {
        self.coordinates.len()
    }
}

/// A multiplier ends at this column, in this power of p.
#[derive(Clone, Copy, Hash)]
struct Lead {
    column: usize,
    valuation: u32,
}

/// The multipliers as elements of the frame, by falling column.
#[derive(Clone, Default)]
pub(super) struct Multipliers<E> {
    leads: Vec<Lead>,
    /// The entries of each at the columns.
    entries: Vec<E>,
}

impl<E: Clone + Default + Eq + Hash> Multipliers<E> {
    /// Those of an overorder, from its Howell form, which has these rows. They are reduced.
    pub(super) fn of_order<R: ChainRing<Element = E>>(ring: &R, cokernel: &Cokernel<E>, rows: &Matrix<E>) -> Self {
        let mut multipliers = Self::default();
        for (column, &i) in cokernel.coordinates.iter().enumerate().rev() {
            let valuation = ring.valuation(&rows[(i, i)]);
            if valuation < cokernel.valuations[column] {
                multipliers.leads.push(Lead { column, valuation });
                multipliers.entries.extend(cokernel.coordinates.iter().map(|&j| rows[(i, j)].clone()));
            }
        }
        multipliers
    }

    pub(super) fn len(&self) -> usize {
        self.leads.len()
    }

    /// The entry of a multiplier at a column.
    pub(super) fn entry(&self, multiplier: usize, column: usize, cokernel: &Cokernel<E>) -> &E {
        &self.entries[multiplier * cokernel.width() + column]
    }

    /// Becomes the multipliers of a parent that satisfy the conditions. `dropped` is told of each that gives way to a
    /// row of R, the last one first.
    pub(super) fn restrict<R: ChainRing<Element = E>>(
        &mut self,
        tree: &Tree<R>,
        parent: &Self,
        conditions: &Conditions<E>,
        mut dropped: impl FnMut(usize),
    ) {
        let width = tree.cokernel.width();
        self.leads.clone_from(&parent.leads);
        self.entries.clone_from(&parent.entries);
        conditions.impose(&tree.ring, &tree.k, &mut self.entries, width);
        conditions.pivots().iter().for_each(|&pivot| self.leads[pivot].valuation += 1);
        for i in (0..self.leads.len()).rev() {
            if self.leads[i].valuation == tree.cokernel.valuations[self.leads[i].column] {
                self.leads.remove(i);
                self.entries.drain(i * width..(i + 1) * width);
                dropped(i);
            }
        }
    }

    /// Makes them rows of the Howell form of E.
    fn reduce<R: ChainRing<Element = E>>(&mut self, ring: &R, cokernel: &Cokernel<E>) {
        let width = cokernel.width();
        for (i, lead) in self.leads.iter().enumerate() {
            let (multiplier, later) = self.entries[i * width..].split_at_mut(width);
            let mut later = self.leads[i + 1..].iter().zip(later.chunks_exact(width)).peekable();
            for column in (0..lead.column).rev() {
                let (valuation, row) = match later.next_if(|(lead, _)| lead.column == column) {
                    Some((lead, row)) => (lead.valuation, row),
                    None => (cokernel.valuations[column], cokernel.relations.row(column)),
                };
                if is_zero(&multiplier[column]) {
                    continue;
                }
                let quotient = ring.div_rem_power(&multiplier[column], valuation).0;
                if !is_zero(&quotient) {
                    ring.add_multiple(&mut multiplier[..=column], &ring.neg(&quotient), row);
                }
            }
        }
    }

    /// A hash of reduced multipliers. Ending the hash after each entry keeps it from being linear in them.
    fn fingerprint(&self, width: usize, seed: u64) -> u64 {
        let rows = self.leads.iter().zip(self.entries.chunks_exact(width));
        rows.fold(0, |hash, (lead, row)| row[..lead.column].iter().fold(mix(hash ^ seed, lead), mix))
    }
}

#[inline]
fn mix(hash: u64, value: &impl Hash) -> u64 {
    let mut hasher = FxHasher::default();
    hasher.write_u64(hash);
    value.hash(&mut hasher);
    hasher.finish()
}

/// The numbers of all overorders, by their fingerprints. No two of those are equal, and each multiplicator ring is
/// an overorder. So its fingerprint identifies it with certainty.
pub(in crate::local) struct Rings {
    seed: u64,
    numbers: FxHashMap<u64, u32>,
}

impl Rings {
    /// `lattice` gives each overorder, in a frame of any precision that holds R.
    pub(in crate::local) fn new<R: ChainRing, S: Sync>(
        tree: &Tree<R>,
        all: &[S],
        lattice: impl Fn(&S) -> Module<R> + Sync,
        job: &Job,
    ) -> Result<Self> {
        job.reserve(all.len() as u64 * 48)?;
        let mut seed = 0;
        loop {
            let fingerprints = job.map(all, |overorder| {
                let multipliers = Multipliers::of_order(&tree.ring, &tree.cokernel, lattice(overorder).matrix());
                Ok(multipliers.fingerprint(tree.cokernel.width(), seed))
            })?;
            let numbers: FxHashMap<u64, u32> = fingerprints.into_iter().zip(0..).collect();
            if numbers.len() == all.len() {
                return Ok(Self { seed, numbers });
            }
            seed = mix(seed, &1u8);
        }
    }

    pub(super) fn len(&self) -> usize {
        self.numbers.len()
    }

    /// The number of the ring with these multipliers, which are used up as scratch space.
    pub(super) fn number<R: ChainRing>(&self, tree: &Tree<R>, multipliers: &mut Multipliers<R::Element>) -> u32 {
        multipliers.reduce(&tree.ring, &tree.cokernel);
        self.numbers[&multipliers.fingerprint(tree.cokernel.width(), self.seed)]
    }
}
