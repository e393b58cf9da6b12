//! Commutative algebras of finite rank, given by structure constants.

use num_bigint::BigUint;

use super::{Ring, apply, is_zero, kernel, product, random_vector};
use crate::arith::{Matrix, Stream, big_power, zeros};
use crate::error::Result;
use crate::job::Job;

/// A commutative algebra that is free of finite rank over a finite ring.
#[derive(Clone)]
pub(crate) struct FiniteAlgebra<R: Ring> {
    ring: R,
    /// Row i holds the products of basis element i with all of them, one after the other.
    table: Matrix<R::Element>,
    one: Vec<R::Element>,
}

impl<R: Ring> FiniteAlgebra<R> {
    pub(crate) fn new(ring: R, table: Matrix<R::Element>, one: Vec<R::Element>) -> Self {
        debug_assert_eq!((table.height(), table.width()), (one.len(), one.len() * one.len()));
        Self { ring, table, one }
    }

    /// Obeys the job between two products. Those of a small algebra in words take less time than asking it.
    #[inline]
    pub(crate) fn pace(&self, job: &Job) -> Result<()> {
        if self.rank() > 16 || std::mem::needs_drop::<R::Element>() { job.check() } else { Ok(()) }
    }

    /// The algebra on the span of `basis`, which is closed under products and has `one` as its
    /// identity. A member times `to_coordinates` is its coordinate vector.
    pub(crate) fn on_basis_in(
        &self,
        basis: &Matrix<R::Element>,
        to_coordinates: &Matrix<R::Element>,
        one: &[R::Element],
        job: &Job,
    ) -> Result<Self> {
        let ring = &self.ring;
        let rank = basis.height();
        let mut table = Matrix::zero(rank, rank * rank);
        let mut product = zeros(self.rank());
        let mut coordinates = zeros(rank);
        for (i, element) in basis.rows().enumerate() {
            self.pace(job)?;
            let operator = self.operator(element);
            for j in 0..=i {
                ring.combine(&mut product, basis.row(j), operator.entries());
                ring.combine(&mut coordinates, &product, to_coordinates.entries());
                table.row_mut(i)[j * rank..][..rank].clone_from_slice(&coordinates);
                table.row_mut(j)[i * rank..][..rank].clone_from_slice(&coordinates);
            }
        }
        Ok(Self::new(ring.clone(), table, apply(ring, one, to_coordinates)))
    }

    pub(crate) fn on_basis(&self, basis: &Matrix<R::Element>, to: &Matrix<R::Element>, one: &[R::Element]) -> Self {
        self.on_basis_in(basis, to, one, &Job::new(&crate::options::Options::default()))
            .expect("nothing stops this job")
    }

    /// The direct factor that the basis elements with these numbers span.
    pub(crate) fn factor(&self, kept: &[usize]) -> Self {
        let rank = kept.len();
        let mut table = Matrix::with_capacity(rank, rank * rank);
        for &i in kept {
            for (target, &j) in table.push_zero().chunks_mut(rank).zip(kept) {
                let product = self.basis_product(i, j);
                target.iter_mut().zip(kept).for_each(|(entry, &l)| *entry = product[l].clone());
            }
        }
        Self::new(self.ring.clone(), table, kept.iter().map(|&i| self.one[i].clone()).collect())
    }

    /// The algebra over another ring, by a ring map on the coefficients.
    pub(crate) fn map<S: Ring>(&self, ring: S, image: impl Fn(&S, &R::Element) -> S::Element) -> FiniteAlgebra<S> {
        let table = self.table.map(|entry| image(&ring, entry));
        let one = self.one.iter().map(|entry| image(&ring, entry)).collect();
        FiniteAlgebra::new(ring, table, one)
    }

    #[inline]
    pub(crate) fn ring(&self) -> &R {
        &self.ring
    }

    #[inline]
    pub(crate) fn rank(&self) -> usize {
        self.one.len()
    }

    pub(crate) fn one(&self) -> &[R::Element] {
        &self.one
    }

    pub(crate) fn table(&self) -> &Matrix<R::Element> {
        &self.table
    }

    /// The product of two basis elements.
    #[inline]
    pub(crate) fn basis_product(&self, i: usize, j: usize) -> &[R::Element] {
        &self.table.row(i)[j * self.rank()..][..self.rank()]
    }

    /// The matrix of multiplication by `a`.
    pub(crate) fn operator(&self, a: &[R::Element]) -> Matrix<R::Element> {
        let mut operator = Matrix::zero(self.rank(), self.rank());
        self.ring.combine(operator.entries_mut(), a, self.table.entries());
        operator
    }

    pub(crate) fn mul(&self, a: &[R::Element], b: &[R::Element]) -> Vec<R::Element> {
        apply(&self.ring, b, &self.operator(a))
    }

