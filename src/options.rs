//! What a caller may choose about a call: threads, limits, certification, hints and progress.

use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use num_bigint::BigUint;
use num_integer::Integer;

/// Where a long call stands.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// What is being done, in words for people.
    pub stage: &'static str,
    /// The steps of this stage that are done.
    pub done: u64,
    /// The steps of this stage, if known.
    pub total: Option<u64>,
}

type Callback = Arc<dyn Fn(&Progress) -> bool + Send + Sync>;

/// The unfactored numbers that some calls took to be squarefree. All are squarefree exactly if their least common
/// multiple is, so only that is kept.
#[derive(Default)]
pub(crate) struct Assumptions(Mutex<Option<BigUint>>);

impl Assumptions {
    pub(crate) fn add(&self, number: &BigUint) {
        let mut multiple = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        *multiple = Some(multiple.as_ref().map_or_else(|| number.clone(), |earlier| earlier.lcm(number)));
    }

    pub(crate) fn unfactored(&self) -> Option<BigUint> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }
}

/// Settings for calls that can take long. Start from `Options::default()` and set fields.
#[derive(Clone)]
#[non_exhaustive]
pub struct Options {
    /// The most threads that one call uses; 0 means one for each core. Results do not depend on it.
    pub threads: usize,
    /// The most bytes that one call may spend on lists of orders and classes.
    pub memory_limit: u64,
    /// How long one call may run.
    pub time_limit: Option<Duration>,
    /// Whether class groups and units are proved, so that no result rests on GRH.
    pub certify: bool,
    /// Primes that may divide the discriminant; they spare the search for them.
    pub known_primes: Vec<BigUint>,
    /// Composite factors of the discriminant with at most this many digits are factored however long
    /// it takes. Longer ones get a short search, and what is left makes the result conditional.
    pub factor_digits: u64,
    /// The largest degree of an algebra, or of a polynomial, that is read from text.
    pub max_degree: u64,
    /// The most decimal digits of a number that is read from text or arises in evaluating it.
    pub max_digits: u64,
    /// The deepest nesting of brackets in text.
    pub max_nesting: u64,
    /// The most bytes in one line of text.
    pub max_line_length: u64,
    pub(crate) progress: Option<Callback>,
    /// Where calls note the numbers that their results assume to be squarefree, if somebody asks.
    pub(crate) assumptions: Option<Arc<Assumptions>>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            threads: 0,
            memory_limit: 2 << 30,
            time_limit: None,
            certify: false,
            known_primes: Vec::new(),
            factor_digits: 70,
            max_degree: 1_000,
            max_digits: 100_000,
            max_nesting: 200,
            max_line_length: 16 << 20,
            progress: None,
            assumptions: None,
        }
    }
}

impl Options {
    /// Calls `callback` early in a long call and then about 50 times a second, on the calling thread
    /// only. When it returns `false` the call ends with [`Error::Cancelled`](crate::Error::Cancelled),
    /// and every object stays usable.
    pub fn set_progress(&mut self, callback: impl Fn(&Progress) -> bool + Send + Sync + 'static) {
        self.progress = Some(Arc::new(callback));
    }

    /// Removes the progress callback.
    pub fn clear_progress(&mut self) {
        self.progress = None;
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Options")
            .field("threads", &self.threads)
            .field("memory_limit", &self.memory_limit)
            .field("time_limit", &self.time_limit)
            .field("certify", &self.certify)
            .finish_non_exhaustive()
    }
}
