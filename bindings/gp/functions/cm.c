/* Embeddings and signs, and what complex conjugation gives in a CM algebra. */
#include "map.h"
#include "settings.h"

#define SUBJECT CM_ALGEBRAS

FUNCTION(etsignature, (R), "G",
         "[r1,r2], the numbers of real and of complex places of the algebra of R. A place is a root of a defining "
         "polynomial: first the real ones, and then those in the upper half plane, each kind factor after factor and "
         "from left to right.") {
    return LIST(&INTEGERS, etale_algebra_signature, to_order(R)->algebra.handle, options());
}

FUNCTION(eteltembed, (R, a, bits), "GGDG",
         "the vector of the values of the element a at the places, each part with an error below 2^-bits. The default "
         "is the current precision.") {
    const ulong precision = to_bits(bits);
    const etale_element *element = to_element(&to_order(R)->algebra, a);
    GEN values = from_complex_rows(NEW(etale_numbers, etale_element_embeddings, element, precision, options()), precision);
    return shallowtrans(gel(values, 1));
}

FUNCTION(eteltsign, (R, a), "GG", "the vector of the proved signs of the element a at the real places: 1, -1 or 0.") {
    return LIST(&INTEGERS, etale_element_signs, to_element(&to_order(R)->algebra, a), options());
}

FUNCTION(etiscm, (R), "G", "1 if the algebra of R is a product of CM fields, 0 otherwise.") {
    return TRUTH(etale_algebra_is_cm, to_order(R)->algebra.handle, options());
}

FUNCTION(etconjugation, (R), "G", "complex conjugation on the CM algebra of R, as a homomorphism; see ?etmap.") {
    const Order *order = to_order(R);
    return from_map((Map){order, order, NEW(etale_homomorphism, etale_algebra_conjugation, order->algebra.handle, options())});
}

FUNCTION(eteltconj, (R, a), "GG", "the complex conjugate of the element a in the CM algebra of R.") {
    const Algebra *K = &to_order(R)->algebra;
    return ELEMENT(K, etale_element_conjugate, to_element(K, a), options());
}

FUNCTION(etorderconj, (R), "G", "the complex conjugate of the order R in a CM algebra.") {
    const Order *order = to_order(R);
    return ORDER(order, etale_order_conjugate, order->handle, options());
}

FUNCTION(etidealconj, (R, A), "GG", "the complex conjugate of the ideal A of R, an ideal of etorderconj(R).") {
    const Order *order = to_order(R);
    return IDEAL(order, etale_ideal_conjugate, to_ideal(order, A), options());
}

FUNCTION(etrealsubalgebra, (R), "G",
         "the inclusion of the real subalgebra in the CM algebra of R; see ?etmap. Its first entry is the order of the "
         "real elements of R.") {
    const Order *order = to_order(R);
    const etale_homomorphism *map = NEW(etale_homomorphism, etale_algebra_real_subalgebra, order->algebra.handle, options());
    const etale_order *real = NEW(etale_order, etale_homomorphism_preimage_of_order, map, order->handle, serial_options());
    return from_map((Map){order_beside(order, real), order, map});
}

FUNCTION(eteltcmtype, (R, a), "GG",
         "the vector of the proved signs of the imaginary parts of the element a at the places of a CM algebra.") {
    return LIST(&INTEGERS, etale_element_cm_type, to_element(&to_order(R)->algebra, a), options());
}

FUNCTION(etcmelt, (R, signs), "GG",
         "an imaginary element with eteltcmtype equal to signs. The CM types are all vectors with 1 or -1 for each place.") {
    const Algebra *K = &to_order(R)->algebra;
    if (!is_vec_t(typ(signs))) pari_err_TYPE("etcmelt", signs);
    return ELEMENT(K, etale_algebra_cm_element, K->handle, to_list(&INTEGERS, signs), options());
}

typedef etale_status Units(const etale_order *, const etale_options *, etale_factored_element ***, size_t *);

static GEN units_of(Units *units, GEN R, GEN flag) {
    const Order *order = to_order(R);
    const Algebra *K = &order->algebra;
    const bool expand = to_flag(flag);
    return VECTOR(etale_factored_element, expand ? expanded(K, item) : from_factored(K, item), units, order->handle, options());
}

FUNCTION(etrealunits, (R, flag), "GDG",
         "generators of the real units of R, in a CM or totally real algebra: those of the torsion, and then a basis "
         "modulo torsion. They are factorisation matrices, and are multiplied out if flag is 1.") {
    return units_of(etale_order_real_units, R, flag);
}

FUNCTION(etpositiveunits, (R, flag), "GDG", "a basis of the totally positive units of R, in the form of etrealunits.") {
    return units_of(etale_order_totally_positive_units, R, flag);
}
