//! One subspace for each orbit of the units of A_0 = k^r + N on which they act freely, up to k^×.
//!
//! This follows Belitskii's reduction of matrices. The units are triangular, so they keep the pivots of
//! the echelon form of a subspace. Fix its entries one by one, row after row and from the pivot down.
//! What keeps the entries so far is the unit group of a subalgebra B, and it moves the next entry x
//! by x ↦ (δ(g) + χ'(g)·x)/χ(g), where χ and χ' are the diagonal entries of g at the pivot and at the
//! column, and δ is linear. That leaves three cases:
//!
//! - δ and χ' - χ both vanish on B: every x is an orbit of its own.
//! - δ is a multiple of χ' - χ: one x is fixed, and all others form one orbit.
//! - Otherwise δ is not zero on the radical of B, and all x form one orbit.

use super::{Action, Receiver};
use crate::arith::Matrix;
use crate::arith::finite::{Echelon, Ring, capped_size, is_zero};
use crate::error::Result;
use crate::job::Job;

/// The search reports after this many steps.
const STEPS_PER_REPORT: u64 = 1 << 10;

/// Passes on the normal forms whose stabiliser in A_0 is k. It may skip those that do not generate.
pub(super) fn for_each<K: Ring>(action: &Action<K>, job: &Job, receive: Receiver<K>) -> Result<()> {
    let (n, r) = (action.dimension(), action.tops.len());
    // Together with 1, the other idempotents and N span A_0. They all vanish on the last coordinate.
    let generators = action.operators[..r - 1].iter().chain(&action.operators[r..r + action.radical_rank]);
    let mut stabiliser = Matrix::with_capacity(r - 1 + action.radical_rank, n * n);
    generators.for_each(|operator| stabiliser.push(operator.transposed().entries()));
    // A subspace that generates maps onto the last part of M/NM if that has residue field k.
    let forced = match action.tops[r - 1] {
        (1, dimension) => n - dimension,
        _ => n,
    };
    let rows = Matrix::with_capacity(n, n);
    Search { k: &action.k, n, forced, rows, free: Vec::new(), steps: 0, job, receive }.column(0, &stabiliser)
}

/// In the methods, `stabiliser` holds a basis of B modulo k. Each row is the transpose of an operator,
/// followed by reduction modulo the finished rows.
struct Search<'a, K: Ring> {
    k: &'a K,
    n: usize,
    /// Columns from this one on hold pivots.
    forced: usize,
    rows: Matrix<K::Element>,
    /// The columns so far without a pivot.
    free: Vec<usize>,
    steps: u64,
    job: &'a Job<'a>,
    receive: Receiver<'a, K>,
}

impl<K: Ring> Search<'_, K> {
    /// Decides in both ways whether the column holds a pivot.
    fn column(&mut self, column: usize, stabiliser: &Matrix<K::Element>) -> Result<()> {
        if stabiliser.height() > self.entries_from(column) {
            return Ok(());
        }
        if column == self.n {
            return (self.receive)(&self.rows);
        }
        if column < self.forced {
            self.free.push(column);
            self.column(column + 1, stabiliser)?;
            self.free.pop();
        }
        self.rows.push_zero()[column] = self.k.one();
        self.entry(column, self.free.len(), stabiliser)?;
        self.rows.pop();
        Ok(())
    }

    /// The most entries that rows with pivots from this column on can have. Each lowers B by one at most.
    fn entries_from(&self, column: usize) -> usize {
        let skipped = 0..=self.forced.saturating_sub(column);
        skipped.map(|skipped| (self.n - column - skipped) * (self.free.len() + skipped)).max().unwrap_or(0)
    }

    /// Fixes the entries of the last row in the first `left` free columns, which are zero so far.
    fn entry(&mut self, pivot: usize, left: usize, stabiliser: &Matrix<K::Element>) -> Result<()> {
        self.steps += 1;
        if self.steps.is_multiple_of(STEPS_PER_REPORT) {
            self.job.report("listing weak classes", self.steps, None)?;
        }
        if stabiliser.height() > left + self.entries_from(pivot + 1) {
            return Ok(());
        }
        if left == 0 {
            return self.finish_row(pivot, stabiliser);
        }
        let (k, n, column, last) = (self.k, self.n, self.free[left - 1], self.rows.height() - 1);
        let shift: Vec<K::Element> =
            stabiliser.rows().map(|g| k.dot(self.rows.row(last), &g[column * n..][..n])).collect();
        let stretch: Vec<K::Element> =
            stabiliser.rows().map(|g| k.sub(&g[column * (n + 1)], &g[pivot * (n + 1)])).collect();
        let mut descend = |x: K::Element, stabiliser: &Matrix<K::Element>| {
            self.rows[(last, column)] = x;
            self.entry(pivot, left - 1, stabiliser)
        };
        match stretch.iter().position(|value| !is_zero(value)) {
            None if shift.iter().all(is_zero) => (0..capped_size(k)).try_for_each(|i| descend(k.nth(i), stabiliser))?,
            None => descend(K::Element::default(), &kernel_of(k, stabiliser, &shift))?,
            Some(at) => {
                let fixed = k.neg(&k.mul(&shift[at], &k.inverse(&stretch[at])));
                if shift.iter().zip(&stretch).all(|(shift, stretch)| is_zero(&k.add_mul(shift, &fixed, stretch))) {
                    descend(k.add(&fixed, &k.one()), &kernel_of(k, stabiliser, &stretch))?;
                    descend(fixed, stabiliser)?;
                } else {
                    descend(K::Element::default(), &kernel_of(k, stabiliser, &shift))?;
                }
            }
        }
        self.rows[(last, column)] = K::Element::default();
        Ok(())
    }

    fn finish_row(&mut self, pivot: usize, stabiliser: &Matrix<K::Element>) -> Result<()> {
        let (k, n, row) = (self.k, self.n, self.rows.row(self.rows.height() - 1));
        let mut reduced = stabiliser.clone();
        for g in reduced.entries_mut().chunks_mut(n * n) {
            let (lower, upper) = g.split_at_mut(pivot * n);
            self.free.iter().for_each(|&j| k.add_multiple(&mut lower[j * n..][..n], &k.neg(&row[j]), upper));
            upper[..n].fill(K::Element::default());
        }
        // An element that maps all of M into the finished rows stabilises every subspace that holds them.
        if reduced.height() > 0 && Echelon::spanned_by(k, reduced.clone()).dimension() < reduced.height() {
            return Ok(());
        }
        self.column(pivot + 1, &reduced)
    }
}

/// A basis of the kernel of a linear form that is not zero, from its values on the rows.
fn kernel_of<K: Ring>(k: &K, rows: &Matrix<K::Element>, values: &[K::Element]) -> Matrix<K::Element> {
    let at = values.iter().position(|value| !is_zero(value)).expect("the form is not zero");
    let (mut kernel, factor) = (Matrix::with_capacity(rows.height() - 1, rows.width()), k.neg(&k.inverse(&values[at])));
    for i in (0..rows.height()).filter(|&i| i != at) {
        kernel.push(rows.row(i));
        if !is_zero(&values[i]) {
            k.add_multiple(kernel.row_mut(kernel.height() - 1), &k.mul(&values[i], &factor), rows.row(at));
        }
    }
    kernel
}
