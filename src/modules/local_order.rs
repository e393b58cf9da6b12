//! Lattices over the completion of R at a singular prime P, modulo p^e.
//!
//! The completion of O is a [`Frame`], the product of the rings O_𝔭 of the places above P. A lattice X is kept inside
//! L = O·X, a sum of *slots* that each hold one O_𝔭. As p^e·O lies in P·f, even P·X holds p^e·L.
//!
//! A module of the frame has one rank at all places. The slots let the ranks differ, as those of summands do.

use std::ops::Range;

use super::local_ring::reduced;
use crate::arith::abelian::diagonal_block;
use crate::arith::chain::{ChainRing, Submodule};
use crate::arith::finite::{Echelon, apply, product};
use crate::arith::{Matrix, admit_array, zeros};
use crate::completion::Frame;
use crate::error::Result;
use crate::job::Job;

/// The completion of R at P, by its action on the frame of the places above P.
pub(super) struct LocalOrder<R: ChainRing> {
    pub(super) frame: Frame<R>,
    /// Entry i acts on place i of the frame.
    operators: Vec<Operators<R::Element>>,
}

/// Matrices of multiplication on one O_𝔭.
struct Operators<E> {
    /// By its own basis.
    integers: Vec<Matrix<E>>,
    /// By a basis of R.
    order: Vec<Matrix<E>>,
    /// By generators of P.
    prime: Vec<Matrix<E>>,
}

/// One summand O_𝔭 of L.
#[derive(Clone)]
pub(super) struct Slot {
    /// The position of its place in the frame.
    pub(super) place: usize,
    pub(super) columns: Range<usize>,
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

/// The group Hom(X, Y).
pub(super) struct LocalMaps<E> {
    /// Each row holds the entries of a matrix.
    pub(super) generators: Matrix<E>,
    /// Its colength in Hom_O(L, L').
    pub(super) colength: u32,
}

impl<R: ChainRing> LocalOrder<R> {
    /// The rows of `order` span R, and those of `prime` generate P. Both are elements of the frame.
    pub(super) fn new(
        frame: Frame<R>,
        order: &Matrix<R::Element>,
        prime: &Matrix<R::Element>,
        job: &Job,
    ) -> Result<Self> {
        let integers = frame.algebra.operators(&Matrix::diagonal(frame.rank(), &frame.ring().one()), job)?;
        let order = frame.algebra.operators(order, job)?;
        let prime = frame.algebra.operators(prime, job)?;
        let mut operators = Vec::new();
        for place in &frame.places {
            let at_place = |operators: &[Matrix<R::Element>]| {
                operators.iter().map(|operator| diagonal_block(operator, place.coordinates())).collect()
            };
            let integers = at_place(&integers[place.coordinates()]);
            operators.push(Operators { integers, order: at_place(&order), prime: at_place(&prime) });
        }
        Ok(Self { frame, operators })
    }

    pub(super) fn ring(&self) -> &R {
        self.frame.ring()
    }

    pub(super) fn field(&self) -> &R {
        &self.frame.field
    }

    /// The slots with these places, one after the other.
    pub(super) fn slots<'a>(&'a self, places: &'a [usize]) -> impl Iterator<Item = Slot> + 'a {
        let mut end = 0;
        places.iter().map(move |&place| {
            let start = end;
            end += self.width(&[place]);
            Slot { place, columns: start..end }
        })
    }

    /// Those of them that hold one place.
    pub(super) fn slots_at(&self, places: &[usize], place: usize) -> Vec<Slot> {
        self.slots(places).filter(|slot| slot.place == place).collect()
    }

    /// The rank of L over Z_p.
    pub(super) fn width(&self, slots: &[usize]) -> usize {
        slots.iter().map(|&place| self.frame.places[place].coordinates().len()).sum()
    }

    /// The images of some rows under an operator for each place.
    fn images(
        &self,
        slots: &[usize],
        rows: &Matrix<R::Element>,
        operator: impl Fn(&Operators<R::Element>) -> &Matrix<R::Element>,
    ) -> Matrix<R::Element> {
        let mut images = Matrix::zero(rows.height(), rows.width());
        for Slot { place, columns } in self.slots(slots) {
            let operator = operator(&self.operators[place]);
            for (i, row) in rows.rows().enumerate() {
                let image = &mut images.row_mut(i)[columns.clone()];
                self.ring().combine(image, &row[columns.clone()], operator.entries());
            }
        }
        images
    }

