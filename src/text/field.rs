//! Base rings and their elements as text: `Z`, `GF(5)`, `GF(4, w^2+w+1)`.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

use super::expression::Depth;
use super::lexer::{Lexer, Token};
use super::limits::Limits;
use super::names::{GENERATOR, Names, Variable};
use super::values::{Values, natural, scalar};
use crate::algebra::Algebra;
use crate::arith::{BaseRing, Scalar};
use crate::error::{Error, Limit, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::keep_hints;

impl BaseRing {
    /// Reads `Z` (or `Q`), or for F_q\[t\] one of `GF(q)`, `GF(p^n)`, `F_q` and `GF(q, w^2+w+1)`. The last
    /// gives the minimal polynomial of the generator of F_q.
    pub fn parse(text: &str, options: &Options) -> Result<Self> {
        let mut lexer = Lexer::new(text, None, options)?;
        let (base, _) = base_ring(&mut lexer, &Job::new(options))?;
        lexer.finish().map(|()| base)
    }
}

impl Scalar {
    /// Reads an integer such as `2^61-1`, or over F_q\[t\] a polynomial in `t` and the generator `a` of F_q.
    pub fn parse(base: &BaseRing, text: &str, options: &Options) -> Result<Self> {
        whole_scalar(base, text, &Job::new(options))
    }
}

impl Algebra {
    /// [`Scalar::parse`] in the base ring. The algebra keeps the factors that the text writes out, as it does for its
    /// own text and for those of ideals, so that no search for them is needed.
    pub fn parse_scalar(&self, text: &str, options: &Options) -> Result<Scalar> {
        let job = Job::new(options);
        let value = whole_scalar(self.base(), text, &job)?;
        keep_hints(self, &job)?;
        Ok(value)
    }
}

fn whole_scalar(base: &BaseRing, text: &str, job: &Job) -> Result<Scalar> {
    let mut lexer = Lexer::new(text, Names::new(base, Variable::Absent).generator, job.options())?;
    let value = scalar(&mut lexer, base, Depth::default(), job)?;
    lexer.finish().map(|()| value)
}

/// Reads a base ring, and the name of the generator of its constant field if it has one.
pub(super) fn base_ring<'a>(lexer: &mut Lexer<'a>, job: &Job) -> Result<(BaseRing, Option<&'a str>)> {
    const WANTED: &str = "a field such as GF(5)";
    let start = lexer.span.start;
    let Token::Name(name) = lexer.token else { return Err(lexer.unexpected(WANTED)) };
    let size = name.trim_start_matches(['G', 'F', '𝔽', '_', '{']).trim_end_matches('}');
    let (base, generator) = match name {
        "Z" | "ZZ" | "ℤ" | "Q" | "QQ" | "ℚ" => {
            lexer.advance();
            return Ok((BaseRing::integers(), None));
        }
        "GF" | "gf" | "FiniteField" => {
            lexer.advance();
            lexer.expect(Token::Open(')'), "`(`")?;
            let field = field_arguments(lexer, job)?;
            lexer.expect(Token::Close(')'), "`)`")?;
            field
        }
        _ if !size.is_empty() && size.bytes().all(|byte| byte.is_ascii_digit()) => {
            Limits::new(&BaseRing::integers(), job.options()).check_digits(size)?;
            let base = check_size(natural(size).into(), job).and_then(|q| BaseRing::polynomials_in(&q, job));
            lexer.advance();
            (base.map_err(|error| lexer.locate(start, error))?, GENERATOR)
        }
        _ => return Err(lexer.unexpected(WANTED)),
    };
    if let Token::Open(closer @ (']' | ')')) = lexer.token {
        lexer.advance();
        lexer.expect(Token::Name("t"), "`t`, the variable of the coefficients")?;
        lexer.expect(Token::Close(closer), &format!("`{closer}`"))?;
    }
    Ok((base, Some(generator)))
}

/// Bounds the degree of F_q over F_p, and with it the tests for primality and irreducibility.
fn check_size(q: BigInt, job: &Job) -> Result<BigUint> {
    let limit = job.options().max_degree.max(64);
    if q.bits().saturating_sub(1) > limit {
        return Err(
            Limit::Degree.passed(format!("the size of the field passes 2^{limit}, which the degree limit allows"))
        );
    }
    q.to_biguint().ok_or_else(|| Error::Invalid("the size of a field must be a prime power".into()))
}

/// `q`, `q, name` or `q, minimal polynomial`.
fn field_arguments<'a>(lexer: &mut Lexer<'a>, job: &Job) -> Result<(BaseRing, &'a str)> {
    let integers = BaseRing::integers();
    let start = lexer.span.start;
    let q = scalar(lexer, &integers, Depth::default(), job)?;
    let q = check_size(q.integer(), job).map_err(|error| lexer.locate(start, error))?;
    if !lexer.accept(Token::Comma) {
        return Ok((BaseRing::polynomials_in(&q, job).map_err(|error| lexer.locate(start, error))?, GENERATOR));
    }
    let start = lexer.span.start;
    let mut values = Values::polynomials(&integers, Names::new(&integers, Variable::Free), job);
    let polynomial = values.polynomial(lexer, Depth::default())?;
    let name = values.names.variable_name();
    let degree = polynomial.degree();
    let invalid = |message: &str| Err(Error::Invalid(message.into()));
    let p = q.nth_root(u32::try_from(degree).unwrap_or(u32::MAX).max(1));
    let base = if degree == 0 {
        invalid("write GF(p^n), or give the minimal polynomial of a generator, as in GF(4, a^2+a+1)")
    } else if name == "t" || name == "x" {
        invalid("`t` and `x` are taken: call the generator of the field something else, as in GF(4, a^2+a+1)")
    } else if polynomial.is_x() {
        BaseRing::polynomials_in(&q, job)
    } else if degree == 1 || p.bits() < 2 || num_traits::Pow::pow(&p, degree) != q {
        invalid("the minimal polynomial of the generator of GF(p^n) must have degree n, with n above 1")
    } else {
        let coefficients = polynomial.into_dense(&integers);
        let modulus = BigInt::from(p.clone());
        let residues: Vec<BigUint> =
            coefficients.iter().map(|c| c.numerator().integer().mod_floor(&modulus).into_parts().1).collect();
        match coefficients.iter().all(|c| c.denominator().is_one()) && residues.last().is_some_and(|c| c.bits() > 0) {
            true => BaseRing::polynomials_with_modulus_in(&p, &residues, job),
            false => invalid("the minimal polynomial must be monic, with integer coefficients"),
        }
    };
    Ok((base.map_err(|error| lexer.locate(start, error))?, name))
}
