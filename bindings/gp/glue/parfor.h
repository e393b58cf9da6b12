/* An early end of parfor. After `return` or `break` at step i, gp waits for the later steps that have begun, and drops
 * their results. A call of ours in such a step ends the step instead. Other steps, and other loops, run as always. */
#ifndef ETALE_GP_PARFOR_H
#define ETALE_GP_PARFOR_H

#include <stdbool.h>

void watch_parfor(void);

/* For a thread of a parallel loop: whether the result of its step will be dropped. */
bool is_step_dropped(void);
/* Ends such a step, past any iferr in it. */
void leave_step(void) __attribute__((noreturn));

#endif
