//! Lower triangular Hermite forms over the base ring, and invariant factors.

use super::{Matrix, Scalar};

/// A submodule of B^n under construction. Row i ends at column i, or is zero.
#[derive(Clone)]
pub(crate) struct Hermite {
    rows: Matrix<Scalar>,
    /// An m with m·B^n inside the submodule, once one is known. It bounds all entries.
    modulus: Option<Scalar>,
}

impl Hermite {
    pub(crate) fn zero(width: usize) -> Self {
        Self { rows: Matrix::zero(width, width), modulus: None }
    }

    /// modulus·B^width.
    pub(crate) fn multiples(width: usize, modulus: &Scalar) -> Self {
        let modulus = modulus.normalized();
        Self { rows: Matrix::diagonal(width, &modulus), modulus: Some(modulus) }
    }

    /// The span of a lower triangular matrix with positive or monic diagonal.
    pub(crate) fn from_triangular(rows: Matrix<Scalar>) -> Self {
        Self { modulus: Some(invert_triangular(&rows).1), rows }
    }

    /// The Hermite form of the rows together with modulus·B^n.
    pub(crate) fn modular(rows: Matrix<Scalar>, modulus: &Scalar) -> Matrix<Scalar> {
        let mut form = Self::multiples(rows.width(), modulus);
        form.insert_rows(rows);
        form.finish()
    }

    /// The rows that are not zero.
    pub(crate) fn generators(&self) -> impl Iterator<Item = &[Scalar]> {
        self.rows.rows().enumerate().filter(|(i, row)| !row[*i].is_zero()).map(|(_, row)| row)
    }

    /// Multiplies the submodule by a positive or monic scalar.
    pub(crate) fn scale(&mut self, factor: &Scalar) {
        self.rows.entries_mut().iter_mut().chain(&mut self.modulus).for_each(|entry| *entry *= factor);
    }

    pub(crate) fn insert_rows(&mut self, mut rows: Matrix<Scalar>) {
        for i in 0..rows.height() {
            self.insert(rows.row_mut(i));
        }
    }

    /// Adds a generator, which is used up as scratch space. Says whether the submodule grew.
    pub(crate) fn insert(&mut self, vector: &mut [Scalar]) -> bool {
        let modulus = self.modulus.as_ref();
        let add_mul = |sum: &Scalar, a: &Scalar, b: &Scalar| match modulus {
            Some(modulus) => sum.add_mul_mod(a, b, modulus),
            None => sum + &(a * b),
        };
        if let Some(modulus) = modulus {
            vector.iter_mut().for_each(|entry| *entry = entry.modulo(modulus));
        }
        let mut grew = false;
        for j in (0..vector.len()).rev() {
            let (row, vector) = (&mut self.rows.row_mut(j)[..=j], &mut vector[..=j]);
            if vector[j].is_zero() {
                continue;
            }
            if !row[j].is_zero()
                && let Some(quotient) = vector[j].checked_div(&row[j])
            {
                let factor = -&quotient;
                for (entry, other) in vector.iter_mut().zip(&row[..j]).filter(|pair| !pair.1.is_zero()) {
                    *entry = add_mul(entry, &factor, other);
                }
                continue;
            }
            let (gcd, s, t) = row[j].xgcd(&vector[j]);
            let (u, v) = (-&vector[j].exact_div(&gcd), row[j].exact_div(&gcd));
            for (a, b) in row[..j].iter_mut().zip(vector) {
                (*a, *b) = (add_mul(&(&s * a), &t, b), add_mul(&(&u * a), &v, b));
            }
            row[j] = gcd;
            grew = true;
        }
        if grew && self.modulus.is_none() {
            // Reducing after each change keeps the entries of polynomial size (Kannan and Bachem).
            reduce_triangular(&mut self.rows);
            if self.generators().count() == self.rows.height() {
                self.modulus = Some(invert_triangular(&self.rows).1);
            }
        }
        grew
    }

    /// The canonical form: each entry below the diagonal is a remainder by the one above it.
    pub(crate) fn finish(mut self) -> Matrix<Scalar> {
        reduce_triangular(&mut self.rows);
        self.rows
    }
}

