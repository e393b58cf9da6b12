//! The word rings against the ring of scalars: every list must be the same, entry for entry.

use super::{Engine, Local, Poset, engine, precision};
use crate::arith::Matrix;
use crate::arith::chain::Plain;
use crate::job::Job;
use crate::{Options, Order, Scalar};

/// The lattice of every class of every local factor of an overorder.
fn all_classes(local: &dyn Local, job: &Job) -> Vec<Matrix<Scalar>> {
    let mut lattices = Vec::new();
    for &root in local.roots() {
        for overorder in Poset::new(local, root, job).unwrap().overorders {
            let mut class: super::Class = overorder.parts.iter().map(|&node| (node, 0)).collect();
            for i in 0..class.len() {
                for number in (0..local.list_classes(class[i].0, job).unwrap()).rev() {
                    class[i].1 = number;
                    lattices.push(local.lattice(&class));
                }
            }
        }
    }
    lattices
}

/// Compares the two at each singular prime, and returns the bits of the moduli.
fn compare(text: &str) -> Vec<u64> {
    let (order, options): (Order, _) = (text.parse().unwrap(), Options::default());
    let (base, job) = (order.algebra().base(), Job::new(&options));
    let normalization = order.normalization(&job).unwrap();
    let at = |(prime, _): &(Scalar, u32)| {
        let exponent = precision(&normalization, prime);
        let plain = Engine::new(&Plain::new(base, prime, exponent), base, prime, &normalization);
        assert!(all_classes(&*engine(base, &normalization, prime), &job) == all_classes(&plain, &job), "{text}");
        prime.pow(exponent.into()).bits()
    };
    normalization.primes().iter().map(at).collect()
}

#[test]
fn words_agree_with_scalars_on_both_sides_of_each_word_size() {
    let mut bits = Vec::new();
    for (prime, exponents) in [(2, [29, 30, 31, 60, 61, 62, 63]), (3, [18, 19, 20, 37, 38, 39, 40])] {
        for exponent in exponents {
            bits.extend(compare(&format!("x*(x-{prime})*(x-{prime}^{exponent})")));
        }
    }
    for prime in [65_521u64, 65_537, 3_037_000_493, 3_037_000_507, 4_294_967_291, 4_294_967_311] {
        bits.extend(compare(&format!("x^3-{prime}^4")));
    }
    bits.extend(compare("x*(x-2)*(x+2)*(x-2^30)"));
    assert!([32, 33, 63, 64, 65].iter().all(|size| bits.contains(size)), "{bits:?}");
}

#[test]
fn words_agree_with_scalars_on_random_orders() {
    let mut random = fastrand::Rng::with_seed(2);
    let mut compared = 0;
    while compared < 40 {
        let (scale, degree) = ([2, 3, 4, 5][random.usize(..4)], random.usize(3..5));
        let terms: Vec<String> = (0..degree).map(|i| format!("({})*x^{i}", random.i32(-9..10))).collect();
        let text = format!("x^{degree}+{} : {scale}*x, {scale}*x^2, {scale}*x^3", terms.join("+"));
        if text.parse::<Order>().is_ok() {
            compared += compare(&text).len();
        }
    }
    compare("x^4-t^5 over GF(3)");
    compare("x^4+x+1 over GF(2) : t^2*x, t*x^2, t*x^3");
}
