//! The counted allocation that each opaque type points to.

use std::any::TypeId;
use std::ffi::c_void;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::status::{Failure, boundary, etale_status, guarded};

/// An opaque C type, and the Rust object behind it.
pub(super) trait Handle {
    type Object: Send + Sync + 'static;
    const NAME: &'static str;
}

/// What every handle starts with, so that it can be retained, and its type checked, blind.
struct Header {
    references: AtomicUsize,
    object_type: TypeId,
    destroy: unsafe fn(*mut c_void),
}

#[repr(C)]
struct Shared<T> {
    header: Header,
    object: T,
}

pub(super) fn share<H: Handle>(object: H::Object) -> *mut H {
    let destroy = |shared: *mut c_void| drop(unsafe { Box::from_raw(shared.cast::<Shared<H::Object>>()) });
    let header = Header { references: AtomicUsize::new(1), object_type: TypeId::of::<H::Object>(), destroy };
    Box::into_raw(Box::new(Shared { header, object })).cast()
}

/// The object behind a live handle, or `None` if the handle has another type: a binding's foreign
/// calls are not checked by a C compiler.
pub(super) unsafe fn object<'a, H: Handle>(handle: *const H) -> Option<&'a H::Object> {
    let is_right = (*handle.cast::<Header>()).object_type == TypeId::of::<H::Object>();
    is_right.then(|| &(*handle.cast::<Shared<H::Object>>()).object)
}

pub(super) unsafe fn release<H: Handle>(handle: *mut H) {
    let Some(header) = handle.cast::<Header>().as_ref() else { return };
    let destroy = header.destroy;
    // The orderings are those of `Arc`: the last owner sees all that the others did.
    if header.references.fetch_sub(1, Ordering::AcqRel) == 1 {
        guarded(&mut || {
            destroy(handle.cast());
            Ok(())
        });
    }
}

/// Adds a reference to a handle of any type, which then takes one more call of its free function.
///
/// Ownership: the new reference is yours.
/// Errors: ETALE_NULL_POINTER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_retain(handle: *const c_void) -> etale_status {
    boundary(|| {
        let header = handle.cast::<Header>().as_ref().ok_or_else(|| Failure::null("a handle"))?;
        header.references.fetch_add(1, Ordering::Relaxed);
        Ok(())
    })
}
