//! Finite fields of any size, as the constants of F_q[t].

use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};

use super::Scalar;
use super::packing::Packing;
use crate::sync::OnceCell;

/// A finite field with a chosen generator a.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Field {
    /// At most 256 elements, and Conway's generator. The code is q - 1.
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
    pub(crate) generator: Generator,
}

/// Who chose the generator a. That decides which names text may have for it, and takes no part in equality.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Generator {
    /// The caller gave its minimal polynomial, or the field is prime.
    Given,
    Conway,
    /// Conway's was meant and is out of reach, so text must not name this one.
    StandIn,
}

/// Each is filled before the first [`Field::Standard`] with its code is made.
static STANDARD: [OnceCell<Constants>; 256] = [const { OnceCell::new() }; 256];

#[inline]
fn standard_constants(code: u8) -> &'static Constants {
    STANDARD[usize::from(code)].get().expect("a field is made before its elements")
}

fn standard_code(size: &BigUint) -> Option<u8> {
    u8::try_from(size.to_u16()?.checked_sub(1)?).ok()
}

impl Field {
    /// F_p, for what is known to be a prime.
    pub(crate) fn prime(prime: &BigUint) -> Self {
        let make = || Self::with_default(Constants::new(prime.clone(), prime.clone().into()));
        Self::made_before(prime).unwrap_or_else(make)
    }

    pub(in crate::arith) fn made_before(size: &BigUint) -> Option<Self> {
        standard_code(size).filter(|code| STANDARD[usize::from(*code)].get().is_some()).map(Self::Standard)
    }

    /// The field of constants that have the default minimal polynomial.
    pub(in crate::arith) fn with_default(constants: Constants) -> Self {
        match standard_code(&constants.size) {
            Some(code) => {
                STANDARD[usize::from(code)].get_or_init(|| constants);
                Self::Standard(code)
            }
            None => Self::Other(Arc::new(constants)),
        }
    }

    #[inline]
    pub(super) fn standard_packing(code: u8) -> &'static Packing {
        standard_constants(code).packing.as_ref().expect("standard fields are packed")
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
    pub(in crate::arith) fn new(characteristic: BigUint, modulus: Scalar) -> Self {
        let minimal = modulus.coefficients().unwrap_or_else(|| vec![BigUint::ZERO, BigUint::one()]);
        let lower = &minimal[..minimal.len() - 1];
        let size = num_traits::pow(characteristic.clone(), lower.len());
        let packing = size.to_u64().filter(|size| *size <= 256).and_then(|_| {
            let lower: Option<Vec<u64>> = lower.iter().map(ToPrimitive::to_u64).collect();
            Some(Packing::new(characteristic.to_u64()?, &lower?))
        });
        Self { modulus, characteristic, size, packing, generator: Generator::Given }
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
    pub(super) fn constant(&self, number: &BigUint) -> Scalar {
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
