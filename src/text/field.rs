//! Base rings and their elements as text: `Z`, `GF(5)`, `GF(4, w^2+w+1)`, `F_5[T]`.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::Pow;

use super::expression::Depth;
use super::lexer::{Lexer, Token};
use super::limits::Limits;
use super::names::{GENERATOR, Names, PARAMETER, Variable, plain};
use super::pattern::starts;
use super::print::polynomial;
use super::values::{Values, natural, scalar};
use crate::algebra::Algebra;
use crate::arith::primes::is_prime;
use crate::arith::{BaseRing, Scalar};
use crate::error::{Error, Limit, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::keep_hints;

/// What Sage, Magma and Oscar print before a finite field to make it F_q\[t\] or F_q(t). `NAME` is the name of t.
const RINGS_OVER_A_FIELD: [&str; 3] = [
    "the? Univariate? Polynomial Ring in NAME over",
    "the? Univariate? Rational function field in NAME over",
    "the? Univariate? Rational function field over",
];

/// What they print before the size of the field. `NAME` is the name of its generator.
const FIELDS_IN_WORDS: [&str; 3] =
    ["Finite Field in NAME of size", "Finite Field of size", "Prime field of characteristic"];

/// What may follow the field. Of two variables, neither is named as t.
const VARIABLES: [&str; 3] = ["[ '|\"? NAME '|\"? ]", "( NAME )", "[ WORD , WORD ]"];

impl BaseRing {
    /// Reads `Z` (or `Q`), or for F_q\[t\] one of `GF(q)`, `GF(p^n)`, `GF(p, n)`, `F_q` and `GF(q, w^2+w+1)`. The last
    /// gives the minimal polynomial of the generator of F_q, which otherwise is Conway's.
    pub fn parse(text: &str, options: &Options) -> Result<Self> {
        let mut lexer = Lexer::new(text, None, options)?;
        let (base, _) = base_ring(&mut lexer, &Job::new(options))?;
        lexer.finish()?;
        base.check_generator().map(|()| base)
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

/// A finite field as it is written.
struct Written<'a> {
    size: BigUint,
    /// The name of the generator.
    generator: &'a str,
    /// The ring, if the minimal polynomial of the generator is given.
    ring: Option<BaseRing>,
}

/// Reads a base ring, with the names that it gives to t and to the generator of F_q.
pub(super) fn base_ring<'a>(lexer: &mut Lexer<'a>, job: &Job) -> Result<(BaseRing, Names<'a>)> {
    if matches!(lexer.token, Token::Name(name) if ["Z", "ZZ", "Q", "QQ"].contains(&plain(name).as_str())) {
        lexer.advance();
        return Ok((BaseRing::integers(), Names::new(&BaseRing::integers(), Variable::Free)));
    }
    let mut parameter = take_name(lexer, &RINGS_OVER_A_FIELD);
    let start = lexer.span.start;
    let Written { size, generator, ring } = field(lexer, job)?;
    let base = ring.map_or_else(|| BaseRing::polynomials_of_size(&size, job), Ok);
    let base = base.map_err(|error| lexer.locate(start, error))?;
    parameter = parameter.or_else(|| take_name(lexer, &VARIABLES));
    Ok((base, Names { variable: Variable::Free, generator: Some(generator), parameter }))
}

/// Moves past the first of the patterns that matches, and returns its `NAME`.
fn take_name<'a>(lexer: &mut Lexer<'a>, patterns: &[&'static str]) -> Option<&'a str> {
    let found = patterns.iter().find_map(|pattern| starts(lexer, pattern))?;
    *lexer = found.rest.clone();
    found.text("NAME")
}

/// Where the word `over` starts.
pub(super) fn find_over(lexer: &Lexer) -> Option<usize> {
    let text = lexer.rest();
    let is_whole_word =
        |&at: &usize| !text[..at].ends_with(char::is_alphabetic) && !text[at + 4..].starts_with(char::is_alphanumeric);
    text.match_indices("over").map(|(at, _)| at).find(is_whole_word).map(|at| lexer.span.start + at)
}

/// The text with the least irreducible polynomial written into its `over GF(q)`; `None` if q is prime, or the text
/// has a polynomial there or no field. Runs whose state file has version 1 mean that generator.
pub fn with_least_generator(text: &str, options: &Options) -> Option<String> {
    let job = Job::new(options);
    let whole = Lexer::new(text, None, options).ok()?;
    let mut lexer = whole.within(find_over(&whole)? + "over".len()..text.len());
    let before = &text[..lexer.span.start];
    let Written { size, generator, ring: None } = field(&mut lexer, &job).ok()? else { return None };
    let modulus = BaseRing::polynomials_with_least_generator(&size, &job).ok()?.constant_field_modulus()?;
    let modulus = polynomial(&modulus).replace('x', generator);
    Some(format!("{before}GF({size}, {modulus}){}", &text[lexer.previous_end..]))
}

fn field<'a>(lexer: &mut Lexer<'a>, job: &Job) -> Result<Written<'a>> {
    const WANTED: &str = "a field such as GF(5)";
    let start = lexer.span.start;
    let mut generator = take_name(lexer, &FIELDS_IN_WORDS).unwrap_or(GENERATOR);
    let size = if lexer.span.start > start {
        integer(lexer, job)?
    } else if let Some(call) = starts(lexer, "GF|FiniteField|finite_field (") {
        *lexer = call.rest;
        let field = field_arguments(lexer, job)?;
        return lexer.expect(Token::Close(')'), "`)`").map(|()| field);
    } else if let Some(words) = starts(lexer, "Finite field of degree SIZE and characteristic") {
        *lexer = words.rest.clone();
        // Oscar's name for it.
        generator = "o";
        let degree = integer(&mut words.get("SIZE").expect("the pattern has a size"), job)?;
        let prime = integer(lexer, job)?;
        power_of_prime(prime, &degree, job).map_err(|error| lexer.locate(start, error))?
    } else {
        let Token::Name(name) = lexer.token else { return Err(lexer.unexpected(WANTED)) };
        let plain = plain(name);
        let digits = plain.trim_start_matches(['G', 'F']);
        if digits.is_empty() && name.ends_with('_') && lexer.after().starts_with('{') {
            *lexer = lexer.advanced().advanced();
            let size = integer(lexer, job)?;
            lexer.expect(Token::Close('}'), "`}`").map(|()| size)?
        } else if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) {
            Limits::new(&BaseRing::integers(), job.options()).check_digits(digits)?;
            lexer.advance();
            natural(digits).into()
        } else {
            return Err(lexer.unexpected(WANTED));
        }
    };
    let size = check_size(size, job).map_err(|error| lexer.locate(start, error))?;
    Ok(Written { size, generator, ring: None })
}

