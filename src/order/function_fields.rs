//! The fields of an algebra over F_q(t): the irreducible factors of a separable polynomial in x.
//!
//! Let F be monic of degree d in t. The idempotent of a factor G is G'·(F/G)/F', so its product with F' has degree at
//! most d in t. Modulo a high power of a prime it is a sum of local idempotents, and that bound is linear in the
//! coefficients of the sum. From the precision (2n - 1)·d on it leaves only combinations of true idempotents, as a
//! resultant of lower degree must then vanish.

use super::Order;
use super::prime::MaximalIdeal;
use crate::algebra::{Algebra, Element};
use crate::arith::chain::Plain;
use crate::arith::finite::kernel;
use crate::arith::polynomial::{derivative, leading, primitive_part_in};
use crate::arith::{BaseRing, Independent, Matrix, Scalar, admit};
use crate::error::Result;
use crate::job::Job;

/// The irreducible factors, normalised by `primitive_part`, by degree and then by coefficients.
pub(super) fn irreducible_factors(base: &BaseRing, polynomial: &[Scalar], job: &Job) -> Result<Vec<Vec<Scalar>>> {
    // With c the leading coefficient, y = c·x is integral.
    let degree = polynomial.len() - 1;
    let power = |exponent: usize| leading(polynomial).pow_in(exponent as u64, job);
    let lower = (0..degree).map(|k| polynomial[k].mul_in(&power(degree - 1 - k)?, job));
    let monic = lower.chain([Ok(base.one())]).collect::<Result<Vec<_>>>()?;
    let order = Order::equation_order_in(&Algebra::trusted(base, vec![monic]), job)?;

    let primes = order.primes_above_in(&unramified_prime(&order, job)?, job)?;
    if primes.len() == 1 {
        return Ok(vec![polynomial.to_vec()]);
    }
    let mut factors = Vec::new();
    for member in member_of_each_field(&order, &primes, job)? {
        let in_y = annihilator(member, job)?;
        let in_x = in_y.iter().enumerate().map(|(k, entry)| entry.mul_in(&power(k)?, job));
        factors.push(primitive_part_in(&in_x.collect::<Result<Vec<_>>>()?, job)?);
    }
    factors.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    Ok(factors)
}

/// The first prime that does not divide the discriminant.
fn unramified_prime(order: &Order, job: &Job) -> Result<Scalar> {
    let base = order.algebra().base();
    let discriminant = order.discriminant_in(job)?;
    let t = base.variable().expect("the base ring is F_q[t]");
    let mut top = base.one();
    loop {
        top = &top * &t;
        for lower in (0..).map(|number| base.nth(number)).take_while(|lower| lower.degree() < top.degree()) {
            job.check()?;
            let candidate = &top + &lower;
            if !discriminant.modulo_in(&candidate, job)?.is_zero() && base.is_prime_in(&candidate, job)? {
                return Ok(candidate);
            }
        }
    }
}

/// F' times each primitive idempotent, from the maximal ideals above an unramified prime.
fn member_of_each_field(order: &Order, primes: &[MaximalIdeal], job: &Job) -> Result<Vec<Element>> {
    let algebra = order.algebra();
    let base = algebra.base();
    let monic = &algebra.integral_factors()[0];
    let different = Element::new(algebra, derivative(base, monic), base.one());
    let bound = monic.iter().filter_map(Scalar::degree).max().unwrap_or(0);
    let below = primes[0].prime();
    let mut precision = (bound / below.degree().expect("a prime is not zero") + 2) as u32;
    loop {
        let modulus = below.pow_in(precision.into(), job)?;
        let local = |prime: &MaximalIdeal| {
            let product = prime.idempotent(precision, job)?.times_in(&different, job)?;
            let numerators = product.numerators().iter().map(|entry| entry.modulo_in(&modulus, job));
            Element::new_in(algebra, numerators.collect::<Result<_>>()?, base.one(), job)
        };
        let locals = primes.iter().map(local).collect::<Result<Vec<_>>>()?;
        let members = sums_of_low_degree(&locals, bound, job)?;
        // The sums are at least as fine as the fields, so if all come from idempotents they are the right ones.
        let mut are_idempotent = true;
        for member in &members {
            are_idempotent = are_idempotent && member.times_in(member, job)? == member.times_in(&different, job)?;
        }
        if are_idempotent {
            return Ok(members);
        }
        precision *= 2;
    }
}

/// The sums of those elements that have equal coefficients in each combination over F_q of degree at most `bound`.
fn sums_of_low_degree(elements: &[Element], bound: usize, job: &Job) -> Result<Vec<Element>> {
    let algebra = elements[0].algebra();
    let base = algebra.base();
    let highest = elements.iter().flat_map(Element::numerators).filter_map(Scalar::degree).max().unwrap_or(0);
    let excess = highest.saturating_sub(bound);
    admit((elements.len() * algebra.degree() * excess * size_of::<Scalar>()) as u64, job)?;
    let mut high_parts: Matrix<Scalar> = Matrix::zero(elements.len(), algebra.degree() * excess);
    for (i, element) in elements.iter().enumerate() {
        job.check()?;
        for (k, entry) in element.numerators().iter().enumerate() {
            let numbers = entry.coefficients().expect("the base ring is F_q[t]");
            for (j, number) in numbers.into_iter().skip(bound + 1).enumerate() {
                high_parts[(i, k * excess + j)] = base.polynomial(&[number])?;
            }
        }
    }
    let constants = Plain::new(base, &base.variable().expect("the base ring is F_q[t]"), 1);
    let coefficients = kernel(&constants, &high_parts).transposed();
    let mut sums: Vec<(&[Scalar], Element)> = Vec::new();
    for (key, element) in coefficients.rows().zip(elements) {
        match sums.iter_mut().find(|sum| sum.0 == key) {
            Some(sum) => sum.1 = sum.1.plus(element),
            None => sums.push((key, element.clone())),
        }
    }
    Ok(sums.into_iter().map(|sum| sum.1).collect())
}

/// The least polynomial in x that kills an integral element.
fn annihilator(mut element: Element, job: &Job) -> Result<Vec<Scalar>> {
    let x = element.algebra().generator();
    let mut multiples = Independent::new(&x.algebra().base().one());
    loop {
        if let Some(relation) = multiples.insert_in(element.numerators().to_vec(), job)? {
            return Ok(relation);
        }
        element = element.times_in(&x, job)?;
    }
}
