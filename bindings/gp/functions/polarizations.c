/* Polarizations of ordinary abelian varieties. A polarized variety is [A, lambda]. */
#include "cache.h"
#include "settings.h"
#include "variety.h"

#define SUBJECT POLARIZATIONS

static const etale_numbers *to_degree(GEN d) { return to_scalar(&INTEGERS, d ? d : gen_1); }

static const etale_numbers *to_cm_type(GEN signs) {
    if (signs && !is_vec_t(typ(signs))) pari_err_TYPE("etale [vector of signs expected]", signs);
    return signs ? to_list(&INTEGERS, signs) : NULL;
}

static const etale_polarized_variety *to_polarized(GEN label, GEN P) {
    if (typ(P) == t_STR) return NEW(etale_polarized_variety, etale_polarized_variety_from_label, GSTR(P), NULL, options());
    if (typ(P) != t_VEC || lg(P) != 3) pari_err_TYPE("etale [polarized variety expected]", P);
    const etale_element *lambda = to_element(&order_of(to_class(label))->algebra, gel(P, 2));
    return NEW(etale_polarized_variety, etale_variety_polarized, to_variety(label, gel(P, 1)), lambda, options());
}

static GEN from_polarized(const Order *R, const etale_polarized_variety *polarized) {
    const etale_variety *variety = NEW(etale_variety, etale_polarized_variety_variety, polarized);
    return mkvec2(IDEAL(R, etale_variety_ideal, variety), ELEMENT(&R->algebra, etale_polarized_variety_lambda, polarized));
}

FUNCTION(etcmtypes, (label), "G",
         "the vector of the admissible CM types of an ordinary isogeny class; the first is the default. A type has a sign "
         "for each root of the Weil polynomial in the upper half plane, from left to right.") {
    GEN columns = from_rows(&INTEGERS, NEW(etale_numbers, etale_isogeny_class_cm_types, to_class(label), options()));
    GEN types = cgetg(lg(columns), t_VEC);
    for (long i = 1; i < lg(columns); i++) gel(types, i) = shallowtrans(gel(columns, i));
    return types;
}

static GEN polarization(const List *list, const uint64_t *number) {
    return gcopy(from_polarized(list->order, NEW(etale_polarized_variety, etale_polarizations_get, list->handle, number,
                                                 words(list), options())));
}

static List polarizations(GEN label, GEN d, GEN signs) {
    const List all = varieties(label);
    const etale_polarizations *handle =
        CACHED(etale_polarizations, mkvec3(label, d ? d : gen_1, signs ? mkvec(signs) : gen_0),
               NEW(etale_polarizations, etale_varieties_polarizations, all.handle, to_degree(d), to_cm_type(signs), options()));
    return (List){all.order, handle, INTEGER(etale_polarizations_size, handle), polarization};
}

FUNCTION(etpolarizations, (label, d, signs), "GDGDG",
         "a vector with one polarized variety [A,lambda] of degree d, by default 1, for each isomorphism class in an "
         "ordinary isogeny class. lambda is imaginary with the signs of the CM type, and maps A into its dual. A label "
         "g.q.iso-N.i.w.j-d.k can stand for [A,lambda], with the default CM type.") {
    const List list = polarizations(label, d, signs);
    return members(&list);
}

FUNCTION(etpolarizationcount, (label, d), "GDG", "#etpolarizations(label,d), without the vector.") {
    if (d && !gequal1(d)) return polarizations(label, d, NULL).size;
    return INTEGER(etale_isogeny_class_count_principally_polarized, to_class(label), options());
}

FUNCTION(etpolarization, (label, n, d, signs), "GGDGDG",
         "etpolarizations(label,d,signs)[n], without the vector. n may be a vector of numbers.") {
    const List list = polarizations(label, d, signs);
    return member(&list, n);
}

FUNCTION(etvarietypolarizations, (label, A, d, signs), "GGDGDG", "as etpolarizations, but only those on the variety A.") {
    const Order *order = order_of(to_class(label));
    return VECTOR(etale_polarized_variety, from_polarized(order, item), etale_variety_polarizations, to_variety(label, A),
                  to_degree(d), to_cm_type(signs), options());
}

