//! What theory says about singularities of curves over finite fields.

use etale::{Algebra, BigUint, Element, Error, Fraction, Options, Order, Scalar};

use crate::older_methods::dade_taussky_zassenhaus;
use crate::random::{polynomials, residues, samples_over};
use crate::support::{below, order};

/// The delta invariant, and the numbers of overorders and of weak classes.
fn counts(text: &str) -> [u64; 3] {
    let (order, options) = (order(text), Options::default());
    let counts = order.count(&options).unwrap();
    let [overorders, classes] = [counts.overorders, counts.weak_classes].map(|count| count.try_into().unwrap());
    [order.delta_invariant(&options).unwrap(), overorders, classes]
}

#[test]
fn a_double_point_has_a_chain_of_classes() {
    for field in ["3", "5", "9", "27", "101", "257", "343", "2^31-1", "2^89-1", "9, w^2+2*w+2"] {
        for n in (1..12).chain([31, 48, 140]) {
            for prime in ["t", "(t+1)"] {
                assert_eq!(counts(&format!("x^2-{prime}^{n} over GF({field})")), [n / 2, n / 2 + 1, n / 2 + 1]);
            }
        }
    }
}

/// x = t^n·y gives y² + y = t^-m, which is wildly ramified at t, with conductor m + 1 for odd m.
#[test]
fn artin_schreier_covers_have_the_delta_that_their_conductor_gives() {
    for (p, q) in [(2, 2), (2, 4), (3, 3), (3, 9), (5, 5)] {
        for (n, m) in (1..5).flat_map(|n| (1..p * n).map(move |m| (n, m))).filter(|(_, m)| m % p != 0) {
            let order = order(&format!("x^{p}-t^{}*x-t^{} over GF({q})", (p - 1) * n, p * n - m));
            let maximal = order.maximal_order(&Options::default()).unwrap();
            assert_eq!(maximal.discriminant().degree(), Some((p - 1) * (m + 1)), "{order}");
            assert_eq!(order.delta_invariant(&Options::default()), Ok(((p - 1) * (p * n - m - 1) / 2) as u64));
        }
    }
}

#[test]
fn a_singularity_has_the_same_classes_when_t_is_wildly_ramified() {
    for (tame, wild) in [
        ("x^3-t^2 over GF(2)", "x^2+t^5*x-t^3 over GF(2)"),
        ("x^3-t^4 over GF(2)", "x^4+t^4*x-t^3 over GF(2)"),
        ("x^4-t^3 over GF(3)", "x^3+t^5*x-t^4 over GF(3)"),
        ("x^5-t^3 over GF(9)", "x^3+t^6*x-t^5 over GF(9)"),
        ("x^4-t^5 over GF(5)", "x^5+t^5*x-t^4 over GF(5)"),
        ("x^5-t^4 over GF(4)", "x^4+t^6*x-t^5 over GF(4)"),
    ] {
        // The added term is too small to change the singularity at the origin, but it may add others.
        let (wild, t) = (order(wild), order(tame).algebra().base().variable().unwrap());
        let at_origin =
            wild.weak_classes_at(&wild.primes_above(&t, &Options::default()).unwrap(), &Options::default()).unwrap();
        assert_eq!([at_origin.overorders().size(), at_origin.size()], [1, 2].map(|i| counts(tame)[i].into()), "{wild}");
    }
}

#[test]
fn a_prime_of_higher_degree_is_a_larger_constant_field() {
    for (prime, q, degree) in [("t^2+t+1", 2u64, 2), ("t^3+t+1", 2, 3), ("t^2+1", 3, 2), ("t^2+t+a", 4, 2)] {
        for shape in
            ["x^5-T^3", "x^5-T^4", "x^5-T : T*x, T*x^2, T*x^3, T*x^4", "[x,x,x,x] : [T,0,0,0], [0,T,0,0], [0,0,T,0]"]
        {
            let over = |prime: &str, q: u64| {
                let (algebra, generators) = shape.split_at(shape.find(" :").unwrap_or(shape.len()));
                counts(&format!("{algebra} over GF({q}){generators}").replace('T', &format!("({prime})")))
            };
            let [delta, overorders, classes] = over("t", q.pow(degree));
            assert_eq!(over(prime, q), [delta * u64::from(degree), overorders, classes], "{shape} at {prime}");
        }
    }
}

#[test]
fn constants_of_the_order_count_as_constants_of_the_base() {
    let [delta, overorders, classes] = counts("[x,x,x,x] over GF(4) : [t,0,0,0], [0,t,0,0], [0,0,t,0]");
    let f = "x^2+x+1";
    let over_f2 = counts(&format!("[{f},{f},{f},{f}] over GF(2) : x, [t,0,0,0], [0,t,0,0], [0,0,t,0]"));
    assert_eq!(over_f2, [2 * delta, overorders, classes]);
    // F_q + t·F_(q^n)[t]: the classes are the nonzero subspaces of F_(q^n) up to scaling.
    for (q, quartic) in [(2, "x^4+x+1"), (3, "x^4+x+2"), (5, "x^4-2"), (101, "x^4-2")] {
        assert_eq!(counts(&format!("{quartic} over GF({q}) : t*x, t*x^2, t*x^3")), [3, 3, q + 4]);
    }
}

