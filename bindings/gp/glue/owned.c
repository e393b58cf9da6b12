#include "owned.h"

struct Owned {
    void *object;
    /* Whether `object` is an array, and of how many objects. */
    bool is_array;
    size_t count;
    Release *release;
    Owned *earlier;
};

/* GP's parallel functions make calls on several threads. Calls do not nest. */
static __thread Owned *latest;

static void let_go(const Owned *owned) {
    if (!owned->is_array) {
        owned->release(owned->object);
        return;
    }
    for (size_t i = 0; i < owned->count; i++) owned->release(((void **)owned->object)[i]);
    etale_free(owned->object);
}

static void keep(Owned owned) {
    Owned *node = malloc(sizeof *node);
    if (!node) {
        let_go(&owned);
        pari_err(e_MEM);
    }
    *node = owned;
    node->earlier = latest;
    latest = node;
}

void *own(void *object, Release *release) {
    keep((Owned){.object = object, .release = release});
    return object;
}

void own_array(void **items, size_t count, Release *release) {
    keep((Owned){.object = items, .is_array = true, .count = count, .release = release});
}

const Owned *owned_mark(void) { return latest; }

void release_since(const Owned *mark) {
    while (latest != mark) {
        Owned *last = latest;
        latest = last->earlier;
        let_go(last);
        free(last);
    }
}
