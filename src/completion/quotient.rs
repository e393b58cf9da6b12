//! Quotients of modules of the frame, as vector spaces over the residue field k of a local order.

use std::sync::Arc;

use smallvec::SmallVec;

use super::extension::Extension;
use super::frame::Frame;
use super::modules::Module;
use crate::arith::chain::ChainRing;
use crate::arith::finite::{Echelon, FiniteAlgebra, Ring, apply, inverse, is_zero};
use crate::arith::{Matrix, zeros};
use crate::error::Result;
use crate::job::Job;

/// A field that is a vector space over the residue field F of p.
pub(crate) trait Over<F: ChainRing>: Ring {
    fn degree(&self) -> usize;

    /// A vector over this field, from the coordinates of its entries.
    fn pack(&self, field: &F, coordinates: Vec<F::Element>) -> Vec<Self::Element>;

    /// Passes on the coordinates of the multiples of a vector by each element of the basis over F.
    fn unpack_multiples(&self, field: &F, vector: &[Self::Element], receive: impl FnMut(&[F::Element]));
}

impl<F: ChainRing> Over<F> for F {
    fn degree(&self) -> usize {
        1
    }

    fn pack(&self, _: &F, coordinates: Vec<F::Element>) -> Vec<F::Element> {
        coordinates
    }

    fn unpack_multiples(&self, _: &F, vector: &[F::Element], mut receive: impl FnMut(&[F::Element])) {
        receive(vector);
    }
}

impl<F: ChainRing> Over<F> for Extension {
    fn degree(&self) -> usize {
        self.algebra().rank()
    }

    fn pack(&self, field: &F, coordinates: Vec<F::Element>) -> Vec<Self::Element> {
        let entry =
            |entry: &[F::Element]| self.element(entry.iter().map(|coordinate| field.lift(coordinate)).collect());
        coordinates.chunks(self.algebra().rank()).map(entry).collect()
    }

    fn unpack_multiples(&self, field: &F, vector: &[Self::Element], mut receive: impl FnMut(&[F::Element])) {
        let operators: Vec<_> = vector.iter().map(|entry| self.algebra().operator(&self.coordinates(entry))).collect();
        for i in 0..self.algebra().rank() {
            let entries = operators.iter().flat_map(|operator| operator.row(i));
            receive(&entries.map(|entry| field.project(entry)).collect::<Vec<_>>());
        }
    }
}

/// The field S/P, and the operators on the frame of lifts of its basis.
pub(crate) fn residue_field<R: ChainRing>(
    frame: &Arc<Frame<R>>,
    order: &Module<R>,
    radical: &Module<R>,
    job: &Job,
) -> Result<(Extension, Vec<Matrix<R::Element>>)> {
    let algebra = &frame.algebra;
    let mut quotient = Quotient::new(frame, order, radical, &[], job)?;
    let candidates = Matrix::from_rows(frame.rank(), [algebra.one()].into_iter().chain(quotient.basis.rows()));
    quotient.rebase(&candidates, &[algebra.operator(algebra.one())], job)?;
    let field = quotient.algebra(&frame.field, job)?.map(frame.plain_field.clone(), |_, entry| frame.field.lift(entry));
    Ok((Extension::new(field), algebra.operators(&quotient.basis, job)?))
}

/// A quotient of two modules of one rank that P kills.
pub(crate) struct Quotient<R: ChainRing> {
    pub(crate) frame: Arc<Frame<R>>,
    pub(crate) top: Module<R>,
    pub(crate) bottom: Module<R>,
    /// Lifts of a basis over F: each element of a basis over k, times each element of the basis of k.
    basis: Matrix<R::Element>,
    /// From the coordinates that the Howell forms give to those on `basis`, unless they agree.
    change: Option<Matrix<R::Element>>,
}

impl<R: ChainRing> Quotient<R> {
    /// `scalars` are the operators of a basis of k, or none if k = F.
    pub(crate) fn new(
        frame: &Arc<Frame<R>>,
        top: &Module<R>,
        bottom: &Module<R>,
        scalars: &[Matrix<R::Element>],
        job: &Job,
    ) -> Result<Self> {
        let basis = top.basis_modulo(bottom);
        let mut quotient = Self { frame: frame.clone(), top: top.clone(), bottom: bottom.clone(), basis, change: None };
        if !scalars.is_empty() {
            quotient.rebase(&quotient.basis.clone(), scalars, job)?;
        }
        Ok(quotient)
    }

