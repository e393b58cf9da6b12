//! The small primes of F, and how they split in K.
//!
//! Most are read from the roots of the polynomial of F and the quadratic character of η² there, for an η with
//! K = F(η) and η̄ = -η. Where that fails, or primes of higher degree matter, O/pO is decomposed.

use std::sync::LazyLock;

use super::field::CmField;
use crate::arith::chain::{ChainRing, OverChainRing, Word, with_ring};
use crate::arith::finite::{FiniteAlgebra, Ring, apply};
use crate::arith::{BaseRing, Matrix, Scalar};
use crate::classes::reduction::Reduction;

/// The sum of two residues fits 16 bits with a sign.
pub(super) const LARGEST_PRIME: u64 = 16_000;

static PRIMES: LazyLock<Vec<u64>> = LazyLock::new(|| num_prime::nt_funcs::primes(LARGEST_PRIME));

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Splitting {
    Split,
    Ramified,
    Inert,
}

/// A prime of F.
pub(super) struct RealPrime {
    pub(super) p: u64,
    /// Its norm, or `u64::MAX` if that is less.
    pub(super) norm: u64,
    pub(super) splitting: Splitting,
    source: Source,
}

enum Source {
    /// The residues of θ and of η².
    Root(u64, u64),
    Pole(Vec<u64>),
}

/// The primes of F above the primes up to the limit, among them all of smaller norm, in the order of p.
pub(super) fn primes_below(field: &CmField, limit: u64) -> Option<Vec<RealPrime>> {
    let rational = &PRIMES[..PRIMES.partition_point(|&p| p <= limit)];
    let (small, large) = rational.split_at(rational.partition_point(|&p| p * p <= limit));
    let mut primes: Vec<RealPrime> = small.iter().flat_map(|&p| decompose(field, p)).collect();
    let (polynomial, (basis, denominator)) = (&field.real.polynomial, &field.real.basis);
    let eta: Vec<Scalar> = imaginary_element(field).into_iter().map(Scalar::from).collect();
    let operator = Matrix::from_rows(eta.len(), field.table.map(|&entry| entry.into()).apply(&eta).chunks(eta.len()));
    let square = basis.apply(&operator.apply(&eta)[..field.g]);
    let fields: Vec<Word> = large.iter().map(|&p| Word::new(p, 1)).collect::<Option<_>>()?;
    let mut roots = roots(polynomial, &fields).into_iter().peekable();
    for (lane, (residues, &p)) in fields.iter().zip(large).enumerate() {
        let (start, scale) = (primes.len(), residues.project(denominator));
        let mut is_regular = scale != 0;
        while let Some((_, root)) = roots.next_if(|pair| pair.0 == lane) {
            let (value, slope) = (evaluate(residues, &square, root).0, evaluate(residues, polynomial, root).1);
            is_regular &= value != 0 && slope != 0;
            let splitting =
                if is_square(residues.mul(&value, &scale), p) { Splitting::Split } else { Splitting::Inert };
            primes.push(RealPrime { p, norm: p, splitting, source: Source::Root(root, value) });
        }
        if !is_regular {
            primes.truncate(start);
            primes.extend(decompose(field, p));
        }
    }
    Some(primes)
}

/// η: a basis element outside F minus its conjugate.
fn imaginary_element(field: &CmField) -> Vec<i64> {
    field.conjugation.row(field.g).iter().enumerate().map(|(j, entry)| i64::from(j == field.g) - entry).collect()
}

/// The values of a polynomial and of its derivative.
fn evaluate(field: &Word, polynomial: &[Scalar], at: u64) -> (u64, u64) {
    polynomial.iter().rfold((0, 0), |(value, slope), coefficient| {
        (field.add_mul(&field.project(coefficient), &value, &at), field.add_mul(&value, &slope, &at))
    })
}

/// Whether the Jacobi symbol is 1.
fn is_square(a: u64, p: u64) -> bool {
    let (mut a, mut n, mut flips) = (a as u32, p as u32, 0);
    while a != 0 {
        let twos = a.trailing_zeros();
        a >>= twos;
        flips ^= (twos & (n >> 1 ^ n >> 2)) ^ (a & n) >> 1;
        (a, n) = (n % a, a);
    }
    flips & 1 == 0
}

