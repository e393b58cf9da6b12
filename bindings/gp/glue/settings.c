#include "settings.h"

#include <pthread.h>
#include <string.h>
#include <time.h>

#include "cache.h"
#include "interrupts.h"
#include "numbers.h"

#define SUBJECT SESSION

/* The two differ only in their number of threads. NULL stands for the defaults, until they are first needed. */
static etale_options *threaded, *serial;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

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

static etale_options *share(etale_options **kept, size_t default_threads) {
    pthread_mutex_lock(&lock);
    etale_status status = ETALE_OK;
    if (!*kept && (status = etale_options_new(kept)) == ETALE_OK) {
        etale_options_set_progress(*kept, go_on, NULL);
        etale_options_set_threads(*kept, default_threads);
    }
    etale_options *shared = *kept;
    if (shared) etale_retain(shared);
    pthread_mutex_unlock(&lock);
    if (status != ETALE_OK) fail(status);
    return own(shared, RELEASE(etale_options));
}

etale_options *options(void) {
    shield_new_threads();
    return share(&threaded, 0);
}

etale_options *serial_options(void) { return share(&serial, 1); }

/* Any option but the number of threads. */
static etale_status set(etale_options *settings, const char *name, GEN value) {
    if (strcmp(name, "certify") == 0) return etale_options_set_certify(settings, to_flag(value));
    if (strcmp(name, "assumesquarefree") == 0) return etale_options_set_assume_squarefree(settings, to_flag(value));
    if (strcmp(name, "method") == 0) return etale_options_set_method(settings, GENtostr_unquoted(value));
    if (strcmp(name, "factordigits") == 0) return etale_options_set_factor_digits(settings, to_ulong(value));
    if (strcmp(name, "knownprimes") == 0) return etale_options_set_known_primes(settings, to_list(&INTEGERS, value));
    if (strcmp(name, "memorylimit") == 0) return etale_options_set_memory_limit(settings, to_ulong(value));
    if (strcmp(name, "timelimit") == 0) return etale_options_set_time_limit(settings, gtodouble(value));
    if (strcmp(name, "maxdegree") == 0) return etale_options_set_max_degree(settings, to_ulong(value));
    if (strcmp(name, "maxdigits") == 0) return etale_options_set_max_digits(settings, to_ulong(value));
    if (strcmp(name, "maxnesting") == 0) return etale_options_set_max_nesting(settings, to_ulong(value));
    if (strcmp(name, "maxlinelength") == 0) return etale_options_set_max_line_length(settings, to_ulong(value));
    if (strcmp(name, "progress") == 0)
        return etale_options_set_progress(settings, to_flag(value) ? report_and_go_on : go_on, NULL);
    refuse(ETALE_INVALID, "there is no option \"%s\"; ?etoption lists them", name);
}

static bool changes_what_results_rest_on(const char *name) {
    return strcmp(name, "certify") == 0 || strcmp(name, "factordigits") == 0 || strcmp(name, "knownprimes") == 0 ||
           strcmp(name, "assumesquarefree") == 0 || strcmp(name, "method") == 0;
}

FUNCTION(etoption, (name, value), "GG",
         "set an option for all later calls. \"certify\": 1 proves class groups and units, so that nothing rests on "
         "GRH. \"knownprimes\": a vector of primes that may divide the discriminant, such as addprimes(). "
         "\"assumesquarefree\": 1 allows a result that rests on a number which was not factored. \"method\": \"auto\" or "
         "\"paper\". "
         "\"factordigits\": composites of up to so many digits are always factored. \"threads\": 0 is one for each "
         "core. \"timelimit\": seconds for each step of a call; 0 is none. \"memorylimit\": bytes. \"progress\": 1 "
         "reports on standard error. \"maxdigits\": the longest number that is expanded or read from text. "
         "\"maxdegree\", \"maxnesting\", \"maxlinelength\": limits on text.") {
    if (typ(name) != t_STR) pari_err_TYPE("etoption", name);
    const char *key = GSTR(name);
    if (strcmp(key, "threads") == 0) {
        check(etale_options_set_threads(options(), to_ulong(value)));
        return gnil;
    }
    check(set(options(), key, value));
    check(set(serial_options(), key, value));
    if (changes_what_results_rest_on(key)) forget_all();
    return gnil;
}

FUNCTION(etreset, (), "", "give every option its default, and free the work that is kept on orders and fields.") {
    pthread_mutex_lock(&lock);
    etale_options_free(threaded);
    etale_options_free(serial);
    threaded = serial = NULL;
    pthread_mutex_unlock(&lock);
    forget_all();
    etale_clear_cache();
    return gnil;
}
