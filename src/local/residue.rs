//! From a local order S to linear algebra over its residue field k = S/P.
//!
//! With T = (P : P), the algebra A = T/P and its modules J/PJ are vector spaces over k. If k is larger
//! than the residue field of p, it becomes the field of scalars, so the code beyond sees no difference.

use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;

use super::engine::footprint;
use super::orbits::{self, Action, Sieve, WORTH_A_FORMULA};
use crate::arith::Matrix;
use crate::arith::chain::ChainRing;
use crate::arith::finite::{Ring, capped_size};
use crate::completion::{Frame, Module, Over, Quotient, Reduction, residue_field};
use crate::error::Result;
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

    pub(super) fn residue_degree(&self) -> u32 {
        self.radical.colength() - self.order.colength()
    }

    /// Whether T is O, so that P is the conductor.
    pub(super) fn reaches_maximal_order(&self) -> bool {
        self.multipliers.colength() == 0
    }

    /// S^t/P·S^t is dual to (S : P)/S.
    pub(super) fn cohen_macaulay_type(&self) -> usize {
        ((self.order.colength() - self.multipliers.colength()) / self.residue_degree()) as usize
    }

    /// S^t·T, which is P^t, unless it is invertible over T. Then so is every I·T (Corollary 6.4).
    pub(super) fn extended_dual(&self) -> Option<Module<R>> {
        Some(self.frame.dual(&self.radical)).filter(|dual| dual.colength() < self.multipliers.colength())
    }

    /// Whether A has so many subspaces that counting the classes is likely to beat listing them.
    pub(super) fn has_many_subspaces(&self) -> bool {
        let dimension = self.cohen_macaulay_type() as u32 + 1;
        let exponent = self.residue_degree() * (dimension * dimension / 4);
        capped_size(&self.frame.field).saturating_pow(exponent) > WORTH_A_FORMULA
    }

    /// The minimal overorders lie in T, so they come from the minimal subalgebras of A.
    pub(super) fn minimal_overorders(&self, job: &Job, receive: Receiver<R>) -> Result<()> {
        match self.cohen_macaulay_type() {
            1 => receive(self.multipliers.clone(), true),
            _ => self.residue_algebra(job)?.minimal_overorders(job, receive),
        }
    }

    pub(super) fn residue_algebra(&self, job: &Job) -> Result<Box<dyn ResidueAlgebra<R>>> {
        let frame = &self.frame;
        if self.residue_degree() == 1 {
            return Ok(Box::new(Residue::new(self, frame.field.clone(), Vec::new(), job)?));
        }
        let (k, scalars) = residue_field(frame, &self.order, &self.radical);
        Ok(Box::new(Residue::new(self, k, scalars, job)?))
    }
}

/// A = T/P, whatever its field of scalars. Each J has multiplicator ring T; the class of S is left out.
pub(super) trait ResidueAlgebra<R: ChainRing>: Sync {
    fn minimal_overorders(&self, job: &Job, receive: Receiver<R>) -> Result<()>;

    fn has_formula(&self) -> bool;

    fn favours_drawing(&self) -> bool;

    /// For each dimension, the number of subspaces of A that generate it.
    fn generating_subspaces(&self) -> Vec<BigUint>;

    /// The number of classes that extend to J, if a formula gives it.
    fn count_under(&self, extension: &Module<R>, job: &Job) -> Result<BigUint>;

    /// Representatives of the classes that extend to J. `counts` are their numbers by the dimension of I/PJ, if known.
    fn classes_under(&self, extension: &Module<R>, counts: Option<&[BigUint]>, job: &Job) -> Result<Vec<Module<R>>>;

    fn finder(&self, extension: &Module<R>, representatives: &[Module<R>]) -> Finder<R>;
}

struct Residue<R: ChainRing, K: Ring> {
    order: Arc<Module<R>>,
    scalars: Vec<Matrix<R::Element>>,
    quotient: Quotient<R>,
    structure: Reduction<K>,
    /// The operators on the frame of generators of P over T, and of lifts of the structure's basis.
    operators: OnceLock<[Vec<Matrix<R::Element>>; 2]>,
}

impl<R: ChainRing, K: Over<R>> Residue<R, K> {
    fn new(step: &Step<R>, k: K, scalars: Vec<Matrix<R::Element>>, job: &Job) -> Result<Self> {
        let quotient = Quotient::new(&step.frame, &step.multipliers, &step.radical, &scalars);
        let structure = Reduction::new(quotient.algebra(&k), job)?;
        Ok(Self { order: step.order.clone(), scalars, quotient, structure, operators: OnceLock::new() })
    }

    /// J/PJ, and the action of A on it.
    fn module(&self, extension: &Module<R>) -> (Quotient<R>, Action<K>) {
        let (k, Quotient { frame, top, bottom, .. }) = (self.structure.field(), &self.quotient);
        let [generators, basis] = self.operators.get_or_init(|| {
            let lift = |row| frame.algebra.operator(&self.quotient.lift(k, row));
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
        orbits::has_formula(&self.structure)
    }

    fn favours_drawing(&self) -> bool {
        orbits::favours_drawing(&self.structure)
    }

    fn generating_subspaces(&self) -> Vec<BigUint> {
        orbits::generating_subspaces(&self.structure)
    }

    fn count_under(&self, extension: &Module<R>, job: &Job) -> Result<BigUint> {
        self.module(extension).1.count(job)
    }

    fn classes_under(&self, extension: &Module<R>, counts: Option<&[BigUint]>, job: &Job) -> Result<Vec<Module<R>>> {
        let ((space, action), mut classes) = (self.module(extension), Vec::new());
        let size = footprint(&space.frame);
        action.orbits(counts, size, job, &mut |subspace| {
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
