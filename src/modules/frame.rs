//! Lattices over the completion of R at a singular prime P, modulo p^e.
//!
//! The completion of O is the product of the rings O_𝔭 of the places above P. A lattice X is kept inside L = O·X, a sum
//! of *slots* that each hold one O_𝔭. As p^e·O lies in P·f, even P·X holds p^e·L.

use super::local_ring::reduced;
use crate::arith::chain::{ChainRing, Submodule};
use crate::arith::finite::{Echelon, apply, product};
use crate::arith::{Matrix, admit_array, zeros};
use crate::completion::Factor;
use crate::error::Result;
use crate::job::Job;

/// O_𝔭/p^e.
pub(super) struct Place<R: ChainRing> {
    pub(super) factor: Factor<R>,
    /// The operators of its basis.
    pub(super) integers: Vec<Matrix<R::Element>>,
    /// Those of a basis of R.
    pub(super) order: Vec<Matrix<R::Element>>,
    /// Those of generators of P.
    pub(super) prime: Vec<Matrix<R::Element>>,
}

pub(super) struct Frame<R: ChainRing> {
    pub(super) ring: R,
    pub(super) field: R,
    pub(super) places: Vec<Place<R>>,
}

pub(super) struct LocalLattice<E> {
    /// The place of each slot.
    pub(super) slots: Vec<usize>,
    pub(super) module: Submodule<E>,
    /// P·X.
    pub(super) radical: Submodule<E>,
    /// Members that give a basis over F_p of the *top* X/P·X.
    pub(super) top: Matrix<E>,
}

impl<R: ChainRing> Frame<R> {
    /// Each slot as its place and its first coordinate.
    pub(super) fn positions<'a>(&'a self, slots: &'a [usize]) -> impl Iterator<Item = (usize, usize)> + 'a {
        slots.iter().scan(0, |next, &place| Some((place, std::mem::replace(next, *next + self.width(&[place])))))
    }

    pub(super) fn width(&self, slots: &[usize]) -> usize {
        slots.iter().map(|&place| self.places[place].integers.len()).sum()
    }

