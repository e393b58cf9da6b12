#include "variables.h"

#include <limits.h>
#include <pthread.h>

#include "errors.h"
#include "internals.h"

/* gp counts variables for each thread, up from 0 and down from MAXVARN, so the threads of a parallel loop can make
 * none that lasts. They take spares from the middle, which neither count reaches. */
enum { FIRST_SPARE = MAXVARN / 2, SPARES = 64 };

/* The names of the spares in use. */
static const entree *owners[SPARES];
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

void prepare_variables(void) {
    /* Below all others, as a variable is when it is made. */
    for (long i = 0; i < SPARES; i++) varpriority[FIRST_SPARE + i] = LONG_MIN / 2 - i;
}

/* The monomial that 'name evaluates to. Its first word is 0 until the variable is made. */
static GEN monomial_of(entree *entry) {
    return EpVALENCE(entry) == EpNEW || EpVALENCE(entry) == EpVAR ? (GEN)initial_value(entry) : NULL;
}

/* -1 if none is left. */
static long spare_for(entree *entry) {
    long i = 0;
    while (i < SPARES && owners[i] && owners[i] != entry) i++;
    if (i == SPARES) return -1;
    const long variable = FIRST_SPARE + i;
    if (!owners[i]) name_var(variable, entry->name);
    owners[i] = entry;
    GEN monomial = monomial_of(entry);
    if (monomial) {
        monomial[1] = evalsigne(1) | evalvarn(variable);
        gel(monomial, 2) = gen_0;
        gel(monomial, 3) = gen_1;
        __atomic_store_n(monomial, evaltyp(t_POL) | _evallg(4), __ATOMIC_RELEASE);
    }
    return variable;
}

/* Under the lock, so it raises no error but for want of memory. */
static long find_or_make(const char *name) {
    entree *entry = fetch_entry(name);
    GEN monomial = monomial_of(entry);
    if (monomial && monomial[0]) return varn(monomial);
    const bool can_make = monomial && !mt_is_parallel() && pari_var_next() < pari_var_next_temp();
    /* The fetch_user_var of PARI 2.15 gives x for a name that has had only a value. */
    return can_make ? pari_var_create(entry) : spare_for(entry);
}

long variable_named(const char *name) {
    pthread_mutex_lock(&lock);
    const long variable = find_or_make(name);
    pthread_mutex_unlock(&lock);
    if (variable < 0) refuse(ETALE_LIMIT, "no variable is left for %s; use '%s once before the parallel loop", name, name);
    return variable;
}
