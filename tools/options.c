#include <assert.h>
#include <time.h>

#include "tools/commands/commands.h"
#include "util/number.h"
#include "util/words.h"

enum {
    FOR_WIDGETS = FOR_CLOCK | FOR_TICKER | FOR_GAUGE,
    FOR_FONTS = FOR_TEXT | FOR_TERM | FOR_WIDGETS,
};

const struct option_spec option_specs[MAX_OPTIONS + 1] = {
    {"wrap", NULL, FOR_TEXT, .help = "break long lines at spaces"},
    {"align", "SIDE", FOR_TEXT | FOR_CLOCK,
     .help = "left, center or right; by default, where the text starts"},
    {"valign", "SIDE", FOR_TEXT | FOR_WIDGETS, .help = "top, middle or bottom"},
    {"bold", NULL, FOR_TEXT | FOR_TICKER, .help = "heavier strokes, on a graphic module"},
    {"dim", NULL, FOR_TEXT | FOR_WIDGETS, .help = "less light, where the module has levels"},
    {"underline", NULL, FOR_TEXT, .help = "a line under the text"},
    {"reverse", NULL, FOR_TEXT | FOR_TICKER, .help = "dark on lit"},
    {"blink", NULL, FOR_TEXT | FOR_WIDGETS, .help = "keeps running where blinking takes software"},
    {"fit", "HOW", FOR_IMAGE, .help = "contain, cover, stretch or none; or auto"},
    {"dither", "HOW", FOR_IMAGE, .help = "diffusion, ordered or none"},
    {"tone", "HOW", FOR_IMAGE, .help = "auto fits the picture to the glass; or exact"},
    {"ground", "HOW", FOR_IMAGE, .help = "behind transparency: black, white or clear; or auto"},
    {"gamma", "NUMBER", FOR_IMAGE, .help = "more than 1 brightens the mid-tones; selects exact"},
    {"invert", NULL, FOR_IMAGE, .help = "show the negative"},
    {"loop", NULL, FOR_IMAGE | FOR_DEMO, .help = "start again after the last one"},
    {"interval", "SECONDS", FOR_IMAGE | FOR_TEXT | FOR_DEMO | FOR_CHECK | FOR_REPLAY,
     .help = "how long each one is shown"},
    {"size", "COLSxROWS", FOR_TERM, .help = "keep a larger screen; Shift and the arrows pan"},
    {"view", "WHAT", FOR_TERM, .help = "what shows of that: top or cursor; or auto"},
    {"link", "PATH", FOR_TERM, .help = "make a tty there, for any program to write to"},
    {"link-group", "NAME", FOR_TERM, .help = "the group that the tty belongs to"},
    {"link-mode", "MODE", FOR_TERM, .help = "its mode, in octal"},
    {"mirror", "PATH", FOR_TERM, .help = "show a Linux console, such as /dev/vcsa1"},
    {"scrollback", "LINES", FOR_TERM, .help = "how many to keep for Shift and Up; 1000 by default"},
    {"pace", "SECONDS", FOR_TERM, .help = "show each line that long; key waits for a key"},
    {"long-lines", "HOW", FOR_TERM, .help = "wrap, cut or scroll"},
    {"log", NULL, FOR_TERM, .help = "hold a last newline back, so that no row is empty"},
    {"format", "FORMAT", FOR_CLOCK, .help = "as for strftime; %H:%M:%S by default"},
    {"style", "STYLE", FOR_CLOCK | FOR_GAUGE,
     .help = "clock: plain, big, analog; gauge: bar, vertical, dial"},
    {"speed", "NUMBER", FOR_TICKER, .help = "characters a second; 5 by default"},
    {"mode", "MODE", FOR_TICKER, .help = "loop or bounce"},
    {"pause", "SECONDS", FOR_TICKER, .help = "how long to rest at the ends"},
    {"min", "NUMBER", FOR_GAUGE, .help = "the start of the range; 0 by default"},
    {"max", "NUMBER", FOR_GAUGE, .help = "the end of the range; 100 by default"},
    {"origin", "NUMBER", FOR_GAUGE, .help = "the value that the bar grows from, both ways"},
    {"label", "TEXT", FOR_GAUGE, .help = "what the value is"},
    {"unit", "TEXT", FOR_GAUGE, .help = "follows the value"},
    {"decimals", "N", FOR_GAUGE, .help = "of the value"},
    {"peak", "SECONDS", FOR_GAUGE, .help = "mark the highest value for this long"},
    {"bare", NULL, FOR_GAUGE, .help = "the full-width bar alone"},
    {"font", "NAME", FOR_FONTS, .help = "builtin-sans, builtin-narrow, a file or a name"},
    {"font-size", "DOTS", FOR_FONTS, .help = "or fit; the 5x7 font grows in steps of 8"},
    {"encoding", "NAME", FOR_TEXT | FOR_WIDGETS | FOR_RUN | FOR_RENDER | FOR_LINT | FOR_SET,
     .help = "of the text, where it is not to be detected"},
    {"json", NULL, FOR_RUN, .help = "each line of standard input is a JSON object"},
    {"watch", NULL, FOR_RUN, .help = "reload the screen file whenever it is saved"},
    {"socket", "PATH", FOR_RUN | FOR_CLIENTS, .help = "the control socket; or set VFD_SOCKET"},
    {"socket-group", "NAME", FOR_RUN, .help = "the group that the socket belongs to"},
    {"socket-mode", "MODE", FOR_RUN, .help = "its mode, in octal; 660 by default"},
    {"lcdproc", "[ADDRESS:]PORT", FOR_RUN,
     .help = "serve LCDproc's clients; on 127.0.0.1 by default"},
    {"lcdproc-size", "COLSxROWS", FOR_RUN, .help = "tell those clients of a smaller glass"},
    {"state", "FILE", FOR_RUN, .help = "keep what has been set there, across restarts"},
    {"keys", "DEVICE", FOR_RUN | FOR_TERM, "take keys from /dev/input/eventN; may repeat",
     .repeats = true},
    {"key-map", "CODE=KEY", FOR_RUN | FOR_TERM, "such as KEY_F1=enter; may repeat",
     .repeats = true},
    {"night", "HH:MM-HH:MM", FOR_RUN | FOR_TERM | FOR_WIDGETS,
     .help = "dim between these times of the local clock"},
    {"night-brightness", "PERCENT", FOR_RUN | FOR_TERM | FOR_WIDGETS,
     .help = "the most at night; 25 by default"},
    {"names", NULL, FOR_LIST, .help = "only the models' names"},

    {"model", "MODEL", FOR_DISPLAYS, "see 'vfd list'; or set VFD_MODEL", 'm'},
    {"device", "DEVICE", FOR_DISPLAYS, "preview by default; or set VFD_DEVICE", 'd'},
    {"brightness", "PERCENT", FOR_DISPLAYS, .help = "0 is dark"},
    {"levels", "2|4", FOR_DISPLAYS, .help = "mono or gray, on a GP9002"},
    {"repair", "SECONDS", FOR_DISPLAYS,
     .help = "repeat the state this often; 30 on real devices, 0 is off"},
    {"dim-after", "SECONDS", FOR_DISPLAYS, .help = "dim when nothing new has come for this long"},
    {"off-after", "SECONDS", FOR_DISPLAYS,
     .help = "switch off when nothing new has come for this long"},
    {"drift", "SECONDS", FOR_DISPLAYS,
     .help = "move a graphic module's picture by a dot this often"},
    {"at", "TIME", FOR_DISPLAYS, .help = "simulate the clock, as from 2026-12-21T23:58:30"},
    {"frames", "N", FOR_DISPLAYS, .help = "stop after N updates"},
    {"on-exit", "WHAT", FOR_DISPLAYS, .help = "keep or blank the picture; for run, also page:NAME"},
    {"wait", NULL, FOR_ALL, .help = "wait for a device or socket that is not there yet"},
    {"stats", NULL, FOR_DISPLAYS, .help = "report frames, dropped frames and bytes at the end"},
    {"help", NULL, FOR_ALL, "this, or a command's own help", 'h'},
    {"version", NULL, FOR_ALL, "the version", 'V'},
};

