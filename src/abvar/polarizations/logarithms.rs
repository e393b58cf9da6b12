//! The logarithms log |φ(a)| of elements at the g places, and the polarization that has given logarithms.
//!
//! Logarithms add where elements multiply, so they follow an element that is far too long to write down. The CM type
//! gives the arguments of a polarization, so its logarithms determine it.

use std::f64::consts::LOG2_E;
use std::sync::Arc;

use num_bigint::{BigInt, Sign};
use num_traits::{One, Signed};

use crate::abvar::fields::Fields;
use crate::abvar::isogeny_class::IsogenyClass;
use crate::abvar::labels::keys::Keys;
use crate::algebra::{Algebra, Element, Places};
use crate::arith::hermite::invert;
use crate::arith::{Ball, FixedPoint, Matrix, Scalar};
use crate::cache::Memo;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::order::Order;

/// How many precisions are kept.
pub(super) const KEPT_PRECISIONS: usize = 16;

/// The roots have so many more places than the logarithms at first. Cancellation in a short element takes fewer.
const SPARE_PLACES: u64 = 120;

/// A number that must be an integer is computed to so many places. It is wrong unless half of them vanish.
const ROUNDING_PLACES: u64 = 32;

/// For each place, 2^places times log |φ(a)|.
pub(super) type Logs = Vec<Scalar>;

/// Logarithms to one precision, in the algebra of an isogeny class.
pub(super) struct Logarithms {
    fixed: FixedPoint,
    algebra: Algebra,
    /// By their number of places.
    powers: Memo<u64, RootPowers>,
    imaginary: Arc<ImaginaryBasis>,
    /// For each place, the number of its field.
    pub(super) fields: Vec<usize>,
    /// The first numerator in the key of an imaginary λ is a positive multiple of Σ weight·Im φ(λ). The largest weight
    /// is about 1.
    pub(super) weights: Vec<f64>,
}

/// For each root z in the upper half plane, 1, z, ..., z^(2g-1) in fixed point. Each part is off by at most 1.
struct RootPowers(Vec<Vec<[BigInt; 2]>>);

/// The imaginary elements ω_1, ..., ω_g with Tr(ω_k·F^l) = 1 for k = l, and 0 for the other l from 1 to g.
struct ImaginaryBasis {
    numerators: Matrix<Scalar>,
    denominator: Scalar,
}

impl Logarithms {
    /// Those with at least so many places. `order` is Z[F, V], which keeps them.
    pub(super) fn of(class: &IsogenyClass, order: &Order, places: u64, job: &Job) -> Result<Arc<Self>> {
        let places = places.next_multiple_of(64);
        let kept = order.cached(|| Ok(Memo::<u64, Self>::new(KEPT_PRECISIONS)))?;
        kept.get_or_try(&places, job, || {
            let mut logarithms = Self {
                fixed: FixedPoint::new(places),
                algebra: order.algebra().clone(),
                powers: Memo::new(KEPT_PRECISIONS),
                imaginary: order.cached(|| ImaginaryBasis::new(class, order.algebra(), job))?,
                fields: Fields::of(order, job)?.of_places(job)?,
                weights: Vec::new(),
            };
            logarithms.weights = logarithms.first_numerator(&Keys::of(class, order), job)?;
            Ok(logarithms)
        })
    }

    pub(super) fn places(&self) -> u64 {
        self.fixed.places()
    }

    pub(super) fn to_f64(&self, log: &Scalar) -> f64 {
        self.fixed.to_f64(&log.integer())
    }

    /// The logarithms of a unit of K. Each is off by at most 2 in its last place.
    pub(super) fn of_element(&self, a: &Element, job: &Job) -> Result<Logs> {
        let numerators: Vec<BigInt> = a.numerators().iter().map(Scalar::integer).collect();
        let error: BigInt = numerators.iter().map(BigInt::abs).sum();
        let denominator = a.denominator().magnitude().pow(2);
        let mut logs = Vec::with_capacity(self.fields.len());
        let mut bits = self.places() + SPARE_PLACES;
        let mut powers = self.powers(bits, job)?;
        while let Some(root) = powers.0.get(logs.len()) {
            job.check()?;
            let part = |i: usize| -> BigInt { numerators.iter().zip(root).map(|(c, power)| c * &power[i]).sum() };
            let [re, im] = [part(0), part(1)];
            let length = re.bits().max(im.bits());
            if length < error.bits() + self.places() + 4 {
                // Too many leading digits have cancelled.
                bits *= 2;
                powers = self.powers(bits, job)?;
                continue;
            }
            // The digits past the places play no part.
            let dropped = length - self.places() - 4;
            let square = (re >> dropped).magnitude().pow(2) + (im >> dropped).magnitude().pow(2);
            let quotient = (square << denominator.bits()) / &denominator;
            let shift = 2 * (dropped as i64 - bits as i64) - denominator.bits() as i64;
            logs.push(Scalar::from(self.fixed.log(&quotient, shift) >> 1u8));
        }
        Ok(logs)
    }

