//! Products and traces on integral coordinates in the power basis.
//!
//! When a factor is not monic these leave the base ring, so each comes multiplied by a fixed scale.

use std::sync::Arc;

use super::Algebra;
use crate::arith::polynomial::{add_product, derivative, discriminant, inverse_modulo, leading, reduce_exactly};
use crate::arith::{
    Fraction, Matrix, Scalar, add_multiple_loosely, admit, bytes, content_in, dot_in, scale_in, unlimited,
};
use crate::error::Result;
use crate::job::Job;

/// For each factor of degree d, scale² times the traces of 1, x, ..., x^(2d-2).
struct PowerSums(Vec<Vec<Scalar>>);

struct Discriminant(Fraction);

struct TraceFormExponent(Scalar);

impl Algebra {
    pub(crate) fn scale(&self) -> &Scalar {
        &self.0.scale
    }

    /// scale·a·b.
    pub(crate) fn scaled_product(&self, a: &[Scalar], b: &[Scalar], job: &Job) -> Result<Vec<Scalar>> {
        let mut product = Vec::with_capacity(2 * self.degree());
        for (factor, range) in self.parts() {
            product.resize(range.end + range.len() - 1, Scalar::ZERO);
            let part = &mut product[range.start..];
            add_product(part, &a[range.clone()], &b[range.clone()], job)?;
            scale_in(part, self.scale(), job)?;
            let exact = reduce_exactly(part, factor, job)?;
            debug_assert!(exact);
            product.truncate(range.end);
        }
        Ok(product)
    }

    /// The matrix of multiplication by scale·a.
    pub(crate) fn scaled_operator(&self, a: &[Scalar]) -> Matrix<Scalar> {
        unlimited(|job| self.scaled_operator_in(a, None, job))
    }

    /// The same, up to multiples of the modulus if there is one.
    pub(crate) fn scaled_operator_in(
        &self,
        a: &[Scalar],
        modulus: Option<&Scalar>,
        job: &Job,
    ) -> Result<Matrix<Scalar>> {
        let mut operator: Matrix<Scalar> = Matrix::zero(self.degree(), self.degree());
        for (factor, range) in self.parts() {
            // Dividing by the leading coefficient needs the exact entries.
            let modulus = modulus.filter(|_| leading(factor).is_one());
            let first = &mut operator.row_mut(range.start)[range.clone()];
            first.clone_from_slice(&a[range.clone()]);
            scale_in(first, self.scale(), job)?;
            for i in range.clone().skip(1) {
                let (row, previous) = operator.row_pair(i, i - 1);
                let row = &mut row[range.clone()];
                let (top, lower) = previous[range.clone()].split_last().expect("a factor is not constant");
                row[1..].clone_from_slice(lower);
                if top.is_zero() {
                    continue;
                }
                add_multiple_loosely(row, &-&top.exact_div_in(leading(factor), job)?, factor, modulus, job)?;
                row.iter_mut().try_for_each(|entry| entry.shorten(modulus, job))?;
                if top.to_i64().is_none() {
                    admit(bytes(row).saturating_mul(i as u64), job)?;
                }
            }
        }
        Ok(operator)
    }

    /// scale² times the traces of a·b, as b runs through the power basis.
    pub(crate) fn scaled_traces(&self, a: &[Scalar], job: &Job) -> Result<Vec<Scalar>> {
        let sums = self.power_sums(job)?;
        let mut traces = vec![Scalar::ZERO; self.degree()];
        for ((_, range), sums) in self.parts().zip(&sums.0) {
            for (i, factor) in a[range.clone()].iter().enumerate() {
                add_multiple_loosely(&mut traces[range.clone()], factor, &sums[i..], None, job)?;
            }
        }
        Ok(traces)
    }

    /// scale² times the trace of a.
    pub(crate) fn scaled_trace(&self, a: &[Scalar], job: &Job) -> Result<Scalar> {
        let sums = self.power_sums(job)?;
        let mut parts = self.parts().zip(&sums.0);
        parts.try_fold(Scalar::ZERO, |trace, ((_, range), sums)| Ok(&trace + &dot_in(&a[range], sums, job)?))
    }

    /// By Newton's identities, which hold in every characteristic.
    fn power_sums(&self, job: &Job) -> Result<Arc<PowerSums>> {
        let of_factor = |factor: &Vec<Scalar>| {
            let square = self.scale().pow_in(2, job)?;
            let degree = factor.len() - 1;
            let mut sums = vec![&square * &self.base().integer(degree as i64)];
            for k in 1..2 * degree - 1 {
                job.check()?;
                admit(sums[k - 1].bytes().saturating_mul(k as u64), job)?;
                let mut sum = match degree.checked_sub(k) {
                    Some(low) => (&square * &self.base().integer(k as i64)).mul_in(&factor[low], job)?,
                    None => Scalar::ZERO,
                };
                (1..=degree.min(k - 1)).try_for_each(|i| sum.add_mul_in(&factor[degree - i], &sums[k - i], job))?;
                sums.push(-&sum.exact_div_in(&factor[degree], job)?);
            }
            Ok(sums)
        };
        self.cached(|| self.0.factors.iter().map(of_factor).collect::<Result<_>>().map(PowerSums))
    }

    /// A scalar that clears the denominators of the inverse of the matrix of [`Algebra::scaled_traces`].
    ///
    /// The basis dual to the powers of x consists of integral polynomials in x over f'(x) (Euler).
    pub(crate) fn trace_form_exponent(&self, job: &Job) -> Result<Scalar> {
        let compute = || {
            let mut common = self.base().one();
            for factor in &self.0.factors {
                let inverse = inverse_modulo(&derivative(self.base(), factor), factor, job)?;
                let (numerators, denominator) = inverse.expect("a factor is separable");
                let least = denominator.exact_div_in(&content_in(&denominator, &numerators, job)?, job)?;
                common = common.lcm_in(&least, job)?;
            }
            common.mul_in(&self.scale().pow_in(3, job)?, job).map(TraceFormExponent)
        };
        Ok(self.cached(compute)?.0.clone())
    }

    /// The discriminant of the power basis.
    pub(crate) fn discriminant(&self, job: &Job) -> Result<Fraction> {
        let compute = || {
            let mut numerator = self.base().one();
            let mut denominator = self.base().one();
            for (factor, range) in self.parts() {
                numerator = numerator.mul_in(&discriminant(self.base(), factor, job)?, job)?;
                denominator = denominator.mul_in(&leading(factor).pow_in(2 * range.len() as u64 - 2, job)?, job)?;
            }
            Fraction::reduced_in(&numerator, &denominator, job).map(Discriminant)
        };
        Ok(self.cached(compute)?.0.clone())
    }
}
