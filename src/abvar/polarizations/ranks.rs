//! The order of the keys of polarizations that are kept as products.
//!
//! A key starts with the least denominator. Two polarizations of one ideal have the same denominator at all but a few
//! primes, where residues give it. Next comes a numerator that is a linear form in the Im φ(λ), so the logarithms give its
//! leading digits. Only if those agree is anything multiplied out.

use std::cmp::Ordering;
use std::f64::consts::LOG2_10;
use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::{Signed, Zero};

use super::factored::{Factored, Representative};
use super::least::ROUNDING;
use super::polarized::PolarizedVariety;
use crate::abvar::fields::Fields;
use crate::abvar::labels::keys::Keys;
use crate::algebra::Element;
use crate::arith::{Scalar, content_in, divide_in, dot, product_of_powers, subtract_vector};
use crate::cache::Memo;
use crate::classes::FactoredElement;
use crate::error::{Error, Limit, Result};
use crate::job::Job;

/// How many denominators are kept for the seeds of one ideal.
const KEPT: usize = 1024;

/// The denominators of the polarizations that come from the seeds of one ideal W·L_e, at the primes of the number m.
///
/// Here m is the degree times the exponent of O/R. At other primes all these polarizations generate the same ideal of R.
/// For a seed λ and a norm n, that ideal is n·B/(L_E·L̄_E), where B = λ·L_e·L̄_e. Its denominator is that of n·B, which
/// depends on n modulo m·O only, unless a power of a generating prime p_u asks for more.
struct Denominators {
    modulus: Scalar,
    /// For each seed, generators of B.
    generators: Vec<Vec<Element>>,
    /// For the norm of each fundamental unit, its powers modulo m·O before the first that lies in R again.
    periods: Vec<Vec<Element>>,
    /// Those of n·B, by the seed and the exponents of n modulo the periods.
    known: Memo<(usize, Vec<usize>), Scalar>,
    poles: Vec<Pole>,
}

/// A generating prime p_u that divides m.
struct Pole {
    /// The prime of Z below it.
    l: Scalar,
    ramification: Scalar,
    /// The valuation of each p_w·p̄_w.
    of_norms: Vec<Scalar>,
    /// The valuation of B, for each seed.
    of_seeds: Vec<Scalar>,
}

impl Factored {
    fn ranked(&self, job: &Job) -> Result<&[Representative]> {
        Ok(self.ranked.get_or_try_init(|| self.representatives_by_key(job))?)
    }

    /// k - 1 for the polarization of a seed.
    fn rank(&self, seed: usize, job: &Job) -> Result<usize> {
        if self.len() == 1 {
            return Ok(0);
        }
        Ok(self.ranked(job)?.iter().position(|least| least.seed == seed).expect("each seed has a representative"))
    }

    /// The seed of the polarization whose label ends in k.
    pub(super) fn seed_with_counter(&self, k: &BigUint, job: &Job) -> Result<usize> {
        let ranked = self.ranked(job)?;
        let found = usize::try_from(k).ok().and_then(|k| ranked.get(k - 1));
        found.map(|least| least.seed).ok_or_else(|| {
            let (count, degree) = (self.len(), &self.degree);
            Error::OutOfRange(
                format!("the variety has {count} polarizations of degree {degree}, so k cannot be {k}").into(),
            )
        })
    }

    /// The label `g.q.iso-N.i.w.j-d.k` of the polarization of a seed.
    pub(super) fn label(&self, seed: usize, job: &Job) -> Result<String> {
        self.varieties.class.require_canonical_lift("labels of polarizations")?;
        Ok(format!("{}-{}.{}", self.varieties.label_at(&self.class, job)?, self.degree, self.rank(seed, job)? + 1))
    }

