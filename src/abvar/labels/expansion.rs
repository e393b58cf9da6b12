//! Distinguished ideals written down, without products of long ideals.
//!
//! W·∏p_u^(E_u) is the intersection of W with a power of the prime of O above each p_u. A power is cut from a higher one
//! that is kept, and the Chinese remainder theorem intersects lattices of coprime index. All this works on any triangular
//! basis of O. So it gives the key as quickly as the canonical basis, where a change of basis would cost far more.

use std::sync::Arc;

use super::keys::Keys;
use crate::arith::abelian::{self, GroupMap};
use crate::arith::hermite::{exponent, reduce_triangular, solve_triangular_in};
use crate::arith::{Matrix, Scalar, add_multiple_in};
use crate::cache::Memo;
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::{Ideal, MaximalIdeal, Order};

/// How many powers are kept, and how many ideals W.
const KEPT: usize = 256;

/// Powers up to this exponent are kept themselves.
const LOW_POWER: u64 = 32;

/// No higher power is built whose entries would have more bits.
const LONGEST_KEPT: u64 = 1 << 16;

/// Lattices inside O, on a triangular basis of O.
pub(super) struct Frame {
    /// If the basis is triangular in the coordinates of the keys, and not in the powers of F.
    keys: Option<Arc<Keys>>,
    maximal: Order,
    /// The numerators of the basis.
    basis: Matrix<Scalar>,
    pub(super) denominator: Scalar,
    primes: Vec<Prime>,
    /// By the number of the prime and the exponent.
    powers: Memo<(usize, u64), Matrix<Scalar>>,
    weak: Memo<Lattice, Weak>,
}

/// A generating prime p_u.
struct Prime {
    ideal: MaximalIdeal,
    ramification: u64,
}

/// An ideal W.
struct Weak {
    part: Part,
    /// At each p_u.
    valuations: Vec<Scalar>,
}

/// A lattice by its Hermite form on the basis.
#[derive(Clone)]
struct Part {
    form: Matrix<Scalar>,
    /// A short number with the primes of the index.
    support: Scalar,
}

impl Frame {
    pub(super) fn new(order: &Order, primes: &[MaximalIdeal], keys: Option<Arc<Keys>>, job: &Job) -> Result<Self> {
        let maximal = order.maximal_order_in(job)?;
        let (basis, denominator) = triangular(keys.as_deref(), maximal.basis(), job)?;
        let prime = |ideal: &MaximalIdeal| {
            Ok(Prime { ideal: ideal.clone(), ramification: ideal.ramification_index_in(job)? as u64 })
        };
        let primes = primes.iter().map(prime).collect::<Result<_>>()?;
        Ok(Self { keys, maximal, basis, denominator, primes, powers: Memo::new(KEPT), weak: Memo::new(KEPT) })
    }

    /// The Hermite form of the numerators of W·∏p_u^(E_u). No exponent is negative, and W lies in O.
    pub(super) fn product(&self, weak: &Ideal, exponents: &[Scalar], job: &Job) -> Result<Matrix<Scalar>> {
        let weak = self.weak.get_or_try(weak.basis(), job, || {
            let form = self.express(weak.basis(), job)?;
            let valuations = self.primes.iter().map(|prime| weak.valuation_in(&prime.ideal, job).map(Scalar::from));
            Ok(Weak {
                valuations: valuations.collect::<Result<_>>()?,
                part: Part { support: exponent(&form, job)?, form },
            })
        })?;
        let mut parts = Vec::new();
        for (u, exponent) in exponents.iter().enumerate().filter(|(_, exponent)| !exponent.is_zero()) {
            // An exponent past a word is refused as any power is that is too large to write down.
            let exponent = (exponent + &weak.valuations[u]).to_i64().unwrap_or(i64::MAX);
            let form = self.power(u, exponent.unsigned_abs(), job)?;
            parts.push(Part { form, support: self.primes[u].ideal.prime().clone() });
        }
        parts.push(weak.part.clone());

        // The work of an intersection grows with the shorter of the two, and more quickly if they share a prime. So those
        // of one prime meet first.
        let mut coprime: Vec<Part> = Vec::new();
        for mut part in parts {
            while let Some(at) = coprime.iter().position(|other| !other.support.gcd(&part.support).is_one()) {
                part = coprime.swap_remove(at).intersection(part, job)?;
            }
            coprime.push(part);
        }
        let mut whole = coprime.pop().expect("W is among the parts");
        for part in coprime {
            whole = whole.intersection(part, job)?;
        }
        let mut rows = whole.form.product_in(&self.basis, job)?;
        reduce_triangular(&mut rows, job)?;
        Ok(rows)
    }

