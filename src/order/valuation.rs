//! Ramification, uniformizers and valuations.
//!
//! At an invertible maximal ideal P the local ring is a discrete valuation ring. An element τ/p of (R : P) outside R
//! has a simple pole at P and no other, so the valuation of a member of R is the number of times that it can be
//! multiplied by τ/p without leaving R.

use std::sync::Arc;

use super::Order;
use super::equivalence::first_outside;
use super::ideal::Ideal;
use super::pole::Pole;
use super::prime::MaximalIdeal;
use crate::algebra::Element;
use crate::arith::hermite::{admit_square, diagonal_product_in, solve_triangular_in};
use crate::arith::{Matrix, Scalar, content_in, divide_in, scale_in, zeros};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;

/// A valuation is first sought modulo a power of p of about so many bits, where products fit a word.
const SHORT_BITS: u64 = 30;

/// The valuation at an invertible maximal ideal.
struct Valuation {
    pole: Pole,
    ramification: i64,
    /// The rows of R span this multiple of each unit vector.
    exponent: Scalar,
}

impl Valuation {
    fn at(prime: &MaximalIdeal, job: &Job) -> Result<Arc<Self>> {
        prime.cached(|| {
            prime.require_invertible("has no valuation", job)?;
            let ring = prime.ideal().order().basis();
            let inverse = ring.colon_in(prime.ideal().basis(), Some(ring), job)?;
            let tau = first_outside(&inverse, ring, job)?.scaled(prime.prime());
            admit_square(ring.algebra().degree(), prime.prime(), job)?;
            let mut pole = Matrix::with_capacity(ring.algebra().degree(), ring.algebra().degree());
            for element in ring.elements() {
                job.check()?;
                let product = element.times_in(&tau, job)?;
                pole.push(&ring.solve_in(product.numerators(), product.denominator(), job)?.expect("τ lies in R"));
            }
            let ramification = prime.ramification_index_in(job)? as i64;
            let pole = Pole { p: prime.prime().clone(), numerators: pole };
            Ok(Self { ramification, pole, exponent: ring.exponent(job)? })
        })
    }

    /// Turns numerators that are not all zero into coprime coordinates on the basis of R. Returns the valuation of the
    /// scalar that this takes out of them and their denominator.
    fn normalize(&self, order: &Order, rows: &mut Matrix<Scalar>, denominator: &Scalar, job: &Job) -> Result<i64> {
        let ring = order.basis();
        scale_in(rows.entries_mut(), &self.exponent, job)?;
        for i in 0..rows.height() {
            assert!(solve_triangular_in(ring.matrix(), rows.row_mut(i), job)?, "the exponent takes all rows into R");
        }
        let content = content_in(&Scalar::ZERO, rows.entries(), job)?;
        divide_in(rows.entries_mut(), &content, job)?;
        let count = |scalar: &Scalar| scalar.remove_in(&self.pole.p, job).map(|(count, _)| i64::from(count));
        let above = count(&content)? + count(ring.denominator())?;
        Ok(self.ramification * (above - count(denominator)? - count(&self.exponent)?))
    }

    /// The least valuation of some members of R. It is `None` if it passes the exponent of p in `bound`, a multiple of
    /// their norms that is computed only for a high valuation.
    fn least(&self, rows: &Matrix<Scalar>, bound: impl FnOnce() -> Result<Scalar>, job: &Job) -> Result<Option<i64>> {
        let short = (SHORT_BITS / self.pole.p.bits()).max(2);
        match self.least_below(rows, short, job)? {
            None => self.least_below(rows, u64::from(bound()?.remove_in(&self.pole.p, job)?.0) + 1, job),
            found => Ok(found),
        }
    }

    /// Each step loses one digit, so the work is done modulo p^limit.
    fn least_below(&self, rows: &Matrix<Scalar>, limit: u64, job: &Job) -> Result<Option<i64>> {
        let modulus = self.pole.p.pow_in(limit, job)?;
        let mut least = limit;
        for row in rows.rows() {
            let mut member = row.to_vec();
            for valuation in 0..least {
                job.check()?;
                if !self.step(&mut member, &modulus, job)? {
                    least = valuation;
                    break;
                }
            }
        }
        Ok((least < limit).then_some(least as i64))
    }

    /// Multiplies by τ/p, unless that leaves R.
    fn step(&self, member: &mut Vec<Scalar>, modulus: &Scalar, job: &Job) -> Result<bool> {
        member.iter_mut().try_for_each(|entry| entry.shorten(Some(modulus), job))?;
        let mut product = zeros(member.len());
        self.pole.numerators.add_image(&mut product, member, Some(modulus), job)?;
        for entry in &mut product {
            let Some(quotient) = entry.checked_div_in(&self.pole.p, job)? else { return Ok(false) };
            *entry = quotient;
        }
        *member = product;
        Ok(true)
    }
}

impl Element {
    /// The valuation at an invertible maximal ideal P of any order. It is an error if the element is zero in the field
    /// that P belongs to.
    pub fn valuation(&self, prime: &MaximalIdeal, options: &Options) -> Result<i64> {
        self.valuation_in(prime, &Job::new(options))
    }

