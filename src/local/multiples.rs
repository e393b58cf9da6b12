//! An ideal on its way into a frame: its multiples, on the basis of O.
//!
//! A frame holds only those ideals I that have I·O = O. Each ideal has such a multiple at each place, and the factors
//! at different places are independent.

use crate::algebra::Algebra;
use crate::arith::chain::ChainRing;
use crate::arith::finite::product;
use crate::arith::hermite::invert_triangular_in;
use crate::arith::{Matrix, Scalar, content_in, divide_in};
use crate::completion::{Chart, Frame, Place};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::Lattice;
use crate::sync::OnceCell;

/// The lower triangular basis that the engines refer to, of an order O that is maximal at their primes.
pub(crate) struct MaximalBasis {
    pub(crate) algebra: Algebra,
    pub(crate) rows: Matrix<Scalar>,
    pub(crate) denominator: Scalar,
    /// A scalar multiple of the inverse of `rows`.
    inverse: OnceCell<Matrix<Scalar>>,
}

impl MaximalBasis {
    pub(crate) fn new(algebra: &Algebra, rows: Matrix<Scalar>, denominator: Scalar) -> Self {
        Self { algebra: algebra.clone(), rows, denominator, inverse: OnceCell::new() }
    }

    /// The coordinates of the scalar multiple of the rows that lies in O, and in no p·O.
    pub(crate) fn primitive(&self, rows: &Matrix<Scalar>, job: &Job) -> Result<Matrix<Scalar>> {
        let inverse = self.inverse.get_or_try_init(|| invert_triangular_in(&self.rows, job).map(|pair| pair.0))?;
        let mut coordinates = rows.product_in(inverse, job)?;
        let common = content_in(&Scalar::ZERO, coordinates.entries(), job)?;
        divide_in(coordinates.entries_mut(), &common, job)?;
        Ok(coordinates)
    }
}

/// An ideal I, with what has been needed of it so far.
pub(crate) struct Multiples<'a> {
    maximal: &'a MaximalBasis,
    ideal: &'a Lattice,
    /// The primitive multiple of I by a scalar.
    primitive: Matrix<Scalar>,
    /// (O : I).
    inverse: OnceCell<Lattice>,
}

impl<'a> Multiples<'a> {
    pub(crate) fn new(maximal: &'a MaximalBasis, ideal: &'a Lattice, job: &Job) -> Result<Self> {
        job.check()?;
        Ok(Self { maximal, ideal, primitive: maximal.primitive(ideal.matrix(), job)?, inverse: OnceCell::new() })
    }

    /// The primitive multiple of factor·I, for a factor on the power basis.
    fn times(&self, factor: &[Scalar], job: &Job) -> Result<Matrix<Scalar>> {
        job.check()?;
        let operator = self.maximal.algebra.scaled_operator_in(factor, None, job)?;
        self.maximal.primitive(&self.ideal.matrix().product_in(&operator, job)?, job)
    }

    /// On the places of `part`, generators of a multiple J of the ideal with J·O = O.
    pub(super) fn normalized<R: ChainRing>(
        &self,
        whole: &Frame<R>,
        chart: &Chart<R::Element>,
        part: &Frame<R>,
        job: &Job,
    ) -> Result<Matrix<R::Element>> {
        let primitive = into_frame(whole.ring(), chart, &self.primitive);
        let mut rows = Matrix::zero(whole.rank(), part.rank());
        for place in &part.places {
            let original = &whole.places[place.label as usize];
            let scaled = match whole.valuation(primitive.rows(), original) {
                0 => None,
                valuation => Some(self.with_unit_at(whole, chart, original, valuation, job)?),
            };
            for (i, row) in scaled.as_ref().unwrap_or(&primitive).rows().enumerate() {
                rows.row_mut(i)[place.coordinates()].clone_from_slice(&row[original.coordinates()]);
            }
        }
        Ok(rows)
    }

    /// A multiple in O that holds a unit at a place, where the primitive one has this valuation in the frame.
    fn with_unit_at<R: ChainRing>(
        &self,
        whole: &Frame<R>,
        chart: &Chart<R::Element>,
        place: &Place,
        valuation: usize,
        job: &Job,
    ) -> Result<Matrix<R::Element>> {
        let ring = whole.ring();
        let holds_unit = |rows: &Matrix<R::Element>| rows.rows().any(|row| whole.is_unit_at(place, row));
        if valuation < ring.precision() as usize * place.ramification {
            // A power of π makes the valuation that of p^a, with a ≤ e. At the other places it lies in p^e·O.
            let level = valuation.next_multiple_of(place.ramification) - valuation;
            let power = chart.to_maximal.row(place.start + level * place.degree);
            let power: Vec<Scalar> = power.iter().map(|entry| ring.lift(entry)).collect();
            let rows = into_frame(ring, chart, &self.times(&self.maximal.rows.apply_in(&power, job)?, job)?);
            debug_assert!(holds_unit(&rows), "the content is p^a");
            return Ok(rows);
        }
        // The frame does not show the valuation. But (O : I)·I is O at p.
        let MaximalBasis { algebra, rows, denominator, .. } = self.maximal;
        let maximal = || Lattice::from_triangular_in(algebra, rows.clone(), denominator.clone(), job);
        let inverse = self.inverse.get_or_try_init(|| maximal()?.colon_in(self.ideal, None, job))?;
        for factor in inverse.rows() {
            let rows = into_frame(ring, chart, &self.times(factor, job)?);
            if holds_unit(&rows) {
                return Ok(rows);
            }
        }
        Err(Error::Internal("an ideal of the maximal order is not invertible".into()))
    }
}

/// Rows on the basis of O, on that of the whole frame.
pub(super) fn into_frame<R: ChainRing>(
    ring: &R,
    chart: &Chart<R::Element>,
    rows: &Matrix<Scalar>,
) -> Matrix<R::Element> {
    product(ring, &rows.map(|entry| ring.project(entry)), &chart.from_maximal)
}
