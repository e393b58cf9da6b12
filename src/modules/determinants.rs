//! The determinants that the isomorphisms between two lattices of one genus have in the layers.
//!
//! Let T_p be an isomorphism at each prime p below the conductor f, and D_p the group of the determinants of the
//! automorphisms there, modulo f. An element γ is the determinant of an isomorphism exactly if it generates the right
//! ideal and each γ/det T_p lies in D_p.

use super::comparison::{Comparison, SameGenus, generators};
use super::decomposition::automorphisms;
use super::layered::Layer;
use super::place_units::{GlobalUnits, PlaceUnits, direct_product, log_at, log_in_layer, orders_at, subgroup};
use crate::arith::abelian::GroupMap;
use crate::arith::{Matrix, Scalar, subtract_vector};
use crate::classes::FactoredElement;
use crate::error::Result;
use crate::job::Job;

/// Which determinants over Z an isomorphism may have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Orientation {
    Any,
    Positive,
}

/// The determinants of all isomorphisms: the generators times the units with exponents in a coset of a lattice.
pub(super) struct Determinants {
    pub(super) generators: Vec<FactoredElement>,
    pub(super) units: GlobalUnits,
    pub(super) exponents: Vec<Scalar>,
    pub(super) freedom: Matrix<Scalar>,
    pub(super) primes: Vec<LocalData>,
}

/// What is known at one prime p below the conductor f.
pub(super) struct LocalData {
    pub(super) prime: Scalar,
    /// This power of p lies in f at p.
    pub(super) precision: u32,
    pub(super) places: Vec<PlaceUnits>,
    pub(super) isomorphism: Matrix<Scalar>,
    /// The logarithm of its determinants.
    pub(super) isomorphism_log: Vec<Scalar>,
    pub(super) automorphisms: Vec<Automorphism>,
    /// The group D_p that they generate.
    pub(super) determinants: Matrix<Scalar>,
}

/// An automorphism of the source at p, with the logarithm of its determinants.
pub(super) struct Automorphism {
    pub(super) map: Matrix<Scalar>,
    pub(super) log: Vec<Scalar>,
}

/// The determinants of the isomorphisms, if there are any.
pub(super) fn determinants(
    comparison: &Comparison,
    genus: SameGenus,
    orientation: Orientation,
    job: &Job,
) -> Result<Option<Determinants>> {
    let Comparison { source, target, .. } = comparison;
    let Some(generators) = generators(&genus.determinants, job)? else { return Ok(None) };
    let mut primes = Vec::new();
    for (prime, isomorphism) in genus.isomorphisms {
        job.report("determinants of automorphisms", primes.len() as u64, None)?;
        let mut places = Vec::new();
        for (layer, conductor) in genus.conductors.iter().enumerate() {
            places.extend(PlaceUnits::above(layer, conductor, &prime, job)?);
        }
        primes.push(local_data(comparison, prime, places, isomorphism, job)?);
    }

    // One more coordinate holds the sign of the determinant over Z.
    let signs = Matrix::diagonal(1, &Scalar::from(if orientation == Orientation::Positive { 2 } else { 1 }));
    let log = |layer: usize, element: &FactoredElement| -> Result<Vec<Scalar>> {
        let mut log = log_in_layer(primes.iter().flat_map(|local| &local.places), layer, element, job)?;
        let reverses = orientation == Orientation::Positive && reverses(&source.layers[layer], element, job)?;
        log.push(i64::from(reverses).into());
        Ok(log)
    };
    // What the generators lack to be the determinants of the local isomorphisms.
    let mut missing: Vec<Scalar> = primes.iter().flat_map(|local| &local.isomorphism_log).cloned().collect();
    let volumes = &source.basis.determinant(job)? * &target.basis.determinant(job)?;
    missing.push(i64::from(volumes.numerator().is_negative()).into());
    for (layer, generator) in generators.iter().enumerate() {
        subtract_vector(&mut missing, &log(layer, generator)?);
    }

    // A global unit must make up for it, modulo the determinants of the local automorphisms.
    let units = GlobalUnits::new(source.layers.iter().map(|layer| &layer.field), job)?;
    let logs = units.generators.iter().map(|own| log(own.layer, &own.unit)).collect::<Result<Vec<_>>>()?;
    let allowed = direct_product(primes.iter().map(|local| &local.determinants).chain([&signs]));
    let map = GroupMap::new(Matrix::from_rows(missing.len(), logs), &allowed, job)?;
    let Some(exponents) = map.preimage(&missing) else { return Ok(None) };
    Ok(Some(Determinants { generators, units, exponents, freedom: map.kernel(), primes }))
}

fn local_data(
    comparison: &Comparison,
    prime: Scalar,
    places: Vec<PlaceUnits>,
    isomorphism: Matrix<Scalar>,
    job: &Job,
) -> Result<LocalData> {
    let Comparison { source, target, .. } = comparison;
    let precision = places.iter().map(|place| place.precision).max().expect("the prime lies below the conductor");
    let orders = orders_at(&places);
    let mut determinants = subgroup(&orders, [], job)?;
    let mut kept = Vec::new();
    if !orders.is_empty() {
        for map in automorphisms(comparison.source_endomorphisms(job)?, &prime, precision, job)? {
            let log = log_at(&places, &source.determinants(source, &map, job)?, job)?;
            let larger = subgroup(&orders, determinants.rows().chain([&log[..]]), job)?;
            if larger != determinants {
                determinants = larger;
                kept.push(Automorphism { map, log });
            }
        }
    }
    let isomorphism_log = log_at(&places, &source.determinants(target, &isomorphism, job)?, job)?;
    Ok(LocalData { prime, precision, places, isomorphism, isomorphism_log, automorphisms: kept, determinants })
}

/// Whether a map with this determinant in a layer, and 1 in the others, has a negative determinant over Q.
fn reverses(layer: &Layer, determinant: &FactoredElement, job: &Job) -> Result<bool> {
    let mut is_negative = false;
    for (factor, _) in determinant.factors().iter().filter(|(_, exponent)| exponent.bit(0)) {
        is_negative ^= factor.norm_in(job)?.numerator().is_negative();
    }
    Ok(is_negative && layer.exponent % 2 == 1)
}
