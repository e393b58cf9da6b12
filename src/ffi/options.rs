//! The handle of options, and the options in force on a thread. The setters are in the description.

use std::ffi::{CString, c_char, c_void};
use std::sync::{Arc, Mutex};

use super::condition;
use super::handles::{Handle, release, share};
use super::input::get;
use super::output::{Output, answer, handle};
use super::status::{Outcome, boundary, etale_status, guarded};
use crate::options::{Options, replace_scope};
use crate::sync::lock;

/// Settings for calls. A call takes them as they are when it starts, so they are safe to share and to change.
pub struct etale_options;
handle!(etale_options, Mutex<Arc<Options>>);

/// Hears where a call stands: `stage` in words for people, valid until the callback returns, and `done`
/// of `total` steps, with `total` 0 if it is not known. It returns true to go on and false to cancel.
/// It must return: no longjmp and no exception may leave it.
pub type etale_progress =
    Option<unsafe extern "C" fn(data: *mut c_void, stage: *const c_char, done: u64, total: u64) -> bool>;

/// The options of a call: those given, or for NULL those in force.
pub(super) unsafe fn settings(options: *const etale_options) -> Outcome<Arc<Options>> {
    let mut settings = if options.is_null() { Options::current() } else { lock(get(options)?).clone() };
    if settings.assume_squarefree {
        Arc::make_mut(&mut settings).assumptions = condition::of_this_call();
    }
    Ok(settings)
}

/// Runs a call that has no parameter for options, so that it too reports its condition.
pub(super) fn in_force<T>(call: impl FnOnce() -> T) -> T {
    let options = Options::current();
    if !options.assume_squarefree {
        return call();
    }
    let _enclosing = Enclosing::around(Some(Options { assumptions: condition::of_this_call(), ..(*options).clone() }));
    call()
}

/// The options that were in force, and are again when this is dropped.
struct Enclosing(Option<Arc<Options>>);

impl Enclosing {
    fn around(inner: Option<Options>) -> Self {
        Self(replace_scope(inner.map(Arc::new)))
    }
}

impl Drop for Enclosing {
    fn drop(&mut self) {
        replace_scope(self.0.take());
    }
}

/// The boundary of a setter. Calls that have started keep the options that they took.
pub(super) unsafe fn change(
    options: *mut etale_options,
    set: impl FnOnce(&mut Options) -> Outcome<()>,
) -> etale_status {
    boundary(|| set(Arc::make_mut(&mut lock(get(options)?))))
}

/// New options with the default settings.
///
/// Ownership: free `*out` with etale_options_free().
/// Errors: ETALE_NULL_POINTER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_new(out: *mut *mut etale_options) -> etale_status {
    answer(out, || Ok(Mutex::new(Arc::default())))
}

/// Puts the options, as they are now, in force on this thread, or for NULL the defaults. Every later call on this
/// thread obeys them, unless it is given options of its own. etale_last_condition() stays as it is.
///
/// Ownership: the options may be freed, but the data of their callback must last while they are in force.
/// Errors: ETALE_MISMATCH.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_use(options_or_null: *const etale_options) -> etale_status {
    guarded(&mut || {
        replace_scope(if options_or_null.is_null() { None } else { Some(lock(get(options_or_null)?).clone()) });
        Ok(())
    })
}

/// Has `callback` called with `data` early in a long call and then about 50 times a second, on the
/// calling thread only. A call that it cancels leaves every handle usable. Both may be NULL; a NULL
/// `callback` removes the present one. Calls that the callback makes start with the defaults in force.
///
/// Ownership: `data` stays yours, and must last while a call, or a cursor that a call made, can use these options.
/// Errors: ETALE_NULL_POINTER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_set_progress(
    options: *mut etale_options,
    callback: etale_progress,
    data: *mut c_void,
) -> etale_status {
    // Only the caller's own threads use the pointer, so it may be stored as a plain address.
    let address = data.expose_provenance();
    change(options, |options| {
        match callback {
            None => options.clear_progress(),
            Some(callback) => options.set_progress(move |progress| {
                // Otherwise a call from the callback would call it again.
                let _enclosing = Enclosing::around(None);
                let stage = CString::new(progress.stage).unwrap_or_default();
                let data = std::ptr::with_exposed_provenance_mut(address);
                callback(data, stage.as_ptr(), progress.done, progress.total.unwrap_or(0))
            }),
        }
        Ok(())
    })
}

/// Gives up one reference.
///
/// Ownership: takes the argument, which may be NULL.
/// Errors: none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_options_free(handle: *mut etale_options) {
    release(handle)
}
