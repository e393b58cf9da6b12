//! Unit groups, factored elements, and the tests of principality and isomorphism.

use etale::{BigInt, BigUint, Element, Error, FactoredElement, Ideal, Options, Order};

use crate::random::{residues, samples};
use crate::support::order;

fn is_unit(order: &Order, element: &Element) -> bool {
    order.unit_ideal().scale(element).unwrap() == order.unit_ideal()
}

/// The torsion invariants, the rank and the index.
fn shape(text: &str) -> String {
    let units = order(text).unit_group(&Options::default()).unwrap();
    format!("{:?} {} {}", units.torsion_invariants(), units.rank(), units.index())
}

#[test]
fn known_unit_groups() {
    assert_eq!(shape("x^2+1"), "[4] 0 1");
    assert_eq!(shape("x^2+3"), "[2] 0 3");
    assert_eq!(shape("x^2-5"), "[2] 1 3");
    assert_eq!(shape("x-1"), "[2] 0 1");
    assert_eq!(shape("x^2-1"), "[2, 2] 0 1");
    assert_eq!(shape("[x, x, x] : [0, 2, 0], [0, 0, 3]"), "[2, 2] 0 2");
    assert_eq!(shape("[x^2+1, x^2+x+1] : [x, 0], [0, x]"), "[2, 12] 0 1");
    // The units of Z[C_6] are ±C_6 (Higman), and those of Z[C_5] have rank 1.
    assert_eq!(shape("x^6-1"), "[2, 6] 0 12");
    assert_eq!(shape("x^5-1"), "[10] 1 4");
    let options = Options::default();
    let unit = order("x^2-61").unit_group(&options).unwrap().fundamental_units().unwrap()[0].expand(&options).unwrap();
    assert_eq!(
        unit.coordinates().iter().map(|c| c.to_string().replace('-', "")).collect::<Vec<_>>(),
        ["29718", "3805"]
    );
}

#[test]
fn units_are_units_and_their_index_is_the_orbit_of_the_order() {
    samples(50, |sampler| {
        let options = Options::default();
        let order = sampler
            .order_where(4, |order| residues(order.algebra().base(), &order.index(&options).unwrap()) < 300u16.into());
        let generators = |order: &Order| {
            let units = order.unit_group(&options).unwrap();
            let free = units.fundamental_units().unwrap().into_iter().map(|unit| unit.expand(&options).unwrap());
            free.chain(units.torsion_generators()).collect::<Vec<_>>()
        };
        assert!(generators(&order).iter().all(|unit| is_unit(&order, unit)));
        let units = order.unit_group(&options).unwrap();
        for (root, invariant) in units.torsion_generators().iter().zip(units.torsion_invariants()) {
            let period = (1..).find(|&k| root.pow(k).unwrap() == order.algebra().one()).unwrap();
            assert_eq!(BigInt::from(period), invariant.into());
        }
        let (all, mut orbit, mut next) =
            (generators(&order.maximal_order(&options).unwrap()), vec![order.unit_ideal()], 0);
        while let Some(ideal) = orbit.get(next).cloned() {
            for image in all.iter().map(|unit| ideal.scale(unit).unwrap()) {
                if !orbit.contains(&image) {
                    orbit.push(image);
                }
            }
            next += 1;
        }
        assert_eq!(units.index(), orbit.len().into());
    });
}

#[test]
fn a_multiplier_is_recovered_up_to_a_unit() {
    samples(100, |sampler| {
        let (order, options) = (sampler.order(5), Options::default());
        let (ideal, factor) = (sampler.ideal(&order), sampler.unit(order.algebra()));
        let found = ideal.scale(&factor).unwrap().isomorphism(&ideal, &options).unwrap().unwrap();
        assert!(is_unit(&ideal.multiplicator_ring(), &found.expand(&options).unwrap().div(&factor).unwrap()));
    });
}

