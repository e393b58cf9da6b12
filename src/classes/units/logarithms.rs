//! Coordinates in the unit group of an order.
//!
//! Floating point, or over F_q[t] the valuations above infinity, propose the exponents on the fundamental units of O.
//! What they leave of the element is multiplied out exactly, and must be a root of unity.

use std::f64::consts::LOG10_2;

use num_bigint::BigInt;

use super::UnitGroup;
use crate::algebra::Element;
use crate::arith::hermite::{invert_triangular_in, solve_triangular_in};
use crate::arith::{Independent, Matrix, Product, Scalar, content_in, divide_in, in_scope, subtract_vector};
use crate::classes::factored::FactoredElement;
use crate::classes::maximal::Maximal;
use crate::classes::maximal::class_group::{ClassGroup, IntegralIdeal};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::{FiniteField, primes_of_unit_count};

/// The precision is doubled at most so many times, from one that suits the length of the element.
const MOST_DOUBLINGS: u32 = 8;

/// The roots of unity of each field.
struct RootsOfUnity {
    fields: Vec<Roots>,
    /// No root of unity of the algebra has a longer coordinate.
    digits: u64,
}

/// Those of one field, as members of O that are 0 in the other fields.
enum Roots {
    /// The few of a number field: the powers of their generator.
    Listed(Vec<Vec<Scalar>>),
    /// The constants of a function field: their generator, and the primes of its order.
    Constants(Vec<Scalar>, Vec<Scalar>),
}

/// The inverse of the basis of O, as numerators and a denominator.
struct ToMaximal(Matrix<Scalar>, Scalar);

impl UnitGroup {
    /// The coordinates of a unit of the order: first those on the torsion generators, each from 0 to below its
    /// invariant factor, and then those on the fundamental units. They are checked exactly. It is an error if the
    /// element is no unit of the order.
    pub fn coordinates(&self, unit: &FactoredElement, options: &Options) -> Result<Vec<BigInt>> {
        self.coordinates_in(unit, &Job::new(options))
    }

    pub(crate) fn coordinates_in(&self, unit: &FactoredElement, job: &Job) -> Result<Vec<BigInt>> {
        self.order().algebra().require(unit.algebra())?;
        let exponents = self.exponents_in_maximal(unit, job)?;
        let coordinates = self.in_order(exponents, job)?.ok_or_else(|| {
            Error::Invalid("the element is a unit of the maximal order, but does not lie in this order".into())
        })?;
        Ok(coordinates.iter().map(Scalar::integer).collect())
    }

    /// The unit with these coordinates, which are any integers.
    pub fn element(&self, coordinates: &[BigInt]) -> Result<FactoredElement> {
        let torsion = self.0.torsion_generators.len();
        let expected = torsion + self.rank();
        if coordinates.len() != expected {
            let found = coordinates.len();
            return Err(Error::Invalid(format!("a unit of this order has {expected} coordinates, not {found}").into()));
        }
        let mut powers: Vec<(Element, BigInt)> = Vec::new();
        let roots = self.0.torsion_generators.iter().zip(self.0.torsion.invariants());
        for ((root, order), exponent) in roots.zip(coordinates) {
            let reduced = Scalar::from(exponent.clone()).modulo(order);
            powers.push((root.clone(), reduced.integer()));
        }
        for (unit, exponent) in in_scope(|job| self.free(job))?.units.iter().zip(&coordinates[torsion..]) {
            powers.extend(unit.factors().iter().map(|(factor, power)| (factor.clone(), power * exponent)));
        }
        Ok(FactoredElement::new(self.order().algebra(), powers))
    }

