/*
 * The last close of a port waits up to 30 s for its output. cdc-acm and usb-serial ignore tcflush,
 * and only root may shorten the wait. A signal ends it, but the host's handlers and timers are not
 * ours to use. So a child keeps a copy of the descriptor until ours is closed, and then does the
 * last close under a timer of its own.
 *
 * The child is a plain copy of the process, since Valgrind refuses one that shares descriptors.
 * Unlike a child of fork, it runs no atfork handlers, and ends without a SIGCHLD.
 */
#include "sinks/bus/serial/serial.h"

#include <sched.h>
#include <signal.h>
#include <sys/time.h>
#include <sys/wait.h>

enum {
    PARENT_HAS_CLOSED = SIGUSR1,
    PATIENCE_US = 20000,
    STACK_SIZE = 64 * 1024, /* a signal's frame alone can take 11 KiB */
};

static void interrupt(int signal)
{
    (void)signal;
}

static sigset_t set_of(int signal)
{
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, signal);
    return set;
}

/* It starts with every signal blocked. */
static int close_last(void *fd)
{
    sigset_t go = set_of(PARENT_HAS_CLOSED);
    sigtimedwait(&go, NULL, &(struct timespec){.tv_sec = 1}); /* the parent may have been killed */

    sigset_t alarm = set_of(SIGALRM);
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = interrupt}, NULL);
    sigprocmask(SIG_UNBLOCK, &alarm, NULL);
    /* It repeats, since a driver may wait more than once. */
    setitimer(ITIMER_REAL, &(struct itimerval){{0, PATIENCE_US}, {0, PATIENCE_US}}, NULL);
    close(*(int *)fd);
    return 0;
}

void close_hastily(int fd)
{
    char *stack = aligned_alloc(16, STACK_SIZE);
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before); /* or the child could run the host's handlers */
    pid_t child = stack ? clone(close_last, stack + STACK_SIZE, 0, &fd) : -1;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    close(fd);
    if (child > 0) {
        kill(child, PARENT_HAS_CLOSED);
        TEMP_FAILURE_RETRY(waitpid(child, NULL, __WCLONE));
    }
    free(stack);
}
