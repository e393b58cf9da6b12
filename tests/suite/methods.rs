//! The default method against the paper's, and both against the proof of `verify`.

use etale::{BigUint, Ideal, Method, Options, Order, WeakMonoid};

use crate::random::{Sampler, samples};
use crate::support::{below, order};

fn by(method: Method, threads: usize) -> Options {
    let mut options = Options::default();
    (options.method, options.threads) = (method, threads);
    options
}

fn representatives(monoid: &WeakMonoid) -> Vec<Ideal> {
    below(monoid.size()).map(|number| monoid.representative(number).unwrap()).collect()
}

/// An order with an overorder of type 3 or more, so that the methods differ.
fn order_of_high_type(s: &mut Sampler) -> Order {
    let mut options = Options::default();
    options.memory_limit = 1 << 20;
    options.set_progress(|now| now.stage != "counting weak classes" || now.done <= 200);
    s.order_where(5, |order| {
        order.count(&options).is_ok_and(|counts| counts.max_type > 2 && counts.weak_classes <= 200u8.into())
    })
}

/// The lists have the same rings in the same places, and each has the classes of the other once.
fn assert_same_classes(ours: &WeakMonoid, theirs: &WeakMonoid) {
    let mut found = Vec::new();
    for (number, ideal) in (0u64..).zip(representatives(theirs)) {
        let own = ours.number_of(&ideal).unwrap();
        assert_eq!(ours.overorder_number(number), theirs.overorder_number(number));
        assert_eq!(ours.overorder_number(own.clone()), theirs.overorder_number(number));
        assert!(ours.representative(own.clone()).unwrap().is_weakly_equivalent(&ideal).unwrap());
        found.push(own);
    }
    found.sort();
    assert!(found.into_iter().eq(below(ours.size()).map(BigUint::from)));
}

#[test]
fn the_methods_find_the_same_classes() {
    let (auto, paper) = (by(Method::Auto, 1), by(Method::Paper, 1));
    let mut with_other_bases = 0;
    samples(6, |s| {
        let order = order_of_high_type(s);
        assert_eq!(order.count(&auto), order.count(&paper));
        let overorders = order.overorders(&auto).unwrap();
        for ring in below(overorders.size()) {
            assert_eq!(overorders.weak_class_count(ring, &auto), overorders.weak_class_count(ring, &paper));
        }
        let (ours, theirs) = (order.weak_classes(&auto).unwrap(), order.weak_classes(&paper).unwrap());
        assert_same_classes(&ours, &theirs);
        assert_same_classes(&theirs, &ours);
        with_other_bases += usize::from(representatives(&ours) != representatives(&theirs));

        let maximal = order.maximal_order(&auto).unwrap();
        let ideals = representatives(&ours);
        assert!(ideals.iter().all(|ideal| ideal.extend(&maximal).unwrap() == maximal.unit_ideal()));
        let proof = order.verify_weak_classes(&ideals, &auto).unwrap();
        assert!(proof.is_complete() && proof.is_distinct());
    });
    assert!(with_other_bases >= 5, "{with_other_bases}");
}

#[test]
fn sizes_without_a_list_are_those_of_the_lists() {
    samples(6, |s| {
        let order = order_of_high_type(s);
        let singular = order.singular_primes(&Options::default()).unwrap();
        let one = [s.pick(&singular)];
        for options in [by(Method::Auto, 1), by(Method::Paper, 1)] {
            let options = &options;
            assert_eq!(order.count_overorders(None, options), order.overorders(options).map(|list| list.size()));
            assert_eq!(order.count_weak_classes(None, options), order.weak_classes(options).map(|list| list.size()));
            assert_eq!(
                order.count_weak_classes_bar(None, options),
                order.weak_classes_bar(options).map(|it| it.size())
            );
            let monoid = order.weak_classes_at(&one, options).unwrap();
            assert_eq!(order.count_overorders(Some(&one), options), Ok(monoid.overorders().size()));
            assert_eq!(order.count_weak_classes(Some(&one), options), Ok(monoid.size()));
            assert_eq!(order.count_weak_classes_bar(Some(&one), options), monoid.classes_of(0u8).map(|it| it.size()));
        }
    });
}

