/* The options that every call runs under. */
#ifndef ETALE_GP_SETTINGS_H
#define ETALE_GP_SETTINGS_H

#include "call.h"

/* Owned by the call. Their progress callback cancels on Ctrl-C and alarm. */
etale_options *options(void);

#endif
