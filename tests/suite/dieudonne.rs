//! Varieties that are neither ordinary nor over a prime field, a-numbers, and Dieudonné modules.
#![cfg(pari)]

use std::collections::BTreeMap;

use etale::{BigInt, BigUint, DieudonneModule, Error, IsogenyClass, Options, Varieties, Variety};
use num_integer::Integer;

use crate::support::table;

fn varieties(label: &str) -> Varieties {
    IsogenyClass::from_label(label).unwrap().varieties(&Options::default()).unwrap()
}

fn members(varieties: &Varieties) -> Vec<Variety> {
    varieties.into_iter().map(Result::unwrap).collect()
}

/// The values with their multiplicities, as the tables write them, in any order.
fn tally(values: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut counts = BTreeMap::<String, usize>::new();
    values.into_iter().for_each(|value| *counts.entry(value).or_default() += 1);
    let mut pairs: Vec<_> = counts.iter().map(|(value, count)| format!("[{value},{count}]").replace(' ', "")).collect();
    pairs.sort();
    pairs
}

fn pairs(cell: &str) -> Vec<String> {
    let pairs: Vec<serde_json::Value> = serde_json::from_str(cell).unwrap();
    let mut pairs: Vec<_> = pairs.iter().map(ToString::to_string).collect();
    pairs.sort();
    pairs
}

#[test]
fn the_reference_values_agree() {
    let options = Options::default();
    for row in ["varieties.tsv", "varieties-published.tsv", "elliptic-curves.tsv"].into_iter().flat_map(table) {
        let label = &row["label"];
        let known = |key: &str| row.get(key).filter(|cell| **cell != "-");
        let list = varieties(label);
        let count = list.isogeny_class().count_varieties(&options).unwrap();
        assert_eq!(
            [list.size().to_string(), count.to_string()],
            [row["varieties"].to_string(), row["varieties"].to_string()],
            "{label}"
        );
        if let Some(rings) = known("rings") {
            assert_eq!(list.endomorphism_rings().unwrap().len().to_string(), *rings, "{label}");
        }
        let members = members(&list);
        let agrees = |key: &str, value: &dyn Fn(usize) -> String| {
            known(key)
                .inspect(|cell| assert_eq!(tally((0..members.len()).map(value)), pairs(cell), "{key} of {label}"));
        };
        agrees("by_index", &|number| list.endomorphism_ring(number).unwrap().index.to_string());
        agrees("by_a_number", &|number| members[number].a_number(&options).unwrap().to_string());
        let group = |number: usize| format!("{:?}", members[number].points(1, &options).unwrap());
        agrees("by_group", &group);
        agrees("groups", &group);
    }
}

#[test]
fn each_variety_has_its_own_number_and_ring() {
    let options = Options::default();
    for label in ["1.9.a", "2.4.a_e", "2.4.ab_g", "3.9.ab_ad_bt", "4.4.ag_s_abk_cq"] {
        let list = varieties(label);
        let members = members(&list);
        for (number, variety) in members.iter().enumerate() {
            assert_eq!(list.number_of(variety, &options).unwrap(), number.into(), "{label}");
            let ring = list.endomorphism_ring(number).unwrap();
            assert_eq!(variety.tate_ideal().unwrap().multiplicator_ring(), ring.order);
            assert_eq!(ring.order.cohen_macaulay_type(&options).unwrap(), ring.cohen_macaulay_type);
            for (other_number, other) in members.iter().enumerate().skip(number).take(3) {
                assert_eq!(variety.is_isomorphic(other, &options).unwrap(), number == other_number, "{label}");
            }
        }
        assert!(matches!(list.get(list.size(), &options), Err(Error::OutOfRange(_))));
    }
}

#[test]
fn what_is_not_known_is_refused_with_the_reason() {
    let options = Options::default();
    let list = varieties("2.4.a_e");
    let variety = list.get(3u32, &options).unwrap();
    for (error, reason) in [
        (list.dual(3u32, &options).unwrap_err(), "ordinary classes only"),
        (variety.dual().unwrap_err(), "ordinary classes only"),
        (list.label(3u32, &options).unwrap_err(), "neither ordinary nor over a prime field"),
        (variety.ideal().unwrap_err(), "neither ordinary nor over a prime field"),
        (variety.frobenius_matrix(&options).unwrap_err(), "neither ordinary nor over a prime field"),
        (IsogenyClass::from_label("1.4.e").unwrap().count_varieties(&options).unwrap_err(), "not squarefree"),
    ] {
        assert!(matches!(&error, Error::Unsupported(cause) if cause.contains(reason)), "{error}");
    }
}

