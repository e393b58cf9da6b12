/* Units, Picard groups, isomorphism tests and the ideal class monoid. Invariant factors run from the
 * largest down, as in GP, so generators and coordinates are in the reverse of the library's order. */
#include "cache.h"
#include "list.h"
#include "settings.h"

#define SUBJECT IDEAL_CLASSES

static const etale_unit_group *unit_group(const Order *R) {
    return CACHED(etale_unit_group, R->value, NEW(etale_unit_group, etale_order_unit_group, R->handle, options()));
}

FUNCTION(etunits, (R, flag), "GDG",
         "[[no,cyc,gen],fu,index]: the torsion units of R, a vector of fundamental units, and the index in the units of "
         "the maximal order. The fundamental units are factorisation matrices, and are multiplied out if flag is 1.") {
    const Order *order = to_order(R);
    const Algebra *K = &order->algebra;
    const bool expand = to_flag(flag);
    const etale_unit_group *units = unit_group(order);
    GEN cyc = CYC(&INTEGERS, etale_unit_group_torsion_invariants, units);
    GEN gen = vecreverse(VECTOR(etale_element, from_element(K, item), etale_unit_group_torsion_generators, units));
    GEN fu = VECTOR(etale_factored_element, expand ? expanded(K, item) : from_factored(K, item),
                    etale_unit_group_fundamental_units, units);
    return mkvec3(mkvec3(ZV_prod(cyc), cyc, gen), fu, INTEGER(etale_unit_group_index, units));
}

/* Changes between the library's order of the exponents and ours, which has those of the torsion reversed. */
static GEN with_torsion_reversed(const etale_unit_group *units, GEN exponents) {
    const long torsion = minss(lg(CYC(&INTEGERS, etale_unit_group_torsion_invariants, units)), lg(exponents)) - 1;
    return shallowconcat(vecreverse(vecslice(exponents, 1, torsion)), vecslice(exponents, torsion + 1, lg(exponents) - 1));
}

FUNCTION(etunitlog, (R, u), "GG",
         "the column of the exponents of the unit u of R: first on the generators of the torsion in etunits(R), and then "
         "on its fundamental units. u may be a factorisation matrix.") {
    const Order *order = to_order(R);
    const etale_unit_group *units = unit_group(order);
    const etale_factored_element *unit = to_factored(&order->algebra, typ(u) == t_MAT ? u : mkmat2(mkcol(u), mkcol(gen_1)));
    return shallowtrans(with_torsion_reversed(units, LIST(&INTEGERS, etale_unit_group_coordinates, units, unit, options())));
}

FUNCTION(etunitexp, (R, e), "GG", "the unit u with etunitlog(R,u) = e, as a factorisation matrix.") {
    const Order *order = to_order(R);
    const etale_unit_group *units = unit_group(order);
    if (!is_vec_t(typ(e))) pari_err_TYPE("etunitexp", e);
    const etale_numbers *exponents = to_list(&INTEGERS, with_torsion_reversed(units, e));
    return from_factored(&order->algebra, NEW(etale_factored_element, etale_unit_group_element, units, exponents));
}

static const etale_picard_group *picard(const Order *R) {
    return CACHED(etale_picard_group, R->value, NEW(etale_picard_group, etale_order_picard_group, R->handle, options()));
}

FUNCTION(etpicard, (R), "G", "the Picard group of R as [no,cyc,gen], in the form of bnf.clgp.") {
    const Order *order = to_order(R);
    const etale_picard_group *group = picard(order);
    GEN gen = VECTOR(etale_ideal, from_ideal(order, item), etale_picard_group_generators, group, options());
    return mkvec3(INTEGER(etale_picard_group_size, group), CYC(&INTEGERS, etale_picard_group_invariants, group),
                  vecreverse(gen));
}

FUNCTION(etpicardlog, (R, A), "GG", "the column of the exponents of the invertible ideal A on etpicard(R).gen.") {
    const Order *order = to_order(R);
    return shallowtrans(CYC(&INTEGERS, etale_picard_group_coordinates, picard(order), to_ideal(order, A), options()));
}

FUNCTION(etpicardideal, (R, e), "GG", "an ideal in the class that has the exponents e on etpicard(R).gen.") {
    const Order *order = to_order(R);
    if (!is_vec_t(typ(e))) pari_err_TYPE("etpicardideal", e);
    return IDEAL(order, etale_picard_group_ideal, picard(order), to_list(&INTEGERS, vecreverse(e)), options());
}

FUNCTION(etpicardcoprime, (R, A, B), "GGG",
         "an integral ideal in the class of the invertible ideal A that is coprime to the integral ideal B.") {
    const Order *order = to_order(R);
    return IDEAL(order, etale_picard_group_coprime_representative, picard(order), to_ideal(order, A), to_ideal(order, B),
                 options());
}

