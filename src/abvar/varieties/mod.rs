//! The isomorphism classes in an isogeny class, whatever classifies them.

mod duals;
pub(super) mod ideals;
mod labelled;
pub(super) mod local_local;
mod modules;

use std::sync::Arc;

use num_bigint::BigUint;

use super::IsogenyClass;
use super::variety::Variety;
use crate::classes::IdealClassMonoid;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::modules::ModuleClasses;
use crate::options::Options;
pub use ideals::EndomorphismRing;
use ideals::IdealVarieties;
use local_local::LocalLocalVarieties;

/// The abelian varieties in an isogeny class, up to isomorphism over F_q. Each is built when it is asked for.
///
/// They have the numbers of their ideal classes, or of their classes of modules if the Weil polynomial has a repeated
/// factor. Endomorphism rings, duals, labels, isogenies and polarizations are given for squarefree classes only. A
/// squarefree class that is neither ordinary nor over a prime field has its endomorphism rings, but none of the others.
#[derive(Clone, Debug)]
pub struct Varieties {
    class: IsogenyClass,
    classification: Classification,
}

/// What the varieties of a class are in bijection with.
#[derive(Clone, Debug)]
enum Classification {
    Ideals(Arc<IdealVarieties>),
    Modules(ModuleClasses),
    LocalLocal(Arc<LocalLocalVarieties>),
}

impl IsogenyClass {
    /// The varieties in this class, which must be squarefree, or ordinary, or over a prime field and without real
    /// roots. Needs PARI.
    pub fn varieties(&self, options: &Options) -> Result<Varieties> {
        let job = Job::new(options);
        let classification = if !self.is_squarefree() {
            Classification::Modules(self.module_classes(&job)?)
        } else if self.needs_dieudonne_modules() {
            Classification::LocalLocal(LocalLocalVarieties::new(self, &job)?)
        } else {
            Classification::Ideals(IdealVarieties::new(self, &job)?)
        };
        Ok(Varieties { class: self.clone(), classification })
    }

    /// The number of the [varieties](Self::varieties), found without their list or that of their endomorphism rings. It
    /// rests on GRH unless the options ask for a certificate. Needs PARI.
    pub fn count_varieties(&self, options: &Options) -> Result<BigUint> {
        let job = Job::new(options);
        if !self.is_squarefree() {
            Ok(self.module_classes(&job)?.size())
        } else if self.needs_dieudonne_modules() {
            local_local::count(self, &job)
        } else {
            self.order_in(&job)?.count_ideal_classes_in(&job)
        }
    }
}

/// The position of the ring whose range holds the number of a variety.
fn ring_of(rings: &[EndomorphismRing], number: &BigUint) -> Result<usize> {
    let position = rings.partition_point(|ring| ring.variety_range.end <= *number);
    match position < rings.len() {
        true => Ok(position),
        false => Err(Error::past_the_end("variety", number, &rings[position - 1].variety_range.end)),
    }
}

impl Varieties {
    /// The isogeny class.
    pub fn isogeny_class(&self) -> &IsogenyClass {
        &self.class
    }

    /// The number of isomorphism classes.
    pub fn size(&self) -> BigUint {
        match &self.classification {
            Classification::Ideals(list) => list.monoid.size(),
            Classification::Modules(list) => list.size(),
            Classification::LocalLocal(list) => list.size(),
        }
    }

    /// The variety with this number, from 0.
    pub fn get(&self, number: impl Into<BigUint>, options: &Options) -> Result<Variety> {
        let job = Job::new(options);
        match &self.classification {
            Classification::Ideals(list) => list.get_at(&list.monoid.address(number.into(), &job)?, &job),
            Classification::Modules(list) => {
                Ok(Variety::of_module(&self.class, list.representative_in(number.into(), &job)?))
            }
            Classification::LocalLocal(list) => list.get(number.into(), &job),
        }
    }

    /// The number of the isomorphism class of a variety.
    pub fn number_of(&self, variety: &Variety, options: &Options) -> Result<BigUint> {
        variety.require_class(&self.class)?;
        match &self.classification {
            Classification::Ideals(list) => list.monoid.number_of(variety.ideal()?, options),
            Classification::Modules(list) => list.number_of(&variety.module(options)?, options),
            Classification::LocalLocal(list) => {
                let local_class = variety.local_class().expect("each variety of such a class has one");
                list.number_of(variety.tate_ideal()?.basis(), local_class, &Job::new(options))
            }
        }
    }

    /// Whether the list rests on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        match &self.classification {
            Classification::Ideals(list) => list.monoid.assumes_grh(),
            Classification::Modules(list) => list.assumes_grh(),
            Classification::LocalLocal(list) => list.assumes_grh,
        }
    }

    /// The classes of the [modules](Variety::module) of the varieties, which have the same numbers.
    pub fn module_classes(&self, options: &Options) -> Result<ModuleClasses> {
        match &self.classification {
            Classification::Ideals(list) => ModuleClasses::of_ideals(&list.monoid, &Job::new(options)),
            Classification::Modules(list) => Ok(list.clone()),
            Classification::LocalLocal(_) => Err(self.class.not_classified_by_ideals()),
        }
    }

    /// The list by ideals, for all that is known of those alone.
    pub(super) fn by_ideals(&self) -> Result<&Arc<IdealVarieties>> {
        match &self.classification {
            Classification::Ideals(list) => Ok(list),
            _ => Err(self.class.not_classified_by_ideals()),
        }
    }

    /// ICM(Z\[F, V\]) of a squarefree class. Its classes have the same numbers as the varieties.
    pub fn ideal_classes(&self) -> Result<&IdealClassMonoid> {
        Ok(&self.by_ideals()?.monoid)
    }

    /// The endomorphism rings of a squarefree class. If it is ordinary or over a prime field, they are all overorders of
    /// Z\[F, V\], in the order of [`Order::overorders`](crate::Order::overorders). Otherwise only some occur.
    pub fn endomorphism_rings(&self) -> Result<&[EndomorphismRing]> {
        match &self.classification {
            Classification::LocalLocal(list) => Ok(&list.rings),
            _ => Ok(&self.by_ideals()?.rings),
        }
    }

    /// The endomorphism ring of the variety with this number, in a squarefree class.
    pub fn endomorphism_ring(&self, number: impl Into<BigUint>) -> Result<&EndomorphismRing> {
        let rings = self.endomorphism_rings()?;
        Ok(&rings[ring_of(rings, &number.into())?])
    }

    /// The number of the dual of the variety with this number, for an ordinary class; see [`Variety::dual`].
    pub fn dual(&self, number: impl Into<BigUint>, options: &Options) -> Result<BigUint> {
        self.class.require_duals()?;
        let list = self.by_ideals()?;
        let job = Job::new(options);
        let variety = list.monoid.address(number.into(), &job)?;
        let dual = list.duals.address(&variety, &job)?;
        list.monoid.number(&dual, &job)
    }
}
