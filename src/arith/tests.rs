//! Each fast routine on integers against a plain one. In tests, long products and quotients are cut very small.

use fastrand::Rng;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Euclid, Signed, Zero};

use super::polynomial::{add_product, inverse_modulo, pseudo_remainder, resultant};
use super::{Matrix, Scalar, no_limits, primes};

/// Runs of ones and zeros provoke carries and large quotients.
fn integer(rng: &mut Rng, max_words: usize) -> BigInt {
    let words = (0..rng.usize(..=2 * max_words)).map(|_| [0, u32::MAX, rng.u32(..), rng.u32(..), 1][rng.usize(..5)]);
    BigInt::from(BigUint::new(words.collect())) * if rng.bool() { 1 } else { -1 }
}

#[test]
fn long_products_and_quotients_are_those_of_the_library() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..400 {
        let a = integer(&mut rng, 150);
        let b = integer(&mut rng, 70);
        let [x, y] = [&a, &b].map(|value| Scalar::from(value.clone()));
        assert_eq!(x.mul_in(&y, no_limits()), Ok((&a * &b).into()));
        if !b.is_zero() {
            let (quotient, remainder) = a.div_rem_euclid(&b);
            assert_eq!(x.modulo(&y), remainder.clone().into());
            assert_eq!(x.div_rem_in(&y, no_limits()), Ok((quotient.into(), remainder.into())));
            assert_eq!((&x * &y).exact_div_in(&y, no_limits()), Ok(x));
        }
    }
}

#[test]
fn lehmers_steps_give_the_cofactors_of_euclid() {
    let mut rng = Rng::with_seed(2);
    for round in 0..3000 {
        let common: BigInt = integer(&mut rng, 1).abs() + 1;
        let [a, b]: [BigInt; 2] = [(); 2].map(|()| (integer(&mut rng, 1 + round % 7) >> rng.u32(..40)) * &common);
        let mut previous = [a.clone(), 1.into(), 0.into()];
        let mut current = [b.clone(), 0.into(), 1.into()];
        while !current[0].is_zero() {
            let quotient = previous[0].div_euclid(&current[0]);
            let next = [0, 1, 2].map(|i| &previous[i] - &quotient * &current[i]);
            previous = std::mem::replace(&mut current, next);
        }
        if !previous[0].is_zero() {
            let expected = previous.clone().map(|entry: BigInt| Scalar::from(entry * previous[0].signum()));
            let [x, y] = [&a, &b].map(|value: &BigInt| Scalar::from(value.clone()));
            assert_eq!(x.xgcd_in(&y, no_limits()), Ok(expected.into()), "{a} {b}");
            assert_eq!(x.gcd(&y), a.gcd(&b).into());
        }
    }
}

#[test]
fn the_interruptible_primality_test_agrees_with_the_library() {
    // Strong pseudoprimes to base 2 without a small factor, the first a square.
    let pseudoprimes = [1093 * 1093, 25_326_001, 2_152_302_898_747, 3_825_123_056_546_413_051];
    for n in ((1 << 40)..(1 << 40) + 3000).chain(pseudoprimes) {
        assert_eq!(primes::passes_baillie_psw(&n.into(), no_limits()), Ok(num_prime::nt_funcs::is_prime64(n)), "{n}");
    }
    // Every composite Mersenne number with a prime exponent passes the test to base 2.
    for (exponent, expected) in [(2203, true), (2207, false), (2281, true)] {
        assert_eq!(primes::is_prime(&(&Scalar::from(2).pow(exponent) - &1.into()), no_limits()), Ok(expected));
    }
}

#[test]
fn roots_are_those_of_the_library() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..200 {
        let n: BigInt = integer(&mut rng, 12).abs() + 1;
        let k = rng.u32(2..40);
        assert_eq!(primes::root(&n.clone().into(), k.into(), no_limits()), Ok(n.nth_root(k).into()));
    }
    let prime = Scalar::from(1_000_003);
    assert_eq!(primes::perfect_power(&prime.pow(7), 19, no_limits()), Ok(Some((prime.clone(), 7))));
    assert_eq!(primes::perfect_power(&(&prime.pow(7) * &1_000_033.into()), 19, no_limits()), Ok(None));
}

fn berkowitz(matrix: &Matrix<Scalar>) -> Scalar {
    matrix.map(|entry| -entry).characteristic_polynomial(&1.into(), no_limits()).unwrap().swap_remove(0)
}

#[test]
fn determinants_and_minors_are_those_of_berkowitz() {
    let mut rng = Rng::with_seed(4);
    for round in 0..300 {
        let n = 1 + round % 6;
        let matrix = Matrix::from_fn(n, n, |_, _| Scalar::from(rng.i64(-1..3) * [1, 1 << 40][round % 2]));
        assert_eq!(matrix.determinant(no_limits()), Ok(berkowitz(&matrix)));
        let minors = (1..=n).map(|k| berkowitz(&Matrix::from_fn(k, k, |i, j| matrix[(i, j)].clone())));
        assert_eq!(matrix.leading_minors(no_limits()), Ok(minors.take_while(|minor| !minor.is_zero()).collect()));
    }
}

#[test]
fn resultants_are_sylvesters_and_inverses_invert() {
    let mut rng = Rng::with_seed(5);
    for round in 0..400 {
        let n = 1 + round % 19;
        let m = rng.usize(..n);
        let size = [2, 2, 1 << 20, 1 << 62][rng.usize(..4)];
        let mut polynomial = |degree: usize| {
            let mut coefficients: Vec<Scalar> = (0..degree).map(|_| (rng.i64(-size..size) / 2).into()).collect();
            coefficients.push([1, -1, 3][rng.usize(..3)].into());
            coefficients
        };
        let [a, b] = [n, m].map(&mut polynomial);
        let entry = |i: usize, j: usize| {
            let (shifted, shift) = if i < m { (&a, i) } else { (&b, i - m) };
            j.checked_sub(shift).and_then(|k| shifted.iter().rev().nth(k)).cloned().unwrap_or_default()
        };
        let expected = Matrix::from_fn(n + m, n + m, entry).determinant(no_limits()).unwrap();
        assert_eq!(resultant(&a, &b, no_limits()), Ok(expected.clone()));
        let inverse = inverse_modulo(&b, &a, no_limits()).unwrap();
        assert_eq!(inverse.is_none(), expected.is_zero());
        if let Some((numerators, denominator)) = inverse {
            let mut product = vec![Scalar::ZERO; 2 * n];
            product[0] = -&denominator;
            add_product(&mut product, &numerators, &b, no_limits()).unwrap();
            assert!(!denominator.is_zero() && pseudo_remainder(&product, &a).0.iter().all(Scalar::is_zero));
        }
    }
}
