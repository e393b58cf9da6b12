//! Z^n with a matrix acting on its rows, as a lattice in a sum of cyclic modules Q\[x\]/m^e.

use crate::arith::{Independent, LinearSystem, Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;
use crate::modules::{Field, Layer, Layered};
use crate::pari;

/// The lattice of a matrix whose characteristic polynomial has these factors. The layers of each descend.
pub(crate) fn layered(matrix: &Matrix<Scalar>, factors: &[(Field, usize)], job: &Job) -> Result<Layered> {
    let size = matrix.height();
    let mut layers = Vec::new();
    let mut basis = Matrix::with_capacity(size, size);
    for (component, (field, multiplicity)) in factors.iter().enumerate() {
        let primary = PrimaryPart::new(matrix, field, *multiplicity, job)?;
        for exponent in (1..primary.kernels.len()).rev() {
            let generators = primary.generators(exponent, job)?;
            if generators.is_empty() {
                continue;
            }
            layers.push(Layer { field: field.clone(), component, exponent, rank: generators.len() });
            // The cyclic module of v has the basis v·x^i·m^j, for i below the degree and j below the exponent.
            for mut block in generators {
                for _ in 0..exponent {
                    block.rows().for_each(|row| basis.push(row));
                    block = block.product_in(&primary.m, job)?;
                }
            }
        }
    }
    debug_assert_eq!(basis.height(), size, "the space is the sum of the cyclic modules");
    Layered::around(layers, basis, job)
}

/// The vectors that a power of one irreducible factor m kills.
struct PrimaryPart<'a> {
    x: &'a Matrix<Scalar>,
    /// m(x).
    m: Matrix<Scalar>,
    degree: usize,
    /// Entry e is a basis of ker m^e. The last is the whole part.
    kernels: Vec<Matrix<Scalar>>,
}

impl<'a> PrimaryPart<'a> {
    fn new(x: &'a Matrix<Scalar>, field: &Field, multiplicity: usize, job: &Job) -> Result<Self> {
        let m = evaluate(field.polynomial(), x, job)?;
        let kernels = kernels(&m, field.degree() * multiplicity, job)?;
        Ok(Self { x, m, degree: field.degree(), kernels })
    }

    /// The generators v of the summands Q\[x\]/m^e, each as the rows v·x^i for i below the degree.
    ///
    /// They are a basis over Q\[x\]/m of ker m^e, modulo ker m^(e-1) and m·ker m^(e+1).
    fn generators(&self, exponent: usize, job: &Job) -> Result<Vec<Matrix<Scalar>>> {
        let kernel = &self.kernels[exponent];
        let below = &self.kernels[exponent - 1];
        let above = self.kernels.get(exponent + 1).unwrap_or(kernel);
        let mut span = Independent::new(&1.into());
        for row in below.rows().chain(above.product_in(&self.m, job)?.rows()) {
            span.insert_in(row.to_vec(), job)?;
        }
        let mut generators = Vec::new();
        for candidate in kernel.rows() {
            let is_spanned = span.insert_in(candidate.to_vec(), job)?.is_some();
            if is_spanned {
                continue;
            }
            let mut multiples = Matrix::from_rows(kernel.width(), [candidate]);
            for i in 1..self.degree {
                let next = self.x.apply_in(multiples.row(i - 1), job)?;
                multiples.push(&next);
                let relation = span.insert_in(next, job)?;
                debug_assert!(relation.is_none(), "the quotient is a vector space over the field");
            }
            generators.push(multiples);
        }
        Ok(generators)
    }
}

/// The value of a polynomial at a matrix, by Horner's rule.
pub(super) fn evaluate(polynomial: &[Scalar], matrix: &Matrix<Scalar>, job: &Job) -> Result<Matrix<Scalar>> {
    let size = matrix.height();
    let mut value = Matrix::zero(size, size);
    for coefficient in polynomial.iter().rev() {
        value = value.product_in(matrix, job)?;
        (0..size).for_each(|i| value[(i, i)] += coefficient);
    }
    Ok(value)
}

/// Reduced bases of the kernels of the powers of a matrix, from the 0th to the first of this dimension.
fn kernels(matrix: &Matrix<Scalar>, dimension: usize, job: &Job) -> Result<Vec<Matrix<Scalar>>> {
    let mut kernels = vec![Matrix::zero(0, matrix.height())];
    let mut power = Matrix::identity(matrix.height());
    while kernels[kernels.len() - 1].height() < dimension {
        power = power.product_in(matrix, job)?;
        kernels.push(pari::reduce_lattice(&LinearSystem::new(&power, job)?.kernel(), job)?);
    }
    Ok(kernels)
}
