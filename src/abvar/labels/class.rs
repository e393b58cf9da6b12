//! LMFDB labels `g.q.a1_..._ag`. A coefficient is written in base 26 with the digits `a` to `z`, and
//! a leading `a` before further digits is a minus sign.

use std::fmt::{self, Write};

use num_bigint::BigUint;

use crate::abvar::isogeny_class::IsogenyClass;
use crate::abvar::weil::{FieldSize, MAX_FIELD_BITS, too_large};
use crate::arith::Scalar;
use crate::error::{Error, Result};

impl IsogenyClass {
    /// The class with this LMFDB label, such as `3.25.l_dn_tu`.
    pub fn from_label(label: &str) -> Result<Self> {
        let (field, coefficients) = read(label)?;
        Self::tested(field, coefficients)
    }

    /// The LMFDB label.
    pub fn label(&self) -> String {
        self.to_string()
    }
}

impl fmt::Display for IsogenyClass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write(f, self.q(), self.coefficients())
    }
}

/// The field and 1, a_1, ..., a_g. Lengths are checked before any digits are converted.
fn read(label: &str) -> Result<(FieldSize, Vec<Scalar>)> {
    let mut parts = label.split('.');
    let (Some(g), Some(q), Some(words), None) = (parts.next(), parts.next(), parts.next(), parts.next()) else {
        return Err(malformed("it needs three parts with dots between them"));
    };
    if !is_decimal(g) || !is_decimal(q) {
        return Err(malformed("g and q must be decimal numbers without leading zeros"));
    }
    let count = words.split('_').count();
    if g.parse() != Ok(count) {
        return Err(malformed(&format!("g must be the number of coefficients, which is {count}")));
    }
    for (i, word) in (1..).zip(words.split('_')) {
        if word.is_empty() || !word.bytes().all(|byte| byte.is_ascii_lowercase()) || word.starts_with("aa") {
            return Err(malformed(&format!("coefficient {i} must be letters a to z that do not start with \"aa\"")));
        }
    }
    if q.len() as u64 > MAX_FIELD_BITS / 3 {
        return Err(too_large());
    }
    let field = FieldSize::for_dimension(count, from_digits(q, b'0', 10))?;
    let mut coefficients = Vec::with_capacity(count + 1);
    coefficients.push(1.into());
    for (i, word) in (1..).zip(words.split('_')) {
        if word.len() as u64 > 2 + field.coefficient_bits(count, i) / 4 {
            return Err(field.not_weil());
        }
        let value = from_digits(word, b'a', 26);
        coefficients.push(if word.starts_with('a') { -&value } else { value });
    }
    Ok((field, coefficients))
}

/// Writes the label of 1, a_1, ..., a_g.
fn write(f: &mut fmt::Formatter<'_>, q: &Scalar, coefficients: &[Scalar]) -> fmt::Result {
    write!(f, "{}.{q}", coefficients.len() - 1)?;
    for (i, coefficient) in coefficients[1..].iter().enumerate() {
        f.write_char(if i == 0 { '.' } else { '_' })?;
        if coefficient.is_negative() {
            f.write_char('a')?;
        }
        let digits = BigUint::to_radix_be(coefficient.integer().magnitude(), 26);
        digits.into_iter().try_for_each(|digit| f.write_char(char::from(b'a' + digit)))?;
    }
    Ok(())
}

fn is_decimal(text: &str) -> bool {
    text == "0" || !text.is_empty() && !text.starts_with('0') && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn from_digits(text: &str, zero: u8, radix: i64) -> Scalar {
    text.bytes().fold(Scalar::ZERO, |value, digit| &(&value * &radix.into()) + &i64::from(digit - zero).into())
}

fn malformed(reason: &str) -> Error {
    Error::Syntax(format!("not an isogeny label such as 2.5.ab_c: {reason}").into())
}
