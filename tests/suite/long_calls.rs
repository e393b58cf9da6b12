//! Cancellation, limits and threads.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::thread;
use std::time::Duration;

use etale::{Error, Options, Order};

use crate::bad_input::{over_both_rings, refused};
use crate::overorders::list;
use crate::random::samples;
use crate::support::{assuming, below, mersenne, mersennes, order};
use crate::weak_classes::representatives;

/// Twelve branches in close contact: far more overorders and classes than can be listed.
const HUGE: &str = "x*(x-p^9)*(x-p^8)*(x-p^7)*(x-p^6)*(x-p^5)*(x+p^9)*(x+p^8)*(x+p^7)*(x+p^6)*(x+p^5)*(x+p^4)";

fn with(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

/// Cancels at call number `last` of the callback, which must come on this thread.
fn cancelling(last: u32, threads: usize) -> Options {
    let (calls, caller) = (Arc::new(AtomicU32::new(0)), thread::current().id());
    let mut options = with(|options| options.threads = threads);
    options.set_progress(move |progress| {
        assert!(thread::current().id() == caller && !progress.stage.is_empty());
        let call = calls.fetch_add(1, Relaxed) + 1;
        assert!(call <= last, "the callback is called after it has cancelled");
        call < last
    });
    options
}

/// The errors of the calls that list something.
fn errors(order: &Order, options: impl Fn() -> Options) -> [Option<Error>; 3] {
    [order.count(&options()).err(), order.overorders(&options()).err(), order.weak_classes(&options()).err()]
}

#[test]
fn a_long_call_can_be_cancelled() {
    over_both_rings(|read| {
        let order = read(HUGE).unwrap();
        for (last, threads) in [(1, 1), (4, 1), (4, 3)] {
            assert_eq!(errors(&order, || cancelling(last, threads)), [const { Some(Error::Cancelled) }; 3]);
        }
        // That order is Gorenstein, and so has one class of its own. This one has type 11.
        let powers: Vec<String> = (1..12).map(|k| format!("p*x^{k}")).collect();
        let order = read(&format!("{HUGE} : {}", powers.join(", "))).unwrap();
        assert_eq!(order.weak_classes_bar(&cancelling(3, 2)).err(), Some(Error::Cancelled));
    });
}

#[test]
fn a_long_call_ends_at_the_time_limit_or_the_memory_limit() {
    over_both_rings(|read| {
        let order = read(HUGE).unwrap();
        let hurried = || with(|options| options.time_limit = Some(Duration::from_millis(50)));
        let cramped = || with(|options| options.memory_limit = 1 << 20);
        for (errors, cause) in [(errors(&order, hurried), "time limit"), (errors(&order, cramped), "memory limit")] {
            errors.into_iter().for_each(|error| refused(error.map_or(Ok(()), Err), Error::Limit, cause));
        }
    });
}

#[test]
fn an_order_stays_usable_after_a_call_was_stopped() {
    let text = "x^8-2*x^7+7*x^6-14*x^5+40*x^4-56*x^3+112*x^2-128*x+256";
    let order = order(text);
    assert_eq!(order.weak_classes(&cancelling(1, 2)).err(), Some(Error::Cancelled));
    for limit in [1, 50_000, 100_000] {
        refused(order.weak_classes(&with(|options| options.memory_limit = limit)).map(drop), Error::Limit, "memory");
    }
    assert_eq!(order.weak_classes(&Options::default()).unwrap().size(), 114_492u32.into());
}

#[test]
fn a_hard_discriminant_can_be_cancelled_hinted_at_or_left_unfactored() {
    let (p, q) = (mersenne(521), mersenne(607));
    let hard = order(&format!("x^2-{}", &p * &q * 9u8));
    let mut thorough = cancelling(5, 1);
    thorough.factor_digits = 1000;
    if etale::has_pari() {
        assert_eq!(hard.count(&thorough), Err(Error::Cancelled));
    }
    let conditional = hard.count(&assuming()).unwrap();
    assert_eq!((conditional.unfactored, conditional.weak_classes), (Some((&p * &q).into()), 4u8.into()));
    let certain = hard.count(&with(|options| options.known_primes = vec![15u8.into(), p])).unwrap();
    assert_eq!((certain.unfactored, certain.weak_classes), (None, 4u8.into()));
}

#[test]
fn numbers_and_representatives_do_not_depend_on_threads_or_on_earlier_calls() {
    let compare = |order: &Order| {
        let [alone, together] = [1, 4].map(|threads| {
            let order = Order::from_basis(order.algebra(), &order.basis().elements()).unwrap();
            let options = with(|options| options.threads = threads);
            if threads > 1 {
                order.weak_classes_bar(&options).unwrap();
                order.overorders(&options).unwrap();
            }
            let monoid = order.weak_classes(&options).unwrap();
            let step = below(monoid.size()).end as usize / 300 + 1;
            let classes = below(monoid.size()).step_by(step).map(|n| monoid.representative(n).unwrap());
            let rings = below(monoid.overorders().size()).step_by(step).map(|n| monoid.overorders().get(n).unwrap());
            (classes.collect::<Vec<_>>(), rings.collect::<Vec<_>>())
        });
        assert!(alone == together, "{order}");
    };
    samples(9, |s| compare(&s.order_with_classes(7, 2000)));
    ["x^8-2*x^7+7*x^6-14*x^5+40*x^4-56*x^3+112*x^2-128*x+256", "x^5-t^7 over GF(2)"]
        .map(order)
        .iter()
        .for_each(compare);
}

#[test]
fn threads_can_share_an_order() {
    let (shared, options) = (order("x^8+16"), Options::default());
    let all = |order: &Order| {
        (representatives(&order.weak_classes(&options).unwrap()), list(&order.overorders(&options).unwrap()))
    };
    let expected = all(&order("x^8+16"));
    thread::scope(|scope| (0..4).for_each(|_| drop(scope.spawn(|| assert!(all(&shared) == expected)))));
}

fn knowing(exponent: u32) -> Options {
    let mut options = assuming();
    options.known_primes = vec![mersenne(exponent)];
    options
}

#[test]
fn a_call_on_a_conditional_maximal_order_leaves_nothing_behind_for_a_better_one() {
    // The product of two primes and the square of a third, too long for a short search.
    let (hard, plain) = (order(&format!("x^2-{}", mersennes(&[127, 107, 89, 89]))), Options::default());
    assert!(hard.unfactored(&plain).unwrap().is_some());
    let (mut overtaken, other) = (assuming(), hard.clone());
    overtaken.set_progress(move |_| other.index(&knowing(89)).is_ok());
    assert_eq!(hard.overorders(&overtaken).unwrap().size(), 2u8.into());
    assert_eq!(hard.weak_classes(&assuming()).unwrap().size(), 4u8.into());
}

#[test]
fn known_primes_add_up_over_calls() {
    let hard = order(&format!("x^2-{}", mersennes(&[521, 607, 1279])));
    assert!(hard.unfactored(&knowing(521)).unwrap().is_some());
    assert_eq!(hard.unfactored(&knowing(607)), Ok(None));
}

#[test]
fn tables_count_against_the_memory_limit_of_the_caller() {
    let cramped = with(|options| options.memory_limit = 10 << 20);
    refused(
        order("[x^100-12, x^100-13] : [x,0], [0,x], [1,0]").primes_above(&2.into(), &cramped).map(drop),
        Error::Limit,
        "memory limit",
    );
    let generators: Vec<String> = (0..17).map(|i| format!("[2*x^{i}, 0], [0, 2*x^{i}]")).collect();
    let twice = order(&format!("[x^17+x^3+1, x^17+x^3+1] : {}", generators.join(", ")));
    refused(twice.minimal_overorders(&cramped).map(drop), Error::Limit, "memory limit");
}
