//! Conway polynomials, which define the generator of F_q in Sage, Magma, GAP and Oscar.
//!
//! Let q = p^n. A generator of the units of F_q is *compatible* if, for each proper divisor d of n, its norm to the
//! subfield of degree d is a root of the Conway polynomial of degree d. The Conway polynomial of degree n is the least
//! minimal polynomial x^n - e_1·x^(n-1) + e_2·x^(n-2) - ... of a compatible generator, in the lexicographic order of
//! (e_1, ..., e_n) with 0 ≤ e_i < p.
//!
//! About Φ_n(p) polynomials are compatible. If that is many, the least comes early among all polynomials. If it is
//! few, they can all be listed. Which search runs, and whether any does, depends on p and n alone.

use std::collections::BTreeMap;
use std::sync::Arc;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_prime::nt_funcs::factorize64;
use num_traits::{One, Pow, ToPrimitive, Zero};

use super::factor::{factor, is_irreducible, least_irreducible, power_mod};
use crate::arith::primes::is_prime;
use crate::arith::scalar::{Constants, Field, Scalar};
use crate::error::{Error, Result};
use crate::job::Job;

/// The expected cost at which a search is not begun, in products of two coefficients. It is a few seconds.
const MOST_WORK: f64 = 3e8;

/// How many trial divisors may be spent on a factor of q - 1 that passes a word.
const TRIAL_DIVISORS: u64 = 1 << 21;

/// The Conway polynomial of a degree over F_p, as an element of F_p\[t\]; `None` if it is out of reach.
pub(super) fn conway_polynomial(prime: &BigUint, degree: usize, job: &Job) -> Result<Option<Scalar>> {
    let degrees: Vec<usize> = divisors(degree).collect();
    if degrees.iter().any(|&degree| Work::of(prime, degree).least() > MOST_WORK) {
        return Ok(None);
    }
    let mut found = BTreeMap::new();
    let mut primes = Vec::new();
    for degree in degrees {
        let Some(new_primes) = primes_of_cyclotomic_value(prime, degree, job)? else { return Ok(None) };
        primes.extend(new_primes);
        let search = ConwaySearch::new(prime, degree, &primes, &found, job);
        let work = Work::of(prime, degree);
        let polynomial = if work.ascending <= work.listing { search.ascend() } else { search.list() }?;
        found.insert(degree, polynomial);
    }
    Ok(found.remove(&degree))
}

fn divisors(n: usize) -> impl DoubleEndedIterator<Item = usize> {
    (1..=n).filter(move |d| n.is_multiple_of(*d))
}

/// The degrees of the maximal subfields. Compatibility with these implies that with all.
fn maximal_divisors(n: usize) -> Vec<usize> {
    factorize64(n as u64).into_keys().map(|prime| n / prime as usize).collect()
}

/// p^d - 1.
fn unit_count(prime: &BigUint, degree: usize) -> BigUint {
    Pow::pow(prime, degree) - 1u32
}

/// Φ_n(p): the number of the units whose norm to each proper subfield is 1.
fn cyclotomic_value(prime: &BigUint, degree: usize) -> BigUint {
    let units = unit_count(prime, degree);
    maximal_divisors(degree).into_iter().fold(units.clone(), |gcd, d| gcd.gcd(&(&units / unit_count(prime, d))))
}

/// The primes that divide Φ_n(p); `None` if they are hard to find.
fn primes_of_cyclotomic_value(prime: &BigUint, degree: usize, job: &Job) -> Result<Option<Vec<BigUint>>> {
    let mut rest = cyclotomic_value(prime, degree);
    let mut primes = Vec::new();
    // Each of them divides n, or is 1 modulo n and so, past degree 1, is odd.
    let n = degree as u64;
    let step = if n == 1 { 1 } else { n.lcm(&2) };
    let mut trials = factorize64(n).into_keys().chain((1..TRIAL_DIVISORS).map(|k| k * step + 1));
    loop {
        if let Some(word) = rest.to_u64() {
            primes.extend(factorize64(word).into_keys().map(BigUint::from));
            return Ok(Some(primes));
        }
        if is_prime(&rest.clone().into(), job)? {
            primes.push(rest);
            return Ok(Some(primes));
        }
        let Some(divisor) = trials.find(|divisor| (&rest % divisor).is_zero()) else { return Ok(None) };
        rest /= divisor;
        while (&rest % divisor).is_zero() {
            rest /= divisor;
        }
        primes.push(divisor.into());
    }
}

/// The largest divisor of a number whose primes all divide another.
fn part_sharing_primes(number: &BigUint, other: &BigUint) -> BigUint {
    other.modpow(&number.bits().into(), number).gcd(number)
}

