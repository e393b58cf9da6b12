//! A list of good subspaces in which the orbit of a given one is found without comparing it with all.
//!
//! Each a in A induces a map Φ(a): W → M/W. As A is commutative, a unit u carries these maps to those
//! of u·W. So the rank of a block matrix of such maps depends on the orbit alone, and so does the ratio
//! of two determinants of one shape. A decision tree on these invariants leaves a few candidates, and an
//! exact test decides. The invariants affect the time only.

use num_integer::Integer;
use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::action::Action;
use crate::arith::finite::{Echelon, Ring, is_zero, kernel, product, random_vector, rank_and_determinant};
use crate::arith::{Matrix, Stream};
use crate::error::Result;
use crate::job::Job;

/// A leaf tries to split when it holds this many subspaces, or twice, four times, ... as many.
const CROWDED: usize = 2;

/// The number of invariants that it then tries.
const ATTEMPTS: usize = 4;

/// The most rows of a square block matrix. An elimination cannot be cancelled, so it must be short.
const MAX_SQUARE: usize = 256;

type Value<E> = ([usize; 2], E);

pub(in crate::local) struct Sieve<E> {
    subspaces: Vec<Echelon<E>>,
    /// The root of the tree for each dimension.
    roots: FxHashMap<usize, usize>,
    branches: Vec<Branch<E>>,
    stream: Stream,
}

enum Branch<E> {
    Leaf(SmallVec<[usize; 2]>),
    Fork(Invariant<E>, FxHashMap<Value<E>, usize>),
}

/// Two block matrices of one shape. A row holds the coordinates of the element of A for one block.
struct Invariant<E> {
    blocks_across: usize,
    elements: [Matrix<E>; 2],
}

impl<E> Default for Sieve<E> {
    fn default() -> Self {
        Self { subspaces: Vec::new(), roots: FxHashMap::default(), branches: Vec::new(), stream: Stream::default() }
    }
}

impl<E: Clone + Default + Eq + std::hash::Hash> Sieve<E> {
    /// The position of the subspace in the list that is in the orbit of this one.
    pub(in crate::local) fn find<K: Ring<Element = E>>(
        &self,
        action: &Action<K>,
        subspace: &Echelon<E>,
        job: &Job,
    ) -> Result<Option<usize>> {
        self.find_with(action, subspace, &action.transport(subspace, subspace, job)?, job)
    }

    fn find_with<K: Ring<Element = E>>(
        &self,
        action: &Action<K>,
        subspace: &Echelon<E>,
        maps: &Matrix<E>,
        job: &Job,
    ) -> Result<Option<usize>> {
        for &member in self.candidates(&action.k, subspace.dimension(), maps) {
            if action.are_equivalent(subspace, &self.subspaces[member], job)? {
                return Ok(Some(member));
            }
        }
        Ok(None)
    }

    /// The members whose invariants are those of the subspace with these maps.
    fn candidates<K: Ring<Element = E>>(&self, k: &K, dimension: usize, maps: &Matrix<E>) -> &[usize] {
        let mut at = self.roots.get(&dimension);
        while let Some(&branch) = at {
            match &self.branches[branch] {
                Branch::Fork(invariant, next) => at = next.get(&invariant.value(k, maps, dimension)),
                Branch::Leaf(members) => return members,
            }
        }
        &[]
    }

    /// Adds a subspace if it is good and its orbit is new. Says whether so.
    pub(super) fn offer<K: Ring<Element = E>>(
        &mut self,
        action: &Action<K>,
        subspace: Echelon<E>,
        job: &Job,
    ) -> Result<bool> {
        let maps = action.transport(&subspace, &subspace, job)?;
        // Most offers are in a known orbit, so that test comes first.
        let is_new = self.find_with(action, &subspace, &maps, job)?.is_none()
            && kernel(&action.k, &maps).height() == 1
            && action.generates(subspace.basis(), job)?;
        if is_new {
            self.push_with(action, subspace, &maps, job)?;
        }
        Ok(is_new)
    }

    /// Adds a good subspace of a new orbit.
    pub(in crate::local) fn push<K: Ring<Element = E>>(
        &mut self,
        action: &Action<K>,
        subspace: Echelon<E>,
        job: &Job,
    ) -> Result<()> {
        let maps = action.transport(&subspace, &subspace, job)?;
        self.push_with(action, subspace, &maps, job)
    }

