//! Which Weil polynomials belong to abelian varieties, and the Newton polygon and the simple factors of those that do.
//!
//! Let q = p^a. By Honda and Tate a Weil polynomial h belongs to a variety exactly if, for each irreducible factor m
//! of h over Q_p with multiplicity s, the number s·v_p(m(0)) is a multiple of a. (At a real place s must be even, which
//! the functional equation ensures.) So the test needs no factors over Q.

use num_integer::Integer;

use super::IsogenyClass;
use super::frobenius::{is_plainly_irreducible, real_polynomial};
use super::sturm::squarefree_parts;
use crate::arith::polynomial::{ModuloPrime, add_product};
use crate::arith::{Fraction, Scalar};
use crate::error::Result;
use crate::job::Job;
use crate::options::Options;
use crate::pari;

/// A side of the Newton polygon of 1, a_1, a_2, ...: `length` roots of valuation `rise`/`length` at p.
struct Side {
    /// The corner on the left: the number of a coefficient, and its valuation.
    start: usize,
    height: usize,
    length: usize,
    rise: usize,
}

/// The lower convex hull of the valuations of 1, a_1, ..., a_n, where a_n is not zero.
fn newton_polygon(from_top: &[Scalar], p: &Scalar) -> Vec<Side> {
    let mut sides: Vec<Side> = Vec::new();
    let (mut start, mut height) = (0, 0);
    for (end, coefficient) in from_top.iter().enumerate().skip(1).filter(|(_, coefficient)| !coefficient.is_zero()) {
        let valuation = coefficient.valuation(p) as usize;
        let is_not_below =
            |side: &mut Side| side.height * side.length + side.rise * (end - side.start) >= valuation * side.length;
        while let Some(side) = sides.pop_if(is_not_below) {
            (start, height) = (side.start, side.height);
        }
        sides.push(Side { start, height, length: end - start, rise: valuation - height });
        (start, height) = (end, valuation);
    }
    sides
}

impl IsogenyClass {
    /// The slopes of the Newton polygon: the valuations of the 2g roots at p, where q has valuation 1, ascending.
    pub fn slopes(&self) -> Vec<Fraction> {
        let field = self.field();
        let sides = newton_polygon(&self.polynomial_from_top(), &field.p);
        let slopes = sides.iter().flat_map(|side| {
            let run = (side.length * field.degree) as u64;
            std::iter::repeat_n(Fraction::reduced(&(side.rise as u64).into(), &run.into()), side.length)
        });
        slopes.collect()
    }

    /// The p-rank: the number of slopes that are 0, from 0 to g.
    pub fn p_rank(&self) -> usize {
        let is_unit = |coefficient: &Scalar| !self.field().p.divides(coefficient);
        self.coefficients().iter().rposition(is_unit).expect("the polynomial is monic")
    }

    /// The simple isogeny classes that this one is the product of, each with its multiplicity. They are ordered by
    /// dimension, and then by (a_1, ..., a_g). Needs PARI.
    pub fn factors(&self, options: &Options) -> Result<Vec<(Self, usize)>> {
        self.factors_in(&Job::new(options))
    }

    fn factors_in(&self, job: &Job) -> Result<Vec<(Self, usize)>> {
        let real = self.real_polynomial();
        if is_plainly_irreducible(&real) {
            return Ok(vec![(self.clone(), 1)]);
        }
        let mut irreducibles = pari::factor_polynomial(&real.iter().map(Scalar::integer).collect::<Vec<_>>(), job)?;
        irreducibles.sort();
        let mut factors = Vec::new();
        for equal in irreducibles.chunk_by(|a, b| a == b) {
            let irreducible: Vec<Scalar> = equal[0].iter().cloned().map(Scalar::from).collect();
            factors.push(self.simple_factor(&irreducible, equal.len(), job)?);
        }
        factors.sort_by_cached_key(|(factor, _)| {
            (factor.dimension(), factor.coefficients().iter().map(Scalar::integer).collect::<Vec<_>>())
        });
        Ok(factors)
    }

    /// The simple class and its multiplicity, for an irreducible factor of the real Weil polynomial. The class is the
    /// least power of the factor that belongs to a variety.
    fn simple_factor(&self, irreducible: &[Scalar], multiplicity: usize, job: &Job) -> Result<(Self, usize)> {
        let mut power = irreducible.to_vec();
        for exponent in 1.. {
            let class = Self::of_real_polynomial(self.field(), &power);
            if exponent == multiplicity || multiplicity.is_multiple_of(exponent) && class.has_varieties(job)? {
                return Ok((class, multiplicity / exponent));
            }
            let mut next = vec![Scalar::ZERO; power.len() + irreducible.len() - 1];
            add_product(&mut next, &power, irreducible, job)?;
            power = next;
        }
        unreachable!("the exponent reaches the multiplicity")
    }

