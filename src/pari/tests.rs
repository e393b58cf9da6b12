use std::sync::Arc;
use std::time::Duration;

use num_bigint::BigUint;

use super::*;
use crate::options::Options;

fn scalars(values: &[i64]) -> Vec<Scalar> {
    values.iter().map(|&value| value.into()).collect()
}

fn mersenne(exponent: u32) -> BigUint {
    (BigUint::from(1u8) << exponent) - 1u8
}

/// The arguments that have PARI factor a number completely by itself.
fn request(n: BigUint) -> Vec<u64> {
    let mut words = Vec::new();
    [&Vec::<Scalar>::new() as &dyn Encode, &Scalar::from(n), &true, &false].encode(&mut words);
    words
}

#[test]
fn random_integers_are_the_product_of_their_primes() {
    let (options, mut random) = (Options::default(), fastrand::Rng::with_seed(2));
    let job = Job::new(&options);
    for _ in 0..100 {
        let mut n = BigUint::from(1u8);
        while n.bits() < 70 {
            n *= BigUint::from(2 + (random.u64(..) >> random.u32(24..63))).pow(random.u32(1..3));
        }
        let factors = factor_integer(&n, random.bool(), &job).unwrap();
        assert_eq!(factors.iter().map(|(prime, exponent)| prime.pow(*exponent)).product::<BigUint>(), n);
        assert!(factors.is_sorted_by(|a, b| a.0 < b.0));
        assert!(factors.iter().all(|(prime, _)| crate::arith::primes::is_prime(&prime.clone().into(), &job).unwrap()));
    }
}

#[test]
fn integers_are_factored_completely_or_as_far_as_a_short_search_goes() {
    let options = Options::default();
    let job = Job::new(&options);
    let easy = mersenne(31).pow(2) * mersenne(61) * 12u8;
    let primes = vec![(2u8.into(), 2), (3u8.into(), 1), (mersenne(31), 2), (mersenne(61), 1)];
    assert_eq!(factor_integer(&easy, true, &job).unwrap(), primes);
    assert_eq!(factor_integer(&easy, false, &job).unwrap(), primes);
    assert_eq!(factor_integer(&12u8.into(), false, &job).unwrap(), primes[..2]);
    let hard = mersenne(107) * mersenne(127);
    let found = factor_integer(&(hard.pow(3) * mersenne(31) * 5u8), false, &job).unwrap();
    assert_eq!(found, [(5u8.into(), 1), (mersenne(31), 1), (hard, 3)]);
}

#[test]
fn polynomials_are_factored_into_primitive_parts() {
    let integers = |values: &[i64]| values.iter().map(|&value| BigInt::from(value)).collect::<Vec<_>>();
    let found = factor_polynomial(&integers(&[0, 0, 6, 0, -24]), &Job::new(&Options::default())).unwrap();
    assert_eq!(found, [integers(&[0, 1]), integers(&[0, 1]), integers(&[-1, 2]), integers(&[1, 2])]);
}

#[test]
fn a_full_stack_is_retried_with_more_room() {
    // The argument alone takes a megabyte.
    let (options, words) = (Options::default(), request(BigUint::from(1u8) << (1u32 << 23)));
    let call = || worker::Call { operation: Operation::FactorInteger, words: words.clone(), _held: None };
    let factor = |most| worker::run_with_room(call(), 1 << 19, most, &Job::new(&options));
    assert_eq!(factor(1 << 20), Ok(None));
    let found = Decode::decode(&mut factor(1 << 26).unwrap().unwrap().as_slice());
    assert_eq!(found, Ok((scalars(&[2]), scalars(&[1 << 23]))));
}

#[test]
fn primes_are_proved_and_a_composite_is_not() {
    let options = Options::default();
    let job = Job::new(&options);
    // Neither neighbour of 10^40 + 121 is smooth.
    assert_eq!(prove_prime(&(&Scalar::from(10).pow(40) + &121.into()), &job), Ok(()));
    assert!(matches!(prove_prime(&mersenne(67).into(), &job), Err(Error::Internal(_))));
}

#[test]
fn a_worker_has_ended_when_its_caller_gives_up() {
    let options = Options { time_limit: Some(Duration::from_millis(20)), ..Options::default() };
    let held = Arc::new(());
    let factor = |n: BigUint, options: &Options| {
        worker::run(Operation::FactorInteger, request(n), Some(held.clone()), &Job::new(options))
    };
    factor(mersenne(11), &Options::default()).unwrap();
    assert_eq!(Arc::strong_count(&held), 1);
    assert!(matches!(factor(mersenne(521) * mersenne(607), &options), Err(Error::Limit(_))));
    assert_eq!(Arc::strong_count(&held), 1);
    factor(mersenne(11), &Options::default()).unwrap();
}
