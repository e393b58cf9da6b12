//! A lattice over Z_p as a sum of indecomposables, found from its endomorphisms modulo a power of p.

use super::hom::Maps;
use super::local_ring::{Examined, Free, LocalRing, columns, examine, independent, invert, over_integers_modulo, rank};
use crate::arith::chain::{ChainRing, OverChainRing};
use crate::arith::finite::{apply, product, random_vector};
use crate::arith::{Matrix, Scalar, Stream};
use crate::error::Result;
use crate::job::Job;

/// So many random maps are tried as local isomorphisms. They spare the decompositions, but never decide a "no".
const RANDOM_MAPS: usize = 8;

/// A direct summand X of a lattice M.
struct Summand<E> {
    /// From X into M.
    injection: Matrix<E>,
    /// From M onto X.
    projection: Matrix<E>,
    endomorphisms: Free<E>,
}

/// A summand whose ring of endomorphisms is local.
struct Indecomposable<E> {
    summand: Summand<E>,
    ring: LocalRing<E>,
}

fn modulo<R: ChainRing>(ring: &R, maps: &Maps) -> Matrix<R::Element> {
    maps.rows.map(|entry| ring.project(entry))
}

fn triple<R: ChainRing>(ring: &R, [a, b, c]: [&Matrix<R::Element>; 3]) -> Matrix<R::Element> {
    product(ring, &product(ring, a, b), c)
}

/// 1 - injection of X after its projection.
fn complement<R: ChainRing>(
    ring: &R,
    projection: &Matrix<R::Element>,
    injection: &Matrix<R::Element>,
) -> Matrix<R::Element> {
    let mut complement = Matrix::diagonal(projection.height(), &ring.one());
    ring.add_multiple(complement.entries_mut(), &ring.neg(&ring.one()), product(ring, projection, injection).entries());
    complement
}

fn decompose<R: ChainRing>(ring: &R, endomorphisms: &Maps, job: &Job) -> Result<Vec<Indecomposable<R::Element>>> {
    let identity = Matrix::diagonal(endomorphisms.width, &ring.one());
    let endomorphisms = Free::new(ring, &modulo(ring, endomorphisms), job)?;
    let mut pending = vec![Summand { injection: identity.clone(), projection: identity, endomorphisms }];
    let mut found = Vec::new();
    while let Some(summand) = pending.pop() {
        match examine(ring, &summand.endomorphisms.basis, summand.injection.height(), job)? {
            Examined::Local(local) => found.push(Indecomposable { summand, ring: local }),
            Examined::Split(stable) => {
                // Fitting's lemma.
                let own = image(ring, &stable, job)?;
                let other = image(ring, &complement(ring, &own.projection, &own.injection), job)?;
                debug_assert_eq!(own.injection.height() + other.injection.height(), summand.injection.height());
                pending.push(part(ring, &summand, own, job)?);
                pending.push(part(ring, &summand, other, job)?);
            }
        }
    }
    Ok(found)
}

/// A summand of a summand, by the maps into that and back.
struct Retract<E> {
    injection: Matrix<E>,
    projection: Matrix<E>,
}

/// The image of a map that is invertible there and 0 on a complement.
fn image<R: ChainRing>(ring: &R, stable: &Matrix<R::Element>, job: &Job) -> Result<Retract<R::Element>> {
    let (injection, positions) = independent(&ring.truncated(1), stable, job)?;
    let forms = columns(stable, &positions);
    let projection = product(ring, &forms, &invert(ring, &product(ring, &injection, &forms)));
    Ok(Retract { injection, projection })
}

/// A retract of a summand X, as a summand of M. Its endomorphisms are the corners of those of X.
fn part<R: ChainRing>(
    ring: &R,
    whole: &Summand<R::Element>,
    Retract { injection, projection }: Retract<R::Element>,
    job: &Job,
) -> Result<Summand<R::Element>> {
    let mut corners = Matrix::with_capacity(whole.endomorphisms.basis.height(), injection.height().pow(2));
    for map in whole.endomorphisms.basis.rows() {
        ring.pace(injection.width(), job)?;
        corners.push(triple(ring, [&injection, &Matrix::reshaped(map, injection.width()), &projection]).entries());
    }
    Ok(Summand {
        injection: product(ring, &injection, &whole.injection),
        projection: product(ring, &whole.projection, &projection),
        endomorphisms: Free::new(ring, &corners, job)?,
    })
}

/// An isomorphism between two indecomposable summands. The other maps form a proper subgroup, so if there is one, a
/// member of any basis of Hom(M, N) induces one.
fn isomorphism<F: ChainRing>(
    field: &F,
    maps: &Matrix<F::Element>,
    [source, target]: [&Summand<F::Element>; 2],
) -> Option<Matrix<F::Element>> {
    let size = source.injection.height();
    if size != target.injection.height() {
        return None;
    }
    let induced = |map| {
        triple(field, [&source.injection, &Matrix::reshaped(map, target.projection.height()), &target.projection])
    };
    maps.rows().map(induced).find(|map| rank(field, map) == size)
}