    /// The exponents of an element on the generators of O^×.
    fn exponents_in_maximal(&self, unit: &FactoredElement, job: &Job) -> Result<Vec<Scalar>> {
        let classes = ClassGroup::of(self.order(), job)?;
        let maximal = &classes.maximal;
        let roots = self.order().cached(|| RootsOfUnity::new(maximal, job))?;
        let product = self.as_product(unit, maximal, job)?;
        let exponent_bits = product.iter().map(|(_, exponent)| exponent.bits()).max().unwrap_or(0);
        let entry_bits = product.iter().flat_map(|(factor, _)| factor).map(Scalar::bits).max().unwrap_or(0);
        let bits = 64 + exponent_bits + entry_bits;
        for doublings in 0..=MOST_DOUBLINGS {
            if let Some(free) = propose(&classes, &product, bits << doublings, job)?
                && let Some(torsion) = roots.left_of(unit, &free, maximal, job)?
            {
                return Ok([torsion, free].concat());
            }
            // The first failure may mean that the element is no unit. If it is one, precision is all that is missing.
            if doublings == 0 {
                let whole =
                    IntegralIdeal::new(Matrix::diagonal(maximal.table.one().len(), &maximal.base().one()), job)?;
                if !classes.generates(&product, &whole, job)? {
                    return Err(Error::Invalid("the element is not a unit of the order".into()));
                }
            }
        }
        Err(Error::Internal("a unit is no product of the fundamental units".into()))
    }

    /// The element as a product of members of O.
    fn as_product(&self, element: &FactoredElement, maximal: &Maximal, job: &Job) -> Result<Product> {
        let invert = || invert_triangular_in(maximal.basis.matrix(), job).map(|(rows, scale)| ToMaximal(rows, scale));
        let ToMaximal(inverse, scale) = &*self.order().cached(invert)?;
        let mut product = Product::new();
        for (factor, exponent) in element.factors() {
            job.check()?;
            let exponent = Scalar::from(exponent.clone());
            let scaled = factor.scaled(maximal.basis.denominator());
            let mut numerators = inverse.apply_in(scaled.numerators(), job)?;
            let denominator = scaled.denominator().mul_in(scale, job)?;
            let common = content_in(&denominator, &numerators, job)?;
            divide_in(&mut numerators, &common, job)?;
            if common != denominator {
                product.push((maximal.table.scalar(&denominator.exact_div_in(&common, job)?), -&exponent));
            }
            product.push((numerators, exponent));
        }
        Ok(product)
    }

    /// From exponents on the generators of O^× to coordinates, if the unit lies in the order.
    fn in_order(&self, mut exponents: Vec<Scalar>, job: &Job) -> Result<Option<Vec<Scalar>>> {
        let fields = self.0.roots.height();
        let mut basis = Independent::new(&1.into());
        for row in self.free(job)?.exponents.rows() {
            basis.insert_in(row[fields..].to_vec(), job)?;
        }
        let found = basis.coordinates_in(exponents[fields..].to_vec(), job)?;
        let (numerators, denominator) = found.expect("the units of an order have full rank");
        let free: Option<Vec<Scalar>> = numerators.iter().map(|entry| entry.checked_div(&denominator)).collect();
        let Some(free) = free else { return Ok(None) };
        // What is left is a root of unity of O.
        subtract_vector(&mut exponents, &self.free(job)?.exponents.apply_in(&free, job)?);
        exponents.truncate(fields);
        let is_member = solve_triangular_in(&self.0.roots, &mut exponents, job)?;
        Ok(is_member.then(|| [self.0.torsion.coordinates(&exponents), free].concat()))
    }
}

/// The likely exponents on the fundamental units of O, unless the precision is plainly too low.
fn propose(classes: &ClassGroup, product: &Product, bits: u64, job: &Job) -> Result<Option<Vec<Scalar>>> {
    let mut exponents = Vec::new();
    for (field, component) in classes.fields().filter(|(field, _)| field.units().len() > 1) {
        let image = product.iter().map(|(factor, exponent)| (component.projection.apply(factor), exponent.clone()));
        let Some(own) = field.nearest_unit(&image.collect(), bits, job)? else { return Ok(None) };
        exponents.extend(own);
    }
    Ok(Some(exponents))
}

