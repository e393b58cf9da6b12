/* Installs the functions in gp, with their help. */
#include "help.h"

#include <string.h>

#define TITLE(name, title) title,
static const char *const TITLES[SUBJECT_COUNT] = {EACH_SUBJECT(TITLE)};

/* In alphabetical order. */
static Function *functions;

void declare(Function *function) {
    Function **place = &functions;
    while (*place && strcmp((*place)->name, function->name) < 0) place = &(*place)->next;
    function->next = *place;
    *place = function;
}

/* As GP's own help starts: "etisconjugate(M,N,{&P},{flag}): ...". */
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
    const char *lead = *function->example ? "\n\nExample: " : "";
    return stack_sprintf("%s(%s): %s%s%s", function->name, usage, function->help, lead, function->example);
}

static char *overview(void) {
    char *text = "etale: ideal classes of orders in etale algebras. Start with ?etorder and ?etideal.";
    for (Subject subject = 0; subject < SUBJECT_COUNT; subject++) {
        GEN names = cgetg(1, t_VEC);
        for (const Function *function = functions; function; function = function->next)
            if (function->subject == subject) names = vec_append(names, strtoGENstr(function->name));
        if (lg(names) > 1) text = stack_sprintf("%s\n\n%s:\n%s", text, TITLES[subject], GSTR(strjoin(names, strtoGENstr(" "))));
    }
    return text;
}

void install_functions(void) {
    const pari_sp start = avma;
    for (const Function *function = functions; function; function = function->next) {
        /* PARI warns of a function that is installed twice. */
        const entree *known = is_entry(function->name);
        if (!known || known->value != function->entry) install(function->entry, function->name, function->prototype);
        addhelp(function->name, help_of(function));
    }
    addhelp("etale", overview());
    set_avma(start);
}
