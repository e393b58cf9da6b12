//! O^×/S^× at one block, put together from its wild and tame parts.

use std::sync::Arc;

use super::ring::BlockRing;
use crate::arith::chain::ChainRing;
use crate::arith::{Matrix, Product, Scalar};
use crate::completion::invert_unit;
use crate::error::Result;
use crate::job::Job;
use crate::order::residue_units::{Sylow, Tame, Wild};

/// O^×/S^× at one block. A logarithm lists the exponents of the generators, part after part.
pub(in crate::classes) trait UnitQuotient: Send + Sync {
    /// The Sylow subgroups that are not trivial.
    fn parts(&self) -> Vec<&Sylow>;

    /// Whether all parts have true logarithms. The others come last, and give each element the logarithm 0.
    fn has_logarithms(&self) -> bool;

    /// The logarithm of the unit part of an element. A part whose prime does not divide `wanted` gets zeros.
    fn log(&self, element: &Product, wanted: &Scalar, job: &Job) -> Result<Vec<Scalar>>;

    /// Whether the unit part of an element lies in S. This takes no logarithm.
    fn contains(&self, element: &Product, job: &Job) -> Result<bool>;

    /// The basis element that generates an integral invertible ideal of S here. S must be local here.
    fn local_generator(&self, ideal: &Matrix<Scalar>, job: &Job) -> Result<Vec<Scalar>>;

    /// An x in the integral O-ideal A that generates it here, such that the unit part of x·`cofactor` has
    /// this logarithm. At the other primes above p it lies in p^e·A, for the precision e of the block.
    fn exp(&self, log: &[Scalar], cofactor: &Product, ideal: &Matrix<Scalar>, job: &Job) -> Result<Vec<Scalar>>;
}

pub(super) struct Parts<R: ChainRing> {
    pub(super) block: Arc<BlockRing<R>>,
    pub(super) wild: Wild<R>,
    pub(super) tame: Arc<TameGroup<R>>,
}

/// The tame parts that are not trivial, each kind in the order of its primes.
pub(super) struct TameGroup<R: ChainRing> {
    pub(super) with_logarithms: Vec<Tame<R>>,
    pub(super) without_logarithms: Vec<Sylow>,
}

impl<R: ChainRing> UnitQuotient for Parts<R> {
    fn parts(&self) -> Vec<&Sylow> {
        let wild = Some(&self.wild.sylow).filter(|part| !part.size.is_one());
        wild.into_iter()
            .chain(self.tame.with_logarithms.iter().map(|part| &part.sylow))
            .chain(&self.tame.without_logarithms)
            .collect()
    }

    fn has_logarithms(&self) -> bool {
        self.tame.without_logarithms.is_empty()
    }

    fn log(&self, element: &Product, wanted: &Scalar, job: &Job) -> Result<Vec<Scalar>> {
        let unit = self.block.unit_part(element, job)?;
        let mut log = self.wild.log(&self.block.ring, &unit, wanted, job)?;
        for part in &self.tame.with_logarithms {
            log.extend(part.log(&self.block.ring, &unit, wanted, job)?);
        }
        log.resize(log.len() + self.tame.without_logarithms.len(), Scalar::ZERO);
        Ok(log)
    }

    fn contains(&self, element: &Product, job: &Job) -> Result<bool> {
        Ok(self.wild.layers.contains(self.block.ring.scalars(), self.block.unit_part(element, job)?))
    }

    fn local_generator(&self, ideal: &Matrix<Scalar>, job: &Job) -> Result<Vec<Scalar>> {
        // The elements that do not generate I lie in Q·I, and so have too large a valuation at every prime.
        let least = self.block.poles[0].least(ideal, job)?;
        Ok(ideal.row(least.position).to_vec())
    }

    fn exp(&self, log: &[Scalar], cofactor: &Product, ideal: &Matrix<Scalar>, job: &Job) -> Result<Vec<Scalar>> {
        let block = &self.block;
        let mut exponents = log.iter();
        let mut powers = self.wild.powers(&mut exponents);
        self.tame.with_logarithms.iter().for_each(|part| powers.extend(part.powers(&mut exponents)));
        powers.push((invert_unit(&block.ring.algebra, &block.unit_part(cofactor, job)?), 1u8.into()));
        block.generator(ideal, &block.ring.product_of_powers(&powers, job)?, job)
    }
}
