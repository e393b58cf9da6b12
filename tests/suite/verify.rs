//! The proof that a list of ideals represents the weak classes.

use etale::{Error, Ideal, Options, Order, Verification};

use crate::random::samples;
use crate::support::{below, order};

fn representatives(order: &Order) -> Vec<Ideal> {
    let monoid = order.weak_classes(&Options::default()).unwrap();
    below(monoid.size()).map(|number| monoid.representative(number).unwrap()).collect()
}

fn verify(order: &Order, ideals: &[Ideal]) -> Verification {
    order.verify_weak_classes(ideals, &Options::default()).unwrap()
}

/// The list is rejected without one member, and with a multiple of another in its place.
fn assert_is_needed(order: &Order, ideals: &[Ideal], gone: usize, (other, multiple): (usize, Ideal)) {
    let mut changed = ideals.to_vec();
    changed[gone] = multiple;
    let replaced = verify(order, &changed);
    assert!(replaced.missing.unwrap().is_weakly_equivalent(&ideals[gone]).unwrap());
    assert_eq!(replaced.equivalent, Some((gone.min(other), gone.max(other))));
    changed.remove(gone);
    let removed = verify(order, &changed);
    assert!(removed.is_distinct());
    assert!(removed.missing.unwrap().is_weakly_equivalent(&ideals[gone]).unwrap());
}

#[test]
fn the_octic_needs_each_of_its_classes() {
    let order = order("x^8+16");
    let ideals = representatives(&order);
    let proof = verify(&order, &ideals);
    assert!(ideals.len() == 173 && proof.is_complete() && proof.is_distinct());
    let invertible = Ideal::parse(&order, "(17, x-1)*(x+2)", &Options::default()).unwrap();
    for gone in 0..ideals.len() {
        let other = (gone + 1) % ideals.len();
        assert_is_needed(&order, &ideals, gone, (other, ideals[other].product(&invertible).unwrap()));
    }
}

#[test]
fn any_representatives_in_any_order_pass_and_each_is_needed() {
    samples(18, |sampler| {
        let order = sampler.order_with_classes(5, 40);
        let mut moved = |ideal: &Ideal| ideal.product(&sampler.invertible_ideal(&order)).unwrap();
        let mut ideals: Vec<Ideal> = representatives(&order).iter().map(&mut moved).collect();
        sampler.rng.shuffle(&mut ideals);
        let proof = verify(&order, &ideals);
        assert!(proof.is_complete() && proof.is_distinct() && proof.unfactored.is_none());
        let gone = sampler.rng.usize(1..ideals.len());
        assert_is_needed(&order, &ideals, gone, (0, ideals[0].scale(&sampler.unit(order.algebra())).unwrap()));
    });
}

#[test]
fn each_tuple_of_local_classes_is_needed() {
    let order = order("x^2+900");
    let ideals = representatives(&order);
    assert_eq!(ideals.len(), 8);
    (1..8).for_each(|gone| assert_is_needed(&order, &ideals, gone, (0, ideals[0].clone())));
}

#[test]
fn a_maximal_order_has_one_class_and_an_empty_list_has_none() {
    let (maximal, singular) = (order("x^2+5"), order("x^2+4"));
    let ideals = [maximal.unit_ideal(), Ideal::parse(&maximal, "2, x+1", &Options::default()).unwrap()];
    assert!(verify(&maximal, &ideals[1..]).is_complete());
    assert_eq!(verify(&maximal, &ideals).equivalent, Some((0, 1)));
    for order in [maximal, singular] {
        let proof = verify(&order, &[]);
        assert!(proof.is_distinct() && !proof.is_complete());
    }
}

#[test]
fn a_short_list_is_rejected_without_listing_a_huge_monoid() {
    let order = order("x^9-2 : 101*maximal");
    let texts = ["1, x", "1, x^2+x", "1, x^3+x", "1, x^4+x"];
    let ideals = texts.map(|text| Ideal::parse(&order, text, &Options::default()).unwrap());
    let proof = verify(&order, &ideals);
    assert!(proof.is_distinct() && !proof.is_complete());
}

#[test]
fn foreign_ideals_huge_fields_and_cancelling_are_errors() {
    let (order, suborder, mut options) = (order("x^2+4"), order("x^2+4 : 2*x"), Options::default());
    let error = order.verify_weak_classes(&[order.unit_ideal(), suborder.unit_ideal()], &options).unwrap_err();
    assert!(matches!(&error, Error::Mismatch(message) if message.contains("position 1")), "{error}");
    assert!(verify(&suborder, &[order.unit_ideal()]).is_distinct());

    let wide = crate::support::order("x^2+(2^89-1)^2");
    let error = wide.verify_weak_classes(&representatives(&wide), &options).unwrap_err();
    assert!(matches!(&error, Error::Unsupported(message) if message.contains("residue field")), "{error}");

    options.set_progress(|_| false);
    assert_eq!(order.verify_weak_classes(&representatives(&order), &options), Err(Error::Cancelled));
}
