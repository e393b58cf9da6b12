/* GP's numbers, vectors and matrices over Z or F_q[t], to and from etale_numbers. */
#ifndef ETALE_GP_NUMBERS_H
#define ETALE_GP_NUMBERS_H

#include "call.h"

/* A base ring as GP writes it. */
typedef struct {
    /* The characteristic, or NULL for Z. */
    GEN p;
    /* The t_FFELT a with F_q = F_p(a), or NULL if q = p. */
    GEN generator;
    /* The variable of F_q[t]. */
    long t;
    /* Whether the constant sum c_i a^i is written as the integer sum c_i p^i, as in a saved order. */
    bool numbered;
} Base;

extern const Base INTEGERS;

/* An element of F_q from its number. */
GEN from_constant(const Base *base, GEN number);

/* Over F_q[t], x with the generator of F_q in place of the variable that it is printed as. */
GEN with_generator(const Base *base, GEN x);

/* Arguments, on PARI's stack. `rows` is a vector of vectors of one length, so the columns of a t_MAT
 * are the library's rows. */
const etale_numbers *to_rows(const Base *base, GEN rows);
const etale_numbers *to_rows_over(const Base *base, GEN numerators, GEN denominator);
const etale_numbers *to_list(const Base *base, GEN vector);
const etale_numbers *to_scalar(const Base *base, GEN x);
/* Exponents on generators, which GP lists from the largest invariant factor down. */
const etale_numbers *to_reversed(const Base *base, GEN vector);
const etale_numbers *to_coefficients(const Base *base, GEN polynomial);
/* A vector, or one integer for all. */
const etale_numbers *to_ranks(const Base *base, GEN ranks);
/* A t_MAT as it stands, and one whose columns are the library's rows. */
const etale_numbers *to_matrix(const Base *base, GEN matrix);
const etale_numbers *to_columns(const Base *base, GEN matrix);

/* Results. `from_rows` gives the t_MAT with those columns, and leaves no garbage after its root. */
GEN from_rows(const Base *base, const etale_numbers *numbers);
GEN from_numerators(const Base *base, const etale_numbers *numbers);
GEN from_denominator(const Base *base, const etale_numbers *numbers);
GEN from_list(const Base *base, const etale_numbers *numbers);
GEN from_scalar(const Base *base, const etale_numbers *numbers);
/* The vector of the library's rows. */
GEN from_lists(const Base *base, const etale_numbers *numbers);

#define SCALAR(base, ...) from_scalar(base, NEW(etale_numbers, __VA_ARGS__))
#define INTEGER(...) SCALAR(&INTEGERS, __VA_ARGS__)
#define LIST(base, ...) from_list(base, NEW(etale_numbers, __VA_ARGS__))
/* GP lists invariant factors from the largest down, and the library from the smallest up. */
#define CYC(base, ...) vecreverse(LIST(base, __VA_ARGS__))
/* A matrix whose rows are the library's rows. */
#define MATRIX_OVER(base, ...) shallowtrans(from_rows(base, NEW(etale_numbers, __VA_ARGS__)))
#define MATRIX(...) MATRIX_OVER(&INTEGERS, __VA_ARGS__)

/* Declares the vector of `convert` for the array that a library function returns, and the vector of their numbers. */
#define ZIPPED(objects, numbers, type, convert, function, ...)       \
    type **items_;                                                   \
    size_t length_;                                                  \
    etale_numbers *list_;                                            \
    check(function(__VA_ARGS__, &items_, &length_, &list_));         \
    own(list_, etale_free);                                          \
    GEN objects = CONVERTED(type, convert, items_, length_);         \
    GEN numbers = from_list(&INTEGERS, list_)
#define FACTORISATION(...)                                           \
    ({                                                               \
        ZIPPED(factors_, exponents_, __VA_ARGS__);                   \
        settyp(factors_, t_COL);                                     \
        mkmat2(factors_, shallowtrans(exponents_));                  \
    })

/* The library's approximations: rows of real and imaginary parts, which are multiples of 2^-bits.
 * The result is the t_MAT with those rows. `to_bits` gives the precision to ask for, by default GP's own. */
ulong to_bits(GEN bits);
GEN from_complex_rows(const etale_numbers *numbers, ulong bits);

/* Machine integers and flags; a flag that is NULL is off. */
long to_long(GEN n);
ulong to_ulong(GEN n);
bool to_flag(GEN flag);
const char *to_text(GEN text);

#endif
