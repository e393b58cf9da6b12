/* Abelian varieties over finite fields. An isogeny class is its label, and a variety is its ideal. */
#include "settings.h"
#include "variety.h"

#define SUBJECT VARIETIES

static GEN from_class(const etale_isogeny_class *class) { return TEXT(etale_isogeny_class_label, class); }

FUNCTION(etisogenyclasses, (g, q), "GG",
         "the vector of the LMFDB labels of the squarefree isogeny classes of dimension g over F_q that are ordinary or "
         "over a prime field.") {
    etale_isogeny_classes *cursor =
        NEW(etale_isogeny_classes, etale_isogeny_class_all, to_ulong(g), to_scalar(&INTEGERS, q), options());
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
        vectrunc_append(labels, from_class(class));
    }
}

FUNCTION(etisogenylabel, (h, q), "GDG",
         "the LMFDB label of the isogeny class with the Weil polynomial h. If q is given, the class must be over F_q.") {
    if (!q) return from_class(to_class(h));
    if (typ(h) != t_POL) pari_err_TYPE("etisogenylabel", h);
    return from_class(NEW(etale_isogeny_class, etale_isogeny_class_from_weil_polynomial, to_list(&INTEGERS, gtovecrev(h)),
                          to_scalar(&INTEGERS, q)));
}

FUNCTION(etweilpol, (label), "G", "the Weil polynomial of the isogeny class with this label.") {
    return RgV_to_RgX(LIST(&INTEGERS, etale_isogeny_class_weil_polynomial, to_class(label)), 0);
}

FUNCTION(etisogenyinfo, (label), "G",
         "[g,q,o,s] for an isogeny class: its dimension and field, 1 if it is ordinary, and 1 if it is squarefree.") {
    const etale_isogeny_class *class = to_class(label);
    return mkvec4(SIZE(etale_isogeny_class_dimension, class), INTEGER(etale_isogeny_class_field_size, class),
                  TRUTH(etale_isogeny_class_is_ordinary, class), TRUTH(etale_isogeny_class_is_squarefree, class));
}

FUNCTION(etisogenytwist, (label), "G", "the label of the quadratic twist of an isogeny class.") {
    return from_class(NEW(etale_isogeny_class, etale_isogeny_class_twist, to_class(label)));
}

FUNCTION(etcensusparameters, (), "", "the matrix whose rows are the [g,q] of the census in Marseglia's paper.") {
    return MATRIX(etale_isogeny_class_census_parameters);
}

FUNCTION(etoverordernames, (label), "G",
         "the vector of the names \"N.i\" of etoverorders(label), where N is the index.") {
    return VECTOR(char, strtoGENstr(item), etale_isogeny_class_overorder_names, to_class(label), options());
}

FUNCTION(etvarieties, (label), "G",
         "a vector with one abelian variety of each isomorphism class in a squarefree isogeny class that is ordinary or "
         "over a prime field. A variety is an ideal of etorder(label), which is Z[F,V] with x = F.") {
    const List list = varieties(label);
    return members(&list);
}

FUNCTION(etvarietycount, (label), "G", "#etvarieties(label), without the vector.") { return varieties(label).size; }

FUNCTION(etvariety, (label, n), "GG", "etvarieties(label)[n], without the vector. n may be a vector of numbers.") {
    const List list = varieties(label);
    return member(&list, n);
}

FUNCTION(etvarietynumber, (label, A), "GG", "the position in etvarieties(label) of the variety isomorphic to A.") {
    const List list = varieties(label);
    return NUMBER(&list, etale_varieties_number_of, list.handle, to_variety(label, A), words(&list), options());
}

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
         "for each order S in etoverorders(label): [its name, S, its index in the maximal order, its Cohen-Macaulay "
         "type, the number of its weak classes, the cyc of Pic(S), [m,n], s]. The varieties with endomorphism ring S have "
         "the numbers m to n, and s is 1 if complex conjugation maps S to itself.") {
    const List list = varieties(label);
    return VECTOR(etale_endomorphism_ring, ring_row(list.order, item), etale_varieties_endomorphism_rings, list.handle);
}

FUNCTION(etvarietyfrobenius, (label, A), "GG",
         "the integer matrix of Frobenius on the variety A; see ?etidealtomatrix.") {
    return MATRIX(etale_variety_frobenius_matrix, to_variety(label, A), options());
}

FUNCTION(etvarietypoints, (label, A, n), "GGDG",
         "the invariant factors, the largest first, of the group of points of the variety A over the extension of "
         "degree n, by default 1.") {
    return CYC(&INTEGERS, etale_variety_points, to_variety(label, A), n ? to_ulong(n) : 1, options());
}

FUNCTION(etvarietydual, (label, A), "GG", "the dual of the variety A in an ordinary isogeny class.") {
    const etale_variety *dual = NEW(etale_variety, etale_variety_dual_with, to_variety(label, A), options());
    return IDEAL(order_of(to_class(label)), etale_variety_ideal, dual);
}

FUNCTION(etvarietydualnumber, (label, n), "GG",
         "the number of the dual of the variety with number n in an ordinary isogeny class.") {
    const List list = varieties(label);
    return NUMBER(&list, etale_varieties_dual, list.handle, to_number(&list, n), words(&list), options());
}
