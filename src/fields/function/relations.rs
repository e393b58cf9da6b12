//! The group of divisor classes, from relations among the places of small degree (Hess, *Zur
//! Divisorenklassengruppenberechnung in globalen Funktionenkörpern*).
//!
//! A place plus a random sum of the first places has a residual. If that is a sum of small places too, they give a
//! relation. The relations present a group that maps onto the classes, so it is their group once it has their number.
//! Where a sieve is quicker than one residual at a time, it finds most of the relations.
//! The search is seeded, and its result depends neither on threads nor on earlier calls.

use std::cmp::Ordering;

use super::curve::{Curve, Divisor, Sum, generator_sums};
use super::factor_base::FactorBase;
use super::sieve::{Shape, Sieve};
use super::zeta::work_on_core;
use crate::arith::abelian::{self, AbelianGroup};
use crate::arith::sparse_group::{Core, Elimination, Plan, Relation, merged};
use crate::arith::{Matrix, Scalar, Stream, add_multiple};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::order::reduction::degrees::Graded;

/// So many places share their random sums. More would find the same relation from each of its places.
const SHARING: usize = 8;

/// So many elements are tried on one divisor, if it has as many of the least degree.
const ELEMENTS_ON_A_DIVISOR: usize = 3;

/// A random sum ends short after so many places that do not fit into it.
const MOST_MISFITS: usize = 32;

/// A search is choosy for so many times the attempts that it should take.
const PATIENCE: f64 = 5.0;

/// The relations beyond the size of the core that are wanted before its Hermite form is begun.
const SURPLUS: usize = 8;

/// A sieve promises no relation. After so many rounds, and so many more to close the group, the search goes on without it.
const SIEVED_ROUNDS: u64 = 32;
const SIEVED_EFFORTS: u64 = 3;

/// The classes modulo ∞, with the logarithm of each small place.
pub(super) struct SmallPlaces {
    base: FactorBase,
    logs: Matrix<Scalar>,
    pub(super) orders: Vec<Scalar>,
}

impl SmallPlaces {
    /// The group, and a sum of places for each of its generators.
    pub(super) fn new(curve: &Curve, job: &Job) -> Result<(Self, Vec<Sum>)> {
        let base = FactorBase::new(curve, job)?;
        let elimination = Search { curve, base: &base, job }.group(Shape::best(curve, &base))?;
        let relations = elimination.relations();
        let group = AbelianGroup::with_exponent(&relations, &abelian::index(&relations), job)?;
        let orders = group.invariants().to_vec();
        let generators = generator_sums(&group, &relations, |i| base.divisor(curve, elimination.core()[i]));
        let log = |column| job.check().map(|()| group.coordinates(&elimination.combine(&[(column, 1)])));
        let logs = Matrix::from_rows(orders.len(), (0..base.len()).map(log).collect::<Result<Vec<_>>>()?);
        Ok((Self { base, logs, orders }, generators))
    }

    /// The coordinates of the class of any divisor, not reduced.
    pub(super) fn log(&self, curve: &Curve, divisor: &Divisor, job: &Job) -> Result<Vec<Scalar>> {
        if let Some(column) = (0..curve.poles.len()).find(|&column| curve.pole(column) == *divisor) {
            return Ok(self.logs.row(column).to_vec());
        }
        let search = Search { curve, base: &self.base, job };
        let mut stream = Stream::default();
        let opposite = match search.residual(divisor, Taste::Any, &mut stream)? {
            Some(relation) => relation,
            None => {
                // Each attempt is quicker on a small divisor.
                let small = curve.reduce(&[(divisor.clone(), 1u8.into())], job)?.0;
                search.opposites(&[small], 0, &mut stream)?.0.swap_remove(0)
            }
        };
        let mut log = vec![Scalar::ZERO; self.orders.len()];
        for (column, exponent) in opposite {
            add_multiple(&mut log, &(-exponent).into(), self.logs.row(column));
        }
        Ok(log)
    }

    /// About the memory that it takes.
    pub(super) fn bytes(&self) -> usize {
        self.base.bytes() + crate::arith::bytes(self.logs.entries()) as usize
    }
}

/// At least so many of the items, or all, from the last down. They belong to places of all degrees.
fn evenly_spaced(items: &[usize], count: usize) -> Vec<usize> {
    items.iter().rev().step_by((items.len() / count).max(1)).copied().collect()
}

#[derive(Clone, Copy, PartialEq)]
enum Taste {
    /// Residuals have the least degree, and polynomials in t are passed over: they always factor, and say no more than
    /// the fibres do. A curve with very few places may have no such relation.
    Choosy,
    Any,
}

struct Search<'a> {
    curve: &'a Curve,
    base: &'a FactorBase,
    job: &'a Job<'a>,
}

