//! The units of O that lie in an order at one singular prime.

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use crate::arith::abelian::{self, diagonal_block};
use crate::arith::{Matrix, Scalar};
use crate::classes::maximal::Maximal;
use crate::classes::residue::{self, UnitBlock};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::weak::Overorders;

/// Exponents of units of O.
pub(super) type Units = Matrix<Scalar>;

/// |Q| at a block, and the units of O that lie in an order there.
pub(super) fn local_factor(
    block: &dyn UnitBlock,
    maximal: &Maximal,
    order: &Lattice,
    job: &Job,
) -> Result<(BigUint, Units)> {
    let quotient = block.quotient(&maximal.express(order, job)?, job)?;
    let parts = quotient.parts();
    let rank = maximal.units.len();
    Ok((residue::size(&parts).magnitude(), diagonal_block(&residue::graph(rank, &parts, job)?, 0..rank)))
}

/// For each overorder S at one singular prime, the units of O that lie in S there.
///
/// An order with two minimal overorders is their intersection, and so are its units. Only the other orders need
/// logarithms.
pub(super) fn local_units(
    overorders: &Overorders,
    number: usize,
    block: &dyn UnitBlock,
    maximal: &Maximal,
    job: &Job,
) -> Result<Vec<Units>> {
    let by_logarithms = |&digit: &usize| {
        let (size, units) = local_factor(block, maximal, overorders.local(number, digit).basis(), job)?;
        debug_assert_eq!(size, overorders.local_unit_index(number, digit));
        Ok(units)
    };
    let digits = 0..overorders.radices()[number];
    let above = |digit: usize| overorders.local_minimal_overorders(number, digit);
    let irreducible: Vec<usize> = digits.clone().filter(|&digit| above(digit).len() < 2).collect();
    let mut of_irreducible = job.map_reporting("sizes of Picard groups", &irreducible, by_logarithms)?;

    // Few groups occur, so they are named by numbers, and each pair is intersected once.
    let mut groups: Vec<Units> = Vec::new();
    let mut numbers: FxHashMap<Units, usize> = FxHashMap::default();
    let mut intersections: FxHashMap<[usize; 2], usize> = FxHashMap::default();
    let mut group_of = vec![0; digits.len()];
    for digit in digits.rev() {
        job.check()?;
        let pair = above(digit).first_chunk().map(|pair: &[u32; 2]| pair.map(|larger| group_of[larger as usize]));
        if let Some(&known) = pair.and_then(|pair| intersections.get(&pair)) {
            group_of[digit] = known;
            continue;
        }
        let group = match pair {
            Some([a, b]) => abelian::intersection(&groups[a], &groups[b]),
            None => of_irreducible.pop().expect("each has its group"),
        };
        group_of[digit] = *numbers.entry(group).or_insert_with_key(|group| {
            groups.push(group.clone());
            groups.len() - 1
        });
        intersections.extend(pair.map(|pair| (pair, group_of[digit])));
    }
    Ok(group_of.into_iter().map(|group| groups[group].clone()).collect())
}
