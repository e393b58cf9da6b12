//! Whether two layered lattices are isomorphic.

use super::comparison::Comparison;
use super::determinants::{Determinants, Orientation, determinants};
use super::guess::guess;
use super::layered::Layered;
use super::witness::witness;
use crate::arith::{Matrix, Scalar};
use crate::error::{Error, Limit, Result};
use crate::job::Job;

pub(crate) enum Verdict {
    Yes(Isomorphism),
    No { assumes_grh: bool },
}

/// An isomorphism that is known to exist. It may be too large to write down.
pub(crate) struct Isomorphism(Known);

enum Known {
    Matrix(Matrix<Scalar>),
    /// The source and the target, with the determinants of the isomorphisms between them.
    Determinants(Box<(Layered, Layered, Determinants)>),
}

impl Isomorphism {
    /// Compares two lattices with the same layers.
    pub(crate) fn test(source: &Layered, target: &Layered, orientation: Orientation, job: &Job) -> Result<Verdict> {
        let comparison = Comparison::new(source, target, job)?;
        match guess(&comparison.maps.rows, comparison.maps.width, orientation, job)? {
            Some(matrix) => Ok(Verdict::Yes(Self::from_matrix(matrix))),
            None => Self::decide(&comparison, orientation, job),
        }
    }

    /// An isomorphism, if one turns up among the short combinations of some maps. Each row holds a matrix of this size.
    pub(crate) fn guess(
        maps: &Matrix<Scalar>,
        size: usize,
        orientation: Orientation,
        job: &Job,
    ) -> Result<Option<Self>> {
        Ok(guess(maps, size, orientation, job)?.map(Self::from_matrix))
    }

    #[cfg(all(test, pari))]
    pub(crate) fn test_without_guessing(
        source: &Layered,
        target: &Layered,
        orientation: Orientation,
        job: &Job,
    ) -> Result<Verdict> {
        Self::decide(&Comparison::new(source, target, job)?, orientation, job)
    }

    pub(super) fn from_matrix(matrix: Matrix<Scalar>) -> Self {
        Self(Known::Matrix(matrix))
    }

    fn decide(comparison: &Comparison, orientation: Orientation, job: &Job) -> Result<Verdict> {
        let Comparison { source, target, .. } = comparison;
        let Some(genus) = comparison.same_genus(job)? else { return Ok(Verdict::No { assumes_grh: false }) };
        if let Some(determinants) = determinants(comparison, genus, orientation, job)? {
            let known = Box::new(((*source).clone(), (*target).clone(), determinants));
            return Ok(Verdict::Yes(Self(Known::Determinants(known))));
        }
        let mut assumes_grh = false;
        for layer in &source.layers {
            assumes_grh |= layer.field.integers(job)?.classes_assume_grh_in(job)?;
        }
        Ok(Verdict::No { assumes_grh })
    }

    /// Its matrix on the bases of the lattices, with a checked determinant.
    pub(crate) fn matrix(&self, job: &Job) -> Result<Matrix<Scalar>> {
        let matrix = match &self.0 {
            Known::Matrix(matrix) => Some(matrix.clone()),
            Known::Determinants(known) => {
                let (source, target, determinants) = &**known;
                witness(source, target, determinants, job)?
            }
        };
        let matrix = within_digit_limit(matrix, job)?;
        if !matrix.determinant(job)?.normalized().is_one() {
            return Err(Error::Internal("an isomorphism of lattices is not invertible".into()));
        }
        Ok(matrix)
    }
}

/// Refuses a witness with too long an entry, or one that was too long to be built.
pub(crate) fn within_digit_limit(witness: Option<Matrix<Scalar>>, job: &Job) -> Result<Matrix<Scalar>> {
    let limit = job.options().max_digits;
    let witness = witness.filter(|matrix| !matrix.entries().iter().any(|entry| entry.has_more_digits_than(limit)));
    witness.ok_or_else(|| Limit::Digits.passed(format!("the witness passes the limit of {limit} digits in an entry")))
}
