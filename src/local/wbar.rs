//! ComputeWbar for a local order S. The comments number its steps as the paper does.
//!
//! With T = (P : P), every class with multiplicator ring S has a representative I with
//! P·J ⊂ I ⊂ J = I·T, for exactly one J of the list for T (Theorem 6.3). The classes under J are the
//! orbits of U = A^×/k^× on the subspaces I/PJ that generate J/PJ and have stabiliser k (Theorem 7.2).
//!
//! Steps 2 and 3 split an order with several singular primes: that is [`Store::factors`], and gluing.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::classes::Classes;
use super::divisors::possible_divisors;
use super::ids::{Class, NodeId, principal_class};
use super::mass::Mass;
use super::memory::{Account, Charged, ideal_bytes};
use super::method::{Counting, has_countless_subspaces, has_few_subspaces};
use super::overorders::up_to_T;
use super::residue::{ResidueField, ResidueModule};
use super::step::Step;
use super::store::{Node, Store};
use crate::arith::chain::ChainRing;
use crate::completion::Module;
use crate::error::Result;
use crate::job::Job;

/// Wbar(S), which is computed once.
pub(super) fn wbar<'a, R: ChainRing>(store: &Store<R>, S: &'a Node<R>, job: &Job) -> Result<&'a Classes<R>> {
    let compute = || S.classes_mark.charge(job, |account| compute_wbar(store, S, account, job));
    S.classes.get_or_try_init(|| compute().map(Box::new)).map(Box::as_ref)
}

fn compute_wbar<R: ChainRing>(store: &Store<R>, S: &Node<R>, account: &Account, job: &Job) -> Result<Classes<R>> {
    // 1, with Remark 8.2: type 1 has the class of S alone, and type 2 also that of the trace dual.
    match store.cohen_macaulay_type(S, job)? {
        1 => return Ok(Classes::new(Vec::new())),
        2 => return with_trace_dual(S, account, job),
        _ => {}
    }

    // 4.a and 4.b: P and T = (P : P), then k = S/P and A = T/P.
    let step = store.step(S, job)?;
    let k = ResidueField::new(&step, job)?;
    let A = k.algebra(&step, job)?;

    // 4.c: U is A^×/k^× (Remark 7.4). No method lists it.
    let (counting, search) = A.shape().to_list();
    let counter = counting.map(|counting| Counter::new(counting, store, S, &step, job)).transpose()?;
    if counter.is_none() && A.shape().to_count() == Some(Counting::Formula) && has_countless_subspaces(&step) {
        // A list that cannot fit is refused before it fills the memory.
        let others = count_wbar(store, S, job)? - 1u8;
        account.expect((others * ideal_bytes(&S.frame)).to_u64().unwrap_or(u64::MAX))?;
    }

    // 4.d: J_1, ..., J_m.
    let extensions = extensions(store, S, &step, job)?;

    // 4.e and 4.f: for each J, the orbits of U on the good subspaces of M = J/PJ.
    let lists = job.map(&extensions, |class| {
        let J = store.assemble(&S.frame, class);
        let M = A.module(&J, job)?;
        let numbers = counter.as_ref().map(|counter| counter.orbits(class, &*M, job)).transpose()?;
        let ideals = M.orbits(search, numbers.as_deref(), account, job)?;
        debug_assert!(ideals.is_empty() || lies_under(&ideals[0], &J, &step, job)?, "Lemma 7.1");
        Ok(ideals)
    })?;
    Ok(Classes::in_fibres(extensions, lists))
}

