//! What the short elements of an ideal of a number field say of its class, without a call to PARI.
//!
//! For a short α in I, the ideal α/I has a norm of about the square root of the discriminant. If that is 1, then α
//! generates I. If it has only small primes, the class of I is minus the sum of their classes. Those are asked of PARI
//! once each, which pays when an order is asked for many classes.

use std::sync::atomic::{AtomicI64, AtomicU64, Ordering::Relaxed};

use once_cell::race::OnceBox;

use super::chart::{Chart, Place};
use super::interface::ClassLogarithms;
use crate::algebra::Algebra;
use crate::arith::hermite::{Hermite, diagonal_product_in, invert};
use crate::arith::reduction::floating::Metric;
use crate::arith::{BaseRing, Matrix, Model, Product, Scalar, add_multiple};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::Order;
use crate::sync::Lazy;

/// In a higher degree few norms are smooth, and each costs a long determinant.
const MAX_DEGREE: usize = 12;

/// So many classes are asked of PARI before those of the small primes are collected.
const FIRST_CALLS: u64 = 32;

/// The search is given up in a field where it has failed so many times more often than not.
const PATIENCE: i64 = 32;

/// The most elements that are tried in an ideal.
const MOST_ELEMENTS: usize = 24;

static SMALL_PRIMES: Lazy<Vec<u64>> = Lazy::new(|| num_prime::nt_funcs::primes(1 << 10));

/// A front to the class group of one field. A class is the same whoever finds it.
pub(crate) struct ShortElements {
    model: Model,
    integers: OnceBox<ShortIntegers>,
    calls: AtomicU64,
    /// The failures minus the successes.
    misses: AtomicI64,
}

/// The maximal order on its reduced basis.
struct ShortIntegers {
    chart: Chart,
    metric: Metric,
    to_model: Matrix<Scalar>,
    from_model: Matrix<Scalar>,
    /// The places above each of the small primes.
    fibres: Vec<OnceBox<Vec<SmallPlace>>>,
}

struct SmallPlace {
    place: Place,
    degree: u32,
    class: OnceBox<Vec<Scalar>>,
}

/// An ideal on the reduced basis of the maximal order.
struct ShortIdeal {
    form: Matrix<Scalar>,
    norm: Scalar,
    reduced: Matrix<Scalar>,
}

impl ShortElements {
    pub(crate) fn new(model: &Model) -> Self {
        Self { model: model.clone(), integers: OnceBox::new(), calls: AtomicU64::new(0), misses: AtomicI64::new(0) }
    }

    fn integers(&self, field: &dyn ClassLogarithms, job: &Job) -> Result<Option<&ShortIntegers>> {
        let Some(minkowski) = field.minkowski().filter(|_| self.model.basis.height() <= MAX_DEGREE) else {
            return Ok(None);
        };
        let make = || {
            let Model { polynomial, basis, denominator } = self.model.clone();
            let base = BaseRing::integers();
            let maximal = Lattice::from_hermite(&Algebra::trusted(&base, vec![polynomial]), basis, denominator, job)?;
            let from_model = invert(minkowski.basis).0;
            let table = Order::trusted(maximal).table(job)?.on_basis(minkowski.basis, &from_model, job)?;
            assert!(
                table.one()[0].is_one() && table.one()[1..].iter().all(Scalar::is_zero),
                "PARI's basis starts with 1"
            );
            Ok(Box::new(ShortIntegers {
                chart: Chart { base, table },
                metric: Metric::of_images(minkowski.images, job)?,
                to_model: minkowski.basis.clone(),
                from_model,
                fibres: SMALL_PRIMES.iter().map(|_| OnceBox::new()).collect(),
            }))
        };
        self.integers.get_or_try_init(make).map(Some)
    }

    /// [`ClassLogarithms::class_of`] for the field of the model.
    pub(crate) fn class_of(
        &self,
        field: &dyn ClassLogarithms,
        rows: &Matrix<Scalar>,
        integer: &Scalar,
        job: &Job,
    ) -> Result<Vec<Scalar>> {
        if self.calls.fetch_add(1, Relaxed) >= FIRST_CALLS
            && self.misses.load(Relaxed) < PATIENCE
            && let Some(integers) = self.integers(field, job)?
        {
            let found = integers.class_of(field, &integers.ideal(rows, integer, job)?, job)?;
            self.misses.fetch_add(if found.is_some() { -1 } else { 1 }, Relaxed);
            if let Some(class) = found {
                debug_assert_eq!(class, field.class_of(rows, integer, job)?);
                return Ok(class);
            }
        }
        field.class_of(rows, integer, job)
    }

