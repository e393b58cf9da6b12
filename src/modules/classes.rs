//! The list of the isomorphism classes of lattices of given ranks.

use std::fmt;
use std::sync::Arc;

use num_bigint::BigUint;

use super::genera::Genera;
use super::module::Module;
use super::space::Space;
use crate::classes::IdealClassMonoid;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::Order;

/// The [`Module`]s of given ranks over an order, up to isomorphism.
///
/// Classes and genera are numbered from 0, and each module is built when it is asked for. In rank 1 they have the
/// numbers of the ideal classes and of the weak classes.
#[derive(Clone)]
pub struct ModuleClasses {
    order: Order,
    space: Space,
    list: List,
    assumes_grh: bool,
}

#[derive(Clone)]
enum List {
    Ideals(IdealClassMonoid),
    Genera(Arc<Genera>),
}

impl Order {
    /// The classes of the modules with one rank for each defining polynomial of the algebra, or with one for all. It
    /// needs PARI, and an order over Z.
    pub fn module_classes(&self, ranks: &[usize], options: &Options) -> Result<ModuleClasses> {
        self.module_classes_in(ranks, &Job::new(options))
    }

    /// The numbers of the classes of [`Order::module_classes`] and of their genera. In rank 1 no list is built.
    pub fn count_module_classes(&self, ranks: &[usize], options: &Options) -> Result<(BigUint, BigUint)> {
        if Space::new(self.algebra(), ranks, &Job::new(options))?.ranks.iter().all(|&rank| rank == 1) {
            return Ok((self.count_ideal_classes(options)?, self.count_weak_classes(None, options)?));
        }
        self.module_classes(ranks, options).map(|classes| (classes.size(), classes.genus_count()))
    }

    pub(crate) fn module_classes_in(&self, ranks: &[usize], job: &Job) -> Result<ModuleClasses> {
        let space = Space::new(self.algebra(), ranks, job)?;
        let list = match space.ranks.iter().all(|&rank| rank == 1) {
            true => List::Ideals(self.ideal_classes_in(job)?),
            false => List::Genera(Arc::new(Genera::new(self, space.clone(), job)?)),
        };
        Ok(ModuleClasses { order: self.clone(), space, list, assumes_grh: self.classes_assume_grh_in(job)? })
    }
}

impl ModuleClasses {
    /// The list in rank 1.
    pub(crate) fn of_ideals(monoid: &IdealClassMonoid, job: &Job) -> Result<Self> {
        let order = monoid.order().clone();
        let space = Space::new(order.algebra(), &[1], job)?;
        Ok(Self { order, space, list: List::Ideals(monoid.clone()), assumes_grh: monoid.assumes_grh() })
    }

    /// The order R.
    pub fn order(&self) -> &Order {
        &self.order
    }

    /// The rank at each defining polynomial of the algebra.
    pub fn ranks(&self) -> &[usize] {
        &self.space.ranks
    }

    /// The number of classes.
    pub fn size(&self) -> BigUint {
        match &self.list {
            List::Ideals(monoid) => monoid.size(),
            List::Genera(genera) => genera.totals().classes.clone(),
        }
    }

    /// The number of genera: of classes under local isomorphism. It does not rest on GRH.
    pub fn genus_count(&self) -> BigUint {
        match &self.list {
            List::Ideals(monoid) => monoid.weak_classes().size(),
            List::Genera(genera) => genera.totals().genera.clone(),
        }
    }

    /// Whether the list rests on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        self.assumes_grh
    }

    fn checked(&self, number: BigUint) -> Result<BigUint> {
        let size = self.size();
        if number >= size {
            return Err(Error::past_the_end("class", &number, &size));
        }
        Ok(number)
    }

    /// The number of the genus of a class.
    pub fn genus(&self, number: impl Into<BigUint>, options: &Options) -> Result<BigUint> {
        let number = self.checked(number.into())?;
        match &self.list {
            List::Ideals(monoid) => {
                let address = monoid.address(number, &Job::new(options))?;
                monoid.weak_classes().number(address.overorder, address.weak)
            }
            List::Genera(genera) => Ok(genera.genus(&number)),
        }
    }

    /// A module in the class with this number.
    pub fn representative(&self, number: impl Into<BigUint>, options: &Options) -> Result<Module> {
        self.representative_in(number.into(), &Job::new(options))
    }

    pub(crate) fn representative_in(&self, number: BigUint, job: &Job) -> Result<Module> {
        let number = self.checked(number)?;
        match &self.list {
            List::Ideals(monoid) => {
                Module::from_ideal_in(&monoid.representative_at(&monoid.address(number, job)?, job)?, job)
            }
            List::Genera(genera) => genera.representative(&number, job),
        }
    }

    /// The number of the class of a module with these ranks, which must be one over R.
    pub fn number_of(&self, module: &Module, options: &Options) -> Result<BigUint> {
        self.number_of_in(module, &Job::new(options))
    }

    pub(crate) fn number_of_in(&self, module: &Module, job: &Job) -> Result<BigUint> {
        self.space.require(&module.space)?;
        if *module.order() != self.order {
            module.require_module_over(&self.order, job)?;
        }
        match &self.list {
            List::Ideals(monoid) => monoid.number(&monoid.address_of(&module.to_ideal(&self.order, job)?, job)?, job),
            List::Genera(genera) => genera.number_of(module, job),
        }
    }
}

impl fmt::Debug for ModuleClasses {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ModuleClasses")
            .field("ranks", &self.ranks())
            .field("size", &self.size())
            .finish_non_exhaustive()
    }
}
