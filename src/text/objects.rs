//! Algebras, orders, elements and ideals from text.

use std::str::FromStr;

use super::definition::{Definition, definition};
use super::expression::Depth;
use super::label::label;
use super::lexer::{Lexer, Token};
use super::names::{Names, Variable};
use super::values::Values;
use crate::algebra::{Algebra, Element};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::{Ideal, Order};

impl Order {
    /// Reads an order.
    ///
    /// | text | meaning |
    /// | --- | --- |
    /// | `x^8+16` | Z\[x\]/(x^8+16) |
    /// | `x^8+16 : x, 2/x` | the ring that these elements of Q\[x\]/(x^8+16) generate |
    /// | `[x^2+1, x^2+1] : [x,x], [2,0]` | the same in a product; an element has one value for each factor |
    /// | `3.25.l_dn_tu` | the order Z\[F,V\] of an LMFDB isogeny class |
    /// | `x^3-t^4 over GF(5)` | over F_5\[t\]; generators may follow after `:` |
    ///
    /// ```
    /// use etale::{Options, Order};
    /// let options = Options::default();
    /// assert_eq!(Order::parse("$y^{2} + 4$", &options)?, Order::parse("x^2+4 : x", &options)?);
    /// # Ok::<(), etale::Error>(())
    /// ```
    pub fn parse(text: &str, options: &Options) -> Result<Self> {
        if let Some(class) = label(text, options)? {
            return class.order();
        }
        let job = Job::new(options);
        let (algebra, mut lexer, mut names) = algebra(text, &job)?;
        if !lexer.accept(Token::Colon)? {
            lexer.finish()?;
            return Self::equation_order(&algebra);
        }
        names.variable = Variable::OfAlgebra(names.variable_name());
        Self::from_generators_in(&algebra, &generators(&mut lexer, &algebra, names, &job)?, &job)
    }
}

impl FromStr for Order {
    type Err = Error;

    /// [`Order::parse`] with the default limits.
    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text, &Options::default())
    }
}

impl Algebra {
    /// Reads an algebra: what stands before the `:` in the text of an order, see [`Order::parse`].
    pub fn parse(text: &str, options: &Options) -> Result<Self> {
        if let Some(class) = label(text, options)? {
            return Ok(class.order()?.algebra().clone());
        }
        let (algebra, mut lexer, _) = algebra(text, &Job::new(options))?;
        lexer.finish().map(|()| algebra)
    }
}

impl Element {
    /// Reads an element, such as `(x+1)/2`, `2/x` or, with one value for each factor, `[x, 0]`. The
    /// variable is `x`, or the name that it had in the text of the algebra.
    pub fn parse(algebra: &Algebra, text: &str, options: &Options) -> Result<Self> {
        Names::of(algebra, |names| {
            let mut lexer = Lexer::new(text, names.generator, options)?;
            let element = Values::elements(algebra, names, &Job::new(options)).element(&mut lexer, Depth::default())?;
            lexer.finish().map(|()| element)
        })
    }
}

impl Ideal {
    /// Reads a fractional ideal from a list of generators: `2, x+1` or `(2, x+1)`.
    pub fn parse(order: &Order, text: &str, options: &Options) -> Result<Self> {
        Names::of(order.algebra(), |names| {
            let mut lexer = Lexer::new(text, names.generator, options)?;
            Self::from_generators(order, &generators(&mut lexer, order.algebra(), names, &Job::new(options))?)
        })
    }
}

/// Reads the algebra that the text starts with. Returns what is needed to read on.
fn algebra<'a>(text: &'a str, job: &Job) -> Result<(Algebra, Lexer<'a>, Names<'a>)> {
    let Definition { base, factors, names, lexer } = definition(text, job)?;
    let algebra = Algebra::new(&base, &factors)?;
    names.attach(&algebra)?;
    Ok((algebra, lexer, names))
}

/// Reads elements up to the end of the text. The list may stand in brackets.
fn generators<'a>(lexer: &mut Lexer<'a>, algebra: &Algebra, names: Names<'a>, job: &Job) -> Result<Vec<Element>> {
    let closer = enclosing_bracket(lexer.clone(), algebra);
    if closer.is_some() {
        lexer.advance()?;
    }
    let mut values = Values::elements(algebra, names, job);
    let mut elements = Vec::new();
    loop {
        let element = values.element(lexer, Depth::default())?;
        job.reserve(element.numerators().iter().map(|c| 16 + c.bits() / 8).sum::<u64>() + 64)?;
        job.check()?;
        elements.push(element);
        if !lexer.accept(Token::Comma)? {
            break;
        }
    }
    if let Some(closer) = closer {
        lexer.expect(Token::Close(closer), &format!("`,` or `{closer}`"))?;
    }
    lexer.finish().map(|()| elements)
}

/// The bracket that closes the one at the lexer, if they hold a list of generators and not an element.
fn enclosing_bracket(mut lexer: Lexer, algebra: &Algebra) -> Option<char> {
    let Token::Open(closer) = lexer.token else { return None };
    let (mut depth, mut has_comma, mut has_list) = (1u64, false, false);
    while depth > 0 {
        lexer.advance().ok()?;
        match lexer.token {
            Token::Open(inner) => (depth, has_list) = (depth + 1, has_list || inner == ']'),
            Token::Close(_) => depth -= 1,
            Token::Comma => has_comma |= depth == 1,
            Token::End => return None,
            _ => {}
        }
    }
    lexer.advance().ok()?;
    let is_list = match closer {
        ']' => has_list || algebra.integral_factors().len() == 1,
        _ => has_comma || closer == '>',
    };
    (is_list && lexer.finish().is_ok()).then_some(closer)
}
