/* What the glue needs of PARI beyond pari.h. */
#ifndef ETALE_GP_INTERNALS_H
#define ETALE_GP_INTERNALS_H

#include <pari/pari.h>
#include <pari/paripriv.h>

/* PARI exports these, but not every package has their headers. */
entree *fetch_entry(const char *name);
long pari_var_create(entree *entry);
/* Whether the threads of a parallel loop are running. */
int mt_is_parallel(void);

/* Points a built-in function of gp at `ours`, and returns the one that was there. */
static inline void *replace_built_in(const char *name, void *ours) {
    entree *entry = fetch_entry(name);
    void *own = entry->value;
    entry->value = ours;
    return own;
}

#endif