fn integer(lexer: &mut Lexer, job: &Job) -> Result<BigInt> {
    scalar(lexer, &BaseRing::integers(), Depth::default(), job).map(|value| value.integer())
}

fn most_bits(job: &Job) -> u64 {
    job.options().max_degree.max(64)
}

fn too_large(job: &Job) -> Error {
    Limit::Degree.passed(format!("the size of the field passes 2^{}, which the degree limit allows", most_bits(job)))
}

/// Bounds the degree of F_q over F_p, and with it the tests for primality and irreducibility.
fn check_size(q: BigInt, job: &Job) -> Result<BigUint> {
    if q.bits().saturating_sub(1) > most_bits(job) {
        return Err(too_large(job));
    }
    q.to_biguint().ok_or_else(|| Error::Invalid("the size of a field must be a prime power".into()))
}

/// The size of GF(p, n).
fn power_of_prime(prime: BigInt, degree: &BigInt, job: &Job) -> Result<BigInt> {
    let prime = check_size(prime, job)?;
    if *degree < BigInt::from(1) || !is_prime(&prime.clone().into(), job)? {
        return Err(Error::Invalid("in GF(p, n), p must be a prime and n a positive degree".into()));
    }
    if degree * (prime.bits() - 1) > most_bits(job).into() {
        return Err(too_large(job));
    }
    Ok(Pow::pow(prime, degree.magnitude()).into())
}

/// `q` or `p, n`, and then perhaps the name of the generator or its minimal polynomial.
fn field_arguments<'a>(lexer: &mut Lexer<'a>, job: &Job) -> Result<Written<'a>> {
    let start = lexer.span.start;
    let mut size = integer(lexer, job)?;
    if starts(lexer, ", SIZE ,|)").is_some() {
        lexer.advance();
        let degree = integer(lexer, job)?;
        size = power_of_prime(size, &degree, job).map_err(|error| lexer.locate(start, error))?;
    }
    let size = check_size(size, job).map_err(|error| lexer.locate(start, error))?;
    let mut field = Written { size, generator: GENERATOR, ring: None };
    let start = lexer.advanced().span.start;
    if let Some(name) = take_name(lexer, &[", name|names? =? '|\" NAME '|\"", ", : NAME"]) {
        field.generator = name;
    } else if lexer.accept(Token::Comma) {
        (field.generator, field.ring) = minimal_polynomial(lexer, &field.size, job)?;
    }
    if [PARAMETER, "x"].contains(&field.generator) {
        let message = "`t` and `x` are taken: call the generator of the field something else, as in GF(4, a^2+a+1)";
        return Err(lexer.locate(start, Error::Invalid(message.into())));
    }
    Ok(field)
}

/// The name of the generator, and the ring unless the name stands alone.
fn minimal_polynomial<'a>(lexer: &mut Lexer<'a>, q: &BigUint, job: &Job) -> Result<(&'a str, Option<BaseRing>)> {
    let integers = BaseRing::integers();
    let start = lexer.span.start;
    let mut values = Values::polynomials(&integers, Names::new(&integers, Variable::Free), job);
    let polynomial = values.polynomial(lexer, Depth::default())?;
    let name = values.names.variable_name();
    let degree = polynomial.degree();
    let invalid = |message: &str| Err(Error::Invalid(message.into()));
    let p = q.nth_root(u32::try_from(degree).unwrap_or(u32::MAX).max(1));
    let base = if polynomial.is_x() {
        return Ok((name, None));
    } else if degree == 0 {
        invalid("write GF(p^n), or give the minimal polynomial of a generator, as in GF(4, a^2+a+1)")
    } else if degree == 1 || p.bits() < 2 || Pow::pow(&p, degree) != *q {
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
    Ok((name, Some(base.map_err(|error| lexer.locate(start, error))?)))
}
