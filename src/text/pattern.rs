//! Patterns for the words and calls that other systems print around a formula.
//!
//! A pattern is a list of pieces with spaces between them, and each piece stands for tokens of the text:
//!
//! | piece | it matches |
//! | --- | --- |
//! | `field`, `(` | this token, in small or capital letters |
//! | `a\|b`, `the?` | either token; this token or none |
//! | `NAME`, `WORD` | a name |
//! | `SIZE`, `WIDTH` | digits |
//! | `INTEGER` | digits, perhaps after a minus |
//! | `RING` | Z or Q, in any spelling |
//! | `CONTENT`, `PART`, `ANY` | a hole: as few tokens as will do, with their brackets balanced |
//!
//! No choice is ever taken back, so the time is linear in the length of the text.

use std::ops::Range;

use super::lexer::{Lexer, Token, is_blank};
use super::names::plain;
use crate::error::Result;
use crate::job::Job;

const HOLES: [&str; 3] = ["CONTENT", "PART", "ANY"];

const RINGS: [&str; 5] = [
    "Integers|IntegerRing|Rationals|RationalField ( )",
    "the? Integer Ring",
    "the? Rational Field",
    "its ground order",
    "FlintZZ|FlintQQ|Integers|Rationals",
];

/// What a pattern found.
pub(super) struct Found<'a> {
    /// The bytes of each piece in capitals.
    parts: Vec<(&'static str, Range<usize>)>,
    /// At the text after the pattern.
    pub(super) rest: Lexer<'a>,
}

impl<'a> Found<'a> {
    /// A lexer for the text of this piece, if the pattern has it.
    pub(super) fn get(&self, piece: &str) -> Option<Lexer<'a>> {
        self.parts.iter().find(|(name, _)| *name == piece).map(|(_, bytes)| self.rest.within(bytes.clone()))
    }

    pub(super) fn text(&self, piece: &str) -> Option<&'a str> {
        self.get(piece).map(|lexer| lexer.rest())
    }

    /// The formula inside the wrapper: the piece `CONTENT`, or else all that follows.
    pub(super) fn content(&self) -> Lexer<'a> {
        self.get("CONTENT").unwrap_or_else(|| self.rest.clone())
    }

    /// Moves past the pieces, none of which is a hole.
    fn take(&mut self, pieces: &[&'static str]) -> bool {
        pieces.iter().all(|piece| self.take_piece(piece))
    }

    fn take_piece(&mut self, piece: &'static str) -> bool {
        match (piece, self.rest.token) {
            ("NAME" | "WORD", Token::Name(_)) | ("SIZE" | "WIDTH", Token::Number(_)) => {
                self.parts.push((piece, self.rest.span.clone()));
                self.rest.accept(self.rest.token)
            }
            ("NAME" | "WORD" | "SIZE" | "WIDTH", _) => false,
            ("INTEGER", _) => {
                let Some(number) = starts(&self.rest, "-|−? SIZE") else { return false };
                self.parts.push((piece, self.rest.span.start..number.rest.previous_end));
                self.rest = number.rest;
                true
            }
            ("RING", Token::Name(name)) if is_z_or_q(name) => {
                self.parts.push((piece, self.rest.span.clone()));
                self.rest.accept(self.rest.token)
            }
            ("RING", _) => {
                let Some(ring) = RINGS.iter().find_map(|ring| starts(&self.rest, ring)) else { return false };
                self.parts.push((piece, self.rest.span.start..ring.rest.previous_end));
                self.rest = ring.rest;
                true
            }
            ("?" | "|", _) => self.rest.accept_spelling(piece),
            _ => {
                let required = piece.trim_end_matches('?');
                let is_here = required.split('|').any(|choice| choice.eq_ignore_ascii_case(self.rest.spelling()));
                is_here && self.rest.accept(self.rest.token) || required != piece
            }
        }
    }

    /// Moves past a hole and the pieces after it, which must end the text if `is_last`.
    fn fill(&mut self, hole: &'static str, after: &[&'static str], is_last: bool, job: &Job) -> Result<bool> {
        let start = self.rest.span.start;
        let mut lexer = self.rest.clone();
        let mut open = 0u64;
        loop {
            job.check()?;
            let end = lexer.previous_end.max(start);
            if open == 0 && (end > start || hole == "ANY") {
                let mut tail = Found { parts: Vec::new(), rest: lexer.clone() };
                if tail.take(after) && (!is_last || tail.rest.token == Token::End) {
                    self.parts.push((hole, start..end));
                    self.parts.append(&mut tail.parts);
                    self.rest = tail.rest;
                    return Ok(true);
                }
            }
            match lexer.token {
                Token::End => return Ok(false),
                _ if hole == "ANY" && starts_another_input(&lexer, is_last && after.is_empty()) => return Ok(false),
                Token::Close(_) if open == 0 => return Ok(false),
                Token::Close(_) => open -= 1,
                Token::Open(_) => open += 1,
                _ => {}
            }
            lexer.advance();
        }
    }
}

