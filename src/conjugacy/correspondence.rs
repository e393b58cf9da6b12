//! From a matrix to its ideal, and from an ideal to a small matrix.

use num_bigint::BigInt;

use super::small_matrix::small_matrix;
use super::{IntegerMatrix, square};
use crate::algebra::{Algebra, Element};
use crate::arith::polynomial::is_separable_in;
use crate::arith::{BaseRing, Fraction, Independent, Matrix, Scalar, add_multiple, dot_in};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::{Ideal, Order};

impl Ideal {
    /// The ideal of Z\[x\]/(f) that belongs to a square matrix A with squarefree characteristic polynomial
    /// f. It has a basis v with x v_i = Σ A_ij v_j.
    pub fn from_matrix(matrix: &[Vec<BigInt>], options: &Options) -> Result<Self> {
        let job = Job::new(options);
        Self::of_matrix(&BaseRing::integers(), &square::read(matrix, &job)?, &job)
    }

    pub(super) fn of_matrix(base: &BaseRing, matrix: &Matrix<Scalar>, job: &Job) -> Result<Self> {
        let polynomial = matrix.characteristic_polynomial(&base.one(), job)?;
        let order = equation_order(base, &polynomial, job)?;
        Self::from_basis_in(&order, &eigenvector(matrix, &polynomial, order.algebra(), job)?, job)
    }

    /// The integer matrix A with x v_i = Σ A_ij v_j, for a basis v of this ideal that keeps A small.
    ///
    /// The basis is LLL-reduced for the Minkowski form; in a build without PARI, for the coordinates.
    pub fn matrix(&self, options: &Options) -> Result<IntegerMatrix> {
        self.matrix_in(&Job::new(options))
    }

    pub(crate) fn matrix_in(&self, job: &Job) -> Result<IntegerMatrix> {
        check_over_integers(self.order().algebra())?;
        let matrix = small_matrix(self, job)?;
        let fault = "x does not map the ideal into itself, so it has no integer matrix";
        Ok(square::write(&matrix.ok_or_else(|| Error::Invalid(fault.into()))?))
    }
}

pub(super) fn check_over_integers(algebra: &Algebra) -> Result<()> {
    if !algebra.base().is_integers() {
        return Err(Error::Unsupported(
            "this function is for integer matrices; over F_q[t] use the one for scalar matrices".into(),
        ));
    }
    Ok(())
}

pub(super) fn check_squarefree(base: &BaseRing, polynomial: &[Scalar], job: &Job) -> Result<()> {
    if !is_separable_in(base, polynomial, job)? {
        if !base.is_integers() {
            return Err(Error::Unsupported(
                "the characteristic polynomial is inseparable or has a repeated factor; over F_q[t] ideal classes \
                 describe conjugacy only when it is separable"
                    .into(),
            ));
        }
        return Err(Error::Unsupported(
            "the characteristic polynomial has a repeated factor; ideal classes describe conjugacy only when it is \
             squarefree"
                .into(),
        ));
    }
    Ok(())
}

pub(super) fn fractions(base: &BaseRing, numerators: &[Scalar]) -> Vec<Fraction> {
    numerators.iter().map(|entry| Fraction::reduced(entry, &base.one())).collect()
}

/// B[x]/(f), for a characteristic polynomial f.
pub(super) fn equation_order(base: &BaseRing, polynomial: &[Scalar], job: &Job) -> Result<Order> {
    check_squarefree(base, polynomial, job)?;
    Order::equation_order_in(&Algebra::trusted(base, vec![polynomial.to_vec()]), job)
}

/// A basis v of the algebra with x v = A v, where x and A have this squarefree characteristic polynomial.
///
/// It is adj(x - A) u for any cyclic vector u, and all but at most n(n - 1) of the vectors (1, t, t², ...)
/// are cyclic.
pub(super) fn eigenvector(
    matrix: &Matrix<Scalar>,
    polynomial: &[Scalar],
    algebra: &Algebra,
    job: &Job,
) -> Result<Vec<Element>> {
    let base = algebra.base();
    let size = matrix.height();
    'candidates: for t in 0..=(size * size) as u64 {
        let powers = std::iter::successors(Some(base.one()), |power| Some(power * &base.nth(t)));
        let start: Vec<Scalar> = powers.take(size).collect();
        let mut independent = Independent::new(&base.one());
        let mut vector = vec![Scalar::ZERO; size];
        let mut entries = Matrix::zero(size, size);
        for power in (0..size).rev() {
            job.check()?;
            vector = matrix.rows().map(|row| dot_in(row, &vector, job)).collect::<Result<_>>()?;
            add_multiple(&mut vector, &polynomial[power + 1], &start);
            if independent.insert_in(vector.clone(), job)?.is_some() {
                continue 'candidates;
            }
            (0..size).for_each(|i| entries[(i, power)] = vector[i].clone());
        }
        let factors = algebra.integral_factors().len();
        return entries.rows().map(|entry| algebra.evaluate_in(&vec![fractions(base, entry); factors], job)).collect();
    }
    Err(Error::Internal("a matrix with a squarefree characteristic polynomial has no cyclic vector".into()))
}
