//! Each result that rests on an unfactored number says so, and no other does.

use etale::{BigUint, Conditional, Error, Options, Order, Result, Scalar};

use crate::support::order;

fn mersenne(exponent: u32) -> BigUint {
    (BigUint::from(1u8) << exponent) - 1u8
}

/// Z[3√n] for a product n of two large primes, and n.
fn hard(exponents: [u32; 2]) -> (Order, Scalar) {
    let number = mersenne(exponents[0]) * mersenne(exponents[1]);
    (order(&format!("x^2-9*{number}")), number.into())
}

type Call = fn(&Order, &Options) -> Result<()>;

const NEED_THE_MAXIMAL_ORDER: [Call; 12] = [
    |order, options| order.is_maximal(options).map(drop),
    |order, options| order.maximal_order(options).map(drop),
    |order, options| order.index(options).map(drop),
    |order, options| order.delta_invariant(options).map(drop),
    |order, options| order.conductor(options).map(drop),
    |order, options| order.singular_primes(options).map(drop),
    |order, options| order.is_bass(options).map(drop),
    |order, options| order.count(options).map(drop),
    |order, options| order.minimal_overorders(options).map(drop),
    |order, options| order.overorders(options).map(drop),
    |order, options| order.weak_classes(options).map(drop),
    |order, options| order.weak_classes_bar(options).map(drop),
];

fn condition(order: &Order, call: Call) -> Option<Scalar> {
    Conditional::of(&Options::default(), |options| call(order, options)).unwrap().unfactored
}

#[test]
fn what_needs_the_maximal_order_is_conditional_even_if_it_was_cached() {
    let (hard, number) = hard([127, 521]);
    let easy = order("x^2+36");
    for (i, call) in NEED_THE_MAXIMAL_ORDER.into_iter().enumerate() {
        for _ in 0..2 {
            assert_eq!(condition(&hard, call).as_ref(), Some(&number), "call {i}");
            assert_eq!(condition(&easy, call), None, "call {i}");
        }
    }
    // An equation order is Gorenstein, whatever its maximal order is.
    let type_of: Call = |order, options| order.cohen_macaulay_type(options).map(drop);
    assert_eq!(condition(&hard, type_of), None);
    let overorder = order(&format!("x^2-9*{number} : x/3"));
    assert_eq!(condition(&overorder, type_of).as_ref(), Some(&number));
    let at_three: Call =
        |order, options| order.weak_classes_at(&order.primes_above(&3.into(), options)?, options).map(drop);
    assert_eq!(condition(&hard, at_three), None);
}

#[test]
fn a_list_keeps_its_condition_when_the_order_learns_better() {
    let (hard, number) = hard([127, 521]);
    let mut options = Options::default();
    let before = hard.weak_classes(&options).unwrap();
    let bar = hard.weak_classes_bar(&options).unwrap();
    options.known_primes = vec![mersenne(127)];
    assert_eq!(hard.weak_classes(&options).unwrap().unfactored(), None);
    assert_eq!([before.unfactored(), before.overorders().unfactored(), bar.unfactored()], [Some(&number); 3]);
}

#[test]
fn conditions_of_several_calls_add_up() {
    let (first, _) = hard([127, 521]);
    let (second, _) = hard([107, 521]);
    let both = Conditional::of(&Options::default(), |options| {
        let inner = Conditional::of(options, |options| first.index(options))?;
        Ok([inner.value, second.index(options)?])
    });
    assert_eq!(both.unwrap().unfactored, Some((mersenne(107) * mersenne(127) * mersenne(521)).into()));
}

#[test]
fn an_error_names_the_option_that_lifts_its_limit() {
    let limit = |text: &str, change: fn(&mut Options)| {
        let mut options = Options::default();
        change(&mut options);
        Order::parse(text, &options).and_then(|order| order.count(&options)).unwrap_err().limit()
    };
    assert_eq!(limit("x^9+2", |options| options.max_degree = 8), Some("max_degree"));
    assert_eq!(limit("x+1000", |options| options.max_digits = 2), Some("max_digits"));
    assert_eq!(limit("(((x)))+1", |options| options.max_nesting = 2), Some("max_nesting"));
    assert_eq!(limit("x^2 + 1", |options| options.max_line_length = 3), Some("max_line_length"));
    assert_eq!(limit("x^8+16", |options| options.memory_limit = 1), Some("memory_limit"));
    assert_eq!(limit("x^8+16", |options| options.time_limit = Some(Default::default())), Some("time_limit"));
    assert_eq!(limit("x^2-3*(2^9689-1)^2", |_| {}), Some("factor_digits"));
    assert_eq!(Error::Invalid("the time limit".into()).limit(), None);
}
