//! The class group and the units of the maximal order of one number field.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::value::Opaque;
use super::{Operation, call};
use crate::arith::{Matrix, Scalar};
use crate::error::{Error, Result};
use crate::job::Job;

/// A product of powers of nonzero integral elements, each given by its coordinates.
pub(crate) type Product = Vec<(Vec<Scalar>, Scalar)>;

/// A number field with the integral basis that all coordinates refer to.
#[derive(Clone)]
pub(crate) struct Model {
    /// Monic, irreducible and integral; constant term first.
    pub(crate) polynomial: Vec<Scalar>,
    /// Row i over the denominator is basis element i, of degree i in x. The first is 1.
    pub(crate) basis: Matrix<Scalar>,
    pub(crate) denominator: Scalar,
}

/// What PARI found for a field, under GRH until it is certified.
pub(crate) struct Field {
    /// The orders of the generators g_j of the class group.
    pub(crate) class_group: Vec<Scalar>,
    /// The number of roots of unity.
    pub(crate) torsion: Scalar,
    /// A generator of the roots of unity, then the fundamental units.
    pub(crate) units: Vec<Product>,
    /// PARI's own structure; empty unless the field is complete.
    packed: Opaque,
    certified: AtomicBool,
}

impl Field {
    /// Only a `complete` field serves the methods that take a job. The other kind is quicker to
    /// make and far smaller, and may have other generators.
    pub(crate) fn new(model: &Model, complete: bool, job: &Job) -> Result<Self> {
        job.report("class group and units", 0, None)?;
        let basis: Vec<&[Scalar]> = model.basis.rows().collect();
        let (class_group, torsion, units, packed) =
            call(Operation::Field, &[&model.polynomial, &basis, &model.denominator, &complete], job)?;
        Ok(Self { class_group, torsion, units, packed, certified: AtomicBool::new(false) })
    }

    /// A field that was found by other means. Its `class_group` is just the class number.
    pub(crate) fn for_counting(class_number: Scalar, torsion: Scalar, units: Vec<Product>) -> Self {
        Self { class_group: vec![class_number], torsion, units, packed: Opaque(Vec::new()), certified: false.into() }
    }

    /// About the memory that this takes.
    pub(crate) fn bytes(&self) -> usize {
        let numbers = self.units.iter().flatten().flat_map(|(element, exponent)| element.iter().chain([exponent]));
        8 * self.packed.0.len() + numbers.map(|number| 24 + number.bits() as usize / 8).sum::<usize>()
    }

    fn packed(&self) -> Result<&Opaque> {
        if self.packed.0.is_empty() {
            return Err(Error::Internal("a field was computed for counting only".into()));
        }
        Ok(&self.packed)
    }

    /// Proves the class group and the units without GRH.
    pub(crate) fn certify(&self, job: &Job) -> Result<()> {
        if !self.certified.load(Relaxed) {
            job.report("certifying class group and units", 0, None)?;
            if !call::<bool>(Operation::Certify, &[self.packed()?], job)? {
                return Err(Error::Pari("the class group could not be certified".into()));
            }
            self.certified.store(true, Relaxed);
        }
        Ok(())
    }

    /// (c, a) with `ideal` = a·∏ g_j^c_j and each c_j reduced. The vectors span the ideal over Z.
    pub(crate) fn class_of(&self, ideal: &[Vec<Scalar>], job: &Job) -> Result<(Vec<Scalar>, Product)> {
        call(Operation::ClassOf, &[self.packed()?, &ideal], job)
    }

    /// The basis of a reduced integral ideal I, and a with a·I = ∏ g_j^c_j.
    pub(crate) fn ideal_of(&self, class: &[Scalar], job: &Job) -> Result<(Vec<Vec<Scalar>>, Product)> {
        call(Operation::IdealOf, &[self.packed()?, &class], job)
    }

    /// Whether the product generates the ideal. This is exact and does not rest on GRH.
    pub(crate) fn generates(&self, product: &Product, ideal: &[Vec<Scalar>], job: &Job) -> Result<bool> {
        call(Operation::Generates, &[self.packed()?, product, &ideal], job)
    }
}
