//! The general methods where a shortcut hides them from callers.

use num_bigint::BigUint;

use super::determinants::Orientation;
use super::genera::Genera;
use super::isomorphism::{Isomorphism, Verdict};
use super::radical::radical;
use super::space::Space;
use crate::algebra::{Algebra, Element};
use crate::arith::chain::Word;
use crate::arith::finite::{Echelon, apply, is_zero, product};
use crate::arith::{BaseRing, Matrix, Scalar};
use crate::job::Job;
use crate::options::Options;
use crate::order::Order;

/// Z + index·Z\[x\], for monic polynomials with these lower coefficients.
fn order(factors: &[&[i64]], index: i64, job: &Job) -> Order {
    let monic = |lower: &&[i64]| lower.iter().chain(&[1]).map(|&entry| Scalar::from(entry)).collect();
    let algebra = Algebra::trusted(&BaseRing::integers(), factors.iter().map(monic).collect());
    let basis = Order::equation_order_in(&algebra, job).unwrap().basis().elements();
    let generators: Vec<Element> = basis.iter().map(|element| element.scaled(&index.into())).collect();
    Order::from_generators_in(&algebra, &generators, job).unwrap()
}

#[test]
fn in_rank_one_the_genera_give_the_ideal_classes() {
    let options = Options::default();
    let job = Job::new(&options);
    let orders: [(&[&[i64]], i64); 6] = [
        (&[&[77, 43, 31]], 1),
        (&[&[16, 0, 0, 0]], 1),
        (&[&[0], &[-4], &[4]], 1),
        (&[&[-1, -1, 0, 0]], 3),
        (&[&[5, 0], &[-10, 0]], 2),
        (&[&[-81, 0, 0]], 1),
    ];
    for (factors, index) in orders {
        let order = order(factors, index, &job);
        let genera = Genera::new(&order, Space::new(order.algebra(), &[1], &job).unwrap(), &job).unwrap();
        let ideals = order.module_classes(&[1], &options).unwrap();
        let totals = genera.totals();
        assert_eq!((&totals.genera, &totals.classes), (&ideals.genus_count(), &ideals.size()), "{factors:?}");
        let numbers = (0u32..60).map(BigUint::from).take_while(|number| *number < ideals.size());
        let classes = numbers.map(|number| ideals.number_of(&genera.representative(&number, &job).unwrap(), &options));
        let mut classes: Vec<_> = classes.map(Result::unwrap).collect();
        classes.sort();
        assert!(classes.windows(2).all(|pair| pair[0] != pair[1]), "{factors:?}");
    }
}

#[test]
fn the_decision_finds_a_witness_without_guessing() {
    let options = Options::default();
    let job = Job::new(&options);
    let mut rng = fastrand::Rng::with_seed(17);
    let cases: [(&[&[i64]], &[usize]); 5] = [
        (&[&[45, 0]], &[2]),
        (&[&[0], &[-1009]], &[2, 2]),
        (&[&[-490, 0]], &[3]),
        (&[&[1, 0], &[-8]], &[2, 1]),
        (&[&[-16, 0, 0]], &[2]),
    ];
    for (factors, ranks) in cases {
        let classes = order(factors, 1, &job).module_classes(ranks, &options).unwrap();
        for _ in 0..6 {
            let number = rng.u64(..u64::try_from(classes.size()).unwrap());
            let module = classes.representative(number, &options).unwrap();
            // The dual of a dual's representative is the same class in other coordinates.
            let dual = classes.number_of(&module.dual(&options).unwrap(), &options).unwrap();
            let other = classes.representative(dual, &options).unwrap().dual(&options).unwrap();
            let [source, target] = [module, other].map(|module| module.layered(&job).unwrap());
            let Verdict::Yes(isomorphism) =
                Isomorphism::test_without_guessing(&source, &target, Orientation::Any, &job).unwrap()
            else {
                panic!("{factors:?}: class {number} is not recognised");
            };
            assert!(isomorphism.matrix(&job).unwrap().entries().iter().all(|entry| entry.bits() < 80));
        }
    }
}

/// The plain way: a lies in the radical exactly if each ab is nilpotent.
#[test]
fn the_radical_is_the_largest_nil_ideal() {
    let options = Options::default();
    let mut rng = fastrand::Rng::with_seed(5);
    let mut tested = 0;
    while tested < 60 {
        let p = [2, 3][tested % 2];
        let field = Word::new(p, 1).unwrap();
        let size = rng.usize(2..7);
        let mut entry = |i: usize, j: usize| if j + 1 >= i && rng.u8(..3) == 0 { rng.u64(..p) } else { 0 };
        let generators = [(); 2].map(|()| Matrix::from_fn(size, size, &mut entry));
        let mut span = Echelon::zero(size * size);
        let mut pending = vec![Matrix::diagonal(size, &1)];
        while let Some(word) = pending.pop() {
            if span.insert(&field, word.clone().entries_mut()) {
                pending.extend(generators.iter().map(|generator| product(&field, &word, generator)));
            }
        }
        let dimension = span.dimension() as u32;
        if p.saturating_pow(dimension) > 256 {
            continue;
        }
        let member =
            |n: u64| apply(&field, &(0..dimension).map(|i| n / p.pow(i) % p).collect::<Vec<_>>(), span.basis());
        let members: Vec<_> = (0..p.pow(dimension)).map(|n| Matrix::reshaped(&member(n), size)).collect();
        let is_nilpotent =
            |a: Matrix<u64>| (0..3).fold(a, |a, _| product(&field, &a, &a)).entries().iter().all(is_zero);
        let nil: Vec<_> =
            members.iter().filter(|a| members.iter().all(|b| is_nilpotent(product(&field, a, b)))).collect();
        let mut found = radical(&field, span.basis(), size, &Job::new(&options)).unwrap();
        assert_eq!(nil.len() as u64, p.pow(found.dimension() as u32));
        assert!(nil.iter().all(|a| !found.insert(&field, &mut a.entries().to_vec())));
        tested += 1;
    }
}
