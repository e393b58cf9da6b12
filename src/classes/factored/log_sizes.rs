//! The logarithms of the sizes of elements at the embeddings, and the lattices that those of units span.

use super::FactoredElement;
use crate::algebra::{Algebra, Element};
use crate::arith::{Form, Matrix, Reduced, Scalar, add_multiple, dot, zeros};
use crate::error::Result;
use crate::job::Job;
use crate::pari;

/// For each family of elements and each embedding, 2^bits times the logarithm of its length there.
fn log_sizes<'a>(
    algebra: &Algebra,
    families: impl Iterator<Item = &'a [Element]>,
    bits: u64,
    job: &Job,
) -> Result<Vec<Vec<Scalar>>> {
    let families: Vec<&[Element]> = families.collect();
    let mut rows = vec![Vec::new(); families.len()];
    let mut columns = 0..0;
    for polynomial in algebra.integral_factors() {
        columns = columns.end..columns.end + polynomial.len() - 1;
        let numerators_and_denominator = |family: &&[Element]| {
            let common = family.iter().fold(Scalar::from(1), |common, element| common.lcm(element.denominator()));
            let numerators = |element: &Element| element.scaled(&common).numerators()[columns.clone()].to_vec();
            [family.iter().map(numerators).collect(), vec![vec![common]]]
        };
        let integral: Vec<_> = families.iter().flat_map(numerators_and_denominator).collect();
        for (row, pair) in rows.iter_mut().zip(pari::log_sizes(polynomial, &integral, bits, job)?.chunks(2)) {
            row.extend(pair[0].iter().zip(&pair[1]).map(|(above, below)| above - below));
        }
    }
    Ok(rows)
}

/// [`log_sizes`] of some factored elements, followed by those of some families.
pub(crate) fn factored_log_sizes(
    algebra: &Algebra,
    elements: &[&FactoredElement],
    families: &[&[Element]],
    bits: u64,
    job: &Job,
) -> Result<Vec<Vec<Scalar>>> {
    let factors = elements.iter().flat_map(|element| element.factors()).map(|(factor, _)| std::slice::from_ref(factor));
    let mut logs = log_sizes(algebra, factors.chain(families.iter().copied()), bits, job)?.into_iter();
    let mut rows = Vec::new();
    for element in elements {
        let mut sum = zeros(algebra.degree());
        for ((_, exponent), log) in element.factors().iter().zip(&mut logs) {
            add_multiple(&mut sum, &exponent.clone().into(), &log);
        }
        rows.push(sum);
    }
    rows.extend(logs);
    Ok(rows)
}

/// Each row of logarithms of units, followed by its exponents on those units.
pub(crate) fn with_exponents(logs: &[Vec<Scalar>]) -> Matrix<Scalar> {
    let width = logs.first().map_or(0, Vec::len);
    let mut rows = Matrix::zero(logs.len(), width + logs.len());
    for (i, log) in logs.iter().enumerate() {
        rows.row_mut(i)[..width].clone_from_slice(log);
        rows[(i, width + i)] = 1.into();
    }
    rows
}

/// A reduced basis for the length of the first `width` entries, which are logarithms. The exponents go along.
pub(crate) fn reduced_logs(rows: Matrix<Scalar>, width: usize, job: &Job) -> Result<Reduced<impl Form + use<>>> {
    Reduced::new(rows, move |a: &[Scalar], b: &[Scalar]| dot(&a[..width], &b[..width]), job)
}
