//! Lattices of higher rank.

mod conjugacy;

use std::collections::HashSet;
use std::time::Duration;

use etale::{BigInt, BigUint, Error, Fraction, Ideal, IsogenyClass, Module, ModuleClasses, Options, Order};

use crate::support::{below, gp, list, order, rng, table};

/// Orders that are not Bass, primes that split or stay inert, class groups, units, and x that is not integral.
const SAMPLES: [(&str, &[usize]); 10] = [
    ("x^2+45", &[2]),
    ("x^2-490", &[2]),
    ("[x, x-21]", &[2, 2]),
    ("[x^2+5, x-2]", &[1, 2]),
    ("[x-1, x+1, x^2+1]", &[2, 2, 1]),
    ("x^3-2 : 2*x, 2*x^2", &[2]),
    ("x^3-x", &[2]),
    ("[x^2+1, x^2+1] : [x,x], [5,0]", &[2, 1]),
    ("3*x^2+x+2 : 15*x", &[2]),
    ("x^4-2*x^2+9 : x, 3/x", &[2]),
];

fn classes(text: &str, ranks: &[usize]) -> ModuleClasses {
    order(text).module_classes(ranks, &Options::default()).unwrap()
}

fn fraction(numerator: i64, denominator: i64) -> Fraction {
    Fraction::new(numerator.into(), denominator.into()).unwrap()
}

fn vectors(text: &str) -> Vec<Vec<Fraction>> {
    etale::parse_rational_matrix(text, &Options::default()).unwrap()
}

fn combine(coefficients: &[BigInt], rows: &[Vec<Fraction>]) -> Vec<Fraction> {
    let term = |c: &BigInt, entry: &Fraction| &Fraction::new(c.clone().into(), 1.into()).unwrap() * entry;
    let entry = |j: usize| coefficients.iter().zip(rows).fold(fraction(0, 1), |sum, (c, row)| &sum + &term(c, &row[j]));
    (0..rows[0].len()).map(entry).collect()
}

/// The image of a module under a random injective map into another.
fn moved(module: &Module, target: &Module, rng: &mut fastrand::Rng) -> Module {
    let options = Options::default();
    let maps = module.homomorphisms(target, &options).unwrap();
    loop {
        let weights: Vec<i64> = maps.iter().map(|_| rng.i64(-3..4)).collect();
        let row = |i: usize| -> Vec<BigInt> {
            (0..maps[0][0].len())
                .map(|j| maps.iter().zip(&weights).map(|(map, weight)| &map[i][j] * weight).sum())
                .collect()
        };
        let images: Vec<_> = (0..maps[0].len()).map(|i| combine(&row(i), &target.basis())).collect();
        match Module::from_basis(module.order(), module.ranks(), &images, &options) {
            Ok(image) => return image,
            Err(error) => assert!(error.to_string().contains("do not span"), "{error}"),
        }
    }
}

fn random_module(order: &Order, ranks: &[usize], rng: &mut fastrand::Rng) -> Module {
    let options = Options::default();
    let dimension = Module::standard(order, ranks, &options).unwrap().basis().len();
    loop {
        let vector = |_| (0..dimension).map(|_| fraction(rng.i64(-4..5), [1, 1, 1, 2, 3][rng.usize(..5)])).collect();
        if let Ok(module) = Module::from_generators(order, ranks, &(0..3).map(vector).collect::<Vec<_>>(), &options) {
            return module;
        }
    }
}

#[test]
fn the_counts_are_those_of_the_table() {
    for row in table("modules.tsv") {
        let ranks: Vec<usize> = row["ranks"].split(',').map(|rank| rank.parse().unwrap()).collect();
        let classes = classes(&row["input"], &ranks);
        assert_eq!(classes.size().to_string(), row["classes"], "{row:?}");
        assert!(row.get("genera").is_none_or(|genera| *genera == classes.genus_count().to_string()), "{row:?}");
    }
}