impl RootsOfUnity {
    fn new(maximal: &Maximal, job: &Job) -> Result<Self> {
        let base = maximal.base();
        let mut fields = Vec::new();
        let mut bits = 0;
        for ((component, root), order) in maximal.components.iter().zip(&maximal.units).zip(&maximal.torsion) {
            let root = maximal.element(root).expand_within(u64::MAX, job)?.expect("no number has that many digits");
            let root = maximal.basis.solve_in(root.numerators(), root.denominator(), job)?;
            let step = maximal.table.operator(&root.expect("a root of unity is integral"));
            // Over F_q[t] the constants are combinations over F_q of the first powers.
            let count = if base.is_integers() {
                order.to_u64().expect("a field has few roots of unity")
            } else {
                step.height() as u64 + 1
            };
            let mut powers = vec![component.section.row(0).to_vec()];
            for _ in 1..count {
                powers.push(step.apply_in(&powers[powers.len() - 1], job)?);
            }
            // Any root of unity is a sum of one of these, or of such a combination, for each field.
            bits += powers.iter().map(|power| maximal.basis.combination(power).bits()).max().unwrap_or(0) + 2;
            fields.push(match base.is_integers() {
                true => Roots::Listed(powers),
                false => Roots::Constants(
                    powers.swap_remove(1),
                    primes_of_unit_count(order, &base.characteristic().into(), job)?,
                ),
            });
        }
        if !base.is_integers() {
            bits += maximal.basis.denominator().bits();
        }
        Ok(Self { fields, digits: (bits as f64 * LOG10_2) as u64 + 1 })
    }

    /// The exponents of the root of unity that is left of an element without these fundamental units, if it is one.
    fn left_of(
        &self,
        element: &FactoredElement,
        free: &[Scalar],
        maximal: &Maximal,
        job: &Job,
    ) -> Result<Option<Vec<Scalar>>> {
        let mut inverse = vec![Scalar::ZERO; self.fields.len()];
        inverse.extend(free.iter().map(|exponent| -exponent));
        let factors = [element.factors(), maximal.element(&maximal.unit(&inverse)).factors()].concat();
        let Some(rest) = FactoredElement::new(element.algebra(), factors).expand_within(self.digits, job)? else {
            return Ok(None);
        };
        let Some(rest) = maximal.basis.solve_in(rest.numerators(), rest.denominator(), job)? else { return Ok(None) };
        let mut exponents = Vec::new();
        for ((component, roots), order) in maximal.components.iter().zip(&self.fields).zip(&maximal.torsion) {
            let one = component.section.row(0);
            let own = maximal.table.operator(one).apply_in(&rest, job)?;
            let Some(exponent) = roots.log(&own, one, order, maximal, job)? else { return Ok(None) };
            exponents.push(exponent);
        }
        Ok(Some(exponents))
    }
}

impl Roots {
    /// The exponent of an element of the field with this identity, if it is one of its `order` roots of unity.
    fn log(
        &self,
        element: &[Scalar],
        one: &[Scalar],
        order: &Scalar,
        maximal: &Maximal,
        job: &Job,
    ) -> Result<Option<Scalar>> {
        match self {
            Self::Listed(powers) => Ok(powers.iter().position(|power| power == element).map(|at| (at as u64).into())),
            Self::Constants(generator, primes) => {
                // The constants keep their orders modulo t.
                let base = maximal.base();
                let t = base.variable().expect("the base ring is F_q[t]");
                let times = |a: &Vec<Scalar>, b: &Vec<Scalar>| {
                    job.check().and_then(|()| maximal.table.operator(a).apply_in(b, job))
                };
                let residue = |element: &[Scalar]| element.iter().map(|entry| entry.modulo(&t)).collect::<Vec<_>>();
                let mul = |a: &Vec<Scalar>, b: &Vec<Scalar>| Ok(residue(&times(a, b)?));
                let field = FiniteField { base, prime: &t, one: &residue(one), mul: &mul };
                // The constants are the elements with a characteristic polynomial over F_q.
                let polynomial = maximal.table.operator(element).characteristic_polynomial(&base.one(), job)?;
                if polynomial.iter().any(|coefficient| coefficient.degree() > Some(0)) {
                    return Ok(None);
                }
                field.log(&residue(element), &residue(generator), order, primes, job).map(Some)
            }
        }
    }
}
