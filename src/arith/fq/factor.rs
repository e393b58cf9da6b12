//! Factorisation in F_q[t], after Cantor and Zassenhaus.
//!
//! t^(q^d) - t is the product of the monic irreducibles whose degree divides d, each once. So its gcd
//! with any polynomial is squarefree, and repeated or inseparable factors need no pass of their own.

use num_bigint::BigUint;
use num_traits::One;

use crate::arith::scalar::Field;
use crate::arith::{Scalar, Stream, admit, try_big_power};
use crate::error::Result;
use crate::job::Job;

/// Below this degree the search ends before a table of the Frobenius map pays.
const MIN_TABULATED_DEGREE: usize = 6;

/// The same as [`factor`] for the factors that occur more than once. They are those of the gcd with the
/// derivative, which for a discriminant is often far shorter.
pub(crate) fn repeated_factors(polynomial: &Scalar, job: &Job) -> Result<Vec<(Scalar, u32)>> {
    let derivative = polynomial.polynomial().expect("only nonzero polynomials are factored").derivative();
    let factors = factor(&polynomial.gcd_in(&derivative.into(), job)?, job)?;
    factors.into_iter().map(|(prime, _)| Ok((prime.clone(), polynomial.remove_in(&prime, job)?.0))).collect()
}

/// The monic irreducible factors of a nonzero polynomial, in ascending order, with their exponents.
pub(crate) fn factor(polynomial: &Scalar, job: &Job) -> Result<Vec<(Scalar, u32)>> {
    let mut search = DistinctDegrees::new(polynomial);
    let mut stream = Stream::default();
    let mut factors = Vec::new();
    while let Some(product) = search.next_product(job)? {
        for prime in split(&search.field, product, search.degree, &mut stream, job)? {
            let (exponent, rest) = search.rest.remove_in(&prime, job)?;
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

/// The same as [`factor`], unless a factor has a higher degree than the bound. Then nothing is split.
pub(crate) fn smooth_factors(polynomial: &Scalar, bound: usize, job: &Job) -> Result<Option<Vec<(Scalar, u32)>>> {
    let mut search = DistinctDegrees { bound, ..DistinctDegrees::new(polynomial) };
    let mut products = Vec::new();
    while let Some(product) = search.next_product(job)? {
        let mut common = product.clone();
        while !common.is_one() {
            search.rest = search.rest.exact_div_in(&common, job)?;
            common = common.gcd_in(&search.rest, job)?;
        }
        products.push((product, search.degree));
    }
    if degree(&search.rest) > bound {
        return Ok(None);
    }
    let mut primes = Vec::from_iter(Some(search.rest).filter(|rest| !rest.is_one()));
    for (product, each) in products {
        primes.extend(split(&search.field, product, each, &mut Stream::default(), job)?);
    }
    primes.sort_unstable();
    let with_exponent = |prime: Scalar| Ok((prime.clone(), polynomial.remove_in(&prime, job)?.0));
    primes.into_iter().map(with_exponent).collect::<Result<_>>().map(Some)
}

/// Whether a nonzero polynomial is irreducible.
pub(crate) fn is_irreducible(polynomial: &Scalar, job: &Job) -> Result<bool> {
    Ok(degree(polynomial) > 0 && DistinctDegrees::new(polynomial).next_product(job)?.is_none())
}

/// The least monic irreducible polynomial of a degree over F_p, comparing from the top.
pub(super) fn least_irreducible(prime: &BigUint, degree: usize, job: &Job) -> Result<Scalar> {
    let field = Field::prime(prime);
    // Some t^k + c is irreducible just if each prime factor of k, and 4 if it divides k, divides p - 1
    // (Capelli). If none is, trying all p of them would never end.
    let has_binomial = (2..=degree)
        .filter(|r| degree.is_multiple_of(*r) && (*r == 4 || num_prime::nt_funcs::is_prime64(*r as u64)))
        .all(|r| (prime % r).is_one());
    let mut number = if has_binomial { BigUint::one() } else { prime.clone() };
    let top = field.monomial(degree);
    loop {
        let candidate = &top + &field.nth(&number);
        if is_irreducible(&candidate, job)? {
            return Ok(candidate);
        }
        number += 1u32;
    }
}

fn degree(polynomial: &Scalar) -> usize {
    polynomial.degree().unwrap_or(0)
}

/// The search for factors by ascending degree.
struct DistinctDegrees {
    field: Field,
    rest: Scalar,
    degree: usize,
    /// The last degree to try.
    bound: usize,
    /// t^(q^degree) modulo `rest`.
    frobenius: Scalar,
    /// The powers of t^q modulo a multiple of `rest`, once they have paid.
    powers: Vec<Scalar>,
}

impl DistinctDegrees {
    fn new(polynomial: &Scalar) -> Self {
        let field = polynomial.field().expect("only nonzero polynomials are factored");
        Self {
            frobenius: field.monomial(1),
            field,
            rest: polynomial.normalized(),
            degree: 0,
            bound: usize::MAX,
            powers: Vec::new(),
        }
    }

    /// The product of the distinct factors of least degree, unless `rest` is irreducible or one, or they pass the bound.
    fn next_product(&mut self, job: &Job) -> Result<Option<Scalar>> {
        let variable = self.field.monomial(1);
        while self.degree < self.bound && 2 * (self.degree + 1) <= degree(&self.rest) {
            self.degree += 1;
            self.frobenius = self.conjugate(&self.frobenius.clone(), job)?;
            let product = self.rest.gcd_in(&(&self.frobenius - &variable), job)?;
            if !product.is_one() {
                return Ok(Some(product));
            }
        }
        Ok(None)
    }

    /// a^q modulo `rest`. Over a large field it is cheaper to substitute t^q for t, by a table of its powers.
    fn conjugate(&mut self, a: &Scalar, job: &Job) -> Result<Scalar> {
        let length = degree(&self.rest);
        if self.degree == 2 && self.field.packing.is_none() && length >= MIN_TABULATED_DEGREE {
            // Here a is t^q.
            admit(self.rest.bytes().saturating_mul(8 * length as u64), job)?;
            self.powers.push(self.rest.one_like());
            for k in 1..length {
                self.powers.push(self.powers[k - 1].mul_mod_in(a, &self.rest, job)?);
            }
        }
        let a = a.modulo_in(&self.rest, job)?;
        match a.polynomial() {
            Some(polynomial) if !self.powers.is_empty() => {
                Scalar::from(polynomial.substitute(&self.powers, job)?).modulo_in(&self.rest, job)
            }
            _ => power_mod(&a, &self.field.size, &self.rest, job),
        }
    }
}

/// The factors of a product of distinct monic irreducibles, each of degree `each`.
fn split(field: &Field, product: Scalar, each: usize, stream: &mut Stream, job: &Job) -> Result<Vec<Scalar>> {
    let mut pending = vec![product];
    let mut primes = Vec::new();
    while let Some(product) = pending.pop() {
        if degree(&product) == each {
            primes.push(product);
            continue;
        }
        let numbers: Vec<BigUint> = (0..degree(&product)).map(|_| below(&field.size, stream)).collect();
        let part = product.gcd_in(&separator(field, &field.polynomial(&numbers), each, &product, job)?, job)?;
        pending.extend([product.exact_div_in(&part, job)?, part].into_iter().filter(|part| !part.is_one()));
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
        Ok(element + &trace.mul_mod_in(&trace, modulus, job)?)
    })
}

pub(super) fn power_mod(base: &Scalar, exponent: &BigUint, modulus: &Scalar, job: &Job) -> Result<Scalar> {
    job.check()?;
    let power = try_big_power(base, exponent, |a, b| a.mul_mod_in(b, modulus, job))?;
    Ok(power.unwrap_or_else(|| modulus.one_like()))
}

fn below(bound: &BigUint, stream: &mut Stream) -> BigUint {
    (0..bound.bits() / 64 + 2).fold(BigUint::ZERO, |sum, _| (sum << 64) + stream.next()) % bound
}
