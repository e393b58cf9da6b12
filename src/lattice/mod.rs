//! Full lattices in an étale algebra, each with one canonical basis.

mod arithmetic;
mod span;

use std::fmt;
use std::hash::{Hash, Hasher};

use crate::algebra::{Algebra, Element};
use crate::arith::hermite::{
    diagonal_product, invariant_factors, invert_triangular, reduce_triangular, solve_triangular,
};
use crate::arith::{Fraction, Matrix, Scalar, content};
use crate::error::Result;
pub(crate) use span::Span;

/// The canonical basis of an order or an ideal: rows over one denominator, in the basis 1, x, x², ...,
/// factor after factor.
///
/// The rows are in lower triangular Hermite form: the diagonal is positive or monic, and each entry
/// below it is the canonical remainder by the diagonal entry of its column. The denominator is least.
#[derive(Clone, PartialEq, Eq)]
pub struct Lattice {
    denominator: Scalar,
    rows: Matrix<Scalar>,
    algebra: Algebra,
}

impl Lattice {
    /// The span of rows/denominator. The rows are lower triangular, and their diagonal and the
    /// denominator are positive or monic.
    pub(crate) fn from_triangular(algebra: &Algebra, mut rows: Matrix<Scalar>, mut denominator: Scalar) -> Self {
        reduce_triangular(&mut rows);
        let common = content(&denominator, rows.entries().iter().rev());
        if !common.is_one() {
            rows.entries_mut().iter_mut().chain([&mut denominator]).for_each(|entry| *entry = entry.exact_div(&common));
        }
        Self { denominator, rows, algebra: algebra.clone() }
    }

    /// The algebra that the lattice spans.
    pub fn algebra(&self) -> &Algebra {
        &self.algebra
    }

    /// The common denominator of the rows.
    pub fn denominator(&self) -> &Scalar {
        &self.denominator
    }

    /// The numerators of the basis elements.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[Scalar]> {
        self.rows.rows()
    }

    pub(crate) fn matrix(&self) -> &Matrix<Scalar> {
        &self.rows
    }

    /// The basis elements.
    pub fn elements(&self) -> Vec<Element> {
        self.rows().map(|row| Element::new(&self.algebra, row.to_vec(), self.denominator.clone())).collect()
    }

    /// The member with these coordinates.
    pub(crate) fn combination(&self, coordinates: &[Scalar]) -> Element {
        Element::new(&self.algebra, self.rows.apply(coordinates), self.denominator.clone())
    }

    /// The coordinates on this basis of any element of the algebra.
    pub fn coordinates(&self, element: &Element) -> Result<Vec<Fraction>> {
        self.algebra.require(element.algebra())?;
        let (inverse, exponent) = invert_triangular(&self.rows);
        let denominator = &exponent * element.denominator();
        let numerators = inverse.apply(element.numerators());
        Ok(numerators.iter().map(|entry| Fraction::reduced(&(entry * &self.denominator), &denominator)).collect())
    }

    /// The coordinates of numerators/denominator, if that is a member.
    pub(crate) fn solve(&self, numerators: &[Scalar], denominator: &Scalar) -> Option<Vec<Scalar>> {
        let scaled = numerators.iter().map(|entry| (entry * &self.denominator).checked_div(denominator));
        let mut vector: Vec<Scalar> = scaled.collect::<Option<_>>()?;
        solve_triangular(&self.rows, &mut vector).then_some(vector)
    }

    pub(crate) fn contains(&self, element: &Element) -> bool {
        self.solve(element.numerators(), element.denominator()).is_some()
    }

    /// The basis of `sub` in this one, if it is a sublattice. The matrix is lower triangular.
    pub(crate) fn express(&self, sub: &Self) -> Option<Matrix<Scalar>> {
        let mut matrix = Matrix::with_capacity(self.rows.height(), self.rows.height());
        for row in sub.rows() {
            matrix.push(&self.solve(row, &sub.denominator)?);
        }
        Some(matrix)
    }

    pub(crate) fn is_subset(&self, other: &Self) -> bool {
        other.express(self).is_some()
    }

    /// The determinant of the basis.
    pub(crate) fn volume(&self) -> Fraction {
        Fraction::reduced(&diagonal_product(&self.rows), &self.denominator.pow(self.rows.height() as u64))
    }

    /// [self : other], which is integral if `other` is a sublattice.
    pub(crate) fn index(&self, other: &Self) -> Fraction {
        let (large, small) = (self.volume(), other.volume());
        Fraction::reduced(&(small.numerator() * large.denominator()), &(small.denominator() * large.numerator()))
    }

    /// The invariant factors of the quotient by `sub`, if that is a sublattice.
    pub(crate) fn quotient_invariants(&self, sub: &Self) -> Option<Vec<Scalar>> {
        let relations = self.express(sub)?;
        let exponent = invert_triangular(&relations).1;
        Some(invariant_factors(relations, &exponent))
    }

    /// The least scalar m with m·self inside `other`.
    pub(crate) fn multiplier_into(&self, other: &Self) -> Scalar {
        let (inverse, exponent) = invert_triangular(&other.rows);
        let denominator = &exponent * &self.denominator;
        denominator.exact_div(&content(&denominator, self.rows.product(&inverse).scaled(&other.denominator).entries()))
    }

    /// The generator of the scalars that the lattice holds.
    pub(crate) fn least_scalar(&self) -> Element {
        let (inverse, exponent) = invert_triangular(&self.rows);
        let common = content(&Scalar::ZERO, &inverse.apply(self.algebra.one().numerators()));
        self.algebra.constant(&exponent, &common * &self.denominator)
    }
}

impl Hash for Lattice {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.denominator, &self.rows).hash(state);
    }
}

impl fmt::Debug for Lattice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}/({})", self.rows().collect::<Vec<_>>(), self.denominator)
    }
}
