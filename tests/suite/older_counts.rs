//! The older methods against published counts, so that they can serve as a cross-check.

use etale::{Algebra, BaseRing, Fraction, IsogenyClass, Order, Scalar};

use crate::older_methods::{
    dade_taussky_zassenhaus, dade_taussky_zassenhaus_bar, marseglia_2020, marseglia_2020_bar, overorders,
};

fn equation_order(base: &BaseRing, coefficients: &[Scalar]) -> Order {
    let polynomial = coefficients.iter().map(|entry| Fraction::new(entry.clone(), base.one()).unwrap()).collect();
    Order::equation_order(&Algebra::new(base, &[polynomial]).unwrap()).unwrap()
}

fn counts(order: &Order) -> [usize; 2] {
    let (rings, classes) = (overorders(order), dade_taussky_zassenhaus(order).len());
    assert_eq!(marseglia_2020(order).len(), classes);
    for ring in &rings {
        assert_eq!(dade_taussky_zassenhaus_bar(ring).len(), marseglia_2020_bar(ring).len());
    }
    [rings.len(), classes]
}

#[test]
fn the_older_methods_find_the_published_counts() {
    assert_eq!(counts(&equation_order(&BaseRing::integers(), &[77, 43, 31, 1].map(Scalar::from))), [15, 23]);
    assert_eq!(counts(&IsogenyClass::from_label("4.2.a_a_a_a").unwrap().order().unwrap()), [19, 31]);
    // The plane curve singularity E6.
    let base = BaseRing::polynomials(&4u8.into()).unwrap();
    let t = base.variable().unwrap();
    let constant = -&(&(&t * &t) * &(&t * &t));
    assert_eq!(counts(&equation_order(&base, &[constant, Scalar::ZERO, Scalar::ZERO, base.one()])), [4, 5]);
}
