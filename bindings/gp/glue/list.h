/* The library's long lists, whose members it numbers from 0 in words, and GP from 1. */
#ifndef ETALE_GP_LIST_H
#define ETALE_GP_LIST_H

#include "order.h"

typedef struct List {
    const Order *order;
    const void *handle;
    GEN size;
    /* It allocates the root of its result before the rest, as gcopy does. */
    GEN (*member)(const struct List *list, const uint64_t *number);
    /* The multiplicator rings of its members, if it numbers them. */
    const etale_overorders *(*rings)(const void *handle);
} List;

/* The length of every number in a call on this list. */
size_t words(const List *list);

const uint64_t *to_number(const List *list, GEN n);
GEN from_number(const List *list, const uint64_t *number);

/* The library's numbers, alone or in vectors, as GP counts them. */
GEN from_one(GEN numbers);

/* A half-open range of numbers as [first, last]. */
GEN from_range(const etale_numbers *range);

/* The number of the order S among the multiplicator rings of a monoid, as long as those of the list. */
const uint64_t *to_ring_number(const List *list, GEN S);

/* The member with number n, or the vector of those with a vector of numbers. */
GEN member(const List *list, GEN n);
/* The vector of the first members, or of all. */
GEN first_members(const List *list, GEN count);
GEN members(const List *list);

/* The number that a library function writes, given all its arguments but the last. */
#define NUMBER(list, function, ...)                               \
    ({                                                            \
        uint64_t *number_ = (uint64_t *)new_chunk(words(list));   \
        check(function(__VA_ARGS__, number_));                    \
        from_number(list, number_);                               \
    })

#endif
