//! Polynomials over a small finite field, all coefficients at once in one word.

use crate::arith::power;

/// How polynomials over F_q = F_p[a] lie in a word.
///
/// Each coefficient is a group of lanes, one for each power of a. A lane holds a digit below p and,
/// for odd p, a spare top bit that takes the carry of a sum. Words compare as their polynomials do:
/// by degree, then from the top.
#[derive(Clone)]
pub(crate) struct Packing {
    characteristic: u64,
    size: u64,
    lane_bits: u32,
    group_bits: u32,
    /// The lowest bit of every whole group.
    group_ones: u64,
    /// The top bit of every lane.
    lane_tops: u64,
    /// p in every lane.
    lane_primes: u64,
    /// All bits of the lanes 0, 2, 4 and so on.
    even_lanes: u64,
    /// floor(2^lane_bits / p), moved to the top of the word.
    reciprocal: u64,
    /// a^k, for the degree k of the field.
    reduction: u64,
    /// The exponent of t that each bit belongs to.
    exponents: [u8; 64],
}

impl Packing {
    /// For the field in which `lower` are the coefficients of the minimal polynomial below its top.
    pub(crate) fn new(characteristic: u64, lower: &[u64]) -> Self {
        let lane_bits = if characteristic == 2 { 1 } else { characteristic.ilog2() + 2 };
        Self::with_lanes(characteristic, lower, lane_bits)
    }

    /// The same in lanes that may be wider than they must, up to 63 bits.
    pub(crate) fn with_lanes(characteristic: u64, lower: &[u64], lane_bits: u32) -> Self {
        let group_bits = lane_bits * lower.len() as u32;
        let ones = |step: u32| (0..64 / step).fold(0, |word, at| word | 1u64 << (at * step));
        Self {
            characteristic,
            size: characteristic.pow(lower.len() as u32),
            lane_bits,
            group_bits,
            group_ones: ones(group_bits),
            lane_tops: ones(lane_bits) << (lane_bits - 1),
            lane_primes: ones(lane_bits).wrapping_mul(characteristic),
            even_lanes: (0..64).step_by(2 * lane_bits as usize).fold(0, |word, at| word | ((1 << lane_bits) - 1) << at),
            reciprocal: ((1 << lane_bits) / characteristic) << (64 - lane_bits),
            reduction: lower.iter().rfold(0, |word, c| word << lane_bits | ((characteristic - c) % characteristic)),
            exponents: std::array::from_fn(|bit| (bit as u32 / group_bits) as u8),
        }
    }

    /// The number of elements of the field.
    pub(crate) fn size(&self) -> u64 {
        self.size
    }

    /// If so, a sum is an exclusive or.
    #[inline]
    pub(crate) fn has_characteristic_two(&self) -> bool {
        self.characteristic == 2
    }

    /// Over a prime field, how many integer products of words with `length` coefficients can be added
    /// to a word before a lane overflows.
    pub(crate) fn headroom(&self, length: u32) -> usize {
        let (lane, largest) = ((1u64 << self.lane_bits) - 1, self.characteristic - 1);
        let product = largest.saturating_mul(largest).saturating_mul(length.into());
        usize::try_from((lane - largest) / product).unwrap_or(usize::MAX)
    }

    /// The bits that one coefficient takes.
    #[inline]
    pub(crate) fn group_bits(&self) -> u32 {
        self.group_bits
    }

    /// The number of coefficients that fit in fewer than 64 `bits`.
    #[inline]
    pub(crate) fn capacity(&self, bits: u32) -> u32 {
        self.exponents[bits as usize].into()
    }

    /// The degree of a nonzero word.
    #[inline]
    pub(crate) fn degree(&self, word: u64) -> u32 {
        self.capacity(word.ilog2())
    }

    /// The lowest bit of the leading coefficient of a nonzero word.
    #[inline]
    fn top(&self, word: u64) -> u32 {
        self.degree(word).wrapping_mul(self.group_bits)
    }

    #[inline]
    pub(crate) fn leading(&self, word: u64) -> u64 {
        word >> self.top(word)
    }

    /// The constant with the number sum c_i p^i, which is sum c_i a^i. Digits of a number
    /// past q go on to the powers of t.
    pub(crate) fn constant(&self, mut number: u64) -> u64 {
        let (mut word, mut at) = (0, 0);
        while number != 0 {
            word |= (number % self.characteristic) << at;
            number /= self.characteristic;
            at += self.lane_bits;
        }
        word
    }

    /// The inverse of [`Packing::constant`].
    pub(crate) fn number(&self, mut constant: u64) -> u64 {
        let (mut number, mut weight) = (0, 1);
        while constant != 0 {
            number += (constant & ((1 << self.lane_bits) - 1)) * weight;
            weight *= self.characteristic;
            constant >>= self.lane_bits;
        }
        number
    }

