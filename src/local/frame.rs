//! The frame O/p^e·O, on a basis that shows its places.
//!
//! At a place with uniformizer π, ramification index ε and residue degree f, the basis is ω_j·π^l for
//! l < ε, where ω_0 = 1, ..., ω_(f-1) lift a basis of the residue field. Valuations and residues can
//! then be read off the coordinates, and a subset of the places is a subset of the coordinates.

use std::ops::Range;

use crate::arith::Matrix;
use crate::arith::chain::{ChainRing, Plain};
use crate::arith::finite::{Echelon, FiniteAlgebra, inverse, product};

#[derive(Clone)]
pub(super) struct Place {
    /// The number of the place among all above p.
    pub(super) label: u32,
    /// ω_j·π^l has coordinate `start + l·degree + j`.
    pub(super) start: usize,
    pub(super) degree: usize,
    pub(super) ramification: usize,
}

impl Place {
    pub(super) fn coordinates(&self) -> Range<usize> {
        self.start..self.start + self.degree * self.ramification
    }

    /// The coordinates that give the residue of an element.
    pub(super) fn residue(&self) -> Range<usize> {
        self.start..self.start + self.degree
    }
}

/// The product of O/p^e·O at some of the places above p.
pub(super) struct Frame<R: ChainRing> {
    pub(super) algebra: FiniteAlgebra<R>,
    /// The residue field of p.
    pub(super) field: R,
    /// The same field on scalars.
    pub(super) plain_field: Plain,
    pub(super) places: Vec<Place>,
}

/// The basis of the whole frame on that of O, and the inverse matrix.
pub(super) struct Chart<E> {
    pub(super) to_maximal: Matrix<E>,
    pub(super) from_maximal: Matrix<E>,
}

impl<R: ChainRing> Frame<R> {
    /// The frame of all places of an order that is maximal at p.
    pub(super) fn whole(maximal: &FiniteAlgebra<R>, plain_field: Plain) -> (Self, Chart<R::Element>) {
        let (ring, n) = (maximal.ring(), maximal.rank());
        let field = ring.truncated(1);
        let reduced = |matrix: &Matrix<R::Element>| matrix.map(|entry| field.reduce(entry));
        let residue = maximal.map(field.clone(), R::reduce);
        let radical = residue.radical();
        let (mut basis, mut places) = (Matrix::with_capacity(n, n), Vec::new());
        for (label, idempotent) in (0..).zip(residue.primitive_idempotents()) {
            let idempotent = lift_idempotent(maximal, idempotent);
            let projection = maximal.operator(&idempotent);
            let nilpotent = product(ring, &radical, &projection);
            let mut span = Echelon::spanned_by(&field, reduced(&nilpotent));
            let nilpotent_rank = span.dimension();
            let mut level = Matrix::with_capacity(n, n);
            for row in [idempotent.as_slice()].into_iter().chain(projection.rows()) {
                if span.insert(&field, &mut row.iter().map(|entry| field.reduce(entry)).collect::<Vec<_>>()) {
                    level.push(row);
                }
            }
            let ramification = span.dimension() / level.height();
            places.push(Place { label, start: basis.height(), degree: level.height(), ramification });
            level.rows().for_each(|row| basis.push(row));
            if ramification > 1 {
                let generates =
                    |operator: &_| Echelon::spanned_by(&field, reduced(operator)).dimension() == nilpotent_rank;
                let mut operators = nilpotent.rows().map(|row| maximal.operator(row));
                let uniformizer = operators.find(generates).expect("the radical of a maximal order is principal");
                for _ in 1..ramification {
                    level = product(ring, &level, &uniformizer);
                    level.rows().for_each(|row| basis.push(row));
                }
            }
        }
        let from_maximal = inverse(ring, &basis, |entry| ring.valuation(entry) == 0);
        let algebra = maximal.on_basis(&basis, &from_maximal, maximal.one());
        (Self { algebra, field, plain_field, places }, Chart { to_maximal: basis, from_maximal })
    }

    /// The frame of the places with these labels, which are ascending.
    pub(super) fn restricted(&self, labels: &[u32]) -> Self {
        let (mut places, mut kept) = (Vec::new(), Vec::new());
        for place in self.places.iter().filter(|place| labels.contains(&place.label)) {
            places.push(Place { start: kept.len(), ..place.clone() });
            kept.extend(place.coordinates());
        }
        let (n, rank, table) = (self.rank(), kept.len(), self.algebra.table());
        let entry = |i: usize, j: usize| table[(kept[i], kept[j / rank] * n + kept[j % rank])].clone();
        let one = kept.iter().map(|&i| self.algebra.one()[i].clone()).collect();
        let algebra = FiniteAlgebra::new(self.ring().clone(), Matrix::from_fn(rank, rank * rank, entry), one);
        Self { algebra, field: self.field.clone(), plain_field: self.plain_field.clone(), places }
    }

    /// The coordinates of this frame that belong to a frame of some of its places.
    pub(super) fn coordinates_of(&self, part: &Self) -> Vec<usize> {
        let shared = self.places.iter().filter(|place| part.places.iter().any(|other| other.label == place.label));
        shared.flat_map(Place::coordinates).collect()
    }

    #[inline]
    pub(super) fn ring(&self) -> &R {
        self.algebra.ring()
    }

    #[inline]
    pub(super) fn rank(&self) -> usize {
        self.algebra.rank()
    }

    /// Whether the element is a unit at the place.
    pub(super) fn is_unit_at(&self, place: &Place, element: &[R::Element]) -> bool {
        element[place.residue()].iter().any(|entry| self.ring().valuation(entry) == 0)
    }
}

/// The idempotent above one modulo p. Each step e ↦ e + (1 - 2e)(e² - e) doubles the precision.
fn lift_idempotent<R: ChainRing>(algebra: &FiniteAlgebra<R>, mut idempotent: Vec<R::Element>) -> Vec<R::Element> {
    let ring = algebra.ring();
    let minus_one = ring.neg(&ring.one());
    for _ in 0..ring.precision().next_power_of_two().ilog2() {
        let mut error = algebra.mul(&idempotent, &idempotent);
        ring.add_multiple(&mut error, &minus_one, &idempotent);
        let correction = algebra.mul(&idempotent, &error);
        ring.add_multiple(&mut idempotent, &ring.one(), &error);
        ring.add_multiple(&mut idempotent, &ring.add(&minus_one, &minus_one), &correction);
    }
    idempotent
}