static int find_option(const char *name, size_t length)
{
    for (int i = 0; option_specs[i].name; i++) {
        if (strlen(option_specs[i].name) == length &&
            strncmp(option_specs[i].name, name, length) == 0)
            return i;
    }
    return -1;
}

static int find_letter(char letter)
{
    for (int i = 0; option_specs[i].name; i++) {
        if (option_specs[i].letter == letter)
            return i;
    }
    return -1;
}

static bool fail_unknown_option(const struct command *command, char **at, vfd_error *error)
{
    const char *word = *at;
    while (!command && *++at) /* it may come after its options */
        command = find_command(*at, NULL);
    const char *names[MAX_OPTIONS + 1] = {NULL};
    for (int i = 0, count = 0; option_specs[i].name; i++) {
        if (command ? option_specs[i].commands & command->bit : is_common(&option_specs[i]))
            names[count++] = option_specs[i].name;
    }
    char name[64];
    const char *start = word + strspn(word, "-");
    snprintf(name, sizeof name, "%.*s", (int)MIN(strcspn(start, "="), sizeof name), start);
    const char *nearest = nearest_name(name, names);
    if (nearest)
        return fail(error, VFD_ERROR_ARGUMENT, "unknown option '%s'; did you mean '--%s'?", word,
                    nearest);
    return fail(error, VFD_ERROR_ARGUMENT,
                "unknown option '%s'; see --help, or put -- before an operand", word);
}

