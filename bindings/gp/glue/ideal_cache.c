#include "ideal_cache.h"

#include <pthread.h>

enum { BUCKET_BITS = 10, BUCKETS = 1 << BUCKET_BITS, MOST_BYTES = 16 << 20 };

/* One block, which ends with the copy that `matrix` points into: a clone would belong to one thread. */
typedef struct {
    ulong hash;
    size_t bytes;
    /* Both are retained, so that no other order can come to have this address. */
    etale_order *order;
    etale_ideal *ideal;
    GEN matrix;
} Entry;

/* A new entry takes the second place of its bucket, and the first when it is used. So results that nobody uses push
 * out only each other. Nothing that can raise runs under the lock. */
static Entry *buckets[BUCKETS][2];
static size_t bytes_held;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static ulong low_word(GEN n) { return signe(n) ? *int_LSW(n) : 0; }

static ulong hash_entry(GEN x) {
    if (typ(x) == t_INT) return low_word(x);
    return typ(x) == t_FRAC ? low_word(gel(x, 1)) + 31 * low_word(gel(x, 2)) : hash_GEN(x);
}

/* The upper triangle tells Hermite forms apart. The factor is 2^64 over the golden ratio. */
static ulong hash_of(const etale_order *order, GEN matrix) {
    ulong hash = (ulong)order;
    for (long j = 1; j < lg(matrix); j++)
        for (long i = 1; i <= j && i < lgcols(matrix); i++)
            hash = ((hash >> 32 | hash << 32) ^ hash_entry(gcoeff(matrix, i, j))) * 0x9e3779b97f4a7c15;
    return hash;
}

static Entry **bucket_of(ulong hash) { return buckets[hash >> (BITS_IN_LONG - BUCKET_BITS)]; }

/* Under the lock. */
static Entry *use(ulong hash, const etale_order *order, GEN matrix) {
    Entry **bucket = bucket_of(hash);
    for (int place = 0; place < 2; place++) {
        Entry *entry = bucket[place];
        if (!entry || entry->hash != hash || entry->order != order || !gidentical(entry->matrix, matrix)) continue;
        bucket[place] = bucket[0];
        return bucket[0] = entry;
    }
    return NULL;
}

/* Under the lock. */
static void drop(Entry **place) {
    Entry *entry = *place;
    if (!entry) return;
    *place = NULL;
    bytes_held -= entry->bytes;
    etale_ideal_free(entry->ideal);
    etale_order_free(entry->order);
    free(entry);
}

const etale_ideal *recall_ideal(const etale_order *order, GEN matrix) {
    const ulong hash = hash_of(order, matrix);
    pthread_mutex_lock(&lock);
    const Entry *entry = use(hash, order, matrix);
    etale_ideal *ideal = entry ? entry->ideal : NULL;
    if (ideal) etale_retain(ideal);
    pthread_mutex_unlock(&lock);
    return ideal ? own(ideal, RELEASE(etale_ideal)) : NULL;
}

void remember_ideal(const etale_order *order, GEN matrix, const etale_ideal *ideal) {
    const size_t bytes = sizeof(Entry) + gsizebyte(matrix);
    Entry *entry = bytes <= MOST_BYTES / 4 ? malloc(bytes) : NULL;
    if (!entry) return;
    pari_sp end = (pari_sp)entry + bytes;
    *entry = (Entry){hash_of(order, matrix), bytes, (etale_order *)order, (etale_ideal *)ideal, gcopy_avma(matrix, &end)};
    etale_retain(order);
    etale_retain(ideal);
    pthread_mutex_lock(&lock);
    Entry **place = &bucket_of(entry->hash)[1];
    drop(place);
    *place = entry;
    bytes_held += bytes;
    const bool is_full = bytes_held > MOST_BYTES;
    pthread_mutex_unlock(&lock);
    if (is_full) forget_ideals_of(NULL);
}

void forget_ideals_of(const void *order) {
    pthread_mutex_lock(&lock);
    for (size_t i = 0; i < BUCKETS && bytes_held > 0; i++)
        for (Entry **place = buckets[i]; place < buckets[i] + 2; place++)
            if (*place && (!order || (*place)->order == order)) drop(place);
    pthread_mutex_unlock(&lock);
}
