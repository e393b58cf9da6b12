//! Files with what other systems print, downloads from the LMFDB, and our own output as input.

use std::process::Command;

use serde_json::json;

use super::{ETALE, Run, count, etale, feed, jsonl, sample, shell};

/// A command on a file that comes on standard input.
fn on_file(arguments: &[&str], file: &str) -> Run {
    feed(Command::new(ETALE).args(arguments).args(["--file", "-", "--format", "jsonl"]), file.as_bytes())
}

#[test]
fn downloads_are_read_in_each_format() {
    for ending in ["csv", "txt", "sage", "m", "gp", "jl"] {
        let run = |command: &[&str], name: &str| {
            jsonl(&[command, &["--file", &sample(&format!("downloads/{name}.{ending}"))]].concat()).succeeded()
        };
        let fields = run(&["count"], "fields");
        let polynomials = json!(["x^2-x+6", "x^3-x^2-2*x-8", "x^4-x^2+1", "x^4+6*x^2+4"]);
        assert_eq!((fields.column("input"), fields.column("index")), (polynomials, json!([1, 2, 1, 4])), "{ending}");
        let labels = json!(["1.13.ae", "2.5.a_ac", "3.25.l_dn_tu"]);
        assert_eq!(run(&["count"], "classes").column("index"), json!([3, 8, 64]), "{ending}");
        assert_eq!(run(&["label"], "classes").column("label"), labels, "{ending}");
        let column = if ending == "txt" { "L-polynomial" } else { "polynomial" };
        assert_eq!(run(&["count", "--column", column], "classes").column("input"), labels, "{ending}");
    }
    let download = std::fs::read_to_string(sample("downloads/fields.sage")).unwrap();
    assert_eq!(count(download.repeat(2), &[]).succeeded().rows().len(), 8);
    count(&download[..download.find("[\"4.0.144").unwrap()], &[]).failed(1, "cut short");
    let text = std::fs::read_to_string(sample("downloads/fields.txt")).unwrap();
    assert_eq!(count(text.replace('\n', "\t\n"), &[]).succeeded().rows().len(), 4);
    // As a spreadsheet saves it.
    assert_eq!(count("Label;Polynomial\n3.1.503.1;[-8, -2, -1, 1]", &[]).succeeded().column("index"), json!([2]));
    count("name,coeffs\na,\"[-8, -2, -1, 1]\"", &[]).failed(1, "failed: 1");
}

