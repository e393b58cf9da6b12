//! The commands that need no class group.

use std::collections::HashSet;
use std::process::Command;

use etale::{Element, Fraction, Ideal, Options, Order};
use serde_json::{Value, json};

use super::{CUBIC, ETALE, etale, feed, jsonl};

/// The ideal with the basis in this row.
pub fn ideal_in(row: &Value, order: &Order) -> Ideal {
    let (basis, integer) = (&row["basis"], |value: &Value| value.as_i64().unwrap().into());
    let element = |row: &Value| -> Element {
        let fraction = |entry| Fraction::new(integer(entry), integer(&basis["denominator"])).unwrap();
        order.algebra().element(&row.as_array().unwrap().iter().map(fraction).collect::<Vec<_>>()).unwrap()
    };
    Ideal::from_basis(order, &basis["rows"].as_array().unwrap().iter().map(element).collect::<Vec<_>>()).unwrap()
}

#[test]
fn weak_lists_each_class_once_in_every_format() {
    let (order, options) = ("x^8+16".parse::<Order>().unwrap(), Options::default());
    let monoid = order.weak_classes(&options).unwrap();
    let run = jsonl(&["weak", "x^8+16", "--threads", "3"]).succeeded();
    assert_eq!(run.out, jsonl(&["weak", "x^8+16", "--threads", "1"]).out);
    let (rows, overorders) = (run.rows(), jsonl(&["overorders", "x^8+16"]).rows());
    let (text, csv) = (etale(&["weak", "x^8+16"]).out, etale(&["weak", "x^8+16", "--format", "csv"]).out);
    assert_eq!((rows.len(), text.lines().count(), csv.lines().count()), (173, 175, 174));
    for (number, ((row, line), record)) in (0u64..).zip(rows.iter().zip(text.lines().skip(2)).zip(csv.lines().skip(1)))
    {
        let ideal = ideal_in(row, &order);
        assert_eq!((&row["number"], monoid.number_of(&ideal).unwrap()), (&json!(number), number.into()));
        let ring = ideal_in(&overorders[row["overorder"].as_u64().unwrap() as usize], &order);
        assert_eq!(ideal.multiplicator_ring().basis(), ring.basis());
        for basis in [line.rsplit("  ").next().unwrap(), record.split('"').nth(1).unwrap()] {
            assert_eq!(Ideal::parse(&order, basis, &options).unwrap(), ideal);
        }
    }
    assert_eq!(jsonl(&["weak", "x^8+16", "--start", "100", "--limit", "70"]).rows(), rows[100..170]);
    assert_eq!(jsonl(&["weak", "x^8+16", "--start", "2^70"]).succeeded().out, "");
    let own = rows.iter().filter(|row| row["overorder"] == 0).count();
    assert_eq!(jsonl(&["weak", "x^8+16", "--bar"]).rows().len(), own);
}

#[test]
fn weak_classes_can_be_taken_at_chosen_primes_and_with_one_ring() {
    let size =
        |arguments: &[&str]| jsonl(&[&["weak", "--count"], arguments].concat()).succeeded().rows()[0]["count"].clone();
    assert_eq!(size(&["x^2+144", "--at", "2"]), 3);
    assert_eq!(size(&["x^2+144", "--at", "3, x"]), 2);
    assert_eq!(size(&["x^2+144", "--at", "2", "--at", "3", "--at", "2, x"]), 6);
    assert_eq!(size(&["x^2+144", "--at", "5"]), 1);
    assert_eq!(size(&["x^2-t^4*(t+1)^3 over GF(3)", "--at", "t"]), 3);
    for (at, words) in [("4", "prime"), ("0", "prime"), ("2,3", "repeat --at"), ("4, x", "maximal")] {
        etale(&["weak", "x^2+144", "--at", at]).failed(1, words);
    }
    let published = crate::support::table("published.tsv");
    let [.., r, t] = &published[..] else { panic!("the table ends with the example of the paper") };
    assert_eq!([size(&[&r["input"], "--bar"]), size(&[&t["input"], "--bar", "--at", "2"])], [14, 46]);
}

