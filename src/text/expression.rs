//! The grammar of expressions, apart from what they are evaluated to.
//!
//! ```text
//! sum      = term (("+" | "-") term)*
//! term     = factor (("*" | "/" | nothing) factor)*
//! factor   = sign* atom ("^" exponent | raised digits)?
//! atom     = number | name | "(" sum ")" | "{" sum "}" | "\frac" "{" sum "}" "{" sum "}" | compound
//! exponent = sign* (number | "(" sum ")" | "{" sum "}") ("^" exponent)?
//! ```

use std::ops::Range;

use super::lexer::{Lexer, Token};
use super::limits::{huge_exponent, too_deep};
use super::names::is_word;
use crate::arith::Scalar;
use crate::error::{Error, Result};
use crate::job::Job;

/// Exponents and compound atoms recurse, unlike brackets, so their nesting has a bound that no option lifts.
const TALLEST_TOWER: u64 = 16;

/// What an expression is evaluated in.
pub(super) trait Domain<'a> {
    type Value;

    fn number(&self, digits: &str) -> Result<Self::Value>;
    fn name(&mut self, name: &'a str) -> Result<Self::Value>;
    fn negate(&self, value: Self::Value) -> Self::Value;
    fn add(&self, a: Self::Value, b: Self::Value) -> Result<Self::Value>;
    fn multiply(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value>;
    fn divide(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value>;
    fn power(&self, base: &Self::Value, exponent: i64) -> Result<Self::Value>;

    /// Reads the sum in an exponent, which is an integer whatever the domain.
    fn exponent(&self, lexer: &mut Lexer<'a>, depth: Depth) -> Result<Scalar>;

    /// Reads an atom that only this domain has, such as a list, if one stands at the lexer.
    fn compound(&mut self, _lexer: &mut Lexer<'a>, _depth: Depth) -> Result<Option<Self::Value>> {
        Ok(None)
    }
}

/// How many brackets, and how many recursive calls, stand around an expression.
#[derive(Clone, Copy, Default)]
pub(super) struct Depth {
    brackets: u64,
    calls: u64,
}

impl Depth {
    /// The depth inside an exponent or a compound atom that starts at the lexer.
    pub(super) fn inside(self, lexer: &Lexer) -> Result<Self> {
        if self.calls >= TALLEST_TOWER {
            return Err(lexer.locate(lexer.span.start, too_deep(TALLEST_TOWER)));
        }
        Ok(Self { calls: self.calls + 1, ..self })
    }
}

/// A sum whose end has not been read.
struct Open<V> {
    /// The finished terms.
    sum: Option<V>,
    /// The finished factors of the current term.
    product: Option<V>,
    negative: bool,
    term_start: usize,
    /// How the next factor joins the product.
    join: Join,
}

enum Join {
    Times,
    /// With the place of the slash.
    Over(Range<usize>),
    /// Nothing stands between the factor and a divisor, as in `1/2x`.
    AfterDivisor {
        slash: Range<usize>,
        divisor_end: usize,
    },
}

/// What a bracket holds.
enum Role<V> {
    Group,
    Numerator,
    Denominator(V),
}

/// An open bracket, and the sum that it interrupts.
struct Bracket<V> {
    outer: Open<V>,
    role: Role<V>,
    closer: char,
    start: usize,
}

impl<V> Open<V> {
    fn new(term_start: usize) -> Self {
        Self { sum: None, product: None, negative: false, term_start, join: Join::Times }
    }

    /// Takes a factor that starts at byte `start` and has just been read. Returns the value of the sum
    /// if it ends here, and otherwise moves to the next factor.
    fn take<'a>(
        &mut self,
        factor: V,
        start: usize,
        lexer: &mut Lexer<'a>,
        domain: &impl Domain<'a, Value = V>,
    ) -> Result<Option<V>> {
        let product = match (self.product.take(), &self.join) {
            (None, _) => Ok(factor),
            (Some(product), Join::Times) => domain.multiply(&product, &factor),
            (Some(product), Join::Over(_)) => domain.divide(&product, &factor),
            (Some(_), Join::AfterDivisor { slash, divisor_end }) => {
                let [whole, a, b, c] = [
                    self.term_start..lexer.previous_end,
                    self.term_start..slash.start,
                    slash.end..*divisor_end,
                    start..lexer.previous_end,
                ]
                .map(|span| lexer.excerpt(span));
                Err(Error::Syntax(format!("`{whole}` is ambiguous: write `({a}/{b})*{c}` or `{a}/({b}*{c})`").into()))
            }
        };
        let product = product.map_err(|error| lexer.locate(start, error))?;
        self.join = match (lexer.token, &self.join) {
            (Token::Times, _) => Join::Times,
            (Token::Slash, Join::Over(slash)) if slash.len() == 1 && lexer.spelling() == "//" => {
                return Err(lexer.error("`//` after `/` is ambiguous: put brackets"));
            }
            (Token::Slash, _) => Join::Over(lexer.span.clone()),
            (Token::Name("over"), _) => return self.end_term(product, lexer, domain),
            (Token::Number(_) | Token::Name(_) | Token::Frac, _) if lexer.starts_line() => {
                return Err(lexer.error("an operator is missing between two lines: give one input at a time"));
            }
            (Token::Name(_) | Token::Open(_) | Token::Frac, _) if lexer.is_set_apart() => {
                return Err(lexer.error("an operator is missing between two formulas: give one input at a time"));
            }
            (Token::Number(_), _) => {
                let [a, b] = [start..lexer.previous_end, lexer.span.clone()].map(|span| lexer.excerpt(span));
                return Err(lexer.error(format_args!("an operator is missing: write `{a}*{b}` or `{a}^{b}`")));
            }
            (Token::Name(_) | Token::Open(_) | Token::Frac, Join::Over(slash)) => {
                Join::AfterDivisor { slash: slash.clone(), divisor_end: lexer.previous_end }
            }
            (Token::Name(_) | Token::Open(_) | Token::Frac, _) => Join::Times,
            _ => return self.end_term(product, lexer, domain),
        };
        self.product = Some(product);
        if matches!(lexer.token, Token::Times | Token::Slash) {
            lexer.advance();
        }
        Ok(None)
    }

    fn end_term<'a>(&mut self, term: V, lexer: &Lexer<'a>, domain: &impl Domain<'a, Value = V>) -> Result<Option<V>> {
        let term = if self.negative { domain.negate(term) } else { term };
        let sum = match self.sum.take() {
            Some(sum) => domain.add(sum, term).map_err(|error| lexer.locate(self.term_start, error))?,
            None => term,
        };
        if !matches!(lexer.token, Token::Plus | Token::Minus) {
            return Ok(Some(sum));
        }
        *self = Self { sum: Some(sum), ..Self::new(lexer.span.end) };
        Ok(None)
    }
}

/// Reads any number of signs, and tells whether they make a minus.
pub(super) fn signs(lexer: &mut Lexer) -> bool {
    let mut negative = false;
    while matches!(lexer.token, Token::Plus | Token::Minus) {
        negative ^= lexer.token == Token::Minus;
        lexer.advance();
    }
    negative
}

/// Reads a sum, up to the first token that cannot continue it.
pub(super) fn sum<'a, D: Domain<'a>>(
    lexer: &mut Lexer<'a>,
    domain: &mut D,
    outside: Depth,
    job: &Job,
) -> Result<D::Value> {
    let mut brackets: Vec<Bracket<D::Value>> = Vec::new();
    let mut open = Open::new(lexer.span.start);
    let mut role = Role::Group;
    let mut factors = 0u64;
    loop {
        factors += 1;
        if factors.is_multiple_of(64) {
            job.report("reading the input", factors, None)?;
        }
        let depth = |brackets: &[_]| Depth { brackets: outside.brackets + brackets.len() as u64, ..outside };
        if matches!(role, Role::Group) {
            open.negative ^= signs(lexer);
        }
        let mut start = lexer.span.start;
        if matches!(role, Role::Group) && lexer.accept(Token::Frac) {
            role = Role::Numerator;
        }
        let compound = if matches!(role, Role::Group) { domain.compound(lexer, depth(&brackets))? } else { None };
        let mut value = match (compound, lexer.token, &role) {
            (Some(value), ..) => value,
            (_, Token::Open(closer @ '}'), _) | (_, Token::Open(closer @ ')'), Role::Group) => {
                if depth(&brackets).brackets >= job.options().max_nesting {
                    return Err(lexer.locate(start, too_deep(job.options().max_nesting)));
                }
                let outer = std::mem::replace(&mut open, Open::new(lexer.span.end));
                brackets.push(Bracket { outer, role: std::mem::replace(&mut role, Role::Group), closer, start });
                lexer.advance();
                continue;
            }
            (.., Role::Group) => atom(lexer, domain)?,
            _ => return Err(lexer.unexpected("`{`, as in \\frac{1}{2}")),
        };
        // Each round finishes a factor; a closing bracket makes the sum inside it the next one.
        loop {
            if let Some(exponent) = raised(lexer, domain, depth(&brackets), job)? {
                value = domain.power(&value, exponent).map_err(|error| lexer.locate(start, error))?;
            }
            let Some(inner) = open.take(value, start, lexer, domain)? else { break };
            let Some(bracket) = brackets.pop() else { return Ok(inner) };
            if !lexer.accept(Token::Close(bracket.closer)) {
                return Err(lexer.unexpected(&format!("`{}`", bracket.closer)));
            }
            open = bracket.outer;
            start = bracket.start;
            value = match bracket.role {
                Role::Group => inner,
                Role::Denominator(above) => {
                    domain.divide(&above, &inner).map_err(|error| lexer.locate(start, error))?
                }
                Role::Numerator => {
                    role = Role::Denominator(inner);
                    break;
                }
            };
        }
    }
}

fn atom<'a, D: Domain<'a>>(lexer: &mut Lexer<'a>, domain: &mut D) -> Result<D::Value> {
    let value = match lexer.token {
        Token::Number(digits) => domain.number(digits),
        // As a product, `sqrt(2)+1` would be a polynomial in the variable `sqrt`.
        Token::Name(name) if is_word(name) && lexer.after().starts_with(['(', '[']) => {
            let name = lexer.excerpt(lexer.span.clone());
            Err(Error::Syntax(format!("the function `{name}` is not understood here: write out its value").into()))
        }
        Token::Name(name) if name != "over" => domain.name(name),
        _ => return Err(lexer.unexpected("a number, a variable or `(`")),
    };
    let value = value.map_err(|error| lexer.locate(lexer.span.start, error))?;
    lexer.advance();
    Ok(value)
}

/// The exponent that follows, if one does. It is an integer whatever the base ring.
fn raised<'a>(lexer: &mut Lexer<'a>, domain: &impl Domain<'a>, outside: Depth, job: &Job) -> Result<Option<i64>> {
    if let Token::Superscript(exponent) = lexer.token {
        lexer.advance();
        return Ok(Some(exponent));
    }
    if !lexer.accept(Token::Caret) {
        return Ok(None);
    }
    let negative = signs(lexer);
    let start = lexer.span.start;
    let mut depth = outside.inside(lexer)?;
    let mut exponent = match lexer.token {
        Token::Number(digits) => digits.parse().ok(),
        Token::Open(closer @ (')' | '}')) => {
            depth.brackets += 1;
            if depth.brackets > job.options().max_nesting {
                return Err(lexer.locate(start, too_deep(job.options().max_nesting)));
            }
            lexer.advance();
            let value = domain.exponent(lexer, depth)?;
            if lexer.token != Token::Close(closer) {
                return Err(lexer.unexpected(&format!("`{closer}`")));
            }
            depth.brackets -= 1;
            value.to_i64()
        }
        _ => return Err(lexer.unexpected("an integer exponent")),
    };
    lexer.advance();
    if let Some(upper) = raised(lexer, domain, depth, job)? {
        exponent = match (exponent, u32::try_from(upper)) {
            (Some(unit @ (-1 | 1)), _) => Some(if upper % 2 == 0 { 1 } else { unit }),
            _ if upper < 0 => return Err(lexer.locate(start, Error::Invalid("an exponent must be an integer".into()))),
            (Some(lower), Ok(upper)) => lower.checked_pow(upper),
            _ => None,
        };
    }
    let exponent = if negative { exponent.and_then(i64::checked_neg) } else { exponent };
    exponent.map(Some).ok_or_else(|| lexer.locate(start, huge_exponent()))
}
