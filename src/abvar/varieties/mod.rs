//! The isomorphism classes in an isogeny class, whatever classifies them.

mod duals;
pub(super) mod ideals;
mod labelled;
mod modules;

use std::sync::Arc;

use num_bigint::BigUint;

use super::IsogenyClass;
use super::variety::Variety;
use crate::classes::IdealClassMonoid;
use crate::error::Result;
use crate::job::Job;
use crate::modules::ModuleClasses;
use crate::options::Options;
pub use ideals::EndomorphismRing;
use ideals::IdealVarieties;

/// The abelian varieties in an isogeny class, up to isomorphism over F_q. Each is built when it is asked for.
///
/// They have the numbers of their ideal classes, or of their classes of modules if the Weil polynomial has a repeated
/// factor. Endomorphism rings, duals, labels, isogenies and polarizations are given for squarefree classes only.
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
}

impl IsogenyClass {
    /// The varieties in this class, which must be ordinary, or over a prime field and without real roots. Needs PARI.
    pub fn varieties(&self, options: &Options) -> Result<Varieties> {
        let job = Job::new(options);
        let classification = match self.is_squarefree() {
            true => Classification::Ideals(IdealVarieties::new(self, &job)?),
            false => Classification::Modules(self.module_classes(&job)?),
        };
        Ok(Varieties { class: self.clone(), classification })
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
        }
    }

    /// The number of the isomorphism class of a variety.
    pub fn number_of(&self, variety: &Variety, options: &Options) -> Result<BigUint> {
        variety.require_class(&self.class)?;
        match &self.classification {
            Classification::Ideals(list) => list.monoid.number_of(variety.ideal()?, options),
            Classification::Modules(list) => list.number_of(&variety.module(options)?, options),
        }
    }

    /// Whether the list rests on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        match &self.classification {
            Classification::Ideals(list) => list.monoid.assumes_grh(),
            Classification::Modules(list) => list.assumes_grh(),
        }
    }

    /// The classes of the [modules](Variety::module) of the varieties, which have the same numbers.
    pub fn module_classes(&self, options: &Options) -> Result<ModuleClasses> {
        match &self.classification {
            Classification::Ideals(list) => ModuleClasses::of_ideals(&list.monoid, &Job::new(options)),
            Classification::Modules(list) => Ok(list.clone()),
        }
    }

    /// The list by ideals, for all that is known of those alone.
    pub(super) fn by_ideals(&self) -> Result<&Arc<IdealVarieties>> {
        match &self.classification {
            Classification::Ideals(list) => Ok(list),
            Classification::Modules(_) => Err(self.class.not_squarefree()),
        }
    }

    /// ICM(Z\[F, V\]) of a squarefree class. Its classes have the same numbers as the varieties.
    pub fn ideal_classes(&self) -> Result<&IdealClassMonoid> {
        Ok(&self.by_ideals()?.monoid)
    }

    /// The endomorphism rings of a squarefree class: all overorders of Z\[F, V\], in the order of
    /// [`Order::overorders`](crate::Order::overorders).
    pub fn endomorphism_rings(&self) -> Result<&[EndomorphismRing]> {
        Ok(&self.by_ideals()?.rings)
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
