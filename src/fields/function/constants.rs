//! The nonzero constants of a function field, which are its roots of unity.

use super::curve::Curve;
use crate::arith::{Scalar, Stream, try_big_power};
use crate::error::Result;
use crate::job::Job;
use crate::order::primes_of_unit_count;

/// A generator of the constants, in the finite chart.
pub(super) fn primitive_constant(curve: &Curve, job: &Job) -> Result<Vec<Scalar>> {
    let base = curve.base();
    let table = &curve.finite.table;
    let size = Scalar::from(curve.constant_count() - 1u8);
    let primes = primes_of_unit_count(&size, &base.characteristic().into(), job)?;
    let mut stream = Stream::default();
    'search: loop {
        let mut candidate = curve.random_constants(curve.constant_degree(), &mut stream);
        if candidate.iter().all(Scalar::is_zero) {
            continue;
        }
        candidate.resize(curve.rank(), Scalar::ZERO);
        for prime in &primes {
            let exponent = size.exact_div(prime).magnitude();
            let power = try_big_power(&candidate, &exponent, |a, b| table.operator(a).apply_in(b, job))?;
            job.check()?;
            if power.is_none_or(|power| power == table.one()) {
                continue 'search;
            }
        }
        return Ok(candidate);
    }
}
