//! The varieties of an isogeny class that need not be squarefree.

use super::prelude::*;

/// The varieties of a class that need not be squarefree, as modules over Z[F,V]; ETALE_UNSUPPORTED unless it is
/// ordinary, or over a prime field and without real roots. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_variety_modules(
    isogeny_class: *const etale_isogeny_class,
    options: *const etale_options,
    out: *mut *mut etale_variety_modules,
) -> etale_status {
    answer(out, || Ok(std::sync::Arc::new(get(isogeny_class)?.varieties(&settings(options)?)?)))
}

/// The classes of modules, which have the numbers of the varieties.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_modules_modules(
    varieties: *const etale_variety_modules,
    out: *mut *mut etale_module_classes,
) -> etale_status {
    answer(out, || Ok(get(varieties)?.module_classes(&crate::options::Options::current())?))
}

/// The matrix of Frobenius on a reduced basis of the module with this number. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_modules_frobenius_matrix(
    varieties: *const etale_variety_modules,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || {
        Ok(Numbers::matrix(
            get(varieties)?
                .get(class_number(number, words)?, &settings(options)?)?
                .frobenius_matrix(&settings(options)?)?,
        ))
    })
}

/// The invariant factors of the group of points over the extension of this degree, of the variety with this number;
/// ETALE_INVALID for degree 0. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_modules_points(
    varieties: *const etale_variety_modules,
    number: *const u64,
    words: usize,
    degree: u64,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || {
        Ok(Numbers::list(
            get(varieties)?
                .get(class_number(number, words)?, &settings(options)?)?
                .points(degree, &settings(options)?)?,
        ))
    })
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_variety_modules_free(handle: *mut etale_variety_modules) {
    release(handle)
}
