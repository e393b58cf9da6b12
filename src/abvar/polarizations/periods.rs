//! The period matrix of the canonical lift C^g/Φ(I) of a polarized variety.

use super::polarized::PolarizedVariety;
use crate::algebra::{Element, Places, require_precision, to_fractions};
use crate::arith::{Ball, Fraction, Matrix, Scalar, add_multiple};
use crate::error::Result;
use crate::job::Job;
use crate::options::Options;

/// A basis with an alternating form on it.
struct Alternating {
    basis: Vec<Element>,
    form: Matrix<Scalar>,
}

impl PolarizedVariety {
    /// A basis α_1, ..., α_g, β_1, ..., β_g of the ideal for which E(a, b) = Tr(λ·ā·b) is zero on all pairs other than
    /// E(α_i, β_i) = d_i. Each d_i is positive and divides the next. Its embeddings make the big period matrix.
    pub fn symplectic_basis(&self, options: &Options) -> Result<Vec<Element>> {
        Ok(self.symplectic(&Job::new(options))?.0)
    }

    /// The period matrix τ = D·B⁻¹·A, where A and B hold the images of the α_j and β_j of the
    /// [symplectic basis](Self::symplectic_basis) under the CM type, and D is the diagonal of the d_i.
    ///
    /// It is symmetric, with a positive definite imaginary part. An entry is its real and its imaginary part, which are
    /// multiples of 2^-bits with a proved error below that. The class must be ordinary.
    pub fn period_matrix(&self, bits: u64, options: &Options) -> Result<Vec<Vec<[Fraction; 2]>>> {
        let job = Job::new(options);
        self.variety.class.require_canonical_lift("period matrices")?;
        require_precision(bits, &job)?;
        let (basis, divisors) = self.symplectic(&job)?;
        self.periods_on(&basis, &divisors, bits, &job)
    }

    /// The period matrix on a symplectic basis with these d_i.
    pub(super) fn periods_on(
        &self,
        basis: &[Element],
        divisors: &[Scalar],
        bits: u64,
        job: &Job,
    ) -> Result<Vec<Vec<[Fraction; 2]>>> {
        let (alphas, betas) = basis.split_at(divisors.len());
        Places::refine(self.lambda.algebra(), bits + 64, job, |places| {
            let mut rows = Vec::new();
            for (place, &sign) in places.complex.iter().zip(self.cm_type()) {
                let values = betas.iter().chain(alphas).map(|element| place.value(element));
                rows.push(values.map(|value| if sign > 0 { value } else { value.conjugate() }).collect());
            }
            let Some(quotient) = solve(rows, job)? else { return Ok(None) };
            let row =
                |(row, d): (&Vec<Ball>, _)| row.iter().map(|entry| to_fractions(&entry.scaled(d), bits)).collect();
            Ok(quotient.iter().zip(divisors).map(row).collect())
        })
    }

    /// The basis and the d_i.
    pub(super) fn symplectic(&self, job: &Job) -> Result<(Vec<Element>, Vec<Scalar>)> {
        let basis = self.ideal().reduced_basis_in(job)?;
        let mut form = Matrix::zero(basis.len(), basis.len());
        for (i, a) in basis.iter().enumerate() {
            let left = self.lambda.times_in(&self.variety.class.conjugate_of(a, job)?, job)?;
            for (j, b) in basis.iter().enumerate() {
                form[(i, j)] = left.times_in(b, job)?.trace().numerator().clone();
            }
        }
        let mut space = Alternating { basis, form };
        let mut rest: Vec<usize> = (0..space.basis.len()).collect();
        let mut pairs = Vec::new();
        while !rest.is_empty() {
            let pair = space.split_plane(&rest, job)?;
            rest.retain(|&k| k != pair.0 && k != pair.1);
            pairs.push(pair);
        }
        let positions = pairs.iter().map(|pair| pair.0).chain(pairs.iter().map(|pair| pair.1));
        Ok((
            positions.map(|k| space.basis[k].clone()).collect(),
            pairs.iter().map(|&pair| space.form[pair].clone()).collect(),
        ))
    }
}

impl Alternating {
    /// Changes the members at these positions until two are orthogonal to the others, with a positive product that
    /// divides all other products (Frobenius). Each further round makes the least positive product smaller.
    fn split_plane(&mut self, rest: &[usize], job: &Job) -> Result<(usize, usize)> {
        let pairs = || rest.iter().flat_map(|&i| rest.iter().map(move |&j| (i, j)));
        loop {
            job.check()?;
            let positive = pairs().filter(|&pair| self.form[pair] > Scalar::ZERO);
            let (a, b) = positive.min_by_key(|&pair| &self.form[pair]).expect("the form is not degenerate");
            let d = self.form[(a, b)].clone();
            let mut is_orthogonal = true;
            for &k in rest.iter().filter(|&&k| k != a && k != b) {
                self.add(k, &-&self.form[(a, k)].div_rem(&d).0, b);
                self.add(k, &self.form[(b, k)].div_rem(&d).0, a);
                is_orthogonal &= self.form[(a, k)].is_zero() && self.form[(b, k)].is_zero();
            }
            if is_orthogonal {
                match pairs().find(|&pair| !d.divides(&self.form[pair])) {
                    None => return Ok((a, b)),
                    Some((k, l)) => {
                        // Then E(a, l) is no multiple of d, and its remainder is smaller.
                        self.add(a, &1.into(), k);
                        self.add(l, &-&self.form[(a, l)].div_rem(&d).0, b);
                    }
                }
            }
        }
    }

    /// Adds a multiple of one member to another.
    fn add(&mut self, target: usize, factor: &Scalar, source: usize) {
        self.basis[target] = self.basis[target].plus(&self.basis[source].scaled(factor));
        let (row, other) = self.form.row_pair(target, source);
        add_multiple(row, factor, other);
        for i in 0..self.basis.len() {
            let term = factor * &self.form[(i, source)];
            self.form[(i, target)] += &term;
        }
    }
}

/// B⁻¹·A for the rows of (B | A), unless they are too coarse to invert B.
fn solve(mut rows: Vec<Vec<Ball>>, job: &Job) -> Result<Option<Vec<Vec<Ball>>>> {
    let g = rows.len();
    for column in 0..g {
        job.check()?;
        let largest = (column..g).max_by_key(|&i| rows[i][column].lower_bound()).expect("a row is left");
        rows.swap(column, largest);
        let Some(inverse) = rows[column][column].inverse() else { return Ok(None) };
        let pivot: Vec<Ball> = rows[column].iter().map(|entry| entry.mul(&inverse)).collect();
        for row in &mut rows {
            let factor = row[column].clone();
            row.iter_mut().zip(&pivot).for_each(|(entry, term)| *entry = entry.sub(&term.mul(&factor)));
        }
        rows[column] = pivot;
    }
    Ok(Some(rows.into_iter().map(|mut row| row.split_off(g)).collect()))
}
