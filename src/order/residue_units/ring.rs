//! The finite local ring R/Q, for a primary ideal Q. Its elements are the remainders of their cosets.

use num_bigint::BigUint;

use crate::algebra::Element;
use crate::arith::abelian::reduce;
use crate::arith::chain::{ChainRing, OverChainRing, with_ring};
use crate::arith::finite::FiniteAlgebra;
use crate::arith::{Matrix, Scalar, product_of_powers};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::cosets::Cosets;
use crate::order::prime::MaximalIdeal;
use crate::order::table::Table;

/// An element of a [`ResidueRing`].
pub(super) type Residue = Vec<Scalar>;

pub(super) struct ResidueRing {
    pub(super) cosets: Cosets,
    pub(super) one: Residue,
    products: Box<dyn Products>,
}

/// Products by a table modulo the exponent of R/Q, in the fastest type that holds it. They are right modulo Q.
trait Products: Send + Sync {
    fn of_powers(&self, terms: &[(&Residue, BigUint)], job: &Job) -> Result<Residue>;
}

impl<R: ChainRing> Products for FiniteAlgebra<R> {
    fn of_powers(&self, terms: &[(&Residue, BigUint)], job: &Job) -> Result<Residue> {
        let ring = self.ring();
        let project = |base: &Residue| base.iter().map(|entry| ring.project(entry)).collect::<Vec<_>>();
        let terms = terms.iter().filter(|term| term.1.bits() > 0);
        let terms: Vec<_> = terms.map(|(base, exponent)| (project(base), exponent.clone())).collect();
        let product = match terms.as_slice() {
            [(base, exponent)] => Some(self.pow_in(base, exponent, job)?),
            _ => product_of_powers(&terms, |a, b| self.pace(job).map(|()| self.mul(a, b)))?,
        };
        Ok(product.as_deref().unwrap_or(self.one()).iter().map(|entry| ring.lift(entry)).collect())
    }
}

struct ProductsOf<'a>(&'a Table);

impl OverChainRing for ProductsOf<'_> {
    type Output = Box<dyn Products>;

    fn run<R: ChainRing>(self, ring: R) -> Self::Output {
        Box::new(self.0.over(&ring))
    }
}

impl ResidueRing {
    /// The order of a maximal ideal, modulo an ideal that is primary to it.
    pub(super) fn new(prime: &MaximalIdeal, primary: &Lattice, job: &Job) -> Result<Self> {
        let order = prime.ideal().order();
        let base = order.algebra().base();
        let cosets = Cosets::of_sublattice(order.basis(), primary, job)?;
        let rank = cosets.rank();
        job.reserve((rank as u64).saturating_pow(3).saturating_mul(2 * cosets.exponent.bytes()))?;
        let basis: Vec<Element> =
            Matrix::diagonal(rank, &base.one()).rows().map(|unit| cosets.member(unit.to_vec())).collect();
        let mut products: Matrix<Scalar> = Matrix::zero(rank, rank * rank);
        for i in 0..rank {
            for j in 0..=i {
                job.check()?;
                let product = cosets.of_member(&basis[i].times_in(&basis[j], job)?, job)?;
                products.row_mut(i)[j * rank..][..rank].clone_from_slice(&product);
                products.row_mut(j)[i * rank..][..rank].clone_from_slice(&product);
            }
        }
        let table = Table { products, one: cosets.of_member(&order.algebra().one(), job)? };
        let precision = cosets.exponent.remove_in(prime.prime(), job)?.0;
        let products = with_ring(base, prime.prime(), precision, ProductsOf(&table));
        Ok(Self { cosets, one: table.one, products })
    }

    /// ∏ base^exponent, as canonical remainders.
    pub(super) fn product(&self, terms: &[(&Residue, BigUint)], job: &Job) -> Result<Residue> {
        job.check()?;
        let mut product = self.products.of_powers(terms, job)?;
        reduce(&self.cosets.relations, &mut product);
        Ok(product)
    }

    pub(super) fn power(&self, base: &Residue, exponent: &Scalar, job: &Job) -> Result<Residue> {
        self.product(&[(base, exponent.magnitude())], job)
    }

    /// factor·base^exponent.
    pub(super) fn times_power(
        &self,
        factor: &Residue,
        base: &Residue,
        exponent: &Scalar,
        job: &Job,
    ) -> Result<Residue> {
        self.product(&[(factor, 1u8.into()), (base, exponent.magnitude())], job)
    }
}
