#include "support/thread.h"

#include <signal.h>
#include <stdint.h>
#include <sys/resource.h>

#ifdef __linux__
#include <sys/auxv.h>
#endif

enum { FULL_STACK = 8 << 20, LITTLE_USED = 1 << 20 };

bool thread_start(pthread_t *thread, ThreadJob *job, void *data) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    (void)pthread_attr_setstacksize(&attributes, FULL_STACK);
    sigset_t all;
    sigset_t before;
    (void)sigfillset(&all);
    (void)pthread_sigmask(SIG_SETMASK, &all, &before);
    const bool started = pthread_create(thread, &attributes, job, data) == 0;
    (void)pthread_sigmask(SIG_SETMASK, &before, NULL);
    (void)pthread_attr_destroy(&attributes);
    return started;
}

/* Linux keeps the program's name at the top of the main stack. A frame just below that is on the
 * main stack, which may grow to its resource limit. */
static bool has_full_stack(void) {
#ifdef __linux__
    const uintptr_t used = getauxval(AT_EXECFN) - (uintptr_t)__builtin_frame_address(0);
    struct rlimit limit;
    return used < LITTLE_USED && getrlimit(RLIMIT_STACK, &limit) == 0 &&
           limit.rlim_cur >= FULL_STACK;
#else
    return false;
#endif
}

void run_on_full_stack(ThreadJob *job, void *data) {
    pthread_t helper;
    if (has_full_stack() || !thread_start(&helper, job, data))
        (void)job(data);
    else
        (void)pthread_join(helper, NULL);
}