    /// The representative of a seed, written down with its distinguished ideal.
    pub(super) fn expand(&self, seed: usize, job: &Job) -> Result<PolarizedVariety> {
        let distinguished = self.expanded.get_or_try_init(|| self.varieties.distinguished_at(&self.class, job))?;
        let least = &self.ranked(job)?[self.rank(seed, job)?];
        let polarized = &self.seeds.members[seed].polarized;
        let factor = self.factor(&least.multiple.exponents, job)?.expand_in(job)?;
        Ok(polarized.with_same_kernel(distinguished, factor.times_in(polarized.lambda(), job)?))
    }

    /// The representative of each class, in the order of their keys.
    fn representatives_by_key(&self, job: &Job) -> Result<Vec<Representative>> {
        let mut candidates = Vec::new();
        for (seed, logs) in self.logs().iter().enumerate() {
            for multiple in self.seeds.ring.lattice.least_multiples(logs, job)? {
                candidates.push(Representative { seed, multiple, denominator: 1.into() });
            }
        }
        if candidates.len() > 1
            && let Some(denominators) = self.denominators(job)?
        {
            denominators.assign(self, &mut candidates, job)?;
        }

        // A sort by insertion, as a comparison can fail.
        let mut sorted: Vec<Representative> = Vec::new();
        for candidate in candidates {
            let mut range = 0..sorted.len();
            while !range.is_empty() {
                let middle = range.start.midpoint(range.end);
                match self.compare(&candidate, &sorted[middle], job)? {
                    Ordering::Less => range.end = middle,
                    _ => range.start = middle + 1,
                }
            }
            sorted.insert(range.start, candidate);
        }
        // Of the multiples of one seed that tie, the first has the least key.
        let mut is_new = vec![true; self.len()];
        sorted.retain(|candidate| std::mem::take(&mut is_new[candidate.seed]));
        Ok(sorted)
    }

    /// `None` if all are equal.
    fn denominators(&self, job: &Job) -> Result<Option<Arc<Denominators>>> {
        // The principal polarizations of one ideal differ by units of S, and R is the first of its overorders.
        let are_equal = self.degree.is_one() && self.class.overorder.is_zero();
        (!are_equal).then(|| self.seeds.denominators.get_or_try(|| Denominators::new(self, job))).transpose()
    }

    fn compare(&self, a: &Representative, b: &Representative, job: &Job) -> Result<Ordering> {
        if a.denominator != b.denominator {
            return Ok(a.denominator.cmp(&b.denominator));
        }
        match self.compare_first_numerators(&a.multiple.logs, &b.multiple.logs) {
            Some(order) => Ok(order),
            None => self.compare_exactly(a, b, job),
        }
    }

    /// For equal denominators. `None` if floating point cannot tell.
    fn compare_first_numerators(&self, a: &[Scalar], b: &[Scalar]) -> Option<Ordering> {
        let lattice = &self.seeds.ring.lattice;
        let logarithms = &lattice.logarithms;
        // A field in which the two are equal adds nothing, though its values may dwarf all others.
        let differs = |place: &usize| !lattice.is_negligible(&(&a[*place] - &b[*place]), &self.degree);
        let fields: Vec<usize> = (0..a.len()).filter(differs).map(|place| logarithms.fields[place]).collect();
        let places = (0..a.len()).filter(|&place| fields.contains(&logarithms.fields[place]));
        let largest = places.clone().flat_map(|place| [&a[place], &b[place]]).max()?;
        let size = |log: &Scalar| logarithms.to_f64(&(log - largest)).exp();

        let signs = self.seeds.members[0].polarized.cm_type();
        let term = |j: usize| logarithms.weights[j] * f64::from(signs[j]) * (size(&a[j]) - size(&b[j]));
        // No weight and no size is above 1.
        let difference: f64 = places.map(term).sum();
        (difference.abs() > ROUNDING * a.len() as f64).then(|| difference.total_cmp(&0.0))
    }

