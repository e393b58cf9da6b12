//! The unit that makes the determinants of an isomorphism look like those of short maps.

use super::determinants::Determinants;
use crate::algebra::Element;
use crate::arith::{Matrix, Reduced, Scalar, add_multiple, dot};
use crate::classes::{FactoredElement, log_sizes};
use crate::error::Result;
use crate::job::Job;

/// The determinants of an isomorphism whose sizes at the embeddings are nearest to those of `typical`, which has a
/// family of elements for each layer. Babai's method finds them.
pub(super) fn balanced(
    determinants: &Determinants,
    typical: &[Vec<Element>],
    job: &Job,
) -> Result<Vec<FactoredElement>> {
    let Determinants { generators, units, exponents, freedom, .. } = determinants;
    let count = units.generators.len();
    let size: usize = generators.iter().map(|generator| generator.algebra().degree()).sum();
    let mut target = vec![Scalar::ZERO; size + count];
    if count > units.torsion {
        let all = units.generators.iter().map(|(_, unit)| unit).chain(generators);
        let own_bits = all.flat_map(FactoredElement::factors).map(|(_, exponent)| exponent.bits()).max().unwrap_or(0);
        let free_bits = freedom.entries().iter().map(Scalar::bits).max().unwrap_or(0);
        // Rounding errors grow with the exponents, and again with each unit that the reduction combines.
        let bits = 64 + (count - units.torsion + 2) as u64 * (own_bits + free_bits);
        // A row holds the logarithms of an element in all layers, and then its exponents on the units.
        let mut rows = Matrix::zero(count, size + count);
        let mut start = 0;
        for (layer, generator) in generators.iter().enumerate() {
            let own = || units.generators.iter().enumerate().filter(|(_, unit)| unit.0 == layer);
            let factors = own().map(|(_, unit)| &unit.1).chain([generator]).flat_map(FactoredElement::factors);
            let families = factors.map(|(factor, _)| std::slice::from_ref(factor)).chain([&typical[layer][..]]);
            let mut logs = log_sizes(generator.algebra(), families, bits, job)?.into_iter();
            let columns = start..start + generator.algebra().degree();
            let mut add_logs = |row: &mut [Scalar], element: &FactoredElement| {
                for ((_, exponent), log) in element.factors().iter().zip(&mut logs) {
                    add_multiple(&mut row[columns.clone()], &exponent.clone().into(), &log);
                }
            };
            own().for_each(|(i, unit)| add_logs(rows.row_mut(i), &unit.1));
            add_logs(&mut target, generator);
            logs.for_each(|log| add_multiple(&mut target[columns.clone()], &(-1).into(), &log));
            start = columns.end;
        }
        (0..count).for_each(|i| rows[(i, size + i)] = 1.into());
        add_multiple(&mut target, &1.into(), &rows.apply(exponents));
        let lattice = Matrix::from_rows(count, freedom.rows().skip(units.torsion)).product_in(&rows, job)?;
        Reduced::new(lattice, |a: &[Scalar], b: &[Scalar]| dot(&a[..size], b), job)?.shorten(&mut target);
    } else {
        target[size..].clone_from_slice(exponents);
    }
    let mut products: Vec<_> = generators.iter().map(|generator| generator.factors().to_vec()).collect();
    for ((layer, unit), power) in units.generators.iter().zip(&target[size..]) {
        products[*layer]
            .extend(unit.factors().iter().map(|(factor, exponent)| (factor.clone(), exponent * power.integer())));
    }
    Ok(generators
        .iter()
        .zip(products)
        .map(|(generator, product)| FactoredElement::new(generator.algebra(), product))
        .collect())
}
