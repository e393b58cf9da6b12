//! The one way that numbers, polynomials and matrices of any size cross the interface.

use std::ops::Range;

use num_bigint::{BigInt, BigUint, Sign};

use super::input::read_array;
use super::output::{Output, allocate};
use super::status::{Failure, Outcome};
use crate::arith::{BaseRing, Fraction, Scalar};
use crate::error::{Error, Result};
use crate::lattice::Lattice;

/// A matrix over the base ring with a common denominator. One number is a 1 x 1 matrix, and a list or
/// a polynomial in x is one row; as an argument, a list may have any shape.
///
/// An integer is `width` words in two's complement, the least significant first. An entry is `terms`
/// integers: over Z one; over F_q[t] the coefficients of 1, t, t^2, ..., where sum c_i p^i stands for
/// sum c_i a^i in F_q = F_p(a), and a negative integer for the opposite. So when `terms` and `width` are
/// 1, `entries` is a plain array of int64_t, row after row, and in general word w of coefficient k of
/// entry (i, j) is entries[((i * columns + j) * terms + k) * width + w].
///
/// An argument is yours, and may be on the stack. A result has the least `terms`, `width` and
/// denominator that hold it, and is one block of memory for etale_free().
#[repr(C)]
pub struct etale_numbers {
    /// The number of rows.
    pub rows: usize,
    /// The number of entries in a row.
    pub columns: usize,
    /// The number of integers in an entry; at least 1.
    pub terms: usize,
    /// The number of words in an integer; at least 1.
    pub width: usize,
    /// rows * columns * terms * width words.
    pub entries: *const i64,
    /// terms * width words. In an argument, NULL stands for 1; in a result it is never NULL.
    pub denominator: *const i64,
}

/// The contents of an [`etale_numbers`].
#[derive(Debug, PartialEq)]
pub(super) struct Numbers {
    rows: usize,
    columns: usize,
    entries: Vec<Scalar>,
    denominator: Scalar,
}

/// A type that the entries of a result can have. An integer has the same words as that constant of F_q[t], so the
/// denominator 1 serves every base ring.
trait Written: Sized {
    /// Short rows are filled with zeros.
    fn matrix(rows: Vec<Vec<Self>>) -> Numbers;
}

impl Written for Scalar {
    fn matrix(rows: Vec<Vec<Self>>) -> Numbers {
        let (height, columns) = (rows.len(), rows.iter().map(Vec::len).max().unwrap_or(0));
        let filled = |row: Vec<Self>| row.into_iter().chain(std::iter::repeat(Self::ZERO)).take(columns);
        Numbers { rows: height, columns, entries: rows.into_iter().flat_map(filled).collect(), denominator: 1.into() }
    }
}

impl Written for Fraction {
    fn matrix(rows: Vec<Vec<Self>>) -> Numbers {
        let denominators = rows.iter().flatten().map(|entry| entry.denominator().clone());
        let denominator = denominators.reduce(|a, b| a.lcm(&b)).unwrap_or(1.into());
        let numerator = |entry: &Self| entry.numerator() * &denominator.exact_div(entry.denominator());
        let numerators = Scalar::matrix(rows.iter().map(|row| row.iter().map(numerator).collect()).collect());
        Numbers { denominator, ..numerators }
    }
}

macro_rules! written_integers {
    ($($integer:ty as $wide:ty),*) => {$(
        impl Written for $integer {
            fn matrix(rows: Vec<Vec<Self>>) -> Numbers {
                let scalar = |entry: Self| Scalar::from(entry as $wide);
                Scalar::matrix(rows.into_iter().map(|row| row.into_iter().map(scalar).collect()).collect())
            }
        }
    )*};
}

written_integers!(BigInt as BigInt, BigUint as BigUint, i8 as i64, i64 as i64, u64 as u64, usize as u64);

