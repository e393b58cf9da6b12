//! The places of small degree, and the divisors that are sums of them.

use std::ops::Range;

use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

use super::curve::{Curve, Divisor};
use super::zeta::PlaceCounts;
use crate::arith::Scalar;
use crate::arith::sparse_group::Relation;
use crate::error::{Error, Result};
use crate::fields::chart::Place;
use crate::job::Job;
use crate::order::reduction::degrees::Graded;

/// A field is refused if it needs more places, or more attempts at relations: that would be weeks of work.
const MOST_PLACES: f64 = 2e6;
const MOST_WORK: f64 = 1e11;

/// So many primes of F_q[t] are one step of the progress.
const BATCH: u64 = 64;

/// All places up to some degree, and all above infinity. They generate the group of divisor classes.
///
/// Each has a column. Those above infinity come first, and the others follow by the primes below them.
pub(super) struct FactorBase {
    pub(super) counts: PlaceCounts,
    poles: usize,
    finite: Vec<Place>,
    /// The columns above each prime of F_q[t].
    fibres: FxHashMap<Scalar, Range<usize>>,
    /// The columns in the order in which random sums draw on them.
    pub(super) shifts: Vec<usize>,
    /// The largest degree over F_q of a finite place.
    pub(super) bound: usize,
}

impl FactorBase {
    pub(super) fn new(curve: &Curve, job: &Job) -> Result<Self> {
        let k = curve.constant_degree();
        let mut counts = PlaceCounts::new(curve.genus(), &curve.constant_count(), curve.rank() / k);
        require_reach(curve, &counts)?;
        let mut places: Vec<Place> = Vec::new();
        while !counts.suffice() || counts.extrapolated().work() < counts.work() {
            let degree = (counts.bound() + 1) * k;
            for prime_degree in (1..=degree).filter(|d| degree.is_multiple_of(*d)) {
                places.extend(places_of_degree(curve, prime_degree, degree, job)?);
            }
            let all = places.iter().chain(curve.poles.iter().map(|pole| &pole.0));
            counts.push(all.filter(|place| place.degree() == degree).count() as u64);
            require_reach(curve, &counts)?;
        }
        let bound = counts.bound() * k;
        places.sort_by(|a, b| a.prime().cmp(b.prime()));
        let poles = curve.poles.len();
        let mut fibres = FxHashMap::default();
        for (column, place) in (poles..).zip(&places) {
            fibres.entry(place.prime().clone()).or_insert(column..column).end += 1;
        }
        // Places above one prime add up to fibres, over F_q(t) or a field between. So the first of each prime leads,
        // unless it is a fibre by itself.
        let leads = |column: usize| match column.checked_sub(poles).map(|number| &places[number]) {
            Some(place) => {
                fibres[place.prime()].start == column && place.prime().degree() > Some(place.degree() / curve.rank())
            }
            None => column == 0 && poles > 1,
        };
        let mut shifts: Vec<usize> = (0..poles + places.len()).collect();
        shifts.sort_by_key(|column| !leads(*column));
        Ok(Self { counts, poles, finite: places, fibres, shifts, bound })
    }

    pub(super) fn len(&self) -> usize {
        self.poles + self.finite.len()
    }

    /// The finite places with their columns.
    pub(super) fn finite_places(&self) -> impl Iterator<Item = (usize, &Place)> {
        (self.poles..).zip(&self.finite)
    }

    pub(super) fn finite_place(&self, column: usize) -> &Place {
        &self.finite[column - self.poles]
    }

    pub(super) fn divisor(&self, curve: &Curve, column: usize) -> Divisor {
        match column.checked_sub(self.poles) {
            Some(number) => curve.of_ideal(self.finite[number].ideal.clone()),
            None => curve.pole(column),
        }
    }

    /// The divisor ∞, and the divisors of those primes of F_q[t] that have all their places here.
    pub(super) fn fibres(&self, curve: &Curve, job: &Job) -> Result<Vec<Relation>> {
        let mut relations = vec![curve.poles.iter().map(|pole| pole.1).enumerate().collect()];
        let zero = curve.zero();
        for fibre in self.finite.chunk_by(|a, b| a.prime() == b.prime()) {
            let prime = fibre[0].prime();
            let degrees = fibre.iter().map(Place::degree).sum::<usize>();
            if Some(degrees) == prime.degree().map(|below| below * curve.rank()) {
                relations.push(self.fibres[prime].clone().map(|column| (column, 1)).collect());
            } else if curve.may_ramify(prime) {
                let element = curve.finite.table.scalar(prime);
                relations.extend(self.factor_above(curve, (prime, curve.rank() as u32), &element, &zero, job)?);
            }
        }
        Ok(relations)
    }