    /// The images of some rows under an operator for each place.
    fn images<'a>(
        &self,
        slots: &[usize],
        rows: &Matrix<R::Element>,
        operator: impl Fn(usize) -> &'a Matrix<R::Element>,
    ) -> Matrix<R::Element> {
        let mut images = Matrix::zero(rows.height(), rows.width());
        for (place, start) in self.positions(slots) {
            let columns = start..start + self.width(&[place]);
            for (i, row) in rows.rows().enumerate() {
                self.ring.combine(
                    &mut images.row_mut(i)[columns.clone()],
                    &row[columns.clone()],
                    operator(place).entries(),
                );
            }
        }
        images
    }

    /// P times a module.
    pub(super) fn radical(&self, slots: &[usize], module: &Submodule<R::Element>) -> Submodule<R::Element> {
        let images =
            |generator: usize| self.images(slots, module.matrix(), |place| &self.places[place].prime[generator]);
        let zero = Submodule::zero(&self.ring, module.rank());
        (0..self.places[0].prime.len()).fold(zero, |sum, generator| sum.extended_by(&self.ring, images(generator)))
    }

    pub(super) fn lattice(&self, slots: Vec<usize>, module: Submodule<R::Element>) -> LocalLattice<R::Element> {
        let radical = self.radical(&slots, &module);
        LocalLattice { top: module.basis_modulo(&radical), slots, module, radical }
    }

    /// Whether O times the span of the rows is all of L.
    pub(super) fn generate(&self, slots: &[usize], rows: &Matrix<R::Element>) -> bool {
        let rows = reduced(&self.field, rows);
        self.places.iter().enumerate().all(|(at, place)| {
            let length = place.integers.len();
            let starts: Vec<usize> = self.positions(slots).filter(|slot| slot.0 == at).map(|slot| slot.1).collect();
            let mut span = Echelon::zero(length * starts.len());
            for (row, operator) in
                rows.rows().flat_map(|row| place.integers.iter().map(move |operator| (row, operator)))
            {
                let parts = starts.iter().flat_map(|&start| apply(&self.ring, &row[start..][..length], operator));
                span.insert(&self.field, &mut parts.map(|entry| self.field.reduce(&entry)).collect::<Vec<_>>());
            }
            span.dimension() == length * starts.len()
        })
    }

    /// The coordinates in the top of some members.
    pub(super) fn in_top(
        &self,
        lattice: &LocalLattice<R::Element>,
        mut members: Matrix<R::Element>,
    ) -> Matrix<R::Element> {
        let mut coordinates = Matrix::zero(members.height(), lattice.top.height());
        for i in 0..members.height() {
            lattice.module.coordinates_modulo(&self.ring, &lattice.radical, members.row_mut(i), coordinates.row_mut(i));
        }
        coordinates
    }

    /// The matrices on the top of the basis of R.
    pub(super) fn scalars(&self, lattice: &LocalLattice<R::Element>) -> Vec<Matrix<R::Element>> {
        let images = |at: usize| self.images(&lattice.slots, &lattice.top, |place| &self.places[place].order[at]);
        (0..self.places[0].order.len()).map(|at| self.in_top(lattice, images(at))).collect()
    }

    /// A basis of Hom_O(L, L'). Each row holds the entries of a matrix.
    pub(super) fn linear_maps(&self, source: &[usize], target: &[usize]) -> Matrix<R::Element> {
        let width = self.width(target);
        let mut maps = Matrix::with_capacity(0, self.width(source) * width);
        for (place, top) in self.positions(source) {
            for (_, left) in self.positions(target).filter(|slot| slot.0 == place) {
                for operator in &self.places[place].integers {
                    let map = maps.push_zero();
                    for (i, row) in operator.rows().enumerate() {
                        map[(top + i) * width + left..][..row.len()].clone_from_slice(row);
                    }
                }
            }
        }
        maps
    }

    /// Generators of the group Hom(X, Y) in the same form, and its colength in Hom_O(L, L').
    pub(super) fn maps(
        &self,
        source: &LocalLattice<R::Element>,
        target: &LocalLattice<R::Element>,
        job: &Job,
    ) -> Result<(Matrix<R::Element>, u32)> {
        let ring = &self.ring;
        let width = target.module.rank();
        admit_array(&[source.slots.len(), width, source.module.rank(), width], job)?;
        let all = self.linear_maps(&source.slots, &target.slots);
        let equations = target.module.annihilator(ring);
        let mut conditions = Submodule::zero(ring, all.height());
        let mut image = zeros(width);
        for generator in source.top.rows() {
            job.check()?;
            // Annihilators pair the coordinates in opposite orders, here twice.
            let mut images = Matrix::with_capacity(all.height(), width);
            for map in all.rows().rev() {
                ring.combine(&mut image, generator, map);
                image.reverse();
                images.push(&image);
            }
            for equation in equations.generators() {
                conditions.insert(ring, &mut images.rows().map(|image| ring.dot(image, equation)).collect::<Vec<_>>());
            }
        }
        let solutions = conditions.annihilator(ring);
        Ok((product(ring, &Matrix::from_rows(all.height(), solutions.generators()), &all), solutions.colength()))
    }

    /// A basis of the maps that some maps from X to Y induce, from the linear forms on the top of Y to those of X.
    pub(super) fn pullbacks(
        &self,
        source: &LocalLattice<R::Element>,
        target: &LocalLattice<R::Element>,
        maps: &Matrix<R::Element>,
    ) -> Vec<Matrix<R::Element>> {
        let mut span = Echelon::zero(source.top.height() * target.top.height());
        for map in maps.rows() {
            let images = product(&self.ring, &source.top, &Matrix::reshaped(map, target.module.rank()));
            span.insert(&self.field, self.in_top(target, images).transposed().entries_mut());
        }
        span.basis().rows().map(|row| Matrix::reshaped(row, source.top.height())).collect()
    }
}
