//! Curves, rings and labels as textbooks and other systems write them.

use etale::{BaseRing, Element, Error, Ideal, IsogenyClass, Options, Order, parse_matrix, parse_matrix_over};

use super::{all_print_as, order, refusal};

fn ideal(order: &Order, text: &str) -> etale::Result<Ideal> {
    Ideal::parse(order, text, &Options::default())
}

#[track_caller]
fn all_are_refused(cases: &[(&str, &str)]) {
    for (text, words) in cases {
        let message = refusal(text).to_string();
        assert!(message.contains(words), "{text}: {message}");
    }
}

#[test]
fn the_rows_of_ordinary_input_have_their_picard_groups() {
    for (text, invariant) in [
        ("y^2 = x^3+3*x+1 over GF(7)", 12u32),
        ("y^2-x^3-x-1 over GF(5)[x]", 9),
        ("x^2-t^3-2*t-a over GF(25)", 30),
        ("x^2-t^3-2*t-z2 over GF(5, 2)", 30),
        ("x^2-t^3-2*t-a over GF(25, a^2+2)", 25),
        ("Z[sqrt(-5)]", 2),
        (r"\mathbb{Z}[\sqrt{79}]", 3),
        ("Z[3i]", 2),
        ("QuadraticField(-5)", 2),
        ("polcyclo(23)", 3),
    ] {
        if etale::has_pari() || text.contains("over") {
            let group = order(text).picard_group(&Options::default()).unwrap();
            assert_eq!(group.invariants(), [invariant.into()], "{text}");
        }
    }
}

#[test]
fn curves_are_read_in_any_two_variables() {
    let spellings = [
        "y^2 = x^3+x+1 over GF(5)",
        "x^3+x+1 == y^2 over GF(5)",
        "E: y² = x³ + x + 1 over 𝔽₅",
        r"$Y^2 = X^3+X+1$ over $\mathbb{F}_5$",
        r"v^2 = u^3+u+1 over \mathbb F_{5}",
        "y^2-x^3-x-1 over GF(5)[x]",
        "x^2-y^3-y-1 over GF(5)(y)",
        "t^2-x^3-x-1 over GF(5)['x']",
        "X^2-T^3-T-1 over GF(5)",
        "x^2-T^3-T-1 over F_5[T]",
        "x^2 = t^3+t+1 over GF(5, 1)",
        "F_5[x,y]/(y^2-x^3-x-1)",
        "GF(5)[u][v]/(v^2-u^3-u-1)",
        r"y^2-x^3-x-1 \in \F_5[x,y]",
        "Function field in y defined by y^2 + 4*x^3 + 4*x + 4 over GF(5)",
        "Function field in t defined by t^2 + 4*x^3 + 4*x + 4 over GF(5)",
        "Maximal order of Function field in u defined by u^2 + 4*v^3 + 4*v + 4 over Finite Field of size 5",
        "Elliptic Curve defined by y^2 = x^3 + x + 1 over Finite Field of size 5",
        "Affine Plane Curve over Finite Field of size 5 defined by -x^3 + y^2 - x - 1",
        "Hyperelliptic Curve over Finite Field of size 5 defined by y^2 = x^3 + x + 1",
        "w^2 - s^3 - s - 1 over Rational function field in s over Finite Field of size 5",
        "Algebraic function field defined over Univariate rational function field over GF(5) by y^2 + 4*x^3 + 4*x + 4",
    ];
    all_print_as("x^2+4*t^3+4*t+4 over GF(5)", &spellings);
    assert_eq!(order("y^2 + xy = x^3 over GF(5) : y/x"), order("x^2+t*x-t^3 over GF(5) : x/t"));
    all_print_as("x^2+5", &["x^2 = -5", "[x^2 + 1 = -4]"]);
    let matrix = |text| parse_matrix_over(&BaseRing::integers(), text, &Options::default()).unwrap();
    assert_eq!(matrix("[0,1;T^3+T,0] over F_3[T]"), matrix("[0,1;t^3+t,0] over GF(3)"));
    all_are_refused(&[
        ("v^2-u^3-1 over GF(5)", "write `over GF(5)[v]` or `over GF(5)[u]`"),
        ("y^2 = x^3+w*x over GF(25)", "three variables"),
        ("F_5[x]/(x^2+1)", "base of an order"),
        ("y = x^2+1 over GF(5)", "equation"),
        ("y^2 = x^3+1", "over GF(q)"),
        ("Function field in y defined by y^2 + 4*x^3 + 4", "over GF(q)"),
        ("Function field in a defined by a^2 + x^3 + 1 over GF(25)", "another name"),
        ("x^2-t^3 over GF(5)[u]", "second variable"),
        ("x^2+t^3+t+1 over GF(2)", "x and t may be exchanged, which gives `x^3+x+t^2+1 over GF(2)`"),
    ]);
    assert!(!refusal("x^2+t^2 over GF(2)").to_string().contains("exchanged"));
}

