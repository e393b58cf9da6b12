//! The two bounds that rest on GRH: how close an Euler product comes to h⁻, and which primes generate the
//! class group.

use std::f64::consts::{PI, TAU};

use super::field::CmField;
use super::primes::{RealPrime, Splitting};
use super::roots::LARGEST_PRIME;

/// The error allowed in log h⁻. Below log 2 it tells h⁻ from its multiples.
const ERROR: f64 = 0.65;

/// The X up to which primes are needed, and a bound for the error in the logarithm of [`estimate`].
///
/// L(1, χ) is the quotient of the residues of two zeta functions, and each is bounded by Theorem 1 of
/// Belabas and Friedman, *Computing the residue of the Dedekind zeta function*.
pub(super) fn euler_limit(field: &CmField) -> Option<(u64, f64)> {
    let error = |x: f64, degree: usize, log: f64| {
        let main = (1.0 + 3.88 / (x / 9.0).ln()) * (1.0 + 2.0 / log.sqrt()).powi(2);
        2.324 * log / (x.sqrt() * (3.0 * x).ln()) * (main + 4.26 * (degree - 1) as f64 / (x.sqrt() * log))
    };
    let [whole, half] = field.log_discriminants;
    let both = |x: f64| error(x, 2 * field.g, whole) + if field.g > 1 { error(x, field.g, half) } else { 0.0 };
    let limits = std::iter::successors(Some(500), |x| Some(x + x / 16)).take_while(|&x| x <= LARGEST_PRIME);
    limits.map(|x| (x, both(x as f64))).find(|pair| pair.1 <= ERROR)
}

/// The norms of the primes of K above a prime of F.
fn norms_above(prime: &RealPrime) -> impl Iterator<Item = f64> {
    let norm = prime.norm as f64;
    match prime.splitting {
        Splitting::Split => std::iter::repeat_n(norm, 2),
        Splitting::Ramified => std::iter::repeat_n(norm, 1),
        Splitting::Inert => std::iter::repeat_n(norm * norm, 1),
    }
}

/// The powers N^m below a limit, each with m.
fn powers(norm: f64, limit: f64) -> impl Iterator<Item = (f64, f64)> {
    std::iter::successors(Some((norm, 1.0)), move |(power, m)| Some((power * norm, m + 1.0)))
        .take_while(move |pair| pair.0 < limit)
}

/// h⁻ by the class number formula, with the weighted Euler product of that theorem.
pub(super) fn estimate(field: &CmField, primes: &[RealPrime], limit: u64) -> f64 {
    let sum = |x: f64| {
        let scale = x.sqrt() * x.ln();
        let weight =
            |norm: f64| powers(norm, x).map(|(power, m)| scale / (m * power) - norm.ln() / power.sqrt()).sum::<f64>();
        primes.iter().map(|prime| norms_above(prime).map(weight).sum::<f64>() - weight(prime.norm as f64)).sum::<f64>()
    };
    let x = limit as f64;
    let [whole, half] = field.log_discriminants;
    let log_value = 1.5 * (sum(x) - sum(x / 9.0)) / (x.sqrt() * (3.0 * x).ln());
    2.0 * (log_value + (whole - half) / 2.0 - field.g as f64 * TAU.ln()).exp()
}

/// A T such that the primes of norm below T generate the class group of K, by the criterion of Belabas, Diaz y
/// Diaz and Friedman, *Small generators of the ideal class group*.
pub(super) fn generating_norm(field: &CmField, primes: &[RealPrime], limit: u64) -> Option<u64> {
    /// γ + log 8π, rounded down.
    const ARCHIMEDEAN: f64 = 3.8013;
    let norms = primes.iter().flat_map(norms_above);
    let mut terms: Vec<(f64, f64)> =
        norms.flat_map(|norm| powers(norm, limit as f64).map(move |pair| (pair.0, norm))).collect();
    terms.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let n = 2.0 * field.g as f64;
    let mut plain = 0.0;
    let mut weighted = 0.0;
    for (power, norm) in terms {
        let log = power.ln();
        if 2.0 * (plain - weighted / log) > field.log_discriminants[0] - n * (ARCHIMEDEAN - PI * PI / 2.0 / log) + 1e-6
        {
            return Some(power as u64);
        }
        let term = norm.ln() / power.sqrt();
        plain += term;
        weighted += term * log;
    }
    None
}
