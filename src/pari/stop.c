/* PARI polls no flag. Its own way to stop is a jump out of a signal handler, and so is ours, but with more care: the
 * worker jumps only from an instruction of PARI or GMP. It is then inside no function of the C library, such as
 * malloc, and inside no hook of a host, so it holds no lock. What it leaves half done is its own state, which is
 * thrown away. pthread_cancel, which PARI uses for its threads, could strike inside GMP's or qsort's call of malloc.
 *
 * The signal is SIGURG, which hardly any program uses, which debuggers pass on, and whose default is to do nothing. */
#define _GNU_SOURCE
#include "stop.h"

#include <signal.h>
#include <ucontext.h>

#include <pari/pari.h>

#include "host.h"
#include "image.h"

static __thread jmp_buf *volatile exit_place;
static __thread volatile bool is_deferred;

void etale_pari_stop_at(jmp_buf *place) { exit_place = place; }

void etale_pari_defer_stop(bool is_on) { is_deferred = is_on; }

#if ETALE_PARI_KNOWS_IMAGES

/* Under the lock of host.h. Our signals carry the address of this count, which tells them from the host's. */
static long stoppers;
static struct sigaction of_host;

static uintptr_t next_instruction(const ucontext_t *context) {
#ifdef __x86_64__
    return context->uc_mcontext.gregs[REG_RIP];
#else
    return context->uc_mcontext.pc;
#endif
}

static void pass_to_host(int signal, siginfo_t *information, void *context) {
    if (of_host.sa_handler == SIG_DFL || of_host.sa_handler == SIG_IGN) return;
    if (of_host.sa_flags & SA_SIGINFO) of_host.sa_sigaction(signal, information, context);
    else of_host.sa_handler(signal);
}

static void handle(int signal, siginfo_t *information, void *context) {
    if (information->si_code != SI_QUEUE || information->si_value.sival_ptr != &stoppers) {
        pass_to_host(signal, information, context);
        return;
    }
    /* This comes first, because reading a variable of the thread can call malloc. */
    if (!etale_pari_is_in_images(next_instruction(context))) return;
    if (exit_place && !is_deferred && !PARI_SIGINT_block) longjmp(*exit_place, 1);
}

void etale_pari_listen_for_stop(void) {
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, SIGURG);
    pthread_sigmask(SIG_UNBLOCK, &set, NULL);
}

bool etale_pari_begin_stopping(void) {
    if (!etale_pari_is_in_images((uintptr_t)Buchall)) return false;
    const struct sigaction ours = {.sa_sigaction = handle, .sa_flags = SA_SIGINFO | SA_RESTART | SA_ONSTACK};
    etale_pari_lock();
    if (stoppers++ == 0) sigaction(SIGURG, &ours, &of_host);
    etale_pari_unlock();
    return true;
}

void etale_pari_request_stop(pthread_t worker) {
    pthread_sigqueue(worker, SIGURG, (union sigval){.sival_ptr = &stoppers});
}

void etale_pari_end_stopping(void) {
    struct sigaction current;
    etale_pari_lock();
    /* A handler that the host has installed meanwhile stays. */
    if (--stoppers == 0 && sigaction(SIGURG, NULL, &current) == 0 && current.sa_sigaction == handle)
        sigaction(SIGURG, &of_host, NULL);
    etale_pari_unlock();
}

#else

void etale_pari_listen_for_stop(void) {}

bool etale_pari_begin_stopping(void) { return false; }

void etale_pari_request_stop(pthread_t worker) { (void)worker; }

void etale_pari_end_stopping(void) {}

#endif
