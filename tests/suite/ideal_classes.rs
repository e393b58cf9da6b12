//! The ideal class monoid: reference counts, the laws of its numbering, and calls that are cut short.

mod lists;

use std::collections::HashSet;
use std::time::Duration;

use etale::{BigUint, Error, Options, Order, Scalar};

use crate::random::samples;
use crate::support::{below, order, table};

fn count(order: &Order) -> BigUint {
    order.count_ideal_classes(&Options::default()).unwrap()
}

fn agrees_with(name: &str) {
    let rows: Vec<_> = table(name).into_iter().filter(|row| row.contains_key("ideal_classes")).collect();
    assert!(rows.len() > 5);
    for row in rows {
        assert_eq!(count(&order(&row["input"])).to_string(), row["ideal_classes"], "{}", row["input"]);
    }
}

#[test]
fn published_counts() {
    agrees_with("published.tsv");
}

#[test]
fn counts_of_random_orders() {
    agrees_with("orders.tsv");
}

#[test]
fn counts_of_isogeny_classes() {
    agrees_with("isogeny-sample.tsv");
}

#[test]
fn totally_real_and_repeated_factors_agree_with_the_oracle() {
    for (text, classes, picard) in [
        ("[x^2+14, x^2+14] : [5*x+2, 3], [6, 0], [6*x, 0], [0, 6*x]", 432u32, 64u32),
        ("[x^2-79, x^2-79] : [5, 4*x+4], [6, 0], [6*x, 0], [0, 6*x]", 324, 18),
        ("[x^2-229, x^2-229] : [3, 4*x+2], [5, 0], [5*x, 0], [0, 5*x]", 108, 18),
        ("[x^2-229, x^3-x^2-54*x+169] : [1, x+1], [2, 0], [2*x, 0], [0, 2*x], [0, 2*x^2]", 36, 12),
        ("[x^2-10, x^2+1] : [2*x+3, 5], [6, 0], [6*x, 0], [0, 6*x]", 318, 8),
        ("x^4-10*x^2+1 : 3*x, 3*x^2, 3*x^3", 64, 2),
    ] {
        let (ring, options) = (order(text), Options::default());
        assert_eq!(
            [count(&ring), ring.ideal_classes(&options).unwrap().size()],
            [classes; 2].map(BigUint::from),
            "{text}"
        );
        assert_eq!(ring.picard_group(&options).unwrap().size(), picard.into(), "{text}");
    }
}

#[test]
fn units_couple_the_primes() {
    assert_eq!(["x^2+4", "x^2+9", "x^2+36"].map(|text| count(&order(text))), [2u8, 3, 8].map(BigUint::from));
}

#[test]
fn each_overorder_has_its_weak_classes_times_its_picard_group() {
    samples(40, |sampler| {
        let options = Options::default();
        let order = sampler.order_where(5, |order| order.count(&options).unwrap().overorders < 40u8.into());
        let (monoid, overorders) = (order.ideal_classes(&options).unwrap(), order.overorders(&options).unwrap());
        let mut start = BigUint::ZERO;
        for number in below(overorders.size()) {
            let group = overorders.get(number).unwrap().picard_group(&options).unwrap();
            let end = &start + overorders.weak_class_count(number, &options).unwrap() * group.size();
            assert_eq!(monoid.classes_of(number).unwrap(), start.clone()..end.clone());
            assert_eq!(
                [start, &end - 1u8].map(|class| monoid.overorder_number(class).unwrap()),
                [number; 2].map(BigUint::from)
            );
            let shared = monoid.picard_group(number, &options).unwrap();
            assert_eq!(shared.generators(&options).unwrap(), group.generators(&options).unwrap());
            start = end;
        }
        assert_eq!(monoid.size(), start);
        assert!(matches!(monoid.representative(start, &options), Err(Error::OutOfRange(_))));
    });
}

