//! The divisor classes of a curve of genus 1 with many points, by baby steps and giant steps (Buchmann and Schmidt,
//! *Computing the structure of a finite abelian group*).
//!
//! Degrees here are over the field F_Q of all constants. With a point P_0 for the origin, each class of degree 0 is
//! P - P_0 for just one point P. Random points are adjoined until their group passes half of Hasse's bound.

use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

use super::curve::{Curve, Divisor, Sum, generator_sums};
use crate::arith::abelian::{self, AbelianGroup};
use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar, Stream};
use crate::error::{Error, Result};
use crate::job::Job;

/// With fewer constants, relations among all points are found as quickly, and give quicker logarithms. Above 34
/// constants, the group of points has more than half of Hasse's bound.
pub(super) const FEWEST_CONSTANTS: u64 = 2000;

/// With more constants than this power of 2, no memory holds the baby steps.
const MOST_BITS: u64 = 56;

/// The exponents of a point on the generators so far, without the zeros at the end.
type Exponents = Vec<i64>;

/// The classes modulo ∞. Their generators are P_0, and then the P_i - P_0 for the points that were adjoined.
pub(super) struct Points {
    subgroup: Subgroup,
    generators: usize,
    pub(super) group: AbelianGroup,
}

/// Each of its points is a baby step minus a giant step.
struct Subgroup {
    origin: Divisor,
    /// An effective divisor in the class of -P_0.
    minus_origin: Divisor,
    babies: FxHashMap<Divisor, Exponents>,
    giants: Vec<(Divisor, Exponents)>,
}

impl Points {
    /// The group, and a sum of places for each of its generators.
    pub(super) fn new(curve: &Curve, job: &Job) -> Result<(Self, Vec<Sum>)> {
        let count = curve.constant_count();
        let Some(size) = count.to_u64().filter(|size| size >> MOST_BITS == 0) else {
            return Err(Error::Limit(
                format!(
                    "a function field of genus 1 with {count} constants is too large: its class group needs a table of \
                 about the square root of that many points"
                )
                .into(),
            ));
        };
        let hasse_bound = size + 1 + (4 * size).isqrt();
        let most_babies = size.isqrt() as usize * 3 / 2;
        job.reserve(2 * most_babies as u64 * bytes_of_step(curve) as u64)?;

        let mut stream = Stream::default();
        let origin = match (0..curve.poles.len()).map(|number| curve.pole(number)).find(|pole| curve.is_point(pole)) {
            Some(pole) => pole,
            None => curve.random_point(&mut stream, job)?,
        };
        let mut subgroup = Subgroup {
            minus_origin: curve.residual(&origin, job)?.0,
            babies: FxHashMap::from_iter([(origin.clone(), Vec::new())]),
            giants: vec![(origin.clone(), Vec::new())],
            origin,
        };
        let mut generators = vec![subgroup.origin.clone()];
        let mut relations: Vec<Exponents> = Vec::new();
        let mut reached = 1;
        while 2 * reached <= hasse_bound {
            let point = curve.random_point(&mut stream, job)?;
            if let Some(relation) = subgroup.adjoin(curve, &point, generators.len(), most_babies, job)? {
                reached *= relation[generators.len()] as u64;
                relations.push(relation);
                generators.push(curve.add(&point, &subgroup.minus_origin, job)?);
            }
        }

        // The multiple of P_0 by the degree of ∞ has degree 0.
        let rank = (curve.rank() / curve.constant_degree()) as u64;
        let mut last = subgroup.log(curve, &curve.reduce(&[(subgroup.origin.clone(), rank.into())], job)?.0, job)?;
        last[0] -= rank as i64;
        relations.push(last);
        let width = generators.len();
        let rows = Matrix::from_rows(width, relations.iter().map(|relation| padded(relation, width)));
        let relations = Hermite::modular_in(rows, &(&Scalar::from(reached) * &rank.into()), job)?;
        let group = AbelianGroup::new(&relations);
        let sums = generator_sums(&group, &relations, |i| generators[i].clone());
        debug_assert!(abelian::index(&relations) == &Scalar::from(reached) * &rank.into());
        Ok((Self { subgroup, generators: width, group }, sums))
    }

    /// The coordinates of the class of any divisor.
    pub(super) fn log(&self, curve: &Curve, divisor: &Divisor, job: &Job) -> Result<Vec<Scalar>> {
        let exponents = self.subgroup.log(curve, divisor, job)?;
        Ok(self.group.coordinates(&padded(&exponents, self.generators)))
    }

    /// About the memory that it takes.
    pub(super) fn bytes(&self, curve: &Curve) -> usize {
        (self.subgroup.babies.len() + self.subgroup.giants.len()) * bytes_of_step(curve)
    }
}

