//! What several test modules need: reference tables, a seeded generator and short forms.

use std::collections::HashMap;
use std::ops::Range;

use etale::{BigUint, Order};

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

/// The numbers of a list of this size.
pub fn below(size: BigUint) -> Range<u64> {
    0..size.try_into().unwrap()
}
