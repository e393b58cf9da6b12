//! The order Z[F, V] of a Weil polynomial, from formulas.

use std::mem::replace;

use crate::algebra::{Algebra, FieldPolynomials};
use crate::arith::polynomial::discriminant;
use crate::arith::{Matrix, Scalar, add_multiple};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::{Discriminant, Order};

/// Z[x, q/x] in Q[x]/(h), where h is monic of degree 2g and h(x) = x^g·P(x + q/x).
pub(super) fn frobenius_order(algebra: &Algebra, q: &Scalar, job: &Job) -> Result<Order> {
    let h = &algebra.integral_factors()[0];
    let g = algebra.degree() / 2;
    // As h(F) = 0, the quotient of h by x^(g-k) is -q^k·(V^(g-k) + lower positive powers of V).
    let denominator = q.pow(g as u64 - 1);
    let mut rows = Matrix::diagonal(2 * g, &denominator);
    for k in 1..g {
        let factor = q.pow((g - 1 - k) as u64);
        rows.row_mut(g + k).iter_mut().zip(&h[g - k..]).for_each(|(entry, term)| *entry = term * &factor);
    }
    let basis = Lattice::from_triangular_in(algebra, rows, denominator, job)?;

    // No root of h is real, so h is irreducible if P is. The algebra keeps that, which spares it a factorisation.
    let real = real_polynomial(h, q);
    if is_plainly_irreducible(&real) {
        FieldPolynomials::by(algebra, |polynomial| Ok(vec![polynomial.to_vec()]))?;
    }

    // The order is free of rank 2 over Z[F + V]. It is maximal at p if that is, and the extension is unramified.
    let below = discriminant(algebra.base(), &real, job)?;
    let relative = relative_discriminant(&real, q);
    let value = &(&below * &below) * &relative;
    Ok(Order::with_discriminant(basis, Discriminant { value, parts: vec![below, relative] }))
}

/// P, from F^(k+1) + V^(k+1) = y·(F^k + V^k) - q·(F^(k-1) + V^(k-1)) with y = F + V.
pub(super) fn real_polynomial(h: &[Scalar], q: &Scalar) -> Vec<Scalar> {
    let g = h.len() / 2;
    let mut real = vec![Scalar::ZERO; g + 1];
    real[0] = h[g].clone();
    let mut lower: Vec<Scalar> = vec![2.into()];
    let mut sum: Vec<Scalar> = vec![0.into(), 1.into()];
    for coefficient in &h[g + 1..] {
        add_multiple(&mut real, coefficient, &sum);
        let mut next = [&[Scalar::ZERO], sum.as_slice()].concat();
        add_multiple(&mut next, &-q, &lower);
        lower = replace(&mut sum, next);
    }
    real
}

/// Whether a polynomial of degree at most 3 has no root modulo some small prime, which proves it irreducible.
pub(super) fn is_plainly_irreducible(polynomial: &[Scalar]) -> bool {
    let has_no_root = |prime: i64| {
        let residue = |coefficient: &Scalar| coefficient.modulo(&prime.into()).to_i64().expect("it is below the prime");
        let residues: Vec<i64> = polynomial.iter().rev().map(residue).collect();
        (0..prime).all(|y| residues.iter().fold(0, |value, residue| value * y + residue) % prime != 0)
    };
    match polynomial.len() - 1 {
        1 => true,
        2 | 3 => [2, 3, 5, 7, 11, 13, 17, 19, 23].into_iter().any(has_no_root),
        _ => false,
    }
}

/// The norm of (F - V)² = y² - 4q, which is P(2√q)·P(-2√q).
pub(super) fn relative_discriminant(real: &[Scalar], q: &Scalar) -> Scalar {
    let [x, y] = value_at_end(real, q);
    &(&x * &x) - &(&(&y * &y) * q)
}

/// X and Y with P(2√q) = X + Y·√q, where √q is a symbol.
pub(super) fn value_at_end(real: &[Scalar], q: &Scalar) -> [Scalar; 2] {
    let square = q * &4.into();
    // P(2√q) = even + odd·2√q.
    let mut even = Scalar::ZERO;
    let mut odd = Scalar::ZERO;
    for coefficient in real.iter().rev() {
        let next = &(&odd * &square) + coefficient;
        odd = replace(&mut even, next);
    }
    [even, &odd + &odd]
}
