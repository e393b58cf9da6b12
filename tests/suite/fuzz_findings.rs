//! The texts on which the fuzzer once found a fault. The C tests replay its sequences of calls.

#[path = "../fuzz/parsers.rs"]
mod parsers;

#[test]
fn each_finding_is_refused_or_read_back() {
    let findings = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fuzz/findings/text")).unwrap();
    for finding in findings {
        parsers::check(&std::fs::read_to_string(finding.unwrap().path()).unwrap());
    }
}