/// Makes each shape of `description::meanings` a result, given its rows.
macro_rules! shapes {
    ($(<$($entry:ident)?> $shape:ty: |$value:ident| $rows:expr;)*) => {$(
        impl<$($entry: Written)?> Output for $shape {
            type C = *mut etale_numbers;

            fn into_c(self) -> Outcome<Self::C> {
                let $value = self;
                Written::matrix($rows).into_c()
            }
        }
    )*};
}

shapes! {
    <> BigInt: |number| vec![vec![number]];
    <> BigUint: |number| vec![vec![number]];
    <> Scalar: |number| vec![vec![number]];
    <> Fraction: |number| vec![vec![number]];
    <T> Vec<T>: |list| vec![list];
    <T> [T; 2]: |pair| vec![pair.into()];
    <T> Range<T>: |range| vec![vec![range.start, range.end]];
    <T> Vec<Vec<T>>: |rows| rows;
    <T> Vec<[T; 2]>: |pairs| pairs.into_iter().map(Vec::from).collect();
    <T> Vec<Vec<[T; 2]>>: |rows| rows.into_iter().map(Vec::into_flattened).collect();
}

impl Output for &Lattice {
    type C = *mut etale_numbers;

    fn into_c(self) -> Outcome<Self::C> {
        let rank = self.rows().len();
        let mut entries = Vec::with_capacity(rank * rank);
        self.rows().for_each(|row| entries.extend_from_slice(row));
        Numbers { rows: rank, columns: rank, entries, denominator: self.denominator().clone() }.into_c()
    }
}

impl Output for Numbers {
    type C = *mut etale_numbers;

    fn into_c(self) -> Outcome<Self::C> {
        let scalars = || self.entries.iter().chain([&self.denominator]);
        // Entries of one word, which nearly all are, never pass through a big integer.
        let long: Vec<Vec<BigInt>> = scalars().filter(|scalar| scalar.to_i64().is_none()).map(integers_of).collect();
        let terms = long.iter().map(Vec::len).max().unwrap_or(1);
        let width = long.iter().flatten().map(width_of).max().unwrap_or(1);

        let count = (self.entries.len() + 1).saturating_mul(terms * width);
        let head = size_of::<etale_numbers>().div_ceil(size_of::<i64>());
        let block = allocate::<i64>(count.saturating_add(head), size_of::<i64>())?;
        let words = unsafe { std::slice::from_raw_parts_mut(block.add(head), count) };
        let mut long = long.iter();
        for (scalar, entry) in scalars().zip(words.chunks_mut(terms * width)) {
            if let Some(word) = scalar.to_i64() {
                entry[..width].fill(word >> 63);
                entry[0] = word;
            } else {
                long.next().into_iter().flatten().zip(entry.chunks_mut(width)).for_each(write_integer);
            }
        }
        let (entries, denominator) = (words.as_ptr(), words[count - terms * width..].as_ptr());
        let numbers = etale_numbers { rows: self.rows, columns: self.columns, terms, width, entries, denominator };
        unsafe { block.cast::<etale_numbers>().write(numbers) };
        Ok(block.cast())
    }
}

fn integers_of(scalar: &Scalar) -> Vec<BigInt> {
    match scalar.to_bigint() {
        Some(integer) => vec![integer],
        None => scalar.coefficients().into_iter().flatten().map(BigInt::from).collect(),
    }
}

fn width_of(integer: &BigInt) -> usize {
    integer.to_signed_bytes_le().len().div_ceil(8)
}

fn write_integer((integer, words): (&BigInt, &mut [i64])) {
    let mut bytes = integer.to_signed_bytes_le();
    bytes.resize(8 * words.len(), if integer.sign() == Sign::Minus { 0xff } else { 0 });
    words.iter_mut().zip(bytes.as_chunks().0).for_each(|(word, bytes)| *word = i64::from_le_bytes(*bytes));
}

fn read_integer(words: &[i64]) -> BigInt {
    BigInt::from_signed_bytes_le(&words.iter().flat_map(|word| word.to_le_bytes()).collect::<Vec<u8>>())
}

