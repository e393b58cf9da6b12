//! The class groups and units of number fields, under GRH until they are certified.

pub(super) mod cm;

use super::interface::{ClassLogarithms, ClassesAndUnits, Minkowski};
use crate::arith::{Matrix, Product, Scalar};
use crate::error::Result;
use crate::job::Job;
use crate::pari::{Field, QuadraticField, Summary};

impl ClassesAndUnits for QuadraticField {
    fn class_number(&self) -> Scalar {
        self.class_number.clone()
    }

    fn torsion(&self) -> Scalar {
        2.into()
    }

    fn units(&self) -> &[Product] {
        &self.units
    }
}

impl ClassesAndUnits for Summary {
    fn class_number(&self) -> Scalar {
        self.class_group.iter().fold(1.into(), |product, order| &product * order)
    }

    fn torsion(&self) -> Scalar {
        self.torsion.clone()
    }

    fn units(&self) -> &[Product] {
        &self.units
    }
}

impl ClassesAndUnits for Field {
    fn class_number(&self) -> Scalar {
        self.summary.class_number()
    }

    fn torsion(&self) -> Scalar {
        self.summary.torsion()
    }

    fn units(&self) -> &[Product] {
        self.summary.units()
    }
}

impl ClassLogarithms for Field {
    fn class_group(&self) -> &[Scalar] {
        &self.summary.class_group
    }

    fn minkowski(&self) -> Option<Minkowski<'_>> {
        Some(Minkowski { basis: &self.short_basis, images: &self.embeddings })
    }

    fn class_of(&self, rows: &Matrix<Scalar>, integer: &Scalar, job: &Job) -> Result<Vec<Scalar>> {
        Field::class_of(self, rows, integer, job)
    }

    fn decompose(&self, rows: &Matrix<Scalar>, integer: &Scalar, job: &Job) -> Result<(Vec<Scalar>, Product)> {
        Field::decompose(self, rows, integer, job)
    }

    fn generator(&self, rows: &Matrix<Scalar>, integer: &Scalar, job: &Job) -> Result<Option<Product>> {
        Field::generator(self, rows, integer, job)
    }

    fn generates(&self, product: &Product, rows: &Matrix<Scalar>, integer: &Scalar, job: &Job) -> Result<bool> {
        Field::generates(self, product, rows, integer, job)
    }

    fn ideal_of(&self, class: &[Scalar], job: &Job) -> Result<(Matrix<Scalar>, Product)> {
        Field::ideal_of(self, class, job)
    }

    fn nearest_unit(&self, product: &Product, bits: u64, job: &Job) -> Result<Option<Vec<Scalar>>> {
        Field::nearest_unit(self, product, bits, job)
    }

    fn certify(&self, job: &Job) -> Result<()> {
        Field::certify(self, job)
    }
}