#[test]
fn lists_of_several_orders_name_their_input_and_go_on() {
    let run = jsonl(&["weak", "x^2+4", "x^2+", "x^8+16", "x^2-t^3 over GF(3)"]).failed(1, "column 5");
    let inputs = [vec!["x^2+4"; 2], vec!["x^2+"], vec!["x^8+16"; 173], vec!["x^2-t^3 over GF(3)"; 2]].concat();
    assert_eq!(run.column("input"), json!(inputs));
    assert!(run.rows()[2]["error"].is_string());
    let last = jsonl(&["overorders", "x^2-t^3 over GF(3)"]).rows().pop().unwrap();
    assert_eq!(last["basis"], json!({"denominator": "t", "rows": [["t", "0"], ["0", "1"]]}));
    assert_eq!(jsonl(&["weak", "x^2+"]).failed(1, "column 5").out, "");
}

#[test]
fn overorders_have_their_edges_and_can_be_drawn() {
    let rows = jsonl(&["overorders", "x^8+16", "--weak-classes"]).succeeded().rows();
    assert_eq!(rows.iter().map(|row| row["minimal_overorders"].as_array().unwrap().len()).sum::<usize>(), 186);
    assert_eq!(rows.iter().map(|row| row["weak_classes"].as_u64().unwrap()).sum::<u64>(), 173);
    let drawing = etale(&["overorders", r"x^8+\frac{32}{2}\,", "--format", "dot"]).succeeded().out;
    let svg = feed(Command::new("dot").arg("-Tsvg"), drawing.as_bytes()).succeeded().out;
    assert_eq!((svg.matches("class=\"node\"").count(), svg.matches("class=\"edge\"").count()), (rows.len(), 186));
    assert!(svg.contains(r"x^8+\frac{32}{2}\,"));
}

#[test]
fn the_overorders_of_a_label_have_names() {
    let rows = jsonl(&["overorders", "2.5.a_ac"]).succeeded().rows();
    assert!(rows.iter().all(|row| row["name"].as_str().unwrap().starts_with(&format!("{}.", row["index"]))));
    assert_eq!(rows.iter().map(|row| row["name"].to_string()).collect::<HashSet<_>>().len(), rows.len());
    assert!(jsonl(&["overorders", "x^4-2*x^2+25"]).rows().iter().all(|row| row["name"].is_null()));
}

#[test]
fn labels_and_weil_polynomials_convert_both_ways() {
    assert_eq!(etale(&["isogeny-classes", "1", "2"]).out, "1.2.ac\n1.2.ab\n1.2.a\n1.2.b\n1.2.c\n");
    assert_eq!(etale(&["isogeny-classes", "2", "5", "--count"]).out, "119\n");
    let table = etale(&["isogeny-classes", "2", "5", "--format", "csv"]).out;
    for column in ["label", "polynomial"] {
        let arguments = ["label", "--file", "-", "--column", column, "--format", "jsonl"];
        let converted = feed(Command::new(ETALE).args(arguments), table.as_bytes()).succeeded();
        for key in ["label", "polynomial"] {
            assert_eq!(converted.column(key), jsonl(&["isogeny-classes", "2", "5"]).column(key));
        }
    }
}

#[test]
fn orders_and_ideals_convert_to_and_from_matrices() {
    for arguments in [&["x^2+4"][..], &["--matrices", "[0,2;-2,0]"], &["--table", "[1,0;0,1]", "[0,1;-4,0]"]] {
        let row = &jsonl(&[&["order"], arguments].concat()).succeeded().rows()[0];
        assert_eq!([&row["discriminant"], &row["index"], &row["gorenstein"]], [&json!(-16), &json!(2), &json!(true)]);
    }
    etale(&["order", "--matrices", "[0,1;0,0]"]).failed(1, "reduced");
    etale(&["order", "--matrices", "[0,1;1,0]", "[1,0;0,2]"]).failed(1, "commut");
    let matrix = jsonl(&["matrix", CUBIC, "2, x+1"]).succeeded().rows()[0]["matrix"].to_string();
    let row = &jsonl(&["ideal", &matrix]).succeeded().rows()[0];
    assert_eq!(row["order"], CUBIC);
    let weakly_equivalent = |j| jsonl(&["isomorphic", "--weak", CUBIC, "2, x+1", j]).column("weakly_equivalent");
    assert_eq!([row["ideal"].as_str().unwrap(), "-x"].map(weakly_equivalent), [json!([true]), json!([false])]);
}
