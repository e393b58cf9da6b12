/* The handles that were used last. GP values hold no pointers, so this is where the library's work
 * on an order survives from one call to the next. */
#ifndef ETALE_GP_CACHE_H
#define ETALE_GP_CACHE_H

#include "call.h"

/* The handle of this kind under an identical key, owned by the call; or NULL. */
void *recall(const char *kind, GEN key);
/* A conditional handle makes each call that recalls it so. */
void remember(const char *kind, GEN key, void *handle, Release *release, bool is_conditional);
void forget_all(void);

/* A key made of arguments, any of which may be NULL. */
#define KEY(...) key_of((GEN[]){__VA_ARGS__}, sizeof((GEN[]){__VA_ARGS__}) / sizeof(GEN))
GEN key_of(const GEN *parts, size_t count);

/* Evaluates `make` only if the cache does not hold the handle. */
#define CACHED(type, key, make)                                                          \
    ({                                                                                   \
        GEN key_ = (key);                                                                \
        type *handle_ = recall(#type, key_);                                             \
        if (!handle_) {                                                                  \
            const size_t before_ = events.conditional_steps;                             \
            handle_ = (make);                                                            \
            remember(#type, key_, handle_, RELEASE(type), events.conditional_steps > before_); \
        }                                                                                \
        handle_;                                                                         \
    })

#endif
