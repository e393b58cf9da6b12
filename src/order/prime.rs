//! Maximal ideals of an order.

use super::{Ideal, Order, Table};
use crate::algebra::Element;
use crate::arith::chain::{ChainRing, OverChainRing, with_ring};
use crate::arith::finite::Echelon;
use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar, add_multiple};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::Lattice;
use crate::options::Options;

/// A maximal ideal P of an order R.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MaximalIdeal {
    ideal: Ideal,
    prime: Scalar,
    residue_degree: usize,
    /// On the basis of R, the idempotent of R/pR that is 1 at P and 0 at the other maximal ideals.
    idempotent: Vec<Scalar>,
}

impl Order {
    /// The maximal ideals above a prime of the base ring, by residue degree and then by basis.
    pub fn primes_above(&self, prime: &Scalar, options: &Options) -> Result<Vec<MaximalIdeal>> {
        self.require_prime(prime)?;
        self.primes_above_in(prime, &Job::new(options))
    }

    /// The same for what is known to be a prime.
    pub(crate) fn primes_above_in(&self, prime: &Scalar, job: &Job) -> Result<Vec<MaximalIdeal>> {
        let mut primes = Vec::new();
        for (generators, idempotent) in with_ring(self.algebra().base(), prime, 1, Decomposition(&self.table(job)?)) {
            let residue_degree = generators.width() - generators.height();
            let rows = Hermite::modular(generators, prime).product(self.basis().matrix());
            let basis = Lattice::from_triangular(self.algebra(), rows, self.basis().denominator().clone());
            primes.push(MaximalIdeal {
                ideal: Ideal::trusted(self, basis),
                prime: prime.clone(),
                residue_degree,
                idempotent,
            });
        }
        primes.sort_by(|a, b| a.key().cmp(&b.key()));
        Ok(primes)
    }
}

/// For each maximal ideal of R/pR, a basis and the idempotent.
struct Decomposition<'a>(&'a Table);

impl OverChainRing for Decomposition<'_> {
    type Output = Vec<(Matrix<Scalar>, Vec<Scalar>)>;

    fn run<F: ChainRing>(self, field: F) -> Self::Output {
        let algebra = self.0.over(&field);
        let radical = Echelon::spanned_by(&field, algebra.radical());
        let maximal_ideal = |idempotent: Vec<F::Element>| {
            let mut complement = algebra.one().to_vec();
            field.add_multiple(&mut complement, &field.neg(&field.one()), &idempotent);
            let (mut ideal, mut generators) = (radical.clone(), radical.basis().clone());
            ideal.extend(&field, &algebra.operator(&complement), &mut generators);
            (generators.map(|entry| field.lift(entry)), idempotent.iter().map(|entry| field.lift(entry)).collect())
        };
        algebra.primitive_idempotents().into_iter().map(maximal_ideal).collect()
    }
}

impl MaximalIdeal {
    /// The ideal as a maximal ideal of its order; an error if it is none.
    pub fn from_ideal(ideal: &Ideal, options: &Options) -> Result<Self> {
        let order = ideal.order();
        let prime = order.basis().multiplier_into(ideal.basis());
        let above = match order.algebra().base().is_prime(&prime) {
            true => order.primes_above_in(&prime, &Job::new(options))?,
            false => Vec::new(),
        };
        let found = above.into_iter().find(|candidate| candidate.ideal == *ideal);
        found.ok_or_else(|| Error::Invalid("the ideal is not a maximal ideal of its order".into()))
    }

    /// P as a fractional ideal.
    pub fn ideal(&self) -> &Ideal {
        &self.ideal
    }

    /// The prime p of the base ring below P.
    pub fn prime(&self) -> &Scalar {
        &self.prime
    }

    /// The degree of R/P over the residue field of p.
    pub fn residue_degree(&self) -> usize {
        self.residue_degree
    }

    /// Whether P is not invertible, that is, whether it contains the conductor.
    pub fn is_singular(&self) -> bool {
        self.ideal.multiplicator_ring() != *self.ideal.order()
    }

    /// The coordinates on the basis of R of an element that is a unit at P, and lies in pR at the
    /// other maximal ideals above p.
    pub(crate) fn selector(&self) -> &[Scalar] {
        &self.idempotent
    }

    /// An element of R that is 1 at P and 0 at the other maximal ideals above p, modulo p^precision.
    pub(crate) fn idempotent(&self, precision: u32) -> Element {
        let (order, modulus) = (self.ideal.order(), self.prime.pow(precision.into()));
        let (base, basis) = (order.algebra().base(), order.basis());
        let coordinates = |a: &Element| basis.solve(a.numerators(), a.denominator()).expect("an order is a ring");
        let mut idempotent = basis.combination(&self.idempotent);
        // Each step e ↦ 3e² - 2e³ doubles the precision.
        for _ in 0..precision.next_power_of_two().ilog2() {
            let square = idempotent.times(&idempotent);
            let mut next = coordinates(&square.scaled(&base.integer(3)));
            add_multiple(&mut next, &base.integer(-2), &coordinates(&square.times(&idempotent)));
            idempotent = basis.combination(&next.iter().map(|entry| entry.modulo(&modulus)).collect::<Vec<_>>());
        }
        idempotent
    }

    /// The dimension of M/PM over R/P, for a lattice M that is a module over R.
    pub(crate) fn generator_count(&self, module: &Lattice) -> usize {
        let index = module.index(&module.product(self.ideal.basis()));
        index.numerator().valuation(&self.prime) as usize / self.residue_degree
    }

    fn key(&self) -> (usize, &Scalar, &Matrix<Scalar>) {
        (self.residue_degree, self.ideal.basis().denominator(), self.ideal.basis().matrix())
    }
}
