//! The Smith form, modulo a multiple of the exponent of the quotient.
//!
//! The coordinates of ideal classes rest on the transformation, so the choice of pivots must never change.

use super::{Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;

/// The invariant factors other than 1 of B^n modulo the rows and `modulus`, each dividing the next.
pub(crate) fn invariant_factors(rows: Matrix<Scalar>, modulus: &Scalar, job: &Job) -> Result<Vec<Scalar>> {
    let mut factors = Smith::new(rows, modulus.clone(), 0).diagonal(job)?;
    factors.retain(|factor| !factor.is_one());
    Ok(factors)
}

/// A square matrix of relations on its way to the Smith form.
pub(super) struct Smith {
    relations: Matrix<Scalar>,
    modulus: Scalar,
    /// Row i is the linear form that gives coordinate i.
    pub(super) forms: Matrix<Scalar>,
    /// The basis dual to the forms.
    pub(super) generators: Matrix<Scalar>,
}

/// The map (a, b) ↦ (pa + qb, ra + sb), of determinant 1.
type Unimodular = [Scalar; 4];

impl Smith {
    /// The first `tracked` columns of the transformation are kept.
    pub(super) fn new(relations: Matrix<Scalar>, modulus: Scalar, tracked: usize) -> Self {
        let identity =
            Matrix::from_fn(relations.height(), tracked, |i, j| if i == j { modulus.one_like() } else { Scalar::ZERO });
        Self { relations, modulus, forms: identity.clone(), generators: identity }
    }

    /// The diagonal of the Smith form.
    pub(super) fn diagonal(&mut self, job: &Job) -> Result<Vec<Scalar>> {
        let n = self.relations.height();
        let one = self.modulus.one_like();
        let mut diagonal = (0..n).map(|t| self.isolate(t, job)).collect::<Result<Vec<_>>>()?;
        for i in 0..n {
            for j in i + 1..n {
                if diagonal[j].checked_div_in(&diagonal[i], job)?.is_none() {
                    let (gcd, s, t) = diagonal[i].xgcd_in(&diagonal[j], job)?;
                    let a = diagonal[i].exact_div(&gcd);
                    let b = diagonal[j].exact_div(&gcd);
                    self.change_generators(i, j, &[one.clone(), one.clone(), -&(&t * &b), &s * &a], job)?;
                    diagonal[j] = &diagonal[i] * &b;
                    diagonal[i] = gcd;
                }
            }
        }
        Ok(diagonal)
    }

    /// Clears row and column t, and returns the order of generator t.
    fn isolate(&mut self, t: usize, job: &Job) -> Result<Scalar> {
        let later = t + 1..self.relations.height();
        loop {
            job.check()?;
            for i in later.clone() {
                if let Some(step) = eliminator(&self.relations[(t, t)], &self.relations[(i, t)], job)? {
                    mix_rows(&mut self.relations, t, i, &step, &self.modulus, job)?;
                }
            }
            for j in later.clone() {
                if let Some(step) = eliminator(&self.relations[(t, t)], &self.relations[(t, j)], job)? {
                    for i in t..self.relations.height() {
                        let row = self.relations.row_mut(i);
                        (row[t], row[j]) = mix(&row[t], &row[j], &step, &self.modulus, job)?;
                    }
                    self.change_generators(t, j, &step, job)?;
                }
            }
            if later.clone().all(|i| self.relations[(i, t)].is_zero()) {
                return self.relations[(t, t)].gcd_in(&self.modulus, job);
            }
        }
    }

    fn change_generators(&mut self, i: usize, j: usize, step: &Unimodular, job: &Job) -> Result<()> {
        let [p, q, r, s] = step;
        mix_rows(&mut self.forms, i, j, step, &self.modulus, job)?;
        mix_rows(&mut self.generators, i, j, &[s.clone(), -r, -q, p.clone()], &self.modulus, job)
    }
}

/// The step that clears `entry`, unless that is zero. It keeps a pivot that divides the entry.
fn eliminator(pivot: &Scalar, entry: &Scalar, job: &Job) -> Result<Option<Unimodular>> {
    if entry.is_zero() {
        return Ok(None);
    }
    if !pivot.is_zero()
        && let Some(quotient) = entry.checked_div_in(pivot, job)?
    {
        return Ok(Some([pivot.one_like(), Scalar::ZERO, -&quotient, pivot.one_like()]));
    }
    let (gcd, s, t) = pivot.xgcd_in(entry, job)?;
    Ok(Some([s, t, -&entry.exact_div(&gcd), pivot.exact_div(&gcd)]))
}

fn mix(a: &Scalar, b: &Scalar, [p, q, r, s]: &Unimodular, modulus: &Scalar, job: &Job) -> Result<(Scalar, Scalar)> {
    Ok((p.mul_in(a, job)?.add_mul_mod(q, b, modulus), r.mul_in(a, job)?.add_mul_mod(s, b, modulus)))
}

fn mix_rows(
    matrix: &mut Matrix<Scalar>,
    i: usize,
    j: usize,
    step: &Unimodular,
    modulus: &Scalar,
    job: &Job,
) -> Result<()> {
    for k in 0..matrix.width() {
        (matrix[(i, k)], matrix[(j, k)]) = mix(&matrix[(i, k)], &matrix[(j, k)], step, modulus, job)?;
    }
    Ok(())
}
