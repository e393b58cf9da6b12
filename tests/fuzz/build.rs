//! Compiles the caller of C functions that the C tests use.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

const TESTS: &str = "../../bindings/c/tests";
const INCLUDE: &str = "../../include";

fn main() {
    println!("cargo::rerun-if-changed={TESTS}");
    println!("cargo::rerun-if-changed={INCLUDE}");
    let mut awk = Command::new("awk");
    let tables = awk.args(["-f", &format!("{TESTS}/functions.awk"), &format!("{INCLUDE}/etale.h")]).output().unwrap();
    assert!(tables.status.success(), "awk failed");
    let functions = Path::new(&env::var("OUT_DIR").unwrap()).join("functions.c");
    fs::write(&functions, tables.stdout).unwrap();
    cc::Build::new().includes([TESTS, INCLUDE]).file(format!("{TESTS}/calls.c")).file(functions).compile("calls");
}
