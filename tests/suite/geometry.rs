//! Polarizations over prime fields, Jacobians, twists and polarized isogenies, against curves and their laws.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use etale::{BigUint, Error, Fraction, IsogenyClass, Options, PolarizedVariety, Variety};
use num_traits::ToPrimitive;

use crate::labels::varieties;
use crate::support::{below, table};

fn principally_polarized(class: &str) -> Vec<PolarizedVariety> {
    let list = varieties(class).polarizations(1u8, None, &Options::default()).unwrap();
    list.into_iter().map(Result::unwrap).collect()
}

fn automorphisms(polarized: &PolarizedVariety) -> u64 {
    let generators = polarized.automorphisms(&Options::default()).unwrap();
    generators.into_iter().map(|(_, order)| order.to_u64().unwrap()).product()
}

fn is_product(polarized: &PolarizedVariety) -> bool {
    polarized.variety().factors(&Options::default()).unwrap().len() > 1
}

/// The list of a row, after its size and its tally are compared with the row.
fn checked_list(row: &HashMap<String, String>) -> Vec<PolarizedVariety> {
    let options = Options::default();
    let list = principally_polarized(&row["label"]);
    let count = IsogenyClass::from_label(&row["label"]).unwrap().count_principally_polarized(&options).unwrap();
    assert_eq!(count, list.len().into(), "{row:?}");
    if let Some(expected) = row.get("tally_aut_anumber_product") {
        let mut tally = BTreeMap::new();
        for polarized in &list {
            let a_number = polarized.variety().a_number(&options).unwrap() as u64;
            *tally.entry([automorphisms(polarized), a_number, is_product(polarized).into()]).or_insert(0) += 1;
        }
        let entries: Vec<_> = tally.iter().map(|(key, count)| format!("[{key:?}, {count}]")).collect();
        assert_eq!(format!("[{}]", entries.join(", ")), *expected, "{row:?}");
        assert_eq!(count.to_string(), row["principally_polarized"], "{row:?}");
    }
    list
}

#[test]
fn surfaces_and_their_jacobians_match_the_curves() {
    let options = Options::default();
    for row in table("surfaces.tsv") {
        let class = IsogenyClass::from_label(&row["label"]).unwrap();
        let jacobians: usize = row["jacobians"].parse().unwrap();
        assert_eq!(class.count_jacobians(&options).unwrap(), jacobians.into(), "{class}");
        let answers: Vec<_> = checked_list(&row).iter().map(|polarized| polarized.is_jacobian(&options)).collect();
        let known = answers.iter().filter(|answer| matches!(answer, Ok(true))).count();
        let open = answers.iter().filter(|answer| matches!(answer, Err(Error::Unsupported(_)))).count();
        // One of the open ones is the restriction of scalars.
        assert_eq!(known + open.saturating_sub(1), jacobians, "{class}");
        assert!(open == 0 || class.p_rank() == 0, "{class}");
    }
    for row in table("polarized-surfaces.tsv") {
        let count = IsogenyClass::from_label(&row["input"]).unwrap().count_jacobians(&options).unwrap();
        assert_eq!(count.to_string(), row["jacobians"], "{row:?}");
    }
}

#[test]
fn threefolds_have_the_mass_of_the_curves() {
    for row in table("threefolds.tsv") {
        let orders: Vec<u64> = checked_list(&row).iter().filter(|it| !is_product(it)).map(automorphisms).collect();
        let common = orders.iter().fold(1, |common, order| num_integer::lcm(common, *order));
        let sum: u64 = orders.iter().map(|order| common / order).sum();
        let mass = Fraction::new(sum.into(), common.into()).unwrap();
        assert_eq!(mass.to_string(), row["mass_of_non_products"], "{row:?}");
    }
}