    /// The Hermite form of Q^E, for the prime Q of O above p_u, whose prime of Z is l.
    ///
    /// Let Q have the ramification e and the residue degree f. The first e·f members of the basis span the completion at
    /// Q. So in the form of Q^(E + k·e) the first e·f rows are multiples of l^k, unless E is small. Their quotients lie
    /// in Q^E, as do the other rows, and together they have its index.
    fn power(&self, u: usize, exponent: u64, job: &Job) -> Result<Matrix<Scalar>> {
        let Prime { ideal, ramification } = &self.primes[u];
        let highest = LONGEST_KEPT / ideal.prime().bits() * ramification;
        if exponent > highest {
            return self.computed_power(u, exponent, job);
        }
        let kept =
            |exponent: u64| self.powers.get_or_try(&(u, exponent), job, || self.computed_power(u, exponent, job));
        if exponent <= LOW_POWER {
            return Ok(Matrix::clone(&*kept(exponent)?));
        }
        let k = (exponent.next_power_of_two().min(highest) - exponent) / ramification;
        let mut form = Matrix::clone(&*kept(exponent + k * ramification)?);
        let divisor = ideal.prime().pow_in(k, job)?;
        for i in 0..*ramification as usize * ideal.residue_degree() {
            for entry in form.row_mut(i) {
                match entry.checked_div_in(&divisor, job)? {
                    Some(quotient) => *entry = quotient,
                    None => return Ok(Matrix::clone(&*kept(exponent)?)),
                }
            }
        }
        reduce_triangular(&mut form, job)?;
        Ok(form)
    }

    fn computed_power(&self, u: usize, exponent: u64, job: &Job) -> Result<Matrix<Scalar>> {
        let above = self.primes[u].ideal.ideal().extend_in(&self.maximal, job)?;
        self.express(above.pow_in(exponent as i64, job)?.basis(), job)
    }

    /// The Hermite form of a lattice inside O.
    fn express(&self, lattice: &Lattice, job: &Job) -> Result<Matrix<Scalar>> {
        let (rows, denominator) = triangular(self.keys.as_deref(), lattice, job)?;
        let mut rows = rows.scaled_in(&self.denominator.exact_div(&denominator), job)?;
        for i in 0..rows.height() {
            assert!(solve_triangular_in(&self.basis, rows.row_mut(i), job)?, "the lattice lies in O");
        }
        reduce_triangular(&mut rows, job)?;
        Ok(rows)
    }
}

/// The Hermite form of the numerators of a lattice, and their least denominator.
fn triangular(keys: Option<&Keys>, lattice: &Lattice, job: &Job) -> Result<(Matrix<Scalar>, Scalar)> {
    match keys {
        Some(keys) => keys.hermite_form(lattice, job),
        None => Ok((lattice.matrix().clone(), lattice.denominator().clone())),
    }
}

impl Part {
    fn intersection(self, other: Self, job: &Job) -> Result<Self> {
        let length = |part: &Self| (0..part.form.height()).map(|i| part.form[(i, i)].bits()).sum::<u64>();
        let (long, short) = if length(&self) >= length(&other) { (self, other) } else { (other, self) };
        let support = &long.support * &short.support;
        if long.support.gcd(&short.support).is_one() {
            return Ok(Self { form: coprime_intersection(&long.form, &short.form, job)?, support });
        }
        // These are the combinations of the long rows that lie in the other lattice.
        let index = abelian::index(&short.form);
        let combinations = GroupMap::new(long.form.map(|entry| entry.modulo(&index)), &short.form, job)?.kernel();
        let mut form = combinations.product_in(&long.form, job)?;
        reduce_triangular(&mut form, job)?;
        Ok(Self { form, support })
    }
}

/// The Hermite form of the intersection of two lattices of coprime index, from theirs.
///
/// Its diagonal is the product of the diagonals. A row is built from the right, as a member of each lattice at once. The
/// rows above can change the next entry by multiples of their diagonal entries, so the two members can be made to agree.
fn coprime_intersection(a: &Matrix<Scalar>, b: &Matrix<Scalar>, job: &Job) -> Result<Matrix<Scalar>> {
    let n = a.height();
    let mut form = Matrix::zero(n, n);
    let mut inverses = Vec::with_capacity(n);
    for i in 0..n {
        let times = |row: &[Scalar], factor: &Scalar| -> Result<Vec<Scalar>> {
            row[..i].iter().map(|entry| entry.mul_in(factor, job)).collect()
        };
        let mut in_a = times(a.row(i), &b[(i, i)])?;
        let mut in_b = times(b.row(i), &a[(i, i)])?;
        form[(i, i)] = a[(i, i)].mul_in(&b[(i, i)], job)?;
        for j in (0..i).rev() {
            let (alpha, beta) = (&a[(j, j)], &b[(j, j)]);
            // Garner's formula for the x below α·β that is the entry of one member modulo α, and of the other modulo β.
            let mut x = in_a[j].modulo_in(alpha, job)?;
            let step = (&in_b[j] - &x).modulo_in(beta, job)?.mul_mod_in(&inverses[j], beta, job)?;
            x.add_mul_in(&step, alpha, job)?;
            if j > 0 {
                for (member, lattice) in [(&mut in_a, a), (&mut in_b, b)] {
                    let multiple = (&x - &member[j]).exact_div_in(&lattice[(j, j)], job)?;
                    add_multiple_in(&mut member[..j], &multiple, lattice.row(j), job)?;
                }
            }
            form[(i, j)] = x;
        }
        inverses.push(a[(i, i)].inverse_mod_in(&b[(i, i)], job)?.expect("the indices are coprime"));
    }
    Ok(form)
}
