//! Polynomials of any length over any finite field.

use std::cmp::Ordering;
use std::fmt;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::field::{Field, word};
use super::packing::Packing;
use super::short::Short;
use super::words::{Layout, Words};
use super::{Scalar, add_multiple_loosely};
use crate::arith::unlimited;
use crate::error::Result;
use crate::job::Job;

/// An element of F_q[t].
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Polynomial {
    field: Field,
    terms: Terms,
}

/// The constant term comes first, and the last entry is not zero.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Terms {
    /// For a field with a packing.
    Packed(Words),
    Plain(Vec<Scalar>),
}

use Terms::{Packed, Plain};

impl Polynomial {
    pub(crate) fn zero(field: &Field) -> Self {
        let terms = if field.packing.is_some() { Packed(Words::new()) } else { Plain(Vec::new()) };
        Self { field: field.clone(), terms }
    }

    pub(crate) fn new(field: &Field, constants: impl IntoIterator<Item = Scalar>) -> Self {
        let terms = match &field.packing {
            Some(packing) => Packed(Layout::new(packing).collect(constants.into_iter().map(|c| word(&c)))),
            None => Plain(trimmed(constants.into_iter().collect())),
        };
        Self { field: field.clone(), terms }
    }

    /// Another polynomial over the same field.
    fn with(&self, terms: Terms) -> Self {
        Self { field: self.field.clone(), terms }
    }

    #[inline]
    fn layout(&self) -> Layout<'_> {
        Layout::new(self.field.packing.as_ref().expect("packed terms belong to a packed field"))
    }

    pub(crate) fn field(&self) -> &Field {
        &self.field
    }

    /// The inline form, if there is one.
    pub(crate) fn to_short(&self) -> Option<Short> {
        match (&self.field, &self.terms) {
            (Field::Standard(code), Packed(words)) if words.len() == 1 => Some(Short::new(*code, words[0])),
            _ => None,
        }
    }

    /// The degree plus one; 0 for zero.
    pub(crate) fn len(&self) -> usize {
        match &self.terms {
            Packed(words) => self.layout().len(words),
            Plain(constants) => constants.len(),
        }
    }

    pub(crate) fn is_one(&self) -> bool {
        self.len() == 1 && self.leading().is_one()
    }

    fn coefficient(&self, exponent: usize) -> Scalar {
        match &self.terms {
            Packed(words) => self.layout().coefficient(words, exponent).into(),
            Plain(constants) => constants[exponent].clone(),
        }
    }

    /// Folds the first `length` coefficients from the top down, over a packed field or a prime field that fits
    /// a word.
    #[inline]
    pub(crate) fn fold_words(&self, length: usize, step: impl Fn(u64, u64) -> u64) -> u64 {
        let exponents = (0..length.min(self.len())).rev();
        match &self.terms {
            Packed(words) => {
                let layout = self.layout();
                exponents.map(|exponent| layout.coefficient(words, exponent)).fold(0, step)
            }
            Plain(constants) => exponents.map(|exponent| word(&constants[exponent])).fold(0, step),
        }
    }

    fn leading(&self) -> Scalar {
        self.coefficient(self.len() - 1)
    }

    /// The leading coefficient of a nonzero polynomial, as a polynomial.
    pub(crate) fn unit_part(&self) -> Self {
        Self::new(&self.field, [self.leading()])
    }

    /// Over a prime field, the coefficients as integers.
    pub(crate) fn residues(&self) -> Vec<Scalar> {
        (0..self.len()).map(|exponent| self.coefficient(exponent)).collect()
    }

    /// The numbers of the coefficients.
    pub(crate) fn numbers(&self) -> Vec<BigUint> {
        (0..self.len()).map(|exponent| self.field.number(&self.coefficient(exponent))).collect()
    }

    pub(crate) fn add(&self, other: &Self) -> Self {
        match (&self.terms, &other.terms) {
            (Packed(a), Packed(b)) => self.with(Packed(self.layout().zip(a, b, Packing::add))),
            _ => self.plus_multiple(&self.field.one(), other),
        }
    }

    pub(crate) fn sub(&self, other: &Self) -> Self {
        match (&self.terms, &other.terms) {
            (Packed(a), Packed(b)) => self.with(Packed(self.layout().zip(a, b, Packing::sub))),
            _ => self.plus_multiple(&-&self.field.one(), other),
        }
    }

    pub(crate) fn mul(&self, other: &Self) -> Self {
        unlimited(|job| self.mul_in(other, job))
    }

    pub(crate) fn mul_in(&self, other: &Self, job: &Job) -> Result<Self> {
        if let (Packed(a), Packed(b)) = (&self.terms, &other.terms) {
            return Ok(self.with(Packed(self.layout().mul(a, b, job)?)));
        }
        let mut product = vec![Scalar::ZERO; (self.len() + other.len()).saturating_sub(1)];
        for (exponent, constant) in self.plain().iter().enumerate() {
            self.accumulate(&mut product[exponent..], constant, other.plain(), job)?;
        }
        Ok(self.with_reduced(product))
    }

    /// Without a packing, the value at an element with these powers.
    pub(crate) fn substitute(&self, powers: &[Scalar], job: &Job) -> Result<Self> {
        let mut sum = vec![Scalar::ZERO; powers.len()];
        for (constant, power) in self.plain().iter().zip(powers) {
            if let Some(power) = power.polynomial() {
                self.accumulate(&mut sum, constant, power.plain(), job)?;
            }
        }
        Ok(self.with_reduced(sum))
    }

    /// sum += constant·terms without a packing. The sums are left for [`Polynomial::with_reduced`] to reduce.
    fn accumulate(&self, sum: &mut [Scalar], constant: &Scalar, terms: &[Scalar], job: &Job) -> Result<()> {
        add_multiple_loosely(sum, constant, terms, Some(&self.field.modulus), job)
    }

    fn with_reduced(&self, mut sums: Vec<Scalar>) -> Self {
        sums.iter_mut().for_each(|sum| *sum = sum.modulo(&self.field.modulus));
        self.with(Plain(trimmed(sums)))
    }

    fn plain(&self) -> &[Scalar] {
        let Plain(constants) = &self.terms else { unreachable!("the field decides the form of the terms") };
        constants
    }

    /// self + constant·other without a packing.
    fn plus_multiple(&self, constant: &Scalar, other: &Self) -> Self {
        let mut sum = self.plain().to_vec();
        sum.resize(self.len().max(other.len()), Scalar::ZERO);
        unlimited(|job| self.accumulate(&mut sum, constant, other.plain(), job));
        self.with_reduced(sum)
    }

    /// t^degree times this at 1/t. The degree is no less than its own.
    pub(super) fn reversed(&self, degree: usize) -> Self {
        debug_assert!(self.len() <= degree + 1);
        let length = self.len();
        Self::new(
            &self.field,
            (0..=degree).rev().map(|at| if at < length { self.coefficient(at) } else { Scalar::ZERO }),
        )
    }

    pub(crate) fn derivative(&self) -> Self {
        let field = &self.field;
        let mut multiple = Scalar::ZERO;
        let term = |exponent: usize| {
            multiple = field.add(&multiple, &field.one());
            field.mul(&multiple, &self.coefficient(exponent))
        };
        Self::new(field, (1..self.len()).map(term))
    }

    pub(crate) fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        unlimited(|job| self.div_rem_in(divisor, job))
    }

    pub(crate) fn div_rem_in(&self, divisor: &Self, job: &Job) -> Result<(Self, Self)> {
        assert!(divisor.len() > 0, "division by zero");
        if let (Packed(a), Packed(b)) = (&self.terms, &divisor.terms) {
            let (quotient, remainder) = self.layout().div_rem(a, b, job)?;
            return Ok((self.with(Packed(quotient)), self.with(Packed(remainder))));
        }
        let degree = divisor.len() - 1;
        let inverse = self.field.inverse(&divisor.leading());
        let mut quotient = vec![Scalar::ZERO; self.len().saturating_sub(degree)];
        let mut rest = self.plain().to_vec();
        for (exponent, term) in quotient.iter_mut().enumerate().rev() {
            let leading = rest.pop().expect("the dividend is longer than the quotient");
            *term = self.field.mul(&leading, &inverse);
            self.accumulate(&mut rest[exponent..], &-&*term, divisor.plain(), job)?;
        }
        Ok((self.with(Plain(quotient)), self.with_reduced(rest)))
    }
}

