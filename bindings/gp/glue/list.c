#include "list.h"

#include <string.h>

#include "interrupts.h"

/* Looking for a signal is a system call, which costs about as much as one member. */
enum { MEMBERS_BETWEEN_LOOKS = 64 };

size_t words(const List *list) { return lgefint(list->size) - 2; }

static uint64_t *to_words(const List *list, GEN n) {
    uint64_t *number = (uint64_t *)new_chunk(words(list));
    for (long i = 0; i < (long)words(list); i++) number[i] = i < lgefint(n) - 2 ? *int_W(n, i) : 0;
    return number;
}

const uint64_t *to_number(const List *list, GEN n) {
    if (typ(n) != t_INT) pari_err_TYPE("etale [number in a list expected]", n);
    if (signe(n) <= 0 || cmpii(n, list->size) > 0)
        refuse(ETALE_OUT_OF_RANGE, "the number %Ps is not between 1 and %Ps", n, list->size);
    return to_words(list, subiu(n, 1));
}

GEN from_number(const List *list, const uint64_t *number) {
    GEN n = gen_0;
    for (size_t i = words(list); i-- > 0;) n = addiu(shifti(n, BITS_IN_LONG), number[i]);
    return addiu(n, 1);
}

GEN from_one(GEN numbers) {
    if (typ(numbers) == t_INT) return addiu(numbers, 1);
    GEN raised = cgetg(lg(numbers), t_VEC);
    for (long i = 1; i < lg(numbers); i++) gel(raised, i) = from_one(gel(numbers, i));
    return raised;
}

GEN from_range(const etale_numbers *range) {
    GEN ends = from_list(&INTEGERS, range);
    return mkvec2(addiu(gel(ends, 1), 1), gel(ends, 2));
}

const uint64_t *to_ring_number(const List *list, GEN S) {
    uint64_t *number = to_words(list, gen_0);
    check(etale_overorders_number_of(list->rings(list->handle), to_order(S)->handle, words(list), number));
    return number;
}

/* The members with these numbers, or the first `count` if `numbers` is NULL. */
static GEN collect(const List *list, long count, GEN numbers) {
    uint64_t *next = to_words(list, gen_0), *chosen = numbers ? (uint64_t *)new_chunk(count * words(list)) : NULL;
    for (long i = 0; chosen && i < count; i++) {
        const pari_sp start = avma;
        memcpy(chosen + i * words(list), to_number(list, gel(numbers, i + 1)), words(list) * sizeof *chosen);
        set_avma(start);
    }
    GEN vector = cgetg(count + 1, t_VEC);
    const Owned *mark = owned_mark();
    for (long i = 0; i < count; i++, next[0]++) {
        if (i % MEMBERS_BETWEEN_LOOKS == 0 && is_interrupted()) give_way();
        const pari_sp start = avma;
        gel(vector, i + 1) = gerepileupto(start, list->member(list, chosen ? chosen + i * words(list) : next));
        release_since(mark);
    }
    return uncopied(vector);
}

GEN member(const List *list, GEN n) {
    return typ(n) == t_VEC ? collect(list, lg(n) - 1, n) : uncopied(list->member(list, to_number(list, n)));
}

GEN first_members(const List *list, GEN count) {
    const size_t stack = maxuu(pari_mainstack->vsize, pari_mainstack->rsize);
    if (abscmpiu(count, stack / sizeof(GEN)) >= 0)
        refuse(ETALE_LIMIT, "no vector on the PARI stack holds %Ps members; ask for some by number", count);
    return collect(list, itos(count), NULL);
}

GEN members(const List *list) { return first_members(list, list->size); }
