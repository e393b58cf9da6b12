//! An A-module M on a basis that suits the search, and the tests on its subspaces.

use smallvec::SmallVec;

use crate::arith::finite::{Echelon, Ring, inverse, is_zero, kernel, product};
use crate::arith::{Matrix, zeros};
use crate::completion::{Reduction, radical_series};
use crate::error::Result;
use crate::job::Job;

/// Receives the basis of a subspace.
pub(super) type Receiver<'a, K> = &'a mut dyn FnMut(&Matrix<<K as Ring>::Element>) -> Result<()>;

/// The part of M/NM at one idempotent.
#[derive(Clone, Copy)]
pub(super) struct Top {
    /// The degree of the residue field of A there.
    pub(super) degree: usize,
    /// The dimension over k.
    pub(super) dimension: usize,
}

/// The module M, on a basis that makes A_0 lower triangular: it climbs from the last power of N times M
/// to M, and each idempotent fixes or kills each basis element.
pub(in crate::local) struct Action<K: Ring> {
    pub(in crate::local) k: K,
    /// That basis on the given one, and the inverse matrix.
    basis: Matrix<K::Element>,
    inverse: Matrix<K::Element>,
    /// Those of [`Reduction::basis`]: idempotents, then N, then the rest.
    pub(super) operators: Vec<Matrix<K::Element>>,
    pub(super) radical_rank: usize,
    pub(super) tops: Vec<Top>,
}

impl<K: Ring> Action<K> {
    /// `operators` are those of [`Reduction::basis`] on any basis of M.
    pub(in crate::local) fn new(A: &Reduction<K>, mut operators: Vec<Matrix<K::Element>>, job: &Job) -> Result<Self> {
        let k = A.field();
        let n = operators[0].height();
        let radical_rank = A.radical.dimension();
        let radical = &operators[A.idempotents.len()..][..radical_rank];
        let mut span = Echelon::zero(n);
        let mut basis = Matrix::with_capacity(n, n);
        let mut tops = Vec::new();
        for layer in radical_series(k, Matrix::diagonal(n, &k.one()), radical, job)?.iter().rev() {
            tops.clear();
            for (idempotent, &degree) in operators.iter().zip(&A.degrees) {
                k.pace(n, job)?;
                let before = basis.height();
                span.extend(k, &product(k, layer, idempotent), &mut basis);
                tops.push(Top { degree, dimension: basis.height() - before });
            }
        }
        let inverse = inverse(k, &basis, |entry| !is_zero(entry));
        for operator in &mut operators {
            k.pace(n, job)?;
            *operator = product(k, &product(k, &basis, operator), &inverse);
        }
        Ok(Self { k: k.clone(), basis, inverse, operators, radical_rank, tops })
    }

    pub(super) fn dimension(&self) -> usize {
        self.basis.height()
    }

    /// The dimension of M/NM.
    pub(super) fn top_dimension(&self) -> usize {
        self.tops.iter().map(|top| top.dimension).sum()
    }

    /// The span of rows on the given basis.
    pub(in crate::local) fn subspace(&self, rows: &Matrix<K::Element>) -> Echelon<K::Element> {
        Echelon::spanned_by(&self.k, product(&self.k, rows, &self.inverse))
    }

    /// Rows that a search has found, on the given basis.
    pub(in crate::local) fn on_given_basis(&self, rows: &Matrix<K::Element>) -> Matrix<K::Element> {
        product(&self.k, rows, &self.basis)
    }

    /// Whether the rows generate M. By Nakayama's lemma M/NM decides.
    pub(super) fn generates(&self, rows: &Matrix<K::Element>, job: &Job) -> Result<bool> {
        let n = self.dimension();
        let top = self.top_dimension();
        let (idempotents, others) = self.operators.split_at(self.tops.len());
        let mut span = Echelon::zero(top);
        let mut image = zeros(n);
        for operator in idempotents.iter().chain(&others[self.radical_rank..]) {
            self.k.pace(n, job)?;
            for row in rows.rows().rev() {
                self.k.combine(&mut image, row, operator.entries());
                if span.insert(&self.k, &mut image[n - top..]) && span.dimension() == top {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// Row i is the map from `source` to M/`target` that basis element i of A induces.
    pub(super) fn transport(
        &self,
        source: &Echelon<K::Element>,
        target: &Echelon<K::Element>,
        job: &Job,
    ) -> Result<Matrix<K::Element>> {
        let free: SmallVec<[usize; 12]> = target.free_columns().collect();
        let mut maps = Matrix::zero(self.operators.len(), source.dimension() * free.len());
        let mut image = zeros(self.dimension());
        for (i, operator) in self.operators.iter().enumerate() {
            self.k.pace(self.dimension(), job)?;
            for (j, row) in source.basis().rows().enumerate() {
                self.k.combine(&mut image, row, operator.entries());
                target.reduce(&self.k, &mut image);
                for (entry, &column) in maps.row_mut(i)[j * free.len()..].iter_mut().zip(&free) {
                    *entry = std::mem::take(&mut image[column]);
                }
            }
        }
        Ok(maps)
    }

    /// Whether a unit takes a subspace to a good one of its dimension. If so, its multiples by k are
    /// all that map the first into the second; and an element that maps it onto the second is a unit.
    pub(super) fn are_equivalent(
        &self,
        source: &Echelon<K::Element>,
        target: &Echelon<K::Element>,
        job: &Job,
    ) -> Result<bool> {
        let k = &self.k;
        let solutions = kernel(k, &self.transport(source, target, job)?);
        if solutions.height() != 1 {
            return Ok(false);
        }
        let mut operator = Matrix::zero(self.dimension(), self.dimension());
        for (factor, term) in solutions.row(0).iter().zip(&self.operators) {
            k.add_multiple(operator.entries_mut(), factor, term.entries());
        }
        Ok(Echelon::spanned_by(k, product(k, source.basis(), &operator)).dimension() == source.dimension())
    }
}
