//! The choice of a method for the orbits of A^× on the good subspaces of J/PJ.
//!
//! Here N is the radical of A, and A_0 is spanned by N and the primitive idempotents. Drawing and normal forms give
//! different representatives, and stored slices of lists rest on those of the paper's method. The other choices affect
//! the time only.

use super::step::Step;
use crate::arith::chain::ChainRing;
use crate::arith::finite::{Ring, capped_size};
use crate::completion::Reduction;

/// With fewer subspaces of one dimension than this, listing their orbits beats counting them.
const FEW_SUBSPACES: u64 = 1 << 13;

/// With more than this, a list may not fit the memory, and its length costs little beside it.
const COUNTLESS_SUBSPACES: u64 = 1 << 40;

/// The formula runs through the 3^r pairs of nested sets of idempotents.
const MAX_FORMULA_IDEMPOTENTS: usize = 10;

/// Normal forms meet each orbit [A^× : A_0^×] times, and drawing meets it about log(orbits) times.
pub(super) const FEW_REPEATS: u64 = 12;

/// From so many repeats on, it pays to look up the classes of all orders between S and T for their mass.
const MANY_REPEATS: u64 = 64;

/// How the number of orbits is known beforehand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Counting {
    /// By Möbius inversion, which needs N = 0.
    Formula,
    /// From the classes of the orders between S and T.
    Mass,
}

/// How representatives are found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Search {
    /// The normal forms under A_0, merged. They end early if the number of orbits is known.
    NormalForms,
    /// Subspaces from a fixed stream, until the known number of orbits has turned up.
    Drawing,
}

/// What the choice depends on.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    has_formula: bool,
    /// [A^× : A_0^×], or `u64::MAX` if that is less.
    repeats: u64,
    reaches_maximal_order: bool,
}

impl Shape {
    pub(super) fn new<K: Ring>(A: &Reduction<K>, reaches_maximal_order: bool) -> Self {
        Self {
            has_formula: A.radical.dimension() == 0 && A.idempotents.len() <= MAX_FORMULA_IDEMPOTENTS,
            repeats: lines_in_fields(capped_size(A.field()), A.degrees.iter().copied()),
            reaches_maximal_order,
        }
    }

    /// The method for a list of the orbits.
    pub(super) fn to_list(self) -> (Option<Counting>, Search) {
        match self.to_count() {
            _ if self.repeats <= FEW_REPEATS => (None, Search::NormalForms),
            counting if self.has_formula || self.reaches_maximal_order => (counting, Search::Drawing),
            counting => (counting, Search::NormalForms),
        }
    }

    /// The method for their number alone, unless it is best to list them.
    pub(super) fn to_count(self) -> Option<Counting> {
        if self.has_formula {
            Some(Counting::Formula)
        } else if self.reaches_maximal_order || self.repeats >= MANY_REPEATS {
            Some(Counting::Mass)
        } else {
            None
        }
    }
}

/// Whether A has so few subspaces that the orbits are listed even for their number, whatever its shape.
pub(super) fn has_few_subspaces<R: ChainRing>(step: &Step<R>) -> bool {
    subspaces(step) <= FEW_SUBSPACES
}

/// Whether A has so many that the orbits are counted before they are listed, if a formula does that.
pub(super) fn has_countless_subspaces<R: ChainRing>(step: &Step<R>) -> bool {
    subspaces(step) > COUNTLESS_SUBSPACES
}

/// About the most subspaces of A that have one dimension, or `u64::MAX`.
fn subspaces<R: ChainRing>(step: &Step<R>) -> u64 {
    let dimension = step.cohen_macaulay_type() as u32 + 1;
    let exponent = step.residue_degree().saturating_mul(dimension.saturating_mul(dimension) / 4);
    capped_size(&step.frame.field).saturating_pow(exponent)
}

/// The product of the numbers of lines in fields of these degrees over one of q elements, or `u64::MAX`.
pub(super) fn lines_in_fields(q: u64, degrees: impl Iterator<Item = usize>) -> u64 {
    let lines = |degree: usize| (1..degree).fold(1u64, |lines, _| lines.saturating_mul(q).saturating_add(1));
    degrees.map(lines).fold(1, u64::saturating_mul)
}
