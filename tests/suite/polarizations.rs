//! Polarized varieties, against counts of curves, published polarizations, and their laws.

use etale::{BigUint, Element, Error, Ideal, IsogenyClass, Options, PolarizedVariety};

use crate::labels::{cell, for_each_class, varieties};
use crate::random::samples_over;
use crate::support::{below, gp, list, rng, table};

fn automorphisms(polarized: &PolarizedVariety) -> BigUint {
    polarized.automorphisms(&Options::default()).unwrap().into_iter().map(|(_, order)| order).product()
}

fn entries(cell: &str) -> Vec<&str> {
    cell.trim_matches(['[', ']']).split(',').collect()
}

fn signs(cell: &str) -> Vec<i8> {
    entries(cell).iter().map(|sign| sign.parse().unwrap()).collect()
}

/// The element with these coordinates on V^(g-1), ..., F^g, over a denominator.
fn element(class: &IsogenyClass, denominator: &str, coordinates: &[&str]) -> Element {
    let g = class.dimension() as i64;
    let term = |(k, c): (i64, &&str)| {
        if k < 0 { format!("({c})*({}/x)^{}", class.field_size(), -k) } else { format!("({c})*x^{k}") }
    };
    let sum = (1 - g..).zip(coordinates).map(term).collect::<Vec<_>>().join("+");
    Element::parse(class.order().unwrap().algebra(), &format!("({sum})/{denominator}"), &Options::default()).unwrap()
}

#[test]
fn principal_polarizations_match_the_curves() {
    let options = Options::default();
    for row in [table("polarized-surfaces.tsv"), table("polarized-published.tsv")].concat() {
        let varieties = varieties(&row["input"]);
        let list = varieties.polarizations(1u8, None, &options).unwrap();
        let count = varieties.isogeny_class().count_principally_polarized(&options).unwrap();
        assert_eq!([list.size().to_string(), count.to_string()], [row["principally_polarized"].as_str(); 2], "{row:?}");
        if let Some(expected) = row.get("automorphisms") {
            let mut found: Vec<_> =
                below(list.size()).map(|n| automorphisms(&list.get(n, &options).unwrap())).collect();
            found.sort();
            assert_eq!(cell(found), format!("[{expected}]"), "{row:?}");
        }
    }
}

#[test]
fn the_mass_formula_agrees_with_the_equations_and_those_with_a_search() {
    let options = Options::default();
    let mut rng = rng(16);
    for (g, q, count) in
        [(1, 49u32, 8), (2, 9, 30), (2, 25, 25), (3, 2, 30), (3, 4, 40), (3, 5, 25), (4, 2, 25), (4, 3, 10)]
    {
        let mut classes: Vec<_> = IsogenyClass::all(g, &q.into(), &options).unwrap().map(Result::unwrap).collect();
        classes.retain(IsogenyClass::is_ordinary);
        for class in rng.choose_multiple(classes, count) {
            let varieties = class.varieties(&options).unwrap();
            let count = class.count_principally_polarized(&options).unwrap();
            let signs = rng.choice(class.cm_types(&options).unwrap()).unwrap();
            assert_eq!(varieties.polarizations(1u8, Some(&signs), &options).unwrap().size(), count, "{class}");
            if varieties.size() < 30u8.into() {
                let of_one = |n| varieties.get(n, &options).unwrap().polarizations(1u8, None, &options).unwrap().len();
                assert_eq!(BigUint::from(below(varieties.size()).map(of_one).sum::<usize>()), count, "{class}");
            }
        }
    }
}

