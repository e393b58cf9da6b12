/* The table of the functions that gp gets. */
#ifndef ETALE_GP_HELP_H
#define ETALE_GP_HELP_H

#include <stdbool.h>

#include <pari/pari.h>

#include "tables.h"

/* The headings of ?etale. A file that defines functions names its own as SUBJECT. */
#define SUBJECT_NAME(name, title) name,
typedef enum { EACH_SUBJECT(SUBJECT_NAME) SUBJECT_COUNT } Subject;

typedef struct Function {
    const char *name, *parameters, *prototype, *help, *example;
    Subject subject;
    void *entry;
    struct Function *next;
} Function;

void declare(Function *function);
void install_functions(void);

#endif
