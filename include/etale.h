/*
 * etale: fractional ideals of orders in etale algebras, up to local isomorphism and up to isomorphism.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 * Generated from src/ffi: do not edit. Compile with `cc $(pkg-config --cflags --libs etale)`.
 *
 * Calls. A function that can fail returns an etale_status, and writes its result through the parameters
 * whose names start with `out`. On failure a result that is a pointer is NULL, any other is untouched,
 * and etale_last_error() names the cause. Besides the errors listed with it, a function may return
 * ETALE_INTERNAL, ETALE_MISMATCH for a handle of the wrong type, or ETALE_LIMIT if memory runs out. Where
 * the result "or NULL" is offered, NULL comes with ETALE_OK. The library never prints, exits or installs
 * a signal handler.
 *
 * Pointers. NULL is an error, except for an empty array, for `const etale_options *` (the defaults), and
 * where a function says so. Any other pointer must be valid. Text is UTF-8 and ends in NUL.
 *
 * Ownership. Arguments are only borrowed for the call. Every result is yours: free a handle with the
 * function of its type, and anything else with etale_free(). Handles are counted references to immutable
 * objects, safe to share between threads and to free in any order. Freeing NULL does nothing.
 *
 * Numbers. Integers, fractions, polynomials and matrices of any size, over Z and over F_q[t], travel as
 * etale_numbers. The members of a monoid or another long list are numbered from 0, and such a class number
 * is an array of `words` uint64_t, the least significant first: pass `&i, 1` for a plain uint64_t i. All
 * class numbers in one call have that length, and the result may overwrite an argument.
 *
 * Names. etale_TYPE_METHOD is the method of that type in the Rust crate. R is the order at hand and O
 * the maximal order.
 */

#ifndef ETALE_H
#define ETALE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define ETALE_VERSION "0.1.0"
#define ETALE_VERSION_MAJOR 0
#define ETALE_VERSION_MINOR 1
#define ETALE_VERSION_PATCH 0

/**
 * The outcome of a call. Later versions may add failures: treat all but ETALE_OK as one.
 */
typedef enum etale_status {
    /**
     * Success.
     */
    ETALE_OK = 0,
    /**
     * A pointer that is needed is NULL.
     */
    ETALE_NULL_POINTER = 1,
    /**
     * Text that cannot be read.
     */
    ETALE_SYNTAX = 2,
    /**
     * Well-formed input that does not define the object asked for.
     */
    ETALE_INVALID = 3,
    /**
     * Objects of different algebras, orders or base rings in one call, or a handle of the wrong type.
     */
    ETALE_MISMATCH = 4,
    /**
     * A number past the end of a list, or a result that does not fit the type asked for.
     */
    ETALE_OUT_OF_RANGE = 5,
    /**
     * Division by zero or by a zero divisor.
     */
    ETALE_ZERO_DIVISOR = 6,
    /**
     * The input or the work passes one of the limits in etale_options.
     */
    ETALE_LIMIT = 7,
    /**
     * The progress callback asked to stop.
     */
    ETALE_CANCELLED = 8,
    /**
     * The operation is not offered for this input or in this build.
     */
    ETALE_UNSUPPORTED = 9,
    /**
     * PARI reported an error.
     */
    ETALE_PARI = 10,
    /**
     * A check of the library's own work failed. This is a bug.
     */
    ETALE_INTERNAL = 11,
} etale_status;

/**
 * The ring that orders are lattices over: Z or F_q[t].
 */
typedef struct etale_base_ring etale_base_ring;

/**
 * An isogeny class of abelian varieties over a finite field.
 */
typedef struct etale_isogeny_class etale_isogeny_class;

/**
 * A cursor over isogeny classes. It changes as it is read, and is still safe to share.
 */
typedef struct etale_isogeny_classes etale_isogeny_classes;

/**
 * Settings for long calls. A call copies them when it starts, so they are safe to share and to change.
 */
typedef struct etale_options etale_options;

