//! A bounded cache of costly values, which threads share.

use std::hash::Hash;
use std::sync::{Arc, Condvar, Mutex};
use std::{fmt, process};

use rustc_hash::FxHashMap;

use crate::error::Result;
use crate::job::{Job, REPORT_INTERVAL};
use crate::sync::lock;

/// Values by key, up to a total weight. What was not used for longest goes first, half the weight at a time.
pub(crate) struct Memo<K, V: ?Sized> {
    capacity: usize,
    state: Mutex<State<K, V>>,
    finished: Condvar,
}

struct State<K, V: ?Sized> {
    recent: FxHashMap<K, (Arc<V>, usize)>,
    recent_weight: usize,
    older: FxHashMap<K, (Arc<V>, usize)>,
    /// The keys being computed, each with its process: after a fork no thread finishes the parent's.
    claimed: Vec<(K, u32)>,
}

/// Ends a claim, also if the computation fails or panics.
struct Claim<'a, K: Eq, V: ?Sized>(&'a Memo<K, V>, (K, u32));

impl<K: Eq, V: ?Sized> Drop for Claim<'_, K, V> {
    fn drop(&mut self) {
        lock(&self.0.state).claimed.retain(|claim| *claim != self.1);
        self.0.finished.notify_all();
    }
}

impl<K: Clone + Eq + Hash, V: ?Sized> Memo<K, V> {
    pub(crate) fn new(capacity: usize) -> Self {
        let state =
            State { recent: FxHashMap::default(), recent_weight: 0, older: FxHashMap::default(), claimed: vec![] };
        Self { capacity, state: Mutex::new(state), finished: Condvar::new() }
    }

    pub(crate) fn get(&self, key: &K) -> Option<Arc<V>> {
        lock(&self.state).find(key, self.capacity)
    }

    pub(crate) fn clear(&self) {
        let mut state = lock(&self.state);
        state.recent = FxHashMap::default();
        state.recent_weight = 0;
        state.older = FxHashMap::default();
    }

    /// The value for a key, which has the weight 1. One thread computes it while others wait for it.
    pub(crate) fn get_or_try(&self, key: &K, job: &Job, compute: impl FnOnce() -> Result<V>) -> Result<Arc<V>>
    where
        V: Sized,
    {
        self.get_or_weigh(key, job, || Ok((Arc::new(compute()?), 1)))
    }

    /// The same, where `compute` gives the weight too.
    pub(crate) fn get_or_weigh(
        &self,
        key: &K,
        job: &Job,
        compute: impl FnOnce() -> Result<(Arc<V>, usize)>,
    ) -> Result<Arc<V>> {
        let claim = loop {
            let mut state = lock(&self.state);
            if let Some(value) = state.find(key, self.capacity) {
                return Ok(value);
            }
            let claim = (key.clone(), process::id());
            if !state.claimed.contains(&claim) {
                state.claimed.push(claim.clone());
                break Claim(self, claim);
            }
            state.unlock_and_await(&self.finished, REPORT_INTERVAL);
            job.check()?;
        };
        let (value, weight) = compute()?;
        lock(&self.state).insert(key.clone(), (value.clone(), weight), self.capacity);
        drop(claim);
        Ok(value)
    }
}

impl<K, V: ?Sized> fmt::Debug for Memo<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Memo").finish_non_exhaustive()
    }
}

impl<K: Clone + Eq + Hash, V: ?Sized> State<K, V> {
    fn find(&mut self, key: &K, capacity: usize) -> Option<Arc<V>> {
        if let Some((value, _)) = self.recent.get(key) {
            return Some(value.clone());
        }
        let (key, entry) = self.older.remove_entry(key)?;
        let value = entry.0.clone();
        self.insert(key, entry, capacity);
        Some(value)
    }

    fn insert(&mut self, key: K, entry: (Arc<V>, usize), capacity: usize) {
        if self.recent_weight + entry.1 > capacity / 2 {
            self.older = std::mem::take(&mut self.recent);
            self.recent_weight = 0;
        }
        self.recent_weight += entry.1;
        self.recent.insert(key, entry);
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

    use super::*;
    use crate::error::Error;
    use crate::options::Options;

    #[test]
    fn values_in_use_stay_and_the_others_go() {
        let (memo, options) = (Memo::new(10), Options::default());
        for key in 1..100 {
            memo.get_or_try(&key, &Job::new(&options), || Ok(key)).unwrap();
            assert_eq!(memo.get(&1).as_deref(), Some(&1));
        }
        assert!(memo.get(&99).is_some() && (2..89).all(|key| memo.get(&key).is_none()));
        memo.clear();
        assert!((1..100).all(|key| memo.get(&key).is_none()));
    }

    #[test]
    fn threads_compute_a_value_once_and_a_failure_is_not_kept() {
        let (memo, options, runs) = (Memo::new(10), Options::default(), AtomicUsize::new(0));
        assert_eq!(memo.get_or_try(&0, &Job::new(&options), || Err(Error::Cancelled)), Err(Error::Cancelled));
        let slow = || {
            std::thread::sleep(2 * REPORT_INTERVAL);
            Ok(runs.fetch_add(1, Relaxed))
        };
        std::thread::scope(|scope| {
            (0..4).for_each(|_| drop(scope.spawn(|| memo.get_or_try(&0, &Job::new(&options), slow))))
        });
        assert_eq!(runs.load(Relaxed), 1);
    }
}
