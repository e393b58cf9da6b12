//! O/pO: its primes, its radical, and the primes of the orders inside it.

use crate::arith::Matrix;
use crate::arith::chain::ChainRing;
use crate::arith::finite::{Echelon, FiniteAlgebra, is_zero, product};

/// The algebra O/pO.
pub(super) struct Reduction<F: ChainRing> {
    pub(super) algebra: FiniteAlgebra<F>,
    radical: Echelon<F::Element>,
    /// One for each prime of O above p.
    pub(super) idempotents: Vec<Vec<F::Element>>,
}

/// A maximal ideal of an order.
pub(super) struct Prime {
    /// The primes of O above it.
    pub(super) above: Vec<usize>,
    pub(super) degree: usize,
}

impl<F: ChainRing> Reduction<F> {
    pub(super) fn new(algebra: FiniteAlgebra<F>) -> Self {
        let radical = Echelon::spanned_by(algebra.ring(), algebra.radical());
        Self { radical, idempotents: algebra.primitive_idempotents(), algebra }
    }

    /// The idempotent of a set of primes.
    pub(super) fn idempotent(&self, primes: &[usize]) -> Vec<F::Element> {
        let (field, mut sum) = (self.algebra.ring(), vec![F::Element::default(); self.algebra.rank()]);
        primes.iter().for_each(|&prime| field.add_multiple(&mut sum, &field.one(), &self.idempotents[prime]));
        sum
    }

    /// The image of a subspace in the product of the residue fields at these primes.
    pub(super) fn residues(&self, rows: &Matrix<F::Element>, primes: &[usize]) -> Echelon<F::Element> {
        let field = self.algebra.ring();
        let mut image = product(field, rows, &self.algebra.operator(&self.idempotent(primes)));
        (0..image.height()).for_each(|i| self.radical.reduce(field, image.row_mut(i)));
        Echelon::spanned_by(field, image)
    }

    pub(super) fn residue_degree(&self, prime: usize) -> usize {
        self.residues(&Matrix::diagonal(self.algebra.rank(), &self.algebra.ring().one()), &[prime]).dimension()
    }

    /// An element τ for which τ/p has a simple pole at a prime and no other: one that the prime annihilates.
    pub(super) fn pole(&self, prime: usize) -> Vec<F::Element> {
        let mut pole = self.idempotents[prime].clone();
        for nilpotent in self.radical.basis().rows() {
            while let Some(deeper) = Some(self.algebra.mul(nilpotent, &pole)).filter(|x| !x.iter().all(is_zero)) {
                pole = deeper;
            }
        }
        pole
    }

    /// The maximal ideals of an order below these primes of O. Two primes lie above the same one exactly
    /// if the image of the order in their residue fields together is no larger than in one of them.
    pub(super) fn primes_below(&self, order: &Matrix<F::Element>, primes: impl Iterator<Item = usize>) -> Vec<Prime> {
        let mut below: Vec<Prime> = Vec::new();
        for prime in primes {
            let degree = self.residues(order, &[prime]).dimension();
            let is_below = |other: &&mut Prime| {
                other.degree == degree && self.residues(order, &[other.above[0], prime]).dimension() == degree
            };
            match below.iter_mut().find(is_below) {
                Some(other) => other.above.push(prime),
                None => below.push(Prime { above: vec![prime], degree }),
            }
        }
        below
    }

    /// Whether an order is all of O at these primes, by Nakayama's lemma.
    pub(super) fn is_maximal(&self, order: &Matrix<F::Element>, primes: &[usize]) -> bool {
        let (field, projection) = (self.algebra.ring(), self.algebra.operator(&self.idempotent(primes)));
        let image = Echelon::spanned_by(field, product(field, order, &projection));
        image.dimension() == Echelon::spanned_by(field, projection).dimension()
    }

    /// A basis of the part of the algebra at these primes, in which each power of the radical is spanned
    /// by the last so many elements.
    pub(super) fn flag(&self, primes: &[usize]) -> Matrix<F::Element> {
        let (field, n) = (self.algebra.ring(), self.algebra.rank());
        let operators: Vec<_> = self.radical.basis().rows().map(|row| self.algebra.operator(row)).collect();
        let (mut powers, mut power) = (Vec::new(), self.algebra.operator(&self.idempotent(primes)));
        while power.height() > 0 {
            let (mut span, mut next) = (Echelon::zero(n), Matrix::with_capacity(n, n));
            operators.iter().for_each(|operator| span.extend(field, &product(field, &power, operator), &mut next));
            powers.push(std::mem::replace(&mut power, next));
        }
        let (mut span, mut basis) = (Echelon::zero(n), Matrix::with_capacity(n, n));
        powers.iter().rev().for_each(|power| span.extend(field, power, &mut basis));
        Matrix::from_rows(n, basis.rows().rev())
    }
}
