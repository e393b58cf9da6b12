//! The ideals of one index, and those between two ideals.

use std::collections::HashSet;

use etale::{BigUint, Element, Error, Ideal, Options, Order, Scalar, Subideals};

use crate::random::{Sampler, constant, residues, samples, whole};
use crate::support::{below, order, table};

fn members(list: &Subideals) -> HashSet<Ideal> {
    let mut ideals = HashSet::new();
    for (number, ideal) in list.into_iter().map(Result::unwrap).enumerate() {
        assert_eq!(list.number_of(&ideal, &Options::default()), Ok(number.into()));
        ideals.insert(ideal);
    }
    assert_eq!(list.size(), ideals.len().into(), "an ideal is listed twice");
    ideals
}

fn of_index(text: &str, index: &str) -> etale::Result<Subideals> {
    let (order, options) = (order(text), Options::default());
    let index = Scalar::parse(order.algebra().base(), index, &options).unwrap();
    order.unit_ideal().subideals(Some(&index), None, None, &options)
}

#[test]
fn the_reference_table_agrees() {
    for row in table("ideals-of-index.tsv") {
        let list = of_index(&row["input"], &row["index"]).unwrap();
        assert_eq!(list.size().to_string(), row["ideals"], "{row:?}");
        let whole = list.order().unit_ideal();
        for ideal in members(&list) {
            assert_eq!(Ideal::from_basis(list.order(), &ideal.basis().elements()).unwrap(), ideal);
            assert!(ideal.is_subset(&whole).unwrap());
            assert_eq!(whole.index(&ideal).unwrap().to_string(), row["index"]);
        }
    }
}

/// One element of each class of top/bottom, found by adding generators of the group until nothing is new.
fn classes(top: &Ideal, bottom: &Ideal, modulus: &Scalar) -> Vec<Element> {
    let algebra = top.order().algebra();
    let base = algebra.base();
    let scalars: Vec<Scalar> = match base.constant_field_size() {
        None => vec![base.one()],
        Some(q) => {
            let monomial = |degree: usize, c: u64| [vec![BigUint::ZERO; degree], vec![c.into()]].concat();
            let terms = (0..modulus.degree().unwrap()).flat_map(|k| below(q.clone()).map(move |c| monomial(k, c)));
            terms.map(|coefficients| base.polynomial(&coefficients).unwrap()).collect()
        }
    };
    let mut found = vec![algebra.zero()];
    for element in top.basis().elements() {
        for step in scalars.iter().map(|scalar| element.mul(&constant(algebra, scalar)).unwrap()) {
            let subgroup = found.clone();
            let mut multiple = step.clone();
            while !subgroup.iter().any(|known| bottom.contains(&known.sub(&multiple).unwrap()).unwrap()) {
                found.extend(subgroup.iter().map(|known| known.add(&multiple).unwrap()));
                multiple = multiple.add(&step).unwrap();
            }
        }
    }
    found
}

/// All sums of cyclic modules.
fn by_brute_force(top: &Ideal, bottom: &Ideal, modulus: &Scalar) -> HashSet<Ideal> {
    let with =
        |element: Element| Ideal::from_generators(top.order(), &[bottom.basis().elements(), vec![element]].concat());
    let cyclic: HashSet<Ideal> = classes(top, bottom, modulus).into_iter().map(|a| with(a).unwrap()).collect();
    let mut all = HashSet::from([bottom.clone()]);
    for module in cyclic {
        all.extend(all.iter().map(|other| other.sum(&module).unwrap()).collect::<Vec<_>>());
    }
    all
}

/// An ideal, one inside it with a small quotient, and a scalar that kills the quotient.
fn small_quotient(sampler: &mut Sampler) -> (Ideal, Ideal, Scalar) {
    loop {
        let order = sampler.order(4);
        let top = sampler.ideal(&order);
        let singular = sampler.pick(&order.singular_primes(&Options::default()).unwrap());
        let modulus = singular.prime() * &sampler.prime();
        let mut generators = top.scale(&constant(order.algebra(), &modulus)).unwrap().basis().elements();
        for _ in 0..3 {
            let bottom = Ideal::from_generators(&order, &generators).unwrap();
            if residues(&sampler.base, top.index(&bottom).unwrap().numerator()) <= 128u32.into() {
                return (top, bottom, modulus);
            }
            let deep = top.product(singular.ideal()).unwrap();
            generators.push(sampler.member(&deep.basis().elements()));
        }
    }
}

#[test]
fn each_condition_agrees_with_brute_force() {
    let options = Options::default();
    let mut most = 0;
    samples(30, |sampler| {
        let (top, bottom, modulus) = small_quotient(sampler);
        let all = by_brute_force(&top, &bottom, &modulus);
        most = most.max(all.len());
        let index_of = |ideal: &Ideal| top.index(ideal).unwrap().numerator().clone();
        let mut indices: HashSet<Option<Scalar>> = all.iter().map(|ideal| Some(index_of(ideal))).collect();
        indices.extend([None, Some(sampler.prime()), Some(&index_of(&bottom) * &modulus)]);
        let with_ring: Vec<(&Ideal, Order)> = all.iter().map(|ideal| (ideal, ideal.multiplicator_ring())).collect();
        let mut rings: HashSet<Option<Order>> = with_ring.iter().map(|(_, ring)| Some(ring.clone())).collect();
        rings.extend([None, Some(top.order().clone()), top.order().maximal_order(&options).ok()]);
        for (index, ring) in indices.iter().flat_map(|index| rings.iter().map(move |ring| (index, ring))) {
            let is_wanted = |(ideal, own): &&(&Ideal, Order)| {
                index.as_ref().is_none_or(|index| index_of(ideal) == *index) && ring.as_ref().is_none_or(|it| it == own)
            };
            let expected: HashSet<Ideal> = with_ring.iter().filter(is_wanted).map(|pair| pair.0.clone()).collect();
            let list = top.subideals(index.as_ref(), Some(&bottom), ring.as_ref(), &options).unwrap();
            assert_eq!(members(&list), expected, "index {index:?}, ring {ring:?}");
            let deeper = bottom.product(&bottom).unwrap().intersection(&bottom).unwrap();
            for other in all.iter().take(8).chain([&deeper]).filter(|other| !expected.contains(other)) {
                assert!(matches!(list.number_of(other, &options), Err(Error::Mismatch(_))));
            }
        }
    });
    assert!(most > 20);
}

