//! The isogeny classes of one dimension over one field.
//!
//! A Weil polynomial is squarefree exactly if its real Weil polynomial P is *admissible*: its roots are distinct
//! and strictly between -2√q and 2√q. By Rolle's theorem each derivative is then admissible too. The one of degree k
//! depends only on b_1, ..., b_k, and has b_k as its constant term. So the search fixes one coefficient after
//! another (as in Kedlaya's search for root-unitary polynomials), and each runs through an interval.
//!
//! The other Weil polynomials lie on the boundary: the list of every class lets roots meet each other and the ends.

mod bisection;
mod boundary;
mod critical_points;
mod enclosure;

use std::iter::FusedIterator;
use std::ops::Range;

use num_bigint::BigUint;

use super::IsogenyClass;
use super::weil::FieldSize;
use crate::arith::Scalar;
use crate::error::Result;
use crate::job::Job;
use crate::options::Options;
use enclosure::Encloser;

/// The iterator that [`IsogenyClass::all`] and [`IsogenyClass::every`] return. It ends after an error.
#[derive(Clone, Debug)]
pub struct IsogenyClasses {
    field: FieldSize,
    options: Options,
    /// Row k holds the factors of b_k, ..., b_0 in the derivative of degree k.
    binomials: Vec<Vec<Scalar>>,
    /// For b_0 = 1, b_1, ... as far as they are fixed: the values left, of which the first is the current one.
    path: Vec<Range<Scalar>>,
    /// The fast way to an interval, unless q is too large for it.
    encloser: Option<Encloser>,
    /// Whether every class is listed.
    is_complete: bool,
    listed: u64,
}

impl IsogenyClass {
    /// The squarefree isogeny classes of dimension `g` over F_q that are ordinary or over a prime
    /// field, lazily and in lexicographic order of (a_1, ..., a_g). The time limit and the progress
    /// callback apply to each step of the iterator.
    pub fn all(g: usize, q: &BigUint, options: &Options) -> Result<IsogenyClasses> {
        let field = FieldSize::for_dimension(g, q.clone().into())?;
        Ok(IsogenyClasses {
            encloser: Encloser::new(&field, g),
            field,
            options: options.clone(),
            binomials: (0..=g).map(|k| binomials(g, k)).collect(),
            path: vec![Scalar::from(1)..Scalar::from(2)],
            is_complete: false,
            listed: 0,
        })
    }

