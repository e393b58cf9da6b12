//! Calls on inputs that would take minutes or years stop at their limits.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::time::{Duration, Instant};

use etale::{Algebra, BaseRing, BigInt, BigUint, Element, Error, Fraction, Ideal, Options, Order, Result, Scalar};

use crate::support::{order, rng};

/// Options under which memory is not what stops a call.
fn roomy() -> Options {
    let mut options = Options::default();
    options.memory_limit = 1 << 40;
    options
}

/// The call ends at a time limit, and when it is cancelled. The bound is loose, as other tests share the machine.
#[track_caller]
fn stops<T>(call: impl Fn(&Options) -> Result<T>) {
    let started = Instant::now();
    let mut timed = roomy();
    timed.time_limit = Some(Duration::from_millis(20));
    assert_eq!(call(&timed).err().and_then(|error| error.limit()), Some("time_limit"));
    let mut cancelled = roomy();
    let calls = Arc::new(AtomicU32::new(0));
    cancelled.set_progress(move |_| calls.fetch_add(1, Relaxed) == 0);
    assert_eq!(call(&cancelled).err(), Some(Error::Cancelled));
    assert!(started.elapsed() < Duration::from_secs(10));
}

fn whole(value: BigInt) -> Fraction {
    Fraction::new(value.into(), 1.into()).unwrap()
}

/// Coefficients of about this many bits.
fn dense(length: usize, bits: u32, seed: u64) -> Vec<Fraction> {
    let mut rng = rng(seed);
    let mut number = || BigUint::new((0..bits.div_ceil(32)).map(|_| rng.u32(..)).collect());
    (0..length).map(|_| whole(number().into())).collect()
}

fn dense_order(degree: usize, bits: u32) -> Order {
    let polynomial = [dense(degree, bits, 1), vec![whole(1.into())]].concat();
    Order::equation_order(&Algebra::new(&BaseRing::integers(), &[polynomial]).unwrap()).unwrap()
}

fn element(order: &Order, bits: u32) -> Element {
    order.algebra().element(&dense(order.algebra().degree(), bits, 2)).unwrap()
}

#[test]
fn discriminants_and_what_rests_on_them() {
    for hard in [order("x^1000+10^99999*x+1"), dense_order(500, 1000)] {
        stops(|options| options.scope(|| Ok(hard.discriminant())));
        stops(|options| hard.count(options));
        stops(|options| hard.maximal_order(options));
    }
    let mut cramped = Options::default();
    cramped.memory_limit = 1 << 20;
    let wide = order("x^1000+10^99999*x+1");
    let refusal = cramped.scope(|| Ok(wide.discriminant())).unwrap_err();
    assert_eq!(refusal.limit(), Some("memory_limit"));
}

#[test]
fn primality_and_separability() {
    let mersenne: BigUint = (BigUint::from(1u8) << 86_243) - 1u8;
    stops(|options| order("x^2+1").primes_above(&mersenne.clone().into(), options));
    stops(|options| options.scope(|| BaseRing::polynomials(&mersenne)));
    let base = BaseRing::polynomials(&3u8.into()).unwrap();
    let mut rng = rng(3);
    let mut coefficient = |_| {
        let digits: Vec<BigUint> = (0..500).map(|_| rng.u8(..3).into()).collect();
        Fraction::new(base.polynomial(&digits).unwrap(), base.one()).unwrap()
    };
    let factors = [(0..200).map(&mut coefficient).collect()];
    stops(|options| options.scope(|| Algebra::new(&base, &factors)));
}

#[test]
fn elements() {
    for (hard, bits) in [(dense_order(400, 64), 20_000), (order("x^2+x+7"), 80_000_000)] {
        let a = element(&hard, bits);
        stops(|options| options.scope(|| a.mul(&a)));
        stops(|options| options.scope(|| a.inverse()));
        stops(|options| options.scope(|| Ok(a.norm())));
        stops(|options| options.scope(|| Ok(a.minimal_polynomial())));
        stops(|options| options.scope(|| Ok(a.characteristic_polynomial())));
        stops(|options| options.scope(|| Order::from_generators(hard.algebra(), std::slice::from_ref(&a))));
        stops(|options| options.scope(|| Ideal::from_generators(&hard, std::slice::from_ref(&a))));
    }
}

#[test]
fn ideals() {
    let hard = order("x^400-2");
    let algebra = hard.algebra();
    // The ideal (N, x - r) with N = r^400 - 2 has one column of long entries.
    let ideal = |r: BigInt| {
        let norm = algebra.scalar(&whole(r.pow(400) - 2)).unwrap();
        let linear = algebra.generator().sub(&algebra.scalar(&whole(r)).unwrap()).unwrap();
        Ideal::from_generators(&hard, &[norm, linear]).unwrap()
    };
    let [a, b] = [3, 5].map(|base| ideal(BigInt::from(base).pow(40)));
    let factor = element(&hard, 64);
    stops(|options| options.scope(|| a.product(&b)));
    stops(|options| options.scope(|| &a * &b));
    stops(|options| options.scope(|| a.colon(&b)));
    stops(|options| options.scope(|| a.intersection(&b)));
    stops(|options| options.scope(|| a.inverse()));
    stops(|options| options.scope(|| a.pow(4)));
    stops(|options| options.scope(|| a.scale(&factor)));
    stops(|options| options.scope(|| Ok(a.trace_dual())));
    stops(|options| options.scope(|| a.is_weakly_equivalent(&b)));
    let basis: Vec<Element> = (0..400).map(|seed| algebra.element(&dense(400, 32, seed)).unwrap()).collect();
    stops(|options| options.scope(|| Ideal::from_basis(&hard, &basis)));
    stops(|options| options.scope(|| Order::from_basis(algebra, &basis)));
}

#[test]
fn an_equation_order_of_large_degree_is_described_without_a_table() {
    let large = order("x^1000-2");
    let mut cramped = Options::default();
    cramped.memory_limit = 100 << 20;
    assert_eq!(cramped.scope(|| Ok(large.is_gorenstein())), Ok(true));
    let primes = large.primes_above(&Scalar::from(2), &cramped).unwrap();
    assert!(primes.len() == 1 && !primes[0].is_singular());
}
