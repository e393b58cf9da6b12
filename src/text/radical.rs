//! Algebraic numbers that text names without a polynomial: `sqrt(-5)`, `∛2`, `i`, `zeta_7`. Cyclotomic polynomials too.

use num_prime::nt_funcs::factorize64;

use super::lexer::{Lexer, Token};
use super::limits::Limits;
use super::names::plain;
use super::pattern::{begins, starts};
use crate::arith::{BaseRing, Scalar};
use crate::error::{Error, Result};
use crate::job::Job;

pub(super) enum Radical<'a> {
    /// A root of x^degree - radicand.
    Root { degree: u64, radicand: Lexer<'a> },
    /// A primitive root of unity of this order.
    Unity(u64),
}

/// `CONTENT` or `INTEGER` is the radicand. The degree is `SIZE`, or else the number beside the pattern.
const ROOTS: [(&str, u64); 11] = [
    (r"\sqrt [ SIZE ] { CONTENT }", 0),
    (r"sqrt|\sqrt|√ (|[|{ CONTENT )|]|}", 2),
    (r"sqrt|\sqrt|√ INTEGER", 2),
    ("cbrt|CubeRoot|∛ (|[|{ CONTENT )|]|}", 3),
    ("∛ INTEGER", 3),
    ("∜ (|{ CONTENT )|}", 4),
    ("∜ INTEGER", 4),
    ("root|sqrtn|Surd (|[ CONTENT , SIZE )|]", 0),
    ("( INTEGER ) ^|** (|{ 1 /|// SIZE )|}", 0),
    ("WIDTH ^|** (|{ 1 /|// SIZE )|}", 0),
    (r"WIDTH ^ { \frac|\tfrac { 1 } { SIZE } }", 0),
];

/// `SIZE` is the order.
const ROOTS_OF_UNITY: [&str; 5] = [
    r"exp (|[ 2 *? pi|\pi|π *? i / SIZE )|]",
    r"e ^ (|{ 2 *? pi|\pi|π *? i / SIZE )|}",
    r"e ^ (|{ 2 πi / SIZE )|}",
    r"e ^ { \frac { 2 \pi i } { SIZE } }",
    "E ( SIZE )",
];

/// The cyclotomic polynomial of order `SIZE`, in the variable `NAME` or else in x.
const CYCLOTOMIC: [&str; 3] = [
    "polcyclo|cyclotomic|cyclotomic_polynomial|CyclotomicPolynomial|cyclotomic_poly (|[ SIZE )|]",
    "polcyclo|cyclotomic|cyclotomic_polynomial|cyclotomic_poly (|[ SIZE , '? NAME '? )|]",
    "CyclotomicPolynomial ( RING , SIZE )",
];

/// A count that is too large for a word passes every limit.
fn count(digits: &str) -> u64 {
    digits.parse().unwrap_or(u64::MAX)
}

/// The digits of a name such as `zeta_7`, `\zeta_{7}` or `ζ₇`, after one of these words.
fn subscript(name: &str, words: &[&str]) -> Option<String> {
    let name = plain(name);
    let digits = words.iter().find_map(|word| name.strip_prefix(word))?;
    (!digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())).then(|| digits.into())
}

/// Whether a power follows a radical that is written as a power. In `2^(1/2)^3` the 3 belongs to the exponent.
fn is_tower(pattern: &str, rest: &Lexer) -> bool {
    pattern.contains('^') && matches!(rest.token, Token::Caret | Token::Superscript(_))
}

