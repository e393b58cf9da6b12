/* The options of the session. Every call runs under them, so the glue passes NULL to the library. */
#ifndef ETALE_GP_OPTIONS_H
#define ETALE_GP_OPTIONS_H

#include "errors.h"

/* Puts them in force on this thread. Their progress callback cancels on Ctrl-C and alarm. */
void use_options(void);

/* The handle for a setter, owned by the call. After the change, `publish_options` brings it to all threads. */
etale_options *session_options(void);
void publish_options(void);
void reset_options(void);

etale_status set_progress(etale_options *options, bool reports);

#endif
