//! Our columns of `docs/names.md`, against the header and the bindings.

use std::fs;
use std::path::Path;

/// Base's functions, which the Julia package extends and does not document.
const JULIA_BASE: [&str; 5] = ["+", "*", "intersect", "inv", "conj"];

/// The text of a file, or of all files under a folder.
fn text(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| text(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path).unwrap(),
    }
}

fn read(path: &str) -> String {
    text(&Path::new(env!("CARGO_MANIFEST_DIR")).join(path))
}

/// The names in backticks.
fn names(cell: &str) -> Vec<&str> {
    cell.split('`').skip(1).step_by(2).collect()
}

/// The C function of `Type::method` is `etale_type_method`, or for a list of an order `etale_method`.
fn is_named_after(c: &str, rust: &str) -> bool {
    let (owner, method) = rust.split_once("::").unwrap();
    let start = c.strip_suffix(method).map(|start| start.replace('_', ""));
    start.is_some_and(|start| start == format!("etale{}", owner.to_lowercase()) || start == "etale")
}

/// What is wrong with the rows of a page.
fn faults(page: &str) -> Vec<String> {
    let [header, crate_source, gp_source, julia_source] =
        ["include/etale.h", "src", "bindings/gp/functions", "bindings/julia/src"].map(read);
    let in_julia = |name: &&str| JULIA_BASE.contains(name) || julia_source.contains(&format!("\n    {name}("));
    let mut faults = Vec::new();
    for row in page.lines().filter(|row| row.contains("::")) {
        let cells: Vec<Vec<&str>> = row.split(" | ").map(names).collect();
        let [.., rust, c, gp, julia] = &cells[..] else { panic!("{row}") };
        let is_public = |name: &&str| crate_source.contains(&format!("pub fn {}(", name.rsplit("::").next().unwrap()));
        let checks = [
            ("C", !c.is_empty() && c.iter().all(|name| header.contains(&format!(" {name}(")))),
            ("Rust", rust.iter().all(is_public) && c.iter().zip(rust).all(|(c, rust)| is_named_after(c, rust))),
            ("GP", !gp.is_empty() && gp.iter().all(|name| gp_source.contains(&format!("FUNCTION({name},")))),
            ("Julia", !julia.is_empty() && julia.iter().all(in_julia)),
        ];
        faults.extend(checks.iter().filter(|(_, holds)| !holds).map(|(host, _)| format!("{host} in {row}")));
    }
    faults
}

#[test]
fn each_row_names_one_function_of_the_header_in_every_host() {
    let page = read("docs/names.md");
    assert!(page.lines().filter(|row| row.contains("::")).count() > 40);
    assert_eq!(faults(&page), [""; 0]);
}

#[test]
fn a_wrong_name_is_found_in_each_column() {
    assert_eq!(faults("| sum | - | - | `Ideal::product` | `etale_ideal_add` | `etidealsum` | `plus` |").len(), 4);
}
