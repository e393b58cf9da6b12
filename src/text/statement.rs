//! What stands around a value that was copied from a session: prompts, assignments, names and quotes.

use super::lexer::{Lexer, Token, excerpt};
use super::names::Names;
use super::pattern::{matches, starts};
use crate::error::{Error, Result};
use crate::job::Job;

/// No real text has more wrappers around each other, and each costs a pass over the text.
pub(super) const MOST_WRAPPERS: usize = 16;

const PROMPTS: [&str; 10] = [
    "sage :",
    "julia|gp|magma|gap >",
    ">",
    "?",
    "( SIZE : SIZE :? WIDTH ) gp >",
    "( SIZE : SIZE ) gp >",
    "% SIZE =",
    "In|Out [ SIZE ] :=|=|:",
    "Out [ SIZE ] // WORD =",
    "WORD ↦",
];

/// `WORD` is what is defined, and `NAME` is the name of its generator.
const ASSIGNMENTS: [&str; 5] =
    ["WORD =|:=", "WORD (|[ WORD _? )|] =|:=", "WORD .? < NAME > =|:=", "WORD , NAME =", "( WORD , NAME ) ="];

/// Statements that only make the polynomial ring over Z or Q for the next one.
const DECLARATIONS: [&str; 2] =
    ["PolynomialRing|polynomial_ring|polygen ( RING ANY ) ; CONTENT", "RING [ ANY ] ; CONTENT"];

const QUOTES: [&str; 3] = ["\" CONTENT \"", "' CONTENT '", "` CONTENT `"];

/// A value, and the names that it is given.
pub(super) struct Statement<'a> {
    pub(super) value: Lexer<'a>,
    defined: Vec<&'a str>,
    /// The `a` of `K.<a> = ...`.
    pub(super) generator: Option<&'a str>,
}

impl<'a> Statement<'a> {
    /// `is_name` is asked at the `f` of `f: ...` whether it names what follows.
    pub(super) fn read(lexer: Lexer<'a>, is_name: impl Fn(&Lexer) -> Result<bool>, job: &Job) -> Result<Self> {
        let mut statement = Self { value: lexer, defined: Vec::new(), generator: None };
        if statement.value.rest().contains(['=', ':', '>', '?', '"', '\'', '`', '↦']) {
            for _ in 0..MOST_WRAPPERS {
                let Some(inner) = statement.unwrap(&is_name, job)? else { break };
                statement.value = inner;
            }
        }
        Ok(statement)
    }

    fn unwrap(&mut self, is_name: impl Fn(&Lexer) -> Result<bool>, job: &Job) -> Result<Option<Lexer<'a>>> {
        let lexer = &self.value;
        if let Some(prompt) = PROMPTS.iter().find_map(|prompt| starts(lexer, prompt)) {
            return Ok(Some(prompt.rest));
        }
        if let Some(assignment) = ASSIGNMENTS.iter().find_map(|assignment| starts(lexer, assignment)) {
            self.defined.extend(assignment.text("WORD"));
            self.generator = assignment.text("NAME").or(self.generator);
            return Ok(Some(assignment.rest));
        }
        // In `https://`, what follows the colon is no value.
        if let Some(named) = starts(lexer, "WORD :").filter(|named| named.rest.token != Token::Slash)
            && is_name(lexer)?
        {
            self.defined.extend(named.text("WORD"));
            return Ok(Some(named.rest));
        }
        for pattern in DECLARATIONS {
            if let Some(declaration) = matches(lexer, pattern, job)? {
                self.defined.clear();
                self.generator = None;
                return Ok(Some(declaration.content()));
            }
        }
        for pattern in QUOTES {
            if let Some(quoted) = matches(lexer, pattern, job)? {
                return Ok(Some(quoted.content()));
            }
        }
        Ok(None)
    }

    /// Refuses `x = x^2+1`, whose left side is part of the formula and must not be dropped.
    pub(super) fn check_names(&self, names: &Names) -> Result<()> {
        // Over a finite field, `y = x^2+1` is a curve.
        let is_coordinate = |name: &str| names.generator.is_some() && ["x", "y", "X", "Y"].contains(&name);
        match self.defined.iter().find(|name| names.is_taken(name) || is_coordinate(name)) {
            None => Ok(()),
            Some(name) => Err(Error::Syntax(format!(
                "`{}` has a meaning here, so it cannot name the input; if this is an equation, bring all its terms to \
                 one side",
                excerpt(name)
            ).into())),
        }
    }
}