/* Takes the option at **at, and moves on to its argument if that stands apart. */
static bool take_option(struct arguments *arguments, char ***at, vfd_error *error)
{
    const char *word = **at;
    bool is_long = word[1] == '-';
    size_t length = is_long ? strcspn(word, "=") : 2;
    int index = is_long ? find_option(word + 2, length - 2) : find_letter(word[1]);
    const char *value = word[length] ? word + length + (word[length] == '=') : NULL;
    /* A long option with one dash, such as -model. */
    if (index < 0 || (!is_long && value && find_option(word + 1, strcspn(word + 1, "=")) >= 0))
        return fail_unknown_option(arguments->command, *at, error);
    const struct option_spec *spec = &option_specs[index];
    if (!spec->argument && value)
        return fail(error, VFD_ERROR_ARGUMENT, "--%s takes no value", spec->name);
    if (spec->argument && !value && !(value = *++*at))
        return fail(error, VFD_ERROR_ARGUMENT, "--%s needs %s", spec->name, spec->argument);
    if (spec->repeats && arguments->repeat_count == MAX_REPEATS)
        return fail(error, VFD_ERROR_LIMIT, "--%s is given too often; the limit is %d", spec->name,
                    MAX_REPEATS);
    if (spec->repeats) {
        arguments->repeats[arguments->repeat_count].option = index;
        arguments->repeats[arguments->repeat_count++].value = value;
    }
    arguments->values[index] = value ? value : "on";
    return true;
}

static bool is_option(const char *word)
{
    return word[0] == '-' && word[1] != '\0' && !strchr("0123456789. $", word[1]) &&
           (uint8_t)word[1] < 0x80;
}

static bool takes_number(const struct option_spec *spec)
{
    return spec->argument && choose_name("argument", spec->argument,
                                         NAMES("NUMBER", "SECONDS", "PERCENT"), &(int){0}, NULL);
}

bool parse_arguments(struct arguments *arguments, int argc, char **argv, vfd_error *error)
{
    *arguments = (struct arguments){.operands = argv};
    bool takes_options = true;
    for (char **at = argv + 1; at < argv + argc; at++) {
        if (takes_options && strcmp(*at, "--") == 0) {
            takes_options = false;
        } else if (takes_options && is_option(*at)) {
            if (!take_option(arguments, &at, error))
                return false;
        } else if (!arguments->command && strcmp(*at, "help") == 0) {
            arguments->values[find_letter('h')] = "on";
        } else if (!arguments->command) {
            arguments->command = find_command(*at, error);
            if (!arguments->command)
                return false;
        } else {
            argv[arguments->operand_count++] = *at;
            /* What follows a program's name is that program's. */
            takes_options &= arguments->command->bit != FOR_TERM;
        }
    }
    argv[arguments->operand_count] = NULL;
    for (int i = 0; arguments->command && option_specs[i].name; i++) {
        if (!arguments->values[i])
            continue;
        if (!(option_specs[i].commands & arguments->command->bit))
            return fail(error, VFD_ERROR_ARGUMENT, "--%s is not an option of 'vfd %s'",
                        option_specs[i].name, arguments->command->name);
        vfd_error doubt;
        if (takes_number(&option_specs[i]) && is_ambiguous_number(arguments->values[i], &doubt)) {
            error_set_place(&doubt, "--%s", option_specs[i].name);
            report(doubt.message);
        }
    }
    return true;
}