/// The size of Wbar(S). Where the orbits can be counted, no class of S is listed.
pub(super) fn count_wbar<R: ChainRing>(store: &Store<R>, S: &Node<R>, job: &Job) -> Result<BigUint> {
    if let small @ ..3 = store.cohen_macaulay_type(S, job)? {
        return Ok(small.into());
    }
    // A list that happens to exist is not consulted, or the work would depend on the order of the threads.
    let by_list = || Ok(wbar(store, S, job)?.len().into());
    let compute = || {
        let step = store.step(S, job)?;
        store.factors_of_T(S, Some(&step), job)?;
        if has_few_subspaces(&step) {
            return by_list();
        }
        let A = ResidueField::new(&step, job)?.algebra(&step, job)?;
        let Some(counting) = A.shape().to_count() else { return by_list() };
        let counter = Counter::new(counting, store, S, &step, job)?;
        let fibres = job.map(&extensions(store, S, &step, job)?, |class| {
            let M = A.module(&store.assemble(&S.frame, class), job)?;
            let numbers = counter.orbits(class, &*M, job)?;
            Ok(numbers.into_iter().sum::<BigUint>())
        })?;
        Ok(fibres.into_iter().sum())
    };
    S.count.get_or_try_init(compute).cloned()
}

fn with_trace_dual<R: ChainRing>(S: &Node<R>, account: &Account, job: &Job) -> Result<Classes<R>> {
    let dual = S.frame.dual(&S.order(), job)?;
    debug_assert!(dual.colength() < S.colength(), "only type 1 has an invertible trace dual");
    let mut others = Charged::new(account, ideal_bytes(&S.frame));
    others.push(dual)?;
    Ok(Classes::new(others.into_vec()))
}

/// Step 4.d: the classes J of T that classes of S can extend to, ascending.
fn extensions<R: ChainRing>(store: &Store<R>, S: &Node<R>, step: &Step<R>, job: &Job) -> Result<Vec<Class>> {
    let T = store.factors_of_T(S, Some(step), job)?;
    let Some(dual) = step.extended_dual(job)? else { return Ok(vec![principal_class(T)]) };
    debug_assert!(step.frame.colon(&dual, &dual, job)? == step.T, "Proposition 5.3");
    list_from_the_top(store, T, job)?;
    possible_divisors(store, &S.frame, T, &dual, job)
}

/// Lists the nodes and all that their lists rest on, largest first, so that no recursion gets deep.
fn list_from_the_top<R: ChainRing>(store: &Store<R>, ids: &[NodeId], job: &Job) -> Result<()> {
    let mut pending = Vec::new();
    let mut unseen = ids.to_vec();
    while let Some(id) = unseen.pop() {
        job.check()?;
        let node = store.node(id);
        if node.classes.get().is_some() {
            continue;
        }
        if store.cohen_macaulay_type(&node, job)? > 2 {
            let step = store.step(&node, job)?;
            let T = store.factors_of_T(&node, Some(&step), job)?;
            if step.extended_dual(job)?.is_some() {
                unseen.extend_from_slice(T);
            }
        }
        pending.push(node);
    }
    pending.iter().rev().try_for_each(|node| wbar(store, node, job).map(drop))
}

/// Whether I has multiplicator ring S and extends to J.
fn lies_under<R: ChainRing>(I: &Module<R>, J: &Module<R>, step: &Step<R>, job: &Job) -> Result<bool> {
    Ok(step.frame.colon(I, I, job)? == *step.S && step.frame.product(I, &step.T, job)? == *J)
}

/// A way to count orbits, ready for each J.
pub(super) enum Counter {
    Formula,
    Mass(Mass),
}

impl Counter {
    pub(super) fn new<R: ChainRing>(
        counting: Counting,
        store: &Store<R>,
        S: &Node<R>,
        step: &Step<R>,
        job: &Job,
    ) -> Result<Self> {
        if counting == Counting::Formula {
            return Ok(Self::Formula);
        }
        let larger = up_to_T(store, S.id, step, job)?;
        let from_the_top: Vec<NodeId> = larger.iter().rev().flatten().copied().collect();
        job.map(&from_the_top, |id| wbar(store, &store.node(*id), job).map(drop))?;
        Mass::new(store, S, step, &larger, job).map(Self::Mass)
    }

    /// For each dimension, the number of orbits of good subspaces of M = J/PJ. That of S itself is a line.
    pub(super) fn orbits<R: ChainRing>(&self, J: &Class, M: &dyn ResidueModule<R>, job: &Job) -> Result<Vec<BigUint>> {
        match self {
            Self::Formula => M.orbits_by_formula(job),
            Self::Mass(mass) => mass.classes_under(J, M, job),
        }
    }
}