#[test]
fn an_ideal_of_index_n_holds_n_times_the_top() {
    let options = Options::default();
    samples(24, |sampler| {
        let order = sampler.order(4);
        let top = sampler.ideal(&order);
        let index = (0..3).fold(sampler.base.one(), |index, _| &index * &sampler.prime());
        let bottom = top.scale(&constant(order.algebra(), &index)).unwrap();
        for ring in [None, Some(&top.multiplicator_ring())] {
            let free = top.subideals(Some(&index), None, ring, &options).unwrap();
            let bound = top.subideals(Some(&index), Some(&bottom), ring, &options).unwrap();
            assert_eq!(free.size(), bound.size());
            if free.size() < 200u32.into() {
                assert_eq!(members(&free), members(&bound));
                assert!(members(&free).iter().all(|it| top.index(it).unwrap() == whole(&sampler.base, &index)));
            }
        }
    });
}

#[test]
fn residue_fields_may_be_larger_than_the_prime_field() {
    // For R = Z[w] + 2O in Z[w]³, the ideals between 2O and O are the 44 subspaces of a space of dimension 3 over F_4.
    let order = order("[x^2+x+1, x^2+x+1, x^2+x+1] : x, 2*maximal");
    let options = Options::default();
    let [top, bottom] = ["maximal", "2*maximal"].map(|text| Ideal::parse(&order, text, &options).unwrap());
    let list = members(&top.subideals(None, Some(&bottom), None, &options).unwrap());
    assert_eq!((list.len(), list), (44, by_brute_force(&top, &bottom, &2.into())));
}

#[test]
fn long_lists_are_counted_and_read_without_being_built() {
    // In Z + pO the only ideal of index p is pO, and each hyperplane of pO/p²O is an ideal.
    let options = Options::default();
    let mersenne = (BigUint::from(1u32) << 89u32) - 1u32;
    let cases = [
        ("x^3-2 : (2^89-1)*x, (2^89-1)*x^2", "(2^89-1)^2", mersenne.clone()),
        ("x^3-t-1 over GF(2^89-1) : t*x, t*x^2", "t^2", mersenne),
        ("x^3+x+t over GF(2) : (t^89+t^38+1)*x, (t^89+t^38+1)*x^2", "(t^89+t^38+1)^2", BigUint::from(1u32) << 89u32),
    ];
    for (text, index, q) in cases {
        let list = of_index(text, index).unwrap();
        assert_eq!(list.size(), &q * &q + &q + 1u32);
        let numbers = [BigUint::ZERO, q.clone(), &q * 77u32, list.size() - 2u32, list.size() - 1u32];
        let ideals: HashSet<Ideal> = numbers.iter().map(|n| list.get(n.clone(), &options).unwrap()).collect();
        assert_eq!(ideals.len(), numbers.len());
        assert!(ideals.iter().all(|ideal| Ideal::from_basis(list.order(), &ideal.basis().elements()).is_ok()));
        assert!(matches!(list.get(list.size(), &options), Err(Error::OutOfRange(_))));
    }
    assert_eq!(of_index("x^2+1", "(5*13*17*29*37*41*53)^999").unwrap().size(), BigUint::from(1000u32).pow(7));
}

#[test]
fn bad_input_and_limits_are_named() {
    let fails = |result: etale::Result<Subideals>, words: &str| {
        let message = result.unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    };
    fails(of_index("x^2+4", "0"), "positive");
    fails(of_index("x^2+4", "-2"), "positive");
    fails(of_index("x^2+t over GF(3)", "2*t"), "monic");
    fails(of_index("x^3-2 : (2^61-1)*x, (2^61-1)*x^2", "(2^61-1)^3"), "memory limit");

    let (order, other, mut options) = (order("x^2+4"), order("x^2+4 : 2*x"), Options::default());
    let whole = order.unit_ideal();
    let half = Ideal::parse(&order, "1/2", &options).unwrap();
    let t = crate::random::polynomials(2).variable();
    fails(whole.subideals(None, None, None, &options), "infinitely many");
    fails(whole.subideals(None, Some(&half), None, &options), "J to lie in I");
    fails(whole.subideals(None, Some(&other.unit_ideal()), None, &options), "another order");
    fails(whole.subideals(Some(&2.into()), None, Some(&other), &options), "not an overorder");
    fails(whole.subideals(t.as_ref(), None, None, &options), "not an element of Z");
    options.set_progress(|_| false);
    fails(whole.subideals(Some(&64.into()), None, None, &options), "cancelled");
}
