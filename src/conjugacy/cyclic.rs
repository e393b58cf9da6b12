//! Z^n with a matrix acting on its rows, as a lattice in a sum of cyclic modules Q\[x\]/m^e.

use crate::arith::{Independent, Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;
use crate::modules::{Field, Layer, Layered, LinearSystem};
use crate::pari;

/// The lattice of a matrix whose characteristic polynomial has these factors. The layers of each descend.
pub(super) fn layered(matrix: &Matrix<Scalar>, factors: &[(Field, usize)], job: &Job) -> Result<Layered> {
    let size = matrix.height();
    let mut layers = Vec::new();
    let mut basis = Matrix::with_capacity(size, size);
    for (component, (field, multiplicity)) in factors.iter().enumerate() {
        let degree = field.degree();
        let nilpotent = evaluate(field.polynomial(), matrix, job)?;
        let kernels = kernels(&nilpotent, degree * multiplicity, job)?;
        for exponent in (1..kernels.len()).rev() {
            // The generators of the layer are a basis of ker m^e modulo ker m^(e-1) and m·ker m^(e+1).
            let mut span = Independent::new(&1.into());
            let from_above = kernels[(exponent + 1).min(kernels.len() - 1)].product_in(&nilpotent, job)?;
            for row in kernels[exponent - 1].rows().chain(from_above.rows()) {
                span.insert_in(row.to_vec(), job)?;
            }
            let mut rank = 0;
            for generator in kernels[exponent].rows() {
                if span.insert_in(generator.to_vec(), job)?.is_some() {
                    continue;
                }
                let mut digit = Matrix::from_rows(size, [generator]);
                for power in 1..degree {
                    let next = matrix.apply_in(digit.row(power - 1), job)?;
                    digit.push(&next);
                    span.insert_in(next, job)?;
                }
                for _ in 0..exponent {
                    digit.rows().for_each(|row| basis.push(row));
                    digit = digit.product_in(&nilpotent, job)?;
                }
                rank += 1;
            }
            if rank > 0 {
                layers.push(Layer { field: field.clone(), component, exponent, rank });
            }
        }
    }
    Layered::around(layers, basis, job)
}

fn evaluate(polynomial: &[Scalar], matrix: &Matrix<Scalar>, job: &Job) -> Result<Matrix<Scalar>> {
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
    let mut power = Matrix::diagonal(matrix.height(), &1.into());
    while kernels[kernels.len() - 1].height() < dimension {
        power = power.product_in(matrix, job)?;
        kernels.push(pari::reduce_lattice(&LinearSystem::new(&power, job)?.kernel(), job)?);
    }
    Ok(kernels)
}
