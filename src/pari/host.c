/* Starts PARI unless a host has, and keeps our threads out of the host's way. No setting of a host is changed. */
#include "host.h"

#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>

#include <pari/pari.h>
#include <pari/paripriv.h>

#include "heap.h"
#include "image.h"

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

void etale_pari_lock(void) { pthread_mutex_lock(&lock); }

void etale_pari_unlock(void) { pthread_mutex_unlock(&lock); }

/* Output. PARI's two hooks are global, and a warning calls both. A host's may run an interpreter that knows nothing
 * of our threads. So while any thread is muted, filters stand before the hooks and pass on what the others print. */

static long muted_threads;
static PariOUT *host_output, *host_errors;
static __thread bool is_muted;
static __thread int line_was_ended;

static void output_putch(char c) {
    if (!is_muted) host_output->putch(c);
}

static void output_puts(const char *text) {
    if (!is_muted) host_output->puts(text);
}

static void output_flush(void) {
    if (!is_muted) host_output->flush();
}

static void errors_putch(char c) {
    if (!is_muted) host_errors->putch(c);
}

static void errors_puts(const char *text) {
    if (!is_muted) host_errors->puts(text);
}

/* A warning ends with this, and PARI must not believe that it ended the host's line. */
static void errors_flush(void) {
    if (is_muted) pari_set_last_newline(line_was_ended);
    else host_errors->flush();
}

static PariOUT output_filter = {output_putch, output_puts, output_flush};
static PariOUT errors_filter = {errors_putch, errors_puts, errors_flush};

static void insert_filter(PariOUT **hook, PariOUT *filter, PariOUT **behind) {
    if (*hook == filter) return;
    *behind = *hook;
    /* The host's threads take no lock, and must find `behind` set. */
    __atomic_store_n(hook, filter, __ATOMIC_RELEASE);
}

static void remove_filters(void) {
    if (pariOut == &output_filter) pariOut = host_output;
    if (pariErr == &errors_filter) pariErr = host_errors;
}

void etale_pari_mute(void) {
    is_muted = true;
    line_was_ended = pari_last_was_newline();
    etale_pari_lock();
    muted_threads++;
    insert_filter(&pariOut, &output_filter, &host_output);
    insert_filter(&pariErr, &errors_filter, &host_errors);
    etale_pari_unlock();
}

void etale_pari_unmute(void) {
    etale_pari_lock();
    if (--muted_threads == 0) remove_filters();
    etale_pari_unlock();
    is_muted = false;
}

/* Forks. */

/* The child has no worker that could take the filters away. */
static void after_fork_in_child(void) {
    remove_filters();
    muted_threads = 0;
    etale_pari_unlock();
}

/* Handlers that are registered first are the last to run before a fork. So threads can still take our lock while the
 * gate of src/sync waits for them. */
__attribute__((constructor)) static void watch_forks(void) {
    pthread_atfork(etale_pari_lock, etale_pari_unlock, after_fork_in_child);
}

/* Threads. */

void etale_pari_block_signals(void) {
    const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
    sigset_t set;
    sigfillset(&set);
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) sigdelset(&set, faults[i]);
    pthread_sigmask(SIG_BLOCK, &set, NULL);
}

bool etale_pari_has_room(size_t bytes) {
    void *trial = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return trial != MAP_FAILED && munmap(trial, bytes) == 0;
}

/* Start-up. */

/* The stack on which PARI multiplies the primes of its table, and all the memory that it takes to start. */
static const size_t START_STACK = 8 << 20, START_MEMORY = 16 << 20;

/* gp's default. From 2.17 on, PARI expects the table to reach its `factorlimit`. */
static const ulong PRIME_TABLE = PARI_VERSION_CODE < PARI_VERSION(2, 16, 0) ? 500000 : 1 << 20;

/* What pari_init_opts allocated for its own thread and only pari_close may free. */
static void *volatile kept[2];

/* A host's PARI need not be the one of our headers. Returns NULL, or how it differs. */
const char *etale_pari_mismatch(void) {
    static __thread char message[128];
    const long found = paricfg_version_code >> PARI_VERSION_SHIFT, built = PARI_VERSION_CODE >> PARI_VERSION_SHIFT;
    if (found != built) {
        snprintf(message, sizeof message, "this process runs version %ld.%ld, but etale was built for %ld.%ld",
                 found >> 8, found & 255, built >> 8, built & 255);
        return message;
    }
    if (strcmp(paricfg_mt_engine, PARI_MT_ENGINE) != 0)
        return "this process runs a build with another threading engine than etale was built for, " PARI_MT_ENGINE;
    /* The two kernels store the words of an integer in opposite orders. */
    if (!strstr(paricfg_buildinfo, "GMP") != !strstr(PARIINFO, "GMP"))
        return "this process runs a build with another integer kernel (GMP or native) than etale was built for";
    return NULL;
}

/* pari_init_opts drops any error handler, so the one step that computes is taken out of it. */
static bool make_prime_table(void) {
    volatile bool is_made = false;
    etale_pari_mute();
    pari_CATCH(CATCH_ALL) {}
    pari_TRY {
        GP_DATA->primelimit = PRIME_TABLE;
#if PARI_VERSION_CODE < PARI_VERSION(2, 18, 0)
        pari_init_primes(PRIME_TABLE);
#else
        GP_DATA->factorlimit = PRIME_TABLE;
        pari_init_primes(PRIME_TABLE, PRIME_TABLE);
#endif
        is_made = true;
    }
    pari_ENDCATCH
    etale_pari_unmute();
    return is_made;
}

/* Called on a thread that ends afterwards, until it succeeds. It fails only for want of memory. */
bool etale_pari_start(void) {
    static bool has_images, has_failed;
    etale_pari_block_signals();
    if (!has_images && (has_images = etale_pari_find_images())) etale_pari_watch_heap();
    /* gen_0 is global, so it shows a host's PARI whichever thread started that. */
    if (gen_0 && !has_failed) return true;
    if (!etale_pari_has_room(START_MEMORY)) return false;
    pari_init_opts(START_STACK, 0, INIT_DFTm | INIT_noIMTm | INIT_noINTGMPm | INIT_noPRIMEm);
    pari_mt_nbthreads = 1;
    has_failed = !make_prime_table();
    kept[0] = pari_mainstack;
    kept[1] = varpriority - 1;
    pari_thread_close();
    /* No thread uses this stack again. */
    pari_thread_free(&(struct pari_thread){.st = *pari_mainstack});
    return !has_failed;
}
