/* Counts, and the poset of overorders. */
#include "cache.h"
#include "list.h"
#include "settings.h"

#define SUBJECT OVERORDERS

FUNCTION(etcount, (R), "G",
         "[the index of R in the maximal order, the number of overorders, the number of weak equivalence classes, the "
         "largest Cohen-Macaulay type of an overorder]. Nothing is listed.") {
    const Order *order = to_order(R);
    const etale_counts *counts =
        CACHED(etale_counts, order->value, NEW(etale_counts, etale_order_count, order->handle, options()));
    return mkvec4(SCALAR(&order->algebra.base, etale_counts_index, counts), INTEGER(etale_counts_overorders, counts),
                  INTEGER(etale_counts_weak_classes, counts), SIZE(etale_counts_max_type, counts));
}

FUNCTION(etminimaloverorders, (R), "G", "the vector of the overorders of R with no order strictly between.") {
    const Order *order = to_order(R);
    return VECTOR(etale_order, order_value(order, item), etale_order_minimal_overorders, order->handle, options());
}

static GEN overorder(const List *list, const uint64_t *number) {
    return gcopy(order_value(list->order, NEW(etale_order, etale_overorders_get, list->handle, number, words(list))));
}

static List overorders(GEN R) {
    const Order *order = to_order(R);
    const etale_overorders *handle =
        CACHED(etale_overorders, order->value, NEW(etale_overorders, etale_order_overorders, order->handle, options()));
    return (List){order, handle, INTEGER(etale_overorders_size, handle), overorder};
}

static List overorders_at(GEN R, GEN primes) {
    const Order *order = to_order(R);
    const Primes at = to_primes(order, primes);
    const etale_overorders *handle =
        NEW(etale_overorders, etale_order_overorders_at, order->handle, at.items, at.count, options());
    return (List){order, handle, INTEGER(etale_overorders_size, handle), overorder};
}

FUNCTION(etoverorders, (R, primes), "GDG",
         "the vector of all overorders of R. The first is R, and the last is maximal. Given a vector of maximal ideals, "
         "only those that equal R at all others.") {
    const List list = primes ? overorders_at(R, primes) : overorders(R);
    return members(&list);
}

FUNCTION(etoverordercount, (R), "G", "#etoverorders(R), without the vector.") { return overorders(R).size; }

FUNCTION(etoverorder, (R, n), "GG", "etoverorders(R)[n], without the vector. n may be a vector of numbers.") {
    const List list = overorders(R);
    return member(&list, n);
}

FUNCTION(etoverordernumber, (R, S), "GG", "the position of the order S in etoverorders(R).") {
    const List list = overorders(R);
    return NUMBER(&list, etale_overorders_number_of_with, list.handle, to_order(S)->handle, words(&list), options());
}

FUNCTION(etoverorderinfo, (R, n), "GG",
         "for overorder number n of R: [its index in the maximal order, its Cohen-Macaulay type, the number of weak "
         "equivalence classes that have it as multiplicator ring, the numbers of its minimal overorders].") {
    const List list = overorders(R);
    const uint64_t *number = to_number(&list, n);
    GEN above = LIST(&INTEGERS, etale_overorders_minimal_overorders, list.handle, number, words(&list));
    return mkvec4(SCALAR(&list.order->algebra.base, etale_overorders_index, list.handle, number, words(&list)),
                  SIZE(etale_overorders_cohen_macaulay_type, list.handle, number, words(&list)),
                  INTEGER(etale_overorders_weak_class_count, list.handle, number, words(&list), options()),
                  ZV_sort(from_one(above)));
}

FUNCTION(etoverorderisbass, (R, n), "GG", "1 if overorder number n of R is a Bass order, 0 otherwise.") {
    const List list = overorders(R);
    return TRUTH(etale_overorders_is_bass, list.handle, to_number(&list, n), words(&list));
}

FUNCTION(etoverorderedgecount, (R), "G", "the number of edges in the Hasse diagram of the overorders of R.") {
    return INTEGER(etale_overorders_edge_count, overorders(R).handle);
}
