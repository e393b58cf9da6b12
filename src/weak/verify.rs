//! A proof that a list of ideals represents each weak class exactly once.
//!
//! W(R) is the product of the W_P(R) over the singular primes P (Theorem 4.4), so the list is sorted into classes at
//! each P. It is complete if each tuple of these occurs, and if at each P they obey the **closure law**: they hold the
//! class of O, and that of each maximal submodule at P of one ideal from each. Indeed each class at P has an ideal
//! that a chain of such submodules reaches from O, and an isomorphism at P takes maximal submodules to such.
//!
//! Sums, products and colons of lattices decide everything. The engine only says which comparison to try first.

use num_bigint::BigUint;
use rustc_hash::{FxHashMap, FxHashSet};

use super::monoid::WeakMonoid;
use super::radix;
use crate::arith::{Fraction, Scalar, bytes};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::Lattice;
use crate::options::Options;
use crate::order::{Ideal, MaximalIdeal, MaximalSubmodules, Order};
use crate::sync::OnceCell;

/// Up to so many ideals with the same invariants are compared without asking the engine.
const FEW: usize = 2;

/// The memory that the engine may take for its suggestions: a fixed part, and a part for each ideal of the list.
/// A short list then costs little, however large W(R) is.
const ENGINE_BYTES: (u64, u64) = (1 << 20, 16 << 10);

/// So many submodules are shared among the threads at a time.
const BATCH: usize = 1 << 10;

/// What [`Order::verify_weak_classes`] has proved about a list of ideals.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verification {
    /// An ideal that is weakly equivalent to no member of the list, if there is one.
    pub missing: Option<Ideal>,
    /// The positions from 0 of two members that are weakly equivalent, if there are such. The second is the first
    /// member that repeats a class.
    pub equivalent: Option<(usize, usize)>,
    /// If there is one, the result is right provided that this number is squarefree. See [`Order::unfactored`].
    pub unfactored: Option<Scalar>,
}

impl Verification {
    /// Whether each weak class has a member of the list.
    pub fn is_complete(&self) -> bool {
        self.missing.is_none()
    }

    /// Whether no weak class has two.
    pub fn is_distinct(&self) -> bool {
        self.equivalent.is_none()
    }
}

impl Order {
    /// Proves that the ideals represent each weak class of this order exactly once, or finds an ideal that is missing
    /// and a pair that is equivalent. They may be ideals of overorders.
    ///
    /// The proof is independent of [`Order::weak_classes`]. It tries each maximal submodule of one ideal I of each
    /// class at each singular prime P, so its time grows like q^(d-1), for R/P of size q and I/PI of dimension d.
    ///
    /// ```
    /// use etale::{Ideal, Options, Order};
    ///
    /// let (order, options) = ("x^2+4".parse::<Order>()?, Options::default());
    /// let ideals = [order.unit_ideal(), Ideal::parse(&order, "2, x", &options)?];
    /// let proof = order.verify_weak_classes(&ideals, &options)?;
    /// assert!(proof.is_complete() && proof.is_distinct());
    /// assert!(!order.verify_weak_classes(&ideals[..1], &options)?.is_complete());
    /// # Ok::<(), etale::Error>(())
    /// ```
    pub fn verify_weak_classes(&self, ideals: &[Ideal], options: &Options) -> Result<Verification> {
        let mut modest = options.clone();
        modest.memory_limit = options.memory_limit.min(ENGINE_BYTES.0 + ENGINE_BYTES.1 * ideals.len() as u64);
        // The engine has a job of its own, so that its want of memory does not end the proof.
        let engine_job = Job::new(&modest);
        let job = Job::new(options);
        let engine = |prime: &MaximalIdeal| -> Result<Box<Hint>> {
            let monoid: Option<WeakMonoid> = match self.weak_classes_at_in(std::slice::from_ref(prime), &engine_job) {
                Err(Error::Cancelled) => return Err(Error::Cancelled),
                monoid => monoid.ok(),
            };
            Ok(Box::new(move |ideal, job| monoid.as_ref()?.number_of_in(ideal, job).ok()))
        };
        self.verify_with_hints(ideals, engine, &job)
    }

