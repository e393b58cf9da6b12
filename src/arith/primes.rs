//! Primality and perfect powers of integers of any length.

use num_prime::nt_funcs::{is_prime64, primes};

use super::{Scalar, try_big_power};
use crate::error::Result;
use crate::job::Job;

/// The library's test, which cannot be interrupted, takes a hundredth of a second at this length.
const MAX_LIBRARY_BITS: u64 = 2048;

/// Whether a nonnegative integer is prime; past 2^64, whether it passes the Baillie-PSW test.
pub(crate) fn is_prime(n: &Scalar, job: &Job) -> Result<bool> {
    if let Some(word) = n.to_u64() {
        return Ok(is_prime64(word));
    }
    if n.bits() <= MAX_LIBRARY_BITS {
        let test = Some(num_prime::PrimalityTestConfig::bpsw());
        return Ok(num_prime::nt_funcs::is_prime(&n.magnitude(), test).probably());
    }
    passes_baillie_psw(n, job)
}

/// Whether an integer is the square of one.
pub(crate) fn is_square(n: &Scalar) -> bool {
    let size = n.magnitude();
    *n >= Scalar::ZERO && size.sqrt().pow(2) == size
}

/// For a number above 2^10.
pub(super) fn passes_baillie_psw(n: &Scalar, job: &Job) -> Result<bool> {
    for prime in primes(1 << 10) {
        if n.modulo_in(&prime.into(), job)?.is_zero() {
            return Ok(false);
        }
    }
    Ok(passes_strong_test(n, job)? && root(n, 2, job)?.pow_in(2, job)? != *n && passes_lucas_test(n, job)?)
}

/// Miller's test to base 2.
fn passes_strong_test(n: &Scalar, job: &Job) -> Result<bool> {
    let minus_one = n - &1.into();
    let (twos, odd) = minus_one.remove_in(&2.into(), job)?;
    let power = try_big_power(&Scalar::from(2), &odd.magnitude(), |a, b| a.mul_mod_in(b, n, job))?;
    let mut power = power.expect("the exponent is odd");
    if power.is_one() {
        return Ok(true);
    }
    for _ in 0..twos {
        if power == minus_one {
            return Ok(true);
        }
        power = power.mul_mod_in(&power, n, job)?;
    }
    Ok(false)
}

/// The extra strong Lucas test with Q = 1, for an odd number that is not a square.
fn passes_lucas_test(n: &Scalar, job: &Job) -> Result<bool> {
    let two = Scalar::from(2);
    let mut p = Scalar::from(3);
    while jacobi(&(&(&p * &p) - &4.into()), n) != -1 {
        job.check()?;
        p += &1.into();
    }
    let (twos, odd) = (n + &1.into()).remove_in(&two, job)?;
    let odd = odd.magnitude();
    // V_(2k) = V_k² - 2 and V_(2k+1) = V_k·V_(k+1) - P.
    let step = |a: &Scalar, b: &Scalar, constant: &Scalar| (&a.mul_in(b, job)? - constant).modulo_in(n, job);
    let mut v = two.clone();
    let mut next = p.clone();
    for bit in (0..odd.bits()).rev() {
        let middle = step(&v, &next, &p)?;
        (v, next) = if odd.bit(bit) { (middle, step(&next, &next, &two)?) } else { (step(&v, &v, &two)?, middle) };
    }
    // (P² - 4)·U_k = 2·V_(k+1) - P·V_k.
    let u_vanishes = step(&p, &v, &(&next + &next))?.is_zero();
    if u_vanishes && (v == two || &v + &two == *n) {
        return Ok(true);
    }
    for _ in 1..twos {
        if v.is_zero() {
            return Ok(true);
        }
        v = step(&v, &v, &two)?;
    }
    Ok(false)
}

/// The Jacobi symbol (a/n), for a > 0 and an odd n > 0.
pub(crate) fn jacobi(a: &Scalar, n: &Scalar) -> i32 {
    let residue = |number: &Scalar| number.modulo(&8.into()).to_i64().expect("a residue is small");
    let (twos, odd) = a.remove(&2.into());
    // The second supplement: 2 is a square exactly modulo ±1 (mod 8).
    let supplement = if twos % 2 == 1 && matches!(residue(n), 3 | 5) { -1 } else { 1 };
    if odd.is_one() {
        return supplement;
    }
    let reciprocity = if residue(&odd) % 4 == 3 && residue(n) % 4 == 3 { -1 } else { 1 };
    let rest = n.modulo(&odd);
    if rest.is_zero() { 0 } else { supplement * reciprocity * jacobi(&rest, &odd) }
}

/// (r, k) with r^k = n for a prime k, if there are such. No prime factor of n is below 2^`least_bits`.
pub(crate) fn perfect_power(n: &Scalar, least_bits: u32, job: &Job) -> Result<Option<(Scalar, u64)>> {
    let largest = n.bits() / u64::from(least_bits);
    for k in (2..=largest).filter(|k| is_prime64(*k)) {
        job.check()?;
        if may_be_power(n, k) {
            let root = root(n, k, job)?;
            if root.pow_in(k, job)? == *n {
                return Ok(Some((root, k)));
            }
        }
    }
    Ok(None)
}

/// A k-th power is one modulo each prime m = 1 (mod k), and a few of those rule out most numbers.
fn may_be_power(n: &Scalar, k: u64) -> bool {
    let moduli = (1..).map(|i| 2 * k * i + 1).filter(|m| is_prime64(*m));
    moduli.take(6).all(|m| {
        let modulus = Scalar::from(m);
        let character = super::power(&n.modulo(&modulus), (m - 1) / k, |a, b| a.mul_mod(b, &modulus));
        character.is_some_and(|character| character.bits() <= 1)
    })
}

/// The integer part of the k-th root of n > 0, by Newton's method from above, starting at half the precision.
pub(super) fn root(n: &Scalar, k: u64, job: &Job) -> Result<Scalar> {
    let half = n.bits() / k / 2;
    let mut estimate = match half {
        0 => Scalar::from(4),
        _ => ((root(&(n.magnitude() >> (k * half)).into(), k, job)?.magnitude() + 1u8) << half).into(),
    };
    loop {
        let mut sum = n.div_rem_in(&estimate.pow_in(k - 1, job)?, job)?.0;
        sum.add_mul(&estimate, &(k - 1).into());
        let next = sum.div_rem(&k.into()).0;
        if next >= estimate {
            return Ok(estimate);
        }
        estimate = next;
    }
}
