//! Numbers in a mixed radix, least significant digit first.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::ToPrimitive;

use crate::error::{Error, Result};

pub(super) fn size(radices: impl IntoIterator<Item = usize>) -> BigUint {
    radices.into_iter().map(BigUint::from).product()
}

/// The digits of a number; an error if it is not below the product of the radices.
pub(super) fn digits(number: &BigUint, radices: impl Iterator<Item = usize> + Clone, what: &str) -> Result<Vec<usize>> {
    let mut digits = Vec::new();
    let is_whole = match number.to_usize() {
        Some(mut rest) => {
            for radix in radices.clone() {
                digits.push(rest % radix);
                rest /= radix;
            }
            rest == 0
        }
        None => {
            let mut rest = number.clone();
            for radix in radices.clone() {
                let (quotient, digit) = rest.div_rem(&radix.into());
                digits.push(digit.to_usize().expect("a digit is below its radix"));
                rest = quotient;
            }
            rest.bits() == 0
        }
    };
    if !is_whole {
        return Err(Error::past_the_end(what, number, &size(radices)));
    }
    Ok(digits)
}

/// The number with these pairs of digit and radix.
pub(super) fn number(digits: impl DoubleEndedIterator<Item = (usize, usize)>) -> BigUint {
    digits.rev().fold(BigUint::ZERO, |number, (digit, radix)| number * radix + digit)
}
