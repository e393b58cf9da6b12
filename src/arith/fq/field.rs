//! Finite fields of any size, as the constants of F_q[t].

use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use super::{Packing, Polynomial, is_irreducible};
use crate::arith::{BaseRing, Scalar};
use crate::error::{Error, Result};
use crate::job::Job;

/// A finite field with a chosen generator a.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Field {
    /// At most 256 elements, and the default minimal polynomial. The code is q - 1.
    Standard(u8),
    Other(Arc<Constants>),
}

/// The arithmetic of a field. A constant is a [`Scalar`] that holds a packed word if the field has a
/// packing, and otherwise a remainder by `modulus`.
pub(crate) struct Constants {
    /// p for a prime field, otherwise the minimal polynomial of a, as an element of F_p[t].
    pub(crate) modulus: Scalar,
    pub(crate) characteristic: BigUint,
    pub(crate) size: BigUint,
    pub(crate) packing: Option<Packing>,
}

/// Each is filled before the first [`Field::Standard`] with its code is made.
static STANDARD: [OnceLock<Constants>; 256] = [const { OnceLock::new() }; 256];

#[inline]
fn standard_constants(code: u8) -> &'static Constants {
    STANDARD[usize::from(code)].get().expect("a field is made before its elements")
}

impl Field {
    /// F_q with the default minimal polynomial.
    pub(crate) fn of_size(size: &BigUint, job: &Job) -> Result<Self> {
        let code = size.to_u16().and_then(|size| u8::try_from(size.checked_sub(1)?).ok());
        if let Some(code) = code.filter(|code| STANDARD[usize::from(*code)].get().is_some()) {
            return Ok(Self::Standard(code));
        }
        let (prime, degree) = prime_power(size, job)?
            .ok_or_else(|| Error::Invalid(format!("no field has {size} elements: that is not a power of a prime")))?;
        let modulus = if degree == 1 { prime.clone().into() } else { default_modulus(&prime, degree, job)? };
        let constants = Constants::new(prime, modulus);
        Ok(match code {
            Some(code) => {
                STANDARD[usize::from(code)].get_or_init(|| constants);
                Self::Standard(code)
            }
            None => Self::Other(Arc::new(constants)),
        })
    }

    /// F_p[a] for a root a of a monic irreducible polynomial over this prime field.
    pub(crate) fn extension(&self, modulus: Scalar, job: &Job) -> Result<Self> {
        let constants = Constants::new(self.characteristic.clone(), modulus);
        if constants.packing.is_some() {
            let standard = Self::of_size(&constants.size, job)?;
            if *standard == constants {
                return Ok(standard);
            }
        }
        Ok(Self::Other(Arc::new(constants)))
    }

    #[inline]
    pub(super) fn standard_packing(code: u8) -> &'static Packing {
        standard_constants(code).packing.as_ref().expect("standard fields are packed")
    }

    /// The polynomial with these coefficients, each given by its number below q.
    pub(crate) fn polynomial(&self, numbers: &[BigUint]) -> Scalar {
        Polynomial::new(self, numbers.iter().map(|number| self.constant(number))).into()
    }

    /// The polynomial whose coefficients are the digits of `number` in base q.
    pub(crate) fn nth(&self, number: &BigUint) -> Scalar {
        let (mut digits, mut rest) = (Vec::new(), number.clone());
        while !rest.is_zero() {
            let (quotient, digit) = rest.div_rem(&self.size);
            digits.push(digit);
            rest = quotient;
        }
        self.polynomial(&digits)
    }

    /// t to a power.
    pub(crate) fn monomial(&self, exponent: usize) -> Scalar {
        Polynomial::new(self, (0..=exponent).map(|at| if at == exponent { self.one() } else { Scalar::ZERO })).into()
    }
}

impl Deref for Field {
    type Target = Constants;

    #[inline]
    fn deref(&self) -> &Constants {
        match self {
            Self::Standard(code) => standard_constants(*code),
            Self::Other(constants) => constants,
        }
    }
}

