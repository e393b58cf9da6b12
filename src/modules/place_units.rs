//! Logarithms in (O/𝔭^k)^× for all elements of a field, and the group ∏ (O/𝔭^k)^× over several places.
//!
//! An element of valuation v is first multiplied by β^v, for a fixed β of valuation -1. That is a homomorphism, and so
//! nothing has to be made coprime to 𝔭.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

use super::field::Field;
use crate::algebra::Element;
use crate::arith::abelian::cyclic_relations;
use crate::arith::chain::{ChainRing, Plain};
use crate::arith::finite::FiniteAlgebra;
use crate::arith::hermite::Hermite;
use crate::arith::{BaseRing, Matrix, Scalar, divide_in, product_of_powers};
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
    /// O/p^e·O.
    residues: FiniteAlgebra<Plain>,
    /// The matrix of p·β, which is integral.
    pole: Matrix<Scalar>,
}

impl PlaceUnits {
    /// Those for the primes above p that divide an ideal of the maximal order.
    pub(super) fn above(layer: usize, modulus: &Ideal, p: &Scalar, job: &Job) -> Result<Vec<Self>> {
        let integers = modulus.order();
        let table = integers.table(job)?;
        let mut places = Vec::new();
        for prime in integers.primes_above_in(p, job)? {
            if !modulus.basis().is_subset_in(prime.ideal().basis(), job)? {
                continue;
            }
            let power = prime.ideal().pow_in(modulus.valuation_in(&prime, job)?, job)?;
            let precision = integers.basis().multiplier_into_in(power.basis(), job)?.valuation(p);
            let inverse = integers
                .basis()
                .express_in(&prime.ideal().inverse_in(job)?.basis().scaled_in(p, &1.into(), job)?, job)?;
            let inverse = inverse.expect("p lies in the prime");
            let pole = inverse
                .rows()
                .find(|row| !row.iter().all(|entry| p.divides(entry)))
                .expect("the inverse is larger than O");
            places.push(Self {
                layer,
                group: power.residue_units_in(job)?,
                precision,
                residues: table.over(&Plain::new(&BaseRing::integers(), p, precision)),
                pole: table.operator(pole),
                prime,
            });
        }
        Ok(places)
    }

    pub(super) fn orders(&self) -> Vec<Scalar> {
        self.group.invariants().into_iter().map(Scalar::from).collect()
    }

    /// a·β^v modulo p^e, for a member a of O that is not zero.
    fn unit_part(&self, mut coordinates: Vec<Scalar>, job: &Job) -> Result<Vec<Scalar>> {
        let p = self.prime.prime();
        loop {
            job.check()?;
            let mut next = self.pole.apply_in(&coordinates, job)?;
            if !next.iter().all(|entry| p.divides(entry)) {
                return Ok(coordinates.iter().map(|entry| self.residues.ring().project(entry)).collect());
            }
            divide_in(&mut next, p, job)?;
            coordinates = next;
        }
    }

    /// The logarithm of a product of powers of elements that are not zero.
    pub(super) fn log(&self, factors: &[(Element, BigInt)], job: &Job) -> Result<Vec<Scalar>> {
        let Some(exponent) = self.group.invariants().pop().map(BigInt::from) else { return Ok(Vec::new()) };
        let integers = self.prime.ideal().order().basis();
        let reduced = |power: &BigInt| -> BigUint { power.mod_floor(&exponent).magnitude().clone() };
        let mut terms = Vec::new();
        for (factor, power) in factors {
            // Z[θ] lies in O, so the numerator and the denominator are members.
            let mut denominator = vec![Scalar::ZERO; factor.numerators().len()];
            denominator[0] = factor.denominator().clone();
            for (part, power) in [(factor.numerators(), reduced(power)), (&denominator, reduced(&-power))] {
                let coordinates = integers.solve_in(part, &1.into(), job)?.expect("θ is integral");
                terms.push((self.unit_part(coordinates, job)?, power));
            }
        }
        let product = product_of_powers(&terms, |a, b| job.check().map(|()| self.residues.mul(a, b)))?;
        self.group.coordinates_in(&integers.combination(product.as_deref().unwrap_or(self.residues.one())), job)
    }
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
    generators.into_iter().try_for_each(|log| form.insert_in(&mut log.to_vec(), job).map(drop))?;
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

/// Generators of the units of the maximal orders, each with its layer.
pub(super) struct GlobalUnits {
    /// The roots of unity come first.
    pub(super) generators: Vec<(usize, FactoredElement)>,
    pub(super) torsion: usize,
}

impl GlobalUnits {
    pub(super) fn new<'a>(fields: impl Iterator<Item = &'a Field>, job: &Job) -> Result<Self> {
        let mut generators = Vec::new();
        let mut fundamental = Vec::new();
        for (layer, field) in fields.enumerate() {
            let units = field.integers(job)?.unit_group_in(job)?;
            let factored = |root| (layer, FactoredElement::new(field.algebra(), vec![(root, 1.into())]));
            generators.extend(units.torsion_generators().into_iter().map(factored));
            fundamental.extend(units.fundamental_units().into_iter().map(|unit| (layer, unit)));
        }
        let torsion = generators.len();
        generators.extend(fundamental);
        Ok(Self { generators, torsion })
    }
}
