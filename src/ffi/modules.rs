//! Lattices of higher rank, and their classes.

use num_bigint::BigUint;

use super::prelude::*;
use super::status::Outcome;
use crate::modules::Module;

/// A rank that no word holds passes the degree limit as well as the largest word does.
unsafe fn read_ranks(ranks: *const etale_numbers) -> Outcome<Vec<usize>> {
    let ranks: Vec<BigUint> = Numbers::read_integers(ranks)?.to_list()?;
    Ok(ranks.iter().map(|rank| rank.try_into().unwrap_or(usize::MAX)).collect())
}

fn ranks(ranks: &[usize]) -> Numbers {
    Numbers::list(ranks.iter().map(|&rank| rank as u64))
}

/// The module that the rows generate over the order. There is one rank for each defining polynomial of the algebra, or
/// one for all. The coordinates run through the factors, then through the copies of each, then through the powers of x.
/// ETALE_INVALID unless the ranks fit and the rows span the space; ETALE_UNSUPPORTED over F_q[t].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_from_generators(
    order: *const etale_order,
    ranks: *const etale_numbers,
    vectors: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_module,
) -> etale_status {
    answer(out, || {
        Ok(Module::from_generators(
            get(order)?,
            &read_ranks(ranks)?,
            &Numbers::read_integers(vectors)?.to_rows()?,
            &settings(options)?,
        )?)
    })
}

/// The span over Z of the rows; ETALE_INVALID unless it is a module over the order that spans the space, and
/// ETALE_UNSUPPORTED over F_q[t].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_from_basis(
    order: *const etale_order,
    ranks: *const etale_numbers,
    vectors: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_module,
) -> etale_status {
    answer(out, || {
        Ok(Module::from_basis(
            get(order)?,
            &read_ranks(ranks)?,
            &Numbers::read_integers(vectors)?.to_rows()?,
            &settings(options)?,
        )?)
    })
}

/// R^s, or for unequal ranks the sum of the images of R in the factors that have a first, second, ... copy.
/// ETALE_INVALID unless the ranks fit; ETALE_UNSUPPORTED over F_q[t].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_standard(
    order: *const etale_order,
    ranks: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_module,
) -> etale_status {
    answer(out, || Ok(Module::standard(get(order)?, &read_ranks(ranks)?, &settings(options)?)?))
}

/// An ideal, as a module of rank 1; ETALE_UNSUPPORTED over F_q[t].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_from_ideal(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_module,
) -> etale_status {
    answer(out, || Ok(Module::from_ideal(get(ideal)?, &settings(options)?)?))
}

/// The order R.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_order(module: *const etale_module, out: *mut *mut etale_order) -> etale_status {
    answer(out, || Ok(get(module)?.order().clone()))
}

/// The rank at each defining polynomial of the algebra.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_ranks(module: *const etale_module, out: *mut *mut etale_numbers) -> etale_status {
    answer(out, || Ok(ranks(get(module)?.ranks())))
}

/// The canonical basis over Z, as lower triangular rows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_basis(module: *const etale_module, out: *mut *mut etale_numbers) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&get(module)?.basis())))
}

/// Whether the lattices are the same, whatever their orders.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_equal(
    module: *const etale_module,
    other: *const etale_module,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(module)? == get(other)?))
}

/// The direct sum of two modules over one order. In each factor the copies of the first come first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_direct_sum(
    module: *const etale_module,
    other: *const etale_module,
    options: *const etale_options,
    out: *mut *mut etale_module,
) -> etale_status {
    answer(out, || Ok(get(module)?.direct_sum(get(other)?, &settings(options)?)?))
}

/// M + N, for the same order and ranks.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_sum(
    module: *const etale_module,
    other: *const etale_module,
    options: *const etale_options,
    out: *mut *mut etale_module,
) -> etale_status {
    answer(out, || Ok(get(module)?.sum(get(other)?, &settings(options)?)?))
}

/// The intersection, for the same order and ranks.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_intersection(
    module: *const etale_module,
    other: *const etale_module,
    options: *const etale_options,
    out: *mut *mut etale_module,
) -> etale_status {
    answer(out, || Ok(get(module)?.intersection(get(other)?, &settings(options)?)?))
}

