/* Abelian varieties: the results that GP gathers in one vector, and the calls in which a label spares its ideal. */
#include <string.h>

#include "derived.h"

#define SUBJECT SUBJECT_ISOGENY_CLASSES

FUNCTION(etisogenyclasses, (g, q, all), "GGDG",
         "the vector of the LMFDB labels of the squarefree isogeny classes of dimension g over F_q that are ordinary or "
         "over a prime field. If all is 1, that of every isogeny class, by Honda and Tate.",
         "etisogenyclasses(1, 2)") {
    const etale_numbers *size = to_scalar(&INTEGERS, q);
    etale_isogeny_classes *cursor = all && to_ulong(all) ? NEW(etale_isogeny_classes, etale_isogeny_class_every, to_ulong(g), size, NULL)
                                                         : NEW(etale_isogeny_classes, etale_isogeny_class_all, to_ulong(g), size, NULL);
    const Owned *mark = owned_mark();
    GEN labels = vectrunc_init(2);
    for (long room = 1;; release_since(mark)) {
        const etale_isogeny_class *class = NEW(etale_isogeny_class, etale_isogeny_classes_next, cursor);
        if (!class) return labels;
        if (lg(labels) > room) {
            const long length = lg(labels);
            labels = vec_lengthen(labels, room *= 2);
            setlg(labels, length);
        }
        vectrunc_append(labels, from_isogeny_class(class));
    }
}

FUNCTION(etisogenylabel, (h, q), "GDG",
         "the LMFDB label of the isogeny class with the Weil polynomial h. If q is given, the class must be over F_q.",
         "etisogenylabel(x^4-2*x^2+25)") {
    if (!q) return from_isogeny_class(to_isogeny_class(h));
    return from_isogeny_class(NEW(etale_isogeny_class, etale_isogeny_class_from_weil_polynomial,
                                  to_coefficients(&INTEGERS, h), to_scalar(&INTEGERS, q)));
}

FUNCTION(etisogenyinfo, (label), "G",
         "[g,q,o,s] for an isogeny class: its dimension and field, 1 if it is ordinary, and 1 if it is squarefree.",
         "etisogenyinfo(\"2.5.a_ac\")") {
    const etale_isogeny_class *class = to_isogeny_class(label);
    return mkvec4(SIZE(etale_isogeny_class_dimension, class), INTEGER(etale_isogeny_class_field_size, class),
                  TRUTH(etale_isogeny_class_is_ordinary, class), TRUTH(etale_isogeny_class_is_squarefree, class));
}

FUNCTION(etcensusparameters, (), "", "the matrix whose rows are the [g,q] of the census in Marseglia's paper.",
         "etcensusparameters()[1, ]") {
    return MATRIX(etale_isogeny_class_census_parameters);
}

#undef SUBJECT
#define SUBJECT SUBJECT_VARIETIES

static GEN ring_row(const Order *R, const etale_endomorphism_ring *ring) {
    return mkvecn(8, TEXT(etale_endomorphism_ring_name, ring),
                  order_value(R, NEW(etale_order, etale_endomorphism_ring_order, ring)),
                  INTEGER(etale_endomorphism_ring_index, ring), SIZE(etale_endomorphism_ring_cohen_macaulay_type, ring),
                  INTEGER(etale_endomorphism_ring_weak_class_count, ring),
                  CYC(&INTEGERS, etale_endomorphism_ring_picard_invariants, ring),
                  from_range(NEW(etale_numbers, etale_endomorphism_ring_variety_range, ring)),
                  TRUTH(etale_endomorphism_ring_is_conjugation_stable, ring));
}

FUNCTION(etendomorphismrings, (label), "G",
         "for each endomorphism ring S in an isogeny class: [its name, S, its index in the maximal order, its Cohen-Macaulay "
         "type, the number of its weak classes, the cyc of Pic(S), [m,n], s]. The varieties with endomorphism ring S have "
         "the numbers m to n, and s is 1 if complex conjugation maps S to itself.",
         "etendomorphismrings(\"1.17.ac\")") {
    const List L = varieties_of(class_context(label));
    return VECTOR(etale_endomorphism_ring, ring_row(L.order, item), etale_varieties_endomorphism_rings, L.handle);
}

