//! From a matrix to its ideal, and from an ideal to a small matrix.

use super::small_matrix::small_matrix;
use super::square::{self, MatrixEntry, ScalarMatrix};
use crate::algebra::{Algebra, Element};
use crate::arith::polynomial::is_separable_in;
use crate::arith::{BaseRing, Fraction, Independent, Matrix, Scalar, add_multiple, dot_in};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::{Ideal, Order};

impl Ideal {
    /// The ideal of B\[x\]/(f) that belongs to a square matrix A over a base ring B, whose characteristic polynomial
    /// f is separable. It has a basis v with x v_i = Σ A_ij v_j.
    pub fn from_matrix(matrix: &[Vec<impl MatrixEntry>], options: &Options) -> Result<Self> {
        let job = Job::new(options);
        let rows = square::to_fractions(matrix);
        let base = square::base_of(&[&rows]);
        let matrix = square::read(&base, &rows, &job)?;
        let polynomial = matrix.characteristic_polynomial(&base.one(), &job)?;
        let order = equation_order(&base, &polynomial, &job)?;
        let basis = eigenvector(&matrix, &polynomial, order.algebra(), &job)?;
        Self::from_basis_in(&order, &basis, &job)
    }

    /// The matrix A over the base ring with x v_i = Σ A_ij v_j, for a basis v of this ideal that keeps A small.
    ///
    /// Over Z the basis is LLL-reduced for the Minkowski form; in a build without PARI, for the coordinates. Over
    /// F_q\[t\] it is the [reduced basis](Ideal::reduced_basis), so the entries have low degrees.
    pub fn matrix(&self, options: &Options) -> Result<ScalarMatrix> {
        Ok(self.matrix_in(&Job::new(options))?.to_rows())
    }

    pub(crate) fn matrix_in(&self, job: &Job) -> Result<Matrix<Scalar>> {
        let fault = "x does not map the ideal into itself, so it has no matrix over the base ring";
        small_matrix(self, job)?.ok_or_else(|| Error::Invalid(fault.into()))
    }
}

pub(super) fn check_squarefree(base: &BaseRing, polynomial: &[Scalar], job: &Job) -> Result<()> {
    if is_separable_in(base, polynomial, job)? {
        return Ok(());
    }
    let fault = match base.is_integers() {
        true => "has a repeated factor; ideal classes describe conjugacy only when it is squarefree",
        false => {
            "is inseparable or has a repeated factor; over F_q[t] ideal classes describe conjugacy only when it is \
             separable"
        }
    };
    Err(Error::Unsupported(format!("the characteristic polynomial {fault}").into()))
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
    for number in 0..=(size * size) as u64 {
        let t = base.nth(number);
        let powers_of_t = std::iter::successors(Some(base.one()), |power| Some(power * &t));
        let u: Vec<Scalar> = powers_of_t.take(size).collect();
        let Some(entries) = adjugate_times(matrix, polynomial, &u, job)? else { continue };
        let factors = algebra.integral_factors().len();
        let at_x = |entry| algebra.evaluate_in(&vec![fractions(base, entry); factors], job);
        return entries.rows().map(at_x).collect();
    }
    Err(Error::Internal("a matrix with a squarefree characteristic polynomial has no cyclic vector".into()))
}

/// The entries of adj(x - A) u, each as a row of coefficients, if u is cyclic.
///
/// By Horner's rule the coefficient of x^k is the vector b_k = A b_(k+1) + f_(k+1) u. These span what the A^k u span.
fn adjugate_times(
    matrix: &Matrix<Scalar>,
    polynomial: &[Scalar],
    u: &[Scalar],
    job: &Job,
) -> Result<Option<Matrix<Scalar>>> {
    let size = matrix.height();
    let mut span = Independent::new(&polynomial[size]);
    let mut b = vec![Scalar::ZERO; size];
    let mut coefficients = Matrix::zero(size, size);
    for k in (0..size).rev() {
        job.check()?;
        b = matrix.rows().map(|row| dot_in(row, &b, job)).collect::<Result<_>>()?;
        add_multiple(&mut b, &polynomial[k + 1], u);
        let is_dependent = span.insert_in(b.clone(), job)?.is_some();
        if is_dependent {
            return Ok(None);
        }
        coefficients.row_mut(k).clone_from_slice(&b);
    }
    Ok(Some(coefficients.transposed()))
}