/// The pairs (number of the field, root), ascending, for ascending prime fields. All residues are tried by finite
/// differences, in all fields at once: the inner loops compile to vector instructions.
fn roots(polynomial: &[Scalar], fields: &[Word]) -> Vec<(usize, u64)> {
    let moduli: Vec<i16> = fields.iter().map(|field| field.neg(&1) as i16 + 1).collect();
    let mut differences: Matrix<i16> = Matrix::zero(polynomial.len(), fields.len());
    for (lane, field) in fields.iter().enumerate() {
        let mut values: Vec<u64> = (0..polynomial.len() as u64).map(|at| evaluate(field, polynomial, at).0).collect();
        for order in 0..values.len() {
            differences[(order, lane)] = values[order] as i16;
            (order + 1..values.len()).rev().for_each(|i| values[i] = field.sub(&values[i], &values[i - 1]));
        }
    }
    let (mut found, mut first) = (Vec::new(), 0);
    for at in 0..moduli.last().copied().unwrap_or(0) {
        first += usize::from(moduli[first] == at);
        // Whole vectors are quicker than a ragged end, so a few finished lanes run along.
        let start = fields.len().saturating_sub((fields.len() - first).next_multiple_of(16));
        if least(&differences.row(0)[start..]) == 0 {
            let zeros = differences.row(0).iter().enumerate().skip(first).filter(|pair| *pair.1 == 0);
            found.extend(zeros.map(|(lane, _)| (lane, at as u64)));
        }
        for order in 1..polynomial.len() {
            let (sums, terms) = differences.row_pair(order - 1, order);
            add_modulo(&mut sums[start..], &terms[start..], &moduli[start..]);
        }
    }
    found.sort_unstable();
    found
}

#[inline(never)]
fn least(values: &[i16]) -> i16 {
    values.iter().fold(i16::MAX, |least, &value| least.min(value))
}

#[inline(never)]
fn add_modulo(sums: &mut [i16], terms: &[i16], moduli: &[i16]) {
    for ((sum, term), modulus) in sums.iter_mut().zip(terms).zip(moduli) {
        let excess = sum.wrapping_add(*term).wrapping_sub(*modulus);
        *sum = excess.wrapping_add(excess >> 15 & modulus);
    }
}

fn decompose(field: &CmField, p: u64) -> Vec<RealPrime> {
    with_ring(&BaseRing::integers(), &p.into(), 1, Decomposition(field, p))
}

struct Decomposition<'a>(&'a CmField, u64);

impl OverChainRing for Decomposition<'_> {
    type Output = Vec<RealPrime>;

    fn run<F: ChainRing>(self, residues: F) -> Self::Output {
        let (Self(field, p), project) = (self, |entry: &i64| residues.project(&(*entry).into()));
        let one = field.one.iter().map(project).collect();
        let reduction = Reduction::new(FiniteAlgebra::new(residues.clone(), field.table.map(project), one));
        let (conjugation, mut imaginary) = (field.conjugation.map(project), field.conjugation.map(project));
        (0..imaginary.height()).for_each(|i| imaginary[(i, i)] = residues.sub(&imaginary[(i, i)], &residues.one()));
        let prime = |(number, idempotent): (usize, &Vec<F::Element>)| {
            let splitting = match idempotent.cmp(&apply(&residues, idempotent, &conjugation)) {
                std::cmp::Ordering::Greater => return None,
                std::cmp::Ordering::Less => Splitting::Split,
                _ if reduction.residues(&imaginary, &[number]).dimension() == 0 => Splitting::Ramified,
                _ => Splitting::Inert,
            };
            let degree = reduction.residue_degree(number) >> usize::from(splitting == Splitting::Inert);
            let pole = reduction.pole(number).iter().filter_map(|entry| residues.lift(entry).to_u64()).collect();
            Some(RealPrime { p, norm: p.saturating_pow(degree as u32), splitting, source: Source::Pole(pole) })
        };
        reduction.idempotents.iter().enumerate().filter_map(prime).collect()
    }
}

impl RealPrime {
    /// An element τ for which τ/p has a simple pole at one prime of K above this one, and no other. A prime
    /// that is known by a root must be split.
    pub(super) fn pole(&self, field: &CmField) -> Option<Vec<u64>> {
        let (root, value) = match &self.source {
            Source::Pole(pole) => return Some(pole.clone()),
            Source::Root(root, value) => (*root, *value),
        };
        let (residues, n) = (Word::new(self.p, 1)?, 2 * field.g);
        let (project, scale) =
            (|entry: &i64| residues.project(&(*entry).into()), residues.project(&field.real.basis.1));
        // τ = (η + s)·h(θ)/(θ - root), where s is the residue of η.
        let square = residues.mul(&value, &residues.inverse(&scale));
        let s = (1..self.p).find(|s| residues.mul(s, s) == square)?;
        let (mut quotient, mut carry) = (vec![0; field.g], 0);
        for (entry, coefficient) in quotient.iter_mut().zip(&field.real.polynomial[1..]).rev() {
            carry = residues.add_mul(&residues.project(coefficient), &carry, &root);
            *entry = carry;
        }
        let cofactor = apply(&residues, &quotient, &field.real.powers.map(|entry| residues.project(entry)));
        let table = Matrix::from_rows(n * n, field.table.rows().take(field.g)).map(project);
        let operator = Matrix::from_rows(n, apply(&residues, &cofactor, &table).chunks(n));
        let mut linear: Vec<u64> = imaginary_element(field).iter().map(project).collect();
        residues.add_multiple(&mut linear, &s, &field.one.iter().map(project).collect::<Vec<_>>());
        Some(apply(&residues, &linear, &operator))
    }
}