#[test]
fn an_input_may_span_lines() {
    let quartic = etale(&["order", "x^4+4*x^3+8*x^2+16", "--format", "jsonl"]).column("order")[0].clone();
    for lines in [
        "x^4 + 4*x^3 + 8*x^2 +\n    16",
        "x^4 + 4*x^3 +\n8*x^2 + 16",
        "x^4 + 4*x^3\n    + 8*x^2 + 16",
        "x^4+4*x^3\n+8*x^2+16",
        "x^4 + 4*x^3 + 8\n*x^2 + 16",
        "x^4 + 4*x^3 + 8*x\n^2 + 16",
        "x^4 + 4*x^3 + 8·\n    x^2 + 16",
        "x^4 + 4*x^3 + 8*x^2 −\n    (−16)",
        "x^4 + 4*x^3 + 8*x^2 +\n# a remark\n    16",
        "x^4 + 4*x^3\n// a remark\n    + 8*x^2 + 16",
        "x^4+4*x^3+8*x^2+16:\n    2*x\n    , x",
        "Equation Order with defining polynomial x^4 + 4*x^3 + 8*x^2 + 16 over\nZ",
        "R<x> := PolynomialRing(Integers());\nf := x^4 + 4*x^3 + 8*x^2 + 16;",
        "['x^4+4*x^3+8*x^2+16']",
        "x^4 + 4*x^3 + 8*x^2 + 1\\\n    6",
        "> f := x^4 + 4*x^3 + // a comment\n> 8*x^2 + 16;",
        "sage: f = (x^4 + 4*x^3\n....:      + 8*x^2 + 16)",
        "Number Field with defining polynomial x^4 + 4*x^3 + 8*x^2 + 16 over the\nRational Field",
        "Number field with defining polynomial x^4 + 4*x^3 + 8*x^2 + 16\n  over rational field",
        "                2\nOut[1]= 16 + 8 x  + \n \n        3    4\n>    4 x  + x",
        "   4     3     2\n1 x + 4 x + 8 x + 16",
        "\\begin{align*}\nf &= x^4 + 4x^3 \\\\\n  &+ 8x^2 + 16\n\\end{align*}",
        "\\[\n x^{4} + 4 x^{3} + 8 x^{2} + 16\n\\]",
        "/* not\nx^2+9\n*/ x^4+4*x^3+8*x^2+16 /* this */",
        "[\n    x^4 + 4*x^3 + 8*x^2 +\n        16\n]",
        "[{\"polynomial\": \"x^4+4*x^3+8*x^2+16\", \"note\": \"a # b\"}]",
        "{\n  \"input\": \"x^4+4*x^3+8*x^2+16\"\n}",
    ] {
        let run = on_file(&["order"], &format!("{lines}\nx^2+4\n-x^2-9\n"));
        assert_eq!(run.column("order"), json!([quartic, "x^2+4", "x^2+9"]), "{lines}\n{}{}", run.out, run.err);
        // The input that a row echoes is the same order.
        let echo = feed(Command::new(ETALE).args(["count", "--file", "-", "--format", "csv"]), lines.as_bytes());
        assert_eq!(on_file(&["order"], &echo.out).column("order"), json!([quartic]), "{}", echo.out);
    }
    let run = count("[\n    x^2 + 4,\n    x^2 + 9\n]\nx^2+1 : 6*x,\n    4*x", &[]);
    assert_eq!(run.succeeded().column("index"), json!([2, 3, 2]));
    let run =
        count("Maximal Order in\nNumber Field in a with defining polynomial x^2 + 4\n[\"x^2+4\", \"x^2+9\"]", &[]);
    assert_eq!(run.succeeded().column("index"), json!([1, 2, 3]));
}

#[test]
fn a_list_of_bare_labels_reads_as_one_with_remarks() {
    let labels = ["1.2.a", "2.5.a_ac", "1.2.z", "1.2.3", "1.13.ae", "2.5.a_ac"];
    let [bare, remarked] = ["\n", " # a remark\n"].map(|end| count(labels.join(end) + " : maximal", &[]));
    assert_eq!(bare.column("index"), json!([1, 8, null, null, 3, 1]));
    assert_eq!((bare.out, bare.err), (remarked.out, remarked.err));
}

#[test]
fn a_name_before_a_polynomial_is_no_order() {
    let run = count("g: x^2+12\nsage: x^4+4\norder: x^2+9\nx : 1", &[]);
    assert_eq!(run.succeeded().column("index"), json!([4, 32, 3, 1]));
}

#[test]
fn rings_and_curves_are_no_titles_and_no_declarations() {
    for first in ["R = ZZ[sqrt(-4)]", "Z[2i]", "QuadraticField(-1) : 2*x", "1.17.ac-2.1", "Q(sqrt(-1)) : 2i"] {
        assert_eq!(count(format!("{first}\nx^2+9"), &[]).succeeded().column("index"), json!([2, 3]), "{first}");
    }
    let curve = "Elliptic Curve defined by y^2 = x^3 + x + 1 over Finite Field of\nsize 5";
    assert_eq!(count(curve, &[]).succeeded().column("delta"), json!([0]));
    count("Function field in y defined by y^2 + 4*x^3\nx^2+9", &[]).failed(1, "failed: 1");
    assert_eq!(on_file(&["label"], "1 -2 17\n{1,-2,17}").succeeded().column("label"), json!(["1.17.ac", "1.17.ac"]));
}