/// Brings a lower triangular matrix with positive or monic diagonal to Hermite form.
pub(crate) fn reduce_triangular(rows: &mut Matrix<Scalar>) {
    for i in 1..rows.height() {
        for j in (0..i).rev() {
            let (target, source) = rows.row_pair(i, j);
            if source[j].is_zero() || target[j].is_zero() {
                continue;
            }
            let quotient;
            (quotient, target[j]) = target[j].div_rem(&source[j]);
            if !quotient.is_zero() {
                target[..j].iter_mut().zip(source).for_each(|(entry, other)| entry.sub_mul(&quotient, other));
            }
        }
    }
}

/// Turns a vector into its coordinates on the rows of a lower triangular matrix of full rank. If they
/// are not integral it returns `false`, and the vector is spoilt.
pub(crate) fn solve_triangular(rows: &Matrix<Scalar>, vector: &mut [Scalar]) -> bool {
    for j in (0..vector.len()).rev() {
        if vector[j].is_zero() {
            continue;
        }
        let Some(quotient) = vector[j].checked_div(&rows[(j, j)]) else { return false };
        vector[..j].iter_mut().zip(rows.row(j)).for_each(|(entry, other)| entry.sub_mul(&quotient, other));
        vector[j] = quotient;
    }
    true
}

/// (N, m) with N/m the inverse of a lower triangular matrix of full rank, and m least: the exponent of
/// B^n modulo the rows.
pub(crate) fn invert_triangular(rows: &Matrix<Scalar>) -> (Matrix<Scalar>, Scalar) {
    let n = rows.height();
    let mut inverse: Matrix<Scalar> = Matrix::zero(n, n);
    let mut exponent = rows[(0, 0)].one_like();
    for i in 0..n {
        inverse[(i, i)] = exponent.clone();
        for j in (0..i).filter(|&j| !rows[(i, j)].is_zero()) {
            let (target, source) = inverse.row_pair(i, j);
            target[..=j].iter_mut().zip(source).for_each(|(entry, other)| entry.sub_mul(&rows[(i, j)], other));
        }
        let common = super::content(&rows[(i, i)], inverse.row(i));
        let missing = rows[(i, i)].exact_div(&common);
        inverse.row_mut(i).iter_mut().for_each(|entry| *entry = entry.exact_div(&common));
        if !missing.is_one() {
            inverse.entries_mut()[..i * n].iter_mut().for_each(|entry| *entry *= &missing);
            exponent *= &missing;
        }
    }
    (inverse, exponent)
}

/// (U, H) with U unimodular and H = U·matrix in Hermite form, for a square matrix over Z. The zero rows of H
/// come first, so those rows of U span the kernel.
pub(crate) fn hermite_with_transformation(matrix: &Matrix<Scalar>) -> (Matrix<Scalar>, Matrix<Scalar>) {
    let n = matrix.height();
    let mut form = Hermite::zero(2 * n);
    for (unit, row) in Matrix::diagonal(n, &Scalar::from(1)).rows().zip(matrix.rows()) {
        form.insert(&mut [unit, row].concat());
    }
    let half = |start: usize| Matrix::from_rows(n, form.generators().map(|row| &row[start..][..n]));
    (half(0), half(n))
}

/// (N, m) with N/m the inverse of a matrix over Z of full rank, and m least.
pub(crate) fn invert(matrix: &Matrix<Scalar>) -> (Matrix<Scalar>, Scalar) {
    let (transformation, form) = hermite_with_transformation(matrix);
    let (inverse, exponent) = invert_triangular(&form);
    (inverse.product(&transformation), exponent)
}

/// The determinant of a triangular matrix.
pub(crate) fn diagonal_product(rows: &Matrix<Scalar>) -> Scalar {
    (1..rows.height()).fold(rows[(0, 0)].clone(), |product, i| &product * &rows[(i, i)])
}

/// The invariant factors other than 1 of B^n modulo the rows and `modulus`, each dividing the next.
pub(crate) fn invariant_factors(rows: Matrix<Scalar>, modulus: &Scalar) -> Vec<Scalar> {
    let n = rows.width();
    let mut form = Hermite::modular(rows, modulus);
    while (0..n).any(|i| !form.row(i)[..i].iter().all(Scalar::is_zero)) {
        form = Hermite::modular(form.transposed(), modulus);
    }
    let mut factors: Vec<Scalar> = (0..n).map(|i| form[(i, i)].clone()).collect();
    for i in 0..n {
        for j in i + 1..n {
            (factors[i], factors[j]) = (factors[i].gcd(&factors[j]), factors[i].lcm(&factors[j]));
        }
    }
    factors.retain(|factor| !factor.is_one());
    factors
}
