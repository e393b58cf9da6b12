//! Polynomials that fit in a word together with the name of their field.

use super::field::Field;
use super::packing::Packing;

/// A nonzero polynomial over a standard small field: q - 1 in the top byte, the coefficients below.
///
/// One word, so that a [`Scalar`](crate::Scalar) still travels in two registers.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Short(u64);

impl Short {
    /// The bits that are left for coefficients.
    pub(crate) const BITS: u32 = 56;
    const WORD: u64 = (1 << Self::BITS) - 1;

    pub(super) fn new(code: u8, word: u64) -> Self {
        Self(u64::from(code) << Self::BITS | word)
    }

    /// Another polynomial over the same field.
    #[inline]
    pub(crate) fn with(self, word: u64) -> Self {
        Self(self.0 & !Self::WORD | word)
    }

    #[inline]
    pub(crate) fn word(self) -> u64 {
        self.0 & Self::WORD
    }

    #[inline]
    pub(crate) fn shares_field(self, other: Self) -> bool {
        (self.0 ^ other.0) >> Self::BITS == 0
    }

    #[inline]
    pub(crate) fn field(self) -> Field {
        Field::Standard(self.code())
    }

    #[inline]
    pub(crate) fn packing(self) -> &'static Packing {
        Field::standard_packing(self.code())
    }

    #[inline]
    fn code(self) -> u8 {
        (self.0 >> Self::BITS) as u8
    }

    /// Whether the product is short too.
    #[inline]
    pub(crate) fn has_short_product(self, other: Self) -> bool {
        let packing = self.packing();
        self.shares_field(other)
            && packing.degree(self.word()) + packing.degree(other.word()) < packing.capacity(Self::BITS)
    }
}
