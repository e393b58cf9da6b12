//! The labels of varieties.

use etale::{BigInt, Error, Ideal, IsogenyClass, Options, Varieties, Variety};

use crate::random::samples_over;
use crate::support::{below, list, table};

/// A list as the tables write it.
pub fn cell(items: impl IntoIterator<Item = impl ToString>) -> String {
    list(items).replace(' ', "")
}

pub fn varieties(class: &str) -> Varieties {
    IsogenyClass::from_label(class).unwrap().varieties(&Options::default()).unwrap()
}

/// The rows of a table with a column `label`, for each isogeny class.
pub fn for_each_class(name: &str, mut check: impl FnMut(Varieties, &[std::collections::HashMap<String, String>])) {
    let class = |label: &str| label.split('-').next().unwrap().to_owned();
    for rows in table(name).chunk_by(|a, b| class(&a["label"]) == class(&b["label"])) {
        check(varieties(&class(&rows[0]["label"])), rows);
    }
}

#[test]
fn distinguished_ideals_are_those_of_the_reference() {
    let options = Options::default();
    for_each_class("labels.tsv", |varieties, rows| {
        for row in rows {
            let number = varieties.number_of_label(&row["label"], &options).unwrap();
            let variety = varieties.distinguished(number.clone(), &options).unwrap();
            assert_eq!(cell(variety.key(&options).unwrap()), row["key"], "{}", row["label"]);
            assert_eq!(varieties.number_of(&variety, &options).unwrap(), number);
            assert_eq!(varieties.label(number, &options).unwrap(), row["label"]);
        }
    });
}

#[test]
fn weak_classes_have_the_ideals_and_groups_of_the_reference() {
    let options = Options::default();
    for_each_class("labels-weak.tsv", |varieties, rows| {
        for row in rows {
            let number = varieties.number_of_label(&format!("{}.1", row["label"]), &options).unwrap();
            let key: Vec<BigInt> = varieties.distinguished(number.clone(), &options).unwrap().key(&options).unwrap();
            let ring = varieties
                .endomorphism_rings()
                .unwrap()
                .iter()
                .find(|ring| ring.variety_range.contains(&number))
                .unwrap();
            assert_eq!(
                [&cell(key), &cell(&ring.picard_invariants)],
                [&row["key"], &row["pic_invs"]],
                "{}",
                row["label"]
            );
        }
    });
}

#[test]
fn a_label_is_that_of_every_isomorphic_ideal() {
    let options = Options::default();
    samples_over(&etale::BaseRing::integers(), 8, |s| {
        let varieties = varieties(s.pick(&["2.5.a_g", "3.2.ab_b_b", "2.49.a_adt", "4.3.af_n_az_bs", "3.5.a_a_a"]));
        let class = varieties.isogeny_class();
        let order = class.order().unwrap();
        let variety = class.variety(&s.ideal(&order)).unwrap();
        let label = variety.label(&options).unwrap();
        let distinguished = Variety::from_label(&label.replace('-', "."), &options).unwrap();
        assert!(
            distinguished.ideal().unwrap().isomorphism(variety.ideal().unwrap(), &options).unwrap().is_some(),
            "{label}"
        );
        assert_eq!(&Ideal::parse(&order, &label, &options).unwrap(), distinguished.ideal().unwrap());
    });
    let varieties = varieties("2.5.a_g");
    for number in below(varieties.size()) {
        assert_eq!(varieties.number_of_label(&varieties.label(number, &options).unwrap(), &options), Ok(number.into()));
    }
}

#[test]
fn one_label_of_a_huge_class_needs_no_list() {
    let options = Options::default();
    let varieties = varieties("2.1000003.h_bd");
    assert!(varieties.size() > 10_000_000u32.into());
    let number = varieties.size() / 3u8;
    assert_eq!(varieties.number_of_label(&varieties.label(number.clone(), &options).unwrap(), &options), Ok(number));
}

#[test]
fn wrong_labels_are_refused_with_the_reason() {
    let refusal = |label| Variety::from_label(label, &Options::default()).unwrap_err();
    for (label, reason) in [
        ("2.11.c_ah-7.2.1.1", "no endomorphism ring 7.2"),
        ("2.11.c_ah-7.1.2.1", "w cannot be 2"),
        ("2.11.c_ah-7.1.1.5", "j cannot be 5"),
    ] {
        assert!(matches!(refusal(label), Error::OutOfRange(message) if message.contains(reason)), "{label}");
    }
    for label in ["2.11.c_ah", "2.11.c_ah-7.1.1", "2.11.c_ah-7.1.1.0", "2.11.c_ah-7-1.1.1", "2.11.c_ah-7.1.1.03"] {
        assert!(matches!(refusal(label), Error::Syntax(_)), "{label}");
    }
}
