//! Subgroups of an ℓ-group of units, built one generator at a time.
//!
//! The group has a filtration whose layers have order ℓ. As in Gaussian elimination, a subgroup keeps one
//! pivot in each layer that it meets, and an element is sifted through the pivots. The generators are the
//! elements that came, so a discrete logarithm is taken only when two of them lead in the same layer.

use num_bigint::BigUint;

use super::ring::{Purpose, ResidueRing, Vector};
use super::sylow::Sylow;
use crate::arith::chain::ChainRing;
use crate::arith::finite::apply;
use crate::arith::{Matrix, Scalar, add_multiple};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::sync::OnceCell;

/// The first layer in which an element is not trivial, and its image there.
pub(crate) struct Lead<R: ChainRing> {
    pub(crate) layer: usize,
    pub(crate) image: Vector<R>,
}

/// The filtration of an ℓ-group, which may be a quotient of a group of units.
pub(crate) trait Layers<R: ChainRing> {
    /// `None` for the trivial class. The element may be replaced by another in its class.
    fn lead(&self, ring: &ResidueRing<R>, element: &mut Vector<R>, job: &Job) -> Result<Option<Lead<R>>>;

    /// The k below ℓ for which lead·pivot^k is trivial in their common layer.
    fn cancel(&self, ring: &ResidueRing<R>, lead: &Lead<R>, pivot: &Lead<R>, job: &Job) -> Result<Scalar>;
}

struct Pivot<R: ChainRing> {
    lead: Lead<R>,
    element: Vector<R>,
    log: Vec<Scalar>,
    /// The matrix of the element. With it a product takes n² steps in place of n³.
    operator: OnceCell<Matrix<R::Element>>,
}

impl<R: ChainRing> Pivot<R> {
    /// Multiplies an element by a power of this pivot.
    fn multiply(&self, ring: &ResidueRing<R>, element: &mut Vector<R>, exponent: &Scalar, job: &Job) -> Result<()> {
        let algebra = &ring.algebra;
        match exponent.to_u64().filter(|&count| count <= algebra.rank() as u64) {
            Some(count) => {
                let operator = self.operator.get_or_init(|| algebra.operator(&self.element));
                (0..count).for_each(|_| *element = apply(algebra.ring(), element, operator));
            }
            None => *element = algebra.mul(element, &algebra.pow_in(&self.element, &exponent.magnitude(), job)?),
        }
        Ok(())
    }
}

/// A subgroup of a Sylow subgroup, with its presentation.
pub(crate) struct Subgroup<R: ChainRing, L> {
    pub(crate) layers: L,
    pub(crate) sylow: Sylow,
    generators: Vec<Vector<R>>,
    /// By ascending layer.
    pivots: Vec<Pivot<R>>,
    /// The number of layers.
    length: usize,
}

impl<R: ChainRing, L: Layers<R>> Subgroup<R, L> {
    /// The trivial subgroup of a group of order prime^length.
    pub(crate) fn trivial(layers: L, prime: &Scalar, length: usize) -> Self {
        let sylow = Sylow { prime: prime.clone(), size: prime.pow(length as u64), relations: vec![], units: vec![] };
        Self { layers, sylow, generators: Vec::new(), pivots: Vec::new(), length }
    }

    /// Goes over to the quotient by the subgroup of order ℓ^length that the elements generate.
    pub(crate) fn divide(
        &mut self,
        ring: &ResidueRing<R>,
        length: usize,
        elements: impl Iterator<Item = Result<Vector<R>>>,
        job: &Job,
    ) -> Result<()> {
        self.grow(ring, length, elements, job)?;
        self.generators.clear();
        self.sylow.relations.clear();
        self.pivots.iter_mut().for_each(|pivot| pivot.log.clear());
        self.sylow.size = self.sylow.prime.pow((self.length - length) as u64);
        Ok(())
    }

    /// Takes in the marked units and then, unless only counting, `others` until nothing is left.
    pub(crate) fn generate(
        &mut self,
        ring: &ResidueRing<R>,
        units: &[Vector<R>],
        others: impl Iterator<Item = Result<Vector<R>>>,
        job: &Job,
    ) -> Result<()> {
        self.sylow.units = units.iter().map(|unit| self.adjoin(ring, unit.clone(), job)).collect::<Result<_>>()?;
        match ring.purpose {
            Purpose::Counting => Ok(()),
            Purpose::Invariants | Purpose::Structure => self.grow(ring, self.length, others, job),
        }
    }