    /// Takes as basis the multiples by the scalars of those candidates that add something.
    fn rebase(&mut self, candidates: &Matrix<R::Element>, scalars: &[Matrix<R::Element>], job: &Job) -> Result<()> {
        let field = &self.frame.field;
        let dimension = self.basis.height();
        let mut span = Echelon::zero(dimension);
        let mut basis = Matrix::with_capacity(dimension, self.top.rank());
        let mut coordinates = Matrix::with_capacity(dimension, dimension);
        let mut multiple = zeros(self.top.rank());
        for candidate in candidates.rows() {
            self.frame.algebra.pace(job)?;
            for scalar in scalars {
                self.frame.act(&mut multiple, candidate, scalar);
                let image = self.coordinates(field, &mut multiple.clone());
                if span.insert(field, &mut image.clone()) {
                    basis.push(&multiple);
                    coordinates.push(&image);
                }
            }
        }
        self.change = Some(inverse(field, &coordinates, |entry| !is_zero(entry)));
        self.basis = basis;
        Ok(())
    }

    /// The class of a member of the top, which is used up as scratch space.
    fn coordinates<K: Over<R>>(&self, k: &K, member: &mut [R::Element]) -> Vec<K::Element> {
        let field = &self.frame.field;
        let mut coordinates = zeros(self.basis.height());
        self.top.coordinates_modulo(self.frame.ring(), &self.bottom, member, &mut coordinates);
        if let Some(change) = &self.change {
            coordinates = apply(field, &coordinates, change);
        }
        k.pack(field, coordinates)
    }

    /// The image of a submodule of the top, as rows that span it.
    pub(crate) fn image<K: Over<R>>(&self, k: &K, module: &Module<R>) -> Matrix<K::Element> {
        let rows = module.generators().map(|row| self.coordinates(k, &mut row.to_vec()));
        Matrix::from_rows(self.basis.height() / k.degree(), rows)
    }

    /// The matrix of the map that an operator of the frame induces.
    pub(crate) fn action<K: Over<R>>(&self, k: &K, operator: &Matrix<R::Element>) -> Matrix<K::Element> {
        let dimension = self.basis.height() / k.degree();
        let mut action = Matrix::with_capacity(dimension, dimension);
        let mut image = zeros(self.top.rank());
        for row in self.basis.rows().step_by(k.degree()) {
            self.frame.act(&mut image, row, operator);
            action.push(&self.coordinates(k, &mut image));
        }
        action
    }

    /// The quotient of an order by an ideal, as an algebra.
    pub(crate) fn algebra<K: Over<R>>(&self, k: &K, job: &Job) -> Result<FiniteAlgebra<K>> {
        let whole = &self.frame.algebra;
        let rank = self.basis.height() / k.degree();
        let basis = self.basis.rows().step_by(k.degree());
        let mut table = Matrix::zero(rank, rank * rank);
        let mut product = zeros(whole.rank());
        for (i, row) in basis.clone().enumerate() {
            whole.pace(job)?;
            let operator = whole.operator(row);
            for (j, other) in basis.clone().enumerate().skip(i) {
                self.frame.act(&mut product, other, &operator);
                let coordinates = self.coordinates(k, &mut product);
                table.row_mut(i)[j * rank..][..rank].clone_from_slice(&coordinates);
                table.row_mut(j)[i * rank..][..rank].clone_from_slice(&coordinates);
            }
        }
        Ok(FiniteAlgebra::new(k.clone(), table, self.coordinates(k, &mut whole.one().to_vec())))
    }

    /// A member of the top in the class with these coordinates.
    pub(crate) fn lift<K: Over<R>>(&self, k: &K, vector: &[K::Element]) -> Vec<R::Element> {
        let mut first = None;
        k.unpack_multiples(&self.frame.field, vector, |row| {
            _ = first.get_or_insert_with(|| apply(self.frame.ring(), row, &self.basis))
        });
        first.expect("the basis of k starts with 1")
    }

    /// The sum of a module that holds the bottom and the preimage of the span of the rows.
    pub(crate) fn extend<K: Over<R>>(&self, k: &K, module: &Module<R>, rows: &Matrix<K::Element>) -> Module<R> {
        let mut module = module.clone();
        self.add_to(k, &mut module, rows);
        module
    }

    /// The same in place.
    pub(crate) fn add_to<K: Over<R>>(&self, k: &K, module: &mut Module<R>, rows: &Matrix<K::Element>) {
        let ring = self.frame.ring();
        let mut member = SmallVec::<[R::Element; 16]>::from_elem(R::Element::default(), module.rank());
        for row in rows.rows() {
            k.unpack_multiples(&self.frame.field, row, |coordinates| {
                ring.combine(&mut member, coordinates, self.basis.entries());
                module.insert_torsion(ring, &mut member);
            });
        }
    }
}
