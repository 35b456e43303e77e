/*
 * cdc-acm and usb-serial ignore tcflush, and only root may shorten their wait. A signal ends it,
 * but the host's handlers and timers are not ours to use. So a child that shares the descriptors,
 * and nothing else, does the closing under a timer of its own. It ends without a SIGCHLD.
 */
#include "sinks/bus/serial/serial.h"

#include <sched.h>
#include <signal.h>
#include <sys/time.h>
#include <sys/wait.h>

enum {
    PATIENCE_US = 20000,
    STACK_SIZE = 64 * 1024, /* a signal's frame alone can take 11 KiB */
};

static void interrupt(int signal)
{
    (void)signal;
}

static int close_under_timer(void *fd)
{
    sigset_t alarm;
    sigemptyset(&alarm);
    sigaddset(&alarm, SIGALRM);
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
    pid_t child = stack ? clone(close_under_timer, stack + STACK_SIZE, CLONE_FILES, &fd) : -1;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    if (child < 0)
        close(fd);
    else
        TEMP_FAILURE_RETRY(waitpid(child, NULL, __WCLONE));
    free(stack);
}
