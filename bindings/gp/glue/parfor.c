#include "parfor.h"

#include <limits.h>
#include <stdatomic.h>

#include "internals.h"

/* Steps are counted from 0. Only the outermost loop has threads, so there is one at a time. */
static atomic_long last_needed;

static __thread struct {
    long number;
    /* NULL outside a step. */
    jmp_buf *exit;
} step;

static long number_of(GEN i, GEN first) {
    const pari_sp start = avma;
    return gc_long(start, itos(subii(i, first)));
}

bool is_step_dropped(void) { return step.exit && step.number > last_needed; }

void leave_step(void) { longjmp(*step.exit, 1); }

/* The parallel part of a step. */
static GEN run_step(GEN i, GEN first, GEN code) {
    jmp_buf exit, *const handler = iferr_env;
    struct pari_evalstate state;
    evalstate_save(&state);
    if (setjmp(exit) != 0) {
        step.exit = NULL;
        iferr_env = handler;
        evalstate_restore(&state);
        return gen_0;
    }
    step.number = number_of(i, first);
    step.exit = &exit;
    GEN result = closure_callgen1(code, i);
    step.exit = NULL;
    return result;
}

/* The sequential part, as gp runs it. `loop` is [the first i, the code]. */
static long finish_step(void *loop, GEN i, GEN result) {
    GEN first = gel(loop, 1), code = gel(loop, 2);
    push_lex(i, code);
    push_lex(result, NULL);
    closure_evalvoid(code);
    pop_lex(2);
    if (!loop_break()) return 0;
    last_needed = number_of(i, first);
    return 1;
}

static void (*own_parfor)(GEN, GEN, GEN, GEN);

static void watched_parfor(GEN first, GEN last, GEN parallel, GEN sequential) {
    static entree runner = {.name = "parfor", .valence = EpINSTALL, .value = (void *)run_step, .code = "GGG", .arity = 3};
    if (!sequential || pari_mt_nbthreads <= 1 || mt_is_thread() || mt_is_parallel()) {
        own_parfor(first, last, parallel, sequential);
        return;
    }
    const pari_sp start = avma;
    /* Copies, because threads must share no clone, and the loop may assign to the variable that held `first`. */
    GEN data = mkvec2(gcopy(first), gcopy(parallel));
    last_needed = LONG_MAX;
    parfor(first, last, snm_closure(&runner, data), mkvec2(gel(data, 1), sequential), finish_step);
    set_avma(start);
}

void watch_parfor(void) {
    if (!own_parfor) own_parfor = (void (*)(GEN, GEN, GEN, GEN))replace_built_in("parfor", (void *)watched_parfor);
}