FUNCTION(etvarietydieudonne, (label, A, k), "GGG",
         "[F,V,s] for the local-local part of the contravariant Dieudonne module of the variety A, modulo p^k. The Witt vectors "
         "are Z_p[x]/T, and their Frobenius maps x to s. The columns of F and V are the images of a basis.",
         "etvarietydieudonne(\"1.9.a\", 1, 2)") {
    const Order *K = class_context(label);
    const etale_dieudonne_module *M = NEW(etale_dieudonne_module, etale_variety_dieudonne_module, to_variety(K, A), to_ulong(k), NULL);
    GEN T = gtopolyrev(LIST(&INTEGERS, etale_dieudonne_module_modulus, M), 0), w = gmodulo(pol_x(0), T);
    GEN F = NULL, V = NULL;
    for (long power = degpol(T) - 1; power >= 0; power--) {
        GEN f = from_rows(&INTEGERS, NEW(etale_numbers, etale_dieudonne_module_frobenius, M, (size_t)power));
        GEN v = from_rows(&INTEGERS, NEW(etale_numbers, etale_dieudonne_module_verschiebung, M, (size_t)power));
        F = F ? gadd(gmul(F, w), f) : gmodulo(f, T);
        V = V ? gadd(gmul(V, w), v) : gmodulo(v, T);
    }
    return mkvec3(F, V, gmodulo(gtopolyrev(LIST(&INTEGERS, etale_dieudonne_module_sigma, M), 0), T));
}

#undef SUBJECT
#define SUBJECT SUBJECT_ISOGENIES

/* The number of a variety. Its label is not read as its distinguished ideal, which can be huge. */
static const uint64_t *number_of(const List *L, GEN A) {
    const char *class = GSTR(context_key(L->order));
    if (typ(A) == t_STR && !strncmp(GSTR(A), class, strlen(class)))
        return to_number(L, NUMBER(L, etale_varieties_number_of_label, L->handle, GSTR(A), words(L), NULL));
    return to_number(L, NUMBER(L, etale_varieties_number_of, L->handle, to_variety(L->order, A), words(L), NULL));
}

FUNCTION(etvarietynumber, (label, A), "GG", "the position in etvarieties(label) of the variety isomorphic to A.",
         "etvarietynumber(\"1.17.ac\", 1)") {
    const List L = varieties_of(class_context(label));
    return from_number(&L, number_of(&L, A));
}

FUNCTION(etvarietylabel, (label, A), "GG",
         "the label g.q.iso-N.i.w.j of the variety A in an isogeny class. Such a label can stand for A in any function.",
         "etvarietylabel(\"1.17.ac\", 1)") {
    const List L = varieties_of(class_context(label));
    return TEXT(etale_varieties_label, L.handle, number_of(&L, A), words(&L), NULL);
}

FUNCTION(etvarietydistinguished, (label, A), "GG",
         "the distinguished ideal of the label of the variety A, which can be very large. For a small one, see ?etvariety "
         "and ?etvarietynumber.",
         "etvarietydistinguished(\"1.17.ac\", \"1.17.ac-4.1.1.2\")") {
    const List L = varieties_of(class_context(label));
    return from_variety(L.order, NEW(etale_variety, etale_varieties_distinguished, L.handle, number_of(&L, A), words(&L), NULL));
}

FUNCTION(etisogenydrawing, (label, degrees), "GG",
         "the graph of the isogenies with a vector of degrees as text for Graphviz, with a level for each endomorphism ring "
         "and the labels of the varieties.",
         "etisogenydrawing(\"1.17.ac\", [2])") {
    const List L = varieties_of(class_context(label));
    return TEXT(etale_varieties_isogeny_drawing, L.handle, to_list(&INTEGERS, gtovec(degrees)), true, NULL);
}

#undef SUBJECT
#define SUBJECT SUBJECT_POLARIZATIONS

