/* The process's one PARI, which a host such as gp or cypari2 may have started and may be using. */
#ifndef ETALE_PARI_HOST_H
#define ETALE_PARI_HOST_H

#include <stdbool.h>
#include <stddef.h>

/* Keeps the host's signal handlers off this thread, where they would longjmp. */
void etale_pari_block_signals(void);

/* Whether the system would grant so much memory. PARI cannot report that it lacks memory for a stack. */
bool etale_pari_has_room(size_t bytes);

/* The one lock of the shim. A fork waits for it. */
void etale_pari_lock(void);
void etale_pari_unlock(void);

/* Between the two, whatever PARI prints on this thread is dropped, and never reaches a hook of the host. */
void etale_pari_mute(void);
void etale_pari_unmute(void);

#endif