#[test]
fn principal_ideals() {
    let (ring, options) = (order("x^2+20"), Options::default());
    let generator = |text| {
        let found = Ideal::parse(&ring, text, &options).unwrap().principal_generator(&options).unwrap();
        found.map(|element| element.expand(&options).unwrap().pow(2).unwrap())
    };
    let square = |text| Some(Element::parse(ring.algebra(), text, &options).unwrap().pow(2).unwrap());
    assert_eq!(generator("1"), square("1"));
    assert_eq!(generator("2"), square("2"));
    assert_eq!(generator("(2+x)/6"), square("(2+x)/6"));
    assert_eq!(generator("3, 1+x"), None);
    // This is principal for the maximal order, and not invertible.
    assert_eq!(generator("2, x"), None);
}

#[test]
fn a_huge_unit_stays_factored() {
    // The regulator is 4.56e8, which is 16 times that of the field.
    let (ring, options) = (order("x^4-3072*x^3+7926*x^2-3920*x-9063"), Options::default());
    assert_eq!(ring.unit_group(&options).unwrap().index(), BigUint::from(16u8));
    // The regulator of this field is 8.9e7, so its unit has tens of millions of digits.
    let ring = order("x^2-9*(10^16+79)");
    let unit = &ring.unit_group(&options).unwrap().fundamental_units().unwrap()[0];
    assert!(matches!(unit.expand(&Options::default()), Err(Error::Limit(_))));
    let group = ring.picard_group(&options).unwrap();
    let ideal = Ideal::parse(&ring, "5, x-1", &options).unwrap();
    let reduced = group.ideal(&group.coordinates(&ideal, &options).unwrap(), &options).unwrap();
    let multiplier = ideal.isomorphism(&reduced, &options).unwrap().unwrap();
    assert!(matches!(multiplier.expand(&options), Err(Error::Limit(_))));
    // A short generator is found and expanded all the same.
    let short = Ideal::parse(&ring, "(x+12345)/7", &options).unwrap();
    let generator = short.principal_generator(&options).unwrap().unwrap().expand(&options).unwrap();
    assert_eq!(ring.unit_ideal().scale(&generator).unwrap(), short);
}

#[test]
fn a_product_of_huge_powers_that_is_no_unit_is_refused_unexpanded() {
    let options = Options::default();
    let huge = BigInt::from(10).pow(30);
    for (text, above, below) in [("x^2-2", "3", "1"), ("x^2+1", "x+2", "2-x"), ("x^2-2", "x+3", "3-x")] {
        let ring = order(text);
        let element = |text| Element::parse(ring.algebra(), text, &options).unwrap();
        let factors = vec![(element(above), huge.clone()), (element(below), -&huge)];
        let product = FactoredElement::from_factors(ring.algebra(), factors, &options).unwrap();
        let error = ring.unit_group(&options).unwrap().coordinates(&product, &options).unwrap_err();
        assert!(error.to_string().contains("not a unit"), "{text}: {error}");
    }
}

#[test]
fn a_factored_element_is_made_from_units_of_its_algebra() {
    let options = Options::default();
    let ring = order("x^2-1");
    let element = |text| Element::parse(ring.algebra(), text, &options).unwrap();
    let product = |factors| FactoredElement::from_factors(ring.algebra(), factors, &options);
    let found = product(vec![(element("x+2"), 3.into()), (element("2"), (-1).into()), (element("x+2"), (-1).into())]);
    assert_eq!(found.unwrap().expand(&options).unwrap(), element("2*x+5/2"));
    assert!(matches!(product(vec![(element("x+1"), 1.into())]), Err(Error::ZeroDivisor(_))));
    assert!(matches!(product(vec![(order("x^2+1").algebra().one(), 1.into())]), Err(Error::Mismatch(_))));
}

#[test]
fn expansion_stops_exactly_at_the_limit() {
    let mut options = Options::default();
    // The unit is 2143295 + 221064·√94, or a conjugate.
    let unit = &order("x^2-94").unit_group(&options).unwrap().fundamental_units().unwrap()[0];
    options.max_digits = 7;
    assert!(unit.expand(&options).is_ok());
    options.max_digits = 6;
    assert!(matches!(unit.expand(&options), Err(Error::Limit(_))));
}
