//! Round 2 modulo a number q whose primes are not known (Buchmann and Lenstra, "Approximating rings of integers of
//! number fields").
//!
//! At a prime above the degree, the radical is the kernel of the trace form. That kernel can be taken modulo q, and
//! a step that is not the same at all primes of q gives away a factor of it.

use super::Order;
use crate::arith::hermite::{Hermite, dual};
use crate::arith::{Matrix, Scalar, Stream};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;

/// A number that divides the index, with all primes above the degree.
pub(super) struct Composite {
    pub(super) modulus: Scalar,
    /// The kernel of the trace form of the order R modulo the number.
    radical: Lattice,
    /// The largest overorder that was found. It is R at all other primes.
    pub(super) overorder: Lattice,
}

/// Where the steps end.
pub(super) enum Outcome {
    /// A proper factor of q.
    Split(Scalar),
    /// An overorder whose discriminant is coprime to q, so that it is certainly maximal there.
    Maximal(Composite),
    /// An overorder, unless it is R, that is maximal at the primes of q if q is squarefree.
    MaximalIfSquarefree(Option<Composite>),
    /// No step is left, and yet the order is not maximal: q is not squarefree.
    Stuck,
}

/// Enlarges the order at the primes of q, which are above the degree.
pub(super) fn ascend(order: &Order, q: &Scalar, job: &Job) -> Result<Outcome> {
    let mut ring = order.basis().clone();
    let mut discriminant = order.discriminant_in(job)?;
    let mut first_radical = None;
    loop {
        job.report("finding the maximal order", 0, None)?;
        let (exponent, rest) = discriminant.remove_in(q, job)?;
        let common = rest.gcd_in(q, job)?;
        if !common.is_one() {
            return Ok(Outcome::Split(common));
        }
        let gained = |radical| Composite { modulus: q.clone(), radical, overorder: ring.clone() };
        if exponent <= 1 {
            return Ok(match first_radical.map(gained) {
                Some(composite) if exponent == 0 => Outcome::Maximal(composite),
                composite => Outcome::MaximalIfSquarefree(composite),
            });
        }
        let forms = trace_forms(&ring, q, job)?;
        let diagonal = || (0..forms.height()).map(|i| &forms[(i, i)]).filter(|entry| !entry.is_one());
        if let Some(factor) = diagonal().find(|entry| *entry != q) {
            return Ok(Outcome::Split(factor.clone()));
        }
        // Ramification is tame, so an order is maximal exactly if the exponent is the corank of the trace form.
        if diagonal().count() == exponent as usize {
            return Ok(Outcome::MaximalIfSquarefree(first_radical.map(gained)));
        }
        let radical = kernel(&ring, &forms, q, job)?;
        let larger = radical.colon_in(&radical, Some(&ring), job)?;
        if larger == ring {
            return Ok(Outcome::Stuck);
        }
        discriminant = discriminant.exact_div_in(&larger.index_in(&ring, job)?.numerator().pow_in(2, job)?, job)?;
        first_radical.get_or_insert(radical);
        ring = larger;
    }
}

/// The Hermite form modulo q of the linear forms a ↦ Tr(ab) on an order, with the coordinates in reverse order.
fn trace_forms(ring: &Lattice, q: &Scalar, job: &Job) -> Result<Matrix<Scalar>> {
    let mut gram = ring.gram_matrix_in(job)?;
    gram.flip();
    Hermite::modular_in(gram, q, job)
}

/// The elements of the order on which those forms vanish modulo q.
fn kernel(ring: &Lattice, forms: &Matrix<Scalar>, q: &Scalar, job: &Job) -> Result<Lattice> {
    let (rows, exponent) = dual(forms, job)?;
    let rows = rows.scaled_in(&q.exact_div_in(&exponent, job)?, job)?;
    let rows = Hermite::with_modulus(rows, q.clone()).finish_in(job)?.product_in(ring.matrix(), job)?;
    Lattice::from_triangular_in(ring.algebra(), rows, ring.denominator().clone(), job)
}

impl Composite {
    /// The largest dimension of M/PM over R/P for a maximal ideal P above the number, where M is a module over R.
    ///
    /// R modulo the radical is a principal ideal ring, whether or not the number is squarefree. So an element of M
    /// with the annihilator of all of M splits off a cyclic summand at each P that has one left. The primes are
    /// large, and nearly every element has that annihilator.
    pub(super) fn generator_count(&self, ring: &Lattice, module: &Lattice, job: &Job) -> Result<usize> {
        let annihilator =
            |large: &Lattice, small: &Lattice| small.colon_in(large, Some(ring), job)?.intersection_in(ring, job);
        let mut reached = module.product_in(&self.radical, Some(ring), job)?;
        let mut stream = Stream::default();
        let mut count = 0;
        while reached != *module {
            let coordinates: Vec<Scalar> = module.rows().map(|_| stream.below(1 << 32).into()).collect();
            let larger = reached.plus_multiple_in(&module.combination(&coordinates), ring, job)?;
            if larger == *module || annihilator(&larger, &reached)? == annihilator(module, &reached)? {
                reached = larger;
                count += 1;
            }
        }
        Ok(count)
    }
}
