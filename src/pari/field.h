/* A complete field rests in a block of the caller's memory, which all workers read and none changes.
 * An argument `field` is its address. */
#ifndef ETALE_PARI_FIELD_H
#define ETALE_PARI_FIELD_H

#include "shim.h"

/* A bnf, with the matrices from the caller's basis to its own and back. */
typedef struct {
    GEN bnf, nf, to_pari, from_pari;
} Field;

/* PARI caches clones inside a bnf. So each operation gets empty caches of its own, and frees them with obj_free. */
static inline Field open_field(GEN address) {
    GEN whole = (GEN)itou(address);
    return (Field){obj_reinit(gel(whole, 1)), bnf_get_nf(gel(whole, 1)), gel(whole, 2), gel(whole, 3)};
}

#endif