#[test]
fn a_ring_over_z_may_be_declared_and_other_code_is_no_title() {
    let run = count("x^2+4\nsage: R.<x> = ZZ[]\nQx, x = QQ[\"x\"]\nx^2+9", &[]).failed(0, "only names a ring");
    assert_eq!(run.column("index"), json!([2, 3]));
    for code in ["R<x> := PolynomialRing(GF(7));", "sage: R.<x> = GF(7)[]", "polchebyshev(8)", "QuadraticField(5)"] {
        assert_eq!(count(format!("{code}\nx^2+4"), &[]).failed(1, "failed: 1").column("index"), json!([null, 2]));
    }
}

#[test]
fn ideals_of_another_algebra_are_refused_in_a_pipe() {
    for format in ["jsonl", "csv"] {
        let ideals = etale(&["weak", "x^2+9", "y^2+4", "--format", format]).succeeded().out;
        let run = on_file(&["matrix", "x^2+4"], &ideals).failed(1, "another algebra");
        let is_answered: Vec<bool> = run.rows().iter().map(|row| row["matrix"].is_array()).collect();
        assert_eq!(is_answered, [false, false, true, true]);
        let foreign = etale(&["weak", "x^2+12", "x^2+12", "--format", format]).succeeded().out;
        on_file(&["verify", "x^2+4"], &foreign).failed(1, "another algebra");
    }
}

#[test]
fn lines_that_may_be_one_input_or_two_are_both_refused() {
    for lines in [
        "x^2 + 3*x +\nx^2 + 9",
        "x^3 + 9\n    + x^2 + 16",
        "x^4 + x^3\n-x^2 + 16",
        "x^4+4*\nx^2+16",
        "x^2+1 : 6*x,\n4*x+1",
        "- x^2+9",
        "x^2+20 // 2",
        "x^2+20 // 2^2*5",
        "x^2+20 // -20",
        "x^3 + 9\n* x^2 + 16",
        "2  x^2+8",
        "x^2+20 -80",
        "#NAME?",
        "        1    2\nOut[1]= - + x",
    ] {
        assert_eq!(
            count(format!("{lines}\nx^2+4"), &[]).failed(1, "failed: 1").column("index"),
            json!([null, 2]),
            "{lines}"
        );
    }
}

#[test]
fn more_of_a_line_that_was_complete_is_an_error_that_says_so() {
    for lines in ["x^2+9\n+x^3+x", "x^2 + 9\n  : maximal", "x^2+9\nover GF(5)", "x^2+9\n*x^2+1"] {
        let run = count(format!("{lines}\nx^2+4"), &[]).failed(1, "failed: 1");
        assert_eq!(run.column("index"), json!([3, null, 2]), "{lines}");
        assert!(run.out.contains("which was read without it"), "{}", run.out);
    }
}

#[test]
fn two_slashes_divide_or_start_a_comment() {
    let file =
        "x^2+36 : x // 3\nx^2+36 : x // 3 // a third\n1 // 4*x^2 + 1\nx^2+4 // 2 classes\nx^2+4; // 2\nx^2+4 // f";
    assert_eq!(count(file, &[]).succeeded().column("index"), json!([2, 2, 2, 2, 2, 2]));
    let run = count("x^2+36 : x // -3\nx^2+36 : x // 3 \\\\ a third", &[]);
    assert_eq!(run.succeeded().column("index"), json!([2, 2]));
    count("x^2+36 : x // ZZ(3)", &[]).failed(0, "skipped `// ZZ(3)` as a comment");
    on_file(&["ideal"], "{{1, 2}, {-3, -1}} // Transpose").failed(0, "skipped `// Transpose`");
    on_file(&["ideal"], "{{1, 2}, {-3, -1}} // Transpose // MatrixForm").failed(0, "skipped `// Transpose //");
    assert_eq!(count("x^2+4 // a remark\nx^2+9; // 2", &[]).succeeded().err, "");
}

