//! The blocks of an order above one prime of the base ring.

use std::sync::Arc;

use super::quotient::{Parts, UnitQuotient};
use super::ring::{BlockRing, Source};
use super::tame::TameParts;
use super::wild::wild_part;
use crate::arith::chain::{ChainRing, OverChainRing, with_ring};
use crate::arith::{Matrix, Scalar};
use crate::completion::Reduction;
use crate::error::Result;
use crate::job::Job;

/// The completion of O at one singular prime of an order R.
pub(in crate::classes) trait UnitBlock: Send + Sync {
    /// Whether an overorder of R is maximal here.
    fn is_maximal(&self, order: &Matrix<Scalar>) -> bool;

    /// O^×/S^× at this block, for an overorder S of R.
    fn quotient(&self, order: &Matrix<Scalar>, job: &Job) -> Result<Box<dyn UnitQuotient>>;
}

/// The blocks above p of an order R that holds p^precision·O at p.
pub(in crate::classes) fn blocks(
    source: &Source,
    order: &Matrix<Scalar>,
    precision: u32,
    job: &Job,
) -> Result<Vec<Arc<dyn UnitBlock>>> {
    with_ring(source.base, source.p, precision, FindBlocks { source, order, job })
}

struct FindBlocks<'a, 'j> {
    source: &'a Source<'a>,
    order: &'a Matrix<Scalar>,
    job: &'a Job<'j>,
}

impl OverChainRing for FindBlocks<'_, '_> {
    type Output = Result<Vec<Arc<dyn UnitBlock>>>;

    fn run<R: ChainRing>(self, ring: R) -> Self::Output {
        let whole = self.source.table.over(&ring);
        let field = ring.truncated(1);
        let order = self.order.map(|entry| field.project(entry));
        let reduction = Arc::new(Reduction::new(whole.map(field, |field, entry| field.reduce(entry)), self.job)?);
        let mut blocks: Vec<Arc<dyn UnitBlock>> = Vec::new();
        for prime in reduction.primes_below(&order, 0..reduction.idempotents.len()) {
            self.job.check()?;
            if !reduction.is_maximal(&order, &prime.above) {
                let ring = Arc::new(BlockRing::new(self.source, &whole, &reduction, prime.above, self.job)?);
                blocks.push(Arc::new(BlockOver { ring, tame: TameParts::new() }));
            }
        }
        Ok(blocks)
    }
}

/// A block over one type of chain ring.
struct BlockOver<R: ChainRing> {
    ring: Arc<BlockRing<R>>,
    tame: TameParts<R>,
}

impl<R: ChainRing> UnitBlock for BlockOver<R> {
    fn is_maximal(&self, order: &Matrix<Scalar>) -> bool {
        self.ring.reduction.is_maximal(&self.ring.reduced(order), &self.ring.members)
    }

    fn quotient(&self, order: &Matrix<Scalar>, job: &Job) -> Result<Box<dyn UnitQuotient>> {
        let wild = wild_part(&self.ring, order, job)?;
        let tame = self.tame.of(&self.ring, order, job)?;
        Ok(Box::new(Parts { block: self.ring.clone(), wild, tame }))
    }
}
