//! Picard groups: published values, gp's quadratic forms, and the laws of coordinates.

use etale::{BigInt, BigUint, Error, Ideal, Options, Order, PicardGroup};

use crate::random::{Sampler, samples};
use crate::support::{gp, order, rng};

fn picard(order: &Order) -> PicardGroup {
    order.picard_group(&Options::default()).unwrap()
}

fn invariants(text: &str) -> String {
    format!("{:?}", picard(&order(text)).invariants())
}

fn coordinates(group: &PicardGroup, ideal: &Ideal) -> Vec<BigInt> {
    group.coordinates(ideal, &Options::default()).unwrap()
}

fn reduced(group: &PicardGroup, coordinates: impl Iterator<Item = BigInt>) -> Vec<BigInt> {
    coordinates.zip(group.invariants()).map(|(entry, d)| entry.modpow(&1.into(), &d.into())).collect()
}

fn random_class(group: &PicardGroup, sampler: &mut Sampler) -> Vec<BigInt> {
    group.invariants().iter().map(|_| sampler.rng.i64(..).into()).collect()
}

#[test]
fn published_groups() {
    // From the tests of Hecke.jl and of AlgEt.
    assert_eq!(invariants("x^3-2 : 10*x, 100*x^2"), "[24]");
    assert_eq!(invariants("x^3-12*x^2-6324*x+459510"), "[3, 6, 6, 18]");
    assert_eq!(invariants("x^4-3072*x^3+7926*x^2-3920*x-9063"), "[2, 2, 2, 2, 4]");
    assert_eq!(picard(&order("x^4-1000*x^3-1000*x^2-1000*x-1000")).size(), BigUint::from(3_548_000u32));
}

#[test]
fn quadratic_orders_agree_with_quadclassunit() {
    let mut rng = rng(3);
    let discriminant = |_| {
        let conductor =
            [1, rng.i64(2..30), rng.i64(2..3000), 1 << rng.u32(1..9), 3i64.pow(rng.u32(1..6))][rng.usize(..5)];
        let base = [rng.i64(-5..5), rng.i64(-3000..3000)][rng.usize(..2)] * 4 + rng.i64(0..2);
        (base < 0 || base.isqrt().pow(2) != base).then_some(base * conductor * conductor)
    };
    let discriminants: Vec<i64> = (0..300).filter_map(discriminant).collect();
    let expected = gp(format!("foreach({discriminants:?}, D, print(Vecrev(quadclassunit(D).cyc)))"));
    assert_eq!(expected.lines().count(), discriminants.len());
    for (d, expected) in discriminants.iter().zip(expected.lines()) {
        assert_eq!(invariants(&format!("x^2-{}*x-({})", d & 1, d >> 2)), expected, "discriminant {d}");
    }
}

#[test]
fn orders_whose_units_are_signs() {
    // Pic(Z + mZ^n) is ((Z/m)^×)^n modulo the diagonal and the signs.
    assert_eq!(invariants("[x, x] : [0, 1]"), "[]");
    assert_eq!(invariants("[x, x] : [0, 2]"), "[]");
    assert_eq!(invariants("[x, x] : [0, 101]"), "[50]");
    assert_eq!(invariants("[x, x] : [0, 1024]"), "[256]");
    assert_eq!(invariants("[x, x, x] : [0, 7, 0], [0, 0, 7]"), "[3, 3]");
    assert_eq!(invariants("[x, x, x] : [0, 24, 0], [0, 0, 24]"), "[2, 2, 2, 2]");
}

#[test]
fn a_factor_with_trivial_conductor_adds_its_class_group() {
    assert_eq!(invariants("[x^2+1, x^2+5] : [7*x, 0], [0, x], [1, 0]"), "[2, 4]");
    assert_eq!(invariants("[x-3, x^2+1] : [0, 7*x], [1, 0]"), "[4]");
    assert_eq!(invariants("x-3"), "[]");
}

#[test]
fn presentations_of_one_order_agree() {
    // All are Z[6√-23], as a polynomial that is not monic, and with coefficients of 30 digits.
    let expected = invariants("x^2+828");
    assert_eq!(expected, "[2, 6]");
    assert_eq!(invariants("25*x^2+23 : 30*x"), expected);
    assert_eq!(invariants("(x+10^15)^2+828"), expected);
    assert_eq!(invariants("x^2+828*(10^14+31)^2 : x/(10^14+31)"), expected);
    assert_eq!(invariants("(x+10^10)^3-2 : 10*(x+10^10), 100*(x+10^10)^2"), "[24]");
    // Here x = a + 10^10·a² for a³ = 2, and no change of x to ax + b shortens the polynomial.
    let a = "(10^10*x^2-x-4*10^20)/(2*10^30-1)";
    assert_eq!(invariants(&format!("x^3-6*10^10*x-2-4*10^30 : 10*{a}, 100*({a})^2")), "[24]");
}

