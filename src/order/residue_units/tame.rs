//! The Sylow subgroups at the primes ℓ other than the characteristic.
//!
//! They are those of ∏ k_P^× over the primes of the ring, modulo ∏ k_Q^× over the primes of a subring. The layers of a
//! cyclic group k_P^× are told apart by the order of an element, as in Pohlig and Hellman's method.

use num_bigint::BigUint;

use super::ring::{ResidueRing, Vector};
use super::subgroup::{Layers, Lead, Subgroup};
use crate::arith::chain::ChainRing;
use crate::arith::finite::{apply, random_vector};
use crate::arith::{Matrix, Scalar, Stream};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::order::roots_of_unity::{FiniteField, primes_of_unit_count};

/// A logarithm in a group of at most this order is found by trying all.
const LONGEST_SEARCH: u64 = 300;

pub(crate) type Tame<R> = Subgroup<R, RootsOfUnity>;

/// The roots of unity in a ring whose order is a power of a prime ℓ.
pub(crate) struct RootsOfUnity(BigUint);

/// A subring, whose units are divided out.
pub(crate) struct Subring<R: ChainRing> {
    /// Rows that span it.
    pub(crate) rows: Matrix<R::Element>,
    /// The degrees of its residue fields.
    pub(crate) degrees: Vec<usize>,
}

/// The parts that are not trivial, in the order of their primes. `is_wanted` gets each prime with the size of its
/// part, and may leave it out.
pub(crate) fn tame_parts<R: ChainRing>(
    ring: &ResidueRing<R>,
    subring: Option<&Subring<R>>,
    mut is_wanted: impl FnMut(&Scalar, Scalar) -> Result<bool>,
    job: &Job,
) -> Result<Vec<Tame<R>>> {
    let times_units = |count: Scalar, degree: usize| &count * &ring.field_unit_count(degree);
    let whole_count = ring.primes.iter().map(|prime| prime.degree).fold(1.into(), times_units);
    let subring_count = subring.iter().flat_map(|subring| &subring.degrees).copied().fold(1.into(), times_units);
    let identity = Matrix::diagonal(ring.algebra.rank(), &ring.scalars().one());
    let mut parts = Vec::new();
    let size = whole_count.exact_div(&subring_count);
    for prime in primes_of_unit_count(&size, &ring.characteristic, job)? {
        if !is_wanted(&prime, size.exact_div(&size.remove(&prime).1))? {
            continue;
        }
        let projector = ring.projector(&prime);
        let length = |count: &Scalar| count.valuation(&prime) as usize;
        let mut part = Subgroup::trivial(RootsOfUnity(prime.magnitude()), &prime, length(&whole_count));
        if let Some(subring) = subring {
            part.divide(ring, length(&subring_count), samples(ring, &subring.rows, &projector, job), job)?;
        }
        let marked = ring.powers_of_units(&projector, job)?;
        part.generate(ring, &marked, samples(ring, &identity, &projector, job), job)?;
        parts.push(part);
    }
    Ok(parts)
}

/// Well-mixed units of the ring with this basis, raised to a power.
fn samples<R: ChainRing>(
    ring: &ResidueRing<R>,
    basis: &Matrix<R::Element>,
    exponent: &BigUint,
    job: &Job,
) -> impl Iterator<Item = Result<Vector<R>>> {
    let scalars = ring.scalars();
    let mut stream = Stream::default();
    std::iter::repeat_with(move || {
        let element = apply(scalars, &random_vector(&ring.field, basis.height(), &mut stream), basis);
        // Where the element is no unit its powers vanish, and 1 takes their place.
        let where_it_is_a_unit = ring.algebra.pow_in(&element, &ring.exponent, job)?;
        let mut power = ring.algebra.pow_in(&element, exponent, job)?;
        scalars.add_multiple(&mut power, &scalars.one(), ring.algebra.one());
        scalars.add_multiple(&mut power, &scalars.neg(&scalars.one()), &where_it_is_a_unit);
        Ok(power)
    })
}

impl<R: ChainRing> Layers<R> for RootsOfUnity {
    fn lead(&self, ring: &ResidueRing<R>, element: &mut Vector<R>, job: &Job) -> Result<Option<Lead<R>>> {
        for (number, prime) in ring.primes.iter().enumerate() {
            // The last ℓ-th power that is not 1 has the order ℓ.
            let mut root = ring.algebra.mul(&prime.idempotent, element);
            let mut lead = None;
            let mut layer = number;
            while root != prime.idempotent {
                let power = ring.algebra.pow_in(&root, &self.0, job)?;
                lead = Some(Lead { layer, image: std::mem::replace(&mut root, power) });
                layer += ring.primes.len();
            }
            if lead.is_some() {
                return Ok(lead);
            }
        }
        Ok(None)
    }

    fn cancel(&self, ring: &ResidueRing<R>, lead: &Lead<R>, pivot: &Lead<R>, job: &Job) -> Result<Scalar> {
        let scalars = ring.scalars();
        let prime = &ring.primes[lead.layer % ring.primes.len()];
        if self.0 <= LONGEST_SEARCH.into() {
            let step = ring.algebra.operator(&pivot.image);
            let products = std::iter::successors(Some(lead.image.clone()), |last| Some(apply(scalars, last, &step)));
            let Some(k) = products.take(LONGEST_SEARCH as usize).position(|product| product == prime.idempotent) else {
                return Err(Error::Internal("a root of unity has no logarithm".into()));
            };
            return Ok((k as u64).into());
        }
        // Roots of unity keep their orders modulo p.
        let field = &ring.field;
        let lifted =
            |element: &Vector<R>| element.iter().map(|entry| field.lift(&field.reduce(entry))).collect::<Vec<_>>();
        let mul = |a: &Vec<Scalar>, b: &Vec<Scalar>| {
            job.check()?;
            Ok(lifted(&ring.algebra.mul(&scalars.project_all(a), &scalars.project_all(b))))
        };
        let residues = FiniteField { base: &ring.base, prime: &ring.p, one: &lifted(&prime.idempotent), mul: &mul };
        let order = Scalar::from(self.0.clone());
        Ok(&order - &residues.log_of_root(&lifted(&lead.image), &lifted(&pivot.image), &order, job)?)
    }
}
