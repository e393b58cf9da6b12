//! The Dieudonné modules of a squarefree isogeny class over F_q, where q = p^a.
//!
//! Here π is x, R = Z[π, q/π], O is the maximal order of K = Q[π], and W is the unramified ring of degree a over Z_p,
//! with the Frobenius σ. F and V are the semilinear operators, with F^a = π and FV = p. Unless the class is ordinary, R
//! has one maximal ideal P that holds π and q/π. The places above it are those with slopes strictly between 0 and 1.
//!
//! A *local class* is a lattice M in W ⊗ K_P that is stable under W, F and V, up to K_P^×. These take the place of the
//! weak classes at P (Bergström, Karemaker and Marseglia, *Abelian varieties over finite fields with commutative
//! endomorphism algebra*). Those with End(M) = O_P are the *types*, and each other one descends from the type O·M.

mod descent;
mod module;
mod operators;
mod site;
mod subspaces;
#[cfg(test)]
mod tests;
mod witt;

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use super::IsogenyClass;
use crate::arith::chain::{ChainRing, OverChainRing, with_ring};
use crate::arith::{BaseRing, LogField, Matrix};
use crate::error::Result;
use crate::job::Job;
use crate::order::Order;
use descent::{Descent, Path};
pub use module::DieudonneModule;
use operators::Operators;
use site::{Site, Type};

/// The local classes of an isogeny class that is not ordinary.
pub(super) struct LocalClasses {
    site: Site,
    types: Vec<Type>,
    /// The order R' that is maximal at P, and R elsewhere.
    pub(super) away: Order,
    /// The rings End(M) that occur. The last is the maximal one.
    pub(super) rings: Vec<LocalRing>,
}

/// The local classes with one endomorphism ring.
pub(super) struct LocalRing {
    /// The order that is this ring at P, and R elsewhere.
    pub(super) order: Order,
    pub(super) classes: Vec<LocalClass>,
}

pub(super) struct LocalClass {
    /// The number of its type.
    of_type: usize,
    path: Path,
    /// The dimension of M/(FM + VM) over F_q.
    a_number: usize,
}

/// One of the local classes. Their order depends on the isogeny class alone.
#[derive(Clone)]
pub(super) struct LocalClassOf {
    pub(super) all: Arc<LocalClasses>,
    /// The number of its ring, and its position among the classes of that ring.
    pub(super) ring: usize,
    pub(super) position: usize,
}

impl LocalClassOf {
    fn class(&self) -> &LocalClass {
        &self.all.rings[self.ring].classes[self.position]
    }

    /// Its number among all the local classes.
    pub(super) fn number(&self) -> usize {
        self.all.rings[..self.ring].iter().map(|ring| ring.classes.len()).sum::<usize>() + self.position
    }

    pub(super) fn a_number(&self) -> usize {
        self.class().a_number
    }
}

impl PartialEq for LocalClassOf {
    fn eq(&self, other: &Self) -> bool {
        (self.ring, self.position) == (other.ring, other.position)
    }
}

impl fmt::Debug for LocalClassOf {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "local class {} of ring {}", self.position, self.ring)
    }
}

impl LocalClasses {
    /// `order` is Z[π, q/π].
    pub(super) fn new(class: &IsogenyClass, order: &Order, job: &Job) -> Result<Self> {
        let site = Site::new(class.field(), order, job)?;
        let precision = site.working_precision(site.precision);
        let (types, rings) = with_ring(&BaseRing::integers(), &site.field.p, precision, Classify { site: &site, job })?;
        let away = rings.last().expect("each type is a local class").order.clone();
        Ok(Self { site, types, away, rings })
    }
}

struct Classify<'a> {
    site: &'a Site,
    job: &'a Job<'a>,
}

impl OverChainRing for Classify<'_> {
    type Output = Result<(Vec<Type>, Vec<LocalRing>)>;

    fn run<R: ChainRing>(self, ring: R) -> Self::Output {
        let Self { site, job } = self;
        let completion = site.completion(&ring, job)?;
        let types = completion.types(job)?;
        let maximal = site.order(&completion, &Matrix::diagonal(completion.frame.rank(), &ring.one()), job)?;
        // A lattice with one generator has FM + VM as its only maximal sublattice, and O keeps that. This settles
        // p-rank g - 1 without W.
        if maximal == site.order || types.iter().all(|of_type| of_type.a_number == 1) {
            let class = |(of_type, Type { a_number, .. }): (usize, &Type)| LocalClass {
                of_type,
                path: Path::default(),
                a_number: *a_number,
            };
            let classes = types.iter().enumerate().map(class).collect();
            return Ok((types, vec![LocalRing { order: maximal, classes }]));
        }

        let operators = Operators::new(&completion, &site.field, job)?;
        let frame = completion.frame.truncated(&ring.truncated(site.precision));
        let field = LogField::new(&operators.witt.residue_field(), job)?;
        let descend = |of_type: &Type| Descent::new(&frame, &field, &operators, of_type, job)?.classes(job);
        let mut by_ring = BTreeMap::<_, Vec<LocalClass>>::new();
        for (of_type, found) in job.map(&types, descend)?.into_iter().enumerate() {
            for (path, a_number, ring) in found {
                let key = (Reverse(ring.colength()), ring);
                by_ring.entry(key).or_default().push(LocalClass { of_type, path, a_number });
            }
        }
        let mut rings = Vec::new();
        for ((_, ring), classes) in by_ring {
            rings.push(LocalRing { order: site.order(&completion, ring.matrix(), job)?, classes });
        }
        Ok((types, rings))
    }
}
