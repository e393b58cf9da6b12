/* The table of the functions that gp gets. */
#ifndef ETALE_GP_HELP_H
#define ETALE_GP_HELP_H

#include <stdbool.h>

#include <pari/pari.h>

/* The headings of ?etale. A file that defines functions names its own as SUBJECT. */
typedef enum {
    ORDERS,
    ELEMENTS,
    IDEALS,
    PLACES,
    QUOTIENTS,
    MAPS,
    CM_ALGEBRAS,
    OVERORDERS,
    WEAK_CLASSES,
    IDEAL_CLASSES,
    MODULES,
    MATRICES,
    VARIETIES,
    ISOGENIES,
    POLARIZATIONS,
    SESSION,
    SUBJECT_COUNT
} Subject;

typedef struct Function {
    const char *name, *parameters, *prototype, *help;
    Subject subject;
    int line;
    void *entry;
    struct Function *next;
} Function;

void declare(Function *function);
void install_functions(void);

#endif
