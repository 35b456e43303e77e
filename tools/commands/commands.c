/* The list of subcommands, and their help. */
#include "tools/commands/commands.h"
#include "util/words.h"

const struct command *const commands[] = {
    &command_text,  &command_image,  &command_term, &command_clock, &command_ticker, &command_gauge,
    &command_run,   &command_render, &command_lint, &command_set,   &command_get,    &command_key,
    &command_watch, &command_demo,   &command_list, &command_check, &command_replay, NULL,
};

const struct command *find_command(const char *name, vfd_error *error)
{
    const char *names[sizeof commands / sizeof(const struct command *)] = {NULL};
    for (size_t i = 0; commands[i]; i++)
        names[i] = commands[i]->name;
    int index;
    return choose_name("command", name, names, &index, error) ? commands[index] : NULL;
}

static void print_options(FILE *stream, const char *heading, unsigned bit, bool are_common)
{
    for (const struct option_spec *spec = option_specs; spec->name; spec++) {
        if (!(spec->commands & bit) || is_common(spec) != are_common)
            continue;
        if (heading)
            fprintf(stream, "\n%s\n", heading);
        heading = NULL;
        char letter[] = {'-', spec->letter, ',', ' ', '\0'};
        char usage[40];
        snprintf(usage, sizeof usage, "%s--%s %s", spec->letter ? letter : "", spec->name,
                 spec->argument ? spec->argument : "");
        fprintf(stream, "  %-20s%s%s\n", usage,
                strlen(usage) > 20 ? "\n                       " : " ", spec->help);
    }
}

static void print_overview(FILE *stream)
{
    fputs("Usage: vfd [-m MODEL] [-d DEVICE] [OPTION...] COMMAND ...\n"
          "Drives a Futaba vacuum fluorescent display, or an emulator of one.\n"
          "\nCommands:\n",
          stream);
    for (const struct command *const *command = commands; *command; command++)
        fprintf(stream, "  %-8s%s\n", (*command)->name, (*command)->summary);
    print_options(stream, "Options:", FOR_ALL, true);
    fputs("\nDevices:\n"
          "  preview                       live in this terminal\n"
          "  png:FILE                      a picture of the glass\n"
          "  png:FILE,plain=on             the same, with a pixel for each dot\n"
          "  apng:FILE                     a moving picture of the glass\n"
          "  text:FILE                     the last frame, as rows of text\n"
          "  trace:FILE                    the bytes, as text\n"
          "  /dev/ttyUSB0,baud=9600        a serial port\n"
          "  spi:/dev/spidev0.0,dc=GPIO25  synchronous serial through spidev\n"
          "  gpio:CHIP,...                 parallel or bit-banged; see vfd(1)\n"
          "\nExamples:\n"
          "  vfd demo\n"
          "  vfd -d png:out.png image photo.png\n"
          "  vfd -m m402sd64ab -d /dev/ttyUSB0 term -- bash\n",
          stream);
}

void print_help(FILE *stream, const struct command *command)
{
    if (!command) {
        print_overview(stream);
        return;
    }
    fprintf(stream, "Usage: vfd %s [OPTION...]%s%s\n%s\n", command->name,
            *command->operands ? " " : "", command->operands, command->description);
    print_options(stream, "Options:", command->bit, false);
    print_options(stream, "Common options:", command->bit, true);
    fprintf(stream, "\nExamples:\n%s", command->examples);
}