type Witt = Vec<BigInt>;
type Matrix = Vec<Vec<Witt>>;

/// Plain arithmetic in the ring W of a module.
struct Ring<'a> {
    module: &'a DieudonneModule,
    power_of_p: BigInt,
}

impl Ring<'_> {
    fn degree(&self) -> usize {
        self.module.modulus.len() - 1
    }

    fn constant(&self, value: &BigInt) -> Witt {
        (0..self.degree()).map(|i| if i == 0 { value.mod_floor(&self.power_of_p) } else { BigInt::ZERO }).collect()
    }

    /// sum + x·y.
    fn add_mul(&self, sum: &Witt, x: &Witt, y: &Witt) -> Witt {
        let a = self.degree();
        let mut long = [sum.clone(), vec![BigInt::ZERO; a]].concat();
        (0..a * a).for_each(|k| long[k / a + k % a] += &x[k / a] * &y[k % a]);
        for top in (a..2 * a).rev() {
            let factor = long[top].clone();
            (0..=a).for_each(|i| long[top - a + i] -= &factor * &self.module.modulus[i]);
        }
        long[..a].iter().map(|entry| entry.mod_floor(&self.power_of_p)).collect()
    }

    fn sigma(&self, matrix: &Matrix) -> Matrix {
        let zero = self.constant(&BigInt::ZERO);
        let image = |x: &Witt| {
            x.iter().rev().fold(zero.clone(), |sum, c| self.add_mul(&self.constant(c), &sum, &self.module.sigma))
        };
        matrix.iter().map(|row| row.iter().map(image).collect()).collect()
    }

    fn scalar(&self, value: &BigInt) -> Matrix {
        let n = self.module.frobenius.len();
        (0..n).map(|i| (0..n).map(|j| self.constant(&(value * u8::from(i == j)))).collect()).collect()
    }

    /// sum + x·y.
    fn add_product(&self, sum: &Matrix, x: &Matrix, y: &Matrix) -> Matrix {
        let n = x.len();
        let entry =
            |i: usize, j: usize| (0..n).fold(sum[i][j].clone(), |sum, k| self.add_mul(&sum, &x[i][k], &y[k][j]));
        (0..n).map(|i| (0..n).map(|j| entry(i, j)).collect()).collect()
    }
}

/// The matrices depend on choices, but their relations do not.
#[test]
fn dieudonne_modules_obey_their_relations() {
    let options = Options::default();
    let beyond_words = "2.4.a_ae";
    let classes =
        [("1.9.a", 3u32), ("2.4.a_e", 2), ("2.8.a_a", 2), ("2.9.a_aj", 3), ("2.4.b_a", 2), ("3.8.l_ci_ia", 2)];
    let over_prime_fields = [("2.3.a_ad", 3), ("2.2.b_c", 2), ("2.3.a_g", 3), ("1.5.b", 5)];
    for (label, p) in classes.into_iter().chain(over_prime_fields).chain([(beyond_words, 2)]) {
        let precision = if label == beyond_words { 70 } else { 9 };
        let list = varieties(label);
        let class = list.isogeny_class();
        for variety in members(&list).iter().take(16) {
            let module = variety.dieudonne_module(precision, &options).unwrap();
            assert_eq!(module.frobenius.len(), 2 * (class.dimension() - class.p_rank()), "{label}");
            let ring = Ring { module: &module, power_of_p: BigInt::from(p).pow(precision) };
            assert_eq!(BigUint::from(p).pow(ring.degree() as u32), class.field_size());
            let zero = ring.scalar(&BigInt::ZERO);
            let then_frobenius = |map: &Matrix| ring.add_product(&zero, &ring.sigma(map), &module.frobenius);
            assert_eq!(then_frobenius(&module.verschiebung), ring.scalar(&p.into()), "{label}");
            let pi = (1..ring.degree()).fold(module.frobenius.clone(), |power, _| then_frobenius(&power));
            let horner = |value: Matrix, c: &BigInt| ring.add_product(&ring.scalar(c), &value, &pi);
            assert_eq!(class.weil_polynomial().iter().rev().fold(zero.clone(), horner), zero, "{label}");

            // In a surface, FM + VM has codimension 2 exactly if F² is a multiple of p.
            if class.dimension() == 2 && class.p_rank() == 0 {
                let is_superspecial =
                    then_frobenius(&module.frobenius).concat().concat().iter().all(|c| c % p == BigInt::ZERO);
                assert_eq!(variety.a_number(&options).unwrap(), 1 + usize::from(is_superspecial), "{label}");
            }
        }
    }
}
