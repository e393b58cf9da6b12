//! The gluing of [`Blocks::glue`](super::blocks::Blocks::glue) in machine words, for small integers.
//!
//! Each function gives `None` if it meets a polynomial, a long integer or an overflow.

use std::borrow::Borrow;

use smallvec::{SmallVec, smallvec};

use crate::arith::{Coprime, Matrix, Scalar, add_multiple_in_words};

/// A smaller entry is not worth a division.
const SMALL: i64 = 1 << 24;

/// The entries of a square matrix, row after row.
type Square = SmallVec<[i64; 64]>;

pub(super) struct WordGlue {
    n: usize,
    /// As in [`Coprime`].
    product: i64,
    idempotents: Vec<i64>,
    /// The numerators of the basis of O.
    maximal: Vec<i64>,
}

impl WordGlue {
    pub(super) fn new(moduli: &Coprime, maximal: &Matrix<Scalar>) -> Option<Self> {
        let words = |scalars: &[Scalar]| scalars.iter().map(Scalar::to_i64).collect::<Option<Vec<i64>>>();
        Some(Self {
            n: maximal.height(),
            product: moduli.product.to_i64()?,
            idempotents: words(&moduli.idempotents)?,
            maximal: words(maximal.entries())?,
        })
    }

    /// The numerators, in Hermite form, of the lattice that has these forms on the basis of O, one for each modulus.
    pub(super) fn glue(&self, forms: &[impl Borrow<Matrix<Scalar>>]) -> Option<Matrix<Scalar>> {
        let n = self.n;
        let mut rows: Square = smallvec![0; n * n];
        let mut coordinates: Square = smallvec![0; n];
        for i in 0..n {
            self.intersection_row(forms, &mut coordinates[..=i])?;
            let (earlier, rest) = rows.split_at_mut(i * n);
            let row = &mut rest[..=i];
            for (j, &factor) in coordinates[..=i].iter().enumerate() {
                add_multiple_in_words(&mut row[..=j], factor, &self.maximal[j * n..])?;
            }
            for j in (0..i).rev() {
                let pivot = earlier[j * n + j];
                if !(0..pivot).contains(&row[j]) {
                    let factor = row[j].div_euclid(pivot).checked_neg()?;
                    add_multiple_in_words(&mut row[..=j], factor, &earlier[j * n..])?;
                }
            }
        }
        Some(Matrix::from_entries(n, rows.iter().map(|&entry| entry.into()).collect()))
    }

    /// Writes the row of [`Coprime::intersection`] that ends where `row` does.
    fn intersection_row(&self, forms: &[impl Borrow<Matrix<Scalar>>], row: &mut [i64]) -> Option<()> {
        let i = row.len() - 1;
        let sources = || forms.iter().map(|form| form.borrow().row(i));
        let diagonal = sources().try_fold(1i64, |product, source| product.checked_mul(source[i].to_i64()?))?;
        let shortened = |entry: i64| if entry < SMALL { entry } else { entry % self.product };
        row.fill(0);
        for (idempotent, source) in self.idempotents.iter().zip(sources()) {
            let factor = shortened(idempotent.checked_mul(diagonal / source[i].to_i64()?)?);
            for (entry, term) in row[..i].iter_mut().zip(source) {
                *entry = entry.checked_add(factor.checked_mul(term.to_i64()?)?)?;
            }
        }
        row.iter_mut().for_each(|entry| *entry = shortened(*entry));
        row[i] = diagonal;
        Some(())
    }
}
