//! Labels, the Weil test and the list of isogeny classes.

use std::collections::HashSet;

use etale::{BigInt, BigUint, Error, IsogenyClass, Options};

use crate::support::{rng, table};

pub fn all(g: usize, q: u64) -> impl Iterator<Item = IsogenyClass> {
    IsogenyClass::all(g, &q.into(), &Options::default()).unwrap().map(Result::unwrap)
}

pub fn every(g: usize, q: u64) -> impl Iterator<Item = IsogenyClass> {
    IsogenyClass::every(g, &q.into(), &Options::default()).unwrap().map(Result::unwrap)
}

fn from_polynomial(polynomial: &[i64], q: u64) -> etale::Result<IsogenyClass> {
    IsogenyClass::from_weil_polynomial(&polynomial.iter().map(|&c| c.into()).collect::<Vec<_>>(), &q.into())
}

fn product(factors: &[Vec<BigInt>]) -> Vec<BigInt> {
    factors.iter().fold(vec![1.into()], |a, b| {
        let mut product = vec![BigInt::ZERO; a.len() + b.len() - 1];
        for (i, x) in a.iter().enumerate() {
            b.iter().enumerate().for_each(|(j, y)| product[i + j] += x * y);
        }
        product
    })
}

#[test]
fn the_census_has_its_published_sizes() {
    let (rows, parameters) = (table("census-sizes.tsv"), IsogenyClass::census_parameters());
    assert_eq!(rows.len(), parameters.len());
    let mut total = 0;
    for (row, (g, q)) in rows.iter().zip(parameters) {
        let count = all(g, q).count();
        assert_eq!(format!("{g} {q} {count}"), format!("{} {} {}", row["g"], row["q"], row["isogeny_classes"]));
        total += count;
    }
    assert_eq!(total, 615_269);
}

#[test]
fn every_class_of_a_family_is_listed() {
    for row in table("families.tsv") {
        let (g, q) = (row["g"].parse().unwrap(), row["q"].parse().unwrap());
        let classes: Vec<_> = every(g, q).collect();
        let of_rank = |rank| classes.iter().filter(|class| class.p_rank() == rank).count().to_string();
        assert_eq!((0..=g).map(of_rank).collect::<Vec<_>>().join(","), row["by_p_rank"], "{g}.{q}");
        if etale::has_pari() {
            let simple = classes.iter().filter(|class| class.is_simple(&Options::default()).unwrap());
            assert_eq!(simple.count().to_string(), row["simple"], "{g}.{q}");
        }
    }
}

#[test]
fn the_commutative_classes_have_their_numbers() {
    for row in table("commutative-classes.tsv") {
        let (g, q): (usize, u64) = (row["g"].parse().unwrap(), row["q"].parse().unwrap());
        let mut counts = [0; 3];
        every(g, q).filter(IsogenyClass::is_commutative).for_each(|class| counts[(g - class.p_rank()).min(2)] += 1);
        let expected = ["ordinary", "p_rank_g_minus_1", "lower_p_rank"].map(|key| row[key].parse::<u64>().unwrap());
        assert_eq!(counts, expected, "{g}.{q}");
    }
}

#[test]
#[cfg(pari)]
fn a_class_is_the_product_of_its_simple_factors() {
    let options = Options::default();
    for class in every(3, 4).chain(every(2, 25)).chain(every(2, 3)) {
        let mut polynomials = Vec::new();
        let mut slopes = Vec::new();
        for (factor, multiplicity) in class.factors(&options).unwrap() {
            assert!(IsogenyClass::from_label(&factor.label()).unwrap().is_simple(&options).unwrap(), "{class}");
            polynomials.extend(vec![factor.weil_polynomial(); multiplicity]);
            slopes.extend(vec![factor.slopes(); multiplicity].concat());
        }
        assert_eq!(product(&polynomials), class.weil_polynomial());
        for slope in class.slopes() {
            slopes.swap_remove(slopes.iter().position(|other| *other == slope).unwrap());
        }
        assert_eq!(class.point_count(), class.weil_polynomial().iter().sum::<BigInt>().to_biguint().unwrap());
    }
    // (x² + 2x + 8)³ is simple, although its polynomial is a cube.
    let cube = IsogenyClass::from_label("3.8.g_bk_ea").unwrap();
    assert!(cube.is_simple(&options).unwrap() && !cube.is_commutative());
    let slopes: Vec<_> = cube.slopes().iter().map(ToString::to_string).collect();
    assert_eq!(slopes, ["1/3", "1/3", "1/3", "2/3", "2/3", "2/3"]);
}

#[test]
fn the_list_is_what_the_weil_test_accepts_in_order() {
    for (q, bounds) in [(2, [9, 31, 57]), (3, [11, 24, 40]), (4, [12, 30, 60])] {
        let mut accepted = Vec::new();
        for a in -bounds[0]..=bounds[0] {
            for b in -bounds[1]..=bounds[1] {
                for c in -bounds[2]..=bounds[2] {
                    accepted.extend(from_polynomial(&[q * q * q, q * q * a, q * b, c, b, a, 1], q as u64));
                }
            }
        }
        let in_box = |class: &IsogenyClass| {
            (0..3).all(|i| *class.weil_polynomial()[5 - i].magnitude() <= BigUint::from(bounds[i] as u64))
        };
        let with_flag = |class: &IsogenyClass| (class.label(), class.is_squarefree());
        let listed: Vec<_> = every(3, q as u64).filter(in_box).map(|class| with_flag(&class)).collect();
        assert_eq!(listed, accepted.iter().map(with_flag).collect::<Vec<_>>());
        accepted.retain(|class| class.is_squarefree() && (q != 4 || class.is_ordinary()));
        assert_eq!(all(3, q as u64).filter(in_box).collect::<Vec<_>>(), accepted);
    }
}

