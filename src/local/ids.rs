//! The numbers by which orders and classes are known outside the frame.

use smallvec::SmallVec;

/// A local order in one store. Nodes on disjoint places sort by their places.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct NodeId {
    pub(super) first_place: u32,
    pub(super) index: u32,
}

/// An order, as its local factors in ascending order.
pub(crate) type Parts = SmallVec<[NodeId; 3]>;

/// A weak class: for each local factor of its multiplicator ring, the number of a class that has this
/// factor as multiplicator ring. Number 0 is the factor itself.
pub(crate) type Class = SmallVec<[(NodeId, usize); 3]>;

/// The representative of a class on the places of one node.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Piece {
    /// The class with this number in Wbar of the node.
    Wbar(NodeId, usize),
    /// The class with this number in the list that the tree of a root gives.
    Tree(NodeId, usize),
}

/// A representative on the places of several nodes.
pub(crate) type Pieces = SmallVec<[Piece; 3]>;

/// An order as its own representative.
pub(crate) fn pieces_of_order(order: &[NodeId]) -> impl Iterator<Item = Piece> {
    order.iter().map(|id| Piece::Wbar(*id, 0))
}

/// The class of an order itself.
pub(super) fn principal_class(order: &[NodeId]) -> Class {
    order.iter().map(|id| (*id, 0)).collect()
}

/// The order that has these factors in the place of its factor number `at`.
pub(super) fn replace_factor(order: &Parts, at: usize, factors: &Parts) -> Parts {
    let mut replaced = order.clone();
    replaced[at] = factors[0];
    replaced.extend_from_slice(&factors[1..]);
    replaced.sort_unstable();
    replaced
}