fn read_scalar(entry: &[i64], width: usize, base: &BaseRing) -> Result<Scalar> {
    if base.is_integers() {
        return match entry {
            [word] => Ok((*word).into()),
            _ if entry[width..].iter().all(|word| *word == 0) => Ok(read_integer(&entry[..width]).into()),
            _ => Err(Error::Mismatch("a polynomial in t stands where an integer is needed".into())),
        };
    }
    let part = |wanted: Sign| {
        let coefficients = entry.chunks(width).map(|words| read_integer(words).into_parts());
        base.polynomial(
            &coefficients.map(|(sign, c)| if sign == wanted { c } else { BigUint::ZERO }).collect::<Vec<_>>(),
        )
    };
    Ok(&part(Sign::Plus)? - &part(Sign::Minus)?)
}

impl etale_numbers {
    /// The words of the entries, and those of the denominator if there is one.
    unsafe fn words(&self) -> Outcome<(&[i64], Option<&[i64]>)> {
        if self.terms == 0 || self.width == 0 {
            return Err(Error::Invalid("the terms and the width of an etale_numbers are at least 1".into()).into());
        }
        let entry = self.terms.saturating_mul(self.width);
        let count = self.rows.saturating_mul(self.columns).saturating_mul(entry);
        let entries = read_array(self.entries, count, "the entries of an etale_numbers")?;
        let denominator = (!self.denominator.is_null()).then(|| read_array(self.denominator, entry, "a denominator"));
        Ok((entries, denominator.transpose()?))
    }
}

unsafe fn borrow<'a>(numbers: *const etale_numbers) -> Outcome<&'a etale_numbers> {
    numbers.as_ref().ok_or_else(|| Failure::null("an etale_numbers"))
}

/// Arguments.
impl Numbers {
    pub(super) unsafe fn read(numbers: *const etale_numbers, base: &BaseRing) -> Outcome<Self> {
        let numbers = borrow(numbers)?;
        let (entries, denominator) = numbers.words()?;
        let scalar = |entry| read_scalar(entry, numbers.width, base);
        let entries = entries.chunks(numbers.terms.saturating_mul(numbers.width)).map(scalar).collect::<Result<_>>()?;
        let denominator = denominator.map_or(Ok(base.one()), scalar)?;
        Ok(Self { rows: numbers.rows, columns: numbers.columns, entries, denominator })
    }

    pub(super) unsafe fn read_integers(numbers: *const etale_numbers) -> Outcome<Self> {
        Self::read(numbers, &BaseRing::integers())
    }

    pub(super) fn columns(&self) -> usize {
        self.columns
    }

    /// The entries, row after row.
    pub(super) fn to_list<T: Entry>(&self) -> Result<Vec<T>> {
        self.entries.iter().map(|entry| T::new(Fraction::new(entry.clone(), self.denominator.clone())?)).collect()
    }

    pub(super) fn to_one<T: Entry>(&self) -> Result<T> {
        let wrong = |_| Error::Invalid(format!("one number is needed, not {} x {}", self.rows, self.columns).into());
        <[T; 1]>::try_from(self.to_list()?).map(|[only]| only).map_err(wrong)
    }

    pub(super) fn to_rows<T: Entry>(&self) -> Result<Vec<Vec<T>>> {
        if self.columns == 0 && self.rows > 0 {
            return Err(Error::Invalid("the rows of the matrix are empty".into()));
        }
        let mut entries = self.to_list()?.into_iter();
        Ok((0..self.rows).map(|_| entries.by_ref().take(self.columns).collect()).collect())
    }
}

/// A type that the entries of an argument can be asked to have.
pub(super) trait Entry: Sized {
    fn new(value: Fraction) -> Result<Self>;
}

impl Entry for Fraction {
    fn new(value: Fraction) -> Result<Self> {
        Ok(value)
    }
}

impl Entry for Scalar {
    fn new(value: Fraction) -> Result<Self> {
        let fraction = || Error::Invalid(format!("the fraction {value} stands where no denominator is allowed").into());
        value.denominator().is_one().then(|| value.numerator().clone()).ok_or_else(fraction)
    }
}

