//! The laws of fractional ideals.

use std::collections::HashSet;

use etale::{Element, Fraction, Ideal, Options, Scalar};

use crate::random::{constant, samples, whole};

fn products(left: &Ideal, right: &Ideal) -> Vec<Element> {
    let right = right.basis().elements();
    left.basis().elements().iter().flat_map(|a| right.iter().map(|b| a.mul(b).unwrap())).collect()
}

fn is_integral(fraction: &Fraction) -> bool {
    fraction.denominator().is_one()
}

#[test]
fn the_basis_is_canonical() {
    samples(30, |s| {
        let order = s.order(5);
        let ideal = s.ideal(&order);
        let mut basis = ideal.basis().elements();
        for i in 1..basis.len() {
            basis[i] = basis[i].add(&s.member(&basis[..i])).unwrap().neg();
            s.rng.shuffle(&mut basis[..=i]);
        }
        let again = Ideal::from_basis(&order, &basis).unwrap();
        assert_eq!(HashSet::from([again, ideal.clone()]).len(), 1);

        let rows: Vec<&[Scalar]> = ideal.basis().rows().collect();
        for (i, row) in rows.iter().enumerate() {
            assert!(row[i + 1..].iter().all(Scalar::is_zero));
            assert!((0..i).all(|j| Scalar::ZERO <= row[j] && row[j] < rows[j][j]));
        }
        let (algebra, element) = (order.algebra(), s.element(order.algebra()));
        let coordinates = ideal.basis().coordinates(&element).unwrap();
        let terms = coordinates.iter().zip(ideal.basis().elements()).map(|(c, b)| algebra.scalar(c).unwrap().mul(&b));
        assert_eq!(terms.fold(algebra.zero(), |sum, term| sum.add(&term.unwrap()).unwrap()), element);
        assert_eq!(ideal.contains(&element).unwrap(), coordinates.iter().all(is_integral));
        assert!(ideal.contains(&s.member(&basis)).unwrap());
    });
}

#[test]
fn sums_products_and_intersections_meet_their_definitions() {
    samples(30, |s| {
        let order = s.order(5);
        let [i, j, k] = [(); 3].map(|()| s.ideal(&order));
        let (sum, product, meet) = (i.sum(&j).unwrap(), i.product(&j).unwrap(), i.intersection(&j).unwrap());
        assert_eq!(sum, Ideal::from_basis(&order, &[i.basis().elements(), j.basis().elements()].concat()).unwrap());
        assert_eq!(product, Ideal::from_basis(&order, &products(&i, &j)).unwrap());
        assert!(meet.is_subset(&i).unwrap() && meet.is_subset(&j).unwrap());
        assert_eq!(i.index(&meet), sum.index(&j));
        assert_eq!(i.is_subset(&j).unwrap(), sum == j);
        assert_eq!(sum.product(&k), i.product(&k).unwrap().sum(&j.product(&k).unwrap()));
        assert_eq!(product.product(&k), i.product(&j.product(&k).unwrap()));
        assert_eq!(i.pow(3), i.product(&i).unwrap().product(&i));
        assert_eq!(i.pow(0).unwrap(), order.unit_ideal());
    });
}

#[test]
fn colons_and_trace_duals_meet_their_definitions() {
    samples(30, |s| {
        let order = s.order(5);
        let [i, j, k] = [(); 3].map(|()| s.ideal(&order));
        let (dual, colon) = (i.trace_dual(), i.colon(&j).unwrap());
        assert!(products(&i, &dual).iter().all(|element| is_integral(&element.trace())));
        assert_eq!(dual.trace_dual(), i);
        let different = order.unit_ideal().trace_dual().index(&order.unit_ideal()).unwrap();
        let unit = Fraction::new(order.discriminant(), different.numerator().clone()).unwrap();
        assert!(is_integral(&unit) && crate::random::residues(&s.base, unit.numerator()) == 1u8.into());

        // (I : J) is the intersection of the I/b, for units b that generate J.
        let mut units = j.basis().elements();
        let scalar = j.index(&j.intersection(&order.unit_ideal()).unwrap()).unwrap();
        let scalar = &scalar * &order.unit_ideal().index(&j.intersection(&order.unit_ideal()).unwrap()).unwrap();
        let step = order.algebra().scalar(&scalar).unwrap();
        for unit in &mut units {
            while unit.is_zero_divisor() {
                *unit = unit.add(&step.mul(&constant(order.algebra(), &s.scalar(3))).unwrap()).unwrap();
            }
        }
        let parts = units.iter().chain([&step]).map(|unit| i.scale(&unit.inverse().unwrap()).unwrap());
        assert_eq!(parts.reduce(|a, b| a.intersection(&b).unwrap()).unwrap(), colon);
        assert_eq!(colon, dual.product(&j).unwrap().trace_dual());
        assert_eq!(colon.colon(&k), i.colon(&j.product(&k).unwrap()));
        assert_eq!(i.sum(&j).unwrap().trace_dual(), dual.intersection(&j.trace_dual()).unwrap());

        let ring = i.multiplicator_ring();
        assert_eq!(ring.basis(), i.colon(&i).unwrap().basis());
        assert_eq!(ring, dual.multiplicator_ring());
        assert_eq!(i.extend(&ring).unwrap().restrict(&order).unwrap(), i);
    });
}

