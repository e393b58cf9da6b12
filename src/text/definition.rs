//! The text that defines an algebra: polynomials and a base ring, and what people write in their place.

use super::expression::{Depth, signs, sum};
use super::field::base_ring;
use super::lexer::{Lexer, Token, excerpt};
use super::limits::Limits;
use super::names::{Names, Variable, lost_power};
use super::polynomial::Terms;
use super::sizes::Sizes;
use super::values::Values;
use crate::arith::{BaseRing, Fraction};
use crate::error::{Error, Result};
use crate::job::Job;

pub(super) struct Definition<'a> {
    pub(super) base: BaseRing,
    /// With the constant term first.
    pub(super) factors: Vec<Vec<Fraction>>,
    pub(super) names: Names<'a>,
    /// At the text that follows.
    pub(super) lexer: Lexer<'a>,
}

/// Reads the definition that the text starts with.
pub(super) fn definition<'a>(text: &'a str, job: &Job) -> Result<Definition<'a>> {
    // The base ring stands after the polynomials, and is needed to read them.
    let over = text
        .match_indices("over")
        .map(|(at, _)| at)
        .find(|&at| !text[..at].ends_with(char::is_alphabetic) && !text[at + 4..].starts_with(char::is_alphanumeric));
    let mut after_base = over.map(|at| Lexer::starting_at(text, at + 4, None)).transpose()?;
    let (base, generator) = match &mut after_base {
        Some(lexer) => base_ring(lexer, job)?,
        None => (BaseRing::integers(), None),
    };
    let mut lexer = Lexer::new(text, generator, job.options())?;
    let defined = if text.contains('=') { skip_definition(&mut lexer) } else { None };
    if let Some(error) = coefficient_list(lexer.clone()) {
        return Err(error);
    }
    let names = Names { variable: Variable::Free, generator };
    let limits = Limits::new(&base, job.options());
    let is_list = lexer.token == Token::Open(']');
    // Without brackets every product is of monomials, and quick.
    if text.contains([')', '}']) {
        let mut sizes = Sizes { base: &base, names, limits };
        factors(&mut lexer.clone(), limits, |lexer| Ok(((), sum(lexer, &mut sizes, Depth::default(), job)?.degree)))?;
    }
    let mut values = Values::polynomials(&base, names, job);
    let polynomials = factors(&mut lexer, limits, |lexer| {
        let start = lexer.span.start;
        let polynomial = values.polynomial(lexer, Depth::default())?;
        let degree = polynomial.degree();
        if degree == 0 && matches!(lexer.token, Token::End | Token::Colon | Token::Comma | Token::Close(']')) {
            let message = format!("`{}` is a constant, not a polynomial", lexer.excerpt(start..lexer.previous_end));
            return Err(lexer.locate(start, Error::Invalid(message)));
        }
        Ok((polynomial, degree))
    })?;
    let names = values.names;
    if defined == Some(names.variable_name()) || lexer.accept(Token::Equals)? && !lexer.accept(Token::Number("0"))? {
        return Err(lexer.error("this is an equation: bring all its terms to one side"));
    }
    match (after_base, lexer.token) {
        (Some(rest), Token::Name("over")) if Some(lexer.span.start) == over => {
            lexer = rest;
            lexer.generator = generator;
        }
        (None, Token::Colon) => {}
        (None, Token::End | Token::Semicolon) if is_list => {}
        (None, Token::End | Token::Semicolon) => check_bare(text, &polynomials[0], names.variable_name())?,
        (_, Token::Comma) => return Err(lexer.error("unexpected `,`: factors are written [f, g], generators f : a, b")),
        _ => return Err(lexer.unexpected("an operator or the end of the polynomial")),
    }
    let factors = polynomials.into_iter().map(|polynomial| polynomial.into_dense(&base)).collect();
    Ok(Definition { base, factors, names, lexer })
}

/// Reads `f` or `[f, g, ...]` with `read`, which returns a polynomial and its degree.
fn factors<'a, T>(
    lexer: &mut Lexer<'a>,
    limits: Limits,
    mut read: impl FnMut(&mut Lexer<'a>) -> Result<(T, u64)>,
) -> Result<Vec<T>> {
    let is_list = lexer.accept(Token::Open(']'))?;
    let (mut factors, mut total) = (Vec::new(), 0u64);
    loop {
        let start = lexer.span.start;
        let (factor, degree) = read(lexer)?;
        total = total.saturating_add(degree.max(1));
        limits.check_degree(total).map_err(|error| lexer.locate(start, error))?;
        factors.push(factor);
        if !is_list || lexer.accept(Token::Close(']'))? {
            return Ok(factors);
        }
        lexer.expect(Token::Comma, "`,` or `]`")?;
    }
}

/// Moves past `f =`, `f :=` or `f(x) =`, and returns the name.
fn skip_definition<'a>(lexer: &mut Lexer<'a>) -> Option<&'a str> {
    let mut ahead = lexer.clone();
    let Token::Name(name) = ahead.token else { return None };
    ahead.advance().ok()?;
    if ahead.accept(Token::Open(')')).ok()? {
        matches!(ahead.token, Token::Name(_)).then_some(())?;
        ahead.advance().ok()?;
        ahead.accept(Token::Close(')')).ok()?.then_some(())?;
    }
    ahead.accept(Token::Equals).ok()?.then(|| *lexer = ahead)?;
    Some(name)
}

/// The error for a bare list of coefficients, which systems read in opposite directions.
fn coefficient_list(mut lexer: Lexer) -> Option<Error> {
    const SHOWN: usize = 12;
    if let Token::Open(_) = lexer.token {
        lexer.advance().ok()?;
    }
    let (mut coefficients, mut count, mut separated) = (Vec::new(), 0, false);
    while !matches!(lexer.token, Token::Close(_) | Token::End | Token::Semicolon) {
        let negative = signs(&mut lexer).ok()?;
        let Token::Number(digits) = lexer.token else { return None };
        count += 1;
        if count <= SHOWN {
            coefficients.push((negative, excerpt(digits)));
        }
        lexer.advance().ok()?;
        separated |= lexer.accept(Token::Comma).ok()? || matches!(lexer.token, Token::Number(_));
    }
    if count < 2 || !separated {
        return None;
    }
    let spell = |ascending: &[(bool, String)]| {
        let terms = ascending.iter().map(|(negative, digits)| format!("{}{digits}", if *negative { "-" } else { "" }));
        super::print::polynomial(&terms.collect::<Vec<_>>())
    };
    let ascending = spell(&coefficients);
    coefficients.reverse();
    Some(Error::Syntax(match count <= SHOWN {
        true => format!("a list of coefficients is ambiguous: write `{ascending}` or `{}`", spell(&coefficients)),
        false => "a list of coefficients is ambiguous: write [a,b,c] as `a+b*x+c*x^2` or `a*x^2+b*x+c`".into(),
    }))
}

/// Refuses what is a linear polynomial only by accident: a word, or a power that lost its `^`.
fn check_bare(text: &str, polynomial: &Terms, variable: &str) -> Result<()> {
    if polynomial.degree() != 1 || variable == "x" {
        return Ok(());
    }
    let text = excerpt(text.trim());
    if polynomial.is_monomial() {
        return Err(Error::Syntax(format!("`{text}` is a word, not a polynomial such as x^2+1")));
    }
    match lost_power(&excerpt(variable)) {
        Some((letter, digits)) => Err(Error::Syntax(format!(
            "`{letter}{digits}` is ambiguous: write `{letter}^{digits}` for a power, or `{letter}` for a variable"
        ))),
        None => Ok(()),
    }
}
