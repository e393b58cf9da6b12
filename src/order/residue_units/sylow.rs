//! Presentations of Sylow subgroups, and the map from the marked units to their product.

use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;

/// A Sylow subgroup of the units of a ring or of a quotient of them, with a presentation of the whole of it or, when only
/// counting, of the subgroup that the marked units generate.
pub(crate) struct Sylow {
    pub(crate) prime: Scalar,
    /// The size of the whole.
    pub(crate) size: Scalar,
    /// Relation i has i + 1 entries.
    pub(crate) relations: Vec<Vec<Scalar>>,
    /// The logarithm of each marked unit, without the zeros at its end.
    pub(crate) units: Vec<Vec<Scalar>>,
}

impl Sylow {
    /// A cyclic one, with the logarithm of each marked unit.
    pub(crate) fn cyclic(prime: &Scalar, size: Scalar, logarithms: Vec<Scalar>) -> Self {
        let units = logarithms.into_iter().map(|logarithm| vec![logarithm]).collect();
        Self { prime: prime.clone(), relations: vec![vec![size.clone()]], size, units }
    }
}

/// The size of the product of the parts.
pub(crate) fn size(parts: &[&Sylow]) -> Scalar {
    parts.iter().fold(1.into(), |product, part| &product * &part.size)
}

/// The length of a logarithm.
pub(crate) fn rank(parts: &[&Sylow]) -> usize {
    parts.iter().map(|part| part.relations.len()).sum()
}

/// The graph of the map from the marked units to the product of the parts: the lattice of the pairs (k, l) for which l
/// is a logarithm of the unit with exponents k. Its first `units` rows span the kernel of the map, and
/// the others present the cokernel.
pub(crate) fn graph(units: usize, parts: &[&Sylow], job: &Job) -> Result<Matrix<Scalar>> {
    let width = units + rank(parts);
    let mut rows = Matrix::identity(width);
    let mut start = units;
    for part in parts {
        // The row of a unit gets its logarithm, and the row of a generator becomes the relation that ends there.
        let logarithms = (0..).zip(&part.units);
        let relations = (start..).zip(&part.relations);
        for (row, entries) in logarithms.chain(relations) {
            rows.row_mut(row)[start..][..entries.len()].clone_from_slice(entries);
        }
        start += part.relations.len();
    }
    let exponent = parts.iter().fold(Scalar::from(1), |multiple, part| multiple.lcm(&part.size));
    Hermite::modular_in(rows, &exponent, job)
}