/// Whether the name is Z or Q, in any font.
pub(super) fn is_z_or_q(name: &str) -> bool {
    name.contains(['Z', 'z', 'ℤ', 'Q', 'q', 'ℚ'])
        && ["Z", "ZZ", "Q", "QQ"].contains(&plain(name).to_uppercase().as_str())
}

/// What `ANY` takes is dropped, so it must not take a second input. Words on the ring of an ideal may name a
/// polynomial, but a remark at the end does not.
fn starts_another_input(lexer: &Lexer, is_at_end: bool) -> bool {
    let is_word = |word: &str| word.eq_ignore_ascii_case(lexer.spelling());
    is_word("ideal") || is_at_end && (is_word("polynomial") || lexer.token == Token::Open('>'))
}

/// Matches the beginning of the text with a pattern that has no hole.
pub(super) fn starts<'a>(lexer: &Lexer<'a>, pattern: &'static str) -> Option<Found<'a>> {
    let mut found = Found { parts: Vec::new(), rest: lexer.clone() };
    pattern.split(' ').all(|piece| found.take_piece(piece)).then_some(found)
}

/// Matches the whole text, but for a closing `;`.
pub(super) fn matches<'a>(lexer: &Lexer<'a>, pattern: &'static str, job: &Job) -> Result<Option<Found<'a>>> {
    let start = lexer.span.start;
    let length = lexer.rest().trim_end_matches(|c| c == ';' || c == '$' || is_blank(c)).len();
    let found = take_all(lexer.within(start..start + length), pattern, true, job)?;
    Ok(found.filter(|found| found.rest.token == Token::End))
}

/// Matches the beginning of the text with any pattern.
pub(super) fn begins<'a>(lexer: &Lexer<'a>, pattern: &'static str, job: &Job) -> Result<Option<Found<'a>>> {
    take_all(lexer.clone(), pattern, false, job)
}

fn take_all<'a>(lexer: Lexer<'a>, pattern: &'static str, is_whole: bool, job: &Job) -> Result<Option<Found<'a>>> {
    let mut found = Found { parts: Vec::new(), rest: lexer };
    let mut pieces = pattern.split(' ').peekable();
    while let Some(piece) = pieces.next() {
        let is_taken = if HOLES.contains(&piece) {
            let after: Vec<_> = std::iter::from_fn(|| pieces.next_if(|piece| !HOLES.contains(piece))).collect();
            found.fill(piece, &after, is_whole && pieces.peek().is_none(), job)?
        } else {
            found.take_piece(piece)
        };
        if !is_taken {
            return Ok(None);
        }
    }
    Ok(Some(found))
}

/// The first row of the table whose pattern matches the whole text.
pub(super) fn look_up<'a, T: Copy>(
    lexer: &Lexer<'a>,
    table: &[(&'static str, T)],
    job: &Job,
) -> Result<Option<(Found<'a>, T)>> {
    for &(pattern, meaning) in table {
        if let Some(found) = matches(lexer, pattern, job)? {
            return Ok(Some((found, meaning)));
        }
    }
    Ok(None)
}
