//! Exact linear algebra over the base ring, without fractions.

use super::{Matrix, Scalar, content};
use crate::job::Job;

pub(crate) fn dot(a: &[Scalar], b: &[Scalar]) -> Scalar {
    let mut sum = Scalar::ZERO;
    a.iter().zip(b).for_each(|(a, b)| sum.add_mul(a, b));
    sum
}

/// target += factor·source. The source may be longer.
#[inline]
pub(crate) fn add_multiple(target: &mut [Scalar], factor: &Scalar, source: &[Scalar]) {
    if !factor.is_zero() {
        target.iter_mut().zip(source).for_each(|(sum, entry)| sum.add_mul(factor, entry));
    }
}

impl Matrix<Scalar> {
    /// The row vector times this matrix.
    pub(crate) fn apply(&self, vector: &[Scalar]) -> Vec<Scalar> {
        let mut image = vec![Scalar::ZERO; self.width()];
        vector.iter().zip(self.rows()).for_each(|(factor, row)| add_multiple(&mut image, factor, row));
        image
    }

    pub(crate) fn product(&self, other: &Self) -> Self {
        let mut product = Self::zero(self.height(), other.width());
        for (i, row) in self.rows().enumerate() {
            row.iter().zip(other.rows()).for_each(|(factor, source)| add_multiple(product.row_mut(i), factor, source));
        }
        product
    }

    pub(crate) fn scaled(&self, factor: &Scalar) -> Self {
        self.map(|entry| entry * factor)
    }

    /// det(X - self), from the constant term up, by Berkowitz's method: it divides by nothing, so it
    /// serves every characteristic.
    pub(crate) fn characteristic_polynomial(&self, one: &Scalar, job: &Job) -> crate::error::Result<Vec<Scalar>> {
        let mut descending = vec![one.clone()];
        for size in 0..self.height() {
            let mut toeplitz = vec![one.clone(), -&self[(size, size)]];
            let mut column: Vec<Scalar> = (0..size).map(|i| self[(i, size)].clone()).collect();
            for _ in 0..size {
                job.check()?;
                toeplitz.push(-&dot(self.row(size), &column));
                column = (0..size).map(|i| dot(self.row(i), &column)).collect();
            }
            let mut next = vec![Scalar::ZERO; size + 2];
            descending.iter().enumerate().for_each(|(i, factor)| add_multiple(&mut next[i..], factor, &toeplitz));
            descending = next;
        }
        descending.reverse();
        Ok(descending)
    }
}

/// Independent vectors over the fraction field, in a form that finds how others depend on them.
pub(crate) struct Independent {
    /// Each row is a vector followed by how it was combined, with the column of its pivot.
    echelon: Vec<(usize, Vec<Scalar>)>,
    one: Scalar,
}

impl Independent {
    pub(crate) fn new(one: &Scalar) -> Self {
        Self { echelon: Vec::new(), one: one.clone() }
    }

    /// Adds the vector, or returns the coefficients of a relation among the earlier ones and it. The last
    /// coefficient is not zero.
    pub(crate) fn insert(&mut self, vector: Vec<Scalar>) -> Option<Vec<Scalar>> {
        self.eliminate(vector).map_err(|row| self.echelon.push(row)).ok()
    }

    /// The coordinates of a vector, as numerators and a denominator, if it lies in the span.
    pub(crate) fn coordinates(&self, vector: Vec<Scalar>) -> Option<(Vec<Scalar>, Scalar)> {
        let mut relation = self.eliminate(vector).ok()?;
        let last = relation.pop()?;
        Some((relation, -&last))
    }

    /// A relation, or else a new row of the echelon form.
    fn eliminate(&self, mut row: Vec<Scalar>) -> Result<Vec<Scalar>, (usize, Vec<Scalar>)> {
        let width = row.len();
        row.resize(width + self.echelon.len(), Scalar::ZERO);
        row.push(self.one.clone());
        for (pivot, other) in &self.echelon {
            if !row[*pivot].is_zero() {
                let factor = -&row[*pivot];
                row.iter_mut().for_each(|entry| *entry *= &other[*pivot]);
                add_multiple(&mut row, &factor, other);
                let common = content(&Scalar::ZERO, &row);
                row.iter_mut().for_each(|entry| *entry = entry.exact_div(&common));
            }
        }
        match row[..width].iter().position(|entry| !entry.is_zero()) {
            Some(pivot) => Err((pivot, row)),
            None => Ok(row.split_off(width)),
        }
    }
}

/// The coefficients of a linear relation among the shortest dependent start of the vectors, if any.
/// The last coefficient is not zero.
pub(crate) fn first_relation(mut vectors: impl Iterator<Item = Vec<Scalar>>, one: &Scalar) -> Option<Vec<Scalar>> {
    let mut independent = Independent::new(one);
    vectors.find_map(|vector| independent.insert(vector))
}
