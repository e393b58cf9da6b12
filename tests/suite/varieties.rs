//! Abelian varieties: their numbers, endomorphism rings, points and duals.

use std::collections::HashSet;

use etale::{BigInt, BigUint, Element, Error, Fraction, Ideal, IsogenyClass, Options, Order, Variety};

use crate::isogeny_classes::all;
use crate::support::{rng, table};

fn class(label: &str) -> IsogenyClass {
    IsogenyClass::from_label(label).unwrap()
}

fn integer(order: &Order, value: impl Into<BigInt>) -> Element {
    order.algebra().scalar(&Fraction::new(value.into().into(), 1.into()).unwrap()).unwrap()
}

fn frobenius_and_verschiebung(class: &IsogenyClass) -> (Element, Element) {
    let order = class.order().unwrap();
    let frobenius = order.algebra().generator();
    let verschiebung = integer(&order, class.field_size()).div(&frobenius).unwrap();
    (frobenius, verschiebung)
}

/// Classes with many overorders, of types up to 3, among them some that conjugation moves.
const RICH: [&str; 5] = ["2.5.a_g", "2.13.a_k", "2.9.a_c", "3.3.a_c_a", "3.4.ab_d_ah"];

#[test]
fn the_order_is_generated_by_frobenius_and_verschiebung() {
    for class in all(1, 8).chain(all(2, 4)).chain(all(3, 3).step_by(9)).chain([class("2.4.a_a")]) {
        let (f, v) = frobenius_and_verschiebung(&class);
        assert_eq!(class.order().unwrap(), Order::from_generators(&f.algebra().clone(), &[f, v]).unwrap());
    }
}

#[test]
#[cfg_attr(not(pari), ignore = "needs PARI")]
fn the_sums_over_whole_fields_are_those_of_the_oracle() {
    let options = Options::default();
    for row in table("isogeny-totals.tsv") {
        let mut sums = [0u8; 4].map(BigUint::from);
        for class in all(row["g"].parse().unwrap(), row["q"].parse().unwrap()) {
            let varieties = class.varieties(&options).unwrap();
            let rings = varieties.endomorphism_rings().unwrap();
            sums[0] += 1u8;
            sums[1] += rings.len();
            sums[2] += rings.iter().map(|ring| &ring.weak_class_count).sum::<BigUint>();
            sums[3] += varieties.size();
        }
        let expected = ["isogeny_classes", "overorders", "weak_classes", "ideal_classes"].map(|key| row[key].clone());
        assert_eq!(sums.map(|sum| sum.to_string()), expected, "{row:?}");
    }
}

#[test]
#[cfg_attr(not(pari), ignore = "needs PARI")]
fn the_table_describes_the_varieties() {
    let (options, mut stabilities) = (Options::default(), HashSet::new());
    for class in RICH.map(class) {
        let varieties = class.varieties(&options).unwrap();
        let verschiebung = frobenius_and_verschiebung(&class).1;
        let (mut next, names) = (BigUint::ZERO, class.overorder_names(&options).unwrap());
        for (ring, name) in varieties.endomorphism_rings().unwrap().iter().zip(names) {
            assert_eq!((&ring.name, &ring.variety_range.start), (&name, &next));
            assert_eq!(ring.index.to_string(), ring.order.index(&options).unwrap().to_string());
            assert_eq!(ring.cohen_macaulay_type, ring.order.cohen_macaulay_type(&options).unwrap());
            assert_eq!(ring.weak_class_count, ring.order.weak_classes_bar(&options).unwrap().size());
            assert_eq!(ring.picard_invariants, ring.order.picard_group(&options).unwrap().invariants());
            let conjugate = |element: &Element| {
                let coefficients = element.coordinates().into_iter().map(|c| element.algebra().scalar(&c).unwrap());
                coefficients.rev().reduce(|sum, c| sum.mul(&verschiebung).unwrap().add(&c).unwrap()).unwrap()
            };
            let conjugates: Vec<_> = ring.order.basis().elements().iter().map(conjugate).collect();
            let conjugate_ring = Order::from_basis(ring.order.algebra(), &conjugates).unwrap();
            assert_eq!(ring.is_conjugation_stable, conjugate_ring == ring.order);
            stabilities.insert(ring.is_conjugation_stable);
            while next < ring.variety_range.end {
                let variety = varieties.get(next.clone(), &options).unwrap();
                assert_eq!(variety.ideal().unwrap().multiplicator_ring(), ring.order);
                assert_eq!(varieties.number_of(&variety, &options).unwrap(), next);
                let dual_ring = variety.dual().ok().map(|dual| dual.ideal().unwrap().multiplicator_ring());
                assert_eq!(dual_ring, class.is_ordinary().then(|| conjugate_ring.clone()));
                next += 1u8;
            }
        }
        assert_eq!(next, varieties.size());
        assert!(matches!(varieties.get(next, &options), Err(Error::OutOfRange(_))));
    }
    assert_eq!(stabilities.len(), 2);
}

