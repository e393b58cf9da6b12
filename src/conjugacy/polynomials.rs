//! Matrices over any base ring B, and so over F_q[t], up to conjugation by GL_n(B).
//!
//! Latimer and MacDuffee's correspondence holds over every principal ideal domain. Over F_q[t] the characteristic
//! polynomial must be separable, and no answer rests on a hypothesis.

use num_bigint::BigUint;

use super::{Conjugacy, ConjugacyClasses, IntegerMatrix, square};
use crate::arith::hermite::invert;
use crate::arith::{BaseRing, Matrix, Scalar};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::Ideal;

/// A matrix over Z or F_q\[t\], as the list of its rows.
pub type ScalarMatrix = Vec<Vec<Scalar>>;

impl Ideal {
    /// [`Ideal::from_matrix`] for a matrix over any base ring.
    pub fn from_matrix_over(base: &BaseRing, matrix: &[Vec<Scalar>], options: &Options) -> Result<Self> {
        let job = Job::new(options);
        Self::of_matrix(base, &read(base, matrix, &job)?, &job)
    }

    /// [`Ideal::matrix`] over any base ring. Over F_q\[t\] it is the matrix on the
    /// [reduced basis](Ideal::reduced_basis), so its entries have low degrees.
    pub fn scalar_matrix(&self, options: &Options) -> Result<ScalarMatrix> {
        if self.order().algebra().base().is_integers() {
            return self.matrix(options).map(from_integers);
        }
        let job = Job::new(options);
        let algebra = self.order().algebra();
        let mut basis = Matrix::with_capacity(algebra.degree(), algebra.degree());
        let mut images = basis.clone();
        for member in self.reduced_basis_in(&job)? {
            let image = member.times_in(&algebra.generator(), &job)?;
            for (rows, element) in [(&mut basis, member), (&mut images, image)] {
                let fault = "x does not map the ideal into itself, so it has no matrix over F_q[t]";
                let coordinates = self.basis().solve_in(element.numerators(), element.denominator(), &job)?;
                rows.push(&coordinates.ok_or_else(|| Error::Invalid(fault.into()))?);
            }
        }
        Ok(write(&images.product_in(&invert(&basis).0, &job)?))
    }
}

impl ConjugacyClasses {
    /// [`ConjugacyClasses::matrix`] over any base ring.
    pub fn scalar_matrix(&self, number: impl Into<BigUint>, options: &Options) -> Result<ScalarMatrix> {
        match self.base().is_integers() {
            true => self.matrix(number, options).map(from_integers),
            false => self.ideal_classes().representative(number, options)?.scalar_matrix(options),
        }
    }

    /// [`ConjugacyClasses::number_of`] over any base ring.
    pub fn number_of_scalar_matrix(&self, matrix: &[Vec<Scalar>], options: &Options) -> Result<BigUint> {
        if self.base().is_integers() {
            return self.number_of(&to_integers(matrix)?, options);
        }
        let job = Job::new(options);
        self.number_in(&read(self.base(), matrix, &job)?, &job)
    }
}

impl Conjugacy {
    /// [`Conjugacy::test`] for matrices over any base ring B, under GL_n(B). Over F_q\[t\] a characteristic polynomial
    /// that they share must be separable.
    pub fn test_over(base: &BaseRing, a: &[Vec<Scalar>], b: &[Vec<Scalar>], options: &Options) -> Result<Self> {
        if base.is_integers() {
            return Self::test(&to_integers(a)?, &to_integers(b)?, options);
        }
        let job = Job::new(options);
        Self::by_ideals(base, read(base, a, &job)?, read(base, b, &job)?, &job)
    }

    /// [`Conjugacy::matrix`] over any base ring. A polynomial of degree d counts as long as the number q^d.
    pub fn scalar_matrix(&self, options: &Options) -> Result<Option<ScalarMatrix>> {
        match self.over_polynomials() {
            Some(conjugator) => Ok(Some(write(&conjugator.small_matrix(&Job::new(options))?))),
            None => Ok(self.matrix(options)?.map(from_integers)),
        }
    }
}

fn require_base(base: &BaseRing, rows: &[Vec<Scalar>]) -> Result<()> {
    match rows.iter().flatten().find(|entry| !base.contains(entry)) {
        Some(entry) => Err(Error::Mismatch(format!("the entry {entry} of a matrix does not lie in {base:?}").into())),
        None => Ok(()),
    }
}

fn read(base: &BaseRing, rows: &[Vec<Scalar>], job: &Job) -> Result<Matrix<Scalar>> {
    require_base(base, rows)?;
    square::read(rows, job)
}

fn write(matrix: &Matrix<Scalar>) -> ScalarMatrix {
    matrix.rows().map(<[Scalar]>::to_vec).collect()
}

fn from_integers(rows: IntegerMatrix) -> ScalarMatrix {
    rows.into_iter().map(|row| row.into_iter().map(Scalar::from).collect()).collect()
}

fn to_integers(rows: &[Vec<Scalar>]) -> Result<IntegerMatrix> {
    require_base(&BaseRing::integers(), rows)?;
    Ok(rows.iter().map(|row| row.iter().map(Scalar::integer).collect()).collect())
}