#[test]
fn the_counts_are_those_of_walking_whole_orbits() {
    const FACTORS: [&str; 9] = ["x", "x-1", "x+1", "x-2", "x+3", "x^2+1", "x^2+3", "x^2-2", "x^2+x+2"];
    let mut rng = rng(17);
    let mut script = format!("read(\"{}/tests/oracle/modules.gp\");\n", env!("CARGO_MANIFEST_DIR"));
    let mut ours = Vec::new();
    while ours.len() < 25 {
        let factors = rng.choose_multiple(FACTORS, 2);
        let ranks = [rng.usize(1..3), 2];
        let generator = ["x", "2*x"][rng.usize(..2)];
        let order = order(&format!("{} : {generator}", list(&factors)));
        if order.index(&Options::default()).unwrap() <= 12.into() {
            let classes = order.module_classes(&ranks, &Options::default()).unwrap();
            script += &format!("print(genera({}, {}, [{generator}])[1..2])\n", list(&factors), list(ranks));
            ours.push(list([classes.size(), classes.genus_count()]));
        }
    }
    assert_eq!(gp(script.clone()).lines().collect::<Vec<_>>(), ours, "{script}");
}

/// There is a class for each chain of s overorders and each class in the Picard group of the last.
#[test]
fn bass_orders_follow_their_closed_form() {
    let options = Options::default();
    let binomial = |n: u64, k: u64| (0..k).fold(BigUint::from(1u8), |product, i| product * (n - i) / (i + 1));
    for (field, [twos, threes], rank) in [("x^2+1", [9, 2], 40), ("x^2-x-1", [3, 3], 7), ("x^2+x+6", [2, 4], 25)] {
        let of_index = |a: u64, b: u64| order(&format!("{field} : 2^{a}*3^{b}*x"));
        let pairs = (0..=twos).flat_map(|a| (0..=threes).map(move |b| (a, b)));
        let term = |(a, b)| {
            let chains = binomial(twos - a + rank - 1, rank - 1) * binomial(threes - b + rank - 1, rank - 1);
            chains * of_index(a, b).picard_group(&options).unwrap().size()
        };
        let classes = of_index(twos, threes).module_classes(&[rank as usize], &options).unwrap();
        assert_eq!(classes.size(), pairs.map(term).sum());
        assert_eq!(classes.genus_count(), binomial(twos + rank, rank) * binomial(threes + rank, rank));
    }
}

#[test]
fn each_class_is_found_again_in_other_coordinates() {
    let options = Options::default();
    let mut rng = rng(1);
    for (text, ranks) in SAMPLES {
        let classes = classes(text, ranks);
        let size = below(classes.size()).end;
        let genera: HashSet<_> = (0..size).map(|number| classes.genus(number, &options).unwrap()).collect();
        assert_eq!(genera, below(classes.genus_count()).map(BigUint::from).collect());
        for number in rng.choose_multiple(0..size, 16) {
            let module = classes.representative(number, &options).unwrap();
            let image = moved(&module, &random_module(classes.order(), ranks, &mut rng), &mut rng);
            assert_eq!(classes.number_of(&image, &options).unwrap(), number.into(), "{text}");
            let map = module.isomorphism(&image, &options).unwrap().unwrap();
            let rows: Vec<_> = map.iter().map(|row| combine(row, &image.basis())).collect();
            assert_eq!(Module::from_basis(classes.order(), ranks, &rows, &options).unwrap(), image);
        }
    }
}

#[test]
fn the_tests_in_pairs_agree_with_the_numbers() {
    let options = Options::default();
    let mut rng = rng(2);
    for (text, ranks) in SAMPLES {
        let classes = classes(text, ranks);
        let size = below(classes.size()).end;
        for _ in 0..12 {
            let module = random_module(classes.order(), ranks, &mut rng);
            let number = u64::try_from(classes.number_of(&module, &options).unwrap()).unwrap();
            // Neighbours tend to share their genus.
            for other in [number, (number + 1) % size, rng.u64(..size)] {
                let listed = classes.representative(other, &options).unwrap();
                let same_genus = classes.genus(number, &options) == classes.genus(other, &options);
                assert_eq!(module.is_isomorphic(&listed, &options).unwrap(), number == other, "{text}");
                assert_eq!(module.is_locally_isomorphic(&listed, &options).unwrap(), same_genus, "{text}");
            }
        }
    }
}

