#include "call.h"

#include "interrupts.h"
#include "options.h"

/* The result that need not be copied. */
static __thread GEN marked;

void set_reference(GEN reference, GEN value) {
    if (reference) *(GEN *)reference = gcopy(value);
}

GEN uncopied(GEN result) { return marked = result; }

/* The result of the body, or the error that it raised. */
static GEN attempt(GEN (*body)(GEN *), GEN *arguments) {
    GEN volatile outcome = NULL;
    events = (struct Events){0};
    marked = gnil;
    pari_CATCH(CATCH_ALL) { outcome = pari_err_last(); }
    pari_TRY {
        use_options();
        GEN result = body(arguments);
        if (events.conditional_steps > 0)
            pari_warn(warner, "the discriminant is not fully factored, so the result is conditional: see ?etunfactored");
        outcome = result == marked ? result : gcopy(result);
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
        const bool is_finished = !events.has_given_way;
        admit_interrupts();
        if (is_finished) {
            if (typ(outcome) == t_ERROR) pari_err(0, outcome);
            return outcome;
        }
        /* The handler has returned: the user chose to go on from the break loop. */
        set_avma(start);
    }
}

size_t length_of(GEN vector) {
    /* An order is a vector too, and starts with its tag. */
    const bool is_order = typ(vector) == t_VEC && lg(vector) > 1 && gequal(gel(vector, 1), strtoGENstr("etorder"));
    if (typ(vector) != t_VEC || is_order) pari_err_TYPE("etale [vector expected]", vector);
    return lg(vector) - 1;
}

size_t common_length(GEN first, GEN second) {
    if (length_of(first) != length_of(second)) pari_err_DIM("etale [vectors of one length expected]");
    return length_of(first);
}
