//! Ideal classes keep the numbers that release 0.1.0 gave them, and so their coordinates in Pic.
//!
//! `released.tsv` holds rows that `etale classes` of that release printed with PARI 2.15. Another PARI chooses other
//! generators. That permutes the numbers within each weak class, and leaves the rest to be checked.

use etale::{BigUint, Ideal, Options};

use crate::support::order;

#[test]
fn numbers_keep_their_classes() {
    let options = Options::default();
    let lines = include_str!("released.tsv").lines().skip(1);
    let rows: Vec<Vec<&str>> = lines.map(|line| line.split('\t').collect()).collect();
    assert!(rows.len() > 100);
    for rows in rows.chunk_by(|a, b| a[0] == b[0]) {
        let ring = order(rows[0][0]);
        let monoid = ring.ideal_classes(&options).unwrap();
        let mut found_before = Vec::new();
        for row in rows {
            let number: BigUint = row[1].parse().unwrap();
            let released = Ideal::parse(&ring, row[2], &options).unwrap();
            let representative = monoid.representative(number.clone(), &options).unwrap();
            let found = monoid.number_of(&released, &options).unwrap();
            assert!(released.is_weakly_equivalent(&representative).unwrap(), "{row:?}");
            assert!(!found_before.contains(&found), "{row:?}");
            if cfg!(pari_2_15) {
                assert_eq!(found, number, "{row:?}");
            }
            let is_isomorphic = released.isomorphism(&representative, &options).unwrap().is_some();
            assert_eq!(is_isomorphic, found == number, "{row:?}");
            found_before.push(found);
        }
    }
}
