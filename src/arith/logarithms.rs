//! A finite field that is small enough for tables of logarithms.

use std::sync::Arc;

use num_bigint::BigUint;

use super::chain::ChainRing;
use super::finite::{FiniteAlgebra, Ring, apply, capped_size};
use crate::error::{Error, Result};
use crate::job::Job;

/// F_q. Its elements are the numbers below q: 0 is zero, and k + 1 is the k-th power of a generator of the units.
#[derive(Clone)]
pub(crate) struct LogField(Arc<Tables>);

/// The *code* of an element is the number whose digits in base p are its coordinates.
struct Tables {
    p: u32,
    degree: usize,
    /// The code of each element, and the element of each code.
    codes: Vec<u32>,
    elements: Vec<u32>,
    /// One more than each element (Zech).
    successors: Vec<u32>,
}

impl LogField {
    pub(crate) const ONE: u32 = 1;

    /// The field is given as an algebra over F_p, on a basis that starts with 1.
    pub(crate) fn new<F: ChainRing>(algebra: &FiniteAlgebra<F>, job: &Job) -> Result<Self> {
        let prime_field = algebra.ring();
        let degree = algebra.rank();
        let p = capped_size(prime_field);
        let Some(q) = p.checked_pow(degree as u32).filter(|q| q >> 31 == 0) else {
            return Err(Error::Limit("this needs a search through a field with 2^31 elements or more".into()));
        };
        job.reserve(12 * q)?;
        let (p, q) = (p as u32, q as u32);
        let mut codes = Vec::new();
        // The members of F_p come last, as they generate no larger field.
        for candidate in (1..q).rev() {
            let generator = algebra.operator(&digits(prime_field, candidate, p, degree).collect::<Vec<_>>());
            let mut power = algebra.one().to_vec();
            codes = vec![0];
            while codes.len() == 1 || power != algebra.one() {
                if codes.len() % 1024 == 0 {
                    job.check()?;
                }
                codes.push(code(prime_field, &power, p));
                power = apply(prime_field, &power, &generator);
            }
            if codes.len() == q as usize {
                break;
            }
        }
        let mut elements = vec![0; q as usize];
        (0..).zip(&codes).for_each(|(element, &code)| elements[code as usize] = element);
        let successors = codes.iter().map(|code| elements[(code - code % p + (code + 1) % p) as usize]).collect();
        Ok(Self(Arc::new(Tables { p, degree, codes, elements, successors })))
    }

    pub(crate) fn size(&self) -> u64 {
        self.0.codes.len() as u64
    }

    /// The element with these first coordinates.
    pub(crate) fn element<F: ChainRing>(&self, prime_field: &F, coordinates: &[F::Element]) -> u32 {
        self.0.elements[code(prime_field, coordinates, self.0.p) as usize]
    }

    /// The coordinates of some elements, one after the other.
    pub(crate) fn coordinates<F: ChainRing>(&self, prime_field: &F, elements: &[u32]) -> Vec<F::Element> {
        let Tables { p, degree, codes, .. } = &*self.0;
        elements.iter().flat_map(|&element| digits(prime_field, codes[element as usize], *p, *degree)).collect()
    }

    fn units(&self) -> u32 {
        self.0.codes.len() as u32 - 1
    }
}

fn code<F: ChainRing>(prime_field: &F, coordinates: &[F::Element], p: u32) -> u32 {
    let digit = |entry| prime_field.lift(entry).to_u64().expect("a digit is below p") as u32;
    coordinates.iter().rev().fold(0, |code, entry| code * p + digit(entry))
}

fn digits<F: ChainRing>(prime_field: &F, code: u32, p: u32, count: usize) -> impl Iterator<Item = F::Element> {
    let rests = std::iter::successors(Some(code), move |rest| Some(rest / p));
    rests.take(count).map(move |rest| prime_field.nth((rest % p).into()))
}

impl Ring for LogField {
    type Element = u32;

    fn one(&self) -> u32 {
        Self::ONE
    }

    #[inline]
    fn add(&self, a: &u32, b: &u32) -> u32 {
        // a + b = a·(1 + b/a).
        if *a == 0 { *b } else { self.mul(a, &self.0.successors[self.mul(b, &self.inverse(a)) as usize]) }
    }

    fn neg(&self, a: &u32) -> u32 {
        self.mul(a, &self.0.elements[self.0.p as usize - 1])
    }

    #[inline]
    fn mul(&self, a: &u32, b: &u32) -> u32 {
        if *a == 0 || *b == 0 {
            return 0;
        }
        let sum = a + b - 1;
        if sum > self.units() { sum - self.units() } else { sum }
    }

    #[inline]
    fn inverse(&self, unit: &u32) -> u32 {
        if *unit == Self::ONE { Self::ONE } else { self.units() + 2 - unit }
    }

    fn field_size(&self) -> BigUint {
        self.size().into()
    }

    fn characteristic(&self) -> BigUint {
        self.0.p.into()
    }

    fn nth(&self, index: u64) -> u32 {
        index as u32
    }
}
