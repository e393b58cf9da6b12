//! Whether a ring of matrices over Z/p^e is local, and generators of its units if it is.
//!
//! Random elements only guide the search. Either answer comes with a proof: an element that is neither a unit nor
//! nilpotent, or one that generates the whole quotient by the radical as a field.

use num_bigint::BigUint;

use super::radical::radical;
use crate::arith::chain::{ChainRing, OverChainRing, Plain, Submodule, Word};
use crate::arith::finite::{Echelon, Ring, apply, inverse, is_zero, kernel, product, random_vector};
use crate::arith::polynomial::ModuloPrime;
use crate::arith::{BaseRing, Matrix, Scalar, Stream, big_power};
use crate::error::Result;
use crate::job::Job;
use crate::order::prime_divisors;

/// So many elements get the chance to split a ring before its radical is computed.
const TRIES_BEFORE_THE_RADICAL: usize = 3;

/// Does `work` over Z/prime^precision.
pub(super) fn over_integers_modulo<W: OverChainRing>(prime: &Scalar, precision: u32, work: W) -> W::Output {
    match prime.to_u64().and_then(|p| Word::new(p, precision)) {
        Some(ring) => work.run(ring),
        None => work.run(Plain::new(&BaseRing::integers(), prime, precision)),
    }
}

pub(super) fn reduced<R: ChainRing>(field: &R, matrix: &Matrix<R::Element>) -> Matrix<R::Element> {
    matrix.map(|entry| field.reduce(entry))
}

/// The rank modulo p.
pub(super) fn rank<R: ChainRing>(field: &R, matrix: &Matrix<R::Element>) -> usize {
    Echelon::spanned_by(field, reduced(field, matrix)).dimension()
}

/// The first rows that are independent modulo p, and the columns in which they are so.
pub(super) fn independent<R: ChainRing>(
    field: &R,
    rows: &Matrix<R::Element>,
    job: &Job,
) -> Result<(Matrix<R::Element>, Vec<usize>)> {
    let mut span = Echelon::zero(rows.width());
    let mut chosen = Matrix::with_capacity(rows.height().min(rows.width()), rows.width());
    for row in rows.rows() {
        field.pace(rows.height(), job)?;
        if span.insert(field, &mut row.iter().map(|entry| field.reduce(entry)).collect::<Vec<_>>()) {
            chosen.push(row);
        }
    }
    Ok((chosen, span.pivots().to_vec()))
}

pub(super) fn columns<E: Clone + Default>(matrix: &Matrix<E>, chosen: &[usize]) -> Matrix<E> {
    Matrix::from_fn(matrix.height(), chosen.len(), |i, j| matrix[(i, chosen[j])].clone())
}

pub(super) fn invert<R: ChainRing>(ring: &R, matrix: &Matrix<R::Element>) -> Matrix<R::Element> {
    inverse(ring, matrix, |entry| ring.valuation(entry) == 0)
}

/// A direct summand of the rows over Z/p^e, with a basis.
pub(super) struct Free<E> {
    pub(super) basis: Matrix<E>,
    /// The entries at these positions determine a member.
    positions: Vec<usize>,
    solver: Matrix<E>,
}

impl<E: Clone + Default + Eq> Free<E> {
    /// The span of the rows, which is known to be a direct summand. If they are independent they are its basis.
    pub(super) fn new<R: ChainRing<Element = E>>(ring: &R, rows: &Matrix<E>, job: &Job) -> Result<Self> {
        let (basis, positions) = independent(&ring.truncated(1), rows, job)?;
        Ok(Self { solver: invert(ring, &columns(&basis, &positions)), basis, positions })
    }

    pub(super) fn coordinates<R: ChainRing<Element = E>>(&self, ring: &R, member: &[E]) -> Vec<E> {
        apply(ring, &self.positions.iter().map(|&at| member[at].clone()).collect::<Vec<_>>(), &self.solver)
    }
}

/// A local ring of square matrices.
pub(super) struct LocalRing<E> {
    size: usize,
    /// Each row holds the entries of a matrix, and the rows generate the ring as a group.
    generators: Matrix<E>,
    /// The same for its radical J.
    pub(super) radical: Matrix<E>,
    /// The degree of its residue field.
    degree: usize,
}

