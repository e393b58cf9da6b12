//! The ℓ-parts of O^×/S^× at a block, for the primes ℓ other than p.
//!
//! They are those of ∏ k_P^× over the primes of O, modulo ∏ k_Q^× over the primes of S. The layers of a
//! cyclic group k_P^× are told apart by the order of an element, as in Pohlig and Hellman's method.

use std::sync::Arc;

use num_bigint::BigUint;

use super::block::{LocalRing, Residue};
use super::subgroup::{Layers, Lead, Subgroup};
use crate::arith::chain::ChainRing;
use crate::arith::finite::{apply, random_vector};
use crate::arith::{Matrix, Scalar, Stream};
use crate::error::{Error, Result};
use crate::job::{Job, lock};
use crate::pari;

/// A logarithm in a group of at most this order is found by trying all; PARI takes the others.
const LONGEST_SEARCH: u64 = 300;

pub(super) type Tame<R> = Subgroup<R, RootsOfUnity>;

/// The roots of unity in a block whose order is a power of a prime ℓ.
pub(super) struct RootsOfUnity(BigUint);

/// The parts that are not trivial, in the order of their primes.
pub(super) fn tame_parts<R: ChainRing>(
    block: &LocalRing<R>,
    order: &Matrix<Scalar>,
    job: &Job,
) -> Result<Arc<Vec<Tame<R>>>> {
    let reduced = block.reduced(order);
    let key = block.reduction.residues(&reduced, &block.members).sorted();
    if let Some(parts) = lock(&block.tame).get(&key) {
        return Ok(parts.clone());
    }
    let units = |degree: usize| &block.p.pow(degree as u64) - &1.into();
    let whole = block.primes.iter().fold(Scalar::from(1), |product, prime| &product * &units(prime.degree));
    let below = block.reduction.primes_below(&reduced, block.members.iter().copied());
    let own = below.iter().fold(Scalar::from(1), |product, prime| &product * &units(prime.degree));
    let (basis, identity) = (
        Matrix::from_rows(block.algebra.rank(), order.rows().map(|row| block.project(row))),
        Matrix::diagonal(block.algebra.rank(), &block.ring().one()),
    );
    let mut parts = Vec::new();
    for prime in prime_factors(block, whole.exact_div(&own), job)? {
        let projector = block.projector(&prime);
        let mut part = Subgroup::trivial(RootsOfUnity(prime.magnitude()), &prime, whole.valuation(&prime) as usize);
        part.divide(block, own.valuation(&prime) as usize, samples(block, &basis, &projector), job)?;
        let units = block.units.iter().map(|unit| block.algebra.pow(unit, &projector));
        part.generate(block, units, samples(block, &identity, &projector), job)?;
        parts.push(part);
    }
    Ok(lock(&block.tame).entry(key).or_insert(Arc::new(parts)).clone())
}

/// The primes of a number that divides a product of numbers p^d - 1, which split it beforehand.
fn prime_factors<R: ChainRing>(block: &LocalRing<R>, mut size: Scalar, job: &Job) -> Result<Vec<Scalar>> {
    let (mut primes, mut power) = (Vec::new(), Scalar::from(1));
    while !size.is_one() {
        power *= &block.p;
        let piece = size.gcd(&(&power - &1.into()));
        let found: Vec<Scalar> = match piece.to_u64() {
            Some(piece) => num_prime::nt_funcs::factorize64(piece).into_keys().map(Scalar::from).collect(),
            None => {
                pari::factor_integer(&piece.magnitude(), true, job)?.into_iter().map(|pair| pair.0.into()).collect()
            }
        };
        found.iter().for_each(|prime| size = size.remove(prime).1);
        primes.extend(found);
    }
    primes.sort();
    Ok(primes)
}

/// Well-mixed units of the ring with this basis, raised to a power.
fn samples<R: ChainRing>(
    block: &LocalRing<R>,
    basis: &Matrix<R::Element>,
    exponent: &BigUint,
) -> impl Iterator<Item = Residue<R>> {
    let (ring, mut stream) = (block.ring(), Stream::default());
    std::iter::repeat_with(move || {
        let element = apply(ring, &random_vector(block.reduction.algebra.ring(), basis.height(), &mut stream), basis);
        // Where the element is no unit its powers vanish, and 1 takes their place.
        let mut power = block.algebra.pow(&element, exponent);
        ring.add_multiple(&mut power, &ring.one(), block.algebra.one());
        ring.add_multiple(&mut power, &ring.neg(&ring.one()), &block.algebra.pow(&element, &block.exponent));
        power
    })
}

impl<R: ChainRing> Layers<R> for RootsOfUnity {
    fn lead(&self, block: &LocalRing<R>, element: &mut Residue<R>) -> Option<Lead<R>> {
        block.primes.iter().enumerate().find_map(|(number, prime)| {
            let component = block.algebra.mul(&prime.idempotent, element);
            let powers = std::iter::successors(Some(component), |root| {
                (*root != prime.idempotent).then(|| block.algebra.pow(root, &self.0))
            });
            let (height, image) = powers.take_while(|root| *root != prime.idempotent).enumerate().last()?;
            Some(Lead { layer: height * block.primes.len() + number, image })
        })
    }

    fn cancel(&self, block: &LocalRing<R>, lead: &Lead<R>, pivot: &Lead<R>, job: &Job) -> Result<Scalar> {
        let (ring, prime) = (block.ring(), &block.primes[lead.layer % block.primes.len()]);
        let step = block.algebra.operator(&pivot.image);
        let multiples =
            |first: &Residue<R>| std::iter::successors(Some(first.clone()), |last| Some(apply(ring, last, &step)));
        if self.0 <= LONGEST_SEARCH.into() {
            let found = (0..LONGEST_SEARCH).zip(multiples(&lead.image)).find(|pair| pair.1 == prime.idempotent);
            return found
                .map(|pair| pair.0.into())
                .ok_or_else(|| Error::Internal("a root of unity has no logarithm".into()));
        }
        let lifted = |element: &Residue<R>| element.iter().map(|entry| ring.lift(entry)).collect::<Vec<_>>();
        // The base generates the least field that holds the ℓ-th roots of unity.
        let (order, one) = (Scalar::from(self.0.clone()), Scalar::from(1));
        let degree =
            (1..prime.degree).find(|&d| order.divides(&(&block.p.pow(d as u64) - &one))).unwrap_or(prime.degree);
        let powers: Vec<_> = multiples(&prime.idempotent).take(degree + 1).map(|power| lifted(&power)).collect();
        Ok(&order - &pari::finite_field_log(&block.p, &powers, &lifted(&lead.image), &order, job)?)
    }
}
