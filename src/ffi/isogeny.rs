//! Isogeny classes of abelian varieties over finite fields.

use std::sync::Mutex;

use super::prelude::*;
use crate::abvar::IsogenyClass;
use crate::arith::Scalar;
use crate::job::lock;

/// The class with an LMFDB label, such as "3.25.l_dn_tu", which may also be given as the address of its page
/// or as the Weil polynomial. ETALE_INVALID if it names no Weil polynomial, ETALE_ZERO_DIVISOR if it divides
/// by zero, ETALE_LIMIT if it is too large.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_parse(
    text: *const c_char,
    options: *const etale_options,
    out: *mut *mut etale_isogeny_class,
) -> etale_status {
    answer(out, || Ok(IsogenyClass::parse(read_text(text)?, &settings(options)?)?))
}

/// The class over F_q with this list of coefficients, the constant first; ETALE_INVALID if they are not
/// those of a Weil polynomial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_from_weil_polynomial(
    polynomial: *const etale_numbers,
    q: *const etale_numbers,
    out: *mut *mut etale_isogeny_class,
) -> etale_status {
    answer(out, || {
        let (polynomial, q) = (Numbers::read_integers(polynomial)?.to_list()?, Numbers::read_integers(q)?.to_one()?);
        Ok(IsogenyClass::from_weil_polynomial(&polynomial, &q)?)
    })
}

/// The LMFDB label.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_label(
    isogeny_class: *const etale_isogeny_class,
    out: *mut *mut c_char,
) -> etale_status {
    answer(out, || Ok(get(isogeny_class)?.label()))
}

/// The dimension g.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_dimension(
    isogeny_class: *const etale_isogeny_class,
    out: *mut usize,
) -> etale_status {
    answer(out, || Ok(get(isogeny_class)?.dimension()))
}

/// The size q of the field.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_field_size(
    isogeny_class: *const etale_isogeny_class,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(isogeny_class)?.field_size())))
}

/// The Weil polynomial, the constant term first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_weil_polynomial(
    isogeny_class: *const etale_isogeny_class,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::list(get(isogeny_class)?.weil_polynomial())))
}

/// Whether the class is ordinary.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_is_ordinary(
    isogeny_class: *const etale_isogeny_class,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(isogeny_class)?.is_ordinary()))
}

/// Whether the Weil polynomial is squarefree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_is_squarefree(
    isogeny_class: *const etale_isogeny_class,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(isogeny_class)?.is_squarefree()))
}

/// The quadratic twist, x -> -x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_twist(
    isogeny_class: *const etale_isogeny_class,
    out: *mut *mut etale_isogeny_class,
) -> etale_status {
    answer(out, || Ok(get(isogeny_class)?.twist()))
}

/// The order Z[F,V], in which x is F; ETALE_INVALID unless the class is squarefree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_order(
    isogeny_class: *const etale_isogeny_class,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(isogeny_class)?.order()?))
}

/// Whether the two are equal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_equal(
    a: *const etale_isogeny_class,
    b: *const etale_isogeny_class,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(a)? == get(b)?))
}

/// A hash that equal handles share. It may change from one version to the next.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_hash(
    isogeny_class: *const etale_isogeny_class,
    out: *mut u64,
) -> etale_status {
    answer(out, || Ok(hash(get(isogeny_class)?)))
}

/// The rows (g, q) of the census in the paper.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_census_parameters(out: *mut *mut etale_numbers) -> etale_status {
    answer(out, || {
        let row = |(g, q): (usize, u64)| vec![Scalar::from(g as u64), q.into()];
        Ok(Numbers::matrix(IsogenyClass::census_parameters().into_iter().map(row).collect()))
    })
}

/// A cursor over the squarefree classes of dimension g over F_q that are ordinary or over a prime field;
/// ETALE_INVALID unless g is positive and q a prime power. It keeps a copy of the options, so the data of
/// their callback must last as long as it is read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_all(
    g: usize,
    q: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_isogeny_classes,
) -> etale_status {
    answer(out, || Ok(Mutex::new(IsogenyClass::all(g, &Numbers::read_integers(q)?.to_one()?, &settings(options)?)?)))
}

/// The next class, or NULL after the last; ETALE_CANCELLED or ETALE_LIMIT by the cursor's options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_classes_next(
    cursor: *mut etale_isogeny_classes,
    out: *mut *mut etale_isogeny_class,
) -> etale_status {
    answer(out, || Ok(lock(get(cursor)?).next().transpose()?))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_class_free(handle: *mut etale_isogeny_class) {
    release(handle)
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_isogeny_classes_free(handle: *mut etale_isogeny_classes) {
    release(handle)
}
