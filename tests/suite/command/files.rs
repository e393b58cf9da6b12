//! Files as people, editors and spreadsheets save them.

use serde_json::json;

use super::{count, etale};

const ORDERS: [&str; 3] = ["x^2+4", "x^2+1 : 3*x, 6", "2.5.a_ac"];

/// Checks that the file gives the result of the plain list, and returns the notices.
#[track_caller]
fn reads_cleanly(file: impl AsRef<[u8]>, flags: &[&str]) -> String {
    let run = count(file, flags).succeeded();
    assert_eq!(run.out, count(ORDERS.join("\n"), &[]).out);
    assert_eq!(run.column("input"), json!(ORDERS));
    run.err
}

/// The template with `A`, `B` and `C` in braces replaced by the orders.
fn file(template: &str) -> String {
    template.replace("{A}", ORDERS[0]).replace("{B}", ORDERS[1]).replace("{C}", ORDERS[2])
}

#[test]
fn encodings_and_line_ends_do_not_matter() {
    let text = file("{A}\r\n{B}\r{C}\n");
    let marked = format!("\u{feff}{text}");
    assert_eq!(reads_cleanly(&marked, &[]), "");
    reads_cleanly(marked.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(), &[]);
    reads_cleanly(marked.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>(), &[]);
    count(text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(), &[]).failed(1, "byte-order mark");
    reads_cleanly([b"name,input\nG\xf6del,", file("{A}\n,\"{B}\"\n,{C}").as_bytes()].concat(), &[]);
    let run = count(b"x\xb2+4\r\n\r\nx^2+\r\n", &[]);
    assert_eq!(run.column("error")[0], "line 1: the text is not in UTF-8 or UTF-16: save it as UTF-8");
    assert!(run.column("error")[1].as_str().unwrap().starts_with("line 3: "));
}

#[test]
fn lists_and_tables_give_the_clean_result() {
    for template in [
        "\n  {A} \n \t\n{B}\n{C}\n\n",
        "# input, label\n// Magma\n\\\\ GP\n% LaTeX\n```\n{A} # the first\n{B}\n{C}\n```",
        "\"{A}\",\n\"{B}\",\n'{C}'",
        "{A},,\n\"{B}\",,\n{C},,\n,,",
        "Polynomial\n{A}\n{B}\n{C}",
        "Polynomial\n{A}\nPolynomial\n{B}\nn,input\n\0,{C}",
        "n,input\n1,{A}\n2,\"{B}\"\n,\n3,{C}",
        "#,input\n1,{A}\n2,\"{B}\"\n3,{C}",
        "name,input\n#1,{A}\n# a comment\n#2,\"{B}\"\n%3,{C}",
        "n, Label , note\n1, {A}, a\n2, \"{B}\", \"two\n\"\"lines\"\"\"\n3, {C}, c",
        "{\"input\": \"{A}\", \"h\": NaN}\n{\"input\": \"{B}\", \"h\": [-Infinity]}\n{\"input\": \"{C}\"}",
        "sep=;\nPOLYNOMIAL;n\n{A};1\n{B};2\nPOLYNOMIAL;n\n{C};3",
        "\"n\"\t\"input\"\n1\t{A}\n2\t{B}\n3\t{C}\t\t",
        "\"Label\",\"n\"\n{A}\n\"{B}\"\n\"=HYPERLINK(\"\"https://www.lmfdb.org/\"\",\"\"{C}\"\")\",3",
    ] {
        assert_eq!(reads_cleanly(file(template), &[]), "", "{template}");
    }
    reads_cleanly(file("label,ring\na,{A}\nb,\"{B}\"\nc,{C}"), &["--column", "Ring"]);
    reads_cleanly(file("1\t{A}\n2\t{B}\n3\t{C}"), &["--column", "2"]);
    reads_cleanly(file("My rings\nring,n\n{A},1\n\"{B}\",2\n{C},3"), &["--column", "1"]);
}

#[test]
fn a_skipped_title_and_a_choice_of_column_are_reported() {
    for title in [
        "Examples",
        "**Orders**",
        "A list of",
        "Table 3: small orders",
        "Orders like x^2+4",
        "2024 results",
        "Многочлены",
    ] {
        let notices = reads_cleanly(file(&format!("{title}\n\n{{A}}\n{{B}}\n{{C}}")), &[]);
        assert_eq!(notices, format!("etale: line 1: skipped `{title}` as a title\n"));
    }
    let notices = reads_cleanly(file("Exported,2024-01-02\npolynomial,label\nx,{A}\nx,\"{B}\"\nx,{C}"), &[]);
    assert!(notices.contains("line 1: skipped") && notices.contains("column `label`, not `polynomial`"), "{notices}");
}

#[test]
fn a_first_line_with_a_slip_is_an_error_and_not_a_title() {
    for line in ["x^2+", "alpha^2+", "x2+1", "2.5.zzzz", "2.5.abc?", "[1,0,1]", "x-t over GF(6", "lmfdb.org/Variety"] {
        assert_eq!(count(format!("{line}\nx^2+4"), &[]).failed(1, "failed: 1").column("index"), json!([null, 2]));
    }
    assert_eq!(count("theta - 1", &[]).succeeded().column("index"), json!([1]));
}

#[test]
fn what_could_be_misread_is_refused() {
    for (file, words) in [
        ("2\tx^2+1\nx^2+4", "--column"),
        ("n,input\n1,x^2+1 : 6*x, 2*x\n2,x^2+4", "more cells than the header"),
        ("input,n\nx^2+1 : 6*x, 2*x\nx^2+4,2", "generators or cells"),
        ("input,n\n#NAME?,1\nx^2+4,2", "spreadsheet has lost"),
        ("n,input\n1,\n2,x^2+4", "nothing in the column"),
        ("n,input\n1,\"x^2+1\n2,\"x^2+4\"", "quote is not closed"),
    ] {
        let run = count(file, &[]);
        assert_eq!((run.status, run.column("index")), (1, json!([null, 2])), "{file}");
        assert!(run.out.contains(words), "{}", run.out);
    }
    count("n,ring\n1,x^2+4", &["--column", "order"]).failed(1, "no column `order`");
    count("Nothing but words", &[]).failed(1, "no polynomial");
    count(b"PK\x03\x04....", &[]).failed(1, "save the table as CSV");
    count("", &[]).failed(0, "holds no input");
    let folder = tempfile::tempdir().unwrap();
    for path in [folder.path(), &folder.path().join("missing.txt")] {
        etale(&["count", "--file", path.to_str().unwrap()]).failed(1, "cannot read");
    }
}

#[test]
fn a_json_row_in_a_table_without_a_header_is_refused() {
    // The first byte is the fuzzer's choice of these arguments.
    let file = &include_bytes!("../../fuzz/findings/table/json-without-header")[1..];
    let mut command = std::process::Command::new(super::ETALE);
    let run = super::feed(command.args(["ideal", "--file", "-", "--column", "2"]), file);
    assert!(run.status == 1 && !run.err.contains("panicked"), "{}", run.err);
}

#[test]
fn an_entry_of_a_list_is_not_read_without_its_long_line() {
    let file = format!("[\nx^2+4,\nx^2\n+{}\n+1\n]\n", "7".repeat(300));
    let mut command = std::process::Command::new(super::ETALE);
    let run = super::feed(command.args(["count", "--file", "-", "--max-line-length", "200"]), file.as_bytes());
    assert!(run.status == 1 && run.err.contains("line 4: an entry of the list"), "{}", run.err);
    assert_eq!(run.out.lines().count(), 1, "{}", run.out);
}
