//! Integer matrices: their ideals, the rings that they generate, and conjugacy.

use super::prelude::*;
use super::status::Outcome;
use crate::algebra::Element;
use crate::conjugacy::{Conjugacy, ConjugacyClasses, IntegerMatrix, MatrixGroup, SemisimpleClasses};
use crate::error::{Error, Result};
use crate::options::Options;
use crate::order::{Ideal, Order};
use crate::text::parse_polynomial;

unsafe fn read_matrix(matrix: *const etale_numbers) -> Outcome<IntegerMatrix> {
    Ok(Numbers::read_integers(matrix)?.to_rows()?)
}

/// The boundary of a function that makes an order from square matrices that stand one above the other.
unsafe fn answer_presented(
    present: impl FnOnce(&[IntegerMatrix], &Options) -> Result<(Order, Vec<Element>)>,
    stack: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_order,
    out_images: *mut *mut etale_numbers,
) -> etale_status {
    answer_pair(out, out_images, || {
        let rows = read_matrix(stack)?;
        let size = rows.first().map_or(1, Vec::len);
        if !rows.len().is_multiple_of(size) {
            return Err(Error::Invalid(
                format!("{} rows of {size} entries are no stack of square matrices", rows.len()).into(),
            )
            .into());
        }
        let (order, images) = present(&rows.chunks(size).map(<[_]>::to_vec).collect::<Vec<_>>(), &settings(options)?)?;
        Ok((order, Numbers::fractions(&images.iter().map(Element::coordinates).collect::<Vec<_>>())))
    })
}

/// The ring that commuting n x n integer matrices generate, which must be reduced. They stand one above the
/// other in `matrices`, and row i of `*out_images` has the coordinates of the image of matrix i.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_from_matrices(
    matrices: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_order,
    out_images: *mut *mut etale_numbers,
) -> etale_status {
    answer_presented(Order::from_matrices, matrices, options, out, out_images)
}

/// The ring with a basis e_0, ..., e_(n-1) in which row i * n + j of `table` has the coordinates of e_i e_j.
/// It must be commutative and reduced, and have a 1. Row i of `*out_images` has the coordinates of the image
/// of e_i.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_order_from_multiplication_table(
    table: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_order,
    out_images: *mut *mut etale_numbers,
) -> etale_status {
    answer_presented(Order::from_multiplication_table, table, options, out, out_images)
}

/// The ideal of Z[x]/(f) of a square integer matrix A with squarefree characteristic polynomial f: it has a
/// basis v with x v_i = sum A_ij v_j. ETALE_UNSUPPORTED if f has a repeated factor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_from_matrix(
    matrix: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_ideal,
) -> etale_status {
    answer(out, || Ok(Ideal::from_matrix(&read_matrix(matrix)?, &settings(options)?)?))
}

/// The matrix A over the base ring with x v_i = sum A_ij v_j, for a basis v of the ideal that keeps A small;
/// ETALE_INVALID unless x acts on the ideal. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_ideal_matrix(
    ideal: *const etale_ideal,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::matrix(get(ideal)?.matrix(&settings(options)?)?)))
}

/// The classes of matrices with the characteristic polynomial of x; ETALE_INVALID unless that is integral, and
/// ETALE_UNSUPPORTED unless it is squarefree. Over F_q[t] they are the classes under GL_n(F_q[t]). Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_conjugacy_classes_new(
    algebra: *const etale_algebra,
    options: *const etale_options,
    out: *mut *mut etale_conjugacy_classes,
) -> etale_status {
    answer(out, || Ok(ConjugacyClasses::new(get(algebra)?, &settings(options)?)?))
}

/// The number of classes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_conjugacy_classes_size(
    classes: *const etale_conjugacy_classes,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(classes)?.size())))
}

/// The same as one word; ETALE_OUT_OF_RANGE if it does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_conjugacy_classes_len(
    classes: *const etale_conjugacy_classes,
    out: *mut u64,
) -> etale_status {
    answer(out, || len(get(classes)?.size()))
}

/// A matrix with small entries in the class with this number. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_conjugacy_classes_matrix(
    classes: *const etale_conjugacy_classes,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::matrix(get(classes)?.matrix(class_number(number, words)?, &settings(options)?)?)))
}

/// The number of the class of a matrix. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_conjugacy_classes_number_of(
    classes: *const etale_conjugacy_classes,
    matrix: *const etale_numbers,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || {
        let classes = get(classes)?;
        Ok(classes.number_of(
            &Numbers::read(matrix, classes.base())?.to_rows::<crate::arith::Scalar>()?,
            &settings(options)?,
        )?)
    })
}

