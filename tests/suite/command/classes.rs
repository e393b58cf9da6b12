//! The commands that need PARI.

use etale::{Element, Ideal, Options, Order};
use serde_json::{Value, json};

use super::lists::ideal_in;
use super::{CUBIC, etale, jsonl, shell};

fn only(arguments: &[&str]) -> Value {
    let [row] = jsonl(arguments).succeeded().rows().try_into().unwrap();
    row
}

#[test]
fn classes_lists_each_class_once_and_says_what_it_rests_on() {
    let (order, options) = (CUBIC.parse::<Order>().unwrap(), Options::default());
    let (monoid, rows) = (order.ideal_classes(&options).unwrap(), jsonl(&["classes", CUBIC]).succeeded().rows());
    assert_eq!(rows.len(), 59);
    for (number, row) in (0u64..).zip(&rows) {
        assert_eq!(monoid.number_of(&ideal_in(row, &order), &options).unwrap(), number.into());
    }
    for command in [&["count", "--ideal-classes"][..], &["classes", "--count"], &["picard"]] {
        assert_eq!(only(&[command, &[CUBIC]].concat())["assumes_grh"], true);
        assert_eq!(only(&[command, &[CUBIC, "--certify"]].concat())["assumes_grh"], false);
        assert!(etale(&[command, &[CUBIC]].concat()).out.contains("GRH"));
    }
    let rings = jsonl(&["overorders", CUBIC, "--ideal-classes"]).rows();
    assert_eq!(rings.iter().map(|ring| ring["ideal_classes"].as_u64().unwrap()).sum::<u64>(), 59);
}

#[test]
fn picard_has_the_published_invariants() {
    let run = jsonl(&["picard", "x^3-2 : 10*x, 100*x^2", "x^3-12*x^2-6324*x+459510", "x^2+1", "--generators"]);
    assert_eq!(run.column("invariants"), json!([[24], [3, 6, 6, 18], []]));
    assert_eq!(run.rows()[1]["generators"].as_array().unwrap().len(), 4);
}

#[test]
fn a_product_of_copies_of_q_needs_no_grh() {
    let row = only(&["count", "--ideal-classes", "x^2-6*x"]);
    assert_eq!([&row["ideal_classes"], &row["assumes_grh"]], [&json!(4), &json!(false)]);
    assert!(!etale(&["count", "--ideal-classes", "x^2-6*x"]).out.contains("GRH"));
    assert_eq!(only(&["isomorphic", "x^2-5*x", "[5, x+1]", "1"])["assumes_grh"], false);
}

#[test]
fn units_have_their_rank_torsion_and_index() {
    // 161 + 72√5 is the twelfth power of the golden ratio, and the first that lies in Z[3√5].
    let run = jsonl(&["units", "x^2-45", "x^2+1", "x^2+4", "x^2-1", "--generators"]).succeeded();
    assert_eq!(run.column("rank"), json!([1, 0, 0, 0]));
    assert_eq!(run.column("torsion"), json!([[2], [4], [2], [2, 2]]));
    assert_eq!(run.column("index"), json!([12, 1, 2, 1]));
    assert_eq!(run.rows()[0]["fundamental_units"][0].as_str().unwrap().replace('-', "+").trim_matches('+'), "24*x+161");
    let product = only(&["units", "x^2-94", "--generators", "--witness-digits", "2"])["fundamental_units"][0].clone();
    assert_eq!(only(&["isomorphic", "--weak", "x^2-94", product.as_str().unwrap(), "1"])["multiplier"], "1");
}

#[test]
fn the_example_of_sages_manual_has_isomorphic_ideals() {
    assert_eq!(only(&["isomorphic", "a^2+163 : 7*a", "(47, 7*a-35)^10", "(71, 7*a-65)"])["isomorphic"], true);
    assert_eq!(only(&["isomorphic", "x^2+5", "<2>+<x+1>", "1"])["isomorphic"], false);
    etale(&["isomorphic", "x^2+5", "(2)+(x+1)", "1"]).failed(1, "ambiguous");
}

#[test]
fn isomorphic_gives_the_element_or_its_factors() {
    let (order, options) = ("x^2+5".parse::<Order>().unwrap(), Options::default());
    let ideal = |text| Ideal::parse(&order, text, &options).unwrap();
    let row = only(&["isomorphic", "x^2+5", "2, x+1", "3, x+1"]);
    let element = Element::parse(order.algebra(), row["element"].as_str().unwrap(), &options).unwrap();
    assert_eq!(ideal("3, x+1").scale(&element).unwrap(), ideal("2, x+1"));
    assert_eq!(only(&["isomorphic", "x^2+5", "2, x+1", "1"]), json!({"isomorphic": false, "assumes_grh": true}));
    assert_eq!(only(&["isomorphic", "x^2+4", "2, x", "1"]), json!({"isomorphic": false, "assumes_grh": false}));

    let row = only(&["isomorphic", "x^2+5", "10^30*x+1", "1", "--witness-digits", "5"]);
    let factors = row["factors"].as_array().unwrap().iter().zip(row["exponents"].as_array().unwrap());
    let product: Vec<_> = factors.map(|(factor, power)| format!("({})^{power}", factor.as_str().unwrap())).collect();
    assert_eq!(ideal(&product.join("*")), Ideal::parse(&order, "10^30*x+1", &options).unwrap());
    etale(&["isomorphic", "x^2+5", "1", "x+"]).failed(1, "J: column 3");
}

