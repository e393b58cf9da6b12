#include "cache.h"

#include <pthread.h>
#include <string.h>

#include "ideal_cache.h"

enum { CAPACITY = 32 };

typedef struct {
    const char *kind;
    /* The key lies in `memory`: a clone would belong to one thread. */
    GEN key;
    void *memory, *handle;
    Release *release;
    bool is_conditional;
} Entry;

/* The most recently used come first. Nothing that can raise runs under the lock. */
static Entry entries[CAPACITY];
static size_t used;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static void put_first(Entry entry, size_t vacant) {
    memmove(entries + 1, entries, vacant * sizeof *entries);
    entries[0] = entry;
}

static void drop_last(void) {
    const Entry *last = &entries[--used];
    if (last->release == RELEASE(etale_order)) forget_ideals_of(last->handle);
    last->release(last->handle);
    free(last->memory);
}

GEN key_of(const GEN *parts, size_t count) {
    GEN key = cgetg(count + 1, t_VEC);
    for (size_t i = 0; i < count; i++) gel(key, i + 1) = parts[i] ? mkvec(parts[i]) : gen_0;
    return key;
}

void *recall(const char *kind, GEN key) {
    Entry found = {0};
    pthread_mutex_lock(&lock);
    for (size_t i = 0; i < used && !found.handle; i++) {
        if (strcmp(entries[i].kind, kind) != 0 || !gidentical(entries[i].key, key)) continue;
        found = entries[i];
        etale_retain(found.handle);
        put_first(found, i);
    }
    pthread_mutex_unlock(&lock);
    events.conditional_steps += found.is_conditional;
    return found.handle ? own(found.handle, found.release) : NULL;
}

void remember(const char *kind, GEN key, void *handle, Release *release, bool is_conditional) {
    const size_t bytes = gsizebyte(key);
    char *memory = pari_malloc(bytes);
    pari_sp end = (pari_sp)(memory + bytes);
    const Entry entry = {kind, gcopy_avma(key, &end), memory, handle, release, is_conditional};
    etale_retain(handle);
    pthread_mutex_lock(&lock);
    if (used == CAPACITY) drop_last();
    put_first(entry, used++);
    pthread_mutex_unlock(&lock);
}

void forget_all(void) {
    pthread_mutex_lock(&lock);
    forget_ideals_of(NULL);
    while (used > 0) drop_last();
    pthread_mutex_unlock(&lock);
}
