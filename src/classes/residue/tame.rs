//! The ℓ-parts of O^×/S^× at a block, for the primes ℓ other than the characteristic.
//!
//! They are those of ∏ k_P^× over the primes of O, modulo ∏ k_Q^× over the primes of S. The layers of a
//! cyclic group k_P^× are told apart by the order of an element, as in Pohlig and Hellman's method.

use std::sync::{Arc, Mutex};

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::ring::{BlockRing, Vector};
use super::subgroup::{Layers, Lead, Subgroup};
use crate::arith::chain::ChainRing;
use crate::arith::finite::{apply, random_vector};
use crate::arith::{Matrix, Scalar, Stream};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::order::{FiniteField, primes_of_unit_count, rely_on_unit_count};
use crate::pari;
use crate::sync::lock;

/// A logarithm in a group of at most this order is found by trying all.
const LONGEST_SEARCH: u64 = 300;

pub(super) type Tame<R> = Subgroup<R, RootsOfUnity>;

/// The roots of unity in a block whose order is a power of a prime ℓ.
pub(super) struct RootsOfUnity(BigUint);

/// The tame parts of the overorders at a block. They depend only on the image of an order in the residue fields.
pub(super) struct TameParts<R: ChainRing>(Mutex<FxHashMap<Matrix<R::Element>, Parts<R>>>);

/// The parts that are not trivial, in the order of their primes.
type Parts<R> = Arc<Vec<Tame<R>>>;

impl<R: ChainRing> TameParts<R> {
    pub(super) fn new() -> Self {
        Self(Mutex::default())
    }

    pub(super) fn of(&self, block: &BlockRing<R>, order: &Matrix<Scalar>, job: &Job) -> Result<Parts<R>> {
        let key = block.reduction.residues(&block.reduced(order), &block.members).sorted();
        if let Some(parts) = lock(&self.0).get(&key) {
            return Ok(parts.clone());
        }
        let parts = Arc::new(tame_parts(block, order, job)?);
        Ok(lock(&self.0).entry(key).or_insert(parts).clone())
    }
}

fn tame_parts<R: ChainRing>(block: &BlockRing<R>, order: &Matrix<Scalar>, job: &Job) -> Result<Vec<Tame<R>>> {
    let residues = Scalar::from(block.ring().field_size());
    let units = |degree: usize| &residues.pow(degree as u64) - &1.into();
    let whole = block.primes.iter().fold(Scalar::from(1), |product, prime| &product * &units(prime.degree));
    let below = block.reduction.primes_below(&block.reduced(order), block.members.iter().copied());
    let own = below.iter().fold(Scalar::from(1), |product, prime| &product * &units(prime.degree));
    let basis = Matrix::from_rows(block.algebra.rank(), order.rows().map(|row| block.project(row)));
    let identity = Matrix::diagonal(block.algebra.rank(), &block.ring().one());
    let mut parts = Vec::new();
    for prime in prime_factors(block, whole.exact_div(&own), job)? {
        let projector = block.projector(&prime);
        let mut part = Subgroup::trivial(RootsOfUnity(prime.magnitude()), &prime, whole.valuation(&prime) as usize);
        part.divide(block, own.valuation(&prime) as usize, samples(block, &basis, &projector, job), job)?;
        let units = block.powers_of_units(&projector, job)?;
        part.generate(block, &units, samples(block, &identity, &projector, job), job)?;
        parts.push(part);
    }
    Ok(parts)
}

/// The primes of a number that divides a product of numbers p^d - 1, which split it beforehand.
fn prime_factors<R: ChainRing>(block: &BlockRing<R>, mut size: Scalar, job: &Job) -> Result<Vec<Scalar>> {
    if !block.base.is_integers() {
        return primes_of_unit_count(&size, &block.characteristic, job);
    }
    let mut primes = Vec::new();
    let mut power = Scalar::from(1);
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
    rely_on_unit_count(&block.p, &primes, job)?;
    Ok(primes)
}

/// Well-mixed units of the ring with this basis, raised to a power.
fn samples<R: ChainRing>(
    block: &BlockRing<R>,
    basis: &Matrix<R::Element>,
    exponent: &BigUint,
    job: &Job,
) -> impl Iterator<Item = Result<Vector<R>>> {
    let ring = block.ring();
    let mut stream = Stream::default();
    std::iter::repeat_with(move || {
        let element = apply(ring, &random_vector(block.reduction.field(), basis.height(), &mut stream), basis);
        // Where the element is no unit its powers vanish, and 1 takes their place.
        let mut power = block.algebra.pow_in(&element, exponent, job)?;
        ring.add_multiple(&mut power, &ring.one(), block.algebra.one());
        ring.add_multiple(&mut power, &ring.neg(&ring.one()), &block.algebra.pow_in(&element, &block.exponent, job)?);
        Ok(power)
    })
}

impl<R: ChainRing> Layers<R> for RootsOfUnity {
    fn lead(&self, block: &BlockRing<R>, element: &mut Vector<R>, job: &Job) -> Result<Option<Lead<R>>> {
        for (number, prime) in block.primes.iter().enumerate() {
            // The last ℓ-th power that is not 1 has the order ℓ.
            let mut root = block.algebra.mul(&prime.idempotent, element);
            let mut lead = None;
            let mut layer = number;
            while root != prime.idempotent {
                let power = block.algebra.pow_in(&root, &self.0, job)?;
                lead = Some(Lead { layer, image: std::mem::replace(&mut root, power) });
                layer += block.primes.len();
            }
            if lead.is_some() {
                return Ok(lead);
            }
        }
        Ok(None)
    }

    fn cancel(&self, block: &BlockRing<R>, lead: &Lead<R>, pivot: &Lead<R>, job: &Job) -> Result<Scalar> {
        let ring = block.ring();
        let prime = &block.primes[lead.layer % block.primes.len()];
        let step = block.algebra.operator(&pivot.image);
        let multiples =
            |first: &Vector<R>| std::iter::successors(Some(first.clone()), |last| Some(apply(ring, last, &step)));
        if self.0 <= LONGEST_SEARCH.into() {
            let found = (0..LONGEST_SEARCH).zip(multiples(&lead.image)).find(|pair| pair.1 == prime.idempotent);
            return found
                .map(|pair| pair.0.into())
                .ok_or_else(|| Error::Internal("a root of unity has no logarithm".into()));
        }
        // Roots of unity keep their orders modulo p.
        let field = block.reduction.field();
        let lifted =
            |element: &Vector<R>| element.iter().map(|entry| field.lift(&field.reduce(entry))).collect::<Vec<_>>();
        let projected = |element: &[Scalar]| element.iter().map(|entry| ring.project(entry)).collect::<Vec<_>>();
        let mul = |a: &Vec<Scalar>, b: &Vec<Scalar>| {
            job.check()?;
            Ok(lifted(&block.algebra.mul(&projected(a), &projected(b))))
        };
        let residues = FiniteField { base: &block.base, prime: &block.p, one: &lifted(&prime.idempotent), mul: &mul };
        let order = Scalar::from(self.0.clone());
        Ok(&order - &residues.log_of_root(&lifted(&lead.image), &lifted(&pivot.image), &order, job)?)
    }
}
