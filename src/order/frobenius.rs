//! The order Z[F, V] of a Weil polynomial, from formulas.

use std::sync::Arc;

use super::{Inner, Order};
use crate::algebra::Algebra;
use crate::arith::polynomial::discriminant;
use crate::arith::{Matrix, Scalar, add_multiple};
use crate::cache::Cache;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::options::Options;

impl Order {
    /// Z[x, q/x] in Q[x]/(h), where h is monic of degree 2g and h(x) = x^g·P(x + q/x).
    pub(crate) fn frobenius(algebra: &Algebra, q: &Scalar) -> Self {
        let (h, g) = (&algebra.integral_factors()[0], algebra.degree() / 2);
        // As h(F) = 0, the quotient of h by x^(g-k) is -q^k·(V^(g-k) + lower positive powers of V).
        let denominator = q.pow(g as u64 - 1);
        let mut rows = Matrix::diagonal(2 * g, &denominator);
        for k in 1..g {
            let factor = q.pow((g - 1 - k) as u64);
            rows.row_mut(g + k).iter_mut().zip(&h[g - k..]).for_each(|(entry, term)| *entry = term * &factor);
        }
        let real = real_polynomial(h, q);
        let real_discriminant =
            discriminant(algebra.base(), &real, &Job::new(&Options::default())).expect("nothing stops this job");
        // The norm of (F - V)² = y² - 4q is P(2√q)·P(-2√q).
        let square = q * &4.into();
        let (even, odd) = real
            .iter()
            .rev()
            .fold((Scalar::ZERO, Scalar::ZERO), |(even, odd), coefficient| (&(&odd * &square) + coefficient, even));
        let relative = &(&even * &even) - &(&(&odd * &odd) * &square);
        let basis = Lattice::from_triangular(algebra, rows, denominator);
        Self(Arc::new(Inner { basis, real_parts: Some([real_discriminant, relative]), cache: Cache::default() }))
    }
}

/// P, from F^(k+1) + V^(k+1) = y·(F^k + V^k) - q·(F^(k-1) + V^(k-1)) with y = F + V.
fn real_polynomial(h: &[Scalar], q: &Scalar) -> Vec<Scalar> {
    let g = h.len() / 2;
    let mut real = vec![Scalar::ZERO; g + 1];
    real[0] = h[g].clone();
    let (mut lower, mut sum): (Vec<Scalar>, Vec<Scalar>) = (vec![2.into()], vec![0.into(), 1.into()]);
    for coefficient in &h[g + 1..] {
        add_multiple(&mut real, coefficient, &sum);
        let mut next = [&[Scalar::ZERO], sum.as_slice()].concat();
        add_multiple(&mut next, &-q, &lower);
        (lower, sum) = (sum, next);
    }
    real
}
