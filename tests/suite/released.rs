//! Overorders and weak classes keep the numbers and the bases that release 0.1.0 gave them.
//!
//! Each hash in `released-listings.tsv` is that of a whole listing by that release.

use std::fmt::{self, Write};

use etale::{Options, Order};

use crate::support::{below, order, table};

/// The 64-bit hash FNV-1a of all that is written. Unlike the standard library's, it never changes.
struct Fingerprint(u64);

impl Write for Fingerprint {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes() {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        }
        Ok(())
    }
}

fn fingerprint(lines: impl Iterator<Item = String>) -> String {
    let mut hash = Fingerprint(0xcbf2_9ce4_8422_2325);
    lines.for_each(|line| writeln!(hash, "{line}").unwrap());
    format!("{:016x}", hash.0)
}

fn overorders(order: &Order) -> String {
    let list = order.overorders(&Options::default()).unwrap();
    let line = |number: u64| {
        let ring = list.get(number).unwrap();
        let above = list.minimal_overorders(number).unwrap();
        format!("{}; {}; {above:?}", ring.unit_ideal(), list.cohen_macaulay_type(number).unwrap())
    };
    fingerprint(below(list.size()).map(line))
}

fn weak_classes(order: &Order) -> String {
    let monoid = order.weak_classes(&Options::default()).unwrap();
    let line = |number: u64| {
        format!("{}; {}", monoid.representative(number).unwrap(), monoid.overorder_number(number).unwrap())
    };
    fingerprint(below(monoid.size()).map(line))
}

#[test]
fn listings_are_those_of_the_release() {
    let rows = table("released-listings.tsv");
    assert!(rows.len() >= 12);
    let mut changed = Vec::new();
    for row in rows {
        let order = order(&row["input"]);
        for (column, hash) in [("overorders", overorders(&order)), ("weak_classes", weak_classes(&order))] {
            if hash != row[column] {
                changed.push(format!("{}\t{column}\t{hash}", row["input"]));
            }
        }
    }
    assert!(changed.is_empty(), "these listings have changed:\n{}", changed.join("\n"));
}
