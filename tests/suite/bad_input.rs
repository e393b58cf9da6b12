//! Input that defines nothing gets an error that names the cause, over Z and over F_q[t].

use std::fmt::Debug;

use etale::Error::{Invalid, Limit, Mismatch, ZeroDivisor};
use etale::{Algebra, BaseRing, BigUint, Element, Error, Fraction, Ideal, MaximalIdeal, Options, Order, Scalar};

use crate::random::{polynomials, samples, whole};
use crate::support::order;

#[track_caller]
pub fn refused<T: Debug>(result: etale::Result<T>, kind: fn(etale::Cause) -> Error, cause: &str) {
    let error = result.unwrap_err();
    assert!(
        error.cause().is_some_and(|cause| error == kind(cause.clone())) && error.to_string().contains(cause),
        "{error:?}"
    );
}

/// Runs the test with a function that reads an order in which `p` stands for a prime of the base ring.
pub fn over_both_rings(test: impl Fn(&dyn Fn(&str) -> etale::Result<Order>)) {
    test(&|text| text.replace('p', "3").parse());
    test(&|text| {
        let (algebra, generators) = text.split_at(text.find(':').unwrap_or(text.len()));
        format!("{algebra} over GF(5) {generators}").replace('p', "t").parse()
    });
}

fn elements(order: &Order, texts: &[&str]) -> Vec<Element> {
    let prime = if order.algebra().base().is_integers() { "3" } else { "t" };
    texts
        .iter()
        .map(|text| Element::parse(order.algebra(), &text.replace('p', prime), &Options::default()).unwrap())
        .collect()
}

#[test]
fn polynomials_that_define_no_etale_algebra() {
    over_both_rings(|read| {
        refused(read("(x^2-p)^2*(x+1)"), Invalid, "repeated factor");
        refused(read("[x, x^2] : [p,x]"), Invalid, "repeated factor");
        let base = read("x").unwrap().algebra().base().clone();
        let (zero, one) = (whole(&base, &Scalar::ZERO), whole(&base, &base.one()));
        refused(Algebra::new(&base, &[]), Invalid, "at least one polynomial");
        for constant in [vec![], vec![zero.clone()], vec![one.clone(), zero]] {
            refused(Algebra::new(&base, &[constant]), Invalid, "constant");
        }
        refused(Algebra::new(&polynomials(7), &[vec![one.clone(), one]]), Mismatch, "base ring");
        refused(Fraction::new(base.one(), Scalar::ZERO), ZeroDivisor, "denominator");
        refused(Fraction::new(base.one(), polynomials(7).one()), Mismatch, "base ring");
    });
}

#[test]
fn a_square_factor_is_found_in_any_polynomial() {
    samples(30, |s| {
        let degrees = [s.rng.usize(1..4), s.rng.usize(1..4)];
        let [f, g] = degrees.map(|degree| s.polynomial(degree));
        let product = [&f, &f].into_iter().fold(g, |a, b| {
            let mut product = vec![whole(&s.base, &Scalar::ZERO); a.len() + b.len() - 1];
            for (i, j) in (0..a.len()).flat_map(|i| (0..b.len()).map(move |j| (i, j))) {
                product[i + j] = &product[i + j] + &(&a[i] * &b[j]);
            }
            product
        });
        refused(Algebra::new(&s.base, &[product]), Invalid, "not étale");
    });
}

#[test]
fn elements_that_define_no_order() {
    over_both_rings(|read| {
        refused(read("p*x^2-1"), Invalid, "not integral");
        refused(read("x^2-p : x, x/p"), Invalid, "generator 2 is not integral");
        refused(read("x^2-p : 1/p"), Invalid, "not integral");
        refused(read("[x,x] : [1/p,0]"), Invalid, "not integral");
        refused(read("x^4-p : x^2"), Invalid, "do not span");
        refused(read("[x^2-p, x^2-p]"), Invalid, "do not span");
        let order = read("x^3-p").unwrap();
        let from_basis = |texts: &[&str]| Order::from_basis(order.algebra(), &elements(&order, texts));
        refused(from_basis(&[]), Invalid, "does not span");
        refused(from_basis(&["1", "x", "x+1"]), Invalid, "the rank is 2");
        refused(from_basis(&["p", "x", "x^2"]), Invalid, "1 is not in its span");
        refused(from_basis(&["1", "x", "p*x^2"]), Invalid, "not closed");
        refused(order.algebra().element(&[]), Invalid, "3 coordinates");
        refused(order.algebra().evaluate(&[]), Invalid, "one value for each factor");
    });
    refused("2.2.a_f".parse::<Order>(), Invalid, "not a Weil polynomial");
}