    fn verify_with_hints(
        &self,
        ideals: &[Ideal],
        hints_at: impl Fn(&MaximalIdeal) -> Result<Box<Hint>>,
        job: &Job,
    ) -> Result<Verification> {
        for (position, ideal) in ideals.iter().enumerate() {
            ideal.require_module_over_in(self, job).map_err(|error| match error {
                Error::Mismatch(cause) => {
                    Error::Mismatch(format!("the ideal at position {position} from 0: {cause}").into())
                }
                other => other,
            })?;
        }
        let primes = self.singular_primes_in(job)?;
        let maximal = self.maximal_order_in(job)?;
        job.reserve((ideals.len() * (96 + 16 * primes.len())) as u64)?;
        let mut tuples: Vec<Vec<usize>> = vec![Vec::new(); ideals.len()];
        let mut local_lists: Vec<Vec<Ideal>> = Vec::new();
        let mut missing = None;
        for prime in &primes {
            // Two ideals are isomorphic at P exactly if their extensions to this order are weakly equivalent.
            let ring = (primes.len() > 1).then(|| self.local_overorder_in(prime, None, job)).transpose()?;
            let extended = job.map_reporting("localising ideals", ideals, |ideal| match &ring {
                Some(ring) => ideal.basis().product_in(ring.basis(), Some(self.basis()), job),
                None => Ok(ideal.basis().clone()),
            })?;
            let mut classes = Classes { prime, maximal: maximal.basis(), hint: None, buckets: FxHashMap::default() };
            let (numbers, list) = classes.sort(&extended, || hints_at(prime), job)?;
            tuples.iter_mut().zip(numbers).for_each(|(tuple, number)| tuple.push(number));
            if missing.is_none() {
                missing = classes.outsider(&list, job)?;
            }
            local_lists.push(list);
        }
        if missing.is_none() {
            missing = self.missing_tuple(&tuples, &primes, &local_lists, job)?;
        }
        let mut first: FxHashMap<&[usize], usize> = FxHashMap::default();
        let equivalent =
            (0..ideals.len()).map(|at| (*first.entry(&tuples[at]).or_insert(at), at)).find(|(a, b)| a != b);
        Ok(Verification { missing, equivalent, unfactored: self.unfactored_in(job)? })
    }

    /// An ideal with the first tuple of local classes that does not occur.
    fn missing_tuple(
        &self,
        tuples: &[Vec<usize>],
        primes: &[MaximalIdeal],
        local_lists: &[Vec<Ideal>],
        job: &Job,
    ) -> Result<Option<Ideal>> {
        let radices = || local_lists.iter().map(Vec::len);
        let present: FxHashSet<BigUint> =
            tuples.iter().map(|tuple| radix::number(tuple.iter().copied().zip(radices()))).collect();
        let absent =
            (0usize..).map(BigUint::from).find(|number| !present.contains(number)).expect("the list is finite");
        if absent == radix::size(radices()) {
            return Ok(None);
        }
        let chosen = radix::digits(&absent, radices(), "class")?.into_iter().zip(local_lists);
        let parts: Vec<_> = primes.iter().cloned().zip(chosen.map(|(digit, list)| list[digit].clone())).collect();
        self.glue_in(&parts, job).map(Some)
    }
}

/// A number for an ideal that should depend on its class alone. Nothing rests on that.
type Hint = dyn Fn(&Ideal, &Job) -> Option<BigUint> + Sync;

/// (I : I) and [IO : I], which weakly equivalent ideals share.
type Invariants = (Lattice, Fraction);

/// One ideal from each class with certain invariants.
#[derive(Default)]
struct Bucket(Vec<(Ideal, OnceCell<Option<BigUint>>)>);

impl Bucket {
    /// The position of the member that is weakly equivalent to the ideal.
    fn find(&self, ideal: &Ideal, hint: Option<&Hint>, job: &Job) -> Result<Option<usize>> {
        let suggested = hint.filter(|_| self.0.len() > FEW).and_then(|hint| {
            let number = Some(hint(ideal, job)?);
            self.0.iter().position(|(member, own)| *own.get_or_init(|| hint(member, job)) == number)
        });
        for position in suggested.into_iter().chain(0..self.0.len()) {
            job.check()?;
            if self.0[position].0.is_weakly_equivalent_in(ideal, job)? {
                return Ok(Some(position));
            }
        }
        Ok(None)
    }
}

/// The classes at one singular prime P that a list meets. All ideals here are modules over O away from P.
struct Classes<'a> {
    prime: &'a MaximalIdeal,
    maximal: &'a Lattice,
    hint: Option<Box<Hint>>,
    buckets: FxHashMap<Invariants, Bucket>,
}

