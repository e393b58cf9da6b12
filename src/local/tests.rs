//! The word rings against the ring of scalars, entry for entry, and the count by mass against the lists.

use num_bigint::BigUint;

use super::{Engine, Local, Poset, engine, precision};
use crate::arith::chain::Plain;
use crate::arith::{Matrix, Scalar};
use crate::job::Job;
use crate::options::Options;
use crate::order::Order;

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
        let plain = Engine::new(&Plain::new(base, prime, exponent), base, prime, &normalization, &job).unwrap();
        assert!(
            all_classes(&*engine(base, &normalization, prime, &job).unwrap(), &job) == all_classes(&plain, &job),
            "{text}"
        );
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

/// Compares the two for each local overorder whose maximal ideal is its conductor, and returns how many have
/// a radical in O/P, and how many a residue field larger than that of the prime.
fn compare_masses(text: &str) -> [usize; 2] {
    let (order, options): (Order, _) = (text.parse().unwrap(), Options::default());
    let (base, job, mut seen) = (order.algebra().base(), Job::new(&options), [0, 0]);
    let normalization = order.normalization(&job).unwrap();
    for (prime, _) in normalization.primes() {
        let ring = Plain::new(base, prime, precision(&normalization, prime));
        let engine = Engine::new(&ring, base, prime, &normalization, &job).unwrap();
        let nodes = engine.roots().iter().flat_map(|&root| Poset::new(&engine, root, &job).unwrap().nodes);
        for node in nodes.map(|id| engine.node(id)).filter(|node| node.order.colength() > 0) {
            let step = node.step();
            if !step.reaches_maximal_order() {
                continue;
            }
            let (residue, counts) =
                (step.residue_algebra(&job).unwrap(), engine.count_by_mass(&node, &step, &job).unwrap());
            for known in [None, Some(counts.as_slice())] {
                let mut listed = vec![BigUint::ZERO; counts.len()];
                for class in
                    residue.classes_under(step.multipliers(), known, &job).unwrap().iter().chain([&*node.order])
                {
                    listed[counts.len() - 1 - (class.colength() / step.residue_degree()) as usize] += 1u32;
                }
                assert_eq!(listed, counts, "{text}");
            }
            seen[0] += usize::from(!residue.has_formula());
            seen[1] += usize::from(step.residue_degree() > 1);
        }
    }
    seen
}

#[test]
fn the_count_by_mass_agrees_with_the_lists() {
    let (mut random, mut seen, mut compared) = (fastrand::Rng::with_seed(3), [0, 0], 0);
    while compared < 24 {
        let (prime, degree) = [("2", 6), ("3", 5), ("5", 4), ("t", 5)][compared % 4];
        let mut monic =
            |degree: usize| (0..degree).fold(format!("x^{degree}"), |sum, i| format!("{sum}+{}*x^{i}", random.u8(..5)));
        let twice = 1 + compared / 4 % 2;
        let algebra = format!("({})^2*({})+{prime}", monic(twice), monic(degree - 2 * twice));
        let generators: Vec<String> = (1..degree).map(|i| format!("{prime}*x^{i}")).collect();
        let text = format!("{algebra}{} : {}", if prime == "t" { " over GF(3)" } else { "" }, generators.join(", "));
        if text.parse::<Order>().is_ok() {
            seen.iter_mut().zip(compare_masses(&text)).for_each(|(sum, count)| *sum += count);
            compared += 1;
        }
    }
    assert!(seen[0] > 20 && seen[1] > 2, "{seen:?}");
}