    /// Takes p from each lane that holds p or more, and less than 2p.
    #[inline]
    fn fold(&self, word: u64) -> u64 {
        let over = word.wrapping_add(self.lane_tops.wrapping_sub(self.lane_primes)) & self.lane_tops;
        word.wrapping_sub(over.wrapping_sub(over.wrapping_shr(self.lane_bits.wrapping_sub(1))) & self.lane_primes)
    }

    /// Reduces modulo p lanes that hold any value.
    #[inline]
    pub(crate) fn reduce_lanes(&self, word: u64) -> u64 {
        if self.characteristic == 2 {
            return word & self.group_ones;
        }
        // Barrett's estimate, the quotient or one less. It needs two lanes of room, so it takes two turns.
        let quotients = |lanes: u64| ((u128::from(word & lanes) * u128::from(self.reciprocal)) >> 64) as u64 & lanes;
        let quotients = quotients(self.even_lanes) | quotients(!self.even_lanes);
        self.fold(word.wrapping_sub(quotients.wrapping_mul(self.characteristic)))
    }

    #[inline]
    pub(crate) fn add(&self, a: u64, b: u64) -> u64 {
        if self.characteristic == 2 { a ^ b } else { self.fold(a.wrapping_add(b)) }
    }

    #[inline]
    pub(crate) fn sub(&self, a: u64, b: u64) -> u64 {
        if self.characteristic == 2 { a ^ b } else { self.fold(a.wrapping_add(self.lane_primes.wrapping_sub(b))) }
    }

    /// `sum + a * b`, right in every whole group; what passes the last one is lost or left as noise.
    #[inline]
    pub(crate) fn add_mul(&self, mut sum: u64, a: u64, b: u64) -> u64 {
        // The product is additive in the bits of one factor, and the bit j of lane i is worth 2^j a^i.
        let (mut bits, mut other) = (a.min(b), a.max(b));
        let mut lane = 0;
        while bits != 0 {
            let (mut multiple, mut at) = (other, lane);
            loop {
                let mut plane = bits.wrapping_shr(at) & self.group_ones;
                bits ^= plane.wrapping_shl(at);
                while plane != 0 {
                    sum = self.add(sum, multiple.wrapping_shl(plane.trailing_zeros()));
                    plane &= plane.wrapping_sub(1);
                }
                if bits == 0 {
                    return sum;
                }
                at += 1;
                if at + 1 >= lane + self.lane_bits {
                    break;
                }
                multiple = self.add(multiple, multiple);
            }
            lane += self.lane_bits;
            other = self.times_generator(other);
        }
        sum
    }

    #[inline]
    pub(crate) fn mul(&self, a: u64, b: u64) -> u64 {
        self.add_mul(0, a, b)
    }

    fn times_generator(&self, word: u64) -> u64 {
        let last = self.group_bits - self.lane_bits;
        let mut leaving = word >> last & self.group_ones.wrapping_mul((1 << self.lane_bits) - 1);
        let mut product = (word ^ leaving << last) << self.lane_bits;
        let mut reduction = self.reduction;
        while leaving != 0 {
            product = self.add(product, (leaving & self.group_ones).wrapping_mul(reduction));
            leaving = (leaving & !self.group_ones) >> 1;
            reduction = self.add(reduction, reduction);
        }
        product
    }

    /// The inverse of a nonzero constant.
    #[inline]
    pub(crate) fn inverse(&self, constant: u64) -> u64 {
        if constant == 1 { 1 } else { power(&constant, self.size - 2, |a, b| self.mul(*a, *b)).unwrap_or(1) }
    }

    /// The quotient and the remainder by a nonzero word.
    #[inline]
    pub(crate) fn div_rem(&self, mut word: u64, divisor: u64) -> (u64, u64) {
        let top = self.top(divisor);
        if divisor == 1 << top {
            return (word >> top, word & (divisor - 1));
        }
        if word >> top == 0 {
            return (0, word);
        }
        let inverse = self.inverse(divisor >> top);
        let negated = self.sub(0, self.mul(inverse, divisor));
        let mut quotient = 0;
        while word >> top != 0 {
            let at = self.top(word);
            quotient |= word >> at << (at - top);
            word = self.add_mul(word, word >> at, negated << (at - top));
        }
        (self.mul(inverse, quotient), word)
    }

    /// The monic gcd of two words that are not both zero.
    pub(crate) fn gcd(&self, mut a: u64, mut b: u64) -> u64 {
        while b != 0 {
            (a, b) = (b, self.div_rem(a, b).1);
        }
        self.mul(self.inverse(self.leading(a)), a)
    }
}
