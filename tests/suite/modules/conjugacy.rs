//! Conjugacy of matrices with repeated factors.

use etale::{BigInt, Conjugacy, Fraction, IntegerMatrix, MatrixGroup, Options, SemisimpleClasses};

use crate::conjugacy::{bits, conjugator, determinant, integers, matrix, product, scrambled};
use crate::support::{below, rng, table};

fn semisimple(text: &str) -> SemisimpleClasses {
    let options = Options::default();
    SemisimpleClasses::new(&etale::parse_polynomial(text, &options).unwrap(), &options).unwrap()
}

fn is_conjugate(a: &IntegerMatrix, b: &IntegerMatrix) -> bool {
    conjugator(a, b, &Options::default()).is_some()
}

fn is_conjugate_under_sl(a: &IntegerMatrix, b: &IntegerMatrix) -> bool {
    let options = Options::default();
    let fractions = |a: &IntegerMatrix| -> Vec<Vec<_>> {
        a.iter().map(|row| row.iter().map(|x| Fraction::new(x.clone().into(), 1.into()).unwrap()).collect()).collect()
    };
    let answer = Conjugacy::test_in(MatrixGroup::Special, &fractions(a), &fractions(b), &options).unwrap();
    let is_checked = |p: &IntegerMatrix| product(p, a) == product(b, p) && determinant(p) == 1.into();
    answer.matrix(&options).unwrap().map(integers).inspect(|p| assert!(is_checked(p))).is_some()
}

/// A block triangular matrix with repeated blocks on its diagonal.
fn with_repeated_factors(rng: &mut fastrand::Rng) -> IntegerMatrix {
    const BLOCKS: [&str; 7] = ["[0]", "[1]", "[-3]", "[0,1;-5,0]", "[1,2;-3,-1]", "[0,1;10,0]", "[0,1,0;0,0,1;2,0,0]"];
    let kinds = [(); 2].map(|()| matrix(BLOCKS[rng.usize(..BLOCKS.len())]));
    let blocks: Vec<_> = (0..rng.usize(2..5)).map(|i| &kinds[i / 2 % 2 * rng.usize(..2)]).collect();
    let size = blocks.iter().map(|block| block.len()).sum();
    let density = rng.u8(..4);
    let mut rows = Vec::new();
    for block in blocks {
        let start = rows.len();
        for own in block {
            let mut row = [&vec![BigInt::ZERO; start][..], own].concat();
            row.resize_with(size, || if rng.u8(..3) < density { rng.i64(-4..5) } else { 0 }.into());
            rows.push(row);
        }
    }
    rows
}

#[test]
fn the_pairs_of_the_table_are_decided() {
    for row in table("conjugacy-pairs.tsv") {
        assert_eq!(is_conjugate(&matrix(&row["a"]), &matrix(&row["b"])), row["conjugate"] == "yes", "{row:?}");
    }
}

#[test]
fn the_classes_of_finite_order_are_counted() {
    const CYCLOTOMIC: [(&str, usize); 9] = [
        ("x-1", 1),
        ("x+1", 1),
        ("x^2+x+1", 2),
        ("x^2+1", 2),
        ("x^2-x+1", 2),
        ("x^4+x^3+x^2+x+1", 4),
        ("x^4+1", 4),
        ("x^4-x^3+x^2-x+1", 4),
        ("x^4-x^2+1", 4),
    ];
    fn count(polynomial: &str, degree: usize, factors: &[(&str, usize)]) -> u64 {
        match factors {
            _ if degree == 0 => below(semisimple(polynomial).size()).end,
            [(factor, own), rest @ ..] if *own <= degree => {
                count(&format!("{polynomial}*({factor})"), degree - own, factors) + count(polynomial, degree, rest)
            }
            _ => 0,
        }
    }
    assert_eq!([1, 2, 3, 4, 5].map(|n| count("1", n, &CYCLOTOMIC)), [2, 7, 16, 45, 96]);
}

#[test]
fn listed_classes_are_pairwise_not_conjugate() {
    let options = Options::default();
    let mut rng = rng(4);
    for text in ["(x^2+9)^2", "(x^2+1)*(x^2-1)^2", "x^2*(x-8)^2", "(x^2-40)^2", "(x^2+5)^2*(x-1)", "x^2+36"] {
        let classes = semisimple(text);
        let matrices: Vec<_> =
            below(classes.size()).map(|number| integers(classes.matrix(number, &options).unwrap())).collect();
        for (number, a) in matrices.iter().enumerate() {
            assert!(bits(a) < 8, "{a:?}");
            let b = scrambled(a, 20, &mut rng).0;
            assert_eq!(classes.number_of(&b, &options).unwrap(), number.into());
            assert!(matrices[..number].iter().all(|other| !is_conjugate(other, &b)), "{text}");
        }
    }
}

#[test]
fn random_conjugates_are_recognised_with_a_small_witness() {
    let mut rng = rng(5);
    for _ in 0..150 {
        let a = with_repeated_factors(&mut rng);
        let (b, known) = scrambled(&a, rng.usize(1..80), &mut rng);
        let p = conjugator(&a, &b, &Options::default()).unwrap_or_else(|| panic!("{a:?}"));
        assert!(bits(&p) <= bits(&known) + 40, "{a:?} {b:?}");
        assert!(determinant(&known) != 1.into() || is_conjugate_under_sl(&a, &b), "{a:?}");
    }
}

