//! Products and traces on integral coordinates in the power basis.
//!
//! When a factor is not monic these leave the base ring, so each comes multiplied by a fixed scale.

use std::sync::Arc;

use super::Algebra;
use crate::arith::polynomial::{discriminant, reduce_exactly};
use crate::arith::{Fraction, Matrix, Scalar, add_multiple, dot};
use crate::error::Result;
use crate::job::Job;

/// For each factor of degree d, scale² times the traces of 1, x, ..., x^(2d-2).
struct PowerSums(Vec<Vec<Scalar>>);

struct Discriminant(Fraction);

impl Algebra {
    pub(crate) fn scale(&self) -> &Scalar {
        &self.0.scale
    }

    /// scale·a·b.
    pub(crate) fn scaled_product(&self, a: &[Scalar], b: &[Scalar]) -> Vec<Scalar> {
        let mut product = Vec::with_capacity(2 * self.degree());
        for (factor, range) in self.parts() {
            product.resize(range.end + range.len() - 1, Scalar::ZERO);
            let part = &mut product[range.start..];
            for (i, entry) in a[range.clone()].iter().enumerate() {
                add_multiple(&mut part[i..], entry, &b[range.clone()]);
            }
            self.apply_scale(part);
            let exact = reduce_exactly(part, factor);
            debug_assert!(exact);
            product.truncate(range.end);
        }
        product
    }

    /// The matrix of multiplication by scale·a.
    pub(crate) fn scaled_operator(&self, a: &[Scalar]) -> Matrix<Scalar> {
        let mut operator = Matrix::zero(self.degree(), self.degree());
        for (factor, range) in self.parts() {
            let mut row = a[range.clone()].to_vec();
            self.apply_scale(&mut row);
            for i in range.clone() {
                if i > range.start {
                    row.insert(0, Scalar::ZERO);
                    let exact = reduce_exactly(&mut row, factor);
                    debug_assert!(exact);
                    row.pop();
                }
                operator.row_mut(i)[range.clone()].clone_from_slice(&row);
            }
        }
        operator
    }

    fn apply_scale(&self, vector: &mut [Scalar]) {
        if !self.scale().is_one() {
            vector.iter_mut().for_each(|entry| *entry *= self.scale());
        }
    }

    /// scale² times the traces of a·b, as b runs through the power basis.
    pub(crate) fn scaled_traces(&self, a: &[Scalar]) -> Vec<Scalar> {
        let sums = self.power_sums();
        let mut traces = Vec::with_capacity(self.degree());
        for ((_, range), sums) in self.parts().zip(&sums.0) {
            traces.extend((0..range.len()).map(|j| dot(&a[range.clone()], &sums[j..])));
        }
        traces
    }

    /// By Newton's identities, which hold in every characteristic.
    fn power_sums(&self) -> Arc<PowerSums> {
        let square = self.scale() * self.scale();
        let of_factor = |factor: &Vec<Scalar>| {
            let degree = factor.len() - 1;
            let mut sums = vec![&square * &self.base().integer(degree as i64)];
            for k in 1..2 * degree - 1 {
                let mut sum = match degree.checked_sub(k) {
                    Some(low) => &(&square * &self.base().integer(k as i64)) * &factor[low],
                    None => Scalar::ZERO,
                };
                (1..=degree.min(k - 1)).for_each(|i| sum.add_mul(&factor[degree - i], &sums[k - i]));
                sums.push(-&sum.exact_div(&factor[degree]));
            }
            sums
        };
        self.cached(|| Ok(PowerSums(self.0.factors.iter().map(of_factor).collect()))).expect("this cannot fail")
    }

    /// The discriminant of the power basis.
    pub(crate) fn discriminant(&self, job: &Job) -> Result<Fraction> {
        let compute = || {
            let (mut numerator, mut denominator) = (self.base().one(), self.base().one());
            for (factor, range) in self.parts() {
                numerator *= &discriminant(self.base(), factor, job)?;
                denominator *= &factor[range.len()].pow(2 * range.len() as u64 - 2);
            }
            Ok(Discriminant(Fraction::reduced(&numerator, &denominator)))
        };
        Ok(self.cached(compute)?.0.clone())
    }
}
