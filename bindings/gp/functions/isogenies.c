/* The labels of abelian varieties, and the isogenies between them. */
#include "settings.h"
#include "variety.h"

#include <string.h>

#define SUBJECT ISOGENIES

static const uint64_t *number_of(const List *list, GEN label, GEN A) {
    const char *class = typ(A) == t_STR ? GSTR(TEXT(etale_isogeny_class_label, to_class(label))) : NULL;
    if (class && !strncmp(GSTR(A), class, strlen(class)))
        return to_number(list, NUMBER(list, etale_varieties_number_of_label, list->handle, GSTR(A), words(list), options()));
    return to_number(list, NUMBER(list, etale_varieties_number_of, list->handle, to_variety(label, A), words(list), options()));
}

FUNCTION(etvarietylabel, (label, A), "GG",
         "the label g.q.iso-N.i.w.j of the variety A in an isogeny class. Such a label can stand for A in any function.") {
    const List list = varieties(label);
    return TEXT(etale_varieties_label, list.handle, number_of(&list, label, A), words(&list), options());
}

FUNCTION(etvarietydistinguished, (label, A), "GG",
         "the distinguished ideal of the label of the variety A, which can be very large. For a small one, see ?etvariety "
         "and ?etvarietynumber.") {
    const List list = varieties(label);
    return IDEAL(list.order, etale_variety_ideal,
                 NEW(etale_variety, etale_varieties_distinguished, list.handle, number_of(&list, label, A), words(&list), options()));
}

FUNCTION(etvarietykey, (label, A), "GG",
         "the key of the ideal A: the least D with D A inside Z[F,V], and the upper triangle of the Hermite form of D A "
         "on V^(g-1), ..., V, 1, F, ..., F^g.") {
    return LIST(&INTEGERS, etale_variety_key, to_variety(label, A), options());
}

typedef etale_status Neighbours(const etale_variety *, const etale_numbers *, const etale_options *, etale_variety ***, size_t *);

static GEN neighbours(Neighbours *find, GEN label, GEN A, GEN N) {
    const Order *order = order_of(to_class(label));
    return VECTOR(etale_variety, IDEAL(order, etale_variety_ideal, item), find, to_variety(label, A), to_scalar(&INTEGERS, N),
                  options());
}

FUNCTION(etisogeniesinto, (label, A, N), "GGG",
         "the vector of the sources of the isogenies of degree N into the variety A: the ideals with index N in A.") {
    return neighbours(etale_variety_isogenies_into, label, A, N);
}

FUNCTION(etisogeniesfrom, (label, A, N), "GGG",
         "the vector of the targets of the isogenies of degree N out of the variety A: the ideals that hold A with index N.") {
    return neighbours(etale_variety_isogenies_from, label, A, N);
}

FUNCTION(etisogenysources, (label, n, N), "GGG",
         "the numbers of the varieties in etisogeniesinto(label,etvariety(label,n),N), ascending.") {
    const List list = varieties(label);
    return from_one(LIST(&INTEGERS, etale_varieties_isogeny_sources, list.handle, to_number(&list, n), words(&list),
                         to_scalar(&INTEGERS, N), options()));
}

FUNCTION(etisogenygraph, (label, N), "GG",
         "the vector with the numbers [source,target] of each isogeny of degree N in an isogeny class.") {
    GEN ends = from_rows(&INTEGERS, NEW(etale_numbers, etale_varieties_isogeny_graph, varieties(label).handle,
                                        to_scalar(&INTEGERS, N), options()));
    GEN edges = cgetg(lg(ends), t_VEC);
    for (long i = 1; i < lg(ends); i++) gel(edges, i) = from_one(shallowtrans(gel(ends, i)));
    return edges;
}

FUNCTION(etisogenydrawing, (label, degrees), "GG",
         "the graph of the isogenies with a vector of degrees as text for Graphviz, with a level for each endomorphism ring "
         "and the labels of the varieties.") {
    return TEXT(etale_varieties_isogeny_drawing, varieties(label).handle, to_list(&INTEGERS, gtovec(degrees)), true, options());
}
