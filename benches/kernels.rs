//! The steps of the engine, one by one, and x^8+16 against the oracle.

#[path = "ratios/calls.rs"]
mod calls;
#[path = "ratios/gp.rs"]
#[expect(dead_code, reason = "the sweep is not among the kernels")]
mod gp;

use std::time::{Duration, Instant};

use criterion::{Criterion, criterion_group, criterion_main};

use calls::{fresh, one_thread};

/// An order for each kind of ring that the engine works over.
const ORDERS: [(&str, &str); 4] = [
    ("powers of 2", "x^8+16"),
    ("words", "x^4-3^7"),
    ("big integers", "x^3-18446744073709551629^4"),
    ("polynomials", "x^4-t^7 over GF(3)"),
];

fn kernels(criterion: &mut Criterion) {
    let options = one_thread();
    for (name, text) in ORDERS {
        let mut group = criterion.benchmark_group(name);
        group.bench_function("parse", |bench| bench.iter(|| fresh(text)));
        group.bench_function("maximal order", |bench| bench.iter(|| fresh(text).index(&options)));
        group.bench_function("overorders", |bench| bench.iter(|| fresh(text).overorders(&options)));
        group.bench_function("weak classes", |bench| bench.iter(|| fresh(text).weak_classes(&options)));

        let monoid = fresh(text).weak_classes(&options).expect("the order is small");
        let middle = u64::try_from(monoid.size()).expect("the order is small") / 2;
        let ideal = monoid.representative(middle).expect("the number is in range");
        group.bench_function("glue", |bench| bench.iter(|| monoid.representative(middle)));
        group.bench_function("find the class", |bench| bench.iter(|| monoid.number_of(&ideal)));
        group.bench_function("product of classes", |bench| bench.iter(|| monoid.product(middle, middle)));
        group.bench_function("product of ideals", |bench| bench.iter(|| ideal.product(&ideal)));
        group.bench_function("colon", |bench| bench.iter(|| ideal.colon(&ideal)));
    }
}

fn against_the_oracle(criterion: &mut Criterion) {
    let (options, mut calls, mut spent) = (one_thread(), 0, Duration::ZERO);
    criterion.bench_function("count x^8+16", |bench| {
        bench.iter_custom(|repeats| {
            let started = Instant::now();
            (0..repeats).for_each(|_| assert!(fresh("x^8+16").count(&options).is_ok()));
            let elapsed = started.elapsed();
            (calls, spent) = (calls + repeats, spent + elapsed);
            elapsed
        });
    });
    if calls > 0 {
        let ratio = gp::oracle_on_the_octic() * calls as f64 / spent.as_secs_f64();
        println!("count x^8+16 is {ratio:.0} times as fast as the oracle");
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default().warm_up_time(Duration::from_millis(200)).measurement_time(Duration::from_secs(1));
    targets = kernels, against_the_oracle
}
criterion_main!(benches);
