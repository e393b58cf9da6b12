//! The unit that makes the determinants of an isomorphism look like those of short maps.

use super::determinants::Determinants;
use crate::algebra::Element;
use crate::arith::{Matrix, Scalar, add_vector, subtract_vector, zeros};
use crate::classes::{FactoredElement, factored_log_sizes, reduced_logs, with_exponents};
use crate::error::Result;
use crate::job::Job;

/// The determinants of an isomorphism whose sizes at the embeddings are nearest to those of `typical`, which has a
/// family of elements for each layer. Babai's method finds them.
pub(super) fn balanced(
    determinants: &Determinants,
    typical: &[Vec<Element>],
    job: &Job,
) -> Result<Vec<FactoredElement>> {
    let Determinants { generators, units, exponents, .. } = determinants;
    let has_free_units = units.generators.len() > units.torsion;
    let exponents = if has_free_units { &nearest_exponents(determinants, typical, job)? } else { exponents };
    let times_units = |(layer, generator): (usize, &FactoredElement)| {
        let own = units.generators.iter().zip(exponents).filter(|(own, _)| own.layer == layer);
        generator.times_powers(own.map(|(own, power)| (&own.unit, power)))
    };
    Ok(generators.iter().enumerate().map(times_units).collect())
}

/// The exponents on the units that give those determinants.
fn nearest_exponents(determinants: &Determinants, typical: &[Vec<Element>], job: &Job) -> Result<Vec<Scalar>> {
    let Determinants { generators, units, exponents, freedom, .. } = determinants;
    let count = units.generators.len();
    let size: usize = generators.iter().map(|generator| generator.algebra().degree()).sum();
    let all = units.generators.iter().map(|generator| &generator.unit).chain(generators);
    let own_bits = all.map(FactoredElement::exponent_bits).max().unwrap_or(0);
    let free_bits = freedom.entries().iter().map(Scalar::bits).max().unwrap_or(0);
    // Rounding errors grow with the exponents, and again with each unit that the reduction combines.
    let bits = 64 + (count - units.torsion + 2) as u64 * (own_bits + free_bits);

    // The layers have their logarithms side by side.
    let mut unit_logs = vec![zeros(size); count];
    let mut target = zeros(size + count);
    let mut columns = 0..0;
    for (layer, generator) in generators.iter().enumerate() {
        columns = columns.end..columns.end + generator.algebra().degree();
        let own: Vec<usize> = (0..count).filter(|&i| units.generators[i].layer == layer).collect();
        let elements: Vec<_> = own.iter().map(|&i| &units.generators[i].unit).chain([generator]).collect();
        let logs = factored_log_sizes(generator.algebra(), &elements, &[&typical[layer]], bits, job)?;
        let [of_units @ .., of_generator, of_typical] = &logs[..] else { unreachable!("each has a row") };
        for (&i, log) in own.iter().zip(of_units) {
            unit_logs[i][columns.clone()].clone_from_slice(log);
        }
        add_vector(&mut target[columns.clone()], of_generator);
        subtract_vector(&mut target[columns.clone()], of_typical);
    }
    // Start from the known exponents, and move by the units that keep the congruences. Roots of unity change no size.
    let rows = with_exponents(&unit_logs);
    add_vector(&mut target, &rows.apply(exponents));
    let lattice = Matrix::from_rows(count, freedom.rows().skip(units.torsion)).product_in(&rows, job)?;
    reduced_logs(lattice, size, job)?.shorten(&mut target);
    Ok(target.split_off(size))
}
