//! Statuses, the last failure, and the one boundary that no panic crosses.

use std::any::Any;
use std::cell::{OnceCell, RefCell};
use std::ffi::{CString, c_char};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use num_bigint::BigUint;

use super::condition;
use crate::error::{Cause, Error, Limit};
use crate::sync;

/// The outcome of a call. Later versions may add failures: treat all but ETALE_OK as one.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum etale_status {
    /// Success.
    Ok = 0,
    /// A pointer that is needed is NULL.
    NullPointer = 1,
    /// Text that cannot be read.
    Syntax = 2,
    /// Well-formed input that does not define the object asked for.
    Invalid = 3,
    /// Objects of different algebras, orders or base rings in one call, or a handle of the wrong type.
    Mismatch = 4,
    /// A number past the end of a list, or a result that does not fit the type asked for.
    OutOfRange = 5,
    /// Division by zero or by a zero divisor.
    ZeroDivisor = 6,
    /// The input or the work passes one of the limits in etale_options.
    Limit = 7,
    /// The progress callback asked to stop.
    Cancelled = 8,
    /// The operation is not offered for this input or in this build.
    Unsupported = 9,
    /// PARI reported an error.
    Pari = 10,
    /// A check of the library's own work failed. This is a bug.
    Internal = 11,
}

/// An [`Error`], or one of the faults that only a C caller can commit.
pub(super) struct Failure {
    status: etale_status,
    error: Error,
}

pub(super) type Outcome<T> = Result<T, Failure>;

impl Failure {
    pub(super) fn null(what: &str) -> Self {
        Self {
            status: etale_status::NullPointer,
            error: Error::Invalid(format!("the pointer to {what} is NULL").into()),
        }
    }

    fn from_panic(payload: Box<dyn Any + Send>) -> Self {
        // A call that returns no `Result` unwinds with its error when the options in force stop it.
        if let Some(error) = payload.downcast_ref::<Error>() {
            return error.clone().into();
        }
        let text = payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref::<&str>().copied());
        Error::Internal(text.unwrap_or("a panic").into()).into()
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = match error {
            Error::Syntax(_) => etale_status::Syntax,
            Error::Invalid(_) => etale_status::Invalid,
            Error::Mismatch(_) => etale_status::Mismatch,
            Error::OutOfRange(_) => etale_status::OutOfRange,
            Error::ZeroDivisor(_) => etale_status::ZeroDivisor,
            Error::Limit(_) => etale_status::Limit,
            Error::Cancelled => etale_status::Cancelled,
            Error::Unsupported(_) => etale_status::Unsupported,
            Error::Pari(_) => etale_status::Pari,
            Error::Internal(_) => etale_status::Internal,
        };
        Self { status, error }
    }
}

/// A failure as C reads it.
#[derive(Default)]
struct Recorded {
    message: CString,
    limit: CString,
    remedies: CString,
    column: Option<usize>,
    number: Option<BigUint>,
    /// Those of the number, which can take long to print.
    digits: OnceCell<CString>,
}

thread_local! {
    static LAST: RefCell<Recorded> = RefCell::default();
}

/// The calls in progress. It is not for each thread, because a call's workers may panic too.
static RUNNING: AtomicUsize = AtomicUsize::new(0);

/// Runs the body of an exported function, and turns its error or panic into a status.
pub(super) fn boundary(body: impl FnOnce() -> Outcome<()>) -> etale_status {
    // One copy of the rest serves all functions.
    let mut body = Some(body);
    condition::publish_after(&mut || guarded(&mut || body.take().map_or(Ok(()), |body| body())))
}

/// As [`boundary`], but leaves the condition of the last call alone: a host's collector frees handles at any time.
pub(super) fn guarded(body: &mut dyn FnMut() -> Outcome<()>) -> etale_status {
    silence_panics();
    RUNNING.fetch_add(1, Relaxed);
    // Objects are immutable and their caches are filled in one step, so a panic leaves them whole.
    let outcome = panic::catch_unwind(AssertUnwindSafe(body));
    RUNNING.fetch_sub(1, Relaxed);
    match outcome {
        Ok(Ok(())) => etale_status::Ok,
        Ok(Err(failure)) => record(failure),
        Err(payload) => record(Failure::from_panic(payload)),
    }
}

