//! From a local order S to linear algebra over its residue field k = S/P (Section 7).
//!
//! The algebra A = T/P and its modules J/PJ are vector spaces over k. If k is larger than the residue field
//! of p, it becomes the field of scalars, so the code beyond sees no difference.

use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::memory::{Account, Charged, ideal_bytes};
use super::method::{Search, Shape};
use super::orbits::{self, Action, Sieve};
use super::step::Step;
use super::subalgebras::minimal_subalgebras;
use crate::arith::Matrix;
use crate::arith::chain::ChainRing;
use crate::arith::finite::Ring;
use crate::completion::{Extension, Module, Over, Quotient, Reduction, residue_field};
use crate::error::Result;
use crate::job::Job;
use crate::sync::OnceCell;

/// Receives an overorder, and whether it may have several maximal ideals.
pub(super) type Receiver<'a, R> = &'a mut dyn FnMut(&Module<R>, bool) -> Result<()>;

/// Says which of a list of ideals under one J is in the class of a given one.
pub(super) type Finder<R> = Box<dyn Fn(&Module<R>, &Job) -> Result<Option<usize>> + Send + Sync>;

/// k = S/P.
pub(super) enum ResidueField<R: ChainRing> {
    /// The residue field of p itself.
    Ground,
    /// A larger one, with the operators on the frame of lifts of its basis.
    Larger(Extension, Vec<Matrix<R::Element>>),
}

impl<R: ChainRing> ResidueField<R> {
    pub(super) fn new(step: &Step<R>, job: &Job) -> Result<Self> {
        if step.residue_degree() == 1 {
            return Ok(Self::Ground);
        }
        let (k, scalars) = residue_field(&step.frame, &step.S, &step.P, job)?;
        Ok(Self::Larger(k, scalars))
    }

    /// A = T/P over this field.
    pub(super) fn algebra(self, step: &Step<R>, job: &Job) -> Result<Box<dyn ResidueAlgebra<R>>> {
        Ok(match self {
            Self::Ground => Box::new(AlgebraOver::new(step, step.frame.field.clone(), Vec::new(), job)?),
            Self::Larger(k, scalars) => Box::new(AlgebraOver::new(step, k, scalars, job)?),
        })
    }
}

/// A = T/P, whatever its field of scalars.
pub(super) trait ResidueAlgebra<R: ChainRing>: Sync {
    fn shape(&self) -> Shape;

    /// The preimages of the minimal subalgebras.
    fn minimal_overorders(&self, job: &Job, receive: Receiver<R>) -> Result<()>;

    /// J/PJ, for an ideal J with multiplicator ring T.
    fn module(&self, J: &Module<R>, job: &Job) -> Result<Box<dyn ResidueModule<R>>>;
}

/// J/PJ with the action of A. A list of numbers has an entry for each dimension of a subspace.
pub(super) trait ResidueModule<R: ChainRing> {
    /// The dimension of I/PJ for an ideal I of this colength.
    fn dimension_of(&self, colength: u32) -> usize;

    /// The numbers of subspaces that generate the module.
    fn generating_subspaces(&self, job: &Job) -> Result<Vec<BigUint>>;

    /// The numbers of orbits of good subspaces, if A has no radical.
    fn orbits_by_formula(&self, job: &Job) -> Result<Vec<BigUint>>;

    /// The preimage of one good subspace in each orbit, but for the lines. `numbers` are those of the orbits.
    fn orbits(
        &self,
        search: Search,
        numbers: Option<&[BigUint]>,
        account: &Account,
        job: &Job,
    ) -> Result<Vec<Module<R>>>;

    fn finder(self: Box<Self>, representatives: &[Module<R>], job: &Job) -> Result<Finder<R>>;
}

struct AlgebraOver<R: ChainRing, K: Ring> {
    S: Arc<Module<R>>,
    scalars: Vec<Matrix<R::Element>>,
    quotient: Quotient<R>,
    A: Reduction<K>,
    lifts: OnceCell<Lifts<R>>,
}

/// The operators on the frame that make a module J/PJ.
struct Lifts<R: ChainRing> {
    /// Of generators of P over T.
    generators: Vec<Matrix<R::Element>>,
    /// Of lifts of [`Reduction::basis`].
    basis: Vec<Matrix<R::Element>>,
}

impl<R: ChainRing, K: Over<R>> AlgebraOver<R, K> {
    fn new(step: &Step<R>, k: K, scalars: Vec<Matrix<R::Element>>, job: &Job) -> Result<Self> {
        let quotient = Quotient::new(&step.frame, &step.T, &step.P, &scalars, job)?;
        let A = Reduction::new(quotient.algebra(&k, job)?, job)?;
        Ok(Self { S: step.S.clone(), scalars, quotient, A, lifts: OnceCell::new() })
    }

