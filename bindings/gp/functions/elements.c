/* Elements. GP's own operators serve for one polynomial, but not for a product of algebras. */
#include "order.h"
#include "settings.h"

#define SUBJECT ELEMENTS

FUNCTION(etelt, (R, a), "GG",
         "the element a of the algebra of R as Mod(g,f), or a vector of those for a product. Every function takes an "
         "element as a number, a polynomial or rational function in x, a Mod, a vector with one value for each "
         "factor, a column of coordinates on 1, x, x^2, ..., or a string.") {
    const Algebra *K = &to_order(R)->algebra;
    return from_element(K, to_element(K, a));
}

FUNCTION(eteltcol, (R, a), "GG", "the column of the coordinates of a on 1, x, x^2, ..., factor after factor.") {
    const Algebra *K = &to_order(R)->algebra;
    return shallowtrans(LIST(&K->base, etale_element_coordinates, to_element(K, a)));
}

FUNCTION(eteltstr, (R, a), "GG", "the element a as the text that etelt and the command read.") {
    return TEXT(etale_element_to_string, to_element(&to_order(R)->algebra, a));
}

FUNCTION(eteltadd, (R, a, b), "GGG", "a + b in the algebra of R.") {
    const Algebra *K = &to_order(R)->algebra;
    return ELEMENT(K, etale_element_add, to_element(K, a), to_element(K, b));
}

FUNCTION(eteltsub, (R, a, b), "GGG", "a - b in the algebra of R.") {
    const Algebra *K = &to_order(R)->algebra;
    return ELEMENT(K, etale_element_sub, to_element(K, a), to_element(K, b));
}

FUNCTION(eteltmul, (R, a, b), "GGG", "a * b in the algebra of R.") {
    const Algebra *K = &to_order(R)->algebra;
    return ELEMENT(K, etale_element_mul_with, to_element(K, a), to_element(K, b), serial_options());
}

FUNCTION(eteltdiv, (R, a, b), "GGG", "a / b in the algebra of R.") {
    const Algebra *K = &to_order(R)->algebra;
    return ELEMENT(K, etale_element_div_with, to_element(K, a), to_element(K, b), serial_options());
}

FUNCTION(eteltinv, (R, a), "GG", "1 / a in the algebra of R.") {
    const Algebra *K = &to_order(R)->algebra;
    return ELEMENT(K, etale_element_inverse_with, to_element(K, a), serial_options());
}

FUNCTION(eteltpow, (R, a, n), "GGG", "a^n in the algebra of R.") {
    const Algebra *K = &to_order(R)->algebra;
    return ELEMENT(K, etale_element_pow_with, to_element(K, a), to_long(n), serial_options());
}

FUNCTION(eteltfactorback, (R, fa), "GG",
         "the element of the algebra of R that the factorisation matrix fa stands for, as etunits and etisprincipal give "
         "them. It is refused if it has more than \"maxdigits\" digits; see ?etoption.") {
    const Algebra *K = &to_order(R)->algebra;
    return expanded(K, to_factored(K, fa));
}

FUNCTION(etelttrace, (R, a), "GG", "the trace of the element a of the algebra of R.") {
    const Algebra *K = &to_order(R)->algebra;
    return SCALAR(&K->base, etale_element_trace, to_element(K, a));
}

FUNCTION(eteltnorm, (R, a), "GG", "the norm of the element a of the algebra of R.") {
    const Algebra *K = &to_order(R)->algebra;
    return SCALAR(&K->base, etale_element_norm_with, to_element(K, a), serial_options());
}

FUNCTION(eteltminpoly, (R, a), "GG", "the minimal polynomial of the element a of the algebra of R.") {
    const Algebra *K = &to_order(R)->algebra;
    return RgV_to_RgX(LIST(&K->base, etale_element_minimal_polynomial_with, to_element(K, a), serial_options()), K->x);
}

FUNCTION(eteltcharpoly, (R, a), "GG", "the characteristic polynomial of the element a of the algebra of R.") {
    const Algebra *K = &to_order(R)->algebra;
    return RgV_to_RgX(LIST(&K->base, etale_element_characteristic_polynomial_with, to_element(K, a),
                           serial_options()), K->x);
}

FUNCTION(eteltiszerodivisor, (R, a), "GG", "1 if a has no inverse in the algebra of R, 0 otherwise.") {
    return TRUTH(etale_element_is_zero_divisor_with, to_element(&to_order(R)->algebra, a), serial_options());
}
