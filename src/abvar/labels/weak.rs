//! The distinguished ideal W of each weak class, and its number w among the classes of its ring.

use std::sync::Arc;

use num_bigint::BigUint;

use super::keys::{Key, Keys};
use super::primes::Primes;
use crate::algebra::Element;
use crate::arith::Scalar;
use crate::cache::Memo;
use crate::error::{Error, Limit, Result};
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::{Ideal, MaximalIdeal, Order};
use crate::weak::WeakMonoid;

/// How many weak classes are kept, over all rings.
const KEPT_CLASSES: usize = 1 << 16;

/// The weak classes with one multiplicator ring S.
pub(super) struct RingLabels {
    /// By their positions in the weak monoid.
    pub(super) classes: Vec<Labelled>,
    /// The position of the class with each w - 1.
    pub(super) positions: Vec<usize>,
}

/// A weak class.
pub(super) struct Labelled {
    /// The distinguished ideal W.
    pub(super) ideal: Lattice,
    pub(super) w: usize,
}

/// A weak class that has no number yet, with what it is sorted by.
struct Found {
    dimensions: Vec<usize>,
    key: Key,
    distinguished: Lattice,
}

impl RingLabels {
    /// The position of the class with a positive w. `name` is the `N.i` of the ring.
    pub(super) fn position(&self, name: &str, w: &BigUint) -> Result<usize> {
        let count = self.positions.len();
        let position = usize::try_from(w).ok().and_then(|w| self.positions.get(w - 1).copied());
        position.ok_or_else(|| {
            Error::OutOfRange(format!("the ring {name} has {count} weak classes, so w cannot be {w}").into())
        })
    }
}

pub(super) struct WeakLabels {
    monoid: WeakMonoid,
    keys: Arc<Keys>,
    primes: Arc<Primes>,
    rings: Memo<BigUint, RingLabels>,
}

impl WeakLabels {
    pub(super) fn new(monoid: WeakMonoid, keys: Arc<Keys>, primes: Arc<Primes>) -> Self {
        Self { monoid, keys, primes, rings: Memo::new(KEPT_CLASSES) }
    }

    /// The classes of the overorder with this number.
    pub(super) fn of_ring(&self, overorder: &BigUint, job: &Job) -> Result<Arc<RingLabels>> {
        self.rings.get_or_weigh(overorder, job, || {
            let labels = self.label(overorder, job)?;
            let weight = labels.classes.len();
            Ok((Arc::new(labels), weight))
        })
    }

    fn label(&self, overorder: &BigUint, job: &Job) -> Result<RingLabels> {
        let ring = self.monoid.overorders().get(overorder.clone())?;
        let ring_type = self.monoid.overorders().cohen_macaulay_type(overorder.clone())?;
        if ring_type == 1 {
            // A Gorenstein ring has the invertible class alone.
            return Ok(RingLabels {
                classes: vec![Labelled { ideal: ring.basis().clone(), w: 1 }],
                positions: vec![0],
            });
        }
        let primes = self.singular_primes(&ring, job)?;
        let descent = if ring_type > 2 { Some(Descent::new(&ring, &primes, job)?) } else { None };
        let members = self.monoid.classes_of(overorder.clone())?;
        let count = u64::try_from(members.size()).unwrap_or(u64::MAX);
        job.admit(count.saturating_mul(3 * size_of_val(ring.basis().matrix().entries()) as u64))?;
        let mut found = Vec::new();
        for position in 0..count {
            job.report("labelling weak classes", position, Some(count))?;
            let member = members.representative(position)?;
            let dimensions = dimensions(member.basis(), &primes, job)?;
            let distinguished = match &descent {
                _ if dimensions.iter().all(|&dimension| dimension == 1) => ring.basis().clone(),
                None => of_type_two(&ring, &primes, &dimensions, job)?,
                Some(descent) => self.of_higher_type(member.basis(), descent, job)?,
            };
            let key = self.keys.of_lattice(&distinguished, job)?;
            found.push(Found { dimensions, key, distinguished });
        }

        let mut positions: Vec<usize> = (0..found.len()).collect();
        positions.sort_by_key(|&position| (&found[position].dimensions, &found[position].key));
        debug_assert!(found[positions[0]].distinguished == *ring.basis(), "the ring itself has w = 1");
        let mut classes: Vec<_> =
            found.into_iter().map(|class| Labelled { ideal: class.distinguished, w: 0 }).collect();
        for (w, &position) in (1..).zip(&positions) {
            classes[position].w = w;
        }
        Ok(RingLabels { classes, positions })
    }