/// The index [M : N], which is a fraction unless N lies in M.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_index(
    module: *const etale_module,
    other: *const etale_module,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::fractions(&[vec![get(module)?.index(get(other)?, &settings(options)?)?]])))
}

/// The dual for the form Tr(sum v_i w_i).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_dual(
    module: *const etale_module,
    options: *const etale_options,
    out: *mut *mut etale_module,
) -> etale_status {
    answer(out, || Ok(get(module)?.dual(&settings(options)?)?))
}

/// A reduced basis over Z of Hom(M, N), where the ranks may differ. The matrices stand one above the other, and row i
/// of each holds the image of basis vector i on the basis of N. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_homomorphisms(
    module: *const etale_module,
    other: *const etale_module,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::matrix(get(module)?.homomorphisms(get(other)?, &settings(options)?)?.concat())))
}

/// The matrix of multiplication by an element on the basis; ETALE_INVALID unless it maps the module into itself.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_matrix(
    module: *const etale_module,
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::matrix(get(module)?.matrix(get(element)?, &settings(options)?)?)))
}

/// An ideal of the maximal order O in the Steinitz class of O M. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_steinitz_ideal(
    module: *const etale_module,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(module)?.steinitz_ideal(&settings(options)?)?))
}

/// Whether the modules lie in one genus. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_is_locally_isomorphic(
    module: *const etale_module,
    other: *const etale_module,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(module)?.is_locally_isomorphic(get(other)?, &settings(options)?)?))
}

/// Whether the modules are isomorphic. Within a genus a "no" rests on GRH, unless the options certify. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_is_isomorphic(
    module: *const etale_module,
    other: *const etale_module,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(module)?.is_isomorphic(get(other)?, &settings(options)?)?))
}

/// The matrix on the bases of a small checked isomorphism from M to N, or NULL if there is none. Past the limit on
/// digits it is ETALE_LIMIT. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_isomorphism(
    module: *const etale_module,
    other: *const etale_module,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(get(module)?.isomorphism(get(other)?, &settings(options)?)?.map(Numbers::matrix)))
}

/// The classes of the modules with one rank for each defining polynomial, or one for all; ETALE_INVALID unless the
/// ranks fit. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_module_classes(
    order: *const etale_order,
    ranks: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_module_classes,
) -> etale_status {
    answer(out, || Ok(get(order)?.module_classes(&read_ranks(ranks)?, &settings(options)?)?))
}

/// The order R.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_classes_order(
    classes: *const etale_module_classes,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(classes)?.order().clone()))
}

/// The rank at each defining polynomial of the algebra.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_classes_ranks(
    classes: *const etale_module_classes,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(ranks(get(classes)?.ranks())))
}

/// The number of classes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_classes_size(
    classes: *const etale_module_classes,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(classes)?.size())))
}

/// The same as one word; ETALE_OUT_OF_RANGE if it does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_classes_len(classes: *const etale_module_classes, out: *mut u64) -> etale_status {
    answer(out, || len(get(classes)?.size()))
}

/// Whether the list rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_classes_assumes_grh(
    classes: *const etale_module_classes,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(classes)?.assumes_grh()))
}

/// The number of genera.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_classes_genus_count(
    classes: *const etale_module_classes,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(classes)?.genus_count())))
}

/// The number of the genus of the class with this number. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_classes_genus(
    classes: *const etale_module_classes,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(classes)?.genus(class_number(number, words)?, &settings(options)?)?)))
}

/// A module in the class with this number. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_classes_representative(
    classes: *const etale_module_classes,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut *mut etale_module,
) -> etale_status {
    answer(out, || Ok(get(classes)?.representative(class_number(number, words)?, &settings(options)?)?))
}

/// The number of the class of a module with these ranks; ETALE_INVALID unless it is one over R. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_classes_number_of(
    classes: *const etale_module_classes,
    module: *const etale_module,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || Ok(get(classes)?.number_of(get(module)?, &settings(options)?)?))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_free(handle: *mut etale_module) {
    release(handle)
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_module_classes_free(handle: *mut etale_module_classes) {
    release(handle)
}
