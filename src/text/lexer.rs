//! Tokens, as they are spelled in papers, in LaTeX and by computer algebra systems.

use std::fmt::Display;
use std::ops::Range;

use crate::error::{Error, Result};
use crate::options::Options;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    /// Decimal digits.
    Number(&'a str),
    Name(&'a str),
    /// An exponent in raised digits.
    Superscript(i64),
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    /// LaTeX's `\frac`.
    Frac,
    /// An opening bracket, named by the bracket that closes it.
    Open(char),
    Close(char),
    Comma,
    Semicolon,
    Colon,
    /// `=` or `:=`.
    Equals,
    End,
}

/// A place in a text, with the token that starts there. Cloning it is the way to look ahead.
#[derive(Clone)]
pub(super) struct Lexer<'a> {
    text: &'a str,
    pub(super) token: Token<'a>,
    /// The bytes of `token`.
    pub(super) span: Range<usize>,
    /// Where the token before it ended.
    pub(super) previous_end: usize,
    /// Over F_q[t], the name of the generator of F_q: there `atx` is a product of three letters.
    pub(super) generator: Option<&'a str>,
}

const RAISED_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// LaTeX commands that only change the look.
const LAYOUT: [&str; 12] =
    ["left", "right", "big", "bigl", "bigr", "Big", "Bigl", "Bigr", "quad", "qquad", "displaystyle", "textstyle"];

/// Whether the character takes no part in the meaning: spaces of all widths, and marks of direction.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2062}' | '\u{feff}')
}

/// The text if it is short, or else its beginning.
pub(super) fn excerpt(text: &str) -> String {
    let mut characters = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = characters.by_ref().take(40).collect();
    if characters.next().is_some() { start + "..." } else { start }
}

pub(super) fn check_length(text: &str, options: &Options) -> Result<()> {
    let limit = options.max_line_length;
    if text.len() as u64 > limit {
        return Err(Error::Limit(format!("the text is longer than the line length limit of {limit} bytes")));
    }
    Ok(())
}

