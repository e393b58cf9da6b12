//! The laws of orders and their maximal ideals.

mod limits;
mod unfactored;

use etale::{BigUint, Element, Ideal, MaximalIdeal, Options, Order};

use crate::random::{constant, residues, samples, whole};

/// The size of I/J.
pub fn quotient_size(large: &Ideal, small: &Ideal) -> BigUint {
    residues(large.order().algebra().base(), large.index(small).unwrap().numerator())
}

fn residue_field_size(prime: &MaximalIdeal) -> BigUint {
    quotient_size(&prime.ideal().order().unit_ideal(), prime.ideal())
}

#[test]
fn an_order_is_the_least_ring_with_its_generators() {
    samples(30, |s| {
        let order = s.order(5);
        let (algebra, basis) = (order.algebra(), order.basis().elements());
        assert_eq!(Order::from_basis(algebra, &basis).unwrap(), order);
        let extra = s.member(&order.maximal_order(&Options::default()).unwrap().basis().elements());
        let larger = Order::from_generators(algebra, &[vec![extra.clone()], basis].concat()).unwrap();
        let powers: Vec<Element> = (0..algebra.degree() as i64).map(|k| extra.pow(k).unwrap()).collect();
        assert_eq!(larger.basis(), Ideal::from_generators(&order, &powers).unwrap().basis());
        assert!(order.is_subset(&larger).unwrap() && larger.contains(&extra).unwrap());
        assert_eq!(larger.is_subset(&order), order.contains(&extra));
        let index = order.index_in(&larger).unwrap();
        assert_eq!(order.discriminant(), &(&index * &index) * &larger.discriminant());
    });
}

#[test]
fn the_maximal_order_has_no_singular_prime() {
    let options = Options::default();
    samples(45, |s| {
        let order = s.order(6);
        let (algebra, maximal) = (order.algebra(), order.maximal_order(&options).unwrap());
        assert_eq!(maximal, crate::random::integral_generator_and_maximal_order(algebra).1);
        assert_eq!(Order::from_basis(algebra, &maximal.basis().elements()).unwrap().is_maximal(&options), Ok(true));
        assert_eq!((order.is_maximal(&options), order.unfactored(&options)), (Ok(false), Ok(None)));
        assert_eq!(order.index(&options), order.index_in(&maximal));
        let singular = order.singular_primes(&options).unwrap();
        for p in singular.iter().map(|prime| prime.prime().clone()).chain([s.prime(), s.prime()]) {
            assert!(
                maximal
                    .primes_above(&p, &Options::default())
                    .unwrap()
                    .iter()
                    .all(|prime| prime.ideal().is_invertible())
            );
            // The p-maximal order is R + m·O, where m is the part of the index that is prime to p.
            let mut m = order.index(&options).unwrap();
            while let Some(less) = Some(etale::Fraction::new(m.clone(), p.clone()).unwrap())
                && less.denominator().is_one()
            {
                m = less.numerator().clone();
            }
            let multiple = maximal.unit_ideal().restrict(&order).unwrap().scale(&constant(algebra, &m)).unwrap();
            let expected = order.unit_ideal().sum(&multiple).unwrap();
            assert_eq!(order.p_maximal_order(&p, &options).unwrap().basis(), expected.basis());
        }
    });
}

#[test]
fn the_primes_above_p_are_the_fields_that_make_up_the_reduced_quotient() {
    let options = Options::default();
    samples(45, |s| {
        let (order, p) = (s.order(6), s.prime());
        let (algebra, one, primes) =
            (order.algebra(), order.unit_ideal(), order.primes_above(&p, &Options::default()).unwrap());
        let multiples = one.scale(&constant(algebra, &p)).unwrap();
        let product = primes.iter().fold(one.clone(), |product, prime| product.product(prime.ideal()).unwrap());
        assert!(product.pow(algebra.degree() as i64).unwrap().is_subset(&multiples).unwrap());
        for (i, prime) in primes.iter().enumerate() {
            let ideal = prime.ideal();
            assert!(*prime.prime() == p && multiples.is_subset(ideal).unwrap());
            assert_eq!(one.quotient_invariants(ideal).unwrap(), vec![p.clone(); prime.residue_degree()]);
            assert!(primes[..i].iter().all(|other| other.ideal().sum(ideal).unwrap() == one));
            for _ in 0..4 {
                let element = s.member(&order.basis().elements());
                let sum = Ideal::from_generators(&order, &[ideal.basis().elements(), vec![element]].concat()).unwrap();
                assert!(sum == one || sum == *ideal);
            }
            assert_eq!(MaximalIdeal::from_ideal(ideal, &options).as_ref(), Ok(prime));
            assert!(MaximalIdeal::from_ideal(&ideal.pow(2).unwrap(), &options).is_err());
        }
    });
}