/**
 * A matrix over the base ring with a common denominator. One number is a 1 x 1 matrix, and a list or
 * a polynomial in x is one row; as an argument, a list may have any shape.
 *
 * An integer is `width` words in two's complement, the least significant first. An entry is `terms`
 * integers: over Z one; over F_q[t] the coefficients of 1, t, t^2, ..., where sum c_i p^i stands for
 * sum c_i a^i in F_q = F_p(a), and a negative integer for the opposite. So when `terms` and `width` are
 * 1, `entries` is a plain array of int64_t, row after row, and in general word w of coefficient k of
 * entry (i, j) is entries[((i * columns + j) * terms + k) * width + w].
 *
 * An argument is yours, and may be on the stack. A result has the least `terms`, `width` and
 * denominator that hold it, and is one block of memory for etale_free().
 */
typedef struct etale_numbers {
    /**
     * The number of rows.
     */
    size_t rows;
    /**
     * The number of entries in a row.
     */
    size_t columns;
    /**
     * The number of integers in an entry; at least 1.
     */
    size_t terms;
    /**
     * The number of words in an integer; at least 1.
     */
    size_t width;
    /**
     * rows * columns * terms * width words.
     */
    const int64_t *entries;
    /**
     * terms * width words. In an argument, NULL stands for 1; in a result it is never NULL.
     */
    const int64_t *denominator;
} etale_numbers;

/**
 * Hears where a call stands: `stage` in words for people, valid until the callback returns, and `done`
 * of `total` steps, with `total` 0 if it is not known. It returns true to go on and false to cancel.
 * It must return: no longjmp and no exception may leave it.
 */
typedef bool (*etale_progress)(void *data, const char *stage, uint64_t done, uint64_t total);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The message of the last call that failed on this thread, in UTF-8; empty if none has. It is valid
 * until another call fails on this thread, or the thread ends.
 *
 * Ownership: the library keeps the text.
 * Errors: none.
 */
const char *etale_last_error(void);

/**
 * The version of the library that is running, as "major.minor.patch". ETALE_VERSION is that of the
 * header.
 *
 * Ownership: the library keeps the text.
 * Errors: none.
 */
const char *etale_version(void);

/**
 * Whether the library was built with PARI, which units, Picard groups and ideal classes need.
 *
 * Ownership: nothing to free.
 * Errors: none.
 */
bool etale_has_pari(void);

/**
 * Adds a reference to a handle of any type, which then takes one more call of its free function.
 *
 * Ownership: the new reference is yours.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_retain(const void *handle);

/**
 * Entry number `position`, counted row after row, over the denominator: ETALE_INVALID if that is a
 * fraction, ETALE_MISMATCH if it depends on t, ETALE_OUT_OF_RANGE if it is not there or does not fit.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_INVALID, ETALE_MISMATCH, ETALE_NULL_POINTER, ETALE_OUT_OF_RANGE, ETALE_ZERO_DIVISOR.
 */
etale_status etale_numbers_to_int64(const etale_numbers *numbers, size_t position, int64_t *out);

/**
 * As etale_numbers_to_int64(), with ETALE_INVALID, ETALE_MISMATCH and ETALE_OUT_OF_RANGE, for a count.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_INVALID, ETALE_MISMATCH, ETALE_NULL_POINTER, ETALE_OUT_OF_RANGE, ETALE_ZERO_DIVISOR.
 */
etale_status etale_numbers_to_uint64(const etale_numbers *numbers, size_t position, uint64_t *out);

/**
 * New options with the default settings.
 *
 * Ownership: free `*out` with etale_options_free().
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_options_new(etale_options **out);

/**
 * The most threads that one call uses; 0, the default, is one for each core. No result depends on it.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_options_set_threads(etale_options *options, size_t threads);

/**
 * The most bytes that one call may spend on lists of orders and classes.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_options_set_memory_limit(etale_options *options, uint64_t bytes);

/**
 * Whether class groups and units are proved, so that no result rests on GRH. By default they are not.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_options_set_certify(etale_options *options, bool certify);

/**
 * Composite factors of the discriminant with at most this many digits are factored however long it
 * takes. Longer ones get a short search: see etale_order_unfactored().
 *
 * Ownership: nothing to free.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_options_set_factor_digits(etale_options *options, uint64_t digits);

/**
 * The largest degree of an algebra, or of a polynomial, that is read from text.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_options_set_max_degree(etale_options *options, uint64_t degree);

/**
 * The most decimal digits of a number that is read from text, or expanded from a product of powers.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_options_set_max_digits(etale_options *options, uint64_t digits);

/**
 * The deepest nesting of brackets in text.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_options_set_max_nesting(etale_options *options, uint64_t depth);

/**
 * The most bytes in one line of text.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_options_set_max_line_length(etale_options *options, uint64_t bytes);

/**
 * How long one call may run; 0, the default, is no limit. ETALE_INVALID if it is negative or not a number.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_INVALID, ETALE_NULL_POINTER.
 */
