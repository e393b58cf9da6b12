//! Class groups and units over F_q[t]: Drinfeld modules, gp's curves, and rings with two presentations. None of it
//! needs PARI in the library. The laws that hold over every base ring are with the tests of Picard groups, isomorphisms
//! and ideal classes.

use std::time::Duration;

use etale::{BigInt, BigUint, Error, FactoredElement, Ideal, Options, Order};

use crate::random::{polynomials, samples, samples_over};
use crate::support::{gp, order, rng, table};

/// The class number of y² + h·y = f over F_2 from its numbers of points, as `hyperellcharpoly` wants an odd prime.
const BINARY_CLASS_NUMBER: &str = r"
above(f, h) = if(h == 0, 1, 2 * (trace(f / h^2) == 0));
points(f, h, m) = my(a = ffprimroot(ffgen(2^m)), at = b -> above(b^0 * subst(f, t, b), b^0 * subst(h, t, b))); \
  1 + at(0 * a) + sum(i = 1, 2^m - 1, at(a^i));
binary_class_number(f, h, g) = my(L = exp(sum(m = 1, g, (points(f, h, m) - 2^m - 1) * x^m / m) + O(x^(g + 1)))); \
  polcoef(L, g) + sum(i = 0, g - 1, polcoef(L, i) * (1 + 2^(g - i)));
";

fn invariants(ring: &Order) -> Vec<BigUint> {
    ring.picard_group(&Options::default()).unwrap().invariants()
}

/// The invariants of Pic, and the torsion and the rank of the units.
fn shape(text: &str) -> String {
    let ring = order(text);
    let units = ring.unit_group(&Options::default()).unwrap();
    format!("{:?} {:?} {}", invariants(&ring), units.torsion_invariants(), units.rank())
}

/// A polynomial in one variable with this leading coefficient.
fn random_polynomial(variable: &str, degree: u64, leading: u64, p: u64, rng: &mut fastrand::Rng) -> String {
    (0..degree)
        .fold(format!("{leading}*{variable}^{degree}"), |sum, k| format!("{sum}+{}*{variable}^{k}", rng.u64(..p)))
}

/// The coordinate ring of a curve, if it is smooth.
fn smooth(text: &str) -> Option<Order> {
    text.parse::<Order>().ok().filter(|ring| ring.is_maximal(&Options::default()).unwrap())
}

/// The class of a random ideal has a representative, and the two differ by a checked element.
fn check_logarithms(ring: &Order, rng: &mut fastrand::Rng) {
    let options = Options::default();
    let group = ring.picard_group(&options).unwrap();
    let class: Vec<BigInt> = group.invariants().iter().map(|d| (rng.u128(..) % d).into()).collect();
    let ideal = group.ideal(&class, &options).unwrap();
    assert_eq!(group.coordinates(&ideal, &options).unwrap(), class, "{ring}");
    let double = group.ideal(&class.iter().map(|entry| 2 * entry).collect::<Vec<_>>(), &options).unwrap();
    assert!(ideal.pow(2).unwrap().isomorphism(&double, &options).unwrap().is_some(), "{ring}");
}

#[test]
fn ideal_classes_count_drinfeld_modules() {
    let options = Options::default();
    let rows = table("drinfeld.tsv");
    assert!(rows.len() > 100);
    for row in rows {
        let ring = order(&row["input"]);
        assert_eq!(ring.count_ideal_classes(&options).unwrap().to_string(), row["ideal_classes"], "{ring}");
        let monoid = ring.ideal_classes(&options).unwrap();
        assert_eq!((monoid.size().to_string(), monoid.assumes_grh()), (row["ideal_classes"].clone(), false));
    }
}

