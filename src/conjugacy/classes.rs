//! The conjugacy classes of the integer matrices with one characteristic polynomial.

use num_bigint::BigUint;

use super::correspondence::{check_squarefree, eigenvector};
use super::square::{self, MatrixEntry, ScalarMatrix};
use crate::algebra::Algebra;
use crate::arith::{BaseRing, Scalar};
use crate::classes::IdealClassMonoid;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::{Ideal, Order};

/// The integer matrices with one squarefree characteristic polynomial, up to conjugation by GL_n(Z). They
/// have the numbers of their ideal classes, and each matrix is built when it is asked for.
#[derive(Clone, Debug)]
pub struct ConjugacyClasses {
    polynomial: Vec<Scalar>,
    monoid: IdealClassMonoid,
}

impl ConjugacyClasses {
    /// The classes for the characteristic polynomial of x, which must be integral and squarefree. Over Z it
    /// needs PARI. Over F_q\[t\] they are the classes under GL_n(F_q\[t\]).
    pub fn new(algebra: &Algebra, options: &Options) -> Result<Self> {
        Self::new_in(algebra, &Job::new(options))
    }

    pub(super) fn new_in(algebra: &Algebra, job: &Job) -> Result<Self> {
        let polynomial = Self::polynomial(algebra, job)?;
        let monoid = Order::equation_order_in(algebra, job)?.ideal_classes_in(job)?;
        Ok(Self { polynomial, monoid })
    }

    /// The order whose ideal classes correspond to the classes of [`ConjugacyClasses::new`]. Its
    /// [count](Order::count_ideal_classes) gives their number without a list.
    pub fn order_of(algebra: &Algebra, options: &Options) -> Result<Order> {
        let job = Job::new(options);
        Self::polynomial(algebra, &job)?;
        Order::equation_order_in(algebra, &job)
    }

    /// The characteristic polynomial of x, if it is integral and squarefree.
    fn polynomial(algebra: &Algebra, job: &Job) -> Result<Vec<Scalar>> {
        let coefficients = algebra.generator().characteristic_polynomial_in(job)?;
        if !coefficients.iter().all(|coefficient| coefficient.denominator().is_one()) {
            return Err(Error::Invalid(
                "no matrix over the base ring has this characteristic polynomial: made monic, it is not integral"
                    .into(),
            ));
        }
        let polynomial: Vec<Scalar> = coefficients.iter().map(|coefficient| coefficient.numerator().clone()).collect();
        check_squarefree(algebra.base(), &polynomial, job)?;
        Ok(polynomial)
    }

    /// The ring of the entries.
    pub fn base(&self) -> &BaseRing {
        self.monoid.order().algebra().base()
    }

    /// The number of classes.
    pub fn size(&self) -> BigUint {
        self.monoid.size()
    }

    /// A matrix with small entries in the class with this number, from 0.
    pub fn matrix(&self, number: impl Into<BigUint>, options: &Options) -> Result<ScalarMatrix> {
        let job = Job::new(options);
        let address = self.monoid.address(number.into(), &job)?;
        let ideal = self.monoid.representative_at(&address, &job)?;
        Ok(ideal.matrix_in(&job)?.to_rows())
    }

    /// The number of the class of a matrix.
    pub fn number_of(&self, matrix: &[Vec<impl MatrixEntry>], options: &Options) -> Result<BigUint> {
        let job = Job::new(options);
        let matrix = square::read(self.base(), matrix, &job)?;
        let order = self.monoid.order();
        if matrix.characteristic_polynomial(&self.base().one(), &job)? != self.polynomial {
            return Err(Error::Mismatch("the matrix has another characteristic polynomial than these classes".into()));
        }
        let basis = eigenvector(&matrix, &self.polynomial, order.algebra(), &job)?;
        let address = self.monoid.address_of(&Ideal::from_basis_in(order, &basis, &job)?, &job)?;
        self.monoid.number(&address, &job)
    }

    /// ICM(Z\[x\]), whose classes have the same numbers.
    pub fn ideal_classes(&self) -> &IdealClassMonoid {
        &self.monoid
    }

    /// Whether the list rests on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        self.monoid.assumes_grh()
    }
}
