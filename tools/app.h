/* What every subcommand works with: its options, its messages, the display and one loop. */
#pragma once

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "util/base.h"

/* ---- options.c: Options may stand before or after the subcommand, so one table has them all ----
 */

enum command_bit {
    FOR_TEXT = 1 << 0,
    FOR_IMAGE = 1 << 1,
    FOR_TERM = 1 << 2,
    FOR_CLOCK = 1 << 3,
    FOR_TICKER = 1 << 4,
    FOR_GAUGE = 1 << 5,
    FOR_RUN = 1 << 6,
    FOR_DEMO = 1 << 7,
    FOR_CHECK = 1 << 8,
    FOR_REPLAY = 1 << 9,
    FOR_LIST = 1 << 10,
    FOR_SET = 1 << 11,
    FOR_GET = 1 << 12,
    FOR_WATCH = 1 << 13,
    FOR_KEY = 1 << 14,
    FOR_RENDER = 1 << 15,
    FOR_LINT = 1 << 16,
    FOR_ALL = (1 << 17) - 1,
    FOR_CLIENTS = FOR_SET | FOR_GET | FOR_WATCH | FOR_KEY,
    FOR_DISPLAYS = FOR_ALL & ~FOR_CLIENTS,
};

enum {
    EXIT_USAGE = 2,
    MAX_OPTIONS = 96,
    MAX_REPEATS = 256,
};

struct option_spec {
    const char *name;
    const char *argument; /* NULL for a switch */
    unsigned commands;
    const char *help;
    char letter;
    bool repeats; /* each time that it is given counts */
};

/* Up to one without a name. */
extern const struct option_spec option_specs[];

static inline bool is_common(const struct option_spec *spec)
{
    return (spec->commands & FOR_DISPLAYS) == FOR_DISPLAYS;
}

struct arguments {
    const struct command *command; /* NULL if none is named */
    const char *values[MAX_OPTIONS];
    struct {
        int option;
        const char *value;
    } repeats[MAX_REPEATS];
    int repeat_count;
    int operand_count;
    char **operands; /* up to a NULL */
};

/* Gathers the operands at the front of argv. */
bool parse_arguments(struct arguments *arguments, int argc, char **argv, vfd_error *error);

/* NULL if it is not given, and "on" for a switch that is. */
const char *option_text(const struct arguments *arguments, const char *name);

/* The value that an option which repeats was given at its turn, from 0; or NULL after the last. */
const char *option_repeat(const struct arguments *arguments, const char *name, int turn);

/* These leave the value alone if the option is not given. */
bool option_number(const struct arguments *arguments, const char *name, double least, double most,
                   double *value, vfd_error *error);
bool option_integer(const struct arguments *arguments, const char *name, long least, long most,
                    long *value, vfd_error *error);
bool option_seconds(const struct arguments *arguments, const char *name, vfd_time *value,
                    vfd_error *error);
bool option_choice(const struct arguments *arguments, const char *name, const char *const *choices,
                   int *value, vfd_error *error);

/* A local time, unless it ends in Z or an offset. */
bool option_time(const struct arguments *arguments, const char *name, vfd_time *wall,
                 vfd_error *error);

/* ---- access.c: Who may use a file that the command makes ---- */

struct access {
    gid_t group; /* -1 leaves it alone */
    mode_t mode;
};

/* From a group's name or number and an octal mode. What is not given keeps its value. */
bool access_read(const struct arguments *arguments, const char *group_option,
                 const char *mode_option, struct access *access, vfd_error *error);

bool access_apply(struct access access, const char *path, vfd_error *error);

/* ---- buffer.c: Bytes that wait to be taken from the front. Start with zeros ---- */

struct buffer {
    char *bytes;
    size_t size, capacity;
};

/* It keeps a NUL after them. False if memory is short. */
bool buffer_add(struct buffer *buffer, const char *bytes, size_t size);

void buffer_drop(struct buffer *buffer, size_t size);

void buffer_release(struct buffer *buffer);

/* ---- loop.c: All that the command waits for ---- */

/* The first member of whatever it stands for. */
struct source {
    int fd;            /* or -1 */
    short events;      /* as for poll() */
    vfd_time deadline; /* or VFD_NEVER */

    /* Each of these is optional. */
    bool (*hear)(struct source *source);  /* it is ready or due; false ends the command */
    void (*renew)(struct source *source); /* before each wait, to update the fields above */
    void (*close)(struct source *source); /* from loop_close */

    struct app *app;
    struct source *next;
    short ready; /* what poll() has found */
};

/* What draws the frames. */
struct pacer {
    vfd_time (*draw)(void *context, vfd_time now); /* returns when to draw again */
    void *context;
    bool spares_writer; /* it draws only while the link is free, and rests between updates */

    vfd_time due, rest_until;
    bool has_news;
    uint64_t skipped; /* frames that were never drawn, since the link was behind */
};

