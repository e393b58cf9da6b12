//! Varieties that form a coset in a weak class, and the numbers of their polarizations.

use std::cmp::Ordering;

use num_bigint::BigUint;

use crate::arith::{Scalar, add_multiple, subtract_vector};
use crate::classes::ClassAddress;

/// About the memory of a coset.
pub(super) const BYTES_PER_COSET: u64 = 512;

/// Varieties that form a coset in a weak class, and have equally many polarizations.
#[derive(Debug)]
pub(super) struct Coset {
    pub(super) base: ClassAddress,
    /// A lower triangular basis of the subgroup of Pic(S). It is empty for a single variety.
    pub(super) steps: Vec<Step>,
    pub(super) polarizations_each: BigUint,
}

/// A generator of the subgroup.
#[derive(Debug)]
pub(super) struct Step {
    pub(super) coordinates: Vec<Scalar>,
    /// The index of the span of the steps before it in the span of those up to it.
    pub(super) count: Scalar,
}

impl Coset {
    /// The number of polarized varieties.
    pub(super) fn size(&self) -> BigUint {
        let varieties: BigUint = self.steps.iter().map(|step| step.count.magnitude()).product();
        varieties * &self.polarizations_each
    }

    /// The variety at a position. The multiples of the steps are its digits, of which the first changes fastest.
    pub(super) fn variety_at(&self, position: BigUint) -> ClassAddress {
        let mut rest = Scalar::from(position);
        let mut variety = self.base.clone();
        for step in &self.steps {
            let multiple;
            (rest, multiple) = rest.div_rem(&step.count);
            add_multiple(&mut variety.coordinates, &multiple, &step.coordinates);
        }
        variety
    }

    /// The position of a variety that lies in the coset.
    pub(super) fn position_of(&self, variety: &ClassAddress) -> BigUint {
        let mut difference = variety.coordinates.clone();
        subtract_vector(&mut difference, &self.base.coordinates);
        let mut position = Scalar::ZERO;
        for (i, step) in self.steps.iter().enumerate().rev() {
            // No earlier step changes coordinate i.
            let multiple = difference[i].div_rem(&step.coordinates[i]).0.modulo(&step.count);
            add_multiple(&mut difference, &-&multiple, &step.coordinates);
            position = &(&position * &step.count) + &multiple;
        }
        position.magnitude()
    }

    /// How the coset stands to a variety with reduced coordinates, in the order of the list. A weak class has either one
    /// coset, or single varieties in the order of their numbers.
    pub(super) fn compare(&self, variety: &ClassAddress) -> Ordering {
        let by_weak_class = (&self.base.overorder, &self.base.weak).cmp(&(&variety.overorder, &variety.weak));
        match self.steps.is_empty() {
            true => {
                by_weak_class.then_with(|| self.base.coordinates.iter().rev().cmp(variety.coordinates.iter().rev()))
            }
            false => by_weak_class,
        }
    }
}
