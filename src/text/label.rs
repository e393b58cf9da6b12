//! Isogeny classes as people paste them: labels in capitals, from LaTeX or as an address, and polynomials.

use std::borrow::Cow;
use std::f64::consts::LOG2_10;

use num_bigint::BigInt;
use num_traits::One;

use super::lexer::{check_length, is_blank};
use super::limits::Limits;
use crate::abvar::IsogenyClass;
use crate::arith::{BaseRing, Fraction};
use crate::error::{Error, Result};
use crate::options::Options;

const NUMBER_FIELD: &str =
    "this is the LMFDB's label of a number field, which does not tell its polynomial: give the polynomial";

/// The class with this Weil polynomial or L-polynomial.
pub(super) fn class_of_polynomial(factors: &[Vec<Fraction>]) -> Result<IsogenyClass> {
    let integer = |c: &Fraction| c.numerator().to_bigint().filter(|_| c.denominator().is_one());
    let coefficients: Option<Vec<BigInt>> = match factors {
        [factor] => factor.iter().map(integer).collect(),
        _ => None,
    };
    let Some(mut coefficients) = coefficients else {
        return Err(Error::Invalid(
            "not a Weil polynomial: it must be one polynomial with integer coefficients".into(),
        ));
    };
    // A Weil polynomial has the constant term q^g, which is not 1.
    if coefficients[0].is_one() {
        coefficients.reverse();
    }
    let g = u32::try_from(coefficients.len() / 2).unwrap_or(u32::MAX).max(1);
    IsogenyClass::from_weil_polynomial(&coefficients, &coefficients[0].magnitude().nth_root(g))
}

/// The class that the text names; `None` if the text does not start like a label or an address.
pub(super) fn label(text: &str, options: &Options) -> Result<Option<IsogenyClass>> {
    check_length(text, options)?;
    let text = text.trim_matches(|c| is_blank(c) || c == '$').trim_end_matches(|c| is_blank(c) || c == ';' || c == '.');
    let mut label = Cow::Borrowed(text);
    if !text.starts_with(|c: char| c.is_ascii_digit()) {
        let starts_with = |start: &&str| text.get(..start.len()).is_some_and(|it| it.eq_ignore_ascii_case(start));
        if !["http://", "https://", "www.", "lmfdb.", "beta.lmfdb."].iter().any(starts_with) {
            return Ok(None);
        }
        let address = text.to_ascii_lowercase();
        let Some((_, path)) = address.split_once("/variety/abelian/fq/") else {
            let message = "this is not the address of an isogeny class, .../Variety/Abelian/Fq/g/q/code";
            return Err(Error::Syntax(if address.contains("/numberfield/") { NUMBER_FIELD } else { message }.into()));
        };
        let path = path.split(['?', '#']).next().unwrap_or(path);
        label = path.trim_end_matches('/').replace('/', ".").replace("%5f", "_").into();
    }
    if label.bytes().any(|byte| byte.is_ascii_uppercase() || byte == b'\\') {
        label = label.to_ascii_lowercase().replace("\\_", "_").into();
    }
    let mut parts = label.splitn(3, '.');
    let is_number = |part: &&str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let (Some(g), Some(q), Some(code)) = (parts.next().filter(is_number), parts.next().filter(is_number), parts.next())
    else {
        return match text.starts_with(|c: char| c.is_ascii_digit()) {
            true => Ok(None),
            false => Err(Error::Syntax("the address must end in g/q/code, as in .../Fq/2/5/a_ac".into())),
        };
    };
    if code.starts_with(|c: char| c.is_ascii_digit()) && code.contains('.') {
        return Err(Error::Syntax(NUMBER_FIELD.into()));
    }
    // What follows a colon is not part of the label.
    if code.contains(':') {
        return Ok(None);
    }
    let limits = Limits::new(&BaseRing::integers(), options);
    let g = g.parse().unwrap_or(u64::MAX);
    limits.check_degree(g.saturating_mul(2))?;
    limits.check_digits(q)?;
    // The constant term is q^g, and a letter of the code is a digit in base 26.
    limits.check_size(g as f64 * (q.len() - 1) as f64 * LOG2_10)?;
    limits.check_size(code.split('_').map(str::len).max().unwrap_or(0).saturating_sub(2) as f64 * 26f64.log2())?;
    IsogenyClass::from_label(&label).map(Some)
}