/// Reads a radical, if one stands at the lexer.
pub(super) fn radical<'a>(lexer: &mut Lexer<'a>, job: &Job) -> Result<Option<Radical<'a>>> {
    // Most factors are plain numbers and brackets, and must not pay for the tables.
    let may_be_one = match lexer.token {
        Token::Name(_) | Token::Stray => true,
        Token::Number(_) => matches!(lexer.advanced().token, Token::Caret),
        Token::Open(')') => lexer.advanced().token == Token::Minus,
        _ => false,
    };
    if !may_be_one {
        return Ok(None);
    }
    for (pattern, degree) in ROOTS {
        if let Some(found) = begins(lexer, pattern, job)?.filter(|found| !is_tower(pattern, &found.rest)) {
            let radicand = found.get("INTEGER").or(found.get("WIDTH")).unwrap_or_else(|| found.content());
            let degree = found.text("SIZE").map_or(degree, count);
            *lexer = found.rest;
            return Ok(Some(Radical::Root { degree, radicand }));
        }
    }
    if let Some(found) =
        ROOTS_OF_UNITY.iter().find_map(|pattern| starts(lexer, pattern).filter(|found| !is_tower(pattern, &found.rest)))
    {
        *lexer = found.rest.clone();
        return Ok(found.text("SIZE").map(count).map(Radical::Unity));
    }
    let Token::Name(name) = lexer.token else { return Ok(None) };
    let radical = match (subscript(name, &["zeta", "ζ"]), name.strip_prefix("sqrt")) {
        (Some(order), _) => Radical::Unity(count(&order)),
        (_, Some(digits)) if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) => {
            Radical::Root { degree: 2, radicand: lexer.within(lexer.span.end - digits.len()..lexer.span.end) }
        }
        _ if ["i", "I"].contains(&plain(name).as_str()) => Radical::Unity(4),
        _ => return Ok(None),
    };
    lexer.advance();
    Ok(Some(radical))
}

/// Reads `polcyclo(n)`, `\Phi_n(x)` or the like, if one stands at the lexer. Returns n and the variable.
pub(super) fn cyclotomic_call<'a>(lexer: &mut Lexer<'a>) -> Option<(u64, Option<&'a str>)> {
    let Token::Name(name) = lexer.token else { return None };
    if !lexer.after().starts_with(['(', '[']) {
        return None;
    }
    let (order, found) = match subscript(name, &["Phi", "Φ"]) {
        Some(order) => (count(&order), starts(lexer, "WORD ( NAME )")?),
        None => {
            let found = CYCLOTOMIC.iter().find_map(|pattern| starts(lexer, pattern))?;
            (count(found.text("SIZE")?), found)
        }
    };
    *lexer = found.rest.clone();
    Some((order, found.text("NAME")))
}

/// The degree of the cyclotomic polynomial of an order, if it is within the limits.
pub(super) fn cyclotomic_degree(order: u64, job: &Job) -> Result<u64> {
    if order == 0 {
        return Err(Error::Invalid("the order of a root of unity must be positive".into()));
    }
    let degree = factorize64(order).into_keys().fold(order, |degree, prime| degree / prime * (prime - 1));
    Limits::new(&BaseRing::integers(), job.options()).check_degree(degree)?;
    job.admit(degree.saturating_mul(size_of::<Scalar>() as u64)).map(|()| degree)
}

/// The coefficients of the cyclotomic polynomial of an order, constant term first.
pub(super) fn cyclotomic_polynomial(order: u64, base: &BaseRing, job: &Job) -> Result<Vec<Scalar>> {
    let mut series = vec![Scalar::ZERO; cyclotomic_degree(order, job)? as usize + 1];
    // It is the product of (1 - x^(n/d))^μ(d) over the squarefree divisors d of n, but for a sign if n = 1.
    series[0] = base.integer(if order == 1 { -1 } else { 1 });
    let mut factors = vec![(order as usize, true)];
    for prime in factorize64(order).into_keys() {
        factors.extend(factors.clone().into_iter().map(|(step, multiplies)| (step / prime as usize, !multiplies)));
    }
    for (step, multiplies) in factors {
        job.check()?;
        if multiplies {
            (step..series.len()).rev().for_each(|k| series[k] = &series[k] - &series[k - step]);
        } else {
            (step..series.len()).for_each(|k| series[k] = &series[k] + &series[k - step]);
        }
    }
    Ok(series)
}
