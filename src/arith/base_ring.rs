//! The ring that orders are lattices over.

use num_bigint::BigUint;

use super::Scalar;

/// The Dedekind domain that orders are lattices over.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BaseRing(());

impl BaseRing {
    /// The ring Z.
    pub fn integers() -> Self {
        Self(())
    }

    /// Whether this is Z.
    pub fn is_integers(&self) -> bool {
        true
    }

    /// The one of this ring.
    pub fn one(&self) -> Scalar {
        self.integer(1)
    }

    /// The image of an integer in this ring.
    pub(crate) fn integer(&self, value: i64) -> Scalar {
        value.into()
    }

    /// Whether the scalar belongs to this ring.
    pub(crate) fn contains(&self, scalar: &Scalar) -> bool {
        scalar.to_bigint().is_some()
    }

    /// Element number `index` of a list without repeats that starts 0, 1 and in which, for each
    /// modulus, the canonical remainders come first.
    pub(crate) fn nth(&self, index: u64) -> Scalar {
        index.into()
    }

    /// The number of residues modulo a nonzero element.
    pub(crate) fn residue_count(&self, modulus: &Scalar) -> BigUint {
        modulus.integer().into_parts().1
    }

    /// The characteristic of the residue field of a prime.
    pub(crate) fn residue_characteristic(&self, prime: &Scalar) -> BigUint {
        self.residue_count(prime)
    }

    /// Whether the scalar is a positive prime (by the Baillie-PSW test past 2^64), or monic and
    /// irreducible.
    pub(crate) fn is_prime(&self, scalar: &Scalar) -> bool {
        match scalar.to_u64() {
            Some(word) => num_prime::nt_funcs::is_prime64(word),
            None => {
                let test = Some(num_prime::PrimalityTestConfig::bpsw());
                !scalar.is_negative() && num_prime::nt_funcs::is_prime(scalar.integer().magnitude(), test).probably()
            }
        }
    }
}
