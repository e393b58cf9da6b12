//! Every representation of F_q[t] against schoolbook arithmetic on lists of digits.

use fastrand::Rng;
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::factor::factor;
use crate::arith::{BaseRing, Fraction, Scalar};
use crate::error::Error;
use crate::job::Job;
use crate::options::Options;

fn ring(q: u128) -> BaseRing {
    BaseRing::polynomials(&q.into()).unwrap()
}

fn numbers(values: &[u64]) -> Vec<BigUint> {
    values.iter().map(|&value| value.into()).collect()
}

fn rings() -> Vec<BaseRing> {
    let sizes = [2, 3, 4, 5, 7, 8, 9, 13, 25, 27, 127, 169, 243, 251, 256, 257, 343, 1 << 20, (1 << 89) - 1];
    let mut rings: Vec<_> = sizes.map(ring).into();
    rings.push(ring(((1 << 61) - 1) * ((1 << 61) - 1)));
    rings.push(BaseRing::polynomials_with_modulus(&3u32.into(), &numbers(&[1, 0, 1])).unwrap());
    rings
}

fn random(ring: &BaseRing, max_length: usize, rng: &mut Rng) -> Scalar {
    let q = ring.constant_field_size().unwrap();
    let length = rng.usize(0..=max_length) >> rng.u32(0..3);
    let coefficients: Vec<_> = (0..length).map(|_| BigUint::from(rng.u128(..)) * rng.u8(0..4) % &q).collect();
    let scalar = ring.polynomial(&coefficients).unwrap();
    assert!(coefficients.starts_with(&scalar.coefficients().unwrap()));
    scalar
}

/// sum + a·b, worked out in Z[a, t] and then reduced.
fn plain_add_mul(ring: &BaseRing, sum: &Scalar, a: &Scalar, b: &Scalar) -> Scalar {
    let p = ring.characteristic();
    let minimal = ring.constant_field_modulus().unwrap_or(numbers(&[0, 1]));
    let k = minimal.len() - 1;
    let digits = |scalar: &Scalar| {
        let coefficients = scalar.coefficients().unwrap().into_iter().enumerate();
        let all = coefficients.flat_map(|(i, c)| (0..k).map(move |j| (i, j, c.clone())));
        all.map(|(i, j, c)| (i, j, c / p.pow(j as u32) % &p)).collect::<Vec<_>>()
    };
    let (sum, a, b) = (digits(sum), digits(a), digits(b));
    let mut table = vec![vec![BigUint::ZERO; 2 * k]; (sum.len() + a.len() + b.len()) / k];
    sum.iter().for_each(|(i, j, c)| table[*i][*j] += c);
    a.iter().for_each(|(i, j, c)| b.iter().for_each(|(m, n, d)| table[i + m][j + n] += c * d));
    let reduce = |mut row: Vec<BigUint>| {
        for top in (k..2 * k).rev() {
            let lead = &row[top] % &p;
            (0..k).for_each(|j| row[top - k + j] += &lead * (&p - &minimal[j]));
        }
        row[..k].iter().rfold(BigUint::ZERO, |number, digit| number * &p + digit % &p)
    };
    ring.polynomial(&table.into_iter().map(reduce).collect::<Vec<_>>()).unwrap()
}

#[test]
fn arithmetic_agrees_with_the_schoolbook() {
    let mut rng = Rng::with_seed(1);
    for ring in rings() {
        let length = (160 / ring.constant_field_size().unwrap().bits() as usize).max(6);
        for _ in 0..120 {
            let [a, b, c] = [(); 3].map(|()| random(&ring, length, &mut rng));
            let expected = plain_add_mul(&ring, &c, &a, &b);
            assert_eq!(&c + &(&a * &b), expected, "{ring:?}");
            assert_eq!(&expected - &c, &b * &a);
            assert!((&a + &-&a).is_zero());
            let mut sum = c.clone();
            sum.add_mul(&a, &b);
            assert_eq!(sum, expected);
            sum.sub_mul(&a, &b);
            assert_eq!(sum, c);
            let key = |x: &Scalar| (x.degree(), x.coefficients().unwrap().into_iter().rev().collect::<Vec<_>>());
            assert_eq!(a.cmp(&b), key(&a).cmp(&key(&b)));
            if !b.is_zero() {
                let (quotient, remainder) = a.div_rem(&b);
                assert!(remainder.degree() < b.degree());
                assert_eq!(plain_add_mul(&ring, &remainder, &quotient, &b), a);
                let (gcd, s, t) = a.xgcd_in(&b, crate::arith::no_limits()).unwrap();
                assert_eq!(gcd, a.gcd(&b));
                assert_eq!(gcd, &(&s * &a) + &(&t * &b));
                assert!(gcd.unit_part().is_one() && gcd.divides(&a) && gcd.divides(&b));
                assert_eq!(b.one_like(), ring.one());
            }
        }
    }
}

