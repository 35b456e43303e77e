/* Runs a screen: draws it when it changes, and feeds it lines from standard input. */
#pragma once

#include "tools/sources/sources.h"

/* Values that wait for a `commit`. Start with zeros. */
struct group {
    bool is_open;
    size_t count;
    struct buffer text; /* names and values, each with its NUL */
    vfd_error fault;    /* the first in the group, if its message is not empty */
};

struct player {
    struct source source; /* standard input */
    vfd_screen *screen;

    /* Optional. False for a bad line, with the reason in `error`. */
    bool (*take_line)(struct player *player, char *line, vfd_error *error);
    bool is_driven_by_input; /* it shows nothing before the first line, and ends with the last */
    bool has_clients;        /* so it plays on until it is stopped */
    bool (*reload)(struct player *player); /* optional; returns whether it has */
    bool wants_reload;
    /* Optional, and called last while there is a screen. False fails the command. */
    bool (*finish)(struct player *player, bool has_succeeded);
    unsigned reloads, draws;
    unsigned display_keys_set; /* by a program: a bit for each of the display's keys */

    struct input input;
    struct group group;
    bool is_input_quiet, follows_empty_line;
    char formatted[32];
};

/* Frees the screen. */
bool play(struct app *app, struct player *player);

/* Draws a screen, as a pacer's function whose context is a player. */
vfd_time player_draw(void *player, vfd_time now);

/* Loads the first operand as its screen, and sets the others on it. A failure leaves no screen. */
bool player_load_with_values(struct player *player, vfd_canvas *canvas);

/* A screen of one widget, whose keys are set from the options of the same names. */
vfd_screen *single_widget(struct app *app, const char *text, const char *const *options);
