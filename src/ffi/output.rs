//! Results: how each kind of value is handed to the caller, and who then owns it.

use std::ffi::{c_char, c_void};
use std::hash::{BuildHasher, Hash};
use std::ptr;

use num_bigint::BigUint;

use super::input::check_class_number;
use super::status::{Failure, Outcome, boundary, etale_status};
use crate::error::Error;

/// A value that can be a result.
pub(super) trait Output {
    type C: Slot;

    fn into_c(self) -> Outcome<Self::C>;
}

/// Makes an opaque type the handle of an object, and the object a result.
macro_rules! handle {
    ($handle:ident, $object:ty) => {
        impl Handle for $handle {
            type Object = $object;
            const NAME: &'static str = concat!("an ", stringify!($handle));
        }

        impl Output for $object {
            type C = *mut $handle;

            fn into_c(self) -> Outcome<Self::C> {
                Ok(share(self))
            }
        }
    };
}

pub(super) use handle;

/// A C type that an out-pointer points to.
pub(super) trait Slot: Sized {
    /// What a failed call leaves there, if anything.
    const ON_FAILURE: Option<Self> = None;
}

impl<T> Slot for *mut T {
    const ON_FAILURE: Option<Self> = Some(ptr::null_mut());
}

macro_rules! plain_outputs {
    ($($plain:ty),*) => {$(
        impl Slot for $plain {}

        impl Output for $plain {
            type C = Self;

            fn into_c(self) -> Outcome<Self> {
                Ok(self)
            }
        }
    )*};
}

plain_outputs!(bool, usize, u64, i64);

impl<T: Output<C = *mut P>, P> Output for Option<T> {
    type C = *mut P;

    fn into_c(self) -> Outcome<*mut P> {
        self.map_or(Ok(ptr::null_mut()), T::into_c)
    }
}

impl Output for String {
    type C = *mut c_char;

    fn into_c(self) -> Outcome<*mut c_char> {
        let text = allocate::<u8>(self.len() + 1, 1)?;
        // The block is zeroed, so the text ends in NUL.
        unsafe { text.copy_from_nonoverlapping(self.as_ptr(), self.len()) };
        Ok(text.cast())
    }
}

/// A zeroed block for `etale_free`. It is never NULL, which would mean "no result".
pub(super) fn allocate<T>(count: usize, size: usize) -> Outcome<*mut T> {
    let block = unsafe { libc::calloc(count.max(1), size) };
    if block.is_null() {
        return Err(Error::Limit("the system has no memory for the result".into()).into());
    }
    Ok(block.cast())
}

/// Frees a result that is not a handle: a string, an etale_numbers or an array. The items of an array
/// are not freed with it.
///
/// Ownership: takes the argument, which may be NULL.
/// Errors: none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_free(memory: *mut c_void) {
    libc::free(memory)
}

/// Checks an out-pointer and gives it the value of a failed call, which a result then replaces.
pub(super) unsafe fn prepare<C: Slot>(out: *mut C) -> Outcome<()> {
    if out.is_null() {
        return Err(Failure::null("the result"));
    }
    if let Some(nothing) = C::ON_FAILURE {
        out.write(nothing);
    }
    Ok(())
}

/// The boundary of a function with one result.
pub(super) unsafe fn answer<T: Output>(out: *mut T::C, body: impl FnOnce() -> Outcome<T>) -> etale_status {
    boundary(|| {
        prepare(out)?;
        out.write(body()?.into_c()?);
        Ok(())
    })
}

/// The boundary of a function whose result is an array of handles or strings.
pub(super) unsafe fn answer_list<T: Output<C = *mut P>, P>(
    out: *mut *mut *mut P,
    out_len: *mut usize,
    body: impl FnOnce() -> Outcome<Vec<T>>,
) -> etale_status {
    boundary(|| {
        prepare(out).and(prepare(out_len))?;
        write_list(out, out_len, body()?)
    })
}

unsafe fn write_list<T: Output<C = *mut P>, P>(
    out: *mut *mut *mut P,
    out_len: *mut usize,
    items: Vec<T>,
) -> Outcome<()> {
    let len = items.len();
    let array = allocate::<*mut P>(len, size_of::<*mut P>())?;
    for (at, item) in items.into_iter().enumerate() {
        match item.into_c() {
            Ok(item) => array.add(at).write(item),
            // Only strings and numbers can fail, and they are plain blocks.
            Err(failure) => {
                (0..at).for_each(|done| etale_free(array.add(done).read().cast()));
                etale_free(array.cast());
                return Err(failure);
            }
        }
    }
    out.write(array);
    out_len.write(len);
    Ok(())
}

/// The boundary of a function with two results, of which the first is a handle. Making that cannot fail, so it comes
/// last.
pub(super) unsafe fn answer_pair<S: Output, T: Output>(
    out: *mut S::C,
    out_second: *mut T::C,
    body: impl FnOnce() -> Outcome<(S, T)>,
) -> etale_status {
    boundary(|| {
        prepare(out).and(prepare(out_second))?;
        let (first, second) = body()?;
        out_second.write(second.into_c()?);
        out.write(first.into_c()?);
        Ok(())
    })
}

/// The boundary of a function whose results are an array and a plain block.
pub(super) unsafe fn answer_list_and<S: Output<C = *mut P>, P, T: Output<C = *mut B>, B>(
    out: *mut *mut *mut P,
    out_len: *mut usize,
    out_block: *mut *mut B,
    body: impl FnOnce() -> Outcome<(Vec<S>, T)>,
) -> etale_status {
    boundary(|| {
        prepare(out).and(prepare(out_len)).and(prepare(out_block))?;
        let (items, block) = body()?;
        let block = block.into_c()?;
        write_list(out, out_len, items).inspect_err(|_| etale_free(block.cast()))?;
        out_block.write(block);
        Ok(())
    })
}

/// The boundary of a function whose result is a class number. `out` may be one of its arguments.
pub(super) unsafe fn answer_class_number(
    out: *mut u64,
    words: usize,
    body: impl FnOnce() -> Outcome<BigUint>,
) -> etale_status {
    boundary(|| {
        check_class_number(out, words)?;
        let number = body()?;
        let mut digits = number.iter_u64_digits();
        if digits.len() > words {
            let needed = digits.len();
            return Err(
                Error::OutOfRange(format!("the number {number} needs {needed} words, not {words}").into()).into()
            );
        }
        (0..words).for_each(|at| out.add(at).write(digits.next().unwrap_or(0)));
        Ok(())
    })
}

pub(super) fn hash(object: &impl Hash) -> u64 {
    rustc_hash::FxBuildHasher.hash_one(object)
}