#[test]
fn conductors_with_large_primes() {
    // Pic(Z[pi]) is cyclic of order (p ± 1)/2, which has a large prime factor for each of these.
    for p in [1_000_000_000_000_000_003u128, 2_000_303, 1_000_000_007, (1 << 89) - 1, 18_446_744_073_709_551_629] {
        let size = if p % 4 == 1 { p - 1 } else { p + 1 } / 2;
        assert_eq!(invariants(&format!("x^2+{p}^2")), format!("[{size}]"));
    }
    // These logarithms, in F_p and in a field of p² elements, are too large to be found by trial.
    for text in
        ["[x, x] : [0, 1000000007]", "x^2+23*1000003^2", "x^2+1000003^2", "x^4+x+1 : 1019*x, 1019*x^2, 1019*x^3"]
    {
        let (group, options) = (picard(&order(text)), Options::default());
        let class = reduced(&group, std::iter::repeat(BigInt::from(123_456_789)));
        assert!(group.size().bits() > 8, "{text}");
        assert_eq!(coordinates(&group, &group.ideal(&class, &options).unwrap()), class);
    }
}

#[test]
fn sizes_without_logarithms_are_those_with_them() {
    let (options, mut rng) = (Options::default(), rng(5));
    let primes = [1009, 1013, 1019, 1021, 1031, 1033, 1039, 1049, 1051, 1061];
    for polynomial in ["x^3-3*x-1", "x^3-x^2-17*x+15", "x^4-x-1", "(x^3-2)*(x^3-4*x-1)"] {
        for factors in [1, 1, 1, 2] {
            let conductor: i64 = (0..factors).map(|_| primes[rng.usize(..primes.len())]).product();
            let ring = order(&format!("{polynomial} : {conductor}*maximal"));
            let (group, units) = (picard(&ring), ring.unit_group(&options).unwrap());
            // These take all logarithms, and the order keeps them for the calls that follow.
            assert_eq!(group.generators(&options).unwrap().len(), group.invariants().len());
            assert_eq!(units.fundamental_units().unwrap().len(), units.rank());
            assert_eq!(picard(&ring).invariants(), group.invariants());
            let with_logarithms = ring.unit_group(&options).unwrap();
            assert_eq!(with_logarithms.index(), units.index());
            assert_eq!(with_logarithms.torsion_invariants(), units.torsion_invariants());
            if polynomial == "x^3-3*x-1" {
                // The count has stand-ins of its own.
                let classes = ring.ideal_classes(&options).unwrap().classes_of(0u32).unwrap();
                let weak = ring.overorders(&options).unwrap().weak_class_count(0u32, &options).unwrap();
                assert_eq!(classes.end, weak * group.size());
            }
        }
    }
}

#[test]
fn a_logarithm_that_is_out_of_reach_is_taken_only_on_request() {
    let (options, ring) = (Options::default(), order("x^6-x-1 : 1000000007*maximal"));
    let units = ring.unit_group(&options).unwrap();
    // The class number is 1, so the units and the classes share the residues.
    let above = ring.maximal_order(&options).unwrap().primes_above(&1_000_000_007.into(), &options).unwrap();
    let unit_count = |degree: usize| BigUint::from(1_000_000_007u32).pow(degree as u32) - 1u8;
    let residues: BigUint = above.iter().map(|prime| unit_count(prime.residue_degree())).product();
    assert_eq!(picard(&ring).size() * units.index() * unit_count(1), residues);
    let error = units.fundamental_units().unwrap_err();
    assert!(error.limit().is_none() && error.to_string().contains("discrete logarithm"), "{error}");
}

#[test]
fn ring_class_groups_agree_with_bnrinit() {
    // Pic(Z + mO) is the ray class group modulo m, divided by the classes of the integers. Here O is Z[x].
    for (polynomial, degree, m, expected) in [
        ("x^4+1", 4, 1201 * 1201, "[4, 720600, 1441200]"),
        ("x^4-x^2+1", 4, 13824, "[2, 12, 1152, 2304]"),
        ("x^6+x^3+1", 6, 9684, "[3, 6, 18, 18, 270, 540, 540]"),
        ("x^6+x^5+x^4+x^3+x^2+x+1", 6, 6808, "[2, 2, 14, 28, 84, 44016588]"),
        ("x^4+9*x^3-3*x^2+13*x+17", 4, 6144, "[2, 8, 512]"),
        ("x^3-14*x-14", 3, 297, "[3, 3, 3]"),
    ] {
        let generators: Vec<String> = (1..degree).map(|k| format!("{m}*x^{k}")).collect();
        assert_eq!(invariants(&format!("{polynomial} : {}", generators.join(", "))), expected, "{polynomial}");
    }
}

