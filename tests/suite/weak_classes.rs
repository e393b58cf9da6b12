//! W(R), Wbar(S) and their versions at chosen maximal ideals.

use std::collections::{HashMap, HashSet};

use etale::{Algebra, BigUint, Ideal, MaximalIdeal, Options, Order, WeakMonoid};

use crate::older_methods::{dade_taussky_zassenhaus, marseglia_2020, marseglia_2020_bar};
use crate::random::{Sampler, residues, samples};
use crate::support::{below, order};

pub fn representatives(monoid: &WeakMonoid) -> Vec<Ideal> {
    below(monoid.size()).map(|n| monoid.representative(n).unwrap()).collect()
}

/// Asserts that the ideals, one of each class, take all numbers below `size`.
fn assert_numbered_once(ideals: &[Ideal], size: BigUint, number_of: impl Fn(&Ideal) -> etale::Result<BigUint>) {
    let mut numbers: Vec<BigUint> = ideals.iter().map(|ideal| number_of(ideal).unwrap()).collect();
    numbers.sort();
    assert_eq!(numbers, below(size).map(BigUint::from).collect::<Vec<_>>());
}

/// An order on which the older methods are quick, as they walk through submodules of O/f.
fn small_order(s: &mut Sampler, max_quotient: u32) -> Order {
    let options = Options::default();
    s.order_with_classes_where(5, 200, |order| {
        let (conductor, maximal) = (order.conductor(&options).unwrap(), order.maximal_order(&options).unwrap());
        let quotient = maximal.unit_ideal().index(&conductor).unwrap();
        // In degree n, a quotient with Q elements has up to about Q^(n/4) submodules.
        let size = residues(order.algebra().base(), quotient.numerator());
        size <= max_quotient.into() && size.pow(order.algebra().degree() as u32).bits() <= 38
    })
}

#[test]
fn representatives_are_ideals_and_pairwise_inequivalent() {
    let options = Options::default();
    samples(24, |s| {
        let order = s.order_with_classes(6, 150);
        let (monoid, maximal) = (order.weak_classes(&options).unwrap(), order.maximal_order(&options).unwrap());
        assert_eq!(monoid.size(), order.count(&options).unwrap().weak_classes);
        let mut by_ring: HashMap<Order, Vec<Ideal>> = HashMap::new();
        for (n, ideal) in representatives(&monoid).into_iter().enumerate() {
            assert_eq!(Ideal::from_basis(&order, &ideal.basis().elements()).unwrap(), ideal);
            assert_eq!(ideal.extend(&maximal).unwrap(), maximal.unit_ideal());
            assert_eq!(monoid.number_of(&ideal), Ok(n.into()));
            let ring = ideal.multiplicator_ring();
            assert_eq!(monoid.multiplicator_ring(n).unwrap(), ring);
            assert_eq!(monoid.overorder_number(n), monoid.overorders().number_of(&ring));
            let earlier = by_ring.entry(ring).or_default();
            assert!(earlier.iter().all(|other| !other.is_weakly_equivalent(&ideal).unwrap()));
            earlier.push(ideal);
        }
    });
}

#[test]
fn a_random_ideal_falls_in_its_class_and_stays_there() {
    samples(18, |s| {
        let order = s.order_with_classes(7, 3000);
        let monoid = order.weak_classes(&Options::default()).unwrap();
        let invertible = s.invertible_ideal(&order);
        assert_eq!(monoid.number_of(&invertible), monoid.number_of(&order.unit_ideal()));
        for _ in 0..6 {
            let ideal = s.ideal(&order);
            let number = monoid.number_of(&ideal).unwrap();
            assert!(monoid.representative(number.clone()).unwrap().is_weakly_equivalent(&ideal).unwrap());
            assert_eq!(monoid.number_of(&ideal.product(&invertible).unwrap()), Ok(number.clone()));
            let other = s.rng.u64(..) % monoid.size();
            let other_ideal = monoid.representative(other.clone()).unwrap().product(&invertible).unwrap();
            assert_eq!(other_ideal.is_weakly_equivalent(&ideal), Ok(other == number));
            assert_eq!(monoid.number_of(&other_ideal), Ok(other));
        }
    });
}

