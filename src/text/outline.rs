//! What one line of a file says about the lines around it: how it begins, whether it is incomplete, and its terms.

use super::layout::without_continuation_prompt;
use super::lexer::{Lexer, Token};

/// The words of a [wrapper](super::description) that no text starts with, and those that none ends with.
const LATER_WORDS: [&str; 6] = ["over", "with", "of", "in", "defined", "generated"];
const EARLIER_WORDS: [&str; 8] = ["by", "the", "its", "ground", "defining", "polynomial", "modulus", "rational"];

/// What stands at one end of a line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Edge {
    /// The line has no token.
    #[default]
    Nothing,
    /// A number, a name or a bracket with which a text can begin, or end.
    Value,
    /// A bracket that closes at the start, or opens at the end.
    Bracket,
    /// `+` or `-`.
    Sign,
    /// `*`, `/` or `^`.
    Operator,
    /// `,`.
    Comma,
    /// `:`.
    Colon,
    /// `;`.
    Semicolon,
    /// `=`, or a word that needs more of its phrase, such as `over`.
    Joint,
    /// The `\` of a line that was cut.
    Cut,
}

/// A line as the lexer sees it.
#[derive(Default)]
pub struct Outline {
    /// Its first token.
    pub start: Edge,
    /// Its last token.
    pub end: Edge,
    /// The degrees of the first term, the last but one and the last, after any `=` or `:` and before `over`. That of a
    /// term is the exponent of its last name.
    degrees: [Option<u64>; 3],
}

impl Outline {
    /// The outline of a line that has no comment.
    pub fn of(line: &str) -> Self {
        let mut lexer = Lexer::starting_at(without_continuation_prompt(line), 0, None);
        let mut outline = Self { start: edge(&lexer, true), ..Self::default() };
        let mut term = None;
        let mut brackets = 0i64;
        let mut has_base = false;
        while lexer.token != Token::End {
            outline.end = edge(&lexer, false);
            match lexer.token {
                _ if has_base => {}
                Token::Name("over") => has_base = true,
                Token::Equals | Token::Colon => (outline.degrees, term) = ([None; 3], None),
                Token::Plus | Token::Minus if brackets <= 0 => outline.end_term(term.take()),
                Token::Name(_) => term = Some(exponent(lexer.advanced()).unwrap_or(1)),
                Token::Number(_) => term = term.or(Some(0)),
                Token::Open(_) => brackets += 1,
                Token::Close(_) => brackets -= 1,
                _ => {}
            }
            lexer.advance();
        }
        outline.end_term(term);
        outline
    }

    fn end_term(&mut self, degree: Option<u64>) {
        if degree.is_some() {
            self.degrees = [self.degrees[0].or(degree), self.degrees[2], degree];
        }
    }

    /// Whether the powers keep falling, or keep rising, from this line to the next, as in one printed polynomial.
    pub fn goes_on_in(&self, next: &Self) -> bool {
        let ([Some(first), _, Some(last)], Some(following)) = (self.degrees, next.degrees[0]) else { return false };
        first >= last && last > following || (first < last || first == 0) && last < following
    }

    /// If the powers fall to a constant term, the degree of the term before that.
    pub fn degree_before_constant(&self) -> Option<u64> {
        let [Some(first), Some(before @ 1..), Some(0)] = self.degrees else { return None };
        (first >= before).then_some(before)
    }
}

fn edge(lexer: &Lexer, is_start: bool) -> Edge {
    let is_earlier = |word: &str| EARLIER_WORDS.iter().any(|known| known.eq_ignore_ascii_case(word));
    match lexer.token {
        Token::End => Edge::Nothing,
        Token::Plus | Token::Minus => Edge::Sign,
        Token::Times | Token::Slash | Token::Caret => Edge::Operator,
        Token::Comma => Edge::Comma,
        Token::Colon => Edge::Colon,
        Token::Semicolon => Edge::Semicolon,
        Token::Equals => Edge::Joint,
        Token::Name(word) if LATER_WORDS.contains(&word) || !is_start && (is_earlier(word) || word == "Equation") => {
            Edge::Joint
        }
        // A `>` at the start is a prompt.
        Token::Close(closer) if is_start && closer != '>' => Edge::Bracket,
        Token::Open(_) if !is_start => Edge::Bracket,
        Token::Stray if !is_start && lexer.spelling() == "\\" => Edge::Cut,
        _ => Edge::Value,
    }
}

/// The plain exponent at the lexer, if one stands there.
fn exponent(mut lexer: Lexer) -> Option<u64> {
    if let Token::Superscript(exponent) = lexer.token {
        return exponent.try_into().ok();
    }
    lexer.accept(Token::Caret).then(|| lexer.accept(Token::Open('}')))?;
    lexer.spelling().parse().ok()
}