    fn grow(
        &mut self,
        ring: &ResidueRing<R>,
        length: usize,
        mut elements: impl Iterator<Item = Result<Vector<R>>>,
        job: &Job,
    ) -> Result<()> {
        while self.pivots.len() < length {
            job.check()?;
            self.adjoin(ring, elements.next().ok_or_else(incomplete)??, job)?;
        }
        Ok(())
    }

    /// The logarithm of an element, which becomes a generator if it was no member.
    fn adjoin(&mut self, ring: &ResidueRing<R>, element: Vector<R>, job: &Job) -> Result<Vec<Scalar>> {
        // Throughout, `rest` is the product of the powers of the generators and the element that `log` lists.
        let mut rest = element.clone();
        let mut log = vec![Scalar::ZERO; self.generators.len()];
        let mut new_lead = self.sift(ring, &mut rest, &mut log, job)?;
        if new_lead.is_none() {
            return Ok(log.iter().map(|entry| -entry).collect());
        }
        let mut own_log = vec![Scalar::ZERO; self.generators.len()];
        own_log.push(1.into());
        log.push(1.into());
        self.generators.push(element);

        // Each ℓ-th power that leads in a new layer is a pivot. The first that does not gives the relation.
        let prime = self.sylow.prime.magnitude();
        while let Some(lead) = new_lead {
            job.check()?;
            let power = ring.algebra.pow_in(&rest, &prime, job)?;
            let place = self.pivots.partition_point(|pivot| pivot.lead.layer < lead.layer);
            let element = std::mem::replace(&mut rest, power);
            self.pivots.insert(place, Pivot { lead, element, log: log.clone(), operator: OnceCell::new() });
            let (last, earlier) = log.split_last_mut().expect("the new generator has an entry");
            earlier.iter_mut().for_each(|entry| *entry = entry.mul_mod(&self.sylow.prime, &self.sylow.size));
            *last *= &self.sylow.prime;
            new_lead = self.sift(ring, &mut rest, &mut log, job)?;
        }
        debug_assert!(self.pivots.len() <= self.length, "a layer has one pivot");
        self.sylow.relations.push(log);
        Ok(own_log)
    }

    /// Multiplies the element by pivots, whose logarithms are added to `log`, until it leads in a new layer.
    fn sift(
        &self,
        ring: &ResidueRing<R>,
        element: &mut Vector<R>,
        log: &mut [Scalar],
        job: &Job,
    ) -> Result<Option<Lead<R>>> {
        while let Some(lead) = self.layers.lead(ring, element, job)? {
            job.check()?;
            let Ok(place) = self.pivots.binary_search_by_key(&lead.layer, |pivot| pivot.lead.layer) else {
                return Ok(Some(lead));
            };
            let pivot = &self.pivots[place];
            let exponent = self.layers.cancel(ring, &lead, &pivot.lead, job)?;
            pivot.multiply(ring, element, &exponent, job)?;
            add_multiple(log, &exponent, &pivot.log);
        }
        Ok(None)
    }

    /// The logarithm of the component of a unit in this Sylow subgroup; zeros unless its prime is `wanted`.
    pub(crate) fn log(
        &self,
        ring: &ResidueRing<R>,
        unit: &[R::Element],
        wanted: &Scalar,
        job: &Job,
    ) -> Result<Vec<Scalar>> {
        let mut log = vec![Scalar::ZERO; self.generators.len()];
        if self.sylow.prime.divides(wanted) {
            let mut component = ring.algebra.pow_in(unit, &ring.projector(&self.sylow.prime), job)?;
            if self.sift(ring, &mut component, &mut log, job)?.is_some() {
                return Err(incomplete());
            }
        }
        Ok(log.iter().map(|entry| (-entry).modulo(&self.sylow.size)).collect())
    }

    /// Each generator with the next exponent.
    pub(crate) fn powers<'a>(&self, exponents: &mut impl Iterator<Item = &'a Scalar>) -> Vec<(Vector<R>, BigUint)> {
        let exponents = exponents.map(|exponent| exponent.modulo(&self.sylow.size).magnitude());
        self.generators.iter().cloned().zip(exponents).collect()
    }
}

fn incomplete() -> Error {
    Error::Internal("the generators of the units of a residue ring are incomplete".into())
}
