//! Results over Z from their images modulo primes that fit a word.
//!
//! Elimination over Z multiplies numbers as long as its result. Here only the Chinese remainder theorem meets them.

use super::chain::{ChainRing, Word};
use super::finite::{Ring, inverse, rank_and_determinant};
use super::{Matrix, Scalar, admit_array, dot_in};
use crate::error::Result;
use crate::job::Job;

const FIRST_PRIME: u64 = (1 << 31) - 1;

/// The fields modulo ascending primes.
pub(crate) fn prime_fields() -> impl Iterator<Item = Word> {
    let primes = (FIRST_PRIME..).filter(|&p| p == FIRST_PRIME || num_prime::nt_funcs::is_prime64(p));
    primes.map(|prime| Word::new(prime, 1).expect("the prime fits a word"))
}

/// The integers of least size that have given images modulo some primes.
pub(super) struct Lift {
    pub(super) entries: Vec<Scalar>,
    modulus: Scalar,
}

impl Lift {
    pub(super) fn new(length: usize) -> Self {
        Self { entries: vec![Scalar::ZERO; length], modulus: 1.into() }
    }

    /// Takes in the images modulo one more prime. Says whether that changed an entry.
    pub(super) fn extend(&mut self, field: &Word, images: &[u64]) -> bool {
        let prime = field.neg(&1) + 1;
        let inverse = field.inverse(&field.project(&self.modulus));
        let mut changed = false;
        for (entry, image) in self.entries.iter_mut().zip(images) {
            let step = field.mul(&field.sub(image, &field.project(entry)), &inverse);
            changed |= step != 0;
            let balanced = i128::from(step) - if step > prime / 2 { i128::from(prime) } else { 0 };
            entry.add_mul(&balanced.into(), &self.modulus);
        }
        self.modulus *= &prime.into();
        changed
    }

    /// Whether it tells apart all integers of so many bits.
    fn reaches(&self, bits: u64) -> bool {
        self.modulus.bits() > bits + 1
    }
}

impl Matrix<Scalar> {
    /// The bits of the product of 1 + |row| over all rows. By Hadamard's inequality it bounds each sum of minors that
    /// takes each set of rows once.
    fn minor_bits(&self, job: &Job) -> Result<u64> {
        self.rows().map(|row| Ok(dot_in(row, row, job)?.bits().div_ceil(2) + 1)).sum()
    }

    /// The characteristic polynomial of an integer matrix.
    pub(super) fn characteristic_polynomial_by_primes(&self, job: &Job) -> Result<Vec<Scalar>> {
        let bits = self.minor_bits(job)?;
        let mut polynomial = Lift::new(self.height() + 1);
        for field in prime_fields() {
            let hessenberg = hessenberg_form(&field, self.map(|entry| field.project(entry)), job)?;
            polynomial.extend(&field, &polynomial_of_hessenberg(&field, &hessenberg));
            if polynomial.reaches(bits) {
                break;
            }
        }
        Ok(polynomial.entries)
    }

    /// The adjugate and the determinant of a square integer matrix, unless that is zero.
    pub(crate) fn adjugate(&self, job: &Job) -> Result<Option<(Self, Scalar)>> {
        let (n, bits) = (self.height(), self.minor_bits(job)?);
        admit_array(&[n, n, 1 + bits as usize / 128], job)?;
        let mut lift = Lift::new(n * n + 1);
        let mut singular_bits = 0;
        for field in prime_fields() {
            job.check()?;
            let image = self.map(|entry| field.project(entry));
            let determinant = rank_and_determinant(&field, image.clone()).1;
            if determinant == 0 {
                singular_bits += u64::from(FIRST_PRIME.ilog2());
                if singular_bits >= bits {
                    return Ok(None);
                }
                continue;
            }
            let mut entries = [inverse(&field, &image, |entry| *entry != 0).entries(), &[1]].concat();
            field.scale(&mut entries, &determinant);
            lift.extend(&field, &entries);
            if lift.reaches(bits) {
                break;
            }
        }
        let determinant = lift.entries.pop().expect("the determinant comes last");
        Ok(Some((Self::from_entries(n, lift.entries), determinant)))
    }
}

/// A similar matrix that is zero below its first subdiagonal.
fn hessenberg_form(field: &Word, mut matrix: Matrix<u64>, job: &Job) -> Result<Matrix<u64>> {
    let n = matrix.height();
    for next in 1..n {
        job.check()?;
        let Some(pivot) = (next..n).find(|&i| matrix[(i, next - 1)] != 0) else { continue };
        matrix.swap_rows(pivot, next);
        (0..n).for_each(|i| matrix.row_mut(i).swap(pivot, next));
        let inverse = field.inverse(&matrix[(next, next - 1)]);
        let factors: Vec<u64> = (next + 1..n).map(|i| field.mul(&matrix[(i, next - 1)], &inverse)).collect();
        for (i, factor) in (next + 1..).zip(&factors) {
            let (target, source) = matrix.row_pair(i, next);
            field.add_multiple(&mut target[next - 1..], &field.neg(factor), &source[next - 1..]);
        }
        for i in 0..n {
            matrix[(i, next)] = field.add(&matrix[(i, next)], &field.dot(&matrix.row(i)[next + 1..], &factors));
        }
    }
    Ok(matrix)
}

/// Each leading block has its polynomial from the smaller ones, by expansion along its last column.
fn polynomial_of_hessenberg(field: &Word, matrix: &Matrix<u64>) -> Vec<u64> {
    let mut polynomials = vec![vec![1]];
    for j in 0..matrix.height() {
        let mut next = [&[0], &polynomials[j][..]].concat();
        let mut subdiagonal = field.neg(&1);
        for i in (0..=j).rev() {
            field.add_multiple(&mut next, &field.mul(&subdiagonal, &matrix[(i, j)]), &polynomials[i]);
            if i > 0 {
                subdiagonal = field.mul(&subdiagonal, &matrix[(i, i - 1)]);
            }
        }
        polynomials.push(next);
    }
    polynomials.swap_remove(matrix.height())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::no_limits;

    #[test]
    fn primes_give_what_exact_arithmetic_gives() {
        let (mut rng, job) = (fastrand::Rng::with_seed(1), no_limits());
        let mut singular = 0;
        for round in 0..200 {
            let n = 1 + round % 9;
            // Multiples of the first prime make it a bad one.
            let scale = [1, 1, FIRST_PRIME as i64][round % 3];
            let sparsity = rng.u8(1..5);
            let matrix =
                Matrix::from_fn(n, n, |_, _| (scale * rng.i64(-99..100) * i64::from(rng.u8(..sparsity) == 0)).into());
            assert_eq!(matrix.characteristic_polynomial_by_primes(job), matrix.berkowitz(&1.into(), job));
            let determinant = matrix.determinant(job).unwrap();
            match matrix.adjugate(job).unwrap() {
                Some((adjugate, found)) => {
                    assert_eq!(adjugate.product(&matrix), Matrix::diagonal(n, &determinant));
                    assert!(found == determinant && !found.is_zero());
                }
                None => {
                    assert!(determinant.is_zero());
                    singular += 1;
                }
            }
        }
        assert!((20..150).contains(&singular));
    }
}