impl Search<'_> {
    /// An elimination that holds all relations.
    fn group(&self, shape: Option<Shape>) -> Result<Elimination> {
        let sieve = shape.map(|shape| Sieve::new(self.curve, self.base, shape, self.job)).transpose()?;
        let (mut elimination, mut round) = self.eliminate(sieve.as_ref())?;
        let mut stream = Stream::default();
        for effort in 0.. {
            let (size, mut open) = elimination.state();
            match size.map(|size| self.base.counts.compare(&size)) {
                Some(Ordering::Equal) => break,
                Some(Ordering::Less) => {
                    return Err(Error::Internal(
                        "a curve has fewer divisor classes than its zeta function says".into(),
                    ));
                }
                _ => {}
            }
            open.extend((0..SHARING).map(|_| stream.below(self.base.len() as u64) as usize));
            round += 1;
            let found = match &sieve {
                Some(sieve) if effort < SIEVED_EFFORTS => self.sieved(sieve, &open, 1, round)?,
                _ => self.relations(&open, round, effort / 2)?,
            };
            for relation in found.0 {
                self.job.check()?;
                elimination.insert(&relation);
            }
        }
        Ok(elimination)
    }

    /// Collects a relation for each place, round after round, until more would cost more than they save by a smaller
    /// core. Returns the number of rounds too.
    fn eliminate(&self, sieve: Option<&Sieve>) -> Result<(Elimination, u64)> {
        let mut relations = self.base.fibres(self.curve, self.job)?;
        let mut is_wanted = vec![true; self.base.len()];
        for &(column, _) in relations.iter().filter_map(|fibre| fibre.last()).filter(|term| term.1 == 1) {
            is_wanted[column] = false;
        }
        let wanted: Vec<usize> = (0..self.base.len()).filter(|column| is_wanted[*column] || *column == 0).collect();
        let mut columns = wanted.clone();
        let mut attempts_in_a_round = 0;
        let mut round = 0;
        let plan = loop {
            round += 1;
            let (found, attempts) = match sieve {
                Some(sieve) if round < SIEVED_ROUNDS => self.sieved(sieve, &columns, sieve.shape.relations, round)?,
                _ => self.relations(&columns, round, round / 8)?,
            };
            attempts_in_a_round = attempts.max(attempts_in_a_round);
            self.job.reserve(found.iter().map(|relation| 32 + 3 * size_of_val(&relation[..]) as u64).sum())?;
            relations.extend(found);
            let plan = Plan::new(self.base.len(), &relations, Core::MostUseful, self.job)?;
            // A further round saves a share of the Hermite form that falls with the number of rounds.
            if work_on_core(plan.core_size() as f64) <= round as f64 * attempts_in_a_round as f64 {
                let missing = (plan.core_size() + SURPLUS).saturating_sub(plan.unused().len());
                if missing == 0 {
                    break plan;
                }
                columns = evenly_spaced(&wanted, missing);
            }
        };
        let core = plan.core_size();
        self.job.reserve(self.base.len() as u64 * core as u64 * 24)?;
        let mut elimination = Elimination::following(&plan, &relations, self.job)?;
        let chosen = evenly_spaced(plan.unused(), core + core / 4 + SURPLUS);
        for (done, &number) in (0..).zip(&chosen) {
            self.job.report("solving the relations", done, Some(chosen.len() as u64))?;
            elimination.insert(&relations[number]);
        }
        Ok((elimination, round))
    }

    /// A relation with each of these places, and the number of attempts. A higher effort reaches more of them.
    fn relations(&self, columns: &[usize], round: u64, effort: u64) -> Result<(Vec<Relation>, u64)> {
        let batches: Vec<(u64, &[usize])> = (0..).zip(columns.chunks(SHARING)).collect();
        let search = |&(number, columns): &(u64, &[usize])| {
            let places: Vec<Divisor> = columns.iter().map(|&column| self.base.divisor(self.curve, column)).collect();
            let (mut relations, attempts) =
                self.opposites(&places, effort, &mut Stream::numbered(round << 32 | number))?;
            relations.iter_mut().zip(columns).for_each(|(relation, &column)| relation.push((column, 1)));
            Ok((relations, attempts))
        };
        let found = self.job.map_reporting("relations among places", &batches, search)?;
        let attempts = found.iter().map(|batch| batch.1).sum();
        Ok((found.into_iter().flat_map(|batch| batch.0).map(merged).collect(), attempts))
    }

    /// The same from one sieve for every so many places. It gives about as many relations, all with the first of them.
    fn sieved(&self, sieve: &Sieve, columns: &[usize], stride: usize, round: u64) -> Result<(Vec<Relation>, u64)> {
        let residual_degree = self.curve.genus() + sieve.shape.dimension - 1;
        let batches: Vec<(u64, &[usize])> = (0..).zip(columns.chunks(stride)).collect();
        let search = |&(number, columns): &(u64, &[usize])| {
            let column = columns[round as usize % columns.len()];
            let place = self.base.divisor(self.curve, column);
            let mut stream = Stream::numbered(round << 32 | number);
            let (shift, mut terms) = self.random_sum(place.degree(), residual_degree, 0, Taste::Choosy, &mut stream)?;
            terms.push((column, 1));
            let residuals =
                sieve.residuals(&self.curve.add(&shift, &place, self.job)?, &terms, 2 * stride, self.job)?;
            let relation = |residual: Relation| merged([&residual[..], &terms].concat());
            Ok(residuals.into_iter().map(relation).collect::<Vec<_>>())
        };
        let found = self.job.map_reporting("relations among places", &batches, search)?;
        Ok((found.concat(), batches.len() as u64 * sieve.shape.attempts))
    }

    /// For each divisor, a sum of small places in the opposite class; and the number of attempts.
    fn opposites(&self, divisors: &[Divisor], effort: u64, stream: &mut Stream) -> Result<(Vec<Relation>, u64)> {
        let mut found: Vec<Option<Relation>> = vec![None; divisors.len()];
        let mut attempts = 0u64;
        let genus = self.curve.genus() * self.curve.constant_degree();
        let patience = PATIENCE * divisors.len() as f64 / self.base.counts.smooth_share();
        let largest_open = |found: &[Option<Relation>]| {
            divisors.iter().zip(found).filter(|pair| pair.1.is_none()).map(|pair| pair.0.degree()).max()
        };
        while let Some(degree) = largest_open(&found) {
            let effort = effort + u64::from((attempts / 16 + 1).ilog2());
            let taste = if attempts as f64 <= patience { Taste::Choosy } else { Taste::Any };
            let (shift, terms) = self.random_sum(degree, genus, effort, taste, stream)?;
            for (divisor, slot) in divisors.iter().zip(&mut found).filter(|pair| pair.1.is_none()) {
                self.job.check()?;
                attempts += 1;
                let residual = self.residual(&self.curve.add(&shift, divisor, self.job)?, taste, stream)?;
                *slot = residual.map(|residual| [&residual[..], &terms].concat());
            }
        }
        Ok((found.into_iter().flatten().collect(), attempts))
    }

    /// A sum of some of the first places, to be added to a divisor of this degree. The total passes the degree that is
    /// wanted of the residual, or that would only complete the fibres. A choosy total leaves it just that degree.
    fn random_sum(
        &self,
        degree: usize,
        wanted: usize,
        effort: u64,
        taste: Taste,
        stream: &mut Stream,
    ) -> Result<(Divisor, Relation)> {
        let n = self.curve.rank();
        let least = wanted.max(degree) + 1 + stream.below(effort / 2 + 1) as usize * n;
        let total = match taste {
            Taste::Choosy => (least + wanted).next_multiple_of(n) - wanted,
            Taste::Any => least + stream.below(n as u64) as usize,
        };
        let choices = (8 + 2 * (self.curve.genus() as u64 + effort)).min(self.base.len() as u64);
        let mut sum = self.curve.zero();
        let mut terms = Relation::new();
        let mut misfits = 0;
        while degree + sum.degree() < total && misfits < MOST_MISFITS {
            let column = self.base.shifts[stream.below(choices) as usize];
            let place = self.base.divisor(self.curve, column);
            // To fall short of a choosy total by 1 adds 1 to the degree of the residual. To pass it by 1 adds n - 1.
            let excess = (degree + sum.degree() + place.degree()).saturating_sub(total);
            if taste == Taste::Choosy && !excess.is_multiple_of(n) {
                misfits += 1;
                continue;
            }
            sum = self.curve.add(&sum, &place, self.job)?;
            terms.push((column, 1));
        }
        Ok((sum, terms))
    }

    /// A residual of the divisor as a sum of small places, if one of the few that are tried is such.
    fn residual(&self, divisor: &Divisor, taste: Taste, stream: &mut Stream) -> Result<Option<Relation>> {
        let mut basis = self.curve.reduced_basis(divisor, self.job)?;
        let degree = basis[0].degree;
        basis.retain(|member| member.degree == degree);
        let k = self.curve.constant_degree();
        let factor = |alpha: &Graded| {
            let needed = if taste == Taste::Choosy { &alpha.element[k..] } else { &alpha.element[..] };
            if needed.iter().all(Scalar::is_zero) {
                return Ok(None);
            }
            self.base.factor(self.curve, alpha, divisor, self.job)
        };
        if basis.len() == k {
            return factor(&basis[0]);
        }
        let span = Matrix::from_rows(self.curve.rank(), basis.iter().map(|member| &member.element));
        for _ in 0..ELEMENTS_ON_A_DIVISOR {
            let element = span.apply_in(&self.curve.random_constants(span.height(), stream), self.job)?;
            if let Some(relation) = factor(&Graded { element, degree })? {
                return Ok(Some(relation));
            }
        }
        Ok(None)
    }
}
