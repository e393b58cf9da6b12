//! The class group and the units of the maximal order O, put together from those of its fields.
//!
//! Elements are coordinates on the basis of O, and an ideal is the rows of such coordinates.

use std::sync::Arc;

use super::Purpose;
use super::fields::field;
use super::model::{FieldPolynomials, factors};
use super::residue::{self, Block};
use crate::arith::hermite::{invert, invert_triangular};
use crate::arith::{Matrix, Scalar, add_multiple};
use crate::classes::FactoredElement;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::Lattice;
use crate::options::Options;
use crate::order::{Order, Table};
use crate::pari::{Field, Product};

/// The maximal order of an order R. The generators g_j of its class group are those of its fields.
pub(super) struct Maximal {
    pub(super) basis: Lattice,
    /// Generators of O^×: a root of unity for each field, then the fundamental units.
    pub(super) units: Vec<Product>,
    components: Vec<Component>,
    table: Arc<Table>,
    /// The primes of [O : R].
    primes: Vec<Scalar>,
}

struct Component {
    field: Arc<Field>,
    /// From O onto the integers of the field.
    projection: Matrix<Scalar>,
    /// Back, with zeros in the other fields. The first row is the idempotent.
    section: Matrix<Scalar>,
}

impl Order {
    /// Whether the units, Picard groups and ideal classes that these options give rest on the generalised
    /// Riemann hypothesis. They do unless the algebra is Q × ... × Q or the options certify, and in the second
    /// case this call proves them. It needs PARI, and an order over Z.
    pub fn classes_assume_grh(&self, options: &Options) -> Result<bool> {
        self.classes_assume_grh_in(&Job::new(options))
    }

    pub(crate) fn classes_assume_grh_in(&self, job: &Job) -> Result<bool> {
        Maximal::require_integers(self)?;
        if job.options().certify {
            Maximal::of(self, job)?.certify(job)?;
            return Ok(false);
        }
        Ok(FieldPolynomials::of(self.algebra(), job)?.largest_degree() > 1)
    }
}

impl Maximal {
    pub(super) fn require_integers(order: &Order) -> Result<()> {
        match order.algebra().base().is_integers() {
            true => Ok(()),
            false => {
                Err(Error::Unsupported("units, Picard groups and ideal classes are not supported over F_q[t]".into()))
            }
        }
    }

    /// Refuses an order whose ideal classes are out of reach.
    pub(super) fn require_classes(order: &Order, job: &Job) -> Result<()> {
        Self::require_integers(order)?;
        match order.normalization(job)?.unfactored() {
            None => Ok(()),
            Some(cofactor) => Err(Error::Limit(format!(
                "class groups need the maximal order, but a factor of {} digits of the discriminant could not be \
                 factored; give its primes as known primes, or raise the number of digits to factor",
                cofactor.to_string().len()
            ))),
        }
    }

    /// The one that serves every purpose, which the order keeps.
    pub(super) fn of(order: &Order, job: &Job) -> Result<Arc<Self>> {
        Self::require_classes(order, job)?;
        order.cached(|| Self::new(order, Purpose::Structure, job))
    }

    pub(super) fn new(order: &Order, purpose: Purpose, job: &Job) -> Result<Self> {
        let maximal = order.maximal_order_in(job)?;
        let (factors, n) = (factors(maximal.basis(), job)?, order.algebra().degree());
        let side_by_side = |i| factors.iter().flat_map(|factor| factor.projection.row(i)).cloned().collect::<Vec<_>>();
        let (inverse, _) = invert(&Matrix::from_rows(n, (0..n).map(side_by_side)));
        let (mut inverse, mut components) = (inverse.rows(), Vec::new());
        for factor in factors {
            let section = Matrix::from_rows(n, inverse.by_ref().take(factor.projection.width()));
            components.push(Component { field: field(&factor, purpose, job)?, projection: factor.projection, section });
        }
        let table = Arc::new(maximal.table(job)?);
        let lifted = |skip: usize, take: usize| {
            let table = &table;
            components.iter().flat_map(move |part| {
                part.field.units.iter().skip(skip).take(take).map(move |unit| part.lift(table, unit).collect())
            })
        };
        let units = lifted(0, 1).chain(lifted(1, usize::MAX)).collect();
        let primes = order.normalization(job)?.primes().iter().map(|(prime, _)| prime.clone()).collect();
        Ok(Self { basis: maximal.basis().clone(), units, components, table, primes })
    }

    fn certify(&self, job: &Job) -> Result<()> {
        self.components.iter().try_for_each(|part| part.field.certify(job))
    }

