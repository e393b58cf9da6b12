/* The library's failures as GP errors. */
#include <string.h>

#include "call.h"

#define SUBJECT SESSION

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
    pari_err(e_MISC, "%s [%s]", (char *)own(message, free), status_name(status));
    __builtin_unreachable();
}

/* How to lift the limit that the library names so, or NULL. */
static const char *advice_for(const char *limit) {
    static const char *const ADVICE[][2] = {
        {"factor_digits", "etoption(\"knownprimes\", [p, q]) or etoption(\"factordigits\", digits)"},
        {"max_degree", "etoption(\"maxdegree\", degree)"},
        {"max_digits", "etoption(\"maxdigits\", digits)"},
        {"max_nesting", "etoption(\"maxnesting\", depth)"},
        {"max_line_length", "etoption(\"maxlinelength\", bytes)"},
        {"memory_limit", "etoption(\"memorylimit\", bytes)"},
        {"time_limit", "etoption(\"timelimit\", seconds)"},
    };
    for (size_t i = 0; i < sizeof ADVICE / sizeof *ADVICE; i++)
        if (strcmp(limit, ADVICE[i][0]) == 0) return ADVICE[i][1];
    return NULL;
}

void fail(etale_status status) {
    if (status == ETALE_CANCELLED) give_way();
    const char *advice = advice_for(etale_last_limit());
    if (advice) refuse(status, "%s (use %s)", etale_last_error(), advice);
    refuse(status, "%s", etale_last_error());
}

FUNCTION(eterrname, (E), "G",
         "the name of the error E that iferr caught: a status such as \"ETALE_INVALID\" or \"ETALE_LIMIT\" if etale "
         "refused the call, and errname(E) otherwise.") {
    if (typ(E) != t_ERROR) pari_err_TYPE("eterrname", E);
    const char *name = err_get_num(E) == e_MISC ? strrchr(GSTR(err_get_compo(E, 1)), '[') : NULL;
    return name && strncmp(name, "[ETALE_", 7) == 0 ? strntoGENstr(name + 1, strcspn(name + 1, "]")) : errname(E);
}