/* A function that takes the app and fails leaves the reason in `error`. */
struct app {
    struct arguments arguments;
    vfd_error error;
    int status; /* to exit with, if the command succeeds */

    vfd_display *display;
    vfd_canvas *canvas;
    const vfd_display_info *info;
    double dimming;          /* the share of the display's brightness that frames get */
    double brightness_limit; /* in percent, which is below 100 at night */
    long frame_limit;        /* 0 for none */
    bool blanks_at_exit;
    const char *exit_page; /* or NULL */

    struct source *sources; /* the latest first, which is the order in which they are heard */
    struct source link;     /* the display's own descriptor and deadline */
    struct pacer pacer;
    bool is_simulated;
    vfd_time simulated_now, simulated_start;
};

void loop_add(struct app *app, struct source *source);

/* A source may remove one that was added later than itself, while it is heard or renewed. */
void loop_remove(struct source *source);

void loop_close(struct app *app);

/*
 * Waits until a source or the pacer is due, but no longer than `until`. The simulated clock jumps
 * instead, unless something is ready. Then the sources are heard, and the pacer draws.
 */
bool loop_turn(struct app *app, vfd_time until);

/* Turns the loop until then, or until the end is asked for. */
bool loop_sleep(struct app *app, vfd_time until);

/* The same, until standard input can be read. */
bool loop_await_input(struct app *app);

/* The same, until the device that --wait waits for has turned up. */
bool loop_await_device(struct app *app);

/* Turns the loop until the link is free. */
bool loop_drain(struct app *app);

/* ---- pacer.c ---- */

/* From now on `draw` makes the frames, or nothing does for NULL. It waits for news or a frame. */
void pacer_set(struct app *app, vfd_time (*draw)(void *context, vfd_time now), void *context);

/* Has a frame drawn at the end of this turn, or as soon after it as the pacer allows. */
void pacer_note_news(struct app *app);

/* When the next frame is due. */
vfd_time pacer_deadline(const struct app *app);

/* Draws a frame now, if the pacer has a function, and updates the display. */
bool pacer_send_frame(struct app *app);

/* Adds the source that keeps the display sending, blinking and repairing. */
void pacer_watch_link(struct app *app);

/* ---- app.c ---- */

bool app_start(struct app *app);

/* Drains the display, blanks it if asked, and reports any error. Returns the exit status. */
int app_finish(struct app *app, bool has_succeeded);

/*
 * `usual_model` replaces the library's default on an emulator, unless it is NULL. Under --wait the
 * device may not be there yet.
 */
bool app_open_display(struct app *app, const char *usual_model);

/* Leaves *font NULL if no option asks for one. */
bool app_open_font(struct app *app, vfd_font **font);

/* Nobody watches a file, so for one this has the clock jump from change to change. */
void app_hurry_for_files(struct app *app);

/* Whether a pause between frames can be seen: on a glass, or in a recording of one. */
bool app_keeps_intervals(const struct app *app);

vfd_time app_now(const struct app *app);

vfd_time app_wall(const struct app *app, vfd_time now);

/* Whether a signal or --frames has asked for the end. */
bool app_is_done(const struct app *app);

void app_print_stats(const struct app *app, const vfd_display_info *info);

/* ---- sources/signals.c ---- */

/* From now on a signal is only noted, so that none can cut a command to the module short. */
bool signals_open(struct app *app, bool reloads_on_hangup);

/* The one that has asked for the end, or 0. */
int stop_signal(void);

/* Whether SIGHUP has asked for a reload since the last call. */
bool signals_take_hangup(void);

/* Lets a signal end the process at once, for as long as it only waits for a file. */
void signals_allow_death(bool allows);

/* How long a stop may take before the signal ends the process anyway, as on a blocked output. */
void signals_set_grace(unsigned seconds);

/* Dies of the stop signal, if there was one, as the parent expects. */
void signals_finish(void);

/* ---- sources/night.c ---- */

/* Has the loop keep the app's brightness_limit, as --night asks. */
bool night_open(struct app *app);

/* ---- sources/systemd.c ---- */

/* Has the loop say when it is ready, and feed the watchdog, as far as systemd asks for those. */
bool systemd_open(struct app *app);

/* ---- report.c: Messages on standard error, which wait in a queue while that is blocked ---- */

/* One that has come lately is only counted. The count is printed after a minute, and at the end. */
void report(const char *message);

/* The same, where the place does not make it another message. */
void report_at(const char *place, const char *message);

/* As a vfd_log_function. */
void report_log(void *context, vfd_log_level level, const char *message);

/* Keeps the messages back while they would displace a live preview. */
void hold_reports(bool holds);

/* Has the loop send the queue as standard error takes it. */
void watch_reports(struct app *app);

/* Prints the counts and the queue, and gives up when standard error takes nothing for a moment. */
void finish_reports(void);