impl Entry for BigInt {
    fn new(value: Fraction) -> Result<Self> {
        Ok(<Scalar as Entry>::new(value)?.integer())
    }
}

impl Entry for BigUint {
    fn new(value: Fraction) -> Result<Self> {
        let integer = <BigInt as Entry>::new(value)?;
        integer
            .to_biguint()
            .ok_or_else(|| Error::Invalid(format!("{integer} stands where no negative number is allowed").into()))
    }
}

impl Entry for usize {
    /// A rank that no word holds passes the degree limit as well as the largest word does.
    fn new(value: Fraction) -> Result<Self> {
        Ok(<BigUint as Entry>::new(value)?.try_into().unwrap_or(Self::MAX))
    }
}

impl Entry for i8 {
    fn new(value: Fraction) -> Result<Self> {
        let sign = <BigInt as Entry>::new(value)?;
        Self::try_from(&sign).map_err(|_| Error::Invalid(format!("a sign is 1 or -1, not {sign}").into()))
    }
}

/// Entry number `position`, counted row after row, if it is an integer that fits `T`.
pub(super) unsafe fn word<T: TryFrom<BigInt>>(numbers: *const etale_numbers, position: usize) -> Outcome<T> {
    let numbers = borrow(numbers)?;
    let Some(entry) = numbers.words()?.0.chunks(numbers.terms.saturating_mul(numbers.width)).nth(position) else {
        let (rows, columns) = (numbers.rows, numbers.columns);
        return Err(
            Error::OutOfRange(format!("a {rows} x {columns} matrix has no entry number {position}").into()).into()
        );
    };
    let single = etale_numbers { rows: 1, columns: 1, entries: entry.as_ptr(), ..*numbers };
    let integer: BigInt = Numbers::read_integers(&single)?.to_one()?;
    let too_large = Error::OutOfRange(format!("{integer} does not fit the type asked for").into());
    Ok(T::try_from(integer).map_err(|_| too_large)?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ffi::output::etale_free;

    fn round_trip(rows: &[Vec<Fraction>], base: &BaseRing) -> (usize, usize) {
        let Ok(numbers) = rows.to_vec().into_c() else { panic!("no memory") };
        unsafe {
            assert_eq!(Numbers::read(numbers, base).ok().unwrap().to_rows::<Fraction>().unwrap(), rows);
            let layout = ((*numbers).terms, (*numbers).width);
            etale_free(numbers.cast());
            layout
        }
    }

    #[test]
    fn integers_take_the_least_width_that_keeps_their_sign() {
        for words in 1..4 {
            let edge: BigInt = BigInt::from(1) << (64 * words - 1);
            for (value, width) in
                [(&edge - 1, words), (-&edge, words), (edge.clone(), words + 1), (-&edge - 1, words + 1)]
            {
                let row = [value, BigInt::from(-1), BigInt::ZERO].map(|n| Fraction::new(n.into(), 1.into()).unwrap());
                assert_eq!(round_trip(&[row.to_vec()], &BaseRing::integers()), (1, width));
            }
        }
    }

    #[test]
    fn random_matrices_over_each_base_ring_come_back() {
        let mut rng = fastrand::Rng::with_seed(1);
        for q in [0, 2, 9, (1u128 << 89) - 1] {
            let base = if q == 0 { BaseRing::integers() } else { BaseRing::polynomials(&q.into()).unwrap() };
            let mut scalar = || match q {
                0 => Scalar::from(BigInt::from(rng.i128(..) >> rng.u32(..128)) << rng.u32(..70)),
                _ => base.polynomial(&(0..rng.usize(..4)).map(|_| rng.u128(..q).into()).collect::<Vec<_>>()).unwrap(),
            };
            for _ in 0..30 {
                let mut fraction = || loop {
                    if let Ok(fraction) = Fraction::new(scalar(), scalar()) {
                        break fraction;
                    }
                };
                round_trip(&[vec![fraction(), fraction()], vec![fraction(), fraction()]], &base);
            }
        }
    }
}
