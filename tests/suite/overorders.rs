//! The overorders and their Hasse diagram, against plain lattice arithmetic.

use std::collections::HashSet;

use etale::{BigUint, Options, Order, Overorders};

use crate::older_methods;
use crate::random::samples;
use crate::support::below;

pub fn list(overorders: &Overorders) -> Vec<Order> {
    below(overorders.size()).map(|n| overorders.get(n).unwrap()).collect()
}

#[test]
fn the_list_has_each_overorder_once_with_its_invariants() {
    let options = Options::default();
    samples(30, |s| {
        let order = s.order_with_classes(6, 150);
        let overorders = order.overorders(&options).unwrap();
        let (rings, expected) = (list(&overorders), older_methods::overorders(&order));
        assert_eq!(rings.len(), expected.len());
        assert_eq!(HashSet::<&Order>::from_iter(&rings), expected.iter().collect());
        assert_eq!([&rings[0], &rings[rings.len() - 1]], [&order, &order.maximal_order(&options).unwrap()]);

        let mut types = Vec::new();
        for ring in &expected {
            let n = overorders.number_of(ring).unwrap();
            assert_eq!(overorders.get(n.clone()).as_ref(), Ok(ring));
            assert_eq!(overorders.index(n.clone()), ring.index(&options));
            assert_eq!(overorders.is_bass(n.clone()), ring.is_bass(&options));
            types.push(ring.cohen_macaulay_type(&options).unwrap());
            assert_eq!(overorders.cohen_macaulay_type(n).ok().as_ref(), types.last());
        }
        let counts = order.count(&options).unwrap();
        assert_eq!((counts.overorders, Ok(counts.index)), (rings.len().into(), order.index(&options)));
        assert_eq!(Some(counts.max_type), types.into_iter().max());
        assert_eq!(order.is_bass(&options), Ok(counts.max_type == 1));
    });
}

#[test]
fn the_edges_are_the_covering_relations() {
    let options = Options::default();
    samples(30, |s| {
        let overorders = s.order_with_classes(6, 150).overorders(&options).unwrap();
        let (rings, mut edges) = (list(&overorders), 0);
        let above = |i: usize| (0..rings.len()).filter(|&j| j != i && rings[i].is_subset(&rings[j]).unwrap()).collect();
        let above: Vec<Vec<usize>> = (0..rings.len()).map(above).collect();
        for (i, ring) in rings.iter().enumerate() {
            let covers = above[i].iter().copied().filter(|j| !above[i].iter().any(|k| above[*k].contains(j)));
            let mut numbers = overorders.minimal_overorders(i).unwrap();
            numbers.sort();
            assert_eq!(numbers, covers.clone().map(BigUint::from).collect::<Vec<_>>());
            let minimal = ring.minimal_overorders(&options).unwrap();
            assert_eq!(minimal.len(), numbers.len());
            assert_eq!(HashSet::<&Order>::from_iter(&minimal), covers.map(|j| &rings[j]).collect());
            edges += minimal.len();
        }
        assert_eq!(overorders.edge_count(), edges.into());
    });
}

#[test]
fn the_list_at_one_prime_has_the_overorders_that_differ_there_alone() {
    let options = Options::default();
    samples(15, |s| {
        let order = s.order_with_classes(6, 150);
        let mut others = order.singular_primes(&options).unwrap();
        let prime = others.swap_remove(s.rng.usize(..others.len()));
        let whole = order.unit_ideal();
        let is_local = |ring: &Order| whole.is_equivalent_at(&ring.unit_ideal(), &others).unwrap();
        let expected: HashSet<Order> =
            list(&order.overorders(&options).unwrap()).into_iter().filter(is_local).collect();
        let local = list(&order.overorders_at(&[prime], &options).unwrap());
        assert_eq!((local.len(), HashSet::from_iter(local)), (expected.len(), expected));
    });
}
