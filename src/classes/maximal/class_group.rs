//! The class group of the maximal order O, with generators and logarithms.
//!
//! Its generators g_j are those of the fields, one field after the other. Elements are coordinates on the basis of O.

use std::sync::Arc;

use super::{Component, Maximal, require_classes};
use crate::algebra::FieldPolynomials;
use crate::arith::hermite::{Hermite, diagonal_product_in, invert_triangular_in, solve_triangular_in};
use crate::arith::{Matrix, Product, Scalar};
use crate::cache::Memo;
use crate::error::{Error, Result};
use crate::fields::cache::field_with_logarithms;
use crate::fields::interface::ClassLogarithms;
use crate::fields::model::factors;
use crate::fields::short_elements::ShortElements;
use crate::job::Job;
use crate::options::Options;
use crate::order::Order;
use crate::sync::OnceCell;

/// How many reduced ideals are kept for the overorders to share.
const KEPT_IDEALS: usize = 128;

pub(crate) struct ClassGroup {
    pub(crate) maximal: Maximal,
    fields: Vec<Arc<dyn ClassLogarithms>>,
    /// One for each field. They stay with the order, as the cache of fields does not count what they collect.
    short_elements: Vec<ShortElements>,
    relations: OnceCell<Vec<Product>>,
    reduced_ideals: Memo<Vec<Scalar>, ReducedIdeal>,
}

/// An ideal inside O.
pub(crate) struct IntegralIdeal {
    /// Lower triangular.
    pub(crate) rows: Matrix<Scalar>,
    /// The least positive integer, or monic polynomial, that it holds.
    integer: Scalar,
}

/// A reduced ideal A in the class with exponents c.
pub(crate) struct ReducedIdeal {
    pub(crate) rows: Matrix<Scalar>,
    /// The a with a·A = ∏ g_j^c_j.
    pub(crate) factor: Product,
}

impl Order {
    /// Whether the units, Picard groups and ideal classes that these options give rest on the generalised
    /// Riemann hypothesis. Over F_q\[t\] they never do. Over Z they do unless the algebra is Q × ... × Q or the options
    /// certify, and in the second case this call proves them; it needs PARI there.
    pub fn classes_assume_grh(&self, options: &Options) -> Result<bool> {
        self.classes_assume_grh_in(&Job::new(options))
    }

    pub(crate) fn classes_assume_grh_in(&self, job: &Job) -> Result<bool> {
        self.certify_primes(job)?;
        if !self.algebra().base().is_integers() {
            return Ok(false);
        }
        if job.options().certify {
            ClassGroup::of(self, job)?.fields.iter().try_for_each(|field| field.certify(job))?;
            return Ok(false);
        }
        Ok(FieldPolynomials::of(self.algebra(), job)?.largest_degree() > 1)
    }
}

impl IntegralIdeal {
    pub(crate) fn new(rows: Matrix<Scalar>, job: &Job) -> Result<Self> {
        Ok(Self { integer: invert_triangular_in(&rows, job)?.1, rows })
    }

    fn project(&self, component: &Component, job: &Job) -> Result<Matrix<Scalar>> {
        self.rows.product_in(&component.projection, job)
    }
}

impl ClassGroup {
    /// That of the maximal order of an order, which keeps it.
    pub(crate) fn of(order: &Order, job: &Job) -> Result<Arc<Self>> {
        order.cached(|| {
            require_classes(order, job)?;
            let factors = factors(order.maximal_order_in(job)?.basis(), job)?;
            let fields = factors.iter().map(|factor| field_with_logarithms(order.algebra().base(), &factor.model, job));
            let fields: Vec<_> = fields.collect::<Result<_>>()?;
            let short_elements = factors.iter().map(|factor| ShortElements::new(&factor.model)).collect();
            let maximal = Maximal::new(order, factors, &fields, job)?;
            Ok(Self {
                maximal,
                fields,
                short_elements,
                relations: OnceCell::new(),
                reduced_ideals: Memo::new(KEPT_IDEALS),
            })
        })
    }

    /// The same, if the order has it already.
    pub(crate) fn known(order: &Order) -> Option<Arc<Self>> {
        order.cached(|| Err(Error::Cancelled)).ok()
    }

    pub(crate) fn fields(&self) -> impl Iterator<Item = (&dyn ClassLogarithms, &Component)> {
        self.fields.iter().map(|field| &**field).zip(&self.maximal.components)
    }

    /// The orders of the g_j.
    pub(crate) fn orders(&self) -> impl Iterator<Item = &Scalar> {
        self.fields.iter().flat_map(|field| field.class_group())
    }

