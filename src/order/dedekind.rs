//! Orders over Z that agree with Z[x] at a prime p. The factors of the polynomial modulo p give their maximal
//! ideals (Kummer), and show which of them are singular (Dedekind).

use super::Order;
use crate::arith::polynomial::{ModuloPrime, leading, pseudo_remainder_in};
use crate::arith::{Matrix, Scalar, add_multiple_loosely, scale_in, zeros};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;

/// The maximal ideal (p, φ(x)) of an order, for an irreducible factor φ of its polynomial modulo p.
pub(super) struct KummerIdeal {
    pub(super) basis: Lattice,
    pub(super) residue_degree: usize,
    /// On the basis of the order, modulo p.
    pub(super) idempotent: Vec<Scalar>,
    pub(super) is_singular: bool,
}

impl Order {
    /// The monic polynomial of x, if this order agrees with Z\[x\] at the prime.
    pub(super) fn polynomial_at(&self, prime: &Scalar) -> Option<&[Scalar]> {
        let basis = self.basis();
        let [polynomial] = self.algebra().integral_factors() else { return None };
        let is_local_power_basis = self.algebra().base().is_integers()
            && leading(polynomial).is_one()
            && !basis.diagonal().chain([basis.denominator()]).any(|entry| prime.divides(entry));
        is_local_power_basis.then_some(polynomial)
    }

    /// Whether the order is maximal at the prime, if Dedekind's criterion applies.
    pub(super) fn is_maximal_by_dedekind(&self, prime: &Scalar, job: &Job) -> Result<Option<bool>> {
        let Some(polynomial) = self.polynomial_at(prime) else { return Ok(None) };
        let residues = ModuloPrime::new(prime);
        for (factor, _) in residues.repeated_factors(&residues.reduce(polynomial), job)? {
            if is_singular(polynomial, &residues.lift(&factor), prime, job)? {
                return Ok(Some(false));
            }
        }
        Ok(Some(true))
    }

    /// The maximal ideals above the prime, or the singular ones alone, for what [`Order::polynomial_at`] gives.
    pub(super) fn kummer_ideals(
        &self,
        polynomial: &[Scalar],
        prime: &Scalar,
        only_singular: bool,
        job: &Job,
    ) -> Result<Vec<KummerIdeal>> {
        let residues = ModuloPrime::new(prime);
        let image = residues.reduce(polynomial);
        let factors =
            if only_singular { residues.repeated_factors(&image, job) } else { residues.factors(&image, job) };
        // This multiple of Z[x] lies in the order, and is all of it at p.
        let conductor = self.basis().exponent(job)?;
        let unit =
            conductor.mul_in(&conductor.inverse_mod_in(prime, job)?.expect("p divides no diagonal entry"), job)?;
        let mut ideals = Vec::new();
        for (factor, exponent) in factors? {
            let lifted = residues.lift(&factor);
            let is_singular = exponent > 1 && is_singular(polynomial, &lifted, prime, job)?;
            if only_singular && !is_singular {
                continue;
            }
            let mut basis = self.power_basis_ideal(&lifted, prime, job)?;
            if !self.is_power_basis() {
                let one = Scalar::from(1);
                basis =
                    self.basis().scaled_in(prime, &one, job)?.sum_in(&basis.scaled_in(&conductor, &one, job)?, job)?;
            }
            let mut idempotent = residues.lift(&idempotent(&image, &factor.pow_in(exponent.into(), job)?, job)?);
            idempotent.resize(self.algebra().degree(), Scalar::ZERO);
            scale_in(&mut idempotent, &unit, job)?;
            let coordinates = self.basis().solve_in(&idempotent, &1.into(), job)?.expect("it lies in the order");
            let idempotent = coordinates.iter().map(|entry| entry.modulo(prime)).collect();
            ideals.push(KummerIdeal { basis, residue_degree: lifted.len() - 1, idempotent, is_singular });
        }
        Ok(ideals)
    }

    /// (p, φ(x)) in Z\[x\]. Its rows are p·x^k below the degree of φ, and then x^k minus its remainder by φ.
    fn power_basis_ideal(&self, factor: &[Scalar], prime: &Scalar, job: &Job) -> Result<Lattice> {
        let n = self.algebra().degree();
        let degree = factor.len() - 1;
        job.admit((n * n) as u64 * prime.bytes())?;
        let mut rows = Matrix::diagonal(n, prime);
        let mut lower: Vec<Scalar> = factor[..degree].to_vec();
        for k in degree..n {
            rows.row_mut(k)[..degree].clone_from_slice(&lower);
            rows[(k, k)] = 1.into();
            let mut next = zeros(degree);
            next[1..].clone_from_slice(&lower[..degree - 1]);
            add_multiple_loosely(&mut next, &-&lower[degree - 1], factor, Some(prime), job)?;
            lower = next.iter().map(|entry| entry.modulo(prime)).collect();
        }
        Lattice::from_hermite(self.algebra(), rows, 1.into(), job)
    }
}

/// Whether the polynomial lies in (p, φ)², for a repeated factor φ modulo p.
fn is_singular(polynomial: &[Scalar], factor: &[Scalar], prime: &Scalar, job: &Job) -> Result<bool> {
    let square = prime.mul_in(prime, job)?;
    let reduced = polynomial.iter().map(|entry| entry.modulo_in(&square, job)).collect::<Result<_>>()?;
    Ok(pseudo_remainder_in(reduced, factor, job)?.0.iter().all(|entry| square.divides(entry)))
}

/// Modulo a polynomial, the idempotent that is 1 modulo one of two coprime factors and 0 modulo the other.
fn idempotent(polynomial: &Scalar, factor: &Scalar, job: &Job) -> Result<Scalar> {
    let other = polynomial.exact_div_in(factor, job)?;
    other.mul_in(&other.inverse_mod_in(factor, job)?.expect("the factors are coprime"), job)
}