#[test]
fn products_and_duals_of_numbers_are_those_of_ideals() {
    samples(24, |s| {
        let order = s.order_with_classes(6, 1000);
        let monoid = order.weak_classes(&Options::default()).unwrap();
        let times = |a: &BigUint, b: &BigUint| monoid.product(a.clone(), b.clone()).unwrap();
        let ideal = |n: &BigUint| monoid.representative(n.clone()).unwrap();
        let (one, zero) = (order.unit_ideal(), order.conductor(&Options::default()).unwrap());
        let (one, zero) = (monoid.number_of(&one).unwrap(), monoid.number_of(&zero).unwrap());
        for _ in 0..8 {
            let [a, b, c] = [(); 3].map(|()| s.rng.u64(..) % monoid.size());
            let (product, dual) = (times(&a, &b), monoid.dual(a.clone()).unwrap());
            assert!(ideal(&product).is_weakly_equivalent(&ideal(&a).product(&ideal(&b)).unwrap()).unwrap());
            assert!(ideal(&dual).is_weakly_equivalent(&ideal(&a).trace_dual()).unwrap());
            assert_eq!((times(&b, &a), times(&product, &c)), (product.clone(), times(&a, &times(&b, &c))));
            assert_eq!((times(&a, &one), times(&a, &zero)), (a.clone(), zero.clone()));
            assert_eq!(monoid.dual(dual), Ok(a));
        }
    });
}

#[test]
fn the_classes_of_each_overorder_make_up_the_monoid() {
    let options = Options::default();
    samples(18, |s| {
        let order = s.order_with_classes(6, 150);
        let (monoid, overorders) = (order.weak_classes(&options).unwrap(), order.overorders(&options).unwrap());
        let mut all = Vec::new();
        for n in below(overorders.size()) {
            let (ring, classes) = (overorders.get(n).unwrap(), monoid.classes_of(n).unwrap());
            assert_eq!(classes.multiplicator_ring().basis(), ring.basis());
            assert_eq!(overorders.weak_class_count(n, &options), Ok(classes.size()));
            let ideals: Vec<Ideal> = below(classes.size()).map(|i| classes.representative(i).unwrap()).collect();
            for (i, ideal) in ideals.iter().enumerate() {
                assert_eq!((ideal.multiplicator_ring(), classes.number_of(ideal)), (ring.clone(), Ok(i.into())));
                assert_eq!(monoid.number_of(ideal), monoid.number(n, i));
            }
            let alone = Order::from_basis(order.algebra(), &ring.basis().elements()).unwrap();
            let alone = alone.weak_classes_bar(&options).unwrap();
            assert_numbered_once(&ideals, alone.size(), |ideal| alone.number_of(ideal));
            all.extend(ideals);
        }
        assert_numbered_once(&all, monoid.size(), |ideal| monoid.number_of(ideal));
    });
}

#[test]
fn the_engine_agrees_with_dade_taussky_and_zassenhaus() {
    samples(24, |s| {
        let order = small_order(s, 1024);
        let monoid = order.weak_classes(&Options::default()).unwrap();
        assert_numbered_once(&dade_taussky_zassenhaus(&order), monoid.size(), |ideal| monoid.number_of(ideal));
    });
}

#[test]
fn the_engine_agrees_with_the_method_of_2020() {
    samples(12, |s| {
        let order = small_order(s, 2048);
        let monoid = order.weak_classes(&Options::default()).unwrap();
        assert_numbered_once(&marseglia_2020(&order), monoid.size(), |ideal| monoid.number_of(ideal));
        let classes = order.weak_classes_bar(&Options::default()).unwrap();
        assert_numbered_once(&marseglia_2020_bar(&order), classes.size(), |ideal| classes.number_of(ideal));
    });
}

