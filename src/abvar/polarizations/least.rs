//! The representative of a polarization that its label refers to.
//!
//! Of all λ·u·ū, for the units u of S, it has the least sum of (log |φ(λ)|)², and among those the least key.

use super::units::RingUnits;
use crate::abvar::isogeny_class::IsogenyClass;
use crate::abvar::labels::keys::{Key, Keys};
use crate::algebra::Element;
use crate::arith::{Scalar, zeros};
use crate::classes::{log_sizes, reduced_logs, with_exponents};
use crate::error::Result;
use crate::job::Job;

/// Logarithms are rounded to so many binary places, beyond those that large exponents use up.
const PLACES: u64 = 192;

/// Sums of squares that differ by less than 2^-TIE count as equal. Symmetry makes exact ties common.
const TIE: u64 = 96;

/// The representative of a class of polarizations.
pub(super) struct Least {
    pub(super) key: Key,
    pub(super) lambda: Element,
}

/// The representative of each of some polarizations of an ideal.
pub(super) fn representatives(
    class: &IsogenyClass,
    keys: &Keys,
    units: &RingUnits,
    lambdas: &[Element],
    job: &Job,
) -> Result<Vec<Least>> {
    let keyed = |lambda: Element| Least { key: keys.of_element(&lambda), lambda };
    if units.norms.is_empty() || lambdas.is_empty() {
        return Ok(lambdas.iter().cloned().map(keyed).collect());
    }
    let rank = units.norms.len();
    let elements: Vec<&Element> = units.norms.iter().chain(lambdas).collect();
    // No logarithm passes the length of its element by much, and that bounds the exponents too.
    let longest = elements.iter().map(|element| element.bits()).max().unwrap_or(1);
    let places = PLACES + 2 * u64::from(longest.ilog2());
    let logarithms = log_sizes(lambdas[0].algebra(), elements.iter().copied().map(std::slice::from_ref), places, job)?;
    let width = logarithms[0].len();

    // A vector holds logarithms, and then the exponents of the norms that it was built from.
    let lattice = reduced_logs(with_exponents(&logarithms[..rank]), width, job)?;
    let tolerance = Scalar::from(2).pow(2 * places - TIE);

    let mut found = Vec::new();
    for (lambda, logarithms) in lambdas.iter().zip(&logarithms[rank..]) {
        let mut closest = Vec::new();
        let start = [&logarithms[..], &zeros(rank)].concat();
        for vector in lattice.shortest_in_coset(&start, &tolerance, job)? {
            let unit = units.free_unit(&vector[width..], job)?;
            closest.push(keyed(lambda.times_in(&class.relative_norm(&unit, job)?, job)?));
        }
        found.push(closest.into_iter().min_by(|a, b| a.key.cmp(&b.key)).expect("a coset has a shortest vector"));
    }
    Ok(found)
}
