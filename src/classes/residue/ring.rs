//! The finite ring O/p^e·O at one singular prime of an order, and the unit parts of elements in it.

use std::sync::Arc;

use crate::arith::chain::ChainRing;
use crate::arith::finite::{FiniteAlgebra, apply};
use crate::arith::{BaseRing, Matrix, Product, Scalar, add_vector, content, zeros};
use crate::completion::{Factor, Reduction, invert_unit, lift_idempotent};
use crate::error::Result;
use crate::job::Job;
use crate::order::residue_units::{Purpose, ResiduePrime, ResidueRing, Vector};
use crate::order::{Pole, Table};

/// What the blocks above p are made from.
pub(in crate::classes) struct Source<'a> {
    pub(in crate::classes) base: &'a BaseRing,
    /// The multiplication of O.
    pub(in crate::classes) table: &'a Arc<Table>,
    /// Generators of O^×.
    pub(in crate::classes) units: &'a [Product],
    pub(in crate::classes) p: &'a Scalar,
    pub(in crate::classes) purpose: Purpose,
    pub(in crate::classes) elsewhere: Elsewhere,
}

/// What a prime must not divide if its part is to do without logarithms, apart from the groups above p.
#[derive(Clone)]
pub(in crate::classes) struct Elsewhere {
    /// The class number times the number of roots of unity.
    pub(in crate::classes) global: Scalar,
    /// The sizes of the residue fields of the other singular primes of the base ring.
    pub(in crate::classes) residue_counts: Vec<Scalar>,
}

/// A block modulo p^e, on the basis of its [`Factor`]. Its marked units are the generators of O^×.
pub(super) struct BlockRing<R: ChainRing> {
    pub(super) ring: ResidueRing<R>,
    /// O/pO, and the numbers there of the primes of this block.
    pub(super) reduction: Arc<Reduction<R>>,
    pub(super) members: Vec<usize>,
    /// One for each of those primes.
    pub(super) poles: Vec<Pole>,
    pub(super) elsewhere: Elsewhere,
    table: Arc<Table>,
    basis: Matrix<R::Element>,
    to_coordinates: Matrix<R::Element>,
}

impl<R: ChainRing> BlockRing<R> {
    /// The factor of `whole`, which is O/p^e·O, at these primes of its reduction.
    pub(super) fn new(
        source: &Source,
        whole: &FiniteAlgebra<R>,
        reduction: &Arc<Reduction<R>>,
        members: Vec<usize>,
        job: &Job,
    ) -> Result<Self> {
        let scalars = whole.ring();
        let Factor { algebra, basis, to_coordinates } = Factor::new(whole, reduction, &members, job)?;
        let mut primes = Vec::new();
        let mut poles = Vec::new();
        for &number in &members {
            let modulo_p = apply(scalars, &reduction.idempotents[number], &to_coordinates);
            let idempotent = lift_idempotent(&algebra, modulo_p, job)?;
            primes.push(ResiduePrime { idempotent, degree: reduction.degrees[number] });
            let tau = scalars.lift_all(&reduction.pole(number));
            poles.push(Pole { p: source.p.clone(), numerators: source.table.operator(&tau) });
        }
        let ring = ResidueRing::new(source.base, source.p, algebra, primes, source.purpose);
        let table = source.table.clone();
        let elsewhere = source.elsewhere.clone();
        let mut block =
            Self { ring, reduction: reduction.clone(), members, poles, elsewhere, table, basis, to_coordinates };
        let units = source.units.iter().map(|unit| block.unit_part(unit, job)).collect::<Result<_>>()?;
        block.ring.mark(units, job)?;
        Ok(block)
    }

    pub(super) fn project(&self, element: &[Scalar]) -> Vector<R> {
        let scalars = self.ring.scalars();
        apply(scalars, &scalars.project_all(element), &self.to_coordinates)
    }

    /// A member of O that is this element here.
    pub(super) fn lift(&self, element: &[R::Element]) -> Vec<Scalar> {
        let scalars = self.ring.scalars();
        scalars.lift_all(&apply(scalars, element, &self.basis))
    }

