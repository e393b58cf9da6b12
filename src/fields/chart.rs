//! One affine chart of a curve: a Dedekind ring that is free over F_q[t], with its ideals and places. The places and
//! their valuations serve the integers of a number field too.
//!
//! Elements are coordinates on a basis that starts with 1. An ideal is integral, and is the Hermite form of its
//! coordinates. So its first entry is the least polynomial that it holds, and its diagonal multiplies to its norm.

use crate::arith::chain::{ChainRing, OverChainRing, with_ring};
use crate::arith::hermite::{Hermite, diagonal_product_in, dual};
use crate::arith::{BaseRing, Matrix, Scalar, divide_in};
use crate::completion::Reduction;
use crate::error::Result;
use crate::job::Job;
use crate::order::Table;
use crate::sync::OnceCell;

pub(super) struct Chart {
    pub(super) base: BaseRing,
    pub(super) table: Table,
}

/// A maximal ideal of a chart.
pub(super) struct Place {
    pub(super) ideal: Matrix<Scalar>,
    /// An element τ for which τ/π has a simple pole here and no other, where π is the prime below.
    pole: Vec<Scalar>,
    /// The matrix of τ. Most places of a large curve are never asked for a valuation.
    operator: OnceCell<Matrix<Scalar>>,
}

/// The dimension over F_q of the ring modulo an ideal.
pub(super) fn degree(ideal: &Matrix<Scalar>) -> usize {
    (0..ideal.height()).filter_map(|i| ideal[(i, i)].degree()).sum()
}

impl Chart {
    /// The rank over F_q[t].
    pub(super) fn rank(&self) -> usize {
        self.table.one().len()
    }

    /// The ring itself.
    pub(super) fn whole(&self) -> Matrix<Scalar> {
        Matrix::diagonal(self.rank(), &self.base.one())
    }

    /// The places above a prime of F_q[t].
    pub(super) fn places_above(&self, prime: &Scalar, job: &Job) -> Result<Vec<Place>> {
        with_ring(&self.base, prime, 1, PlacesAbove { table: &self.table, prime, job })
    }

    pub(super) fn product(&self, a: &Matrix<Scalar>, b: &Matrix<Scalar>, job: &Job) -> Result<Matrix<Scalar>> {
        match (degree(a), degree(b)) {
            (0, _) => return Ok(b.clone()),
            (_, 0) => return Ok(a.clone()),
            _ => {}
        }
        let least = &b[(0, 0)];
        let mut form = Hermite::with_modulus(a.clone().scaled_in(least, job)?, a[(0, 0)].mul_in(least, job)?);
        // Degrees add up, which tells when the elements so far generate the second ideal.
        for generator in b.rows().skip(1) {
            if degree_so_far(&form) == degree(a) + degree(b) {
                break;
            }
            form.insert_rows_in(a.product_in(&self.table.operator(generator), job)?, job)?;
        }
        form.finish_in(job)
    }

    /// The ideal α/I, given its norm. In the chart at infinity that norm leaves out all other places.
    pub(super) fn quotient(
        &self,
        alpha: &[Scalar],
        ideal: &Matrix<Scalar>,
        norm: &Scalar,
        job: &Job,
    ) -> Result<Matrix<Scalar>> {
        if norm.is_one() {
            return Ok(self.whole());
        }
        // 1/I is dual to the columns of the matrices of the generators of I.
        let mut columns = Hermite::multiples(self.rank(), &ideal[(0, 0)]);
        for generator in ideal.rows().skip(1) {
            if degree_so_far(&columns) == degree(ideal) {
                break;
            }
            let mut reflected = self.table.operator(generator);
            reflected.flip();
            columns.insert_rows_in(reflected, job)?;
        }
        let (inverse, denominator) = dual(&columns.finish_in(job)?, job)?;
        let mut rows = inverse.product_in(&self.table.operator(alpha), job)?;
        divide_in(rows.entries_mut(), &denominator, job)?;
        Hermite::modular_in(rows, norm, job)
    }

    /// The monic norm of an element, over that of an ideal that holds it.
    pub(super) fn relative_norm(&self, alpha: &[Scalar], ideal: &Matrix<Scalar>, job: &Job) -> Result<Scalar> {
        let norm = self.table.operator(alpha).determinant(job)?;
        Ok(norm.exact_div_in(&diagonal_product_in(ideal, job)?, job)?.normalized())
    }

    /// The valuation of an element that is not zero.
    pub(super) fn valuation(&self, place: &Place, element: &[Scalar], job: &Job) -> Result<i64> {
        self.valuation_up_to(place, element, i64::MAX, job)
    }

    pub(super) fn valuation_of_ideal(&self, place: &Place, ideal: &Matrix<Scalar>, job: &Job) -> Result<i64> {
        if !place.prime().divides(&ideal[(0, 0)]) {
            return Ok(0);
        }
        ideal.rows().try_fold(i64::MAX, |least, row| self.valuation_up_to(place, row, least, job))
    }

    fn valuation_up_to(&self, place: &Place, element: &[Scalar], bound: i64, job: &Job) -> Result<i64> {
        let pole = place.operator.get_or_init(|| self.table.operator(&place.pole));
        let mut element = element.to_vec();
        for valuation in 0..bound {
            element = pole.apply_in(&element, job)?;
            for entry in &mut element {
                let Some(quotient) = entry.checked_div_in(place.prime(), job)? else { return Ok(valuation) };
                *entry = quotient;
            }
            job.check()?;
        }
        Ok(bound)
    }
}

fn degree_so_far(form: &Hermite) -> usize {
    form.generators().enumerate().filter_map(|(i, row)| row[i].degree()).sum()
}

impl Place {
    pub(super) fn new(ideal: Matrix<Scalar>, pole: Vec<Scalar>) -> Self {
        Self { ideal, pole, operator: OnceCell::new() }
    }

    /// The prime of F_q[t] below it.
    pub(super) fn prime(&self) -> &Scalar {
        &self.ideal[(0, 0)]
    }

    /// The degree of the residue field over F_q.
    pub(super) fn degree(&self) -> usize {
        degree(&self.ideal)
    }
}

struct PlacesAbove<'a> {
    table: &'a Table,
    prime: &'a Scalar,
    job: &'a Job<'a>,
}

impl OverChainRing for PlacesAbove<'_> {
    type Output = Result<Vec<Place>>;

    fn run<F: ChainRing>(self, field: F) -> Self::Output {
        let reduction = Reduction::new(self.table.over(&field), self.job)?;
        let place = |number: usize| {
            let generators = reduction.maximal_ideal(number).map(|entry| field.lift(entry));
            let pole: Vec<Scalar> = reduction.pole(number).iter().map(|entry| field.lift(entry)).collect();
            Ok(Place::new(Hermite::modular_in(generators, self.prime, self.job)?, pole))
        };
        (0..reduction.idempotents.len()).map(place).collect()
    }
}