FUNCTION(etpolarizedlabel, (label, P, Q), "GGD&",
         "the label g.q.iso-N.i.w.j-d.k of the polarized variety P, for its own CM type. Q is set to the isomorphic one "
         "that the label stands for.") {
    const List list = varieties(label);
    char *text;
    etale_polarized_variety *distinguished;
    check(etale_varieties_label_polarized(list.handle, to_polarized(label, P), options(), &text, &distinguished));
    own(text, etale_free);
    own(distinguished, RELEASE(etale_polarized_variety));
    if (Q) set_reference(Q, from_polarized(list.order, distinguished));
    return strtoGENstr(text);
}

FUNCTION(etpolarizedfromlabel, (full, signs), "GDG", "the polarized variety with the label g.q.iso-N.i.w.j-d.k for a CM type.") {
    if (typ(full) != t_STR) pari_err_TYPE("etpolarizedfromlabel", full);
    const etale_polarized_variety *polarized =
        NEW(etale_polarized_variety, etale_polarized_variety_from_label, GSTR(full), to_cm_type(signs), options());
    const etale_variety *variety = NEW(etale_variety, etale_polarized_variety_variety, polarized);
    return from_polarized(order_of(NEW(etale_isogeny_class, etale_variety_isogeny_class, variety)), polarized);
}

FUNCTION(etpolarizedinfo, (label, P), "GG",
         "[d,cyc,signs,key] for the polarized variety P: its degree, the invariant factors of its kernel, its CM type, and "
         "the key of lambda.") {
    const etale_polarized_variety *polarized = to_polarized(label, P);
    return mkvec4(INTEGER(etale_polarized_variety_degree, polarized, options()),
                  CYC(&INTEGERS, etale_polarized_variety_kernel, polarized, options()),
                  LIST(&INTEGERS, etale_polarized_variety_cm_type, polarized), LIST(&INTEGERS, etale_polarized_variety_key, polarized));
}

FUNCTION(etpolarizedautomorphisms, (label, P), "GG", "the automorphisms of the polarized variety P over F_q, as [no,cyc,gen].") {
    const Algebra *K = &order_of(to_class(label))->algebra;
    etale_element **generators;
    etale_numbers *orders;
    size_t count;
    check(etale_polarized_variety_automorphisms(to_polarized(label, P), options(), &generators, &count, &orders));
    own(orders, etale_free);
    GEN gen = CONVERTED(etale_element, from_element(K, item), generators, count), cyc = from_list(&INTEGERS, orders);
    return mkvec3(ZV_prod(cyc), vecreverse(cyc), vecreverse(gen));
}

FUNCTION(etpolarizedisomorphism, (label, P, Q), "GGG",
         "for polarized varieties P = [A,lambda] and Q = [B,mu], a checked element a with a A = B and lambda = a conj(a) mu, "
         "or 0 if they are not isomorphic.") {
    const etale_element *a =
        NEW(etale_element, etale_polarized_variety_isomorphism, to_polarized(label, P), to_polarized(label, Q), options());
    return a ? from_element(&order_of(to_class(label))->algebra, a) : gen_0;
}

FUNCTION(etperiods, (label, P, bits, basis), "GGDGD&",
         "the period matrix of the canonical lift of the polarized variety P, each part with an error below 2^-bits. The "
         "default is the current precision. basis is set to the symplectic basis of the ideal that it refers to.") {
    const Algebra *K = &order_of(to_class(label))->algebra;
    const etale_polarized_variety *polarized = to_polarized(label, P);
    if (basis)
        set_reference(basis, VECTOR(etale_element, from_element(K, item), etale_polarized_variety_symplectic_basis, polarized, options()));
    const ulong precision = to_bits(bits);
    return from_complex_rows(NEW(etale_numbers, etale_polarized_variety_period_matrix, polarized, precision, options()), precision);
}