#[test]
fn matrices_and_ideals_are_read_from_files() {
    let file = "Some matrices\narray([[ 1,  2],\n       [-3, -1]])\n[ 1  2]\n[-3 -1]\n[0 1]\n[-5 0]\n%1 =\n[ 1  2]\n\n[-3 -1]\n\n\
                2×2 Matrix{Int64}:\n  1   2\n -3  -1\n\\left(\\begin{array}{rr}\n1 & 2 \\\\\n-3 & -1\n\\end{array}\\right)\n\
                \\begin{pmatrix} 1 & 2 \\\\ -3 & -1 \\end{pmatrix}\n1\t2\n-3\t-1\n[\n  [1, 2],\n  [-3, -1]\n]\n";
    assert_eq!(on_file(&["ideal"], file).succeeded().column("order"), json!(vec!["x^2+5"; 9]));
    let sequence = "[\n    [ 1  2]\n    [-3 -1],\n\n    [ 0  1]\n    [-6  0]\n]\n[\n[0, 1],\n[-7, 0]\n]";
    assert_eq!(on_file(&["ideal"], sequence).succeeded().column("order"), json!(["x^2+5", "x^2+6", "x^2+7"]));
    let run = on_file(&["ideal"], "[\n[1 2]\n[1 1]\n] over GF(3)\n[4 // 2, 1; 3, 1]");
    assert_eq!(run.succeeded().column("order"), json!(["x^2+x+2 over GF(3)", "x^2-3*x-1"]));
    on_file(&["ideal"], "[\n[1 2]\n[1 1],\n[0 1]\n[1 1]\n] over GF(3)").failed(1, "text after a list");
    let run = on_file(&["ideal"], "[[1,2],[-3,-1]\n[[1,2],[-3,-1]]\n[1 2]\n[[1,2],[-3,-1]]");
    assert_eq!(run.column("order"), json!([null, "x^2+5", null, "x^2+5"]));

    let file = "2, x+1\nPrime Ideal of O\nTwo element generators:\n    [2, 0]\n    [1, 1]\n<2, a + 1>\nNorm: 2\nMinimum: 2\n\
                Ideal of O\nBasis:\n[2 0]\n[1 1]\nFractional ideal (2, a + 1)";
    let matrix = json!([[1, 2], [-3, -1]]);
    assert_eq!(on_file(&["matrix", "x^2+5"], file).succeeded().column("matrix"), json!(vec![matrix; 5]));
}

#[test]
fn no_part_of_a_printed_ideal_is_answered_alone() {
    let run = on_file(&["matrix", "x^2+5"], "Ideal of O\nTwo element generators:\n    2\n    x + 1");
    assert_eq!(run.failed(1, "line 1").column("matrix"), json!([null]));
    // The empty comment ends the ideal.
    for fact in ["Norm: 2", "Denominator: 2"] {
        let run = on_file(&["matrix", "x^2+5"], &format!("<2, x + 1>\n#\n{fact}")).failed(1, "stands apart");
        assert_eq!(run.column("matrix"), json!([[[1, 2], [-3, -1]], null]));
    }
}

