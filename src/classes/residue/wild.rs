//! The part (1 + J)/(1 + J ∩ S) of O^×/S^× at a block, which is the Sylow subgroup at the characteristic.
//!
//! The basis b_i of the block follows the powers of J modulo p. So the elements p^a·b_i, in the order of
//! the layers (a, i), span a chain of ideals in which J moves each into the next, and the leading term of
//! a product in 1 + J is the sum of the leading terms. The layers that S does not meet are those of the
//! quotient: linear algebra finds the leading term of a class, and no generators of S^× are needed.
//!
//! Over F_q[t] the residue field of p need not be a prime field. Each layer then splits, one for each digit of its basis.

use super::ring::{BlockRing, Vector};
use super::subgroup::{Layers, Lead, Subgroup};
use crate::arith::chain::ChainRing;
use crate::arith::finite::is_zero;
use crate::arith::{Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;

pub(super) type Wild<R> = Subgroup<R, Suborder<R>>;

/// The image of an order S in a block.
pub(super) struct Suborder<R: ChainRing> {
    /// Row i has the leading term p^a·b_i, for a = `depths[i]`. It is zero if a is the precision.
    rows: Matrix<R::Element>,
    depths: Vec<u32>,
    /// p^depth·O lies in S.
    depth: u32,
}

pub(super) fn wild_part<R: ChainRing>(block: &BlockRing<R>, order: &Matrix<Scalar>, job: &Job) -> Result<Wild<R>> {
    let ring = block.ring();
    let suborder = Suborder::new(block, order, job)?;
    let above_radical: usize = block.primes.iter().map(|prime| prime.degree).sum();
    let layers = (0..suborder.depth).flat_map(|a| (0..block.algebra.rank()).map(move |i| (a, i)));
    let gaps: Vec<_> = layers.filter(|&(a, i)| a < suborder.depths[i] && (a, i) >= (0, above_radical)).collect();
    let mut group = Subgroup::trivial(suborder, &block.characteristic, gaps.len() * block.digits.len());
    let generators = |&(a, i): &(u32, usize)| {
        block.digits.iter().map(move |digit| {
            let mut unit = block.algebra.one().to_vec();
            unit[i] = ring.add_mul(&unit[i], digit, &ring.prime_power(a));
            Ok(unit)
        })
    };
    if !gaps.is_empty() {
        group.generate(block, &block.one_units, gaps.iter().flat_map(generators), job)?;
    }
    Ok(group)
}

/// The layer (a, i) of the leading term, unless the element is zero.
fn leading<R: ChainRing>(ring: &R, element: &[R::Element]) -> Option<(u32, usize)> {
    element.iter().enumerate().filter(|term| !is_zero(term.1)).map(|(i, entry)| (ring.valuation(entry), i)).min()
}

/// The position and the value of the first coordinate over the prime field that is not zero, for a residue modulo p.
fn first_digit<R: ChainRing>(block: &BlockRing<R>, residue: R::Element) -> (usize, R::Element) {
    if block.digits.len() == 1 {
        return (0, residue);
    }
    let coordinates = block.base.additive_coordinates(&block.ring().lift(&residue), &block.p);
    let position = coordinates.iter().position(|entry| !entry.is_zero()).expect("a leading term is not zero");
    (position, block.ring().project(&block.base.scalar(&coordinates[position].integer())))
}

impl<R: ChainRing> Suborder<R> {
    fn new(block: &BlockRing<R>, order: &Matrix<Scalar>, job: &Job) -> Result<Self> {
        let ring = block.ring();
        let rank = block.algebra.rank();
        let mut left: Vec<Vector<R>> = order.rows().map(|row| block.project(row)).collect();
        let mut rows = Matrix::zero(rank, rank);
        let mut depths = vec![ring.precision(); rank];
        while let Some(((a, i), at)) = (0..left.len()).filter_map(|at| Some((leading(ring, &left[at])?, at))).min() {
            job.check()?;
            let mut pivot = left.swap_remove(at);
            let inverse = ring.inverse(&ring.div_rem_power(&pivot[i], a).0);
            ring.scale(&mut pivot, &inverse);
            for row in &mut left {
                let factor = ring.neg(&ring.div_rem_power(&row[i], a).0);
                ring.add_multiple(row, &factor, &pivot);
            }
            rows.row_mut(i).swap_with_slice(&mut pivot);
            depths[i] = a;
        }
        Ok(Self { rows, depth: depths.iter().copied().max().unwrap_or(0), depths })
    }

    /// Subtracts members of S until the leading term lies in a layer that S does not meet, and returns it.
    fn reduce(&self, ring: &R, element: &mut [R::Element]) -> Option<(u32, usize)> {
        loop {
            let (a, i) = leading(ring, element).filter(|layer| layer.0 < self.depth)?;
            if a < self.depths[i] {
                return Some((a, i));
            }
            let factor = ring.neg(&ring.div_rem_power(&element[i], self.depths[i]).0);
            ring.add_multiple(element, &factor, self.rows.row(i));
        }
    }

    pub(super) fn contains(&self, ring: &R, mut element: Vector<R>) -> bool {
        self.reduce(ring, &mut element).is_none()
    }
}

impl<R: ChainRing> Layers<R> for Suborder<R> {
    fn lead(&self, block: &BlockRing<R>, element: &mut Vector<R>, job: &Job) -> Result<Option<Lead<R>>> {
        let ring = block.ring();
        let one = block.algebra.one();
        loop {
            let mut rest: Vector<R> = element.iter().zip(one).map(|(a, b)| ring.sub(a, b)).collect();
            let first = leading(ring, &rest);
            let Some((a, i)) = self.reduce(ring, &mut rest) else { return Ok(None) };
            if first == Some((a, i)) {
                let (position, digit) = first_digit(block, ring.div_rem_power(&ring.div_rem_power(&rest[i], a).0, 1).1);
                let layer = (a as usize * one.len() + i) * block.digits.len() + position;
                return Ok(Some(Lead { layer, image: vec![digit] }));
            }
            job.check()?;
            // The element is 1 + s + rest with s in S, and the factor 1 - s leaves only s² of it.
            for ((entry, old), one) in rest.iter_mut().zip(element.iter()).zip(one) {
                *entry = ring.add(&ring.sub(entry, old), &ring.add(one, one));
            }
            *element = block.algebra.mul(element, &rest);
        }
    }

    fn cancel(&self, block: &BlockRing<R>, lead: &Lead<R>, pivot: &Lead<R>, _: &Job) -> Result<Scalar> {
        let field = block.reduction.field();
        let ratio = field.lift(&field.neg(&field.mul(&lead.image[0], &field.inverse(&pivot.image[0]))));
        Ok(block.base.additive_coordinates(&ratio, &block.p).swap_remove(0))
    }
}