/// The characters of the first classes ramify only above 2 and the primes of [O⁺ : R⁺]. In the last two no units are
/// found for some value, and the equations are solved.
#[test]
fn the_mass_formula_is_used_only_without_an_obstruction() {
    let options = Options::default();
    let free = ["2.27.a_aca", "2.37.a_cf", "2.49.as_gg", "3.7.c_h_bo", "4.3.ab_a_ae_k", "5.2.b_a_ab_f_i"];
    for label in free.into_iter().chain(["2.17.a_be", "4.2.a_ad_b_h"]) {
        let varieties = varieties(label);
        let count = varieties.isogeny_class().count_principally_polarized(&options).unwrap();
        assert_eq!(varieties.polarizations(1u8, None, &options).unwrap().size(), count, "{label}");
    }
}

/// PARI's generators of the ideals (I^∨ : I) hide units with more than 100,000 digits here.
#[test]
fn witnesses_are_small_whatever_units_they_come_with() {
    let mut options = Options::default();
    options.max_digits = 2000;
    for class in ["3.25.af_m_abu", "3.25.ad_e_ade"] {
        let list = varieties(class).polarizations(1u8, None, &options).unwrap();
        assert_eq!(list.get(list.size() - 1u8, &options).unwrap().degree(&options), Ok(1u8.into()));
    }
}

#[test]
fn labels_and_representatives_are_those_of_the_reference() {
    let options = Options::default();
    for_each_class("labels-polarized.tsv", |varieties, rows| {
        let degree = |label: &str| label.rsplit('-').next().unwrap().split('.').next().unwrap().parse::<u32>().unwrap();
        let mut degrees: Vec<u32> = rows.iter().map(|row| degree(&row["label"])).collect();
        degrees.sort_unstable();
        degrees.dedup();
        let mut found = Vec::new();
        for degree in degrees {
            let list = varieties.polarizations(degree, None, &options).unwrap();
            for number in below(list.size()) {
                let (label, polarized) = list.labelled(number, &options).unwrap();
                found.push([
                    label,
                    cell(polarized.cm_type()),
                    cell(polarized.key()),
                    automorphisms(&polarized).to_string(),
                ]);
            }
        }
        let mut expected: Vec<_> = rows
            .iter()
            .map(|row| ["label", "cm_signs", "lambda", "automorphisms"].map(|key| row[key].clone()))
            .collect();
        [&mut found, &mut expected].into_iter().for_each(|rows| rows.sort());
        assert_eq!(found, expected);
        let last = &rows[rows.len() - 1];
        assert_eq!(cell(PolarizedVariety::from_label(&last["label"], None, &options).unwrap().key()), last["lambda"]);
    });
}

#[test]
fn published_polarizations_are_principal_and_fall_into_their_classes() {
    let options = Options::default();
    for rows in table("lambdas-published.tsv").chunk_by(|a, b| a["input"] == b["input"]) {
        let varieties = varieties(&rows[0]["input"]);
        let class = varieties.isogeny_class();
        let order = class.order().unwrap();
        let mut found = Vec::new();
        for row in rows {
            let label = format!("{class}-{}", row["fits_label"]);
            let ideal = row.get("ideal").map_or(Ideal::parse(&order, &label, &options), |key| {
                let (key, n) = (entries(key), order.algebra().degree());
                let mut triangle = key[1..].iter().copied();
                let mut next_row = |i| [vec!["0"; i], triangle.by_ref().take(n - i).collect()].concat();
                Ideal::from_basis(&order, &(0..n).map(|i| element(class, key[0], &next_row(i))).collect::<Vec<_>>())
            });
            let key = entries(&row["lambda"]);
            let polarized = class
                .variety(&ideal.unwrap())
                .unwrap()
                .polarized(&element(class, key[0], &key[1..]), &options)
                .unwrap();
            assert_eq!(
                (polarized.degree(&options), polarized.cm_type()),
                (Ok(1u8.into()), &signs(&row["cm_signs"])[..])
            );
            assert!(
                varieties.label_polarized(&polarized, &options).unwrap().0.starts_with(&format!("{label}-1.")),
                "{label}"
            );
            found.push((polarized, &row["same_class"]));
        }
        for (a, first) in &found {
            for (b, second) in found.iter().filter(|(b, _)| b.cm_type() == a.cm_type()) {
                assert_eq!(a.isomorphism(b, &options).unwrap().is_some(), first == second, "{class}");
            }
        }
    }
}