const char *option_text(const struct arguments *arguments, const char *name)
{
    int index = find_option(name, strlen(name));
    assert(index >= 0);
    return arguments->values[index];
}

const char *option_repeat(const struct arguments *arguments, const char *name, int turn)
{
    int index = find_option(name, strlen(name));
    for (int i = 0; i < arguments->repeat_count; i++) {
        if (arguments->repeats[i].option == index && turn-- == 0)
            return arguments->repeats[i].value;
    }
    return NULL;
}

bool option_number(const struct arguments *arguments, const char *name, double least, double most,
                   double *value, vfd_error *error)
{
    const char *text = option_text(arguments, name);
    return !text || (parse_number(text, value) && *value >= least && *value <= most) ||
           fail(error, VFD_ERROR_ARGUMENT, "--%s takes a number from %g to %g, not '%s'", name,
                least, most, text);
}

bool option_integer(const struct arguments *arguments, const char *name, long least, long most,
                    long *value, vfd_error *error)
{
    const char *text = option_text(arguments, name);
    return !text || parse_integer(text, least, most, value) ||
           fail(error, VFD_ERROR_ARGUMENT, "--%s takes a whole number from %ld to %ld, not '%s'",
                name, least, most, text);
}

bool option_seconds(const struct arguments *arguments, const char *name, vfd_time *value,
                    vfd_error *error)
{
    double seconds = NAN;
    if (!option_number(arguments, name, 0, 1e9, &seconds, error))
        return false;
    if (!isnan(seconds))
        *value = llround(seconds * VFD_SECOND);
    return true;
}

bool option_choice(const struct arguments *arguments, const char *name, const char *const *choices,
                   int *value, vfd_error *error)
{
    const char *text = option_text(arguments, name);
    return !text || choose_name("value", text, choices, value, error) ||
           fail_at(error, "--%s", name);
}

static bool parse_time(const char *text, vfd_time *wall)
{
    struct tm time = {.tm_isdst = -1};
    const char *rest = strptime(text, "%Y-%m-%d", &time);
    if (rest && (*rest == 'T' || *rest == ' '))
        rest = strptime(rest + 1, "%H:%M", &time);
    if (rest && *rest == ':')
        rest = strptime(rest + 1, "%S", &time);
    vfd_time fraction = 0;
    if (rest && *rest == '.') {
        vfd_time unit = VFD_SECOND;
        for (rest++; *rest >= '0' && *rest <= '9'; rest++)
            fraction += (*rest - '0') * (unit /= 10);
    }
    bool has_zone = rest && *rest;
    if (has_zone)
        rest = strptime(rest, "%z", &time);
    if (!rest || *rest)
        return false;

    struct tm utc = time;
    vfd_time seconds = (vfd_time)timegm(&utc) - time.tm_gmtoff;
    if (utc.tm_mon != time.tm_mon || (sizeof(time_t) < 8 && time.tm_year > 137))
        return false;
    *wall = (has_zone ? seconds : mktime(&time)) * VFD_SECOND + fraction;
    return true;
}

bool option_time(const struct arguments *arguments, const char *name, vfd_time *wall,
                 vfd_error *error)
{
    const char *text = option_text(arguments, name);
    return !text || parse_time(text, wall) ||
           fail(error, VFD_ERROR_ARGUMENT,
                "--%s takes a time such as 2026-12-21T23:58:30, not '%s'", name, text);
}
