//! Powers by squaring, in any monoid.

use std::convert::Infallible;

use num_bigint::BigUint;

use crate::error::Error;

/// `base` to the `exponent`, or `None` for exponent 0.
pub(crate) fn power<T: Clone>(base: &T, exponent: u64, mut mul: impl FnMut(&T, &T) -> T) -> Option<T> {
    let Ok(power) = try_power(base, exponent, |a, b| Ok::<T, Infallible>(mul(a, b)));
    power
}

/// The same for an exponent of any size.
pub(crate) fn big_power<T: Clone>(base: &T, exponent: &BigUint, mut mul: impl FnMut(&T, &T) -> T) -> Option<T> {
    let Ok(power) = try_big_power(base, exponent, |a, b| Ok::<T, Infallible>(mul(a, b)));
    power
}

/// [`power`] for a product that may fail.
pub(crate) fn try_power<T: Clone, E>(
    base: &T,
    exponent: u64,
    mul: impl FnMut(&T, &T) -> Result<T, E>,
) -> Result<Option<T>, E> {
    let bits = u64::from(64 - exponent.leading_zeros());
    by_bits(base, bits, |bit| exponent >> bit & 1 == 1, mul)
}

/// [`big_power`] for a product that may fail.
pub(crate) fn try_big_power<T: Clone, E>(
    base: &T,
    exponent: &BigUint,
    mul: impl FnMut(&T, &T) -> Result<T, E>,
) -> Result<Option<T>, E> {
    by_bits(base, exponent.bits(), |bit| exponent.bit(bit), mul)
}

/// ∏ base^exponent, or `None` if all exponents are 0. The squarings are shared, so each intermediate
/// value is close to a root of the result even if the single powers are huge.
pub(crate) fn product_of_powers<T: Clone>(
    terms: &[(T, BigUint)],
    mut mul: impl FnMut(&T, &T) -> Result<T, Error>,
) -> Result<Option<T>, Error> {
    let mut result: Option<T> = None;
    for bit in (0..terms.iter().map(|term| term.1.bits()).max().unwrap_or(0)).rev() {
        let square = result.map(|root| mul(&root, &root)).transpose()?;
        let mut factors = terms.iter().filter(|term| term.1.bit(bit)).map(|term| &term.0).chain(&square);
        let first = factors.next().expect("the top bit is set").clone();
        result = Some(factors.try_fold(first, |product, factor| mul(&product, factor))?);
    }
    Ok(result)
}

fn by_bits<T: Clone, E>(
    base: &T,
    bits: u64,
    is_set: impl Fn(u64) -> bool,
    mut mul: impl FnMut(&T, &T) -> Result<T, E>,
) -> Result<Option<T>, E> {
    let Some(top) = bits.checked_sub(1) else { return Ok(None) };
    let mut result = base.clone();
    for bit in (0..top).rev() {
        result = mul(&result, &result)?;
        if is_set(bit) {
            result = mul(&result, base)?;
        }
    }
    Ok(Some(result))
}
