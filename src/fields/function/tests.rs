//! Kummer's places against those of O/πO, and the sieve against norms.

use fastrand::Rng;

use super::curve::Curve;
use super::factor_base::FactorBase;
use super::sieve::{Shape, Sieve};
use crate::algebra::Algebra;
use crate::arith::{BaseRing, Scalar, no_limits};
use crate::order::Order;

/// c·x^n + t^m plus seeded terms of lower weight, for coprime n and m. It need not be smooth.
fn curve(q: u64, n: usize, m: usize, rng: &mut Rng) -> Curve {
    let base = BaseRing::polynomials(&q.into()).unwrap();
    let coefficient = |i: usize| {
        let mut numbers: Vec<_> = (0..m).take_while(|j| i * m + j * n < m * n).map(|_| rng.u64(..q).into()).collect();
        numbers.extend((i == 0 || i == n).then(|| 1u8.into()));
        base.polynomial(&numbers).unwrap()
    };
    let polynomial: Vec<Scalar> = (0..=n).map(coefficient).collect();
    let maximal = Order::maximal_of(&Algebra::trusted(&base, vec![polynomial]), no_limits()).unwrap();
    Curve::new(&maximal, no_limits()).unwrap()
}

const SHAPES: [(u64, usize, usize); 5] = [(2, 3, 5), (3, 4, 3), (4, 3, 4), (9, 2, 5), (257, 2, 3)];

#[test]
fn places_from_factors_are_those_of_the_reduction() {
    let (mut rng, job) = (Rng::with_seed(1), no_limits());
    for (q, n, m) in SHAPES {
        let curve = curve(q, n, m, &mut rng);
        let candidates = (q..q + 30).map(|number| curve.base().nth(number).normalized());
        for prime in candidates.filter(|candidate| curve.base().is_prime(candidate)) {
            let degrees = (1..=n).map(|residue_degree| residue_degree * prime.degree().unwrap());
            let found: Vec<_> =
                degrees.flat_map(|degree| curve.places_of_degree(&prime, degree, job).unwrap()).collect();
            let expected = curve.finite.places_above(&prime, job).unwrap();
            assert_eq!(found.len(), expected.len());
            for place in &expected {
                let square = curve.finite.product(&place.ideal, &place.ideal, job).unwrap();
                let valuation = |other| curve.finite.valuation_of_ideal(other, &square, job).unwrap();
                assert!(found.iter().all(|other| valuation(other) == 2 * i64::from(other.ideal == place.ideal)));
                assert!(found.iter().any(|other| other.ideal == place.ideal));
            }
        }
    }
}

/// The sieve itself asserts that the norm gives each of its residuals.
#[test]
fn sieved_residuals_lie_in_the_opposite_class() {
    let (mut rng, job) = (Rng::with_seed(2), no_limits());
    for (q, n, m) in SHAPES {
        let curve = curve(q, n, m, &mut rng);
        let base = FactorBase::new(&curve, job).unwrap();
        let shape = Shape { dimension: if q < 5 { 5 } else { 2 }, relations: 3, attempts: 1 };
        let sieve = Sieve::new(&curve, &base, shape, job).unwrap();
        let mut count = 0;
        for _ in 0..8 {
            let terms = [(); 2].map(|()| (rng.usize(..base.len()), 1));
            let [a, b] = terms.map(|term| base.divisor(&curve, term.0));
            let divisor = curve.add(&a, &b, job).unwrap();
            for residual in sieve.residuals(&divisor, &terms.to_vec(), shape.relations, job).unwrap() {
                let term =
                    |&(column, exponent): &(usize, i64)| (base.divisor(&curve, column), exponent.unsigned_abs().into());
                let sum: Vec<_> = residual.iter().map(term).chain([(divisor.clone(), 1u8.into())]).collect();
                assert_eq!(curve.reduce(&sum, job).unwrap().0.degree(), 0);
                count += 1;
            }
        }
        assert!(count > 0, "no relation over F_{q}");
    }
}
