#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/render/terminal/rig.h"
#include "tests/support/scratch.h"

static void skip_under_emulation(void)
{
    if (getenv("MESON_EXE_WRAPPER"))
        cr_skip_test("under qemu-user, posix_spawn returns before the command has started");
}

TestSuite(spawn, .init = skip_under_emulation, .fini = finish);

static int pty;
static pid_t child;

static void spawn_shell(const char *script)
{
    vfd_error error;
    const char *argv[] = {"sh", "-c", script, NULL};
    cr_assert(vfd_terminal_spawn(terminal, (char **)argv, &pty, &child, &error), "%s",
              error.message);
}

/* Returns the wait status. */
static int run_to_end(void)
{
    char bytes[256];
    for (;;) {
        cr_assert_eq(poll(&(struct pollfd){pty, POLLIN, 0}, 1, 60000), 1);
        ssize_t length = read(pty, bytes, sizeof bytes);
        if (length <= 0)
            break;
        vfd_terminal_write(terminal, bytes, length);
    }
    int status;
    cr_assert_eq(waitpid(child, &status, 0), child);
    close(pty);
    return status;
}

static int lowest_free_descriptor(void)
{
    int descriptor = dup(STDERR_FILENO);
    close(descriptor);
    return descriptor;
}

Test(spawn, the_command_has_a_controlling_terminal_of_the_right_size_and_kind)
{
    setenv("TERM", "dumb", true);
    setenv("LINES", "50", true);
    setenv("COLUMNS", "132", true);
    setenv("TERMINUS", "kept", true);
    start(40, 3, 0);
    spawn_shell("stty size </dev/tty; echo $TERM $TERMINUS >&2; env | grep -cE '^(LINES|COLUMNS)='"
                "| tr -d '\\n'; exit 7");
    cr_expect(fcntl(pty, F_GETFL) & O_NONBLOCK);
    cr_expect(fcntl(pty, F_GETFD) & FD_CLOEXEC);
    int status = run_to_end();
    cr_expect_eq(WEXITSTATUS(status), 7);
    expect_screen("3 40", "xterm kept", "0");
}

Test(spawn, signals_that_the_caller_shuts_out_reach_the_command)
{
    sigset_t blocked;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGINT);
    sigprocmask(SIG_BLOCK, &blocked, NULL);
    signal(SIGINT, SIG_IGN);

    start(40, 2, 0);
    const char *argv[] = {"cat", NULL};
    cr_assert(vfd_terminal_spawn(terminal, (char **)argv, &pty, &child, NULL));
    cr_assert_eq(write(pty, "\003", 1), 1);
    int status = run_to_end();
    cr_expect(WIFSIGNALED(status) && WTERMSIG(status) == SIGINT);
}

Test(spawn, a_command_that_cannot_start_is_an_error_and_leaves_nothing_behind)
{
    vfd_error error;
    start(40, 2, 0);
    const char *missing[] = {"no-such-command", NULL};
    const char *not_a_program[] = {scratch_write("notes.txt", "hello", 5), NULL};
    int first_free = lowest_free_descriptor();

    cr_expect_not(vfd_terminal_spawn(terminal, (char **)missing, &pty, &child, &error));
    cr_expect_str_eq(error.message, "cannot run 'no-such-command': No such file or directory");
    cr_expect_not(vfd_terminal_spawn(terminal, (char **)not_a_program, &pty, &child, &error));
    cr_expect_eq(error.os_error, EACCES);
    cr_expect_not(vfd_terminal_spawn(terminal, (char *[]){NULL}, &pty, &child, &error));
    cr_expect_eq(error.code, VFD_ERROR_ARGUMENT);

    cr_expect_eq(lowest_free_descriptor(), first_free);
    cr_expect_eq(waitpid(-1, NULL, WNOHANG), -1);
}
