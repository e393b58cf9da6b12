//! Which variable of a curve over F_q is t, the variable of the base ring.

use super::lexer::{Lexer, Token, excerpt};
use super::names::{GENERATOR, Names, PARAMETER, Variable, is_word};
use super::print;
use crate::algebra::Algebra;
use crate::arith::{BaseRing, Fraction, Scalar};
use crate::error::{Error, Result};
use crate::job::Job;

/// The names in the polynomial at the lexer. `names` are those that the base ring gave, and `main` is that of x if
/// the words around the polynomial tell it.
pub(super) fn curve_names<'a>(
    lexer: &Lexer<'a>,
    base: &BaseRing,
    mut names: Names<'a>,
    main: Option<&'a str>,
    job: &Job,
) -> Result<Names<'a>> {
    let is_constant = |name: &str| !matches!(names.constant(base, name), Ok(None));
    if let Some(name) = [main, names.parameter].into_iter().flatten().find(|name| is_constant(name)) {
        let name = excerpt(name);
        return Err(Error::Syntax(format!("`{name}` is a constant of F_q: give the variable another name").into()));
    }
    // At most three of each side of an equation are needed.
    let mut sides = [Vec::new(), Vec::new()];
    let mut side = 0;
    for (lexer, _) in lexer.tokens().take_while(|(lexer, _)| lexer.token != Token::Name("over")) {
        job.check()?;
        match lexer.token {
            Token::Equals => side = 1,
            Token::Name(name) if is_word(name) && lexer.after().starts_with(['(', '[']) => {}
            Token::Name(name) if sides[side].len() < 3 && !sides[side].contains(&name) && !is_constant(name) => {
                sides[side].push(name);
            }
            _ => {}
        }
    }
    let [mut variables, right] = sides;
    let only_right: Vec<&str> = right.iter().copied().filter(|name| !variables.contains(name)).collect();
    variables.extend(only_right);
    names.parameter = match (names.parameter, main, &variables[..]) {
        (.., [u, v, w, ..]) => {
            let [u, v, w] = [u, v, w].map(|name| excerpt(name));
            return Err(Error::Syntax(
                format!(
                    "`{u}`, `{v}` and `{w}` are three variables, and a curve has two; the generator of F_q is \
                     `{GENERATOR}`, or is named as in GF(4, w)"
                )
                .into(),
            ));
        }
        (Some(named), ..) => Some(named),
        (_, Some(main), _) => {
            let other = variables.iter().copied().find(|name| *name != main);
            other.or((main == PARAMETER).then_some("x"))
        }
        (_, _, &[u, v]) => Some(evident_parameter([u, v], &right).ok_or_else(|| no_base_named(base, [u, v]))?),
        _ => None,
    };
    names.variable = main.map_or(Variable::Free, Variable::Chosen);
    Ok(names)
}

/// It is t, or else T, or x beside y, or the one variable on the right side of an equation.
fn evident_parameter<'a>(variables: [&'a str; 2], right: &[&'a str]) -> Option<&'a str> {
    let find = |wanted: &[&str]| variables.into_iter().find(|name| wanted.contains(name));
    let alone_on_the_right = right.first().copied().filter(|_| right.len() == 1);
    find(&[PARAMETER]).or(find(&["T"])).or(find(&["y", "Y"]).and(find(&["x", "X"]))).or(alone_on_the_right)
}

fn no_base_named(base: &BaseRing, variables: [&str; 2]) -> Error {
    let [u, v] = variables.map(excerpt);
    let q = base.constant_field_size().unwrap_or_default();
    let message =
        format!("either variable may be that of the base ring: write `over GF({q})[{u}]` or `over GF({q})[{v}]`");
    Error::Syntax(message.into())
}

/// The text of the same curve with x and t exchanged, if that is étale.
pub(super) fn exchanged(base: &BaseRing, polynomial: &[Fraction], job: &Job) -> Option<String> {
    let is_polynomial = !base.is_integers() && polynomial.iter().all(|c| c.denominator().is_one());
    let rows: Vec<_> = polynomial.iter().map(|c| c.numerator().coefficients().unwrap_or_default()).collect();
    let height = rows.iter().map(Vec::len).max().filter(|_| is_polynomial)?;
    let column = |j: usize| rows.iter().map(|row| row.get(j).cloned().unwrap_or_default()).collect::<Vec<_>>();
    let columns: Vec<Scalar> = (0..height).map(|j| base.polynomial(&column(j)).ok()).collect::<Option<_>>()?;
    Algebra::new_in(base, &[columns.iter().map(|c| Fraction::reduced(c, &base.one())).collect()], job).ok()?;
    Some(format!("{} over {base}", print::polynomial(&columns)))
}
