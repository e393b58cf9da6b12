//! Products, inverses, echelon forms and kernels over finite rings.

use smallvec::SmallVec;

use super::{Ring, is_zero};
use crate::arith::{Matrix, zeros};

/// The row vector times the matrix.
pub(crate) fn apply<R: Ring>(ring: &R, vector: &[R::Element], matrix: &Matrix<R::Element>) -> Vec<R::Element> {
    let mut image = zeros(matrix.width());
    ring.combine(&mut image, vector, matrix.entries());
    image
}

pub(crate) fn product<R: Ring>(ring: &R, a: &Matrix<R::Element>, b: &Matrix<R::Element>) -> Matrix<R::Element> {
    debug_assert_eq!(a.width(), b.height());
    let mut product = Matrix::zero(a.height(), b.width());
    (0..a.height()).for_each(|i| ring.combine(product.row_mut(i), a.row(i), b.entries()));
    product
}

/// The inverse of an invertible matrix over a local ring, where `is_unit` tells the units.
pub(crate) fn inverse<R: Ring>(
    ring: &R,
    matrix: &Matrix<R::Element>,
    is_unit: impl Fn(&R::Element) -> bool,
) -> Matrix<R::Element> {
    let n = matrix.height();
    let mut both = beside_identity(ring, matrix);
    for j in 0..n {
        let pivot = (j..n).find(|&i| is_unit(&both[(i, j)])).expect("the matrix is invertible");
        both.swap_rows(j, pivot);
        clear_column(ring, &mut both, j, j, 0);
    }
    Matrix::from_rows(n, both.rows().map(|row| &row[n..]))
}

/// A basis of the row vectors that the matrix sends to zero.
pub(crate) fn kernel<F: Ring>(field: &F, matrix: &Matrix<F::Element>) -> Matrix<F::Element> {
    let width = matrix.width();
    let mut both = beside_identity(field, matrix);
    let mut kernel = Matrix::with_capacity(matrix.height(), matrix.height());
    for i in 0..matrix.height() {
        match both.row(i)[..width].iter().position(|entry| !is_zero(entry)) {
            Some(column) => clear_column(field, &mut both, i, column, i + 1),
            None => kernel.push(&both.row(i)[width..]),
        }
    }
    kernel
}

/// The rank, and the determinant of a square matrix; zero for any other.
pub(crate) fn rank_and_determinant<F: Ring>(field: &F, mut matrix: Matrix<F::Element>) -> (usize, F::Element) {
    let (mut rank, mut determinant) = (0, field.one());
    for j in 0..matrix.width() {
        let Some(pivot) = (rank..matrix.height()).find(|&i| !is_zero(&matrix[(i, j)])) else { continue };
        if pivot != rank {
            matrix.swap_rows(rank, pivot);
            determinant = field.neg(&determinant);
        }
        determinant = field.mul(&determinant, &matrix[(rank, j)]);
        clear_column(field, &mut matrix, rank, j, rank + 1);
        rank += 1;
    }
    (rank, if rank == matrix.height().max(matrix.width()) { determinant } else { F::Element::default() })
}

fn beside_identity<R: Ring>(ring: &R, matrix: &Matrix<R::Element>) -> Matrix<R::Element> {
    let width = matrix.width();
    let mut both = Matrix::zero(matrix.height(), width + matrix.height());
    for (i, row) in matrix.rows().enumerate() {
        both.row_mut(i)[..width].clone_from_slice(row);
        both[(i, width + i)] = ring.one();
    }
    both
}

/// Scales the unit at (row, column) to 1, and clears its column in the other rows from `first` on.
/// The pivot row is zero before that column.
fn clear_column<R: Ring>(ring: &R, matrix: &mut Matrix<R::Element>, row: usize, column: usize, first: usize) {
    if matrix[(row, column)] != ring.one() {
        let inverse = ring.inverse(&matrix[(row, column)]);
        ring.scale(&mut matrix.row_mut(row)[column..], &inverse);
    }
    for i in (first..matrix.height()).filter(|&i| i != row) {
        if !is_zero(&matrix[(i, column)]) {
            let factor = ring.neg(&matrix[(i, column)]);
            let (target, source) = matrix.row_pair(i, row);
            ring.add_multiple(&mut target[column..], &factor, &source[column..]);
        }
    }
}

/// A subspace in reduced echelon form: each row ends in a 1, its pivot, in a column where the other
/// rows are zero. Rows stand in the order in which they came.
#[derive(Clone, Debug)]
pub(crate) struct Echelon<E> {
    rows: Matrix<E>,
    pivots: SmallVec<[usize; 8]>,
}

impl<E: Clone + Default + Eq> Echelon<E> {
    pub(crate) fn zero(width: usize) -> Self {
        Self { rows: Matrix::with_capacity(width.min(16), width), pivots: SmallVec::new() }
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
    pub(crate) fn free_columns(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.rows.width()).filter(|column| !self.pivots.contains(column))
    }

    /// The canonical basis: the rows in the order of their pivots.
    pub(crate) fn sorted(&self) -> Matrix<E> {
        let width = self.rows.width();
        let rows = (0..width).filter_map(|column| self.pivots.iter().position(|pivot| *pivot == column));
        Matrix::from_rows(width, rows.map(|i| self.rows.row(i)))
    }

    /// Subtracts the member that agrees with the vector at the pivots. As the pivots are 1, this is
    /// as meaningful over a ring that has the field as its residue field.
    pub(crate) fn reduce<R: Ring<Element = E>>(&self, ring: &R, vector: &mut [E]) {
        for (row, &pivot) in self.rows.rows().zip(&self.pivots) {
            if !is_zero(&vector[pivot]) {
                let factor = ring.neg(&vector[pivot]);
                ring.add_multiple(&mut vector[..=pivot], &factor, row);
            }
        }
    }

    /// Adds a generator, which is used up as scratch space. Says whether the subspace grew.
    pub(crate) fn insert<F: Ring<Element = E>>(&mut self, field: &F, vector: &mut [E]) -> bool {
        self.reduce(field, vector);
        let Some(pivot) = vector.iter().rposition(|entry| !is_zero(entry)) else { return false };
        if vector[pivot] != field.one() {
            let inverse = field.inverse(&vector[pivot]);
            field.scale(&mut vector[..=pivot], &inverse);
        }
        for i in 0..self.dimension() {
            if !is_zero(&self.rows[(i, pivot)]) {
                let factor = field.neg(&self.rows[(i, pivot)]);
                field.add_multiple(&mut self.rows.row_mut(i)[..=pivot], &factor, vector);
            }
        }
        self.rows.push(vector);
        self.pivots.push(pivot);
        true
    }

    /// Adds the rows, and appends to `chosen` those that made the subspace grow.
    pub(crate) fn extend<F: Ring<Element = E>>(&mut self, field: &F, rows: &Matrix<E>, chosen: &mut Matrix<E>) {
        let mut scratch = rows.clone();
        (0..rows.height()).filter(|&i| self.insert(field, scratch.row_mut(i))).for_each(|i| chosen.push(rows.row(i)));
    }
}