#[test]
fn a_name_with_two_meanings_on_a_curve_is_never_guessed() {
    let curve = order("y^2 = x^3+x+1 over GF(5)");
    let point = ideal(&order("x^2-t^3-t-1 over GF(5)"), "t, x-1").unwrap();
    for text in ["x, y-1", "t, y-1", &point.to_string()] {
        assert_eq!(ideal(&curve, text).unwrap(), point, "{text}");
    }
    for text in ["x-1", "t, x, y"] {
        assert!(ideal(&curve, text).unwrap_err().to_string().contains("write `y` and `t`"), "{text}");
    }
    assert!(Element::parse(curve.algebra(), "x", &Options::default()).is_err());
    let exchanged = order("t^2 = x^3+x+1 over GF(5)[x]");
    assert!(ideal(&exchanged, "x, t-1").unwrap_err().to_string().contains("as it is printed"));
    let printed =
        "Ideal (x, t + 4) of Maximal order of Function field in t defined by t^2 + 4*x^3 + 4*x + 4 over GF(5)";
    assert_eq!(ideal(&exchanged, printed).unwrap(), point);
}

#[test]
fn a_generator_without_a_polynomial_is_conways() {
    let spellings = [
        "x^2+a*t over GF(25)",
        "x^2+z2*t over GF(5, 2)",
        "x^2+w*t over GF(25, 'w')",
        "x^2+o*t over GF(5, 2, \"o\")",
        r"x^2+a*t over \mathbb{F}_{5^2}",
        "x^2+z2*t over Finite Field in z2 of size 5^2",
        "x^2+o*t over Finite field of degree 2 and characteristic 5",
    ];
    all_print_as("x^2+a*t over GF(25, a^2+4*a+2)", &spellings);
    assert_eq!(order("x^2+z2*t+z4 over GF(625)"), order("x^2+a^26*t+a over GF(625)"));
    // Conway's polynomial of this field is out of reach.
    let unnamed = order("x^2+x+t^3 over GF(2^64)");
    assert_eq!(order(&unnamed.to_string()), unnamed);
    assert!(ideal(&unnamed, "t, x").is_ok() && ideal(&order(&unnamed.to_string()), "t+a").is_ok());
    assert!(ideal(&unnamed, "t+a").is_err() && BaseRing::parse("GF(2^64)", &Options::default()).is_err());
    all_are_refused(&[
        ("x^2+x+a*t over GF(2^64)", "give the minimal polynomial of the generator"),
        ("x^2+x+z64*t over GF(2^64)", "give the minimal polynomial of the generator"),
        ("x^2+z2*t over GF(25, a^2+2)", "three variables"),
        ("x^2+z3*t over GF(25)", "three variables"),
        ("x^2+t over GF(4, 2)", "must be a prime"),
        ("x^2+t over GF(3, 99999999999)", "limit"),
    ]);
}

