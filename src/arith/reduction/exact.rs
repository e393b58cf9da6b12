//! Lattice reduction in exact integer arithmetic (Lenstra, Lenstra and Lovász; de Weger's integral form).

use crate::arith::{Matrix, Scalar};
use crate::error::{Error, Result};
use crate::job::Job;

/// A basis of a lattice over Z that is LLL-reduced with δ = 99/100.
pub(crate) struct Reduced<F> {
    pub(crate) rows: Matrix<Scalar>,
    form: F,
    /// Entry i is the Gram determinant d_i of the first i rows.
    determinants: Vec<Scalar>,
    /// Entry (i, j), for j < i, is d_(j+1) times the Gram-Schmidt coefficient: an integer.
    coefficients: Vec<Vec<Scalar>>,
}

/// A symmetric bilinear form on rows.
pub(crate) trait Form: Fn(&[Scalar], &[Scalar]) -> Scalar {}

impl<F: Fn(&[Scalar], &[Scalar]) -> Scalar> Form for F {}

impl<F: Form> Reduced<F> {
    /// Reduces independent `rows` for a positive definite `form`. To learn the
    /// transformation, append an identity matrix that the form ignores.
    pub(crate) fn new(rows: Matrix<Scalar>, form: F, job: &Job) -> Result<Self> {
        let mut this = Self { rows, form, determinants: vec![1.into()], coefficients: Vec::new() };
        let mut k = 0;
        while k < this.rows.height() {
            job.check()?;
            if k == this.coefficients.len() {
                this.admit(k)?;
            }
            let (mut row, mut coefficients) = (this.rows.row(k).to_vec(), std::mem::take(&mut this.coefficients[k]));
            this.size_reduce(&mut row, &mut coefficients);
            this.rows.row_mut(k).swap_with_slice(&mut row);
            this.coefficients[k] = coefficients;
            k = if k > 0 && this.swap_if_shorter(k) { k - 1 } else { k + 1 };
        }
        Ok(this)
    }

    /// Subtracts the lattice vector that Babai's nearest plane method finds.
    pub(crate) fn shorten(&self, vector: &mut [Scalar]) {
        let mut coefficients = self.project(vector);
        self.size_reduce(vector, &mut coefficients);
    }

    /// Takes row k into the Gram-Schmidt data.
    fn admit(&mut self, k: usize) -> Result<()> {
        let row = self.rows.row(k);
        let coefficients = self.project(row);
        let determinant = self.eliminate((self.form)(row, row), &coefficients, &coefficients);
        if determinant <= Scalar::ZERO {
            return Err(Error::Internal("LLL needs independent rows and a positive definite form".into()));
        }
        self.determinants.push(determinant);
        self.coefficients.push(coefficients);
        Ok(())
    }

    /// The scaled Gram-Schmidt coefficients of a vector on the rows admitted so far.
    fn project(&self, vector: &[Scalar]) -> Vec<Scalar> {
        let mut found = Vec::with_capacity(self.coefficients.len());
        for (row, coefficients) in self.rows.rows().zip(&self.coefficients) {
            found.push(self.eliminate((self.form)(vector, row), &found, coefficients));
        }
        found
    }

    fn eliminate(&self, product: Scalar, a: &[Scalar], b: &[Scalar]) -> Scalar {
        let steps = a.iter().zip(b).zip(self.determinants.windows(2));
        steps.fold(product, |u, ((a, b), d)| (&(&d[1] * &u) - &(a * b)).exact_div(&d[0]))
    }

    fn size_reduce(&self, vector: &mut [Scalar], coefficients: &mut [Scalar]) {
        for j in (0..coefficients.len()).rev() {
            let d = &self.determinants[j + 1];
            let nearest = (&(&coefficients[j] + &coefficients[j]) + d).div_rem(&(d + d)).0;
            if !nearest.is_zero() {
                vector.iter_mut().zip(self.rows.row(j)).for_each(|(x, y)| x.sub_mul(&nearest, y));
                coefficients.iter_mut().zip(&self.coefficients[j]).for_each(|(x, y)| x.sub_mul(&nearest, y));
                coefficients[j].sub_mul(&nearest, d);
            }
        }
    }

    /// Exchanges rows k - 1 and k if they fail Lovász's condition.
    fn swap_if_shorter(&mut self, k: usize) -> bool {
        let [before, old, after] = &self.determinants[k - 1..=k + 1] else { unreachable!() };
        let lambda = self.coefficients[k][k - 1].clone();
        let scaled = &(before * after) + &(&lambda * &lambda);
        if &scaled * &100.into() >= &(old * old) * &99.into() {
            return false;
        }
        let new = scaled.exact_div(old);
        for later in &mut self.coefficients[k + 1..] {
            let upper = later[k].clone();
            later[k] = (&(after * &later[k - 1]) - &(&lambda * &upper)).exact_div(old);
            later[k - 1] = (&(&new * &upper) + &(&lambda * &later[k])).exact_div(after);
        }
        self.rows.swap_rows(k - 1, k);
        self.coefficients.swap(k - 1, k);
        self.coefficients[k - 1].pop();
        self.coefficients[k].push(lambda);
        self.determinants[k] = new;
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::options::Options;

    fn dot(a: &[Scalar], b: &[Scalar]) -> Scalar {
        a.iter().zip(b).fold(Scalar::ZERO, |sum, (a, b)| &sum + &(a * b))
    }

    #[test]
    fn a_scrambled_orthogonal_basis_is_recovered() {
        let mut rng = fastrand::Rng::with_seed(3);
        for size in 2..8 {
            let length = |i: usize| Scalar::from(5i64.pow(i as u32 + 1));
            let plain = Matrix::from_fn(size, size, |i, j| if i == j { length(i) } else { Scalar::ZERO });
            let mut rows = plain.clone();
            for _ in 0..80 {
                let (i, factor) = (rng.usize(..size), Scalar::from(rng.i64(-9..10)));
                let (target, source) = rows.row_pair(i, (i + rng.usize(1..size)) % size);
                target.iter_mut().zip(source).for_each(|(x, y)| x.add_mul(&factor, y));
            }
            let mut far: Vec<Scalar> = rows.row(0).iter().map(|x| x + &2.into()).collect();
            let reduced = Reduced::new(rows, dot, &Job::new(&Options::default())).unwrap();
            assert_eq!(reduced.rows.map(Scalar::normalized), plain);
            reduced.shorten(&mut far);
            assert_eq!(far, vec![Scalar::from(2); size]);
        }
    }

    #[test]
    fn dependent_rows_are_refused() {
        let rows = Matrix::from_fn(2, 2, |i, _| Scalar::from(i as i64 + 1));
        assert!(Reduced::new(rows, dot, &Job::new(&Options::default())).is_err());
    }
}