#[test]
fn representatives_are_pairwise_not_isomorphic() {
    let check = |order: &Order| {
        let options = Options::default();
        let monoid = order.ideal_classes(&options).unwrap();
        let ideals: Vec<_> =
            below(monoid.size()).map(|number| monoid.representative(number, &options).unwrap()).collect();
        assert_eq!(ideals[0], order.unit_ideal());
        for (i, ideal) in ideals.iter().enumerate() {
            assert_eq!(monoid.number_of(ideal, &options).unwrap(), i.into());
            assert_eq!(ideal.multiplicator_ring(), monoid.multiplicator_ring(i).unwrap());
            assert!(ideals[..i].iter().all(|other| ideal.isomorphism(other, &options).unwrap().is_none()));
        }
    };
    ["x^3+31*x^2+43*x+77", "x-1", "x^3-49*x", "[x^2+5, x^2+5] : [x, x], [2, 0]"].map(order).iter().for_each(check);
    samples(20, |sampler| check(&sampler.order_where(4, |order| count(order) < 25u8.into())));
}

/// PARI 2.17.3 gives a wrong factored form for the element -m² that takes a generator of the class group to an ideal.
#[test]
fn a_square_multiple_keeps_its_class() {
    let options = Options::default();
    for text in ["x^2+5", "x^2+58", "x^2+2*x-29", "x^4+4*x+41"] {
        let order = etale::Order::parse(&format!("[{text}, x] : 5*maximal"), &options).unwrap();
        let group = order.picard_group(&options).unwrap();
        for generator in group.generators(&options).unwrap() {
            let class = |element: &str| {
                let element = etale::Element::parse(order.algebra(), element, &options).unwrap();
                group.coordinates(&generator.scale(&element).unwrap(), &options).unwrap()
            };
            for element in ["[4, 1]", "[9, 1]", "[16, 2]", "[1/4, 1]", "4", "36"] {
                assert_eq!(class(element), class("1"), "{text}, {element}");
            }
        }
    }
}

#[test]
fn any_ideal_is_isomorphic_to_the_representative_of_its_class() {
    samples(60, |sampler| {
        let (order, options) = (sampler.order(4), Options::default());
        let monoid = order.ideal_classes(&options).unwrap();
        let (a, b) = (sampler.ideal(&order), sampler.ideal(&order).product(&sampler.invertible_ideal(&order)).unwrap());
        let number = |ideal: &_| monoid.number_of(ideal, &options).unwrap();
        assert_eq!(number(&a.scale(&sampler.unit(order.algebra())).unwrap()), number(&a));
        assert_eq!(monoid.product(number(&a), number(&b), &options).unwrap(), number(&a.product(&b).unwrap()));
        let representative = monoid.representative(number(&b), &options).unwrap();
        let multiplier = b.isomorphism(&representative, &options).unwrap();
        let multiplier = multiplier.unwrap_or_else(|| panic!("{b} against {representative}")).expand(&options).unwrap();
        assert_eq!(representative.scale(&multiplier).unwrap(), b);
    });
}

#[test]
fn representatives_have_small_index() {
    let (ring, options) = (order("x^3-1000*x^2-1000*x-1000"), Options::default());
    let (monoid, maximal) = (ring.ideal_classes(&options).unwrap(), ring.maximal_order(&options).unwrap());
    let whole = maximal.unit_ideal().restrict(&ring).unwrap();
    for number in below(monoid.size()).step_by(211) {
        let ideal = monoid.representative(number, &options).unwrap();
        let index = whole.index(&ideal).unwrap().numerator().clone();
        assert!(ideal.is_subset(&whole).unwrap() && &index * &index <= &ring.discriminant() * &Scalar::from(-4));
        assert_eq!(monoid.number_of(&ideal, &options).unwrap(), number.into());
    }
}

#[test]
fn a_vast_product_of_overorders_is_summed_and_numbered() {
    // The overorders of Z[mi] are the Z[di] for d | m, and |Pic(Z[di])| is half of ∏ (p - (-1/p)) for d > 1.
    let primes: Vec<u32> = (3..180).filter(|&p| (2..p).all(|d| p % d != 0)).collect();
    let ring = order(&format!("x^2+({})^2", primes.iter().copied().product::<BigUint>()));
    let expected = (primes.iter().map(|&p| if p % 4 == 1 { p } else { p + 2 }).product::<BigUint>() + 1u8) / 2u8;
    assert_eq!(count(&ring), expected);
    let (options, number) = (Options::default(), expected / 3u8);
    let monoid = ring.ideal_classes(&options).unwrap();
    assert_eq!(monoid.number_of(&monoid.representative(number.clone(), &options).unwrap(), &options).unwrap(), number);
}