/// The upper triangular Hermite form of a square matrix, by Euclid's algorithm on each column.
fn hermite_form(mut rows: Vec<Vec<BigInt>>) -> Vec<Vec<BigInt>> {
    let reduce = |rows: &mut [Vec<BigInt>], i: usize, j: usize| {
        let quotient = num_integer::Integer::div_floor(&rows[i][j], &rows[j][j]);
        rows[i] = rows[i].iter().zip(&rows[j]).map(|(a, b)| a - &quotient * b).collect();
    };
    for j in 0..rows.len() {
        for i in j + 1..rows.len() {
            while rows[i][j] != BigInt::ZERO {
                rows.swap(i, j);
                reduce(&mut rows, i, j);
            }
        }
        if rows[j][j] < BigInt::ZERO {
            rows[j] = rows[j].iter().map(|entry| -entry).collect();
        }
        (0..j).for_each(|i| reduce(&mut rows, i, j));
    }
    rows
}

#[test]
fn names_follow_their_definition() {
    let options = Options::default();
    for class in RICH.map(class).into_iter().chain(["1.128.ab", "2.4.a_a", "4.2.a_a_a_a"].map(class)) {
        let (order, g) = (class.order().unwrap(), class.dimension() as i64);
        let (f, v) = frobenius_and_verschiebung(&class);
        let basis: Vec<_> = (1 - g..=g).map(|k| if k < 0 { v.pow(-k) } else { f.pow(k) }.unwrap()).collect();
        // Multiplication by F^(g-1) takes the basis to multiples of 1, F, ..., F^(2g-1).
        let coordinates = |element: &Element| {
            let shifted = element.mul(&f.pow(g - 1).unwrap()).unwrap().coordinates();
            let q = |k: usize| BigInt::from(class.field_size()).pow((g - 1 - k as i64).max(0) as u32);
            let scaled = shifted.iter().enumerate().map(|(k, c)| c * &Fraction::new(1.into(), q(k).into()).unwrap());
            scaled.collect::<Vec<_>>()
        };
        assert!(basis.iter().enumerate().all(|(k, element)| coordinates(element)[k].numerator().is_one()));
        let overorders = order.overorders(&options).unwrap();
        let key = |number: usize| {
            let ring = overorders.get(number).unwrap();
            let rows: Vec<_> = ring.basis().elements().iter().map(coordinates).collect();
            let denominators = rows.iter().flatten().map(|c| c.denominator().to_bigint().unwrap());
            let common = denominators.reduce(|a, b| num_integer::Integer::lcm(&a, &b)).unwrap();
            let clear =
                |c: &Fraction| c.numerator().to_bigint().unwrap() * &common / c.denominator().to_bigint().unwrap();
            let form = hermite_form(rows.iter().map(|row| row.iter().map(clear).collect()).collect());
            (ring.index(&options).unwrap(), common, form)
        };
        let keys: Vec<_> = (0..overorders.size().try_into().unwrap()).map(key).collect();
        let position = |key: &(_, _, _)| keys.iter().filter(|other| other.0 == key.0 && *other <= key).count();
        let expected: Vec<_> = keys.iter().map(|key| format!("{}.{}", key.0, position(key))).collect();
        assert_eq!(class.overorder_names(&options).unwrap(), expected);
    }
}

fn some_varieties(class: &IsogenyClass) -> Vec<Variety> {
    let (options, mut rng) = (Options::default(), rng(8));
    let varieties = class.varieties(&options).unwrap();
    let size: u64 = varieties.size().try_into().unwrap();
    (0..12).map(|_| varieties.get(rng.u64(..size), &options).unwrap()).collect()
}

#[test]
#[cfg_attr(not(pari), ignore = "needs PARI")]
fn groups_of_points_have_the_size_that_the_weil_polynomial_gives() {
    let options = Options::default();
    for class in RICH.map(class).into_iter().chain(["2.5.a_f", "3.2.a_a_c"].map(class)) {
        let frobenius = frobenius_and_verschiebung(&class).0;
        for variety in some_varieties(&class) {
            for n in [1, 2, 3, 60] {
                let points = variety.points(n as u64, &options).unwrap();
                let norm = frobenius.algebra().one().sub(&frobenius.pow(n).unwrap()).unwrap().norm();
                assert_eq!(points.iter().product::<BigUint>().to_string(), norm.to_string());
                assert!(points.windows(2).all(|pair| &pair[1] % &pair[0] == BigUint::ZERO));
            }
            let again = Ideal::from_matrix(&variety.frobenius_matrix(&options).unwrap(), &options).unwrap();
            assert!(
                class
                    .variety(&again)
                    .unwrap()
                    .ideal()
                    .unwrap()
                    .isomorphism(variety.ideal().unwrap(), &options)
                    .unwrap()
                    .is_some()
            );
        }
    }
}

