//! An order modulo an ideal that holds p: its radical, its maximal ideals, and those of the orders inside it.

use super::splitting::{primitive_idempotents, radical};
use crate::arith::finite::{Echelon, FiniteAlgebra, Ring, is_zero, product};
use crate::arith::{Matrix, zeros};
use crate::error::Result;
use crate::job::Job;

/// A commutative algebra over a finite field, such as O/pO, R/pR or T/P. Its maximal ideals are called
/// *primes*, and are numbered as their idempotents are.
pub(crate) struct Reduction<K: Ring> {
    pub(crate) algebra: FiniteAlgebra<K>,
    /// The radical N.
    pub(crate) radical: Echelon<K::Element>,
    /// The primitive idempotents, in the order of their coordinates.
    pub(crate) idempotents: Vec<Vec<K::Element>>,
    /// The degree of the residue field at each prime.
    pub(crate) degrees: Vec<usize>,
}

/// A maximal ideal of a subalgebra.
pub(crate) struct PrimeBelow {
    /// The primes of the whole algebra above it.
    pub(crate) above: Vec<usize>,
    pub(crate) degree: usize,
}

impl<K: Ring> Reduction<K> {
    pub(crate) fn new(algebra: FiniteAlgebra<K>, job: &Job) -> Result<Self> {
        let radical = radical(&algebra, job)?;
        let reduced_rank = algebra.rank() - radical.dimension();
        let idempotents = match reduced_rank {
            1 => vec![algebra.one().to_vec()],
            _ => primitive_idempotents(&algebra, job)?,
        };
        let count = idempotents.len();
        let mut reduction = Self { algebra, radical, idempotents, degrees: vec![1; count] };
        // The degrees add up to the reduced rank.
        let mut excess = reduced_rank - count;
        for prime in 1..count {
            if excess > 0 {
                reduction.algebra.pace(job)?;
                let projection = reduction.algebra.operator(&reduction.idempotents[prime]);
                reduction.degrees[prime] = reduction.modulo_radical(projection).dimension();
                excess -= reduction.degrees[prime] - 1;
            }
        }
        reduction.degrees[0] += excess;
        Ok(reduction)
    }

    pub(crate) fn field(&self) -> &K {
        self.algebra.ring()
    }

    /// The idempotent of a set of primes.
    pub(crate) fn idempotent(&self, primes: &[usize]) -> Vec<K::Element> {
        let k = self.field();
        let mut sum = zeros(self.algebra.rank());
        primes.iter().for_each(|&prime| k.add_multiple(&mut sum, &k.one(), &self.idempotents[prime]));
        sum
    }

    /// The matrix of the projection to the factor at these primes.
    fn projection(&self, primes: &[usize]) -> Matrix<K::Element> {
        self.algebra.operator(&self.idempotent(primes))
    }

    fn modulo_radical(&self, mut rows: Matrix<K::Element>) -> Echelon<K::Element> {
        (0..rows.height()).for_each(|i| self.radical.reduce(self.field(), rows.row_mut(i)));
        Echelon::spanned_by(self.field(), rows)
    }

    /// The image of a subspace in the product of the residue fields at these primes.
    pub(crate) fn residues(&self, rows: &Matrix<K::Element>, primes: &[usize]) -> Echelon<K::Element> {
        self.modulo_radical(product(self.field(), rows, &self.projection(primes)))
    }

    /// A basis of one prime: that of N, and what the other factors add.
    pub(crate) fn maximal_ideal(&self, prime: usize) -> Matrix<K::Element> {
        let others: Vec<usize> = (0..self.idempotents.len()).filter(|other| *other != prime).collect();
        let mut basis = self.radical.basis().clone();
        self.radical.clone().extend(self.field(), &self.projection(&others), &mut basis);
        basis
    }

