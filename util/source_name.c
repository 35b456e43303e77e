#include "util/source_name.h"

#include "util/words.h"

const struct source_traits source_traits[SOURCE_KINDS] = {
    [SOURCE_CPU] = {"cpu", NULL, "2", "%", "0", .widest = "100"},
    [SOURCE_MEMORY] = {"memory", NULL, "2", "%", "0", .widest = "100"},
    [SOURCE_LOAD] = {"load", NULL, "10", .decimals = "2", .widest = "88.88"},
    [SOURCE_UPTIME] = {"uptime", NULL, "10", .scale = "duration", .widest = "76806000"},
    [SOURCE_HOSTNAME] = {"hostname", NULL, "60"},
    [SOURCE_TEMPERATURE] = {"temperature", "[ZONE]", "10", "°C", "0", .widest = "88"},
    [SOURCE_DISK] = {"disk", "PATH", "30", "%", "0", .widest = "100"},
    [SOURCE_ADDRESS] = {"address", "[INTERFACE]", "10", .widest = "192.168.188.188"},
    [SOURCE_NETWORK] = {"network", "INTERFACE in|out", "2", "B/s", .scale = "si",
                        .widest = "88800000"},
    [SOURCE_FILE] = {"file", "PATH", "2"},
    [SOURCE_JSON] = {"json", "/POINTER"},
};

/* Cuts the last word off the argument. */
static bool take_direction(struct source_name *name)
{
    char *end = name->argument + strcspn(name->argument, " \t");
    const char *word = end + strspn(end, " \t");
    name->is_outgoing = strcasecmp(word, "out") == 0;
    bool is_known = name->is_outgoing || strcasecmp(word, "in") == 0;
    *end = '\0';
    return is_known;
}

/* As RFC 6901 has it, apart from the empty pointer. */
static bool is_pointer(const char *text)
{
    for (const char *at = text; (at = strchr(at, '~')) != NULL; at++) {
        if (at[1] != '0' && at[1] != '1')
            return false;
    }
    return *text == '/';
}

static bool take_argument(struct source_name *name)
{
    const char *form = source_traits[name->kind].argument;
    if (name->kind == SOURCE_NETWORK)
        return take_direction(name);
    if (name->kind == SOURCE_JSON)
        return is_pointer(name->argument);
    return *name->argument ? form != NULL : !form || *form == '[';
}

bool parse_source_name(const char *text, struct source_name *name, vfd_error *error)
{
    char copy[SOURCE_SIZE];
    if (snprintf(copy, sizeof copy, "%s", text) >= SOURCE_SIZE)
        return fail(error, VFD_ERROR_LIMIT, "a source has at most %d bytes", SOURCE_SIZE - 1);
    char *rest = trim(copy);
    const char *word = strsep(&rest, " \t");
    const char *words[SOURCE_KINDS + 1] = {NULL};
    for (int i = 0; i < SOURCE_KINDS; i++)
        words[i] = source_traits[i].name;
    int kind;
    if (!choose_name("source", word, words, &kind, error))
        return false;
    *name = (struct source_name){kind};
    snprintf(name->argument, sizeof name->argument, "%s", rest ? trim(rest) : "");
    const char *form = source_traits[kind].argument;
    return take_argument(name) || fail(error, VFD_ERROR_ARGUMENT, "expected '%s%s%s', not '%.80s'",
                                       words[kind], form ? " " : "", form ? form : "", text);
}
