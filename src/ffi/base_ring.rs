//! Base rings.

use super::prelude::*;
use crate::arith::BaseRing;

/// The ring Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_base_ring_integers(out: *mut *mut etale_base_ring) -> etale_status {
    answer(out, || Ok(BaseRing::integers()))
}

/// The ring F_q[t], with the default modulus for F_q; ETALE_INVALID unless `q` is a prime power.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_base_ring_polynomials(
    q: *const etale_numbers,
    out: *mut *mut etale_base_ring,
) -> etale_status {
    answer(out, || Ok(BaseRing::polynomials(&Numbers::read_integers(q)?.to_one()?)?))
}

/// The ring F_q[t] for F_q = F_p(a), where `modulus` lists the coefficients of the minimal polynomial of a,
/// the constant first; ETALE_INVALID unless `p` is prime and the modulus irreducible.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_base_ring_polynomials_with_modulus(
    p: *const etale_numbers,
    modulus: *const etale_numbers,
    out: *mut *mut etale_base_ring,
) -> etale_status {
    answer(out, || {
        let (p, modulus) = (Numbers::read_integers(p)?.to_one()?, Numbers::read_integers(modulus)?.to_list()?);
        Ok(BaseRing::polynomials_with_modulus(&p, &modulus)?)
    })
}

/// Whether this is Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_base_ring_is_integers(base: *const etale_base_ring, out: *mut bool) -> etale_status {
    answer(out, || Ok(get(base)?.is_integers()))
}

/// The characteristic: 0 for Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_base_ring_characteristic(
    base: *const etale_base_ring,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(base)?.characteristic())))
}

/// The q of F_q[t], or NULL for Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_base_ring_constant_field_size(
    base: *const etale_base_ring,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(get(base)?.constant_field_size().map(Numbers::one)))
}

/// The coefficients of the minimal polynomial of the generator a of F_q, the constant first, or NULL for Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_base_ring_constant_field_modulus(
    base: *const etale_base_ring,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(get(base)?.constant_field_modulus().map(Numbers::list)))
}

/// Whether the two are equal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_base_ring_equal(
    a: *const etale_base_ring,
    b: *const etale_base_ring,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(a)? == get(b)?))
}

/// A hash that equal handles share. It may change from one version to the next.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_base_ring_hash(base: *const etale_base_ring, out: *mut u64) -> etale_status {
    answer(out, || Ok(hash(get(base)?)))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_base_ring_free(handle: *mut etale_base_ring) {
    release(handle)
}
