//! Reduced bases of the ideals of an order over Z, in the Minkowski space.
//!
//! The basis of the order is reduced once, exactly. On that basis the form is well conditioned, and floating point can
//! steer the reduction of each ideal.

use std::sync::Arc;

use crate::algebra::Algebra;
use crate::arith::hermite::invert_triangular_in;
use crate::arith::reduction::floating::{Metric, coordinates};
use crate::arith::{Matrix, Reduced, Scalar, content_in, divide_in, dot};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::Order;
use crate::pari;

/// The matrix that takes coordinates to the Minkowski space. Without PARI it is the identity.
struct Embedding(Matrix<Scalar>);

/// A reduced basis of an order.
pub(crate) struct ReducedOrder {
    /// Its numerators in the power basis.
    pub(crate) basis: Matrix<Scalar>,
    /// The inverse of that matrix, times the exponent.
    pub(crate) inverse: Matrix<Scalar>,
    pub(crate) exponent: Scalar,
    metric: Metric,
}

impl Embedding {
    fn new(algebra: &Algebra, job: &Job) -> Result<Self> {
        let mut matrix = Matrix::diagonal(algebra.degree(), &1.into());
        let factors = algebra.integral_factors().iter().filter(|_| pari::AVAILABLE);
        let blocks = factors.map(|factor| pari::minkowski(factor, job)).collect::<Result<Vec<_>>>()?;
        // Each block has a scale of its own, which is the image of 1 at any place.
        let scale = blocks.iter().fold(Scalar::from(1), |common, block| common.lcm(&block[(0, 0)]));
        let mut start = 0;
        for block in blocks {
            let factor = scale.exact_div(&block[(0, 0)]);
            let block = block.scaled_in(&factor, job)?;
            for (i, row) in block.rows().enumerate() {
                matrix.row_mut(start + i)[start..][..row.len()].clone_from_slice(row);
            }
            start += block.height();
        }
        Ok(Self(matrix))
    }
}

impl ReducedOrder {
    /// That of an order, which keeps it.
    pub(crate) fn of(order: &Order, job: &Job) -> Result<Arc<Self>> {
        order.cached(|| Self::new(order, job))
    }

    fn new(order: &Order, job: &Job) -> Result<Self> {
        let algebra = order.algebra();
        let n = algebra.degree();
        let embedding = algebra.cached(|| Embedding::new(algebra, job))?;
        let canonical = order.basis().matrix();
        let identity = Matrix::diagonal(n, &1.into());

        // A row holds the image of an element, and then its coordinates on the canonical basis.
        let images = canonical.product_in(&embedding.0, job)?;
        let rows = images.rows().zip(identity.rows()).map(|(image, unit)| [image, unit].concat());
        let form = |a: &[Scalar], b: &[Scalar]| dot(&a[..n], b);
        let reduced = Reduced::new(Matrix::from_rows(2 * n, rows), form, job)?.rows;
        let images = Matrix::from_rows(n, reduced.rows().map(|row| &row[..n]));
        let change = Matrix::from_rows(n, reduced.rows().map(|row| &row[n..]));

        let back = coordinates(&identity, &change, job)?;
        let back = back.ok_or_else(|| Error::Internal("a reduced basis spans another lattice".into()))?;
        let (inverse, exponent) = invert_triangular_in(canonical, job)?;
        Ok(Self {
            basis: change.product_in(canonical, job)?,
            inverse: inverse.product_in(&back, job)?,
            exponent,
            metric: Metric::of_images(&images, job)?,
        })
    }

    /// (B, c) for which c·B·`basis`/`exponent` holds the numerators of a reduced basis of a lattice.
    pub(crate) fn reduce(&self, lattice: &Lattice, job: &Job) -> Result<(Matrix<Scalar>, Scalar)> {
        let mut rows = lattice.matrix().product_in(&self.inverse, job)?;
        let content = content_in(&Scalar::ZERO, rows.entries(), job)?;
        divide_in(rows.entries_mut(), &content, job)?;
        Ok((self.metric.reduce(rows, job)?, content))
    }
}
