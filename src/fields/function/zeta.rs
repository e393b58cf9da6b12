//! What the numbers of places of small degree prove, by Weil's Riemann hypothesis for curves.
//!
//! Degrees here are over the field F_Q of all constants, and N_m is the number of points over F_(Q^m).
//!
//! Floating point serves only for bounds with a wide margin, and for a choice of size that any value would make
//! correctly. That choice uses only operations that every machine rounds alike.

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::ToPrimitive;

use crate::arith::Scalar;

/// The most that the Euler product may miss of the logarithm of the class number h. As 2·0.33 < log 2, the estimate
/// tells h from its multiples, with room for rounding errors that are 10^10 times those that occur.
const LARGEST_TAIL: f64 = 0.33;

/// About the work of the Hermite form of a core of this size, in attempts at a relation. The factor is measured.
pub(super) fn work_on_core(core: f64) -> f64 {
    (core * core) * (core * core) / 30_000.0
}

/// The numbers of places of each degree up to a bound, on a curve of positive genus.
#[derive(Clone)]
pub(super) struct PlaceCounts {
    genus: usize,
    /// Q, which is exact wherever its places can be listed.
    size: f64,
    /// The degree of ∞.
    rank: usize,
    /// Entry i is for the degree i + 1.
    counts: Vec<u64>,
}

impl PlaceCounts {
    pub(super) fn new(genus: usize, size: &BigUint, rank: usize) -> Self {
        Self { genus, size: size.to_f64().unwrap_or(f64::INFINITY), rank, counts: Vec::new() }
    }

    /// The degree up to which the places are counted.
    pub(super) fn bound(&self) -> usize {
        self.counts.len()
    }

    pub(super) fn push(&mut self, count: u64) {
        self.counts.push(count);
    }

    /// The same with one more degree, and the number of places that a curve has there on average.
    pub(super) fn extrapolated(&self) -> Self {
        let degree = self.bound() + 1;
        let mut next = self.clone();
        next.push((self.power(degree) / degree as f64) as u64);
        next
    }

    pub(super) fn total(&self) -> f64 {
        self.counts.iter().map(|count| *count as f64).sum()
    }

    fn power(&self, exponent: usize) -> f64 {
        (0..exponent).fold(1.0, |power, _| power * self.size)
    }

    /// N_m.
    fn points(&self, m: usize) -> f64 {
        (1..=m).filter(|d| m.is_multiple_of(*d)).map(|d| d as f64 * self.counts[d - 1] as f64).sum()
    }

    /// Whether these places generate the group of divisor classes, and pin down its size.
    pub(super) fn suffice(&self) -> bool {
        self.generate() && self.tail() <= LARGEST_TAIL
    }

    /// Take a character of the classes that is 1 on these places, so that its sum over the points over F_(Q^m) is N_m.
    /// Unless it depends only on the degree, its L-function has 2g - 2 zeros, and the sum is at most (2g - 2)·Q^(m/2).
    fn generate(&self) -> bool {
        let degrees = (1..=self.bound()).filter(|d| self.counts[d - 1] > 0);
        let zeros = (2 * self.genus - 2) as f64;
        let passes_weil_bound = |m: usize| self.points(m) > 1.001 * zeros * self.power(m).sqrt();
        degrees.fold(0, |common, d| common.gcd(&d)) == 1 && (1..=self.bound()).any(passes_weil_bound)
    }

    /// A bound on the terms of [`Self::estimate`] that are left out, from |N_m - Q^m - 1| ≤ 2g·Q^(m/2).
    fn tail(&self) -> f64 {
        let first = self.bound() + 1;
        2.0 * self.genus as f64 / (self.power(first).sqrt() * first as f64 * (1.0 - 1.0 / self.size.sqrt()))
    }

    /// The start of log h = g·log Q + Σ (N_m - Q^m - 1)/(m·Q^m).
    fn estimate(&self) -> f64 {
        let term = |m: usize| (self.points(m) - self.power(m) - 1.0) / (m as f64 * self.power(m));
        self.genus as f64 * self.size.ln() + (1..=self.bound()).map(term).sum::<f64>()
    }

    /// How a multiple or a divisor of the number of classes modulo ∞ compares with it. That number is h·deg ∞.
    pub(super) fn compare(&self, size: &Scalar) -> Ordering {
        let dropped = size.bits().saturating_sub(64);
        let leading = (size.magnitude() >> dropped).to_f64().expect("a word converts");
        let excess = (leading / self.rank as f64).ln() + dropped as f64 * std::f64::consts::LN_2 - self.estimate();
        if excess.abs() < std::f64::consts::LN_2 / 2.0 { Ordering::Equal } else { excess.total_cmp(&0.0) }
    }

    /// About the work of finding the group from these places, in attempts at a relation.
    pub(super) fn work(&self) -> f64 {
        let places = self.total();
        // Finding a place costs more than an attempt, and the more the larger the table of a chart is.
        let finding = 1.0 + (self.rank * self.rank) as f64 / 8.0;
        places * (finding + 1.0 / self.smooth_share()) + work_on_core(places / 18.0)
    }

    /// About the share of the residual divisors that are sums of these places.
    pub(super) fn smooth_share(&self) -> f64 {
        self.smooth_share_of(self.genus..=self.genus + self.rank / 2)
    }

    /// The same for effective divisors with these degrees.
    pub(super) fn smooth_share_of(&self, degrees: RangeInclusive<usize>) -> f64 {
        // The numbers s_D of such sums of degree D satisfy D·s_D = Σ (the points of degree dividing m)·s_(D - m).
        let points = |m: usize| -> f64 {
            (1..=m.min(self.bound()))
                .filter(|d| m.is_multiple_of(*d))
                .map(|d| d as f64 * self.counts[d - 1] as f64)
                .sum()
        };
        let last = *degrees.end();
        let weights: Vec<f64> = (1..=last).map(|m| points(m) / self.power(m)).collect();
        // Entry D is s_D/Q^D.
        let mut shares = vec![1.0];
        for degree in 1..=last {
            let sum: f64 = weights.iter().zip(shares.iter().rev()).map(|(weight, share)| weight * share).sum();
            shares.push(sum / degree as f64);
        }
        let typical = &shares[degrees];
        (typical.iter().sum::<f64>() / typical.len() as f64).clamp(f64::MIN_POSITIVE, 1.0)
    }
}
