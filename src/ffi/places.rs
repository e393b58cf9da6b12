//! Valuations, and the decomposition of an ideal over the maximal ideals.

use super::prelude::*;

/// The length e of R/pR at this maximal ideal P. For an invertible P it is the valuation of p.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_maximal_ideal_ramification_index(
    prime: *const etale_maximal_ideal,
    options: *const etale_options,
    out: *mut usize,
) -> etale_status {
    answer(out, || Ok(get(prime)?.ramification_index(&settings(options)?)?))
}

/// An element of R with valuation 1 at P that is a unit at the other maximal ideals above p, and at `len` further ones;
/// ETALE_INVALID unless P is invertible.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_maximal_ideal_uniformizer(
    prime: *const etale_maximal_ideal,
    others: *const *const etale_maximal_ideal,
    len: usize,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(prime)?.uniformizer(&get_all(others, len)?, &settings(options)?)?))
}

/// The valuation at a maximal ideal; ETALE_INVALID unless that is invertible, or if the element is
/// zero in its field.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_element_valuation(
    element: *const etale_element,
    prime: *const etale_maximal_ideal,
    options: *const etale_options,
    out: *mut i64,
) -> etale_status {
    answer(out, || Ok(get(element)?.valuation(get(prime)?, &settings(options)?)?))
}

/// The least valuation of a member at a maximal ideal; ETALE_INVALID unless that is invertible.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_valuation(
    ideal: *const etale_ideal,
    prime: *const etale_maximal_ideal,
    options: *const etale_options,
    out: *mut i64,
) -> etale_status {
    answer(out, || Ok(get(ideal)?.valuation(get(prime)?, &settings(options)?)?))
}

/// The maximal ideals at which the ideal differs from its order. For an ideal inside R they are those that contain it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_primes_above(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut *mut etale_maximal_ideal,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(ideal)?.primes_above(&settings(options)?)?))
}

/// The ideal as a product of powers of invertible maximal ideals, with the list of the exponents; ETALE_INVALID unless
/// it is coprime to the conductor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_factorization(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut *mut etale_maximal_ideal,
    out_len: *mut usize,
    out_exponents: *mut *mut etale_numbers,
) -> etale_status {
    answer_list_and(out, out_len, out_exponents, || {
        let (primes, exponents): (Vec<_>, Vec<i64>) =
            get(ideal)?.factorization(&settings(options)?)?.into_iter().unzip();
        Ok((primes, Numbers::list(exponents)))
    })
}

/// For each P of etale_ideal_primes_above(), the ideal that is I at P and R elsewhere. Their product is I. If I lies in
/// R they are its primary components.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_primary_decomposition(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut *mut etale_ideal,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || {
        Ok(get(ideal)?.primary_decomposition(&settings(options)?)?.into_iter().map(|(_, part)| part).collect())
    })
}

/// The members of R of which some power lies in I; ETALE_INVALID unless I lies in R.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_radical(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(ideal)?.radical(&settings(options)?)?))
}

/// The least positive integer in the ideal; over F_q[t], the monic polynomial of least degree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_least_integer(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(ideal)?.least_integer(&settings(options)?)?)))
}
