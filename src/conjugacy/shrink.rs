//! A conjugate with small entries of a matrix that has large ones.
//!
//! Let ρ bound the eigenvalues. By Cayley and Hamilton, A stretches no vector much for the form Σ |v·A^k|²/ρ^2k, where k
//! runs up to the size of A. So its matrix on a basis that is reduced for that form is small.

use crate::arith::{Matrix, Rational, Scalar, divide_in, dot};
use crate::error::Result;
use crate::job::Job;
use crate::pari;

/// Entries that pass ρ by no more bits than this are left alone. The shortest maps are then those of the given bases.
const HARMLESS_BITS: u64 = 10;

/// More powers than this cost more than they bring.
const MOST_POWERS: usize = 16;

/// U·A·U⁻¹, with U in SL_n(Z); or its last diagonal block, once the others are set aside.
pub(super) struct Shrunk {
    pub(super) matrix: Matrix<Scalar>,
    pub(super) change: Matrix<Scalar>,
    pub(super) inverse: Matrix<Scalar>,
}

impl Shrunk {
    /// One for which U⁻¹ is short.
    pub(super) fn with_short_inverse(matrix: &Matrix<Scalar>, polynomial: &[Scalar], job: &Job) -> Result<Self> {
        let Self { matrix, change, inverse } = Self::new(&matrix.transposed(), polynomial, job)?;
        Ok(Self { matrix: matrix.transposed(), change: inverse.transposed(), inverse: change.transposed() })
    }

    /// One for which U is short.
    pub(super) fn new(matrix: &Matrix<Scalar>, polynomial: &[Scalar], job: &Job) -> Result<Self> {
        let size = matrix.height();
        let identity = Matrix::identity(size);
        let root_bits = root_bits(polynomial);
        if matrix.entries().iter().any(|entry| entry.bits() > root_bits + HARMLESS_BITS) {
            let change = reduced_basis(matrix, &Scalar::from(2).pow(root_bits), job)?;
            let inverse = Rational::integral(change.clone()).inverse(job)?.rows;
            let smaller = change.product_in(matrix, job)?.product_in(&inverse, job)?;
            if dot(smaller.entries(), smaller.entries()) < dot(matrix.entries(), matrix.entries()) {
                return Ok(Self { matrix: smaller, change, inverse });
            }
        }
        Ok(Self { matrix: matrix.clone(), change: identity.clone(), inverse: identity })
    }
}

/// The logarithm of a power of 2 that serves as ρ. By Fujiwara's bound, no root of a monic polynomial of degree n is
/// larger than twice the largest |f_(n-k)|^(1/k).
fn root_bits(polynomial: &[Scalar]) -> u64 {
    let below_the_top = polynomial.iter().rev().skip(1);
    let bounds = below_the_top.zip(1u64..).map(|(coefficient, k)| coefficient.bits().div_ceil(k));
    bounds.fold(1, u64::max) + 1
}

/// A basis of Z^n with determinant 1 that is reduced for the form with this ρ.
fn reduced_basis(matrix: &Matrix<Scalar>, radius: &Scalar, job: &Job) -> Result<Matrix<Scalar>> {
    let size = matrix.height();
    let count = size.min(MOST_POWERS);
    let scale = radius.pow_in(count as u64 - 1, job)?;
    // These are the A^k/ρ^k, times a scale that makes them integral.
    let mut powers = vec![Matrix::diagonal(size, &scale)];
    for k in 1..count {
        let mut next = powers[k - 1].product_in(matrix, job)?;
        divide_in(next.entries_mut(), radius, job)?;
        powers.push(next);
    }
    // Row i holds the images of unit vector i under all of them. The first block tells which vector a row belongs to.
    let images = Matrix::from_fn(size, count * size, |i, j| powers[j / size][(i, j % size)].clone());
    let reduced = pari::reduce_lattice(&images, job)?;
    let mut basis = reduced.columns(0..size);
    divide_in(basis.entries_mut(), &scale, job)?;
    if basis.determinant(job)?.is_negative() {
        basis.row_mut(0).iter_mut().for_each(|entry| *entry = -&*entry);
    }
    Ok(basis)
}
