//! The library as a whole.

use std::ffi::c_char;

use super::status::guarded;

/// The version of the library that is running, as "major.minor.patch". ETALE_VERSION is that of the
/// header.
///
/// Ownership: the library keeps the text.
/// Errors: none.
#[unsafe(no_mangle)]
pub extern "C" fn etale_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// Whether the library was built with PARI, which units, Picard groups and ideal classes need.
///
/// Ownership: nothing to free.
/// Errors: none.
#[unsafe(no_mangle)]
pub extern "C" fn etale_has_pari() -> bool {
    crate::pari::has_pari()
}

/// Frees the class groups and units that the process keeps for later calls. A handle that uses a field keeps it.
///
/// Ownership: nothing to free.
/// Errors: none.
#[unsafe(no_mangle)]
pub extern "C" fn etale_clear_cache() {
    guarded(&mut || {
        crate::fields::clear_cache();
        Ok(())
    });
}