    /// Whether the varieties are simple over F_q. Needs PARI.
    pub fn is_simple(&self, options: &Options) -> Result<bool> {
        Ok(matches!(self.factors(options)?[..], [(_, 1)]))
    }

    /// Whether the endomorphism algebra over F_q is commutative. By Tate it is so exactly if the class is squarefree.
    pub fn is_commutative(&self) -> bool {
        self.is_squarefree()
    }

    fn polynomial_from_top(&self) -> Vec<Scalar> {
        let mut polynomial: Vec<Scalar> = self.polynomial().collect();
        polynomial.reverse();
        polynomial
    }

    /// P with h = x^g·P(x + q/x), constant term first.
    fn real_polynomial(&self) -> Vec<Scalar> {
        real_polynomial(&self.polynomial().collect::<Vec<_>>(), self.q())
    }

    /// The test of Honda and Tate.
    pub(super) fn has_varieties(&self, job: &Job) -> Result<bool> {
        if self.is_over_prime_field() || self.is_ordinary() {
            return Ok(true);
        }
        match self.test_by_sides(job)? {
            Some(answer) => Ok(answer),
            None => self.test_by_places(job),
        }
    }

    /// The test by Ore's residual polynomials, which decides unless one of them has a repeated factor.
    ///
    /// On a side whose roots have the valuation c/e in lowest terms, a factor φ^k of the residual polynomial belongs
    /// to factors m of h whose degrees are multiples of e·deg φ, and add up to k times that.
    fn test_by_sides(&self, job: &Job) -> Result<Option<bool>> {
        let (p, a) = (&self.field().p, self.field().degree);
        let from_top = self.polynomial_from_top();
        let mut is_decided = true;
        for side in newton_polygon(&from_top, p) {
            if !side.rise.is_multiple_of(a) {
                return Ok(Some(false));
            }
            let steps = side.length.gcd(&side.rise);
            let (e, c) = (side.length / steps, side.rise / steps);
            if c.is_multiple_of(a) {
                continue;
            }
            let on_side = |i: usize| from_top[side.start + i * e].exact_div(&p.pow((side.height + i * c) as u64));
            let modulo = ModuloPrime::new(p);
            let residual = modulo.reduce(&(0..=steps).map(on_side).collect::<Vec<_>>());
            for (factor, exponent) in modulo.factors(&residual, job)? {
                let least = c * factor.degree().expect("a factor is not zero");
                if !(least * exponent as usize).is_multiple_of(a) {
                    return Ok(Some(false));
                }
                is_decided &= least.is_multiple_of(a);
            }
        }
        Ok(is_decided.then_some(true))
    }

    /// The test at each place above p of an order that is maximal there. Real roots always pass, and are left out.
    fn test_by_places(&self, job: &Job) -> Result<bool> {
        let field = self.field();
        for (part, multiplicity) in squarefree_parts(&self.real_polynomial()) {
            let part = field.without_ends(&part);
            if part.len() == 1 {
                continue;
            }
            let order =
                Self::of_real_polynomial(field, &part).order_in(job)?.p_maximal_order(&field.p, job.options())?;
            let frobenius = order.algebra().generator();
            for place in order.primes_above_in(&field.p, job)? {
                let norm_valuation = place.residue_degree() * frobenius.valuation(&place, job.options())? as usize;
                if !(multiplicity * norm_valuation).is_multiple_of(field.degree) {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::abvar::weil::FieldSize;

    #[test]
    fn residual_polynomials_decide_as_places_do() {
        let options = Options::default();
        let job = Job::new(&options);
        let mut rng = fastrand::Rng::with_seed(5);
        let mut answers = [0; 2];
        for (g, p, a) in [(2, 2, 4), (3, 2, 2), (3, 2, 3), (3, 3, 2), (2, 5, 2), (4, 2, 2)] {
            let field = FieldSize::for_dimension(g, Scalar::from(p).pow(a)).unwrap();
            for _ in 0..600 {
                let term = |i: u32| Scalar::from(rng.i64(-2..3) * i64::pow(p, rng.u32(1..=(i * a as u32).div_ceil(2))));
                let coefficients: Vec<Scalar> = [1.into()].into_iter().chain((1..=g as u32).map(term)).collect();
                let Ok(is_squarefree) = field.test_weil_polynomial(&coefficients) else { continue };
                let class = IsogenyClass::trusted(field.clone(), coefficients, is_squarefree);
                if let Some(answer) = class.test_by_sides(&job).unwrap() {
                    assert_eq!(answer, class.test_by_places(&job).unwrap(), "{class}");
                    answers[usize::from(answer)] += 1;
                }
            }
        }
        assert!(answers.iter().all(|count| *count > 100), "{answers:?}");
    }
}
