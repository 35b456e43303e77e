#include "tools/commands/commands.h"
#include "util/words.h"

const struct command *const commands[] = {
    &command_text,  &command_image, &command_term,  &command_clock,  &command_ticker,
    &command_gauge, &command_run,   &command_set,   &command_get,    &command_watch,
    &command_demo,  &command_list,  &command_check, &command_replay, NULL,
};

const struct command *find_command(const char *name, vfd_error *error)
{
    const char *names[sizeof commands / sizeof(const struct command *)] = {NULL};
    for (size_t i = 0; commands[i]; i++)
        names[i] = commands[i]->name;
    int index;
    return choose_name("command", name, names, &index, error) ? commands[index] : NULL;
}
