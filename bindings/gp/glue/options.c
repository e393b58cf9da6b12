#include "options.h"

#include <pthread.h>
#include <stdatomic.h>
#include <time.h>

#include "interrupts.h"

/* NULL stands for the defaults, until they are first needed. */
static etale_options *current;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

/* How often they have changed. A thread that has seen this count has them in force. */
static atomic_ulong changes = 1;

/* The two callbacks run inside the library, so they must not raise an error. */
static bool go_on(void *data, const char *stage, uint64_t done, uint64_t total) {
    (void)data, (void)stage, (void)done, (void)total;
    return !is_interrupted();
}

static bool report_and_go_on(void *data, const char *stage, uint64_t done, uint64_t total) {
    static __thread time_t reported;
    const time_t now = time(NULL);
    if (now != reported) {
        reported = now;
        if (total > 0) fprintf(stderr, "etale: %s, %lu of %lu\n", stage, (ulong)done, (ulong)total);
        else fprintf(stderr, "etale: %s\n", stage);
    }
    return go_on(data, stage, done, total);
}

etale_status set_progress(etale_options *options, bool reports) {
    return etale_options_set_progress(options, reports ? report_and_go_on : go_on, NULL);
}

etale_options *session_options(void) {
    pthread_mutex_lock(&lock);
    etale_status status = ETALE_OK;
    if (!current && (status = etale_options_new(&current)) == ETALE_OK) set_progress(current, false);
    etale_options *shared = current;
    if (shared) etale_retain(shared);
    pthread_mutex_unlock(&lock);
    check(status);
    return own(shared, (Release *)etale_options_free);
}

void use_options(void) {
    static __thread ulong seen;
    const ulong latest = changes;
    if (seen != latest) check(etale_options_use(session_options()));
    seen = latest;
}

void publish_options(void) { changes++; }

void reset_options(void) {
    pthread_mutex_lock(&lock);
    etale_options_free(current);
    current = NULL;
    pthread_mutex_unlock(&lock);
    publish_options();
}
