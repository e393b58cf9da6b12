//! Coprime ideals: the Chinese remainder theorem, and representatives that are coprime to an ideal.

use super::Order;
use super::cosets::Cosets;
use super::divisors::prime_divisors;
use super::ideal::Ideal;
use super::prime::MaximalIdeal;
use crate::algebra::Element;
use crate::arith::hermite::{Hermite, admit_square, invert_triangular_in};
use crate::arith::{Matrix, Scalar, Stream};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::Lattice;
use crate::options::Options;

/// Over Z, a coprime representative is constructed at primes below this; at the others chance finds one.
const SMALL_PRIMES: u64 = 1000;

/// So many members of the inverse are tried before that. Most suit, unless the primes are many or tiny.
const FREE_TRIES: u64 = 3;

impl Order {
    /// The element of this order that is congruent to each given one modulo its ideal, reduced modulo their product.
    /// The elements and the ideals lie in the order, and the ideals are pairwise coprime.
    pub fn chinese_remainder(&self, congruences: &[(Element, Ideal)], options: &Options) -> Result<Element> {
        let job = Job::new(options);
        let ring = self.basis();
        let mut solution = self.algebra().zero();
        let mut modulus = ring.clone();
        for (number, (element, ideal)) in (1u64..).zip(congruences) {
            job.check()?;
            self.algebra().require(element.algebra())?;
            ideal.require_module_over_in(self, &job)?;
            if !ring.contains_in(element, &job)? {
                return Err(Error::Invalid(format!("element {number} does not lie in the order").into()));
            }
            if !ideal.basis().is_subset_in(ring, &job)? {
                return Err(Error::Invalid(format!("ideal {number} does not lie in the order").into()));
            }
            let Some(selector) = self.split_one(&modulus, ideal.basis(), &job)? else {
                return Err(Error::Invalid(format!("ideal {number} is not coprime to the ideals before it").into()));
            };
            solution = solution.plus(&selector.times_in(&element.plus(&solution.neg()), &job)?);
            modulus = modulus.product_in(ideal.basis(), Some(ring), &job)?;
            solution = Cosets::of_sublattice(ring, &modulus, &job)?.reduced(&solution, &job)?;
        }
        Ok(solution)
    }

    /// For two ideals inside the order, a member a of the first with 1 - a in the second, if they are coprime.
    fn split_one(&self, first: &Lattice, second: &Lattice, job: &Job) -> Result<Option<Element>> {
        let ring = self.basis();
        let algebra = self.algebra();
        let first = ring.express_in(first, job)?.expect("the ideal lies in the order");
        let second = ring.express_in(second, job)?.expect("the ideal lies in the order");
        let first_exponent = invert_triangular_in(&first, job)?.1;
        let second_exponent = invert_triangular_in(&second, job)?.1;
        let (common, factor, _) = first_exponent.xgcd_in(&second_exponent, job)?;
        if common.is_one() {
            return Ok(Some(algebra.constant(&factor.mul_in(&first_exponent, job)?, common)));
        }
        // The Hermite form of the pairs (a, a + b) ends with the rows (a, basis element), if the sum is everything.
        let n = algebra.degree();
        let modulus = first_exponent.lcm_in(&second_exponent, job)?;
        admit_square(2 * n, &modulus, job)?;
        let mut rows = Matrix::diagonal(2 * n, &modulus);
        (0..n).for_each(|i| rows.row_mut(n + i)[n..].clone_from_slice(second.row(i)));
        let mut pairs = Hermite::with_modulus(rows, modulus);
        for row in first.rows() {
            pairs.insert_in(&mut [row, row].concat(), job)?;
        }
        let pairs = pairs.finish_in(job)?;
        if !(n..2 * n).all(|i| pairs[(i, i)].is_one()) {
            return Ok(None);
        }
        let shares = Matrix::from_rows(n, pairs.rows().skip(n).map(|row| &row[..n]));
        let one = ring.solve_in(algebra.one().numerators(), &algebra.base().one(), job)?.expect("an order holds 1");
        Ok(Some(ring.combination(&shares.apply_in(&one, job)?)))
    }

