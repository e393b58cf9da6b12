//! The units of R/Q, for an ideal Q that is primary to a maximal ideal P of any order R.
//!
//! The tame parts are read in the field R/P, and the wild part in R/Q. Neither needs the table of R, which can be far
//! larger than theirs.

use num_bigint::BigUint;

use super::ring::{Purpose, ResiduePrime, ResidueRing, Vector};
use super::sylow::Sylow;
use super::tame::{Tame, tame_parts};
use super::wild::{Modulus, Wild, wild_part_modulo};
use crate::algebra::Element;
use crate::arith::abelian::AbelianGroup;
use crate::arith::chain::{ChainRing, OverChainRing, with_ring};
use crate::arith::finite::{FiniteAlgebra, apply, is_zero, product};
use crate::arith::{Matrix, Scalar};
use crate::completion::{Factor, Reduction};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::cosets::Cosets;
use crate::order::prime::MaximalIdeal;

/// (R/Q)^×. A logarithm lists the exponents of the generators, part after part.
pub(super) trait PrimaryUnits: Send + Sync {
    fn parts(&self) -> Vec<&Sylow>;

    /// The logarithm of a product of powers of members of R, unless it lies in P.
    fn log(&self, powers: &[(Element, BigUint)], job: &Job) -> Result<Option<Vec<Scalar>>>;

    /// A member of R with this logarithm.
    fn exp(&self, log: &[Scalar], job: &Job) -> Result<Element>;
}

pub(super) fn primary_units(prime: &MaximalIdeal, primary: &Lattice, job: &Job) -> Result<Box<dyn PrimaryUnits>> {
    let order = prime.ideal().order();
    let cosets = Cosets::of_sublattice(order.basis(), primary, job)?;
    let (precision, _) = cosets.exponent.remove_in(prime.prime(), job)?;
    with_ring(order.algebra().base(), prime.prime(), precision, FindUnits { prime, cosets, job })
}

struct FindUnits<'a> {
    prime: &'a MaximalIdeal,
    /// Those of Q.
    cosets: Cosets,
    job: &'a Job<'a>,
}

impl OverChainRing for FindUnits<'_> {
    type Output = Result<Box<dyn PrimaryUnits>>;

    fn run<R: ChainRing>(self, scalars: R) -> Self::Output {
        let Self { prime, cosets, job } = self;
        let is_field = scalars.precision() == 1 && cosets.rank() == prime.residue_degree();
        let (field, deeper) = if is_field {
            (QuotientRing::field(prime, cosets, &scalars, job)?, None)
        } else {
            let modulo_prime = Cosets::of_sublattice(prime.ideal().order().basis(), prime.ideal().basis(), job)?;
            let field = QuotientRing::field(prime, modulo_prime, &scalars.truncated(1), job)?;
            let quotient = QuotientRing::local(prime, cosets, &scalars, job)?;
            let modulus = quotient.cosets.relations.rows().map(|relation| quotient.of_remainders(relation)).collect();
            let wild = wild_part_modulo(&quotient.ring, modulus, job)?;
            (field, Some(Deeper { quotient, wild }))
        };
        let tame = tame_parts(&field.ring, None, |_, _| Ok(true), job)?;
        Ok(Box::new(Parts { field, tame, deeper }))
    }
}

/// R/Q on a least list of generators, as a module over B/p^e.
///
/// It need not be free. Then the table is that of R/Q only up to members of Q, which is all that the wild part sees.
struct QuotientRing<R: ChainRing> {
    ring: ResidueRing<R>,
    cosets: Cosets,
    /// From the remainders of a coset to its coordinates, and back.
    from_remainders: Matrix<R::Element>,
    to_remainders: Matrix<R::Element>,
}

impl<R: ChainRing> QuotientRing<R> {
    /// R/P, where the remainders are coordinates.
    fn field(prime: &MaximalIdeal, cosets: Cosets, scalars: &R, job: &Job) -> Result<Self> {
        let identity = Matrix::diagonal(cosets.rank(), &scalars.one());
        let algebra = table(prime, &cosets, scalars, [&identity, &identity], job)?;
        Ok(Self {
            ring: local_ring(prime, algebra),
            cosets,
            from_remainders: identity.clone(),
            to_remainders: identity,
        })
    }

    fn local(prime: &MaximalIdeal, cosets: Cosets, scalars: &R, job: &Job) -> Result<Self> {
        // The generators of Smith's form are a basis modulo p.
        let smith = AbelianGroup::with_exponent(&cosets.relations, &cosets.exponent, job)?;
        let from_remainders = smith.to_coordinates().map(|entry| scalars.project(entry));
        let to_remainders = smith.generators().map(|entry| scalars.project(entry));
        let on_smith = table(prime, &cosets, scalars, [&from_remainders, &to_remainders], job)?;

        // The only factor of a local ring is that ring, on a basis that follows the powers of its radical.
        let reduction = Reduction::new(on_smith.map(scalars.truncated(1), R::reduce), job)?;
        debug_assert_eq!(reduction.degrees, [prime.residue_degree()], "Q is primary to P");
        let factor = Factor::new(&on_smith, &reduction, &[0], job)?;
        Ok(Self {
            from_remainders: product(scalars, &from_remainders, &factor.to_coordinates),
            to_remainders: product(scalars, &factor.basis, &to_remainders),
            ring: local_ring(prime, factor.algebra),
            cosets,
        })
    }