    /// P times a module.
    pub(super) fn radical(&self, slots: &[usize], module: &Submodule<R::Element>) -> Submodule<R::Element> {
        let mut sum = Submodule::zero(self.ring(), module.rank());
        for generator in 0..self.operators[0].prime.len() {
            let multiples = self.images(slots, module.matrix(), |operators| &operators.prime[generator]);
            sum = sum.extended_by(self.ring(), multiples);
        }
        sum
    }

    pub(super) fn lattice(&self, slots: Vec<usize>, module: Submodule<R::Element>) -> LocalLattice<R::Element> {
        let radical = self.radical(&slots, &module);
        debug_assert!(radical.colength() > module.colength(), "by Nakayama's lemma a lattice has a top");
        LocalLattice { top: module.basis_modulo(&radical), slots, module, radical }
    }

    /// Whether O times the span of the rows is all of L. By Nakayama's lemma the residue fields decide that.
    pub(super) fn generate(&self, slots: &[usize], rows: &Matrix<R::Element>) -> bool {
        let field = self.field();
        let rows = reduced(field, rows);
        self.frame.places.iter().enumerate().all(|(position, place)| {
            let slots = self.slots_at(slots, position);
            let dimension = place.degree * slots.len();
            let mut span = Echelon::zero(dimension);
            // The basis of O_𝔭 starts with one of its residue field, and so do the coordinates.
            for operator in &self.operators[position].integers[..place.degree] {
                for row in rows.rows() {
                    let mut residues = Vec::with_capacity(dimension);
                    for slot in &slots {
                        let multiple = apply(self.ring(), &row[slot.columns.clone()], operator);
                        residues.extend(multiple[..place.degree].iter().map(|entry| field.reduce(entry)));
                    }
                    span.insert(field, &mut residues);
                }
            }
            span.dimension() == dimension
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
            lattice.module.coordinates_modulo(
                self.ring(),
                &lattice.radical,
                members.row_mut(i),
                coordinates.row_mut(i),
            );
        }
        coordinates
    }

    /// The matrices on the top of the basis of R.
    pub(super) fn scalars(&self, lattice: &LocalLattice<R::Element>) -> Vec<Matrix<R::Element>> {
        let images = |at: usize| self.images(&lattice.slots, &lattice.top, |operators| &operators.order[at]);
        (0..self.operators[0].order.len()).map(|at| self.in_top(lattice, images(at))).collect()
    }

    /// A basis of Hom_O(L, L'). Each row holds the entries of a matrix.
    pub(super) fn linear_maps(&self, source: &[usize], target: &[usize]) -> Matrix<R::Element> {
        let width = self.width(target);
        let mut maps = Matrix::with_capacity(0, self.width(source) * width);
        for from in self.slots(source) {
            // There are no maps between different places.
            for to in self.slots_at(target, from.place) {
                for operator in &self.operators[from.place].integers {
                    let map = maps.push_zero();
                    for (i, row) in from.columns.clone().zip(operator.rows()) {
                        map[i * width..][to.columns.clone()].clone_from_slice(row);
                    }
                }
            }
        }
        maps
    }

    /// The maps from L to L' that take the generators of X to vectors on which the equations of Y vanish.
    pub(super) fn maps(
        &self,
        source: &LocalLattice<R::Element>,
        target: &LocalLattice<R::Element>,
        job: &Job,
    ) -> Result<LocalMaps<R::Element>> {
        let ring = self.ring();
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
                let mut values: Vec<_> = images.rows().map(|image| ring.dot(image, equation)).collect();
                conditions.insert(ring, &mut values);
            }
        }
        let solutions = conditions.annihilator(ring);
        let coefficients = Matrix::from_rows(all.height(), solutions.generators());
        Ok(LocalMaps { generators: product(ring, &coefficients, &all), colength: solutions.colength() })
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
            let images = product(self.ring(), &source.top, &Matrix::reshaped(map, target.module.rank()));
            span.insert(self.field(), self.in_top(target, images).transposed().entries_mut());
        }
        span.basis().rows().map(|row| Matrix::reshaped(row, source.top.height())).collect()
    }
}
