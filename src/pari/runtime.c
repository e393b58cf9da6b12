/* Gives each worker thread its PARI state, and runs one operation with every error caught, so that
 * no longjmp crosses a Rust frame. value.rs describes the encoding in words. */
#include <pthread.h>
#include <stdio.h>

#include "host.h"
#include "shim.h"
#include "stop.h"
#include <pari/paripriv.h>

enum { POSITIVE, NEGATIVE, LIST, OPAQUE };
enum { DONE, FAILED, OUT_OF_MEMORY, STOPPED };

/* Room for a reply of so many words, or NULL. */
typedef ulong *Allocate(void *reply, size_t length);

/* The least stack, the one that PARI starts to grow from, and all the memory that it takes to open a worker. */
static const size_t FIRST_STACK = 1 << 19, USUAL_STACK = 1 << 23, WORKER_MEMORY = 1 << 22;

static __thread struct pari_thread worker;
static __thread size_t stack_limit;
static __thread char message[512];

/* Workers. */

/* The priorities of PARI's variables, as a fresh PARI has them. Workers copy these and not the
 * state of a parent thread: a host's may be out of reach, and results must not depend on it. */
static long priorities[MAXVARN + 2];

static void set_priorities(void) {
    priorities[0] = 1 - LONG_MAX;
    for (long v = 0; v <= (long)MAXVARN; v++) priorities[v + 1] = -v;
}

static void enter_pari(void) {
    etale_pari_mute();
    etale_pari_record_heap(true);
}

static void leave_pari(void) {
    etale_pari_record_heap(false);
    etale_pari_unmute();
}

/* Fails for want of memory. */
bool etale_pari_open_worker(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, set_priorities);
    etale_pari_block_signals();
    if (!etale_pari_has_room(WORKER_MEMORY)) return false;
    etale_pari_listen_for_stop();
    enter_pari();
    pari_thread_alloc(&worker, FIRST_STACK, NULL);
    worker.gs.bitprec = 128;
    worker.gs.primetab = worker.gs.seadata = NULL;
    worker.gs.varpriority = priorities + 1;
    worker.gs.varstate.nvar = 10;
    worker.gs.varstate.max_avail = MAXVARN;
    worker.gs.varstate.min_priority = -(long)MAXVARN;
    worker.gs.varstate.max_priority = 0;
    /* From here on PARI runs this thread's parallel jobs in sequence, whatever the host's nbthreads. */
    pari_thread_start(&worker);
    leave_pari();
    return true;
}

/* The record frees more than PARI would, and reads no list that a stop may have left half linked. */
void etale_pari_close_worker(void) {
    etale_pari_mute();
    if (!etale_pari_release_heap()) pari_thread_close();
    pari_thread_free(&worker);
    etale_pari_unmute();
}

/* Arguments and replies. */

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

/* Operations. */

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

/* Empties the stack, and gives back the memory of one that has grown. */
static void clear(void) {
    set_avma(pari_mainstack->top);
    if (pari_mainstack->size > pari_mainstack->rsize) parivstack_reset();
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

static void write_reply(GEN result, Allocate *allocate, void *reply) {
    const size_t length = encode(result, NULL);
    /* The reply outlives the worker. */
    etale_pari_record_heap(false);
    ulong *words = allocate(reply, length);
    etale_pari_record_heap(true);
    if (!words) pari_err(e_MEM);
    encode(result, words);
}

/* Catches PARI's errors. A stop jumps past this frame. */
static int attempt(int operation, const ulong *request, size_t limit, Allocate *allocate, void *reply, jmp_buf *stop) {
    volatile int status = DONE;
    pari_CATCH(CATCH_ALL) {
        etale_pari_stop_at(NULL);
        GEN error = pari_err_last();
        const long number = err_get_num(error);
        status = number == e_STACK || number == e_STACKTHREAD || number == e_MEM ? OUT_OF_MEMORY : FAILED;
        if (status == FAILED) describe(error);
    }
    pari_TRY {
        const ulong *arguments = request;
        prepare(limit);
        etale_pari_stop_at(stop);
        GEN result = etale_pari_operations[operation](decode(&arguments));
        etale_pari_stop_at(NULL);
        write_reply(result, allocate, reply);
        clear();
    }
    pari_ENDCATCH
    return status;
}

/* On DONE the reply has been written to the words that `allocate` returned for its length. Otherwise
 * the worker must be closed, which frees the memory and the variables that the operation abandoned. */
int etale_pari_run(int operation, const ulong *request, size_t limit, Allocate *allocate, void *reply) {
    jmp_buf stop;
    volatile int status = STOPPED;
    enter_pari();
    if (setjmp(stop) == 0) status = attempt(operation, request, limit, allocate, reply, &stop);
    etale_pari_stop_at(NULL);
    leave_pari();
    return status;
}

/* The text of this worker's last FAILED operation. */
const char *etale_pari_message(void) { return message; }
