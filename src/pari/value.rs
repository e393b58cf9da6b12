//! What crosses to the shim and back: trees of integers, written as words.
//!
//! Each node starts with the word `length << 2 | kind`. The limbs of an integer follow, lowest
//! first; or the items of a list; or the words of an opaque block.

use num_bigint::{BigInt, BigUint};

use crate::arith::{Matrix, Scalar};
use crate::error::{Error, Result};

const POSITIVE: u64 = 0;
const NEGATIVE: u64 = 1;
const LIST: u64 = 2;
const OPAQUE: u64 = 3;

/// Words that only the shim understands.
pub(super) struct Opaque(pub(super) Vec<u64>);

/// An argument of an operation.
pub(super) trait Encode {
    fn encode(&self, words: &mut Vec<u64>);
}

/// A result of an operation.
pub(super) trait Decode: Sized {
    fn decode(words: &mut &[u64]) -> Result<Self>;
}

fn head(kind: u64, length: usize) -> u64 {
    (length as u64) << 2 | kind
}

fn malformed() -> Error {
    Error::Internal("PARI's reply has an unexpected shape".into())
}

/// The kind and length of the next node, which must be of one of the `kinds`.
fn read_head(words: &mut &[u64], kinds: &[u64]) -> Result<(u64, usize)> {
    let word = words.split_off_first().filter(|word| kinds.contains(&(*word & 3))).ok_or_else(malformed)?;
    Ok((word & 3, (word >> 2) as usize))
}

impl Encode for Scalar {
    fn encode(&self, words: &mut Vec<u64>) {
        let kind = if self.is_negative() { NEGATIVE } else { POSITIVE };
        match self.to_i64() {
            Some(0) => words.push(head(kind, 0)),
            Some(value) => words.extend([head(kind, 1), value.unsigned_abs()]),
            None => {
                let limbs = self.magnitude().to_u64_digits();
                words.push(head(kind, limbs.len()));
                words.extend(limbs);
            }
        }
    }
}

impl Decode for Scalar {
    fn decode(words: &mut &[u64]) -> Result<Self> {
        let (kind, length) = read_head(words, &[POSITIVE, NEGATIVE])?;
        let magnitude = match words.split_off(..length).ok_or_else(malformed)? {
            [] => Self::ZERO,
            [limb] => Self::from(*limb),
            limbs => {
                let halves = limbs.iter().flat_map(|limb| [*limb as u32, (limb >> 32) as u32]);
                BigInt::from(BigUint::new(halves.collect())).into()
            }
        };
        Ok(if kind == NEGATIVE { -&magnitude } else { magnitude })
    }
}

impl Encode for bool {
    fn encode(&self, words: &mut Vec<u64>) {
        Scalar::from(i64::from(*self)).encode(words);
    }
}

impl Decode for bool {
    fn decode(words: &mut &[u64]) -> Result<Self> {
        Ok(Scalar::decode(words)?.is_one())
    }
}

impl Encode for Opaque {
    fn encode(&self, words: &mut Vec<u64>) {
        words.push(head(OPAQUE, self.0.len()));
        words.extend(&self.0);
    }
}

impl Decode for Opaque {
    fn decode(words: &mut &[u64]) -> Result<Self> {
        let (_, length) = read_head(words, &[OPAQUE])?;
        Ok(Self(words.split_off(..length).ok_or_else(malformed)?.to_vec()))
    }
}

impl<T: Encode + ?Sized> Encode for &T {
    fn encode(&self, words: &mut Vec<u64>) {
        T::encode(self, words);
    }
}

impl<T: Encode> Encode for [T] {
    fn encode(&self, words: &mut Vec<u64>) {
        words.push(head(LIST, self.len()));
        self.iter().for_each(|item| item.encode(words));
    }
}

impl<T: Encode> Encode for Vec<T> {
    fn encode(&self, words: &mut Vec<u64>) {
        self.as_slice().encode(words);
    }
}

impl<A: Encode, B: Encode> Encode for (A, B) {
    fn encode(&self, words: &mut Vec<u64>) {
        [&self.0 as &dyn Encode, &self.1].encode(words);
    }
}

impl<T: Decode> Decode for Vec<T> {
    fn decode(words: &mut &[u64]) -> Result<Self> {
        let (_, length) = read_head(words, &[LIST])?;
        (0..length).map(|_| T::decode(words)).collect()
    }
}

/// The rows of a matrix are the columns of PARI's.
impl Encode for Matrix<Scalar> {
    fn encode(&self, words: &mut Vec<u64>) {
        words.push(head(LIST, self.height()));
        self.rows().for_each(|row| row.encode(words));
    }
}

impl Decode for Matrix<Scalar> {
    fn decode(words: &mut &[u64]) -> Result<Self> {
        let rows = Vec::<Vec<Scalar>>::decode(words)?;
        Ok(Self::from_rows(rows.first().map_or(0, Vec::len), rows))
    }
}

macro_rules! decode_tuple {
    ($length:literal: $($item:ident)*) => {
        impl<$($item: Decode),*> Decode for ($($item,)*) {
            fn decode(words: &mut &[u64]) -> Result<Self> {
                match read_head(words, &[LIST])? {
                    (_, $length) => Ok(($($item::decode(words)?,)*)),
                    _ => Err(malformed()),
                }
            }
        }
    };
}

decode_tuple!(2: A B);
decode_tuple!(3: A B C);
decode_tuple!(4: A B C D);
