//! The Round 2 algorithm (Pohst and Zassenhaus), on structure constants.
//!
//! An order is maximal at p exactly if it is the multiplicator ring of its p-radical. Each step finds
//! that ring modulo p² and changes the exact table in place, so no lattice is built on the way.

use std::mem::take;

use crate::arith::chain::{ChainRing, OverChainRing, with_ring};
use crate::arith::finite::{Echelon, FiniteAlgebra, kernel, product};
use crate::arith::hermite::invert_triangular;
use crate::arith::{Matrix, Scalar, add_multiple};
use crate::cache::Cache;
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::Order;

/// The multiplication of an order on some basis.
#[derive(Clone)]
pub(crate) struct Table {
    /// Row i holds the coordinates of the products of basis element i with all of them.
    pub(super) products: Matrix<Scalar>,
    pub(super) one: Vec<Scalar>,
}

impl Table {
    pub(crate) fn one(&self) -> &[Scalar] {
        &self.one
    }

    /// The matrix of multiplication by an element.
    pub(crate) fn operator(&self, a: &[Scalar]) -> Matrix<Scalar> {
        Matrix::from_rows(a.len(), self.products.apply(a).chunks(a.len()))
    }

    /// The quotient of the order by the modulus of the ring.
    pub(crate) fn over<R: ChainRing>(&self, ring: &R) -> FiniteAlgebra<R> {
        let one = self.one.iter().map(|entry| ring.project(entry)).collect();
        FiniteAlgebra::new(ring.clone(), self.products.map(|entry| ring.project(entry)), one)
    }
}

/// The least overorder O of an order R that is maximal at some primes, on a basis that depends on R
/// and those primes alone.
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
    pub(crate) fn new(order: &Order, primes: &[(Scalar, u32)], job: &Job) -> Result<Self> {
        let base = order.algebra().base();
        let mut embedding = Matrix::diagonal(order.algebra().degree(), &base.one());
        let mut table = (!primes.is_empty()).then(|| order.table(job)).transpose()?;
        let mut singular = Vec::new();
        for (prime, exponent) in primes {
            let table = table.as_mut().expect("there is a prime");
            let ascent = Ascent { table, embedding: &mut embedding, prime, bound: exponent / 2, job };
            match with_ring(base, prime, 2, ascent)? {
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
        crate::arith::hermite::diagonal_product(&self.embedding)
    }

    /// The basis of O in the power basis: lower triangular rows, and their denominator.
    pub(crate) fn basis(&self, order: &Order) -> (Matrix<Scalar>, Scalar) {
        let (inverse, exponent) = invert_triangular(&self.embedding);
        (inverse.product(order.basis().matrix()), &exponent * order.basis().denominator())
    }

    pub(crate) fn lattice(&self, order: &Order) -> Lattice {
        let (rows, denominator) = self.basis(order);
        Lattice::from_triangular(order.algebra(), rows, denominator)
    }
}

/// The steps at one prime. They end at the exponent of the prime in the index that they gained.
struct Ascent<'a> {
    table: &'a mut Table,
    embedding: &'a mut Matrix<Scalar>,
    prime: &'a Scalar,
    /// The discriminant allows no more than this.
    bound: u32,
    job: &'a Job<'a>,
}

impl OverChainRing for Ascent<'_> {
    type Output = Result<u32>;

    fn run<R: ChainRing>(mut self, ring: R) -> Result<u32> {
        let mut gained = 0;
        while gained < self.bound {
            self.job.report("finding the maximal order", gained.into(), None)?;
            let multipliers = multipliers(&self.table.over(&ring), self.job)?;
            if multipliers.dimension() == 0 {
                break;
            }
            gained += multipliers.dimension() as u32;
            self.adjoin(&multipliers.basis().map(|entry| ring.lift(entry)), multipliers.pivots());
        }
        Ok(gained)
    }
}

/// For an order S given modulo p², with p-radical I, the subspace p·(I : I) of S/pS.
fn multipliers<R: ChainRing>(order: &FiniteAlgebra<R>, job: &Job) -> Result<Echelon<R::Element>> {
    let (ring, field) = (order.ring(), order.ring().truncated(1));
    let radical = Echelon::spanned_by(&field, order.map(field.clone(), R::reduce).radical());
    // A member u of I has u·pS inside pI, so only the generators of I/pS give conditions.
    let mut candidates = radical.basis().clone();
    for generator in radical.basis().rows() {
        job.check()?;
        let mut products = product(ring, &candidates, &order.operator(generator));
        for i in 0..products.height() {
            // The coordinates in I/pI: on the generators at their pivots, on multiples of p elsewhere.
            let row = products.row_mut(i);
            let leading: Vec<R::Element> = radical.pivots().iter().map(|&j| field.reduce(&row[j])).collect();
            radical.reduce(ring, row);
            row.iter_mut().for_each(|entry| *entry = ring.div_rem_power(entry, 1).0);
            radical.pivots().iter().zip(leading).for_each(|(&j, entry)| row[j] = entry);
        }
        candidates = product(&field, &kernel(&field, &products), &candidates);
        if candidates.height() == 0 {
            break;
        }
    }
    Ok(Echelon::spanned_by(&field, candidates))
}

impl Ascent<'_> {
    /// Replaces the basis element at each pivot by its vector over p.
    fn adjoin(&mut self, vectors: &Matrix<Scalar>, pivots: &[usize]) {
        let (n, prime, products) = (vectors.width(), self.prime, &mut self.table.products);
        for (vector, &pivot) in vectors.rows().zip(pivots) {
            for (i, factor) in vector[..pivot].iter().enumerate().filter(|term| !term.1.is_zero()) {
                let (target, source) = products.row_pair(pivot, i);
                add_multiple(target, factor, source);
                for row in products.entries_mut().chunks_mut(n * n) {
                    let (low, high) = row.split_at_mut(pivot * n);
                    add_multiple(&mut high[..n], factor, &low[i * n..]);
                }
            }
            let coordinates = products.entries_mut().chunks_mut(n).chain(self.embedding.entries_mut().chunks_mut(n));
            for row in coordinates.chain([self.table.one.as_mut_slice()]).filter(|row| !row[pivot].is_zero()) {
                let old = take(&mut row[pivot]);
                add_multiple(&mut row[..pivot], &-&old, vector);
                row[pivot] = &old * prime;
            }
        }
        // The table is integral only once every coordinate has changed, so the divisions come last.
        let divide = |entries: &mut [Scalar]| entries.iter_mut().for_each(|entry| *entry = entry.exact_div(prime));
        for &pivot in pivots {
            divide(products.row_mut(pivot));
            (0..n).for_each(|i| divide(&mut products.row_mut(i)[pivot * n..][..n]));
        }
    }
}
