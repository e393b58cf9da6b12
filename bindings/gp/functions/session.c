/* Options and errors. */
#include <string.h>

#include "cache.h"
#include "numbers.h"
#include "options.h"

#define SUBJECT SUBJECT_OPTIONS

static etale_status set(etale_options *options, const char *name, GEN value) {
#define SET(option, setter, converted) if (strcmp(name, option) == 0) return setter(options, converted);
    EACH_OPTION(SET)
    SET("progress", set_progress, to_flag(value))
    refuse(ETALE_INVALID, "there is no option \"%s\"; ?etoption lists them", name);
}

/* Threads, progress and limits decide whether a call ends, and never what it gives. */
static bool changes_results(const char *name) {
    return !(strcmp(name, "threads") == 0 || strcmp(name, "progress") == 0 || strstr(name, "limit") || strstr(name, "max"));
}

FUNCTION(etoption, (name, value), "GG",
         "set an option for all later calls. A limit holds for each step of a call. " OPTIONS_HELP
         " \"progress\" (flag): 1 reports on standard error.",
         "etoption(\"knownprimes\", addprimes())") {
    check(set(session_options(), to_text(name), value));
    publish_options();
    if (changes_results(GSTR(name))) forget_all();
    return gnil;
}

FUNCTION(etreset, (), "", "give every option its default, and free the work that is kept on orders and fields.", "etreset()") {
    reset_options();
    forget_all();
    etale_clear_cache();
    return gnil;
}

FUNCTION(etversion, (), "", "the version of the library, as a string.", "etversion()") { return strtoGENstr(etale_version()); }

static bool is_ours(GEN E) {
    if (typ(E) != t_ERROR) pari_err_TYPE("etale [error expected]", E);
    return err_get_num(E) == e_MISC && lg(E) == ERROR_END;
}

FUNCTION(eterrname, (E), "G",
         "the name of the error E that iferr caught: a status such as \"ETALE_INVALID\" or \"ETALE_LIMIT\" if etale "
         "refused the call, and errname(E) otherwise.",
         "iferr(etorder((x+1)^2), E, eterrname(E))") {
    return is_ours(E) ? gel(E, ERROR_STATUS) : errname(E);
}

FUNCTION(eterrdata, (E), "G",
         "[options,column,number] for the error E that iferr caught: the vector of the names of the options that may let the "
         "call go on, the place of the fault in a text, and the number that could not be factored. What does not apply is [] or 0.",
         "iferr(etorder(\"x^2+(3\"), E, eterrdata(E))") {
    return is_ours(E) ? gel(E, ERROR_DATA) : mkvec3(cgetg(1, t_VEC), gen_0, gen_0);
}