    fn push_with<K: Ring<Element = E>>(
        &mut self,
        action: &Action<K>,
        subspace: Echelon<E>,
        maps: &Matrix<E>,
        job: &Job,
    ) -> Result<()> {
        // Each subspace, and its share of the tree.
        let bytes = 512 + (action.dimension().pow(2) + 4 * action.operators.len()) * size_of::<E>();
        job.admit((self.subspaces.len() * bytes) as u64)?;
        let dimension = subspace.dimension();
        let new = self.branches.len();
        let mut at = *self.roots.entry(dimension).or_insert(new);
        while let Some(Branch::Fork(invariant, next)) = self.branches.get_mut(at) {
            at = *next.entry(invariant.value(&action.k, maps, dimension)).or_insert(new);
        }
        if at == new {
            self.branches.push(Branch::Leaf(SmallVec::new()));
        }
        let Branch::Leaf(members) = &mut self.branches[at] else { unreachable!("the descent ends at a leaf") };
        members.push(self.subspaces.len());
        self.subspaces.push(subspace);
        if members.len() >= CROWDED && members.len().is_power_of_two() {
            let members = members.clone();
            self.split(action, at, &members, job)?;
        }
        Ok(())
    }

    fn split<K: Ring<Element = E>>(
        &mut self,
        action: &Action<K>,
        at: usize,
        members: &[usize],
        job: &Job,
    ) -> Result<()> {
        let k = &action.k;
        let dimension = self.subspaces[members[0]].dimension();
        let maps_of = |&i: &usize| action.transport(&self.subspaces[i], &self.subspaces[i], job);
        let maps: Vec<Matrix<E>> = members.iter().map(maps_of).collect::<Result<_>>()?;
        for attempt in 0..ATTEMPTS {
            let invariant = Invariant::draw(action, dimension, attempt % 2 == 1, &mut self.stream);
            let value = |maps: &Matrix<E>| job.check().map(|()| invariant.value(k, maps, dimension));
            let values: Vec<Value<E>> = maps.iter().map(value).collect::<Result<_>>()?;
            if values.iter().any(|value| *value != values[0]) {
                let mut next = FxHashMap::default();
                for (value, &member) in values.into_iter().zip(members) {
                    let leaf = *next.entry(value).or_insert(self.branches.len());
                    match self.branches.get_mut(leaf) {
                        Some(Branch::Leaf(members)) => members.push(member),
                        _ => self.branches.push(Branch::Leaf(smallvec![member])),
                    }
                }
                self.branches[at] = Branch::Fork(invariant, next);
                break;
            }
        }
        Ok(())
    }
}

impl<E: Clone + Default + Eq> Invariant<E> {
    /// Single blocks are cheap and tell much over small fields; square matrices do over large ones.
    fn draw<K: Ring<Element = E>>(action: &Action<K>, dimension: usize, square: bool, stream: &mut Stream) -> Self {
        let rank = action.operators.len();
        let codimension = action.dimension() - dimension;
        let common = dimension.gcd(&codimension);
        let square = square && dimension.lcm(&codimension) <= MAX_SQUARE;
        let (down, across) = if square { (codimension / common, dimension / common) } else { (1, 1) };
        let elements = [(); 2]
            .map(|()| Matrix::from_rows(rank, random_vector(&action.k, down * across * rank, stream).chunks(rank)));
        Self { blocks_across: across, elements }
    }

    /// The value at the subspace of this dimension that has these maps.
    fn value<K: Ring<Element = E>>(&self, k: &K, maps: &Matrix<E>, dimension: usize) -> Value<E> {
        let across = self.blocks_across;
        let codimension = maps.width() / dimension;
        let [(first, divisor), (second, dividend)] = self.elements.each_ref().map(|elements| {
            let blocks = product(k, elements, maps);
            let mut matrix = Matrix::zero(blocks.height() / across * dimension, across * codimension);
            for (at, block) in blocks.rows().enumerate() {
                for (i, row) in block.chunks(codimension).enumerate() {
                    matrix.row_mut(at / across * dimension + i)[at % across * codimension..][..codimension]
                        .clone_from_slice(row);
                }
            }
            rank_and_determinant(k, matrix)
        });
        ([first, second], if is_zero(&divisor) { divisor } else { k.mul(&dividend, &k.inverse(&divisor)) })
    }
}
