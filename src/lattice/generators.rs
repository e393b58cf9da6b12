//! Few generators of a lattice as a module over an order, and of an order as a ring.
//!
//! Within one factor, the product of the rows that end at x^i and x^j ends at x^(i+j) if that is below the degree.
//! So the diagonals alone show that most rows are combinations of products of earlier ones, as in a Gröbner basis.

use super::Lattice;
use super::multiples::insert_multiple;
use crate::algebra::Element;
use crate::arith::hermite::{Hermite, invert_triangular_in, solve_triangular_in};
use crate::arith::{Matrix, Scalar, Stream, add_multiple_in, content_in, scale_in, zeros};
use crate::error::Result;
use crate::job::Job;

/// If the diagonals leave more rows than this, random combinations of them are fewer.
const MAX_ROWS: usize = 6;

/// Numerators of generators, over the denominator of their lattice.
pub(super) struct Generators {
    pub(super) scalar: Scalar,
    pub(super) others: Matrix<Scalar>,
}

impl Lattice {
    /// The numbers of rows that generate the lattice over the ring, or else over the base ring.
    pub(super) fn generating_rows(&self, ring: Option<&Self>, job: &Job) -> Result<Vec<usize>> {
        let Some(ring) = ring else { return Ok((0..self.rows.height()).collect()) };
        let mut kept = Vec::new();
        for (_, range) in self.algebra.parts() {
            let first = kept.len();
            for k in range.clone() {
                let pairs = kept[first..].iter().rev().map(|&i| (i, range.start + k - i));
                if !self.has_leading_term(k, ring, pairs, job)? {
                    kept.push(k);
                }
            }
        }
        Ok(kept)
    }

    /// Whether a combination of products of rows i of this lattice and rows j of the ring ends as row k does.
    fn has_leading_term(
        &self,
        k: usize,
        ring: &Self,
        pairs: impl Iterator<Item = (usize, usize)>,
        job: &Job,
    ) -> Result<bool> {
        let wanted = self.rows[(k, k)].mul_in(&ring.denominator, job)?;
        let mut reached = Scalar::ZERO;
        for (i, j) in pairs {
            reached = self.rows[(i, i)].mul_in(&ring.rows[(j, j)], job)?.gcd_in(&reached, job)?;
            if reached == wanted {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// A scalar and a few other elements that generate the lattice over the ring.
    pub(crate) fn generating_elements(&self, ring: &Self, job: &Job) -> Result<Vec<Element>> {
        let Generators { scalar, others } =
            self.generators(&self.generating_rows(Some(ring), job)?, Some(ring), job)?;
        let others =
            others.rows().map(|row| Element::new_in(&self.algebra, row.to_vec(), self.denominator.clone(), job));
        [Ok(self.algebra.constant(&scalar, self.denominator.clone()))].into_iter().chain(others).collect()
    }

    /// A scalar, and other elements that generate as much with it as the given rows.
    pub(super) fn generators(&self, rows: &[usize], ring: Option<&Self>, job: &Job) -> Result<Generators> {
        let (scalar, rows) = match self.algebra.has_one_factor() {
            true => (self.rows[(0, 0)].clone(), &rows[1..]),
            false => (self.exponent(job)?, rows),
        };
        let others = Matrix::from_rows(self.rows.width(), rows.iter().map(|&i| self.rows.row(i)));
        match ring.filter(|_| rows.len() > MAX_ROWS) {
            Some(ring) => self.combined(Generators { scalar, others }, ring, job),
            None => Ok(Generators { scalar, others }),
        }
    }

    /// Random combinations of the generators, until they generate too. Chance decides only how many there are.
    fn combined(&self, generators: Generators, ring: &Self, job: &Job) -> Result<Generators> {
        let algebra = &self.algebra;
        let Generators { scalar, others: given } = generators;
        let start = scalar.mul_in(algebra.scale(), job)?;
        let modulus = start.mul_in(&ring.exponent(job)?, job)?;
        let mut reached = Hermite::with_modulus(ring.rows.clone().scaled_in(&start, job)?, modulus);
        let mut diagonal: Vec<Scalar> = self.diagonal().cloned().collect();
        scale_in(&mut diagonal, &ring.denominator.mul_in(algebra.scale(), job)?, job)?;

        let mut others = Matrix::with_capacity(MAX_ROWS, algebra.degree());
        let mut stream = Stream::default();
        while !reached.generators().enumerate().all(|(i, row)| row[i] == diagonal[i]) {
            if others.height() == given.height() {
                return Ok(Generators { scalar, others: given });
            }
            let combination = others.push_zero();
            for row in given.rows() {
                add_multiple_in(combination, &algebra.base().nth(stream.below(8)), row, job)?;
            }
            insert_multiple(&mut reached, combination, ring, job)?;
        }
        Ok(Generators { scalar, others })
    }

    /// The numbers of rows that generate the lattice as a ring, if it holds 1 and its products with those rows.
    fn ring_generating_rows(&self, job: &Job) -> Result<Vec<usize>> {
        let mut kept = Vec::new();
        for (_, range) in self.algebra.parts() {
            for k in range.clone() {
                let is_one = k == 0 && self.algebra.has_one_factor() && self.rows[(0, 0)] == self.denominator;
                let pairs = (range.start + 1..k).map(|i| (i, range.start + k - i));
                if !is_one && !self.has_leading_term(k, self, pairs, job)? {
                    kept.push(k);
                }
            }
        }
        Ok(kept)
    }

    /// Whether ring·self lies in this lattice. The ring is an order, or this lattice if that holds 1.
    pub(crate) fn is_module_over(&self, ring: &Self, job: &Job) -> Result<bool> {
        let algebra = &self.algebra;
        let divisor = ring.denominator.mul_in(algebra.scale(), job)?;
        let modulus = divisor.mul_in(&self.exponent(job)?, job)?;
        let multiples = self.rows.clone().scaled_in(&divisor, job)?;
        for k in ring.ring_generating_rows(job)? {
            job.check()?;
            let operator = algebra.scaled_operator_in(ring.rows.row(k), Some(&modulus), job)?;
            let mut product = zeros(algebra.degree());
            for row in self.rows() {
                product.fill(Scalar::ZERO);
                operator.add_image(&mut product, row, Some(&modulus), job)?;
                if !solve_triangular_in(&multiples, &mut product, job)? {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    /// The generator of the scalars that the lattice holds.
    pub(crate) fn least_scalar(&self, job: &Job) -> Result<Element> {
        if self.algebra.has_one_factor() {
            return Ok(self.algebra.constant(&self.rows[(0, 0)], self.denominator.clone()));
        }
        let (inverse, exponent) = invert_triangular_in(&self.rows, job)?;
        let coordinates = inverse.apply_in(self.algebra.one().numerators(), job)?;
        let common = content_in(&Scalar::ZERO, &coordinates, job)?;
        Ok(self.algebra.constant(&exponent, common.mul_in(&self.denominator, job)?))
    }
}
