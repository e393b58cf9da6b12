//! The radical of an algebra of matrices over F_p (Friedl and Rónyai; Cohen, Ivanyos and Wales).
//!
//! Let I_(-1) be the algebra, and g_i(a) = Tr(ã^(p^i))/p^i modulo p for any lift ã of a to Z. Then g_i is linear on
//! I_(i-1), and I_i is the ideal of the a in I_(i-1) with g_i(ab) = 0 for all b. It is the radical once p^(i+1) passes
//! the size of the matrices.

use crate::arith::chain::{ChainRing, Word};
use crate::arith::finite::{Echelon, Ring, kernel, product};
use crate::arith::{Matrix, Scalar, power};
use crate::error::Result;
use crate::job::Job;

/// Each row of `basis` holds the entries of a matrix of this size, and so does each row of the result.
pub(super) fn radical<F: ChainRing>(
    field: &F,
    basis: &Matrix<F::Element>,
    size: usize,
    job: &Job,
) -> Result<Echelon<F::Element>> {
    let prime = Scalar::from(field.characteristic());
    let levels = prime.to_u64().map_or(0, |p| (size as u64).ilog(p));
    let mut ideal = Echelon::spanned_by(field, basis.clone());
    for level in 0..=levels {
        // On the ideal, g_i is the form with these values at the pivots. So g_i(ab) needs only those entries of ab.
        let values: Vec<_> =
            ideal.basis().rows().map(|a| lifted_trace(field, &prime, &Matrix::reshaped(a, size), level)).collect();
        let mut forms = Matrix::zero(basis.height(), size * size);
        for (t, b) in basis.rows().enumerate() {
            job.check()?;
            let columns = Matrix::reshaped(b, size).transposed();
            for (value, pivot) in values.iter().zip(ideal.pivots()) {
                let form = &mut forms.row_mut(t)[pivot / size * size..][..size];
                field.add_multiple(form, value, columns.row(pivot % size));
            }
        }
        let pairing = product(field, ideal.basis(), &forms.transposed());
        ideal = Echelon::spanned_by(field, product(field, &kernel(field, &pairing), ideal.basis()));
    }
    Ok(ideal)
}

fn trace<R: Ring>(ring: &R, a: &Matrix<R::Element>) -> R::Element {
    (0..a.height()).fold(R::Element::default(), |sum, i| ring.add(&sum, &a[(i, i)]))
}

/// g_level(a). Above level 0, p^level is at most the size of the matrix.
fn lifted_trace<F: ChainRing>(field: &F, prime: &Scalar, a: &Matrix<F::Element>, level: u32) -> F::Element {
    let Some(p) = prime.to_u64().filter(|_| level > 0) else { return trace(field, a) };
    let ring = Word::new(p, level + 1).expect("the square of the size of a matrix fits a word");
    let lifted = a.map(|entry| ring.project(&field.lift(entry)));
    let raised = power(&lifted, p.pow(level), |a, b| product(&ring, a, b)).expect("the exponent is not 0");
    field.project(&(trace(&ring, &raised) / p.pow(level)).into())
}
