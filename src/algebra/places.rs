//! The infinite places of an algebra over Z: the roots of its polynomials, each in a disc that is proved to hold it.
//!
//! The real places come first, and then one of each conjugate pair, with a positive imaginary part. Each kind goes
//! polynomial by polynomial, by rising real part, and then by rising imaginary part.

use std::iter::successors;
use std::ops::Range;
use std::sync::{Arc, Mutex};

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::{Algebra, Element};
use crate::arith::polynomial::derivative;
use crate::arith::{Ball, BaseRing, Scalar, admit};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::pari;
use crate::sync::{OnceCell, lock};

/// The least precision. Others are this times a power of 2, so that a result does not depend on earlier calls.
const LEAST_BITS: u64 = 128;

/// A place keeps the powers of its root if they have at most so many bits together.
const MOST_KEPT_BITS: u64 = 1 << 16;

pub(crate) struct Place {
    /// The coordinates of the polynomial that it is a root of.
    pub(crate) columns: Range<usize>,
    pub(crate) root: Ball,
    /// Those below the degree, once a value has been asked for.
    powers: OnceCell<Vec<Ball>>,
}

/// All places, to one precision.
pub(crate) struct Places {
    pub(crate) real: Vec<Place>,
    pub(crate) complex: Vec<Place>,
    pub(crate) bits: u64,
}

/// The precisions so far.
struct Levels {
    /// The coarsest one that tells the roots well apart. It fixes their order.
    first: Arc<Places>,
    finer: Mutex<Vec<Arc<Places>>>,
}

impl Place {
    /// The image of an element.
    pub(crate) fn value(&self, element: &Element) -> Ball {
        let coefficients = &element.numerators()[self.columns.clone()];
        let bits = self.root.bits();
        let numerator = if bits * coefficients.len() as u64 <= MOST_KEPT_BITS {
            let powers = || successors(Some(Ball::integer(&1.into(), bits)), |power| Some(power.mul(&self.root)));
            Ball::combination(self.powers.get_or_init(|| powers().take(coefficients.len()).collect()), coefficients)
        } else {
            self.root.value_of(coefficients)
        };
        numerator.divided(element.denominator())
    }
}

impl Places {
    pub(crate) fn all(&self) -> impl Iterator<Item = &Place> {
        self.real.iter().chain(&self.complex)
    }

    /// What `attempt` gives at the first precision that suffices it, starting from about so many bits.
    pub(crate) fn refine<T>(
        algebra: &Algebra,
        bits: u64,
        job: &Job,
        mut attempt: impl FnMut(&Self) -> Result<Option<T>>,
    ) -> Result<T> {
        if !algebra.base().is_integers() {
            return Err(Error::Unsupported("an algebra over F_q(t) has no real or complex places".into()));
        }
        let levels =
            algebra.cached(|| Ok(Levels { first: Arc::new(Self::first(algebra, job)?), finer: Mutex::default() }))?;
        let mut bits = bits.clamp(levels.first.bits, 1 << 60).next_power_of_two();
        loop {
            if let Some(places) = levels.at(algebra, bits, job)?
                && let Some(result) = attempt(&places)?
            {
                return Ok(result);
            }
            bits *= 2;
        }
    }

    fn first(algebra: &Algebra, job: &Job) -> Result<Self> {
        let mut bits = LEAST_BITS;
        loop {
            if let Some(mut places) = Self::certified(algebra, bits, job)?.filter(Self::are_well_apart) {
                places.sort();
                return Ok(places);
            }
            bits *= 2;
        }
    }

    /// Whether errors, the distances of roots and their sizes leave room for the rule on ties in [`Places::sort`].
    fn are_well_apart(&self) -> bool {
        let all: Vec<&Place> = self.all().collect();
        let is_far = |a: &Ball, b: &Ball| a.sub(b).lower_bound().is_some_and(|gap| gap.bits() > self.bits * 7 / 8);
        let is_sharp =
            |root: &Ball| root.is_accurate_to(self.bits * 3 / 4) && root.upper_bound().bits() < self.bits * 9 / 8;
        all.iter().enumerate().all(|(i, place)| {
            let mut siblings = all[..i].iter().filter(|other| other.columns == place.columns);
            is_sharp(&place.root) && siblings.all(|other| is_far(&place.root, &other.root))
        })
    }

