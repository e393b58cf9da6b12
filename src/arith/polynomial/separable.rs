//! Whether a polynomial has distinct roots.

use super::{derivative, discriminant, leading, primitive_part_in, reduce_exactly};
use crate::arith::chain::{ChainRing, Word};
use crate::arith::finite::{Ring, polynomial_gcd};
use crate::arith::{BaseRing, Scalar};
use crate::error::Result;
use crate::job::Job;

const FIRST_PRIME: u64 = (1 << 31) - 1;

/// Whether a polynomial that is not constant has distinct roots.
pub(crate) fn is_separable_in(base: &BaseRing, polynomial: &[Scalar], job: &Job) -> Result<bool> {
    if !base.is_integers() {
        return Ok(!discriminant(base, polynomial, job)?.is_zero());
    }
    // The discriminant of a large polynomial is far larger than its gcd with the derivative, so we
    // build the gcd from its images modulo primes. One trivial image, or one exact division, decides.
    let derivative = derivative(base, polynomial);
    let mut gcd = Lift::default();
    for prime in (FIRST_PRIME..).filter(|&p| p == FIRST_PRIME || num_prime::nt_funcs::is_prime64(p)) {
        job.check()?;
        let field = Word::new(prime, 1).expect("the prime fits a word");
        let reduced = |polynomial: &[Scalar]| polynomial.iter().map(|entry| field.project(entry)).collect();
        let scale = field.project(leading(polynomial));
        if scale == 0 {
            continue;
        }
        let mut image = polynomial_gcd(&field, reduced(polynomial), reduced(&derivative));
        if image.len() == 1 {
            return Ok(true);
        }
        if gcd.coefficients.is_empty() || image.len() < gcd.coefficients.len() {
            gcd = Lift { coefficients: vec![Scalar::ZERO; image.len()], modulus: 1.into() };
        }
        field.scale(&mut image, &scale);
        if image.len() == gcd.coefficients.len() && !gcd.extend(&field, prime, &image) {
            let candidate = primitive_part_in(&gcd.coefficients, job)?;
            if divides(&candidate, polynomial, job)? && divides(&candidate, &derivative, job)? {
                break;
            }
        }
    }
    Ok(false)
}

/// A polynomial over Z with the least coefficients that have given images modulo some primes.
#[derive(Default)]
struct Lift {
    coefficients: Vec<Scalar>,
    modulus: Scalar,
}

impl Lift {
    /// Takes in the image modulo one more prime. Says whether that changed the polynomial.
    fn extend(&mut self, field: &Word, prime: u64, image: &[u64]) -> bool {
        let inverse = field.inverse(&field.project(&self.modulus));
        let mut changed = false;
        for (entry, image) in self.coefficients.iter_mut().zip(image) {
            let step = field.mul(&field.sub(image, &field.project(entry)), &inverse);
            changed |= step != 0;
            let balanced = i128::from(step) - if step > prime / 2 { i128::from(prime) } else { 0 };
            entry.add_mul(&balanced.into(), &self.modulus);
        }
        self.modulus *= &prime.into();
        changed
    }
}

/// For a primitive divisor.
fn divides(divisor: &[Scalar], multiple: &[Scalar], job: &Job) -> Result<bool> {
    let mut rest = multiple.to_vec();
    Ok(reduce_exactly(&mut rest, divisor, job)? && rest.iter().all(Scalar::is_zero))
}