    /// In O/pO, an element τ for which τ/p has a simple pole at a prime and no other: one that the prime kills.
    pub(crate) fn pole(&self, prime: usize) -> Vec<K::Element> {
        let mut pole = self.idempotents[prime].clone();
        for nilpotent in self.radical.basis().rows() {
            loop {
                let deeper = self.algebra.mul(nilpotent, &pole);
                if deeper.iter().all(is_zero) {
                    break;
                }
                pole = deeper;
            }
        }
        pole
    }

    /// The maximal ideals below these primes of the subalgebra that the rows span. Two primes lie above the same
    /// one exactly if the image of the subalgebra in their residue fields together is no larger than in one of them.
    pub(crate) fn primes_below(
        &self,
        order: &Matrix<K::Element>,
        primes: impl Iterator<Item = usize>,
    ) -> Vec<PrimeBelow> {
        let mut below: Vec<PrimeBelow> = Vec::new();
        for prime in primes {
            let degree = self.residues(order, &[prime]).dimension();
            let is_below = |other: &&mut PrimeBelow| {
                other.degree == degree && self.residues(order, &[other.above[0], prime]).dimension() == degree
            };
            match below.iter_mut().find(is_below) {
                Some(other) => other.above.push(prime),
                None => below.push(PrimeBelow { above: vec![prime], degree }),
            }
        }
        below
    }

    /// Whether the order that the rows span modulo p is all of O at these primes, by Nakayama's lemma.
    pub(crate) fn is_maximal(&self, order: &Matrix<K::Element>, primes: &[usize]) -> bool {
        let k = self.field();
        let projection = self.projection(primes);
        let image = Echelon::spanned_by(k, product(k, order, &projection));
        image.dimension() == Echelon::spanned_by(k, projection).dimension()
    }

    /// A basis of the factor at these primes, in which each power of N is spanned by the last so many elements.
    pub(super) fn flag(&self, primes: &[usize], job: &Job) -> Result<Matrix<K::Element>> {
        let k = self.field();
        let n = self.algebra.rank();
        let operators = self.algebra.operators(self.radical.basis(), job)?;
        let mut powers = Vec::new();
        let mut power = self.projection(primes);
        // Unlike `radical_series`, this keeps the products themselves: ideal classes are numbered by them.
        while power.height() > 0 {
            let mut span = Echelon::zero(n);
            let mut next = Matrix::with_capacity(n, n);
            for operator in &operators {
                self.algebra.pace(job)?;
                span.extend(k, &product(k, &power, operator), &mut next);
            }
            powers.push(std::mem::replace(&mut power, next));
        }
        let mut span = Echelon::zero(n);
        let mut basis = Matrix::with_capacity(n, n);
        powers.iter().rev().for_each(|power| span.extend(k, power, &mut basis));
        Ok(Matrix::from_rows(n, basis.rows().rev()))
    }

    /// A basis of the algebra: the idempotents, then the basis of N, then what is missing.
    pub(crate) fn basis(&self) -> Matrix<K::Element> {
        let k = self.field();
        let n = self.algebra.rank();
        let known = self.idempotents.iter().map(Vec::as_slice).chain(self.radical.basis().rows());
        let mut basis = Matrix::from_rows(n, known);
        if basis.height() < n {
            Echelon::spanned_by(k, basis.clone()).extend(k, &Matrix::diagonal(n, &k.one()), &mut basis);
        }
        basis
    }
}

/// The bases of M, N·M, N²·M, ... until they vanish, from the operators of a basis of N.
pub(crate) fn radical_series<K: Ring>(
    k: &K,
    module: Matrix<K::Element>,
    radical: &[Matrix<K::Element>],
    job: &Job,
) -> Result<Vec<Matrix<K::Element>>> {
    let mut series = Vec::new();
    let mut layer = module;
    let mut image = zeros(layer.width());
    while layer.height() > 0 {
        let mut next = Echelon::zero(layer.width());
        for operator in radical {
            k.pace(layer.width(), job)?;
            for row in layer.rows() {
                k.combine(&mut image, row, operator.entries());
                next.insert(k, &mut image);
            }
        }
        series.push(std::mem::replace(&mut layer, next.into_basis()));
    }
    Ok(series)
}
