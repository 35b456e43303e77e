/* Runs a screen: draws it when it changes, and feeds it lines from standard input. */
#pragma once

#include "tools/input.h"

struct player;

/* Clients that change the screen. With these, it plays on until it is stopped. */
struct service {
    int fd; /* readable when they have something to say */
    bool (*serve)(struct player *player, bool is_ready); /* returns whether to draw */
    void (*finish_turn)(struct player *player);          /* after any drawing */
    vfd_time deadline; /* when to serve although they are silent */
};

struct player {
    struct app *app;
    vfd_screen *screen;

    /* Optional. False for a bad line, with the reason in `error`. */
    bool (*take_line)(struct player *player, char *line, vfd_error *error);
    bool is_driven_by_input; /* it shows nothing before the first line, and ends with the last */

    void (*reload)(struct player *player); /* optional */
    struct service service;                /* optional */
};

/* Frees the screen. */
bool play(struct player *player);

/* A screen of one widget, named "it", whose keys are set from the options of the same names. */
vfd_screen *single_widget(struct app *app, const char *text, const char *const *options);
