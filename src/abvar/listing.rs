//! All squarefree isogeny classes of one dimension over one field that are ordinary or over a prime
//! field.
//!
//! A Weil polynomial is squarefree exactly if the roots of its real Weil polynomial P are distinct and
//! strictly between -2√q and 2√q. By Rolle's theorem the same then holds for each derivative, and the
//! one of degree k depends only on b_1, ..., b_k, with b_k as its constant term. So the search fixes
//! one coefficient after another (as in Kedlaya's search for root-unitary polynomials), and each runs
//! through an interval, whose ends bisection finds exactly.

use std::cmp::Ordering;
use std::iter::FusedIterator;

use num_bigint::BigUint;

use super::IsogenyClass;
use super::sturm::{derivative, distinct_roots_if_all_real, sum_of_signs};
use super::weil::FieldSize;
use crate::arith::Scalar;
use crate::error::Result;
use crate::job::Job;
use crate::options::Options;

/// The iterator that [`IsogenyClass::all`] returns. It ends after an error.
#[derive(Clone, Debug)]
pub struct IsogenyClasses {
    dimension: usize,
    field: FieldSize,
    options: Options,
    /// The coefficients 1, b_1, ... fixed so far, each with the end of its interval.
    path: Vec<(Scalar, Scalar)>,
}

impl IsogenyClass {
    /// The squarefree isogeny classes of dimension `g` over F_q that are ordinary or over a prime
    /// field, lazily and in lexicographic order of (a_1, ..., a_g). The time limit and the progress
    /// callback apply to each step of the iterator.
    pub fn all(g: usize, q: &BigUint, options: &Options) -> Result<IsogenyClasses> {
        let field = FieldSize::for_dimension(g, q.clone().into())?;
        Ok(IsogenyClasses { dimension: g, field, options: options.clone(), path: vec![(1.into(), 2.into())] })
    }

    /// The pairs (g, q) of the census in Marseglia's paper, which has 615,269 isogeny classes.
    pub fn census_parameters() -> Vec<(usize, u64)> {
        let is_field_size = |q: &u64| FieldSize::for_dimension(1, (*q).into()).is_ok();
        let sizes = |g| match g {
            1 | 2 => (2..=128).filter(is_field_size).collect(),
            3 => vec![2, 3, 4, 5, 7, 8, 9, 16, 25],
            4 => vec![2, 3, 4],
            _ => vec![2],
        };
        (1..=5).flat_map(|g| sizes(g).into_iter().map(move |q| (g, q))).collect()
    }
}

impl IsogenyClasses {
    fn search(&mut self) -> Result<Option<IsogenyClass>> {
        // Most steps only move the last coefficient on, and are not worth a job.
        let mut job = None;
        while let Some((value, end)) = self.path.last() {
            if value >= end {
                self.path.pop();
                Self::step(&mut self.path);
            } else if self.path.len() <= self.dimension {
                let job = job.get_or_insert_with(|| Job::new(&self.options));
                job.report("listing isogeny classes", 0, None)?;
                self.path.push(self.interval(job)?);
            } else {
                let coefficients = self.field.weil_from_real(self.path.iter().map(|(b, _)| b.clone()).collect());
                Self::step(&mut self.path);
                let class = IsogenyClass::trusted(self.field.clone(), coefficients, true);
                if self.field.is_prime || class.is_ordinary() {
                    return Ok(Some(class));
                }
            }
        }
        Ok(None)
    }

    fn step(path: &mut [(Scalar, Scalar)]) {
        if let Some((value, _)) = path.last_mut() {
            *value += &1.into();
        }
    }

    /// The half-open interval of the next coefficient.
    fn interval(&self, job: &Job) -> Result<(Scalar, Scalar)> {
        let (g, k) = (self.dimension, self.path.len());
        // P^(g-k) / (g-k)!, whose coefficient of y^j is binomial(g-k+j, j) · b_(k-j).
        let mut polynomial = vec![Scalar::ZERO; k + 1];
        let mut binomial = Scalar::from(1);
        for j in 1..=k {
            binomial = (&binomial * &((g - k + j) as u64).into()).exact_div(&(j as u64).into());
            polynomial[k - j] = &binomial * &self.path[k - j].0;
        }
        let slope = derivative(&polynomial);
        let mut position = |constant: &Scalar| {
            polynomial[k] = constant.clone();
            job.check().map(|()| self.position(&polynomial, &slope))
        };
        let bound = Scalar::from(2).pow(self.field.coefficient_bits(g, k));
        let start = bisect(-&bound, bound.clone(), |constant| Ok(position(constant)?.is_ge()))?;
        let end = bisect(start.clone(), bound, |constant| Ok(position(constant)?.is_gt()))?;
        polynomial[k] = start.clone();
        let is_valid = start < end && distinct_roots_if_all_real(&polynomial) == Some(k);
        Ok((start.clone(), if is_valid { end } else { start }))
    }

    /// Whether the constant term is too small or too large, given that the roots of `slope` are
    /// distinct and inside the interval.
    ///
    /// The roots of the polynomial are so too exactly if its signs at 2√q, at the critical points and
    /// at -2√q alternate. Each sign grows with the constant term, and so does their sum. Hence if any
    /// constant makes them alternate, all those that give the right sum do, and no others.
    fn position(&self, polynomial: &[Scalar], slope: &[Scalar]) -> Ordering {
        let is_even = slope.len().is_multiple_of(2);
        match self.field.signs_at_ends(polynomial) {
            [_, right] if right.is_le() => Ordering::Less,
            [left, _] if is_even && left.is_le() => Ordering::Less,
            [left, _] if !is_even && left.is_ge() => Ordering::Greater,
            _ => sum_of_signs(polynomial, slope).cmp(&-i64::from(is_even)),
        }
    }
}

/// The first integer from `low` on that has a monotone property; `high` if none before it does.
fn bisect(mut low: Scalar, mut high: Scalar, mut holds: impl FnMut(&Scalar) -> Result<bool>) -> Result<Scalar> {
    while low < high {
        let middle = (&low + &high).div_rem(&2.into()).0;
        if holds(&middle)? {
            high = middle;
        } else {
            low = &middle + &1.into();
        }
    }
    Ok(low)
}

impl Iterator for IsogenyClasses {
    type Item = Result<IsogenyClass>;

    fn next(&mut self) -> Option<Self::Item> {
        self.search().inspect_err(|_| self.path.clear()).transpose()
    }
}

impl FusedIterator for IsogenyClasses {}
