//! What the engine answers, whatever its chain ring.

use num_bigint::BigUint;

use super::ids::{Class, NodeId, Parts};
use super::multiples::Multiples;
use crate::arith::{Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;

/// The orders just above a node.
pub(crate) struct Expansion {
    /// The exponent of p in the index of the node in its maximal order.
    pub(super) colength: u32,
    pub(super) cohen_macaulay_type: usize,
    pub(crate) minimal_overorders: Vec<Parts>,
}

/// The engine at one prime. A `root` is one of [`Local::roots`].
pub(crate) trait Local: Send + Sync {
    /// The local factors of R at its singular primes above p.
    fn roots(&self) -> &[NodeId];

    /// Whether the element of R with these coordinates in O is a unit in the root.
    fn is_unit_at(&self, root: NodeId, element: &[Scalar]) -> bool;

    fn expand(&self, node: NodeId, job: &Job) -> Result<Expansion>;

    /// Whether the nodes above a root have at most so many minimal overorders together. No more are looked at.
    fn has_few_overorders(&self, root: NodeId, most: u64, job: &Job) -> Result<bool>;

    /// The size of Wbar of the node.
    fn count_classes(&self, node: NodeId, job: &Job) -> Result<BigUint>;

    /// The size of Wbar of the node, whose classes the other calls can name from then on.
    fn list_classes(&self, node: NodeId, job: &Job) -> Result<usize>;

    /// The Hermite form, on the basis of O, of the lattice that is the representative of the class on
    /// some roots, R on the others, and O away from p.
    fn lattice(&self, class: &[(NodeId, usize)]) -> Matrix<Scalar>;

    fn multiplicator_ring(&self, root: NodeId, ideal: &Multiples, job: &Job) -> Result<Parts>;

    /// The class of an ideal. Those of its multiplicator ring must be listed, as for the next two.
    fn class_of(&self, root: NodeId, ideal: &Multiples, job: &Job) -> Result<Class>;

    fn product(&self, root: NodeId, a: &Class, b: &Class, job: &Job) -> Result<Class>;

    fn dual(&self, root: NodeId, class: &Class, job: &Job) -> Result<Class>;
}
