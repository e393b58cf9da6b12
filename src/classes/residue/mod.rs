//! The finite group (O/f)^× / (S/f)^×, for an order S with conductor f.
//!
//! It is a product over [`Block`]s, the completions of O at the singular primes of an order R inside S.
//! In each block it is the product of its Sylow subgroups: the wild one at the residue characteristic p
//! comes from 1 + J, for the radical J, and the tame ones come from the residue fields.
//!
//! Elements that are not units at a block have a residue all the same. With a uniformiser fixed at each
//! prime P, the unit part φ: K_P^× → O_P^× is a homomorphism, so a factored element is reduced factor by
//! factor, and no ideal has to be moved away from the conductor.
//!
//! Elements are coordinates on the basis of O, and lattices are the rows of such coordinates.

mod block;
mod quotient;
mod subgroup;
mod tame;
mod wild;

use std::sync::Arc;

use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;
use crate::pari::Product;
pub(super) use block::blocks;

/// The completion of O at one singular prime of an order R.
pub(super) trait Block: Send + Sync {
    /// Whether an overorder of R is maximal here.
    fn is_maximal(&self, order: &Matrix<Scalar>) -> bool;

    /// O^×/S^× at this block, for an overorder S of R.
    fn quotient(self: Arc<Self>, order: &Matrix<Scalar>, job: &Job) -> Result<Box<dyn Quotient>>;
}

/// O^×/S^× at one block. A logarithm lists the exponents of the generators, part after part.
pub(super) trait Quotient: Send + Sync {
    /// The Sylow subgroups that are not trivial.
    fn parts(&self) -> Vec<&Sylow>;

    /// The logarithm of the unit part of an element. A part whose prime does not divide `wanted` gets zeros.
    fn log(&self, element: &Product, wanted: &Scalar, job: &Job) -> Result<Vec<Scalar>>;

    /// Whether the unit part of an element lies in S. This takes no logarithm.
    fn contains(&self, element: &Product, job: &Job) -> Result<bool>;

    /// The basis element that generates an integral invertible ideal of S here. S must be local here.
    fn local_generator(&self, ideal: &Matrix<Scalar>) -> Vec<Scalar>;

    /// An x in the integral O-ideal A that generates it here, such that the unit part of x·`cofactor` has
    /// this logarithm. At the other primes above p it lies in p^e·A, for the precision e of the block.
    fn exp(&self, log: &[Scalar], cofactor: &Product, ideal: &Matrix<Scalar>, job: &Job) -> Result<Vec<Scalar>>;
}

/// A Sylow subgroup of a [`Quotient`], with a presentation of the whole of it or, when only counting,
/// of the subgroup that the global units generate.
pub(super) struct Sylow {
    prime: Scalar,
    /// The size of the whole.
    size: Scalar,
    /// Relation i has i + 1 entries.
    relations: Vec<Vec<Scalar>>,
    /// The logarithm of each generator of O^×, without the zeros at its end.
    units: Vec<Vec<Scalar>>,
}

/// The size of the product of the parts.
pub(super) fn size(parts: &[&Sylow]) -> Scalar {
    parts.iter().fold(1.into(), |product, part| &product * &part.size)
}

/// The length of a logarithm.
pub(super) fn rank(parts: &[&Sylow]) -> usize {
    parts.iter().map(|part| part.relations.len()).sum()
}

/// The graph of the map from O^× to the product of the parts: the lattice of the pairs (k, l) for which l
/// is a logarithm of the unit with exponents k. Its first `units` rows span the kernel of the map, and
/// the others present the cokernel.
pub(super) fn graph(units: usize, parts: &[&Sylow]) -> Matrix<Scalar> {
    let width = units + rank(parts);
    let mut rows = Matrix::diagonal(width, &1.into());
    let mut start = units;
    for part in parts {
        for (i, entries) in (0..).zip(&part.units).chain((start..).zip(&part.relations)) {
            rows.row_mut(i)[start..][..entries.len()].clone_from_slice(entries);
        }
        start += part.relations.len();
    }
    Hermite::modular(rows, &parts.iter().fold(1.into(), |multiple: Scalar, part| multiple.lcm(&part.size)))
}
