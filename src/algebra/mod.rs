//! Étale algebras and their elements.
//!
//! An algebra is a product of quotients Q[x]/(f) by separable polynomials, where Q is the fraction
//! field of the base ring. Coordinates refer to the power basis 1, x, x², ..., factor after factor.

mod element;
mod invariants;
mod power_basis;

use std::any::Any;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Range;
use std::sync::Arc;

use crate::arith::polynomial::{is_separable, primitive_part, pseudo_remainder, trimmed};
use crate::arith::{BaseRing, Fraction, Scalar};
use crate::cache::Cache;
use crate::error::{Error, Result};
pub use element::Element;

/// A finite product of separable field extensions of Q or of F_q(t).
///
/// Two algebras are equal when they have the same monic factors in the same order.
#[derive(Clone)]
pub struct Algebra(Arc<Inner>);

struct Inner {
    base: BaseRing,
    /// Primitive, with a positive or monic leading coefficient.
    factors: Vec<Vec<Scalar>>,
    degree: usize,
    /// Clears the denominator of any product of two basis elements; 1 if the factors are monic.
    scale: Scalar,
    cache: Cache,
}

impl Algebra {
    /// The product of the quotients by these squarefree polynomials, each from its constant term up.
    /// They need not be monic, irreducible or distinct.
    pub fn new(base: &BaseRing, factors: &[Vec<Fraction>]) -> Result<Self> {
        if factors.is_empty() {
            return Err(Error::Invalid("an algebra needs at least one polynomial".into()));
        }
        let checked = |factor: &Vec<Fraction>| {
            let numerators = over_one_denominator(base, factor)?.0;
            if trimmed(&numerators).len() < 2 {
                return Err(Error::Invalid("a defining polynomial is constant".into()));
            }
            let factor = primitive_part(&numerators);
            match (is_separable(base, &factor)?, base.is_integers()) {
                (true, _) => Ok(factor),
                (false, true) => Err(Error::Invalid(
                    "the polynomial has a repeated factor, so the algebra is not étale; \
                     for a product with repeats write a list [f, f]"
                        .into(),
                )),
                (false, false) => Err(Error::Invalid(
                    "the polynomial is inseparable or has a repeated factor, so the algebra is not étale".into(),
                )),
            }
        };
        Ok(Self::trusted(base, factors.iter().map(checked).collect::<Result<_>>()?))
    }

    /// The algebra of polynomials that are known to be separable, and normalised by `primitive_part`.
    pub(crate) fn trusted(base: &BaseRing, factors: Vec<Vec<Scalar>>) -> Self {
        let degree = factors.iter().map(|factor| factor.len() - 1).sum();
        let powers = factors.iter().map(|factor| factor[factor.len() - 1].pow(factor.len() as u64 - 2));
        let scale = powers.fold(base.one(), |scale, power| scale.lcm(&power));
        Self(Arc::new(Inner { base: base.clone(), factors, degree, scale, cache: Cache::default() }))
    }

    /// The ring that orders of this algebra are lattices over.
    pub fn base(&self) -> &BaseRing {
        &self.0.base
    }

    /// The dimension over the fraction field of the base ring.
    pub fn degree(&self) -> usize {
        self.0.degree
    }

    /// The defining polynomials, made monic, each from its constant term up.
    pub fn factors(&self) -> Vec<Vec<Fraction>> {
        self.0.factors.iter().map(|factor| monic(factor)).collect()
    }

    pub(crate) fn integral_factors(&self) -> &[Vec<Scalar>] {
        &self.0.factors
    }

    /// Each factor with the coordinates that belong to it.
    fn parts(&self) -> impl Iterator<Item = (&[Scalar], Range<usize>)> {
        self.0.factors.iter().scan(0, |end, factor| {
            let start = std::mem::replace(end, *end + factor.len() - 1);
            Some((factor.as_slice(), start..*end))
        })
    }

    /// The element with these coordinates in the power basis.
    pub fn element(&self, coordinates: &[Fraction]) -> Result<Element> {
        if coordinates.len() != self.degree() {
            let (degree, given) = (self.degree(), coordinates.len());
            return Err(Error::Invalid(format!("an element has {degree} coordinates, and {given} are given")));
        }
        let (numerators, denominator) = over_one_denominator(self.base(), coordinates)?;
        Ok(Element::new(self, numerators, denominator))
    }

