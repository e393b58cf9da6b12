//! The Sylow subgroup at the characteristic: (1 + J)/(1 + J ∩ S), for a suborder or an ideal S.
//!
//! The basis b_i of the ring follows the powers of J modulo p. So the elements p^a·b_i, in the order of
//! the terms (a, i), span a chain of ideals in which J moves each into the next, and the leading term of
//! a product in 1 + J is the sum of the leading terms. The terms that S does not meet are the layers of the
//! quotient: linear algebra finds the leading term of a class, and no generators of S^× are needed.
//!
//! Over F_q\[t\] the residue field of p need not be a prime field. A term then has a layer for each digit of its basis.

use super::ring::{ResidueRing, Vector};
use super::subgroup::{Layers, Lead, Subgroup};
use crate::arith::chain::ChainRing;
use crate::arith::finite::is_zero;
use crate::arith::{Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;

/// The wild part, modulo a [`Suborder`] unless another kind of S is named.
pub(crate) type Wild<R, S = Suborder<R>> = Subgroup<R, S>;

/// p^depth·b_index. Terms are ordered as the chain of ideals is.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Term {
    depth: u32,
    index: usize,
}

/// A lattice S in the ring, in echelon form for the order of the terms.
struct Leading<R: ChainRing> {
    /// Row i has the leading term p^a·b_i, for a = `depths[i]`. It is zero if a is the precision.
    rows: Matrix<R::Element>,
    depths: Vec<u32>,
    /// S holds the multiples of p^depth.
    depth: u32,
}

/// The image in the ring of a suborder.
pub(crate) struct Suborder<R: ChainRing>(Leading<R>);

/// An ideal inside J.
pub(super) struct Modulus<R: ChainRing>(Leading<R>);

/// The wild part modulo the suborder that the rows span.
pub(crate) fn wild_part<R: ChainRing>(ring: &ResidueRing<R>, rows: Vec<Vector<R>>, job: &Job) -> Result<Wild<R>> {
    let suborder = Leading::new(ring, rows, job)?;
    let gaps = suborder.gaps(ring);
    generate(ring, Suborder(suborder), &gaps, job)
}

/// The wild part modulo the ideal that the rows span.
pub(super) fn wild_part_modulo<R: ChainRing>(
    ring: &ResidueRing<R>,
    rows: Vec<Vector<R>>,
    job: &Job,
) -> Result<Wild<R, Modulus<R>>> {
    let ideal = Leading::new(ring, rows, job)?;
    let gaps = ideal.gaps(ring);
    generate(ring, Modulus(ideal), &gaps, job)
}

/// The units 1 + c·p^a·b_i, for the gaps (a, i) and the digits c, generate the quotient.
fn generate<R: ChainRing, S: Layers<R>>(ring: &ResidueRing<R>, s: S, gaps: &[Term], job: &Job) -> Result<Wild<R, S>> {
    let scalars = ring.scalars();
    let mut group = Subgroup::trivial(s, &ring.characteristic, gaps.len() * ring.digits.len());
    let units_at = |&Term { depth, index }: &Term| {
        ring.digits.iter().map(move |digit| {
            let mut unit = ring.algebra.one().to_vec();
            unit[index] = scalars.add_mul(&unit[index], digit, &scalars.prime_power(depth));
            Ok(unit)
        })
    };
    if !gaps.is_empty() {
        group.generate(ring, &ring.one_units, gaps.iter().flat_map(units_at), job)?;
    }
    Ok(group)
}

/// `None` for zero.
fn leading_term<R: ChainRing>(scalars: &R, element: &[R::Element]) -> Option<Term> {
    let entries = element.iter().enumerate().filter(|(_, entry)| !is_zero(*entry));
    entries.map(|(index, entry)| Term { depth: scalars.valuation(entry), index }).min()
}

fn minus_one<R: ChainRing>(ring: &ResidueRing<R>, element: &[R::Element]) -> Vector<R> {
    element.iter().zip(ring.algebra.one()).map(|(entry, one)| ring.scalars().sub(entry, one)).collect()
}

/// The lead of 1 + a, where a has this leading term. Its image is the first digit of the coefficient that is not zero.
fn lead_at<R: ChainRing>(ring: &ResidueRing<R>, a: &[R::Element], term: Term) -> Lead<R> {
    let scalars = ring.scalars();
    let (coefficient, _) = scalars.div_rem_power(&a[term.index], term.depth);
    let (_, residue) = scalars.div_rem_power(&coefficient, 1);
    let first_layer = (term.depth as usize * a.len() + term.index) * ring.digits.len();
    if ring.digits.len() == 1 {
        return Lead { layer: first_layer, image: vec![residue] };
    }
    let digits = ring.base.additive_coordinates(&scalars.lift(&residue), &ring.p);
    let position = digits.iter().position(|digit| !digit.is_zero()).expect("a leading term is not zero");
    let digit = scalars.project(&ring.base.scalar(&digits[position].integer()));
    Lead { layer: first_layer + position, image: vec![digit] }
}

