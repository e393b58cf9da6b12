//! Many relations from one divisor, by a sieve over the functions that vanish on it.
//!
//! Take r independent functions of degree at most m that vanish on E, and the q^(r-1) combinations whose last
//! coefficient is 1. Those that vanish at a place form an affine subspace, and each of them scores its degree. Every
//! residual has the degree n·m - deg E. So the score tells the residuals that are sums of small places, and no norm is
//! taken or factored.

use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

use super::curve::{Curve, Divisor};
use super::factor_base::FactorBase;
use crate::arith::chain::{ChainRing, OverChainRing, with_ring};
use crate::arith::finite::{is_zero, kernel, product};
use crate::arith::sparse_group::{Relation, merged};
use crate::arith::{Matrix, Scalar};
use crate::error::Result;
use crate::fields::chart::Place;
use crate::job::Job;
use crate::order::reduction::degrees::Graded;

/// The most functions in one sieve, and the most entries in the table of values.
const MOST_FUNCTIONS: f64 = 2e6;
const MOST_VALUES: usize = 1 << 23;

/// The size of a sieve, and what it is expected to cost and to give.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    /// The number r of independent functions.
    pub(super) dimension: usize,
    pub(super) relations: usize,
    /// The work, in attempts at a relation by a norm.
    pub(super) attempts: u64,
}

impl Shape {
    /// The shape that gives the cheapest relations, unless norms give cheaper ones. Times are measured nanoseconds.
    pub(super) fn best(curve: &Curve, base: &FactorBase) -> Option<Self> {
        // With more constants than F_q, the multiples of one function would each give its relation.
        let q = curve.constant_count().to_f64().filter(|_| curve.constant_degree() == 1)?;
        let attempt = 8000.0 + 270.0 * curve.rank().pow(3) as f64;
        let width: usize = base.finite_places().map(|(_, place)| place.degree()).sum();
        let places = base.len() as f64;
        let mut least = attempt / base.counts.smooth_share() / 2.0;
        let mut best = None;
        let mut functions = 1.0;
        for dimension in 2.. {
            functions *= q;
            let height = highest_degree(curve, base, dimension) * curve.rank();
            if functions > MOST_FUNCTIONS || height * width > MOST_VALUES {
                break;
            }
            let residual = curve.genus() + dimension - 1;
            // The relations of one sieve share their divisor, so a group needs several sieves.
            let relations = (functions * base.counts.smooth_share_of(residual..=residual)).min(places / 8.0);
            let kernels = places * 1500.0 + (dimension * height * width) as f64 / 2.0;
            let time = 4.0 * attempt + kernels + functions * 20.0 * dimension as f64;
            if relations >= 2.0 && time / relations < least {
                least = time / relations;
                best = Some(Self { dimension, relations: relations as usize, attempts: 1 + (time / attempt) as u64 });
            }
        }
        best
    }
}

/// A bound on the degree m of the functions in a sieve, where E passes the degree of the residual by less than n.
fn highest_degree(curve: &Curve, base: &FactorBase, dimension: usize) -> usize {
    let residual = curve.genus() + dimension;
    (residual + residual.max(base.bound)) / curve.rank() + 2
}

pub(super) struct Sieve<'a> {
    curve: &'a Curve,
    base: &'a FactorBase,
    pub(super) shape: Shape,
    highest: usize,
    values: Box<dyn Zeros>,
}

impl<'a> Sieve<'a> {
    pub(super) fn new(curve: &'a Curve, base: &'a FactorBase, shape: Shape, job: &Job) -> Result<Self> {
        let highest = highest_degree(curve, base, shape.dimension);
        let t = curve.base().variable().expect("the base ring is F_q[t]");
        let values = with_ring(curve.base(), &t, 1, Evaluate { curve, base, highest, job })?;
        Ok(Self { curve, base, shape, highest, values })
    }

    /// At most so many residuals of a divisor that are sums of small places. It is the sum of these terms.
    pub(super) fn residuals(
        &self,
        divisor: &Divisor,
        terms: &Relation,
        most: usize,
        job: &Job,
    ) -> Result<Vec<Relation>> {
        let space = self.least_functions(divisor, job)?;
        let m = space[space.len() - 1].degree;
        if m > self.highest {
            return Ok(Vec::new());
        }
        let total = self.curve.rank() * m - divisor.degree();
        let space = Matrix::from_rows(self.curve.rank(), space.iter().map(|member| &member.element));
        let mut on_divisor = merged(terms.clone());
        let other_poles = (0..self.curve.poles.len()).filter(|pole| terms.iter().all(|term| term.0 != *pole));
        on_divisor.extend(other_poles.map(|pole| (pole, 0)));
        let mut residuals = Vec::new();
        // Repeated places, and those of E and of ∞, score nothing. What they leave open is small, or is given up.
        for candidate in self.values.candidates(&space, total.saturating_sub(self.base.bound), job)? {
            if residuals.len() == most {
                break;
            }
            let alpha = Graded { element: space.apply_in(&candidate.coefficients, job)?, degree: m };
            if let Some(residual) = self.complete(&alpha, candidate.columns, &on_divisor, total, job)? {
                debug_assert_eq!(
                    self.base.factor(self.curve, &alpha, divisor, job)?.map(merged),
                    Some(residual.clone())
                );
                residuals.push(residual);
            }
        }
        Ok(residuals)
    }

