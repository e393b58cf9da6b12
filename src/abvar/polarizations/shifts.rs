//! The products of the generating primes that move polarizations from one ideal to another.
//!
//! Write L_E for the product of the p_u^(E_u), an invertible ideal of R = Z[F, V]. The dual of I·L_E is I^∨/L̄_E. So if
//! L_E·L̄_E = γ·R for a totally positive γ, then λ ↦ λ/γ takes the polarizations of I to those of I·L_E, and keeps their
//! kernels and isomorphisms. Call such an E a *shift*. The shifts are a lattice, whose index is at most the narrow
//! class number of Z[F + V].

use super::arguments::Arguments;
use super::units::RingUnits;
use crate::abvar::varieties::ideals::IdealVarieties;
use crate::algebra::Element;
use crate::arith::abelian::{self, GroupMap, cyclic_relations};
use crate::arith::{Matrix, Scalar};
use crate::classes::FactoredElement;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::order::Ideal;

pub(super) struct Shifts {
    /// Lower triangular.
    basis: Matrix<Scalar>,
    /// The γ of each row.
    pub(super) generators: Vec<Element>,
    /// The ideals p_u·p̄_u.
    pub(super) norms: Vec<Ideal>,
}

/// Exponents E, as a small remainder plus a shift.
#[derive(Default)]
pub(super) struct Split {
    pub(super) remainder: Vec<Scalar>,
    /// The coordinates of the shift.
    pub(super) multiples: Vec<Scalar>,
}

impl Shifts {
    pub(super) fn new(varieties: &IdealVarieties, job: &Job) -> Result<Self> {
        let class = &varieties.class;
        let order = varieties.monoid.order();
        // R is the first of its overorders.
        let picard = varieties.monoid.picard_group_in(0u32, job)?;
        let mut norms = Vec::new();
        let mut classes = Matrix::with_capacity(0, picard.orders().len());
        for prime in varieties.labels(job)?.generators(job)? {
            let norm = prime.ideal().product_in(&class.conjugate_ideal(prime.ideal(), job)?, job)?;
            classes.push(&picard.class_of(norm.basis(), job)?);
            norms.push(norm);
        }

        // The E for which L_E·L̄_E has a generator y. Then ȳ is one too, so y/ȳ is a root of unity.
        let principal = GroupMap::new(classes, &cyclic_relations(picard.orders()), job)?.kernel();
        let arguments = Arguments::of(class, order, job)?;
        let mut elements = Vec::new();
        let mut of_elements = Matrix::with_capacity(norms.len(), arguments.relations.width());
        for exponents in principal.rows() {
            let ideal = order.unit_ideal().times_powers(&norms, exponents, job)?;
            let y = ideal.small_isomorphism(&order.unit_ideal(), job)?.ok_or_else(no_generator)?.expand_in(job)?;
            of_elements.push(&arguments.coordinates(&y, job)?.ok_or_else(no_generator)?);
            elements.push(y);
        }

        // A totally positive element has the arguments 0, so a unit of R must have those of 1/y.
        let units = RingUnits::of(class, order, order, job)?;
        let modulo_units = GroupMap::new(of_elements, &units.arguments.image(), job)?;
        let positive = modulo_units.kernel();
        let mut generators = Vec::new();
        for exponents in positive.rows() {
            let opposite: Vec<Scalar> = modulo_units.apply(exponents).iter().map(|entry| -entry).collect();
            let unit = units.unit(&units.arguments.preimage(&opposite).ok_or_else(no_generator)?, job)?;
            let gamma = FactoredElement::of_powers(order.algebra(), &elements, exponents).expand_in(job)?;
            let gamma = gamma.times_in(&unit, job)?;
            debug_assert!(class.conjugate_of(&gamma, job)? == gamma, "a totally positive element is real");
            generators.push(gamma);
        }
        // Both factors are lower triangular with a positive diagonal.
        Ok(Self { basis: positive.product(&principal), generators, norms })
    }

    pub(super) fn split(&self, mut exponents: Vec<Scalar>) -> Split {
        let multiples = abelian::divide(&self.basis, &mut exponents);
        Split { remainder: exponents, multiples }
    }
}

fn no_generator() -> Error {
    Error::Internal("the norm of an ideal lacks the generator that its class promises".into())
}