#[test]
fn the_outputs_of_several_commands_may_follow_each_other() {
    for format in ["jsonl", "csv"] {
        let output = |arguments: &[&str]| etale(&[arguments, &["--format", format]].concat()).succeeded().out;
        let counts = output(&["count", "x^2+25"]);
        let file = counts.clone() + &output(&["overorders", "x^2+4", "x^2+9"]) + &counts;
        assert_eq!(count(file, &[]).succeeded().column("index"), json!([5, 2, 1, 3, 1, 5]), "{format}");
        let file = output(&["order", "x^2+4"]) + &output(&["isogeny-classes", "2", "2"]);
        let alone = count(output(&["isogeny-classes", "2", "2"]), &[]).succeeded().rows();
        assert_eq!(count(file, &[]).succeeded().rows()[1..], alone, "{format}");
    }
    let run = count("algebra,basis\nx^2+36,\"1, x/3\"\nx^2+36,", &[]).failed(1, "failed: 1");
    assert_eq!(run.column("index"), json!([2, null]));
    count(r#"{"varieties":3,"total":3,"algebra":"x^2+2*x+5"}"#, &[]).failed(1, "failed: 1");
}

#[test]
fn commands_pipe_into_each_other() {
    let folder = tempfile::tempdir().unwrap();
    let mut pipes = vec![
        ("isogeny-classes 1 2", "count", "index", json!([1, 1, 1, 1, 1])),
        ("census 1 2", "label", "q", json!([2, 2, 2, 2, 2])),
        ("label 'x^4-2x^2+25' 1.2.a", "count", "index", json!([8, 1])),
        ("label 'x^4-2x^2+25'", "count", "index", json!([8])),
        ("count -x^2-4 'x^2+1 : 3*x, 6'", "order", "index", json!([2, 3])),
        ("order --matrices '[1,2;-2,1]'", "count", "index", json!([2])),
        ("order 2.5.a_ac", "label", "label", json!(["2.5.a_ac"])),
        ("overorders x^2+36", "count", "index", json!([6, 3, 2, 1])),
        ("overorders '[x,x] : [2,0]' 'x^2-t^3 over GF(9)'", "count", "overorders", json!([2, 1, 2, 1])),
        ("ideal '[0,1;-4,0]' '[0,1;-9,0]'", "count", "index", json!([2, 3])),
        ("matrix x^2+5 '2, x+1'", "ideal", "order", json!(["x^2+5"])),
        ("matrix 'x^2+x+2 over GF(3)' 1", "ideal", "order", json!(["x^2+x+2 over GF(3)"])),
        ("conjugacy-classes 'x^2+a*t over GF(9)'", "ideal", "order", json!(["x^2+a*t over GF(9, a^2+2*a+2)"])),
        ("weak x^2+4", "matrix x^2+4", "matrix", json!([[[0, 1], [-4, 0]], [[0, 2], [-2, 0]]])),
    ];
    if cfg!(feature = "pari") {
        pipes.extend([
            ("conjugacy-classes x^2+5", "ideal", "order", json!(["x^2+5", "x^2+5"])),
            ("varieties 1.5.c --list", "ideal", "order", json!(["x^2+2*x+5", "x^2+2*x+5"])),
            ("varieties 1.5.c", "order", "index", json!([2, 1])),
            ("units x^2-2 x^2+5", "picard", "size", json!([1, 2])),
        ]);
    }
    for (first, second, key, expected) in pipes {
        for format in ["jsonl", "csv"] {
            let script = format!("etale {first} --format {format} | etale {second} --file - --format jsonl");
            assert_eq!(shell(&script, folder.path()).succeeded().column(key), expected, "{script}");
        }
    }
    for format in ["jsonl", "csv"] {
        let failed = etale(&["label", "x^2+", "x^4-2x^2+25", "1.2.z", "x^4-2x^2+25", "--format", format]).out;
        assert_eq!(count(failed, &[]).column("index"), json!([null, 8, null, 8]));
        let run = count(etale(&["weak", "x^2+4", "--format", format]).out, &[]);
        assert!(run.status == 1 && (run.out + &run.err).contains("overorder"));
    }
}

#[test]
fn one_column_is_chosen_for_all_rows_and_a_notice_says_which() {
    for (table, index, chosen) in [
        ("input,label\nx^4-2x^2+25,2.5.a_ac", 8, "`label`, not `input`"),
        ("input,label\nx^2+4,2.5.a_ac", 2, "`input`, not `label`"),
        ("label,polynomial\nA-1,x^2+4", 2, "`polynomial`, not `label`"),
        ("polynomial,Polynomial\nx^2+4,x^2+9", 2, "`polynomial`, not `Polynomial`"),
        ("polynomial,generators\nx^2+4,x/2", 2, "`generators` is not read"),
        ("order,polynomial\n6,x^2+4", 2, "`polynomial`, not `order`"),
    ] {
        let run = count(table, &[]).failed(0, chosen);
        assert_eq!(run.column("index"), json!([index]), "{table}");
    }
    let run = count("label,polynomial\n1.2.a,x^2+2\n2.5.a_a?,x^4-2*x^2+25", &[]);
    assert_eq!(run.column("index"), json!([1, null]));
}

#[test]
fn a_flag_gives_the_direction_of_a_list() {
    let list = "[9409, -388, -58, -4, 1]";
    etale(&["count", list]).failed(1, "--coefficients");
    let input = |direction, text| jsonl(&["count", text, "--coefficients", direction]).succeeded().column("input");
    assert_eq!(input("ascending", list), json!(["x^4-4*x^3-58*x^2-388*x+9409"]));
    assert_eq!(input("descending", "1 0 36 : x/2"), json!(["x^2+36 : x/2"]));
    assert_eq!(input("descending", "[1/2, 0, 2]"), json!(["Pol([1/2, 0, 2])"]));
    assert_eq!(count("[4,0,1]\nx^2+9", &["--coefficients", "ascending"]).column("index"), json!([2, 3]));
}

#[test]
fn arguments_that_are_likely_meant_otherwise_get_a_hint() {
    etale(&["count", "orders.txt"]).failed(1, "--file orders.txt");
    etale(&["ideal", &sample("README.md")]).failed(1, "--file");
    etale(&["isomorphic", "--weak", "[x, x] : [2, 0]", "[2, 4]", "1"]).failed(0, "read as one element");
    etale(&["isomorphic", "--weak", "x^2+5", "[1, 1]", "1"]).failed(0, "not as the coordinates");
}

#[test]
fn each_command_on_an_order_takes_matrices_and_a_table() {
    let mut commands =
        vec![&["count"][..], &["weak"], &["overorders"], &["matrix", "2, x"], &["isomorphic", "--weak", "2, x", "1"]];
    if cfg!(feature = "pari") {
        commands.extend([&["classes"][..], &["picard"], &["units"], &["isomorphic", "2, x", "-x"]]);
        commands.push(&["modules", "--ranks", "2"]);
    }
    for command in commands {
        let (name, rest) = command.split_at(1);
        let expected = jsonl(&[name, &["x^2+4"], rest].concat()).succeeded().out;
        for order in [&["--matrices", "[0,2;-2,0]"][..], &["--table", "[1,0;0,1]", "[0,1;-4,0]"]] {
            assert_eq!(jsonl(&[name, order, rest].concat()).succeeded().out, expected, "{command:?}");
            assert_eq!(jsonl(&[name, rest, order].concat()).succeeded().out, expected, "{command:?}");
        }
    }
    for arguments in [&["count", "x", "--matrices", "[1]"][..], &["isomorphic", "x", "1"], &["matrix"]] {
        assert_eq!(etale(arguments).status, 2);
    }
}

#[test]
fn order_prints_the_conductor_and_the_singular_primes() {
    let row = &jsonl(&["order", "x^2+36"]).succeeded().rows()[0];
    assert_eq!(row["conductor"], json!({"denominator": 1, "rows": [[6, 0], [0, 1]]}));
    assert_eq!(row["singular_primes"], json!(["2, x", "3, x"]));
    assert_eq!(jsonl(&["order", "x^2+36 : maximal"]).column("singular_primes"), json!([[]]));
    let partial =
        &jsonl(&["order", &format!("x^2+9*{}^2", crate::support::mersennes(&[127, 107]))]).succeeded().rows()[0];
    assert_eq!((&partial["singular_primes"], &partial["known_singular_primes"]), (&json!(null), &json!(["3, x"])));
    // An ideal that rests on the maximal order makes its matrix conditional.
    let hard = &format!("x^2-{}", crate::support::mersennes(&[127, 107, 89, 89]));
    let conditional = |ideal| jsonl(&["matrix", hard, ideal, "--assume-squarefree"]).succeeded().column("conditional");
    assert_eq!([conditional("1"), conditional("maximal")], [json!([null]), json!([true])]);
    let run = on_file(&["matrix", &format!("{hard} : maximal"), "--threads", "1", "--assume-squarefree"], "1\n2");
    assert_eq!(run.succeeded().column("conditional"), json!([true, true]));
}
