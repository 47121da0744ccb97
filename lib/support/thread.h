/* Helper threads, and room on the stack.
 *
 * The front end and the logic engine recurse as deep as the input is nested. The limit on nesting
 * is set for a stack of the usual 8 MiB, but a caller's thread may have far less. */
#ifndef UPC_SUPPORT_THREAD_H
#define UPC_SUPPORT_THREAD_H

#include <pthread.h>
#include <stdbool.h>

typedef void *ThreadJob(void *data);

/* Starts a thread that has a full stack and takes no signal. */
bool thread_start(pthread_t *thread, ThreadJob *job, void *data);
/* Runs a job to its end: here if this stack is known to have the room, or if the system has no
 * thread to give, and otherwise on a helper. */
void run_on_full_stack(ThreadJob *job, void *data);

#endif
