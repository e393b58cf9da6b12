/* Starts PARI, gives each worker thread its PARI state, and runs one operation with every error
 * caught, so that no longjmp crosses a Rust frame. value.rs describes the encoding in words. */
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

#include "shim.h"
#include <pari/paripriv.h>

enum { POSITIVE, NEGATIVE, LIST, OPAQUE };
enum { DONE, FAILED, OUT_OF_MEMORY };

static const size_t FIRST_STACK = 1 << 19, USUAL_STACK = 1 << 23;
static const ulong PRIME_TABLE = 500000; /* gp's default */

static __thread struct pari_thread worker;
static __thread size_t stack_limit;
static __thread int is_worker;
static __thread char message[512];

/* The priorities of PARI's variables, as a fresh PARI has them. Workers copy these and not the
 * state of a parent thread: a host's may be out of reach, and results must not depend on it. */
static long priorities[MAXVARN + 2];

/* What pari_init_opts allocated for its own thread and only pari_close may free. */
static void *volatile kept[2];

/* Two of PARI's settings are global, and a host such as gp shares them with us. While any operation
 * runs, warnings from workers are dropped, and the number of threads is 1. PARI runs a worker's parallel
 * jobs in sequence anyway, but may cut them up by that number, on which no result may depend. */
static pthread_mutex_t settings = PTHREAD_MUTEX_INITIALIZER;
static long running;
static PariOUT *host_errors;
static ulong host_threads;

static void filter_putch(char c) {
    if (!is_worker) host_errors->putch(c);
}

static void filter_puts(const char *text) {
    if (!is_worker) host_errors->puts(text);
}

static void filter_flush(void) {
    if (!is_worker) host_errors->flush();
}

static PariOUT filter = {filter_putch, filter_puts, filter_flush};

static void borrow_settings(void) {
    pthread_mutex_lock(&settings);
    running++;
    if (pariErr != &filter) host_errors = pariErr, pariErr = &filter;
    if (running == 1 || pari_mt_nbthreads != 1) host_threads = pari_mt_nbthreads, pari_mt_nbthreads = 1;
    pthread_mutex_unlock(&settings);
}

static void restore_settings(void) {
    if (pariErr == &filter) pariErr = host_errors;
    if (pari_mt_nbthreads == 1) pari_mt_nbthreads = host_threads;
}

static void return_settings(void) {
    pthread_mutex_lock(&settings);
    if (--running == 0) restore_settings();
    pthread_mutex_unlock(&settings);
}

static void before_fork(void) { pthread_mutex_lock(&settings); }

static void after_fork_in_parent(void) { pthread_mutex_unlock(&settings); }

/* The child has no worker that could give the settings back. */
static void after_fork_in_child(void) {
    if (running) restore_settings();
    running = 0;
    pthread_mutex_unlock(&settings);
}

/* A host's handler for SIGINT or SIGALRM would longjmp on the wrong thread. Faults stay unblocked. */
static void block_signals(void) {
    const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
    sigset_t set;
    sigfillset(&set);
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) sigdelset(&set, faults[i]);
    pthread_sigmask(SIG_BLOCK, &set, NULL);
}

