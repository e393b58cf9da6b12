//! Settings for long calls.

use std::ffi::{CString, c_char, c_void};
use std::sync::Mutex;
use std::time::Duration;

use super::condition;
use super::handles::release;
use super::input::{get, read_text};
use super::numbers::{Numbers, etale_numbers};
use super::output::answer;
use super::status::{Outcome, boundary, etale_status};
use super::types::etale_options;
use crate::error::Error;
use crate::job::lock;
use crate::options::{Method, Options};

/// Hears where a call stands: `stage` in words for people, valid until the callback returns, and `done`
/// of `total` steps, with `total` 0 if it is not known. It returns true to go on and false to cancel.
/// It must return: no longjmp and no exception may leave it.
pub type etale_progress =
    Option<unsafe extern "C" fn(data: *mut c_void, stage: *const c_char, done: u64, total: u64) -> bool>;

/// A copy of the settings, so that a call never sees them change. NULL gives the defaults.
pub(super) unsafe fn settings(options: *const etale_options) -> Outcome<Options> {
    let mut settings = if options.is_null() { Options::default() } else { lock(get(options)?).clone() };
    settings.assumptions = condition::of_this_call();
    Ok(settings)
}

unsafe fn set(options: *mut etale_options, change: impl FnOnce(&mut Options) -> Outcome<()>) -> etale_status {
    boundary(|| change(&mut lock(get(options)?)))
}

unsafe fn assign<T>(options: *mut etale_options, field: fn(&mut Options) -> &mut T, value: T) -> etale_status {
    set(options, |options| {
        *field(options) = value;
        Ok(())
    })
}

/// New options with the default settings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_new(out: *mut *mut etale_options) -> etale_status {
    answer(out, || Ok(Mutex::new(Options::default())))
}

/// The most threads that one call uses; 0, the default, is one for each core. No result depends on it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_set_threads(options: *mut etale_options, threads: usize) -> etale_status {
    assign(options, |options| &mut options.threads, threads)
}

/// The most bytes that one call may spend on lists of orders and classes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_set_memory_limit(options: *mut etale_options, bytes: u64) -> etale_status {
    assign(options, |options| &mut options.memory_limit, bytes)
}

/// Whether class groups and units are proved, so that no result rests on GRH. By default they are not.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_set_certify(options: *mut etale_options, certify: bool) -> etale_status {
    assign(options, |options| &mut options.certify, certify)
}

/// Whether a number that cannot be factored may be taken to be squarefree, which makes a result conditional: see
/// etale_last_condition(). By default the call fails.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_set_assume_squarefree(
    options: *mut etale_options,
    assume: bool,
) -> etale_status {
    assign(options, |options| &mut options.assume_squarefree, assume)
}

/// How weak classes are found: "auto", the default, or "paper" for the paper's ComputeW and ComputeWbar alone.
/// ETALE_INVALID for any other name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_set_method(options: *mut etale_options, name: *const c_char) -> etale_status {
    set(options, |options| {
        options.method = match read_text(name)? {
            "auto" => Method::Auto,
            "paper" => Method::Paper,
            name => return Err(Error::Invalid(format!("`{name}` is no method: write auto or paper").into()).into()),
        };
        Ok(())
    })
}

/// Composite factors of the discriminant with at most this many digits are factored however long it
/// takes. Longer ones get a short search: see etale_order_unfactored().
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_set_factor_digits(options: *mut etale_options, digits: u64) -> etale_status {
    assign(options, |options| &mut options.factor_digits, digits)
}

/// The largest degree of an algebra, or of a polynomial, that is read from text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_set_max_degree(options: *mut etale_options, degree: u64) -> etale_status {
    assign(options, |options| &mut options.max_degree, degree)
}

/// The most decimal digits of a number that is read from text, or expanded from a product of powers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_set_max_digits(options: *mut etale_options, digits: u64) -> etale_status {
    assign(options, |options| &mut options.max_digits, digits)
}

/// The deepest nesting of brackets in text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_set_max_nesting(options: *mut etale_options, depth: u64) -> etale_status {
    assign(options, |options| &mut options.max_nesting, depth)
}

/// The most bytes in one line of text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_set_max_line_length(options: *mut etale_options, bytes: u64) -> etale_status {
    assign(options, |options| &mut options.max_line_length, bytes)
}

/// How long one call may run; 0, the default, is no limit. ETALE_INVALID if it is negative or not a number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_set_time_limit(options: *mut etale_options, seconds: f64) -> etale_status {
    set(options, |options| {
        if seconds.is_nan() || seconds < 0.0 {
            return Err(Error::Invalid(format!("{seconds} seconds is not a time limit").into()).into());
        }
        options.time_limit = Duration::try_from_secs_f64(seconds).ok().filter(|_| seconds > 0.0);
        Ok(())
    })
}

/// A list of primes that may divide the discriminant; they spare the search for them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_set_known_primes(
    options: *mut etale_options,
    primes: *const etale_numbers,
) -> etale_status {
    set(options, |options| {
        options.known_primes = Numbers::read_integers(primes)?.to_list()?;
        Ok(())
    })
}

/// Has `callback` called with `data` early in a long call and then about 50 times a second, on the
/// calling thread only. A call that it cancels leaves every handle usable. Both may be NULL; a NULL
/// `callback` removes the present one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_set_progress(
    options: *mut etale_options,
    callback: etale_progress,
    data: *mut c_void,
) -> etale_status {
    // Only the caller's own threads use the pointer, so it may be stored as a plain address.
    let address = data.expose_provenance();
    set(options, |options| {
        match callback {
            None => options.clear_progress(),
            Some(callback) => options.set_progress(move |progress| {
                let stage = CString::new(progress.stage).unwrap_or_default();
                let data = std::ptr::with_exposed_provenance_mut(address);
                callback(data, stage.as_ptr(), progress.done, progress.total.unwrap_or(0))
            }),
        }
        Ok(())
    })
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_free(handle: *mut etale_options) {
    release(handle)
}

/// Runs a call that takes no options under these.
pub(super) unsafe fn scoped<T>(options: *const etale_options, call: impl FnOnce() -> Outcome<T>) -> Outcome<T> {
    settings(options)?.scope(|| Ok(call()))?
}
