//! The types that say what an argument or a result means. Many are one type to Rust and to C, and differ in a host.
//!
//! Besides these there are the handles of [`types`](super::types), slices and vectors of handles, `bool`, machine
//! words, text, `Option`, and a pair of results. A last parameter `&Options` is a parameter in C too.

use num_bigint::{BigInt, BigUint};

use super::types::{Algebra, BaseRing, ConjugacyClasses, Element, Ideal, Order, QuotientModule};
use crate::error::{Error, Result};

// Numbers. All travel as an `etale_numbers`, except for one `Number` or `RingNumber` alone, which is an array of words.

/// `Scalar` and `Fraction` lie over the base ring of the first argument.
pub use crate::arith::{Fraction, Scalar};
pub type Integer = BigInt;
pub type Natural = BigUint;
pub type Rational = Fraction;
/// 1, -1 or 0.
pub type Sign = i8;
/// The real and the imaginary part.
pub type Complex = [Rational; 2];
/// The number of a member of the list that is the first argument. GP and Julia count from 1.
pub type Number = BigUint;
/// The number of a multiplicator ring among the overorders. As an argument, a host also takes the ring itself.
pub type RingNumber = BigUint;
/// A number in some other list.
pub type Position = BigUint;
/// A precision. A host that has a working precision takes that as the default.
pub type Bits = u64;
pub type Seconds = f64;

// Shapes. A plain list is a `Vec`.

/// The coefficients, the constant first.
pub type Polynomial<T> = Vec<T>;
pub type Polynomials<T> = Vec<Vec<T>>;
/// Invariant factors, each dividing the next. GP starts with the largest.
pub type Invariants<T> = Vec<T>;
/// The coordinates of a vector. In GP they are a column.
pub type Coordinates<T> = Vec<T>;
/// Coordinates on the generators that belong to invariant factors. In GP they are a column, and reversed.
pub type Exponents<T> = Vec<T>;
/// One rank for each factor of an algebra. As an argument, a host also takes one for all.
pub type Ranks = Vec<usize>;
pub type Pair<T> = [T; 2];
pub type Pairs<T> = Vec<[T; 2]>;
pub type Lists<T> = Vec<Vec<T>>;
/// A matrix that every host writes as it is.
pub type Matrix<T> = Vec<Vec<T>>;
/// A matrix whose rows are vectors: a basis, or the images under a map. In GP they are the columns.
pub type Vectors<T> = Vec<Vec<T>>;
/// The numbers from the start to just before the end.
pub use std::ops::Range;

/// As a result it means `Vectors<Fraction>`, and is written without a copy.
pub use crate::lattice::Lattice;

/// A first argument that gives the base ring of the scalars among the others.
pub trait OverBaseRing {
    fn base_ring(&self) -> BaseRing;
}

macro_rules! over_base_ring {
    ($($object:ty: |$it:ident| $base:expr;)*) => {$(
        impl OverBaseRing for $object {
            fn base_ring(&self) -> BaseRing {
                let $it = self;
                $base
            }
        }
    )*};
}

over_base_ring! {
    BaseRing: |base| base.clone();
    Option<&BaseRing>: |base| base.cloned().unwrap_or_else(BaseRing::integers);
    Algebra: |algebra| algebra.base().clone();
    Order: |order| order.algebra().base_ring();
    Ideal: |ideal| ideal.order().base_ring();
    QuotientModule: |quotient| quotient.top().base_ring();
    ConjugacyClasses: |classes| classes.ideal_classes().order().base_ring();
}

/// The size of a list as one word.
pub fn len(size: BigUint) -> Result<u64> {
    let too_long = || format!("the size {size} does not fit 64 bits; ask for the size, not the len");
    u64::try_from(&size).map_err(|_| Error::OutOfRange(too_long().into()).with_number(size.clone()))
}

/// The elements with these coordinates.
pub fn elements(algebra: &Algebra, vectors: &[Vec<Fraction>]) -> Result<Vec<Element>> {
    vectors.iter().map(|coordinates| algebra.element(coordinates)).collect()
}

/// The coefficient of one power of the variable in a matrix of polynomials.
pub fn coefficients(matrix: &Matrix<Polynomial<Integer>>, power: usize) -> Matrix<Integer> {
    matrix.iter().map(|row| row.iter().map(|entry| entry.get(power).cloned().unwrap_or_default()).collect()).collect()
}

/// Two arrays that stand side by side in a signature have one length.
pub fn zipped<S: Clone, T: Clone>(first: &[S], second: &[T]) -> Vec<(S, T)> {
    first.iter().cloned().zip(second.iter().cloned()).collect()
}
