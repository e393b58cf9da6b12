//! The logarithms of the element a with I = a·D, for an ideal I and the distinguished ideal D = W·L_E of its class.
//!
//! Here L_E is the product of the p_u^(E_u). A polarization λ of D is λ/(a·ā) on I, and a matters only up to the units of
//! the endomorphism ring S. For any I, a comes from a product with reductions and one test for isomorphism. For the
//! small ideals of the list it takes neither: each is a short α over two ideals of a table, which are built in the same
//! way, so log a is log α plus terms that many varieties share.

use std::sync::Arc;

use num_bigint::BigUint;

use super::logarithms::{Logarithms, Logs};
use crate::abvar::varieties::ideals::IdealVarieties;
use crate::arith::{Matrix, Scalar, abelian, add_multiple, add_vector, product_of_powers, subtract_vector, zeros};
use crate::cache::Memo;
use crate::classes::{ClassAddress, Recipe};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::{Ideal, Order};
use crate::sync::OnceCell;

/// For how many ideals of the table the logarithms are kept, and for how many weak classes.
const KEPT_PARTS: usize = 2048;
const KEPT_WEAK_CLASSES: usize = 16;

/// A product of primes is reduced once its least integer has more bits.
const LONG_IDEAL: u64 = 128;

/// The logarithms for the varieties with one endomorphism ring S.
pub(super) struct Scales {
    overorder: BigUint,
    logarithms: Arc<Logarithms>,
    lifts: OnceCell<Lifts>,
    /// For a class c, the logarithms of the a for which the ideal of the table is a·S·L_E, where E is the lift of c.
    parts: Memo<Vec<Scalar>, Logs>,
    /// By the position of the weak class.
    origins: Memo<BigUint, Origin>,
}

/// Pic(S) as exponents E modulo relations.
struct Lifts {
    /// Row i has the exponents of an ideal in the class of generator i of Pic(S).
    exponents: Matrix<Scalar>,
    /// The Hermite form of the E for which S·L_E is principal.
    relations: Matrix<Scalar>,
    /// For each of those rows, the logarithms of the a with S = a·S·L_E.
    of_relations: Matrix<Scalar>,
}

/// The small ideal of the variety with the coordinates 0, as a·W·L_E.
struct Origin {
    logs: Logs,
    exponents: Vec<Scalar>,
}

/// The ideal a·J, by J and the logarithms of a.
#[derive(Clone)]
struct Scaled {
    ideal: Ideal,
    logs: Logs,
}

impl Scales {
    pub(super) fn new(overorder: &BigUint, logarithms: Arc<Logarithms>) -> Self {
        Self {
            overorder: overorder.clone(),
            logarithms,
            lifts: OnceCell::new(),
            parts: Memo::new(KEPT_PARTS),
            origins: Memo::new(KEPT_WEAK_CLASSES),
        }
    }

    /// For any ideal in a class.
    pub(super) fn of_ideal(
        &self,
        varieties: &IdealVarieties,
        class: &ClassAddress,
        ideal: &Ideal,
        job: &Job,
    ) -> Result<Logs> {
        let distinguished = varieties.labels(job)?.distinguished(class, job)?;
        self.compare(varieties, ideal.basis(), distinguished.weak.basis(), &distinguished.exponents, job)
    }

    /// For the small ideal of a class with reduced coordinates x, if it was built by this recipe.
    pub(super) fn of_recipe(
        &self,
        varieties: &IdealVarieties,
        class: &ClassAddress,
        recipe: &Recipe,
        job: &Job,
    ) -> Result<Logs> {
        let lifts = self.lifts(varieties, job)?;
        let origin = self.origin(varieties, class, job)?;
        // The ideal is a multiple of the origin times L_E, where E is the lift of x. So it is a multiple of W·L_F.
        let mut logs = self.of_quotient(varieties, recipe, job)?;
        add_vector(&mut logs, &origin.logs);
        let mut exponents = lifts.exponents.apply(&class.coordinates);
        add_vector(&mut exponents, &origin.exponents);

        // F differs from the exponents of the distinguished ideal by a relation.
        subtract_vector(&mut exponents, &varieties.labels(job)?.distinguished(class, job)?.exponents);
        let multiples = abelian::divide(&lifts.relations, &mut exponents);
        debug_assert!(exponents.iter().all(Scalar::is_zero), "both products lie in the class");
        for (multiple, of_relation) in multiples.iter().zip(lifts.of_relations.rows()) {
            add_multiple(&mut logs, &-multiple, of_relation);
        }
        Ok(logs)
    }

    /// The logarithms of α, less those of the two ideals that it is divided by.
    fn of_quotient(&self, varieties: &IdealVarieties, recipe: &Recipe, job: &Job) -> Result<Logs> {
        let mut logs = self.logarithms.of_element(&recipe.alpha, job)?;
        for class in &recipe.divisors {
            subtract_vector(&mut logs, &self.of_part(varieties, class, job)?);
        }
        Ok(logs)
    }

