//! What the names in an expression stand for.

use super::lexer::{excerpt, is_greek};
use crate::algebra::Algebra;
use crate::arith::{BaseRing, Scalar};
use crate::error::{Error, Result};

/// The name under which the generator of F_q is printed, and which always means it.
pub(super) const GENERATOR: &str = "a";

pub(super) enum Meaning {
    Variable,
    Constant(Scalar),
}

/// Which name is the variable of the polynomials.
#[derive(Clone, Copy)]
pub(super) enum Variable<'a> {
    /// There is none: the expression is a scalar.
    Absent,
    /// The first name that has no other meaning.
    Free,
    /// This name alone.
    Chosen(&'a str),
    /// The name that the algebra was defined with, and `x`, under which it is printed.
    OfAlgebra(&'a str),
}

#[derive(Clone, Copy)]
pub(super) struct Names<'a> {
    pub(super) variable: Variable<'a>,
    /// The name of the generator of F_q; `None` over Z.
    pub(super) generator: Option<&'a str>,
}

/// The names in the text of an algebra, kept with it so that its elements can be written in them.
struct Spelling {
    variable: String,
    generator: String,
}

impl<'a> Names<'a> {
    pub(super) fn new(base: &BaseRing, variable: Variable<'a>) -> Self {
        Self { variable, generator: (!base.is_integers()).then_some(GENERATOR) }
    }

    /// Runs `read` with the names that the algebra was defined with.
    pub(super) fn of<T>(algebra: &Algebra, read: impl FnOnce(Names) -> Result<T>) -> Result<T> {
        let spelling = algebra.cached(|| Ok(Spelling { variable: "x".into(), generator: GENERATOR.into() }))?;
        let generator = (!algebra.base().is_integers()).then_some(spelling.generator.as_str());
        read(Names { variable: Variable::OfAlgebra(&spelling.variable), generator })
    }

    /// Makes these the names of a new algebra.
    pub(super) fn attach(&self, algebra: &Algebra) -> Result<()> {
        let variable = self.variable_name();
        let generator = self.generator.unwrap_or(GENERATOR);
        if (variable, generator) != ("x", GENERATOR) {
            algebra.cached(|| Ok(Spelling { variable: variable.into(), generator: generator.into() }))?;
        }
        Ok(())
    }

    pub(super) fn variable_name(&self) -> &'a str {
        match self.variable {
            Variable::Chosen(name) | Variable::OfAlgebra(name) => name,
            Variable::Absent | Variable::Free => "x",
        }
    }

    pub(super) fn meaning(&mut self, base: &BaseRing, name: &'a str) -> Result<Meaning> {
        let constant = match self.generator {
            Some(_) if name == "t" => base.variable(),
            Some(generator) if name == generator || name == GENERATOR => base.constant_field_generator(),
            _ => None,
        };
        if let Some(constant) = constant {
            return Ok(Meaning::Constant(constant));
        }
        match self.variable {
            Variable::Free => self.variable = Variable::Chosen(name),
            Variable::Chosen(known) | Variable::OfAlgebra(known) if known == name => {}
            // Hecke calls the generator of a field `_a` if it was given no name.
            Variable::OfAlgebra(_) if name == "x" || name == "_a" => {}
            _ => return Err(Error::Syntax(self.stranger(&excerpt(name)).into())),
        }
        Ok(Meaning::Variable)
    }

    /// Whether the name is the variable or a constant, or over F_q[t] a product of such letters.
    pub(super) fn is_taken(&self, name: &str) -> bool {
        let is_constant = |name: &str| self.generator.is_some_and(|own| ["t", GENERATOR, own].contains(&name));
        let has_meaning = |name: &str| name == self.variable_name() || is_constant(name);
        has_meaning(name) || self.generator.is_some() && name.matches(|_| true).all(has_meaning)
    }

    fn stranger(&self, name: &str) -> String {
        let known = excerpt(self.variable_name());
        let hint = match self.generator {
            _ if lost_power(name).or(lost_power(&known)).is_some() => "; a power is written x^2",
            Some(_) => "; the coefficients are polynomials in t",
            None if name == "t" || known == "t" => "; for coefficients in F_q[t], add `over GF(q)`",
            None => "",
        };
        match self.variable {
            Variable::Absent => format!("expected a number, found `{name}`"),
            Variable::OfAlgebra(_) => format!("unknown name `{name}`: the variable of this algebra is `{known}`{hint}"),
            _ => format!("`{name}` is a second variable after `{known}`, and there can be only one{hint}"),
        }
    }
}

/// Whether the name is a word of some language, and so unlikely to be a variable.
pub(super) fn is_word(name: &str) -> bool {
    let letters = name.split(|c: char| !c.is_alphabetic()).next().unwrap_or(name);
    letters.chars().nth(1).is_some() && !is_greek(letters)
}

/// The letter and the exponent of a name like `x2`, which is what copying from a PDF makes of x².
pub(super) fn lost_power(name: &str) -> Option<(&str, &str)> {
    let (letter, digits) = name.split_at(name.chars().next().filter(|c| c.is_alphabetic())?.len_utf8());
    (!matches!(digits, "" | "0" | "1") && digits.bytes().all(|byte| byte.is_ascii_digit())).then_some((letter, digits))
}