/// Hom(M, N), and a way to End(M) and End(N).
#[derive(Clone, Copy)]
pub(super) struct Pair<'a> {
    pub(super) maps: &'a Maps,
    pub(super) endomorphisms: &'a dyn Fn() -> Result<[&'a Maps; 2]>,
    pub(super) job: &'a Job<'a>,
}

struct LocalIsomorphism<'a>(Pair<'a>);

struct SharedSummands<'a>(Pair<'a>);

impl Pair<'_> {
    /// The coefficients of a map that is an isomorphism at p, if there is one.
    pub(super) fn isomorphism_at(self, prime: &Scalar) -> Result<Option<Vec<Scalar>>> {
        over_integers_modulo(prime, 1, LocalIsomorphism(self))
    }

    /// For each indecomposable summand of M at p, whether it is one of N. Their order depends on M alone.
    pub(super) fn shared_summands(self, prime: &Scalar) -> Result<Vec<bool>> {
        over_integers_modulo(prime, 1, SharedSummands(self))
    }
}

impl OverChainRing for LocalIsomorphism<'_> {
    type Output = Result<Option<Vec<Scalar>>>;

    fn run<F: ChainRing>(self, field: F) -> Self::Output {
        let Pair { maps, endomorphisms, job } = self.0;
        let size = maps.width;
        let maps = modulo(&field, maps);
        let mut stream = Stream::default();
        for _ in 0..RANDOM_MAPS {
            job.check()?;
            let coefficients = random_vector(&field, maps.height(), &mut stream);
            if rank(&field, &Matrix::reshaped(&apply(&field, &coefficients, &maps), size)) == size {
                return Ok(Some(field.lift_all(&coefficients)));
            }
        }
        let [sources, targets] = endomorphisms()?;
        let mut targets = decompose(&field, targets, job)?;
        let mut sum = Matrix::zero(size, size);
        // By Krull and Schmidt, the lattices are isomorphic exactly if their summands pair off.
        for Indecomposable { summand: source, .. } in decompose(&field, sources, job)? {
            job.check()?;
            let partner = |at: usize| Some((at, isomorphism(&field, &maps, [&source, &targets[at].summand])?));
            let Some((at, map)) = (0..targets.len()).find_map(partner) else { return Ok(None) };
            let target = targets.swap_remove(at).summand;
            let term = triple(&field, [&source.projection, &map, &target.injection]);
            field.add_multiple(sum.entries_mut(), &field.one(), term.entries());
        }
        debug_assert_eq!(rank(&field, &sum), size, "a sum of isomorphisms of the summands is one");
        let coefficients = Free::new(&field, &maps, job)?.coordinates(&field, sum.entries());
        Ok(Some(field.lift_all(&coefficients)))
    }
}

impl OverChainRing for SharedSummands<'_> {
    type Output = Result<Vec<bool>>;

    fn run<F: ChainRing>(self, field: F) -> Self::Output {
        let Pair { maps, endomorphisms, job } = self.0;
        let maps = modulo(&field, maps);
        let [sources, targets] = endomorphisms()?;
        let targets = decompose(&field, targets, job)?;
        let is_shared = |source: &Indecomposable<F::Element>| {
            job.check()?;
            Ok(targets.iter().any(|target| isomorphism(&field, &maps, [&source.summand, &target.summand]).is_some()))
        };
        decompose(&field, sources, job)?.iter().map(is_shared).collect()
    }
}

/// Automorphisms of a lattice modulo p^precision whose determinants generate those of all.
///
/// By Gauss's elimination, those of the indecomposable summands do: the rest is unipotent.
pub(super) fn automorphisms(
    endomorphisms: &Maps,
    prime: &Scalar,
    precision: u32,
    job: &Job,
) -> Result<Vec<Matrix<Scalar>>> {
    over_integers_modulo(prime, precision, Automorphisms { endomorphisms, job })
}

struct Automorphisms<'a> {
    endomorphisms: &'a Maps,
    job: &'a Job<'a>,
}

impl OverChainRing for Automorphisms<'_> {
    type Output = Result<Vec<Matrix<Scalar>>>;

    fn run<R: ChainRing>(self, ring: R) -> Self::Output {
        let Self { endomorphisms, job } = self;
        let whole = Free::new(&ring, &modulo(&ring, endomorphisms), job)?;
        let mut found = Vec::new();
        for Indecomposable { summand, ring: local } in decompose(&ring, endomorphisms, job)? {
            let Summand { injection, projection, endomorphisms: own } = summand;
            // Each unit is extended by the identity on the other summands.
            let elsewhere = complement(&ring, &projection, &injection);
            for unit in local.units(&ring, &own, job)? {
                let mut extended = triple(&ring, [&projection, &unit, &injection]);
                ring.add_multiple(extended.entries_mut(), &ring.one(), elsewhere.entries());
                let coefficients = ring.lift_all(&whole.coordinates(&ring, extended.entries()));
                found.push(endomorphisms.combination(&coefficients, job)?);
            }
        }
        Ok(found)
    }
}
