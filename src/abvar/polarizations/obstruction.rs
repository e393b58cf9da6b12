//! A proof that the norms fill the narrow Picard group of S⁺, for each overorder S of Z[F, V] that conjugation keeps.
//!
//! By class field theory they do if the local units of R⁺ = Z[y], y = F + V, take all values under the quadratic
//! characters of the fields together. An element u = a - b·y gives such a unit: u at the primes of R⁺ that do not hold it,
//! and 1 at the others. By the product formula its character in a field is that of u at the real places and at the primes
//! that divide u. Modulo those primes, b²·(F - V)² is the integer a² - 4q·b². So the character is the Jacobi symbol of
//! that integer over the norm of u, times the sign of the norm.

use num_integer::Integer;

use crate::arith::Scalar;
use crate::arith::primes::jacobi;
use crate::error::Result;
use crate::job::Job;

/// The largest b that is tried. It reaches each residue modulo 8, which a character that ramifies above 2 may need.
const LARGEST_SLOPE: i64 = 10;

/// Whether the proof succeeds for the fields in which y has these irreducible polynomials. They must be few.
pub(super) fn is_unobstructed(fields: &[Vec<Scalar>], q: &Scalar, job: &Job) -> Result<bool> {
    let mut reached = vec![0];
    for b in 1..=LARGEST_SLOPE {
        for a in (-2 * LARGEST_SLOPE..=2 * LARGEST_SLOPE).filter(|a| a.gcd(&b) == 1) {
            job.check()?;
            let Some(value) = characters(fields, q, a, b).filter(|value| !reached.contains(value)) else { continue };
            let coset: Vec<u64> = reached.iter().map(|known| known ^ value).collect();
            reached.extend(coset);
            if reached.len() == 1 << fields.len() {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// A bit for each field, set if the character of a - b·y is -1 there, for coprime a and b. `None` unless its norm is odd
/// and prime to a² - 4q·b².
fn characters(fields: &[Vec<Scalar>], q: &Scalar, a: i64, b: i64) -> Option<u64> {
    let radicand = &Scalar::from(a * a) - &(q * &(4 * b * b).into());
    let mut bits = 0;
    for polynomial in fields {
        let norm = norm(polynomial, &a.into(), &b.into());
        if Scalar::from(2).divides(&norm) {
            return None;
        }
        let modulus = norm.normalized();
        let symbol = jacobi(&(&radicand.modulo(&modulus) + &modulus), &modulus);
        if symbol == 0 {
            return None;
        }
        bits = 2 * bits + u64::from((symbol < 0) != norm.is_negative());
    }
    Some(bits)
}

/// The norm of a - b·y, for a root y of a monic polynomial.
fn norm(polynomial: &[Scalar], a: &Scalar, b: &Scalar) -> Scalar {
    let mut value = Scalar::ZERO;
    let mut power = Scalar::from(1);
    for coefficient in polynomial.iter().rev() {
        value = &(&value * a) + &(coefficient * &power);
        power *= b;
    }
    value
}
