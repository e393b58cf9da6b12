//! An isogeny class, known by its Weil polynomial.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use num_bigint::{BigInt, BigUint};

use super::frobenius::frobenius_order;
use super::weil::FieldSize;
use crate::algebra::Algebra;
use crate::arith::{BaseRing, Scalar, in_scope};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::order::{Order, prime_divisors, rely_on_prime};

/// An isogeny class of abelian varieties over a finite field F_q, known by its Weil polynomial
/// h = x^2g + a_1 x^(2g-1) + ... + q^g.
///
/// A Weil polynomial that fails the test of Honda and Tate, such as x² + 2x + 8, belongs to no variety and is refused.
#[derive(Clone)]
pub struct IsogenyClass(Arc<Inner>);

struct Inner {
    field: FieldSize,
    /// 1, a_1, ..., a_g.
    coefficients: Vec<Scalar>,
    is_squarefree: bool,
}

impl IsogenyClass {
    /// The class with this characteristic polynomial of Frobenius, constant term first.
    pub fn from_weil_polynomial(polynomial: &[BigInt], q: &BigUint) -> Result<Self> {
        let from_top = polynomial.iter().rev().map(|coefficient| Scalar::from(coefficient.clone()));
        let mut coefficients: Vec<Scalar> = from_top.skip_while(Scalar::is_zero).collect();
        if coefficients.len() < 3 || coefficients.len().is_multiple_of(2) || !coefficients[0].is_one() {
            return Err(Error::Invalid("not a Weil polynomial: it must be monic of even degree 2g > 0".into()));
        }
        let g = coefficients.len() / 2;
        let field = FieldSize::for_dimension(g, q.clone().into())?;
        if let Some(i) = (1..=g).find(|&i| coefficients[g + i] != &coefficients[g - i] * &field.q.pow(i as u64)) {
            return Err(Error::Invalid(
                format!(
                    "not the Weil polynomial of an abelian variety over F_{q}: the coefficient of x^{} must be {q}^{i} \
                 times that of x^{}",
                    g - i,
                    g + i
                )
                .into(),
            ));
        }
        coefficients.truncate(g + 1);
        Self::tested(field, coefficients)
    }

    pub(super) fn tested(field: FieldSize, coefficients: Vec<Scalar>) -> Result<Self> {
        let is_squarefree = field.test_weil_polynomial(&coefficients)?;
        let class = Self::trusted(field, coefficients, is_squarefree);
        if !in_scope(|job| class.has_varieties(job))? {
            let (g, q) = (class.dimension(), class.q());
            let message = format!(
                "this Weil polynomial belongs to no abelian variety of dimension {g} over F_{q}: it fails the test of \
                 Honda and Tate"
            );
            return Err(Error::Invalid(message.into()));
        }
        Ok(class)
    }

    /// The class of a real Weil polynomial, constant term first, whose roots are known to lie in [-2√q, 2√q].
    pub(super) fn of_real_polynomial(field: &FieldSize, real: &[Scalar]) -> Self {
        let coefficients = field.weil_from_real(real.iter().rev().cloned().collect());
        Self::trusted(field.clone(), coefficients, field.is_admissible(real))
    }

    /// The class of what is known to be a Weil polynomial.
    pub(super) fn trusted(field: FieldSize, coefficients: Vec<Scalar>, is_squarefree: bool) -> Self {
        Self(Arc::new(Inner { field, coefficients, is_squarefree }))
    }

    /// The dimension g.
    pub fn dimension(&self) -> usize {
        self.0.coefficients.len() - 1
    }

    /// The number q of elements of the field.
    pub fn field_size(&self) -> BigUint {
        self.q().magnitude()
    }

    pub(super) fn q(&self) -> &Scalar {
        &self.0.field.q
    }

    pub(super) fn is_over_prime_field(&self) -> bool {
        self.0.field.degree == 1
    }

    pub(super) fn field(&self) -> &FieldSize {
        &self.0.field
    }

    /// 1, a_1, ..., a_g.
    pub(super) fn coefficients(&self) -> &[Scalar] {
        &self.0.coefficients
    }

    /// The characteristic polynomial of Frobenius, constant term first.
    pub fn weil_polynomial(&self) -> Vec<BigInt> {
        self.polynomial().map(|coefficient| coefficient.integer()).collect()
    }

    pub(super) fn polynomial(&self) -> impl Iterator<Item = Scalar> {
        let g = self.dimension();
        let coefficients = &self.0.coefficients;
        let lower = (0..g).map(move |i| &coefficients[i] * &self.q().pow((g - i) as u64));
        lower.chain(coefficients.iter().rev().cloned())
    }

    /// The number h(1) of points over F_q, which is the same for all varieties in the class.
    pub fn point_count(&self) -> BigUint {
        self.polynomial().fold(Scalar::ZERO, |sum, coefficient| &sum + &coefficient).magnitude()
    }

    /// Whether the coefficient of x^g is coprime to q.
    pub fn is_ordinary(&self) -> bool {
        self.0.coefficients[self.dimension()].gcd(self.q()).is_one()
    }

    /// Whether the Weil polynomial has no repeated root. It then has no real root either.
    pub fn is_squarefree(&self) -> bool {
        self.0.is_squarefree
    }

    /// The quadratic twist, whose Weil polynomial is h(-x).
    pub fn twist(&self) -> Self {
        let signed = self.0.coefficients.iter().enumerate().map(|(i, a)| if i % 2 == 1 { -a } else { a.clone() });
        Self::trusted(self.0.field.clone(), signed.collect(), self.0.is_squarefree)
    }

    /// The order Z\[F, V\] in Q\[x\]/h, where F is x and V is q/x. It exists if the class is squarefree.
    pub fn order(&self) -> Result<Order> {
        in_scope(|job| self.order_in(job))
    }

    pub(crate) fn order_in(&self, job: &Job) -> Result<Order> {
        if !self.is_squarefree() {
            return Err(Error::Invalid(
                format!("the isogeny class {self} is not squarefree: its Weil polynomial has a repeated factor").into(),
            ));
        }
        let algebra = Algebra::trusted(&BaseRing::integers(), vec![self.polynomial().collect()]);
        // Only a long q can have a characteristic that needs a proof.
        if self.is_over_prime_field() {
            rely_on_prime(&algebra, self.q(), job)?;
        } else if self.q().bits() > 128 {
            rely_on_prime(&algebra, &prime_divisors(algebra.base(), self.q(), job)?[0], job)?;
        }
        frobenius_order(&algebra, self.q(), job)
    }
}

impl PartialEq for IsogenyClass {
    fn eq(&self, other: &Self) -> bool {
        self.q() == other.q() && self.0.coefficients == other.0.coefficients
    }
}

impl Eq for IsogenyClass {}

impl Hash for IsogenyClass {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.q(), &self.0.coefficients).hash(state);
    }
}

impl fmt::Debug for IsogenyClass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
