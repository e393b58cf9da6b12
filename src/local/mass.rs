//! The number of classes of S under each J, from the classes of the orders between S and T.
//!
//! The ideals I of S with I·T = J are the subspaces of J/PJ that generate it, and their number is known. The
//! multiplicator ring S' of one lies between S and T, and its class holds [T^× : S'^×] of them. Those that the
//! classes of the larger orders leave over make up the classes of S.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{CheckedSub, Zero};
use rustc_hash::FxHashMap;

use super::divisors::combinations;
use super::ids::{Class, Parts, principal_class};
use super::lookup::find_class;
use super::residue::ResidueModule;
use super::step::Step;
use super::store::{Node, Store};
use crate::arith::chain::ChainRing;
use crate::error::{Error, Result};
use crate::job::Job;

/// A class with multiplicator ring S' weighs [O^× : S'^×], so a single ideal under J weighs [O^× : T^×].
pub(super) struct Mass {
    of_a_class_of_S: BigUint,
    of_an_ideal: BigUint,
    /// The weight of the classes of the larger orders, by their extension J and then by their colength.
    of_larger_orders: FxHashMap<Class, FxHashMap<u32, BigUint>>,
}

impl Mass {
    /// `larger` are the overorders of S in T, whose classes are listed.
    pub(super) fn new<R: ChainRing>(
        store: &Store<R>,
        S: &Node<R>,
        step: &Step<R>,
        larger: &[Parts],
        job: &Job,
    ) -> Result<Self> {
        let frame = &step.frame;
        let T = store.factors_of_T(S, Some(step), job)?;
        let weight_of = |order: &Parts| order.iter().map(|id| store.node(*id).unit_index()).product::<BigUint>();
        let generators = frame.generating_operators(&step.T, &step.S, job)?;
        // The class of I·T, unless its multiplicator ring is larger than T.
        let extension = |class: &Class| {
            if step.reaches_maximal_order() {
                return Ok(Some(principal_class(T)));
            }
            let J = frame.images(&store.assemble(frame, class), &generators, job)?;
            (frame.colon(&J, &J, job)? == step.T).then(|| find_class(store, frame, T, &J, job)).transpose()
        };

        let mut of_larger_orders: FxHashMap<Class, FxHashMap<u32, BigUint>> = FxHashMap::default();
        for order in larger {
            let weight = weight_of(order);
            let nodes: Vec<_> = order.iter().map(|id| store.node(*id)).collect();
            let numbers: Vec<Vec<usize>> = nodes.iter().map(|node| (0..node.listed().len()).collect()).collect();
            for class in combinations(order, &numbers, job)? {
                job.check()?;
                let colength = nodes.iter().zip(&class).map(|(node, part)| node.representative(part.1).colength());
                if let Some(J) = extension(&class)? {
                    *of_larger_orders.entry(J).or_default().entry(colength.sum()).or_default() += &weight;
                }
            }
        }
        Ok(Self { of_a_class_of_S: S.unit_index(), of_an_ideal: weight_of(T), of_larger_orders })
    }

    /// For each dimension of I/PJ, the number of classes I of S that extend to J. `M` is J/PJ.
    pub(super) fn classes_under<R: ChainRing>(
        &self,
        J: &Class,
        M: &dyn ResidueModule<R>,
        job: &Job,
    ) -> Result<Vec<BigUint>> {
        let unbalanced = || Error::Internal("the weak classes do not add up to the number of ideals".into());
        let mut left: Vec<BigUint> =
            M.generating_subspaces(job)?.iter().map(|ideals| ideals * &self.of_an_ideal).collect();
        for (&colength, weight) in self.of_larger_orders.get(J).into_iter().flatten() {
            let dimension = M.dimension_of(colength);
            left[dimension] = left[dimension].checked_sub(weight).ok_or_else(unbalanced)?;
        }
        let classes = |weight: &BigUint| match weight.div_rem(&self.of_a_class_of_S) {
            (classes, remainder) if remainder.is_zero() => Ok(classes),
            _ => Err(unbalanced()),
        };
        left.iter().map(classes).collect()
    }
}
