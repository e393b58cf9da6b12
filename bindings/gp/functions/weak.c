/* Weak equivalence classes: the monoid W(R), and Wbar(R), each also at chosen primes. */
#include "cache.h"
#include "list.h"
#include "settings.h"

#define SUBJECT WEAK_CLASSES

static GEN key_of(const Order *R, GEN primes) { return primes ? mkvec2(R->value, primes) : R->value; }

static etale_weak_monoid *new_monoid(const Order *R, GEN primes) {
    if (!primes) return NEW(etale_weak_monoid, etale_weak_classes, R->handle, options());
    const Primes at = to_primes(R, primes);
    return NEW(etale_weak_monoid, etale_weak_classes_at, R->handle, at.items, at.count, options());
}

static GEN monoid_member(const List *list, const uint64_t *number) {
    return IDEAL(list->order, etale_weak_monoid_get, list->handle, number, words(list));
}

static List monoid(GEN R, GEN primes) {
    const Order *order = to_order(R);
    const etale_weak_monoid *handle = CACHED(etale_weak_monoid, key_of(order, primes), new_monoid(order, primes));
    return (List){order, handle, INTEGER(etale_weak_monoid_size, handle), monoid_member};
}

FUNCTION(etweakclasses, (R, primes), "GDG",
         "a vector with one ideal of R in each weak equivalence class; the first is in the class of R. Given a vector "
         "of maximal ideals, the classes are those of isomorphism at each of them.") {
    const List W = monoid(R, primes);
    return members(&W);
}

FUNCTION(etweakclasscount, (R, primes), "GDG", "#etweakclasses(R,primes), without the vector.") {
    return monoid(R, primes).size;
}

FUNCTION(etweakclass, (R, n, primes), "GGDG",
         "etweakclasses(R,primes)[n], without the vector. n may be a vector of numbers.") {
    const List W = monoid(R, primes);
    return member(&W, n);
}

FUNCTION(etweakclassnumber, (R, A, primes), "GGDG",
         "the position of the class of the ideal A in etweakclasses(R,primes).") {
    const List W = monoid(R, primes);
    return NUMBER(&W, etale_weak_monoid_number_of_with, W.handle, to_ideal(W.order, A), words(&W), options());
}

FUNCTION(etweakclassmul, (R, m, n, primes), "GGGDG",
         "the number of the product of the weak classes with numbers m and n.") {
    const List W = monoid(R, primes);
    return NUMBER(&W, etale_weak_monoid_product_with, W.handle, to_number(&W, m), to_number(&W, n), words(&W), options());
}

FUNCTION(etweakclassdual, (R, n, primes), "GGDG", "the number of the trace dual of the weak class with number n.") {
    const List W = monoid(R, primes);
    return NUMBER(&W, etale_weak_monoid_dual_with, W.handle, to_number(&W, n), words(&W), options());
}

FUNCTION(etweakclassring, (R, n, primes), "GGDG", "the multiplicator ring of the weak class with number n.") {
    const List W = monoid(R, primes);
    return ORDER(W.order, etale_weak_monoid_multiplicator_ring, W.handle, to_number(&W, n), words(&W));
}

/* The classes of a monoid that have one multiplicator ring. */
typedef struct {
    const etale_weak_monoid *monoid;
    const uint64_t *overorder;
} Fibre;

static GEN number_in_monoid(const List *list, const uint64_t *position) {
    const Fibre *fibre = list->handle;
    return NUMBER(list, etale_weak_monoid_number, fibre->monoid, fibre->overorder, position, words(list));
}

FUNCTION(etweakclassesof, (R, S, primes), "GGDG",
         "the vector of the numbers of the weak classes with multiplicator ring S.") {
    const List W = monoid(R, primes);
    const uint64_t *ring = ring_number(&W, W.handle, S);
    const etale_weak_class_set *classes = NEW(etale_weak_class_set, etale_weak_monoid_classes_of, W.handle, ring, words(&W));
    const Fibre fibre = {W.handle, ring};
    const List numbers = {W.order, &fibre, W.size, number_in_monoid};
    return first_members(&numbers, INTEGER(etale_weak_class_set_size, classes));
}

static etale_weak_class_set *new_bar(const Order *R, GEN primes) {
    if (!primes) return NEW(etale_weak_class_set, etale_weak_classes_bar, R->handle, options());
    const Primes at = to_primes(R, primes);
    return NEW(etale_weak_class_set, etale_weak_classes_bar_at, R->handle, at.items, at.count, options());
}

static GEN bar_member(const List *list, const uint64_t *number) {
    return IDEAL(list->order, etale_weak_class_set_get, list->handle, number, words(list));
}

static List bar(GEN R, GEN primes) {
    const Order *order = to_order(R);
    const etale_weak_class_set *handle = CACHED(etale_weak_class_set, key_of(order, primes), new_bar(order, primes));
    return (List){order, handle, INTEGER(etale_weak_class_set_size, handle), bar_member};
}

FUNCTION(etwbarclasses, (R, primes), "GDG",
         "as etweakclasses, but only the classes whose multiplicator ring is R. The overorders are not listed.") {
    const List W = bar(R, primes);
    return members(&W);
}

FUNCTION(etwbarclasscount, (R, primes), "GDG", "#etwbarclasses(R,primes), without the vector.") {
    return bar(R, primes).size;
}

FUNCTION(etwbarclass, (R, n, primes), "GGDG",
         "etwbarclasses(R,primes)[n], without the vector. n may be a vector of numbers.") {
    const List W = bar(R, primes);
    return member(&W, n);
}

FUNCTION(etwbarclassnumber, (R, A, primes), "GGDG",
         "the position of the class of the ideal A in etwbarclasses(R,primes).") {
    const List W = bar(R, primes);
    return NUMBER(&W, etale_weak_class_set_number_of_with, W.handle, to_ideal(W.order, A), words(&W), options());
}

FUNCTION(etverify, (R, ideals, missing, pair), "GGD&D&",
         "1 if the vector ideals is proved to hold each weak class of R exactly once, 0 otherwise. Only lattice arithmetic "
         "decides. missing is set to an ideal that is equivalent to no member, or to 0, and pair to the positions of two "
         "members that are equivalent, or to 0.") {
    const Order *order = to_order(R);
    const etale_ideal *const *list = to_ideals(order, ideals);
    const etale_verification *proof =
        NEW(etale_verification, etale_order_verify_weak_classes, order->handle, list, lg(ideals) - 1, options());
    const etale_ideal *lacking = NEW(etale_ideal, etale_verification_missing, proof);
    const etale_numbers *positions = NEW(etale_numbers, etale_verification_equivalent, proof);
    if (missing) set_reference(missing, lacking ? from_ideal(order, lacking) : gen_0);
    if (pair) set_reference(pair, positions ? from_one(from_list(&INTEGERS, positions)) : gen_0);
    return lacking || positions ? gen_0 : gen_1;
}