    /// The element whose value in each factor is a polynomial in x, of any degree. One polynomial serves
    /// for all factors.
    pub fn evaluate(&self, polynomials: &[Vec<Fraction>]) -> Result<Element> {
        if polynomials.len() != 1 && polynomials.len() != self.0.factors.len() {
            let (factors, given) = (self.0.factors.len(), polynomials.len());
            return Err(Error::Invalid(format!(
                "an element has one value for each factor of the algebra: {factors} are needed and {given} are given"
            )));
        }
        let mut coordinates = Vec::with_capacity(self.degree());
        for (polynomial, factor) in polynomials.iter().cycle().zip(&self.0.factors) {
            let (numerators, denominator) = over_one_denominator(self.base(), polynomial)?;
            let (remainder, scale) = pseudo_remainder(&numerators, factor);
            let denominator = &denominator * &scale;
            coordinates.extend(remainder.iter().map(|entry| Fraction::reduced(entry, &denominator)));
        }
        self.element(&coordinates)
    }

    /// The image of an element of the fraction field of the base ring.
    pub fn scalar(&self, value: &Fraction) -> Result<Element> {
        self.evaluate(&[vec![value.clone()]])
    }

    /// The zero element.
    pub fn zero(&self) -> Element {
        Element::new(self, vec![Scalar::ZERO; self.degree()], self.base().one())
    }

    /// The identity.
    pub fn one(&self) -> Element {
        self.constant(&self.base().one(), self.base().one())
    }

    /// The scalar numerator/denominator.
    pub(crate) fn constant(&self, numerator: &Scalar, denominator: Scalar) -> Element {
        let mut numerators = vec![Scalar::ZERO; self.degree()];
        self.parts().for_each(|(_, range)| numerators[range.start] = numerator.clone());
        Element::new(self, numerators, denominator)
    }

    /// The element that is x in every factor.
    pub fn generator(&self) -> Element {
        let one = self.base().one();
        let x = vec![Fraction::reduced(&Scalar::ZERO, &one), Fraction::reduced(&one, &one)];
        self.evaluate(&[x]).expect("x is a polynomial over the base ring")
    }

    /// Refuses an object of another algebra.
    pub(crate) fn require(&self, other: &Self) -> Result<()> {
        if self == other { Ok(()) } else { Err(Error::Mismatch("the objects belong to different algebras".into())) }
    }

    /// The value of type `T` that hangs on this algebra, computed on first use.
    pub(crate) fn cached<T: Any + Send + Sync>(&self, compute: impl FnOnce() -> Result<T>) -> Result<Arc<T>> {
        self.0.cache.get_or_try(compute)
    }
}

/// The numerators of the fractions over their least common denominator, and that denominator.
fn over_one_denominator(base: &BaseRing, fractions: &[Fraction]) -> Result<(Vec<Scalar>, Scalar)> {
    let nonzero = || fractions.iter().filter(|fraction| !fraction.numerator().is_zero());
    if !nonzero().all(|fraction| base.contains(fraction.numerator())) {
        return Err(Error::Mismatch(format!("a coefficient does not belong to the base ring {base:?}")));
    }
    let common = nonzero().fold(base.one(), |common, fraction| common.lcm(fraction.denominator()));
    let expand = |fraction: &Fraction| match fraction.numerator().is_zero() {
        true => Scalar::ZERO,
        false => fraction.numerator() * &common.exact_div(fraction.denominator()),
    };
    Ok((fractions.iter().map(expand).collect(), common))
}

fn monic(polynomial: &[Scalar]) -> Vec<Fraction> {
    polynomial.iter().map(|entry| Fraction::reduced(entry, &polynomial[polynomial.len() - 1])).collect()
}

impl PartialEq for Algebra {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || (self.0.base == other.0.base && self.0.factors == other.0.factors)
    }
}

impl Eq for Algebra {}

impl Hash for Algebra {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.factors.hash(state);
    }
}

impl fmt::Debug for Algebra {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Algebra({:?} over {:?})", self.0.factors, self.0.base)
    }
}