/* A host such as gp brings its own PARI, which need not be the one of our headers. Returns NULL, or how it differs. */
static const char *mismatch(void) {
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

/* Called once, on a thread that ends afterwards. Returns NULL, or why PARI cannot be used. */
const char *etale_pari_start(void) {
    const char *refusal = mismatch();
    if (refusal) return refusal;
    pthread_atfork(before_fork, after_fork_in_parent, after_fork_in_child);
    block_signals();
    priorities[0] = 1 - LONG_MAX;
    for (long v = 0; v <= (long)MAXVARN; v++) priorities[v + 1] = -v;
    /* gen_0 is global, so it shows a host's PARI whichever thread started that. */
    if (!gen_0) {
        pari_init_opts(FIRST_STACK, PRIME_TABLE, INIT_DFTm | INIT_noIMTm | INIT_noINTGMPm);
        kept[0] = pari_mainstack;
        kept[1] = varpriority - 1;
        pari_thread_close();
    }
    return NULL;
}

void etale_pari_open_worker(void) {
    block_signals();
    is_worker = 1;
    pari_thread_alloc(&worker, FIRST_STACK, NULL);
    worker.gs.bitprec = 128;
    worker.gs.primetab = worker.gs.seadata = NULL;
    worker.gs.varpriority = priorities + 1;
    worker.gs.varstate.nvar = 10;
    worker.gs.varstate.max_avail = MAXVARN;
    worker.gs.varstate.min_priority = -(long)MAXVARN;
    worker.gs.varstate.max_priority = 0;
    pari_thread_start(&worker);
}

void etale_pari_close_worker(void) {
    pari_thread_close();
    pari_thread_free(&worker);
}

static GEN decode(const ulong **words) {
    const ulong head = *(*words)++;
    const long length = head >> 2;
    GEN x;
    switch (head & 3) {
    case LIST:
        x = cgetg(length + 1, t_VEC);
        for (long i = 1; i <= length; i++) gel(x, i) = decode(words);
        return x;
    case OPAQUE:
        x = cgetg(length + 1, t_VECSMALL);
        for (long i = 1; i <= length; i++) x[i] = *(*words)++;
        return x;
    default:
        if (length == 0) return gen_0;
        x = (head & 3) == POSITIVE ? cgetipos(length + 2) : cgetineg(length + 2);
        for (long i = 0; i < length; i++) *int_W(x, i) = *(*words)++;
        return x;
    }
}

/* Writes x at `words`, unless that is NULL, and returns its length in words. */
static size_t encode(GEN x, ulong *words) {
    const long length = typ(x) == t_INT ? lgefint(x) - 2 : lg(x) - 1;
    if (is_matvec_t(typ(x))) {
        size_t used = 1;
        if (words) words[0] = length << 2 | LIST;
        for (long i = 1; i <= length; i++) used += encode(gel(x, i), words ? words + used : NULL);
        return used;
    }
    if (typ(x) != t_INT && typ(x) != t_VECSMALL) pari_err_TYPE("etale's reply", x);
    if (words) {
        words[0] = length << 2 | (typ(x) == t_VECSMALL ? OPAQUE : signe(x) < 0 ? NEGATIVE : POSITIVE);
        for (long i = 0; i < length; i++) words[i + 1] = typ(x) == t_INT ? *int_W(x, i) : x[i + 1];
    }
    return length + 1;
}

/* Gives back the memory of a stack that has grown, and forgets the last reply. */
void etale_pari_clear(void) {
    set_avma(pari_mainstack->top);
    if (pari_mainstack->size > pari_mainstack->rsize) parivstack_reset();
}

static void prepare(size_t limit) {
    if (limit != stack_limit) {
        /* PARI doubles the stack as it needs to, up to the second size. */
        const size_t most = maxuu(limit, FIRST_STACK);
        paristack_setsize(minuu(most, USUAL_STACK), most);
        stack_limit = limit;
    }
    /* Nothing that an earlier operation did may show: neither in the random state nor in the last
     * bits of cached constants. */
    setrand(gen_1);
    pari_close_floats();
    pari_init_floats();
}

static void describe(GEN error) {
    snprintf(message, sizeof message, "an error that could not be described");
    pari_CATCH(CATCH_ALL) {}
    pari_TRY {
        char *text = pari_err2str(error);
        snprintf(message, sizeof message, "%s", text);
        pari_free(text);
    }
    pari_ENDCATCH
}

/* On DONE the reply is `*length` words at `*reply`, until etale_pari_clear. Otherwise the worker
 * must be closed, which frees the clones and variables that the operation abandoned. */
int etale_pari_run(int operation, const ulong *request, size_t limit, const ulong **reply, size_t *length) {
    volatile int status = DONE;
    borrow_settings();
    pari_CATCH(CATCH_ALL) {
        GEN error = pari_err_last();
        const long number = err_get_num(error);
        status = number == e_STACK || number == e_STACKTHREAD || number == e_MEM ? OUT_OF_MEMORY : FAILED;
        if (status == FAILED) describe(error);
    }
    pari_TRY {
        const ulong *words = request;
        prepare(limit);
        GEN result = etale_pari_operations[operation](decode(&words));
        *length = encode(result, NULL);
        ulong *buffer = (ulong *)new_chunk(*length);
        encode(result, buffer);
        *reply = buffer;
    }
    pari_ENDCATCH
    return_settings();
    return status;
}

/* The text of this worker's last FAILED operation. */
const char *etale_pari_message(void) { return message; }
