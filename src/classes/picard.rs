//! The Picard group of an order.

use std::fmt;
use std::sync::Arc;

use num_bigint::{BigInt, BigUint};

use super::sequence::Sequence;
use crate::arith::{Matrix, Scalar, Stream};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::Lattice;
use crate::options::Options;
use crate::order::{Ideal, Order};

/// At primes below this a coprime representative is constructed; at the others chance finds one.
const SMALL_PRIMES: u64 = 1000;

/// Pic(S): the invertible ideals of an order S modulo the principal ones.
///
/// A class has one coordinate for each invariant factor. The coordinates depend on S alone.
#[derive(Clone)]
pub struct PicardGroup {
    order: Order,
    pub(super) sequence: Arc<Sequence>,
    pub(super) invariants: Vec<Scalar>,
    pub(super) assumes_grh: bool,
}

impl Order {
    /// The Picard group. It needs PARI, and an order over Z.
    pub fn picard_group(&self, options: &Options) -> Result<PicardGroup> {
        PicardGroup::new(self, self, &Job::new(options))
    }
}

impl PicardGroup {
    /// The group of an overorder of `home`.
    pub(super) fn new(home: &Order, order: &Order, job: &Job) -> Result<Self> {
        let sequence = Sequence::of(home, order, job)?;
        let invariants = sequence.picard(job)?.group.invariants().to_vec();
        Ok(Self { order: order.clone(), assumes_grh: home.classes_assume_grh_in(job)?, sequence, invariants })
    }

    /// The order S.
    pub fn order(&self) -> &Order {
        &self.order
    }

    /// The invariant factors, each dividing the next. The trivial group has none.
    pub fn invariants(&self) -> Vec<BigUint> {
        self.invariants.iter().map(Scalar::magnitude).collect()
    }

    /// The number of classes.
    pub fn size(&self) -> BigUint {
        self.invariants.iter().map(Scalar::magnitude).product()
    }

    /// Whether this rests on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        self.assumes_grh
    }

    /// An ideal for each invariant factor, with coordinate 1 there and 0 elsewhere.
    pub fn generators(&self, options: &Options) -> Result<Vec<Ideal>> {
        self.generators_in(&Job::new(options))
    }

    fn generators_in(&self, job: &Job) -> Result<Vec<Ideal>> {
        Matrix::diagonal(self.invariants.len(), &1.into()).rows().map(|unit| self.ideal_in(unit, job)).collect()
    }

    /// An invertible ideal with small entries in the class with these coordinates, which are any integers.
    /// It lies in the maximal order, and depends only on the class.
    pub fn ideal(&self, coordinates: &[BigInt], options: &Options) -> Result<Ideal> {
        if coordinates.len() != self.invariants.len() {
            let (found, expected) = (coordinates.len(), self.invariants.len());
            return Err(Error::Invalid(format!(
                "a class of this Picard group has {expected} coordinates, not {found}"
            )));
        }
        self.ideal_in(&coordinates.iter().cloned().map(Scalar::from).collect::<Vec<_>>(), &Job::new(options))
    }

    fn ideal_in(&self, coordinates: &[Scalar], job: &Job) -> Result<Ideal> {
        Ok(Ideal::trusted(&self.order, self.sequence.multiple(coordinates, self.order.basis(), job)?))
    }

    /// The coordinates of the class of any invertible ideal of S, each from 0 to below its invariant factor.
    pub fn coordinates(&self, ideal: &Ideal, options: &Options) -> Result<Vec<BigInt>> {
        self.own(ideal)?.inverse()?;
        self.coordinates_in(ideal.basis(), &Job::new(options))
    }

    fn coordinates_in(&self, invertible: &Lattice, job: &Job) -> Result<Vec<BigInt>> {
        Ok(self.sequence.coordinates(invertible, job)?.iter().map(Scalar::integer).collect())
    }

    /// The map I ↦ I·T to the Picard group of an overorder T: row i holds the coordinates of the image of
    /// generator i.
    pub fn map_to(&self, target: &Self, options: &Options) -> Result<Vec<Vec<BigInt>>> {
        if !self.order.is_subset(&target.order)? {
            return Err(Error::Invalid("the target is not the Picard group of an overorder".into()));
        }
        let job = Job::new(options);
        let image = |generator: &Ideal| target.coordinates_in(&generator.basis().product(target.order.basis()), &job);
        self.generators_in(&job)?.iter().map(image).collect()
    }

    /// An ideal inside S that is isomorphic to an invertible ideal I and coprime to an ideal J inside S.
    /// This factors nothing.
    pub fn coprime_representative(&self, ideal: &Ideal, coprime_to: &Ideal, options: &Options) -> Result<Ideal> {
        let (job, order) = (Job::new(options), self.order.basis());
        let (ideal, modulus) = (self.own(ideal)?, self.own(coprime_to)?);
        let inverse = ideal.inverse()?;
        if !modulus.basis().is_subset(order) {
            return Err(Error::Invalid("the ideal to be coprime to does not lie in the order".into()));
        }
        if ideal.basis().sum(modulus.basis()) == *order {
            return Ok(ideal);
        }
        let (exponent, mut step, mut primes) = (order.multiplier_into(modulus.basis()), Scalar::from(1), Vec::new());
        for prime in num_prime::nt_funcs::primes(SMALL_PRIMES).into_iter().map(Scalar::from) {
            if prime.divides(&exponent) {
                let above = self.order.primes_above_in(&prime, &job)?;
                primes.extend(above.into_iter().filter(|above| modulus.basis().is_subset(above.ideal().basis())));
                step *= &prime;
            }
        }
        let start = self.order.unit_ideal().local_multiplier_in(&ideal, &primes, &job)?;
        let start = start.ok_or_else(|| Error::Internal("an invertible ideal is not locally principal".into()))?;
        // Adding multiples of `step` in the inverse keeps the small primes away.
        let (mut stream, mut range) = (Stream::default(), 0);
        loop {
            job.check()?;
            range += 1;
            let shift: Vec<Scalar> = order.rows().map(|_| &step * &stream.below(range).into()).collect();
            if let Some(candidate) = ideal.basis().times(&start.plus(&inverse.basis().combination(&shift)))
                && candidate.sum(modulus.basis()) == *order
            {
                return Ok(Ideal::trusted(&self.order, candidate));
            }
        }
    }

    /// The ideal as one of S.
    fn own(&self, ideal: &Ideal) -> Result<Ideal> {
        ideal.require_module_over(&self.order)?;
        Ok(Ideal::trusted(&self.order, ideal.basis().clone()))
    }
}

impl fmt::Debug for PicardGroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PicardGroup").field("invariants", &self.invariants).finish_non_exhaustive()
    }
}