    /// [`ClassLogarithms::generator`] for the field of the model.
    pub(crate) fn generator(
        &self,
        field: &dyn ClassLogarithms,
        rows: &Matrix<Scalar>,
        integer: &Scalar,
        job: &Job,
    ) -> Result<Option<Product>> {
        if let Some(integers) = self.integers(field, job)? {
            let ideal = integers.ideal(rows, integer, job)?;
            for element in ideal.reduced.rows() {
                if integers.cofactor(element, &ideal, job)?.is_one() {
                    return Ok(Some(vec![(integers.to_model.apply_in(element, job)?, 1.into())]));
                }
            }
        }
        field.generator(rows, integer, job)
    }
}

impl ShortIntegers {
    fn ideal(&self, rows: &Matrix<Scalar>, integer: &Scalar, job: &Job) -> Result<ShortIdeal> {
        let form = Hermite::modular_in(rows.product_in(&self.from_model, job)?, integer, job)?;
        Ok(ShortIdeal { norm: diagonal_product_in(&form, job)?, reduced: self.metric.reduce(form.clone(), job)?, form })
    }

    /// The norm of α/I.
    fn cofactor(&self, element: &[Scalar], ideal: &ShortIdeal, job: &Job) -> Result<Scalar> {
        self.chart.table.operator(element).determinant(job)?.normalized().exact_div_in(&ideal.norm, job)
    }

    /// The class, if a member of the reduced basis, or the sum or difference of two, has a smooth cofactor.
    fn class_of(&self, field: &dyn ClassLogarithms, ideal: &ShortIdeal, job: &Job) -> Result<Option<Vec<Scalar>>> {
        let n = ideal.reduced.height();
        let single = (0..n).map(|i| (i, i, 0));
        let pairs = (0..n).flat_map(|i| (0..i).flat_map(move |j| [(i, j, 1), (i, j, -1)]));
        for (i, j, sign) in single.chain(pairs).take(MOST_ELEMENTS) {
            let mut element = ideal.reduced.row(i).to_vec();
            add_multiple(&mut element, &Scalar::from(sign), ideal.reduced.row(j));
            if let Some(factors) = self.cofactor(&element, ideal, job)?.to_u64().and_then(small_factors) {
                return self.class_from(field, &element, ideal, &factors, job).map(Some);
            }
        }
        Ok(None)
    }

    /// Minus the class of α/I, whose norm has these factors.
    fn class_from(
        &self,
        field: &dyn ClassLogarithms,
        element: &[Scalar],
        ideal: &ShortIdeal,
        factors: &[(usize, u32)],
        job: &Job,
    ) -> Result<Vec<Scalar>> {
        let mut class = vec![Scalar::ZERO; field.class_group().len()];
        for &(number, exponent) in factors {
            let mut missing = i64::from(exponent);
            for SmallPlace { place, degree, class: known } in self.fibre(number, job)? {
                if i64::from(*degree) > missing {
                    continue;
                }
                let mut valuation = self.chart.valuation(place, element, job)?;
                if valuation > 0 {
                    valuation -= self.chart.valuation_of_ideal(place, &ideal.form, job)?;
                }
                if valuation > 0 {
                    let ask = || field.class_of(&place.ideal.product_in(&self.to_model, job)?, place.prime(), job);
                    add_multiple(&mut class, &(-valuation).into(), known.get_or_try_init(|| ask().map(Box::new))?);
                    missing -= valuation * i64::from(*degree);
                }
            }
            assert_eq!(missing, 0, "the places account for the norm");
        }
        Ok(class.iter().zip(field.class_group()).map(|(entry, order)| entry.modulo(order)).collect())
    }

    /// The places above the small prime with this number.
    fn fibre(&self, number: usize, job: &Job) -> Result<&Vec<SmallPlace>> {
        self.fibres[number].get_or_try_init(|| {
            let small = |place: Place| {
                let degree = (0..place.ideal.height()).filter(|&i| !place.ideal[(i, i)].is_one()).count() as u32;
                SmallPlace { place, degree, class: OnceBox::new() }
            };
            Ok(Box::new(self.chart.places_above(&SMALL_PRIMES[number].into(), job)?.into_iter().map(small).collect()))
        })
    }
}

/// The positions of the primes of a positive number among the small ones, with their exponents, if all are there.
fn small_factors(mut rest: u64) -> Option<Vec<(usize, u32)>> {
    let mut factors = Vec::new();
    for (number, &prime) in SMALL_PRIMES.iter().enumerate() {
        if prime * prime > rest {
            break;
        }
        let mut exponent = 0;
        while rest.is_multiple_of(prime) {
            (rest, exponent) = (rest / prime, exponent + 1);
        }
        if exponent > 0 {
            factors.push((number, exponent));
        }
    }
    if rest > 1 {
        factors.push((SMALL_PRIMES.binary_search(&rest).ok()?, 1));
    }
    Some(factors)
}