    /// Every isogeny class of dimension `g` over F_q, by Honda and Tate: those of [`IsogenyClass::all`] and the others,
    /// with repeated factors and real roots too, in the same order.
    pub fn every(g: usize, q: &BigUint, options: &Options) -> Result<IsogenyClasses> {
        Ok(IsogenyClasses { is_complete: true, ..Self::all(g, q, options)? })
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

/// In P^(g-k) / (g-k)!, the coefficient of y^j is binomial(g-k+j, j) · b_(k-j).
fn binomials(g: usize, k: usize) -> Vec<Scalar> {
    let mut row = vec![Scalar::from(1)];
    for j in 1..=k {
        let numerator = &row[j - 1] * &((g - k + j) as u64).into();
        row.push(numerator.exact_div(&(j as u64).into()));
    }
    row
}

impl IsogenyClasses {
    fn dimension(&self) -> usize {
        self.binomials.len() - 1
    }

    fn search(&mut self) -> Result<Option<IsogenyClass>> {
        loop {
            // Most steps only move the last coefficient on, and are not worth a job.
            let is_first = self.path.len() <= self.dimension() || self.path.last().is_some_and(Range::is_empty);
            if is_first {
                self.complete_the_path()?;
            }
            if self.path.is_empty() {
                return Ok(None);
            }
            let real: Vec<Scalar> = self.path.iter().map(|values| values.start.clone()).collect();
            self.move_on();
            // Roots can meet only at the ends of an interval.
            let class = match self.is_complete && (is_first || self.path.last().is_some_and(Range::is_empty)) {
                true => IsogenyClass::of_real_polynomial(&self.field, &Vec::from_iter(real.into_iter().rev())),
                false => IsogenyClass::trusted(self.field.clone(), self.field.weil_from_real(real), true),
            };
            if class.is_over_prime_field()
                || class.is_ordinary()
                || self.is_complete && class.has_varieties(&Job::new(&self.options))?
            {
                self.listed += 1;
                return Ok(Some(class));
            }
        }
    }

    /// Goes on until all coefficients are fixed, or the path is empty.
    fn complete_the_path(&mut self) -> Result<()> {
        let options = self.options.clone();
        let job = Job::new(&options);
        while let Some(values) = self.path.last() {
            if values.is_empty() {
                self.path.pop();
                self.move_on();
            } else if self.path.len() <= self.dimension() {
                job.report("listing isogeny classes", self.listed, None)?;
                let values = self.next_interval(&job)?;
                self.path.push(values);
            } else {
                break;
            }
        }
        Ok(())
    }

    fn move_on(&mut self) {
        if let Some(values) = self.path.last_mut() {
            values.start += &1.into();
        }
    }

    /// The values of the next coefficient b_k that make the derivative of degree k admissible or, in the list of
    /// every class, put its roots in the closed interval.
    fn next_interval(&mut self, job: &Job) -> Result<Range<Scalar>> {
        let k = self.path.len();
        let fixed = self.path.iter().rev().map(|values| &values.start);
        let mut polynomial = Vec::with_capacity(k + 1);
        polynomial.push(Scalar::ZERO);
        polynomial.extend(self.binomials[k][1..].iter().zip(fixed).map(|(binomial, b)| binomial * b));
        let field = &self.field;
        let fits = |polynomial: &[Scalar]| match self.is_complete {
            true => field.distinct_roots_in_interval(polynomial).is_some(),
            false => field.is_admissible(polynomial),
        };
        if let Some(values) = self.encloser.as_mut().and_then(|it| it.constant_terms(&mut polynomial, fits)) {
            return Ok(values);
        }
        let bound = Scalar::from(2).pow(field.coefficient_bits(self.binomials.len() - 1, k));
        match self.is_complete {
            true => boundary::constant_terms(field, &mut polynomial, bound, job),
            false => bisection::constant_terms(field, &mut polynomial, bound, job),
        }
    }
}

impl Iterator for IsogenyClasses {
    type Item = Result<IsogenyClass>;

    fn next(&mut self) -> Option<Self::Item> {
        self.search().inspect_err(|_| self.path.clear()).transpose()
    }
}

impl FusedIterator for IsogenyClasses {}

#[cfg(test)]
mod tests {
    use super::*;

    /// Walks down at random, so that it meets dimensions and fields whose lists are far too long.
    #[test]
    fn enclosures_give_the_intervals_of_bisection() {
        let mut rng = fastrand::Rng::with_seed(2);
        let options = Options::default();
        let job = Job::new(&options);
        for (g, q) in [(3, 4u32), (4, 9), (6, 2), (5, 3), (8, 2), (12, 2), (4, 1009), (3, 1 << 16), (2, 1 << 30)] {
            for list in [IsogenyClass::all, IsogenyClass::every].repeat(40) {
                let mut fast = list(g, &q.into(), &options).unwrap();
                while fast.path.len() <= g {
                    let plain = IsogenyClasses { encloser: None, ..fast.clone() }.next_interval(&job).unwrap();
                    let mut values = fast.next_interval(&job).unwrap();
                    assert!(values == plain || values.is_empty() && plain.is_empty(), "{q}: {:?}", fast.path);
                    if values.is_empty() {
                        break;
                    }
                    // Roots nearly meet at the ends of an interval, and are well apart in its middle.
                    let first = values.start.to_i64().unwrap();
                    let last = values.end.to_i64().unwrap() - 1;
                    let middle = (first + last) / 2;
                    values.start = [first, last, rng.i64(first..=last), middle, middle][rng.usize(..5)].into();
                    fast.path.push(values);
                }
            }
        }
    }
}
