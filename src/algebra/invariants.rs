//! Trace, norm, and the minimal and characteristic polynomials of an element.

use super::Element;
use crate::arith::polynomial::{is_separable_in, leading, resultant, trimmed};
use crate::arith::{Fraction, Independent, Matrix, Scalar, admit, bytes, in_scope_or_unwind, unlimited};
use crate::error::Result;
use crate::job::Job;

impl Element {
    /// The trace down to the fraction field of the base ring.
    pub fn trace(&self) -> Fraction {
        let algebra = self.algebra();
        let scaled = unlimited(|job| algebra.scaled_trace(self.numerators(), job));
        Fraction::reduced(&scaled, &(&algebra.scale().pow(2) * self.denominator()))
    }

    /// The norm down to the fraction field of the base ring.
    pub fn norm(&self) -> Fraction {
        in_scope_or_unwind(|job| self.norm_in(job))
    }

    pub(crate) fn norm_in(&self, job: &Job) -> Result<Fraction> {
        let algebra = self.algebra();
        let mut numerator = algebra.base().one();
        let mut denominator = self.denominator().pow_in(algebra.degree() as u64, job)?;
        for (factor, range) in algebra.parts() {
            let value = trimmed(&self.numerators()[range]);
            let degree = value.len().saturating_sub(1) as u64;
            numerator = numerator.mul_in(&resultant(factor, value, job)?, job)?;
            denominator = denominator.mul_in(&leading(factor).pow_in(degree, job)?, job)?;
        }
        Fraction::reduced_in(&numerator, &denominator, job)
    }

    /// Whether the element has no inverse. Zero counts as a zero divisor.
    pub fn is_zero_divisor(&self) -> bool {
        in_scope_or_unwind(|job| self.norm_in(job)).numerator().is_zero()
    }

    /// The monic polynomial of least degree that vanishes at the element, constant term first.
    pub fn minimal_polynomial(&self) -> Vec<Fraction> {
        in_scope_or_unwind(|job| self.minimal_polynomial_in(job))
    }

    pub(crate) fn minimal_polynomial_in(&self, job: &Job) -> Result<Vec<Fraction>> {
        let base = self.algebra().base();
        let operator = self.integral_operator(job)?;
        // Most elements generate the algebra, and over Z their characteristic polynomial is cheaper than elimination.
        if base.is_integers() {
            let polynomial = self.polynomial_from_traces(&operator, job)?;
            if is_separable_in(base, &polynomial, job)? {
                return self.with_roots_divided(&polynomial, job);
            }
        }
        let mut powers = Independent::new(&base.one());
        let mut power = self.algebra().one().numerators().to_vec();
        loop {
            match powers.insert_in(power.clone(), job)? {
                Some(relation) => return self.with_roots_divided(&relation, job),
                None => power = operator.apply_in(&power, job)?,
            }
        }
    }

    /// The characteristic polynomial of multiplication by the element, constant term first.
    pub fn characteristic_polynomial(&self) -> Vec<Fraction> {
        in_scope_or_unwind(|job| self.characteristic_polynomial_in(job))
    }

    pub(crate) fn characteristic_polynomial_in(&self, job: &Job) -> Result<Vec<Fraction>> {
        let base = self.algebra().base();
        let operator = self.integral_operator(job)?;
        let polynomial = match base.is_integers() {
            true => self.polynomial_from_traces(&operator, job)?,
            false => operator.characteristic_polynomial(&base.one(), job)?,
        };
        self.with_roots_divided(&polynomial, job)
    }

    /// The matrix of multiplication by this element times its denominator and the scale.
    fn integral_operator(&self, job: &Job) -> Result<Matrix<Scalar>> {
        self.algebra().scaled_operator_in(self.numerators(), None, job)
    }

    /// The characteristic polynomial of that matrix over Z, from the traces of its powers by Newton's identities.
    fn polynomial_from_traces(&self, operator: &Matrix<Scalar>, job: &Job) -> Result<Vec<Scalar>> {
        let algebra = self.algebra();
        let square = algebra.scale().pow_in(2, job)?;
        let mut power = algebra.one().numerators().to_vec();
        let mut traces = Vec::new();
        let mut descending = vec![Scalar::from(1)];
        for k in 1..=algebra.degree() as u64 {
            job.check()?;
            power = operator.apply_in(&power, job)?;
            admit(3 * bytes(&power), job)?;
            traces.push(algebra.scaled_trace(&power, job)?.exact_div_in(&square, job)?);
            let mut sum = Scalar::ZERO;
            descending.iter().zip(traces.iter().rev()).try_for_each(|(a, b)| sum.add_mul_in(a, b, job))?;
            descending.push(-&sum.exact_div(&k.into()));
        }
        descending.reverse();
        Ok(descending)
    }

    /// From a polynomial of that matrix to the monic one of this element.
    fn with_roots_divided(&self, polynomial: &[Scalar], job: &Job) -> Result<Vec<Fraction>> {
        let divisor = self.denominator().mul_in(self.algebra().scale(), job)?;
        let mut denominator = leading(polynomial).clone();
        let mut descending = Vec::with_capacity(polynomial.len());
        for coefficient in polynomial.iter().rev() {
            descending.push(Fraction::reduced_in(coefficient, &denominator, job)?);
            denominator = denominator.mul_in(&divisor, job)?;
        }
        descending.reverse();
        Ok(descending)
    }
}
