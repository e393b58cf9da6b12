//! The CM types that an embedding of the p-adic numbers into C gives.
//!
//! For a type Φ let θ be the product of the φ(F). A valuation above p makes exactly one of the θ a unit, so just one
//! irreducible factor m of the polynomial of the θ + θ̄ is not a power of x modulo p. The admissible types are its roots.

use std::sync::Arc;

use num_bigint::BigInt;

use super::sign_rule::signs_of_type;
use crate::abvar::isogeny_class::IsogenyClass;
use crate::algebra::{Algebra, Places};
use crate::arith::{Ball, Scalar};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::Order;
use crate::pari;

/// The admissible types, descending.
struct Admissible(Vec<Vec<i8>>);

impl IsogenyClass {
    /// The admissible CM types of a squarefree class, descending. The first is the default. For an ordinary class they are
    /// those of its canonical lifts, and for another over a prime field those of the sign rule. Needs PARI.
    ///
    /// A type has a sign for each root z of the Weil polynomial in the upper half plane, from left to right: 1 if it
    /// holds F ↦ z, and -1 if it holds the conjugate. Each type gives the same polarized varieties, on other ideals.
    pub fn cm_types(&self, options: &Options) -> Result<Vec<Vec<i8>>> {
        self.require_polarizations()?;
        let job = Job::new(options);
        Ok(self.admissible(&self.order_in(&job)?, &job)?.0.clone())
    }

    /// Fails with the reason unless ideals describe the polarizations of this class.
    pub(in crate::abvar) fn require_polarizations(&self) -> Result<()> {
        if self.needs_dieudonne_modules() {
            let message =
                format!("polarizations need a class that is ordinary or over a prime field, and {self} is neither");
            return Err(Error::Unsupported(message.into()));
        }
        self.require_classification()
    }

    /// Fails unless the lattice of a variety is the homology of a lift to characteristic 0, which `results` need.
    pub(in crate::abvar) fn require_canonical_lift(&self, results: &str) -> Result<()> {
        match self.is_ordinary() {
            true => Ok(()),
            false => Err(Error::Unsupported(
                format!("{results} need an ordinary class, and {self} is not one: it has no canonical lift").into(),
            )),
        }
    }

    /// The caller's type if it is admissible, or the default. `order` is Z[F, V].
    pub(super) fn chosen_cm_type(&self, order: &Order, wanted: Option<&[i8]>, job: &Job) -> Result<Vec<i8>> {
        self.require_polarizations()?;
        wanted.map(|signs| order.algebra().require_cm_type(signs)).transpose()?;
        let types = &self.admissible(order, job)?.0;
        match wanted {
            None => Ok(types[0].clone()),
            Some(signs) if types.iter().any(|known| known == signs) => Ok(signs.to_vec()),
            Some(signs) => {
                let reason = match self.is_ordinary() {
                    true => "no p-adic valuation gives it, as one does",
                    false => "it breaks the sign rule, unlike",
                };
                let message = format!("the CM type {signs:?} is not admissible for {self}: {reason} {:?}", types[0]);
                Err(Error::Invalid(message.into()))
            }
        }
    }

    fn admissible(&self, order: &Order, job: &Job) -> Result<Arc<Admissible>> {
        order.cached(|| {
            let mut types = match self.is_ordinary() {
                true => self.types_up_to_conjugation(order.algebra(), job)?,
                false => self.types_by_sign_rule(order, job)?,
            };
            types.extend(types.clone().iter().map(|signs| signs.iter().map(|sign| -sign).collect()));
            types.sort_unstable_by(|a, b| b.cmp(a));
            Ok(Admissible(types))
        })
    }

    /// The admissible types of an ordinary class whose first sign is 1.
    fn types_up_to_conjugation(&self, algebra: &Algebra, job: &Job) -> Result<Vec<Vec<i8>>> {
        let g = self.dimension();
        let count = 1u64.checked_shl(g as u32 - 1).unwrap_or(u64::MAX);
        // Each θ has the absolute value q^(g/2).
        let bits = count.saturating_mul(g as u64 * self.q().bits() / 2 + 3).saturating_add(64);
        job.admit(count.saturating_mul(bits))?;
        let signs = |number: usize| signs_of_type(number, g);
        let traces = |places: &Places| -> Result<Vec<Ball>> {
            let trace = |number| {
                job.check()?;
                let mut theta = Ball::integer(&1.into(), places.bits);
                for (place, sign) in places.complex.iter().zip(signs(number)) {
                    theta = theta.mul(&if sign > 0 { place.root.clone() } else { place.root.conjugate() });
                }
                Ok(theta.add(&theta.conjugate()))
            };
            (0..count as usize).map(trace).collect()
        };
        let polynomial = Places::refine(algebra, bits, job, |places| with_roots(&traces(places)?, job))?;
        // The sum of the roots is a unit for this factor alone.
        let is_unit = |coefficient: &BigInt| Scalar::from(coefficient.clone()).gcd(self.q()).is_one();
        let factors = pari::factor_polynomial(&polynomial, job)?;
        let factor = factors.iter().find(|factor| is_unit(&factor[factor.len() - 2]));
        let factor = factor.ok_or_else(|| Error::Internal("no CM type is admissible".into()))?;
        let factor: Vec<Scalar> = factor.iter().cloned().map(Scalar::from).collect();
        // Its roots are simple roots of the whole, so enough precision leaves as many types as it has roots.
        Places::refine(algebra, bits, job, |places| {
            let mut found = Vec::new();
            for (number, trace) in traces(places)?.iter().enumerate() {
                job.check()?;
                found.extend(trace.value_of(&factor).may_be_zero().then(|| signs(number).collect()));
            }
            Ok((found.len() == factor.len() - 1).then_some(found))
        })
    }
}

/// The monic integer polynomial with these roots, constant term first, unless they are too coarse to tell.
fn with_roots(roots: &[Ball], job: &Job) -> Result<Option<Vec<BigInt>>> {
    let integer = |value: i64| Ball::integer(&value.into(), roots[0].bits());
    let mut coefficients = vec![integer(1)];
    for root in roots {
        coefficients.insert(0, integer(0));
        for k in 1..coefficients.len() {
            job.check()?;
            coefficients[k - 1] = coefficients[k - 1].sub(&coefficients[k].mul(root));
        }
    }
    let exact =
        |ball: &Ball| ball.is_accurate_to(2).then(|| ball.only_integer()).flatten().map(|value| value.integer());
    Ok(coefficients.iter().map(exact).collect())
}
