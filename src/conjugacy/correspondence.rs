//! From a matrix to its ideal, and from an ideal to a small matrix.

use num_bigint::BigInt;

use super::{IntegerMatrix, square};
use crate::algebra::{Algebra, Element};
use crate::arith::polynomial::is_separable;
use crate::arith::{BaseRing, Fraction, Independent, Matrix, Reduced, Scalar, add_multiple, dot};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::{Ideal, Order};
use crate::pari;

impl Ideal {
    /// The ideal of Z\[x\]/(f) that belongs to a square matrix A with squarefree characteristic polynomial
    /// f. It has a basis v with x v_i = Σ A_ij v_j.
    pub fn from_matrix(matrix: &[Vec<BigInt>], options: &Options) -> Result<Self> {
        let job = Job::new(options);
        let matrix = square::read(matrix, &job)?;
        let polynomial = matrix.characteristic_polynomial(&1.into(), &job)?;
        let order = equation_order(&polynomial)?;
        Self::from_basis(&order, &eigenvector(&matrix, &polynomial, order.algebra(), &job)?)
    }

    /// The integer matrix A with x v_i = Σ A_ij v_j, for a basis v of this ideal that keeps A small.
    ///
    /// The basis is LLL-reduced for the Minkowski form; in a build without PARI, for the coordinates.
    pub fn matrix(&self, options: &Options) -> Result<IntegerMatrix> {
        let (job, algebra) = (Job::new(options), self.order().algebra());
        check_over_integers(algebra)?;
        let basis = reduced_basis(self, &job)?;
        let mut independent = Independent::new(&1.into());
        basis.rows().for_each(|row| drop(independent.insert(row.to_vec())));
        let (action, denominator) = algebra.generator().matrix();
        let row_of = |vector: &[Scalar]| {
            let (coordinates, scale) = independent.coordinates(action.apply(vector))?;
            let scale = &scale * &denominator;
            coordinates.iter().map(|entry| Some(entry.checked_div(&scale)?.integer())).collect()
        };
        let rows: Option<IntegerMatrix> = basis.rows().map(row_of).collect();
        rows.ok_or_else(|| Error::Invalid("x does not map the ideal into itself, so it has no integer matrix".into()))
    }
}

pub(super) fn check_over_integers(algebra: &Algebra) -> Result<()> {
    if !algebra.base().is_integers() {
        return Err(Error::Unsupported("matrices and their conjugacy classes are offered over Z only".into()));
    }
    Ok(())
}

pub(super) fn check_squarefree(polynomial: &[Scalar]) -> Result<()> {
    if !is_separable(&BaseRing::integers(), polynomial)? {
        return Err(Error::Unsupported(
            "the characteristic polynomial has a repeated factor; ideal classes describe conjugacy only when it is \
             squarefree"
                .into(),
        ));
    }
    Ok(())
}

pub(super) fn fractions(numerators: &[Scalar]) -> Vec<Fraction> {
    numerators.iter().map(|entry| Fraction::reduced(entry, &1.into())).collect()
}

/// Z[x]/(f), for a characteristic polynomial f.
pub(super) fn equation_order(polynomial: &[Scalar]) -> Result<Order> {
    check_squarefree(polynomial)?;
    Order::equation_order(&Algebra::new(&BaseRing::integers(), &[fractions(polynomial)])?)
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
    let size = matrix.height();
    'candidates: for t in 0..=(size * size) as u64 {
        let start: Vec<Scalar> = (0..size as u64).map(|i| Scalar::from(t).pow(i)).collect();
        let (mut independent, mut vector) = (Independent::new(&1.into()), vec![Scalar::ZERO; size]);
        let mut entries = Matrix::zero(size, size);
        for power in (0..size).rev() {
            job.check()?;
            vector = matrix.rows().map(|row| dot(row, &vector)).collect();
            add_multiple(&mut vector, &polynomial[power + 1], &start);
            if independent.insert(vector.clone()).is_some() {
                continue 'candidates;
            }
            (0..size).for_each(|i| entries[(i, power)] = vector[i].clone());
        }
        let factors = algebra.integral_factors().len();
        return entries.rows().map(|entry| algebra.evaluate(&vec![fractions(entry); factors])).collect();
    }
    Err(Error::Internal("a matrix with a squarefree characteristic polynomial has no cyclic vector".into()))
}

/// The matrix that takes coordinates to the Minkowski space.
struct Embedding(Matrix<Scalar>);

impl Embedding {
    fn new(algebra: &Algebra, job: &Job) -> Result<Self> {
        let mut matrix = Matrix::diagonal(algebra.degree(), &1.into());
        let mut start = 0;
        for factor in algebra.integral_factors().iter().filter(|_| pari::AVAILABLE) {
            let block = pari::minkowski(factor, job)?;
            for (i, row) in block.rows().enumerate() {
                matrix.row_mut(start + i)[start..][..row.len()].clone_from_slice(row);
            }
            start += block.height();
        }
        Ok(Self(matrix))
    }
}

/// The numerators of a reduced basis. Multiplication by x stretches no vector of the Minkowski space by
/// more than the largest root, so its matrix on a nearly orthogonal basis is small.
fn reduced_basis(ideal: &Ideal, job: &Job) -> Result<Matrix<Scalar>> {
    let algebra = ideal.order().algebra();
    let (size, embedding) = (algebra.degree(), algebra.cached(|| Embedding::new(algebra, job))?);
    let rows = Matrix::from_rows(2 * size, ideal.basis().rows().map(|row| [&embedding.0.apply(row), row].concat()));
    let reduced = Reduced::new(rows, |a: &[Scalar], b: &[Scalar]| dot(&a[..size], b), job)?;
    Ok(Matrix::from_rows(size, reduced.rows.rows().map(|row| &row[size..])))
}
