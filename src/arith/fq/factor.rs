//! Factorisation in F_q[t], after Cantor and Zassenhaus.
//!
//! t^(q^d) - t is the product of the monic irreducibles whose degree divides d, each once. So its gcd
//! with any polynomial is squarefree, and repeated or inseparable factors need no pass of their own.

use num_bigint::BigUint;

use super::Field;
use crate::arith::{Scalar, Stream, big_power};
use crate::error::Result;
use crate::job::Job;

/// The same as [`factor`] for the factors that occur more than once. They are those of the gcd with the
/// derivative, which for a discriminant is often far shorter.
pub(crate) fn repeated_factors(polynomial: &Scalar, job: &Job) -> Result<Vec<(Scalar, u32)>> {
    let derivative = polynomial.polynomial().expect("only nonzero polynomials are factored").derivative();
    let factors = factor(&polynomial.gcd(&derivative.into()), job)?;
    Ok(factors.into_iter().map(|(prime, _)| (prime.clone(), polynomial.valuation(&prime))).collect())
}

/// The monic irreducible factors of a nonzero polynomial, in ascending order, with their exponents.
pub(super) fn factor(polynomial: &Scalar, job: &Job) -> Result<Vec<(Scalar, u32)>> {
    let mut search = Search::new(polynomial);
    let mut stream = Stream::default();
    let mut factors = Vec::new();
    while let Some(product) = search.next_product(job)? {
        for prime in split(&search.field, product, search.degree, &mut stream, job)? {
            let (exponent, rest) = search.rest.remove(&prime);
            search.rest = rest;
            factors.push((prime, exponent));
        }
    }
    if !search.rest.is_one() {
        factors.push((search.rest, 1));
    }
    factors.sort_unstable();
    Ok(factors)
}

/// Whether a nonzero polynomial is irreducible.
pub(crate) fn is_irreducible(polynomial: &Scalar, job: &Job) -> Result<bool> {
    Ok(degree(polynomial) > 0 && Search::new(polynomial).next_product(job)?.is_none())
}

fn degree(polynomial: &Scalar) -> usize {
    polynomial.degree().unwrap_or(0)
}

/// The search for factors by ascending degree.
struct Search {
    field: Field,
    rest: Scalar,
    degree: usize,
    /// t^(q^degree) modulo `rest`.
    frobenius: Scalar,
}

impl Search {
    fn new(polynomial: &Scalar) -> Self {
        let field = polynomial.field().expect("only nonzero polynomials are factored");
        Self { frobenius: field.monomial(1), field, rest: polynomial.normalized(), degree: 0 }
    }

    /// The product of the distinct factors of least degree, unless `rest` is irreducible or one.
    fn next_product(&mut self, job: &Job) -> Result<Option<Scalar>> {
        let variable = self.field.monomial(1);
        while 2 * (self.degree + 1) <= degree(&self.rest) {
            self.degree += 1;
            self.frobenius = power_mod(&self.frobenius, &self.field.size, &self.rest, job)?;
            let product = self.rest.gcd(&(&self.frobenius - &variable));
            if !product.is_one() {
                return Ok(Some(product));
            }
        }
        Ok(None)
    }
}

/// The factors of a product of distinct monic irreducibles, each of degree `each`.
fn split(field: &Field, product: Scalar, each: usize, stream: &mut Stream, job: &Job) -> Result<Vec<Scalar>> {
    let (mut pending, mut primes) = (vec![product], Vec::new());
    while let Some(product) = pending.pop() {
        if degree(&product) == each {
            primes.push(product);
            continue;
        }
        let numbers: Vec<BigUint> = (0..degree(&product)).map(|_| below(&field.size, stream)).collect();
        let part = product.gcd(&separator(field, &field.polynomial(&numbers), each, &product, job)?);
        pending.extend([product.exact_div(&part), part].into_iter().filter(|part| !part.is_one()));
    }
    Ok(primes)
}

/// A function of `element` that vanishes on about half of each residue field, of degree `each`: the
/// trace to F_2, or the quadratic character minus one.
fn separator(field: &Field, element: &Scalar, each: usize, modulus: &Scalar, job: &Job) -> Result<Scalar> {
    let residues = num_traits::pow(field.size.clone(), each);
    if residues.bit(0) {
        return Ok(&power_mod(element, &(residues >> 1), modulus, job)? - &modulus.one_like());
    }
    (2..residues.bits()).try_fold(element.clone(), |trace, _| {
        job.check()?;
        Ok(element.add_mul_mod(&trace, &trace, modulus))
    })
}

fn power_mod(base: &Scalar, exponent: &BigUint, modulus: &Scalar, job: &Job) -> Result<Scalar> {
    // A job that has stopped stays stopped, so the last check reports what these skip.
    let step = |a: &Scalar, b: &Scalar| if job.check().is_ok() { a.mul_mod(b, modulus) } else { Scalar::ZERO };
    let power = big_power(base, exponent, step).unwrap_or_else(|| modulus.one_like());
    job.check().map(|()| power)
}

fn below(bound: &BigUint, stream: &mut Stream) -> BigUint {
    (0..bound.bits() / 64 + 2).fold(BigUint::ZERO, |sum, _| (sum << 64) + stream.next()) % bound
}