#[test]
fn zero_divisors_and_ideals_of_lower_rank() {
    over_both_rings(|read| {
        let order = read("x^3-p^2*x").unwrap();
        let [x, zero, unit] = &elements(&order, &["x", "0", "x+1"])[..] else { unreachable!() };
        refused(unit.div(x), ZeroDivisor, "zero divisor");
        refused(unit.div(zero), ZeroDivisor, "zero");
        refused(order.unit_ideal().scale(x), ZeroDivisor, "zero divisor");
        for generators in [&[][..], &["0"], &["x", "x^2"]] {
            refused(Ideal::from_generators(&order, &elements(&order, generators)), Invalid, "lower rank");
        }
        refused(Ideal::from_basis(&order, &elements(&order, &["1", "x"])), Invalid, "does not span");
        refused(Ideal::from_basis(&order, &elements(&order, &["1", "p*x", "x^2"])), Invalid, "not span an ideal");

        let prime = Ideal::from_generators(&order, &elements(&order, &["x", "p"])).unwrap();
        refused(prime.inverse(), Invalid, "not invertible");
        refused(prime.pow(i64::MIN), Invalid, "not invertible");
        refused(prime.quotient_invariants(&order.unit_ideal()), Invalid, "to lie in");
        refused(MaximalIdeal::from_ideal(&order.unit_ideal(), &Options::default()), Invalid, "not a maximal ideal");
        assert_eq!(order.unit_ideal().pow(i64::MIN), Ok(order.unit_ideal()));
    });
}

#[test]
fn powers_that_would_not_end() {
    over_both_rings(|read| {
        let order = read("x^2-p^3").unwrap();
        let generators = elements(&order, &["x", "p"]);
        refused(generators[0].pow(i64::MAX), Limit, "bits");
        refused(Ideal::from_generators(&order, &generators).unwrap().pow(i64::MAX), Limit, "bits");
    });
}

#[test]
fn what_is_not_a_prime() {
    let (options, base) = (Options::default(), polynomials(5));
    for (order, scalars) in [("x^2-27", ["0", "1", "-3", "9"]), ("x^2-t^3 over GF(5)", ["0", "1", "2*t", "t^2+1"])] {
        let order = crate::support::order(order);
        for text in scalars {
            let scalar = Scalar::parse(order.algebra().base(), text, &options).unwrap();
            refused(order.primes_above(&scalar, &Options::default()), Invalid, "not a prime");
            refused(order.p_maximal_order(&scalar, &options), Invalid, "not a prime");
        }
        refused(
            order.primes_above(&polynomials(7).variable().unwrap(), &Options::default()),
            Mismatch,
            "not an element",
        );
    }
    refused(order("x^2-27").primes_above(&base.variable().unwrap(), &Options::default()), Mismatch, "not an element");
    refused(BaseRing::polynomials(&6u8.into()), Invalid, "power of a prime");
}