    /// The polarization λ with these logarithms and signs, of an ideal that holds the positive integer m. `None` if it
    /// is too long for logarithms whose last `lost` places may be wrong.
    ///
    /// The ideal holds m·F^k too, so each m²·Tr(λ·F^k) is an integer, and rounding finds it. These are the coordinates
    /// of m²·λ on the ω_k.
    pub(super) fn polarization(
        &self,
        (logs, lost): (&[Scalar], u64),
        signs: &[i8],
        m: &Scalar,
        job: &Job,
    ) -> Result<Option<Element>> {
        let g = logs.len();
        let bits = self.places() + SPARE_PLACES;
        let powers = self.powers(bits, job)?;
        let square = m.integer().pow(2);
        // An error in Im φ(λ) is multiplied by m², by Im z^k for a k up to g, and by the 2g terms of the trace.
        let largest_power = powers.0[0][g].iter().map(BigInt::bits).fold(bits, u64::max) - bits + 1;
        let shift = ROUNDING_PLACES + square.bits() + largest_power + u64::from(g.ilog2()) + 4;
        let largest_log = logs.iter().map(|log| self.to_f64(log)).fold(0.0, f64::max);
        if largest_log * LOG2_E + (shift + lost) as f64 > self.places() as f64 {
            return Ok(None);
        }
        let imaginary_part = |(log, &sign): (&Scalar, &i8)| {
            let sign = if sign > 0 { Sign::Plus } else { Sign::Minus };
            BigInt::from_biguint(sign, self.fixed.exp(&log.integer(), shift as i64)) * &square
        };
        let values: Vec<BigInt> = logs.iter().zip(signs).map(imaginary_part).collect();

        let mut coordinates = Vec::with_capacity(g);
        for k in 1..=g {
            // A place and its conjugate add 2·Re(φ(λ)·z^k) = -2·Im φ(λ)·Im z^k to the trace.
            let sum: BigInt = values.iter().zip(&powers.0).map(|(value, root)| value * &root[k][1]).sum();
            let trace = -sum >> (shift + bits - 1 - ROUNDING_PLACES);
            let nearest = (&trace + (BigInt::one() << (ROUNDING_PLACES - 1))) >> ROUNDING_PLACES;
            if (trace - (&nearest << ROUNDING_PLACES)).bits() > ROUNDING_PLACES / 2 {
                return Err(Error::Internal("logarithms belong to no polarization".into()));
            }
            coordinates.push(Scalar::from(nearest));
        }
        let numerators = self.imaginary.numerators.apply_in(&coordinates, job)?;
        Element::new_in(&self.algebra, numerators, &self.imaginary.denominator * &square.into(), job).map(Some)
    }

    /// The weights: λ is the sum of the Tr(λ·F^k)·ω_k, and each trace is linear in the Im φ(λ).
    fn first_numerator(&self, keys: &Keys, job: &Job) -> Result<Vec<f64>> {
        let of_basis: Vec<BigInt> = self.imaginary.numerators.rows().map(|row| keys.first(row).integer()).collect();
        let weight = |root: &Vec<[BigInt; 2]>| -> BigInt {
            of_basis.iter().zip(&root[1..]).map(|(first, [_, im])| -first * im).sum()
        };
        let weights: Vec<BigInt> = self.powers(self.places() + SPARE_PLACES, job)?.0.iter().map(weight).collect();
        let longest = weights.iter().map(BigInt::bits).max().expect("there is a place");
        Ok(weights.iter().map(|weight| self.fixed.to_f64(&((weight << self.places()) >> longest))).collect())
    }

    fn powers(&self, bits: u64, job: &Job) -> Result<Arc<RootPowers>> {
        let attempt = |places: &Places| {
            let mut roots = Vec::new();
            for place in &places.complex {
                let mut power = Ball::integer(&1.into(), places.bits);
                let mut powers = Vec::new();
                for _ in 0..self.algebra.degree() {
                    job.check()?;
                    if !power.is_accurate_to(bits + 1) {
                        return Ok(None);
                    }
                    powers.push(power.rounded(bits));
                    power = power.mul(&place.root);
                }
                roots.push(powers);
            }
            Ok(Some(RootPowers(roots)))
        };
        self.powers.get_or_try(&bits, job, || Places::refine(&self.algebra, bits + 64, job, attempt))
    }
}

impl ImaginaryBasis {
    fn new(class: &IsogenyClass, algebra: &Algebra, job: &Job) -> Result<Self> {
        let g = class.dimension();
        let mut powers = vec![algebra.generator()];
        for k in 1..g {
            powers.push(powers[k - 1].times_in(&powers[0], job)?);
        }
        // The F^k - V^k are a basis of the imaginary elements, and q^g takes them into Z[F].
        let scale = class.q().pow(g as u64);
        let mut basis = Matrix::with_capacity(g, 2 * g);
        let mut traces = Matrix::<Scalar>::zero(g, g);
        for (k, power) in powers.iter().enumerate() {
            let imaginary = power.minus(&class.conjugate_of(power, job)?);
            basis.push(imaginary.scaled(&scale).numerators());
            for (trace, other) in traces.row_mut(k).iter_mut().zip(&powers) {
                trace.clone_from(imaginary.times_in(other, job)?.trace().numerator());
            }
        }
        let (inverse, denominator) = invert(&traces);
        Ok(Self { numerators: inverse.product_in(&basis, job)?, denominator: &denominator * &scale })
    }
}