fn prefix(text: &str, accept: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !accept(c)).unwrap_or(text.len())]
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str, generator: Option<&'a str>, options: &Options) -> Result<Self> {
        check_length(text, options)?;
        Self::starting_at(text, 0, generator)
    }

    pub(super) fn starting_at(text: &'a str, start: usize, generator: Option<&'a str>) -> Result<Self> {
        let mut lexer = Self { text, token: Token::End, span: start..start, previous_end: start, generator };
        lexer.advance()?;
        Ok(lexer)
    }

    pub(super) fn advance(&mut self) -> Result<()> {
        self.previous_end = self.span.end;
        loop {
            self.span.start = self.span.end;
            let (token, length) = self.scan(&self.text[self.span.start..])?;
            self.span.end += length;
            if let Some(token) = token {
                self.token = token;
                return Ok(());
            }
        }
    }

    /// Moves past the token if it is this one.
    pub(super) fn accept(&mut self, token: Token) -> Result<bool> {
        let found = self.token == token;
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    pub(super) fn expect(&mut self, token: Token, wanted: &str) -> Result<()> {
        if self.accept(token)? { Ok(()) } else { Err(self.unexpected(wanted)) }
    }

    /// Checks that nothing is left but a closing `;`.
    pub(super) fn finish(&mut self) -> Result<()> {
        while self.accept(Token::Semicolon)? {}
        self.expect(Token::End, "the end of the text")
    }

    pub(super) fn excerpt(&self, span: Range<usize>) -> String {
        excerpt(self.text[span].trim())
    }

    pub(super) fn unexpected(&self, wanted: &str) -> Error {
        match self.token {
            Token::End => self.error(format_args!("expected {wanted}, but the text ends")),
            _ => self.error(format_args!("expected {wanted}, found `{}`", self.excerpt(self.span.clone()))),
        }
    }

    /// A syntax error at the token.
    pub(super) fn error(&self, message: impl Display) -> Error {
        self.locate(self.span.start, Error::Syntax(message.to_string()))
    }

    /// The error with the column of byte `at` in front.
    pub(super) fn locate(&self, at: usize, mut error: Error) -> Error {
        if let Error::Syntax(message) | Error::Invalid(message) | Error::ZeroDivisor(message) | Error::Limit(message) =
            &mut error
        {
            *message = format!("column {}: {message}", self.text[..at].chars().count() + 1);
        }
        error
    }

    /// The token that `rest` starts with, or `None` for something to skip, and its length.
    fn scan(&self, rest: &'a str) -> Result<(Option<Token<'a>>, usize)> {
        let Some(first) = rest.chars().next() else { return Ok((Some(Token::End), 0)) };
        let token = match first {
            '0'..='9' => {
                let digits = prefix(rest, |c| c.is_ascii_digit());
                return Ok((Some(Token::Number(digits)), digits.len()));
            }
            '*' if rest.starts_with("**") => return Ok((Some(Token::Caret), 2)),
            ':' if rest.starts_with(":=") => return Ok((Some(Token::Equals), 2)),
            // Magma's name for a variable that was given none.
            '$' if rest.starts_with("$.1") => return Ok((Some(Token::Name(&rest[..3])), 3)),
            // The label of a result in gp.
            '%' if self.previous_end == 0 && rest[1..].starts_with(|c: char| c.is_ascii_digit()) => {
                let length = 1 + prefix(&rest[1..], |c| c.is_ascii_digit()).len();
                return Ok((Some(Token::Name(&rest[..length])), length));
            }
            '\\' => return self.scan_command(rest),
            '+' => Token::Plus,
            '-' | '\u{2010}'..='\u{2014}' | '−' | '－' => Token::Minus,
            '*' | '·' | '⋅' | '×' | '∗' | '∙' => Token::Times,
            '/' | '⁄' | '∕' => Token::Slash,
            '^' | 'ˆ' => Token::Caret,
            '(' => Token::Open(')'),
            '[' => Token::Open(']'),
            '{' => Token::Open('}'),
            '<' | '⟨' => Token::Open('>'),
            ')' | ']' | '}' | '>' => Token::Close(first),
            '⟩' => Token::Close('>'),
            ',' => Token::Comma,
            ';' => Token::Semicolon,
            ':' => Token::Colon,
            '=' => Token::Equals,
            '.' if rest[1..].starts_with(|c: char| c.is_ascii_digit()) => {
                return Err(self.error("a decimal point is not exact: write a fraction, such as 3/2 for 1.5"));
            }
            // The full stop of the sentence that the formula ended.
            '.' if prefix(&rest[1..], |c| c == '$' || is_blank(c)).len() == rest.len() - 1 => return Ok((None, 1)),
            _ if first.is_alphabetic() => {
                let name = self.scan_name(rest);
                return Ok((Some(Token::Name(name)), name.len()));
            }
            _ if first == '$' || is_blank(first) => return Ok((None, first.len_utf8())),
            _ if first == '⁻' || RAISED_DIGITS.contains(&first) => return self.scan_superscript(rest),
            _ => return Err(self.error(format_args!("unexpected character {first:?}"))),
        };
        Ok((Some(token), first.len_utf8()))
    }

    fn scan_name(&self, rest: &'a str) -> &'a str {
        let is_inner = |c: char| c != 'ˆ' && c.is_alphabetic() || matches!(c, '0'..='9' | '_' | '₀'..='₉');
        let name = prefix(rest, is_inner);
        if name.ends_with('_')
            && let Some(index) = rest[name.len()..].strip_prefix('{')
            && let length = prefix(index, is_inner).len()
            && index[length..].starts_with('}')
        {
            return &rest[..name.len() + length + 2];
        }
        match self.generator {
            Some(generator)
                if name != generator
                    && name.len() <= 3
                    && name
                        .chars()
                        .all(|c| "taxyzXY".contains(c) || generator.as_bytes() == [c as u8] && c.is_ascii()) =>
            {
                &name[..1]
            }
            _ => name,
        }
    }

    fn scan_superscript(&self, rest: &str) -> Result<(Option<Token<'a>>, usize)> {
        let unsigned = rest.strip_prefix('⁻').unwrap_or(rest);
        let digits = prefix(unsigned, |c| RAISED_DIGITS.contains(&c));
        if digits.is_empty() {
            return Err(self.error("expected raised digits after the raised minus"));
        }
        let value = (digits.chars().filter_map(|c| RAISED_DIGITS.iter().position(|&digit| digit == c)))
            .try_fold(0i64, |value, digit| value.checked_mul(10)?.checked_add(digit as i64))
            .ok_or_else(|| self.locate(self.span.start, super::limits::huge_exponent()))?;
        let sign = rest.len() - unsigned.len();
        Ok((Some(Token::Superscript(if sign > 0 { -value } else { value })), sign + digits.len()))
    }

    fn scan_command(&self, rest: &'a str) -> Result<(Option<Token<'a>>, usize)> {
        let word = prefix(&rest[1..], |c| c.is_ascii_alphabetic());
        let token = match word {
            "" if rest[1..].starts_with([',', ';', ':', '!', ' ', '(', ')', '[', ']']) => return Ok((None, 2)),
            "cdot" | "times" | "ast" => Some(Token::Times),
            "frac" | "tfrac" | "dfrac" => Some(Token::Frac),
            "langle" => Some(Token::Open('>')),
            "rangle" => Some(Token::Close('>')),
            _ if LAYOUT.contains(&word) => None,
            _ if GREEK.split(' ').any(|letter| letter == word) => Some(Token::Name(&rest[..=word.len()])),
            _ => return Err(self.error(format_args!("the command `\\{}` is not understood", excerpt(word)))),
        };
        Ok((token, 1 + word.len()))
    }
}

const GREEK: &str = "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi \
                     varpi rho sigma tau upsilon phi varphi chi psi omega";
