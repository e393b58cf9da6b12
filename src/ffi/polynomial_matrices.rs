//! Matrices over any base ring. The functions on ideals, classes and tests serve them as they serve integer matrices.

use super::prelude::*;
use crate::arith::{BaseRing, Fraction};
use crate::conjugacy::Conjugacy;
use crate::order::Ideal;
use crate::text::parse_matrix_over;

/// A matrix and its base ring, as in "[0,1;t^3+t,0] over GF(3)". Without the word "over" it is over
/// `default_or_null`, or else over Z. ETALE_INVALID if it is no matrix over that ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_numbers_parse_matrix_over(
    default_or_null: *const etale_base_ring,
    text: *const c_char,
    options: *const etale_options,
    out_base: *mut *mut etale_base_ring,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer_pair(out_base, out, || {
        let default = get_optional(default_or_null)?.cloned().unwrap_or_else(BaseRing::integers);
        let (base, rows) = parse_matrix_over(&default, read_text(text)?, &settings(options)?)?;
        Ok((base, Numbers::matrix(rows)))
    })
}

/// As etale_ideal_from_matrix(), over any base ring. ETALE_UNSUPPORTED unless the characteristic polynomial is
/// separable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_from_matrix_over(
    base: *const etale_base_ring,
    matrix: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || {
        let base = get(base)?;
        Ok(Ideal::from_matrix(&Numbers::read(matrix, base)?.to_rows::<Fraction>()?, &settings(options)?)?)
    })
}

/// As etale_conjugacy_test(), under GL_n of any base ring. Over F_q[t] it is ETALE_UNSUPPORTED if the matrices share a
/// characteristic polynomial that is not separable. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_conjugacy_test_over(
    base: *const etale_base_ring,
    a: *const etale_numbers,
    b: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_conjugacy,
) -> etale_status {
    answer(out, || {
        let base = get(base)?;
        let a = Numbers::read(a, base)?.to_rows::<Fraction>()?;
        let b = Numbers::read(b, base)?.to_rows::<Fraction>()?;
        Ok(Conjugacy::test(&a, &b, &settings(options)?)?)
    })
}