    /// The orders of the roots of unity among the `units`.
    pub(super) fn torsion(&self) -> Vec<Scalar> {
        self.components.iter().map(|part| part.field.torsion.clone()).collect()
    }

    /// The orders of the g_j.
    pub(super) fn class_group(&self) -> impl Iterator<Item = &Scalar> {
        self.components.iter().flat_map(|part| &part.field.class_group)
    }

    /// The rows of a lattice inside O.
    pub(super) fn express(&self, lattice: &Lattice) -> Matrix<Scalar> {
        self.basis.express(lattice).expect("the lattice lies in the maximal order")
    }

    /// The blocks of an overorder S of R. Each comes with its share in the exponent m of O/S: the largest
    /// divisor of m that is prime to the block.
    pub(super) fn blocks(
        &self,
        order: &Matrix<Scalar>,
        purpose: Purpose,
        job: &Job,
    ) -> Result<Vec<(Arc<dyn Block>, Scalar)>> {
        let (exponent, mut blocks) = (invert_triangular(order).1, Vec::new());
        for prime in self.primes.iter().filter(|prime| prime.divides(&exponent)) {
            let (precision, cofactor) = exponent.remove(prime);
            let above = residue::blocks((&self.table, &self.units), order, (prime, precision), purpose, job)?;
            blocks.extend(above.into_iter().map(|block| (block, cofactor.clone())));
        }
        Ok(blocks)
    }

    /// The unit with these exponents.
    pub(super) fn unit(&self, exponents: &[Scalar]) -> Product {
        let powers = self.units.iter().zip(exponents).filter(|(_, power)| !power.is_zero());
        powers.flat_map(|(unit, power)| unit.iter().map(move |(factor, e)| (factor.clone(), e * power))).collect()
    }

    /// The integer as a factor of a product.
    pub(super) fn integer(&self, value: &Scalar) -> Vec<Scalar> {
        self.table.one().iter().map(|entry| entry * value).collect()
    }

    pub(super) fn element(&self, product: &Product) -> FactoredElement {
        let factors = product.iter().map(|(factor, exponent)| (self.basis.combination(factor), exponent.integer()));
        FactoredElement::new(self.basis.algebra(), factors.collect())
    }

    /// (c, a) with `ideal` = a·∏ g_j^c_j and each c_j reduced.
    pub(super) fn class_of(&self, ideal: &Matrix<Scalar>, job: &Job) -> Result<(Vec<Scalar>, Product)> {
        let (mut class, mut factor) = (Vec::new(), Vec::new());
        for part in &self.components {
            let (exponents, generator) = part.field.class_of(&part.project(ideal), job)?;
            class.extend(exponents);
            factor.extend(part.lift(&self.table, &generator));
        }
        Ok((class, factor))
    }

    /// A reduced integral ideal A, and a with a·A = ∏ g_j^c_j.
    pub(super) fn ideal_of(&self, mut class: &[Scalar], job: &Job) -> Result<(Matrix<Scalar>, Product)> {
        let (mut rows, mut factor) = (Matrix::with_capacity(0, self.table.one().len()), Vec::new());
        for part in &self.components {
            let exponents = class.split_off(..part.field.class_group.len()).expect("an exponent for each generator");
            if exponents.iter().all(Scalar::is_zero) {
                part.section.rows().for_each(|row| rows.push(row));
                continue;
            }
            let (basis, generator) = part.field.ideal_of(exponents, job)?;
            basis.iter().for_each(|row| rows.push(&part.section.apply(row)));
            factor.extend(part.lift(&self.table, &generator));
        }
        Ok((rows, factor))
    }

    /// Whether the product generates the ideal. This does not rest on GRH.
    pub(super) fn generates(&self, product: &Product, ideal: &Matrix<Scalar>, job: &Job) -> Result<bool> {
        for part in &self.components {
            let image = product.iter().map(|(factor, exponent)| (part.projection.apply(factor), exponent.clone()));
            if !part.field.generates(&image.collect(), &part.project(ideal), job)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl Component {
    fn project(&self, ideal: &Matrix<Scalar>) -> Vec<Vec<Scalar>> {
        ideal.rows().map(|row| self.projection.apply(row)).collect()
    }

    /// The factors of a product in this field, as elements that are 1 in the others.
    fn lift(&self, table: &Table, product: &Product) -> impl Iterator<Item = (Vec<Scalar>, Scalar)> {
        product.iter().map(move |(factor, exponent)| {
            let mut lifted = self.section.apply(factor);
            add_multiple(&mut lifted, &1.into(), table.one());
            add_multiple(&mut lifted, &(-1).into(), self.section.row(0));
            (lifted, exponent.clone())
        })
    }
}