etale_status etale_options_set_time_limit(etale_options *options, double seconds);

/**
 * A list of primes that may divide the discriminant; they spare the search for them.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_INVALID, ETALE_MISMATCH, ETALE_NULL_POINTER, ETALE_ZERO_DIVISOR.
 */
etale_status etale_options_set_known_primes(etale_options *options, const etale_numbers *primes);

/**
 * Has `callback` called with `data` early in a long call and then about 50 times a second, on the
 * calling thread only. A call that it cancels leaves every handle usable. Both may be NULL; a NULL
 * `callback` removes the present one.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_options_set_progress(etale_options *options, etale_progress callback, void *data);

/**
 * Gives up one reference.
 *
 * Ownership: takes the argument, which may be NULL.
 * Errors: none.
 */
void etale_options_free(etale_options *handle);

/**
 * Frees a result that is not a handle: a string, an etale_numbers or an array. The items of an array
 * are not freed with it.
 *
 * Ownership: takes the argument, which may be NULL.
 * Errors: none.
 */
void etale_free(void *memory);

/**
 * The ring Z.
 *
 * Ownership: free `*out` with etale_base_ring_free().
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_base_ring_integers(etale_base_ring **out);

/**
 * The ring F_q[t], with the default modulus for F_q; ETALE_INVALID unless `q` is a prime power.
 *
 * Ownership: free `*out` with etale_base_ring_free().
 * Errors: ETALE_INVALID, ETALE_MISMATCH, ETALE_NULL_POINTER, ETALE_ZERO_DIVISOR.
 */
etale_status etale_base_ring_polynomials(const etale_numbers *q, etale_base_ring **out);

/**
 * The ring F_q[t] for F_q = F_p(a), where `modulus` lists the coefficients of the minimal polynomial of a,
 * the constant first; ETALE_INVALID unless `p` is prime and the modulus irreducible.
 *
 * Ownership: free `*out` with etale_base_ring_free().
 * Errors: ETALE_INVALID, ETALE_MISMATCH, ETALE_NULL_POINTER, ETALE_ZERO_DIVISOR.
 */
etale_status etale_base_ring_polynomials_with_modulus(const etale_numbers *p, const etale_numbers *modulus, etale_base_ring **out);

/**
 * Whether this is Z.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_base_ring_is_integers(const etale_base_ring *base, bool *out);

/**
 * The characteristic: 0 for Z.
 *
 * Ownership: free `*out` with etale_free().
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_base_ring_characteristic(const etale_base_ring *base, etale_numbers **out);

/**
 * The q of F_q[t], or NULL for Z.
 *
 * Ownership: free `*out` with etale_free().
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_base_ring_constant_field_size(const etale_base_ring *base, etale_numbers **out);

/**
 * The coefficients of the minimal polynomial of the generator a of F_q, the constant first, or NULL for Z.
 *
 * Ownership: free `*out` with etale_free().
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_base_ring_constant_field_modulus(const etale_base_ring *base, etale_numbers **out);

/**
 * Whether the two are equal.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_base_ring_equal(const etale_base_ring *a, const etale_base_ring *b, bool *out);

/**
 * A hash that equal handles share. It may change from one version to the next.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_base_ring_hash(const etale_base_ring *base, uint64_t *out);

/**
 * Gives up one reference.
 *
 * Ownership: takes the argument, which may be NULL.
 * Errors: none.
 */
void etale_base_ring_free(etale_base_ring *handle);

