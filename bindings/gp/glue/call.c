#include "call.h"

#include "interrupts.h"

struct Owned {
    void *object;
    /* Whether `object` is an array, and of how many objects. */
    bool is_array;
    size_t count;
    Release *release;
    Owned *earlier;
};

/* GP's parallel functions make calls on several threads. Calls do not nest. */
static __thread struct {
    Owned *owned;
    bool has_given_way;
    size_t conditional_steps;
    GEN uncopied;
} call;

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
    node->earlier = call.owned;
    call.owned = node;
}

void *own(void *object, Release *release) {
    keep((Owned){.object = object, .release = release});
    return object;
}

void own_array(void **items, size_t count, Release *release) {
    keep((Owned){.object = items, .is_array = true, .count = count, .release = release});
}

const Owned *owned_mark(void) { return call.owned; }

void release_since(const Owned *mark) {
    while (call.owned != mark) {
        Owned *last = call.owned;
        call.owned = last->earlier;
        let_go(last);
        free(last);
    }
}

void check(etale_status status) {
    if (status != ETALE_OK) fail(status);
    if (etale_last_condition()) note_condition();
}

void note_condition(void) { call.conditional_steps++; }

size_t conditional_steps(void) { return call.conditional_steps; }

void forget_conditions(void) { call.conditional_steps = 0; }

void give_way(void) {
    call.has_given_way = true;
    pari_err(e_MISC, "interrupted");
    __builtin_unreachable();
}

void set_reference(GEN reference, GEN value) {
    if (reference) *(GEN *)reference = gcopy(value);
}

GEN uncopied(GEN result) { return call.uncopied = result; }

/* The result of the body, or the error that it raised. */
static GEN attempt(GEN (*body)(GEN *), GEN *arguments) {
    GEN volatile outcome = NULL;
    call.has_given_way = false;
    call.conditional_steps = 0;
    call.uncopied = gnil;
    pari_CATCH(CATCH_ALL) { outcome = pari_err_last(); }
    pari_TRY {
        GEN result = body(arguments);
        if (call.conditional_steps > 0)
            pari_warn(warner, "the discriminant is not fully factored, so the result is conditional: see ?etunfactored");
        outcome = result == call.uncopied ? result : gcopy(result);
    }
    pari_ENDCATCH
    release_since(NULL);
    return outcome;
}

GEN run(GEN (*body)(GEN *), GEN *arguments) {
    const pari_sp start = avma;
    for (;;) {
        hold_interrupts();
        GEN outcome = attempt(body, arguments);
        const bool is_finished = !call.has_given_way;
        admit_interrupts();
        if (is_finished) {
            if (typ(outcome) == t_ERROR) pari_err(0, outcome);
            return outcome;
        }
        /* The handler has returned: the user chose to go on from the break loop. */
        set_avma(start);
    }
}
