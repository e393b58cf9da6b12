/* Stops a worker in the middle of an operation. */
#ifndef ETALE_PARI_STOP_H
#define ETALE_PARI_STOP_H

#include <pthread.h>
#include <setjmp.h>
#include <stdbool.h>

/* On a worker, before its first operation. */
void etale_pari_listen_for_stop(void);

/* On a worker: a stop jumps to this place, or is ignored if that is NULL. */
void etale_pari_stop_at(jmp_buf *place);

/* On a worker: while this is on, requests are ignored. */
void etale_pari_defer_stop(bool is_on);

/* On any other thread. Our signal handler stands from the first to the last. Stopping begins only on a system where
 * it can be done. One request seldom finds the worker at a bad moment, and is then repeated. */
bool etale_pari_begin_stopping(void);
void etale_pari_request_stop(pthread_t worker);
void etale_pari_end_stopping(void);

#endif