#[test]
fn the_singular_primes_are_those_above_the_conductor() {
    let options = Options::default();
    samples(30, |s| {
        let order = s.order(6);
        let (conductor, maximal) = (order.conductor(&options).unwrap(), order.maximal_order(&options).unwrap());
        assert_eq!(conductor.multiplicator_ring(), maximal);
        let dual = order.unit_ideal().trace_dual().extend(&maximal).unwrap().trace_dual();
        assert_eq!(conductor.basis(), dual.basis());

        let singular = order.singular_primes(&options).unwrap();
        for prime in singular.iter().chain(&order.primes_above(&s.prime(), &Options::default()).unwrap()) {
            let expected = conductor.is_subset(prime.ideal()).unwrap();
            assert_eq!([singular.contains(prime), prime.is_singular(), !prime.ideal().is_invertible()], [expected; 3]);
        }
        // Multiplying O/R by these primes in turn ends at zero, so none is missing; and it finds the length.
        let (mut module, mut length) = (maximal.unit_ideal().restrict(&order).unwrap(), 0);
        for prime in &singular {
            loop {
                let smaller = module.product(prime.ideal()).unwrap().sum(&order.unit_ideal()).unwrap();
                let layers = module.quotient_invariants(&smaller).unwrap().len();
                if layers == 0 {
                    break;
                }
                (module, length) = (smaller, length + layers * prime.prime().degree().unwrap_or(1));
            }
        }
        assert_eq!((module, order.delta_invariant(&options).unwrap()), (order.unit_ideal(), length as u64));
    });
}

#[test]
fn the_type_is_the_dimension_of_the_socle() {
    let (options, mut seen) = (Options::default(), [0; 3]);
    samples(45, |s| {
        let order = s.order(6);
        let (one, mut largest) = (order.unit_ideal(), 1);
        for prime in order.singular_primes(&options).unwrap() {
            let local = order.cohen_macaulay_type_at(&prime).unwrap();
            let socle = quotient_size(&one.colon(prime.ideal()).unwrap(), &one);
            assert_eq!(socle, residue_field_size(&prime).pow(local as u32));
            largest = largest.max(local);
        }
        seen[largest.min(3) - 1] += 1;
        assert_eq!((order.cohen_macaulay_type(&options), order.is_gorenstein()), (Ok(largest), largest == 1));
        let colength = one.index(&order.conductor(&options).unwrap()).unwrap();
        assert_eq!(order.is_gorenstein(), colength == whole(&s.base, &order.index(&options).unwrap()));
    });
    assert!(seen.iter().all(|count| *count > 5), "{seen:?}");
}

#[test]
fn local_overorders_descend_to_the_order_at_their_prime() {
    let options = Options::default();
    samples(24, |s| {
        let order = s.order(5);
        let maximal = order.maximal_order(&options).unwrap().unit_ideal().restrict(&order).unwrap();
        let (one, mut meet) = (order.unit_ideal(), maximal.clone());
        for prime in order.singular_primes(&options).unwrap() {
            let sum = |n: i64| prime.ideal().pow(n).unwrap().product(&maximal).unwrap().sum(&one).unwrap();
            for n in 0..4 {
                assert_eq!(order.local_overorder(&prime, Some(n), &options).unwrap().basis(), sum(n as i64).basis());
            }
            let stable = order.local_overorder(&prime, None, &options).unwrap();
            assert_eq!(stable.singular_primes(&options).unwrap().len(), 1);
            assert_eq!(order.local_overorder(&prime, Some(u64::MAX), &options).unwrap(), stable);
            meet = meet.intersection(&stable.unit_ideal().restrict(&order).unwrap()).unwrap();
        }
        assert_eq!(meet, one);
    });
}
