//! The units of R/Q, for an ideal Q that is primary to P.
//!
//! They are an extension of those of R/P by 1 + P. The ideals A = P, P² + Q, P⁴ + Q, ... filter that, and a ↦ 1 + a is
//! an isomorphism from each additive *layer* A/(A² + Q) to its part of the units.

use super::field::FieldUnits;
use super::ring::{Residue, ResidueRing};
use crate::algebra::Element;
use crate::arith::abelian::AbelianGroup;
use crate::arith::hermite::solve_triangular_in;
use crate::arith::{BaseRing, Matrix, Scalar, add_multiple_in, bytes};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::prime::MaximalIdeal;

/// A logarithm lists the exponents of the generators of the layers, from the deepest, and then that of the field.
pub(super) struct LocalUnits {
    base: BaseRing,
    residue: FieldUnits,
    /// R/Q, unless it is the field.
    ring: Option<ResidueRing>,
    /// From the deepest.
    layers: Vec<Layer>,
    /// Each with its order modulo the earlier ones.
    generators: Vec<(Residue, Scalar)>,
}

struct Layer {
    /// The Hermite form of A in the ring.
    ideal: Matrix<Scalar>,
    /// The layer as a module over the base ring, on that basis.
    module: AbelianGroup,
    /// The number of its first generator.
    start: usize,
}

impl LocalUnits {
    pub(super) fn new(prime: &MaximalIdeal, primary: &Lattice, job: &Job) -> Result<Self> {
        let order = prime.ideal().order();
        let base = order.algebra().base().clone();
        let residue = FieldUnits::new(prime, job)?;
        let mut layers = Vec::new();
        let mut generators = Vec::new();
        if prime.ideal().basis() == primary {
            generators.push((residue.generator.clone(), residue.size.clone()));
            return Ok(Self { base, residue, ring: None, layers, generators });
        }

        let ring = ResidueRing::new(prime, primary, job)?;
        let mut ideals = Vec::new();
        let mut ideal = prime.ideal().basis().clone();
        while ideal != *primary {
            ideals.push(ring.cosets.of_lattice(&ideal, job)?);
            ideal = ideal.product_in(&ideal, Some(order.basis()), job)?.sum_in(primary, job)?;
        }
        let mut deeper = ring.cosets.relations.clone();
        for ideal in ideals.into_iter().rev() {
            for i in 0..deeper.height() {
                assert!(solve_triangular_in(&ideal, deeper.row_mut(i), job)?, "the ideals shrink");
            }
            let module = AbelianGroup::with_exponent(&deeper, &ring.cosets.exponent, job)?;
            let layer = Layer { ideal: ideal.clone(), module, start: generators.len() };
            generators.extend(layer.generators(&base, &ring.one, job)?);
            layers.push(layer);
            deeper = ideal;
        }
        let lifted = ring.cosets.of_member(&residue.field.cosets.member(residue.generator.clone()), job)?;
        generators.push((lifted, residue.size.clone()));
        Ok(Self { base, residue, ring: Some(ring), layers, generators })
    }

    fn ring(&self) -> &ResidueRing {
        self.ring.as_ref().unwrap_or(&self.residue.field)
    }

    /// The length of a logarithm.
    pub(super) fn rank(&self) -> usize {
        self.generators.len()
    }

    /// The relation that ends at a generator.
    pub(super) fn relation(&self, number: usize, job: &Job) -> Result<Vec<Scalar>> {
        let (generator, order) = &self.generators[number];
        let mut relation = self.cancel(self.ring().power(generator, order, job)?, job)?;
        debug_assert!(relation[number..].iter().all(Scalar::is_zero));
        relation[number] = order.clone();
        Ok(relation)
    }

    /// The exponents of the product of generators that is the inverse of a unit in 1 + P.
    fn cancel(&self, mut unit: Residue, job: &Job) -> Result<Vec<Scalar>> {
        let ring = self.ring();
        let mut exponents = vec![Scalar::ZERO; self.rank()];
        for layer in self.layers.iter().rev() {
            let mut difference: Vec<Scalar> = ring.one.iter().zip(&unit).map(|(one, entry)| one - entry).collect();
            assert!(solve_triangular_in(&layer.ideal, &mut difference, job)?, "the unit lies in this layer");
            let coordinates = layer.module.coordinates(&difference);
            let digits = |(entry, invariant)| self.base.additive_coordinates(entry, invariant);
            let found: Vec<Scalar> = coordinates.iter().zip(layer.module.invariants()).flat_map(digits).collect();
            // Nothing is read after the deepest layer.
            if layer.start > 0 && !found.iter().all(Scalar::is_zero) {
                let powers = self.generators[layer.start..].iter().zip(&found);
                let powers = powers.map(|((generator, _), exponent)| (generator, exponent.magnitude()));
                unit = ring.product(&powers.chain([(&unit, 1u8.into())]).collect::<Vec<_>>(), job)?;
            }
            exponents[layer.start..][..found.len()].clone_from_slice(&found);
        }
        Ok(exponents)
    }

    /// The logarithm of a member of R, unless it lies in P.
    pub(super) fn log(&self, member: &Element, job: &Job) -> Result<Option<Vec<Scalar>>> {
        let residue = self.residue.field.cosets.of_member(member, job)?;
        if residue.iter().all(Scalar::is_zero) {
            return Ok(None);
        }
        let last = self.rank() - 1;
        let missing = &self.residue.size - &self.residue.log(&residue, job)?;
        let mut inverse = match &self.ring {
            Some(ring) => {
                let unit = ring.cosets.of_member(member, job)?;
                self.cancel(ring.times_power(&unit, &self.generators[last].0, &missing, job)?, job)?
            }
            None => vec![Scalar::ZERO],
        };
        inverse[last] = missing;
        Ok(Some(inverse.iter().map(|exponent| -exponent).collect()))
    }

    /// A member of R with this logarithm, whose entries are not negative.
    pub(super) fn exp(&self, log: &[Scalar], job: &Job) -> Result<Element> {
        let powers =
            self.generators.iter().zip(log).map(|((generator, _), exponent)| (generator, exponent.magnitude()));
        Ok(self.ring().cosets.member(self.ring().product(&powers.collect::<Vec<_>>(), job)?))
    }
}

impl Layer {
    /// The units 1 + a, with their orders in the layer, for a basis of the layer as an abelian group.
    fn generators(&self, base: &BaseRing, one: &Residue, job: &Job) -> Result<Vec<(Residue, Scalar)>> {
        let invariants = self.module.invariants();
        let mut generators = Vec::new();
        for (coordinates, invariant) in Matrix::diagonal(invariants.len(), &base.one()).rows().zip(invariants) {
            let member = self.ideal.apply_in(&self.module.vector(coordinates), job)?;
            for scalar in base.additive_basis(invariant) {
                job.check()?;
                let mut unit = one.clone();
                add_multiple_in(&mut unit, &scalar, &member, job)?;
                job.reserve(bytes(&unit))?;
                generators.push((unit, base.additive_order(invariant)));
            }
        }
        Ok(generators)
    }
}