    pub(crate) fn pow(&self, a: &[R::Element], exponent: &BigUint) -> Vec<R::Element> {
        big_power(&a.to_vec(), exponent, |a, b| self.mul(b, a)).unwrap_or_else(|| self.one.clone())
    }

    pub(crate) fn pow_in(&self, a: &[R::Element], exponent: &BigUint, job: &Job) -> Result<Vec<R::Element>> {
        let Some(top) = exponent.bits().checked_sub(1) else { return Ok(self.one.clone()) };
        let base = self.operator(a);
        let mut operator = base.clone();
        let mut power = a.to_vec();
        let mut square = zeros(self.rank());
        for bit in (0..top).rev() {
            self.pace(job)?;
            if bit + 1 < top {
                self.ring.combine(operator.entries_mut(), &power, self.table.entries());
            }
            self.ring.combine(&mut square, &power, operator.entries());
            match exponent.bit(bit) {
                true => self.ring.combine(&mut power, &square, base.entries()),
                false => std::mem::swap(&mut power, &mut square),
            }
        }
        Ok(power)
    }

    /// Over a field of q elements, the matrix of the linear map a ↦ a^q.
    pub(crate) fn frobenius(&self) -> Matrix<R::Element> {
        let (n, q) = (self.rank(), self.ring.field_size());
        if q == BigUint::from(2u32) {
            return Matrix::from_rows(n, (0..n).map(|i| &self.table.row(i)[i * n..][..n]));
        }
        Matrix::from_rows(n, Matrix::diagonal(n, &self.ring.one()).rows().map(|unit| self.pow(unit, &q)))
    }

    /// Over a field, a basis of the nilpotent elements.
    pub(crate) fn radical(&self) -> Matrix<R::Element> {
        let (field, n) = (&self.ring, self.rank());
        if field.characteristic() > BigUint::from(n) {
            // No multiplicity vanishes in the field, so the radical is the kernel of the trace form.
            let trace =
                |row: &[R::Element]| row.iter().step_by(n + 1).fold(Default::default(), |a, b| field.add(&a, b));
            let traces: Vec<R::Element> = self.table.rows().map(trace).collect();
            return kernel(field, &Matrix::from_fn(n, n, |i, j| field.dot(&self.table.row(i)[j * n..][..n], &traces)));
        }
        let (mut power, mut exponent) = (self.frobenius(), super::capped_size(field));
        while exponent < n as u64 {
            (power, exponent) = (product(field, &power, &power), exponent * exponent);
        }
        kernel(field, &power)
    }

    /// Over a field, a basis of the elements that a linear map fixes.
    pub(crate) fn fixed_by(&self, mut map: Matrix<R::Element>) -> Matrix<R::Element> {
        (0..self.rank()).for_each(|i| map[(i, i)] = self.ring.sub(&map[(i, i)], &self.ring.one()));
        kernel(&self.ring, &map)
    }

    /// Over a field, the primitive idempotents, in the order of their coordinates.
    ///
    /// They span the solutions of a^q = a (Berlekamp), and random solutions tell them apart (Cantor
    /// and Zassenhaus). Chance decides only how long that takes.
    pub(crate) fn primitive_idempotents(&self) -> Vec<Vec<R::Element>> {
        let field = &self.ring;
        let split = self.fixed_by(self.frobenius());
        let mut parts = vec![self.one.clone()];
        let mut stream = Stream::default();
        while parts.len() < split.height() {
            let solution = apply(field, &random_vector(field, split.height(), &mut stream), &split);
            let cut = self.operator(&self.idempotent_from(solution));
            for i in 0..parts.len() {
                let piece = apply(field, &parts[i], &cut);
                if piece != parts[i] && !piece.iter().all(is_zero) {
                    field.add_multiple(&mut parts[i], &field.neg(&field.one()), &piece);
                    parts.push(piece);
                }
            }
        }
        parts.sort();
        parts
    }

    /// For a with a^q = a, the idempotent that is 1 where a has trace 1 (q even) or is a square.
    fn idempotent_from(&self, mut a: Vec<R::Element>) -> Vec<R::Element> {
        let (field, q) = (&self.ring, self.ring.field_size());
        if q.bit(0) {
            let sign = self.pow(&a, &(q >> 1));
            a = self.mul(&sign, &sign);
            field.add_multiple(&mut a, &field.one(), &sign);
            field.scale(&mut a, &field.inverse(&field.add(&field.one(), &field.one())));
        } else {
            let mut conjugate = a.clone();
            for _ in 2..q.bits() {
                conjugate = self.mul(&conjugate, &conjugate);
                field.add_multiple(&mut a, &field.one(), &conjugate);
            }
        }
        a
    }
}
