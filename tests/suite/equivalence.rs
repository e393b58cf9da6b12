//! The tests of local and weak equivalence, their witnesses, and gluing.

use etale::{Ideal, MaximalIdeal, Options, Order};

use crate::random::{Sampler, samples};

/// Whether the localisations are equal: neither (I : J) nor (J : I) meets R inside P.
fn agree_at(i: &Ideal, j: &Ideal, prime: &MaximalIdeal) -> bool {
    let both = i.colon(j).unwrap().intersection(&j.colon(i).unwrap()).unwrap();
    !both.intersection(&i.order().unit_ideal()).unwrap().is_subset(prime.ideal()).unwrap()
}

/// The singular primes, and the other primes above one prime of the base ring.
fn some_primes(s: &mut Sampler, order: &Order) -> Vec<MaximalIdeal> {
    let mut primes = order.singular_primes(&Options::default()).unwrap();
    primes.extend(
        order.primes_above(&s.prime(), &Options::default()).unwrap().into_iter().filter(|prime| !prime.is_singular()),
    );
    s.rng.shuffle(&mut primes);
    primes
}

#[test]
fn weak_equivalence_has_an_invertible_witness() {
    let mut seen = [0, 0];
    samples(30, |s| {
        let order = s.order(5);
        let (i, primes) = (s.ideal(&order), order.singular_primes(&Options::default()).unwrap());
        let moved = i.product(&s.invertible_ideal(&order)).unwrap();
        assert_eq!(i.is_weakly_equivalent(&moved), Ok(true));
        for j in [moved, s.ideal(&order), i.trace_dual()] {
            let (equivalent, witness) = (i.is_weakly_equivalent(&j).unwrap(), i.weak_multiplier(&j).unwrap());
            seen[usize::from(equivalent)] += 1;
            assert_eq!([j.is_weakly_equivalent(&i), i.is_equivalent_at(&j, &primes)], [Ok(equivalent), Ok(equivalent)]);
            assert_eq!(i.trace_dual().is_weakly_equivalent(&j.trace_dual()), Ok(equivalent));
            assert_eq!(witness.is_some(), equivalent);
            if let Some(witness) = witness {
                assert!(witness.is_invertible() && *witness.order() == j.multiplicator_ring());
                assert_eq!(witness.restrict(&order).unwrap().product(&j).unwrap(), i);
            }
        }
    });
    assert!(seen[0] > 20 && seen[1] > 20, "{seen:?}");
}

#[test]
fn local_equivalence_has_a_multiplier() {
    let mut seen = [0, 0];
    samples(30, |s| {
        let order = s.order(5);
        let (i, mut primes) = (s.ideal(&order), some_primes(s, &order));
        primes.truncate(s.rng.usize(..=primes.len()).max(s.rng.usize(..2)));
        let parts: Vec<_> = primes.iter().map(|p| (p.clone(), i.scale(&s.unit(order.algebra())).unwrap())).collect();
        let alike = order.glue(&parts).unwrap();
        assert_eq!(i.is_equivalent_at(&alike, &primes), Ok(true));
        for j in [alike, s.ideal(&order)] {
            let equivalent = primes.iter().all(|p| i.is_equivalent_at(&j, std::slice::from_ref(p)).unwrap());
            seen[usize::from(equivalent)] += 1;
            assert_eq!(j.is_equivalent_at(&i, &primes), Ok(equivalent));
            let multiplier = i.local_multiplier(&j, &primes, &Options::default()).unwrap();
            assert_eq!(multiplier.is_some(), equivalent);
            if let Some(multiplier) = multiplier {
                let moved = j.scale(&multiplier).unwrap();
                assert!(moved.is_subset(&i).unwrap() && primes.iter().all(|prime| agree_at(&moved, &i, prime)));
            }
        }
    });
    assert!(seen[0] > 10 && seen[1] > 10, "{seen:?}");
}

#[test]
fn a_glued_ideal_has_the_given_localisations_and_no_others() {
    samples(30, |s| {
        let order = s.order(5);
        let (primes, one) = (some_primes(s, &order), order.unit_ideal());
        let (given, others) = primes.split_at(s.rng.usize(1..=primes.len()));
        let parts: Vec<_> = given.iter().map(|prime| (prime.clone(), s.ideal(&order))).collect();
        let glued = order.glue(&parts).unwrap();
        assert!(parts.iter().all(|(prime, ideal)| agree_at(&glued, ideal, prime)));
        assert!(others.iter().all(|prime| agree_at(&glued, &one, prime)));

        // Dividing by the given primes often enough reaches R, so the ideal differs from R nowhere else.
        let product = given.iter().fold(one.clone(), |product, prime| product.product(prime.ideal()).unwrap());
        let mut support = one.colon(&glued).unwrap().intersection(&glued).unwrap().intersection(&one).unwrap();
        while support != one {
            let larger = support.colon(&product).unwrap().intersection(&one).unwrap();
            assert_ne!(larger, support);
            support = larger;
        }
    });
}
