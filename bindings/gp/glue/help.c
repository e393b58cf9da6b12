/* Installs the functions in gp, with their help. */
#include "help.h"

#include <string.h>

static const char *const TITLES[SUBJECT_COUNT] = {
    [ORDERS] = "Orders and their maximal ideals",
    [ELEMENTS] = "Elements",
    [IDEALS] = "Fractional ideals",
    [PLACES] = "Valuations and factorisation",
    [QUOTIENTS] = "Quotients, and the ideals inside an ideal",
    [MAPS] = "Components and homomorphisms",
    [CM_ALGEBRAS] = "Embeddings, signs and CM algebras",
    [OVERORDERS] = "Counts and overorders",
    [WEAK_CLASSES] = "Weak equivalence classes",
    [IDEAL_CLASSES] = "Units, Picard groups and ideal classes",
    [MODULES] = "Modules of higher rank",
    [MATRICES] = "Integer matrices",
    [VARIETIES] = "Abelian varieties",
    [ISOGENIES] = "Labels and isogenies",
    [POLARIZATIONS] = "Polarizations",
    [SESSION] = "Options and errors",
};

/* Within a subject, in the order of their lines. */
static Function *functions;

void declare(Function *function) {
    Function **place = &functions;
    while (*place && (*place)->line < function->line) place = &(*place)->next;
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
    return stack_sprintf("%s(%s): %s", function->name, usage, function->help);
}

static char *overview(void) {
    char *text = "etale: ideal classes of orders in etale algebras. Start with ?etorder and ?etideal.";
    for (Subject subject = 0; subject < SUBJECT_COUNT; subject++) {
        GEN names = cgetg(1, t_VEC);
        for (const Function *function = functions; function; function = function->next)
            if (function->subject == subject) names = vec_append(names, strtoGENstr(function->name));
        text = stack_sprintf("%s\n\n%s:\n%s", text, TITLES[subject], GSTR(strjoin(names, strtoGENstr(" "))));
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
