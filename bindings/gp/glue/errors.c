#include "errors.h"

__thread struct Events events;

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

__attribute__((noreturn)) static void raise_error(etale_status status, const char *message, GEN data) {
    GEN error = cgetg(ERROR_END, t_ERROR);
    error[1] = e_MISC;
    gel(error, ERROR_MESSAGE) = gsprintf("%s [%s]", message, status_name(status));
    gel(error, ERROR_STATUS) = strtoGENstr(status_name(status));
    gel(error, ERROR_DATA) = data;
    pari_err(0, error);
    __builtin_unreachable();
}

void refuse(etale_status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = own(pari_vsprintf(format, arguments), free);
    va_end(arguments);
    raise_error(status, message, mkvec3(cgetg(1, t_VEC), gen_0, gen_0));
}

/* The options that may let the last call go on, under their names in GP. */
static GEN remedies(void) {
    if (!*etale_last_remedies()) return cgetg(1, t_VEC);
    GEN names = strjoin(strsplit(strtoGENstr(etale_last_remedies()), strtoGENstr("_")), NULL);
    return strsplit(names, strtoGENstr(" "));
}

void check(etale_status status) {
    if (status == ETALE_OK) {
        events.conditional_steps += etale_last_condition() != NULL;
        return;
    }
    if (status == ETALE_CANCELLED) give_way();
    GEN options = remedies();
    const char *message = etale_last_error();
    if (lg(options) > 1) {
        GEN calls = strjoin(options, strtoGENstr("\", ...) or etoption(\""));
        message = stack_sprintf("%s (use etoption(\"%s\", ...))", message, GSTR(calls));
    }
    GEN number = etale_last_number() ? strtoi(etale_last_number()) : gen_0;
    raise_error(status, message, mkvec3(options, utoi(etale_last_column()), number));
}

void give_way(void) {
    events.has_given_way = true;
    pari_err(e_MISC, "interrupted");
    __builtin_unreachable();
}
