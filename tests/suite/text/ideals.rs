//! Sums, products and powers of ideals, `maximal`, and the limits while reading.

use std::time::Duration;

use etale::{Error, Ideal, Options, Order, parse_matrix};

use super::{order, refusal};
use crate::support::rng;

/// A random expression for an ideal, and its value by the arithmetic of ideals.
fn expression(ring: &Order, depth: u32, rng: &mut fastrand::Rng) -> (String, Ideal) {
    let options = Options::default();
    if depth == 0 {
        let generators = format!("{}, x+{}", rng.u8(2..9), rng.u8(0..5));
        let ideal = Ideal::parse(ring, &generators, &options).unwrap();
        return match rng.u8(0..5) {
            0 => ("maximal".into(), ring.maximal_order(&options).unwrap().unit_ideal().restrict(ring).unwrap()),
            1 => (format!("<{generators}>"), ideal),
            _ => (format!("({generators})"), ideal),
        };
    }
    let (s, i) = expression(ring, depth - 1, rng);
    let (t, j) = expression(ring, rng.u32(0..depth), rng);
    let principal = Ideal::parse(ring, "x+11", &options).unwrap();
    match rng.u8(0..6) {
        0 => (format!("({s})*({t})"), i.product(&j).unwrap()),
        1 => (format!("({s})^3"), i.pow(3).unwrap()),
        2 if j.is_invertible() => (format!("({s})({t})^-2"), i.product(&j.pow(-2).unwrap()).unwrap()),
        3 => (format!("(x+11) + {s}"), principal.sum(&i).unwrap()),
        4 => (format!("({s})/(x+11)"), i.colon(&principal).unwrap()),
        _ => (format!("{s} + {t}"), i.sum(&j).unwrap()),
    }
}

#[test]
fn expressions_of_ideals_have_their_values() {
    let mut rng = rng(5);
    for text in ["x^2+36", "x^3-16*x", "[x^2+4, x-6] : [x, 0], [0, 2]", "x^3-t^4 over GF(13)"] {
        let ring = order(text);
        for _ in 0..25 {
            let (text, value) = expression(&ring, 2, &mut rng);
            assert_eq!(Ideal::parse(&ring, &text, &Options::default()), Ok(value), "{text}");
        }
    }
}

#[test]
fn brackets_keep_their_meaning_or_are_refused() {
    let ring = order("x^2+5");
    let ideal = |text| Ideal::parse(&ring, text, &Options::default());
    for (text, plain) in [
        ("<2>+<x+1>", "2, x+1"),
        ("(2)+(x+1)+(4, 2*x)", "2, x+1"),
        ("(2, x+1)(3, x+1)", "x+1"),
        ("3(2, x+1)^0", "3"),
        ("(x+1)^2+(x-1)^2", "8"),
        ("(x+1)*x+(2)", "x-3"),
        ("(1/2)*x+(1/2)", "x/2+1/2"),
        ("3, (2)+(x+1)", "3, x"),
    ] {
        assert_eq!(ideal(text), ideal(plain), "{text}");
    }
    for text in ["(2)+(x+1)", "(2)^2 + (x+1)^2", "3*((x-1)+(x+1))", "[2]+[x+1]", "2*(3)+(x+1)"] {
        assert!(ideal(text).is_err_and(|error| error.to_string().contains("ambiguous")), "{text}");
    }
    assert!(ideal("(2, x+1)+x+1").is_err_and(|error| error.to_string().contains("no term")));

    // The terms of a sum need not span the algebra, and square brackets hold one value for each factor.
    let product = order("[x, x] : [2, 0]");
    let ideal = |text| Ideal::parse(&product, text, &Options::default()).unwrap();
    assert_eq!(ideal("<[2, 0]> + <[0, 4]>"), ideal("[2, 0], [0, 4]"));
    assert_eq!(ideal("[2, 0] + [0, 4]"), ideal("[2, 4]"));
    assert_ne!(ideal("[2, 4]"), ideal("(2, 4)"));
}

#[test]
fn maximal_stands_for_a_basis_of_the_maximal_order() {
    let options = Options::default();
    let discriminant = |text| order(text).discriminant().to_i64().unwrap();
    assert_eq!(discriminant("8*x^3+4*x^2-4*x-1 : maximal"), 49);
    assert_eq!(discriminant("[x^2+20, x^2+20, 3*x-1] : maximal"), 400);
    assert_eq!(order("x^4+1 : 5*maximal"), order("x^4+1 : 5*x, 5*x^2, 5*x^3"));
    assert_eq!(order("x^2+36 : (x/2, maximal*2)"), order("x^2+36 : x/6"));
    assert_eq!(order("2.5.a_ac : maximal"), order("2.5.a_ac").maximal_order(&options).unwrap());
    assert_eq!(order("x^2-t^5 over GF(3) : t*maximal"), order("x^2-t^5 over GF(3) : x/t"));
    let ring = order("x^2+36");
    assert_eq!(Ideal::parse(&ring, "6*maximal", &options), ring.conductor(&options));
    assert!(refusal("x^2+36 : maximal/2").to_string().contains("not integral"));
    assert!(refusal("x^2+36 : 1+5*maximal").to_string().contains("no term"));
}

#[test]
fn reading_obeys_the_limits_on_time_and_memory_and_can_be_cancelled() {
    let ring = order("x^20-2");
    let long_matrix = format!("[{}]", vec![vec!["9^99999"; 300].join(","); 300].join(";"));
    type Call<'a> = &'a dyn Fn(&Options) -> Option<Error>;
    let calls: [Call; 5] = [
        &|options| Order::parse("(x+10^99)^1000+1", options).err(),
        &|options| Order::parse(&format!("x^2+1 : {}", vec!["9^99999*x"; 100_000].join(",")), options).err(),
        &|options| Ideal::parse(&ring, "(3, x+1)^99999 * (7^99999, x^19+5^99999*x)^9", options).err(),
        &|options| Ideal::parse(&ring, &vec!["(x+3)^99999"; 100_000].join(","), options).err(),
        &|options| parse_matrix(&long_matrix, options).err(),
    ];
    for (number, call) in calls.iter().enumerate() {
        let mut options = Options::default();
        options.time_limit = Some(Duration::from_millis(2));
        assert_eq!(call(&options).and_then(|error| error.limit()), Some("time_limit"), "{number}");
        options.time_limit = None;
        options.memory_limit = 50_000;
        assert_eq!(call(&options).and_then(|error| error.limit()), Some("memory_limit"), "{number}");
        options = Options::default();
        options.set_progress(|_| false);
        assert_eq!(call(&options), Some(Error::Cancelled), "{number}");
    }
    let nested = format!("{}2, x{}", "(".repeat(50_000), ")".repeat(50_000));
    assert!(matches!(Ideal::parse(&ring, &nested, &Options::default()), Err(Error::Limit(_))));
}