impl Classes<'_> {
    fn order(&self) -> &Order {
        self.prime.ideal().order()
    }

    fn invariants(&self, ideal: &Lattice, job: &Job) -> Result<Invariants> {
        let ring = Some(self.order().basis());
        Ok((ideal.colon_in(ideal, ring, job)?, ideal.product_in(self.maximal, ring, job)?.index_in(ideal, job)?))
    }

    /// Takes in the list. Returns the number of the class of each member, and one ideal for each number.
    fn sort(
        &mut self,
        ideals: &[Lattice],
        hint: impl FnOnce() -> Result<Box<Hint>>,
        job: &Job,
    ) -> Result<(Vec<usize>, Vec<Ideal>)> {
        job.admit(ideals.iter().map(|ideal| 128 + bytes(ideal.matrix().entries())).sum())?;
        let mut seen = FxHashSet::default();
        let different: Vec<&Lattice> = ideals.iter().filter(|ideal| seen.insert(*ideal)).collect();
        job.reserve(different.iter().map(|ideal| 512 + 2 * bytes(ideal.matrix().entries())).sum())?;
        let invariants = job.map_reporting("finding invariants", &different, |ideal| self.invariants(ideal, job))?;
        let mut positions: FxHashMap<&Invariants, usize> = FxHashMap::default();
        let mut groups: Vec<(&Invariants, Vec<&Lattice>)> = Vec::new();
        for (ideal, key) in different.into_iter().zip(&invariants) {
            let position = *positions.entry(key).or_insert(groups.len());
            if position == groups.len() {
                groups.push((key, Vec::new()));
            }
            groups[position].1.push(ideal);
        }
        if groups.iter().any(|(_, members)| members.len() > FEW) {
            self.hint = Some(hint()?);
        }

        let sorted = job.map_reporting("comparing ideals", &groups, |(_, members)| self.bucket(members, job))?;
        let mut numbers: FxHashMap<&Lattice, usize> = FxHashMap::default();
        let mut list = Vec::new();
        for ((key, members), (bucket, positions)) in groups.into_iter().zip(sorted) {
            numbers.extend(members.into_iter().zip(positions.into_iter().map(|position| list.len() + position)));
            list.extend(bucket.0.iter().map(|(ideal, _)| ideal.clone()));
            self.buckets.insert(key.clone(), bucket);
        }
        Ok((ideals.iter().map(|ideal| numbers[ideal]).collect(), list))
    }

    /// The bucket of ideals with the same invariants, and the position of the class of each.
    fn bucket(&self, ideals: &[&Lattice], job: &Job) -> Result<(Bucket, Vec<usize>)> {
        let mut bucket = Bucket::default();
        let mut positions = Vec::with_capacity(ideals.len());
        for &lattice in ideals {
            let ideal = Ideal::trusted(self.order(), lattice.clone());
            let found = bucket.find(&ideal, self.hint.as_deref(), job)?;
            positions.push(found.unwrap_or(bucket.0.len()));
            if found.is_none() {
                bucket.0.push((ideal, OnceCell::new()));
            }
        }
        Ok((bucket, positions))
    }

    /// The ideal, unless its class is one of these.
    fn if_new(&self, lattice: Lattice, job: &Job) -> Result<Option<Ideal>> {
        let bucket = self.buckets.get(&self.invariants(&lattice, job)?);
        let ideal = Ideal::trusted(self.order(), lattice);
        let found = bucket.map(|bucket| bucket.find(&ideal, self.hint.as_deref(), job)).transpose()?;
        Ok(found.flatten().is_none().then_some(ideal))
    }

    /// The first ideal that breaks the closure law. The list has one ideal from each class.
    fn outsider(&self, list: &[Ideal], job: &Job) -> Result<Option<Ideal>> {
        if let Some(maximal) = self.if_new(self.maximal.clone(), job)? {
            return Ok(Some(maximal));
        }
        let submodules = job.map(list, |ideal| MaximalSubmodules::new(ideal.basis(), self.prime, job))?;
        let count = submodules.iter().fold(Scalar::ZERO, |count, own| &count + &own.size());
        let Some(total) = count.to_u64() else {
            return Err(Error::Unsupported(format!(
                "the proof would compare more than 2^64 submodules, as the residue field of a singular prime above {} \
                 is so large",
                self.prime.prime()
            ).into()));
        };
        let numbers = |own: &MaximalSubmodules| 0..own.size().to_u64().expect("it is at most the total");
        let mut all = submodules.iter().flat_map(|own| numbers(own).map(move |number| (own, number)));
        for done in (0..total).step_by(BATCH) {
            job.report("checking the closure", done, Some(total))?;
            let batch: Vec<(&MaximalSubmodules, u64)> = all.by_ref().take(BATCH).collect();
            let new = job.map(&batch, |(own, number)| self.if_new(own.get(*number, job)?, job))?;
            if let Some(outsider) = new.into_iter().flatten().next() {
                return Ok(Some(outsider));
            }
        }
        Ok(None)
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicU64, Ordering};

    use super::*;

    #[test]
    fn false_hints_change_no_answer() {
        static CALLS: AtomicU64 = AtomicU64::new(0);
        let options = Options::default();
        let job = Job::new(&options);
        let order = Order::parse("x^4+2 : 5*x, 5*x^2, 5*x^3", &options).unwrap();
        let monoid = order.weak_classes(&options).unwrap();
        let size = u32::try_from(monoid.size()).unwrap();
        let whole: Vec<Ideal> = (0..size).map(|number| monoid.representative(number).unwrap()).collect();
        // One liar says that all ideals are alike, and the other answers at random.
        let liars: [fn(&Ideal, &Job) -> Option<BigUint>; 2] =
            [|_, _| Some(BigUint::ZERO), |_, _| Some((CALLS.fetch_add(1, Ordering::Relaxed) % 3).into())];
        for liar in liars {
            let verify = |ideals: &[Ideal]| order.verify_with_hints(ideals, |_| Ok(Box::new(liar)), &job).unwrap();
            assert_eq!(verify(&whole), Verification { missing: None, equivalent: None, unfactored: None });
            for gone in 1..whole.len() {
                let mut ideals = whole.clone();
                ideals[gone] = whole[gone - 1].scale(&order.algebra().generator()).unwrap();
                let proof = verify(&ideals);
                assert!(proof.missing.unwrap().is_weakly_equivalent(&whole[gone]).unwrap());
                assert_eq!(proof.equivalent, Some((gone - 1, gone)));
            }
        }
        assert!(CALLS.load(Ordering::Relaxed) > 0);
    }
}
