//! Lattices between p^e·O and O: products, colons, duals, and the radical and factors of an order.

use std::borrow::Borrow;

use super::frame::{Frame, Place};
use crate::arith::chain::{ChainRing, Submodule};
use crate::arith::finite::{Echelon, Ring, is_zero, kernel, product};
use crate::arith::{Matrix, zeros};

/// A lattice in the frame over `R`.
pub(super) type Module<R> = Submodule<<R as Ring>::Element>;

impl<R: ChainRing> Frame<R> {
    /// The sum of the images of a module under linear maps.
    pub(super) fn images(
        &self,
        module: &Module<R>,
        maps: impl IntoIterator<Item = impl Borrow<Matrix<R::Element>>>,
    ) -> Module<R> {
        let (ring, mut row) = (self.ring(), zeros(self.rank()));
        let mut sum = Submodule::zero(ring, self.rank());
        for map in maps {
            for generator in module.generators() {
                ring.combine(&mut row, generator, map.borrow().entries());
                sum.insert(ring, &mut row);
            }
        }
        sum.reduce(ring);
        sum
    }

    pub(super) fn product(&self, a: &Module<R>, b: &Module<R>) -> Module<R> {
        self.images(a, b.generators().map(|generator| self.algebra.operator(generator)))
    }

    /// The operators of a few elements that generate a module over an order.
    pub(super) fn generating_operators(&self, module: &Module<R>, order: &Module<R>) -> Vec<Matrix<R::Element>> {
        let (ring, mut operators) = (self.ring(), Vec::new());
        let mut reached = Submodule::zero(ring, self.rank());
        for generator in module.generators() {
            if !reached.contains(ring, &mut generator.to_vec()) {
                let operator = self.algebra.operator(generator);
                reached = reached.extended_by(ring, product(ring, order.matrix(), &operator));
                operators.push(operator);
            }
        }
        operators
    }

    /// (a : b) ∩ O. The linear forms that vanish on it are those of `a`, composed with members of `b`.
    pub(super) fn colon(&self, a: &Module<R>, b: &Module<R>) -> Module<R> {
        let adjoint = |generator: &[R::Element]| {
            let mut operator = self.algebra.operator(generator);
            operator.flip();
            operator
        };
        self.annihilator(&self.images(&a.annihilator(self.ring()), b.generators().map(adjoint)))
    }

    fn annihilator(&self, forms: &Module<R>) -> Module<R> {
        let mut annihilator = forms.annihilator(self.ring());
        annihilator.reduce(self.ring());
        annihilator
    }

    /// The multiple J of the trace dual that has J·O = O.
    pub(super) fn dual(&self, module: &Module<R>) -> Module<R> {
        // A form λ that is not zero on the socle at any place generates the dual of O. The complement of
        // the module under λ(x·y) is then a multiple of its trace dual, and so is that of α·module.
        let (ring, n, table) = (self.ring(), self.rank(), self.algebra.table());
        let form = Matrix::from_fn(n, n, |i, j| {
            let socles = self.places.iter().map(|place| place.coordinates().end - place.degree);
            socles.fold(R::Element::default(), |sum, top| ring.add(&sum, &table[(i, (n - 1 - j) * n + top)]))
        });
        let complement = self.annihilator(&self.images(module, [&form]));
        let mut alpha = zeros(n);
        for place in &self.places {
            let valuation = self.valuation(&complement, place);
            let (power, level) = (valuation / place.ramification, valuation % place.ramification);
            alpha[place.start + level * place.degree] = ring.prime_power(power as u32);
        }
        self.annihilator(&self.images(module, [product(ring, &self.algebra.operator(&alpha), &form)]))
    }

    /// The least valuation at the place of a member.
    pub(super) fn valuation(&self, module: &Module<R>, place: &Place) -> usize {
        let of = |exponent: u32, offset: usize| exponent as usize * place.ramification + offset / place.degree;
        let entries = module.generators().flat_map(|row| row[place.coordinates()].iter().enumerate());
        let valuations = entries.map(|(offset, entry)| of(self.ring().valuation(entry), offset));
        valuations.fold(of(self.ring().precision(), 0), usize::min)
    }

    /// What the module lacks in each step of one chain of ideals of O from p^e·O up to O. It is the same for
    /// all multiples of the module by units of O, and no entry grows when the module does.
    pub(super) fn gaps(&self, module: &Module<R>) -> Vec<u32> {
        let (ring, mut sum, mut row) = (self.ring(), module.clone(), zeros(self.rank()));
        let mut gaps = Vec::with_capacity(self.rank() * ring.precision() as usize);
        for exponent in (0..ring.precision()).rev() {
            for place in &self.places {
                for start in place.coordinates().step_by(place.degree).rev() {
                    let before = sum.colength();
                    for coordinate in start..start + place.degree {
                        row.fill(R::Element::default());
                        row[coordinate] = ring.prime_power(exponent);
                        sum.insert(ring, &mut row);
                    }
                    gaps.push(before - sum.colength());
                }
            }
        }
        gaps
    }

    /// The residues at the place of the rows of a module.
    fn residues(&self, module: &Module<R>, place: &Place) -> Matrix<R::Element> {
        Matrix::from_fn(self.rank(), place.degree, |i, j| self.field.reduce(&module.matrix()[(i, place.start + j)]))
    }

    /// The maximal ideal of a local order.
    pub(super) fn radical(&self, order: &Module<R>) -> Module<R> {
        let (ring, residues) = (self.ring(), self.residues(order, &self.places[0]));
        let mut generators = product(ring, &kernel(&self.field, &residues), order.matrix());
        for (row, _) in order.matrix().rows().zip(residues.rows()).filter(|(_, residue)| !residue.iter().all(is_zero)) {
            ring.add_multiple(generators.push_zero(), &ring.prime_power(1), row);
        }
        Submodule::spanned_by(ring, generators)
    }

    /// The labels of the places, grouped by the maximal ideal of the order that they lie above.
    pub(super) fn components(&self, order: &Module<R>) -> Vec<Vec<u32>> {
        let mut groups: Vec<(Matrix<R::Element>, Vec<u32>)> = Vec::new();
        for place in &self.places {
            // The linear forms on the order that vanish on the maximal ideal.
            let forms = Echelon::spanned_by(&self.field, self.residues(order, place).transposed()).sorted();
            match groups.iter_mut().find(|group| group.0 == forms) {
                Some(group) => group.1.push(place.label),
                None => groups.push((forms, vec![place.label])),
            }
        }
        groups.into_iter().map(|group| group.1).collect()
    }
}