    /// An order modulo p, as the reduction takes it.
    pub(super) fn reduced(&self, order: &Matrix<Scalar>) -> Matrix<R::Element> {
        order.map(|entry| self.reduction.field().project(entry))
    }

    /// An element modulo p, as one row of the reduction.
    pub(super) fn in_reduction(&self, element: &[R::Element]) -> Matrix<R::Element> {
        let whole = apply(self.ring.scalars(), element, &self.basis);
        Matrix::from_fn(1, whole.len(), |_, j| self.reduction.field().reduce(&whole[j]))
    }

    /// φ of a product of elements that are not zero at this block.
    pub(super) fn unit_part(&self, element: &Product, job: &Job) -> Result<Vector<R>> {
        let ring = &self.ring;
        let mut numerator = Vec::new();
        let mut denominator = Vec::new();
        for (factor, exponent) in self.with_p_apart(element) {
            let unit = self.assemble(|pole| pole.unit_part(&factor, job))?;
            let side = if exponent.is_negative() { &mut denominator } else { &mut numerator };
            side.push((unit, exponent.magnitude() % &ring.exponent));
        }
        let numerator = ring.product_of_powers(&numerator, job)?;
        if denominator.is_empty() {
            return Ok(numerator);
        }
        let inverse = invert_unit(&ring.algebra, &ring.product_of_powers(&denominator, job)?);
        Ok(ring.algebra.mul(&numerator, &inverse))
    }

    /// The same product, with the powers of p in all factors collected in one. Each of them would cost steps of a pole.
    fn with_p_apart(&self, element: &Product) -> Product {
        let p = &self.ring.p;
        let mut product = Product::with_capacity(element.len() + 1);
        let mut exponent_of_p = Scalar::ZERO;
        for (factor, exponent) in element {
            let count = u64::from(content(&Scalar::ZERO, factor).valuation(p));
            exponent_of_p.add_mul(&count.into(), exponent);
            let common = p.pow(count);
            product.push((factor.iter().map(|entry| entry.exact_div(&common)).collect(), exponent.clone()));
        }
        if !exponent_of_p.is_zero() {
            product.push((self.table.scalar(p), exponent_of_p));
        }
        product
    }

    /// The element that is, at each prime, the member of O that `value` gives for its pole.
    fn assemble(&self, mut value: impl FnMut(&Pole) -> Result<Vec<Scalar>>) -> Result<Vector<R>> {
        if let [only] = self.poles.as_slice() {
            return Ok(self.project(&value(only)?));
        }
        let ResidueRing { algebra, primes, .. } = &self.ring;
        let scalars = algebra.ring();
        let mut sum = zeros(algebra.rank());
        for (prime, pole) in primes.iter().zip(&self.poles) {
            let term = algebra.mul(&prime.idempotent, &self.project(&value(pole)?));
            scalars.add_multiple(&mut sum, &scalars.one(), &term);
        }
        Ok(sum)
    }

    /// A local generator of an integral O-ideal that has this unit part, and is 0 modulo p^e elsewhere.
    pub(super) fn generator(&self, ideal: &Matrix<Scalar>, unit_part: &[R::Element], job: &Job) -> Result<Vec<Scalar>> {
        let ResidueRing { algebra, primes, .. } = &self.ring;
        let scalars = algebra.ring();
        // At each prime a basis element of least valuation generates the ideal.
        let mut generators = Vec::new();
        let their_unit_part = self.assemble(|pole| {
            let least = pole.least(ideal, job)?;
            generators.push(ideal.row(least.position));
            Ok(least.unit_part)
        })?;
        let correction = algebra.mul(unit_part, &invert_unit(algebra, &their_unit_part));
        let mut sum = zeros(ideal.width());
        for (prime, generator) in primes.iter().zip(generators) {
            let factor = apply(scalars, &algebra.mul(&prime.idempotent, &correction), &self.basis);
            add_vector(&mut sum, &self.table.operator(generator).apply(&scalars.lift_all(&factor)));
        }
        Ok(sum)
    }
}
