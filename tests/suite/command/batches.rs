//! `etale count`, and what all commands share: usage, limits and pipes.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use serde_json::json;

use super::{CUBIC, ETALE, count, etale, jsonl, shell, two_in_a_product};
use crate::support::mersennes;
use crate::support::table;

#[test]
fn a_batch_has_the_reference_values_in_order_on_any_number_of_threads() {
    let rows = [table("function-fields.tsv"), table("orders.tsv").into_iter().step_by(4).collect()].concat();
    let input: String = rows.iter().map(|row| format!("{}\n", row["input"])).collect();
    let run = count(&input, &["--threads", "5"]).succeeded();
    assert_eq!(run.out, count(&input, &["--threads", "1"]).out);
    assert_eq!((run.out.lines().count(), run.err.as_str()), (rows.len(), ""));
    for (line, row) in run.out.lines().zip(&rows) {
        assert!(line.starts_with(&format!("{{\"input\":{},", json!(row["input"]))), "{line}");
        for key in ["index", "overorders", "weak_classes", "max_type"].into_iter().filter(|key| row.contains_key(*key))
        {
            assert!(line.replace('}', ",").contains(&format!("\"{key}\":{},", row[key])), "{key} in {line}");
        }
    }
}

#[test]
fn each_format_has_its_shape() {
    let run = |format| etale(&["count", "x^2+36", "x^2-t^7 over GF(5)", "--format", format]).succeeded().out;
    let text = "x^2+36: index 6, 4 overorders, 4 weak classes, max type 1\n\
                x^2-t^7 over GF(5): index t^3, delta 3, 4 overorders, 4 weak classes, max type 1\n";
    assert_eq!(run("text"), text);
    let csv = "input,index,delta,overorders,weak_classes,max_type,conditional,unfactored,error\n\
               x^2+36,6,,4,4,1,,,\nx^2-t^7 over GF(5),t^3,3,4,4,1,,,\n";
    assert_eq!(run("csv"), csv);
    let jsonl = r#"{"input":"x^2+36","index":6,"overorders":4,"weak_classes":4,"max_type":1}
{"input":"x^2-t^7 over GF(5)","index":"t^3","delta":3,"overorders":4,"weak_classes":4,"max_type":1}
"#;
    assert_eq!(run("jsonl"), jsonl);
}

#[test]
fn a_batch_goes_on_past_bad_lines_and_names_them() {
    let run = count("x^2+\n\nx^2+4\n(x+1)^2\nnonsense\nx^2+9\n", &[]).failed(1, "failed: 3");
    assert_eq!(run.column("index"), json!([null, 2, null, null, 3]));
    let errors = run.column("error");
    for (row, start) in [(0, "line 1: column 5: "), (2, "line 4: "), (3, "line 5: ")] {
        assert!(errors[row].as_str().unwrap().starts_with(start), "{errors}");
    }
    let run = etale(&["count", "x^2+", "x^2+4"]).failed(1, "`x^2+`: column 5");
    assert!(run.out.starts_with("x^2+4: index 2,"));
}

#[test]
fn an_order_may_start_with_a_minus_sign() {
    let run = etale(&["count", "-x^2-4", "--format", "jsonl", "-9-y^2", "-x"]).succeeded();
    assert_eq!(run.column("input"), json!(["-x^2-4", "-9-y^2", "-x"]));
    assert_eq!(run.column("index"), json!([2, 3, 1]));
}

#[test]
fn wrong_usage_has_status_2() {
    for arguments in [
        "",
        "count",
        "counts x",
        "count x -z",
        "count x --file y",
        "count x --format dot",
        "count x --shard 0/2",
        "count x --shard 3/2",
        "count x --time-limit soon",
        "count x --memory-limit 5X",
        "count x --threads -1",
        "census 9",
        "order",
        "overorders x --format dot --limit 2",
    ] {
        let run = etale(&arguments.split_whitespace().collect::<Vec<_>>());
        assert_eq!((run.status, run.out.is_empty(), run.err.is_empty()), (2, true, false), "{arguments}");
    }
}

#[test]
fn echoed_text_stays_text() {
    let inputs = ["=1+x^2", "-x^2-4", "@x", "+x^2+9", "x\"\n\u{1b}[0m\\"];
    assert_eq!(jsonl(&[&["count"], &inputs[..]].concat()).column("input"), json!(inputs));
    let csv = etale(&[&["count", "--format", "csv"], &inputs[..]].concat()).out;
    let first_cells: Vec<_> = csv.lines().skip(1).map(|line| line.split(',').next().unwrap()).collect();
    assert_eq!(first_cells, ["'=1+x^2", "'-x^2-4", "'@x", "'+x^2+9", "\"x\"\"  [0m\\\""]);
    assert_eq!(count(&csv, &[]).column("index"), json!([null, 2, null, 3, null]));
    assert!(!etale(&["count", inputs[4]]).err.contains('\u{1b}'));
}

