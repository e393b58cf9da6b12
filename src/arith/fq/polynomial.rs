//! Polynomials of any length over any finite field.

use std::cmp::Ordering;
use std::fmt;

use num_bigint::BigUint;
use num_traits::{One, Zero};
use smallvec::SmallVec;

use super::field::word;
use super::{Field, Packing, Short};
use crate::arith::Scalar;

/// An element of F_q[t].
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Polynomial {
    field: Field,
    terms: Terms,
}

/// The constant term comes first, and the last entry is not zero.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Terms {
    /// For a field with a packing: each word holds as many coefficients as a [`Short`] does.
    Packed(SmallVec<[u64; 4]>),
    Plain(Vec<Scalar>),
}

use Terms::{Packed, Plain};

impl Polynomial {
    pub(crate) fn zero(field: &Field) -> Self {
        let terms = if field.packing.is_some() { Packed(SmallVec::new()) } else { Plain(Vec::new()) };
        Self { field: field.clone(), terms }
    }

    pub(crate) fn new(field: &Field, constants: impl IntoIterator<Item = Scalar>) -> Self {
        let mut polynomial = Self::zero(field);
        for (exponent, constant) in constants.into_iter().enumerate() {
            polynomial.insert(exponent, constant);
        }
        polynomial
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
            Packed(words) => words.last().map_or(0, |last| {
                let packing = packing(&self.field);
                (words.len() - 1) * per_word(packing) + packing.degree(*last) as usize + 1
            }),
            Plain(constants) => constants.len(),
        }
    }

    pub(crate) fn is_one(&self) -> bool {
        self.len() == 1 && self.leading().is_one()
    }

    fn coefficient(&self, exponent: usize) -> Scalar {
        match &self.terms {
            Packed(words) => {
                let packing = packing(&self.field);
                let (index, bit) = locate(packing, exponent);
                (words[index] >> bit & ((1 << packing.group_bits()) - 1)).into()
            }
            Plain(constants) => constants[exponent].clone(),
        }
    }

    /// A coefficient over a packed field, or over a prime field that fits a word.
    pub(crate) fn word(&self, exponent: usize) -> u64 {
        word(&self.coefficient(exponent))
    }

    /// The first `length` of those coefficients in one word, so many `bits` apart.
    pub(crate) fn to_word(&self, length: usize, bits: u32) -> u64 {
        (0..length.min(self.len())).rfold(0, |sum, exponent| sum << bits | self.word(exponent))
    }

    fn leading(&self) -> Scalar {
        match &self.terms {
            Packed(words) => packing(&self.field).leading(words[words.len() - 1]).into(),
            Plain(constants) => constants[constants.len() - 1].clone(),
        }
    }

    /// The leading coefficient of a nonzero polynomial, as a polynomial.
    pub(crate) fn unit_part(&self) -> Self {
        Self::new(&self.field, [self.leading()])
    }

    /// The numbers of the coefficients.
    pub(crate) fn numbers(&self) -> Vec<BigUint> {
        (0..self.len()).map(|exponent| self.field.number(&self.coefficient(exponent))).collect()
    }

    /// Sets a coefficient that was zero.
    fn insert(&mut self, exponent: usize, constant: Scalar) {
        match &mut self.terms {
            _ if constant.is_zero() => {}
            Packed(words) => {
                let (index, bit) = locate(packing(&self.field), exponent);
                words.resize(words.len().max(index + 1), 0);
                words[index] |= word(&constant) << bit;
            }
            Plain(constants) => {
                constants.resize(constants.len().max(exponent + 1), Scalar::ZERO);
                constants[exponent] = constant;
            }
        }
    }

    /// `self += constant * t^exponent * other`, the step that all the arithmetic is made of.
    fn add_multiple(&mut self, constant: &Scalar, exponent: usize, other: &Self) {
        match (&mut self.terms, &other.terms) {
            _ if constant.is_zero() => {}
            (Packed(sum), Packed(words)) => {
                let (packing, constant) = (packing(&self.field), word(constant));
                let (index, bit) = locate(packing, exponent);
                let full = per_word(packing) as u32 * packing.group_bits();
                sum.resize(sum.len().max(index + words.len() + 1), 0);
                let mut carried = 0;
                for (sum, word) in sum[index..].iter_mut().zip(words.iter().chain(&[0])) {
                    let word = packing.mul(constant, *word);
                    *sum = packing.add(*sum, word << bit & ((1 << full) - 1) | carried);
                    carried = word >> (full - bit);
                }
                sum.truncate(sum.iter().rposition(|word| *word != 0).map_or(0, |last| last + 1));
            }
            (Plain(sum), Plain(constants)) => {
                sum.resize(sum.len().max(exponent + constants.len()), Scalar::ZERO);
                for (sum, term) in sum[exponent..].iter_mut().zip(constants).filter(|(_, term)| !term.is_zero()) {
                    *sum = sum.add_mul_mod(constant, term, &self.field.modulus);
                }
                sum.truncate(sum.iter().rposition(|term| !term.is_zero()).map_or(0, |last| last + 1));
            }
            _ => unreachable!("the field decides the form of the terms"),
        }
    }

    pub(crate) fn add(&self, other: &Self) -> Self {
        let mut sum = self.clone();
        sum.add_multiple(&self.field.one(), 0, other);
        sum
    }

    pub(crate) fn sub(&self, other: &Self) -> Self {
        let mut difference = self.clone();
        difference.add_multiple(&self.field.neg(&self.field.one()), 0, other);
        difference
    }

    pub(crate) fn mul(&self, other: &Self) -> Self {
        let (short, long) = if self.len() <= other.len() { (self, other) } else { (other, self) };
        let mut product = Self::zero(&self.field);
        for exponent in (0..short.len()).rev() {
            product.add_multiple(&short.coefficient(exponent), exponent, long);
        }
        product
    }

    pub(super) fn derivative(&self) -> Self {
        let (field, mut multiple) = (&self.field, Scalar::ZERO);
        let term = |exponent: usize| {
            multiple = field.add(&multiple, &field.one());
            field.mul(&multiple, &self.coefficient(exponent))
        };
        Self::new(field, (1..self.len()).map(term))
    }

    pub(crate) fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        assert!(divisor.len() > 0, "division by zero");
        let (field, length) = (&self.field, divisor.len());
        let inverse = field.inverse(&divisor.leading());
        let (mut quotient, mut rest) = (Self::zero(field), self.clone());
        while let Some(exponent) = rest.len().checked_sub(length) {
            let constant = field.mul(&rest.leading(), &inverse);
            rest.add_multiple(&field.neg(&constant), exponent, divisor);
            quotient.insert(exponent, constant);
        }
        (quotient, rest)
    }
}

#[inline]
fn packing(field: &Field) -> &Packing {
    field.packing.as_ref().expect("packed terms belong to a packed field")
}

#[inline]
fn per_word(packing: &Packing) -> usize {
    packing.capacity(Short::BITS) as usize
}

/// The word and the bit at which the coefficient of t^exponent starts.
#[inline]
fn locate(packing: &Packing, exponent: usize) -> (usize, u32) {
    let length = per_word(packing);
    let (index, place) = if exponent < length { (0, exponent) } else { (exponent / length, exponent % length) };
    (index, place as u32 * packing.group_bits())
}

impl From<Short> for Polynomial {
    fn from(short: Short) -> Self {
        Self { field: short.field(), terms: Packed(SmallVec::from_buf_and_len([short.word(), 0, 0, 0], 1)) }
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
