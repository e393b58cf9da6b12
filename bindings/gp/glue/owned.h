/* What a call has got from the library, and frees when it ends, however it ends. */
#ifndef ETALE_GP_OWNED_H
#define ETALE_GP_OWNED_H

#include <etale.h>
#include <pari/pari.h>

#include "tables.h"

typedef void Release(void *);
typedef struct Owned Owned;

/* The call owns `object`, which may be NULL, until it ends or releases an earlier mark. */
void *own(void *object, Release *release);
void own_array(void **items, size_t count, Release *release);
const Owned *owned_mark(void);
void release_since(const Owned *mark);

#define FREES(type) type *: type##_free,
#define RELEASE(type) ((Release *)_Generic((type *)NULL, EACH_HANDLE(FREES) char *: etale_free, etale_numbers *: etale_free))

#endif
