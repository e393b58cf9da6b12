//! Laws of valuations, decompositions and small ideals, in any order.

use etale::{Error, Ideal, Options, Order};

use crate::random::{Sampler, constant, samples};
use crate::support::order;

/// A random ideal, scaled into its order.
pub fn integral_ideal(s: &mut Sampler, order: &Order) -> Ideal {
    let mut generators =
        vec![constant(order.algebra(), &s.prime()).mul(&constant(order.algebra(), &s.prime())).unwrap()];
    generators.push(s.member(&order.basis().elements()).mul(&s.member(&order.basis().elements())).unwrap());
    Ideal::from_generators(order, &generators).unwrap()
}

#[test]
fn an_ideal_is_the_product_of_its_primary_components() {
    let options = Options::default();
    samples(30, |s| {
        let order = s.order(5);
        let ideal = integral_ideal(s, &order);
        let (mut product, mut radical) = (order.unit_ideal(), order.unit_ideal());
        for (prime, component) in ideal.primary_decomposition(&options).unwrap() {
            assert_eq!(component.primes_above(&options).unwrap(), std::slice::from_ref(&prime));
            assert_eq!(&component.radical(&options).unwrap(), prime.ideal());
            product = product.product(&component).unwrap();
            radical = radical.intersection(prime.ideal()).unwrap();
        }
        assert_eq!((product, radical), (ideal.clone(), ideal.radical(&options).unwrap()));
        let least = ideal.least_integer(&options).unwrap();
        let invariants = order.unit_ideal().quotient_invariants(&ideal).unwrap();
        assert_eq!(least, invariants.last().cloned().unwrap_or(order.algebra().base().one()));
    });
}

#[test]
fn valuations_add_and_the_degrees_above_a_prime_make_the_whole() {
    let options = Options::default();
    samples(30, |s| {
        let order = s.order(5);
        let primes = order.primes_above(&s.prime(), &options).unwrap();
        let degrees = primes.iter().map(|prime| prime.ramification_index(&options).unwrap() * prime.residue_degree());
        assert_eq!(degrees.sum::<usize>(), order.algebra().degree());
        let (a, b) = (s.unit(order.algebra()), s.unit(order.algebra()));
        for prime in &primes {
            if prime.is_singular() {
                assert!(matches!(a.valuation(prime, &options), Err(Error::Invalid(_))));
                continue;
            }
            let valuation = |element: &etale::Element| element.valuation(prime, &options).unwrap();
            assert_eq!(valuation(&a.mul(&b).unwrap()), valuation(&a) + valuation(&b));
            assert_eq!(valuation(&prime.uniformizer(&[], &options).unwrap()), 1);
            let power = prime.ideal().pow(-3).unwrap();
            assert_eq!(power.factorization(&options).unwrap(), [(prime.clone(), -3)]);
            assert_eq!(power.scale(&a).unwrap().valuation(prime, &options).unwrap(), valuation(&a) - 3);
        }
    });
}

#[test]
fn a_power_is_a_repeated_product_and_its_factors_have_its_valuations() {
    let options = Options::default();
    samples(24, |s| {
        let order = s.order(5);
        let primes = order.primes_above(&s.prime(), &options).unwrap();
        let invertible = primes.iter().filter(|prime| !prime.is_singular());
        let smooth = invertible.fold(order.unit_ideal(), |product, prime| {
            product.product(&prime.ideal().pow(s.rng.i64(-1..3)).unwrap()).unwrap()
        });
        for (prime, exponent) in smooth.factorization(&options).unwrap() {
            assert_eq!(smooth.valuation(&prime, &options).unwrap(), exponent);
        }
        for ideal in [smooth, integral_ideal(s, &order)] {
            let product = (0..5).fold(order.unit_ideal(), |product, _| product.product(&ideal).unwrap());
            assert_eq!(ideal.pow(5).unwrap(), product);
        }
    });
}

#[test]
fn small_and_coprime_representatives_are_multiples() {
    let options = Options::default();
    samples(24, |s| {
        let order = s.order(5);
        let ideal = s.ideal(&order);
        assert_eq!(Ideal::from_basis(&order, &ideal.reduced_basis(&options).unwrap()).unwrap(), ideal);
        let short = ideal.short_element(&options).unwrap();
        assert!(ideal.contains(&short).unwrap() && !short.is_zero_divisor());
        let (small, multiplier) = ideal.small_representative(&options).unwrap();
        assert_eq!(ideal.scale(&multiplier).unwrap(), small);
        assert!(small.is_subset(&order.unit_ideal()).unwrap());

        let (invertible, other) = (s.invertible_ideal(&order), integral_ideal(s, &order));
        let multiple = invertible.scale(&invertible.coprime_multiplier(&other, &options).unwrap()).unwrap();
        assert_eq!(multiple.sum(&other).unwrap(), order.unit_ideal());
    });
}

#[test]
fn refusals_name_their_cause() {
    let options = Options::default();
    let order = order("x^2+3");
    let ideal = |text| Ideal::parse(&order, text, &options).unwrap();
    let seven = order.primes_above(&7.into(), &options).unwrap();
    let one = order.algebra().one();
    for (error, cause) in [
        (order.algebra().zero().valuation(&seven[0], &options).unwrap_err(), "zero"),
        (ideal("2").factorization(&options).unwrap_err(), "conductor"),
        (ideal("1/2").radical(&options).unwrap_err(), "order"),
        (order.chinese_remainder(&[(one.clone(), ideal("4")), (one, ideal("6"))], &options).unwrap_err(), "coprime"),
    ] {
        assert!(matches!(&error, Error::Invalid(message) if message.contains(cause)), "{error}");
    }
}
