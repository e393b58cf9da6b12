//! The conjugacy classes of the semisimple integer matrices with one characteristic polynomial ∏ m_i^s_i.
//!
//! They are the classes of the modules of the ranks s_i over Z\[x\]/∏ m_i.

use num_bigint::BigUint;

use super::classes::ConjugacyClasses;
use super::correspondence::fractions;
use super::cyclic::layered;
use super::square::{self, MatrixEntry, ScalarMatrix};
use crate::algebra::Algebra;
use crate::arith::{BaseRing, Fraction, Rational, Scalar};
use crate::error::{Error, Limit, Result};
use crate::job::Job;
use crate::modules::{Field, Module, ModuleClasses, primary_factors};
use crate::options::Options;
use crate::order::Order;

/// The integer matrices with one characteristic polynomial and a squarefree minimal polynomial, up to conjugation by
/// GL_n(Z). Each matrix is built when it is asked for.
///
/// For a squarefree polynomial these are the [`ConjugacyClasses`], with the same numbers and matrices.
#[derive(Clone, Debug)]
pub struct SemisimpleClasses(List);

#[derive(Clone, Debug)]
enum List {
    Squarefree(ConjugacyClasses),
    Repeated { polynomial: Vec<Scalar>, factors: Vec<(Field, usize)>, modules: ModuleClasses },
}

impl SemisimpleClasses {
    /// The classes for a polynomial, from its constant term up, that is integral once it is monic. Needs PARI.
    pub fn new(polynomial: &[Fraction], options: &Options) -> Result<Self> {
        let job = Job::new(options);
        let polynomial = monic_integral(polynomial, &job)?;
        let factors = primary_factors(&polynomial, &job)?;
        let integers = BaseRing::integers();
        if factors.iter().all(|(_, multiplicity)| *multiplicity == 1) {
            let algebra = Algebra::new_in(&integers, &[fractions(&integers, &polynomial)], &job)?;
            return ConjugacyClasses::new_in(&algebra, &job).map(|classes| Self(List::Squarefree(classes)));
        }
        let algebra =
            Algebra::trusted(&integers, factors.iter().map(|(field, _)| field.polynomial().to_vec()).collect());
        let ranks: Vec<usize> = factors.iter().map(|(_, multiplicity)| *multiplicity).collect();
        let modules = Order::equation_order_in(&algebra, &job)?.module_classes_in(&ranks, &job)?;
        Ok(Self(List::Repeated { polynomial, factors, modules }))
    }

    /// The number of classes.
    pub fn size(&self) -> BigUint {
        match &self.0 {
            List::Squarefree(classes) => classes.size(),
            List::Repeated { modules, .. } => modules.size(),
        }
    }

    /// A matrix with small entries in the class with this number, from 0.
    pub fn matrix(&self, number: impl Into<BigUint>, options: &Options) -> Result<ScalarMatrix> {
        let modules = match &self.0 {
            List::Squarefree(classes) => return classes.matrix(number, options),
            List::Repeated { modules, .. } => modules,
        };
        let job = Job::new(options);
        let x = modules.order().algebra().generator();
        let module = modules.representative_in(number.into(), &job)?;
        Ok(module.small_matrix(&x, &job)?.to_rows())
    }

    /// The number of the class of a matrix.
    pub fn number_of(&self, matrix: &[Vec<impl MatrixEntry>], options: &Options) -> Result<BigUint> {
        let (polynomial, factors, modules) = match &self.0 {
            List::Squarefree(classes) => return classes.number_of(matrix, options),
            List::Repeated { polynomial, factors, modules } => (polynomial, factors, modules),
        };
        let job = Job::new(options);
        let matrix = square::read(&BaseRing::integers(), matrix, &job)?;
        if matrix.characteristic_polynomial(&1.into(), &job)? != *polynomial {
            return Err(Error::Mismatch("the matrix has another characteristic polynomial than these classes".into()));
        }
        let lattice = layered(&matrix, factors, &job)?;
        if lattice.layers.iter().any(|layer| layer.exponent > 1) {
            return Err(Error::Invalid(
                "the matrix is not semisimple: its minimal polynomial has a repeated factor".into(),
            ));
        }
        modules.number_of_in(&Module::from_layered(modules.order(), &lattice, &job)?, &job)
    }

    /// Whether the list rests on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        match &self.0 {
            List::Squarefree(classes) => classes.assumes_grh(),
            List::Repeated { modules, .. } => modules.assumes_grh(),
        }
    }
}

fn monic_integral(polynomial: &[Fraction], job: &Job) -> Result<Vec<Scalar>> {
    let Some(degree @ 1..) = polynomial.iter().rposition(|coefficient| !coefficient.numerator().is_zero()) else {
        return Err(Error::Invalid("a characteristic polynomial is not constant".into()));
    };
    let limit = job.options().max_degree;
    if degree as u64 > limit {
        return Err(Limit::Degree.passed(format!("the polynomial passes the degree limit of {limit}")));
    }
    let row = Rational::from_fractions(&BaseRing::integers(), degree + 1, &[polynomial[..=degree].to_vec()], job)?.rows;
    let leading = &row[(0, degree)];
    let monic: Option<_> = row.entries().iter().map(|coefficient| coefficient.checked_div(leading)).collect();
    monic.ok_or_else(|| {
        Error::Invalid("no integer matrix has this characteristic polynomial: made monic, it is not integral".into())
    })
}
