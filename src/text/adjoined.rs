//! Rings and fields as textbooks write them: `Z[sqrt(-5)]`, `Z[(1+sqrt(5))/2]`, `Q(zeta_7)`, `Z[i, sqrt(2)]`.
//!
//! The radicals in the text must generate a field of the degree that they seem to have. All choices of the roots
//! then give isomorphic rings, so none is guessed.

use num_integer::Integer;
use num_prime::nt_funcs::factorize64;

use super::expression::Depth;
use super::lexer::{Lexer, Token, excerpt};
use super::limits::Limits;
use super::names::{Names, Variable};
use super::radical::{Radical, radical};
use super::values::{Values, radical_polynomial};
use crate::algebra::{Algebra, Element};
use crate::arith::primes::is_square;
use crate::arith::{BaseRing, Fraction, Independent, Scalar};
use crate::error::{Error, Result};
use crate::job::Job;

/// A field Q\[x\]/(f), and the numbers that the text adjoins, which generate it.
pub(super) struct Adjoined {
    pub(super) polynomial: Vec<Fraction>,
    /// The coordinates of each.
    pub(super) numbers: Vec<Vec<Fraction>>,
}

impl Adjoined {
    /// The radical alone, as x.
    pub(super) fn radical(radical: &Radical, job: &Job) -> Result<Self> {
        Ok(Self { polynomial: fractions(&minimal_polynomial(radical, job)?, &1.into()), numbers: Vec::new() })
    }

    /// Reads a list of numbers. If they are written in one radical and generate its field, that radical is x.
    /// Otherwise a single number is x itself, and for several numbers x is the sum of the radicals.
    pub(super) fn read(mut lexer: Lexer, job: &Job) -> Result<Self> {
        let polynomials = radicals_in(lexer.clone(), job)?;
        let (field, roots) = compositum(&polynomials, job)?;
        let radicals: Vec<_> = polynomials.into_iter().zip(roots).collect();
        let mut values = Values::elements(&field, Names::new(field.base(), Variable::Absent), job);
        values.radicals = &radicals;
        let mut numbers = vec![values.element(&mut lexer, Depth::default())?];
        while lexer.accept(Token::Comma) {
            job.reserve(numbers[numbers.len() - 1].bits() / 8 + (size_of::<Scalar>() * field.degree()) as u64)?;
            numbers.push(values.element(&mut lexer, Depth::default())?);
        }
        lexer.finish()?;
        if let [number] = &numbers[..]
            && *number != field.generator()
        {
            let polynomial = number.minimal_polynomial_in(job)?;
            if radicals.len() > 1 || polynomial.len() <= field.degree() {
                return Ok(Self { polynomial, numbers: Vec::new() });
            }
        }
        Ok(Self { polynomial: field.factors().remove(0), numbers: numbers.iter().map(Element::coordinates).collect() })
    }
}

fn fractions(numerators: &[Scalar], denominator: &Scalar) -> Vec<Fraction> {
    numerators.iter().map(|numerator| Fraction::reduced(numerator, denominator)).collect()
}

/// The minimal polynomials of the distinct radicals in the text.
fn radicals_in(mut lexer: Lexer, job: &Job) -> Result<Vec<Vec<Scalar>>> {
    let limits = Limits::new(&BaseRing::integers(), job.options());
    let mut polynomials = Vec::new();
    let mut degree = 1u64;
    while lexer.token != Token::End {
        job.check()?;
        let start = lexer.span.start;
        let Some(radical) = radical(&mut lexer, job)? else {
            if let Token::Name(name) = lexer.token {
                let name = excerpt(name);
                return Err(lexer.error(format_args!(
                    "`{name}` is no known number: write it with sqrt(d), cbrt(d), i or zeta_n, or give its polynomial"
                )));
            }
            lexer.advance();
            continue;
        };
        let located = |error: Error| match error.cause().and_then(|cause| cause.column()) {
            Some(_) => error,
            None => lexer.locate(start, error),
        };
        let polynomial = minimal_polynomial(&radical, job).map_err(located)?;
        if !polynomials.contains(&polynomial) {
            degree = degree.saturating_mul(polynomial.len() as u64 - 1);
            limits.check_degree(degree).map_err(located)?;
            polynomials.push(polynomial);
            check_independent(&polynomials, job).map_err(located)?;
        }
    }
    Ok(polynomials)
}

