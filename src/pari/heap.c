/* A routine of PARI that is cut short, by an error or by a stop, loses what it took from malloc: for a class group
 * that is megabytes, to which only its local variables point. So a worker records each block, and frees at its end
 * whatever is left. */
#include "heap.h"

#include <stdint.h>
#include <stdlib.h>

#include "image.h"
#include "stop.h"

/* The loader fills these in. Where PARI is linked statically, a plain call would come back through the redirection. */
static void *(*volatile system_malloc)(size_t) = malloc;
static void *(*volatile system_realloc)(void *, size_t) = realloc;
static void (*volatile system_free)(void *) = free;

/* A hash set with linear probing, at most half full. Its capacity is zero or a power of two. */
typedef struct {
    void **blocks;
    size_t capacity, count;
    bool is_on;
} Record;

static __thread Record record;

static size_t home(const Record *set, const void *block) {
    return (uintptr_t)block * 0x9e3779b97f4a7c15 >> 32 & (set->capacity - 1);
}

/* Where the block is, or else the gap where it belongs. */
static size_t place(const Record *set, const void *block) {
    size_t at = home(set, block);
    while (set->blocks[at] && set->blocks[at] != block) at = (at + 1) & (set->capacity - 1);
    return at;
}

static void insert(Record *set, void *block) {
    const size_t at = place(set, block);
    set->count += !set->blocks[at];
    set->blocks[at] = block;
}

/* Makes room for one more block. */
static bool grow(Record *set) {
    if (2 * set->count < set->capacity) return true;
    Record larger = {.capacity = set->capacity ? 2 * set->capacity : 256, .is_on = true};
    larger.blocks = calloc(larger.capacity, sizeof *larger.blocks);
    if (!larger.blocks) return false;
    for (size_t i = 0; i < set->capacity; i++)
        if (set->blocks[i]) insert(&larger, set->blocks[i]);
    system_free(set->blocks);
    *set = larger;
    return true;
}

static void strike(Record *set, const void *block) {
    if (!set->capacity) return;
    const size_t mask = set->capacity - 1;
    size_t gap = place(set, block);
    if (!set->blocks[gap]) return;
    /* A later block moves up if the search for it would end at the gap. */
    for (size_t at = (gap + 1) & mask; set->blocks[at]; at = (at + 1) & mask) {
        if (((at - home(set, set->blocks[at])) & mask) < ((at - gap) & mask)) continue;
        set->blocks[gap] = set->blocks[at];
        gap = at;
    }
    set->blocks[gap] = NULL;
    set->count--;
}

/* Where PARI is linked statically, this file lies in its image, and a stop must not find the record half changed. */
void *etale_pari_malloc(size_t bytes) {
    Record *set = &record;
    if (!set->is_on) return system_malloc(bytes);
    etale_pari_defer_stop(true);
    void *block = grow(set) ? system_malloc(bytes) : NULL;
    if (block) insert(set, block);
    etale_pari_defer_stop(false);
    return block;
}

void *etale_pari_realloc(void *block, size_t bytes) {
    Record *set = &record;
    if (!set->is_on) return system_realloc(block, bytes);
    etale_pari_defer_stop(true);
    /* With the size 0 the block would be freed. */
    void *moved = grow(set) ? system_realloc(block, bytes ? bytes : 1) : NULL;
    if (moved) {
        strike(set, block);
        insert(set, moved);
    }
    etale_pari_defer_stop(false);
    return moved;
}

void etale_pari_free(void *block) {
    if (!record.is_on) {
        system_free(block);
        return;
    }
    etale_pari_defer_stop(true);
    strike(&record, block);
    system_free(block);
    etale_pari_defer_stop(false);
}

void etale_pari_watch_heap(void) {
    /* In a gp that is not position independent, the address of such a function can be a jump through its slot. */
    const uintptr_t functions[] = {(uintptr_t)system_malloc, (uintptr_t)system_realloc, (uintptr_t)system_free};
    for (size_t i = 0; i < sizeof functions / sizeof *functions; i++)
        if (etale_pari_is_in_images(functions[i])) return;
    etale_pari_redirect("free", etale_pari_free);
    etale_pari_redirect("realloc", etale_pari_realloc);
    etale_pari_redirect("malloc", etale_pari_malloc);
}

void etale_pari_record_heap(bool is_on) { record.is_on = is_on; }

bool etale_pari_release_heap(void) {
    const bool is_complete = etale_pari_is_redirected();
    for (size_t i = 0; is_complete && i < record.capacity; i++) system_free(record.blocks[i]);
    system_free(record.blocks);
    record = (Record){0};
    return is_complete;
}
