//! The varieties of a squarefree class that is neither ordinary nor over a prime field.
//!
//! With R, P and R' as in [`dieudonne`](crate::abvar::dieudonne), a variety is given in one way by a weak class of R', a
//! local class at P, and an element of Pic(S). Its endomorphism ring S is that of the local class at P, and that of the
//! weak class elsewhere (Bergström, Karemaker and Marseglia).

use std::fmt;
use std::sync::Arc;

use num_bigint::BigUint;
use num_integer::Integer;

use super::ideals::{EndomorphismRing, KEPT_WEAK_CLASSES};
use crate::abvar::dieudonne::{LocalClassOf, LocalClasses};
use crate::abvar::isogeny_class::IsogenyClass;
use crate::abvar::variety::{PointGroups, Variety};
use crate::arith::Scalar;
use crate::cache::Memo;
use crate::classes::{Cofactor, LocalTable, Representatives};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::{Ideal, Order};
use crate::weak::WeakMonoid;

/// For how many endomorphism rings the Picard groups are kept.
const KEPT_RINGS: usize = 64;

/// They are numbered by ring, then by weak class, by local class, and by their coordinates in Pic(S). The rings are
/// numbered by their overorder of R', and then by their ring at P.
pub(in crate::abvar) struct LocalLocalVarieties {
    class: IsogenyClass,
    order: Order,
    local: Arc<LocalClasses>,
    weak: WeakMonoid,
    /// For each ring at P, the order that is maximal elsewhere.
    at_p: Vec<Order>,
    pub(super) rings: Vec<EndomorphismRing>,
    pub(super) assumes_grh: bool,
    picard_groups: Memo<usize, Representatives>,
    /// By the number of the ring and the position of the weak class.
    genera: Memo<(usize, BigUint), Genus>,
}

/// What the varieties with one ring and one weak class share.
struct Genus {
    /// The ideal that is the weak class away from P, and the ring at P.
    ideal: Cofactor,
    points: Arc<PointGroups>,
}

/// The number of varieties, as the sum of |Pic(S)| over the weak classes and the local classes.
pub(in crate::abvar) fn count(class: &IsogenyClass, job: &Job) -> Result<BigUint> {
    let order = class.order_in(job)?;
    let local = LocalClasses::new(class, &order, job)?;
    let rings: Vec<_> = local.rings.iter().map(|ring| (&ring.order, ring.classes.len())).collect();
    order.count_classes_with(&LocalTable { away: &local.away, rings }, job)
}

impl LocalLocalVarieties {
    pub(in crate::abvar) fn new(class: &IsogenyClass, job: &Job) -> Result<Arc<Self>> {
        let order = class.order_in(job)?;
        let assumes_grh = order.classes_assume_grh_in(job)?;
        let local = Arc::new(LocalClasses::new(class, &order, job)?);
        // The conductor of R in R' is a power of P, up to its radical.
        let conductor = order.basis().colon_in(local.away.basis(), Some(order.basis()), job)?;
        let elsewhere = order.maximal_order_in(job)?.basis().product_in(&conductor, Some(order.basis()), job)?;
        let at_p = local.rings.iter().map(|ring| order.overorder(ring.order.basis().sum_in(&elsewhere, job)?, job));
        let mut varieties = Self {
            class: class.clone(),
            weak: local.away.weak_classes_in(job)?,
            at_p: at_p.collect::<Result<_>>()?,
            rings: Vec::new(),
            picard_groups: Memo::new(KEPT_RINGS),
            genera: Memo::new(KEPT_WEAK_CLASSES),
            order,
            local,
            assumes_grh,
        };
        varieties.rings = varieties.endomorphism_rings(job)?;
        Ok(Arc::new(varieties))
    }

