//! Isogeny graphs, against modular polynomials and against the ideals themselves.

use etale::{BigUint, Options, Variety};

use crate::labels::varieties;
use crate::random::samples_over;
use crate::support::{below, gp, list};

/// The j-invariant of the canonical lift of each curve comes from its period. The roots of the modular polynomial there
/// are the curves that are isogenous over C, and those in the class are the sources.
#[test]
fn graphs_of_elliptic_curves_are_those_of_polmodular() {
    let options = Options::default();
    for (class, degree) in [
        ("1.17.ac", 2u32),
        ("1.97.ac", 2),
        ("1.97.ac", 3),
        ("1.101.ag", 3),
        ("1.127.ac", 3),
        ("1.127.ac", 5),
        ("1.49.ae", 2),
    ] {
        let varieties = varieties(class);
        let period = |number| {
            let polarized = varieties.get(number, &options).unwrap().polarizations(1u8, None, &options).unwrap();
            let [re, im] = &polarized[0].period_matrix(1500, &options).unwrap()[0][0];
            format!("ellj({re}+({im})*I*1.)")
        };
        let sources = |number| list(varieties.isogeny_sources(number, degree, &options).unwrap());
        let script = format!(
            "\\p 450\nJ = {}; P = polmodular({degree});\n\
             print([vecsort(concat([[k - 1 | k <- [1..#J], abs(J[k] - r) < 1e-20] | r <- polroots(subst(P, y, j))])) | j <- J])",
            list(below(varieties.size()).map(period))
        );
        assert_eq!(gp(script).lines().last().unwrap(), list(below(varieties.size()).map(sources)), "{class}, {degree}");
    }
}

#[test]
fn numbers_of_sources_are_those_of_the_ideals() {
    let options = Options::default();
    samples_over(&etale::BaseRing::integers(), 20, |s| {
        let varieties =
            varieties(s.pick(&["2.5.a_g", "2.11.c_ah", "3.2.ab_b_b", "2.109.af_bz", "3.5.a_a_a", "2.49.a_adt"]));
        let (number, degree) = (s.rng.u64(below(varieties.size())), s.pick(&[1u32, 2, 3, 4, 5, 6, 9]));
        let numbers = |found: Vec<Variety>| {
            let mut numbers: Vec<BigUint> = found.iter().map(|it| varieties.number_of(it, &options).unwrap()).collect();
            numbers.sort();
            numbers
        };
        let target = varieties.get(number, &options).unwrap();
        let sources = target.isogenies_into(degree, &options).unwrap();
        for source in &sources {
            let targets = source.isogenies_from(degree, &options).unwrap();
            assert_eq!(targets.iter().filter(|other| other.ideal().unwrap() == target.ideal().unwrap()).count(), 1);
        }
        assert_eq!(varieties.isogeny_sources(number, degree, &options).unwrap(), numbers(sources));
    });
}
