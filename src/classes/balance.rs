//! The multiple of an element by a unit whose sizes at the embeddings are nearest to each other.

use super::factored::FactoredElement;
use crate::algebra::{Algebra, Element};
use crate::arith::{Matrix, Reduced, Scalar, add_multiple, dot};
use crate::error::Result;
use crate::job::Job;
use crate::pari;

/// For each family of elements and each embedding, 2^bits times the logarithm of its length there.
pub(crate) fn log_sizes<'a>(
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

impl FactoredElement {
    /// Over Z, the product with the member of the span of `units` that Babai's method finds. At each embedding the size
    /// of the element is weighed with that of each family in `weights`.
    pub(crate) fn balanced(&self, units: &[Self], weights: &[&[Element]], job: &Job) -> Result<Self> {
        if units.is_empty() {
            return Ok(self.clone());
        }
        let algebra = self.algebra();
        let size = algebra.degree();
        let rank = units.len();
        let factors = || units.iter().chain([self]).flat_map(Self::factors);
        // Rounding errors grow with the exponents, and again with each unit that the reduction combines.
        let bits = 64 + (rank as u64 + 2) * factors().map(|(_, exponent)| exponent.bits()).max().unwrap_or(0);
        let families = factors().map(|(factor, _)| std::slice::from_ref(factor)).chain(weights.iter().copied());
        let mut logs = log_sizes(algebra, families, bits, job)?.into_iter();

        // A row holds the logarithms of an element, and then its exponents on the units.
        let mut rows = Matrix::zero(rank + 1, size + rank);
        for (i, element) in units.iter().chain([self]).enumerate() {
            for ((_, exponent), log) in element.factors().iter().zip(&mut logs) {
                add_multiple(rows.row_mut(i), &exponent.clone().into(), &log);
            }
        }
        (0..rank).for_each(|i| rows[(i, size + i)] = 1.into());
        let mut target = rows.row(rank).to_vec();
        logs.for_each(|weights| add_multiple(&mut target, &1.into(), &weights));
        let lattice = Matrix::from_rows(size + rank, rows.rows().take(rank));
        Reduced::new(lattice, |a: &[Scalar], b: &[Scalar]| dot(&a[..size], b), job)?.shorten(&mut target);

        let mut product = self.factors().to_vec();
        for (unit, power) in units.iter().zip(&target[size..]) {
            product
                .extend(unit.factors().iter().map(|(factor, exponent)| (factor.clone(), exponent * power.integer())));
        }
        Ok(Self::new(algebra, product))
    }
}
