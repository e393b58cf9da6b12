//! Sums whose brackets may group an element or may stand for principal ideals.

use super::lexer::{Lexer, Token};
use crate::error::{Error, Result};
use crate::job::Job;

/// Refuses a sum like `(2)+(x+1)`, which is one ideal as a sum of ideals and another as an element. Each of
/// its terms is made of brackets, and an element would not need them all. With `has_tuples`, square
/// brackets hold the values of an element.
pub(super) fn check_one_reading(start: &Lexer, has_tuples: bool, job: &Job) -> Result<()> {
    let mut sums = vec![Shape::default()];
    for (lexer, open) in start.tokens() {
        job.check()?;
        if matches!(lexer.token, Token::Close(_)) && sums.pop().is_some_and(|sum| sum.has_two_readings()) {
            return Err(two_readings(start));
        }
        sums[open as usize].take(&lexer, has_tuples);
        if let Token::Open(_) = lexer.token {
            sums.push(Shape::default());
        }
    }
    if sums[0].has_two_readings() { Err(two_readings(start)) } else { Ok(()) }
}

fn two_readings(lexer: &Lexer) -> Error {
    lexer.error("`(a)+(b)` is ambiguous: write `a, b` or `<a>+<b>` for the sum of ideals, or `a+b` for one generator")
}

/// How the terms of a sum use brackets.
#[derive(Default)]
struct Shape {
    has_plus: bool,
    /// Whether it has something that a sum of principal ideals has not.
    is_element: bool,
    has_needless_bracket: bool,
    /// The brackets and the tokens of the current term, not counting closing ones.
    brackets: u64,
    tokens: u64,
}

impl Shape {
    fn take(&mut self, lexer: &Lexer, has_tuples: bool) {
        match lexer.token {
            Token::Plus => {
                self.end_term();
                self.has_plus = true;
                return;
            }
            Token::Close(_) | Token::Semicolon => return,
            Token::Open(closer) if closer == ')' || closer == ']' && !has_tuples => {
                let inner = lexer.advanced();
                self.has_needless_bracket |= matches!(inner.advanced().token, Token::Close(_));
                self.brackets += 1;
            }
            Token::Number(_) | Token::Times | Token::Caret | Token::Superscript(_) => {}
            Token::Open('}') | Token::Minus if lexer.before().ends_with('^') => {}
            _ => self.is_element = true,
        }
        self.tokens += 1;
    }

    fn end_term(&mut self) {
        self.is_element |= self.brackets == 0;
        self.has_needless_bracket |= self.tokens == 1;
        self.brackets = 0;
        self.tokens = 0;
    }

    fn has_two_readings(&self) -> bool {
        let is_needless = self.has_needless_bracket || self.tokens == 1;
        self.has_plus && !self.is_element && self.brackets > 0 && is_needless
    }
}