/// The library never prints, and Rust's default hook does.
fn silence_panics() {
    static IS_SET: sync::OnceCell<()> = sync::OnceCell::new();
    // The hook has a lock of its own, which a fork must not find taken.
    static SETTING: Mutex<()> = Mutex::new(());
    IS_SET.get_or_init(|| {
        let _setting = sync::lock(&SETTING);
        let previous = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if RUNNING.load(Relaxed) == 0 {
                previous(info);
            }
        }));
    });
}

fn c_text(text: &str) -> CString {
    CString::new(text.replace('\0', "\\0")).unwrap_or_default()
}

fn record(Failure { status, error }: Failure) -> etale_status {
    let limit = error.cause().and_then(Cause::limit);
    let recorded = Recorded {
        message: c_text(&error.to_string()),
        limit: c_text(limit.map_or("", Limit::name)),
        remedies: c_text(&limit.map(Limit::remedies).unwrap_or_default().join(" ")),
        column: error.cause().and_then(Cause::column),
        number: error.cause().and_then(Cause::number).cloned(),
        digits: OnceCell::new(),
    };
    // A thread that is ending has no storage left; its caller still gets the status.
    _ = LAST.try_with(|last| last.replace(recorded));
    status
}

/// Reads the last failure on this thread. A thread that is ending has none.
fn last<T>(read: impl FnOnce(&Recorded) -> Option<T>) -> Option<T> {
    LAST.try_with(|last| read(&last.borrow())).ok().flatten()
}

/// The message of the last call that failed on this thread, in UTF-8; empty if none has. It is for people: a program
/// reads the status and the four functions below. Their texts are valid until another call fails on this thread, or
/// the thread ends.
///
/// Ownership: the library keeps the text.
/// Errors: none.
#[unsafe(no_mangle)]
pub extern "C" fn etale_last_error() -> *const c_char {
    last(|last| Some(last.message.as_ptr())).unwrap_or(c"".as_ptr())
}

/// The option whose limit that call passed, as the end of the name of its setter, such as "memory_limit"; empty if
/// there is none.
///
/// Ownership: the library keeps the text.
/// Errors: none.
#[unsafe(no_mangle)]
pub extern "C" fn etale_last_limit() -> *const c_char {
    last(|last| Some(last.limit.as_ptr())).unwrap_or(c"".as_ptr())
}

/// All options that may let that call go on, named in the same way and separated by spaces, such as
/// "known_primes factor_digits"; empty if there is none.
///
/// Ownership: the library keeps the text.
/// Errors: none.
#[unsafe(no_mangle)]
pub extern "C" fn etale_last_remedies() -> *const c_char {
    last(|last| Some(last.remedies.as_ptr())).unwrap_or(c"".as_ptr())
}

/// Where that call found the fault in its text, in characters from 1; or 0.
///
/// Ownership: nothing to free.
/// Errors: none.
#[unsafe(no_mangle)]
pub extern "C" fn etale_last_column() -> usize {
    last(|last| last.column).unwrap_or(0)
}

/// The decimal digits of the number that the call could not factor, or that lies past the end of its list; or NULL.
///
/// Ownership: the library keeps the text.
/// Errors: none.
#[unsafe(no_mangle)]
pub extern "C" fn etale_last_number() -> *const c_char {
    let digits = |last: &Recorded| {
        let number = last.number.as_ref()?;
        Some(last.digits.get_or_init(|| c_text(&number.to_string())).as_ptr())
    };
    last(digits).unwrap_or(std::ptr::null())
}

#[cfg(test)]
mod tests {
    use std::ffi::CStr;

    use super::*;

    #[test]
    fn a_panic_becomes_a_status_with_its_message() {
        assert_eq!(boundary(|| panic!("index {} is\0wrong", std::hint::black_box(3))), etale_status::Internal);
        let message = unsafe { CStr::from_ptr(etale_last_error()) }.to_str().unwrap();
        assert!(message.ends_with("index 3 is\\0wrong"), "{message}");
        assert_eq!(boundary(|| Ok(())), etale_status::Ok);
    }
}
