//! The one elimination over finite fields, which also serves free summands over finite local rings.

use smallvec::SmallVec;

use super::ring::{Ring, is_zero};
use crate::arith::Matrix;

/// A subspace in reduced echelon form: each row ends in a 1, its pivot, in a column where the other
/// rows are zero. Rows stand in the order in which they came.
#[derive(Clone, Debug)]
pub(crate) struct Echelon<E> {
    rows: Matrix<E>,
    pivots: SmallVec<[usize; 12]>,
    /// Whether a row goes on after its pivot, with entries that are no units. Over a field none does.
    has_tails: bool,
}

impl<E: Clone + Default + Eq> Echelon<E> {
    pub(crate) fn zero(width: usize) -> Self {
        Self { rows: Matrix::with_capacity(width.min(16), width), pivots: SmallVec::new(), has_tails: false }
    }

    pub(crate) fn spanned_by<F: Ring<Element = E>>(field: &F, mut rows: Matrix<E>) -> Self {
        let mut span = Self::zero(rows.width());
        for i in 0..rows.height() {
            span.insert(field, rows.row_mut(i));
        }
        span
    }

    pub(crate) fn dimension(&self) -> usize {
        self.pivots.len()
    }

    pub(crate) fn basis(&self) -> &Matrix<E> {
        &self.rows
    }

    pub(crate) fn into_basis(self) -> Matrix<E> {
        self.rows
    }

    pub(crate) fn pivots(&self) -> &[usize] {
        &self.pivots
    }

    /// The columns without a pivot; their unit vectors span a complement.
    pub(crate) fn free_columns(&self) -> impl DoubleEndedIterator<Item = usize> + Clone {
        (0..self.rows.width()).filter(|column| !self.pivots.iter().any(|pivot| pivot == column))
    }

    /// The canonical basis: the rows in the order of their pivots.
    pub(crate) fn sorted(&self) -> Matrix<E> {
        let mut order: SmallVec<[usize; 12]> = (0..self.dimension()).collect();
        order.sort_unstable_by_key(|&i| self.pivots[i]);
        Matrix::from_rows(self.rows.width(), order.iter().map(|&i| self.rows.row(i)))
    }

    /// The row with this pivot is zero from here on.
    #[inline]
    fn end(&self, pivot: usize) -> usize {
        if self.has_tails { self.rows.width() } else { pivot + 1 }
    }

    /// Subtracts the member that agrees with the vector at the pivots. As the pivots are 1, this is
    /// as meaningful over a ring that has the field as its residue field.
    #[inline]
    pub(crate) fn reduce<R: Ring<Element = E>>(&self, ring: &R, vector: &mut [E]) {
        for (i, &pivot) in self.pivots.iter().enumerate() {
            if !is_zero(&vector[pivot]) {
                let factor = ring.neg(&vector[pivot]);
                ring.add_multiple(&mut vector[..self.end(pivot)], &factor, self.rows.row(i));
            }
        }
    }

    /// Adds a generator, which is used up as scratch space. Says whether the subspace grew.
    pub(crate) fn insert<F: Ring<Element = E>>(&mut self, field: &F, vector: &mut [E]) -> bool {
        self.eliminate(field, vector, |entry| !is_zero(entry)).is_some()
    }

    /// Reduces a vector. If a unit is left, the last one becomes the pivot of a new row, and is returned.
    #[inline]
    pub(super) fn eliminate<R: Ring<Element = E>>(
        &mut self,
        ring: &R,
        vector: &mut [E],
        is_unit: impl Fn(&E) -> bool,
    ) -> Option<E> {
        self.reduce(ring, vector);
        let last = vector.iter().rposition(|entry| !is_zero(entry))?;
        let pivot = vector[..=last].iter().rposition(is_unit)?;
        self.has_tails |= pivot < last;
        let end = self.end(pivot);
        let unit = vector[pivot].clone();
        if unit != ring.one() {
            ring.scale(&mut vector[..end], &ring.inverse(&unit));
        }
        for i in 0..self.dimension() {
            let row = self.rows.row_mut(i);
            if !is_zero(&row[pivot]) {
                let factor = ring.neg(&row[pivot]);
                ring.add_multiple(&mut row[..end], &factor, vector);
            }
        }
        self.rows.push(vector);
        self.pivots.push(pivot);
        Some(unit)
    }

    /// Adds the rows, and appends to `chosen` those that made the subspace grow.
    pub(crate) fn extend<F: Ring<Element = E>>(&mut self, field: &F, rows: &Matrix<E>, chosen: &mut Matrix<E>) {
        let mut scratch = rows.clone();
        for (i, row) in rows.rows().enumerate() {
            if self.insert(field, scratch.row_mut(i)) {
                chosen.push(row);
            }
        }
    }
}
