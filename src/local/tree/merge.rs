//! Which children of J in one layer are in one class, if a residue field of E = (J : J) is larger than k.
//!
//! A unit of E takes one tuple of forms to another exactly if the two generate the same module over E. So that
//! module tells the classes apart, once the bases of the forms correspond. A unit acts on the layer as an element λ
//! of a field K, and λ decides which basis goes to the echelon form. A class so has one key for each line of K.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::vertex::{Cut, Tree, Vertex};
use crate::arith::Matrix;
use crate::arith::chain::ChainRing;
use crate::arith::finite::{Echelon, apply, is_zero, product};
use crate::error::Result;
use crate::job::Job;

/// Here a form is given by its values on the basis of J/PJ, up to the end of the layer.
pub(super) struct Merger<'a, R: ChainRing> {
    k: &'a R,
    /// That basis.
    columns: &'a [usize],
    layer: Range<usize>,
    /// The matrix of each multiplier on the forms.
    operators: Vec<Matrix<R::Element>>,
    /// The matrix on the layer of one element of each line of K.
    lines: Vec<Matrix<R::Element>>,
    /// The keys of the classes so far.
    seen: FxHashSet<Matrix<R::Element>>,
}

impl<'a, R: ChainRing> Merger<'a, R> {
    pub(super) fn new(tree: &'a Tree<R>, J: &'a Vertex<R>, layer: Range<usize>) -> Self {
        let Tree { ring, k, n, .. } = tree;
        let columns = &J.dual.columns[..layer.end];
        let operator = |g: &[R::Element]| {
            let entry = |t: usize, s: usize| k.reduce(&ring.dot(&g[columns[s] * n..][..*n], J.dual.forms.row(t)));
            Matrix::from_fn(layer.end, layer.end, entry)
        };
        let operators: Vec<_> = J.multipliers.rows().map(operator).collect();
        let lines = lines_on(tree, &operators, &layer);
        Self { k, columns, layer, operators, lines, seen: FxHashSet::default() }
    }

    /// If the child is the first of its class, the conditions on the multipliers that keep it.
    pub(super) fn offer(&mut self, cut: &Cut<R::Element>, job: &Job) -> Result<Option<Echelon<R::Element>>> {
        let k = self.k;
        let width = self.columns.len();
        let forms = Matrix::from_fn(cut.forms.height(), width, |a, s| cut.forms[(a, self.columns[s])].clone());
        let images = self.images(&forms);
        let key = self.key(&forms, images.clone());
        let key_bytes = 128 + size_of_val(key.entries());
        if !self.seen.insert(key) {
            return Ok(None);
        }
        job.admit((self.seen.len() * key_bytes) as u64)?;
        // A single form has no other basis.
        if forms.height() > 1 {
            for line in &self.lines {
                let basis = self.basis_for(&forms, line);
                self.seen.insert(self.key(&basis, self.images(&basis)));
            }
        }
        // A multiplier keeps the child if it takes each form into their span.
        let span = Echelon::spanned_by(k, forms);
        let mut residues = images;
        residues.entries_mut().chunks_exact_mut(width).for_each(|image| span.reduce(k, image));
        Ok(Some(Echelon::spanned_by(k, residues.transposed())))
    }

    /// Row i holds the images of all the forms under multiplier i.
    fn images(&self, forms: &Matrix<R::Element>) -> Matrix<R::Element> {
        let mut images = Matrix::zero(self.operators.len(), forms.entries().len());
        for (i, operator) in self.operators.iter().enumerate() {
            for (image, form) in images.row_mut(i).chunks_exact_mut(forms.width()).zip(forms.rows()) {
                self.k.combine(image, form, operator.entries());
            }
        }
        images
    }

    /// The module that the tuple of forms generates.
    fn key(&self, forms: &Matrix<R::Element>, images: Matrix<R::Element>) -> Matrix<R::Element> {
        let mut module = Echelon::spanned_by(self.k, images);
        module.insert(self.k, &mut forms.entries().to_vec());
        module.sorted()
    }

    /// The basis of the span of the forms that a unit takes to echelon form, if it acts on the layer as `line` does.
    fn basis_for(&self, forms: &Matrix<R::Element>, line: &Matrix<R::Element>) -> Matrix<R::Element> {
        let leading = Matrix::from_rows(self.layer.len(), forms.rows().map(|form| &form[self.layer.clone()]));
        let moved = product(self.k, &leading, line);
        let both = forms.rows().zip(moved.rows()).map(|(form, moved)| [form, moved].concat());
        let echelon = Echelon::spanned_by(self.k, Matrix::from_rows(forms.width() + moved.width(), both)).sorted();
        Matrix::from_rows(forms.width(), echelon.rows().map(|row| &row[..forms.width()]))
    }
}

/// One element of each line of the field that 1 and the operators span on the layer, but for the line of 1.
fn lines_on<R: ChainRing>(
    tree: &Tree<R>,
    operators: &[Matrix<R::Element>],
    layer: &Range<usize>,
) -> Vec<Matrix<R::Element>> {
    let k = &tree.k;
    let size = layer.len();
    let mut basis = Matrix::from_rows(size * size, [Matrix::diagonal(size, &k.one()).entries()]);
    let blocks = Matrix::from_fn(operators.len(), size * size, |i, at| {
        operators[i][(layer.start + at / size, layer.start + at % size)].clone()
    });
    Echelon::spanned_by(k, basis.clone()).extend(k, &blocks, &mut basis);

    // The coefficients end in a 1. There are no more of them than the repeats that the tree bears.
    let mut lines = Vec::new();
    for last in 1..basis.height() {
        for number in 0..tree.q.pow(last as u32) {
            let mut coefficients: Vec<_> = (0..last).map(|i| k.nth(number / tree.q.pow(i as u32) % tree.q)).collect();
            coefficients.push(k.one());
            let entries = apply(k, &coefficients, &basis);
            debug_assert!(!entries.iter().all(is_zero));
            lines.push(Matrix::from_rows(size, entries.chunks(size)));
        }
    }
    lines
}
