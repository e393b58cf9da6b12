/* Finite quotients with their maps, and the ideals inside an ideal. Invariant factors run from the largest down, as
 * in GP, so generators and coordinates are in the reverse of the library's order. */
#include "cache.h"
#include "list.h"
#include "settings.h"

#define SUBJECT QUOTIENTS

static const etale_numbers *to_coordinates(const Base *base, GEN e) {
    if (!is_vec_t(typ(e))) pari_err_TYPE("etale [vector of coordinates expected]", e);
    return to_list(base, vecreverse(e));
}

static const etale_quotient_module *quotient(const Order *R, GEN A, GEN B) {
    const etale_ideal *top = to_ideal(R, A), *bottom = to_ideal(R, B);
    return CACHED(etale_quotient_module, mkvec3(R->value, from_ideal(R, top), from_ideal(R, bottom)),
                  NEW(etale_quotient_module, etale_ideal_quotient, top, bottom, serial_options()));
}

static GEN generators_of(const Order *R, const etale_quotient_module *module) {
    return VECTOR(etale_element, from_element(&R->algebra, item), etale_quotient_module_generators, module);
}

FUNCTION(etquotient, (R, A, B), "GGG", "A/B as [no,cyc,gen], for ideals B inside A.") {
    const Order *order = to_order(R);
    const etale_quotient_module *module = quotient(order, A, B);
    return mkvec3(INTEGER(etale_quotient_module_size, module),
                  CYC(&order->algebra.base, etale_quotient_module_invariants, module),
                  vecreverse(generators_of(order, module)));
}

FUNCTION(etquotientlog, (R, A, B, a), "GGGG", "the column of the coordinates of the element a on etquotient(R,A,B).gen.") {
    const Order *order = to_order(R);
    const Algebra *K = &order->algebra;
    return shallowtrans(
        CYC(&K->base, etale_quotient_module_coordinates, quotient(order, A, B), to_element(K, a), serial_options()));
}

FUNCTION(etquotientelt, (R, A, B, e), "GGGG", "the reduced element with the coordinates e on etquotient(R,A,B).gen.") {
    const Order *order = to_order(R);
    const Algebra *K = &order->algebra;
    return ELEMENT(K, etale_quotient_module_element, quotient(order, A, B), to_coordinates(&K->base, e), serial_options());
}

/* Sets `polynomial` to the coefficients of the minimal polynomial of the generator. */
static const etale_quotient_module *residue_field(const Order *R, GEN P, GEN *polynomial) {
    etale_quotient_module *field;
    etale_numbers *coefficients;
    check(etale_maximal_ideal_residue_field(to_prime(R, P), serial_options(), &field, &coefficients));
    own(field, RELEASE(etale_quotient_module));
    *polynomial = from_list(&R->algebra.base, own(coefficients, etale_free));
    return field;
}

FUNCTION(etresiduefield, (R, P), "GG",
         "[T,gen] for the maximal ideal P of R above p: gen holds the powers 1, g, g^2, ... of an element, which are a "
         "basis of R/P, and T is the minimal polynomial of g modulo p.") {
    const Order *order = to_order(R);
    GEN polynomial;
    GEN generators = generators_of(order, residue_field(order, P, &polynomial));
    return mkvec2(RgV_to_RgX(polynomial, order->algebra.x), generators);
}

FUNCTION(eteltresidue, (R, a, P), "GGG",
         "the class of the element a in R/P, as a polynomial in the generator g of etresiduefield(R,P).") {
    const Order *order = to_order(R);
    const Algebra *K = &order->algebra;
    GEN polynomial;
    const etale_quotient_module *field = residue_field(order, P, &polynomial);
    return RgV_to_RgX(LIST(&K->base, etale_quotient_module_coordinates, field, to_element(K, a), serial_options()), K->x);
}

