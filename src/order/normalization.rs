//! An overorder that is maximal at given primes, on the basis that the local engine works with.

use super::Order;
use super::round_two::ascend;
use super::table::Table;
use crate::arith::hermite::{diagonal_product, invert_triangular_in};
use crate::arith::{Matrix, Scalar};
use crate::cache::Cache;
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;

/// The least overorder O of an order R that is maximal at some primes, on a basis that depends on R
/// and those primes alone. The numbers of overorders and weak classes rest on that basis.
pub(crate) struct Normalization {
    /// The table of O; absent only if O = R.
    table: Option<Table>,
    /// The basis of R on that of O. It is lower triangular.
    embedding: Matrix<Scalar>,
    /// The primes of [O : R], ascending, with their exponents.
    primes: Vec<(Scalar, u32)>,
    /// O is the maximal order if this factor of the discriminant is squarefree.
    pub(super) unfactored: Option<Scalar>,
    /// What rests on this O. It goes when a conditional one gives way to a better one.
    pub(crate) cache: Cache,
}

impl Normalization {
    /// `primes` are ascending, each with its exponent in the discriminant.
    pub(super) fn new(order: &Order, primes: &[(Scalar, u32)], job: &Job) -> Result<Self> {
        let base = order.algebra().base();
        let mut embedding = Matrix::diagonal(order.algebra().degree(), &base.one());
        let mut table = None;
        let mut singular = Vec::new();
        for (prime, exponent) in primes {
            if *exponent < 2 || order.is_maximal_by_dedekind(prime, job)? == Some(true) {
                continue;
            }
            let table = match &mut table {
                Some(table) => table,
                None => table.insert(order.table(job)?),
            };
            match ascend(base, table, &mut embedding, prime, exponent / 2, job)? {
                0 => {}
                gained => singular.push((prime.clone(), gained)),
            }
        }
        Ok(Self { table, embedding, primes: singular, unfactored: None, cache: Cache::default() })
    }

    pub(crate) fn table(&self) -> &Table {
        self.table.as_ref().expect("only a singular prime asks for the table")
    }

    pub(crate) fn embedding(&self) -> &Matrix<Scalar> {
        &self.embedding
    }

    pub(crate) fn primes(&self) -> &[(Scalar, u32)] {
        &self.primes
    }

    pub(crate) fn unfactored(&self) -> Option<&Scalar> {
        self.unfactored.as_ref()
    }

    /// [O : R].
    pub(crate) fn index(&self) -> Scalar {
        diagonal_product(&self.embedding)
    }

    /// The basis of O in the power basis: lower triangular rows, and their denominator.
    pub(crate) fn basis_in(&self, order: &Order, job: &Job) -> Result<(Matrix<Scalar>, Scalar)> {
        let (inverse, exponent) = invert_triangular_in(&self.embedding, job)?;
        Ok((inverse.product_in(order.basis().matrix(), job)?, exponent.mul_in(order.basis().denominator(), job)?))
    }

    pub(super) fn lattice(&self, order: &Order, job: &Job) -> Result<Lattice> {
        let (rows, denominator) = self.basis_in(order, job)?;
        Lattice::from_triangular_in(order.algebra(), rows, denominator, job)
    }
}