/// The expected costs of the two searches.
struct Work {
    ascending: f64,
    listing: f64,
}

impl Work {
    fn of(prime: &BigUint, degree: usize) -> Self {
        let float = |number: BigUint| number.to_f64().unwrap_or(f64::INFINITY);
        let units = unit_count(prime, degree);
        let compatible = cyclotomic_value(prime, degree);
        let n = degree as f64;
        // The coefficients of a small prime field share words.
        let product = if prime.bits() <= 8 { n * n * prime.bits() as f64 / 16.0 } else { 2.0 * n * n };
        let power = product * units.bits() as f64;
        let subfields = maximal_divisors(degree);
        // If n is a power of r, then r of the compatible elements share a polynomial.
        let sharing = if let [subfield] = subfields[..] { (degree / subfield) as f64 } else { 1.0 };
        let candidates = sharing * float(Pow::pow(prime, degree - 1) / &compatible).max(1.0);
        let roots = subfields.iter().map(|&d| (d * d) as f64 * power).sum::<f64>();
        let listing = roots + float(part_sharing_primes(&units, &compatible)) * n * n.sqrt() * product;
        Self { ascending: candidates * power, listing: if degree == 1 { f64::INFINITY } else { listing } }
    }

    fn least(&self) -> f64 {
        self.ascending.min(self.listing)
    }
}

/// The search for one Conway polynomial, once those of the subfields are known.
struct ConwaySearch<'a> {
    prime: &'a BigUint,
    prime_field: Field,
    degree: usize,
    /// q - 1.
    units: BigUint,
    /// The primes that divide it.
    primes: Vec<&'a BigUint>,
    smaller: &'a BTreeMap<usize, Scalar>,
    job: &'a Job<'a>,
}

impl<'a> ConwaySearch<'a> {
    fn new(
        prime: &'a BigUint,
        degree: usize,
        primes: &'a [BigUint],
        smaller: &'a BTreeMap<usize, Scalar>,
        job: &'a Job<'a>,
    ) -> Self {
        let units = unit_count(prime, degree);
        let primes = primes.iter().filter(|prime| units.is_multiple_of(prime)).collect();
        Self { prime, prime_field: Field::prime(prime), degree, units, primes, smaller, job }
    }

    /// The exponent that takes a unit to its norm in the subfield of a degree.
    fn norm_exponent(&self, subfield: usize) -> BigUint {
        &self.units / unit_count(self.prime, subfield)
    }