    /// The singular primes of S, each in the place of the first prime of O above it: by field, norm and rank.
    fn singular_primes(&self, ring: &Order, job: &Job) -> Result<Vec<MaximalIdeal>> {
        let mut keyed = Vec::new();
        for prime in ring.singular_primes_in(job)? {
            for above in self.primes.above(prime.prime(), job)?.iter() {
                if prime.ideal().basis().is_subset_in(above.prime.ideal().basis(), job)? {
                    let place = (above.field, above.norm.clone(), above.rank);
                    keyed.push((place, prime));
                    break;
                }
            }
        }
        keyed.sort_by(|(a, _), (b, _)| a.cmp(b));
        Ok(keyed.into_iter().map(|(_, prime)| prime).collect())
    }

    /// Of the ideals that are weakly equivalent to I and extend to the distinguished ideal J of I·T, that of least key.
    fn of_higher_type(&self, member: &Lattice, descent: &Descent, job: &Job) -> Result<Lattice> {
        let t = &descent.overorder;
        let extension = Ideal::trusted(t, member.product_in(t.basis(), None, job)?);
        let (overorder, position) = self.monoid.position(self.monoid.number_of_in(&extension, job)?)?;
        let position = usize::try_from(position).expect("the classes of the ring are listed");
        let j = Ideal::trusted(t, self.of_ring(&overorder, job)?.classes[position].ideal.clone());

        // At the primes above P, y takes I·T to J.
        let y = j.local_multiplier_in(&extension, &descent.above, job)?;
        let y = y.ok_or_else(|| Error::Internal("weakly equivalent ideals have no local multiplier".into()))?;
        // The candidates are u·y·I + P·J, for the units u of T/P modulo those of S/P.
        let below = descent.prime.product_in(j.basis(), Some(t.basis()), job)?;
        let mut least: Option<(Key, Lattice)> = None;
        for unit in &descent.units {
            let candidate = below.plus_multiple_in(&unit.times_in(&y, job)?, member, job)?;
            let key = self.keys.of_lattice(&candidate, job)?;
            if least.as_ref().is_none_or(|(least, _)| key < *least) {
                least = Some((key, candidate));
            }
        }
        Ok(least.expect("1 is a unit").1)
    }
}

/// The dimension of I/P·I over S/P, for each of the primes.
fn dimensions(ideal: &Lattice, primes: &[MaximalIdeal], job: &Job) -> Result<Vec<usize>> {
    let dimension = |prime: &MaximalIdeal| {
        let multiple = prime.ideal().basis().product_in(ideal, Some(prime.ideal().order().basis()), job)?;
        let length = ideal.index_in(&multiple, job)?.numerator().valuation(prime.prime()) as usize;
        Ok(length / prime.residue_degree())
    };
    primes.iter().map(dimension).collect()
}

/// For a ring of type 2, the ideal that is C = [S^t : S]·S^t where the dimension is 2, and S elsewhere. If there is
/// only one prime of type 2, the labels take C itself.
fn of_type_two(ring: &Order, primes: &[MaximalIdeal], wanted: &[usize], job: &Job) -> Result<Lattice> {
    let s = ring.basis();
    // [S^t : S] is the absolute value of the discriminant.
    let index = ring.discriminant_in(job)?.normalized();
    let c = s.trace_dual_in(job)?.scaled_in(&index, &1.into(), job)?;
    let primes_of_type_two = dimensions(&c, primes, job)?.into_iter().filter(|&dimension| dimension == 2).count();
    if primes_of_type_two == 1 {
        return Ok(c);
    }
    let mut product = s.clone();
    for (prime, _) in primes.iter().zip(wanted).filter(|(_, dimension)| **dimension == 2) {
        // C + P^a stops shrinking once it is C at P.
        let mut part = s.clone();
        loop {
            let next = part.product_in(prime.ideal().basis(), Some(s), job)?.sum_in(&c, job)?;
            if next == part {
                break;
            }
            part = next;
        }
        product = product.product_in(&part, Some(s), job)?;
    }
    Ok(product)
}