#[test]
fn indices_are_norms_and_quotients_have_their_invariants() {
    samples(30, |s| {
        let order = s.order(5);
        let (algebra, [i, j, k]) = (order.algebra(), [(); 3].map(|()| s.ideal(&order)));
        assert_eq!(&i.index(&j).unwrap() * &j.index(&k).unwrap(), i.index(&k).unwrap());
        let unit = s.unit(algebra);
        let ratio = &i.scale(&unit).unwrap().index(&i).unwrap() * &unit.norm();
        assert!(is_integral(&ratio) && crate::random::residues(&s.base, ratio.numerator()) == 1u8.into());

        // The orders of the quotients by m·I + J, for the invariants m and their prime parts, fix I/J.
        let sub = i.intersection(&j).unwrap();
        let invariants = i.quotient_invariants(&sub).unwrap();
        let divides = |a: &Scalar, b: &Scalar| is_integral(&Fraction::new(b.clone(), a.clone()).unwrap());
        assert!(
            invariants.windows(2).all(|pair| divides(&pair[0], &pair[1])) && !invariants.iter().any(Scalar::is_one)
        );
        let (prime, other) = (s.prime(), s.prime());
        for m in invariants.iter().chain([&prime, &(&prime * &other)]) {
            let gcd = |d: &Scalar| {
                let cofactor = Fraction::new(m.clone(), d.clone()).unwrap().denominator().clone();
                Fraction::new(d.clone(), cofactor).unwrap()
            };
            let size = invariants.iter().fold(whole(&s.base, &s.base.one()), |size, d| &size * &gcd(d));
            assert_eq!(i.index(&i.scale(&constant(algebra, m)).unwrap().sum(&sub).unwrap()).unwrap(), size);
        }
        let size = invariants.iter().fold(s.base.one(), |size, d| &size * d);
        assert_eq!(i.index(&sub).unwrap(), whole(&s.base, &size));
    });
}

#[test]
fn generators_generate_and_none_is_spare() {
    samples(15, |s| {
        let order = s.order(5);
        for ideal in [s.ideal(&order), s.invertible_ideal(&order), order.conductor(&Options::default()).unwrap()] {
            let generators = ideal.generators();
            assert_eq!(Ideal::from_generators(&order, &generators).unwrap(), ideal);
            assert!(generators.len() <= order.algebra().degree() + 1, "{generators:?}");
            for spare in 0..generators.len() {
                let others = [&generators[..spare], &generators[spare + 1..]].concat();
                assert_ne!(Ideal::from_generators(&order, &others), Ok(ideal.clone()));
            }
        }
    });
}

#[test]
fn an_ideal_is_invertible_exactly_if_it_is_locally_principal() {
    let mut seen = [0, 0];
    samples(30, |s| {
        let order = s.order(5);
        let (primes, one) = (order.singular_primes(&Options::default()).unwrap(), order.unit_ideal());
        for ideal in [s.ideal(&order), s.invertible_ideal(&order)] {
            let is_cyclic = |prime: &Ideal| ideal.index(&ideal.product(prime).unwrap()) == one.index(prime);
            assert_eq!(ideal.is_invertible(), primes.iter().all(|prime| is_cyclic(prime.ideal())));
            seen[usize::from(ideal.is_invertible())] += 1;
            match ideal.inverse() {
                Ok(inverse) => {
                    assert_eq!(inverse.product(&ideal).unwrap(), one);
                    assert_eq!(ideal.pow(-2), inverse.product(&inverse));
                }
                Err(error) => assert_eq!(ideal.pow(-1), Err(error)),
            }
        }
    });
    assert!(seen[0] > 10 && seen[1] > 10, "{seen:?}");
}
