//! The cyclic group of units of a residue field.

use super::ring::{Residue, ResidueRing};
use crate::arith::chain::Plain;
use crate::arith::finite::random_vector;
use crate::arith::{BaseRing, Scalar, Stream};
use crate::error::Result;
use crate::job::Job;
use crate::order::prime::MaximalIdeal;
use crate::order::roots_of_unity::{FiniteField, primes_of_unit_count};

pub(super) struct FieldUnits {
    pub(super) field: ResidueRing,
    pub(super) size: Scalar,
    pub(super) generator: Residue,
    /// The primes of the size.
    primes: Vec<Scalar>,
    base: BaseRing,
    below: Scalar,
}

impl FieldUnits {
    pub(super) fn new(prime: &MaximalIdeal, job: &Job) -> Result<Self> {
        let base = prime.ideal().order().algebra().base().clone();
        let field = ResidueRing::new(prime, prime.ideal().basis(), job)?;
        let size = &prime.norm(job)? - &1.into();
        let primes = primes_of_unit_count(&size, &base.residue_characteristic(prime.prime()).into(), job)?;
        let scalars = Plain::new(&base, prime.prime(), 1);
        let mut stream = Stream::default();
        let generator = 'search: loop {
            let candidate = random_vector(&scalars, prime.residue_degree(), &mut stream);
            if candidate.iter().all(Scalar::is_zero) {
                continue;
            }
            for divisor in &primes {
                if field.power(&candidate, &size.exact_div(divisor), job)? == field.one {
                    continue 'search;
                }
            }
            break candidate;
        };
        Ok(Self { field, size, generator, primes, base, below: prime.prime().clone() })
    }

    /// The logarithm of a unit, from 0 to below the size.
    pub(super) fn log(&self, unit: &Residue, job: &Job) -> Result<Scalar> {
        let mul = |a: &Residue, b: &Residue| self.field.times_power(a, b, &1.into(), job);
        let field = FiniteField { base: &self.base, prime: &self.below, one: &self.field.one, mul: &mul };
        field.log(unit, &self.generator, &self.size, &self.primes, job)
    }
}