#[test]
fn the_product_of_two_curves_has_the_product_of_their_groups() {
    // (x² - 2x + 5)(x² + 2x + 5): the curves with End = Z[i] have the groups (Z/2)² and Z/2 x Z/4.
    let (class, options) = (class("2.5.a_g"), Options::default());
    let maximal = class.order().unwrap().maximal_order(&options).unwrap();
    let points = class.variety(&maximal.unit_ideal()).unwrap().points(1, &options).unwrap();
    assert_eq!(points, [2u8, 2, 2, 4].map(BigUint::from));
}

#[test]
#[cfg_attr(not(pari), ignore = "needs PARI")]
fn duality_is_an_involution_that_fixes_elliptic_curves() {
    let options = Options::default();
    for class in RICH.map(class).into_iter().filter(IsogenyClass::is_ordinary) {
        for variety in some_varieties(&class) {
            assert_eq!(variety.dual().unwrap().dual().unwrap().ideal().unwrap(), variety.ideal().unwrap());
        }
    }
    // Without the conjugation, or without the trace dual, the class would be inverted in Pic.
    for class in all(1, 101).filter(IsogenyClass::is_ordinary) {
        let curves = class.varieties(&options).unwrap();
        for number in 0..u64::try_from(curves.size()).unwrap() {
            let dual = curves.get(number, &options).unwrap().dual().unwrap();
            assert_eq!(curves.number_of(&dual, &options).unwrap(), number.into());
        }
    }
}

#[test]
#[cfg_attr(not(pari), ignore = "needs PARI")]
fn what_is_found_by_number_is_what_the_ideal_gives() {
    let options = Options::default();
    let mut rng = rng(9);
    for class in RICH.into_iter().chain(["3.25.d_t_cp", "3.25.l_dn_tu", "2.101.a_cj", "4.5.b_c_d_h"]).map(class) {
        let varieties = class.varieties(&options).unwrap();
        let size: u64 = varieties.size().try_into().unwrap();
        for number in (0..30).map(|_| rng.u64(..size)) {
            let variety = varieties.get(number, &options).unwrap();
            let alone = class.variety(variety.ideal().unwrap()).unwrap();
            assert_eq!(variety.points(2, &options), alone.points(2, &options));
            let dual = alone.dual().and_then(|dual| varieties.number_of(&dual, &options));
            assert_eq!(dual.is_ok(), class.is_ordinary());
            assert_eq!(varieties.dual(number, &options), dual, "{class} {number}");
        }
    }
}

#[test]
fn classes_outside_the_theorem_are_refused_with_the_reason() {
    let options = Options::default();
    for (label, reason) in [("1.4.e", "not squarefree"), ("2.4.e_m", "neither ordinary")] {
        let error = class(label).varieties(&options).unwrap_err();
        assert!(matches!(&error, Error::Unsupported(text) if text.contains(reason) && text.contains(label)), "{error}");
    }
    assert!(matches!(class("2.5.c_l").order(), Err(Error::Invalid(text)) if text.contains("not squarefree")));
    let outside = class("1.4.a");
    assert_eq!(outside.overorder_names(&options).unwrap(), ["2.1", "1.1"]);
    assert!(matches!(outside.variety(&outside.order().unwrap().unit_ideal()), Err(Error::Unsupported(_))));
}

#[test]
#[cfg_attr(not(pari), ignore = "needs PARI")]
fn bad_requests_about_a_variety_are_refused() {
    let (surfaces, options) = (class("2.5.a_g"), Options::default());
    let supersingular = class("1.5.a").varieties(&options).unwrap().get(0u8, &options).unwrap();
    assert!(matches!(supersingular.dual(), Err(Error::Unsupported(text)) if text.contains("ordinary")));
    assert!(matches!(supersingular.points(0, &options), Err(Error::Invalid(_))));
    for degree in [1_000_000, u64::MAX] {
        assert!(matches!(supersingular.points(degree, &options), Err(Error::Limit(_))));
    }
    assert!(matches!(surfaces.variety(supersingular.ideal().unwrap()), Err(Error::Mismatch(_))));
    assert!(matches!(
        surfaces.varieties(&options).unwrap().number_of(&supersingular, &options),
        Err(Error::Mismatch(_))
    ));
    let without_v = Order::equation_order(&surfaces.order().unwrap().algebra().clone()).unwrap();
    assert!(matches!(surfaces.variety(&without_v.unit_ideal()), Err(Error::Invalid(text)) if text.contains("stable")));
}