/**
 * The class with an LMFDB label, such as "3.25.l_dn_tu"; ETALE_INVALID if it names no Weil polynomial,
 * ETALE_LIMIT if it is too large.
 *
 * Ownership: free `*out` with etale_isogeny_class_free().
 * Errors: ETALE_INVALID, ETALE_LIMIT, ETALE_NULL_POINTER, ETALE_SYNTAX.
 */
etale_status etale_isogeny_class_from_label(const char *text, etale_isogeny_class **out);

/**
 * The class over F_q with this list of coefficients, the constant first; ETALE_INVALID if they are not
 * those of a Weil polynomial.
 *
 * Ownership: free `*out` with etale_isogeny_class_free().
 * Errors: ETALE_INVALID, ETALE_MISMATCH, ETALE_NULL_POINTER, ETALE_ZERO_DIVISOR.
 */
etale_status etale_isogeny_class_from_weil_polynomial(const etale_numbers *polynomial, const etale_numbers *q, etale_isogeny_class **out);

/**
 * The LMFDB label.
 *
 * Ownership: free `*out` with etale_free().
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_isogeny_class_label(const etale_isogeny_class *isogeny_class, char **out);

/**
 * The dimension g.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_isogeny_class_dimension(const etale_isogeny_class *isogeny_class, size_t *out);

/**
 * The size q of the field.
 *
 * Ownership: free `*out` with etale_free().
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_isogeny_class_field_size(const etale_isogeny_class *isogeny_class, etale_numbers **out);

/**
 * The Weil polynomial, the constant term first.
 *
 * Ownership: free `*out` with etale_free().
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_isogeny_class_weil_polynomial(const etale_isogeny_class *isogeny_class, etale_numbers **out);

/**
 * Whether the class is ordinary.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_isogeny_class_is_ordinary(const etale_isogeny_class *isogeny_class, bool *out);

/**
 * Whether the Weil polynomial is squarefree.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_isogeny_class_is_squarefree(const etale_isogeny_class *isogeny_class, bool *out);

/**
 * The quadratic twist, x -> -x.
 *
 * Ownership: free `*out` with etale_isogeny_class_free().
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_isogeny_class_twist(const etale_isogeny_class *isogeny_class, etale_isogeny_class **out);

/**
 * Whether the two are equal.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_isogeny_class_equal(const etale_isogeny_class *a, const etale_isogeny_class *b, bool *out);

/**
 * A hash that equal handles share. It may change from one version to the next.
 *
 * Ownership: nothing to free.
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_isogeny_class_hash(const etale_isogeny_class *isogeny_class, uint64_t *out);

/**
 * The rows (g, q) of the census in the paper.
 *
 * Ownership: free `*out` with etale_free().
 * Errors: ETALE_NULL_POINTER.
 */
etale_status etale_isogeny_class_census_parameters(etale_numbers **out);

/**
 * A cursor over the squarefree classes of dimension g over F_q that are ordinary or over a prime field;
 * ETALE_INVALID unless g is positive and q a prime power. It keeps a copy of the options, so the data of
 * their callback must last as long as it is read.
 *
 * Ownership: free `*out` with etale_isogeny_classes_free().
 * Errors: ETALE_CANCELLED, ETALE_INVALID, ETALE_LIMIT, ETALE_MISMATCH, ETALE_NULL_POINTER,
 *     ETALE_ZERO_DIVISOR.
 */
etale_status etale_isogeny_class_all(size_t g, const etale_numbers *q, const etale_options *options, etale_isogeny_classes **out);

/**
 * The next class, or NULL after the last; ETALE_CANCELLED or ETALE_LIMIT by the cursor's options.
 *
 * Ownership: free `*out` with etale_isogeny_class_free().
 * Errors: ETALE_CANCELLED, ETALE_LIMIT, ETALE_NULL_POINTER.
 */
etale_status etale_isogeny_classes_next(etale_isogeny_classes *cursor, etale_isogeny_class **out);

/**
 * Gives up one reference.
 *
 * Ownership: takes the argument, which may be NULL.
 * Errors: none.
 */
void etale_isogeny_class_free(etale_isogeny_class *handle);

/**
 * Gives up one reference.
 *
 * Ownership: takes the argument, which may be NULL.
 * Errors: none.
 */
void etale_isogeny_classes_free(etale_isogeny_classes *handle);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* ETALE_H */