#[test]
fn arithmetic_obeys_its_laws() {
    let options = Options::default();
    let mut rng = rng(3);
    for (text, ranks) in SAMPLES {
        let order = order(text);
        let [a, b] = [(); 2].map(|()| random_module(&order, ranks, &mut rng));
        let dual = |module: &Module| module.dual(&options).unwrap();
        let sum = a.sum(&b, &options).unwrap();
        let meet = a.intersection(&b, &options).unwrap();
        assert_eq!(dual(&dual(&a)), a);
        assert_eq!(dual(&sum), dual(&a).intersection(&dual(&b), &options).unwrap());
        assert_eq!(sum.index(&a, &options).unwrap(), b.index(&meet, &options).unwrap());
        assert!(sum.index(&a, &options).unwrap().denominator().is_one());

        let both = a.direct_sum(&b, &options).unwrap();
        let steinitz = |module: &Module| module.steinitz_ideal(&options).unwrap();
        assert_eq!(steinitz(&both), steinitz(&a).product(&steinitz(&b)).unwrap());
        assert_eq!(dual(&both), dual(&a).direct_sum(&dual(&b), &options).unwrap());
        let rank = |source: &Module, target: &Module| source.homomorphisms(target, &options).unwrap().len();
        assert_eq!(rank(&a, &both), 2 * rank(&a, &a));
    }
}

#[test]
fn rank_one_is_the_ideal_class_monoid() {
    let options = Options::default();
    let order = order("x^3+31*x^2+43*x+77");
    let monoid = order.ideal_classes(&options).unwrap();
    let classes = order.module_classes(&[1], &options).unwrap();
    assert_eq!((classes.size(), classes.genus_count()), (59u8.into(), 23u8.into()));
    for number in 0..59u8 {
        let ideal = monoid.representative(number, &options).unwrap();
        let module = Module::from_ideal(&ideal, &options).unwrap();
        assert_eq!(classes.number_of(&module, &options).unwrap(), number.into());
        assert_eq!(classes.genus(number, &options).unwrap(), monoid.weak_classes().number_of(&ideal).unwrap());
        assert_eq!(module.dual(&options).unwrap(), Module::from_ideal(&ideal.trace_dual(), &options).unwrap());
    }
}

#[test]
fn sums_of_many_ideals_are_compared() {
    let options = Options::default();
    let order = order("x^2+5");
    let ideal = Module::from_ideal(&Ideal::parse(&order, "2, x+1", &options).unwrap(), &options).unwrap();
    let mut sum = ideal.clone();
    for rank in 2..=12 {
        sum = sum.direct_sum(&ideal, &options).unwrap();
        let standard = Module::standard(&order, &[rank], &options).unwrap();
        assert_eq!(sum.is_isomorphic(&standard, &options).unwrap(), rank % 2 == 0);
    }
}

#[test]
fn cancellation_fails_over_z_3i() {
    let options = Options::default();
    let order = order("x^2+9");
    let module = |text| Module::from_ideal(&Ideal::parse(&order, text, &options).unwrap(), &options).unwrap();
    let [ring, ideal, maximal] = ["1", "2, x+1", "3, x"].map(module);
    let are_isomorphic_with = |other: &Module| {
        let [a, b] = [&ring, &ideal].map(|module| module.direct_sum(other, &options).unwrap());
        a.is_isomorphic(&b, &options).unwrap()
    };
    assert!(!are_isomorphic_with(&ring));
    assert!(are_isomorphic_with(&maximal));
}

