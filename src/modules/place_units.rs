//! The group ∏ (O/𝔭^k)^× over some places of the layers, its subgroups, and the global units that map to it.
//!
//! The *logarithm* of any element of a field is that of its unit part, so nothing has to be made coprime to 𝔭.

use num_bigint::BigInt;

use super::field::Field;
use crate::algebra::Element;
use crate::arith::abelian::cyclic_relations;
use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar};
use crate::classes::FactoredElement;
use crate::error::Result;
use crate::job::Job;
use crate::order::{Ideal, MaximalIdeal, ResidueUnitGroup};

/// (O/𝔭^k)^×, for a prime 𝔭 of the field of one layer.
pub(super) struct PlaceUnits {
    pub(super) layer: usize,
    pub(super) prime: MaximalIdeal,
    pub(super) group: ResidueUnitGroup,
    /// The least e for which p^e lies in 𝔭^k.
    pub(super) precision: u32,
}

impl PlaceUnits {
    /// Those for the primes above p that divide an ideal of the maximal order.
    pub(super) fn above(layer: usize, modulus: &Ideal, p: &Scalar, job: &Job) -> Result<Vec<Self>> {
        let integers = modulus.order();
        let mut places = Vec::new();
        for prime in integers.primes_above_in(p, job)? {
            if !modulus.basis().is_subset_in(prime.ideal().basis(), job)? {
                continue;
            }
            let power = prime.ideal().pow_in(modulus.valuation_in(&prime, job)?, job)?;
            let precision = integers.basis().multiplier_into_in(power.basis(), job)?.valuation(p);
            places.push(Self { layer, group: power.residue_units_in(job)?, precision, prime });
        }
        Ok(places)
    }

    pub(super) fn orders(&self) -> Vec<Scalar> {
        self.group.invariants().into_iter().map(Scalar::from).collect()
    }

    /// The logarithm of a product of powers of elements that are not zero.
    pub(super) fn log(&self, factors: &[(Element, BigInt)], job: &Job) -> Result<Vec<Scalar>> {
        let integers = self.prime.ideal().order().basis();
        // Z[θ] lies in O, so the numerator and the denominator of a factor are members.
        let member = |numerators: &[Scalar]| -> Result<_> {
            Ok(integers.solve_in(numerators, &1.into(), job)?.expect("θ is integral"))
        };
        let mut powers = Vec::new();
        for (factor, exponent) in factors {
            powers.push((member(factor.numerators())?, exponent.clone()));
            if !factor.denominator().is_one() {
                let denominator = factor.algebra().one().scaled(factor.denominator());
                powers.push((member(denominator.numerators())?, -exponent));
            }
        }
        self.group.coordinates_of_unit_part(&powers, job)
    }
}

/// The orders of the cyclic factors at some places, one after the other.
pub(super) fn orders_at<'a>(places: impl IntoIterator<Item = &'a PlaceUnits>) -> Vec<Scalar> {
    places.into_iter().flat_map(PlaceUnits::orders).collect()
}

/// The logarithms at some places, one after the other, of an element for each layer.
pub(super) fn log_at(places: &[PlaceUnits], elements: &[Element], job: &Job) -> Result<Vec<Scalar>> {
    let mut log = Vec::new();
    for place in places {
        log.extend(place.log(&[(elements[place.layer].clone(), 1.into())], job)?);
    }
    Ok(log)
}

/// The same for a product in one layer, with 1 in the others.
pub(super) fn log_in_layer<'a>(
    places: impl IntoIterator<Item = &'a PlaceUnits>,
    layer: usize,
    element: &FactoredElement,
    job: &Job,
) -> Result<Vec<Scalar>> {
    let mut log = Vec::new();
    for place in places {
        match place.layer == layer {
            true => log.extend(place.log(element.factors(), job)?),
            false => log.extend(place.orders().iter().map(|_| Scalar::ZERO)),
        }
    }
    Ok(log)
}

/// A subgroup of a product of cyclic groups, as the Hermite form of its logarithms.
pub(super) fn subgroup<'a>(
    orders: &[Scalar],
    generators: impl IntoIterator<Item = &'a [Scalar]>,
    job: &Job,
) -> Result<Matrix<Scalar>> {
    let exponent = orders.iter().fold(Scalar::from(1), |common, order| common.lcm(order));
    let mut form = Hermite::with_modulus(cyclic_relations(orders), exponent);
    for log in generators {
        form.insert_in(&mut log.to_vec(), job)?;
    }
    form.finish_in(job)
}

/// The product of subgroups of several groups.
pub(super) fn direct_product<'a>(parts: impl IntoIterator<Item = &'a Matrix<Scalar>> + Clone) -> Matrix<Scalar> {
    let width = parts.clone().into_iter().map(Matrix::width).sum();
    let mut product = Matrix::with_capacity(width, width);
    for part in parts {
        let start = product.height();
        part.rows().for_each(|row| product.push_zero()[start..][..row.len()].clone_from_slice(row));
    }
    product
}

/// Generators of the units of the maximal orders of the layers.
pub(super) struct GlobalUnits {
    /// The roots of unity come first.
    pub(super) generators: Vec<GlobalUnit>,
    /// The number of those.
    pub(super) torsion: usize,
}

/// A unit in one layer, which stands for 1 in the others.
pub(super) struct GlobalUnit {
    pub(super) layer: usize,
    pub(super) unit: FactoredElement,
}

impl GlobalUnits {
    pub(super) fn new<'a>(fields: impl Iterator<Item = &'a Field>, job: &Job) -> Result<Self> {
        let mut generators = Vec::new();
        let mut fundamental = Vec::new();
        for (layer, field) in fields.enumerate() {
            let units = field.integers(job)?.unit_group_in(job)?;
            for root in units.torsion_generators() {
                let unit = FactoredElement::new(field.algebra(), vec![(root, 1.into())]);
                generators.push(GlobalUnit { layer, unit });
            }
            fundamental.extend(units.fundamental_units_in(job)?.into_iter().map(|unit| GlobalUnit { layer, unit }));
        }
        let torsion = generators.len();
        generators.extend(fundamental);
        Ok(Self { generators, torsion })
    }
}