#[test]
fn a_class_without_a_canonical_lift_has_polarizations_but_no_periods_labels_or_twists() {
    let options = Options::default();
    let varieties = varieties("2.2.a_a");
    let types = varieties.isogeny_class().cm_types(&options).unwrap();
    assert_eq!(types.len(), 2);
    let wrong = varieties.polarizations(1u8, Some(&[types[0][0], -types[0][1]]), &options).unwrap_err();
    assert!(wrong.to_string().contains("sign rule"), "{wrong}");

    let list = varieties.polarizations(1u8, None, &options).unwrap();
    let polarized = list.get(0u8, &options).unwrap();
    for error in [
        list.label(0u8, &options).unwrap_err(),
        list.labelled(0u8, &options).unwrap_err(),
        polarized.period_matrix(10, &options).unwrap_err(),
        polarized.siegel_period_matrix(10, &options).unwrap_err(),
        polarized.twists(2, &options).unwrap_err(),
        polarized.variety().extend(2, &options).unwrap_err(),
        PolarizedVariety::from_label("2.2.a_a-1.1.1.1-1.1", None, &options).unwrap_err(),
    ] {
        assert!(matches!(&error, Error::Unsupported(message) if message.contains("no canonical lift")), "{error}");
    }
    // An elliptic curve has one polarization of each square degree, also if p divides it.
    let curves = crate::labels::varieties("1.3.a");
    for degree in [1u8, 4, 9] {
        assert_eq!(curves.polarizations(degree, None, &options).unwrap().size(), curves.size());
    }
}

#[test]
fn reduced_period_matrices_are_reduced_and_come_from_symplectic_bases() {
    let options = Options::default();
    let real = |part: &Fraction| {
        let [numerator, denominator] = [part.numerator(), part.denominator()].map(|it| it.to_bigint().unwrap());
        numerator.to_f64().unwrap() / denominator.to_f64().unwrap()
    };
    for class in ["1.13.ac", "1.17.ac", "2.5.a_ac", "2.13.a_as", "3.2.a_a_ab"] {
        for polarized in principally_polarized(class) {
            let tau = polarized.siegel_period_matrix(60, &options).unwrap();
            let g = tau.len();
            assert!(tau.iter().flatten().all(|[re, _]| real(re).abs() < 0.500001), "{class}");
            assert!(real(&tau[0][0][0]).hypot(real(&tau[0][0][1])) > 0.999999, "{class}");
            let y = |i: usize, j: usize| real(&tau[i][j][1]);
            assert!((1..g).all(|j| 2.0 * y(0, j).abs() < y(0, 0) * 1.000001 && y(j, j) > 0.7 * y(0, 0)), "{class}");

            let basis = polarized.siegel_basis(&options).unwrap();
            assert!(basis.iter().all(|member| polarized.variety().ideal().unwrap().contains(member).unwrap()));
            for (i, a) in basis.iter().enumerate() {
                for (j, b) in basis.iter().enumerate().skip(i) {
                    let product = (polarized.lambda() * a.conjugate(&options) * b).unwrap().trace();
                    assert_eq!(product.to_string(), if j == i + g { "1" } else { "0" }, "{class}");
                }
            }
        }
    }
    let double = PolarizedVariety::from_label("2.11.c_ah-7.1.1.3-4.2", None, &options).unwrap();
    assert!(matches!(double.siegel_basis(&options), Err(Error::Invalid(_))));
    assert!(!double.is_jacobian(&options).unwrap());
}

#[test]
fn extensions_are_the_published_ones_and_descent_undoes_them() {
    let options = Options::default();
    for row in table("base-extensions.tsv") {
        let degree = row["degree"].parse().unwrap();
        let (small, large) = (varieties(&row["label"]), varieties(&row["extension"]));
        assert_eq!(small.isogeny_class().extend(degree, &options).unwrap(), *large.isogeny_class());
        assert_eq!(small.size().to_string(), row["varieties"]);
        assert_eq!(large.size().to_string(), row["varieties_of_extension"]);
        let mut fibres: BTreeMap<BigUint, BTreeSet<BigUint>> = BTreeMap::new();
        for number in below(small.size()) {
            let variety = small.get(number, &options).unwrap();
            let extended = variety.extend(degree, &options).unwrap();
            assert_eq!(extended.points(1, &options).unwrap(), variety.points(degree, &options).unwrap());
            fibres.entry(large.number_of(&extended, &options).unwrap()).or_default().insert(number.into());
        }
        assert_eq!(fibres.len().to_string(), row["image"], "{row:?}");
        // Descent by the degree 6 would go through many classes.
        for number in below(large.size()).filter(|_| degree < 6) {
            let models = large.get(number, &options).unwrap().descend(degree, &options).unwrap();
            let own = models.iter().filter(|model| model.isogeny_class() == small.isogeny_class());
            let own: BTreeSet<_> = own.map(|model| small.number_of(model, &options).unwrap()).collect();
            assert_eq!(own, fibres.remove(&number.into()).unwrap_or_default(), "{row:?}");
        }
    }
}