#[test]
fn objects_of_different_algebras() {
    let options = Options::default();
    let orders = ["x^2-27", "x^2-45", "x^3-81", "x^2-t^3 over GF(5)", "x^2-t^3 over GF(7)"].map(order);
    for (r, s) in orders.iter().flat_map(|r| orders.iter().filter(move |s| r != *s).map(move |s| (r, s))) {
        let (a, b, i, j) = (r.algebra().one(), s.algebra().one(), r.unit_ideal(), s.unit_ideal());
        let (ours, theirs) = (r.singular_primes(&options).unwrap(), s.singular_primes(&options).unwrap());
        let foreign = [b.clone()];
        let mut errors = [Element::add, Element::sub, Element::mul, Element::div].map(|f| f(&a, &b).err()).to_vec();
        errors.extend([Ideal::sum, Ideal::product, Ideal::intersection, Ideal::colon].map(|f| f(&i, &j).err()));
        errors.extend([Order::from_generators, Order::from_basis].map(|f| f(r.algebra(), &foreign).err()));
        errors.extend([Ideal::from_generators, Ideal::from_basis].map(|f| f(r, &foreign).err()));
        errors.extend([
            r.contains(&b).err(),
            r.is_subset(s).err(),
            r.index_in(s).err(),
            r.basis().coordinates(&b).err(),
            r.cohen_macaulay_type_at(&theirs[0]).err(),
            r.local_overorder(&theirs[0], None, &options).err(),
            r.glue(&[(theirs[0].clone(), i.clone())]).err(),
            r.glue(&[(ours[0].clone(), j.clone())]).err(),
            i.scale(&b).err(),
            i.contains(&b).err(),
            i.extend(s).err(),
            i.restrict(s).err(),
            i.index(&j).err(),
            i.quotient_invariants(&j).err(),
            i.is_subset(&j).err(),
            i.is_weakly_equivalent(&j).err(),
            i.weak_multiplier(&j).err(),
            i.is_equivalent_at(&j, &[]).err(),
            i.is_equivalent_at(&i, &theirs).err(),
            i.local_multiplier(&j, &ours, &Options::default()).err(),
        ]);
        let named =
            |error: &Option<Error>| matches!(error, Some(Mismatch(text)) if text.contains("different algebras"));
        assert_eq!(errors.iter().position(|error| !named(error)), None);
        assert!(a != b && i != j);
    }
}

#[test]
fn objects_of_different_orders() {
    over_both_rings(|read| {
        let (small, large) = (read("x^2-p^5").unwrap(), read("x^2-p^5 : x/p").unwrap());
        let (i, j) = (small.unit_ideal(), large.unit_ideal());
        let prime = small.singular_primes(&Options::default()).unwrap().remove(0);
        refused(i.product(&j), Mismatch, "different orders");
        refused(large.cohen_macaulay_type_at(&prime), Mismatch, "different orders");
        refused(large.index_in(&small), Mismatch, "not an overorder");
        refused(j.extend(&small), Mismatch, "not an overorder");
        refused(i.restrict(&large), Mismatch, "no ideal of this one");
        refused(small.glue(&[(prime.clone(), i.clone()), (prime, i)]), Invalid, "twice");
    });
}

#[test]
fn numbers_and_objects_that_are_not_in_a_list() {
    let options = Options::default();
    over_both_rings(|read| {
        let (small, order, other) =
            (read("x^3-p^7").unwrap(), read("x^3-p^7 : x/p").unwrap(), read("x^3-p^2").unwrap());
        let (monoid, classes) = (order.weak_classes(&options).unwrap(), order.weak_classes_bar(&options).unwrap());
        let (overorders, size) = (monoid.overorders(), monoid.size());
        for n in [size, BigUint::from(1u8) << 64, BigUint::from(1u8) << 200] {
            let n = || n.clone();
            let errors = [
                monoid.representative(n()).err(),
                monoid.multiplicator_ring(n()).err(),
                monoid.overorder_number(n()).err(),
                monoid.product(0u8, n()).err(),
                monoid.dual(n()).err(),
                monoid.classes_of(n()).err(),
                monoid.number(0u8, n()).err(),
                classes.representative(n()).err(),
                overorders.get(n()).err(),
                overorders.index(n()).err(),
                overorders.cohen_macaulay_type(n()).err(),
                overorders.minimal_overorders(n()).err(),
                overorders.weak_class_count(n(), &options).err(),
            ];
            assert_eq!(errors.iter().position(|error| !matches!(error, Some(Error::OutOfRange(_)))), None);
        }
        refused(overorders.number_of(&small), Mismatch, "not an overorder");
        refused(monoid.number_of(&small.unit_ideal()), Mismatch, "no ideal of this one");
        refused(monoid.number_of(&other.unit_ideal()), Mismatch, "different algebras");
        refused(classes.number_of(&order.conductor(&options).unwrap()), Invalid, "multiplicator ring");
        let foreign = small.singular_primes(&options).unwrap();
        refused(order.weak_classes_at(&foreign, &options).map(drop), Mismatch, "different orders");
        refused(order.weak_classes_bar_at(&foreign, &options).map(drop), Mismatch, "different orders");
    });
}
