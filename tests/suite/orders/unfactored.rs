//! Orders whose index has a factor that nobody can split.

use etale::{BigInt, Error, Options, Order, Scalar};

use crate::support::{assuming, mersenne, mersennes, order, rng};

/// The exponents of two Mersenne primes. No search finds them in their product.
const PRIMES: [u32; 2] = [127, 107];

/// Options that allow only the short search.
fn hasty() -> Options {
    let mut options = assuming();
    options.factor_digits = 0;
    options
}

fn knowing() -> Options {
    let mut options = hasty();
    options.known_primes = PRIMES.map(mersenne).into();
    options
}

fn needs_primes<T>(result: etale::Result<T>) {
    assert!(matches!(result, Err(Error::Limit(message)) if message.contains("known primes")));
}

/// The polynomial of degree 12 is from the tests of Hecke.jl. The discriminants are those of PARI's `nfdisc`.
#[test]
fn the_maximal_order_needs_no_prime_of_the_index() {
    let discriminant_18 = -BigInt::from(2).pow(18) * BigInt::from(3).pow(27) * 11u32.pow(6) * 13u64.pow(12);
    let discriminant_12 = "28975330946137036032".parse().unwrap();
    let cases = [(include_str!("degree-12.txt"), discriminant_12), (include_str!("degree-18.txt"), discriminant_18)];
    for (text, expected) in cases {
        let (order, options) = (order(text.trim()), Options::default());
        let maximal = order.maximal_order(&options).unwrap();
        assert_eq!(maximal.discriminant(), Scalar::from(expected));
        assert_eq!(Order::from_basis(order.algebra(), &maximal.basis().elements()).as_ref(), Ok(&maximal));
        assert_eq!(order.unfactored(&options), Ok(None));
        assert_eq!(order.index(&options), order.index_in(&maximal));
        assert!(order.known_singular_primes(&options).unwrap().1.is_some());
    }
}

#[test]
fn calls_that_need_the_primes_are_refused_until_they_are_known() {
    let hard = order(&format!("x^2+({})^2", mersennes(&PRIMES)));
    let modulus = Scalar::from(mersennes(&PRIMES));
    assert_eq!((hard.index(&hasty()), hard.unfactored(&hasty())), (Ok(modulus.clone()), Ok(None)));
    assert_eq!(hard.known_singular_primes(&hasty()), Ok((Vec::new(), Some(modulus))));
    needs_primes(hard.count(&hasty()));
    needs_primes(hard.overorders(&hasty()));
    needs_primes(hard.weak_classes(&hasty()));
    needs_primes(hard.singular_primes(&hasty()));
    needs_primes(hard.delta_invariant(&hasty()));
    assert_eq!(hard.count(&knowing()).unwrap().overorders, 4u8.into());
    assert_eq!(hard.known_singular_primes(&hasty()), Ok((hard.singular_primes(&hasty()).unwrap(), None)));
    assert_eq!(hard.delta_invariant(&hasty()), Ok(2));
}

#[test]
fn a_number_that_also_ramifies_is_a_condition() {
    let hard = order(&format!("x^3-({})^2", mersennes(&PRIMES)));
    let maximal = hard.maximal_order(&hasty()).unwrap();
    assert_eq!(hard.unfactored(&hasty()), Ok(Some(Scalar::from(mersennes(&PRIMES)))));
    assert_eq!(maximal.unfactored(&hasty()), hard.unfactored(&hasty()));
    needs_primes(hard.count(&hasty()));
    assert_eq!((hard.maximal_order(&knowing()), hard.unfactored(&hasty())), (Ok(maximal), Ok(None)));
}

#[test]
fn every_invariant_is_the_one_that_the_primes_give() {
    let mut rng = rng(11);
    let mut seen = [0; 4];
    for round in 0..48 {
        // The number need not be squarefree, and the order need not look the same at its primes.
        let q = mersennes(&PRIMES) * mersenne(PRIMES[0]).pow(round as u32 % 2);
        let n = rng.u32(2..=5);
        let field = format!("x^{n}+({})*x+{}", rng.i8(-5..5), [7, 11, 13][round % 3]);
        let generators: Vec<String> = match round / 2 % 3 {
            0 => vec![format!("{q}^{}*x", rng.u32(1..3))],
            1 => (1..n).map(|k| format!("{q}^{}*x^{k}", rng.u32(1..3))).collect(),
            _ => vec![format!("{q}*x"), format!("{}*x^2", mersenne(PRIMES[rng.usize(..2)]))],
        };
        let text = format!("{field} : {}", generators.join(", "));
        let [blind, seeing] = [(); 2].map(|()| order(&text));
        let invariants = |order: &Order, options: &Options| {
            let maximal = order.maximal_order(options).unwrap();
            let conductor = order.conductor(options).unwrap();
            let singularity = (order.cohen_macaulay_type(options).unwrap(), order.is_bass(options).unwrap());
            (singularity, maximal, conductor, order.index(options), order.unfactored(options))
        };
        let expected = invariants(&seeing, &knowing());
        assert_eq!(invariants(&blind, &hasty()), expected, "{text}");
        if blind.known_singular_primes(&hasty()).unwrap().1.is_some() {
            seen[usize::from(expected.0.1)] += 1;
            seen[2 + usize::from(expected.0.0 > 1)] += 1;
        }
    }
    assert!(seen.iter().all(|count| *count >= 3), "{seen:?}");
}
