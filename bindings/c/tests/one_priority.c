/* The library gives an abandoned PARI worker idle priority. valgrind runs threads in turn, so on a busy machine
 * they would all wait for that one. This takes the place of the system's function. */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>

int pthread_setschedparam(pthread_t thread, int policy, const struct sched_param *parameters) {
    (void)thread, (void)policy, (void)parameters;
    return 0;
}
