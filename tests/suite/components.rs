//! Fields, products, homomorphisms, and CM algebras.

use etale::{Algebra, BigInt, Element, Error, FactoredElement, Homomorphism, Options, Order};

use crate::random::{samples, samples_over};
use crate::support::order;

#[test]
fn an_algebra_is_the_product_of_its_fields() {
    let options = Options::default();
    samples(24, |s| {
        let order = s.order(6);
        let algebra = order.algebra();
        let (projections, idempotents) =
            (algebra.components(&options).unwrap(), algebra.idempotents(&options).unwrap());
        assert_eq!(projections.iter().map(|map| map.target().degree()).sum::<usize>(), algebra.degree());
        let (a, b) = (s.element(algebra), s.element(algebra));
        let mut rebuilt = algebra.zero();
        for (map, idempotent) in projections.iter().zip(&idempotents) {
            let image = |element: &Element| map.image(element, &options).unwrap();
            assert_eq!(map.target().components(&options).unwrap().len(), 1);
            assert_eq!(image(&a.mul(&b).unwrap()), image(&a).mul(&image(&b)).unwrap());
            let lift = map.preimage(&image(&a), &options).unwrap().unwrap();
            rebuilt = rebuilt.add(&lift.mul(idempotent).unwrap()).unwrap();
            let maximal = order.maximal_order(&options).unwrap();
            assert!(map.image_of_order(&maximal, &options).unwrap().is_maximal(&options).unwrap());
        }
        assert_eq!(rebuilt, a);
        let holds_all = |order: &Order| idempotents.iter().all(|idempotent| order.contains(idempotent).unwrap());
        assert_eq!(order.is_product(&options).unwrap(), holds_all(&order));
        let ideal = s.ideal(&order);
        assert_eq!(ideal.is_product(&options).unwrap(), holds_all(&ideal.multiplicator_ring()));

        let in_order = (0..1 << idempotents.len()).filter(|subset| {
            let chosen = idempotents.iter().enumerate().filter(|(i, _)| subset >> i & 1 == 1);
            order.contains(&chosen.fold(algebra.zero(), |sum, (_, e)| sum.add(e).unwrap())).unwrap()
        });
        assert_eq!(in_order.count(), 1 << order.idempotents(&options).unwrap().len());
    });
}

#[test]
fn the_diagonal_embeds_an_algebra_in_its_square() {
    let options = Options::default();
    samples(18, |s| {
        let order = s.order(3);
        let algebra = order.algebra();
        let (square, projections) = Algebra::product(&[algebra.clone(), algebra.clone()], &options).unwrap();
        let twice = |a: Element| (a.clone(), square.element(&[a.coordinates(), a.coordinates()].concat()).unwrap());
        let pairs: Vec<_> = order.basis().elements().into_iter().map(twice).collect();
        let diagonal = Homomorphism::new(&pairs, &options).unwrap();
        let a = s.element(algebra);
        let image = diagonal.image(&a, &options).unwrap();
        assert_eq!(projections[1].image(&image, &options).unwrap(), a);
        assert_eq!(diagonal.preimage(&image, &options).unwrap(), Some(a));

        let maximal = order.maximal_order(&options).unwrap();
        let above = Order::parse(&format!("{square} : maximal"), &options).unwrap();
        assert_eq!(diagonal.preimage_of_order(&above, &options).unwrap(), maximal);
        let ideal = s.ideal(&maximal);
        let extension = diagonal.image_of_ideal(&ideal, Some(&above), &options).unwrap();
        assert_eq!(diagonal.preimage_of_ideal(&extension, &options).unwrap(), ideal);
        assert!(matches!(diagonal.image_of_order(&order, &options), Err(Error::Invalid(_))));
    });
}

#[test]
fn products_and_intersections_of_orders_are_those_of_their_lattices() {
    let options = Options::default();
    samples(18, |s| {
        let order = s.order(5);
        let (a, b) = (s.ideal(&order).multiplicator_ring(), s.ideal(&order).multiplicator_ring());
        let [i, j] = [&a, &b].map(|ring| ring.unit_ideal().restrict(&order).unwrap());
        assert_eq!(a.product(&b, &options).unwrap().basis(), i.product(&j).unwrap().basis());
        assert_eq!(a.intersection(&b, &options).unwrap().basis(), i.intersection(&j).unwrap().basis());
    });
}

const CM: [&str; 7] = [
    "x^2+x+41",
    "x^4+1",
    "(x^2+3)*(x^4+5*x^2+5)",
    "[x^2+1, x^2+1] : [x,x], [2,0]",
    "(x-3)^6+(x-3)^3+1",
    "3*x^4+20*x^2+2 : 2*maximal",
    "x^4+6*x^2+4 : maximal",
];

