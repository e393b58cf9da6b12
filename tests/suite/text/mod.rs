//! Reading and printing.

mod ideals;
mod notation;
mod systems;

use etale::{Algebra, BaseRing, Element, Error, Ideal, IsogenyClass, Options, Order, Scalar, parse_matrix};

use crate::support::rng;

fn order(text: &str) -> Order {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn refusal(text: &str) -> Error {
    text.parse::<Order>().expect_err(text)
}

fn all_print_as(clean: &str, spellings: &[&str]) {
    for spelling in spellings {
        assert_eq!(order(spelling).to_string(), clean, "{spelling}");
    }
}

#[test]
fn polynomials_are_read_as_people_write_them() {
    let spellings = [
        "x**3 + 31*x**2 + 43*x + 77",
        "x^3+31x^2+43x+77",
        "x^3 + 31 x^2 + 43 x + 77",
        "77 + 43T + T^3 + 31T^2",
        "alpha^3+31*alpha^2+43*alpha+77",
        r"$x^{3} + 31 \cdot x^{2} + 43 \cdot x + 77$",
        r"\( \theta^3 + 31\,\theta^2 + \frac{86}{2}\theta + 77 \)",
        r"x\left(x^2+31x+43\right)+77",
        "x³ + 31x² + 43x + 77",
        "x^3\u{a0}+\u{a0}31·x^2 − (−43)x + 77",
        "-x^3-31*x^2-43*x-77",
        "x^3+31*x^2+43*x+77;",
        "f := x^3+31*x^2+43*x+77;",
        "f(x) = x^3+31*x^2+43*x+77.",
        "x^3+31*x^2+43*x+77 = 0",
        "%1 = x^3 + 31*x^2 + 43*x + 77",
        "$.1^3 + 31*$.1^2 + 43*$.1 + 77",
        "\u{feff}x^3+31*x^2+43*x+77",
    ];
    all_print_as("x^3+31*x^2+43*x+77", &spellings);
    all_print_as("x^2+3*x+2", &["(x+1)(x+2)", "(x+1) (x+2)", "(y+1)*(y+2)", "x(x+3)+2"]);
    all_print_as("x^2-512", &["x^2-2^3^2", "-2^9+x^2", "x^(1+1)-2^{9}"]);
}

#[test]
fn labels_are_read_as_people_paste_them() {
    let spellings = [
        "2.5.A_AC",
        r"$2.5.a\_ac$",
        " 2.5.a_ac; ",
        "https://www.lmfdb.org/Variety/Abelian/Fq/2/5/a_ac",
        "lmfdb.org/Variety/Abelian/Fq/2/5/a_ac/?x=1",
        "x^4-2*x^2+25 : x, 5/x",
    ];
    for spelling in spellings {
        assert_eq!(order(spelling), order("2.5.a_ac"), "{spelling}");
    }
    let class = |text| IsogenyClass::parse(text, &Options::default()).map(|class| class.label());
    assert_eq!(class("x^4-2x^2+25").unwrap(), "2.5.a_ac");
    assert_eq!(class("(x^2+5)^2").unwrap(), "2.5.a_k");
    for text in ["x^2+6", "x^4+24", "x^3+1", "x^2-5", "x^2+x/2+5", "x^2+5 over GF(3)", "[x^2+5, x^2+5]", "x^2", "x+1"] {
        assert!(matches!(class(text), Err(Error::Invalid(_))), "{text}");
    }
}

#[test]
fn function_fields_are_read_with_their_constants() {
    all_print_as("x^3+4*t^4 over GF(5)", &["x^3-t^4 over GF(5)", "y³ − t⁴ over F_5[t]", "x^3 - 6t^4 over GF(5) : x"]);
    all_print_as("x^2+(t+1)*x+t^3 over GF(2)", &["x^2+tx+x+t^3 over GF(2)"]);
    let spellings = ["x^2+x+a*t over GF(4)", "x^2+x+w^4*t over GF(2^2, w^2+w+1)", "x^2+x+(z^2+1)t over GF(4, z)"];
    all_print_as("x^2+x+a*t over GF(4, a^2+a+1)", &spellings);
    for text in ["Z", "GF(7)", "GF(9, a^2+1)"] {
        assert_eq!(BaseRing::parse(text, &Options::default()).unwrap().to_string(), text);
    }
}

#[test]
fn errors_name_their_cause_and_their_column() {
    for (text, words) in [
        ("x^2+1/2x", "`1/2x` is ambiguous: write `(1/2)*x` or `1/(2*x)`"),
        ("[1, 0, -2]", "write `-2*x^2+1` or `x^2-2`"),
        ("1 0 2", "write `2*x^2+1` or `x^2+2`"),
        ("x2+1", "write `x^2`"),
        ("Polynomials", "is a word"),
        ("x^2 + + ", "column 9: expected a number"),
        ("x² + ? ", "column 6: unexpected character '?'"),
        ("(x+1", "column 5: expected `)`"),
        ("x^2+y", "column 5: `y` is a second variable"),
        ("x^2-t^3", "over GF(q)"),
        ("x^2+1.5", "column 6: a decimal point"),
        ("x^2 = 2 = 3", "equations"),
        ("7", "constant"),
        ("", "the text ends"),
        ("x^2+1/x", "denominator"),
        ("x^2+1/0", "division by zero"),
        ("x^2+1, x", "[f, g]"),
        ("(x^2+1)^2", "repeated factor"),
        ("2*x^2+1", "integral"),
        ("x^2+1 : x/2", "integral"),
        ("x^2-1 : x, 1/(x-1)", "zero divisor"),
        ("[x, x] : [1, 2, 3]", "one value for each factor"),
        ("x^2-t over GF(6)", "not a power of a prime"),
        ("x^2-t over GF(2)", "separable"),
        ("1.5.z", "Weil"),
    ] {
        let message = refusal(text).to_string();
        assert!(message.contains(words), "{text}: {message}");
    }
}

#[test]
fn limits_refuse_and_can_be_raised() {
    let brackets = |depth| format!("{}x{}", "(".repeat(depth), ")".repeat(depth));
    for text in [
        "x^99999999999",
        "x^2+9^9^9^9",
        "x+9^9^9",
        "(x+9^99)^600*(x+9^99)^600",
        "(x+1)^1001",
        "x^2+1 : (x+1)^99999999999",
        "x^2-t^99999999999 over GF(3)",
        "x^2-t over GF(3^99999)",
        "99999999999.2.a",
        &"(".repeat(50_000),
        &format!("x{}", "^2".repeat(50_000)),
        &format!("x+{}", "9".repeat(100_001)),
        &"x+".repeat(9 << 20),
    ] {
        assert!(matches!(refusal(text), Error::Limit(_)), "{:.40}: {}", text, refusal(text));
    }
    let mut options = Options::default();
    let texts = [brackets(50_000), "x^1001-2".into(), "x-10^100000".into()];
    assert!(texts.iter().all(|text| Algebra::parse(text, &options).is_err()));
    (options.max_nesting, options.max_degree, options.max_digits) = (50_000, 1001, 100_001);
    texts.iter().for_each(|text| drop(Algebra::parse(text, &options).unwrap()));
    assert_eq!(order("x^2+1 : x^99999999999"), order("x^2+1"));
}

#[test]
fn degree_100_with_coefficients_of_10000_digits_is_within_the_limits() {
    let mut rng = rng(1);
    let mut text = String::from("x^100");
    for degree in (0..100).rev() {
        text += "+1";
        text.extend((1..10_000).map(|_| rng.digit(10)));
        text += &["", "*x"].get(degree).map_or(format!("*x^{degree}"), |power| power.to_string());
    }
    assert_eq!(Algebra::parse(&text, &Options::default()).unwrap().to_string(), text);
}

/// A random expression with all its brackets, and its value by the arithmetic of elements.
fn expression(algebra: &Algebra, depth: u32, rng: &mut fastrand::Rng) -> (String, Element) {
    if depth == 0 {
        let n = rng.u8(0..12);
        let number = (0..n).fold(algebra.zero(), |sum, _| sum.add(&algebra.one()).unwrap());
        return if rng.bool() { ("x".into(), algebra.generator()) } else { (n.to_string(), number) };
    }
    let ((s, a), (t, b)) = (expression(algebra, depth - 1, rng), expression(algebra, rng.u32(0..depth), rng));
    match rng.u8(0..6) {
        0 => (format!("({s})-({t})"), a.sub(&b).unwrap()),
        1 => (format!("({s})({t})"), a.mul(&b).unwrap()),
        2 if b.inverse().is_ok() => (format!("({s})/({t})"), a.div(&b).unwrap()),
        3 if a.inverse().is_ok() => (format!("({s})^-2"), a.pow(-2).unwrap()),
        4 => (format!("-({s})^3"), a.pow(3).unwrap().neg()),
        _ => (format!("{s} + {t}"), a.add(&b).unwrap()),
    }
}

#[test]
fn expressions_have_their_values_and_printed_objects_read_back() {
    let (mut rng, options) = (rng(2), Options::default());
    for text in [
        "x^5-12*x+8",
        "3*x^3-x/2+7 : 6*x",
        "[x^2+1, x^2+1, x] : [x,x,0], [2,0,0], [0,0,3]",
        "3.25.l_dn_tu",
        "t*x^3+x-t^2-1 over GF(5) : t*x",
        "[x^2+x+a*t, x+a+1] over GF(4) : [x, t], [0, t^2+a]",
    ] {
        let order = order(text);
        assert_eq!(self::order(&order.to_string()), order, "{order}");
        let algebra = order.algebra();
        for _ in 0..60 {
            let (text, value) = expression(algebra, 3, &mut rng);
            assert_eq!(Element::parse(algebra, &text, &options).unwrap(), value, "{text}");
            assert_eq!(Element::parse(algebra, &value.to_string(), &options).unwrap(), value, "{value}");
            let ideal = Ideal::from_generators(&order, &[algebra.one(), value]).unwrap();
            for text in [ideal.to_string(), ideal.basis().to_string()] {
                assert_eq!(Ideal::parse(&order, &text, &options).unwrap(), ideal, "{text}");
            }
        }
    }
}

#[test]
fn fractions_in_a_basis_are_printed_in_lowest_terms() {
    for size in ["6", "2^62", "2^63", "6^40"] {
        let ring = order(&format!("x^3-({size})^3*10 : x/({size})"));
        let elements: Vec<String> = ring.basis().elements().iter().map(Element::to_string).collect();
        let size = etale::Scalar::parse(&BaseRing::integers(), size, &Options::default()).unwrap();
        let square = size.to_bigint().unwrap().pow(2);
        assert_eq!(ring.basis().to_string(), format!("1, 1/{size}*x, 1/{square}*x^2"));
        assert_eq!(ring.basis().to_string(), elements.join(", "));
    }
    let element = Element::parse(order("x^4+1").algebra(), "(-2^63*x^3-6*x^2+3*x-4)/6", &Options::default());
    assert_eq!(element.unwrap().to_string(), "-4611686018427387904/3*x^3-x^2+1/2*x-2/3");
}

#[test]
fn ideals_scalars_and_matrices_have_their_spellings() {
    let (order, options) = (order("y^2+5"), Options::default());
    let ideal = |text| Ideal::parse(&order, text, &options).unwrap();
    for text in ["(2, y+1)", "<2, 1+x>", "[2, x+1]", "{2, x-1};"] {
        assert_eq!(ideal(text), ideal("2, x+1"), "{text}");
    }
    assert_eq!(Scalar::parse(&BaseRing::integers(), "2^61-1", &options).unwrap().to_i64(), Some((1 << 61) - 1));
    let rows = [[0, 1], [-1, 0]].map(|row| row.map(etale::BigInt::from).to_vec());
    for text in ["[0,1;-1,0]", "[[0,1],[-1,0]]", "[0 1; -1 0]", "matrix(ZZ, [[0, 1], [−1, 0]])", "[ 0  1]\n[-1  0]"] {
        assert_eq!(parse_matrix(text, &options).unwrap(), rows, "{text}");
    }
    for text in ["[1,2;3]", "[1/2]", "[x]", "[]", "[[1],[2]"] {
        assert!(parse_matrix(text, &options).is_err(), "{text}");
    }
}

#[test]
fn random_text_never_panics() {
    let pieces: Vec<&str> =
        r"x t a 2 0 31 ^ ^ - + * / ( ) [ ] { } , ; : = . _ $ ² ⁻ é \frac \ over GF(4) 1.2.a".split(' ').collect();
    let (mut rng, mut options, mut accepted) = (rng(3), Options::default(), 0);
    (options.max_degree, options.max_digits) = (8, 100);
    for _ in 0..100_000 {
        let mut text = String::from(["", "x^2+", "x^2+1:", "x^2+t over GF(3):"][rng.usize(..4)]);
        (0..rng.usize(1..8)).for_each(|_| text += pieces[rng.usize(..pieces.len())]);
        if let Ok(order) = Order::parse(&text, &options) {
            accepted += 1;
            assert_eq!(self::order(&order.to_string()), order, "{text}");
        }
        drop((parse_matrix(&text, &options), IsogenyClass::parse(&text, &options)));
    }
    assert!(accepted > 500, "{accepted}");
}
