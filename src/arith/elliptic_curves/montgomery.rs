//! Residues modulo an odd number of a few words, in Montgomery's form: x is kept as x·2^(64N).

use num_bigint::BigUint;

use crate::arith::chain::inverse_of_odd_word;

/// The words of a residue, lowest first. It is below the modulus.
pub(super) type Residue<const N: usize> = [u64; N];

pub(super) struct Modulus<'a, const N: usize> {
    pub(super) value: &'a BigUint,
    words: [u64; N],
    /// -1/value modulo 2^64.
    negated_inverse: u64,
}

/// The two top bits of a modulus are zero, so that no sum or partial product needs a further word.
pub(super) fn words_for(modulus: &BigUint) -> u64 {
    (modulus.bits() + 2).div_ceil(64)
}

fn words<const N: usize>(number: &BigUint) -> [u64; N] {
    let mut digits = number.iter_u64_digits();
    std::array::from_fn(|_| digits.next().unwrap_or(0))
}

/// The low and the high word of a·b + c + d, which is below 2^128.
#[inline(always)]
fn multiply_add(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    let sum = u128::from(a).wrapping_mul(b.into()).wrapping_add(c.into()).wrapping_add(d.into());
    (sum as u64, (sum >> 64) as u64)
}

/// Modulo 2^(64N).
#[inline(always)]
fn add_words<const N: usize>(mut a: [u64; N], b: &[u64; N]) -> [u64; N] {
    let mut carry = 0;
    for i in 0..N {
        (a[i], carry) = multiply_add(a[i], 1, b[i], carry);
    }
    a
}

impl<'a, const N: usize> Modulus<'a, N> {
    pub(super) fn new(value: &'a BigUint) -> Self {
        assert!(value.bit(0) && words_for(value) <= N as u64);
        let words = words::<N>(value);
        Self { value, words, negated_inverse: inverse_of_odd_word(words[0], u64::BITS).wrapping_neg() }
    }

    pub(super) fn residue(&self, number: &BigUint) -> Residue<N> {
        words(&((number << (64 * N)) % self.value))
    }

    /// A number that has the same common divisors with the modulus as the residue has.
    pub(super) fn associate(&self, a: &Residue<N>) -> BigUint {
        BigUint::new(a.iter().flat_map(|word| [*word as u32, (word >> 32) as u32]).collect())
    }

    /// The difference, plus the modulus if it is negative. No branch is taken, as none could be predicted.
    #[inline(always)]
    pub(super) fn sub(&self, a: &Residue<N>, b: &Residue<N>) -> Residue<N> {
        let mut difference = [0; N];
        let mut borrow = false;
        for i in 0..N {
            let (first, below) = a[i].overflowing_sub(b[i]);
            let (second, below_again) = first.overflowing_sub(borrow.into());
            (difference[i], borrow) = (second, below | below_again);
        }
        let mask = u64::from(borrow).wrapping_neg();
        add_words(difference, &self.words.map(|word| word & mask))
    }

    #[inline(always)]
    pub(super) fn add(&self, a: &Residue<N>, b: &Residue<N>) -> Residue<N> {
        self.sub(&add_words(*a, b), &self.words)
    }

    /// For each word of b, adds its product with a, and the multiple of the modulus that lets a word be shifted out.
    #[inline]
    pub(super) fn mul(&self, a: &Residue<N>, b: &Residue<N>) -> Residue<N> {
        let mut sum = [0; N];
        for &word in b {
            let (lowest, mut carry) = multiply_add(a[0], word, sum[0], 0);
            let multiple = lowest.wrapping_mul(self.negated_inverse);
            let mut carry_of_multiple = multiply_add(multiple, self.words[0], lowest, 0).1;
            for i in 1..N {
                (sum[i], carry) = multiply_add(a[i], word, sum[i], carry);
                (sum[i - 1], carry_of_multiple) = multiply_add(multiple, self.words[i], sum[i], carry_of_multiple);
            }
            sum[N - 1] = carry + carry_of_multiple;
        }
        self.sub(&sum, &self.words)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn residues_compute_as_integers_do() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut number = || BigUint::new((0..6).map(|_| random.u32(..)).collect());
        let longest = (BigUint::from(1u8) << 190u8) - 1u8;
        for value in
            (2..150u8).map(|shift| (number() >> shift) | BigUint::from(1u8)).chain([longest]).collect::<Vec<_>>()
        {
            let modulus = Modulus::<3>::new(&value);
            for (a, b) in [(number(), number() % &value), (&value - 1u8, &value - 1u8)] {
                let (x, y) = (modulus.residue(&a), modulus.residue(&b));
                assert_eq!(modulus.mul(&x, &y), modulus.residue(&(&a * &b)));
                assert_eq!(modulus.add(&x, &y), modulus.residue(&(&a + &b)));
                assert_eq!(modulus.sub(&x, &y), modulus.residue(&(&a + &value - &b)));
            }
        }
    }
}