    fn of_remainders(&self, remainders: &[Scalar]) -> Vector<R> {
        let scalars = self.ring.scalars();
        apply(scalars, &scalars.project_all(remainders), &self.from_remainders)
    }

    fn of_member(&self, member: &Element, job: &Job) -> Result<Vector<R>> {
        Ok(self.of_remainders(&self.cosets.of_member(member, job)?))
    }

    fn of_product(&self, powers: &[(Element, BigUint)], job: &Job) -> Result<Vector<R>> {
        let mut terms = Vec::new();
        for (member, exponent) in powers {
            terms.push((self.of_member(member, job)?, exponent.clone()));
        }
        self.ring.product_of_powers(&terms, job)
    }

    fn member(&self, element: &[R::Element]) -> Element {
        let scalars = self.ring.scalars();
        self.cosets.member(scalars.lift_all(&apply(scalars, element, &self.to_remainders)))
    }
}

fn local_ring<R: ChainRing>(prime: &MaximalIdeal, algebra: FiniteAlgebra<R>) -> ResidueRing<R> {
    let only = ResiduePrime { idempotent: algebra.one().to_vec(), degree: prime.residue_degree() };
    let base = prime.ideal().order().algebra().base();
    ResidueRing::new(base, prime.prime(), algebra, vec![only], Purpose::Structure)
}

/// The multiplication of the cosets, in the coordinates that two matrices lead to and from.
fn table<R: ChainRing>(
    prime: &MaximalIdeal,
    cosets: &Cosets,
    scalars: &R,
    [from_remainders, to_remainders]: [&Matrix<R::Element>; 2],
    job: &Job,
) -> Result<FiniteAlgebra<R>> {
    let rank = to_remainders.height();
    job.reserve((rank as u64).saturating_pow(3).saturating_mul(2 * cosets.exponent.bytes()))?;
    let basis: Vec<Element> = to_remainders.rows().map(|row| cosets.member(scalars.lift_all(row))).collect();
    let coordinates = |member: &Element| -> Result<Vector<R>> {
        Ok(apply(scalars, &scalars.project_all(&cosets.of_member(member, job)?), from_remainders))
    };
    let mut products = Matrix::zero(rank, rank * rank);
    for i in 0..rank {
        for j in 0..=i {
            job.check()?;
            let product = coordinates(&basis[i].times_in(&basis[j], job)?)?;
            products.row_mut(i)[j * rank..][..rank].clone_from_slice(&product);
            products.row_mut(j)[i * rank..][..rank].clone_from_slice(&product);
        }
    }
    let one = coordinates(&prime.ideal().order().algebra().one())?;
    Ok(FiniteAlgebra::new(scalars.clone(), products, one))
}

struct Parts<R: ChainRing> {
    field: QuotientRing<R>,
    tame: Vec<Tame<R>>,
    /// `None` if Q is P.
    deeper: Option<Deeper<R>>,
}

struct Deeper<R: ChainRing> {
    quotient: QuotientRing<R>,
    wild: Wild<R, Modulus<R>>,
}

impl<R: ChainRing> PrimaryUnits for Parts<R> {
    fn parts(&self) -> Vec<&Sylow> {
        let wild = self.deeper.iter().map(|deeper| &deeper.wild.sylow);
        self.tame.iter().map(|part| &part.sylow).chain(wild).collect()
    }

    fn log(&self, powers: &[(Element, BigUint)], job: &Job) -> Result<Option<Vec<Scalar>>> {
        let residue = self.field.of_product(powers, job)?;
        if residue.iter().all(is_zero) {
            return Ok(None);
        }
        let every_prime = Scalar::ZERO;
        let mut log = Vec::new();
        for part in &self.tame {
            log.extend(part.log(&self.field.ring, &residue, &every_prime, job)?);
        }
        if let Some(Deeper { quotient, wild }) = &self.deeper {
            log.extend(wild.log(&quotient.ring, &quotient.of_product(powers, job)?, &every_prime, job)?);
        }
        Ok(Some(log))
    }

    fn exp(&self, log: &[Scalar], job: &Job) -> Result<Element> {
        let mut exponents = log.iter();
        let tame_powers: Vec<_> = self.tame.iter().flat_map(|part| part.powers(&mut exponents)).collect();
        let residue = self.field.member(&self.field.ring.product_of_powers(&tame_powers, job)?);
        let Some(Deeper { quotient, wild }) = &self.deeper else { return Ok(residue) };
        // The tame component of any lift of the residue is the root of unity above it (Teichmüller).
        let mut powers = wild.powers(&mut exponents);
        powers.push((quotient.of_member(&residue, job)?, quotient.ring.tame_projector()));
        Ok(quotient.member(&quotient.ring.product_of_powers(&powers, job)?))
    }
}
