//! Two lattices M and N, compared at each prime.

use once_cell::unsync::OnceCell;

use super::decomposition::Pair;
use super::hom::Maps;
use super::layered::{Hull, Layered};
use crate::arith::{BaseRing, Matrix, Scalar};
use crate::classes::FactoredElement;
use crate::error::Result;
use crate::job::Job;
use crate::order::{Ideal, prime_divisors};

/// Two lattices with the same layers.
pub(super) struct Comparison<'a> {
    pub(super) source: &'a Layered,
    pub(super) target: &'a Layered,
    pub(super) maps: Maps,
    source_endomorphisms: OnceCell<Maps>,
    target_endomorphisms: OnceCell<Maps>,
}

/// What lattices of one genus have.
pub(super) struct SameGenus {
    /// For each layer, the ideal that the determinant of an isomorphism generates.
    pub(super) determinants: Vec<Ideal>,
    /// For each layer, the ideal f of [`Maps::conductors`].
    pub(super) conductors: Vec<Ideal>,
    /// Each prime below those, with a map that is an isomorphism there. At other primes some map is one anyway.
    pub(super) isomorphisms: Vec<(Scalar, Matrix<Scalar>)>,
}

impl<'a> Comparison<'a> {
    pub(super) fn new(source: &'a Layered, target: &'a Layered, job: &Job) -> Result<Self> {
        let maps = Maps::all(source, target, job)?;
        Ok(Self { source, target, maps, source_endomorphisms: OnceCell::new(), target_endomorphisms: OnceCell::new() })
    }

    pub(super) fn source_endomorphisms(&self, job: &Job) -> Result<&Maps> {
        self.source_endomorphisms.get_or_try_init(|| Maps::all(self.source, self.source, job))
    }

    /// The comparison of M with another lattice, which does not compute End(M) again.
    pub(super) fn with_target(&self, target: &'a Layered, job: &Job) -> Result<Self> {
        Ok(Self { source_endomorphisms: self.source_endomorphisms.clone(), ..Self::new(self.source, target, job)? })
    }

    fn both_endomorphisms(&self, job: &Job) -> Result<[&Maps; 2]> {
        let of_target = self.target_endomorphisms.get_or_try_init(|| Maps::all(self.target, self.target, job))?;
        Ok([self.source_endomorphisms(job)?, of_target])
    }

    /// A map that is an isomorphism at p, if there is one.
    pub(super) fn isomorphism_at(&self, prime: &Scalar, job: &Job) -> Result<Option<Matrix<Scalar>>> {
        let pair = Pair { maps: &self.maps, endomorphisms: &|| self.both_endomorphisms(job), job };
        pair.isomorphism_at(prime)?.map(|coefficients| self.maps.combination(&coefficients, job)).transpose()
    }

    /// See [`Pair::shared_summands`].
    pub(super) fn shared_summands(&self, prime: &Scalar, job: &Job) -> Result<Vec<bool>> {
        Pair { maps: &self.maps, endomorphisms: &|| self.both_endomorphisms(job), job }.shared_summands(prime)
    }

    /// `None` unless the lattices are isomorphic at every prime.
    pub(super) fn same_genus(&self, job: &Job) -> Result<Option<SameGenus>> {
        let sources = self.source.hulls(job)?;
        let targets = self.target.hulls(job)?;
        let volume = self.source.relative_volume(&sources, job)?;
        let other = self.target.relative_volume(&targets, job)?;
        if volume != other && volume != -&other {
            return Ok(None);
        }
        let conductors = self.maps.conductors(&sources, &targets, job)?;
        let mut primes = Vec::new();
        for conductor in &conductors {
            // Layers share most primes, and each is searched for once.
            let least = conductor.order().basis().multiplier_into_in(conductor.basis(), job)?;
            let rest = primes.iter().fold(least, |rest, prime| rest.remove(prime).1);
            primes.extend(prime_divisors(&BaseRing::integers(), &rest, job)?);
        }
        primes.sort();
        let mut isomorphisms = Vec::new();
        for prime in &primes {
            job.report("local isomorphisms", isomorphisms.len() as u64, Some(primes.len() as u64))?;
            let Some(map) = self.isomorphism_at(prime, job)? else { return Ok(None) };
            isomorphisms.push((prime.clone(), map));
        }
        let determinants = determinant_ideals(&sources, &targets, job)?;
        Ok(Some(SameGenus { determinants, conductors, isomorphisms }))
    }
}

/// For each layer, the ideal that the determinant of an isomorphism between the hulls generates.
pub(super) fn determinant_ideals(sources: &[Hull], targets: &[Hull], job: &Job) -> Result<Vec<Ideal>> {
    sources.iter().zip(targets).map(|(source, target)| target.volume.colon_in(&source.volume, job)).collect()
}

/// A generator of each ideal of a maximal order, if all are principal.
pub(super) fn generators(ideals: &[Ideal], job: &Job) -> Result<Option<Vec<FactoredElement>>> {
    ideals.iter().map(|ideal| ideal.isomorphism_in(&ideal.order().unit_ideal(), job)).collect()
}