    fn lifts(&self, job: &Job) -> Result<&Lifts<R>> {
        let Quotient { frame, top: T, bottom: P, .. } = &self.quotient;
        self.lifts.get_or_try_init(|| {
            let lift = |element: &[K::Element]| self.quotient.lift(self.A.field(), element);
            let basis = Matrix::from_rows(frame.rank(), self.A.basis().rows().map(lift));
            Ok(Lifts {
                generators: frame.generating_operators(P, T, job)?,
                basis: frame.algebra.operators(&basis, job)?,
            })
        })
    }
}

impl<R: ChainRing, K: Over<R>> ResidueAlgebra<R> for AlgebraOver<R, K> {
    fn shape(&self) -> Shape {
        Shape::new(&self.A, self.quotient.top.colength() == 0)
    }

    fn minimal_overorders(&self, job: &Job, receive: Receiver<R>) -> Result<()> {
        let mut overorder = Module::<R>::clone(&self.S);
        minimal_subalgebras(&self.A, job, &mut |generators, splits| {
            overorder.copy_from(&self.S);
            self.quotient.add_to(self.A.field(), &mut overorder, generators);
            receive(&overorder, splits)
        })
    }

    fn module(&self, J: &Module<R>, job: &Job) -> Result<Box<dyn ResidueModule<R>>> {
        let frame = &self.quotient.frame;
        let lifts = self.lifts(job)?;
        let PJ = frame.images(J, &lifts.generators, job)?;
        let space = Quotient::new(frame, J, &PJ, &self.scalars, job)?;
        let mut operators = Vec::with_capacity(lifts.basis.len());
        for operator in &lifts.basis {
            frame.algebra.pace(job)?;
            operators.push(space.action(self.A.field(), operator));
        }
        Ok(Box::new(ModuleOver { space, action: Action::new(&self.A, operators, job)? }))
    }
}

struct ModuleOver<R: ChainRing, K: Ring> {
    space: Quotient<R>,
    action: Action<K>,
}

impl<R: ChainRing, K: Over<R>> ResidueModule<R> for ModuleOver<R, K> {
    fn dimension_of(&self, colength: u32) -> usize {
        (self.space.bottom.colength() - colength) as usize / self.action.k.degree()
    }

    fn generating_subspaces(&self, job: &Job) -> Result<Vec<BigUint>> {
        orbits::generating_subspaces(&self.action, job)
    }

    fn orbits_by_formula(&self, job: &Job) -> Result<Vec<BigUint>> {
        orbits::by_formula(&self.action, job)
    }

    fn orbits(
        &self,
        search: Search,
        numbers: Option<&[BigUint]>,
        account: &Account,
        job: &Job,
    ) -> Result<Vec<Module<R>>> {
        let mut ideals = Charged::new(account, ideal_bytes(&self.space.frame));
        let capped = |number: &BigUint| number.to_u64().unwrap_or(u64::MAX);
        let numbers: Option<Vec<u64>> = numbers.map(|numbers| numbers.iter().map(capped).collect());
        if let Some(numbers) = &numbers {
            ideals.expect(numbers.iter().skip(2).copied().fold(0, u64::saturating_add))?;
        }
        let mut keep = |rows: &Matrix<K::Element>| {
            let subspace = self.action.on_given_basis(rows);
            ideals.push(self.space.extend(&self.action.k, &self.space.bottom, &subspace))
        };
        match (search, numbers.as_deref()) {
            (Search::NormalForms, numbers) => orbits::merge_normal_forms(&self.action, numbers, job, &mut keep)?,
            (Search::Drawing, Some(numbers)) => orbits::draw(&self.action, numbers, job, &mut keep)?,
            (Search::Drawing, None) => unreachable!("drawing is chosen together with a way to count"),
        }
        Ok(ideals.into_vec())
    }

    fn finder(self: Box<Self>, representatives: &[Module<R>], job: &Job) -> Result<Finder<R>> {
        let Self { space, action } = *self;
        let mut sieve = Sieve::default();
        for ideal in representatives {
            job.check()?;
            sieve.push(&action, action.subspace(&space.image(&action.k, ideal)), job)?;
        }
        Ok(Box::new(move |ideal, job| sieve.find(&action, &action.subspace(&space.image(&action.k, ideal)), job)))
    }
}