    /// The r independent functions of the least degrees that vanish on a divisor. These degrees ascend.
    fn least_functions(&self, divisor: &Divisor, job: &Job) -> Result<Vec<Graded>> {
        let t = self.curve.base().variable().expect("the base ring is F_q[t]");
        let mut next = self.curve.reduced_basis(divisor, job)?;
        let mut functions = Vec::new();
        while functions.len() < self.shape.dimension {
            let least = next.iter_mut().min_by_key(|member| member.degree).expect("the rank is positive");
            let shifted =
                Graded { element: least.element.iter().map(|entry| entry * &t).collect(), degree: least.degree + 1 };
            functions.push(std::mem::replace(least, shifted));
        }
        Ok(functions)
    }

    /// The residual of α, if it lies on the places of E, of ∞ and of these columns, at which α vanishes. The degrees
    /// prove it: no place is counted more often than it occurs, and together they reach the total.
    fn complete(
        &self,
        alpha: &Graded,
        columns: Vec<usize>,
        on_divisor: &[(usize, i64)],
        total: usize,
        job: &Job,
    ) -> Result<Option<Relation>> {
        let place = |column: usize| match self.curve.poles.get(column) {
            Some((pole, _)) => pole,
            None => self.base.finite_place(column),
        };
        let mut missing = total - columns.iter().map(|&column| place(column).degree()).sum::<usize>();
        let mut residual: Relation = columns.into_iter().map(|column| (column, 1)).collect();
        let mut counted = [&residual[..], on_divisor].concat();
        counted.sort_by_key(|term| place(term.0).degree());
        for (column, multiplicity) in counted {
            if place(column).degree() > missing {
                break;
            }
            let valuation = if column < self.curve.poles.len() {
                self.curve.infinite.valuation(
                    place(column),
                    &self.curve.at_infinity(&alpha.element, alpha.degree),
                    job,
                )?
            } else {
                self.curve.finite.valuation(place(column), &alpha.element, job)?
            };
            residual.push((column, valuation - multiplicity));
            missing -= (valuation - multiplicity) as usize * place(column).degree();
        }
        Ok((missing == 0).then(|| merged(residual)))
    }
}

/// A combination of the functions of a sieve, and the columns of the places at which it vanishes.
struct Candidate {
    coefficients: Vec<Scalar>,
    columns: Vec<usize>,
}

/// The part of the sieve that works over F_q.
trait Zeros: Send + Sync {
    /// The combinations of the rows with at least this score. A place at which all vanish does not count.
    fn candidates(&self, space: &Matrix<Scalar>, least_score: usize, job: &Job) -> Result<Vec<Candidate>>;
}

/// The values at all small finite places of the functions t^j·ω_i up to some degree.
struct Values<F: ChainRing> {
    field: F,
    /// The elements of F_q, and the position of each in this list.
    constants: Vec<F::Element>,
    numbers: FxHashMap<F::Element, usize>,
    /// The row of each ω_i, which those of its multiples by powers of t follow.
    first_rows: Vec<usize>,
    /// The column and the degree of each place. Its residue field takes that many entries of a row.
    places: Vec<(usize, usize)>,
    rows: Matrix<F::Element>,
}

struct Evaluate<'a> {
    curve: &'a Curve,
    base: &'a FactorBase,
    highest: usize,
    job: &'a Job<'a>,
}

impl OverChainRing for Evaluate<'_> {
    type Output = Result<Box<dyn Zeros>>;

    fn run<F: ChainRing>(self, field: F) -> Self::Output {
        let mut first_rows = vec![0];
        for degree in &self.curve.degrees {
            first_rows.push(first_rows[first_rows.len() - 1] + (self.highest + 1).saturating_sub(*degree));
        }
        let places: Vec<(usize, usize)> =
            self.base.finite_places().map(|(column, place)| (column, place.degree())).collect();
        let (height, width) = (first_rows[self.curve.rank()], places.iter().map(|place| place.1).sum());
        self.job.reserve((height * width * size_of::<F::Element>()) as u64)?;
        let size = field.field_size().to_u64().expect("a sieve runs through the constants");
        let constants: Vec<F::Element> = (0..size).map(|number| field.nth(number)).collect();
        let numbers = constants.iter().cloned().zip(0..).collect();
        let mut values = Values { field, constants, numbers, first_rows, places, rows: Matrix::zero(height, width) };
        let mut start = 0;
        for (_, place) in self.base.finite_places() {
            self.job.check()?;
            values.evaluate(place, start);
            start += place.degree();
        }
        Ok(Box::new(values))
    }
}

