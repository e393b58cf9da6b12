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
    etale(&["polarizations", "1.4.a"]).failed(1, "ordinary or over a prime field");
    etale(&["polarizations", "1.5.a", "--periods", "5"]).failed(1, "no canonical lift");
}

#[test]
fn counts_are_null_unless_the_class_is_ordinary_or_over_a_prime_field() {
    let run = jsonl(&["count", "--polarized", "2.4.a_ah", "1.4.a"]).succeeded();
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

#[test]
fn surfaces_say_whether_they_are_products_and_jacobians() {
    assert_eq!(jsonl(&["varieties", "2.3.ad_i", "--list"]).succeeded().column("factors"), json!([[1, 1]]));
    let run = jsonl(&["count", "--polarized", "2.5.a_c", "2.7.a_a", "1.5.a"]).succeeded();
    assert_eq!(run.column("principally_polarized"), json!([8, 10, 2]));
    assert_eq!(run.column("jacobians"), json!([5, 9, null]));
    let run = jsonl(&["polarizations", "2.2.ab_c"]).succeeded();
    assert_eq!([run.column("label"), run.column("jacobian")], [json!([null, null]), json!([true, false])]);
    let run = jsonl(&["polarizations", "1.2.b", "--degree", "9,1", "--limit", "5"]).succeeded();
    assert_eq!([run.column("degree"), run.column("jacobian")], [json!([1, 9]), json!([null, null])]);
    let reduced = jsonl(&["polarizations", "1.2.b", "--periods", "5", "--siegel"]).succeeded().column("periods");
    assert_eq!(reduced[0][0].as_str().unwrap().trim_start_matches('-'), "0.50000+1.32288*I");
}

#[test]
fn a_run_of_version_1_goes_on_without_jacobians() {
    let folder = tempfile::tempdir().unwrap();
    let (file, state) = (folder.path().join("run.csv"), folder.path().join("run.csv.etale-state"));
    let count =
        || etale(&["count", "--polarized", "2.5.a_c", "2.7.a_a", "--output", file.to_str().unwrap()]).succeeded();
    count();
    let mut settings: Value = serde_json::from_slice(&std::fs::read(&state).unwrap()).unwrap();
    settings["version"] = json!(1);
    std::fs::write(&state, settings.to_string()).unwrap();
    let header = "input,index,delta,overorders,weak_classes,max_type,principally_polarized,assumes_grh,conditional,unfactored,error";
    std::fs::write(&file, format!("{header}\n")).unwrap();
    count();
    let text = std::fs::read_to_string(&file).unwrap();
    let column: Vec<_> = text.lines().map(|line| line.split(',').nth(6).unwrap()).collect();
    assert_eq!(column, ["principally_polarized", "8", ""]);
    assert!(count().err.contains("already complete"));
}

#[test]
fn varieties_extend_descend_and_twist() {
    let run = jsonl(&["extend", "1.2.b", "--degree", "4"]).succeeded();
    assert_eq!(
        [run.column("number"), run.column("class"), run.column("image")],
        [json!([0]), json!(["1.16.ab"]), json!([4])]
    );
    let run = jsonl(&["descend", "1.16.ab", "--degree", "4"]).succeeded();
    assert_eq!([run.column("number"), run.column("class")], [json!([4, 4]), json!(["1.2.ab", "1.2.b"])]);
    assert_eq!(jsonl(&["twists", "1.13.ac-1.1.1.1", "--degree", "6", "--polarized"]).succeeded().rows().len(), 6);
    etale(&["extend", "1.5.a", "--degree", "2"]).failed(1, "ordinary");
    etale(&["extend", "2.5.a_ac", "--degree", "2", "--polarized"]).failed(1, "squarefree");
}

#[test]
fn isogenies_respect_polarizations_or_count_by_orbits() {
    assert_eq!(
        jsonl(&["isogenies", "4.3.c_ab_af_ai", "--degree", "2", "--orbits", "--count"]).column("count"),
        json!([18])
    );
    let edges = jsonl(&["isogenies", "2.5.a_ac", "--degree", "4", "--polarized", "--labels"]).succeeded().rows();
    let drawing = etale(&["isogenies", "2.5.a_ac", "--degree", "4", "--polarized", "--format", "dot"]).succeeded().out;
    assert_eq!([drawing.matches("rank=same").count(), drawing.matches("color=black").count()], [3, edges.len()]);
    let target = &edges[0]["target_label"];
    let into = jsonl(&["isogenies", target.as_str().unwrap(), "--degree", "4", "--polarized"]).succeeded().rows();
    assert_eq!(into.len(), edges.iter().filter(|edge| edge["target_label"] == *target).count());
    etale(&["isogenies", "2.5.a_ac", "--degree", "2", "--polarized"]).failed(1, "l^2");
}
