//! Printing, in text that parses back to an equal object.

use std::fmt::{self, Display, Formatter};

use num_bigint::BigInt;

use super::names::GENERATOR;
use crate::algebra::{Algebra, Element};
use crate::arith::polynomial::leading;
use crate::arith::{BaseRing, Scalar, is_sum, push_quotient, push_word};
use crate::lattice::Lattice;
use crate::order::{Ideal, MaximalIdeal, Order};

/// The polynomial in x with these coefficients, constant term first.
///
/// ```
/// assert_eq!(etale::format_polynomial(&[5, -1, 1].map(Into::into)), "x^2-x+5");
/// ```
pub fn format_polynomial(coefficients: &[BigInt]) -> String {
    polynomial(coefficients)
}

pub(super) fn polynomial(coefficients: &[impl Display]) -> String {
    let mut text = String::new();
    let mut sum = Sum::new(&mut text);
    for (degree, coefficient) in coefficients.iter().enumerate().rev() {
        let coefficient = coefficient.to_string();
        if coefficient != "0" {
            sum.push_term(degree, is_sum(&coefficient), |text| text.push_str(&coefficient));
        }
    }
    sum.finish();
    text
}

/// A polynomial in x that is being appended to a text, term by term.
struct Sum<'a> {
    text: &'a mut String,
    start: usize,
}

impl<'a> Sum<'a> {
    fn new(text: &'a mut String) -> Self {
        Self { start: text.len(), text }
    }

    /// Appends a term whose coefficient is not zero. It is printed in place, and then given its sign or brackets.
    #[inline]
    fn push_term(&mut self, degree: usize, may_be_sum: bool, push_coefficient: impl FnOnce(&mut String)) {
        let text = &mut *self.text;
        let is_first = text.len() == self.start;
        if !is_first {
            text.push('+');
        }
        let mut digits = text.len();
        push_coefficient(text);
        if text.as_bytes()[digits] == b'-' {
            match is_first {
                true => digits += 1,
                false => drop(text.remove(digits - 1)),
            }
        }
        if degree == 0 {
            return;
        }
        if text.as_bytes()[digits..] == *b"1" {
            text.pop();
        } else if may_be_sum && is_sum(&text[digits..]) {
            text.insert(digits, '(');
            text.push_str(")*");
        } else {
            text.push('*');
        }
        text.push('x');
        if degree > 1 {
            text.push('^');
            push_word(degree as i64, text);
        }
    }

    fn finish(self) {
        if self.text.len() == self.start {
            self.text.push('0');
        }
    }
}

/// Writes the items with commas between them, and in square brackets if `bracketed`.
fn write_list<T>(
    f: &mut Formatter,
    bracketed: bool,
    items: impl IntoIterator<Item = T>,
    mut write: impl FnMut(&mut Formatter, T) -> fmt::Result,
) -> fmt::Result {
    f.write_str(if bracketed { "[" } else { "" })?;
    for (position, item) in items.into_iter().enumerate() {
        f.write_str(if position > 0 { ", " } else { "" })?;
        write(f, item)?;
    }
    f.write_str(if bracketed { "]" } else { "" })
}

/// Appends one polynomial, or one for each factor in square brackets.
fn push_element(text: &mut String, algebra: &Algebra, mut numerators: &[Scalar], denominator: &Scalar) {
    let factors = algebra.integral_factors();
    let has_polynomial_coefficients = !algebra.base().is_integers();
    for (position, factor) in factors.iter().enumerate() {
        if factors.len() > 1 {
            text.push_str(if position == 0 { "[" } else { ", " });
        }
        let own = numerators.split_off(..factor.len() - 1).expect("the degrees of the factors add up");
        let mut sum = Sum::new(text);
        for (degree, numerator) in own.iter().enumerate().rev().filter(|(_, numerator)| !numerator.is_zero()) {
            sum.push_term(degree, has_polynomial_coefficients, |text| push_quotient(numerator, denominator, text));
        }
        sum.finish();
    }
    if factors.len() > 1 {
        text.push(']');
    }
}

impl Display for Algebra {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let factors = self.factors();
        write_list(f, factors.len() > 1, factors, |f, factor| f.write_str(&polynomial(&factor)))?;
        if self.base().is_integers() { Ok(()) } else { write!(f, " over {}", self.base()) }
    }
}

impl Display for Element {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let mut text = String::new();
        push_element(&mut text, self.algebra(), self.numerators(), self.denominator());
        f.write_str(&text)
    }
}

/// The elements of the basis.
impl Display for Lattice {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        // Room for a triangle of short terms, so that the text seldom has to move.
        let mut text = String::with_capacity(8 * self.matrix().entries().len());
        for row in self.rows() {
            if !text.is_empty() {
                text.push_str(", ");
            }
            push_element(&mut text, self.algebra(), row, self.denominator());
        }
        f.write_str(&text)
    }
}

/// The algebra and, unless the order is that of its polynomial, a basis as generators.
impl Display for Order {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{}", self.algebra())?;
        if is_equation_order(self) { Ok(()) } else { write!(f, " : {}", self.basis()) }
    }
}

/// Whether the algebra has one polynomial, and the order has the basis 1, x, x², ...
pub(super) fn is_equation_order(order: &Order) -> bool {
    let basis = order.basis();
    // A linear polynomial has the basis 1 even if its root is not integral.
    let is_monic = matches!(order.algebra().integral_factors(), [factor] if leading(factor).is_one());
    is_monic && basis.denominator().is_one() && basis.diagonal().all(Scalar::is_one)
}

/// A small set of generators.
impl Display for Ideal {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write_list(f, false, self.generators(), |f, generator| generator.fmt(f))
    }
}

impl Display for MaximalIdeal {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        self.ideal().fmt(f)
    }
}

/// `Z`, `GF(5)`, or `GF(4, a^2+a+1)` with the minimal polynomial of the generator.
impl Display for BaseRing {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match (self.constant_field_size(), self.constant_field_modulus()) {
            (Some(q), Some(modulus)) if modulus.len() > 2 => {
                write!(f, "GF({q}, {})", polynomial(&modulus).replace('x', GENERATOR))
            }
            (Some(q), _) => write!(f, "GF({q})"),
            (None, _) => f.write_str("Z"),
        }
    }
}
