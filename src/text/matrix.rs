//! Integer matrices as text.

use num_bigint::BigInt;

use super::expression::{Depth, scalar, signs};
use super::lexer::{Lexer, Token};
use super::limits::Limits;
use super::values::natural;
use crate::arith::BaseRing;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;

/// Reads the rows of an integer matrix: `[0,1;-1,0]` or `[[0,1],[-1,0]]`, also inside `Mat(...)` or
/// `matrix(...)`. In a text with no comma, spaces separate the entries: `[0 1; -1 0]`, `[0 1] [-1 0]`.
///
/// ```
/// let options = etale::Options::default();
/// assert_eq!(etale::parse_matrix("[0,1;-1,0]", &options)?, etale::parse_matrix("[[0,1],[-1,0]]", &options)?);
/// # Ok::<(), etale::Error>(())
/// ```
pub fn parse_matrix(text: &str, options: &Options) -> Result<Vec<Vec<BigInt>>> {
    let job = Job::new(options);
    let lexer = Lexer::new(text, None, options)?;
    let limits = Limits::new(&BaseRing::integers(), options);
    let mut reader = Reader { lexer, spaced: !text.contains(','), limits, rows: Vec::new(), job: &job };
    let wrapped = matches!(reader.lexer.token, Token::Name("Mat" | "Matrix" | "matrix"));
    if wrapped {
        reader.lexer.advance()?;
        reader.lexer.expect(Token::Open(')'), "`(`")?;
        if reader.lexer.accept(Token::Name("ZZ"))? {
            reader.lexer.expect(Token::Comma, "`,`")?;
        }
    }
    if wrapped && reader.lexer.token != Token::Open(']') {
        // gp prints a matrix with one entry as Mat(5).
        reader.row()?;
    } else {
        reader.matrix()?;
    }
    if wrapped {
        reader.lexer.expect(Token::Close(')'), "`)`")?;
    }
    reader.lexer.finish().map(|()| reader.rows)
}

struct Reader<'a> {
    lexer: Lexer<'a>,
    spaced: bool,
    limits: Limits,
    rows: Vec<Vec<BigInt>>,
    job: &'a Job<'a>,
}

impl Reader<'_> {
    fn matrix(&mut self) -> Result<()> {
        self.lexer.expect(Token::Open(']'), "a matrix such as [0,1;-1,0]")?;
        let nested = self.lexer.accept(Token::Open(']'))?;
        loop {
            self.row()?;
            if !nested && self.lexer.accept(Token::Semicolon)? {
                continue;
            }
            self.lexer.expect(Token::Close(']'), "`,` or `]`")?;
            if nested && self.lexer.accept(Token::Comma)? {
                self.lexer.expect(Token::Open(']'), "`[`")?;
            } else if !self.lexer.accept(Token::Open(']'))? {
                return if nested { self.lexer.expect(Token::Close(']'), "`,` or `]`") } else { Ok(()) };
            }
        }
    }

    fn row(&mut self) -> Result<()> {
        let start = self.lexer.span.start;
        let mut row = Vec::new();
        loop {
            let size = row.len().max(self.rows.len()) as u64 + 1;
            self.limits.check_degree(size).map_err(|error| self.lexer.locate(self.lexer.span.start, error))?;
            row.push(self.entry()?);
            let goes_on = self.spaced && matches!(self.lexer.token, Token::Number(_) | Token::Minus | Token::Plus);
            if !goes_on && !self.lexer.accept(Token::Comma)? {
                break;
            }
        }
        if let Some(first) = self.rows.first().filter(|first| first.len() != row.len()) {
            let message = format!("this row has length {}, and the first has length {}", row.len(), first.len());
            return Err(self.lexer.locate(start, Error::Invalid(message)));
        }
        self.rows.push(row);
        Ok(())
    }

    fn entry(&mut self) -> Result<BigInt> {
        if !self.spaced {
            return Ok(scalar(&mut self.lexer, &BaseRing::integers(), Depth::default(), self.job)?.integer());
        }
        let negative = signs(&mut self.lexer)?;
        let Token::Number(digits) = self.lexer.token else { return Err(self.lexer.unexpected("an integer")) };
        self.limits.check_digits(digits).map_err(|error| self.lexer.locate(self.lexer.span.start, error))?;
        self.lexer.advance()?;
        let value = BigInt::from(natural(digits));
        Ok(if negative { -value } else { value })
    }
}
