//! Limits as arithmetic meets them, and the jobs of the calls that take no options.

use crate::error::Result;
use crate::job::Job;
use crate::options::Options;
use crate::sync::Lazy;

static OPTIONS: Lazy<Options> = Lazy::new(|| Options { memory_limit: u64::MAX, ..Options::default() });

static JOB: Lazy<Job<'static>> = Lazy::new(|| Job::new(&OPTIONS));

/// Asks for scratch space, unless it is too little to count. Small operations then share no counter.
#[inline]
pub(crate) fn admit(bytes: u64, job: &Job) -> Result<()> {
    // The cap keeps an absurd estimate from stopping the shared job for good.
    if bytes < 1 << 16 { Ok(()) } else { job.admit(bytes.min(1 << 60)) }
}

/// Fails unless there is room for a few arrays of short entries with these dimensions.
pub(crate) fn admit_array(dimensions: &[usize], job: &Job) -> Result<()> {
    /// Three arrays of scalars, which take two words each.
    const BYTES_PER_ENTRY: u64 = 3 * 16;
    let bytes = dimensions.iter().fold(BYTES_PER_ENTRY, |bytes, &size| bytes.saturating_mul(size as u64));
    admit(bytes, job)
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

/// Runs a public call of arithmetic that takes no options, under those of its scope. Outside a scope nothing stops it,
/// which spares a short operation the cost of a job.
///
/// The library itself calls no function that is built on this: it hands on the job that it has.
#[inline]
pub(crate) fn in_scope<T>(work: impl FnOnce(&Job) -> Result<T>) -> Result<T> {
    match Options::of_scope() {
        Some(options) => work(&Job::new(&options)),
        None => work(no_limits()),
    }
}

/// [`in_scope`] for a call without a `Result`, which only a limit can fail. The error unwinds to [`Options::scope`], or
/// to the boundary of the C interface.
#[inline]
pub(crate) fn in_scope_or_unwind<T>(work: impl FnOnce(&Job) -> Result<T>) -> T {
    if !cfg!(panic = "unwind") {
        return unlimited(work);
    }
    in_scope(work).unwrap_or_else(|error| std::panic::resume_unwind(Box::new(error)))
}