    fn endomorphism_rings(&self, job: &Job) -> Result<Vec<EndomorphismRing>> {
        let overorders = self.weak.overorders();
        let count = u64::try_from(overorders.size() * self.at_p.len()).unwrap_or(u64::MAX);
        let maximal = self.order.maximal_order_in(job)?;
        let named = self.class.named_rings(&self.order, count, job, |number| {
            let (overorder, local) = self.parts(number as usize);
            let ring = overorders.get(overorder)?.basis().intersection_in(self.at_p[local].basis(), job)?;
            Ok((maximal.basis().index_in(&ring, job)?.numerator().clone(), Order::trusted(ring)))
        })?;
        let types_at_p = job.map(&self.at_p, |ring| ring.cohen_macaulay_type(job.options()))?;
        let numbered: Vec<_> = named.into_iter().enumerate().collect();
        let mut rings = job.map_reporting("describing endomorphism rings", &numbered, |(number, (name, ring))| {
            let (overorder, local) = self.parts(*number);
            let picard = self.picard_group(*number, ring, job)?;
            Ok(EndomorphismRing {
                name: name.clone(),
                order: ring.clone(),
                index: maximal.basis().index_in(ring.basis(), job)?.numerator().magnitude(),
                cohen_macaulay_type: overorders.cohen_macaulay_type(overorder)?.max(types_at_p[local]),
                weak_class_count: self.weak.classes_of(overorder)?.size() * self.local.rings[local].classes.len(),
                picard_invariants: picard.invariants().iter().map(Scalar::magnitude).collect(),
                variety_range: Default::default(),
                is_conjugation_stable: self.class.is_stable(ring.basis(), job)?,
            })
        })?;
        let mut end = BigUint::ZERO;
        for ring in &mut rings {
            let start = end.clone();
            end += &ring.weak_class_count * ring.picard_invariants.iter().product::<BigUint>();
            ring.variety_range = start..end.clone();
        }
        Ok(rings)
    }

    /// The numbers of the overorder of R' and of the ring at P that make up a ring.
    fn parts(&self, ring: usize) -> (usize, usize) {
        ring.div_rem(&self.at_p.len())
    }

    fn picard_group(&self, number: usize, ring: &Order, job: &Job) -> Result<Arc<Representatives>> {
        self.picard_groups.get_or_try(&number, job, || Representatives::new(&self.order, ring, job))
    }

    fn genus(&self, ring: usize, position: &BigUint, job: &Job) -> Result<Arc<Genus>> {
        self.genera.get_or_try(&(ring, position.clone()), job, || {
            let (overorder, local) = self.parts(ring);
            let away = self.weak.representative(self.weak.number(overorder, position.clone())?)?;
            let ideal = away.basis().intersection_in(self.at_p[local].basis(), job)?;
            Ok(Genus { ideal: Cofactor::new(&ideal), points: Arc::new(PointGroups::new()) })
        })
    }

    pub(super) fn size(&self) -> BigUint {
        self.rings.last().expect("the maximal order occurs").variety_range.end.clone()
    }

    pub(super) fn get(&self, number: BigUint, job: &Job) -> Result<Variety> {
        job.check()?;
        let ring = super::ring_of(&self.rings, &number)?;
        let picard = self.picard_group(ring, &self.rings[ring].order, job)?;
        let mut rest = Scalar::from(number - &self.rings[ring].variety_range.start);
        let mut coordinates = Vec::new();
        for invariant in picard.invariants() {
            let coordinate;
            (rest, coordinate) = rest.div_rem(invariant);
            coordinates.push(coordinate);
        }
        let local = self.parts(ring).1;
        let (weak, position) = rest.magnitude().div_rem(&self.local.rings[local].classes.len().into());
        let position = usize::try_from(position).expect("the local classes are in memory");
        let genus = self.genus(ring, &weak, job)?;
        let ideal = Ideal::trusted(&self.order, picard.multiple(&coordinates, &genus.ideal, job)?);
        let local_class = LocalClassOf { all: self.local.clone(), ring: local, position };
        Ok(Variety::of_local_class(&self.class, ideal, local_class, genus.points.clone()))
    }

    /// The number of the variety with this ideal, which is principal at P over the ring of the local class.
    pub(super) fn number_of(&self, ideal: &Lattice, local_class: &LocalClassOf, job: &Job) -> Result<BigUint> {
        let away = &self.local.away;
        let extended = Ideal::trusted(away, ideal.product_in(away.basis(), Some(self.order.basis()), job)?);
        let (overorder, weak) = self.weak.position(self.weak.number_of_in(&extended, job)?)?;
        let overorder = usize::try_from(overorder).map_err(|_| Error::Internal("a ring has no number".into()))?;
        let number = overorder * self.at_p.len() + local_class.ring;
        let ring = &self.rings[number];
        let picard = self.picard_group(number, &ring.order, job)?;
        let invertible =
            ideal.colon_in(&self.genus(number, &weak, job)?.ideal.lattice, Some(ring.order.basis()), job)?;
        let mut position = weak * self.local.rings[local_class.ring].classes.len() + local_class.position;
        for (coordinate, invariant) in picard.coordinates(&invertible, job)?.iter().zip(picard.invariants()).rev() {
            position = position * invariant.magnitude() + coordinate.modulo(invariant).magnitude();
        }
        Ok(position + &ring.variety_range.start)
    }
}

impl fmt::Debug for LocalLocalVarieties {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} varieties in {}", self.size(), self.class)
    }
}
