//! LLL reduction in floating point. It only steers the search: whatever the rounding, the rows stay a basis
//! of the same lattice.

use num_traits::ToPrimitive;

use crate::arith::{Matrix, Scalar};

/// Entries stay below this, so that products of two of them fit a word with room for sums.
const LARGEST_ENTRY: i64 = 1 << 28;

/// A positive definite form, as the images of the unit vectors in Euclidean space.
pub(super) struct Metric(Matrix<f64>);

impl Metric {
    /// By Cholesky's method; `None` if the form does not look positive definite.
    pub(super) fn new(gram: &Matrix<Scalar>) -> Option<Self> {
        let mut images = Matrix::zero(gram.height(), gram.height());
        for i in 0..gram.height() {
            for j in 0..=i {
                let rest = real(&gram[(i, j)]) - dot(&images.row(i)[..j], images.row(j));
                images[(i, j)] = if j < i { rest / images[(j, j)] } else { (rest > 0.0).then(|| rest.sqrt())? };
            }
        }
        Some(Self(images))
    }

    /// Reduces the rows, of which the first `kept` keep their span. `None` if entries grow or it does not end.
    pub(super) fn reduce(&self, rows: &mut Matrix<i64>, kept: usize) -> Option<()> {
        let n = rows.height();
        let (mut orthogonal, mut norms, mut k) = (Matrix::<f64>::zero(n, n), vec![0.0; n], 0);
        let mut image = vec![0.0; n];
        for _ in 0..200 * n * n {
            if k == n {
                return Some(());
            }
            self.embed(rows.row(k), &mut image);
            let mut last = 0.0;
            for j in (0..k).rev() {
                let mut coefficient = dot(&image, orthogonal.row(j)) / norms[j];
                if coefficient.abs() > 0.51 {
                    let nearest = (coefficient + 0.5f64.copysign(coefficient)) as i64;
                    let (target, source) = rows.row_pair(k, j);
                    for (entry, other) in target.iter_mut().zip(source) {
                        *entry = entry.checked_sub(nearest.checked_mul(*other)?).filter(|entry| is_small(*entry))?;
                    }
                    self.embed(rows.row(k), &mut image);
                    coefficient -= nearest as f64;
                }
                if j + 1 == k {
                    last = coefficient;
                }
            }
            for (j, norm) in norms.iter().enumerate().take(k) {
                let coefficient = dot(&image, orthogonal.row(j)) / norm;
                image.iter_mut().zip(orthogonal.row(j)).for_each(|(entry, other)| *entry -= coefficient * other);
            }
            norms[k] = dot(&image, &image);
            if k > 0 && k != kept && norms[k] < (0.99 - last * last) * norms[k - 1] {
                rows.swap_rows(k - 1, k);
                k -= 1;
            } else {
                orthogonal.row_mut(k).copy_from_slice(&image);
                k += 1;
            }
        }
        None
    }

    fn embed(&self, row: &[i64], image: &mut [f64]) {
        image.fill(0.0);
        for (&entry, unit) in row.iter().zip(self.0.rows()) {
            image.iter_mut().zip(unit).for_each(|(sum, other)| *sum += entry as f64 * other);
        }
    }
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub(super) fn real(value: &Scalar) -> f64 {
    value.to_i64().map_or_else(|| value.integer().to_f64().unwrap_or(f64::NAN), |value| value as f64)
}

pub(super) fn is_small(entry: i64) -> bool {
    entry.unsigned_abs() < LARGEST_ENTRY as u64
}

/// The matrix in words, if its entries are small.
pub(super) fn words(matrix: &Matrix<Scalar>) -> Option<Matrix<i64>> {
    let words = matrix.map(|entry| entry.to_i64().unwrap_or(i64::MAX));
    words.entries().iter().all(|entry| is_small(*entry)).then_some(words)
}