static const etale_residue_unit_group *residue_units(const Order *R, GEN A) {
    const etale_ideal *modulus = to_ideal(R, A);
    return CACHED(etale_residue_unit_group, mkvec2(R->value, from_ideal(R, modulus)),
                  NEW(etale_residue_unit_group, etale_ideal_residue_units, modulus, options()));
}

FUNCTION(etidealstar, (R, A), "GG", "the group of units of R/A as [no,cyc,gen], for an ideal A inside R.") {
    const Order *order = to_order(R);
    const etale_residue_unit_group *group = residue_units(order, A);
    GEN gen = VECTOR(etale_element, from_element(&order->algebra, item), etale_residue_unit_group_generators, group, options());
    return mkvec3(INTEGER(etale_residue_unit_group_size, group), CYC(&INTEGERS, etale_residue_unit_group_invariants, group),
                  vecreverse(gen));
}

FUNCTION(etideallog, (R, a, A), "GGG", "the column of the exponents of the element a on etidealstar(R,A).gen.") {
    const Order *order = to_order(R);
    return shallowtrans(CYC(&INTEGERS, etale_residue_unit_group_coordinates, residue_units(order, A),
                            to_element(&order->algebra, a), options()));
}

FUNCTION(etidealexp, (R, e, A), "GGG", "the reduced element with the exponents e on etidealstar(R,A).gen.") {
    const Order *order = to_order(R);
    return ELEMENT(&order->algebra, etale_residue_unit_group_element, residue_units(order, A), to_coordinates(&INTEGERS, e),
                   options());
}

FUNCTION(etchinese, (R, elements, ideals), "GGG",
         "the reduced element of R that is congruent to elements[i] modulo ideals[i], for pairwise coprime ideals inside R.") {
    const Order *order = to_order(R);
    const etale_ideal *const *moduli = to_ideals(order, ideals);
    if (typ(elements) != t_VEC) pari_err_TYPE("etchinese", elements);
    if (lg(elements) != lg(ideals)) pari_err_DIM("etchinese");
    return ELEMENT(&order->algebra, etale_order_chinese_remainder, order->handle, to_elements(&order->algebra, elements),
                   moduli, lg(ideals) - 1, serial_options());
}

static GEN subideal(const List *list, const uint64_t *number) {
    return IDEAL(list->order, etale_subideals_get, list->handle, number, words(list), options());
}

static List subideals(GEN R, GEN A, GEN N, GEN B, GEN S) {
    const Order *order = to_order(R);
    const etale_ideal *top = to_ideal(order, A), *bottom = B ? to_ideal(order, B) : NULL;
    const Order *ring = S ? to_order(S) : NULL;
    const etale_numbers *index = N ? to_scalar(&order->algebra.base, N) : NULL;
    GEN key = mkvec5(order->value, from_ideal(order, top), N ? mkvec(N) : gen_0, B ? from_ideal(order, bottom) : gen_0,
                     S ? ring->value : gen_0);
    const etale_subideals *handle = CACHED(
        etale_subideals, key, NEW(etale_subideals, etale_ideal_subideals, top, index, bottom, S ? ring->handle : NULL, options()));
    return (List){order, handle, INTEGER(etale_subideals_size, handle), subideal};
}

FUNCTION(etsubideals, (R, A, N, B, S), "GGDGDGDG",
         "the vector of the ideals of R inside A that have the index N in A, hold the ideal B, and have the "
         "multiplicator ring S. A condition that is left out does not apply, but N or B is needed.") {
    const List list = subideals(R, A, N, B, S);
    return members(&list);
}

FUNCTION(etsubidealcount, (R, A, N, B, S), "GGDGDGDG", "#etsubideals(R,A,N,B,S), without the vector.") {
    return subideals(R, A, N, B, S).size;
}

FUNCTION(etsubideal, (R, n, A, N, B, S), "GGGDGDGDG",
         "etsubideals(R,A,N,B,S)[n], without the vector. n may be a vector of numbers.") {
    const List list = subideals(R, A, N, B, S);
    return member(&list, n);
}