/// The step from a ring S of type 3 or more to T = (P : P).
struct Descent {
    prime: Lattice,
    overorder: Order,
    /// The maximal ideals of T above P.
    above: Vec<MaximalIdeal>,
    /// Representatives of (T/P)^× modulo (S/P)^×.
    units: Vec<Element>,
}

impl Descent {
    /// The step at the first prime with the fewest units.
    fn new(ring: &Order, primes: &[MaximalIdeal], job: &Job) -> Result<Self> {
        let steps = primes.iter().map(|prime| Step::new(prime, job)).collect::<Result<Vec<_>>>()?;
        let best = steps.into_iter().min_by(|a, b| a.count.cmp(&b.count));
        let Step { prime, overorder, above, count } = best.expect("a ring of type 3 has a singular prime");
        let bytes = size_of::<Element>() + ring.algebra().degree() * size_of::<Scalar>();
        job.admit(count.to_u64().unwrap_or(u64::MAX).saturating_mul(bytes as u64))?;
        let units = units_modulo_residue_field(ring, prime, &overorder, &above, job)?;
        debug_assert_eq!(Scalar::from(units.len() as u64), count);
        Ok(Self { prime: prime.ideal().basis().clone(), overorder, above, units })
    }
}

/// A descent whose units are counted, and not yet listed.
struct Step<'a> {
    prime: &'a MaximalIdeal,
    overorder: Order,
    above: Vec<MaximalIdeal>,
    /// The order of (T/P)^× modulo (S/P)^×.
    count: Scalar,
}

impl<'a> Step<'a> {
    fn new(prime: &'a MaximalIdeal, job: &Job) -> Result<Self> {
        let lattice = prime.ideal().basis();
        let overorder = prime.ideal().multiplicator_ring_in(job)?;
        // Each maximal ideal of T/P takes away its share of the members that are left.
        let mut units = overorder.basis().index_in(lattice, job)?.numerator().clone();
        let mut above = Vec::new();
        for candidate in overorder.primes_above_in(prime.prime(), job)? {
            if lattice.is_subset_in(candidate.ideal().basis(), job)? {
                units = &units - &units.exact_div(&candidate.norm(job)?);
                above.push(candidate);
            }
        }
        let count = units.exact_div(&(&prime.norm(job)? - &1.into()));
        Ok(Self { prime, overorder, above, count })
    }
}

/// One unit on each line of T/P over k = S/P that holds any.
fn units_modulo_residue_field(
    ring: &Order,
    prime: &MaximalIdeal,
    overorder: &Order,
    above: &[MaximalIdeal],
    job: &Job,
) -> Result<Vec<Element>> {
    let l = prime.prime().to_u64().ok_or_else(|| Limit::Memory.passed("too many units for the memory limit"))?;
    let mut units = Vec::new();
    // The subspace so far, as a lattice and by a basis over F_l.
    let mut subspace = prime.ideal().basis().clone();
    let mut basis: Vec<Element> = Vec::new();
    for leading in overorder.basis().elements() {
        let larger = subspace.plus_multiple_in(&leading, ring.basis(), job)?;
        if larger == subspace {
            continue;
        }
        // Each line of the larger space that leaves the subspace has one member of the form `leading` + subspace.
        let mut digits = vec![0; basis.len()];
        let mut member = leading.clone();
        loop {
            job.check()?;
            if !lies_in_any(&member, above, job)? {
                units.push(member.clone());
            }
            // This is a Gray code modulo l: each step adds one member of the basis.
            let Some(place) = digits.iter().position(|&digit| digit + 1 < l) else { break };
            digits[..place].fill(0);
            digits[place] += 1;
            member = member.plus(&basis[place]);
        }
        // The rows of the larger space that the triangular form of the subspace does not reach extend its basis.
        let rows = larger.express_in(&subspace, job)?.expect("the subspace grew");
        let new = larger.elements().into_iter().enumerate().filter(|(i, _)| !rows[(*i, *i)].is_one());
        basis.extend(new.map(|(_, element)| element));
        subspace = larger;
    }
    Ok(units)
}

fn lies_in_any(element: &Element, primes: &[MaximalIdeal], job: &Job) -> Result<bool> {
    for prime in primes {
        if prime.ideal().basis().contains_in(element, job)? {
            return Ok(true);
        }
    }
    Ok(false)
}
