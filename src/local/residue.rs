//! From a local order S to linear algebra over its residue field k = S/P.
//!
//! With T = (P : P), the algebra A = T/P and its modules J/PJ are vector spaces over k. If k is larger
//! than the residue field of p, it becomes the field of scalars, so the code beyond sees no difference.

use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;

use super::engine::footprint;
use super::frame::Frame;
use super::modules::Module;
use super::orbits::{Action, Sieve, WORTH_A_FORMULA};
use super::structure::Structure;
use crate::Result;
use crate::arith::Matrix;
use crate::arith::chain::ChainRing;
use crate::arith::finite::{Echelon, Extension, FiniteAlgebra, Ring, apply, capped_size, inverse, product};
use crate::job::Job;

/// Receives an overorder, and whether it may have several maximal ideals.
type Receiver<'a, R> = &'a mut dyn FnMut(Module<R>, bool) -> Result<()>;

/// Says which of a list of modules under one J is in the class of a given one.
pub(super) type Finder<R> = Box<dyn Fn(&Module<R>) -> Option<usize> + Send + Sync>;

/// A local order S that is not maximal, with P and T.
#[derive(Clone)]
pub(super) struct Step<R: ChainRing> {
    frame: Arc<Frame<R>>,
    order: Arc<Module<R>>,
    radical: Module<R>,
    multipliers: Module<R>,
}

impl<R: ChainRing> Step<R> {
    pub(super) fn new(frame: &Arc<Frame<R>>, order: &Arc<Module<R>>) -> Self {
        let radical = frame.radical(order);
        // As P is not invertible, (P : P) is (S : P).
        Self { frame: frame.clone(), order: order.clone(), multipliers: frame.colon(order, &radical), radical }
    }

    pub(super) fn multipliers(&self) -> &Module<R> {
        &self.multipliers
    }

    fn residue_degree(&self) -> u32 {
        self.radical.colength() - self.order.colength()
    }

    /// S^t/P·S^t is dual to (S : P)/S.
    pub(super) fn cohen_macaulay_type(&self) -> usize {
        ((self.order.colength() - self.multipliers.colength()) / self.residue_degree()) as usize
    }

    /// Whether S^t·T, which is P^t, is invertible over T. Then so is every I·T (Corollary 6.4).
    pub(super) fn extends_to_invertible(&self) -> bool {
        self.frame.dual(&self.radical).colength() == self.multipliers.colength()
    }

    /// Whether a formula counts the classes, and they are likely to be many.
    pub(super) fn favours_counting(&self) -> bool {
        let dimension = self.cohen_macaulay_type() as u32 + 1;
        let exponent = self.residue_degree() * (dimension * dimension / 4);
        capped_size(&self.frame.field).saturating_pow(exponent) > WORTH_A_FORMULA
            && self.residue_algebra().has_formula()
    }

    /// The minimal overorders lie in T, so they come from the minimal subalgebras of A.
    pub(super) fn minimal_overorders(&self, job: &Job, receive: Receiver<R>) -> Result<()> {
        match self.cohen_macaulay_type() {
            1 => receive(self.multipliers.clone(), true),
            _ => self.residue_algebra().minimal_overorders(job, receive),
        }
    }

    pub(super) fn residue_algebra(&self) -> Box<dyn ResidueAlgebra<R>> {
        let frame = &self.frame;
        if self.residue_degree() == 1 {
            return Box::new(Residue::new(self, frame.field.clone(), Vec::new()));
        }
        let mut field = Quotient::new(frame, &self.order, &self.radical, &[]);
        let mut candidates = Matrix::from_rows(frame.rank(), [frame.algebra.one()]);
        field.basis.rows().for_each(|row| candidates.push(row));
        field.rebase(&candidates, &[frame.algebra.operator(frame.algebra.one())]);
        let scalars = field.basis.rows().map(|row| frame.algebra.operator(row)).collect();
        Box::new(Residue::new(self, Extension::new(field.algebra(&frame.field)), scalars))
    }
}

/// A field that is a vector space over the residue field F of p.
trait Over<F: Ring>: Ring {
    fn degree(&self) -> usize;

    /// A vector over this field, from the coordinates of its entries.
    fn pack(&self, coordinates: Vec<F::Element>) -> Vec<Self::Element>;

    /// The coordinates of the multiples of a vector by each element of the basis over F.
    fn unpack_multiples(&self, vector: &[Self::Element]) -> Matrix<F::Element>;
}

impl<F: Ring> Over<F> for F {
    fn degree(&self) -> usize {
        1
    }

    fn pack(&self, coordinates: Vec<F::Element>) -> Vec<F::Element> {
        coordinates
    }

