//! Presentations of Sylow subgroups, and the map from the global units to their product.

use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;

/// A Sylow subgroup of a quotient O^×/S^×, with a presentation of the whole of it or, when only counting,
/// of the subgroup that the global units generate.
pub(in crate::classes) struct Sylow {
    pub(super) prime: Scalar,
    /// The size of the whole.
    pub(super) size: Scalar,
    /// Relation i has i + 1 entries.
    pub(super) relations: Vec<Vec<Scalar>>,
    /// The logarithm of each generator of O^×, without the zeros at its end.
    pub(super) units: Vec<Vec<Scalar>>,
}

/// The size of the product of the parts.
pub(in crate::classes) fn size(parts: &[&Sylow]) -> Scalar {
    parts.iter().fold(1.into(), |product, part| &product * &part.size)
}

/// The length of a logarithm.
pub(in crate::classes) fn rank(parts: &[&Sylow]) -> usize {
    parts.iter().map(|part| part.relations.len()).sum()
}

/// The graph of the map from O^× to the product of the parts: the lattice of the pairs (k, l) for which l
/// is a logarithm of the unit with exponents k. Its first `units` rows span the kernel of the map, and
/// the others present the cokernel.
pub(in crate::classes) fn graph(units: usize, parts: &[&Sylow], job: &Job) -> Result<Matrix<Scalar>> {
    let width = units + rank(parts);
    let mut rows = Matrix::diagonal(width, &1.into());
    let mut start = units;
    for part in parts {
        for (i, entries) in (0..).zip(&part.units).chain((start..).zip(&part.relations)) {
            rows.row_mut(i)[start..][..entries.len()].clone_from_slice(entries);
        }
        start += part.relations.len();
    }
    let exponent = parts.iter().fold(Scalar::from(1), |multiple, part| multiple.lcm(&part.size));
    Hermite::modular_in(rows, &exponent, job)
}