    /// For ideals J inside I, a member of I with the same class in I/J as an element that lies in I only at the maximal
    /// ideals where J differs from I. `None` if the element does not lie in I there.
    pub(super) fn cleared(
        &self,
        element: &Element,
        top: &Lattice,
        bottom: &Lattice,
        job: &Job,
    ) -> Result<Option<Element>> {
        let ring = self.basis();
        let into =
            |small: &Lattice, large: &Lattice| small.colon_in(large, Some(ring), job)?.intersection_in(ring, job);
        let denominators = into(top, &top.plus_multiple_in(element, ring, job)?)?;
        let denominator = self.split_one(&denominators, &into(bottom, top)?, job)?;
        denominator.map(|denominator| denominator.times_in(element, job)).transpose()
    }
}

impl Ideal {
    /// For an invertible ideal I and an ideal J inside the order R, a unit a of the algebra for which a·I lies in R and
    /// is coprime to J. Over Z this factors nothing.
    pub fn coprime_multiplier(&self, coprime_to: &Self, options: &Options) -> Result<Element> {
        self.coprime_multiplier_in(coprime_to, &Job::new(options))
    }

    /// That element a, and a·I.
    pub(crate) fn coprime_multiple(&self, coprime_to: &Self, job: &Job) -> Result<(Element, Self)> {
        let multiplier = self.coprime_multiplier_in(coprime_to, job)?;
        let multiple = self.scale_in(&multiplier, job)?;
        Ok((multiplier, multiple))
    }

    fn coprime_multiplier_in(&self, coprime_to: &Self, job: &Job) -> Result<Element> {
        let order = self.order();
        let ring = order.basis();
        let base = order.algebra().base();
        coprime_to.require_module_over_in(order, job)?;
        let modulus = coprime_to.basis();
        let inverse = self.inverse_in(job)?;
        if !modulus.is_subset_in(ring, job)? {
            return Err(Error::Invalid("the ideal to be coprime to does not lie in the order".into()));
        }
        if self.basis().sum_in(modulus, job)? == *ring {
            return Ok(order.algebra().one());
        }
        let mut stream = Stream::default();
        let mut member = |step: &Scalar, range: u64| {
            inverse.basis().combination(&ring.rows().map(|_| step * &base.nth(stream.below(range))).collect::<Vec<_>>())
        };
        let suits = |multiplier: &Element| -> Result<bool> {
            Ok(modulus.plus_multiple_in(multiplier, self.basis(), job)? == *ring
                && !multiplier.norm_in(job)?.numerator().is_zero())
        };
        for range in 2..2 + FREE_TRIES {
            let multiplier = member(&base.one(), range);
            if suits(&multiplier)? {
                return Ok(multiplier);
            }
        }
        let (step, primes) = small_primes(order, modulus, job)?;
        let start = order.unit_ideal().local_multiplier_in(self, &primes, job)?;
        let start = start.ok_or_else(|| Error::Internal("an invertible ideal is not locally principal".into()))?;
        // Adding multiples of `step` in the inverse keeps the small primes away.
        for range in 1.. {
            job.check()?;
            let multiplier = start.plus(&member(&step, range));
            if suits(&multiplier)? {
                return Ok(multiplier);
            }
        }
        unreachable!("the loop ends only by a multiplier")
    }
}

/// The product of the small primes that divide the index of an ideal inside the order, and the maximal ideals above
/// them that hold the ideal. Over F_q[t], where factoring is quick, all primes count as small.
fn small_primes(order: &Order, ideal: &Lattice, job: &Job) -> Result<(Scalar, Vec<MaximalIdeal>)> {
    let base = order.algebra().base();
    let exponent = order.basis().multiplier_into_in(ideal, job)?;
    let small: Vec<Scalar> = match base.is_integers() {
        true => num_prime::nt_funcs::primes(SMALL_PRIMES).into_iter().map(Scalar::from).collect(),
        false => prime_divisors(base, &exponent, job)?,
    };
    let mut product = base.one();
    let mut primes = Vec::new();
    for prime in small.iter().filter(|prime| prime.divides(&exponent)) {
        for above in order.primes_above_in(prime, job)? {
            if ideal.is_subset_in(above.ideal().basis(), job)? {
                primes.push(above);
            }
        }
        product *= prime;
    }
    Ok((product, primes))
}
