//! The class group and the units of the maximal F_q[t]-order O of a function field. Nothing here rests on a
//! hypothesis, and nothing needs PARI.
//!
//! Let G be the finite group of the divisor classes of the curve modulo the pole divisor ∞ of t, and let S be the set
//! of places above infinity. All is read from the exact sequence
//!
//! 1 → constants → O^× → Z^S/∞ → G → Cl(O) → 1.
//!
//! The linear algebra for G keeps no elements. Once logarithms say that a divisor is principal, reducing it gives its
//! function as a short product of powers, and proves them right.

mod constants;
mod curve;
mod divisor_classes;
mod factor_base;
mod kummer;
mod points;
mod relations;
mod sieve;
#[cfg(test)]
mod tests;
mod zeta;

use std::collections::BTreeSet;

use super::interface::{ClassLogarithms, ClassesAndUnits, Minkowski};
use crate::algebra::Algebra;
use crate::arith::abelian::{self, AbelianGroup, GroupMap, cyclic_relations};
use crate::arith::hermite::Hermite;
use crate::arith::{BaseRing, Form, Independent, Matrix, Model, Product, Reduced, Scalar, add_multiple, dot};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::Order;
use curve::{Curve, Divisor, Sum};
use divisor_classes::DivisorClasses;

pub(crate) struct FunctionField {
    curve: Curve,
    classes: DivisorClasses,
    /// From Z^S to G.
    poles: GroupMap,
    /// Cl(O) as a quotient of G, and a small ideal g_j for each of its generators.
    class_group: AbelianGroup,
    generators: Vec<Divisor>,
    /// The valuations above infinity of the fundamental units.
    unit_lattice: Reduced<Box<dyn Form + Send + Sync>>,
    units: Vec<Product>,
}

impl FunctionField {
    pub(crate) fn new(base: &BaseRing, model: &Model, job: &Job) -> Result<Self> {
        job.report("class group and units", 0, None)?;
        let algebra = Algebra::trusted(base, vec![model.polynomial.clone()]);
        let maximal = Lattice::from_hermite(&algebra, model.basis.clone(), model.denominator.clone(), job)?;
        let curve = Curve::new(&Order::trusted(maximal), job)?;
        let classes = DivisorClasses::new(&curve, job)?;

        let logs = (0..curve.poles.len()).map(|number| classes.log(&curve, &curve.pole(number), job));
        let logs = Matrix::from_rows(classes.orders.len(), logs.collect::<Result<Vec<_>>>()?);
        let poles = GroupMap::new(logs, &cyclic_relations(&classes.orders), job)?;
        let class_group = AbelianGroup::new(&poles.image());
        let generator =
            |unit: &[Scalar]| Ok(curve.of_ideal(classes.exp(&curve, &class_group.vector(unit), job)?.finite));
        let identity = Matrix::diagonal(class_group.invariants().len(), &1.into());
        let generators = identity.rows().map(generator).collect::<Result<_>>()?;

        let unit_lattice = unit_lattice(&curve, &poles.kernel(), job)?;
        let mut units = vec![vec![(constants::primitive_constant(&curve, job)?, 1.into())]];
        for valuations in unit_lattice.rows.rows() {
            units.push(curve.function(&curve.zero(), valuations, job)?);
        }
        let units = units.iter().map(|unit| transformed(unit, &curve.to_model)).collect();
        Ok(Self { curve, classes, poles, class_group, generators, unit_lattice, units })
    }

    /// About the memory that it takes, without the units.
    pub(crate) fn bytes(&self) -> usize {
        self.classes.bytes(&self.curve) + 64 * self.curve.rank().pow(3)
    }

    /// A generator of an ideal, if it is principal. No unit spreads its valuations above infinity much more evenly.
    fn generator_of(&self, ideal: &Divisor, job: &Job) -> Result<Option<Product>> {
        let opposite: Vec<Scalar> = self.classes.log(&self.curve, ideal, job)?.iter().map(|entry| -entry).collect();
        let Some(mut valuations) = self.poles.preimage(&opposite) else { return Ok(None) };
        self.unit_lattice.shorten(&mut valuations);
        self.curve.function(ideal, &valuations, job).map(Some)
    }

    /// (A, a) for a small ideal A with a·A = ∏ g_j^c_j. No c_j is negative.
    fn power_product(&self, class: &[Scalar], job: &Job) -> Result<(Divisor, Product)> {
        let sum: Sum = self.generators.iter().cloned().zip(class.iter().map(Scalar::magnitude)).collect();
        let (reduced, factor) = self.curve.reduce(&sum, job)?;
        Ok((self.curve.of_ideal(reduced.finite), factor))
    }
}

/// A reduced basis of the divisors of units, from the divisors above infinity that are principal modulo ∞.
fn unit_lattice(curve: &Curve, kernel: &Matrix<Scalar>, job: &Job) -> Result<Reduced<Box<dyn Form + Send + Sync>>> {
    let degrees: Vec<Scalar> = curve.poles.iter().map(|pole| Scalar::from(pole.0.degree() as u64)).collect();
    let infinity: Vec<Scalar> = curve.poles.iter().map(|pole| Scalar::from(pole.1)).collect();
    let mut span = Hermite::zero(degrees.len());
    for row in kernel.rows() {
        let mut divisor = row.to_vec();
        add_multiple(&mut divisor, &-&dot(row, &degrees).exact_div(&dot(&infinity, &degrees)), &infinity);
        span.insert_in(&mut divisor, job)?;
    }
    // With the weights deg P/e_P, the divisors of degree 0 are those orthogonal to ∞.
    let common = infinity.iter().fold(Scalar::from(1), |multiple, e| multiple.lcm(e));
    let weights: Vec<Scalar> = degrees.iter().zip(&infinity).map(|(degree, e)| degree * &common.exact_div(e)).collect();
    let form = move |a: &[Scalar], b: &[Scalar]| {
        dot(&a.iter().zip(&weights).map(|(entry, weight)| entry * weight).collect::<Vec<_>>(), b)
    };
    Reduced::new(Matrix::from_rows(degrees.len(), span.generators()), Box::new(form), job)
}

