//! The isomorphism classes in an isogeny class, and their table by endomorphism ring.

mod duals;
mod labelled;

use std::ops::Range;
use std::sync::Arc;

use num_bigint::BigUint;
use once_cell::sync::OnceCell;

use super::IsogenyClass;
use super::isogenies::Isogenies;
use super::labels::Labels;
use super::variety::{PointGroups, Variety};
use crate::cache::Memo;
use crate::classes::{ClassAddress, IdealClassMonoid};
use crate::error::Result;
use crate::job::Job;
use crate::options::Options;
use crate::order::Order;
use duals::Duals;

/// For how many weak classes the groups of points are kept.
const KEPT_WEAK_CLASSES: usize = 64;

/// The abelian varieties in an isogeny class, up to isomorphism over F_q. They have the numbers of their
/// ideal classes, and each is built when it is asked for.
#[derive(Clone, Debug)]
pub struct Varieties {
    class: IsogenyClass,
    monoid: IdealClassMonoid,
    rings: Arc<[EndomorphismRing]>,
    /// By the number of the endomorphism ring and the position of the weak class.
    points: Arc<Memo<[BigUint; 2], PointGroups>>,
    duals: Arc<Duals>,
    isogenies: Arc<Isogenies>,
    labels: Arc<OnceCell<Labels>>,
}

/// An overorder S of Z\[F, V\], with the varieties whose endomorphism ring it is.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EndomorphismRing {
    /// The name `N.i`; see [`IsogenyClass::overorder_names`].
    pub name: String,
    /// The ring S.
    pub order: Order,
    /// The index of S in the maximal order.
    pub index: BigUint,
    /// The Cohen-Macaulay type of S.
    pub cohen_macaulay_type: usize,
    /// The number of weak equivalence classes with multiplicator ring S.
    pub weak_class_count: BigUint,
    /// The invariant factors of Pic(S), each dividing the next.
    pub picard_invariants: Vec<BigUint>,
    /// The numbers of the varieties. There is one for each weak class and element of Pic(S).
    pub variety_range: Range<BigUint>,
    /// Whether complex conjugation maps S to itself.
    pub is_conjugation_stable: bool,
}

impl IsogenyClass {
    /// The varieties in this class, which must be squarefree, and ordinary or over a prime field. Needs PARI.
    pub fn varieties(&self, options: &Options) -> Result<Varieties> {
        self.varieties_in(&Job::new(options))
    }

    pub(super) fn varieties_in(&self, job: &Job) -> Result<Varieties> {
        self.require_classification()?;
        let monoid = self.order()?.ideal_classes_in(job)?;
        let overorders = monoid.weak_classes().overorders();
        let named: Vec<_> = (0u64..).zip(self.named_overorders(&overorders, job)?).collect();
        let rings = job.map(&named, |&(number, (ref name, ref ring))| {
            job.report("describing endomorphism rings", number, Some(named.len() as u64))?;
            let picard = monoid.picard_group_in(number, job)?;
            let varieties = monoid.classes_of(number)?;
            Ok(EndomorphismRing {
                name: name.clone(),
                order: ring.clone(),
                index: overorders.index(number)?.magnitude(),
                cohen_macaulay_type: overorders.cohen_macaulay_type(number)?,
                weak_class_count: (&varieties.end - &varieties.start) / picard.size(),
                picard_invariants: picard.invariants(),
                variety_range: varieties,
                is_conjugation_stable: self.is_stable(ring.basis(), job)?,
            })
        })?;
        Ok(Varieties {
            class: self.clone(),
            rings: rings.into(),
            points: Arc::new(Memo::new(KEPT_WEAK_CLASSES)),
            duals: Arc::new(Duals::new(self, &monoid)),
            isogenies: Arc::new(Isogenies::new(&monoid)),
            labels: Arc::default(),
            monoid,
        })
    }
}

impl Varieties {
    /// The isogeny class.
    pub fn isogeny_class(&self) -> &IsogenyClass {
        &self.class
    }

    /// The number of isomorphism classes.
    pub fn size(&self) -> BigUint {
        self.monoid.size()
    }

    /// The variety with this number, from 0.
    pub fn get(&self, number: impl Into<BigUint>, options: &Options) -> Result<Variety> {
        let job = Job::new(options);
        self.get_at(&self.monoid.address(number.into(), &job)?, &job)
    }

    /// The variety of a class whose coordinates need not be reduced.
    pub(super) fn get_at(&self, address: &ClassAddress, job: &Job) -> Result<Variety> {
        let ideal = self.monoid.representative_at(&self.monoid.reduced(address, job)?, job)?;
        let weak_class = [address.overorder.clone(), address.weak.clone()];
        let points = self.points.get_or_try(&weak_class, job, || Ok(PointGroups::new()))?;
        Ok(Variety { class: self.class.clone(), ideal, points })
    }

    /// The number of the isomorphism class of a variety.
    pub fn number_of(&self, variety: &Variety, options: &Options) -> Result<BigUint> {
        variety.require_class(&self.class)?;
        self.monoid.number_of(&variety.ideal, options)
    }

    /// The number of the dual of the variety with this number, for an ordinary class; see [`Variety::dual`].
    pub fn dual(&self, number: impl Into<BigUint>, options: &Options) -> Result<BigUint> {
        self.class.require_duals()?;
        let job = Job::new(options);
        self.monoid.number(&self.duals.address(&self.monoid.address(number.into(), &job)?, &job)?, &job)
    }

    pub(super) fn duals(&self) -> &Duals {
        &self.duals
    }

    pub(super) fn isogeny_lists(&self) -> &Isogenies {
        &self.isogenies
    }

    /// The endomorphism rings: all overorders of Z\[F, V\], in the order of [`Order::overorders`].
    pub fn endomorphism_rings(&self) -> &[EndomorphismRing] {
        &self.rings
    }

    /// ICM(Z\[F, V\]), whose classes have the same numbers as the varieties.
    pub fn ideal_classes(&self) -> &IdealClassMonoid {
        &self.monoid
    }

    /// Whether the list rests on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        self.monoid.assumes_grh()
    }
}
