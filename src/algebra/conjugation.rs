//! Complex conjugation on a CM algebra.

use super::{Algebra, Element};
use crate::arith::{Matrix, Scalar};
use crate::error::Result;

/// The automorphism of an algebra that is complex conjugation in every embedding.
pub(crate) struct Conjugation {
    /// Row k is the conjugate of element k of the power basis, times the denominator.
    images: Matrix<Scalar>,
    denominator: Scalar,
}

impl Conjugation {
    /// From the conjugate of x. Conjugation keeps each factor, so this determines it.
    pub(crate) fn new(image: &Element) -> Self {
        let algebra = image.algebra();
        let mut powers = Vec::with_capacity(algebra.degree());
        for (_, range) in algebra.parts() {
            let mut unit = vec![Scalar::ZERO; algebra.degree()];
            unit[range.start] = 1.into();
            powers.push(Element::new(algebra, unit, 1.into()));
            for k in range.skip(1) {
                powers.push(powers[k - 1].times(image));
            }
        }
        let denominator = powers.iter().fold(Scalar::from(1), |common, power| common.lcm(power.denominator()));
        let rows = powers.iter().map(|power| power.scaled(&denominator).numerators().to_vec());
        Self { images: Matrix::from_rows(algebra.degree(), rows), denominator }
    }

    /// On an algebra in which x has absolute value √q in every embedding: x ↦ q/x.
    pub(crate) fn weil(algebra: &Algebra, q: &Scalar) -> Result<Self> {
        Ok(Self::new(&algebra.generator().inverse()?.scaled(q)))
    }

    pub(crate) fn apply(&self, element: &Element) -> Element {
        let denominator = element.denominator() * &self.denominator;
        Element::new(element.algebra(), self.images.apply(element.numerators()), denominator)
    }
}
