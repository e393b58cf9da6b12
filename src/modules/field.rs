//! One number field Q(θ), and determinants over it.

use crate::algebra::{Algebra, Element};
use crate::arith::{BaseRing, Matrix, Rational, Scalar};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::Order;
use crate::pari;

/// A field with an integral generator θ. Coordinates refer to the powers of θ.
#[derive(Clone, Debug)]
pub(crate) struct Field {
    /// Z\[θ\], which keeps the maximal order once that is needed.
    equation_order: Order,
}

impl Field {
    /// The field of a monic irreducible polynomial.
    pub(crate) fn new(polynomial: Vec<Scalar>, job: &Job) -> Result<Self> {
        let algebra = Algebra::trusted(&BaseRing::integers(), vec![polynomial]);
        Ok(Self { equation_order: Order::equation_order_in(&algebra, job)? })
    }

    pub(super) fn algebra(&self) -> &Algebra {
        self.equation_order.algebra()
    }

    pub(crate) fn polynomial(&self) -> &[Scalar] {
        &self.algebra().integral_factors()[0]
    }

    pub(crate) fn degree(&self) -> usize {
        self.algebra().degree()
    }

    pub(super) fn integers(&self, job: &Job) -> Result<Order> {
        self.equation_order.maximal_order_in(job)
    }

    /// The determinant of a square matrix, which may be empty. Gauss's elimination clears the last column first.
    pub(super) fn determinant(&self, mut rows: Vec<Vec<Element>>, job: &Job) -> Result<Element> {
        let mut determinant = self.algebra().one();
        while let Some(last) = rows.len().checked_sub(1) {
            job.check()?;
            let Some(at) = rows.iter().rposition(|row| !row[last].is_zero()) else { return Ok(self.algebra().zero()) };
            let pivot = rows.swap_remove(at);
            determinant = determinant.times_in(&pivot[last], job)?;
            if at != last {
                determinant = determinant.neg();
            }
            if rows.iter().all(|row| row[last].is_zero()) {
                continue;
            }
            let scale = pivot[last].inverse_in(job)?.neg();
            for row in rows.iter_mut().filter(|row| !row[last].is_zero()) {
                let factor = row[last].times_in(&scale, job)?;
                for (entry, other) in row.iter_mut().zip(&pivot[..last]) {
                    *entry = entry.plus(&factor.times_in(other, job)?);
                }
            }
        }
        Ok(determinant)
    }
}

/// The fields of the irreducible factors of a monic polynomial, each with its multiplicity.
pub(crate) fn primary_factors(polynomial: &[Scalar], job: &Job) -> Result<Vec<(Field, usize)>> {
    let coefficients: Vec<_> = polynomial.iter().map(Scalar::integer).collect();
    let mut factors = pari::factor_polynomial(&coefficients, job)?;
    // By degree, and then by the coefficients from the top.
    factors.sort_by(|a, b| a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev())));
    let mut fields = Vec::new();
    for equal in factors.chunk_by(|a, b| a == b) {
        let factor = equal[0].iter().cloned().map(Scalar::from).collect();
        fields.push((Field::new(factor, job)?, equal.len()));
    }
    Ok(fields)
}

/// The coordinates of an element, as one row.
pub(super) fn row_of(element: &Element) -> Rational {
    let numerators = element.numerators();
    Rational { rows: Matrix::from_rows(numerators.len(), [numerators]), denominator: element.denominator().clone() }
}

/// The matrix of multiplication by an element.
pub(super) fn matrix_of(element: &Element, job: &Job) -> Result<Rational> {
    let (rows, denominator) = element.matrix();
    Rational::new(rows, denominator, job)
}

pub(super) fn basis_of(lattice: &Lattice) -> Rational {
    Rational { rows: lattice.matrix().clone(), denominator: lattice.denominator().clone() }
}