/// The class of \[0,a,c; 0,0,b; 0,0,0\] with ab ≠ 0 is given by |a|, |b| and c·sign(ab) modulo gcd(a, b).
#[test]
fn nilpotent_matrices_have_their_known_invariants() {
    let mut rng = rng(6);
    let nilpotent = |a: i64, b: i64, c: i64| matrix(&format!("[0,{a},{c};0,0,{b};0,0,0]"));
    for (a, b, gcd) in [(5, 10, 5), (8, 8, 8), (12, 18, 6), (3, 4, 1)] {
        for (c, d) in (0..gcd).flat_map(|c| (0..=gcd).map(move |d| (c, d))) {
            let other = scrambled(&nilpotent(-a, b, d), 10, &mut rng).0;
            assert_eq!(is_conjugate(&nilpotent(a, b, c), &other), (c + d) % gcd == 0);
        }
        assert!(!is_conjugate(&nilpotent(a, 2 * b, 1), &nilpotent(2 * a, b, 1)));
    }
    assert!(!is_conjugate(&nilpotent(1, 1, 0), &nilpotent(1, 0, 0)));
}

/// The extension of Z\[x\]/x² by Z\[x\]/(x - 7) is 7c modulo 49. Any local unit acts on it, but globally only ±1.
#[test]
fn global_units_separate_matrices_with_a_nilpotent_part() {
    let glued = |c: i64| matrix(&format!("[0,1,{c};0,0,0;0,0,7]"));
    for (c, d) in (1..7).flat_map(|c| (1..15).map(move |d| (c, d))) {
        assert_eq!(is_conjugate(&glued(c), &glued(d)), (c * c - d * d) % 7 == 0);
    }
    assert!(!Conjugacy::test(&glued(1), &glued(2), &Options::default()).unwrap().assumes_grh());
}

#[test]
fn a_class_splits_under_sl_unless_an_automorphism_reverses_it() {
    for (text, splits) in [
        ("[0,1;-1,0]", true),
        ("[1,1;0,1]", true),
        ("[0,1;3,0]", true),
        ("[0,1;2,0]", false),
        ("[0,1;1,0]", false),
        ("[0,1,0;0,0,1;2,0,0]", false),
        ("[0,1,0,0;-1,0,0,0;0,0,0,1;0,0,-1,0]", true),
        ("[0,1,0,0;3,0,0,0;0,0,0,1;0,0,3,0]", true),
        ("[0,1,0,0;2,0,0,0;0,0,0,1;0,0,2,0]", false),
        ("[0,1,1,0;2,0,0,1;0,0,0,1;0,0,2,0]", true),
    ] {
        let a = matrix(text);
        let mut mirrored = a.clone();
        mirrored[0].iter_mut().for_each(|entry| *entry *= -1);
        mirrored.iter_mut().for_each(|row| row[0] *= -1);
        assert_eq!(is_conjugate_under_sl(&a, &mirrored), !splits, "{text}");
    }
}

#[test]
fn long_entries_do_not_make_the_witness_longer_than_they_must() {
    let mut rng = rng(7);
    let classes = semisimple("(x^3-x-1)^3*(x-1)^3");
    let a = integers(classes.matrix(0u8, &Options::default()).unwrap());
    let (b, known) = scrambled(&a, 2000, &mut rng);
    assert!(bits(&known) > 100 && bits(&conjugator(&a, &b, &Options::default()).unwrap()) <= bits(&known) + 16);
}

#[test]
fn rational_matrices_are_compared_under_integer_ones() {
    let options = Options::default();
    let test = |a, b| {
        let [a, b] = [a, b].map(|text| etale::parse_rational_matrix(text, &options).unwrap());
        Conjugacy::test_in(MatrixGroup::General, &a, &b, &options).unwrap().matrix(&options).unwrap().map(integers)
    };
    let p = test("[1/2,1/3;0,1/2]", "[1/2 0; -1/3 1/2]").unwrap();
    assert_eq!(product(&p, &matrix("[3,2;0,3]")), product(&matrix("[3,0;-2,3]"), &p));
    assert_eq!(test("[0,1/2;0,0]", "[0,1/3;0,0]"), None);
    assert_eq!(test("[0,1/3;0,0]", "[0,2/3;0,0]"), None);
}

#[test]
fn matrices_outside_a_list_are_refused() {
    let options = Options::default();
    let classes = semisimple("(x-1)^2");
    let refusal = |text| classes.number_of(&matrix(text), &options).unwrap_err().to_string();
    assert!(refusal("[1,1;0,1]").contains("not semisimple"));
    assert!(refusal("[1,0;0,2]").contains("another characteristic polynomial"));
    for (text, cause) in [("(2*x-1)^2", "not integral"), ("0*x+5", "constant")] {
        let made = etale::parse_polynomial(text, &options).and_then(|f| SemisimpleClasses::new(&f, &options));
        assert!(made.unwrap_err().to_string().contains(cause), "{text}");
    }
}
