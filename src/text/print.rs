//! Printing, in text that parses back to an equal object.

use std::fmt::{self, Display, Formatter, Write};

use num_bigint::BigInt;
use num_integer::Integer;

use super::names::GENERATOR;
use crate::algebra::{Algebra, Element};
use crate::arith::polynomial::leading;
use crate::arith::{BaseRing, Fraction, Scalar, is_sum};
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
    write_terms(&mut text, coefficients.iter().enumerate().rev(), &mut String::new()).expect("a string takes all text");
    text
}

/// Writes the sum of terms, each a degree and a coefficient. `scratch` spares an allocation for each.
fn write_terms(
    f: &mut impl Write,
    terms: impl Iterator<Item = (usize, impl Display)>,
    scratch: &mut String,
) -> fmt::Result {
    let mut is_first = true;
    for (degree, coefficient) in terms {
        scratch.clear();
        write!(scratch, "{coefficient}")?;
        let (sign, size) = scratch.strip_prefix('-').map_or(('+', scratch.as_str()), |size| ('-', size));
        if size == "0" {
            continue;
        }
        if !std::mem::take(&mut is_first) || sign == '-' {
            f.write_char(sign)?;
        }
        match size {
            _ if degree == 0 => f.write_str(size)?,
            "1" => {}
            _ if is_sum(size) => write!(f, "({size})*")?,
            _ => f.write_str(size).and_then(|()| f.write_char('*'))?,
        }
        match degree {
            0 => {}
            1 => f.write_char('x')?,
            _ => write!(f, "x^{degree}")?,
        }
    }
    if is_first { f.write_char('0') } else { Ok(()) }
}

/// A fraction that is reduced as it is printed.
struct Quotient<'a> {
    numerator: &'a Scalar,
    denominator: &'a Scalar,
}

impl Display for Quotient<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        if self.denominator.is_one() {
            return self.numerator.fmt(f);
        }
        // Lists print millions of bases, nearly all with entries that fit a word.
        let is_over_z = self.denominator.degree().is_none();
        let (true, Some(numerator), Some(denominator)) =
            (is_over_z, self.numerator.to_i64(), self.denominator.to_i64())
        else {
            return Fraction::reduced(self.numerator, self.denominator).fmt(f);
        };
        let common = numerator.gcd(&denominator);
        (numerator / common).fmt(f)?;
        if common == denominator {
            return Ok(());
        }
        f.write_char('/')?;
        (denominator / common).fmt(f)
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

/// One polynomial, or one for each factor in square brackets.
fn write_element(
    f: &mut Formatter,
    algebra: &Algebra,
    (mut numerators, denominator): (&[Scalar], &Scalar),
    scratch: &mut String,
) -> fmt::Result {
    let factors = algebra.integral_factors();
    write_list(f, factors.len() > 1, factors, |f, factor| {
        let own = numerators.split_off(..factor.len() - 1).expect("the degrees of the factors add up");
        let terms = own.iter().enumerate().rev().filter(|(_, numerator)| !numerator.is_zero());
        write_terms(f, terms.map(|(degree, numerator)| (degree, Quotient { numerator, denominator })), scratch)
    })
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
        write_element(f, self.algebra(), (self.numerators(), self.denominator()), &mut String::new())
    }
}

/// The elements of the basis.
impl Display for Lattice {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let scratch = &mut String::new();
        write_list(f, false, self.rows(), |f, row| write_element(f, self.algebra(), (row, self.denominator()), scratch))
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