#[test]
fn a_polarized_variety_has_a_twist_for_each_automorphism() {
    let options = Options::default();
    for (class, degree) in [("1.13.ac", 6), ("1.17.ac", 4), ("2.3.ad_i", 2), ("2.5.b_c", 2)] {
        for polarized in principally_polarized(class) {
            let extended = polarized.extend(degree, &options).unwrap();
            // This checks that λ is a polarization for an admissible type.
            let checked = extended.variety().polarized(extended.lambda(), &options).unwrap();
            assert_eq!(checked.degree(&options).unwrap(), 1u8.into());
            let twists = polarized.twists(degree, &options).unwrap();
            assert_eq!(twists.len() as u64, automorphisms(&polarized), "{class}");
            assert_eq!(polarized.variety().twists(degree, &options).unwrap().len(), twists.len());
            for twist in twists {
                let back = twist.extend(degree, &options).unwrap();
                assert!(back.isomorphism(&extended, &options).unwrap().is_some(), "{class}");
            }
        }
    }
    let variety = Variety::from_label("1.16.ab-1.1.1.1", &options).unwrap();
    assert!(matches!(variety.descend(3, &options), Err(Error::Invalid(message)) if message.contains("subfield")));
    assert!(matches!(variety.extend(0, &options), Err(Error::Invalid(_))));
    assert!(matches!(variety.extend(u64::MAX, &options), Err(Error::Limit(_))));
    let refusal = principally_polarized("2.5.a_ac")[0].extend(2, &options).unwrap_err();
    assert!(matches!(refusal, Error::Unsupported(message) if message.contains("squarefree")));
}

#[test]
fn polarized_isogenies_come_in_dual_pairs() {
    let options = Options::default();
    for (class, degree) in [("2.5.a_ac", 4u8), ("2.7.a_a", 9), ("2.7.a_a", 4), ("2.3.a_f", 9), ("3.2.a_a_a", 8)] {
        let list = varieties(class).polarizations(1u8, None, &options).unwrap();
        let edges = list.isogeny_graph(degree, false, &options).unwrap();
        let count =
            |edges: &[[BigUint; 2]], ends: [&BigUint; 2]| edges.iter().filter(|it| it.each_ref() == ends).count();
        let orbits = list.isogeny_graph(degree, true, &options).unwrap();
        assert!(!edges.is_empty(), "{class}");
        for [source, target] in &edges {
            // The isogenies from A to B are as many as those from B to A, and each edge stands for |Aut(A)| of them.
            let [a, b] = [source, target].map(|end| automorphisms(&list.get(end.clone(), &options).unwrap()) as usize);
            assert_eq!(count(&edges, [source, target]) * a, count(&edges, [target, source]) * b, "{class}");
            assert_eq!(count(&orbits, [source, target]), count(&orbits, [target, source]), "{class}");
        }
        let first = list.get(0u8, &options).unwrap();
        for target in first.isogenies_from(degree, false, &options).unwrap() {
            assert!(first.variety().ideal().unwrap().is_subset(target.variety().ideal().unwrap()).unwrap());
            assert!(edges.contains(&[0u8.into(), list.number_of(&target, &options).unwrap()]), "{class}");
        }
    }
    // Each isogeny of elliptic curves respects their polarizations.
    let curves = varieties("1.17.ac");
    let list = curves.polarizations(1u8, None, &options).unwrap();
    assert_eq!(list.isogeny_graph(2u8, false, &options), curves.isogeny_graph(2u8, &options));
    assert_eq!(list.isogeny_graph(2u8, true, &options), curves.isogeny_orbit_graph(2u8, &options));
}

/// The number is that of AbVarFqIsogenies.
#[test]
fn isogenies_count_up_to_automorphisms_of_both_ends() {
    let options = Options::default();
    let varieties = varieties("4.3.c_ab_af_ai");
    assert_eq!(varieties.isogeny_orbit_graph(2u8, &options).unwrap().len(), 18);
    let all: Vec<Variety> = varieties.into_iter().map(Result::unwrap).collect();
    assert_eq!(all.iter().map(|it| it.isogeny_orbits_into(2u8, &options).unwrap().len()).sum::<usize>(), 18);
    assert_eq!(all.iter().map(|it| it.isogeny_orbits_from(2u8, &options).unwrap().len()).sum::<usize>(), 18);
}
