//! Wbar(S) as it is stored.

use std::ops::Range;

use super::ids::Class;
use super::memory::Mark;
use super::residue::Finder;
use crate::arith::Matrix;
use crate::arith::chain::ChainRing;
use crate::completion::Module;
use crate::sync::OnceCell;

/// The classes with multiplicator ring S. Number 0 is that of S itself, which is not stored.
pub(super) struct Classes<R: ChainRing> {
    representatives: Vec<Module<R>>,
    /// From type 3 on, the classes by their extension J, ascending.
    fibres: Vec<Fibre<R>>,
    /// The operators of generators of T over S, once a look-up needs them.
    pub(super) generators_of_T: OnceCell<Vec<Matrix<R::Element>>>,
    /// The gaps of each class, once an order below asks for them.
    pub(super) gaps: OnceCell<Vec<Vec<u32>>>,
    pub(super) gaps_mark: Mark,
}

/// The classes that extend to one J.
pub(super) struct Fibre<R: ChainRing> {
    J: Class,
    pub(super) numbers: Range<usize>,
    pub(super) finder: OnceCell<Finder<R>>,
}

impl<R: ChainRing> Classes<R> {
    /// The class of S and these others.
    pub(super) fn new(representatives: Vec<Module<R>>) -> Self {
        Self {
            representatives,
            fibres: Vec::new(),
            generators_of_T: OnceCell::new(),
            gaps: OnceCell::new(),
            gaps_mark: Mark::default(),
        }
    }

    /// The class of S, and a list of others for each J, ascending.
    pub(super) fn in_fibres(extensions: Vec<Class>, lists: Vec<Vec<Module<R>>>) -> Self {
        let mut classes = Self::new(Vec::with_capacity(lists.iter().map(Vec::len).sum()));
        for (J, list) in extensions.into_iter().zip(lists).filter(|(_, list)| !list.is_empty()) {
            let numbers = classes.len()..classes.len() + list.len();
            classes.fibres.push(Fibre { J, numbers, finder: OnceCell::new() });
            classes.representatives.extend(list);
        }
        classes
    }

    pub(super) fn len(&self) -> usize {
        self.representatives.len() + 1
    }

    /// The representatives with these numbers, which are not 0.
    pub(super) fn representatives(&self, numbers: Range<usize>) -> &[Module<R>] {
        &self.representatives[numbers.start - 1..numbers.end - 1]
    }

    pub(super) fn fibre(&self, J: &Class) -> Option<&Fibre<R>> {
        let at = self.fibres.binary_search_by(|fibre| fibre.J.cmp(J)).ok()?;
        Some(&self.fibres[at])
    }
}