impl Constants {
    fn new(characteristic: BigUint, modulus: Scalar) -> Self {
        let minimal = modulus.coefficients().unwrap_or_else(|| vec![BigUint::ZERO, BigUint::one()]);
        let lower = &minimal[..minimal.len() - 1];
        let size = num_traits::pow(characteristic.clone(), lower.len());
        let packing = size.to_u64().filter(|size| *size <= 256).and_then(|_| {
            let lower: Option<Vec<u64>> = lower.iter().map(ToPrimitive::to_u64).collect();
            Some(Packing::new(characteristic.to_u64()?, &lower?))
        });
        Self { modulus, characteristic, size, packing }
    }

    pub(crate) fn is_prime_field(&self) -> bool {
        self.size == self.characteristic
    }

    /// About the number of bits in a constant.
    pub(crate) fn constant_bits(&self) -> u64 {
        self.size.bits() - u64::from(!self.size.bit(0))
    }

    pub(super) fn one(&self) -> Scalar {
        if self.packing.is_some() { 1.into() } else { self.modulus.one_like() }
    }

    pub(super) fn add(&self, a: &Scalar, b: &Scalar) -> Scalar {
        match &self.packing {
            Some(packing) => packing.add(word(a), word(b)).into(),
            None => (a + b).modulo(&self.modulus),
        }
    }

    pub(super) fn neg(&self, constant: &Scalar) -> Scalar {
        match &self.packing {
            Some(packing) => packing.sub(0, word(constant)).into(),
            None => (-constant).modulo(&self.modulus),
        }
    }

    pub(super) fn mul(&self, a: &Scalar, b: &Scalar) -> Scalar {
        match &self.packing {
            Some(packing) => packing.mul(word(a), word(b)).into(),
            None => a.mul_mod(b, &self.modulus),
        }
    }

    pub(super) fn inverse(&self, constant: &Scalar) -> Scalar {
        match &self.packing {
            Some(packing) => packing.inverse(word(constant)).into(),
            None if constant.is_one() => constant.clone(),
            None => constant.inverse_mod(&self.modulus).expect("a nonzero constant has an inverse"),
        }
    }

    /// The constant sum c_i a^i with the number sum c_i p^i.
    fn constant(&self, number: &BigUint) -> Scalar {
        match (&self.packing, self.modulus.field()) {
            (Some(packing), _) => packing.constant(number.to_u64().expect("the number is below q")).into(),
            (None, Some(prime_field)) => prime_field.nth(number),
            (None, None) => number.clone().into(),
        }
    }

    pub(super) fn number(&self, constant: &Scalar) -> BigUint {
        match (&self.packing, constant.coefficients()) {
            (Some(packing), _) => packing.number(word(constant)).into(),
            (None, Some(digits)) => digits.iter().rfold(BigUint::ZERO, |sum, digit| sum * &self.characteristic + digit),
            (None, None) => constant.integer().into_parts().1,
        }
    }
}

/// The word in a constant of a packed field.
#[inline]
pub(super) fn word(constant: &Scalar) -> u64 {
    constant.to_u64().expect("a packed constant is a word")
}

impl PartialEq for Constants {
    fn eq(&self, other: &Self) -> bool {
        self.modulus == other.modulus
    }
}

impl Eq for Constants {}

impl Hash for Constants {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.modulus.hash(state);
    }
}

/// (p, k) with `size` = p^k, if there are such.
fn prime_power(size: &BigUint, job: &Job) -> Result<Option<(BigUint, usize)>> {
    const TRIAL_BITS: u32 = 10;
    if size.bits() < 2 {
        return Ok(None);
    }
    if let Some(prime) = (2..1u32 << TRIAL_BITS).find(|divisor| (size % divisor).is_zero()) {
        let (degree, rest) = Scalar::from(size.clone()).remove(&u64::from(prime).into());
        return Ok(rest.is_one().then(|| (prime.into(), degree as usize)));
    }
    let (mut base, mut degree, mut exponent) = (size.clone(), 1, 2);
    while u64::from(exponent) * u64::from(TRIAL_BITS) < base.bits() {
        job.check()?;
        let root = base.nth_root(exponent);
        if root.pow(exponent) == base {
            (base, degree) = (root, degree * exponent as usize);
        } else {
            exponent += 1;
        }
    }
    Ok(BaseRing::integers().is_prime(&base.clone().into()).then_some((base, degree)))
}

/// The least monic irreducible polynomial of a degree over F_p, comparing from the top.
fn default_modulus(prime: &BigUint, degree: usize, job: &Job) -> Result<Scalar> {
    let field = Field::of_size(prime, job)?;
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