impl<F: ChainRing> Values<F> {
    /// Writes the coefficients of a polynomial over the start of a vector of zeros.
    fn spread(&self, polynomial: &Scalar, target: &mut [F::Element]) {
        for (exponent, number) in polynomial.coefficients().expect("the base ring is F_q[t]").iter().enumerate() {
            target[exponent] = self.constants[number.to_usize().expect("the number is below q")].clone();
        }
    }

    /// Fills the entries of one place, from `start` on.
    ///
    /// The ω_l with π on the diagonal of its ideal are a basis of its residue field over F_q\[t\]/π. The row of any other
    /// ω_i gives its negative on that basis.
    fn evaluate(&mut self, place: &Place, mut start: usize) {
        let ideal = &place.ideal;
        let length = place.prime().degree().expect("a prime is not zero");
        let mut prime = vec![F::Element::default(); length + 1];
        self.spread(place.prime(), &mut prime);
        for l in (0..ideal.height()).filter(|&l| !ideal[(l, l)].is_one()) {
            for i in l..ideal.height() {
                let mut value = vec![F::Element::default(); length];
                if i == l {
                    value[0] = self.field.one();
                } else {
                    self.spread(&-&ideal[(i, l)], &mut value);
                }
                for row in self.first_rows[i]..self.first_rows[i + 1] {
                    self.rows.row_mut(row)[start..][..length].clone_from_slice(&value);
                    value.rotate_right(1);
                    let top = self.field.neg(&std::mem::take(&mut value[0]));
                    self.field.add_multiple(&mut value, &top, &prime);
                }
            }
            start += length;
        }
    }

    /// The numbers of the combinations with the last coefficient 1 in a kernel. Their other coefficients are the digits.
    fn members(&self, kernel: &Matrix<F::Element>) -> Vec<usize> {
        let digits = kernel.width() - 1;
        // In echelon form, only the last vector can have a last coefficient.
        let mut rows = kernel.rows().rev();
        let Some(last) = rows.next().filter(|last| !is_zero(&last[digits])) else { return Vec::new() };
        let mut points = last[..digits].to_vec();
        for direction in rows {
            let known = points.len();
            for constant in &self.constants[1..] {
                let mut step = direction[..digits].to_vec();
                self.field.scale(&mut step, constant);
                points.extend_from_within(..known);
                let start = points.len() - known;
                for point in points[start..].chunks_mut(digits) {
                    self.field.add_multiple(point, &self.field.one(), &step);
                }
            }
        }
        let number =
            |point: &[F::Element]| point.iter().rfold(0, |sum, digit| sum * self.constants.len() + self.numbers[digit]);
        points.chunks(digits).map(number).collect()
    }
}

impl<F: ChainRing> Zeros for Values<F> {
    fn candidates(&self, space: &Matrix<Scalar>, least_score: usize, job: &Job) -> Result<Vec<Candidate>> {
        let (q, dimension) = (self.constants.len(), space.height());
        let mut coordinates = Matrix::zero(dimension, self.rows.height());
        for (number, function) in space.rows().enumerate() {
            for (entry, rows) in function.iter().zip(self.first_rows.windows(2)) {
                self.spread(entry, &mut coordinates.row_mut(number)[rows[0]..rows[1]]);
            }
        }
        let values = product(&self.field, &coordinates, &self.rows);

        let mut scores = vec![0; q.pow(dimension as u32 - 1)];
        job.admit(64 * scores.len() as u64)?;
        let mut zeros = Vec::new();
        let mut start = 0;
        for &(column, degree) in &self.places {
            job.check()?;
            let here = Matrix::from_fn(dimension, degree, |i, j| values[(i, start + j)].clone());
            start += degree;
            if here.entries().iter().all(is_zero) {
                continue;
            }
            for member in self.members(&kernel(&self.field, &here)) {
                scores[member] += degree;
                zeros.push((member, column));
            }
        }
        zeros.retain(|zero| scores[zero.0] >= least_score);
        zeros.sort_unstable();
        let candidate = |zeros: &[(usize, usize)]| {
            let number = zeros[0].0 + scores.len();
            let digit = |i: u32| self.field.lift(&self.constants[number / q.pow(i) % q]);
            Candidate {
                coefficients: (0..dimension as u32).map(digit).collect(),
                columns: zeros.iter().map(|zero| zero.1).collect(),
            }
        };
        Ok(zeros.chunk_by(|a, b| a.0 == b.0).map(candidate).collect())
    }
}
