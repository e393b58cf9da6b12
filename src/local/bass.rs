//! Bass orders that O/R gives away, before any place of O is known.
//!
//! R is a Bass order exactly if O/R is cyclic over R. The overorders at each singular prime then form a chain. By
//! Nakayama's lemma V = O/(R + pO) decides, and most orders that occur have V of dimension 1 or 2.

use smallvec::{SmallVec, smallvec};

use super::engine::{Start, precision};
use crate::arith::chain::{ChainRing, OverChainRing, with_ring};
use crate::arith::finite::{Echelon, Ring, apply, is_zero};
use crate::arith::{Matrix, Scalar, big_power, zeros};
use crate::error::Result;

/// The length of O/R at each singular prime above p, if a V of dimension 1 or 2 shows that R is a Bass order there.
/// `exponent` is that of p in the index.
pub(super) fn lengths(start: Start, exponent: u32) -> Result<Option<SmallVec<[u32; 2]>>> {
    let Start { base, normalization, prime, job } = start;
    let diagonal = normalization.embedding().rows().enumerate().map(|(i, row)| &row[i]);
    if diagonal.filter(|entry| prime.divides(entry)).count() == 1 {
        return Ok(Some(smallvec![exponent]));
    }
    Ok(match with_ring(base, prime, 1, Inspection(start)) {
        None => None,
        Some(Image::Local { degree }) => Some(smallvec![exponent / degree]),
        Some(Image::Split) => {
            // O/R is the sum of two cyclic modules over the base ring, and p^e just kills the longer one.
            let longer = precision(normalization, prime, job)?;
            Some(smallvec![longer, exponent - longer])
        }
    })
}

/// The image of R among the linear maps of V, if V is cyclic over it.
enum Image {
    /// One singular prime, with a residue field of this degree.
    Local { degree: u32 },
    /// Two singular primes of degree 1.
    Split,
}

struct Inspection<'a>(Start<'a>);

impl OverChainRing for Inspection<'_> {
    type Output = Option<Image>;

    fn run<K: ChainRing>(self, k: K) -> Option<Image> {
        let Start { base, normalization, .. } = self.0;
        let reduced = |rows: &Matrix<Scalar>| rows.map(|entry| k.project(entry));
        let order = Echelon::spanned_by(&k, reduced(normalization.embedding()));
        // These elements of the basis of O form one of V.
        let columns: SmallVec<[usize; 2]> = order.free_columns().collect();
        let columns = match columns[..] {
            [_] => return Some(Image::Local { degree: 1 }),
            [first, second] => [first, second],
            _ => return None,
        };
        let operators = columns.map(|column| {
            let mut element: Vec<Scalar> = zeros(order.basis().width());
            element[column] = base.one();
            reduced(&normalization.table().operator(&element))
        });
        let matrix_on_V = |member: &[K::Element]| {
            operators.each_ref().map(|operator| {
                let mut product = apply(&k, member, operator);
                order.reduce(&k, &mut product);
                columns.map(|column| product[column].clone())
            })
        };
        // What commutes with a matrix y of size 2 that is no scalar lies in k[y].
        let is_scalar = |[[a, b], [c, d]]: &[[K::Element; 2]; 2]| a == d && is_zero(b) && is_zero(c);
        let y = order.basis().rows().map(matrix_on_V).find(|matrix| !is_scalar(matrix))?;
        Some(generated_by(&k, y))
    }
}

/// The algebra k[y], for a matrix that is no scalar.
fn generated_by<K: Ring>(k: &K, [[a, b], [c, d]]: [[K::Element; 2]; 2]) -> Image {
    // The pair (u, v) stands for u + v·y, and y² = constant + trace·y.
    let trace = k.add(&a, &d);
    let constant = k.sub(&k.mul(&b, &c), &k.mul(&a, &d));
    let product = |(u, v): &(K::Element, K::Element), (s, t): &(K::Element, K::Element)| {
        let top = k.mul(v, t);
        let middle = k.add_mul(&k.mul(u, t), v, s);
        (k.add_mul(&k.mul(u, s), &top, &constant), k.add_mul(&middle, &top, &trace))
    };
    // The q-th power map fixes k × k, takes k[ε] to k, and conjugates a field.
    let y = (K::Element::default(), k.one());
    match big_power(&y, &k.field_size(), product).expect("a field is not empty") {
        power if power == y => Image::Split,
        (_, v) if is_zero(&v) => Image::Local { degree: 1 },
        _ => Image::Local { degree: 2 },
    }
}
