//! The radical and the idempotents of a commutative algebra over a finite field of q elements.

use num_bigint::BigUint;

use crate::arith::finite::{Echelon, FiniteAlgebra, Ring, apply, capped_size, is_zero, kernel, product, random_vector};
use crate::arith::{Matrix, Stream};
use crate::error::Result;
use crate::job::Job;

/// The matrix of the linear map a ↦ a^q.
pub(crate) fn frobenius<K: Ring>(algebra: &FiniteAlgebra<K>, job: &Job) -> Result<Matrix<K::Element>> {
    let n = algebra.rank();
    let q = algebra.ring().field_size();
    if q == BigUint::from(2u32) {
        return Ok(Matrix::from_rows(n, (0..n).map(|i| algebra.basis_product(i, i))));
    }
    let mut powers = Matrix::with_capacity(n, n);
    for element in Matrix::diagonal(n, &algebra.ring().one()).rows() {
        powers.push(&algebra.pow_in(element, &q, job)?);
    }
    Ok(powers)
}

/// The elements that a linear map fixes.
pub(crate) fn fixed_by<K: Ring>(k: &K, mut map: Matrix<K::Element>) -> Matrix<K::Element> {
    for i in 0..map.height() {
        map[(i, i)] = k.sub(&map[(i, i)], &k.one());
    }
    kernel(k, &map)
}

/// The nilpotent elements.
pub(crate) fn radical<K: Ring>(algebra: &FiniteAlgebra<K>, job: &Job) -> Result<Echelon<K::Element>> {
    let k = algebra.ring();
    let n = algebra.rank();
    if k.characteristic() > BigUint::from(n) {
        // No multiplicity vanishes in the field, so the radical is the kernel of the trace form.
        let trace = |i: usize| (0..n).fold(Default::default(), |sum, j| k.add(&sum, &algebra.basis_product(i, j)[j]));
        let traces: Vec<K::Element> = (0..n).map(trace).collect();
        algebra.pace(job)?;
        let form = Matrix::from_fn(n, n, |i, j| k.dot(algebra.basis_product(i, j), &traces));
        return Ok(Echelon::spanned_by(k, kernel(k, &form)));
    }
    // A nilpotent element has a^n = 0.
    let mut power = frobenius(algebra, job)?;
    let mut exponent = capped_size(k);
    while exponent < n as u64 {
        algebra.pace(job)?;
        power = product(k, &power, &power);
        exponent = exponent.saturating_mul(exponent);
    }
    Ok(Echelon::spanned_by(k, kernel(k, &power)))
}

/// The primitive idempotents, in the order of their coordinates.
///
/// They span the solutions of a^q = a (Berlekamp), and random solutions tell them apart (Cantor and
/// Zassenhaus). Chance decides only how long that takes.
pub(crate) fn primitive_idempotents<K: Ring>(algebra: &FiniteAlgebra<K>, job: &Job) -> Result<Vec<Vec<K::Element>>> {
    let k = algebra.ring();
    let solutions = fixed_by(k, frobenius(algebra, job)?);
    let mut parts = vec![algebra.one().to_vec()];
    let mut stream = Stream::default();
    while parts.len() < solutions.height() {
        algebra.pace(job)?;
        let solution = apply(k, &random_vector(k, solutions.height(), &mut stream), &solutions);
        let cut = algebra.operator(&idempotent_from(algebra, solution, job)?);
        for i in 0..parts.len() {
            let piece = apply(k, &parts[i], &cut);
            if piece != parts[i] && !piece.iter().all(is_zero) {
                k.add_multiple(&mut parts[i], &k.neg(&k.one()), &piece);
                parts.push(piece);
            }
        }
    }
    parts.sort();
    Ok(parts)
}

/// For a with a^q = a, the idempotent that is 1 where a is a square (q odd) or has trace 1 (q even).
fn idempotent_from<K: Ring>(algebra: &FiniteAlgebra<K>, a: Vec<K::Element>, job: &Job) -> Result<Vec<K::Element>> {
    let k = algebra.ring();
    let q = k.field_size();
    if q.bit(0) {
        // The sign s is 0, 1 or -1 in each factor, and (s² + s)/2 is 1 where s is.
        let sign = algebra.pow_in(&a, &(q >> 1), job)?;
        let mut idempotent = algebra.mul(&sign, &sign);
        k.add_multiple(&mut idempotent, &k.one(), &sign);
        k.scale(&mut idempotent, &k.inverse(&k.add(&k.one(), &k.one())));
        return Ok(idempotent);
    }
    let mut trace = a.clone();
    let mut conjugate = a;
    for _ in 2..q.bits() {
        algebra.pace(job)?;
        conjugate = algebra.mul(&conjugate, &conjugate);
        k.add_multiple(&mut trace, &k.one(), &conjugate);
    }
    Ok(trace)
}
