//! The fields of an algebra, products, and homomorphisms.

use super::prelude::*;
use crate::algebra::{Algebra, Homomorphism};

/// The projections onto the fields that the algebra is the product of. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_components(
    algebra: *const etale_algebra,
    options: *const etale_options,
    out: *mut *mut *mut etale_homomorphism,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(algebra)?.components(&settings(options)?)?))
}

/// For each of etale_algebra_components(), the element that is 1 there and 0 in the others. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_idempotents(
    algebra: *const etale_algebra,
    options: *const etale_options,
    out: *mut *mut *mut etale_element,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(algebra)?.idempotents(&settings(options)?)?))
}

/// The projections of the product of `len` algebras onto each. The product is their common source. ETALE_MISMATCH
/// unless they share a base ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_algebra_product(
    algebras: *const *const etale_algebra,
    len: usize,
    options: *const etale_options,
    out: *mut *mut *mut etale_homomorphism,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(Algebra::product(&get_all(algebras, len)?, &settings(options)?)?.1))
}

/// The primitive idempotents of the order. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_idempotents(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut *mut etale_element,
    out_len: *mut usize,
) -> etale_status {
    answer_list(out, out_len, || Ok(get(order)?.idempotents(&settings(options)?)?))
}

/// Whether the order is the product of its images in the fields. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_is_product(
    order: *const etale_order,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(order)?.is_product(&settings(options)?)?))
}

/// Whether the ideal is the product of its images in the fields. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_is_product(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(ideal)?.is_product(&settings(options)?)?))
}

/// The least order that holds both.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_product(
    a: *const etale_order,
    b: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(a)?.product(get(b)?, &settings(options)?)?))
}

/// The intersection of two orders.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_intersection(
    a: *const etale_order,
    b: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(a)?.intersection(get(b)?, &settings(options)?)?))
}

/// The homomorphism that takes `len` elements to their images; ETALE_INVALID if there is none, or if the elements do
/// not generate their algebra. As a rule x alone does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_homomorphism_new(
    elements: *const *const etale_element,
    images: *const *const etale_element,
    len: usize,
    options: *const etale_options,
    out: *mut *mut etale_homomorphism,
) -> etale_status {
    answer(out, || {
        let pairs: Vec<_> = get_all(elements, len)?.into_iter().zip(get_all(images, len)?).collect();
        Ok(Homomorphism::new(&pairs, &settings(options)?)?)
    })
}

/// The algebra that it starts from.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_homomorphism_source(
    map: *const etale_homomorphism,
    out: *mut *mut etale_algebra,
) -> etale_status {
    answer(out, || Ok(get(map)?.source().clone()))
}

/// The algebra that it maps to.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_homomorphism_target(
    map: *const etale_homomorphism,
    out: *mut *mut etale_algebra,
) -> etale_status {
    answer(out, || Ok(get(map)?.target().clone()))
}

/// The image of an element.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_homomorphism_image(
    map: *const etale_homomorphism,
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(map)?.image(get(element)?, &settings(options)?)?))
}

/// An element with this image, or NULL if there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_homomorphism_preimage(
    map: *const etale_homomorphism,
    element: *const etale_element,
    options: *const etale_options,
    out: *mut *mut etale_element,
) -> etale_status {
    answer(out, || Ok(get(map)?.preimage(get(element)?, &settings(options)?)?))
}

/// The image of an order; ETALE_INVALID unless the homomorphism is onto.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_homomorphism_image_of_order(
    map: *const etale_homomorphism,
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(map)?.image_of_order(get(order)?, &settings(options)?)?))
}

/// The ideal of an order of the target that the image generates. Without an order it is the image itself, as an ideal
/// of the image of its order; then ETALE_INVALID unless the homomorphism is onto.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_homomorphism_image_of_ideal(
    map: *const etale_homomorphism,
    ideal: *const etale_ideal,
    order_or_null: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(map)?.image_of_ideal(get(ideal)?, get_optional(order_or_null)?, &settings(options)?)?))
}

/// The elements whose image lies in an order; ETALE_INVALID unless the homomorphism is one to one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_homomorphism_preimage_of_order(
    map: *const etale_homomorphism,
    order: *const etale_order,
    options: *const etale_options,
    out: *mut *mut etale_order,
) -> etale_status {
    answer(out, || Ok(get(map)?.preimage_of_order(get(order)?, &settings(options)?)?))
}

/// The elements whose image lies in an ideal, as an ideal of the preimage of its order; ETALE_INVALID unless the
/// homomorphism is one to one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_homomorphism_preimage_of_ideal(
    map: *const etale_homomorphism,
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(get(map)?.preimage_of_ideal(get(ideal)?, &settings(options)?)?))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_homomorphism_free(handle: *mut etale_homomorphism) {
    release(handle)
}
