//! The chain rings B/π^e, for a prime π of the base ring B, and their submodules.
//!
//! The local algorithms are written once against [`ChainRing`]. [`with_ring`] picks the fastest type
//! that holds the modulus; no result depends on the choice.

mod binary;
mod packed;
mod plain;
mod submodule;
#[cfg(test)]
mod tests;
mod word;

pub(crate) use binary::Binary;
pub(crate) use binary::inverse_of_odd_word;
use packed::Packed;
pub(crate) use plain::Plain;
pub(crate) use submodule::{Compact, Submodule};
pub(crate) use word::Word;

use super::finite::Ring;
use super::{BaseRing, Scalar};

/// B/π^e. An element stands for its canonical remainder, so it is also an element at every higher
/// precision; at precision 1 the ring is the residue field.
pub(crate) trait ChainRing: Ring {
    /// The exponent e.
    fn precision(&self) -> u32;

    /// B/π^precision, for a precision from 1 to this ring's.
    fn truncated(&self, precision: u32) -> Self;

    /// The image in this ring of an element of higher precision.
    fn reduce(&self, a: &Self::Element) -> Self::Element;

    /// The exponent of π in `a`; e for zero.
    fn valuation(&self, a: &Self::Element) -> u32;

    /// π^exponent, for an exponent up to e.
    fn prime_power(&self, exponent: u32) -> Self::Element;

    /// The quotient and the canonical remainder of `a` by π^exponent, for an exponent up to e.
    fn div_rem_power(&self, a: &Self::Element, exponent: u32) -> (Self::Element, Self::Element);

    #[inline]
    fn multiply_by_prime(&self, entries: &mut [Self::Element]) {
        self.scale(entries, &self.prime_power(1));
    }

    /// The quotient of a multiple of π by π.
    #[inline]
    fn divide_by_prime(&self, a: &Self::Element) -> Self::Element {
        let (quotient, remainder) = self.div_rem_power(a, 1);
        debug_assert!(remainder == Self::Element::default(), "the division is exact");
        quotient
    }

    /// The class of a scalar.
    fn project(&self, a: &Scalar) -> Self::Element;

    /// The canonical remainder that `a` stands for.
    fn lift(&self, a: &Self::Element) -> Scalar;

    /// [`Self::project`] on each entry.
    fn project_all(&self, vector: &[Scalar]) -> Vec<Self::Element> {
        vector.iter().map(|entry| self.project(entry)).collect()
    }

    /// [`Self::lift`] on each entry.
    fn lift_all(&self, vector: &[Self::Element]) -> Vec<Scalar> {
        vector.iter().map(|entry| self.lift(entry)).collect()
    }
}

/// The remainder of an integer that is longer than a word. It stands apart, so that the usual case can be inlined.
#[cold]
fn long_remainder(a: &Scalar, modulus: u64) -> u64 {
    a.modulo(&modulus.into()).to_u64().expect("a remainder fits the modulus")
}

/// The product of two residues below 2^32, in the form that compiles to vector instructions.
#[inline]
fn narrow_product(a: u64, b: u64) -> u64 {
    u64::from(a as u32) * u64::from(b as u32)
}

/// Work that can be done over any chain ring.
pub(crate) trait OverChainRing {
    type Output;

    fn run<R: ChainRing>(self, ring: R) -> Self::Output;
}

/// Does `work` over B/prime^precision.
pub(crate) fn with_ring<W: OverChainRing>(base: &BaseRing, prime: &Scalar, precision: u32, work: W) -> W::Output {
    if base.is_integers()
        && let Some(p) = prime.to_u64()
    {
        if p == 2 {
            if let Some(ring) = Binary::new(precision) {
                return work.run(ring);
            }
        } else if let Some(ring) = Word::new(p, precision) {
            return work.run(ring);
        }
    } else if let Some(ring) = Packed::new(prime, precision) {
        return work.run(ring);
    }
    work.run(Plain::new(base, prime, precision))
}
