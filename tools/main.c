#include <locale.h>
#include <signal.h>

#include "tools/commands/commands.h"

static bool check_operands(const struct arguments *arguments, vfd_error *error)
{
    const struct command *command = arguments->command;
    if (arguments->operand_count < command->least_operands)
        return fail(error, VFD_ERROR_ARGUMENT, "'vfd %s' needs %s", command->name,
                    command->operands);
    if (arguments->operand_count > command->most_operands)
        return fail(error, VFD_ERROR_ARGUMENT, "'vfd %s' has no use for '%s'", command->name,
                    arguments->operands[command->most_operands]);
    return true;
}

static bool run(struct app *app, int argc, char **argv)
{
    struct arguments *arguments = &app->arguments;
    if (!parse_arguments(arguments, argc, argv, &app->error))
        return false;
    if (option_text(arguments, "version")) {
        printf("vfd %s\n", vfd_version());
    } else if (option_text(arguments, "help")) {
        print_help(stdout, arguments->command);
    } else if (!arguments->command) {
        print_help(stderr, NULL);
        app->status = EXIT_USAGE;
    } else if (!check_operands(arguments, &app->error) || !app_start(app) ||
               !arguments->command->run(app)) {
        return false;
    }
    return fflush(stdout) == 0 || fail_system(&app->error, errno, "standard output");
}

/* A closed one would be taken by the first file that is opened, and then be read or written. */
static void fill_closed_streams(void)
{
    int fd;
    do
        fd = open("/dev/null", O_RDWR);
    while (fd >= 0 && fd <= STDERR_FILENO);
    if (fd >= 0)
        close(fd);
}

int main(int argc, char **argv)
{
    /* For the names of days and months. Numbers are read the same way in every locale. */
    setlocale(LC_TIME, "");
    /* A closed pipe and a file size limit then fail the write, and do not kill without a word. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    fill_closed_streams();
    static struct app app;
    return app_finish(&app, run(&app, argc, argv));
}