    /// For equal denominators: the sign of the first numerator of a - b that is not zero.
    ///
    /// The first numerators mostly agree by a symmetry, for which a and b are small elements times a huge rational
    /// number. A positive factor changes no sign, so it is dropped at each step.
    fn compare_exactly(&self, a: &Representative, b: &Representative, job: &Job) -> Result<Ordering> {
        let order = self.varieties.monoid.order();
        let lambda = |least: &Representative| self.seeds.members[least.seed].polarized.lambda();
        // a - b is the factor of b times a small difference.
        let mut exponents = a.multiple.exponents.clone();
        subtract_vector(&mut exponents, &b.multiple.exponents);
        let norm = FactoredElement::of_powers(order.algebra(), &self.seeds.ring.units.norms, &exponents);
        let mut difference = lambda(a).times_in(&norm.expand_in(job)?, job)?.minus(lambda(b));

        let mut support = order.algebra().zero();
        for idempotent in &Fields::of(order, job)?.idempotents {
            if !difference.times_in(idempotent, job)?.is_zero() {
                support = support.plus(idempotent);
            }
        }
        let mut powers = Vec::new();
        for (base, exponent) in self.factor(&b.multiple.exponents, job)?.factors() {
            let base = if exponent.is_negative() { base.inverse_in(job)? } else { base.clone() };
            powers.push((base.times_in(&support, job)?, exponent.magnitude().clone()));
        }
        if let Some(factor) = product_of_powers(&powers, |a, b| primitive_product(a, b, job))? {
            difference = difference.times_in(&factor, job)?;
        }
        let key = Keys::of(&self.varieties.class, order).of_element(&difference);
        Ok(key[1..].iter().find(|entry| !entry.is_zero()).map_or(Ordering::Equal, |entry| entry.cmp(&Scalar::ZERO)))
    }
}

/// The positive rational multiple of a product whose coordinates are coprime integers.
fn primitive_product(a: &Element, b: &Element, job: &Job) -> Result<Element> {
    let mut numerators = a.times_in(b, job)?.numerators().to_vec();
    let content = content_in(&Scalar::ZERO, &numerators, job)?;
    divide_in(&mut numerators, &content, job)?;
    let digits = job.options().max_digits;
    if numerators.iter().any(|entry| entry.bits() as f64 > digits as f64 * LOG2_10) {
        return Err(Limit::Digits.passed(format!("the order of two polarizations takes more than {digits} digits")));
    }
    Ok(Element::new(a.algebra(), numerators, 1.into()))
}

impl Denominators {
    fn new(factored: &Factored, job: &Job) -> Result<Self> {
        let Factored { varieties, seeds, split, .. } = factored;
        let order = varieties.monoid.order();
        let modulus = &order.maximal_order_in(job)?.basis().multiplier_into_in(order.basis(), job)? * &factored.degree;
        let lambdas = || seeds.members.iter().map(|seed| seed.polarized.lambda());

        let mut of_norm = vec![order.algebra().one()];
        let mut poles = Vec::new();
        if !factored.exponents.is_empty() {
            let shifts = varieties.shifts(job)?;
            let norms = &shifts.norms;
            if !split.remainder.iter().all(Scalar::is_zero) {
                of_norm = order.unit_ideal().times_powers(norms, &split.remainder, job)?.basis().elements();
            }
            for prime in varieties.labels(job)?.generators(job)?.iter().filter(|p| p.prime().divides(&modulus)) {
                let of_norms = norms.iter().map(|norm| norm.valuation_in(prime, job).map(Scalar::from));
                let of_norms = of_norms.collect::<Result<Vec<_>>>()?;
                let of_remainder = dot(&split.remainder, &of_norms);
                let of_seeds = lambdas().map(|lambda| Ok(&of_remainder + &lambda.valuation_in(prime, job)?.into()));
                poles.push(Pole {
                    l: prime.prime().clone(),
                    ramification: (prime.ramification_index_in(job)? as u64).into(),
                    of_seeds: of_seeds.collect::<Result<_>>()?,
                    of_norms,
                });
            }
        }
        let times_norm = |lambda: &Element| of_norm.iter().map(|member| member.times_in(lambda, job)).collect();
        let generators = lambdas().map(times_norm).collect::<Result<_>>()?;

        let mut periods = Vec::new();
        for norm in &seeds.ring.units.norms {
            let norm = residue(norm, &modulus);
            let mut powers = vec![order.algebra().one()];
            let mut power = norm.clone();
            while !order.basis().contains_in(&power, job)? {
                job.check()?;
                job.reserve(64 + power.bits())?;
                let next = residue(&power.times_in(&norm, job)?, &modulus);
                powers.push(std::mem::replace(&mut power, next));
            }
            periods.push(powers);
        }
        Ok(Self { modulus, generators, periods, known: Memo::new(KEPT), poles })
    }

