/* The record of the blocks that PARI and GMP have taken from malloc on this thread. */
#ifndef ETALE_PARI_HEAP_H
#define ETALE_PARI_HEAP_H

#include <stdbool.h>
#include <stddef.h>

/* Passes the allocations of the two libraries through the three functions below. */
void etale_pari_watch_heap(void);

/* On a thread that does not record, these are the C library's functions. */
void *etale_pari_malloc(size_t bytes);
void *etale_pari_realloc(void *block, size_t bytes);
void etale_pari_free(void *block);

void etale_pari_record_heap(bool is_on);

/* Frees each block in the record, and the record. If it returns false the record could not be trusted, and no block
 * was freed. */
bool etale_pari_release_heap(void);

#endif
