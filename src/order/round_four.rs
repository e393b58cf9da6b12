//! The maximal order at given primes by PARI's Round 4, which works on polynomials and needs no table.

use super::Order;
use crate::algebra::Element;
use crate::arith::polynomial::leading;
use crate::arith::{Scalar, zeros};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::{Lattice, Span};
use crate::pari;

/// From this degree on, Round 4 beats Round 2 by more than the cost of a call to PARI.
const MIN_DEGREE: usize = 12;

/// Whether Round 4 is the better method for this order.
pub(super) fn suits(order: &Order) -> bool {
    pari::AVAILABLE && order.algebra().base().is_integers() && order.algebra().degree() >= MIN_DEGREE
}

/// The least overorder that is maximal at the primes.
pub(super) fn overorder(order: &Order, primes: &[Scalar], job: &Job) -> Result<Lattice> {
    let mut open = Vec::new();
    for prime in primes {
        if order.is_maximal_by_dedekind(prime, job)? != Some(true) {
            open.push(prime.clone());
        }
    }
    if open.is_empty() {
        return Ok(order.basis().clone());
    }
    job.report("finding the maximal order", 0, None)?;
    let found = maximal_at(order, &open, job)?;
    // At other primes PARI's order need not lie in ours, so it is scaled until it does.
    let mut elsewhere = found.multiplier_into_in(order.basis(), job)?;
    for prime in &open {
        elsewhere = elsewhere.remove_in(prime, job)?.1;
    }
    order.basis().sum_in(&found.scaled_in(&elsewhere, &1.into(), job)?, job)
}

/// Some order that is maximal at the primes, factor by factor.
fn maximal_at(order: &Order, primes: &[Scalar], job: &Job) -> Result<Lattice> {
    let algebra = order.algebra();
    let mut span = Span::zero(algebra);
    for (factor, range) in algebra.parts() {
        // PARI wants a monic polynomial: that of y = c·x, for the leading coefficient c.
        let powers = (0..range.len() as u64).map(|k| leading(factor).pow_in(k, job)).collect::<Result<Vec<_>>>()?;
        let lower = factor.iter().zip(powers.iter().rev()).map(|(entry, power)| entry.mul_in(power, job));
        let monic = lower.chain([Ok(1.into())]).collect::<Result<Vec<_>>>()?;
        let (denominator, rows) = pari::maximal_order(&monic, primes, job)?;
        for row in rows {
            let mut numerators = zeros(algebra.degree());
            for ((numerator, entry), power) in numerators[range.clone()].iter_mut().zip(&row).zip(&powers) {
                *numerator = entry.mul_in(power, job)?;
            }
            span.insert_in(&Element::new_in(algebra, numerators, denominator.clone(), job)?, job)?;
        }
    }
    span.into_lattice(job)
}
