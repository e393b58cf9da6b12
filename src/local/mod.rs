//! The engine at one prime p of the base ring.
//!
//! Take e with p^e·O inside R at p. Every overorder of R, and a representative I of every weak class
//! (one with I·O = O), lies between p^e·O and O. So all work is done in the finite *frame* O/p^e·O.
//!
//! An overorder is a product of local orders, each on some of the places above p. Those are the
//! *nodes*: each is met once, however many overorders share it, and its classes are found once. The
//! layers above see nodes and classes only as numbers, through [`Local`], whatever the chain ring.

mod engine;
mod mass;
mod orbits;
mod poset;
mod residue;
mod subalgebras;
#[cfg(test)]
mod tests;
mod wbar;

use num_bigint::BigUint;
use smallvec::SmallVec;

use crate::arith::chain::{ChainRing, OverChainRing, with_ring};
use crate::arith::hermite::invert_triangular;
use crate::arith::{BaseRing, Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;
use crate::order::Normalization;
use engine::Engine;
pub(crate) use poset::{Overorder, Poset};

/// A local order in one engine. Nodes on disjoint places sort by their places.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct NodeId {
    first_place: u32,
    index: u32,
}

/// An order, as its local factors in ascending order.
pub(crate) type Parts = SmallVec<[NodeId; 3]>;

/// A weak class: for each local factor of its multiplicator ring, the number of a class that has this
/// factor as multiplicator ring. Number 0 is the factor itself.
pub(crate) type Class = SmallVec<[(NodeId, usize); 3]>;

/// The orders just above a node.
pub(crate) struct Expansion {
    /// The exponent of p in the index of the node in its maximal order.
    colength: u32,
    cohen_macaulay_type: usize,
    pub(crate) minimal_overorders: Vec<Parts>,
}

/// An ideal I, as the matrices of b·I on the basis of O, where b runs through a basis of (O : I).
pub(crate) struct Multiples(pub(crate) Vec<Matrix<Scalar>>);

/// What the engine answers. A `root` is one of [`Local::roots`].
pub(crate) trait Local: Send + Sync {
    /// The local factors of R at its singular primes above p.
    fn roots(&self) -> &[NodeId];

    /// Whether the element of R with these coordinates in O is a unit in the root.
    fn is_unit_at(&self, root: NodeId, element: &[Scalar]) -> bool;

    /// If the node is a Bass order, its number of overorders.
    fn bass_chain(&self, node: NodeId) -> Option<u32>;

    fn expand(&self, node: NodeId, job: &Job) -> Result<Expansion>;

    /// The size of Wbar of the node.
    fn count_classes(&self, node: NodeId, job: &Job) -> Result<BigUint>;

    /// The size of Wbar of the node, whose classes the other calls can name from then on.
    fn list_classes(&self, node: NodeId, job: &Job) -> Result<usize>;

    /// The Hermite form, on the basis of O, of the lattice that is the representative of the class on
    /// some roots, R on the others, and O away from p.
    fn lattice(&self, class: &[(NodeId, usize)]) -> Matrix<Scalar>;

    fn multiplicator_ring(&self, root: NodeId, ideal: &Multiples) -> Parts;

    fn class_of(&self, root: NodeId, ideal: &Multiples, job: &Job) -> Result<Class>;

    fn product(&self, root: NodeId, a: &Class, b: &Class, job: &Job) -> Result<Class>;

    fn dual(&self, root: NodeId, class: &Class, job: &Job) -> Result<Class>;
}

/// The exponent e of the frame at a prime of the index.
pub(crate) fn precision(normalization: &Normalization, prime: &Scalar) -> u32 {
    invert_triangular(normalization.embedding()).1.valuation(prime)
}

/// The engine at a prime of the index.
pub(crate) fn engine(
    base: &BaseRing,
    normalization: &Normalization,
    prime: &Scalar,
    job: &Job,
) -> Result<Box<dyn Local>> {
    with_ring(base, prime, precision(normalization, prime), Start { base, normalization, prime, job })
}

struct Start<'a> {
    base: &'a BaseRing,
    normalization: &'a Normalization,
    prime: &'a Scalar,
    job: &'a Job<'a>,
}

impl OverChainRing for Start<'_> {
    type Output = Result<Box<dyn Local>>;

    fn run<R: ChainRing>(self, ring: R) -> Self::Output {
        Ok(Box::new(Engine::new(&ring, self.base, self.prime, self.normalization, self.job)?))
    }
}