/// The ideals I of x^a = t^b with I·O = O are the points of its compactified Jacobian. That is a union
/// of affine spaces: one for each Young diagram under the diagonal of an a by b box, of its size. A class
/// with multiplicator ring S holds [O^× : S^×] = [O : S] of those ideals.
#[test]
fn the_classes_of_a_monomial_curve_fill_its_compactified_jacobian() {
    fn points(q: u64, (a, b): (u64, u64), row: u64, shortest: u64) -> u64 {
        let longer = |length: u64| q.pow(length as u32) * points(q, (a, b), row + 1, length);
        if row == a { 1 } else { (shortest..=row * b / a).map(longer).sum() }
    }
    let cases =
        [(3, 4, 5), (3, 7, 4), (3, 10, 2), (4, 5, 3), (4, 5, 9), (4, 7, 5), (5, 4, 2), (5, 6, 2), (5, 6, 3), (5, 7, 2)];
    for (a, b, q) in cases {
        let over_z = ![4, 9].contains(&q);
        for text in [format!("x^{a}-t^{b} over GF({q})")].into_iter().chain(over_z.then(|| format!("x^{a}-{q}^{b}"))) {
            let (order, options) = (order(&text), Options::default());
            let base = order.algebra().base();
            let primes = order.primes_above(&base.variable().unwrap_or(q.into()), &Options::default()).unwrap();
            let monoid = order.weak_classes_at(&primes, &options).unwrap();
            let overorders = monoid.overorders();
            let local_index = |n: u64| {
                let ring = overorders.get(n).unwrap();
                residues(base, &ring.index_in(&ring.p_maximal_order(primes[0].prime(), &options).unwrap()).unwrap())
            };
            let ideals = below(overorders.size()).map(|n| local_index(n) * monoid.classes_of(n).unwrap().size());
            assert_eq!(ideals.sum::<BigUint>(), points(q, (a, b), 1, 0).into(), "{text}");
        }
    }
}

#[test]
fn moving_t_changes_no_count() {
    for base in [2, 3, 4, 5].map(polynomials) {
        let moved = &base.variable().unwrap() + &base.one();
        let scalar = |a: &Scalar| {
            let constants = a.coefficients().unwrap().into_iter().map(|c| base.polynomial(&[c]).unwrap());
            constants.rfold(Scalar::ZERO, |sum, c| &(&sum * &moved) + &c)
        };
        let fraction = |a: &Fraction| Fraction::new(scalar(a.numerator()), scalar(a.denominator())).unwrap();
        let all = |fractions: &Vec<Fraction>| fractions.iter().map(fraction).collect::<Vec<_>>();
        samples_over(&base, 20, |s| {
            let order = s.order_with_classes(6, 3000);
            let algebra = Algebra::new(&base, &order.algebra().factors().iter().map(all).collect::<Vec<_>>()).unwrap();
            let image = |a: &Element| algebra.element(&all(&a.coordinates())).unwrap();
            let other = Order::from_basis(&algebra, &order.basis().elements().iter().map(image).collect::<Vec<_>>());
            let mut expected = order.count(&Options::default()).unwrap();
            expected.index = scalar(&expected.index);
            assert_eq!(other.unwrap().count(&Options::default()), Ok(expected));
        });
    }
}

#[test]
fn wild_orders_agree_with_dade_taussky_and_zassenhaus() {
    for text in [
        "x^2+t^4*x+t^7 over GF(2)",
        "x^4+t*x+t over GF(2) : t*x, t*x^2, t*x^3",
        "x^4+t^2*x+t over GF(4) : t*x, t*x^2, t*x^3",
        "x^4+t^3*x+t^4 over GF(2)",
        "x^3+t^3*x+t^5 over GF(3)",
        "x^5+t*x+t over GF(2) : t*x, x^3, t*x^2, x^4",
    ] {
        assert_eq!(counts(text)[2], dade_taussky_zassenhaus(&order(text)).len() as u64, "{text}");
    }
}

#[test]
fn an_inseparable_polynomial_is_refused() {
    for text in [
        "x^2-t over GF(2)",
        "x^2-t^2 over GF(4)",
        "x^6+t*x^3+1 over GF(3)",
        "(x^5-t)*(x+1) over GF(5)",
        "t*x^3-1 over GF(9) : t*x",
        "[x, x^2+t] over GF(2) : [t, x]",
        "(x-t)^2*(x+1) over GF(7)",
    ] {
        let result = text.parse::<Order>();
        assert!(matches!(&result, Err(Error::Invalid(cause)) if cause.contains("not étale")), "{text}: {result:?}");
    }
}
