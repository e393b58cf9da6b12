//! Values that are computed on first use.

use crate::sync::OnceCell;

/// The value of a cell, computed on first use. No lock is held meanwhile, so a call can always be cancelled:
/// two threads may both compute it, and the first to finish is kept.
pub(super) fn get_or_compute<T, E>(cell: &OnceCell<T>, compute: impl FnOnce() -> Result<T, E>) -> Result<&T, E> {
    cell.get_or_try_init(compute)
}

/// The same for a value that cannot fail.
pub(super) fn get_or_init<T>(cell: &OnceCell<T>, compute: impl FnOnce() -> T) -> &T {
    let Ok(value) = get_or_compute(cell, || Ok::<T, std::convert::Infallible>(compute()));
    value
}