#[test]
fn classes_at_chosen_primes_are_the_classes_of_equivalence_there() {
    let options = Options::default();
    samples(24, |s| {
        let order = std::iter::repeat_with(|| s.order_with_classes(5, 100));
        let order = order.take(4).max_by_key(|order| order.singular_primes(&options).unwrap().len()).unwrap();
        let mut primes: Vec<MaximalIdeal> = order.singular_primes(&options).unwrap();
        primes.extend(
            order.primes_above(&s.prime(), &Options::default()).unwrap().into_iter().find(|prime| !prime.is_singular()),
        );
        primes.retain(|_| s.rng.u8(..5) < 3);
        let (monoid, bar) = (order.weak_classes_at(&primes, &options), order.weak_classes_bar_at(&primes, &options));
        let (monoid, bar) = (monoid.unwrap(), bar.unwrap());
        let equivalent = |i: &Ideal, j: &Ideal| i.is_equivalent_at(j, &primes).unwrap();

        let local = representatives(&monoid);
        for (n, ideal) in local.iter().enumerate() {
            assert_eq!(Ideal::from_basis(&order, &ideal.basis().elements()).unwrap(), *ideal);
            assert!(local[..n].iter().rev().take(8).all(|other| !equivalent(ideal, other)));
            assert!(equivalent(&local[usize::try_from(monoid.dual(n).unwrap()).unwrap()], &ideal.trace_dual()));
            let m = s.rng.usize(..local.len());
            assert_eq!(monoid.product(n, m), monoid.number_of(&ideal.product(&local[m]).unwrap()));
        }
        let (mut reached, mut reached_bar) = (HashSet::new(), HashSet::new());
        for ideal in representatives(&order.weak_classes(&options).unwrap()) {
            let number = monoid.number_of(&ideal).unwrap();
            assert!(equivalent(&monoid.representative(number.clone()).unwrap(), &ideal));
            reached.insert(number);
            let in_bar = bar.number_of(&ideal);
            assert_eq!(in_bar.is_ok(), equivalent(&ideal.colon(&ideal).unwrap(), &order.unit_ideal()));
            if let Ok(number) = in_bar {
                assert!(equivalent(&bar.representative(number.clone()).unwrap(), &ideal));
                reached_bar.insert(number);
            }
        }
        assert_eq!([monoid.size(), bar.size()], [reached.len().into(), reached_bar.len().into()]);
    });
}

/// The oracle confirms both formulas at 19 and 23.
#[test]
fn a_ramified_conductor_with_a_larger_residue_field_has_its_closed_form() {
    let options = Options::default();
    for p in [19u64, 23, 1019] {
        for (polynomial, size) in [(format!("(x^2+1)^2+{p}*(x+2)"), 2 * p + 5), (format!("(x^2+1)*x^2+{p}"), p + 9)] {
            let order = order(&format!("{polynomial} : {p}*x, {p}*x^2, {p}*x^3"));
            let prime = order.primes_above(&p.into(), &options).unwrap();
            let local = order.local_overorder(&prime[0], None, &options).unwrap();
            assert_eq!(local.count(&options).unwrap().weak_classes, size.into());
            let monoid = order.weak_classes_at(&prime, &options).unwrap();
            let unit = order.algebra().generator().add(&order.algebra().one()).unwrap();
            let moved: Vec<Ideal> = representatives(&monoid).iter().map(|ideal| ideal.scale(&unit).unwrap()).collect();
            assert_numbered_once(&moved, size.into(), |ideal| monoid.number_of(ideal));
        }
    }
}

#[test]
fn a_change_of_defining_polynomial_changes_no_count() {
    let options = Options::default();
    samples(30, |s| {
        let order = s.order_with_classes(5, 1000);
        let (algebra, n) = (order.algebra(), order.algebra().degree());
        // The powers of a primitive element y are a basis, and the order is rewritten in it.
        let mut elements = std::iter::repeat_with(|| s.element(algebra));
        let y = elements.find(|element| element.minimal_polynomial().len() > n).unwrap();
        let other = Algebra::new(&s.base, &[y.minimal_polynomial()]).unwrap();
        let powers: Vec<_> = (0..n as i64).map(|k| y.pow(k).unwrap()).collect();
        let dual_basis = dual_of_powers(&y);
        let image = |a: &etale::Element| dual_basis.iter().map(|b| a.mul(b).unwrap().trace()).collect::<Vec<_>>();
        assert_eq!(other.element(&image(&powers[1])).unwrap(), other.generator());
        let basis: Vec<_> = order.basis().elements().iter().map(|a| other.element(&image(a)).unwrap()).collect();
        assert_eq!(Order::from_basis(&other, &basis).unwrap().count(&options), order.count(&options));
    });
}

/// The basis dual to 1, y, y², ...: the coefficients of f(X)/(X - y), over f'(y) (Euler).
fn dual_of_powers(y: &etale::Element) -> Vec<etale::Element> {
    let minimal = y.minimal_polynomial();
    let quotient: Vec<_> = (1..minimal.len()).map(|k| crate::random::value(&minimal[k..], y)).collect();
    let derivative = quotient.iter().rfold(y.algebra().zero(), |sum, c| sum.mul(y).unwrap().add(c).unwrap());
    quotient.iter().map(|c| c.div(&derivative).unwrap()).collect()
}