#[test]
fn conjugation_is_that_of_each_embedding() {
    let options = Options::default();
    samples_over(&etale::BaseRing::integers(), 21, |s| {
        let order = order(s.pick(&CM));
        let algebra = order.algebra();
        let a = s.unit(algebra);
        let bar = a.conjugate(&options).unwrap();
        let (imaginary, real) = (a.sub(&bar).unwrap(), algebra.real_subalgebra(&options).unwrap());
        assert_eq!(imaginary.cm_type(&options).unwrap(), a.cm_type(&options).unwrap());
        let norm = real.preimage(&a.mul(&bar).unwrap(), &options).unwrap().unwrap();
        assert_eq!(norm.signs(&options).unwrap(), vec![1; algebra.degree() / 2]);
        assert_eq!(real.preimage(&imaginary, &options).unwrap().is_some(), imaginary.is_zero());

        let ideal = s.ideal(&order);
        let conjugate = ideal.conjugate(&options).unwrap();
        assert_eq!(ideal.scale(&a).unwrap().conjugate(&options).unwrap(), conjugate.scale(&bar).unwrap());
        assert_eq!(conjugate.order(), &order.conjugate(&options).unwrap());

        let signs: Vec<i8> = (0..algebra.degree() / 2).map(|_| s.pick(&[1, -1])).collect();
        let element = algebra.cm_element(&signs, &options).unwrap();
        assert_eq!((element.cm_type(&options).unwrap(), element.conjugate(&options).unwrap()), (signs, element.neg()));
    });
    for text in ["x^4+2", "x^2-2", "(x^2+1)*(x-1)", "x^6+108", "x^4+x+1"] {
        let algebra = order(text).algebra().clone();
        assert_eq!(algebra.is_cm(&options), Ok(false), "{text}");
        assert!(algebra.generator().conjugate(&options).unwrap_err().to_string().contains("not CM"));
    }
}

/// Each small product of the generators of all units is tested, and compared with the span of the special ones.
#[test]
fn real_and_positive_units_are_all_that_there_are() {
    let options = Options::default();
    for text in CM.iter().chain(&["x^2-3", "x^3-4*x-1", "x^2-45", "(x^2-2)*(x^2-5)"]) {
        let order = order(text);
        let algebra = order.algebra();
        let group = order.unit_group(&options).unwrap();
        let signs = |unit: &Element| match algebra.real_subalgebra(&options) {
            Ok(real) => real.preimage(unit, &options).unwrap().map(|unit| unit.signs(&options).unwrap()),
            Err(_) => Some(unit.signs(&options).unwrap()),
        };
        let orders = group.torsion_invariants().into_iter().map(|order| i64::try_from(order).unwrap());
        // As u/ū is a root of unity, twice their exponent makes each unit positive, and classes modulo that suffice.
        let roots = order.maximal_order(&options).unwrap().unit_group(&options).unwrap().torsion_invariants();
        let exponent = 2 * i64::try_from(roots.last().unwrap()).unwrap();
        let moduli: Vec<i64> = orders.chain(vec![exponent; group.rank()]).collect();
        let span = |units: Vec<FactoredElement>| {
            let mut members = vec![vec![0; moduli.len()]];
            let steps: Vec<_> = units.iter().map(|unit| group.coordinates(unit, &options).unwrap()).collect();
            let mut next = 0;
            while let Some(member) = members.get(next).cloned() {
                for step in &steps {
                    let sum = |i: usize| (member[i] + i64::try_from(&step[i]).unwrap()).rem_euclid(moduli[i]);
                    let sum: Vec<i64> = (0..moduli.len()).map(sum).collect();
                    members.extend((!members.contains(&sum)).then_some(sum));
                }
                next += 1;
            }
            members
        };
        let real = span(order.real_units(&options).unwrap());
        let positive = span(order.totally_positive_units(&options).unwrap());
        let mut rng = crate::support::rng(1);
        for _ in 0..60 {
            let exponents: Vec<i64> = moduli.iter().map(|&modulus| rng.i64(0..modulus.min(6))).collect();
            let unit = group.element(&exponents.iter().map(|&e| BigInt::from(e)).collect::<Vec<_>>()).unwrap();
            let signs = signs(&unit.expand(&options).unwrap());
            assert_eq!(real.contains(&exponents), signs.is_some(), "{text}: {exponents:?}");
            assert_eq!(
                positive.contains(&exponents),
                signs.is_some_and(|signs| !signs.contains(&-1)),
                "{text}: {exponents:?}"
            );
        }
    }
}