fn bytes_of_step(curve: &Curve) -> usize {
    400 + 100 * curve.rank().pow(2)
}

fn padded(exponents: &[i64], width: usize) -> Vec<Scalar> {
    (0..width).map(|i| exponents.get(i).copied().unwrap_or(0).into()).collect()
}

/// The exponents of a point plus a multiple of the generator with this number, which is the newest.
fn extended(exponents: &[i64], number: usize, multiple: i64) -> Exponents {
    let mut sum = exponents.to_vec();
    sum.resize(number + 1, 0);
    sum[number] += multiple;
    sum
}

impl Subgroup {
    /// The one point in the class of a divisor of degree 1 modulo that of ∞.
    fn point(curve: &Curve, divisor: &Divisor, job: &Job) -> Result<Divisor> {
        Ok(curve.residual(&curve.residual(divisor, job)?.0, job)?.0)
    }

    /// The sum in the group of points.
    fn add(&self, curve: &Curve, a: &Divisor, b: &Divisor, job: &Job) -> Result<Divisor> {
        if *a == self.origin || *b == self.origin {
            return Ok(if *a == self.origin { b } else { a }.clone());
        }
        Self::point(curve, &curve.add(&curve.add(a, b, job)?, &self.minus_origin, job)?, job)
    }

    /// The exponents of a point, if it is a member.
    fn find(&self, curve: &Curve, point: &Divisor, job: &Job) -> Result<Option<Exponents>> {
        for (giant, subtracted) in &self.giants {
            if let Some(baby) = self.babies.get(&self.add(curve, point, giant, job)?) {
                let entry = |exponents: &[i64], i: usize| exponents.get(i).copied().unwrap_or(0);
                let length = baby.len().max(subtracted.len()).max(1);
                return Ok(Some((0..length).map(|i| entry(baby, i) - entry(subtracted, i)).collect()));
            }
        }
        Ok(None)
    }

    /// The exponents of any divisor, once all points are members.
    fn log(&self, curve: &Curve, divisor: &Divisor, job: &Job) -> Result<Exponents> {
        let rank = curve.rank() / curve.constant_degree();
        let missing = (rank + 1 - divisor.degree() / curve.constant_degree() % rank) % rank;
        let point = curve.reduce(&[(divisor.clone(), 1u8.into()), (self.origin.clone(), missing.into())], job)?.0;
        let found = self.find(curve, &point, job)?;
        let mut exponents = found.ok_or_else(|| Error::Internal("a point of a curve has no logarithm".into()))?;
        exponents[0] = 1 - missing as i64;
        Ok(exponents)
    }

    /// Makes a point the generator with this number, unless it is a member. Returns the relation of its least multiple
    /// that was a member.
    fn adjoin(
        &mut self,
        curve: &Curve,
        point: &Divisor,
        number: usize,
        most_babies: usize,
        job: &Job,
    ) -> Result<Option<Exponents>> {
        if self.find(curve, point, job)?.is_some() {
            return Ok(None);
        }
        let relation = |multiple: i64, found: Exponents| {
            extended(&found.iter().map(|exponent| -exponent).collect::<Vec<_>>(), number, multiple)
        };
        // While there is room, the first multiples join the baby steps.
        let old: Vec<(Divisor, Exponents)> = self.babies.clone().into_iter().collect();
        let stride = if self.giants.len() == 1 { (most_babies / old.len()).max(1) as i64 } else { 1 };
        let mut step = point.clone();
        for multiple in 1..stride {
            job.report("baby steps", multiple as u64, Some(stride as u64))?;
            for (baby, exponents) in &old {
                self.babies.insert(self.add(curve, baby, &step, job)?, extended(exponents, number, multiple));
            }
            step = self.add(curve, &step, point, job)?;
            if let Some(found) = self.find(curve, &step, job)? {
                return Ok(Some(relation(multiple + 1, found)));
            }
        }
        // No smaller multiple than the stride is a member, so each giant step passes at most one that is.
        let mut giants = self.giants.clone();
        let mut reached = step.clone();
        let mut multiple = stride;
        loop {
            job.report("giant steps", giants.len() as u64, None)?;
            if let Some(found) = self.find(curve, &reached, job)? {
                self.giants = giants;
                return Ok(Some(relation(multiple, found)));
            }
            for (giant, exponents) in &self.giants {
                giants.push((self.add(curve, giant, &reached, job)?, extended(exponents, number, multiple)));
            }
            reached = self.add(curve, &reached, &step, job)?;
            multiple += stride;
        }
    }
}
