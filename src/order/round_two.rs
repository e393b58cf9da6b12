//! The Round 2 algorithm (Pohst and Zassenhaus), on structure constants.
//!
//! An order is maximal at p exactly if it is the multiplicator ring of its p-radical. Each step finds
//! that ring modulo p² and changes the exact table in place, so no lattice is built on the way.

use std::mem::take;

use super::table::Table;
use crate::arith::chain::{ChainRing, OverChainRing, with_ring};
use crate::arith::finite::{Echelon, FiniteAlgebra, kernel, product};
use crate::arith::{BaseRing, Matrix, Scalar, add_multiple_in, divide_in};
use crate::completion::radical;
use crate::error::Result;
use crate::job::Job;

/// Enlarges an order until it is maximal at the prime, and keeps the rows of `embedding` on its basis. Returns the
/// exponent of the prime in the index that it gained, which the discriminant shows to be at most `bound`.
pub(super) fn ascend(
    base: &BaseRing,
    table: &mut Table,
    embedding: &mut Matrix<Scalar>,
    prime: &Scalar,
    bound: u32,
    job: &Job,
) -> Result<u32> {
    with_ring(base, prime, 2, Ascent { table, embedding, prime, bound, job })
}

struct Ascent<'a> {
    table: &'a mut Table,
    embedding: &'a mut Matrix<Scalar>,
    prime: &'a Scalar,
    bound: u32,
    job: &'a Job<'a>,
}

impl OverChainRing for Ascent<'_> {
    type Output = Result<u32>;

    fn run<R: ChainRing>(mut self, ring: R) -> Result<u32> {
        let mut gained = 0;
        while gained < self.bound {
            self.job.report("finding the maximal order", gained.into(), None)?;
            let multipliers = multipliers(&self.table.over(&ring), self.job)?;
            if multipliers.dimension() == 0 {
                break;
            }
            // The sum is at most half an exponent in the discriminant.
            gained += multipliers.dimension() as u32;
            self.adjoin(&multipliers.basis().map(|entry| ring.lift(entry)), multipliers.pivots())?;
        }
        Ok(gained)
    }
}

/// For an order S given modulo p², with p-radical I, the subspace p·(I : I) of S/pS.
fn multipliers<R: ChainRing>(order: &FiniteAlgebra<R>, job: &Job) -> Result<Echelon<R::Element>> {
    let ring = order.ring();
    let field = ring.truncated(1);
    let radical = radical(&order.map(field.clone(), R::reduce), job)?;
    // A member u of I has u·pS inside pI, so only the generators of I/pS give conditions.
    let mut candidates = radical.basis().clone();
    for generator in radical.basis().rows() {
        order.pace(job)?;
        let mut products = product(ring, &candidates, &order.operator(generator));
        for i in 0..products.height() {
            // The coordinates in I/pI: on the generators at their pivots, on multiples of p elsewhere.
            let row = products.row_mut(i);
            let leading: Vec<R::Element> = radical.pivots().iter().map(|&j| field.reduce(&row[j])).collect();
            radical.reduce(ring, row);
            row.iter_mut().for_each(|entry| *entry = ring.div_rem_power(entry, 1).0);
            radical.pivots().iter().zip(leading).for_each(|(&j, entry)| row[j] = entry);
        }
        candidates = product(&field, &kernel(&field, &products), &candidates);
        if candidates.height() == 0 {
            break;
        }
    }
    Ok(Echelon::spanned_by(&field, candidates))
}

impl Ascent<'_> {
    /// Replaces the basis element at each pivot by its vector over p.
    fn adjoin(&mut self, vectors: &Matrix<Scalar>, pivots: &[usize]) -> Result<()> {
        let Self { prime, job, .. } = *self;
        let n = vectors.width();
        let products = &mut self.table.products;
        for (vector, &pivot) in vectors.rows().zip(pivots) {
            for (i, factor) in vector[..pivot].iter().enumerate().filter(|term| !term.1.is_zero()) {
                let (target, source) = products.row_pair(pivot, i);
                add_multiple_in(target, factor, source, job)?;
                for row in products.entries_mut().chunks_mut(n * n) {
                    let (low, high) = row.split_at_mut(pivot * n);
                    add_multiple_in(&mut high[..n], factor, &low[i * n..], job)?;
                }
            }
            let coordinates = products.entries_mut().chunks_mut(n).chain(self.embedding.entries_mut().chunks_mut(n));
            for row in coordinates.chain([self.table.one.as_mut_slice()]).filter(|row| !row[pivot].is_zero()) {
                let old = take(&mut row[pivot]);
                add_multiple_in(&mut row[..pivot], &-&old, vector, job)?;
                row[pivot] = old.mul_in(prime, job)?;
            }
        }
        // The table is integral only once every coordinate has changed, so the divisions come last.
        for &pivot in pivots {
            divide_in(products.row_mut(pivot), prime, job)?;
            (0..n).try_for_each(|i| divide_in(&mut products.row_mut(i)[pivot * n..][..n], prime, job))?;
        }
        Ok(())
    }
}