#[test]
fn hyperelliptic_curves_have_the_class_numbers_of_their_zeta_functions() {
    let mut rng = rng(1);
    let mut script = String::from(BINARY_CLASS_NUMBER);
    let mut found = Vec::new();
    for (p, genus) in [(2, 1), (2, 4), (2, 11), (3, 1), (3, 2), (3, 10), (5, 2), (5, 6), (7, 4), (101, 3), (257, 2)] {
        for _ in 0..3 {
            let (f, h, ring) = std::iter::repeat_with(|| {
                let f = random_polynomial("t", 2 * genus + 1, rng.u64(1..p), p, &mut rng);
                let h = if p == 2 { random_polynomial("t", rng.u64(..=genus), 1, p, &mut rng) } else { "0".into() };
                smooth(&format!("x^2+({h})*x-({f}) over GF({p})")).map(|ring| (f, h, ring))
            })
            .find_map(|curve| curve)
            .unwrap();
            script += &match p {
                2 => format!("print(binary_class_number({f}, {h}, {genus}))\n"),
                _ => format!("print(subst(hyperellcharpoly(Mod(1,{p})*({f})), x, 1))\n"),
            };
            found.push(invariants(&ring).iter().product::<BigUint>().to_string());
            check_logarithms(&ring, &mut rng);
        }
    }
    assert_eq!(gp(script).lines().collect::<Vec<_>>(), found);
}

#[test]
fn elliptic_curves_have_their_groups_of_points() {
    let mut rng = rng(2);
    let mut curves = Vec::new();
    for p in [3, 5, 7, 13, 37, 101, 401, 2003, 2521, 10_009, 100_003] {
        // Curves with j = 0 or 1728 are often not cyclic.
        curves.extend([(p, rng.u64(..p), rng.u64(..p)), (p, 0, rng.u64(..p)), (p, rng.u64(..p), 0), (p, p - 1, 0)]);
    }
    // These groups are the squares of cyclic ones.
    curves.extend([(2551, 0, 1), (2551, 0, 3), (2917, 1, 0), (2917, 2, 0)]);
    let mut script = String::new();
    let mut found = Vec::new();
    for (p, a, b) in curves {
        let Some(ring) = smooth(&format!("x^2-t^3-{a}*t-{b} over GF({p})")) else { continue };
        script += &format!("print(Vecrev(ellgroup(ellinit([{a}, {b}], {p}))))\n");
        found.push(format!("{:?}", invariants(&ring)));
        check_logarithms(&ring, &mut rng);
    }
    assert_eq!(gp(script).lines().collect::<Vec<_>>(), found);
}

#[test]
fn two_places_at_infinity_or_one_of_degree_two_obey_the_class_number_formula() {
    let mut options = Options::default();
    options.max_digits = 1_000_000;
    let mut rng = rng(3);
    let mut script = String::new();
    let mut found = Vec::new();
    for (p, nonsquare, genus) in [(3, 2, 1), (3, 2, 3), (3, 2, 5), (5, 2, 2), (7, 3, 3), (31, 3, 2), (2003, 2, 1)] {
        for leading in [1, 1, nonsquare] {
            let (f, ring) = std::iter::repeat_with(|| random_polynomial("t", 2 * genus + 2, leading, p, &mut rng))
                .find_map(|f| smooth(&format!("x^2-({f}) over GF({p})")).map(|ring| (f, ring)))
                .unwrap();
            script += &format!("print(subst(hyperellcharpoly(Mod(1,{p})*({f})), x, 1))\n");
            let size: BigUint = invariants(&ring).iter().product();
            // The regulator is the degree of the rational part of the fundamental unit.
            found.push(match &ring.unit_group(&options).unwrap().fundamental_units().unwrap()[..] {
                [] => size / 2u8,
                [unit] => size * unit.expand(&options).unwrap().coordinates()[0].numerator().degree().unwrap(),
                _ => panic!("{ring} has too many units"),
            });
            check_logarithms(&ring, &mut rng);
        }
    }
    assert_eq!(gp(script).lines().collect::<Vec<_>>(), found.iter().map(BigUint::to_string).collect::<Vec<_>>());
}

