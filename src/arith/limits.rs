//! Limits as arithmetic meets them, and the job of the calls that take no options.

use std::sync::LazyLock;

use crate::error::Result;
use crate::job::Job;
use crate::options::Options;

static OPTIONS: LazyLock<Options> = LazyLock::new(|| Options { memory_limit: u64::MAX, ..Options::default() });

static JOB: LazyLock<Job<'static>> = LazyLock::new(|| Job::new(&OPTIONS));

/// Asks for scratch space, unless it is too little to count. Small operations then share no counter.
#[inline]
pub(crate) fn admit(bytes: u64, job: &Job) -> Result<()> {
    // The cap keeps an absurd estimate from stopping the shared job for good.
    if bytes < 1 << 16 { Ok(()) } else { job.admit(bytes.min(1 << 60)) }
}

/// A job that nothing stops. All threads share it, so it serves arithmetic alone: no lists, and no maps on threads.
#[inline]
pub(crate) fn no_limits() -> &'static Job<'static> {
    &JOB
}

/// Does work that only a limit can fail.
#[inline]
pub(crate) fn unlimited<T>(work: impl FnOnce(&Job) -> Result<T>) -> T {
    work(no_limits()).expect("nothing stops this job")
}
