//! Powers by squaring, in any monoid.

use num_bigint::BigUint;

/// `base` to the `exponent`, or `None` for exponent 0.
pub(crate) fn power<T: Clone>(base: &T, exponent: u64, mul: impl FnMut(&T, &T) -> T) -> Option<T> {
    let bits = u64::from(64 - exponent.leading_zeros());
    by_bits(base, bits, |bit| exponent >> bit & 1 == 1, mul)
}

/// The same for an exponent of any size.
pub(crate) fn big_power<T: Clone>(base: &T, exponent: &BigUint, mul: impl FnMut(&T, &T) -> T) -> Option<T> {
    by_bits(base, exponent.bits(), |bit| exponent.bit(bit), mul)
}

fn by_bits<T: Clone>(base: &T, bits: u64, is_set: impl Fn(u64) -> bool, mut mul: impl FnMut(&T, &T) -> T) -> Option<T> {
    let mut result = base.clone();
    for bit in (0..bits.checked_sub(1)?).rev() {
        result = mul(&result, &result);
        if is_set(bit) {
            result = mul(&result, base);
        }
    }
    Some(result)
}
