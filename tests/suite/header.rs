//! The committed C header against the one that the build generates.

const HEADER: &str = include_str!("../../include/etale.h");

#[test]
fn the_committed_header_is_the_generated_one() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/etale.h"));
    assert!(HEADER == generated, "include/etale.h is out of date: run `make header`");
}
