//! The span of elements that arrive one by one.

use super::Lattice;
use super::multiples::insert_multiple;
use crate::algebra::{Algebra, Element};
use crate::arith::hermite::{Hermite, admit_square};
use crate::arith::{Scalar, scale_in};
use crate::error::Result;
use crate::job::Job;

/// A finitely generated submodule of the algebra, of any rank.
#[derive(Clone)]
pub(crate) struct Span {
    algebra: Algebra,
    form: Hermite,
    denominator: Scalar,
}

impl Span {
    pub(crate) fn zero(algebra: &Algebra) -> Self {
        Self { algebra: algebra.clone(), form: Hermite::zero(algebra.degree()), denominator: algebra.base().one() }
    }

    pub(crate) fn of(lattice: &Lattice, job: &Job) -> Result<Self> {
        let exponent = lattice.exponent(job)?;
        admit_square(lattice.rows.height(), &exponent, job)?;
        let form = Hermite::with_modulus(lattice.rows.clone(), exponent);
        Ok(Self { algebra: lattice.algebra.clone(), form, denominator: lattice.denominator.clone() })
    }

    /// Makes the denominator of the span a multiple of this one, and returns their quotient.
    fn admit_denominator(&mut self, denominator: &Scalar, job: &Job) -> Result<Scalar> {
        if let Some(quotient) = self.denominator.checked_div_in(denominator, job)? {
            return Ok(quotient);
        }
        let common = self.denominator.lcm_in(denominator, job)?;
        self.form.scale(&common.exact_div_in(&self.denominator, job)?, job)?;
        self.denominator = common;
        self.denominator.exact_div_in(denominator, job)
    }

    /// Adds an element. Says whether the span grew.
    pub(crate) fn insert_in(&mut self, element: &Element, job: &Job) -> Result<bool> {
        let mut vector = element.numerators().to_vec();
        scale_in(&mut vector, &self.admit_denominator(element.denominator(), job)?, job)?;
        self.form.insert_in(&mut vector, job)
    }

    pub(super) fn insert_lattice(&mut self, lattice: &Lattice, job: &Job) -> Result<()> {
        let factor = self.admit_denominator(&lattice.denominator, job)?;
        self.form.insert_rows_in(lattice.rows.clone().scaled_in(&factor, job)?, job)
    }

    /// Adds factor·lattice. The factor may be a zero divisor.
    pub(crate) fn insert_multiple_in(&mut self, factor: &Element, lattice: &Lattice, job: &Job) -> Result<()> {
        let denominator = factor.denominator().mul_in(self.algebra.scale(), job)?.mul_in(&lattice.denominator, job)?;
        let mut numerators = factor.numerators().to_vec();
        scale_in(&mut numerators, &self.admit_denominator(&denominator, job)?, job)?;
        insert_multiple(&mut self.form, &numerators, lattice, job)
    }

    /// Turns a ring S into S\[a\] = S + S·a + S·a² + ..., unless the element is not integral. Says whether it is.
    pub(crate) fn adjoin(&mut self, element: &Element, job: &Job) -> Result<bool> {
        let ring = self.clone();
        // Once a power lies in the sum so far, so do all later ones. The n-th power of an integral element does.
        let mut power = element.clone();
        for _ in 0..self.algebra.degree() {
            job.check()?;
            if !self.insert_in(&power, job)? {
                return Ok(true);
            }
            if ring.rank() == self.algebra.degree() {
                self.insert_multiple_in(&power, &ring.clone().into_lattice(job)?, job)?;
            } else {
                for member in ring.basis(job)? {
                    self.insert_in(&member.times_in(&power, job)?, job)?;
                }
            }
            power = power.times_in(element, job)?;
        }
        Ok(false)
    }

    pub(crate) fn basis(&self, job: &Job) -> Result<Vec<Element>> {
        let element = |row: &[Scalar]| Element::new_in(&self.algebra, row.to_vec(), self.denominator.clone(), job);
        self.form.generators().map(element).collect()
    }

    pub(crate) fn algebra(&self) -> &Algebra {
        &self.algebra
    }

    pub(crate) fn rank(&self) -> usize {
        self.form.generators().count()
    }

    /// The lattice, for a span of full rank.
    pub(crate) fn into_lattice(self, job: &Job) -> Result<Lattice> {
        assert_eq!(self.rank(), self.algebra.degree(), "a lattice has full rank");
        Lattice::from_hermite(&self.algebra, self.form.finish_in(job)?, self.denominator, job)
    }
}