    fn unpack_multiples(&self, vector: &[F::Element]) -> Matrix<F::Element> {
        Matrix::from_rows(vector.len(), [vector])
    }
}

impl<F: Ring> Over<F> for Extension<F> {
    fn degree(&self) -> usize {
        self.algebra().rank()
    }

    fn pack(&self, coordinates: Vec<F::Element>) -> Vec<Self::Element> {
        coordinates.chunks(self.algebra().rank()).map(|entry| Self::element(entry.to_vec())).collect()
    }

    fn unpack_multiples(&self, vector: &[Self::Element]) -> Matrix<F::Element> {
        let degree = self.algebra().rank();
        let operators: Vec<_> = vector.iter().map(|entry| self.algebra().operator(entry)).collect();
        Matrix::from_fn(degree, vector.len() * degree, |i, j| operators[j / degree][(i, j % degree)].clone())
    }
}

/// A quotient of two modules of the frame that P kills.
struct Quotient<R: ChainRing> {
    frame: Arc<Frame<R>>,
    top: Module<R>,
    bottom: Module<R>,
    /// Lifts of a basis over F: each element of a basis over k, times each element of the basis of k.
    basis: Matrix<R::Element>,
    /// From the coordinates that the Howell forms give to those on `basis`, unless they agree.
    change: Option<Matrix<R::Element>>,
}

impl<R: ChainRing> Quotient<R> {
    /// `scalars` are the operators of a basis of k, or none if k = F.
    fn new(frame: &Arc<Frame<R>>, top: &Module<R>, bottom: &Module<R>, scalars: &[Matrix<R::Element>]) -> Self {
        let basis = top.basis_modulo(bottom);
        let mut quotient = Self { frame: frame.clone(), top: top.clone(), bottom: bottom.clone(), basis, change: None };
        if !scalars.is_empty() {
            quotient.rebase(&quotient.basis.clone(), scalars);
        }
        quotient
    }

    /// Takes as basis the multiples by the scalars of those candidates that add something.
    fn rebase(&mut self, candidates: &Matrix<R::Element>, scalars: &[Matrix<R::Element>]) {
        let (frame, dimension) = (&self.frame, self.basis.height());
        let mut span = Echelon::zero(dimension);
        let (mut basis, mut coordinates) =
            (Matrix::with_capacity(dimension, frame.rank()), Matrix::with_capacity(dimension, dimension));
        for multiple in
            candidates.rows().flat_map(|row| scalars.iter().map(move |scalar| apply(frame.ring(), row, scalar)))
        {
            let image = self.coordinates(&frame.field, &mut multiple.clone());
            if span.insert(&frame.field, &mut image.clone()) {
                basis.push(&multiple);
                coordinates.push(&image);
            }
        }
        self.change = Some(inverse(&frame.field, &coordinates, |entry| *entry != R::Element::default()));
        self.basis = basis;
    }

    /// The class of a member of the top, which is used up as scratch space.
    fn coordinates<K: Over<R>>(&self, k: &K, member: &mut [R::Element]) -> Vec<K::Element> {
        let mut coordinates = vec![R::Element::default(); self.basis.height()];
        self.top.coordinates_modulo(self.frame.ring(), &self.bottom, member, &mut coordinates);
        k.pack(match &self.change {
            Some(change) => apply(&self.frame.field, &coordinates, change),
            None => coordinates,
        })
    }

    /// The image of a submodule of the top, as rows that span it.
    fn image<K: Over<R>>(&self, k: &K, module: &Module<R>) -> Matrix<K::Element> {
        let rows = module.generators().map(|row| self.coordinates(k, &mut row.to_vec()));
        Matrix::from_rows(self.basis.height() / k.degree(), rows)
    }

    /// The matrix of the map that an operator of the frame induces.
    fn action<K: Over<R>>(&self, k: &K, operator: &Matrix<R::Element>) -> Matrix<K::Element> {
        let images = self.basis.rows().step_by(k.degree()).map(|row| apply(self.frame.ring(), row, operator));
        Matrix::from_rows(self.basis.height() / k.degree(), images.map(|mut image| self.coordinates(k, &mut image)))
    }

    /// The quotient of an order by an ideal, as an algebra.
    fn algebra<K: Over<R>>(&self, k: &K) -> FiniteAlgebra<K> {
        let (frame, rank) = (&self.frame.algebra, self.basis.height() / k.degree());
        let mut table = Matrix::with_capacity(rank, rank * rank);
        self.basis
            .rows()
            .step_by(k.degree())
            .for_each(|row| table.push(self.action(k, &frame.operator(row)).entries()));
        FiniteAlgebra::new(k.clone(), table, self.coordinates(k, &mut frame.one().to_vec()))
    }