/// A product on another basis.
fn transformed(product: &Product, change: &Matrix<Scalar>) -> Product {
    product.iter().map(|(factor, exponent)| (change.apply(factor), exponent.clone())).collect()
}

impl ClassesAndUnits for FunctionField {
    fn class_number(&self) -> Scalar {
        abelian::index(&cyclic_relations(self.class_group.invariants()))
    }

    fn torsion(&self) -> Scalar {
        (self.curve.constant_count() - 1u8).into()
    }

    fn units(&self) -> &[Product] {
        &self.units
    }
}

impl ClassLogarithms for FunctionField {
    fn class_group(&self) -> &[Scalar] {
        self.class_group.invariants()
    }

    fn minkowski(&self) -> Option<Minkowski<'_>> {
        None
    }

    fn class_of(&self, rows: &Matrix<Scalar>, integer: &Scalar, job: &Job) -> Result<Vec<Scalar>> {
        let ideal = self.curve.of_model_ideal(rows, integer, job)?;
        Ok(self.class_group.coordinates(&self.classes.log(&self.curve, &ideal, job)?))
    }

    fn decompose(&self, rows: &Matrix<Scalar>, integer: &Scalar, job: &Job) -> Result<(Vec<Scalar>, Product)> {
        let curve = &self.curve;
        let class = self.class_of(rows, integer, job)?;
        // With a·A = ∏ g_j^c_j and A·A' = α·O, a generator b of I·A' gives I = b/(α·a)·∏ g_j^c_j.
        let (reduced, mut divisor) = self.power_product(&class, job)?;
        let (opposite, alpha) = curve.residual(&reduced, job)?;
        divisor.push((alpha, 1.into()));
        let principal = curve.add(&curve.of_model_ideal(rows, integer, job)?, &curve.of_ideal(opposite.finite), job)?;
        let mut factor = self.generator_of(&principal, job)?.expect("ideals of opposite classes have a generator");
        factor.extend(divisor.into_iter().map(|(element, exponent)| (element, -&exponent)));
        Ok((class, transformed(&factor, &curve.to_model)))
    }

    fn generator(&self, rows: &Matrix<Scalar>, integer: &Scalar, job: &Job) -> Result<Option<Product>> {
        let generator = self.generator_of(&self.curve.of_model_ideal(rows, integer, job)?, job)?;
        Ok(generator.map(|generator| transformed(&generator, &self.curve.to_model)))
    }

    fn generates(&self, product: &Product, rows: &Matrix<Scalar>, integer: &Scalar, job: &Job) -> Result<bool> {
        let chart = &self.curve.finite;
        let ideal = self.curve.of_model_ideal(rows, integer, job)?.finite;
        let product = transformed(product, &self.curve.from_model);
        let whole = chart.whole();
        let norms = product.iter().map(|(factor, _)| chart.relative_norm(factor, &whole, job));
        let norms: Vec<Scalar> = norms.collect::<Result<_>>()?;
        let mut primes = BTreeSet::new();
        for norm in norms.iter().chain([&ideal[(0, 0)]]) {
            primes.extend(chart.base.factors(norm, job)?.into_iter().map(|(prime, _)| prime));
        }
        for prime in &primes {
            let factors: Vec<_> = product.iter().zip(&norms).filter(|(_, norm)| prime.divides(norm)).collect();
            for place in chart.places_above(prime, job)? {
                let mut valuation = Scalar::ZERO;
                for ((factor, exponent), _) in &factors {
                    valuation.add_mul(exponent, &chart.valuation(&place, factor, job)?.into());
                }
                if valuation != chart.valuation_of_ideal(&place, &ideal, job)?.into() {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    fn ideal_of(&self, class: &[Scalar], job: &Job) -> Result<(Matrix<Scalar>, Product)> {
        let (reduced, factor) = self.power_product(class, job)?;
        Ok((reduced.finite.product_in(&self.curve.to_model, job)?, transformed(&factor, &self.curve.to_model)))
    }

    fn nearest_unit(&self, product: &Product, _: u64, job: &Job) -> Result<Option<Vec<Scalar>>> {
        let mut valuations = vec![Scalar::ZERO; self.curve.poles.len()];
        for (factor, exponent) in transformed(product, &self.curve.from_model) {
            let own: Vec<Scalar> =
                self.curve.valuations_at_infinity(&factor, job)?.into_iter().map(Into::into).collect();
            add_multiple(&mut valuations, &exponent, &own);
        }
        let mut basis = Independent::new(&1.into());
        for row in self.unit_lattice.rows.rows() {
            basis.insert_in(row.to_vec(), job)?;
        }
        let Some((numerators, denominator)) = basis.coordinates_in(valuations, job)? else { return Ok(None) };
        Ok(numerators.iter().map(|numerator| numerator.checked_div(&denominator)).collect())
    }

    fn certify(&self, _: &Job) -> Result<()> {
        Ok(())
    }
}