#[test]
fn a_list_has_each_class_once_whatever_the_cm_type() {
    let options = Options::default();
    samples_over(&etale::BaseRing::integers(), 10, |s| {
        let varieties = varieties(s.pick(&["1.17.ac", "2.5.a_g", "2.4.a_ah", "2.11.c_ah", "2.3.a_f", "3.2.ab_b_b"]));
        let class = varieties.isogeny_class();
        let degree = s.pick(&[1u32, 4, 9, 16]);
        let members = |signs: &[i8]| {
            let list = varieties.polarizations(degree, Some(signs), &options).unwrap();
            below(list.size()).map(|n| list.get(n, &options).unwrap()).collect::<Vec<_>>()
        };
        let invariants = |members: &[PolarizedVariety]| {
            let mut all: Vec<_> = members.iter().map(|it| (it.kernel(&options).unwrap(), automorphisms(it))).collect();
            all.sort();
            all
        };
        let types = class.cm_types(&options).unwrap();
        let signs = s.pick(&types);
        let found = members(&signs);
        assert_eq!(invariants(&found), invariants(&members(&types[0])), "{class}, {degree}");
        let Some(chosen) = s.rng.choice(0..found.len()) else { return };
        let (variety, lambda) = (found[chosen].variety(), found[chosen].lambda());
        let a = s.unit(lambda.algebra());
        let norm = a.mul(&a.conjugate(&options).unwrap()).unwrap();
        let moved = class.variety(&variety.ideal().unwrap().scale(&a).unwrap()).unwrap();
        let moved = moved.polarized(&lambda.mul(&norm.inverse().unwrap()).unwrap(), &options).unwrap();
        assert_eq!(moved.degree(&options), Ok(degree.into()));
        for (position, other) in found.iter().enumerate() {
            assert_eq!(moved.isomorphism(other, &options).unwrap().is_some(), position == chosen, "{class}, {degree}");
        }
        let list = varieties.polarizations(degree, Some(&signs), &options).unwrap();
        assert_eq!(list.number_of(&moved, &options), Ok(chosen.into()), "{class}, {degree}");
        let label = |polarized| varieties.label_polarized(polarized, &options).unwrap().0;
        assert_eq!(label(&moved), label(&found[chosen]));
    });
}

/// A list keeps λ as a product. The plain way writes both ideals down, and searches each of them.
#[test]
fn members_and_labels_of_a_list_are_those_of_a_search_on_each_ideal() {
    let options = Options::default();
    let mut rng = rng(24);
    for (g, q, count) in [(2, 25u32, 8), (2, 49, 5), (3, 5, 8), (3, 9, 4), (4, 3, 3)] {
        let mut classes: Vec<_> = IsogenyClass::all(g, &q.into(), &options).unwrap().map(Result::unwrap).collect();
        classes.retain(IsogenyClass::is_ordinary);
        for class in rng.choose_multiple(classes, count) {
            let varieties = class.varieties(&options).unwrap();
            let degree = if varieties.size() < 200u8.into() { rng.choice([1u8, 4, 9]).unwrap() } else { 1 };
            let signs = rng.choice(class.cm_types(&options).unwrap()).unwrap();
            let list = varieties.polarizations(degree, Some(&signs), &options).unwrap();
            for number in rng.choose_multiple(below(list.size()), 4) {
                let member = list.get(number, &options).unwrap();
                let small = member.variety().polarizations(degree, Some(&signs), &options).unwrap();
                assert!(small.iter().any(|other| other.lambda() == member.lambda()), "{class}, {number}");

                let (label, large) = list.labelled(number, &options).unwrap();
                let k: usize = label.rsplit('.').next().unwrap().parse().unwrap();
                let by_key = large.variety().polarizations(degree, Some(&signs), &options).unwrap();
                assert_eq!(by_key[k - 1].lambda(), large.lambda(), "{label}");
                assert!(member.isomorphism(&large, &options).unwrap().is_some(), "{label}");
                assert_eq!(varieties.polarized_label(&by_key[k - 1], &options).unwrap(), label);
                let found = varieties.polarized_of_label(&label, Some(&signs), &options).unwrap();
                assert_eq!(found.lambda(), member.lambda(), "{label}");
                let variety = varieties.number_of_label(&label, &options).unwrap();
                assert_eq!(varieties.distinguished_key(variety, &options), large.variety().key(&options), "{label}");
            }
        }
    }
}

