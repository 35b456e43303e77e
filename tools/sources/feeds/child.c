/*
 * A call on a dead network mount may never return, and a thread that is in one can hold up the
 * exit. So such a reading is taken by a child that holds nothing of ours, and that nobody waits
 * for.
 */
#include <signal.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

#include "tools/sources/feeds/feeds.h"

enum {
    DESCRIPTORS_TO_CLOSE = 1024 /* on a kernel before 5.9 */
};

_Static_assert(sizeof(struct answer) <= PIPE_BUF, "an answer has to arrive in one piece");

/* A child that is stuck must not keep the port, the socket or a pipeline open. */
static void keep_only_as_input(int fd)
{
    dup2(fd, STDIN_FILENO);
#ifdef SYS_close_range
    if (syscall(SYS_close_range, STDIN_FILENO + 1, ~0U, 0) == 0)
        return;
#endif
    for (int other = STDIN_FILENO + 1; other < DESCRIPTORS_TO_CLOSE; other++)
        close(other);
}

static _Noreturn void answer_and_exit(const struct source_name *source, int fd)
{
    sigset_t others;
    sigfillset(&others);
    sigdelset(&others, SIGALRM);
    sigprocmask(SIG_SETMASK, &others, NULL);
    signal(SIGALRM, SIG_DFL);
    alarm(CHILD_SECONDS);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    keep_only_as_input(fd);
    struct answer answer = {0};
    reading_take(source, &(struct tally){0}, &answer);
    _exit(write(STDIN_FILENO, &answer, sizeof answer) < 0);
}

int child_start(const struct source_name *source, vfd_error *error)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC | O_NONBLOCK) != 0) {
        error_set_system(error, errno, "cannot make a pipe");
        return -1;
    }
    signal(SIGCHLD, SIG_IGN); /* so the kernel reaps it, and the loop does not wake for that */
    pid_t child = fork();
    if (child == 0)
        answer_and_exit(source, ends[1]);
    if (child < 0) {
        error_set_system(error, errno, "cannot start a process");
        close(ends[0]);
    }
    close(ends[1]);
    return child < 0 ? -1 : ends[0];
}

bool child_read(int fd, struct answer *answer)
{
    return read(fd, answer, sizeof *answer) == (ssize_t)sizeof *answer;
}