    /// Lifts of a basis over F of the line through a vector. The first one lifts the vector.
    fn lifts<K: Over<R>>(&self, k: &K, vector: &[K::Element]) -> Matrix<R::Element> {
        product(self.frame.ring(), &k.unpack_multiples(vector), &self.basis)
    }

    /// The sum of a module that holds the bottom and the preimage of the span of the rows.
    fn extend<K: Over<R>>(&self, k: &K, module: &Module<R>, rows: &Matrix<K::Element>) -> Module<R> {
        let (ring, mut module) = (self.frame.ring(), module.clone());
        for row in rows.rows() {
            let mut lifts = self.lifts(k, row);
            (0..lifts.height()).for_each(|i| _ = module.insert(ring, lifts.row_mut(i)));
        }
        module.reduce(ring);
        module
    }
}

/// A = T/P, whatever its field of scalars. Each J has multiplicator ring T; the class of S is left out.
pub(super) trait ResidueAlgebra<R: ChainRing>: Sync {
    fn minimal_overorders(&self, job: &Job, receive: Receiver<R>) -> Result<()>;

    fn has_formula(&self) -> bool;

    /// The number of classes that extend to J, if a formula gives it.
    fn count_under(&self, extension: &Module<R>, job: &Job) -> Result<BigUint>;

    /// Representatives of the classes that extend to J.
    fn classes_under(&self, extension: &Module<R>, job: &Job) -> Result<Vec<Module<R>>>;

    fn finder(&self, extension: &Module<R>, representatives: &[Module<R>]) -> Finder<R>;
}

struct Residue<R: ChainRing, K: Ring> {
    order: Arc<Module<R>>,
    scalars: Vec<Matrix<R::Element>>,
    quotient: Quotient<R>,
    structure: Structure<K>,
    /// The operators on the frame of generators of P over T, and of lifts of the structure's basis.
    operators: OnceLock<[Vec<Matrix<R::Element>>; 2]>,
}

impl<R: ChainRing, K: Over<R>> Residue<R, K> {
    fn new(step: &Step<R>, k: K, scalars: Vec<Matrix<R::Element>>) -> Self {
        let quotient = Quotient::new(&step.frame, &step.multipliers, &step.radical, &scalars);
        let structure = Structure::new(quotient.algebra(&k));
        Self { order: step.order.clone(), scalars, quotient, structure, operators: OnceLock::new() }
    }

    /// J/PJ, and the action of A on it.
    fn module(&self, extension: &Module<R>) -> (Quotient<R>, Action<K>) {
        let (k, Quotient { frame, top, bottom, .. }) = (self.structure.field(), &self.quotient);
        let [generators, basis] = self.operators.get_or_init(|| {
            let lift = |row| frame.algebra.operator(self.quotient.lifts(k, row).row(0));
            [frame.generating_operators(bottom, top), self.structure.basis().rows().map(lift).collect()]
        });
        let space = Quotient::new(frame, extension, &frame.images(extension, generators), &self.scalars);
        let action = Action::new(&self.structure, basis.iter().map(|operator| space.action(k, operator)).collect());
        (space, action)
    }
}

impl<R: ChainRing, K: Over<R>> ResidueAlgebra<R> for Residue<R, K> {
    fn minimal_overorders(&self, job: &Job, receive: Receiver<R>) -> Result<()> {
        self.structure.minimal_subalgebras(job, &mut |generators, splits| {
            receive(self.quotient.extend(self.structure.field(), &self.order, generators), splits)
        })
    }

    fn has_formula(&self) -> bool {
        super::orbits::has_formula(&self.structure)
    }

    fn count_under(&self, extension: &Module<R>, job: &Job) -> Result<BigUint> {
        self.module(extension).1.count(job)
    }

    fn classes_under(&self, extension: &Module<R>, job: &Job) -> Result<Vec<Module<R>>> {
        let ((space, action), mut classes) = (self.module(extension), Vec::new());
        let size = footprint(&space.frame);
        action.orbits(size, job, &mut |subspace| {
            classes.push(space.extend(self.structure.field(), &space.bottom, subspace));
            job.reserve(size + size_of::<Module<R>>() as u64)
        })?;
        Ok(classes)
    }

    fn finder(&self, extension: &Module<R>, representatives: &[Module<R>]) -> Finder<R> {
        let (k, (space, action)) = (self.structure.field().clone(), self.module(extension));
        let mut sieve = Sieve::default();
        representatives.iter().for_each(|module| sieve.push(&action, action.subspace(&space.image(&k, module))));
        Box::new(move |module| sieve.find(&action, &action.subspace(&space.image(&k, module))))
    }
}