    /// Whether a unit of the field F_p\[t\]/`modulus` generates all units.
    fn is_primitive(&self, unit: &Scalar, modulus: &Scalar) -> Result<bool> {
        for prime in &self.primes {
            if power_mod(unit, &(&self.units / *prime), modulus, self.job)?.is_one() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The polynomial with these e_1, ..., e_n.
    fn polynomial(&self, symmetric: &[BigUint]) -> Scalar {
        let signed = |(i, e): (usize, &BigUint)| if i % 2 == 0 { (self.prime - e) % self.prime } else { e.clone() };
        let coefficients: Vec<BigUint> = symmetric.iter().enumerate().rev().map(signed).chain([One::one()]).collect();
        self.prime_field.polynomial(&coefficients)
    }

    /// Tries the polynomials in ascending order.
    fn ascend(&self) -> Result<Scalar> {
        let mut symmetric = vec![BigUint::ZERO; self.degree];
        // Past degree 1, e_n is the norm to F_p, and so is known.
        let free = (self.degree - 1).max(1);
        symmetric[self.degree - 1] = self
            .smaller
            .get(&1)
            .map_or_else(BigUint::one, |linear| self.prime - &linear.coefficients().expect("it is a polynomial")[0]);
        loop {
            let candidate = self.polynomial(&symmetric);
            let root = self.prime_field.monomial(1).modulo(&candidate);
            if self.is_compatible(&root, &candidate)?
                && is_irreducible(&candidate, self.job)?
                && self.is_primitive(&root, &candidate)?
            {
                return Ok(candidate);
            }
            for e in symmetric[..free].iter_mut().rev() {
                *e = (&*e + 1u32) % self.prime;
                if !e.is_zero() {
                    break;
                }
            }
        }
    }

    fn is_compatible(&self, element: &Scalar, modulus: &Scalar) -> Result<bool> {
        for subfield in maximal_divisors(self.degree) {
            let norm = power_mod(element, &self.norm_exponent(subfield), modulus, self.job)?;
            let coefficients = self.smaller[&subfield].coefficients().expect("it is a polynomial");
            let horner = |value: Scalar, c| &value.mul_mod(&norm, modulus) + &self.prime_field.nth(c);
            if !coefficients.iter().rfold(Scalar::ZERO, horner).is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Takes the least minimal polynomial among all elements with one choice of compatible norms. The elements with
    /// another choice are their conjugates.
    fn list(&self) -> Result<Scalar> {
        let modulus = &least_irreducible(self.prime, self.degree, self.job)?;
        let raised = |element: &Scalar, exponent: &BigUint| power_mod(element, exponent, modulus, self.job);
        let (exponent, power) = self.joint_norm(modulus)?;
        // The units are the product of a group in which roots of this exponent are unique, and one that is searched.
        let searched = part_sharing_primes(&self.units, &exponent);
        let unique = &self.units / &searched;
        let start = raised(&power, &exponent.modinv(&unique).expect("they are coprime"))?;
        let step = raised(&self.primitive_element(modulus)?, &unique)?;

        let conjugates = |element: Scalar| {
            (1..self.degree).try_fold(vec![element], |mut list, i| {
                list.push(raised(&list[i - 1], self.prime)?);
                Ok::<_, Error>(list)
            })
        };
        let mut roots = conjugates(start)?;
        let steps = conjugates(step)?;
        let mut least: Option<Vec<BigUint>> = None;
        for _ in 0..searched.to_u64().expect("the work is bounded") {
            self.job.check()?;
            roots.iter_mut().zip(&steps).for_each(|(root, step)| *root = root.mul_mod(step, modulus));
            let trace = constant(&roots.iter().fold(Scalar::ZERO, |sum, root| &sum + root));
            if least.as_ref().is_some_and(|least| least[0] < trace) {
                continue;
            }
            let symmetric = symmetric_functions(&roots, modulus);
            if least.as_ref().is_none_or(|least| symmetric < *least)
                && raised(&roots[0], &exponent)? == power
                && self.is_primitive(&roots[0], modulus)?
            {
                least = Some(symmetric);
            }
        }
        Ok(self.polynomial(&least.expect("Conway polynomials exist")))
    }

    /// (g, z) for which the solutions of x^g = z are the elements with one choice of compatible norms.
    fn joint_norm(&self, modulus: &Scalar) -> Result<(BigUint, Scalar)> {
        let raised = |element: &Scalar, exponent: &BigUint| power_mod(element, exponent, modulus, self.job);
        let field = Field::Other(Arc::new(Constants::new(self.prime.clone(), modulus.clone())));
        let mut exponent = self.units.clone();
        let mut power = modulus.one_like();
        'subfields: for subfield in maximal_divisors(self.degree) {
            let norm_exponent = self.norm_exponent(subfield);
            let bezout = BigInt::from(exponent.clone()).extended_gcd(&norm_exponent.clone().into());
            let [u, v] = [bezout.x, bezout.y].map(|c| c.mod_floor(&self.units.clone().into()).into_parts().1);
            let gcd = bezout.gcd.into_parts().1;
            let conway = field.polynomial(&self.smaller[&subfield].coefficients().expect("it is a polynomial"));
            for (linear, _) in factor(&conway, self.job)? {
                let root = -&self.prime_field.nth(&constant(&linear));
                // x^g = z and x^m = r have a common solution just if they agree on x^lcm(g, m).
                if raised(&power, &(&norm_exponent / &gcd))? == raised(&root, &(&exponent / &gcd))? {
                    power = raised(&power, &u)?.mul_mod(&raised(&root, &v)?, modulus);
                    exponent = gcd;
                    continue 'subfields;
                }
            }
            return Err(Error::Internal("the Conway polynomials of two subfields are not compatible".into()));
        }
        Ok((exponent, power))
    }

    fn primitive_element(&self, modulus: &Scalar) -> Result<Scalar> {
        let mut number = self.prime.clone();
        while !self.is_primitive(&self.prime_field.nth(&number), modulus)? {
            number += 1u32;
        }
        Ok(self.prime_field.nth(&number))
    }
}

/// The number of the constant term.
fn constant(polynomial: &Scalar) -> BigUint {
    polynomial.coefficients().and_then(|numbers| numbers.into_iter().next()).unwrap_or_default()
}

/// e_1, ..., e_n of all the conjugates of an element.
fn symmetric_functions(roots: &[Scalar], modulus: &Scalar) -> Vec<BigUint> {
    let mut e = vec![modulus.one_like()];
    for root in roots {
        e.push(Scalar::ZERO);
        for i in (1..e.len()).rev() {
            e[i] = &e[i] + &e[i - 1].mul_mod(root, modulus);
        }
    }
    e[1..].iter().map(constant).collect()
}