    /// The divisor E' with div(α) = E + E' - m·∞, for an α of degree m on E, if it is a sum of these places.
    pub(super) fn factor(&self, curve: &Curve, alpha: &Graded, on: &Divisor, job: &Job) -> Result<Option<Relation>> {
        let norm = curve.finite.relative_norm(&alpha.element, &on.finite, job)?;
        let Some(primes) = curve.base().smooth_factors(&norm, self.bound, job)? else { return Ok(None) };
        let mut relation = Relation::new();
        for (prime, exponent) in &primes {
            let Some(terms) = self.factor_above(curve, (prime, *exponent), &alpha.element, on, job)? else {
                return Ok(None);
            };
            relation.extend(terms);
        }
        if curve.rank() * alpha.degree > on.degree() + norm.degree().expect("a norm is not zero") {
            let mirrored = curve.at_infinity(&alpha.element, alpha.degree);
            for (column, (place, _)) in curve.poles.iter().enumerate() {
                let known = curve.infinite.valuation_of_ideal(place, &on.infinite, job)?;
                relation.push((column, curve.infinite.valuation(place, &mirrored, job)? - known));
            }
            relation.retain(|term| term.1 != 0);
        }
        Ok(Some(relation))
    }

    /// The places of div(α) - E above a prime, which has this exponent in their norm, if all are here.
    fn factor_above(
        &self,
        curve: &Curve,
        (prime, exponent): (&Scalar, u32),
        alpha: &[Scalar],
        on: &Divisor,
        job: &Job,
    ) -> Result<Option<Relation>> {
        let mut relation = Relation::new();
        let mut missing = i64::from(exponent) * prime.degree().expect("a prime is not zero") as i64;
        for column in self.fibres.get(prime).cloned().unwrap_or_default() {
            let place = &self.finite[column - self.poles];
            let mut valuation = curve.finite.valuation(place, alpha, job)?;
            if valuation > 0 {
                valuation -= curve.finite.valuation_of_ideal(place, &on.finite, job)?;
            }
            if valuation > 0 {
                relation.push((column, valuation));
                missing -= valuation * place.degree() as i64;
            }
            if missing == 0 {
                break;
            }
        }
        Ok((missing == 0).then_some(relation))
    }

    /// About the memory that it takes.
    pub(super) fn bytes(&self) -> usize {
        self.finite.iter().map(bytes_of_place).sum()
    }
}

fn bytes_of_place(place: &Place) -> usize {
    200 + 4 * size_of_val(place.ideal.entries())
}

/// Refuses a field for which an average curve with these first counts would take too long.
fn require_reach(curve: &Curve, counts: &PlaceCounts) -> Result<()> {
    let mut counts = counts.clone();
    while counts.total() <= MOST_PLACES && (!counts.suffice() || counts.extrapolated().work() < counts.work()) {
        counts = counts.extrapolated();
    }
    if counts.total() <= MOST_PLACES && counts.work() <= MOST_WORK {
        return Ok(());
    }
    Err(Error::Limit(format!(
        "a function field of genus {} with {} constants is too large: its class group needs relations among too many \
         places",
        curve.genus(),
        curve.constant_count()
    ).into()))
}

/// The places of one degree above all primes of another.
fn places_of_degree(curve: &Curve, prime_degree: usize, degree: usize, job: &Job) -> Result<Vec<Place>> {
    let base = curve.base();
    let top = base.variable().expect("the base ring is F_q[t]").pow(prime_degree as u64);
    let count = base.residue_count(&top).to_u64().expect("the field is within reach");
    let batch = |start: &u64| {
        let mut places = Vec::new();
        for number in *start..count.min(start + BATCH) {
            let candidate = &top + &base.nth(number);
            if base.is_prime_in(&candidate, job)? {
                places.extend(curve.places_of_degree(&candidate, degree, job)?);
            }
        }
        job.reserve(places.iter().map(bytes_of_place).sum::<usize>() as u64)?;
        Ok(places)
    };
    let starts: Vec<u64> = (0..count).step_by(BATCH as usize).collect();
    Ok(job.map_reporting("places of small degree", &starts, batch)?.into_iter().flatten().collect())
}
