//! The Picard group of an order.

mod composition;
pub(super) mod forms;
pub(super) mod representatives;

use std::fmt;
use std::sync::Arc;

use num_bigint::{BigInt, BigUint};

use super::maximal::require_classes;
use super::sequence::Sequence;
use crate::arith::{Matrix, Scalar};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::Lattice;
use crate::options::Options;
use crate::order::{Ideal, Order};
use crate::sync::OnceCell;
use representatives::Representatives;

/// Pic(S): the invertible ideals of an order S modulo the principal ones.
///
/// A class has one coordinate for each invariant factor. The coordinates depend on S alone.
#[derive(Clone)]
pub struct PicardGroup {
    order: Order,
    /// The suborder that keeps what its overorders share.
    home: Order,
    invariants: Vec<Scalar>,
    /// They wait until they are needed if the invariants come far more cheaply: from quadratic forms, or without the
    /// logarithms in a large group.
    representatives: Arc<OnceCell<Representatives>>,
    pub(super) assumes_grh: bool,
}

impl Order {
    /// The Picard group. Over Z it needs PARI.
    pub fn picard_group(&self, options: &Options) -> Result<PicardGroup> {
        PicardGroup::new(self, self, &Job::new(options))
    }
}

impl PicardGroup {
    /// The group of an overorder of `home`.
    pub(crate) fn new(home: &Order, order: &Order, job: &Job) -> Result<Self> {
        require_classes(home, job)?;
        let assumes_grh = home.classes_assume_grh_in(job)?;
        let (invariants, representatives) = match forms::picard_invariants(home, order, job)? {
            Some(invariants) => (invariants, OnceCell::new()),
            None => match Sequence::for_invariants(home, order, job)? {
                sequence if sequence.has_logarithms() => {
                    let representatives = Representatives::new(home, order, job)?;
                    (representatives.invariants().to_vec(), OnceCell::with_value(representatives))
                }
                sequence => (sequence.picard(job)?.group.invariants().to_vec(), OnceCell::new()),
            },
        };
        let representatives = Arc::new(representatives);
        Ok(Self { order: order.clone(), home: home.clone(), invariants, representatives, assumes_grh })
    }

    fn representatives(&self, job: &Job) -> Result<&Representatives> {
        if let Some(representatives) = self.representatives.get() {
            return Ok(representatives);
        }
        let representatives = Representatives::new(&self.home, &self.order, job)?;
        if representatives.invariants() != self.invariants {
            return Err(Error::Internal("two methods give different Picard groups".into()));
        }
        Ok(self.representatives.get_or_init(|| representatives))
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
            return Err(Error::Invalid(
                format!("a class of this Picard group has {expected} coordinates, not {found}").into(),
            ));
        }
        let reduce = |(entry, invariant): (&BigInt, &Scalar)| Scalar::from(entry.clone()).modulo(invariant);
        let class: Vec<Scalar> = coordinates.iter().zip(&self.invariants).map(reduce).collect();
        self.ideal_in(&class, &Job::new(options))
    }

    pub(crate) fn ideal_in(&self, class: &[Scalar], job: &Job) -> Result<Ideal> {
        job.check()?;
        if class.iter().all(Scalar::is_zero) {
            return Ok(self.order.unit_ideal());
        }
        let representatives = self.representatives(job)?;
        Ok(Ideal::trusted(&self.order, representatives.multiple(class, &representatives.ring, job)?))
    }

    /// The coordinates of the class of any invertible ideal of S, each from 0 to below its invariant factor.
    pub fn coordinates(&self, ideal: &Ideal, options: &Options) -> Result<Vec<BigInt>> {
        let job = Job::new(options);
        let ideal = self.own(ideal, &job)?;
        if !self.representatives(&job)?.sequence.is_maximal() {
            ideal.inverse_in(&job)?;
        }
        self.coordinates_in(ideal.basis(), &job)
    }

    fn coordinates_in(&self, invertible: &Lattice, job: &Job) -> Result<Vec<BigInt>> {
        Ok(self.class_of(invertible, job)?.iter().map(Scalar::integer).collect())
    }

    /// The coordinates of what is known to be an invertible ideal of S.
    pub(crate) fn class_of(&self, invertible: &Lattice, job: &Job) -> Result<Vec<Scalar>> {
        self.representatives(job)?.sequence.coordinates(invertible, job)
    }

    /// The invariant factors.
    pub(crate) fn orders(&self) -> &[Scalar] {
        &self.invariants
    }

    /// The map I ↦ I·T to the Picard group of an overorder T: row i holds the coordinates of the image of
    /// generator i.
    pub fn map_to(&self, target: &Self, options: &Options) -> Result<Vec<Vec<BigInt>>> {
        let job = Job::new(options);
        self.order.algebra().require(target.order.algebra())?;
        if !self.order.basis().is_subset_in(target.order.basis(), &job)? {
            return Err(Error::Invalid("the target is not the Picard group of an overorder".into()));
        }
        Ok(self.extension_matrix(target, &job)?.rows().map(|row| row.iter().map(Scalar::integer).collect()).collect())
    }

    pub(crate) fn extension_matrix(&self, target: &Self, job: &Job) -> Result<Matrix<Scalar>> {
        let image = |generator: &Ideal| target.class_of(generator.extend_in(&target.order, job)?.basis(), job);
        let rows = self.generators_in(job)?.iter().map(image).collect::<Result<Vec<_>>>()?;
        Ok(Matrix::from_rows(target.invariants.len(), rows))
    }

    /// An ideal inside S that is isomorphic to an invertible ideal I and coprime to an ideal J inside S.
    /// This factors nothing.
    pub fn coprime_representative(&self, ideal: &Ideal, coprime_to: &Ideal, options: &Options) -> Result<Ideal> {
        let job = Job::new(options);
        Ok(self.own(ideal, &job)?.coprime_multiple(coprime_to, &job)?.1)
    }

    /// The ideal as one of S.
    fn own(&self, ideal: &Ideal, job: &Job) -> Result<Ideal> {
        if *ideal.order() == self.order {
            return Ok(ideal.clone());
        }
        ideal.require_module_over_in(&self.order, job)?;
        Ok(Ideal::trusted(&self.order, ideal.basis().clone()))
    }
}

impl fmt::Debug for PicardGroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PicardGroup").field("invariants", &self.invariants).finish_non_exhaustive()
    }
}
