//! The units of an endomorphism ring S, as polarizations need them.

use std::sync::Arc;

use num_bigint::BigUint;

use super::arguments::Arguments;
use super::least::NormLattice;
use super::logarithms::{KEPT_PRECISIONS, Logarithms};
use crate::abvar::isogeny_class::IsogenyClass;
use crate::algebra::Element;
use crate::arith::abelian::{GroupMap, diagonal_block};
use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar};
use crate::cache::Memo;
use crate::classes::FactoredElement;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::Order;

/// For how many rings the units are kept.
const KEPT: usize = 64;

/// An order keeps these, so they hold no order.
pub(super) struct RingUnits {
    /// The invariant factors of the torsion.
    torsion: Vec<BigUint>,
    /// The roots of unity that generate the torsion, and then the fundamental units.
    generators: Vec<Element>,
    /// u·ū for each fundamental unit u.
    pub(super) norms: Vec<Element>,
    /// From exponents on the generators to arguments.
    pub(super) arguments: GroupMap,
    /// The exponents of a basis over F_2 of the totally positive real units of S, modulo norms u·ū.
    pub(super) positive: Matrix<Scalar>,
    /// By their number of places.
    lattices: Memo<u64, NormLattice>,
}

impl RingUnits {
    /// The units of an overorder of R = Z[F, V].
    pub(super) fn of(class: &IsogenyClass, order: &Order, ring: &Order, job: &Job) -> Result<Arc<Self>> {
        let kept = order.cached(|| Ok(Memo::<Lattice, Self>::new(KEPT)))?;
        kept.get_or_try(ring.basis(), job, || Self::new(class, order, ring, job))
    }

    fn new(class: &IsogenyClass, order: &Order, ring: &Order, job: &Job) -> Result<Self> {
        let group = order.unit_group_of(ring, job)?;
        let mut generators = group.torsion_generators();
        let torsion = generators.len();
        let mut norms = Vec::new();
        for unit in group.fundamental_units_in(job)? {
            let unit = unit.expand_in(job)?;
            norms.push(class.relative_norm(&unit, job)?);
            generators.push(unit);
        }
        let arguments = Arguments::of(class, order, job)?;
        let mut images = Matrix::with_capacity(generators.len(), arguments.relations.width());
        for unit in &generators {
            let image = arguments.coordinates(unit, job)?;
            images.push(&image.ok_or_else(|| Error::Internal("u/ū is no root of unity for a unit u".into()))?);
        }
        let arguments = GroupMap::new(images, &arguments.relations, job)?;

        // A positive unit is known by its exponents on the fundamental units. A norm has even ones, and a positive unit
        // with even ones is a norm, as no root of unity other than 1 is positive.
        let kernel = arguments.kernel();
        let free = diagonal_block(&kernel, torsion..generators.len());
        let mut span = Hermite::multiples(norms.len(), &2.into());
        let mut positive = Matrix::with_capacity(0, generators.len());
        for (i, row) in free.rows().enumerate() {
            if span.insert_in(&mut row.to_vec(), job)? {
                positive.push(kernel.row(torsion + i));
            }
        }
        Ok(Self {
            torsion: group.torsion_invariants(),
            generators,
            norms,
            arguments,
            positive,
            lattices: Memo::new(KEPT_PRECISIONS),
        })
    }

    /// The lattice of the norms, with at least so many places. `order` is Z[F, V].
    pub(super) fn lattice(
        &self,
        class: &IsogenyClass,
        order: &Order,
        places: u64,
        job: &Job,
    ) -> Result<Arc<NormLattice>> {
        let logarithms = Logarithms::of(class, order, places, job)?;
        self.lattices.get_or_try(&logarithms.places(), job, || NormLattice::new(logarithms.clone(), &self.norms, job))
    }

    /// The generators of the torsion, each with its order.
    pub(super) fn roots_of_unity(&self) -> Vec<(Element, BigUint)> {
        self.generators.iter().cloned().zip(self.torsion.iter().cloned()).collect()
    }

    /// The unit with these exponents on the generators.
    pub(super) fn unit(&self, exponents: &[Scalar], job: &Job) -> Result<Element> {
        FactoredElement::of_powers(self.generators[0].algebra(), &self.generators, exponents).expand_in(job)
    }

    /// The unit with these exponents on the fundamental units.
    pub(super) fn free_unit(&self, exponents: &[Scalar], job: &Job) -> Result<Element> {
        let torsion = vec![Scalar::ZERO; self.generators.len() - exponents.len()];
        self.unit(&[&torsion, exponents].concat(), job)
    }
}
