//! The weak classes summed by the global units of their rings, for a count of ideal classes that numbers nothing.

use std::sync::Arc;

use num_bigint::BigUint;

use super::Overorders;
use super::blocks::Blocks;
use crate::arith::{Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::local::{self, pieces_of_order};
use crate::order::{Normalization, Order};

/// The singular primes of an order R, before their overorders are listed.
pub(crate) struct Unlisted {
    order: Order,
    normalization: Arc<Normalization>,
    blocks: Blocks,
    /// The blocks whose trees sum their classes by units.
    pub(crate) walked: Vec<usize>,
}

/// Takes an order that is R away from one block. It gives the number of the group of the units of O that lie in it
/// there, and generators of that group if the number is new. The numbers start at 0.
type GroupOf<'a> = &'a mut dyn FnMut(&Order) -> Result<(usize, Option<Matrix<Scalar>>)>;

impl Unlisted {
    pub(crate) fn new(order: &Order, job: &Job) -> Result<Self> {
        let normalization = order.normalization(job)?;
        let blocks = Blocks::new(order, &normalization, job)?;
        let mut walked = Vec::new();
        for (block, (local, root)) in blocks.roots().enumerate() {
            walked.extend(local::weighs_by_tree(local, root, job)?.then_some(block));
        }
        Ok(Self { order: order.clone(), normalization, blocks, walked })
    }

    /// For each group of units, the sum of |Wbar(S)| times the index of the local units of S, over the overorders S
    /// at a walked block that have this group. The first order that `group_of` gets is maximal at the block. Its
    /// generators are on the basis `maximal` of O, and need be right only at the block, modulo the exponent of O/R.
    pub(crate) fn weights(
        &self,
        block: usize,
        maximal: &Lattice,
        group_of: GroupOf,
        job: &Job,
    ) -> Result<Vec<BigUint>> {
        let change = self.blocks.express_maximal(maximal, job)?;
        let mut of_parts = |parts: &[local::NodeId]| {
            let order = Order::trusted(self.blocks.glue(pieces_of_order(parts).map(|piece| (block, piece))));
            let (group, generators) = group_of(&order)?;
            Ok((group, generators.map(|rows| rows.product_in(&change, job)).transpose()?))
        };
        self.blocks.local(block).weigh_tree_by_units(self.blocks.list[block].root, &mut of_parts, job)
    }

    /// The overorders that equal R at the walked blocks.
    pub(crate) fn others(mut self, job: &Job) -> Result<Overorders> {
        if self.walked.is_empty() {
            return self.order.overorders_from(&self.normalization, || Ok(self.blocks), job);
        }
        self.walked.iter().rev().for_each(|&block| _ = self.blocks.list.remove(block));
        self.order.overorders_of_some(self.blocks, job)
    }
}