/// The default method sums over a tree by groups of units, and the paper's over the Hasse diagram.
#[cfg(pari)]
#[test]
fn the_methods_count_the_same_ideal_classes() {
    let check = |order: &Order| {
        let [ours, theirs] = [Method::Auto, Method::Paper].map(|method| order.count_ideal_classes(&by(method, 1)));
        assert_eq!(ours.unwrap(), theirs.unwrap(), "{order:?}");
    };
    samples(6, |s| check(&order_of_high_type(s)));
    // Ramified and split primes, with units of infinite order, and beside other singular primes.
    for text in ["x^5-2^6", "x^4-5^5", "x^4-2^5*3^5", "(x^2-27)*(x^2-63)", "[x^2-7,x^2-13] : 9*maximal"] {
        check(&order(text));
    }
}

/// Each of these is divided into tasks: for its many classes, for one large family, and for its long paths.
#[test]
fn a_divided_walk_depends_on_the_order_alone() {
    for text in ["x^6-2^11", "x^4-1009^5", "x*(x-2)*(x+2)*(x-2^70)"] {
        let alone = order(text).weak_classes(&by(Method::Auto, 1)).unwrap();
        // This one has been asked other things before, and gets more threads.
        let other = order(text);
        let counts = other.count(&by(Method::Auto, 3)).unwrap();
        let overorders = other.overorders(&by(Method::Paper, 3)).unwrap();
        let of_the_order = overorders.weak_class_count(0u8, &by(Method::Auto, 3));
        let shared = other.weak_classes(&by(Method::Auto, 3)).unwrap();

        assert_eq!((counts.weak_classes, counts.overorders), (alone.size(), overorders.size()), "{text}");
        assert_eq!(other.count_overorders(None, &by(Method::Auto, 3)), Ok(overorders.size()), "{text}");
        assert_eq!(of_the_order, other.count_weak_classes_bar(None, &Options::default()), "{text}");
        let size = below(alone.size()).end;
        for number in (0..size).step_by(size as usize / 40) {
            let ideal = alone.representative(number).unwrap();
            assert_eq!(shared.representative(number).unwrap().basis(), ideal.basis(), "{text}");
            assert_eq!(alone.multiplicator_ring(number), Ok(ideal.multiplicator_ring()), "{text}");
            let moved = ideal.product(&Ideal::parse(alone.order(), "x^2+x+1", &Options::default()).unwrap()).unwrap();
            assert_eq!(alone.number_of(&moved), Ok(number.into()), "{text}");
        }
    }
}

/// The limit has room for millions of its billion classes.
#[test]
fn a_list_that_a_formula_shows_too_long_is_refused() {
    let mut options = Options::default();
    options.memory_limit = 1 << 32;
    let refusal = order("[x,x,x,x] : (10^9+7)*maximal").weak_classes(&options).unwrap_err();
    assert!(refusal.to_string().contains("memory limit"), "{refusal}");
}

#[cfg(feature = "cli")]
#[test]
fn no_count_builds_a_list() {
    let run = |arguments: &[&str]| {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_etale"));
        let output = command.args(arguments).args(["--format", "jsonl"]).output().unwrap();
        serde_json::from_slice::<serde_json::Value>(&output.stdout).unwrap()
    };
    // A formula counts its billion classes.
    let order = "[x,x,x,x] : (10^9+7)*maximal";
    let count = |arguments: &[&str]| run(&[arguments, &[order, "--count"]].concat())["count"].clone();
    let counts = run(&["count", order]);
    assert!(counts["weak_classes"].as_u64() > Some(1_000_000_000));
    assert_eq!(count(&["weak"]), counts["weak_classes"]);
    assert_eq!(count(&["weak", "--at", "1000000007"]), counts["weak_classes"]);
    assert_eq!(count(&["overorders"]), counts["overorders"]);
    assert!(count(&["weak", "--bar"]).as_u64() > Some(1_000_000_000));
    if cfg!(pari) {
        let classes = run(&["count", "--ideal-classes", order])["ideal_classes"].clone();
        assert!(!classes.is_null());
        assert_eq!(count(&["classes"]), classes);
        assert_eq!(count(&["modules", "--ranks", "1"]), classes);
    }
}
