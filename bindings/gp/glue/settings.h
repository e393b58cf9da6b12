/* The options that every call runs under. */
#ifndef ETALE_GP_SETTINGS_H
#define ETALE_GP_SETTINGS_H

#include "call.h"

/* Owned by the call. Their progress callback cancels on Ctrl-C and alarm. */
etale_options *options(void);

/* The same with one thread, for arithmetic. They spare the system calls that keep gp's signals from new threads, which
 * cost as much as a product of small ideals. */
etale_options *serial_options(void);

#endif