FUNCTION(etpolarizationcount, (label, d), "GDG", "#etpolarizations(label,d), without the vector.",
         "etpolarizationcount(\"2.5.a_ac\")") {
    if (d && !gequal1(d)) return polarizations_of(class_context(label), d, NULL).size;
    return INTEGER(etale_isogeny_class_count_principally_polarized, to_isogeny_class(label), NULL);
}

FUNCTION(etpolarizedlabel, (label, P, Q), "GGD&",
         "the label g.q.iso-N.i.w.j-d.k of the polarized variety P = [A,lambda], for its own CM type. Q is set to the "
         "isomorphic one that the label stands for. With the default CM type, the label can stand for P in any function.",
         "etpolarizedlabel(\"2.5.a_ac\", etpolarization(\"2.5.a_ac\", 1))") {
    const Order *K = class_context(label);
    if (!Q) return TEXT(etale_varieties_polarized_label, varieties_of(K).handle, to_polarized_variety(K, P), NULL);
    TWO(char, text, etale_polarized_variety, distinguished, etale_varieties_label_polarized, varieties_of(K).handle,
        to_polarized_variety(K, P), NULL);
    set_reference(Q, from_polarized_variety(K, distinguished));
    return strtoGENstr(text);
}

FUNCTION(etpolarizedfromlabel, (full, signs), "GDG", "the polarized variety with the label g.q.iso-N.i.w.j-d.k for a CM type.",
         "etpolarizedfromlabel(\"2.5.a_ac-8.1.1.1-1.2\")") {
    const etale_polarized_variety *polarized = NEW(etale_polarized_variety, etale_polarized_variety_from_label, to_text(full),
                                                   signs ? to_list(&INTEGERS, signs) : NULL, NULL);
    const etale_variety *variety = NEW(etale_variety, etale_polarized_variety_variety, polarized);
    GEN label = from_isogeny_class(NEW(etale_isogeny_class, etale_variety_isogeny_class, variety));
    return from_polarized_variety(class_context(label), polarized);
}

FUNCTION(etpolarizedinfo, (label, P), "GG",
         "[d,cyc,signs,key] for the polarized variety P: its degree, the invariant factors of its kernel, its CM type, and "
         "the key of lambda.",
         "etpolarizedinfo(\"2.5.a_ac\", \"2.5.a_ac-8.1.1.1-1.2\")") {
    const etale_polarized_variety *polarized = to_polarized_variety(class_context(label), P);
    return mkvec4(INTEGER(etale_polarized_variety_degree, polarized, NULL),
                  CYC(&INTEGERS, etale_polarized_variety_kernel, polarized, NULL),
                  LIST(&INTEGERS, etale_polarized_variety_cm_type, polarized), LIST(&INTEGERS, etale_polarized_variety_key, polarized));
}

FUNCTION(etpolarizedautomorphisms, (label, P), "GG", "the automorphisms of the polarized variety P over F_q, as [no,cyc,gen].",
         "etpolarizedautomorphisms(\"2.5.a_ac\", \"2.5.a_ac-8.1.1.1-1.2\")") {
    const Order *K = class_context(label);
    ZIPPED(gen, cyc, etale_element, from_element(&K->algebra, item), etale_polarized_variety_automorphisms,
           to_polarized_variety(K, P), NULL);
    return mkvec3(ZV_prod(cyc), vecreverse(cyc), vecreverse(gen));
}

FUNCTION(etperiods, (label, P, bits, basis), "GGDGD&",
         "the period matrix of the canonical lift of the polarized variety P, each part with an error below 2^-bits. The "
         "default is the current precision. basis is set to the symplectic basis of the ideal that it refers to.",
         "etperiods(\"2.5.a_ac\", \"2.5.a_ac-8.1.1.1-1.2\")") {
    const Order *K = class_context(label);
    const etale_polarized_variety *polarized = to_polarized_variety(K, P);
    if (basis)
        set_reference(basis, VECTOR(etale_element, from_element(&K->algebra, item), etale_polarized_variety_symplectic_basis, polarized, NULL));
    return from_complex_rows(NEW(etale_numbers, etale_polarized_variety_period_matrix, polarized, to_bits(bits), NULL), to_bits(bits));
}
