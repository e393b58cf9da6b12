//! The texts in `tests/fuzz/findings`, which must stay harmless. The C tests replay the sequences of calls there.

#[path = "../fuzz/parsers.rs"]
mod parsers;

#[test]
fn each_finding_is_refused_or_read_back() {
    let findings = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fuzz/findings/text")).unwrap();
    for finding in findings {
        parsers::check(&std::fs::read_to_string(finding.unwrap().path()).unwrap());
    }
}
