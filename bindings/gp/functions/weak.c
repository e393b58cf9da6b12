/* Counts, overorders and weak classes: the results that GP gathers in one vector. */
#include "derived.h"

#define SUBJECT SUBJECT_OVERORDERS

FUNCTION(etcount, (R), "G",
         "[the index of R in the maximal order, the number of overorders, the number of weak equivalence classes, the "
         "largest Cohen-Macaulay type of an overorder]. Nothing is listed.",
         "etcount(x^8+16)") {
    const Order *K = to_order(R);
    const etale_counts *counts = CACHED(etale_counts, K->value, NEW(etale_counts, etale_order_count, K->handle, NULL));
    return mkvec4(SCALAR(&K->algebra.base, etale_counts_index, counts), INTEGER(etale_counts_overorders, counts),
                  INTEGER(etale_counts_weak_classes, counts), SIZE(etale_counts_max_type, counts));
}

FUNCTION(etoverorderinfo, (R, n), "GG",
         "for overorder number n of R: [its index in the maximal order, its Cohen-Macaulay type, the number of weak "
         "equivalence classes that have it as multiplicator ring, the numbers of its minimal overorders].",
         "etoverorderinfo(x^2+36, 1)") {
    const List L = overorders_of(to_order(R), NULL);
    const uint64_t *number = to_number(&L, n);
    GEN above = LIST(&INTEGERS, etale_overorders_minimal_overorders, L.handle, number, words(&L));
    return mkvec4(SCALAR(&L.order->algebra.base, etale_overorders_index, L.handle, number, words(&L)),
                  SIZE(etale_overorders_cohen_macaulay_type, L.handle, number, words(&L)),
                  INTEGER(etale_overorders_weak_class_count, L.handle, number, words(&L), NULL), ZV_sort(from_one(above)));
}

#undef SUBJECT
#define SUBJECT SUBJECT_WEAK_CLASSES

/* The classes of a monoid that have one multiplicator ring. */
typedef struct {
    const etale_weak_monoid *monoid;
    const uint64_t *overorder;
} Fibre;

static GEN number_in_monoid(const List *list, const uint64_t *position) {
    const Fibre *fibre = list->handle;
    return NUMBER(list, etale_weak_monoid_number, fibre->monoid, fibre->overorder, position, words(list));
}

FUNCTION(etweakclassesof, (R, S, primes), "GGDG", "the vector of the numbers of the weak classes with multiplicator ring S.",
         "etweakclassesof(x^2+36, x^2+36)") {
    const List W = weak_monoid_of(to_order(R), primes);
    const Fibre fibre = {W.handle, to_ring_number(&W, S)};
    const etale_weak_class_set *classes =
        NEW(etale_weak_class_set, etale_weak_monoid_classes_of, W.handle, fibre.overorder, words(&W));
    const List numbers = {W.order, &fibre, W.size, number_in_monoid, NULL};
    return first_members(&numbers, INTEGER(etale_weak_class_set_size, classes));
}

FUNCTION(etverify, (R, ideals, missing, pair), "GGD&D&",
         "1 if the vector ideals is proved to hold each weak class of R exactly once, 0 otherwise. Only lattice arithmetic "
         "decides. missing is set to an ideal that is equivalent to no member, or to 0, and pair to the positions of two "
         "members that are equivalent, or to 0.",
         "etverify(x^2+3, [1, [2, x+1]])") {
    const Order *K = to_order(R);
    const etale_verification *proof = NEW(etale_verification, etale_order_verify_weak_classes, K->handle,
                                          ARRAY(etale_ideal, to_ideal(K, item), ideals), length_of(ideals), NULL);
    const etale_ideal *lacking = NEW(etale_ideal, etale_verification_missing, proof);
    const etale_numbers *positions = NEW(etale_numbers, etale_verification_equivalent, proof);
    if (missing) set_reference(missing, lacking ? from_ideal(K, lacking) : gen_0);
    if (pair) set_reference(pair, positions ? from_one(from_list(&INTEGERS, positions)) : gen_0);
    return lacking || positions ? gen_0 : gen_1;
}
