//! O^×/S^× at one block, put together from its wild and tame parts.

use std::sync::Arc;

use super::block::LocalRing;
use super::tame::{Tame, tame_parts};
use super::wild::{Wild, wild_part};
use super::{Block, Quotient, Sylow};
use crate::arith::chain::ChainRing;
use crate::arith::{Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;
use crate::pari::Product;

struct Parts<R: ChainRing> {
    block: Arc<LocalRing<R>>,
    wild: Wild<R>,
    tame: Arc<Vec<Tame<R>>>,
}

impl<R: ChainRing> Block for LocalRing<R> {
    fn is_maximal(&self, order: &Matrix<Scalar>) -> bool {
        self.reduction.is_maximal(&self.reduced(order), &self.members)
    }

    fn quotient(self: Arc<Self>, order: &Matrix<Scalar>, job: &Job) -> Result<Box<dyn Quotient>> {
        Ok(Box::new(Parts { wild: wild_part(&self, order, job)?, tame: tame_parts(&self, order, job)?, block: self }))
    }
}

impl<R: ChainRing> Quotient for Parts<R> {
    fn parts(&self) -> Vec<&Sylow> {
        let wild = Some(&self.wild.sylow).filter(|part| !part.size.is_one());
        wild.into_iter().chain(self.tame.iter().map(|part| &part.sylow)).collect()
    }

    fn log(&self, element: &Product, wanted: &Scalar, job: &Job) -> Result<Vec<Scalar>> {
        let unit = self.block.unit_part(element, job)?;
        let mut log = self.wild.log(&self.block, &unit, wanted, job)?;
        for part in self.tame.iter() {
            log.extend(part.log(&self.block, &unit, wanted, job)?);
        }
        Ok(log)
    }

    fn contains(&self, element: &Product, job: &Job) -> Result<bool> {
        Ok(self.wild.layers.contains(self.block.ring(), self.block.unit_part(element, job)?))
    }

    fn local_generator(&self, ideal: &Matrix<Scalar>) -> Vec<Scalar> {
        // The elements that do not generate I lie in Q·I, and so have too large a valuation at every prime.
        ideal.row(self.block.strip(&self.block.primes[0], ideal).0).to_vec()
    }

    fn exp(&self, log: &[Scalar], cofactor: &Product, ideal: &Matrix<Scalar>, job: &Job) -> Result<Vec<Scalar>> {
        let (block, mut exponents) = (&self.block, log.iter());
        let mut powers = self.wild.powers(&mut exponents);
        self.tame.iter().for_each(|part| powers.extend(part.powers(&mut exponents)));
        powers.push((block.invert(&block.unit_part(cofactor, job)?), 1u8.into()));
        Ok(block.generator(ideal, &block.product_of_powers(&powers)?))
    }
}