    /// Real parts that share half of their places count as equal. Those of roots on one circle around 0 never do.
    fn sort(&mut self) {
        let tie = self.bits / 2;
        for places in [&mut self.real, &mut self.complex] {
            places.sort_by(|a, b| (a.columns.start, &a.root.re).cmp(&(b.columns.start, &b.root.re)));
            for run in places.chunk_by_mut(|a, b| a.columns == b.columns && (&a.root.re - &b.root.re).bits() < tie) {
                run.sort_by(|a, b| a.root.im.cmp(&b.root.im));
            }
        }
    }

    /// The places in any order, unless this precision does not isolate the roots.
    fn certified(algebra: &Algebra, bits: u64, job: &Job) -> Result<Option<Self>> {
        admit((algebra.degree() as u64).saturating_mul(bits), job)?;
        let mut places = Self { real: Vec::new(), complex: Vec::new(), bits };
        for (polynomial, columns) in algebra.parts() {
            let Some(roots) = isolated_roots(polynomial, bits, job)? else { return Ok(None) };
            for root in roots.into_iter().filter(|root| !root.im.is_negative()) {
                let kind = if root.im.is_zero() { &mut places.real } else { &mut places.complex };
                kind.push(Place { columns: columns.clone(), root, powers: OnceCell::new() });
            }
        }
        Ok(Some(places))
    }
}

impl Levels {
    fn at(&self, algebra: &Algebra, bits: u64, job: &Job) -> Result<Option<Arc<Places>>> {
        job.check()?;
        let known = lock(&self.finer).iter().chain([&self.first]).find(|places| places.bits == bits).cloned();
        if known.is_some() {
            return Ok(known);
        }
        let Some(mut places) = Places::certified(algebra, bits, job)? else { return Ok(None) };
        let shift = bits - self.first.bits;
        for (fine, coarse) in [(&mut places.real, &self.first.real), (&mut places.complex, &self.first.complex)] {
            // The roots are far apart beside their errors, so the nearest is the same one.
            fine.sort_by_cached_key(|place| {
                let centre = Ball::exact(&place.root.re >> shift, &place.root.im >> shift, self.first.bits);
                let siblings = (0..coarse.len()).filter(|&i| coarse[i].columns == place.columns);
                siblings.min_by_key(|&i| coarse[i].root.sub(&centre).upper_bound())
            });
        }
        let places = Arc::new(places);
        lock(&self.finer).push(places.clone());
        Ok(Some(places))
    }
}

/// Disjoint discs with one root each. They are symmetric about the real axis, so one that is centred on it holds a
/// real root, and no other does.
fn isolated_roots(polynomial: &[Scalar], bits: u64, job: &Job) -> Result<Option<Vec<Ball>>> {
    let degree = polynomial.len() - 1;
    let slope = derivative(&BaseRing::integers(), polynomial);
    let mut discs: Vec<Ball> = Vec::with_capacity(degree);
    for (re, im) in pari::roots(polynomial, bits, job)?.into_iter().filter(|(_, im)| !im.is_negative()) {
        job.check()?;
        let mut disc = Ball::exact(re.integer(), im.integer(), bits);
        // f'/f is the sum of the 1/(z - root), so some root lies within n·|f(z)/f'(z)| of z.
        let Some(steepness) = disc.value_of(&slope).lower_bound() else { return Ok(None) };
        disc.radius = ((disc.value_of(polynomial).upper_bound() * BigInt::from(degree)) << bits) / steepness + 1u8;
        let mirror = (!disc.im.is_zero()).then(|| disc.conjugate());
        for disc in [disc].into_iter().chain(mirror) {
            if discs.iter().any(|other| other.sub(&disc).may_be_zero()) {
                return Ok(None);
            }
            discs.push(disc);
        }
    }
    Ok((discs.len() == degree).then_some(discs))
}