#[test]
fn shards_share_out_the_orders() {
    let input: String = (1..=7).map(|n| format!("x^2+{}\n", n * n)).collect();
    let indices = |shard| count(&input, &["--shard", shard]).succeeded().column("index");
    assert_eq!(["1/3", "2/3", "3/3", "9/9"].map(indices), [json!([1, 4, 7]), json!([2, 5]), json!([3, 6]), json!([])]);
}

#[test]
fn limits_fail_one_order_and_name_their_flag() {
    let input = format!("x^2+4\n{}\nx^2+9\n", two_in_a_product(30));
    for flags in [["--time-limit", "2", "--memory-limit", "1T"], ["--memory-limit", "100K", "--threads", "1"]] {
        let run = count(&input, &flags).failed(1, "failed: 1");
        assert_eq!(run.column("index"), json!([2, null, 3]));
        assert!(run.column("error")[1].as_str().unwrap().contains(flags[0]), "{}", run.out);
    }
    for (flag, text) in [("--max-degree", "x^4+1"), ("--max-digits", "x+1234"), ("--max-nesting", "((((x))))")] {
        etale(&["count", text, flag, "3"]).failed(1, flag);
        etale(&["count", text, flag, "4"]).succeeded();
    }
    etale(&["count", "x^2-3*(2^1277-1)^2"]).failed(1, "--factor-digits");
    let run = count(format!("x^2+4\n{}\r\nx^2+9", "x+".repeat(100_000)), &["--max-line-length", "1K"]);
    assert_eq!(run.column("index"), json!([2, null, 3]));
    assert!(run.column("error")[1].as_str().unwrap().contains("line 2: the line is longer"));
}

#[test]
fn an_unfactored_discriminant_is_an_error_unless_a_conditional_result_is_asked_for() {
    let number = mersennes(&[127, 107, 89, 89]).to_string();
    let order = &format!("x^2-{number}");
    for command in ["count", "weak", "overorders", "order"] {
        let run = etale(&[command, order]).failed(1, "(see --known-primes, --factor-digits, --assume-squarefree)");
        assert!(run.out.is_empty() && run.err.contains(&format!("factors of {number},")), "{}", run.err);
    }
    assert_eq!(jsonl(&["weak", order, "--at", "2", "--count"]).succeeded().rows(), [json!({"count": 2})]);
    assert_eq!(jsonl(&["count", order, "--assume-squarefree"]).succeeded().column("conditional"), json!([true]));
    assert!(etale(&["weak", order, "--assume-squarefree"]).out.starts_with("2 weak classes (conditional on "));
    let maximal = "x^2-(2^127-1)*(2^107-1)*(2^89-1)^2 : maximal";
    assert_eq!(jsonl(&["ideals", maximal, "--index", "(2^89-1)^2", "--count"]).rows(), [json!({"count": 1})]);
    let run = jsonl(&["count", order, "--known-primes", "2^89-1,2^107-1"]).succeeded();
    assert_eq!((run.column("conditional"), run.column("overorders")), (json!([null]), json!([4])));
}

#[test]
fn a_long_run_shows_progress_on_standard_error() {
    let run =
        etale(&["count", &two_in_a_product(30), "--time-limit", "1.5", "--memory-limit", "1T", "--progress", "always"]);
    assert!(run.out.is_empty() && run.err.contains(" after "), "{}", run.err);
}

#[test]
fn each_answer_comes_before_the_next_line_is_needed() {
    let mut command = Command::new(ETALE);
    let mut child =
        command.args(["count", "--file", "-"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut stdin, mut lines) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for n in 2..5 {
        writeln!(stdin, "x^2+{}", n * n).unwrap();
        assert!(lines.next().unwrap().unwrap().contains(&format!("index {n},")));
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_is_quiet_and_a_failed_write_is_an_error() {
    let folder = tempfile::tempdir().unwrap();
    for command in ["etale isogeny-classes 5 101", "etale count --file <(yes x^2+4)", "etale census --format csv"] {
        let run = shell(&format!("{command} | head -n 2"), folder.path()).succeeded();
        assert_eq!((run.out.lines().count(), run.err.as_str()), (2, ""));
    }
    for command in ["count", "weak", "order"] {
        shell(&format!("etale {command} '{CUBIC}' >/dev/full"), folder.path()).failed(1, "cannot write");
    }
}

/// The limit on data is that of the system, which ends a process that passes it.
#[test]
fn the_memory_limit_is_near_what_the_process_takes() {
    let folder = tempfile::tempdir().unwrap();
    for command in ["count", "weak --bar"] {
        let script =
            format!("ulimit -d 90000; etale {command} '{}' --memory-limit 30M --threads 1", two_in_a_product(30));
        shell(&script, folder.path()).failed(1, "--memory-limit");
    }
}