/// ICM(Z[x]), whose classes have the same numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_conjugacy_classes_ideal_classes(
    classes: *const etale_conjugacy_classes,
    out: *mut *mut etale_ideal_class_monoid,
) -> etale_status {
    answer(out, || Ok(get(classes)?.ideal_classes().clone()))
}

/// Whether the list rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_conjugacy_classes_assumes_grh(
    classes: *const etale_conjugacy_classes,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(classes)?.assumes_grh()))
}

/// Tests whether any two square integer matrices A and B are conjugate under GL_n(Z). Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_conjugacy_test(
    a: *const etale_numbers,
    b: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_conjugacy,
) -> etale_status {
    answer(out, || Ok(Conjugacy::test(&read_matrix(a)?, &read_matrix(b)?, &settings(options)?)?))
}

/// Whether the matrices are conjugate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_conjugacy_is_conjugate(
    conjugacy: *const etale_conjugacy,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(conjugacy)?.is_conjugate()))
}

/// A small checked P in the group with P A P^-1 = B, or NULL if there is none. Past the limit on digits it is
/// ETALE_LIMIT, and the call may be repeated with a higher one. Needs PARI over Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_conjugacy_matrix(
    conjugacy: *const etale_conjugacy,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(get(conjugacy)?.matrix(&settings(options)?)?.map(Numbers::matrix)))
}

/// Whether the answer rests on the generalised Riemann hypothesis. Only a "no" can.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_conjugacy_assumes_grh(
    conjugacy: *const etale_conjugacy,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(conjugacy)?.assumes_grh()))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_conjugacy_classes_free(handle: *mut etale_conjugacy_classes) {
    release(handle)
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_conjugacy_free(handle: *mut etale_conjugacy) {
    release(handle)
}

/// Tests whether two square rational matrices are conjugate under GL_n(Z), or if `special` under SL_n(Z). Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_conjugacy_test_in(
    a: *const etale_numbers,
    b: *const etale_numbers,
    special: bool,
    options: *const etale_options,
    out: *mut *mut etale_conjugacy,
) -> etale_status {
    answer(out, || {
        let group = if special { MatrixGroup::Special } else { MatrixGroup::General };
        let read = |matrix| Outcome::Ok(Numbers::read_integers(matrix)?.to_rows()?);
        Ok(Conjugacy::test_in(group, &read(a)?, &read(b)?, &settings(options)?)?)
    })
}

/// The classes of the integer matrices with this characteristic polynomial, constant term first, and a squarefree
/// minimal polynomial; ETALE_INVALID unless it is integral once it is monic. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_semisimple_classes_new(
    polynomial: *const etale_numbers,
    options: *const etale_options,
    out: *mut *mut etale_semisimple_classes,
) -> etale_status {
    answer(out, || Ok(SemisimpleClasses::new(&Numbers::read_integers(polynomial)?.to_list()?, &settings(options)?)?))
}

/// The same from the text of the polynomial; ETALE_INVALID as there, or ETALE_ZERO_DIVISOR. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_semisimple_classes_parse(
    text: *const c_char,
    options: *const etale_options,
    out: *mut *mut etale_semisimple_classes,
) -> etale_status {
    answer(out, || {
        let options = settings(options)?;
        Ok(SemisimpleClasses::new(&parse_polynomial(read_text(text)?, &options)?, &options)?)
    })
}

/// The number of classes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_semisimple_classes_size(
    classes: *const etale_semisimple_classes,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::one(get(classes)?.size())))
}

/// The same as one word; ETALE_OUT_OF_RANGE if it does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_semisimple_classes_len(
    classes: *const etale_semisimple_classes,
    out: *mut u64,
) -> etale_status {
    answer(out, || len(get(classes)?.size()))
}

/// Whether the list rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_semisimple_classes_assumes_grh(
    classes: *const etale_semisimple_classes,
    out: *mut bool,
) -> etale_status {
    answer(out, || Ok(get(classes)?.assumes_grh()))
}

/// A matrix with small entries in the class with this number. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_semisimple_classes_matrix(
    classes: *const etale_semisimple_classes,
    number: *const u64,
    words: usize,
    options: *const etale_options,
    out: *mut *mut etale_numbers,
) -> etale_status {
    answer(out, || Ok(Numbers::matrix(get(classes)?.matrix(class_number(number, words)?, &settings(options)?)?)))
}

/// The number of the class of a matrix; ETALE_INVALID unless it is semisimple. Needs PARI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_semisimple_classes_number_of(
    classes: *const etale_semisimple_classes,
    matrix: *const etale_numbers,
    words: usize,
    options: *const etale_options,
    out: *mut u64,
) -> etale_status {
    answer_class_number(out, words, || Ok(get(classes)?.number_of(&read_matrix(matrix)?, &settings(options)?)?))
}

/// Gives up one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn etale_semisimple_classes_free(handle: *mut etale_semisimple_classes) {
    release(handle)
}
