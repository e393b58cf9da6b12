//! A result rests on an unfactored number only if the options allow it, and then it says so.

use etale::{Conditional, Error, Ideal, Limit, Options, Order, Result, Scalar};

use crate::support::{assuming, mersenne, mersennes, order};

/// Z[3√n] for a product n of two large primes, and n.
fn hard(exponents: [u32; 2]) -> (Order, Scalar) {
    let number = mersenne(exponents[0]) * mersenne(exponents[1]);
    (order(&format!("x^2-9*{number}")), number.into())
}

type Call = fn(&Order, &Options) -> Result<()>;

const NEED_THE_MAXIMAL_ORDER: [Call; 12] = [
    |order, options| order.verify_weak_classes(&[order.unit_ideal()], options).map(drop),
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
    Conditional::of(&assuming(), |options| call(order, options)).unwrap().unfactored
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
    let of_type_two = order(&format!("x^3-{number} : 3*x, 3*x^2"));
    assert_eq!(condition(&order(&format!("x^2-9*{number} : x/3")), type_of), None);
    assert_eq!(of_type_two.cohen_macaulay_type(&Options::default()).unwrap_err().limit(), Some("factor_digits"));
    let at_three: Call =
        |order, options| order.weak_classes_at(&order.primes_above(&3.into(), options)?, options).map(drop);
    assert_eq!(condition(&hard, at_three), None);
}

#[test]
fn by_default_such_a_call_fails_and_names_the_number_even_if_it_was_cached() {
    let (hard, number) = hard([127, 521]);
    for (i, call) in NEED_THE_MAXIMAL_ORDER.into_iter().enumerate() {
        for _ in 0..2 {
            let error = call(&hard, &Options::default()).unwrap_err();
            let cause = error.cause().unwrap();
            assert_eq!((cause.limit(), cause.number()), (Some(Limit::Squarefree), Some(&mersennes(&[127, 521]))));
            assert!(cause.contains(&number.to_string()), "call {i}");
            call(&hard, &assuming()).unwrap();
        }
    }
}

#[test]
fn questions_at_given_primes_need_no_factoring() {
    let ((hard, _), options) = (hard([127, 521]), Options::default());
    let primes = hard.primes_above(&3.into(), &options).unwrap();
    assert_eq!(hard.weak_classes_at(&primes, &options).unwrap().size(), 2u8.into());
    assert_eq!(hard.weak_classes_bar_at(&primes, &options).unwrap().size(), 1u8.into());
    assert_eq!(hard.index_in(&hard.p_maximal_order(&3.into(), &options).unwrap()), Ok(3.into()));
    assert_eq!(hard.unit_ideal().subideals(Some(&3.into()), None, None, &options).unwrap().size(), 1u8.into());
}

#[test]
fn only_a_no_to_maximality_is_certain_without_the_factors() {
    let (options, hidden) = (Options::default(), mersennes(&[127, 107, 89, 89]));
    assert_eq!(order(&format!("x^2-{hidden}")).is_maximal(&options), Ok(false));
    assert!(matches!(order(&format!("x^2-{hidden} : (x+1)/2")).is_maximal(&options), Err(Error::Limit(_))));
}

#[test]
fn the_factors_that_a_text_writes_out_need_no_search() {
    let options = Options::default();
    let index = |text: &str| order(text).index(&options).unwrap();
    let twice = |prime: etale::BigUint| Scalar::from(prime * 2u8);
    assert_eq!(index("x^2-(10^40+121)*(10^41+109)*(10^20+39)^2"), twice((10u128.pow(20) + 39).into()));
    let written = "x^2-(2^127-1)*(2^107-1)*(2^89-1)^2";
    assert_eq!(index(written), twice(mersenne(89)));
    assert_eq!(index("x^2-(2^127-1)*((2^107-1)*(2^89-1)^2+0*x)"), twice(mersenne(89)));
    assert_eq!(order(&format!("{written} : (x+1)/2")).is_maximal(&options), Ok(false));
    assert_eq!(order(written).verify_weak_classes(&[], &options).map(|proof| proof.unfactored), Ok(None));

    // Both primes are inert in Z[i].
    let gaussian = order("x^2+1");
    let ideal = Ideal::parse(&gaussian, "(2^127-1)*(2^521-1)", &options).unwrap();
    assert_eq!(ideal.factorization(&options).unwrap().len(), 2);
    let square = gaussian.algebra().parse_scalar("(2^107-1)^2*(2^607-1)^2", &options).unwrap();
    assert_eq!(gaussian.unit_ideal().subideals(Some(&square), None, None, &options).unwrap().size(), 1u8.into());
}

#[test]
fn a_long_number_is_divided_deeply_and_tested_for_primality() {
    let (options, prime) = (Options::default(), mersenne(9689));
    let hidden = order(&format!("x^2-{}", prime * 16411u32.pow(2)));
    assert_eq!((hidden.index(&options), hidden.unfactored(&options)), (Ok(16411.into()), Ok(None)));
}

#[test]
fn a_list_keeps_its_condition_when_the_order_learns_better() {
    let (hard, number) = hard([127, 521]);
    let mut options = assuming();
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
    let both = Conditional::of(&assuming(), |options| {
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
    assert_eq!(limit("x^2-3*(2^1277-1)^2", |_| {}), Some("factor_digits"));
    assert_eq!(Error::Invalid("the time limit".into()).limit(), None);
}

#[test]
fn an_error_holds_its_column_and_its_number() {
    let column = |text: &str| text.parse::<Order>().unwrap_err().cause().unwrap().column();
    assert_eq!([column("x^2+(3"), column("x² + 1/0"), column("(x+1)^2")], [Some(7), Some(8), None]);
    let error = order("x^2+4").weak_classes(&Options::default()).unwrap().representative(7u8).unwrap_err();
    assert_eq!(error.cause().unwrap().number(), Some(&7u8.into()));
}