    /// For each g_j, a generator of its least principal power.
    pub(crate) fn relations(&self, job: &Job) -> Result<&[Product]> {
        if let Some(relations) = self.relations.get() {
            return Ok(relations);
        }
        let mut relations = Vec::new();
        for (j, order) in self.orders().enumerate() {
            let mut exponents = vec![Scalar::ZERO; self.orders().count()];
            exponents[j] = order.clone();
            let reduced = self.reduced_ideal(&exponents, job)?;
            let (_, mut generator) = self.decompose(&IntegralIdeal::new(reduced.rows.clone(), job)?, job)?;
            generator.extend_from_slice(&reduced.factor);
            relations.push(generator);
        }
        Ok(self.relations.get_or_init(|| relations))
    }

    /// The reduced exponents c of the class of an ideal.
    pub(crate) fn class_of(&self, ideal: &IntegralIdeal, job: &Job) -> Result<Vec<Scalar>> {
        let mut class = Vec::new();
        for ((field, component), short) in self.fields().zip(&self.short_elements) {
            if !field.class_group().is_empty() {
                class.extend(short.class_of(field, &ideal.project(component, job)?, &ideal.integer, job)?);
            }
        }
        Ok(class)
    }

    /// (c, a) for which the ideal is a·∏ g_j^c_j and each c_j is reduced.
    pub(crate) fn decompose(&self, ideal: &IntegralIdeal, job: &Job) -> Result<(Vec<Scalar>, Product)> {
        let mut class = Vec::new();
        let mut factor = Vec::new();
        for (field, component) in self.fields() {
            let (exponents, element) = field.decompose(&ideal.project(component, job)?, &ideal.integer, job)?;
            class.extend(exponents);
            factor.extend(component.lift(&self.maximal.table, &element));
        }
        Ok((class, factor))
    }

    /// A generator of the ideal, if it is principal.
    pub(crate) fn generator(&self, ideal: &IntegralIdeal, job: &Job) -> Result<Option<Product>> {
        if ideal.rows == Matrix::diagonal(ideal.rows.height(), &ideal.integer) {
            return Ok(Some(vec![(self.maximal.table.scalar(&ideal.integer), 1.into())]));
        }
        let mut generator = Vec::new();
        for ((field, component), short) in self.fields().zip(&self.short_elements) {
            let Some(element) = short.generator(field, &ideal.project(component, job)?, &ideal.integer, job)? else {
                return Ok(None);
            };
            generator.extend(component.lift(&self.maximal.table, &element));
        }
        Ok(Some(generator))
    }

    /// Whether the product generates the ideal. This does not rest on GRH.
    pub(crate) fn generates(&self, product: &Product, ideal: &IntegralIdeal, job: &Job) -> Result<bool> {
        let table = &self.maximal.table;
        if product.iter().all(|(_, exponent)| exponent.is_one()) {
            // Such a product is no longer than its factors. It generates an ideal that holds it and has its norm.
            let mut element = table.one().to_vec();
            for (factor, _) in product {
                job.check()?;
                element = table.operator(factor).apply(&element);
            }
            let norm = table.operator(&element).determinant(job)?.normalized();
            let has_the_norm = norm == diagonal_product_in(&ideal.rows, job)?;
            return Ok(has_the_norm && solve_triangular_in(&ideal.rows, &mut element, job)?);
        }
        for (field, component) in self.fields() {
            let image = product.iter().map(|(factor, exponent)| (component.projection.apply(factor), exponent.clone()));
            if !field.generates(&image.collect(), &ideal.project(component, job)?, &ideal.integer, job)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// A reduced ideal in the class with these exponents. Its rows are a Hermite form.
    pub(crate) fn reduced_ideal(&self, class: &[Scalar], job: &Job) -> Result<Arc<ReducedIdeal>> {
        self.reduced_ideals.get_or_try(&class.to_vec(), job, || {
            let mut form = Hermite::zero(self.maximal.table.one().len());
            let mut factor = Vec::new();
            let mut rest = class;
            for (field, component) in self.fields() {
                let exponents = rest.split_off(..field.class_group().len()).expect("an exponent for each generator");
                if exponents.iter().all(Scalar::is_zero) {
                    form.insert_rows_in(component.section.clone(), job)?;
                    continue;
                }
                let (basis, element) = field.ideal_of(exponents, job)?;
                form.insert_rows_in(basis.product(&component.section), job)?;
                factor.extend(component.lift(&self.maximal.table, &element));
            }
            Ok(ReducedIdeal { rows: form.finish_in(job)?, factor })
        })
    }
}
