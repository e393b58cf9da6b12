//! Finite quotients and their maps, in any order.

use etale::{BigInt, BigUint, Element, Ideal, Options, Order};

use crate::places::integral_ideal;
use crate::random::{samples, samples_over, value, whole};

fn is_unit_modulo(element: &Element, ideal: &Ideal) -> bool {
    let generators = [vec![element.clone()], ideal.basis().elements()].concat();
    Ideal::from_generators(ideal.order(), &generators).unwrap() == ideal.order().unit_ideal()
}

fn is_congruent(a: &Element, b: &Element, ideal: &Ideal) -> bool {
    ideal.contains(&a.sub(b).unwrap()).unwrap()
}

#[test]
fn the_two_maps_of_a_quotient_are_inverse() {
    let options = Options::default();
    samples(30, |s| {
        let order = s.order(5);
        let top = s.ideal(&order);
        let bottom = top.product(&integral_ideal(s, &order)).unwrap();
        let quotient = top.quotient(&bottom, &options).unwrap();
        assert_eq!(quotient.invariants(), top.quotient_invariants(&bottom).unwrap());
        let member = s.member(&top.basis().elements());
        let coordinates = quotient.coordinates(&member, &options).unwrap();
        assert!(is_congruent(&quotient.element(&coordinates, &options).unwrap(), &member, &bottom));
        let moved = member.add(&s.member(&bottom.basis().elements())).unwrap();
        assert_eq!(quotient.coordinates(&moved, &options).unwrap(), coordinates);
    });
}

#[test]
fn a_residue_field_has_the_powers_of_a_root_as_its_basis() {
    let options = Options::default();
    samples(24, |s| {
        let order = s.order(6);
        for prime in order.primes_above(&s.prime(), &options).unwrap() {
            let (field, polynomial) = prime.residue_field(&options).unwrap();
            let generators = field.generators();
            assert_eq!([generators.len(), polynomial.len() - 1], [prime.residue_degree(); 2]);
            if let Some(root) = generators.get(1) {
                let polynomial: Vec<_> = polynomial.iter().map(|entry| whole(&s.base, entry)).collect();
                assert!(prime.ideal().contains(&value(&polynomial, root)).unwrap());
                assert!(is_congruent(
                    &root.pow(generators.len() as i64 - 1).unwrap(),
                    &generators[generators.len() - 1],
                    prime.ideal()
                ));
            }
        }
    });
}

#[test]
fn logarithms_of_residues_add() {
    let options = Options::default();
    samples(30, |s| {
        let order = s.order(4);
        let ideal = integral_ideal(s, &order).pow(s.rng.i64(1..3)).unwrap();
        let group = ideal.residue_units(&options).unwrap();
        let members = std::iter::repeat_with(|| s.member(&order.basis().elements()));
        let units: Vec<Element> = members.take(500).filter(|member| is_unit_modulo(member, &ideal)).take(2).collect();
        let logarithms: Vec<_> = units.iter().map(|unit| group.coordinates(unit, &options).unwrap()).collect();
        let sum: Vec<BigInt> = logarithms[0].iter().zip(&logarithms[1]).map(|(a, b)| a + b).collect();
        assert!(is_congruent(&group.element(&sum, &options).unwrap(), &units[0].mul(&units[1]).unwrap(), &ideal));
        for (i, generator) in group.generators(&options).unwrap().iter().enumerate() {
            let unit_vector: Vec<BigInt> = (0..sum.len()).map(|j| u8::from(i == j).into()).collect();
            assert_eq!(group.coordinates(generator, &options).unwrap(), unit_vector);
        }
    });
}

/// Every class of R/I, for an order over Z.
fn residues(order: &Order, ideal: &Ideal) -> Vec<Element> {
    let quotient = order.unit_ideal().quotient(ideal, &Options::default()).unwrap();
    let mut all = vec![order.algebra().zero()];
    for (generator, size) in quotient.generators().iter().zip(quotient.invariants()) {
        let known = all.len();
        for k in known..known * size.to_string().parse::<usize>().unwrap() {
            all.push(all[k - known].add(generator).unwrap());
        }
    }
    all
}

/// The numbers of solutions of u^n = 1 determine a finite abelian group.
#[test]
fn small_rings_have_the_units_that_a_search_finds() {
    let options = Options::default();
    samples_over(&etale::BaseRing::integers(), 25, |s| {
        let order = s.order(4);
        let size = |ideal: &Ideal| order.unit_ideal().quotient(ideal, &options).unwrap().size();
        let ideal = std::iter::repeat_with(|| integral_ideal(s, &order)).find(|it| size(it) <= 300u32.into()).unwrap();
        let invariants = ideal.residue_units(&options).unwrap().invariants();
        let units: Vec<Element> = residues(&order, &ideal).into_iter().filter(|a| is_unit_modulo(a, &ideal)).collect();
        assert_eq!(invariants.iter().product::<BigUint>(), units.len().into());
        for n in [2u32, 3, 4, 8, 9] {
            let is_root = |unit: &&Element| is_congruent(&unit.pow(n.into()).unwrap(), &order.algebra().one(), &ideal);
            let share = |d: &BigUint| (1..=n).filter(|k| n % k == 0 && d % k == BigUint::ZERO).max().unwrap() as usize;
            assert_eq!(units.iter().filter(is_root).count(), invariants.iter().map(share).product::<usize>());
        }
    });
}

#[test]
fn a_chinese_remainder_meets_its_congruences() {
    let options = Options::default();
    samples(24, |s| {
        let order = s.order(5);
        let components = integral_ideal(s, &order).primary_decomposition(&options).unwrap();
        let congruences: Vec<_> =
            components.into_iter().map(|(_, ideal)| (s.member(&order.basis().elements()), ideal)).collect();
        let solution = order.chinese_remainder(&congruences, &options).unwrap();
        assert!(order.contains(&solution).unwrap());
        assert!(congruences.iter().all(|(residue, ideal)| is_congruent(&solution, residue, ideal)));
    });
}
