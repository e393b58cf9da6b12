//! The ring that orders are lattices over.

use std::fmt;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::One;

use super::fq::{self, Field, Generator};
use super::{Scalar, big_power, in_scope, primes, unlimited};
use crate::error::{Error, Result};
use crate::job::Job;

/// The Dedekind domain that orders are lattices over: Z, or F_q\[t\] for a prime power q.
///
/// For q = p^k the field F_q is F_p\[a\], and the element sum c_i a^i with 0 ≤ c_i < p has the number
/// sum c_i p^i. Two rings are equal when they have the same q and the same minimal polynomial of a.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct BaseRing(Option<Field>);

impl BaseRing {
    /// The ring Z.
    pub fn integers() -> Self {
        Self(None)
    }

    /// The ring F_q\[t\]. The minimal polynomial of a is Conway's, as in Sage, Magma, GAP and Oscar: a^2+a+1 for
    /// F_4, a^3+a+1 for F_8, a^2+2a+2 for F_9. Where that is out of reach, the error asks for a polynomial.
    pub fn polynomials(q: &BigUint) -> Result<Self> {
        in_scope(|job| Self::polynomials_in(q, job))
    }

    /// [`BaseRing::polynomials`] as part of a call that can be stopped.
    pub(crate) fn polynomials_in(q: &BigUint, job: &Job) -> Result<Self> {
        let ring = Self::polynomials_of_size(q, job)?;
        ring.check_generator().map(|()| ring)
    }

    /// The same for a text that may never name a. If it does, [`BaseRing::check_generator`] is due.
    pub(crate) fn polynomials_of_size(q: &BigUint, job: &Job) -> Result<Self> {
        Ok(Self(Some(Field::of_size(q, job)?)))
    }

    /// The ring F_q\[t\] in which a is a root of the least monic irreducible polynomial, comparing from the top.
    pub(crate) fn polynomials_with_least_generator(q: &BigUint, job: &Job) -> Result<Self> {
        Ok(Self(Some(Field::with_least_generator(q, job)?)))
    }

    /// Fails if a stands in for Conway's generator.
    pub(crate) fn check_generator(&self) -> Result<()> {
        let Some(field) = self.0.as_ref().filter(|field| field.generator == Generator::StandIn) else { return Ok(()) };
        let size = format!("{}^{}", field.characteristic, field.modulus.degree().unwrap_or(1));
        let message = format!(
            "the Conway polynomial of GF({size}) takes too long to compute: give the minimal polynomial of the \
             generator, as in GF({size}, {})",
            fq::in_generator(&field.modulus)
        );
        Err(Error::Invalid(message.into()))
    }

    /// Conway's generator of the subfield of this degree over F_p, if there is one and a is known to be Conway's.
    pub(crate) fn conway_generator(&self, degree: usize) -> Result<Option<Scalar>> {
        let Some(field) = self.0.as_ref().filter(|field| field.generator != Generator::Given) else { return Ok(None) };
        if !field.modulus.degree().is_some_and(|n| n.is_multiple_of(degree)) {
            return Ok(None);
        }
        self.check_generator()?;
        let exponent = (&field.size - 1u32) / (num_traits::pow(field.characteristic.clone(), degree) - 1u32);
        Ok(big_power(&field.nth(&field.characteristic), &exponent, |a, b| a * b))
    }

    /// The ring F_q\[t\] with F_q = F_p\[a\], from the minimal polynomial of a: monic, of degree at
    /// least 2, constant term first, with coefficients below p.
    pub fn polynomials_with_modulus(p: &BigUint, minimal_polynomial: &[BigUint]) -> Result<Self> {
        in_scope(|job| Self::polynomials_with_modulus_in(p, minimal_polynomial, job))
    }

    /// [`BaseRing::polynomials_with_modulus`] as part of a call that can be stopped.
    pub(crate) fn polynomials_with_modulus_in(p: &BigUint, minimal_polynomial: &[BigUint], job: &Job) -> Result<Self> {
        if !primes::is_prime(&p.clone().into(), job)? {
            return Err(Error::Invalid(format!("the characteristic {p} is not a prime").into()));
        }
        let prime_field = Field::prime(p);
        let modulus = Self(Some(prime_field.clone())).polynomial(minimal_polynomial)?;
        let refuse =
            |fault| Err(Error::Invalid(format!("the minimal polynomial of the generator of F_q {fault}").into()));
        if modulus.degree() < Some(2) {
            return refuse("must have degree at least 2; a prime field needs none".into());
        }
        if !modulus.unit_part().is_one() {
            return refuse(format!("must be monic, and {} is not", fq::in_generator(&modulus)));
        }
        if !fq::is_irreducible(&modulus, job)? {
            return refuse(format!("must be irreducible modulo {p}, and {} is not", fq::in_generator(&modulus)));
        }
        Ok(Self(Some(prime_field.extension(modulus, job)?)))
    }

    /// Whether this is Z.
    #[inline]
    pub fn is_integers(&self) -> bool {
        self.0.is_none()
    }

    /// The characteristic: 0 for Z.
    pub fn characteristic(&self) -> BigUint {
        self.0.as_ref().map_or(BigUint::ZERO, |field| field.characteristic.clone())
    }

