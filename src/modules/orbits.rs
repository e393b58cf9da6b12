//! One vector from each orbit of the units of a local ring E on a finite module U/S.
//!
//! Filter U by the powers of the radical J. The first layer in which a vector is not zero is a vector space over E/J,
//! where an orbit is a line. The units that fix the vector up to a later layer lie in 1 + J, and move it there by
//! translations. So no orbit is walked, and the work does not grow with their size.

use crate::arith::finite::{Echelon, Ring, apply, capped_size};
use crate::arith::{Matrix, zeros};
use crate::error::Result;

/// Spanning sets of E and J, as matrices on U.
pub(super) struct EndomorphismAction<'a, F: Ring> {
    pub(super) field: &'a F,
    pub(super) ring: &'a [Matrix<F::Element>],
    pub(super) radical: &'a [Matrix<F::Element>],
}

type Visit<'a, E> = &'a mut dyn FnMut(&[E]) -> Result<()>;

impl<F: Ring> EndomorphismAction<'_, F> {
    /// Visits the orbits other than 0.
    pub(super) fn for_each_orbit(&self, sub: &Echelon<F::Element>, visit: Visit<F::Element>) -> Result<()> {
        let width = sub.basis().width();
        let layers = self.radical_series(sub);
        for first in 1..layers.len() {
            // A line has one vector whose last coordinate over E/J is 1. The earlier coordinates are free.
            let mut span = layers[first].clone();
            let mut earlier = Matrix::with_capacity(width, width);
            // The first coordinate comes last. It belongs to 1, which the kernel of a form then tends to hold.
            for row in layers[first - 1].basis().rows().rev() {
                let count = earlier.height();
                let multiples = Matrix::from_rows(width, self.ring.iter().map(|a| apply(self.field, row, a)));
                span.extend(self.field, &multiples, &mut earlier);
                let is_new_direction = earlier.height() > count;
                if is_new_direction {
                    let directions: Vec<_> = earlier.rows().take(count).collect();
                    self.for_each_sum(row, &directions, &mut |vector| self.refine(vector, &layers[first..], visit))?;
                }
            }
        }
        Ok(())
    }

    /// U, J·U + S, J²·U + S, and so on down to S.
    fn radical_series(&self, sub: &Echelon<F::Element>) -> Vec<Echelon<F::Element>> {
        let whole = Matrix::diagonal(sub.basis().width(), &self.field.one());
        let mut layers = vec![Echelon::spanned_by(self.field, whole)];
        while let Some(last) = layers.last().filter(|last| last.dimension() > sub.dimension()) {
            let next = last.basis().rows().fold(sub.clone(), |sum, row| self.with_multiples(sum, self.radical, row));
            debug_assert!(next.dimension() < last.dimension(), "the radical is nilpotent");
            layers.push(next);
        }
        layers
    }

    fn with_multiples(
        &self,
        mut span: Echelon<F::Element>,
        maps: &[Matrix<F::Element>],
        vector: &[F::Element],
    ) -> Echelon<F::Element> {
        maps.iter().for_each(|map| _ = span.insert(self.field, &mut apply(self.field, vector, map)));
        span
    }

    /// Visits the orbits that meet the class of a vector modulo the first of these layers.
    fn refine(&self, vector: &[F::Element], layers: &[Echelon<F::Element>], visit: Visit<F::Element>) -> Result<()> {
        let [layer, next, ..] = layers else { return visit(vector) };
        let mut complement = Matrix::with_capacity(0, vector.len());
        // The units 1 + J move the vector by its multiples J·v, so a complement to those meets each orbit once.
        let mut translations = self.with_multiples(next.clone(), self.radical, vector);
        translations.extend(self.field, layer.basis(), &mut complement);
        let directions: Vec<_> = complement.rows().collect();
        self.for_each_sum(vector, &directions, &mut |vector| self.refine(vector, &layers[1..], visit))
    }

    /// Visits the vector plus each combination of the directions.
    fn for_each_sum(
        &self,
        vector: &[F::Element],
        directions: &[&[F::Element]],
        visit: Visit<F::Element>,
    ) -> Result<()> {
        let Some((direction, others)) = directions.split_first() else { return visit(vector) };
        let mut sum = zeros(vector.len());
        (0..capped_size(self.field)).try_for_each(|multiple| {
            sum.clone_from_slice(vector);
            self.field.add_multiple(&mut sum, &self.field.nth(multiple), direction);
            self.for_each_sum(&sum, others, visit)
        })
    }
}