#[test]
fn varieties_add_up_and_have_the_right_number_of_points() {
    let rings = jsonl(&["varieties", "2.5.a_ac"]).succeeded().rows();
    let list = jsonl(&["varieties", "x^4-2*x^2+25", "--q", "5", "--list", "--extension", "2"]).succeeded().rows();
    assert_eq!(only(&["count", "--ideal-classes", "2.5.a_ac"])["ideal_classes"], list.len());
    for ring in &rings {
        assert_eq!(ring["total"], list.len());
        assert_eq!(ring["varieties"], list.iter().filter(|variety| variety["ring"] == ring["name"]).count());
    }
    let size = |group: &Value| group.as_array().unwrap().iter().map(|n| n.as_u64().unwrap()).product::<u64>();
    for variety in &list {
        // h(1) and h(1) h(-1).
        assert_eq!((size(&variety["points"]), size(&variety["extension_points"])), (24, 24 * 24));
        assert_eq!(list[variety["dual"].as_u64().unwrap() as usize]["dual"], variety["number"]);
    }
    etale(&["varieties", "2.5.a_ak"]).failed(1, "real roots");
    etale(&["varieties", "1.4.a", "--list", "--labels"]).failed(1, "ordinary");
    etale(&["varieties", "1.8.c"]).failed(1, "Honda and Tate");
    etale(&["varieties", "2.5.a_ac", "--q", "25"]).failed(1, "over F_5");
}

#[test]
fn listed_matrices_are_conjugate_only_to_themselves() {
    let matrices = jsonl(&["conjugacy-classes", "x^2+20"]).succeeded().column("matrix");
    let matrices: Vec<String> = matrices.as_array().unwrap().iter().map(Value::to_string).collect();
    assert_eq!(matrices.len(), 6);
    for (a, b) in matrices.iter().flat_map(|a| matrices.iter().map(move |b| (a, b))) {
        assert_eq!(only(&["conjugate", a, b])["conjugate"], a == b);
    }
    let (a, b) = ([[0, 1], [-5, 0]], [[100, 1], [-10005, -100]]);
    let p = only(&["conjugate", "[0,1;-5,0]", &json!(b).to_string()])["matrix"].clone();
    let p: [[i64; 2]; 2] = serde_json::from_value(p).unwrap();
    let product = |a: [[i64; 2]; 2], b: [[i64; 2]; 2]| a.map(|row| [0, 1].map(|j| row[0] * b[0][j] + row[1] * b[1][j]));
    assert_eq!((product(p, a), (p[0][0] * p[1][1] - p[0][1] * p[1][0]).abs()), (product(b, p), 1));
    let row = only(&["conjugate", "[0,1;-5,0]", &json!(b).to_string(), "--witness-digits", "1"]);
    assert!(row["conjugate"] == true && row["matrix"].is_null() && row["note"].is_string());
    etale(&["conjugacy-classes", "(x+1)^2"]).failed(1, "repeated factor");
}

#[test]
fn every_command_has_examples_and_those_that_are_short_run() {
    let (help, folder) = (etale(&["--help"]).succeeded().out, tempfile::tempdir().unwrap());
    let commands = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let names = commands.filter(|line| !line.starts_with("   ")).filter_map(|line| line.split_whitespace().next());
    let names: Vec<&str> = names.filter(|name| *name != "help").collect();
    assert!(names.contains(&"conjugacy-classes"));
    for name in names {
        let help = etale(&[name, "--help"]).succeeded().out;
        let examples: Vec<&str> = help.lines().filter(|line| line.starts_with("  etale ")).collect();
        assert!(!examples.is_empty(), "{name}");
        for example in examples.iter().filter(|example| !example.contains("--output")) {
            shell(example, folder.path()).succeeded();
        }
    }
}

#[test]
#[cfg_attr(not(pari), ignore = "needs PARI")]
fn every_class_is_counted_or_left_out() {
    let labels = jsonl(&["isogeny-classes", "1", "4", "--all"]).rows();
    let census = jsonl(&["census", "1", "4", "--all"]);
    assert_eq!(census.rows().len(), labels.len());
    for row in census.rows() {
        let label = row["input"].as_str().unwrap();
        let class = labels.iter().find(|class| class["label"] == label).unwrap();
        assert_eq!(class["commutative"], !row["varieties"].is_null());
        if class["commutative"] == true {
            let list = jsonl(&["varieties", label, "--list", "--dieudonne", "2"]).rows();
            assert_eq!(row["varieties"], list.len());
            let a_number = 1 - class["p_rank"].as_u64().unwrap();
            assert_eq!(list[0]["a_number"], a_number);
            assert_eq!(list[0]["dieudonne_f"].as_array().unwrap().len() as u64, 2 * a_number);
        }
    }
    // Of the 13 elliptic curves over F_4, the two with traces 4 and -4 have quaternions.
    let totals: Vec<_> = census.err.lines().last().unwrap().split_whitespace().collect();
    assert_eq!(totals, ["1", "4", "9", "2", "11"]);
}
