#include "call.h"

#include <pthread.h>
#include <signal.h>
#include <string.h>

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
    sigset_t signals_before;
    bool cancelled;
    GEN uncopied;
} call;

static const int INTERRUPTS[] = {SIGINT, SIGALRM};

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

static const char *status_name(etale_status status) {
    switch (status) {
    case ETALE_SYNTAX: return "ETALE_SYNTAX";
    case ETALE_INVALID: return "ETALE_INVALID";
    case ETALE_MISMATCH: return "ETALE_MISMATCH";
    case ETALE_OUT_OF_RANGE: return "ETALE_OUT_OF_RANGE";
    case ETALE_ZERO_DIVISOR: return "ETALE_ZERO_DIVISOR";
    case ETALE_LIMIT: return "ETALE_LIMIT";
    case ETALE_UNSUPPORTED: return "ETALE_UNSUPPORTED";
    case ETALE_PARI: return "ETALE_PARI";
    default: return "ETALE_INTERNAL";
    }
}

void refuse(etale_status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *message = pari_vsprintf(format, arguments);
    va_end(arguments);
    call.cancelled = status == ETALE_CANCELLED;
    pari_err(e_MISC, "%s [%s]", (char *)own(message, free), status_name(status));
    __builtin_unreachable();
}

void check(etale_status status) {
    if (status != ETALE_OK) refuse(status, "%s", etale_last_error());
}

FUNCTION(eterrname, (E), "G",
         "the name of the error E that iferr caught: a status such as \"ETALE_INVALID\" or \"ETALE_LIMIT\" if etale "
         "refused the call, and errname(E) otherwise.") {
    if (typ(E) != t_ERROR) pari_err_TYPE("eterrname", E);
    const char *name = err_get_num(E) == e_MISC ? strrchr(GSTR(err_get_compo(E, 1)), '[') : NULL;
    return name && strncmp(name, "[ETALE_", 7) == 0 ? strntoGENstr(name + 1, strcspn(name + 1, "]")) : errname(E);
}

bool is_interrupted(void) {
    sigset_t pending;
    sigpending(&pending);
    for (size_t i = 0; i < sizeof INTERRUPTS / sizeof *INTERRUPTS; i++)
        if (sigismember(&pending, INTERRUPTS[i]) && !sigismember(&call.signals_before, INTERRUPTS[i])) return true;
    return false;
}

void set_reference(GEN reference, GEN value) {
    if (reference) *(GEN *)reference = gcopy(value);
}

GEN uncopied(GEN result) { return call.uncopied = result; }

/* The result of the body, or the error that it raised. */
static GEN attempt(GEN (*body)(GEN *), GEN *arguments) {
    GEN volatile outcome = NULL;
    call.cancelled = false;
    call.uncopied = gnil;
    pari_CATCH(CATCH_ALL) { outcome = pari_err_last(); }
    pari_TRY {
        GEN result = body(arguments);
        outcome = result == call.uncopied ? result : gcopy(result);
    }
    pari_ENDCATCH
    release_since(NULL);
    return outcome;
}

GEN run(GEN (*body)(GEN *), GEN *arguments) {
    const pari_sp start = avma;
    sigset_t interrupts;
    sigemptyset(&interrupts);
    for (size_t i = 0; i < sizeof INTERRUPTS / sizeof *INTERRUPTS; i++) sigaddset(&interrupts, INTERRUPTS[i]);
    for (;;) {
        /* The library's threads inherit the mask, so no handler runs on them. PARI stops the threads
         * of a parallel loop by cancelling them, which would unwind through the library. */
        int cancel_state;
        pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
        pthread_sigmask(SIG_BLOCK, &interrupts, &call.signals_before);
        GEN outcome = attempt(body, arguments);
        const bool cancelled = call.cancelled;
        pthread_sigmask(SIG_SETMASK, &call.signals_before, NULL);
        pthread_setcancelstate(cancel_state, NULL);
        if (!cancelled) {
            if (typ(outcome) == t_ERROR) pari_err(0, outcome);
            return outcome;
        }
        /* The handler has returned: the user chose to go on from the break loop. */
        set_avma(start);
    }
}

static Function *functions;

void declare(Function *function) {
    function->next = functions;
    functions = function;
}

/* As GP's own help starts: "etisconjugate(M,N,{&P}): ...". */
static char *help_of(const Function *function) {
    const char *code = function->prototype, *name = function->parameters + 1;
    char *usage = "";
    for (const char *comma = ""; *code; comma = ",", code++) {
        const bool optional = *code == 'D';
        const size_t length = strcspn(name, ",)");
        code += optional;
        usage = stack_sprintf(optional ? "%s%s{%s%s}" : "%s%s%s%s", usage, comma, *code == '&' ? "&" : "",
                              GSTR(strntoGENstr(name, length)));
        name += length + strspn(name + length, ", ");
    }
    return stack_sprintf("%s(%s): %s", function->name, usage, function->help);
}

void install_functions(void) {
    const pari_sp start = avma;
    GEN names = cgetg(1, t_VEC);
    for (const Function *function = functions; function; function = function->next) {
        /* PARI warns of a function that is installed twice. */
        const entree *known = is_entry(function->name);
        if (!known || known->value != function->entry) install(function->entry, function->name, function->prototype);
        addhelp(function->name, help_of(function));
        names = vec_append(names, strtoGENstr(function->name));
    }
    addhelp("etale", stack_sprintf("etale: ideal classes of orders in etale algebras. Start with ?etorder and ?etideal. "
                                   "The functions are %s.",
                                   GSTR(strjoin(gtoset(names), strtoGENstr(", ")))));
    set_avma(start);
}
