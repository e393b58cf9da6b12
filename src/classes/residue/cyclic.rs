//! Sylow subgroups of large prime order ℓ that need no logarithm.
//!
//! Let the ℓ-part of O^×/S^× be cyclic at a block, and let ℓ occur in no other block, nor in the class number or among
//! the roots of unity. Then all that it adds to a size or an invariant is the order of the subgroup that the global units
//! generate in it. Powers tell the order of each unit, and any element of that order can stand in for its logarithm.

use num_traits::Zero;

use super::ring::BlockRing;
use crate::arith::chain::ChainRing;
use crate::arith::finite::is_zero;
use crate::arith::{Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;
use crate::order::residue_units::{Purpose, Sylow};

/// Up to this order a logarithm costs about as little as the powers.
const LARGEST_EASY_PRIME: u64 = 1 << 16;

/// Whether ℓ divides the number of units of the extension of this degree of a finite field.
fn divides_units(prime: &Scalar, residue_count: &Scalar, degree: usize) -> bool {
    let modulus = prime.magnitude();
    ((residue_count.magnitude().modpow(&degree.into(), &modulus) + &modulus - 1u8) % modulus).is_zero()
}

/// The ℓ-part of this size for an overorder, if it needs no logarithm. `own_degrees` are the residue degrees of
/// that order at the block.
pub(super) fn without_logarithms<R: ChainRing>(
    block: &BlockRing<R>,
    (order, own_degrees): (&Matrix<Scalar>, &[usize]),
    (prime, size): (&Scalar, Scalar),
    job: &Job,
) -> Result<Option<Sylow>> {
    let BlockRing { ring, reduction, .. } = block;
    let n = reduction.algebra.rank();
    if ring.purpose == Purpose::Structure || *prime <= LARGEST_EASY_PRIME.max(n as u64).into() {
        return Ok(None);
    }
    let residue_count = Scalar::from(ring.scalars().field_size());
    let rank =
        |degrees: &[usize]| degrees.iter().filter(|&&degree| divides_units(prime, &residue_count, degree)).count();
    let degrees: Vec<usize> = ring.primes.iter().map(|prime| prime.degree).collect();
    // As ℓ divides no quotient of degrees, the ℓ-part of each residue field of S is a direct factor.
    let is_cyclic = rank(&degrees) == rank(own_degrees) + 1;
    let may_occur_at =
        |count: &Scalar| prime.divides(count) || (1..=n).any(|degree| divides_units(prime, count, degree));
    let is_alone = rank(&reduction.degrees) == rank(&degrees)
        && !prime.divides(&block.elsewhere.global)
        && !block.elsewhere.residue_counts.iter().any(may_occur_at);
    if !is_cyclic || !is_alone {
        return Ok(None);
    }

    let of_order = reduction.residues(&block.reduced(order), &block.members);
    let lies_in_order = |unit: &[R::Element]| {
        let residue = reduction.residues(&block.in_reduction(unit), &block.members);
        let mut rest = residue.basis().row(0).to_vec();
        of_order.reduce(reduction.field(), &mut rest);
        rest.iter().all(is_zero)
    };
    let mut stand_ins = Vec::new();
    for mut unit in ring.powers_of_units(&ring.projector(prime), job)? {
        let mut stand_in = size.clone();
        while !lies_in_order(&unit) {
            unit = ring.algebra.pow_in(&unit, &prime.magnitude(), job)?;
            stand_in = stand_in.exact_div(prime);
        }
        stand_ins.push(stand_in);
    }
    Ok(Some(Sylow::cyclic(prime, size, stand_ins)))
}
