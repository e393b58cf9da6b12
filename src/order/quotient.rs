//! The quotient I/J of two ideals with both directions of its isomorphism, and residue fields.

use std::fmt;
use std::sync::Arc;

use num_bigint::BigUint;

use super::Order;
use super::cosets::Cosets;
use super::ideal::Ideal;
use super::prime::MaximalIdeal;
use crate::algebra::Element;
use crate::arith::abelian::AbelianGroup;
use crate::arith::chain::Plain;
use crate::arith::finite::{Ring, apply, inverse, random_vector, rank_and_determinant};
use crate::arith::{Matrix, Scalar, Stream};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;

/// The quotient I/J of two ideals, as a product of cyclic modules over the base ring.
///
/// A class has one coordinate for each invariant factor.
#[derive(Clone)]
pub struct QuotientModule(Arc<Inner>);

struct Inner {
    top: Ideal,
    bottom: Ideal,
    cosets: Cosets,
    /// On the remainders of the cosets.
    group: AbelianGroup,
}

impl Ideal {
    /// I/J, for an ideal J inside this one. The two need only share their algebra.
    pub fn quotient(&self, sub: &Self, options: &Options) -> Result<QuotientModule> {
        let job = Job::new(options);
        self.require_algebra(sub)?;
        let cosets = Cosets::new(self.basis(), sub.basis(), &job)?
            .ok_or_else(|| Error::Invalid("the quotient I/J needs J to lie in I, and it does not".into()))?;
        let group = AbelianGroup::with_exponent(&cosets.relations, &cosets.exponent, &job)?;
        Ok(QuotientModule(Arc::new(Inner { top: self.clone(), bottom: sub.clone(), cosets, group })))
    }
}

impl MaximalIdeal {
    /// The field R/P, and the minimal polynomial modulo p of an element θ that generates it, constant term first.
    ///
    /// The generators of the quotient are 1, θ, θ², ..., so the coordinates of a class are its coefficients as a
    /// polynomial in θ. If x lies in R and generates the field, θ is its class.
    pub fn residue_field(&self, options: &Options) -> Result<(QuotientModule, Vec<Scalar>)> {
        let job = Job::new(options);
        let order = self.ideal().order();
        let degree = self.residue_degree();
        let field = Plain::new(order.algebra().base(), self.prime(), 1);
        let cosets = Cosets::of_sublattice(order.basis(), self.ideal().basis(), &job)?;
        let mut stream = Stream::default();
        let mut candidate = cosets.remainders(&order.algebra().generator(), &job)?;
        let (powers, next) = loop {
            // At least half of all elements generate.
            let theta = cosets.member(candidate.take().unwrap_or_else(|| random_vector(&field, degree, &mut stream)));
            let mut powers = Matrix::with_capacity(degree, degree);
            let mut power = cosets.of_member(&order.algebra().one(), &job)?;
            for _ in 0..degree {
                job.check()?;
                powers.push(&power);
                power = cosets.of_member(&cosets.member(power).times_in(&theta, &job)?, &job)?;
            }
            if rank_and_determinant(&field, powers.clone()).0 == degree {
                break (powers, power);
            }
        };
        let to_coordinates = inverse(&field, &powers, |entry| !entry.is_zero());
        let lower = apply(&field, &next, &to_coordinates);
        let polynomial = lower.iter().map(|entry| field.neg(entry)).chain([field.one()]).collect();
        let group = AbelianGroup::from_parts(vec![self.prime().clone(); degree], to_coordinates, powers);
        let quotient = Inner { top: order.unit_ideal(), bottom: self.ideal().clone(), cosets, group };
        Ok((QuotientModule(Arc::new(quotient)), polynomial))
    }
}

impl QuotientModule {
    /// The ideal I.
    pub fn top(&self) -> &Ideal {
        &self.0.top
    }

    /// The ideal J.
    pub fn bottom(&self) -> &Ideal {
        &self.0.bottom
    }

    /// The invariant factors other than 1, each dividing the next.
    pub fn invariants(&self) -> Vec<Scalar> {
        self.0.group.invariants().to_vec()
    }

    /// The number of classes.
    pub fn size(&self) -> BigUint {
        let base = self.top().order().algebra().base();
        self.0.group.invariants().iter().map(|invariant| base.residue_count(invariant)).product()
    }

    /// A member of I for each invariant factor, with coordinate 1 there and 0 elsewhere.
    pub fn generators(&self) -> Vec<Element> {
        let units = Matrix::diagonal(self.0.group.invariants().len(), &self.top().order().algebra().base().one());
        units.rows().map(|unit| self.0.cosets.member(self.0.group.vector(unit))).collect()
    }

    /// The coordinates of the class of an element, each the canonical remainder by its invariant factor. The element
    /// need only lie in I at the maximal ideals where J differs from I: so 1/2 has a class in Z/3.
    pub fn coordinates(&self, element: &Element, options: &Options) -> Result<Vec<Scalar>> {
        let job = Job::new(options);
        let Inner { top, bottom, cosets, group } = &*self.0;
        top.order().algebra().require(element.algebra())?;
        if let Some(remainders) = cosets.remainders(element, &job)? {
            return Ok(group.coordinates(&remainders));
        }
        let ring = Order::trusted(top.order().basis().intersection_in(bottom.order().basis(), &job)?);
        let member = ring.cleared(element, top.basis(), bottom.basis(), &job)?.ok_or_else(|| {
            Error::Invalid("the element has no class in I/J: it does not lie in I, even where J differs from I".into())
        })?;
        Ok(group.coordinates(&cosets.of_member(&member, &job)?))
    }

    /// The member of I with these coordinates, which are any scalars. It is reduced modulo J, and depends only on the
    /// class.
    pub fn element(&self, coordinates: &[Scalar], options: &Options) -> Result<Element> {
        let job = Job::new(options);
        let base = self.top().order().algebra().base();
        if let Some(foreign) = coordinates.iter().find(|entry| !base.contains(entry)) {
            return Err(Error::Mismatch(format!("the coordinate {foreign} is not an element of {base:?}").into()));
        }
        let class = self.0.group.class(coordinates, "this quotient", &job)?;
        Ok(self.0.cosets.member(self.0.group.vector(&class)))
    }
}

impl fmt::Debug for QuotientModule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("QuotientModule").field("invariants", &self.invariants()).finish_non_exhaustive()
    }
}
