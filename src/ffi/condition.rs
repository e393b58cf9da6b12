//! The condition on which the result of the last call rests.

use std::cell::RefCell;
use std::ffi::{CString, c_char};
use std::ptr;
use std::sync::Arc;

use crate::options::Assumptions;

thread_local! {
    /// What the call in progress has assumed, from the moment that it reads its options.
    static RUNNING: RefCell<Option<Arc<Assumptions>>> = RefCell::default();
    static LAST: RefCell<Option<CString>> = RefCell::default();
}

/// Where the call in progress notes what it assumes. A thread that is ending has no such place.
pub(super) fn of_this_call() -> Option<Arc<Assumptions>> {
    RUNNING.try_with(|running| running.borrow_mut().get_or_insert_default().clone()).ok()
}

/// Runs a call, and makes its condition the last one.
pub(super) fn publish_after<T>(call: &mut dyn FnMut() -> T) -> T {
    // A progress callback may call the library in its turn.
    let enclosing = RUNNING.try_with(RefCell::take).ok().flatten();
    let result = call();
    let assumptions = RUNNING.try_with(|running| running.replace(enclosing)).ok().flatten();
    let unfactored = assumptions.and_then(|assumptions| assumptions.unfactored());
    let digits = unfactored.and_then(|number| CString::new(number.to_string()).ok());
    _ = LAST.try_with(|last| last.replace(digits));
    result
}

/// NULL if the result of the last call on this thread is unconditional. Otherwise the decimal digits of a number that
/// could not be factored: the result is right if that number is squarefree. Each function that returns a status
/// counts as a call, and the text is valid until the next one. Only the option assume_squarefree allows a condition.
/// Each binding warns exactly if there is one.
///
/// Ownership: the library keeps the text.
/// Errors: none.
#[unsafe(no_mangle)]
pub extern "C" fn etale_last_condition() -> *const c_char {
    let digits = LAST.try_with(|last| last.borrow().as_ref().map(|digits| digits.as_ptr()));
    digits.ok().flatten().unwrap_or(ptr::null())
}