    /// The q of F_q\[t\].
    pub fn constant_field_size(&self) -> Option<BigUint> {
        self.0.as_ref().map(|field| field.size.clone())
    }

    /// The minimal polynomial of a, constant term first; `None` for Z and for prime q.
    pub fn constant_field_modulus(&self) -> Option<Vec<BigUint>> {
        self.0.as_ref()?.modulus.coefficients()
    }

    /// The generator a of F_q; `None` for Z and for prime q.
    pub(crate) fn constant_field_generator(&self) -> Option<Scalar> {
        self.0.as_ref().filter(|field| !field.is_prime_field()).map(|field| field.nth(&field.characteristic))
    }

    /// The t of F_q\[t\].
    pub fn variable(&self) -> Option<Scalar> {
        self.0.as_ref().map(|field| field.monomial(1))
    }

    /// The one of this ring.
    #[inline]
    pub fn one(&self) -> Scalar {
        self.0.as_ref().map_or_else(|| 1.into(), |field| field.monomial(0))
    }

    /// The image of an integer in this ring.
    pub fn scalar(&self, value: &BigInt) -> Scalar {
        match &self.0 {
            Some(field) => field.polynomial(&[value.mod_floor(&field.characteristic.clone().into()).into_parts().1]),
            None => value.clone().into(),
        }
    }

    /// The element of F_q\[t\] whose coefficients have these numbers, constant term first.
    pub fn polynomial(&self, coefficients: &[BigUint]) -> Result<Scalar> {
        let field = self.0.as_ref().ok_or_else(|| Error::Mismatch("Z holds no polynomials in t".into()))?;
        match coefficients.iter().find(|number| **number >= field.size) {
            Some(number) => {
                Err(Error::Invalid(format!("the coefficient {number} is not below q = {}", field.size).into()))
            }
            None => Ok(field.polynomial(coefficients)),
        }
    }

    /// The image of an integer in this ring.
    #[inline]
    pub(crate) fn integer(&self, value: i64) -> Scalar {
        if self.is_integers() { value.into() } else { self.scalar(&value.into()) }
    }

    /// The ring of a scalar. That of zero is Z.
    pub(crate) fn of(scalar: &Scalar) -> Self {
        Self(scalar.field())
    }

    /// Whether the scalar belongs to this ring.
    pub(crate) fn contains(&self, scalar: &Scalar) -> bool {
        scalar.is_zero() || scalar.field() == self.0
    }

    /// Element number `index` of a list without repeats that starts 0, 1 and in which, for each
    /// modulus, the canonical remainders come first.
    pub(crate) fn nth(&self, index: u64) -> Scalar {
        self.0.as_ref().map_or_else(|| index.into(), |field| field.nth(&index.into()))
    }

    /// The number of residues modulo a nonzero element.
    pub(crate) fn residue_count(&self, modulus: &Scalar) -> BigUint {
        match &self.0 {
            Some(field) => modulus.degree().map_or_else(BigUint::one, |d| num_traits::pow(field.size.clone(), d)),
            None => modulus.integer().into_parts().1,
        }
    }

    /// The characteristic of the residue field of a prime.
    pub(crate) fn residue_characteristic(&self, prime: &Scalar) -> BigUint {
        if self.is_integers() { self.residue_count(prime) } else { self.characteristic() }
    }

    /// Whether the scalar is a positive prime (by the Baillie-PSW test past 2^64), or monic and
    /// irreducible.
    pub(crate) fn is_prime(&self, scalar: &Scalar) -> bool {
        unlimited(|job| self.is_prime_in(scalar, job))
    }

    pub(crate) fn is_prime_in(&self, scalar: &Scalar, job: &Job) -> Result<bool> {
        if scalar.is_zero() || !self.contains(scalar) || !scalar.unit_part().is_one() {
            return Ok(false);
        }
        if self.is_integers() { primes::is_prime(scalar, job) } else { fq::is_irreducible(scalar, job) }
    }

    /// The primes that divide a nonzero element of F_q[t], ascending, with their exponents.
    pub(crate) fn factors(&self, polynomial: &Scalar, job: &Job) -> Result<Vec<(Scalar, u32)>> {
        debug_assert!(self.contains(polynomial));
        fq::factor(polynomial, job)
    }

    /// The same, unless one of them has a higher degree than the bound.
    pub(crate) fn smooth_factors(
        &self,
        polynomial: &Scalar,
        bound: usize,
        job: &Job,
    ) -> Result<Option<Vec<(Scalar, u32)>>> {
        debug_assert!(self.contains(polynomial));
        fq::smooth_factors(polynomial, bound, job)
    }

    /// The primes whose squares divide a nonzero element of F_q[t], ascending, with their exponents.
    pub(crate) fn repeated_factors(&self, polynomial: &Scalar, job: &Job) -> Result<Vec<(Scalar, u32)>> {
        debug_assert!(self.contains(polynomial));
        fq::repeated_factors(polynomial, job)
    }
}

impl fmt::Debug for BaseRing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            None => write!(f, "Z"),
            Some(field) if field.is_prime_field() => write!(f, "F_{}[t]", field.size),
            Some(field) => write!(f, "F_{}[t] with {} = 0", field.size, fq::in_generator(&field.modulus)),
        }
    }
}
