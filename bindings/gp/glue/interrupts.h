/* The ways in which gp stops a computation, none of which may cross a frame of the library.
 *
 * On its main thread, the handlers for Ctrl-C and alarm leave by longjmp. The threads of a parallel loop are cancelled,
 * which unwinds them, or their steps are dropped (parfor.h). A call holds all of these back, asks from time to time
 * whether one is waiting, and ends in order before it lets that one act. */
#ifndef ETALE_GP_INTERRUPTS_H
#define ETALE_GP_INTERRUPTS_H

#include <stdbool.h>

/* Called on gp's main thread, before any of the others. */
void note_main_thread(void);
bool is_parallel_thread(void);

void hold_interrupts(void);
/* It does not return if one is waiting, unless the user goes on from the break loop. */
void admit_interrupts(void);

/* Whether an interrupt is waiting for the call to end. It always returns. */
bool is_interrupted(void);

#endif