/// A plane curve that is monic in both variables has one ring, but two maps to the line, with other ramification.
#[test]
fn exchanging_the_variables_of_a_plane_curve_changes_nothing() {
    let options = Options::default();
    for (q, count) in [(2, 40), (3, 30), (4, 15), (5, 15), (9, 5)] {
        samples_over(&polynomials(q), count, |sampler| {
            let (m, n) = (sampler.rng.u32(2..=5), sampler.rng.u32(2..=if q < 4 { 6 } else { 4 }));
            let mut curve = format!("X^{m}+T^{n}");
            for (i, j) in (0..m).flat_map(|i| (0..n).map(move |j| (i, j))) {
                if i * n + j * m <= m * n + sampler.rng.u32(..3) {
                    curve += &format!("+({})*X^{i}*T^{j}", sampler.scalar(1));
                }
            }
            let texts = [["x", "t"], ["t", "x"]]
                .map(|[x, t]| format!("{} over GF({q})", curve.replace('X', x).replace('T', t)));
            let [Ok(a), Ok(b)] = texts.clone().map(|text| text.parse::<Order>()) else { return };
            assert_eq!(shape(&texts[0]), shape(&texts[1]), "{a}");
            assert_eq!(a.count_ideal_classes(&options), b.count_ideal_classes(&options), "{a}");
            check_logarithms(&a, &mut sampler.rng);
        });
    }
}

/// With so few places, some of these curves have no relations but their fibres.
#[test]
fn all_elliptic_curves_over_the_smallest_fields_have_their_numbers_of_points() {
    for p in [2u32, 3] {
        for number in 0..p.pow(5) {
            let [a1, a2, a3, a4, a6] = [0, 1, 2, 3, 4].map(|i| number / p.pow(i) % p);
            let Some(ring) = smooth(&format!("x^2+{a1}*t*x+{a3}*x-t^3-{a2}*t^2-{a4}*t-{a6} over GF({p})")) else {
                continue;
            };
            let is_point = |&(t, x): &(u32, u32)| (x * (x + a1 * t + a3)) % p == (((t + a2) * t + a4) * t + a6) % p;
            let points = 1 + (0..p).flat_map(|t| (0..p).map(move |x| (t, x))).filter(is_point).count();
            assert_eq!(invariants(&ring).iter().product::<BigUint>(), points.into(), "{ring}");
        }
    }
}

#[test]
fn constants_may_come_from_the_base_ring_or_from_the_field() {
    // For p = 3 mod 4, y + i generates F_(p²)(t, y) over F_p(t).
    for (p, f) in
        [(3, "t"), (3, "t^2+t"), (3, "t^3+2*t+1"), (3, "t^6+t+2"), (3, "t^7+t+1"), (7, "t^5+3"), (47, "t^4+t+3")]
    {
        let over_prime_field = shape(&format!("(x^2-1-({f}))^2+4*x^2 over GF({p}) : maximal"));
        assert_eq!(over_prime_field, shape(&format!("x^2-({f}) over GF({p}^2) : maximal")), "{f}");
    }
}

#[test]
fn rational_curves_have_the_groups_that_their_points_give() {
    for (text, expected) in [
        ("x-t over GF(2)", "[] [] 0"),
        ("x^3+x+1 over GF(2)", "[] [7] 0"),
        ("x^2+x+t over GF(2)", "[] [] 0"),
        // A conic without its two points at infinity, which are conjugate or rational.
        ("x^2+t^2-1 over GF(2^61-1)", "[2] [2305843009213693950] 0"),
        ("x^2-t^2-1 over GF(2^61-1)", "[] [2305843009213693950] 1"),
        // Cusps and nodes have the additive group, the multiplicative group and its twist.
        ("x^2-t^3 over GF(9)", "[3, 3] [8] 0"),
        ("x^2-t^2*(t+1) over GF(1000003)", "[1000002] [1000002] 0"),
        ("x^2-t^2*(t-1) over GF(1000003)", "[1000004] [1000002] 0"),
        // Two branches that meet to the order 4 give the units of F_2[t]/t^4.
        ("x^2+t^4*x+t^9 over GF(2)", "[2, 4] [] 0"),
        // Three lines in a triangle, and two that do not meet.
        ("x*(x-t)*(x+t-1) over GF(7)", "[6] [6] 0"),
        ("x*(x-1) over GF(4)", "[] [3, 3] 0"),
    ] {
        assert_eq!(shape(text), expected, "{text}");
    }
}

