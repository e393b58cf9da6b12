//! The gate that threads pass before they take a lock, and that a fork closes.

use std::cell::Cell;
use std::marker::PhantomData;
use std::sync::atomic::Ordering::{Relaxed, Release, SeqCst};
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize};
use std::thread;
use std::time::Duration;

/// The time between two looks at something that is seldom waited for.
pub(super) const PAUSE: Duration = Duration::from_micros(50);

/// A count of threads inside the gate. Each has a cache line of its own, so that threads do not slow each other.
#[repr(align(128))]
struct Lane(AtomicUsize);

static LANES: [Lane; 64] = [const { Lane(AtomicUsize::new(0)) }; 64];

/// The gate is closed while this is positive.
static FORKING: AtomicUsize = AtomicUsize::new(0);

static FORKS: AtomicU64 = AtomicU64::new(0);

struct Visitor {
    lane: Cell<Option<&'static Lane>>,
    /// Only the first pass of a thread counts in its lane: a thread that is inside must not wait at the gate.
    passes: Cell<usize>,
}

thread_local! {
    static VISITOR: Visitor = const { Visitor { lane: Cell::new(None), passes: Cell::new(0) } };
}

/// No other thread forks while this lives. It stays on its thread.
pub(super) struct Pass(PhantomData<*const ()>);

impl Pass {
    pub(super) fn new() -> Self {
        VISITOR.with(|visitor| {
            if visitor.passes.replace(visitor.passes.get() + 1) == 0 {
                visitor.lane().enter();
            }
        });
        Self(PhantomData)
    }
}

impl Drop for Pass {
    fn drop(&mut self) {
        VISITOR.with(|visitor| {
            if visitor.passes.replace(visitor.passes.get() - 1) == 1 {
                visitor.lane().0.fetch_sub(1, Release);
            }
        });
    }
}

impl Visitor {
    fn lane(&self) -> &'static Lane {
        static VISITORS: AtomicUsize = AtomicUsize::new(0);
        self.lane.get().unwrap_or_else(|| {
            watch_forks();
            let lane = &LANES[VISITORS.fetch_add(1, Relaxed) % LANES.len()];
            self.lane.set(Some(lane));
            lane
        })
    }

    /// What this thread adds to the count of a lane.
    fn share_of(&self, lane: &Lane) -> usize {
        usize::from(self.passes.get() > 0 && self.lane.get().is_some_and(|own| std::ptr::eq(own, lane)))
    }
}

impl Lane {
    /// A thread counts itself and then looks for a fork, and a fork does the reverse. So one sees the other.
    fn enter(&self) {
        self.0.fetch_add(1, SeqCst);
        while FORKING.load(SeqCst) > 0 {
            self.0.fetch_sub(1, SeqCst);
            while FORKING.load(SeqCst) > 0 {
                thread::sleep(PAUSE);
            }
            self.0.fetch_add(1, SeqCst);
        }
    }
}

/// Whether this thread is inside the gate.
pub(crate) fn holds_a_lock() -> bool {
    VISITOR.with(|visitor| visitor.passes.get() > 0)
}

/// A number that grows in the child of each fork, once any lock has been taken. It costs no system call.
pub(crate) fn forks() -> u64 {
    FORKS.load(Relaxed)
}

/// Two threads may both register the handlers, which does no harm. A lock here would be one that a fork can find taken.
#[allow(unsafe_code)]
fn watch_forks() {
    static IS_WATCHING: AtomicBool = AtomicBool::new(false);
    if !IS_WATCHING.load(SeqCst) {
        #[cfg(unix)]
        // SAFETY: the handlers touch only atomics and this thread's own cells.
        unsafe {
            libc::pthread_atfork(Some(close), Some(open_in_parent), Some(open_in_child));
        }
        IS_WATCHING.store(true, SeqCst);
    }
}

extern "C" fn close() {
    FORKING.fetch_add(1, SeqCst);
    for lane in &LANES {
        while lane.0.load(SeqCst) > VISITOR.with(|visitor| visitor.share_of(lane)) {
            thread::sleep(PAUSE);
        }
    }
}

extern "C" fn open_in_parent() {
    FORKING.fetch_sub(1, SeqCst);
}

/// Threads that were just turning back at the gate are still counted, and are gone.
extern "C" fn open_in_child() {
    for lane in &LANES {
        lane.0.store(VISITOR.with(|visitor| visitor.share_of(lane)), SeqCst);
    }
    FORKS.fetch_add(1, Relaxed);
    FORKING.store(0, SeqCst);
}