#[test]
fn labels_polynomials_and_twists_convert_both_ways() {
    let class = IsogenyClass::from_label("3.25.l_dn_tu").unwrap();
    assert_eq!(class, from_polynomial(&[15625, 6875, 2275, 514, 91, 11, 1], 25).unwrap());
    assert_eq!(
        (class.dimension(), class.field_size(), class.twist().label()),
        (3, 25u8.into(), "3.25.al_dn_atu".into())
    );
    for (g, q) in [(1, 128), (2, 27), (4, 2)] {
        let classes: HashSet<_> = all(g, q).collect();
        for class in &classes {
            let read = IsogenyClass::from_label(&class.label()).unwrap();
            assert!(read == *class && read.is_squarefree() && classes.contains(&class.twist()));
            assert_eq!(IsogenyClass::from_weil_polynomial(&class.weil_polynomial(), &q.into()).unwrap(), *class);
        }
    }
}

#[test]
fn a_product_of_quadratics_is_weil_exactly_if_each_is() {
    let mut rng = rng(5);
    for q in
        [2u8, 4, 9, 101].map(BigInt::from).into_iter().chain([BigInt::from(101).pow(12), BigInt::from(2).pow(127) - 1])
    {
        let edge = (&q * 4u8).sqrt();
        for _ in 0..150 {
            let mut trace =
                || (&edge - rng.i64(-1..12).min(edge.clone().try_into().unwrap_or(12))) * [1, -1][rng.usize(..2)];
            let traces: Vec<BigInt> = (0..5).map(|_| trace()).collect();
            let factors: Vec<_> = traces.iter().map(|t| vec![q.clone(), -t, 1.into()]).collect();
            let class = IsogenyClass::from_weil_polynomial(&product(&factors), q.magnitude());
            let is_weil = !matches!(&class, Err(error) if error.to_string().contains("not a Weil polynomial"));
            assert_eq!(is_weil, traces.iter().all(|t| t * t <= &q * 4), "{traces:?}");
            if let Ok(class) = class {
                let distinct = traces.iter().collect::<HashSet<_>>().len() == traces.len();
                assert_eq!(class.is_squarefree(), distinct && traces.iter().all(|t| t * t < &q * 4));
                assert_eq!(IsogenyClass::from_label(&class.label()).unwrap(), class);
            }
        }
    }
}

#[test]
fn real_roots_come_in_pairs() {
    assert!(!from_polynomial(&[25, 0, -10, 0, 1], 5).unwrap().is_squarefree());
    assert!(matches!(from_polynomial(&[-5, 0, 1], 5), Err(Error::Invalid(text)) if text.contains("x^0")));
}

#[test]
fn bad_labels_are_refused_with_the_cause() {
    let long = "z".repeat(5_000_000);
    let many = format!("300000.2.{}a", "a_".repeat(299_999));
    for (label, cause) in [
        ("", "three parts"),
        ("1.2.a.b", "three parts"),
        ("1.02.a", "leading zeros"),
        ("2.2.a", "number of coefficients"),
        ("99999999999999999999999.2.a", "number of coefficients"),
        ("2.2.a_", "coefficient 2"),
        ("1.2.aab", "coefficient 1"),
        ("1.2.é", "coefficient 1"),
        ("1.0.a", "prime power"),
        ("1.1.a", "prime power"),
        ("1.36.b", "prime power"),
        ("1.22629049.b", "prime power"),
        ("1.2.d", "not a Weil polynomial"),
        ("1.8.c", "belongs to no abelian variety"),
        ("1.25.a", "belongs to no abelian variety"),
        ("2.2.a_f", "not a Weil polynomial"),
        ("2.2.a_af", "not a Weil polynomial"),
        (&format!("1.2.{long}"), "not a Weil polynomial"),
        (&format!("1.{}.a", "9".repeat(5_000_000)), "too large"),
        (&many, "too large"),
    ] {
        let message = IsogenyClass::from_label(label).unwrap_err().to_string();
        assert!(message.contains(cause) && message.len() < 200, "{message}");
    }
    for polynomial in [&[][..], &[1], &[2, 1], &[2, 0, 2], &[3, 0, 1]] {
        assert!(matches!(from_polynomial(polynomial, 2), Err(Error::Invalid(_))));
    }
    assert!(IsogenyClass::all(0, &2u8.into(), &Options::default()).is_err());
}

#[test]
fn a_huge_list_starts_at_once_and_can_be_cancelled() {
    let q = BigUint::from(2u8).pow(89) - 1u8;
    for class in IsogenyClass::all(2, &q, &Options::default()).unwrap().take(5) {
        assert!(IsogenyClass::from_label(&class.unwrap().label()).unwrap().is_squarefree());
    }
    let mut options = Options::default();
    options.set_progress(|_| false);
    let mut classes = IsogenyClass::all(60, &2u8.into(), &options).unwrap();
    assert_eq!((classes.next(), classes.next()), (Some(Err(Error::Cancelled)), None));
}
