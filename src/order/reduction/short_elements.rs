//! Reduced bases, short elements, and small representatives of ideal classes.

use super::degrees;
use super::minkowski::ReducedOrder;
use crate::algebra::Element;
use crate::arith::{Independent, Scalar};
use crate::error::Result;
use crate::job::Job;
use crate::options::Options;
use crate::order::Ideal;

impl Ideal {
    /// A basis of short elements.
    ///
    /// Over Z it is LLL-reduced for the sum of |σ(a)|² over all complex embeddings σ, or without PARI for the sum of the
    /// squares of the coordinates. Over F_q\[t\] its degrees ascend and are as low as possible, where the degree of a is
    /// the least d for which a/t^d has no pole above infinity.
    pub fn reduced_basis(&self, options: &Options) -> Result<Vec<Element>> {
        self.reduced_basis_in(&Job::new(options))
    }

    pub(crate) fn reduced_basis_in(&self, job: &Job) -> Result<Vec<Element>> {
        let lattice = self.basis();
        let algebra = lattice.algebra();
        let (rows, denominator) = if algebra.base().is_integers() {
            let order = ReducedOrder::of(self.order(), job)?;
            let (rows, content) = order.reduce(lattice, job)?;
            let numerators = rows.product_in(&order.basis, job)?.scaled_in(&content, job)?;
            (numerators, lattice.denominator().mul_in(&order.exponent, job)?)
        } else {
            (degrees::reduce(lattice, job)?, lattice.denominator().clone())
        };
        rows.rows().map(|row| Element::new_in(algebra, row.to_vec(), denominator.clone(), job)).collect()
    }

    /// A short member that is no zero divisor: the first of the [reduced basis](Self::reduced_basis), plus small
    /// multiples of as many of the next as it takes.
    pub fn short_element(&self, options: &Options) -> Result<Element> {
        self.short_element_in(&Job::new(options))
    }

    fn short_element_in(&self, job: &Job) -> Result<Element> {
        let algebra = self.order().algebra();
        let basis = self.reduced_basis_in(job)?;
        let mut short = basis[0].clone();
        if !short.norm_in(job)?.numerator().is_zero() {
            return Ok(short);
        }
        let mut reached = rank(&[&short], job)?;
        for next in &basis[1..] {
            if reached == algebra.degree() {
                break;
            }
            let together = rank(&[&short, next], job)?;
            // In each field, at most one multiple of the next element cancels the sum so far.
            let mut number = 0;
            let start = short.clone();
            while reached < together {
                number += 1;
                short = start.plus(&next.scaled(&algebra.base().nth(number)));
                reached = rank(&[&short], job)?;
            }
        }
        Ok(short)
    }

    /// (a·I, a) for a [short element](Self::short_element) a of (R : I). So a·I is an isomorphic ideal of small index
    /// inside the order R. The ideal need not be invertible.
    pub fn small_representative(&self, options: &Options) -> Result<(Self, Element)> {
        self.small_representative_in(&Job::new(options))
    }

    pub(crate) fn small_representative_in(&self, job: &Job) -> Result<(Self, Element)> {
        let multiplier = self.order().unit_ideal().colon_in(self, job)?.short_element_in(job)?;
        Ok((self.scale_in(&multiplier, job)?, multiplier))
    }
}

/// The sum of the degrees of the fields in which some of the elements is not zero.
fn rank(elements: &[&Element], job: &Job) -> Result<usize> {
    let algebra = elements[0].algebra();
    let mut multiples = Independent::new(&algebra.base().one());
    let mut rank = 0;
    for element in elements {
        for row in algebra.scaled_operator_in(element.numerators(), None, job)?.rows() {
            if !row.iter().all(Scalar::is_zero) && multiples.insert_in(row.to_vec(), job)?.is_none() {
                rank += 1;
            }
        }
    }
    Ok(rank)
}
