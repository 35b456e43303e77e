#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "render/terminal/terminal.h"

enum {
    PTY_PATH_SIZE = 64
};

/* Whether a variable describes the caller's own terminal. */
static bool is_stale(const char *variable)
{
    static const char *const names[] = {"TERM=", "TERMCAP=", "COLORTERM=", "LINES=", "COLUMNS="};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strncmp(variable, names[i], strlen(names[i])) == 0)
            return true;
    }
    return false;
}

/* Free the list, but not its strings. */
static char **new_environment(void)
{
    size_t count = 0;
    while (environ && environ[count])
        count++;
    char **variables = calloc(count + 2, sizeof *variables);
    if (!variables)
        return NULL;

    /* Every system has this entry, and unlike vt100 it has dim, editing and a second page. */
    variables[0] = (char *)"TERM=xterm";
    for (size_t i = 0, kept = 1; i < count; i++) {
        if (!is_stale(environ[i]))
            variables[kept++] = environ[i];
    }
    return variables;
}

static bool set_up_pty(int pty, const struct matrix *matrix, char path[PTY_PATH_SIZE])
{
    struct winsize size = {.ws_row = matrix->rows, .ws_col = matrix->columns};
    struct termios settings;
    if (grantpt(pty) != 0 || unlockpt(pty) != 0 || ptsname_r(pty, path, PTY_PATH_SIZE) != 0 ||
        ioctl(pty, TIOCSWINSZ, &size) != 0 || tcgetattr(pty, &settings) != 0)
        return false;
    settings.c_iflag |= IUTF8; /* so that erasing takes back a whole character */
    return tcsetattr(pty, TCSANOW, &settings) == 0;
}

/* This and the next two return an errno value, or 0. */
static int start_session(char *const argv[], const posix_spawn_file_actions_t *files,
                         char *const environment[], pid_t *child)
{
    posix_spawnattr_t attributes;
    int cause = posix_spawnattr_init(&attributes);
    if (cause)
        return cause;

    /* Signals that the caller blocks or ignores would otherwise stay so, and Ctrl-C do nothing. */
    sigset_t none, all;
    sigemptyset(&none);
    sigfillset(&all);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setsigdefault(&attributes, &all);
    cause = posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK |
                                                      POSIX_SPAWN_SETSIGDEF);
    if (!cause)
        cause = posix_spawnp(child, argv[0], files, &attributes, argv, environment);
    posix_spawnattr_destroy(&attributes);
    return cause;
}

/* The first tty that a new session opens becomes its controlling terminal. */
static int add_streams(posix_spawn_file_actions_t *files, const char *path)
{
    int cause = posix_spawn_file_actions_addopen(files, STDIN_FILENO, path, O_RDWR, 0);
    if (!cause)
        cause = posix_spawn_file_actions_adddup2(files, STDIN_FILENO, STDOUT_FILENO);
    if (!cause)
        cause = posix_spawn_file_actions_adddup2(files, STDIN_FILENO, STDERR_FILENO);
    return cause;
}

static int start_on(const char *path, char *const argv[], pid_t *child)
{
    posix_spawn_file_actions_t files;
    int cause = posix_spawn_file_actions_init(&files);
    if (cause)
        return cause;
    char **environment = new_environment();
    cause = environment ? add_streams(&files, path) : ENOMEM;
    if (!cause)
        cause = start_session(argv, &files, environment, child);
    free(environment);
    posix_spawn_file_actions_destroy(&files);
    return cause;
}

bool vfd_terminal_spawn(const vfd_terminal *terminal, char *const argv[], int *pty, pid_t *child,
                        vfd_error *error)
{
    if (!argv[0])
        return fail(error, VFD_ERROR_ARGUMENT, "there is no command to run");
    int master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (master < 0)
        return fail_system(error, errno, "cannot open a pty for '%s'", argv[0]);

    char path[PTY_PATH_SIZE];
    int cause =
        set_up_pty(master, &terminal->engine.matrix, path) ? start_on(path, argv, child) : errno;
    if (cause) {
        close(master);
        return fail_system(error, cause, "cannot run '%s'", argv[0]);
    }
    *pty = master;
    return true;
}