#[test]
fn factors_are_irreducible_and_multiply_back() {
    let (mut rng, options) = (Rng::with_seed(2), Options::default());
    for ring in rings() {
        // The p-th power of a factor has derivative zero.
        let p = ring.characteristic().to_u64().filter(|p| *p < 14).unwrap_or(2);
        for _ in 0..if ring.constant_field_size().unwrap().bits() < 10 { 20 } else { 3 } {
            let product = &random(&ring, 12, &mut rng) * &random(&ring, 5, &mut rng).pow(p);
            if !product.is_zero() {
                let factors = factor(&product, &Job::new(&options)).unwrap();
                assert!(factors.is_sorted_by(|a, b| a.0 < b.0) && factors.iter().all(|f| ring.is_prime(&f.0)));
                let back = factors.iter().fold(product.unit_part(), |all, (f, e)| &all * &f.pow((*e).into()));
                assert_eq!(back, product);
                let repeated = factors.into_iter().filter(|(_, exponent)| *exponent > 1).collect();
                assert_eq!(ring.repeated_factors(&product, &Job::new(&options)), Ok(repeated));
            }
        }
    }
}

#[test]
fn irreducibles_are_as_many_as_gauss_counts() {
    let options = Options::default();
    for (q, degree, count) in [(2u64, 8, 30), (3, 6, 116), (4, 4, 60), (9, 2, 36), (5, 1, 5)] {
        let (ring, first) = (ring(q.into()), q.pow(degree));
        let primes: Vec<_> = (first..2 * first).map(|n| ring.nth(n)).filter(|f| ring.is_prime(f)).collect();
        assert_eq!(primes.len(), count);
        let product = primes.iter().fold(ring.one(), |product, prime| &product * prime);
        let factors = factor(&product, &Job::new(&options)).unwrap();
        assert_eq!(factors, primes.into_iter().map(|prime| (prime, 1)).collect::<Vec<_>>());
    }
}

#[test]
fn generators_are_those_of_the_published_conway_polynomials() {
    for row in include_str!("../../../tests/data/conway.tsv").lines().skip(1) {
        let (p, coefficients) = row.split_once('\t').unwrap();
        let minimal: Vec<BigUint> = coefficients.split(',').map(|c| c.parse().unwrap()).collect();
        let q = p.parse::<BigUint>().unwrap().pow(minimal.len() as u32 - 1);
        assert_eq!(BaseRing::polynomials(&q).unwrap().constant_field_modulus(), Some(minimal), "{row}");
    }
}

#[test]
fn a_conway_polynomial_out_of_reach_is_asked_for() {
    for q in [1u128 << 64, 1_000_000_007u128.pow(4)] {
        assert!(BaseRing::polynomials(&q.into()).unwrap_err().to_string().contains("give the minimal polynomial"));
    }
}

#[test]
fn least_generators_are_the_stated_ones() {
    let options = Options::default();
    let least = |q: u128| BaseRing::polynomials_with_least_generator(&q.into(), &Job::new(&options)).unwrap();
    for (q, minimal) in [(4, &[1, 1, 1][..]), (8, &[1, 1, 0, 1]), (9, &[1, 0, 1]), (625, &[2, 0, 0, 0, 1])] {
        assert_eq!(least(q).constant_field_modulus().unwrap(), numbers(minimal));
    }
    // Every element is a cube modulo this prime, so no binomial will do.
    assert_eq!(least(1_000_000_007u128.pow(3)).constant_field_modulus().unwrap()[1..], numbers(&[1, 0, 1]));
}

#[test]
fn bad_fields_are_refused() {
    for q in [0u64, 1, 6, 100, 1031 * 1033, (1031 * 1033) * (1031 * 1033)] {
        assert!(matches!(BaseRing::polynomials(&q.into()), Err(Error::Invalid(_))), "{q}");
    }
    let cases = [(4u32, &[1, 1, 1][..]), (2, &[1, 0, 1]), (3, &[2, 0, 2]), (3, &[4, 0, 1]), (3, &[1, 1]), (3, &[])];
    for (p, minimal) in cases {
        assert!(matches!(BaseRing::polynomials_with_modulus(&p.into(), &numbers(minimal)), Err(Error::Invalid(_))));
    }
}

#[test]
fn polynomials_print_in_t_and_a() {
    assert_eq!(ring(5).polynomial(&numbers(&[1, 1, 0, 3])).unwrap().to_string(), "3*t^3+t+1");
    assert_eq!(ring(9).polynomial(&numbers(&[4, 6, 5, 1])).unwrap().to_string(), "t^3+(a+2)*t^2+2*a*t+a+1");
    assert_eq!(ring(1 << 20).constant_field_generator().unwrap().pow(20).to_string(), "a^10+a^9+a^7+a^6+a^5+a^4+a+1");
    assert_eq!(ring(7).scalar(&(-1).into()).to_string(), "6");
}

#[test]
fn rings_do_not_mix() {
    let mut all = rings();
    all.push(BaseRing::integers());
    for (first, second) in all.iter().zip(all.iter().cycle().skip(1)) {
        let (a, b) = (first.one(), second.one());
        assert!(a != b && a.cmp(&b) == b.cmp(&a).reverse() && !first.contains(&b));
        assert!(matches!(Fraction::new(a.clone(), b.clone()), Err(Error::Mismatch(_))));
        let operations: [fn(&Scalar, &Scalar) -> Scalar; 5] =
            [|a, b| a + b, |a, b| a * b, |a, b| a.modulo(b), |a, b| a.gcd(b), |a, b| a.add_mul_mod(b, b, b)];
        assert!(operations.iter().all(|operation| std::panic::catch_unwind(|| operation(&a, &b)).is_err()));
    }
}
