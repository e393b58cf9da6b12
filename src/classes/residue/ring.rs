//! The finite ring O/p^e·O at one singular prime of an order, and the unit parts of elements in it.

use std::sync::Arc;

use num_bigint::BigUint;

use super::purpose::Purpose;
use crate::arith::chain::ChainRing;
use crate::arith::finite::{FiniteAlgebra, Ring, apply};
use crate::arith::{BaseRing, Matrix, Product, Scalar, add_multiple, content, product_of_powers};
use crate::completion::{Factor, Reduction, invert_unit, lift_idempotent, unit_exponent};
use crate::error::Result;
use crate::job::Job;
use crate::order::Table;

/// What the blocks above p are made from.
pub(in crate::classes) struct Source<'a> {
    pub(in crate::classes) base: &'a BaseRing,
    /// The multiplication of O.
    pub(in crate::classes) table: &'a Arc<Table>,
    /// Generators of O^×.
    pub(in crate::classes) units: &'a [Product],
    pub(in crate::classes) p: &'a Scalar,
    pub(in crate::classes) purpose: Purpose,
}

/// An element of a [`BlockRing`].
pub(super) type Vector<R> = Vec<<R as Ring>::Element>;

/// A block modulo p^e, on the basis of its [`Factor`].
pub(super) struct BlockRing<R: ChainRing> {
    pub(super) base: BaseRing,
    pub(super) p: Scalar,
    /// The characteristic of the residue field of p, and a basis of that field over its prime field.
    pub(super) characteristic: Scalar,
    pub(super) digits: Vec<R::Element>,
    pub(super) purpose: Purpose,
    pub(super) algebra: FiniteAlgebra<R>,
    pub(super) reduction: Arc<Reduction<R>>,
    /// The numbers in the reduction of the primes of this block, and the primes themselves.
    pub(super) members: Vec<usize>,
    pub(super) primes: Vec<BlockPrime<R>>,
    /// A multiple of the exponent of the unit group.
    pub(super) exponent: BigUint,
    /// The generators of O^×, and their components in 1 + J.
    pub(super) units: Vec<Vector<R>>,
    pub(super) one_units: Vec<Vector<R>>,
    table: Arc<Table>,
    basis: Matrix<R::Element>,
    to_coordinates: Matrix<R::Element>,
}