#[test]
fn bad_input_is_refused_with_the_cause() {
    let options = Options::default();
    let gauss = order("x^2+1");
    let standard = |order: &Order, ranks: &[usize]| Module::standard(order, ranks, &options);
    let plane = standard(&gauss, &[2]).unwrap();
    let small = standard(&order("x^2+1 : 2*x"), &[2]).unwrap();
    for (error, cause) in [
        (gauss.module_classes(&[2, 1], &options).unwrap_err(), "one polynomial"),
        (standard(&order("[x, x-1, x-2]"), &[2, 1]).unwrap_err(), "3 polynomials"),
        (standard(&gauss, &[]).unwrap_err(), "0 ranks"),
        (standard(&gauss, &[0]).unwrap_err(), "a rank is 0"),
        (standard(&gauss, &[usize::MAX]).unwrap_err(), "degree limit"),
        (standard(&order("x^2-t over GF(3)"), &[2]).unwrap_err(), "over Z only"),
        (Module::from_generators(&gauss, &[2], &vectors("[1,0,0]"), &options).unwrap_err(), "4 coordinates"),
        (Module::from_generators(&gauss, &[2], &vectors("[1,0,1,0]"), &options).unwrap_err(), "do not span"),
        (Module::from_basis(&gauss, &[1], &vectors("[1,0;0,2]"), &options).unwrap_err(), "not a module"),
        (plane.is_isomorphic(&standard(&gauss, &[3]).unwrap(), &options).unwrap_err(), "different ranks"),
        (plane.sum(&standard(&order("x^2+2"), &[2]).unwrap(), &options).unwrap_err(), "different algebras"),
        (classes("x^2+1", &[2]).number_of(&small, &options).unwrap_err(), "not a module"),
        (classes("x^2+1", &[2]).representative(1u8, &options).unwrap_err(), "no class number 1"),
        (small.matrix(&gauss.algebra().generator(), &options).unwrap_err(), "does not map"),
    ] {
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn a_wild_problem_obeys_limits_and_cancelling() {
    let run = |change: fn(&mut Options)| {
        let mut options = Options::default();
        change(&mut options);
        order("x^5-x-1 : 101*maximal").module_classes(&[3], &options).unwrap_err()
    };
    assert_eq!(
        run(|options| options.set_progress(|progress| !progress.stage.contains("indecomposable"))),
        Error::Cancelled
    );
    assert_eq!(run(|options| options.time_limit = Some(Duration::from_millis(100))).limit(), Some("time_limit"));
    assert_eq!(run(|options| options.memory_limit = 1 << 18).limit(), Some("memory_limit"));
}

#[test]
fn products_of_elliptic_curves_are_among_the_varieties_of_a_square() {
    let options = Options::default();
    let class = |text| IsogenyClass::parse(text, &options).unwrap();
    // The square of x^2 + 2x + 5, whose curves have the groups Z/8 and Z/2 × Z/4.
    let square = class("2.5.e_o");
    let list = square.varieties(&options).unwrap();
    let varieties: Vec<_> = list.into_iter().map(Result::unwrap).collect();
    let groups: HashSet<Vec<BigUint>> = varieties.iter().map(|variety| variety.points(1, &options).unwrap()).collect();
    let expected = [&[8u32, 8][..], &[2, 4, 8], &[2, 2, 4, 4]];
    assert_eq!(groups, expected.map(|group| group.iter().map(|&order| order.into()).collect()).into());
    assert_eq!(varieties[0].points(2, &options).unwrap().iter().product::<BigUint>(), (32u32 * 32).into());
    for error in [varieties[0].ideal().unwrap_err(), list.dual(0u8, &options).unwrap_err()] {
        assert!(error.to_string().contains("not squarefree"), "{error}");
    }
    for (text, reason) in [("2.5.a_ak", "real roots"), ("2.4.e_m", "neither ordinary")] {
        assert!(class(text).varieties(&options).unwrap_err().to_string().contains(reason));
    }
}

#[test]
fn varieties_are_isomorphic_as_their_modules_are() {
    let options = Options::default();
    let varieties = |text| IsogenyClass::parse(text, &options).unwrap().varieties(&options).unwrap();
    let stranger = varieties("2.5.a_g").get(0u8, &options).unwrap();
    for list in ["2.5.e_o", "2.5.a_ac"].map(varieties) {
        let modules = list.module_classes(&options).unwrap();
        for (number, module) in modules.into_iter().enumerate() {
            let dual = module.unwrap().dual(&options).unwrap();
            let variety = list.isogeny_class().variety_of_module(&dual, &options).unwrap();
            let own = list.number_of(&variety, &options).unwrap();
            assert_eq!(modules.number_of(&dual, &options), Ok(own.clone()));
            let listed = list.get(number, &options).unwrap();
            assert_eq!(variety.is_isomorphic(&listed, &options), Ok(own == number.into()));
            assert_eq!(variety.is_isomorphic(&stranger, &options), Ok(false));
            assert!(stranger.isogeny_class().variety_of_module(&dual, &options).is_err());
        }
    }
    assert!(stranger.is_isomorphic(&varieties("1.3.b").get(0u8, &options).unwrap(), &options).is_err());
}
