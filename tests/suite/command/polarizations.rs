//! Labels, polarizations and isogenies on the command line.

use serde_json::{Value, json};

use super::{etale, jsonl};

#[test]
fn a_label_names_one_variety_in_each_command() {
    let run = jsonl(&["varieties", "2.11.c_ah.7.1.1.3", "--list", "--distinguished"]).succeeded();
    assert_eq!(run.column("label"), json!(["2.11.c_ah-7.1.1.3"]));
    assert_eq!(run.column("key"), json!([[1, 1, 0, 0, 4, 1, 0, 6, 1, 1, 7]]));
    let run = jsonl(&["polarizations", "2.11.c_ah-7.1.1.3", "--degree", "4", "--distinguished"]).succeeded();
    assert_eq!(run.column("lambda"), json!([[1470, -53, 56, 21, -16], [1470, -13, -14, 21, 4]]));
    assert_eq!(run.column("kernel"), json!([[2, 2], [2, 2]]));
    assert_eq!(jsonl(&["polarizations", "2.11.c_ah-7.1.1.3-4.2"]).column("label"), json!(["2.11.c_ah-7.1.1.3-4.2"]));
    let run = jsonl(&["isomorphic", "2.11.c_ah", "2.11.c_ah-7.1.1.3", "2.11.c_ah-7.1.1.2"]).succeeded();
    assert_eq!(run.column("isomorphic"), json!([false]));
}

#[test]
fn no_part_of_a_label_or_of_the_flags_is_passed_over() {
    etale(&["polarizations", "2.11.c_ah-7.1.1.3-4.1", "--degree", "9"]).failed(1, "of degree 4, not 9");
    etale(&["varieties", "2.11.c_ah-7.1.1.3-5.1", "--list"]).failed(1, "is a square");
    etale(&["isogenies", "2.11.c_ah-7.1.1.3", "--degree", "2", "--format", "dot"]).failed(1, "whole class");
}

#[test]
fn a_variety_has_its_label_however_large_its_distinguished_ideal() {
    let label = "2.10007.h_bd-1.1.1.100000";
    let run = jsonl(&["varieties", label, "--list", "--distinguished"]).succeeded();
    assert_eq!([run.column("label"), run.column("key")], [json!([label]), json!([null])]);
    etale(&["matrix", "2.10007.h_bd", label]).failed(1, "the distinguished ideal is too large");
    let run = jsonl(&["polarizations", "2.10007.h_bd", "--start", "1000", "--limit", "1"]).succeeded();
    let polarized = run.rows()[0]["label"].as_str().unwrap().to_owned();
    assert_eq!(jsonl(&["polarizations", &polarized]).succeeded().column("lambda"), run.column("lambda"));
    etale(&["polarizations", &polarized, "--distinguished"]).failed(1, "without --distinguished");
}

#[test]
fn polarizations_take_a_cm_type_and_give_periods() {
    for signs in ["-", "-1", "[-1]"] {
        assert_eq!(
            jsonl(&["polarizations", "1.5.b", "--cm-type", signs]).succeeded().column("cm_signs"),
            json!([[-1]])
        );
    }
    for signs in ["-+", "--", "-1,1"] {
        assert_eq!(
            jsonl(&["polarizations", "2.31.ac_abd", "--cm-type", signs]).succeeded().rows()[0]["cm_signs"][0],
            -1
        );
    }
    let periods = jsonl(&["polarizations", "1.2.b", "--periods", "5"]).succeeded().column("periods");
    let period = periods[0][0].as_str().unwrap();
    assert!(["0.50000+1.32288*I", "0.25000+0.66144*I"].contains(&period.trim_start_matches('-')), "{period}");
    assert!(etale(&["polarizations", "1.5.a"]).err.contains("ordinary"));
}

#[test]
fn counts_are_null_unless_the_class_is_ordinary() {
    let run = jsonl(&["count", "--polarized", "2.4.a_ah", "1.5.a"]).succeeded();
    assert_eq!(
        run.rows().iter().map(|row| row.get("principally_polarized")).collect::<Vec<_>>(),
        [Some(&json!(2)), Some(&Value::Null)]
    );
    let folder = tempfile::tempdir().unwrap();
    for name in ["census.csv", "census.jsonl"] {
        let file = folder.path().join(name);
        let census =
            |flags: &[&str]| etale(&[&["census", "2", "3", "--output", file.to_str().unwrap()], flags].concat());
        let first = census(&["--polarized"]).succeeded();
        assert!(first.out.contains("principally polarized"));
        assert_eq!(census(&["--polarized"]).succeeded().out, first.out);
        assert!(census(&[]).err.contains("--polarized was true"));
    }
}

#[test]
fn isogenies_come_as_rows_and_as_a_drawing() {
    let run = jsonl(&["isogenies", "1.17.ac", "--degree", "2"]).succeeded();
    assert_eq!(
        [run.column("source"), run.column("target")],
        [json!([2, 2, 0, 1, 3, 2, 2, 3]), json!([0, 1, 2, 2, 2, 3, 3, 3])]
    );
    let outgoing = jsonl(&["isogenies", "1.17.ac-1.1.1.1", "--degree", "2", "--outgoing"]).succeeded();
    assert_eq!(outgoing.column("source"), json!([3, 3, 3]));
    let drawing = etale(&["isogenies", "1.17.ac", "--degree", "2", "--format", "dot", "--labels"]).succeeded().out;
    assert_eq!([drawing.matches("rank=same").count(), drawing.matches("color=black").count()], [3, 8]);
}

#[test]
fn a_row_of_counts_speaks_of_one_order() {
    let counts = |input| jsonl(&["count", "--ideal-classes", "--polarized", input]);
    let row = &counts("2.5.a_ac").succeeded().rows()[0];
    assert_eq!((&row["ideal_classes"], &row["principally_polarized"]), (&json!(12), &json!(7)));
    assert!(counts("x^4-2*x^2+25").column("error")[0].as_str().unwrap().contains("write its label 2.5.a_ac"));
    // For an elliptic curve, V is in Z[F].
    assert_eq!(counts("x^2-2*x+17").succeeded().column("principally_polarized"), json!([4]));
}
