/* The variables in which orders over F_q[t] are written. gp ranks variables by their first use, so none is made
 * before an order needs it. */
#ifndef ETALE_GP_VARIABLES_H
#define ETALE_GP_VARIABLES_H

/* Called on gp's main thread, when the binding is loaded. It changes nothing that a user can see. */
void prepare_variables(void);

/* The variable that 'name stands for, or one that is printed so if the name is taken by a function or an alias. */
long variable_named(const char *name);

#endif
