/* The library's failures as GP errors, and its conditions. */
#ifndef ETALE_GP_ERRORS_H
#define ETALE_GP_ERRORS_H

#include "owned.h"

/* An error of ours is an e_MISC with further components, which `iferr` hands on. */
enum { ERROR_MESSAGE = 2, ERROR_STATUS, ERROR_DATA, ERROR_END };

/* Raises a GP error with this status. */
void refuse(etale_status status, const char *format, ...) __attribute__((noreturn));

/* Takes the status of each library function, and notes whether its result is conditional. */
void check(etale_status status);

/* Ends the call for an interrupt that is waiting. */
void give_way(void) __attribute__((noreturn));

/* What has happened in the call on this thread. */
extern __thread struct Events {
    bool has_given_way;
    size_t conditional_steps;
} events;

#endif