    fn assign(&self, factored: &Factored, candidates: &mut [Representative], job: &Job) -> Result<()> {
        for candidate in candidates.iter_mut() {
            candidate.denominator = self.of_multiple(factored, candidate, job)?;
        }
        for (number, pole) in self.poles.iter().enumerate() {
            // The first of the generating primes above l acts for them all.
            if self.poles[..number].iter().any(|earlier| earlier.l == pole.l) {
                continue;
            }
            let mut exponents = Vec::new();
            for candidate in candidates.iter_mut() {
                let (own, rest) = candidate.denominator.remove(&pole.l);
                let above = self.poles.iter().filter(|other| other.l == pole.l);
                let asked = above.map(|other| other.exponent(candidate.seed, &factored.exponents));
                exponents.push(asked.fold(Scalar::from(u64::from(own)), Scalar::max));
                candidate.denominator = rest;
            }
            // The exponents can be huge, but they differ little.
            let least = exponents.iter().min().expect("there are candidates");
            for (candidate, exponent) in candidates.iter_mut().zip(&exponents) {
                let excess = (exponent - least).to_u64().expect("the valuations of the seeds bound it");
                candidate.denominator *= &pole.l.pow(excess);
            }
        }
        Ok(())
    }

    /// The denominator of n·B at the primes of m.
    fn of_multiple(&self, factored: &Factored, candidate: &Representative, job: &Job) -> Result<Scalar> {
        let reduce = |(exponent, powers): (&Scalar, &Vec<Element>)| {
            exponent.modulo(&(powers.len() as u64).into()).to_u64().expect("it is below a length") as usize
        };
        let key = (candidate.seed, candidate.multiple.exponents.iter().zip(&self.periods).map(reduce).collect());
        let known = self.known.get_or_try(&key, job, || {
            let order = factored.varieties.monoid.order();
            let keys = Keys::of(&factored.varieties.class, order);
            let mut norm = order.algebra().one();
            for (&exponent, powers) in key.1.iter().zip(&self.periods) {
                norm = norm.times_in(&powers[exponent], job)?;
            }
            let mut denominator = Scalar::from(1);
            for generator in &self.generators[candidate.seed] {
                denominator = denominator.lcm(&keys.of_element(&generator.times_in(&norm, job)?)[0]);
            }
            Ok(denominator.exact_div(&denominator.coprime_part(&self.modulus)))
        })?;
        Ok(Scalar::clone(&known))
    }
}

impl Pole {
    /// The least k for which l^k·B/(L_E·L̄_E) has no pole at this prime.
    fn exponent(&self, seed: usize, exponents: &[Scalar]) -> Scalar {
        let valuation = &self.of_seeds[seed] - &dot(exponents, &self.of_norms);
        -&valuation.div_rem(&self.ramification).0
    }
}

/// A short element that differs from this one by a member of m·Z[F].
fn residue(element: &Element, m: &Scalar) -> Element {
    let modulus = m * element.denominator();
    let numerators = element.numerators().iter().map(|entry| entry.modulo(&modulus));
    Element::new(element.algebra(), numerators.collect(), element.denominator().clone())
}
