//! What several test modules need: reference tables, a seeded generator and short forms.

use std::collections::HashMap;
use std::io::Write;
use std::ops::Range;
use std::process::{Command, Stdio};

use etale::{BigUint, Options, Order};

/// The rows of a table in `tests/data`, by column name. Unknown values (`-`) are left out.
pub fn table(name: &str) -> Vec<HashMap<String, String>> {
    let text = std::fs::read_to_string(format!("{}/tests/data/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let mut lines = text.lines().map(|line| line.split('\t').map(String::from));
    let header: Vec<String> = lines.next().unwrap().collect();
    let row = |cells: Vec<String>| {
        assert_eq!(cells.len(), header.len(), "{name}: {cells:?}");
        header.iter().cloned().zip(cells).filter(|(_, cell)| cell != "-").collect()
    };
    lines.map(|cells| row(cells.collect())).collect()
}

pub fn rng(seed: u64) -> fastrand::Rng {
    fastrand::Rng::with_seed(seed)
}

pub fn order(text: &str) -> Order {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// 2^exponent - 1. It is prime for 89, 107, 127, 521, 607, 1279 and 9689.
pub fn mersenne(exponent: u32) -> BigUint {
    (BigUint::from(1u8) << exponent) - 1u8
}

/// The product of such numbers, multiplied out, so that its text gives no factor away.
pub fn mersennes(exponents: &[u32]) -> BigUint {
    exponents.iter().copied().map(mersenne).product()
}

/// Options that allow conditional results.
pub fn assuming() -> Options {
    let mut options = Options::default();
    options.assume_squarefree = true;
    options
}

/// The numbers of a list of this size.
pub fn below(size: BigUint) -> Range<u64> {
    0..size.try_into().unwrap()
}

/// What gp prints for a script, after it has read the oracle.
pub fn gp(script: String) -> String {
    let oracle = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/oracle/oracle.gp");
    let mut gp = Command::new("gp");
    gp.args(["-q", "-f", "--default", "parisize=200M", oracle]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut gp = gp.spawn().expect("these tests need gp, from the Debian package pari-gp");
    let mut input = gp.stdin.take().unwrap();
    let writer = std::thread::spawn(move || write!(input, "{script}").unwrap());
    let output = String::from_utf8(gp.wait_with_output().unwrap().stdout).unwrap();
    writer.join().unwrap();
    output
}

/// A vector as GP writes it.
pub fn list(items: impl IntoIterator<Item = impl ToString>) -> String {
    format!("[{}]", items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", "))
}