FUNCTION(etpicardmap, (R, S), "GG",
         "the matrix of the map from Pic(R) to Pic(S), for an overorder S, on the columns that etpicardlog gives.") {
    const etale_picard_group *source = picard(to_order(R)), *target = picard(to_order(S));
    GEN map = vecreverse(from_rows(&INTEGERS, NEW(etale_numbers, etale_picard_group_map_to, source, target, options())));
    for (long i = 1; i < lg(map); i++) gel(map, i) = vecreverse(gel(map, i));
    return map;
}

FUNCTION(etassumesgrh, (R), "G",
         "1 if the units, Picard groups, ideal classes and failed isomorphism tests in the algebra of R rest on GRH, 0 "
         "if they are proved, as they are after etoption(\"certify\",1).") {
    return TRUTH(etale_order_classes_assume_grh, to_order(R)->handle, options());
}

static GEN answer_with(const Order *R, const etale_factored_element *found, GEN element, GEN factorisation) {
    if (!found) return gen_0;
    if (element) set_reference(element, expanded(&R->algebra, found));
    if (factorisation) set_reference(factorisation, from_factored(&R->algebra, found));
    return gen_1;
}

FUNCTION(etisprincipal, (R, A, a, fa), "GGD&D&",
         "1 if the ideal A of R is principal, 0 otherwise. If it is, a is set to a generator, and fa to the same as a "
         "factorisation matrix; ask for fa alone where the generator may be huge.") {
    const Order *order = to_order(R);
    const etale_ideal *ideal = to_ideal(order, A);
    return answer_with(order, NEW(etale_factored_element, etale_ideal_principal_generator, ideal, options()), a, fa);
}

FUNCTION(etisisomorphic, (R, A, B, a, fa), "GGGD&D&",
         "1 if the ideals A and B of R are isomorphic, 0 otherwise. If they are, a is set to an element with A = a B, "
         "and fa to the same as a factorisation matrix; ask for fa alone where the element may be huge.") {
    const Order *order = to_order(R);
    const etale_ideal *first = to_ideal(order, A), *second = to_ideal(order, B);
    return answer_with(order, NEW(etale_factored_element, etale_ideal_isomorphism, first, second, options()), a, fa);
}

FUNCTION(etidealclasscount, (R), "G", "#etidealclasses(R), without the vector.") {
    return INTEGER(etale_order_count_ideal_classes, to_order(R)->handle, options());
}

static GEN representative(const List *list, const uint64_t *number) {
    return IDEAL(list->order, etale_ideal_class_monoid_get, list->handle, number, words(list), options());
}

static List monoid(GEN R) {
    const Order *order = to_order(R);
    const etale_ideal_class_monoid *handle = CACHED(
        etale_ideal_class_monoid, order->value, NEW(etale_ideal_class_monoid, etale_ideal_classes, order->handle, options()));
    return (List){order, handle, INTEGER(etale_ideal_class_monoid_size, handle), representative};
}

FUNCTION(etidealclasses, (R), "G", "a vector with one fractional ideal of R in each isomorphism class: ICM(R).") {
    const List M = monoid(R);
    return members(&M);
}

FUNCTION(etidealclass, (R, n), "GG", "etidealclasses(R)[n], without the vector. n may be a vector of numbers.") {
    const List M = monoid(R);
    return member(&M, n);
}

FUNCTION(etidealclassnumber, (R, A), "GG", "the position of the class of the ideal A in etidealclasses(R).") {
    const List M = monoid(R);
    return NUMBER(&M, etale_ideal_class_monoid_number_of, M.handle, to_ideal(M.order, A), words(&M), options());
}

FUNCTION(etidealclassmul, (R, m, n), "GGG", "the number of the product of the ideal classes with numbers m and n.") {
    const List M = monoid(R);
    return NUMBER(&M, etale_ideal_class_monoid_product, M.handle, to_number(&M, m), to_number(&M, n), words(&M), options());
}

FUNCTION(etidealclassring, (R, n), "GG", "the multiplicator ring of the ideal class with number n.") {
    const List M = monoid(R);
    return ORDER(M.order, etale_ideal_class_monoid_multiplicator_ring, M.handle, to_number(&M, n), words(&M));
}

FUNCTION(etidealclassrange, (R, S), "GG",
         "[m,n]: the ideal classes with multiplicator ring S have the numbers m to n.") {
    const List M = monoid(R);
    const etale_weak_monoid *weak = NEW(etale_weak_monoid, etale_ideal_class_monoid_weak_classes, M.handle);
    const uint64_t *ring = ring_number(&M, weak, S);
    return from_range(NEW(etale_numbers, etale_ideal_class_monoid_classes_of, M.handle, ring, words(&M)));
}
