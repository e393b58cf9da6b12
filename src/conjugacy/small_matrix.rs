//! The matrix of x on a reduced basis of an ideal.
//!
//! Multiplication by x stretches no vector of the Minkowski space by more than the largest root, so its matrix on a
//! nearly orthogonal basis is small.

use crate::algebra::Element;
use crate::arith::hermite::invert;
use crate::arith::reduction::floating::coordinates;
use crate::arith::{Matrix, Rational, Scalar};
use crate::error::Result;
use crate::job::Job;
use crate::order::reduction::minkowski::ReducedOrder;
use crate::order::{Ideal, Order};

/// The matrix of x on the reduced basis of an order over Z.
struct MatrixOfX(Rational);

impl MatrixOfX {
    fn new(order: &Order, job: &Job) -> Result<Self> {
        let reduced = ReducedOrder::of(order, job)?;
        let (on_powers, scale) = order.algebra().generator().matrix();
        let numerators = reduced.basis.product_in(&on_powers, job)?.product_in(&reduced.inverse, job)?;
        Rational::new(numerators, &scale * &reduced.exponent, job).map(Self)
    }
}

/// `None` if x does not map the ideal into itself.
pub(super) fn small_matrix(ideal: &Ideal, job: &Job) -> Result<Option<Matrix<Scalar>>> {
    job.check()?;
    match ideal.order().algebra().base().is_integers() {
        true => over_integers(ideal, job),
        false => over_polynomials(ideal, job),
    }
}

/// All vectors are in coordinates on the reduced basis of the order, where they are short.
fn over_integers(ideal: &Ideal, job: &Job) -> Result<Option<Matrix<Scalar>>> {
    let order = ideal.order();
    let MatrixOfX(x) = &*order.cached(|| MatrixOfX::new(order, job))?;
    // A scalar multiple of the ideal has the same matrix.
    let (basis, _) = ReducedOrder::of(order, job)?.reduce(ideal.basis(), job)?;
    let images = basis.product_in(&x.rows, job)?;
    coordinates(&images, &basis.scaled_in(&x.denominator, job)?, job)
}

/// All vectors are in coordinates on the Hermite basis of the ideal.
fn over_polynomials(ideal: &Ideal, job: &Job) -> Result<Option<Matrix<Scalar>>> {
    let algebra = ideal.order().algebra();
    let coordinates = |element: &Element| ideal.basis().solve_in(element.numerators(), element.denominator(), job);
    let mut basis = Matrix::with_capacity(algebra.degree(), algebra.degree());
    let mut images = basis.clone();
    for member in ideal.reduced_basis_in(job)? {
        let Some(image) = coordinates(&member.times_in(&algebra.generator(), job)?)? else { return Ok(None) };
        images.push(&image);
        basis.push(&coordinates(&member)?.expect("a basis lies in its ideal"));
    }
    let (inverse, denominator) = invert(&basis);
    debug_assert!(denominator.is_one(), "a change of basis is unimodular");
    images.product_in(&inverse, job).map(Some)
}