    fn of_part(&self, varieties: &IdealVarieties, class: &Vec<Scalar>, job: &Job) -> Result<Arc<Logs>> {
        self.parts.get_or_try(class, job, || match varieties.monoid.table_ideal(&self.overorder, class, job)? {
            (_, Some(recipe)) => self.of_quotient(varieties, &recipe, job),
            (ideal, None) => {
                let exponents = self.lifts(varieties, job)?.exponents.apply(class);
                self.compare(varieties, &ideal, self.ring(varieties).basis(), &exponents, job)
            }
        })
    }

    fn origin(&self, varieties: &IdealVarieties, class: &ClassAddress, job: &Job) -> Result<Arc<Origin>> {
        self.origins.get_or_try(&class.weak, job, || {
            let origin = ClassAddress { coordinates: zeros(class.coordinates.len()), ..class.clone() };
            let ideal = varieties.monoid.representative_at(&origin, job)?;
            let exponents = varieties.labels(job)?.distinguished(&origin, job)?.exponents;
            Ok(Origin { logs: self.of_ideal(varieties, &origin, &ideal, job)?, exponents })
        })
    }

    fn lifts(&self, varieties: &IdealVarieties, job: &Job) -> Result<&Lifts> {
        self.lifts.get_or_try_init(|| self.new_lifts(varieties, job))
    }

    fn new_lifts(&self, varieties: &IdealVarieties, job: &Job) -> Result<Lifts> {
        let basis = varieties.labels(job)?.basis(&self.overorder, job)?;
        let relations = basis.relations(job)?;
        let ring = self.ring(varieties).basis();
        let mut of_relations = Matrix::with_capacity(relations.height(), self.logarithms.fields.len());
        for relation in relations.rows() {
            of_relations.push(&self.compare(varieties, ring, ring, relation, job)?);
        }
        let mut exponents = basis.inverse.product(&basis.coefficients);
        // Small exponents keep the errors small.
        (0..exponents.height()).for_each(|i| abelian::reduce(&relations, exponents.row_mut(i)));
        Ok(Lifts { exponents, relations, of_relations })
    }

    fn ring<'a>(&self, varieties: &'a IdealVarieties) -> &'a Order {
        &varieties.ring(&self.overorder).order
    }

    /// The logarithms of an a with I = a·J·L_E, for two lattices I and J with the multiplicator ring S.
    fn compare(
        &self,
        varieties: &IdealVarieties,
        ideal: &Lattice,
        base: &Lattice,
        exponents: &[Scalar],
        job: &Job,
    ) -> Result<Logs> {
        let order = varieties.monoid.order();
        let product = self.product_of_primes(varieties, exponents, job)?;
        let small = Ideal::trusted(order, base.product_in(product.ideal.basis(), Some(order.basis()), job)?);
        let a = Ideal::trusted(order, ideal.clone()).small_isomorphism(&small, job)?;
        let a = a.ok_or_else(|| Error::Internal("an ideal is not isomorphic to its distinguished one".into()))?;
        let mut logs = self.logarithms.of_element(&a.expand_in(job)?, job)?;
        subtract_vector(&mut logs, &product.logs);
        Ok(logs)
    }

    /// L_E as a multiple of a small ideal.
    fn product_of_primes(&self, varieties: &IdealVarieties, exponents: &[Scalar], job: &Job) -> Result<Scaled> {
        let unscaled = |ideal: Ideal| Scaled { ideal, logs: zeros(self.logarithms.fields.len()) };
        let mut powers = Vec::new();
        for (u, exponent) in exponents.iter().enumerate().filter(|(_, exponent)| !exponent.is_zero()) {
            let prime = varieties.labels(job)?.generators(job)?[u].ideal();
            let base = if exponent.is_negative() { prime.inverse_in(job)? } else { prime.clone() };
            powers.push((unscaled(base), exponent.normalized().magnitude()));
        }
        let product = product_of_powers(&powers, |a, b| self.reduced_product(a, b, job))?;
        Ok(product.unwrap_or_else(|| unscaled(varieties.monoid.order().unit_ideal())))
    }

    fn reduced_product(&self, a: &Scaled, b: &Scaled, job: &Job) -> Result<Scaled> {
        let ideal = a.ideal.product_in(&b.ideal, job)?;
        let mut logs = a.logs.clone();
        add_vector(&mut logs, &b.logs);
        if ideal.bits() <= LONG_IDEAL + ideal.order().basis().denominator().bits() {
            return Ok(Scaled { ideal, logs });
        }
        let (ideal, multiplier) = ideal.small_representative_in(job)?;
        subtract_vector(&mut logs, &self.logarithms.of_element(&multiplier, job)?);
        Ok(Scaled { ideal, logs })
    }
}
