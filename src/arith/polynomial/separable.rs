//! Whether a polynomial has distinct roots, and the polynomial that has each of its roots once.

use super::{derivative, discriminant, divide, leading, primitive_part_in, reduce_exactly};
use crate::arith::chain::ChainRing;
use crate::arith::finite::{Ring, polynomial_gcd};
use crate::arith::modular::{Lift, prime_fields};
use crate::arith::{BaseRing, Scalar, zeros};
use crate::error::Result;
use crate::job::Job;

/// Whether a polynomial that is not constant has distinct roots.
pub(crate) fn is_separable_in(base: &BaseRing, polynomial: &[Scalar], job: &Job) -> Result<bool> {
    match base.is_integers() {
        true => Ok(gcd_with_derivative(polynomial, job)?.len() == 1),
        false => Ok(!discriminant(base, polynomial, job)?.is_zero()),
    }
}

/// The product of the distinct irreducible factors of a monic polynomial over Z that is not constant.
pub(crate) fn squarefree_part(polynomial: &[Scalar], job: &Job) -> Result<Vec<Scalar>> {
    let repeated = gcd_with_derivative(polynomial, job)?;
    let mut quotient = zeros(polynomial.len() + 1 - repeated.len());
    divide(&mut polynomial.to_vec(), &repeated, job, |exponent, negated| {
        quotient[exponent] = -negated;
        Ok(())
    })?;
    Ok(quotient)
}

/// The primitive gcd over Z. It is far smaller than the discriminant of a large polynomial, so it is built from its
/// images modulo primes. One trivial image, or one exact division, decides.
fn gcd_with_derivative(polynomial: &[Scalar], job: &Job) -> Result<Vec<Scalar>> {
    let derivative = derivative(&BaseRing::integers(), polynomial);
    let mut gcd = Lift::new(0);
    for field in prime_fields() {
        job.check()?;
        let reduced = |polynomial: &[Scalar]| polynomial.iter().map(|entry| field.project(entry)).collect();
        let scale = field.project(leading(polynomial));
        if scale == 0 {
            continue;
        }
        let mut image = polynomial_gcd(&field, reduced(polynomial), reduced(&derivative));
        if image.len() == 1 {
            return Ok(vec![1.into()]);
        }
        if gcd.entries.is_empty() || image.len() < gcd.entries.len() {
            gcd = Lift::new(image.len());
        }
        field.scale(&mut image, &scale);
        if image.len() == gcd.entries.len() && !gcd.extend(&field, &image) {
            let candidate = primitive_part_in(&gcd.entries, job)?;
            if divides(&candidate, polynomial, job)? && divides(&candidate, &derivative, job)? {
                return Ok(candidate);
            }
        }
    }
    unreachable!("only finitely many primes give too large an image")
}

/// For a primitive divisor.
fn divides(divisor: &[Scalar], multiple: &[Scalar], job: &Job) -> Result<bool> {
    let mut rest = multiple.to_vec();
    Ok(reduce_exactly(&mut rest, divisor, job)? && rest.iter().all(Scalar::is_zero))
}
