//! Polynomials over a packed field, in as many words as they need.
//!
//! Each word holds as many coefficients as a [`Short`] does. The constant term comes first, and the last
//! word is not zero.

use smallvec::{SmallVec, smallvec};

use super::packing::Packing;
use super::short::Short;
use crate::error::Result;
use crate::job::Job;

pub(super) type Words = SmallVec<[u64; 4]>;

/// A pass over this many words takes longer than a check of the job.
const LONG: usize = 64;

/// The arithmetic on [`Words`] over one field.
#[derive(Clone, Copy)]
pub(super) struct Layout<'a> {
    packing: &'a Packing,
    per_word: usize,
    /// The bits of one coefficient, and of all in a word.
    group: u32,
    full: u32,
}

impl<'a> Layout<'a> {
    #[inline]
    pub(super) fn new(packing: &'a Packing) -> Self {
        let (per_word, group) = (packing.capacity(Short::BITS), packing.group_bits());
        Self { packing, per_word: per_word as usize, group, full: per_word * group }
    }

    /// The degree plus one; 0 for zero.
    #[inline]
    pub(super) fn len(self, words: &[u64]) -> usize {
        words.last().map_or(0, |last| (words.len() - 1) * self.per_word + self.packing.degree(*last) as usize + 1)
    }

    /// The word and the bit at which the coefficient of t^exponent starts.
    #[inline]
    fn locate(self, exponent: usize) -> (usize, u32) {
        let length = self.per_word;
        let (index, place) = if exponent < length { (0, exponent) } else { (exponent / length, exponent % length) };
        (index, place as u32 * self.group)
    }

    #[inline]
    pub(super) fn coefficient(self, words: &[u64], exponent: usize) -> u64 {
        let (index, bit) = self.locate(exponent);
        words[index] >> bit & ((1 << self.group) - 1)
    }

    pub(super) fn collect(self, constants: impl Iterator<Item = u64>) -> Words {
        let (mut words, mut word, mut bit) = (Words::new(), 0, 0);
        for constant in constants {
            if bit == self.full {
                words.push(word);
                (word, bit) = (0, 0);
            }
            (word, bit) = (word | constant << bit, bit + self.group);
        }
        words.push(word);
        trimmed(words)
    }

    /// `operation`, the sum or the difference, word by word.
    pub(super) fn zip(self, a: &[u64], b: &[u64], operation: impl Fn(&Packing, u64, u64) -> u64) -> Words {
        let word = |words: &[u64], i: usize| words.get(i).copied().unwrap_or(0);
        trimmed((0..a.len().max(b.len())).map(|i| operation(self.packing, word(a, i), word(b, i))).collect())
    }

    /// Adds constant·words, moved up by `bit` bits, to a sum that has room for it.
    #[inline]
    fn add_multiple(self, sum: &mut [u64], constant: u64, bit: u32, words: &[u64]) {
        let mut carried = 0;
        for (sum, word) in sum.iter_mut().zip(words) {
            let word = if constant == 1 { *word } else { self.packing.mul(constant, *word) };
            *sum = self.packing.add(*sum, word << bit & ((1 << self.full) - 1) | carried);
            carried = word >> (self.full - bit);
        }
        if carried != 0 {
            sum[words.len()] = self.packing.add(sum[words.len()], carried);
        }
    }

    pub(super) fn mul(self, a: &[u64], b: &[u64], job: &Job) -> Result<Words> {
        let (short, long) = if self.len(a) <= self.len(b) { (a, b) } else { (b, a) };
        let mut product: Words = smallvec![0; a.len() + b.len()];
        for (index, word) in short.iter().enumerate() {
            if long.len() >= LONG {
                job.check()?;
            }
            let sum = &mut product[index..];
            let mut rest = *word;
            while rest != 0 {
                let bit = self.packing.degree(rest) * self.group;
                self.add_multiple(sum, rest >> bit, bit, long);
                rest &= (1 << bit) - 1;
            }
        }
        Ok(trimmed(product))
    }

    pub(super) fn div_rem(self, dividend: &[u64], divisor: &[u64], job: &Job) -> Result<(Words, Words)> {
        let packing = self.packing;
        let length = self.len(divisor);
        let inverse = packing.inverse(packing.leading(divisor[divisor.len() - 1]));
        let mut quotient: Words = smallvec![0; (dividend.len() + 1).saturating_sub(divisor.len())];
        let mut remainder = Words::from_slice(dividend);
        let mut rest = &mut remainder[..];
        while let Some(exponent) = self.len(rest).checked_sub(length) {
            if divisor.len() >= LONG {
                job.check()?;
            }
            let leading = packing.leading(rest[rest.len() - 1]);
            let (index, bit) = self.locate(exponent);
            let constant = if inverse == 1 { leading } else { packing.mul(leading, inverse) };
            quotient[index] |= constant << bit;
            self.add_multiple(&mut rest[index..], packing.sub(0, constant), bit, divisor);
            let used = used(rest);
            rest = &mut rest[..used];
        }
        Ok((trimmed(quotient), trimmed(remainder)))
    }
}

/// The number of words up to the last that is not zero.
#[inline]
fn used(words: &[u64]) -> usize {
    words.iter().rposition(|word| *word != 0).map_or(0, |last| last + 1)
}

#[inline]
fn trimmed(mut words: Words) -> Words {
    words.truncate(used(&words));
    words
}
