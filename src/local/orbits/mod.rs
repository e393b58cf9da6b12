//! The orbits of A^× on the subspaces W of an A-module M with W·A = M and stabiliser k.
//!
//! Here A is a commutative algebra over a finite field k, with radical N and r primitive idempotents.
//! Call such a W *good*. A good line exists only for M = A and is the class of the order itself, so
//! lines are left out. No method lists the good subspaces, which outnumber their orbits by |A^×/k^×|:
//!
//! - `normal_forms` writes down one subspace for each orbit of the units of A_0 = k^r + N.
//! - If A is larger than A_0, `sieve` merges those that a unit of A relates.
//! - If N = 0, `formula` counts the orbits; otherwise the caller may know their number. They all have one
//!   size, so where A is much larger than A_0 it is faster to draw subspaces from a fixed stream until that
//!   many orbits have turned up.

mod formula;
mod normal_forms;
mod sieve;
#[cfg(test)]
mod tests;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::arith::finite::{Echelon, Ring, capped_size, inverse, is_zero, kernel, product, random_vector};
use crate::arith::{Matrix, Stream, zeros};
use crate::completion::{Reduction, radical_series};
use crate::error::Result;
use crate::job::Job;
pub(super) use sieve::Sieve;

/// With fewer subspaces of one dimension than this, listing their orbits beats the formula.
pub(super) const WORTH_A_FORMULA: u64 = 1 << 13;

/// The formula runs through the 3^r pairs of nested sets of idempotents.
const MAX_FORMULA_IDEMPOTENTS: usize = 10;

/// Drawing meets each orbit about log(orbits) times, and normal forms [A^× : A_0^×] times.
const MAX_REPEATS: u64 = 12;

/// Receives the basis of a subspace.
type Receiver<'a, K> = &'a mut dyn FnMut(&Matrix<<K as Ring>::Element>) -> Result<()>;

pub(super) fn has_formula<K: Ring>(structure: &Reduction<K>) -> bool {
    structure.radical.dimension() == 0 && structure.idempotents.len() <= MAX_FORMULA_IDEMPOTENTS
}

/// Whether merging normal forms would meet each orbit more often than drawing does.
pub(super) fn favours_drawing<K: Ring>(structure: &Reduction<K>) -> bool {
    let q = capped_size(structure.field());
    let lines = |degree: usize| (1..degree).fold(1u64, |lines, _| lines.saturating_mul(q).saturating_add(1));
    structure.degrees.iter().fold(1u64, |repeats, &degree| repeats.saturating_mul(lines(degree))) > MAX_REPEATS
}

/// For each dimension, the number of subspaces of A that generate it.
pub(super) fn generating_subspaces<K: Ring>(structure: &Reduction<K>) -> Vec<BigUint> {
    let factors: Vec<(usize, usize)> = structure.degrees.iter().map(|&degree| (degree, degree)).collect();
    let q = structure.field().field_size().into();
    let counts = formula::generating_subspaces(&q, &factors, structure.radical.dimension(), 1);
    counts.iter().map(|count| count.to_biguint().expect("these are numbers of subspaces")).collect()
}

/// The module M, on a basis that makes A_0 lower triangular: it climbs from the last power of N times M
/// to M, and each idempotent fixes or kills each basis element.
pub(super) struct Action<K: Ring> {
    k: K,
    /// That basis on the caller's, and the inverse matrix.
    basis: Matrix<K::Element>,
    inverse: Matrix<K::Element>,
    /// Those of [`Reduction::basis`]: idempotents, then N, then the rest.
    operators: Vec<Matrix<K::Element>>,
    radical_rank: usize,
    /// For each idempotent, its residue degree and the dimension over k of its part of M/NM.
    tops: Vec<(usize, usize)>,
    has_formula: bool,
    favours_drawing: bool,
}

impl<K: Ring> Action<K> {
    pub(super) fn new(structure: &Reduction<K>, operators: Vec<Matrix<K::Element>>) -> Self {
        let (k, n) = (structure.field(), operators[0].height());
        let (r, radical_rank) = (structure.idempotents.len(), structure.radical.dimension());
        let (mut span, mut basis, mut tops) = (Echelon::zero(n), Matrix::with_capacity(n, n), Vec::new());
        for layer in radical_series(k, Matrix::diagonal(n, &k.one()), &operators[r..r + radical_rank]).iter().rev() {
            tops.clear();
            for (idempotent, degree) in operators.iter().zip(&structure.degrees) {
                let before = basis.height();
                span.extend(k, &product(k, layer, idempotent), &mut basis);
                tops.push((*degree, basis.height() - before));
            }
        }
        let inverse = inverse(k, &basis, |entry| !is_zero(entry));
        let operators = operators.iter().map(|operator| product(k, &product(k, &basis, operator), &inverse)).collect();
        let (has_formula, favours_drawing) = (has_formula(structure), favours_drawing(structure));
        Self { k: k.clone(), basis, inverse, operators, radical_rank, tops, has_formula, favours_drawing }
    }

    fn dimension(&self) -> usize {
        self.basis.height()
    }

