//! Trace, norm, and the minimal and characteristic polynomials of an element.

use std::iter::successors;

use super::{Element, monic};
use crate::arith::polynomial::{resultant, trimmed};
use crate::arith::{Fraction, Scalar, dot, first_relation};
use crate::job::Job;
use crate::options::Options;

impl Element {
    /// The trace down to the fraction field of the base ring.
    pub fn trace(&self) -> Fraction {
        let algebra = self.algebra();
        let scaled = dot(&algebra.scaled_traces(algebra.one().numerators()), self.numerators());
        Fraction::reduced(&scaled, &(&algebra.scale().pow(2) * self.denominator()))
    }

    /// The norm down to the fraction field of the base ring.
    pub fn norm(&self) -> Fraction {
        let (algebra, options) = (self.algebra(), Options::default());
        let (mut numerator, mut denominator) = (algebra.base().one(), self.denominator().pow(algebra.degree() as u64));
        for (factor, range) in algebra.parts() {
            let value = trimmed(&self.numerators()[range]);
            numerator *= &resultant(factor, value, &Job::new(&options)).expect("nothing stops this job");
            denominator *= &factor[factor.len() - 1].pow(value.len().saturating_sub(1) as u64);
        }
        Fraction::reduced(&numerator, &denominator)
    }

    /// Whether the element has no inverse. Zero counts as a zero divisor.
    pub fn is_zero_divisor(&self) -> bool {
        self.norm().numerator().is_zero()
    }

    /// The monic polynomial of least degree that vanishes at the element, constant term first.
    pub fn minimal_polynomial(&self) -> Vec<Fraction> {
        let (algebra, (matrix, denominator)) = (self.algebra(), self.matrix());
        let powers = successors(Some(algebra.one().numerators().to_vec()), |power| Some(matrix.apply(power)));
        let relation = first_relation(powers, &algebra.base().one()).expect("n + 1 powers are dependent");
        with_roots_divided(relation, &denominator)
    }

    /// The characteristic polynomial of multiplication by the element, constant term first.
    pub fn characteristic_polynomial(&self) -> Vec<Fraction> {
        let (matrix, denominator) = self.matrix();
        let polynomial = matrix.characteristic_polynomial(&self.algebra().base().one(), &Job::new(&Options::default()));
        with_roots_divided(polynomial.expect("nothing stops this job"), &denominator)
    }
}

/// The monic polynomial whose roots are those of the given one over `divisor`.
fn with_roots_divided(mut polynomial: Vec<Scalar>, divisor: &Scalar) -> Vec<Fraction> {
    (0..).zip(&mut polynomial).for_each(|(i, entry)| *entry *= &divisor.pow(i));
    monic(&polynomial)
}