pub(super) enum Examined<E> {
    Local(LocalRing<E>),
    /// An element whose powers stop shrinking at a proper summand, which it has as its image.
    Split(Matrix<E>),
}

/// Each row of `generators` holds a matrix of this size, and the rows generate a ring with 1 as a group.
pub(super) fn examine<R: ChainRing>(
    ring: &R,
    generators: &Matrix<R::Element>,
    size: usize,
    job: &Job,
) -> Result<Examined<R::Element>> {
    let field = ring.truncated(1);
    let residues = reduced(&field, generators);
    let mut stream = Stream::default();
    let mut known: Option<Semisimple<R::Element>> = None;
    for tries in 1.. {
        job.check()?;
        let coefficients = random_vector(&field, generators.height(), &mut stream);
        let a = Matrix::reshaped(&apply(ring, &coefficients, generators), size);
        // For a factor m of its minimal polynomial m(a) is no unit. So in a local ring it is nilpotent.
        let residue = reduced(&field, &a);
        let factor = irreducible_factor(&field, &residue, &mut stream, job)?;
        // What is nilpotent modulo p is nilpotent, and there it shows after fewer squarings.
        if !stable_power(&field, evaluate(&field, &factor, &residue), job)?.entries().iter().all(is_zero) {
            return Ok(Examined::Split(stable_power(ring, evaluate(ring, &factor, &a), job)?));
        }
        if tries < TRIES_BEFORE_THE_RADICAL {
            continue;
        }
        let quotient = match &mut known {
            Some(quotient) => quotient,
            unknown => unknown.insert(Semisimple::new(&field, &residues, size, job)?),
        };
        // Modulo the radical, a generates a field of the degree of m. If that is everything, the ring is local.
        let degree = factor.len() - 1;
        debug_assert!(degree <= quotient.dimension, "the field lies in the quotient");
        if degree == quotient.dimension {
            let radical = lifted_radical(ring, generators, residues, &quotient.radical);
            return Ok(Examined::Local(LocalRing { size, generators: generators.clone(), radical, degree }));
        }
    }
    unreachable!("the loop ends only by an answer")
}

/// The quotient of an algebra of matrices over F_p by its radical.
struct Semisimple<E> {
    dimension: usize,
    radical: Echelon<E>,
}

impl<E: Clone + Default + Eq> Semisimple<E> {
    fn new<F: ChainRing<Element = E>>(field: &F, generators: &Matrix<E>, size: usize, job: &Job) -> Result<Self> {
        let (basis, _) = independent(field, generators, job)?;
        let radical = radical(field, &basis, size, job)?;
        Ok(Self { dimension: basis.height() - radical.dimension(), radical })
    }
}

/// The preimage of the radical modulo p.
fn lifted_radical<R: ChainRing>(
    ring: &R,
    generators: &Matrix<R::Element>,
    mut residues: Matrix<R::Element>,
    radical: &Echelon<R::Element>,
) -> Matrix<R::Element> {
    let field = ring.truncated(1);
    (0..residues.height()).for_each(|i| radical.reduce(&field, residues.row_mut(i)));
    let mut lifted = product(ring, &kernel(&field, &residues), generators);
    for row in generators.rows() {
        ring.add_multiple(lifted.push_zero(), &ring.prime_power(1), row);
    }
    lifted
}

/// An irreducible factor of the minimal polynomial of a matrix over F_p, from the constant term up.
fn irreducible_factor<F: ChainRing>(
    field: &F,
    a: &Matrix<F::Element>,
    stream: &mut Stream,
    job: &Job,
) -> Result<Vec<F::Element>> {
    let size = a.height();
    let mut vector = random_vector(field, size, stream);
    vector[stream.below(size as u64) as usize] = field.one();
    let mut images = Matrix::with_capacity(size + 1, size);
    for _ in 0..=size {
        images.push(&vector);
        vector = apply(field, &vector, a);
    }
    // The first relation among the images of a vector that is not zero divides the minimal polynomial.
    let relation = field.lift_all(kernel(field, &images).row(0));
    let prime = Scalar::from(field.characteristic());
    let modulo = ModuloPrime::new(&prime);
    let (factor, _) = modulo.factors(&modulo.reduce(&relation), job)?.swap_remove(0);
    Ok(field.project_all(&modulo.lift(&factor)))
}