/// A prime P of O.
pub(super) struct BlockPrime<R: ChainRing> {
    pub(super) idempotent: Vector<R>,
    pub(super) degree: usize,
    /// The matrix of an element τ for which τ/p has a simple pole at P and no other.
    pole: Matrix<Scalar>,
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
        let ring = whole.ring();
        let Factor { algebra, basis, to_coordinates } = Factor::new(whole, reduction, &members, job)?;
        let mut primes = Vec::new();
        for &number in &members {
            let idempotent = apply(ring, &reduction.idempotents[number], &to_coordinates);
            let pole: Vec<Scalar> = reduction.pole(number).iter().map(|entry| ring.lift(entry)).collect();
            primes.push(BlockPrime {
                idempotent: lift_idempotent(&algebra, idempotent, job)?,
                degree: reduction.degrees[number],
                pole: source.table.operator(&pole),
            });
        }
        let mut block = Self {
            base: source.base.clone(),
            p: source.p.clone(),
            characteristic: ring.characteristic().into(),
            digits: source.base.additive_basis(source.p).iter().map(|digit| ring.project(digit)).collect(),
            purpose: source.purpose,
            reduction: reduction.clone(),
            table: source.table.clone(),
            exponent: unit_exponent(ring, whole.rank(), primes.iter().map(|prime| prime.degree)),
            units: Vec::new(),
            one_units: Vec::new(),
            algebra,
            members,
            primes,
            basis,
            to_coordinates,
        };
        block.units = source.units.iter().map(|unit| block.unit_part(unit, job)).collect::<Result<_>>()?;
        block.one_units = block.powers_of_units(&block.projector(&block.characteristic), job)?;
        Ok(block)
    }

    pub(super) fn ring(&self) -> &R {
        self.algebra.ring()
    }

    /// The exponent that projects the unit group onto its Sylow subgroup at a prime.
    pub(super) fn projector(&self, prime: &Scalar) -> BigUint {
        let exponent = Scalar::from(self.exponent.clone());
        let rest = exponent.remove(prime).1;
        let inverse = rest.inverse_mod(&exponent.exact_div(&rest)).expect("the two are coprime");
        (&inverse * &rest).magnitude()
    }

    pub(super) fn powers_of_units(&self, exponent: &BigUint, job: &Job) -> Result<Vec<Vector<R>>> {
        self.units.iter().map(|unit| self.algebra.pow_in(unit, exponent, job)).collect()
    }

    pub(super) fn project(&self, element: &[Scalar]) -> Vector<R> {
        let entries: Vector<R> = element.iter().map(|entry| self.ring().project(entry)).collect();
        apply(self.ring(), &entries, &self.to_coordinates)
    }

    /// An order modulo p, as the reduction takes it.
    pub(super) fn reduced(&self, order: &Matrix<Scalar>) -> Matrix<R::Element> {
        order.map(|entry| self.reduction.field().project(entry))
    }

    /// φ of a product of elements that are not zero at this block.
    pub(super) fn unit_part(&self, element: &Product, job: &Job) -> Result<Vector<R>> {
        let mut numerator = Vec::new();
        let mut denominator = Vec::new();
        let mut push = |factor: Vec<Scalar>, exponent: &Scalar| {
            let factor = Matrix::from_rows(factor.len(), [factor]);
            let unit = self.assemble(|prime| Ok(self.project(&self.strip(prime, &factor, job)?.1)))?;
            let side = if exponent.is_negative() { &mut denominator } else { &mut numerator };
            side.push((unit, exponent.magnitude() % &self.exponent));
            Ok(())
        };
        // The powers of p in all the factors are stripped together.
        let mut powers_of_p = Scalar::ZERO;
        for (factor, exponent) in element {
            let count = u64::from(content(&Scalar::ZERO, factor).valuation(&self.p));
            powers_of_p.add_mul(&count.into(), exponent);
            let common = self.p.pow(count);
            push(factor.iter().map(|entry| entry.exact_div(&common)).collect(), exponent)?;
        }
        if !powers_of_p.is_zero() {
            push(self.table.scalar(&self.p), &powers_of_p)?;
        }
        let numerator = self.product_of_powers(&numerator, job)?;
        if denominator.is_empty() {
            return Ok(numerator);
        }
        Ok(self.algebra.mul(&numerator, &invert_unit(&self.algebra, &self.product_of_powers(&denominator, job)?)))
    }

    pub(super) fn product_of_powers(&self, terms: &[(Vector<R>, BigUint)], job: &Job) -> Result<Vector<R>> {
        let product = product_of_powers(terms, |a, b| job.check().map(|()| self.algebra.mul(a, b)))?;
        Ok(product.unwrap_or_else(|| self.algebra.one().to_vec()))
    }

    /// The element that is `value(P)` at each prime P.
    fn assemble(&self, mut value: impl FnMut(&BlockPrime<R>) -> Result<Vector<R>>) -> Result<Vector<R>> {
        if let [only] = self.primes.as_slice() {
            return value(only);
        }
        let mut sum = vec![R::Element::default(); self.algebra.rank()];
        for prime in &self.primes {
            self.ring().add_multiple(
                &mut sum,
                &self.ring().one(),
                &self.algebra.mul(&prime.idempotent, &value(prime)?),
            );
        }
        Ok(sum)
    }

    /// The number of the first row of least valuation v at a prime, and that row times (τ/p)^v.
    pub(super) fn strip(
        &self,
        prime: &BlockPrime<R>,
        rows: &Matrix<Scalar>,
        job: &Job,
    ) -> Result<(usize, Vec<Scalar>)> {
        let mut rows = rows.clone();
        loop {
            job.check()?;
            let next = rows.product(&prime.pole);
            if let Some(at) = next.entries().iter().position(|entry| !self.p.divides(entry)) {
                let row = at / rows.width();
                return Ok((row, rows.row(row).to_vec()));
            }
            rows = next.map(|entry| entry.exact_div(&self.p));
        }
    }

    /// A local generator of an integral O-ideal that has this unit part, and is 0 modulo p^e elsewhere.
    pub(super) fn generator(&self, ideal: &Matrix<Scalar>, unit_part: &[R::Element], job: &Job) -> Result<Vec<Scalar>> {
        let mut chosen = Vec::new();
        let found = self.assemble(|prime| {
            let (row, stripped) = self.strip(prime, ideal, job)?;
            chosen.push(ideal.row(row));
            Ok(self.project(&stripped))
        })?;
        let correction = self.algebra.mul(unit_part, &invert_unit(&self.algebra, &found));
        let mut sum = vec![Scalar::ZERO; ideal.width()];
        for (prime, row) in self.primes.iter().zip(chosen) {
            let factor = apply(self.ring(), &self.algebra.mul(&prime.idempotent, &correction), &self.basis);
            let factor: Vec<Scalar> = factor.iter().map(|entry| self.ring().lift(entry)).collect();
            add_multiple(&mut sum, &self.base.one(), &self.table.operator(row).apply(&factor));
        }
        Ok(sum)
    }
}
