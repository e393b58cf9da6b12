//! The matrix of x on a reduced basis of an ideal.
//!
//! Multiplication by x stretches no vector of the Minkowski space by more than the largest root, so its matrix on a
//! nearly orthogonal basis is small. The basis of the order is reduced once, exactly. On that basis the form is well
//! conditioned, and floating point can steer the reduction of each ideal.

use crate::algebra::Algebra;
use crate::arith::hermite::invert_triangular_in;
use crate::arith::{Matrix, Reduced, Scalar, content, dot};
use crate::classes::short_basis::{Metric, coordinates};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::order::{Ideal, Order};
use crate::pari;

/// The matrix that takes coordinates to the Minkowski space.
struct Embedding(Matrix<Scalar>);

/// A reduced basis of an order.
struct ReducedOrder {
    /// From the power basis to this one, up to a scalar.
    to_reduced: Matrix<Scalar>,
    metric: Metric,
    /// The matrix of x, as numerators and a denominator.
    action: Matrix<Scalar>,
    denominator: Scalar,
}

/// `None` if x does not map the ideal into itself.
pub(super) fn small_matrix(ideal: &Ideal, job: &Job) -> Result<Option<Matrix<Scalar>>> {
    job.check()?;
    let order = ideal.order().cached(|| ReducedOrder::new(ideal.order(), job))?;
    // A scalar multiple of the ideal has the same matrix.
    let mut rows = ideal.basis().matrix().product_in(&order.to_reduced, job)?;
    remove_content(&mut rows, &Scalar::ZERO);
    let basis = order.metric.reduce(rows, job)?;
    coordinates(&basis.product_in(&order.action, job)?, &basis.scaled_in(&order.denominator, job)?, job)
}

impl Embedding {
    fn new(algebra: &Algebra, job: &Job) -> Result<Self> {
        let mut matrix = Matrix::diagonal(algebra.degree(), &1.into());
        let mut start = 0;
        for factor in algebra.integral_factors().iter().filter(|_| pari::AVAILABLE) {
            let block = pari::minkowski(factor, job)?;
            for (i, row) in block.rows().enumerate() {
                matrix.row_mut(start + i)[start..][..row.len()].clone_from_slice(row);
            }
            start += block.height();
        }
        Ok(Self(matrix))
    }
}

impl ReducedOrder {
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
        let to_reduced = inverse.product_in(&back, job)?;
        let (on_powers, scale) = algebra.generator().matrix();
        let mut action =
            change.product_in(canonical, job)?.product_in(&on_powers, job)?.product_in(&to_reduced, job)?;
        let denominator = &scale * &exponent;
        let denominator = denominator.exact_div(&remove_content(&mut action, &denominator));
        Ok(Self { to_reduced, metric: Metric::of_images(&images, job)?, action, denominator })
    }
}

/// Divides the matrix by the gcd of its entries and `start`, and returns that.
fn remove_content(matrix: &mut Matrix<Scalar>, start: &Scalar) -> Scalar {
    let common = content(start, matrix.entries());
    matrix.entries_mut().iter_mut().for_each(|entry| *entry = entry.exact_div(&common));
    common
}
