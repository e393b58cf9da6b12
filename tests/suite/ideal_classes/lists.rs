//! Representatives from tables of ideals, against logarithms, which share no step with them.

use etale::{BigInt, BigUint, Ideal, IdealClassMonoid, Options, Order};

use crate::random::samples;
use crate::support::{below, order, rng};

/// Large groups of every shape: cyclic or not, from the class group or the conductor, over several fields, with
/// several weak classes, and with numbers that pass a word or the range of floating point.
const LARGE_GROUPS: [&str; 13] = [
    "x^2+1000003",
    "x^2+23*1000003^2",
    "x^2+3*5*7*11*13*17*19*23",
    "x^2-229*35^2",
    "[x, x, x] : [0, 91, 0], [0, 0, 91]",
    "(x^2+4*x+7)*(x^2+1009)*(x-2)",
    "x^3-12*x^2-6324*x+459510",
    "(x+10^10)^3-2 : 10*(x+10^10), 100*(x+10^10)^2",
    "3.25.d_t_cp",
    "x^2+47*3^400",
    "x^2-t^21-t^4-2 over GF(3)",
    "x^3-t^4*(t^4+a) over GF(4)",
    "(x^2-t^5-t-1)*(x^3-t^3-t-1)*(x-t) over GF(7)",
];

fn check(monoid: &IdealClassMonoid, number: BigUint) -> Ideal {
    let options = Options::default();
    let ring = monoid.order();
    let ideal = monoid.representative(number.clone(), &options).unwrap();
    assert_eq!(Ideal::from_basis(ring, &ideal.basis().elements()).unwrap(), ideal);
    assert_eq!(monoid.number_of(&ideal, &options).unwrap(), number, "{ring:?}");
    // The index of a reduced ideal is below the square root of the discriminant, up to a factor for LLL.
    let maximal = ring.maximal_order(&options).unwrap();
    let norm = maximal.unit_ideal().index(&ideal.extend(&maximal).unwrap()).unwrap();
    assert!(norm.denominator().is_one());
    if let Some(degree) = norm.numerator().degree() {
        // Over F_q[t] it is below the genus plus the degree, and the places above infinity may be wildly ramified.
        let bound = maximal.discriminant().degree().unwrap() + 2 * ring.algebra().degree().pow(2);
        assert!(2 * degree <= bound, "{ring:?}");
        return ideal;
    }
    let [norm, discriminant] = [norm.numerator(), &maximal.discriminant()].map(|value| value.to_bigint().unwrap());
    assert!(norm.pow(2) <= BigInt::from(4u8 * discriminant.magnitude()), "{ring:?}");
    ideal
}

#[test]
fn a_representative_is_small_and_has_its_number_in_any_order_of_access() {
    let options = Options::default();
    let mut rng = rng(4);
    for text in LARGE_GROUPS {
        let monoid = order(text).ideal_classes(&options).unwrap();
        let random = (0..12).map(|_| BigUint::from(rng.u128(..)) % monoid.size());
        let numbers: Vec<BigUint> = (0..8u8).map(BigUint::from).chain(random).collect();
        let ideals: Vec<Ideal> = numbers.iter().map(|number| check(&monoid, number.clone())).collect();
        let fresh = order(text).ideal_classes(&options).unwrap();
        for (number, ideal) in numbers.into_iter().zip(ideals).rev() {
            assert_eq!(fresh.representative(number, &options).unwrap(), ideal);
        }
    }
}

#[test]
fn random_orders_with_large_groups_are_listed_rightly() {
    samples(25, |sampler| {
        let options = Options::default();
        let is_large = |order: &Order| order.picard_group(&options).unwrap().size() > 16u8.into();
        // Over F_q[t] the residue fields are larger, and degree 5 has too many weak classes.
        let degree = if sampler.base.is_integers() { 5 } else { 4 };
        let monoid = sampler.order_where(degree, is_large).ideal_classes(&options).unwrap();
        for _ in 0..8 {
            check(&monoid, BigUint::from(sampler.rng.u64(..)) % monoid.classes_of(0u8).unwrap().end);
        }
    });
}

#[test]
fn a_representative_stays_when_the_tables_have_dropped_its_parts() {
    let options = Options::default();
    let monoid = order("x^2+23*1000003^2").ideal_classes(&options).unwrap();
    let first = check(&monoid, 54_321u32.into());
    for number in below(monoid.size()).step_by(1237) {
        monoid.representative(number, &options).unwrap();
    }
    etale::clear_cache();
    assert_eq!(monoid.representative(54_321u32, &options).unwrap(), first);
}

#[test]
fn quadratic_forms_count_what_the_field_counts() {
    let options = Options::default();
    let mut rng = rng(5);
    for round in 0..150 {
        let radicand = rng.i64(2..10i64.pow(1 + round % 10)) * [1, 1, -1][round as usize % 3];
        let conductor = [1, 2, 6, 16, 35, 27, 1009][rng.usize(..7)];
        let text = format!("x^2-({radicand})*{conductor}^2");
        // Other tests share the cache of fields, and a field from there would serve the count.
        etale::clear_cache();
        let by_forms = order(&text).count_ideal_classes(&options).unwrap();
        // Once an order has its units, it has its field.
        let ring = order(&text);
        ring.unit_group(&options).unwrap();
        assert_eq!(ring.ideal_classes(&options).unwrap().size(), by_forms, "{text}");
        let invariants = [&order(&text), &ring].map(|ring| ring.picard_group(&options).unwrap().invariants());
        assert_eq!(invariants[0], invariants[1], "{text}");
    }
}

#[test]
fn sizes_of_a_quadratic_order_do_not_compute_its_field() {
    let mut options = Options::default();
    options.set_progress(|progress| progress.stage != "class group and units");
    // The values are those of gp's quadclassunit, summed over the overorders.
    for (text, picard, classes) in [("x^2+10^18+7", 721_107_726u64, 1_442_215_452u64), ("x^2-36*(10^16+79)", 4, 8)] {
        let ring = order(text);
        let group = ring.picard_group(&options).unwrap();
        assert_eq!(group.size(), BigUint::from(picard));
        assert_eq!(ring.count_ideal_classes(&options).unwrap(), BigUint::from(classes));
        assert_eq!(ring.ideal_classes(&options).unwrap().size(), BigUint::from(classes));
    }
}