#[test]
fn coordinates_are_an_isomorphism() {
    samples(80, |sampler| {
        let (order, options) = (sampler.order(5), Options::default());
        let group = picard(&order);
        assert_eq!(group.ideal(&vec![BigInt::ZERO; group.invariants().len()], &options).unwrap(), order.unit_ideal());
        let class = random_class(&group, sampler);
        let (a, b) = (group.ideal(&class, &options).unwrap(), sampler.invertible_ideal(&order));
        assert_eq!(a.multiplicator_ring(), order);
        assert_eq!(coordinates(&group, &a), reduced(&group, class.iter().cloned()));
        let sum = reduced(&group, class.iter().zip(coordinates(&group, &b)).map(|(x, y)| x + y));
        let product = a.product(&b).unwrap().scale(&sampler.unit(order.algebra())).unwrap();
        assert_eq!(coordinates(&group, &product), sum);
        assert!(product.isomorphism(&group.ideal(&sum, &options).unwrap(), &options).unwrap().is_some());
        let is_trivial = sum.iter().all(|entry| *entry == BigInt::ZERO);
        assert_eq!(product.principal_generator(&options).unwrap().is_some(), is_trivial);
        for (i, generator) in group.generators(&options).unwrap().iter().enumerate() {
            assert!(
                coordinates(&group, generator).iter().enumerate().all(|(j, entry)| *entry == u8::from(i == j).into())
            );
        }
    });
}

/// After its first few classes, an order finds them from short elements.
#[test]
fn many_classes_in_one_field_keep_their_coordinates() {
    let (options, mut rng) = (Options::default(), rng(4));
    for text in ["x^2+100000007", "x^3-12*x^2-6324*x+459510", "3.25.i_bl_gf"] {
        let maximal = order(text).maximal_order(&options).unwrap();
        let group = picard(&maximal);
        for _ in 0..60 {
            let class = reduced(&group, std::iter::repeat_with(|| rng.i64(..).into()));
            let element = maximal.algebra().generator().add(&maximal.algebra().one()).unwrap().pow(rng.i64(0..3));
            let ideal = group.ideal(&class, &options).unwrap().scale(&element.unwrap()).unwrap();
            assert_eq!(coordinates(&group, &ideal), class);
        }
    }
}

#[test]
fn the_map_to_an_overorder_is_extension() {
    samples(30, |sampler| {
        let (order, options) = (sampler.order(4), Options::default());
        let mut generators = order.basis().elements();
        generators.push(sampler.member(&order.maximal_order(&options).unwrap().basis().elements()));
        let overorder = Order::from_generators(order.algebra(), &generators).unwrap();
        let (source, target, ideal) = (picard(&order), picard(&overorder), sampler.invertible_ideal(&order));
        let (map, class) = (source.map_to(&target, &options).unwrap(), coordinates(&source, &ideal));
        let image = (0..target.invariants().len()).map(|j| class.iter().zip(&map).map(|(c, row)| c * &row[j]).sum());
        assert_eq!(reduced(&target, image), coordinates(&target, &ideal.extend(&overorder).unwrap()));
        assert_eq!(target.map_to(&source, &options).is_ok(), order == overorder);
    });
}

#[test]
fn a_class_has_a_representative_coprime_to_any_ideal() {
    samples(31, |sampler| {
        let (order, options) = (sampler.order(5), Options::default());
        let (group, ideal) = (picard(&order), sampler.invertible_ideal(&order));
        let hard = if sampler.base.is_integers() { "30*1009*(2^521-1)*(2^607-1)" } else { "t^61-t" };
        let hard = Ideal::parse(&order, hard, &options).unwrap();
        let conductor = order.conductor(&options).unwrap();
        for modulus in [conductor.product(&hard).unwrap(), conductor, order.unit_ideal()] {
            let found = group.coprime_representative(&ideal, &modulus, &options).unwrap();
            assert_eq!(found.sum(&modulus).unwrap(), order.unit_ideal());
            assert_eq!(coordinates(&group, &found), coordinates(&group, &ideal));
        }
    });
}

#[test]
fn bad_arguments_are_refused() {
    let (ring, options) = (order("x^2+36"), Options::default());
    let (group, ideal) = (picard(&ring), |text| Ideal::parse(&ring, text, &options).unwrap());
    assert!(matches!(group.coordinates(&ideal("2, x"), &options), Err(Error::Invalid(_))));
    assert!(matches!(group.coordinates(&order("x^2+5").unit_ideal(), &options), Err(Error::Mismatch(_))));
    assert!(matches!(group.ideal(&[], &options), Err(Error::Invalid(_))));
    assert!(matches!(group.coprime_representative(&ideal("2"), &ideal("1/2"), &options), Err(Error::Invalid(_))));
    let unfactored = order("x^2+2^1277-1").picard_group(&options);
    assert!(matches!(unfactored, Err(Error::Limit(message)) if message.contains("could not be factored")));
}