#[test]
fn results_say_whether_they_rest_on_grh() {
    let (ring, plain, mut certify) = (order("(x^2+4*x+7)*(x^3-9*x^2-3*x-1)"), Options::default(), Options::default());
    certify.certify = true;
    for (options, expected) in [(&plain, true), (&certify, false), (&plain, true)] {
        let monoid = ring.ideal_classes(options).unwrap();
        let groups = [ring.picard_group(options).unwrap(), monoid.picard_group(1u8, &plain).unwrap()];
        assert!(groups.iter().all(|group| group.assumes_grh() == expected));
        assert_eq!([monoid.assumes_grh(), ring.unit_group(options).unwrap().assumes_grh()], [expected; 2]);
        assert_eq!(ring.count_ideal_classes(options).unwrap(), 852u32.into());
    }
    assert_eq!([&plain, &certify].map(|options| ring.classes_assume_grh(options)), [Ok(true), Ok(false)]);
    for split in ["x^2-25", "x^2-6*x", "[x, x^2-1] : [0, 3*x], [2, 0]"].map(order) {
        assert_eq!(split.classes_assume_grh(&plain), Ok(false));
        assert!(!split.ideal_classes(&plain).unwrap().assumes_grh());
        assert!(!split.picard_group(&plain).unwrap().assumes_grh() && !split.unit_group(&plain).unwrap().assumes_grh());
    }
    assert_eq!(count(&order("x^2-6*x")), 4u8.into());
}

#[test]
fn threads_share_objects_and_get_the_same_answers() {
    let (ring, options) = (order("x^3-12*x^2-6324*x+459510 : 2*x"), Options::default());
    let list = |ring: &Order| {
        let monoid = ring.ideal_classes(&options).unwrap();
        below(monoid.size())
            .step_by(499)
            .map(|number| monoid.representative(number, &options).unwrap())
            .collect::<Vec<_>>()
    };
    let lists: HashSet<_> = std::thread::scope(|scope| {
        let threads: Vec<_> = (0..4).map(|_| scope.spawn(|| format!("{:?}", list(&ring)))).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    });
    assert_eq!(lists, HashSet::from([format!("{:?}", list(&order("x^3-12*x^2-6324*x+459510 : 2*x")))]));
}

#[test]
fn a_call_that_is_cut_short_leaves_the_order_usable() {
    let (ring, mut options) = (order("x^17-x-1"), Options::default());
    ring.index(&options).unwrap();
    options.set_progress(|progress| !progress.stage.starts_with("class group"));
    assert_eq!(ring.count_ideal_classes(&options), Err(Error::Cancelled));
    options.clear_progress();
    options.time_limit = Some(Duration::from_millis(5));
    assert!(matches!(ring.picard_group(&options), Err(Error::Limit(message)) if message.contains("time")));
    (options.time_limit, options.memory_limit) = (None, 400_000);
    assert!(matches!(ring.picard_group(&options), Err(Error::Limit(message)) if message.contains("PARI")));
    assert_eq!(count(&ring), 1u8.into());
}

/// What a new process prints, after the shell has run `setup`.
#[cfg(feature = "cli")]
fn printed(setup: &str, arguments: &[&str]) -> String {
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", &format!("{setup}; exec \"$@\" --format jsonl"), "sh", env!("CARGO_BIN_EXE_etale")]);
    let output = shell.args(arguments).output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

#[test]
#[cfg(feature = "cli")]
fn representatives_do_not_depend_on_what_the_process_did_before() {
    // The others are its twist, its field in other coordinates, and a field of its own.
    let (text, others) = ("x^3-84*x+3424", ["x^3-84*x-3424", "(x+5)^3-21*(x+5)+428", "x^5-x+77"]);
    let alone = printed(":", &["classes", "--threads", "1", text, "x"]);
    let rows: Vec<&str> = alone.lines().filter(|line| line.contains(text)).collect();
    assert!(rows.len() > 5);
    for threads in ["1", "3"] {
        let after = printed(":", &[&["classes", "--threads", threads], others.as_slice(), &[text]].concat());
        assert_eq!(after.lines().filter(|line| line.contains(text)).collect::<Vec<_>>(), rows);
    }
}

#[test]
#[cfg(all(feature = "cli", target_os = "linux"))]
fn several_fields_at_once_fit_a_limited_address_space() {
    let arguments = ["picard", "--threads", "2", "x^2+23", "x^3-11", "x^7-x-1", "x^8+3"];
    assert_eq!(printed("ulimit -v 600000", &arguments), printed(":", &arguments));
}