#[test]
fn rings_are_read_as_textbooks_write_them() {
    for (clean, spellings) in [
        ("x^2+5", &["Z[sqrt(-5)]", "ℤ[√−5]", r"R = \mathbb Z[\sqrt{-5}]", "ZZ[(-5)^(1/2)]", "Z[i*sqrt5]"][..]),
        ("x^2+5", &["Q(sqrt(-5))", "K.<a> = QuadraticField(-5)", "QuadraticField(-5, 'a')", "Z[1+Sqrt[-5]]"]),
        ("x^2+5", &["number_field(x^2+5, cached = false)", "number_field(x^2+5, \"a\"; cached=false)"]),
        ("x^2+5", &[r"$g(x) = x^2+5 \in \mathbb Z[x]$", "x^2+5 ∈ ℚ[x]", "NumberField(x^2+5 : Check := false)"]),
        (
            "x^2-5 : maximal",
            &["Z[(1+sqrt(5))/2]", r"\Z[\frac{1+\sqrt5}{2}]", "Q(√5)", "MaximalOrder(QuadraticField(5))"],
        ),
        ("x^2-5", &["Z[sqrt(5)]", "EquationOrder(QuadraticField(5))", "Q(sqrt(5)) : sqrt(5)"]),
        ("x^2+1 : 3*x", &["Z[3i]", "Z[3*I]", "Z[6i, 9sqrt(-1)]", "x^2+1 : 3i"]),
        ("x^3-2", &["Z[cbrt(2)]", "Z[∛2]", r"Z[\sqrt[3]{2}]", "Z[2^(1/3)]", "Z[2^{1/3}]", "Z[root(2, 3)]"]),
        ("x^3-2 : x^2", &["Z[cbrt(2)^2]"]),
        ("x^6+x^5+x^4+x^3+x^2+x+1", &["Z[zeta_7]", r"Z[\zeta_{7}]", "Z[ζ₇]", r"Z[e^{2\pi i/7}]", "Q(zeta7)"]),
        ("x^4-x^2+1", &["CyclotomicField(12)", "Cyclotomic Field of order 12 and degree 4", r"\Phi_{12}(y)"]),
        ("[x-1, x^2+x+1]", &["[polcyclo(1), cyclotomic_polynomial(3)]"]),
        ("x^3+x^2-2*x-1", &["Z[zeta_7+zeta_7^-1]"]),
        ("x^4-10*x^2+1", &["Z[sqrt(2)+sqrt(3)]"]),
        ("x^4-10*x^2+1 : (x^3-9*x)/2, (11*x-x^3)/2", &["Z[sqrt(2), sqrt(3)]"]),
        ("x^4-2*x^2+9 : maximal", &["Q(i, sqrt(2))"]),
        ("x^6+3*x^4-4*x^3+3*x^2+12*x+5", &["Z[i+cbrt(2)]"]),
        ("z^2+z", &["z(z+1)", "Q(Q+1)"]),
    ] {
        spellings.iter().for_each(|text| assert_eq!(order(text), order(clean), "{text}"));
    }
    for n in 1..=30 {
        let factors: Vec<String> = (1..=n).filter(|d| n % d == 0).map(|d| format!("polcyclo({d})")).collect();
        assert_eq!(order(&factors.join("*")), order(&format!("x^{n}-1")));
    }
    for (ring, text, in_x) in [
        ("Z[sqrt(-5)]", "(2, 1+√-5)", "2, 1+x"),
        ("Z[i]", "2+i", "2+x"),
        ("Z[zeta_7]", "1-zeta_7", "1-x"),
        ("Z[cbrt(2)]", "3, 1+2^(1/3)", "3, 1+x"),
    ] {
        assert_eq!(ideal(&order(ring), text).unwrap(), ideal(&order(ring), in_x).unwrap(), "{text}");
    }
    assert!(ideal(&order("Z[zeta_7]"), "1-zeta_14").is_err() && ideal(&order("x^2+4"), "1+i").is_err());
    all_are_refused(&[
        ("QuadraticField(5)", "write `x^2-5` for that of its polynomial, or `x^2-5 : maximal`"),
        ("Z[sqrt(4)]", "reducible"),
        ("Z[(-4)^(1/4)]", "reducible"),
        ("Z[sqrt(2), sqrt(8)]", "depend"),
        ("Z[sqrt(2), sqrt(3), sqrt(6)]", "depend"),
        ("Z[zeta_5, sqrt(5)]", "depend"),
        ("Z[omega]", "no known number"),
        ("Z[2^(1/2)^3]", "not an integer"),
        ("Z[sqrt(-5]", "a ring is written"),
        ("Z[x]", "no known number"),
        ("Z[1/2]", "not integral"),
        ("Z[(1+sqrt(3))/2]", "not integral"),
        ("Q(zeta_8^2, 1)", "do not span"),
        ("Z[i] : 2*x", "an order already"),
        ("Z[zeta_0]", "positive"),
    ]);
    for text in ["Z[zeta_99999999999999999999999]", "polcyclo(10007)", "Z[2^(1/99999999999)]", "Z[zeta_31, 2^(1/37)]"] {
        assert!(matches!(refusal(text), Error::Limit(_)), "{text}");
    }
}

#[test]
fn rings_and_weak_classes_are_read_by_their_labels() {
    let options = Options::default();
    let class = IsogenyClass::parse("2.5.a_ac", &options).unwrap();
    let frobenius = order("2.5.a_ac");
    let overorders = frobenius.overorders(&options).unwrap();
    for (number, name) in (0u32..).zip(class.overorder_names(&options).unwrap()) {
        let ring = overorders.get(number).unwrap();
        assert_eq!(
            [order(&format!("{class}-{name}")), order(&format!("{class}.{name}"))],
            [ring.clone(), ring.clone()]
        );
        assert_eq!(ideal(&frobenius, &format!("{class}-{name}")).unwrap().basis(), ring.basis());
    }
    assert_eq!(order("1.17.ac-2.1"), order("x^2-2*x+17 : (x-1)/2"));
    let [first, second] = ["2.5.a_ac-4.1.1", "2.5.a_ac-4.1.2"].map(|label| ideal(&frobenius, label).unwrap());
    assert_ne!(first, second);
    if etale::has_pari() {
        // The first variety of a weak class lies on its distinguished ideal.
        assert_eq!([first, second], ["2.5.a_ac-4.1.1.1", "2.5.a_ac-4.1.2.1"].map(|it| ideal(&frobenius, it).unwrap()));
    }
    assert!(matches!(ideal(&frobenius, "2.5.a_ac-4.1.3"), Err(Error::OutOfRange(_))));
    assert!(matches!(ideal(&frobenius, "1.17.ac-2.1"), Err(Error::Mismatch(_))));
    all_are_refused(&[("1.17.ac-3.1", "no endomorphism ring 3.1"), ("2.5.a_ac-4.1.2", "its ring is 2.5.a_ac-4.1")]);
}

#[test]
fn lists_of_coefficients_and_prompts_are_read_in_any_form() {
    let options = Options::default();
    for text in ["1 -2 17", "{1,-2,17}", "(17, -2, 1)", "[1 -2 17]", "1, -2, 17"] {
        assert_eq!(IsogenyClass::parse(text, &options).unwrap().label(), "1.17.ac", "{text}");
        assert!(refusal(text).cause().unwrap().is_coefficient_list(), "{text}");
    }
    assert_eq!(parse_matrix("gap> m := [[0,1],[-5,0]];;", &options), parse_matrix("[0,1;-5,0]", &options));
}