/// A layer is the additive group of the prime field, so its logarithm is a division.
fn cancel<R: ChainRing>(ring: &ResidueRing<R>, lead: &Lead<R>, pivot: &Lead<R>) -> Scalar {
    let field = &ring.field;
    let ratio = field.mul(&lead.image[0], &field.inverse(&pivot.image[0]));
    ring.base.additive_coordinates(&field.lift(&field.neg(&ratio)), &ring.p).swap_remove(0)
}

impl<R: ChainRing> Leading<R> {
    fn new(ring: &ResidueRing<R>, mut left: Vec<Vector<R>>, job: &Job) -> Result<Self> {
        let scalars = ring.scalars();
        let rank = ring.algebra.rank();
        let mut rows = Matrix::zero(rank, rank);
        let mut depths = vec![scalars.precision(); rank];
        loop {
            job.check()?;
            // The first leading term among the rows that are left divides their entries in its column.
            let terms = (0..left.len()).filter_map(|at| Some((leading_term(scalars, &left[at])?, at)));
            let Some((Term { depth, index }, at)) = terms.min() else { break };
            let coefficient = |row: &[R::Element]| scalars.div_rem_power(&row[index], depth).0;
            let mut pivot = left.swap_remove(at);
            let inverse = scalars.inverse(&coefficient(&pivot));
            scalars.scale(&mut pivot, &inverse);
            for row in &mut left {
                let factor = scalars.neg(&coefficient(row));
                scalars.add_multiple(row, &factor, &pivot);
            }
            rows.row_mut(index).swap_with_slice(&mut pivot);
            depths[index] = depth;
        }
        Ok(Self { rows, depth: depths.iter().copied().max().unwrap_or(0), depths })
    }

    /// Whether no member of S has this leading term.
    fn misses(&self, term: Term) -> bool {
        term.depth < self.depths[term.index]
    }

    /// The terms in J that S misses.
    fn gaps(&self, ring: &ResidueRing<R>) -> Vec<Term> {
        // The basis starts with one of the residue fields, and all later terms lie in J.
        let start_of_radical = Term { depth: 0, index: ring.primes.iter().map(|prime| prime.degree).sum() };
        let at_depth = |depth| (0..ring.algebra.rank()).map(move |index| Term { depth, index });
        (0..self.depth).flat_map(at_depth).filter(|&term| term >= start_of_radical && self.misses(term)).collect()
    }

    /// Subtracts members of S until S misses the leading term, and returns that. It is `None` for a member of S.
    fn reduce(&self, scalars: &R, element: &mut [R::Element]) -> Option<Term> {
        loop {
            let term = leading_term(scalars, element).filter(|term| term.depth < self.depth)?;
            if self.misses(term) {
                return Some(term);
            }
            let (factor, _) = scalars.div_rem_power(&element[term.index], self.depths[term.index]);
            scalars.add_multiple(element, &scalars.neg(&factor), self.rows.row(term.index));
        }
    }
}

impl<R: ChainRing> Suborder<R> {
    pub(crate) fn contains(&self, scalars: &R, mut element: Vector<R>) -> bool {
        self.0.reduce(scalars, &mut element).is_none()
    }
}

impl<R: ChainRing> Layers<R> for Suborder<R> {
    fn lead(&self, ring: &ResidueRing<R>, element: &mut Vector<R>, job: &Job) -> Result<Option<Lead<R>>> {
        let scalars = ring.scalars();
        loop {
            let mut rest = minus_one(ring, element);
            let first = leading_term(scalars, &rest);
            let Some(term) = self.0.reduce(scalars, &mut rest) else { return Ok(None) };
            if first == Some(term) {
                return Ok(Some(lead_at(ring, &rest, term)));
            }
            job.check()?;
            // The element is 1 + s + rest with s in S, and the factor 1 - s = 2 + rest - element leaves only s² of s.
            let mut factor = rest;
            for ((entry, old), one) in factor.iter_mut().zip(element.iter()).zip(ring.algebra.one()) {
                *entry = scalars.add(&scalars.sub(entry, old), &scalars.add(one, one));
            }
            *element = ring.algebra.mul(element, &factor);
        }
    }

    fn cancel(&self, ring: &ResidueRing<R>, lead: &Lead<R>, pivot: &Lead<R>, _: &Job) -> Result<Scalar> {
        Ok(cancel(ring, lead, pivot))
    }
}

impl<R: ChainRing> Layers<R> for Modulus<R> {
    /// Units that differ by a member of an ideal are in one class, so there is nothing to multiply by.
    fn lead(&self, ring: &ResidueRing<R>, element: &mut Vector<R>, _: &Job) -> Result<Option<Lead<R>>> {
        let mut rest = minus_one(ring, element);
        let term = self.0.reduce(ring.scalars(), &mut rest);
        Ok(term.map(|term| lead_at(ring, &rest, term)))
    }

    fn cancel(&self, ring: &ResidueRing<R>, lead: &Lead<R>, pivot: &Lead<R>, _: &Job) -> Result<Scalar> {
        Ok(cancel(ring, lead, pivot))
    }
}
