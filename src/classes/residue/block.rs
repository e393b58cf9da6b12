//! The blocks of an order above one prime of the base ring.

use std::sync::{Arc, Mutex};

use rustc_hash::FxHashMap;

use super::cyclic::without_logarithms;
use super::quotient::{Parts, TameGroup, UnitQuotient};
use super::ring::{BlockRing, Source};
use crate::arith::chain::{ChainRing, OverChainRing, with_ring};
use crate::arith::{Matrix, Scalar};
use crate::completion::Reduction;
use crate::error::Result;
use crate::job::Job;
use crate::order::residue_units::{Subring, tame_parts, wild_part};
use crate::sync::lock;

/// The completion of O at one singular prime of an order R.
pub(in crate::classes) trait UnitBlock: Send + Sync {
    /// Whether an overorder of R is maximal here.
    fn is_maximal(&self, order: &Matrix<Scalar>) -> bool;

    /// O^×/S^× at this block, for an overorder S of R.
    fn quotient(&self, order: &Matrix<Scalar>, job: &Job) -> Result<Box<dyn UnitQuotient>>;

    /// A member of O that is here, modulo p^e, the unit of O with these exponents. They are not negative.
    fn unit(&self, exponents: &[Scalar], job: &Job) -> Result<Vec<Scalar>>;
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
                let block = Arc::new(BlockRing::new(self.source, &whole, &reduction, prime.above, self.job)?);
                blocks.push(Arc::new(BlockOver { block, tame: Mutex::default() }));
            }
        }
        Ok(blocks)
    }
}

/// A block over one type of chain ring.
struct BlockOver<R: ChainRing> {
    block: Arc<BlockRing<R>>,
    /// The tame parts of the overorders. They depend only on the image of an order in the residue fields.
    tame: Mutex<FxHashMap<Matrix<R::Element>, TameParts<R>>>,
}

type TameParts<R> = Arc<TameGroup<R>>;

impl<R: ChainRing> BlockOver<R> {
    fn tame_parts(&self, order: &Matrix<Scalar>, job: &Job) -> Result<TameParts<R>> {
        let BlockRing { ring, reduction, members, .. } = &*self.block;
        let modulo_p = self.block.reduced(order);
        let key = reduction.residues(&modulo_p, members).sorted();
        if let Some(parts) = lock(&self.tame).get(&key) {
            return Ok(parts.clone());
        }
        let primes = reduction.primes_below(&modulo_p, members.iter().copied());
        let subring = Subring {
            rows: Matrix::from_rows(ring.algebra.rank(), order.rows().map(|row| self.block.project(row))),
            degrees: primes.iter().map(|prime| prime.degree).collect(),
        };
        let mut cyclic = Vec::new();
        let needs_logarithms = |prime: &Scalar, size: Scalar| {
            let part = without_logarithms(&self.block, (order, &subring.degrees), (prime, size), job)?;
            let is_needed = part.is_none();
            cyclic.extend(part);
            Ok(is_needed)
        };
        let with_logarithms = tame_parts(ring, Some(&subring), needs_logarithms, job)?;
        let parts = Arc::new(TameGroup { with_logarithms, without_logarithms: cyclic });
        Ok(lock(&self.tame).entry(key).or_insert(parts).clone())
    }
}

impl<R: ChainRing> UnitBlock for BlockOver<R> {
    fn is_maximal(&self, order: &Matrix<Scalar>) -> bool {
        self.block.reduction.is_maximal(&self.block.reduced(order), &self.block.members)
    }

    fn quotient(&self, order: &Matrix<Scalar>, job: &Job) -> Result<Box<dyn UnitQuotient>> {
        let wild = wild_part(&self.block.ring, order.rows().map(|row| self.block.project(row)).collect(), job)?;
        let tame = self.tame_parts(order, job)?;
        Ok(Box::new(Parts { block: self.block.clone(), wild, tame }))
    }

    fn unit(&self, exponents: &[Scalar], job: &Job) -> Result<Vec<Scalar>> {
        Ok(self.block.lift(&self.block.ring.marked_product(exponents, job)?))
    }
}