    /// The span of rows on the caller's basis.
    pub(super) fn subspace(&self, rows: &Matrix<K::Element>) -> Echelon<K::Element> {
        Echelon::spanned_by(&self.k, product(&self.k, rows, &self.inverse))
    }

    /// The number of orbits, if there is a formula.
    pub(super) fn count(&self, job: &Job) -> Result<BigUint> {
        Ok(self.counts(job)?.into_iter().skip(2).sum())
    }

    fn counts(&self, job: &Job) -> Result<Vec<BigUint>> {
        debug_assert!(self.has_formula);
        formula::orbits_by_dimension(&self.k.field_size(), &self.tops, job)
    }

    /// Passes on one subspace of each orbit. The receiver keeps about `size` bytes for each. `counts` are the
    /// numbers of orbits by dimension, if the caller knows them.
    pub(super) fn orbits(&self, counts: Option<&[BigUint]>, size: u64, job: &Job, receive: Receiver<K>) -> Result<()> {
        let mut pass_on = |rows: &Matrix<K::Element>| receive(&product(&self.k, rows, &self.basis));
        match counts {
            Some(counts) => self.draw(counts, size, job, &mut pass_on),
            None if self.has_formula && self.favours_drawing => self.draw(&self.counts(job)?, size, job, &mut pass_on),
            None => self.merge_normal_forms(job, &mut pass_on),
        }
    }

    fn merge_normal_forms(&self, job: &Job, receive: Receiver<K>) -> Result<()> {
        let is_split = self.tops.iter().all(|top| top.0 == 1);
        let mut sieve = Sieve::default();
        normal_forms::for_each(self, job, &mut |rows| {
            let is_new = rows.height() > 1
                && self.generates(rows)
                && (is_split || sieve.offer(self, Echelon::spanned_by(&self.k, rows.clone()), job)?);
            if is_new { receive(rows) } else { Ok(()) }
        })
    }

    fn draw(&self, counts: &[BigUint], size: u64, job: &Job, receive: Receiver<K>) -> Result<()> {
        let (k, n, mut stream) = (&self.k, self.dimension(), Stream::default());
        let total = counts.iter().skip(2).sum::<BigUint>().to_u64().unwrap_or(u64::MAX);
        job.admit(total.saturating_mul(size))?;
        let mut found = 0;
        for (dimension, count) in counts.iter().enumerate().skip(2) {
            let (mut sieve, goal) = (Sieve::default(), found + count.to_u64().expect("the total fits a word"));
            while found < goal {
                job.report("listing weak classes", found, Some(total))?;
                let rows = Matrix::from_rows(n, random_vector(k, dimension * n, &mut stream).chunks(n));
                let subspace = Echelon::spanned_by(k, rows.clone());
                if subspace.dimension() == dimension && self.generates(&rows) && sieve.offer(self, subspace, job)? {
                    receive(&rows)?;
                    found += 1;
                }
            }
        }
        Ok(())
    }

    /// Whether the rows generate M. By Nakayama's lemma M/NM decides.
    fn generates(&self, rows: &Matrix<K::Element>) -> bool {
        let (k, n, r) = (&self.k, self.dimension(), self.tops.len());
        let top: usize = self.tops.iter().map(|top| top.1).sum();
        let (mut span, mut image) = (Echelon::zero(top), zeros(n));
        let operators = self.operators[..r].iter().chain(&self.operators[r + self.radical_rank..]);
        operators.flat_map(|operator| rows.rows().rev().map(move |row| (row, operator))).any(|(row, operator)| {
            k.combine(&mut image, row, operator.entries());
            span.insert(k, &mut image[n - top..]) && span.dimension() == top
        })
    }

    /// Row i is the map from `source` to M/`target` that basis element i of A induces.
    fn transport(&self, source: &Echelon<K::Element>, target: &Echelon<K::Element>) -> Matrix<K::Element> {
        let (k, free): (&K, Vec<usize>) = (&self.k, target.free_columns().collect());
        let mut maps = Matrix::zero(self.operators.len(), source.dimension() * free.len());
        let mut image = zeros(self.dimension());
        for (i, operator) in self.operators.iter().enumerate() {
            for (j, row) in source.basis().rows().enumerate() {
                k.combine(&mut image, row, operator.entries());
                target.reduce(k, &mut image);
                let entries = maps.row_mut(i)[j * free.len()..].iter_mut();
                entries.zip(&free).for_each(|(entry, &column)| *entry = std::mem::take(&mut image[column]));
            }
        }
        maps
    }

    /// Whether a unit takes one good subspace to another of its dimension. If so, its multiples by k are
    /// all that map the first into the second; and an element that maps it onto the second is a unit.
    fn are_equivalent(&self, source: &Echelon<K::Element>, target: &Echelon<K::Element>) -> bool {
        let (k, solutions) = (&self.k, kernel(&self.k, &self.transport(source, target)));
        solutions.height() == 1 && {
            let mut operator = Matrix::zero(self.dimension(), self.dimension());
            let terms = solutions.row(0).iter().zip(&self.operators);
            terms.for_each(|(factor, term)| k.add_multiple(operator.entries_mut(), factor, term.entries()));
            Echelon::spanned_by(k, product(k, source.basis(), &operator)).dimension() == source.dimension()
        }
    }
}
