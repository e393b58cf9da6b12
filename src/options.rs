//! What a caller may choose about a call: threads, limits, certification, hints and progress.

use std::cell::RefCell;
use std::fmt;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use num_bigint::BigUint;
use num_integer::Integer;

use crate::error::{Error, Result};
use crate::memory;
use crate::sync::lock;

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
        let mut multiple = lock(&self.0);
        *multiple = Some(multiple.as_ref().map_or_else(|| number.clone(), |earlier| earlier.lcm(number)));
    }

    pub(crate) fn unfactored(&self) -> Option<BigUint> {
        lock(&self.0).clone()
    }
}

/// How weak classes are found. Both ways give the same classes, with other numbers and representatives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The fastest way for each prime.
    #[default]
    Auto,
    /// The paper's ComputeW and ComputeWbar alone: a second route, against which the first can be checked.
    Paper,
}

/// Settings for calls that can take long. Start from `Options::default()` and set fields.
///
/// A call that takes no options obeys those of the [scope](Options::scope) in which it runs.
#[derive(Clone)]
#[non_exhaustive]
pub struct Options {
    /// The most threads that one call uses; 0 means one for each core. Results do not depend on it.
    pub threads: usize,
    /// The most bytes that one call may spend on lists of orders and classes, and again on the stack of PARI. Under
    /// `ulimit -v` or in a container, the running calls together also get no more than the process has free, and at
    /// the default of 2 GiB a third of that.
    pub memory_limit: u64,
    /// How long one call may run.
    pub time_limit: Option<Duration>,
    /// Whether class groups and units are proved, so that no result rests on GRH.
    pub certify: bool,
    /// Whether a number that cannot be factored may be taken to be squarefree. A result is then
    /// [conditional](crate::Conditional), and wrong if the number is not. Without this the call fails.
    pub assume_squarefree: bool,
    /// How weak classes are found.
    pub method: Method,
    /// Primes that may divide the discriminant; they spare the search for them.
    pub known_primes: Vec<BigUint>,
    /// Composite factors of the discriminant with at most this many digits are factored however long
    /// it takes. Longer ones get a short search, and a call that needs what is left fails.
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
            memory_limit: memory::DEFAULT_LIMIT,
            time_limit: None,
            certify: false,
            assume_squarefree: false,
            method: Method::Auto,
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

thread_local! {
    /// The options of the innermost scope on this thread.
    static SCOPE: RefCell<Option<Arc<Options>>> = const { RefCell::new(None) };
}

/// Puts options in force on this thread, or the defaults for `None`, and returns what was in force before.
pub(crate) fn replace_scope(options: Option<Arc<Options>>) -> Option<Arc<Options>> {
    // A thread that is ending has no storage left, and runs under the defaults.
    SCOPE.try_with(|scope| scope.replace(options)).ok().flatten()
}

impl Options {
    /// Runs `calls` with these options in force on this thread: each call in it that takes no options obeys them.
    ///
    /// A call without a `Result` of its own, such as [`Element::norm`](crate::Element::norm), has no way to report that
    /// it was stopped. It leaves `calls` by unwinding, and the scope returns its error. In a program built with
    /// `panic = "abort"` such a call runs to its end.
    ///
    /// ```
    /// use etale::{Options, Order};
    ///
    /// let mut options = Options::default();
    /// options.max_degree = 3;
    /// let error = options.scope(|| "x^4+1".parse::<Order>()).unwrap_err();
    /// assert_eq!(error.limit(), Some("max_degree"));
    /// assert!("x^4+1".parse::<Order>().is_ok());
    /// ```
    pub fn scope<T>(&self, calls: impl FnOnce() -> Result<T>) -> Result<T> {
        /// Restores the enclosing scope, also after a panic.
        struct Enclosing(Option<Arc<Options>>);
        impl Drop for Enclosing {
            fn drop(&mut self) {
                replace_scope(self.0.take());
            }
        }
        let _enclosing = Enclosing(replace_scope(Some(Arc::new(self.clone()))));
        // A call unwinds only when its work has ended with an error, so no object is left half changed.
        panic::catch_unwind(AssertUnwindSafe(calls)).unwrap_or_else(|payload| match payload.downcast::<Error>() {
            Ok(error) => Err(*error),
            Err(panic) => panic::resume_unwind(panic),
        })
    }

    /// The options in force on this thread: those of the innermost [scope](Options::scope), or else the defaults.
    pub fn current() -> Arc<Self> {
        thread_local! {
            static DEFAULTS: Arc<Options> = Arc::default();
        }
        Self::of_scope().unwrap_or_else(|| DEFAULTS.try_with(Arc::clone).unwrap_or_default())
    }

    /// The options of the innermost scope, if there is one.
    pub(crate) fn of_scope() -> Option<Arc<Self>> {
        SCOPE.try_with(|scope| scope.borrow().clone()).ok().flatten()
    }

    /// Calls `callback` early in a long call and then about 50 times a second, on the calling thread
    /// only. When it returns `false` the call ends with [`Error::Cancelled`],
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
            .field("assume_squarefree", &self.assume_squarefree)
            .field("method", &self.method)
            .finish_non_exhaustive()
    }
}