/// The period matrices of one degree, as a vector in GP.
fn period_matrices(class: &str, degree: u32) -> String {
    let options = Options::default();
    let found = varieties(class).polarizations(degree, None, &options).unwrap();
    list(below(found.size()).take(12).map(|number| {
        let rows = found.get(number, &options).unwrap().period_matrix(400, &options).unwrap();
        format!(
            "matconcat({}~)",
            list(rows.iter().map(|row| list(row.iter().map(|[re, im]| format!("{re}+({im})*I")))))
        )
    }))
}

#[test]
fn period_matrices_lie_in_the_half_space_of_siegel() {
    for (class, degree) in [("2.5.a_g", 1), ("2.11.c_ah", 4), ("2.5.a_ac", 9), ("2.4.ae_l", 36), ("4.3.af_n_az_bs", 1)]
    {
        let test = "T -> norml2(T - T~) < 2^-780 && qfsign(imag(T + T~)) == [#T, 0]";
        assert_eq!(gp(format!("print(Set(apply({test}, {})))", period_matrices(class, degree))), "[1]\n", "{class}");
    }
}

#[test]
fn periods_of_elliptic_curves_give_the_roots_of_class_polynomials() {
    for (class, discriminants) in
        [("1.17.ac", "-64, -16, -4"), ("1.59.ab", "-235"), ("1.25.ab", "-99, -11"), ("1.53.ak", "-112, -28, -7")]
    {
        let script = format!(
            "\\p 110\nprint(round(vecprod([x - ellj(T[1, 1] * 1.) | T <- {}])) == vecprod([polclass(D) | D <- [{discriminants}]]))",
            period_matrices(class, 1)
        );
        assert!(gp(script).ends_with("1\n"), "{class}");
    }
}

#[test]
fn refusals_give_the_reason() {
    let options = Options::default();
    let refusal =
        |class, degree: u32, signs: Option<&[i8]>| varieties(class).polarizations(degree, signs, &options).unwrap_err();
    assert!(matches!(refusal("1.4.a", 1, None), Error::Unsupported(message) if message.contains("ordinary")));
    assert!(matches!(refusal("1.5.b", 2, None), Error::Invalid(message) if message.contains("square")));
    assert!(matches!(refusal("1.5.b", 1, Some(&[1, 1])), Error::Invalid(_) | Error::Mismatch(_)));
    let types = IsogenyClass::from_label("2.4.a_ah").unwrap().cm_types(&options).unwrap();
    let wrong = [types[0][0], -types[0][1]];
    assert!(
        matches!(refusal("2.4.a_ah", 1, Some(&wrong)), Error::Invalid(message) if message.contains("not admissible"))
    );
    let variety = varieties("1.5.b").get(0u8, &options).unwrap();
    for (text, reason) in [("x", "not imaginary"), ("0", "zero divisor"), ("(2*x+1)/38", "into its dual")] {
        let lambda = Element::parse(variety.ideal().unwrap().order().algebra(), text, &options).unwrap();
        assert!(variety.polarized(&lambda, &options).unwrap_err().to_string().contains(reason), "{text}");
    }
}