impl Field {
    /// The polynomial with these coefficients, each given by its number below q.
    pub(crate) fn polynomial(&self, numbers: &[BigUint]) -> Scalar {
        Polynomial::new(self, numbers.iter().map(|number| self.constant(number))).into()
    }

    /// The polynomial whose coefficients are the digits of `number` in base q.
    pub(crate) fn nth(&self, number: &BigUint) -> Scalar {
        let mut digits = Vec::new();
        let mut rest = number.clone();
        while !rest.is_zero() {
            let (quotient, digit) = rest.div_rem(&self.size);
            digits.push(digit);
            rest = quotient;
        }
        self.polynomial(&digits)
    }

    /// t to a power.
    pub(crate) fn monomial(&self, exponent: usize) -> Scalar {
        Polynomial::new(self, (0..=exponent).map(|at| if at == exponent { self.one() } else { Scalar::ZERO })).into()
    }
}

fn trimmed(mut constants: Vec<Scalar>) -> Vec<Scalar> {
    while constants.pop_if(|constant| constant.is_zero()).is_some() {}
    constants
}

impl From<Short> for Polynomial {
    fn from(short: Short) -> Self {
        Self { field: short.field(), terms: Packed(Words::from_buf_and_len([short.word(), 0, 0, 0], 1)) }
    }
}

/// By field, then by degree, then by the coefficients from the top.
impl Ord for Polynomial {
    fn cmp(&self, other: &Self) -> Ordering {
        let shape = self.field.modulus.cmp(&other.field.modulus).then(self.len().cmp(&other.len()));
        shape.then_with(|| match (&self.terms, &other.terms) {
            (Packed(a), Packed(b)) => a.iter().rev().cmp(b.iter().rev()),
            (Plain(a), Plain(b)) => a.iter().rev().cmp(b.iter().rev()),
            _ => unreachable!("the field decides the form of the terms"),
        })
    }
}

impl PartialOrd for Polynomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let constant = |number: &BigUint| match self.field.modulus.field() {
            Some(prime_field) => in_generator(&prime_field.nth(number)),
            None => number.to_string(),
        };
        f.pad(&sum_of_terms(&self.numbers(), 't', constant))
    }
}

/// A polynomial over a prime field, written in the generator a.
pub(crate) fn in_generator(polynomial: &Scalar) -> String {
    sum_of_terms(&polynomial.coefficients().unwrap_or_default(), 'a', BigUint::to_string)
}

fn sum_of_terms(numbers: &[BigUint], variable: char, constant: impl Fn(&BigUint) -> String) -> String {
    let terms = numbers.iter().enumerate().rev().filter(|(_, number)| !number.is_zero()).map(|(exponent, number)| {
        let power = if exponent == 1 { variable.to_string() } else { format!("{variable}^{exponent}") };
        match constant(number) {
            text if exponent == 0 => text,
            _ if number.is_one() => power,
            text if text.contains('+') => format!("({text})*{power}"),
            text => format!("{text}*{power}"),
        }
    });
    terms.collect::<Vec<_>>().join("+")
}