    pub(crate) fn valuation_in(&self, prime: &MaximalIdeal, job: &Job) -> Result<i64> {
        let order = prime.ideal().order();
        order.algebra().require(self.algebra())?;
        if self.is_zero() {
            return Err(Error::Invalid("zero has no valuation".into()));
        }
        let valuation = Valuation::at(prime, job)?;
        let mut row = Matrix::from_rows(self.algebra().degree(), [self.numerators()]);
        let of_scalar = valuation.normalize(order, &mut row, self.denominator(), job)?;
        let bound = || order.basis().combination(row.row(0)).norm_where_not_zero(job);
        let rest = valuation.least(&row, bound, job)?.ok_or_else(|| {
            Error::Invalid("the element is zero in the field of this maximal ideal, so it has no valuation".into())
        })?;
        Ok(of_scalar + rest)
    }

    /// Up to sign, the product of the norms of an integral element from those fields in which it is not zero.
    fn norm_where_not_zero(&self, job: &Job) -> Result<Scalar> {
        let norm = self.norm_in(job)?;
        let coefficients =
            if norm.numerator().is_zero() { self.characteristic_polynomial_in(job)? } else { vec![norm] };
        let lowest = coefficients.iter().find(|coefficient| !coefficient.numerator().is_zero());
        Ok(lowest.expect("the polynomial is monic").numerator().clone())
    }
}

impl Ideal {
    /// The least valuation of a member, at an invertible maximal ideal of an order that preserves this ideal.
    pub fn valuation(&self, prime: &MaximalIdeal, options: &Options) -> Result<i64> {
        let job = Job::new(options);
        self.require_module_over_in(prime.ideal().order(), &job)?;
        self.valuation_in(prime, &job)
    }

    pub(crate) fn valuation_in(&self, prime: &MaximalIdeal, job: &Job) -> Result<i64> {
        let valuation = Valuation::at(prime, job)?;
        let mut rows = self.basis().matrix().clone();
        let of_scalar = valuation.normalize(prime.ideal().order(), &mut rows, self.basis().denominator(), job)?;
        let rest = valuation.least(&rows, || diagonal_product_in(&rows, job), job)?;
        Ok(of_scalar + rest.ok_or_else(|| Error::Internal("a valuation passes that of the index".into()))?)
    }
}

impl MaximalIdeal {
    /// The [unit part](Pole) at this invertible ideal of a member of the order, both on the basis of the order.
    pub(super) fn unit_part(&self, member: &[Scalar], job: &Job) -> Result<Vec<Scalar>> {
        Valuation::at(self, job)?.pole.unit_part(member, job)
    }

    /// The length e of R/pR at P. For an invertible P it is the valuation of p, and in every order the products of e
    /// and the residue degree add up to the degree.
    pub fn ramification_index(&self, options: &Options) -> Result<usize> {
        self.ramification_index_in(&Job::new(options))
    }

    pub(crate) fn ramification_index_in(&self, job: &Job) -> Result<usize> {
        let ring = self.ideal().order().basis();
        let one = ring.algebra().one();
        let elsewhere = one.plus(&self.idempotent(1, job)?.neg());
        let primary = ring.scaled_in(self.prime(), one.denominator(), job)?.plus_multiple_in(&elsewhere, ring, job)?;
        let length = ring.index_in(&primary, job)?.numerator().remove_in(self.prime(), job)?.0;
        Ok(length as usize / self.residue_degree())
    }

    /// Refuses a singular prime, which `lacks` something.
    fn require_invertible(&self, lacks: &str, job: &Job) -> Result<()> {
        match self.is_singular_in(job)? {
            false => Ok(()),
            true => Err(Error::Invalid(
                format!(
                    "this maximal ideal above {} is singular, so it {lacks}; take one of the maximal order",
                    self.prime()
                )
                .into(),
            )),
        }
    }

    /// An element of R with valuation 1 at this invertible maximal ideal P. It is a unit at the other maximal ideals
    /// above p, so that it generates P together with p, and at each one of `others` except P.
    pub fn uniformizer(&self, others: &[Self], options: &Options) -> Result<Element> {
        let job = Job::new(options);
        let order = self.ideal().order();
        others.iter().try_for_each(|other| order.require(other.ideal().order()))?;
        self.require_invertible("has no uniformizer", &job)?;
        let square = self.ideal().product_in(self.ideal(), &job)?;
        let local = first_outside(self.ideal().basis(), square.basis(), &job)?;

        // This selector is 1 at P modulo p², and 0 at the others.
        let modulus = self.prime().pow_in(2, &job)?;
        let mut elsewhere = order.algebra().base().one();
        for other in others.iter().filter(|other| other.prime() != self.prime()) {
            elsewhere = elsewhere.lcm_in(other.prime(), &job)?;
        }
        let selector = self.selector_modulo(&modulus.mul_in(&elsewhere, &job)?, &job)?;
        let one = order.algebra().one();
        let uniformizer = one.plus(&selector.times_in(&local.plus(&one.neg()), &job)?);

        let modulus = modulus.mul_in(&elsewhere, &job)?;
        let coordinates = order.basis().solve_in(uniformizer.numerators(), uniformizer.denominator(), &job)?;
        let reduced = coordinates.iter().flatten().map(|entry| entry.modulo_in(&modulus, &job));
        Ok(order.basis().combination(&reduced.collect::<Result<Vec<_>>>()?))
    }

    /// The idempotent of R/mR that is 1 at P and 0 at all other maximal ideals, for a multiple m of p.
    pub(super) fn selector_modulo(&self, modulus: &Scalar, job: &Job) -> Result<Element> {
        let (precision, coprime) = modulus.remove_in(self.prime(), job)?;
        let inverse = coprime.inverse_mod_in(&modulus.exact_div_in(&coprime, job)?, job)?.expect("they are coprime");
        Ok(self.idempotent(precision, job)?.scaled(&coprime.mul_in(&inverse, job)?))
    }
}