fn evaluate<R: Ring>(ring: &R, polynomial: &[R::Element], a: &Matrix<R::Element>) -> Matrix<R::Element> {
    let mut value = Matrix::zero(a.height(), a.height());
    for coefficient in polynomial.iter().rev() {
        value = plus_scalar(ring, product(ring, &value, a), coefficient);
    }
    value
}

fn plus_scalar<R: Ring>(ring: &R, mut a: Matrix<R::Element>, scalar: &R::Element) -> Matrix<R::Element> {
    for i in 0..a.height() {
        a[(i, i)] = ring.add(&a[(i, i)], scalar);
    }
    a
}

/// A power that is 0 on one summand and invertible on a complement (Fitting).
fn stable_power<R: ChainRing>(ring: &R, mut a: Matrix<R::Element>, job: &Job) -> Result<Matrix<R::Element>> {
    for _ in 0..(a.height() * ring.precision() as usize).next_power_of_two().ilog2() {
        if a.entries().iter().all(is_zero) {
            break;
        }
        ring.pace(a.height(), job)?;
        a = product(ring, &a, &a);
    }
    Ok(a)
}

impl<E: Clone + Default + Eq> LocalRing<E> {
    /// Generators of the units. `ambient` holds the ring.
    ///
    /// They are a lift of a generator of the residue field, and 1 + b for additive generators b of J, J², J⁴, ...
    pub(super) fn units<R: ChainRing<Element = E>>(
        &self,
        ring: &R,
        ambient: &Free<E>,
        job: &Job,
    ) -> Result<Vec<Matrix<E>>> {
        let mut units = vec![self.primitive_element(ring, job)?];
        let zero = Submodule::zero(ring, ambient.basis.height());
        let mut power = zero.clone();
        for member in self.radical.rows() {
            power.insert(ring, &mut ambient.coordinates(ring, member));
        }
        while power.generators().next().is_some() {
            let matrix = |coordinates| Matrix::reshaped(&apply(ring, coordinates, &ambient.basis), self.size);
            let members: Vec<_> = power.generators().map(matrix).collect();
            let mut square = zero.clone();
            for a in &members {
                job.check()?;
                for b in &members {
                    square.insert(ring, &mut ambient.coordinates(ring, product(ring, a, b).entries()));
                }
            }
            // Modulo the square, b ↦ 1 + b takes sums to products. So generators of the quotient suffice.
            let mut reached = square.clone();
            for b in &members {
                if reached.insert(ring, &mut ambient.coordinates(ring, b.entries())) {
                    units.push(plus_scalar(ring, b.clone(), &ring.one()));
                }
            }
            power = square;
        }
        Ok(units)
    }

    /// A unit whose residue generates the units of the residue field.
    fn primitive_element<R: ChainRing<Element = E>>(&self, ring: &R, job: &Job) -> Result<Matrix<E>> {
        let field = ring.truncated(1);
        let order: BigUint = field.characteristic().pow(self.degree as u32) - 1u32;
        let primes = prime_divisors(&BaseRing::integers(), &order.clone().into(), job)?;
        let is_unit = |a: &Matrix<E>| rank(&field, a) == self.size;
        let mut stream = Stream::default();
        loop {
            job.check()?;
            let coefficients = random_vector(&field, self.generators.height(), &mut stream);
            let candidate = Matrix::reshaped(&apply(ring, &coefficients, &self.generators), self.size);
            let residue = reduced(&field, &candidate);
            // A power of the residue is 1 exactly if the difference is no unit.
            let has_full_order_at = |prime: &Scalar| {
                let power = big_power(&residue, &(&order / prime.magnitude()), |a, b| product(&field, a, b));
                is_unit(&plus_scalar(&field, power.expect("the exponent is not 0"), &field.neg(&field.one())))
            };
            if is_unit(&residue) && primes.iter().all(has_full_order_at) {
                return Ok(candidate);
            }
        }
    }
}
