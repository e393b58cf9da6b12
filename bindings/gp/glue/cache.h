/* The handles that were used last. GP values hold no pointers, so this is where the library's work
 * on an order survives from one call to the next. */
#ifndef ETALE_GP_CACHE_H
#define ETALE_GP_CACHE_H

#include "call.h"

/* The handle of this kind under an identical key, owned by the call; or NULL. */
void *recall(const char *kind, GEN key);
void *remember(const char *kind, GEN key, void *handle, Release *release);
void forget_all(void);

/* Evaluates `make` only if the cache does not hold the handle. */
#define CACHED(type, key, make)                                             \
    ({                                                                      \
        GEN key_ = (key);                                                   \
        type *handle_ = recall(#type, key_);                                \
        handle_ ? handle_ : (type *)remember(#type, key_, (make), RELEASE(type)); \
    })

#endif