#[test]
fn coordinates_of_units_come_back() {
    let options = Options::default();
    let check = |ring: &Order, rng: &mut fastrand::Rng| {
        let units = ring.unit_group(&options).unwrap();
        let torsion = units.torsion_invariants().into_iter().map(|d| BigInt::from(rng.u64(..) % d));
        let mut class: Vec<BigInt> = torsion.collect();
        class.extend((0..units.rank()).map(|_| BigInt::from(rng.i8(-3..=3))));
        assert_eq!(units.coordinates(&units.element(&class).unwrap(), &options).unwrap(), class, "{ring}");
        let t = etale::Element::parse(ring.algebra(), "t+1", &options).unwrap();
        let t = FactoredElement::from_factors(ring.algebra(), vec![(t, 1.into())], &options).unwrap();
        assert!(matches!(units.coordinates(&t, &options), Err(Error::Invalid(_))));
    };
    for text in ["x^2-t^2-1 over GF(1000003)", "x^3-t^3-t-1 over GF(7)", "(x^2+1)*(x^2-t^4-t-2) over GF(3)"] {
        check(&order(text), &mut rng(5));
    }
    samples(24, |sampler| {
        if !sampler.base.is_integers() {
            check(&sampler.order(4), &mut sampler.rng);
        }
    });
}

#[test]
fn a_huge_unit_stays_factored_and_a_short_generator_is_found() {
    let options = Options::default();
    let ring = order("x^2-(t^32+t^5+2) over GF(3)");
    let unit = &ring.unit_group(&options).unwrap().fundamental_units().unwrap()[0];
    assert!(unit.factors().len() < 100 && matches!(unit.expand(&options), Err(Error::Limit(_))));
    let short = Ideal::parse(&ring, "(x+t^20+1)/(t^2+1)", &options).unwrap();
    let generator = short.principal_generator(&options).unwrap().unwrap().expand(&options).unwrap();
    assert_eq!(ring.unit_ideal().scale(&generator).unwrap(), short);
}

#[test]
fn expansion_stops_exactly_at_the_limit() {
    let mut options = Options::default();
    let unit = &order("x^2-t^20-t-2 over GF(3)").unit_group(&options).unwrap().fundamental_units().unwrap()[0];
    // The unit has the degree 8587, and 3^8587 has 4098 digits.
    options.max_digits = 4098;
    assert_eq!(unit.expand(&options).unwrap().coordinates()[0].numerator().degree(), Some(8587));
    options.max_digits = 4097;
    assert_eq!(unit.expand(&options).unwrap_err().limit(), Some("max_digits"));
}

#[test]
fn representatives_depend_neither_on_threads_nor_on_the_cache() {
    let list = |threads: usize| {
        let mut options = Options::default();
        options.threads = threads;
        etale::clear_cache();
        let monoid = order("x^2-t^2*(t^29+t^4+2) over GF(3)").ideal_classes(&options).unwrap();
        [1u32, 1000, 1_000_000].map(|number| monoid.representative(number, &options).unwrap())
    };
    assert_eq!(list(1), list(3));
}

#[test]
fn a_field_that_is_too_large_is_refused_or_stopped() {
    let mut options = Options::default();
    for text in ["x^2-t^401-t-1 over GF(5)", "x^2-t^5-1 over GF(2^61-1)", "x^2-t^3-1 over GF(2^61-1)"] {
        let error = order(text).picard_group(&options).unwrap_err();
        assert!(matches!(&error, Error::Limit(message) if message.contains("too large")), "{error}");
    }
    let hard = order("x^2-t^71-t-1 over GF(3)");
    options.time_limit = Some(Duration::from_millis(30));
    assert_eq!(hard.picard_group(&options).unwrap_err().limit(), Some("time_limit"));
    options.time_limit = None;
    options.memory_limit = 100_000;
    assert_eq!(hard.picard_group(&options).unwrap_err().limit(), Some("memory_limit"));
    options = Options::default();
    options.set_progress(|progress| progress.stage != "relations among places");
    assert_eq!(hard.picard_group(&options).unwrap_err(), Error::Cancelled);
}