/// By Capelli's theorem, x^n - d is reducible just if d is a p-th power for a prime p that divides n, or 4 divides n
/// and -4d is a fourth power.
fn minimal_polynomial(radical: &Radical, job: &Job) -> Result<Vec<Scalar>> {
    let polynomial = radical_polynomial(radical, job)?;
    let &Radical::Root { degree, .. } = radical else { return Ok(polynomial) };
    let is_power = |number: &Scalar, exponent: u32| {
        let size = number.magnitude();
        (exponent % 2 == 1 || !number.is_negative()) && size.nth_root(exponent).pow(exponent) == size
    };
    let radicand = -&polynomial[0];
    if factorize64(degree).into_keys().any(|prime| is_power(&radicand, prime as u32))
        || degree.is_multiple_of(4) && is_power(&(&radicand * &(-4).into()), 4)
    {
        let message = "this root is ambiguous, since its polynomial is reducible: simplify it, or give the polynomial";
        return Err(Error::Invalid(message.into()));
    }
    Ok(polynomial)
}

/// Checks that the last radical multiplies the degree of the field of the others by its own. That is known for
/// coprime degrees, and for quadratic radicals if no product of their discriminants is a square.
fn check_independent(polynomials: &[Vec<Scalar>], job: &Job) -> Result<()> {
    let (last, others) = polynomials.split_last().expect("there is a radical");
    let discriminant = |f: &[Scalar]| &(&f[1] * &f[1]) - &(&f[0] * &4.into());
    let mut products = Vec::from_iter((last.len() == 3).then(|| discriminant(last)));
    let mut is_known = true;
    for other in others {
        job.check()?;
        match (last.len() - 1, other.len() - 1) {
            (2, 2) => products.extend(products.clone().iter().map(|product| product * &discriminant(other))),
            (m, n) => is_known &= m.gcd(&n) == 1,
        }
    }
    if is_known && !products.iter().any(is_square) {
        return Ok(());
    }
    let message = "this root may depend on the others: write it in terms of them, or give a polynomial and generators";
    Err(Error::Invalid(message.into()))
}

/// The field of independent radicals with their sum as x, and each of them in it.
fn compositum(polynomials: &[Vec<Scalar>], job: &Job) -> Result<(Algebra, Vec<Element>)> {
    let integers = BaseRing::integers();
    if let [polynomial] = polynomials {
        let field = Algebra::trusted(&integers, vec![polynomial.clone()]);
        return Ok((field.clone(), vec![field.generator()]));
    }
    let mut one = vec![Scalar::ZERO; polynomials.iter().map(|polynomial| polynomial.len() - 1).product()];
    one[0] = 1.into();
    let mut powers = Independent::new(&1.into());
    let mut power = one.clone();
    let relation = loop {
        if let Some(relation) = powers.insert_in(power.clone(), job)? {
            break relation;
        }
        let mut next = vec![Scalar::ZERO; power.len()];
        (0..polynomials.len()).for_each(|which| add_product(&mut next, &power, polynomials, which));
        power = next;
    };
    let field = Algebra::trusted(&integers, vec![relation]);
    let root = |which: usize| {
        let mut root = vec![Scalar::ZERO; one.len()];
        add_product(&mut root, &one, polynomials, which);
        let coordinates = powers.coordinates_in(root, job)?;
        let (numerators, denominator) = coordinates.expect("the sum of independent radicals generates their field");
        field.element(&fractions(&numerators, &denominator))
    };
    let roots = (0..polynomials.len()).map(root).collect::<Result<_>>()?;
    Ok((field, roots))
}

/// Adds the product of a vector and one radical. The basis is the monomials in the radicals, with the exponent of the
/// first changing fastest.
fn add_product(sum: &mut [Scalar], vector: &[Scalar], polynomials: &[Vec<Scalar>], which: usize) {
    let stride: usize = polynomials[..which].iter().map(|polynomial| polynomial.len() - 1).product();
    let polynomial = &polynomials[which];
    let degree = polynomial.len() - 1;
    for (position, entry) in vector.iter().enumerate() {
        let exponent = position / stride % degree;
        if exponent + 1 < degree {
            sum[position + stride] += entry;
        } else {
            let lowest = position - exponent * stride;
            (0..degree).for_each(|k| sum[lowest + k * stride].sub_mul(entry, &polynomial[k]));
        }
    }
}
