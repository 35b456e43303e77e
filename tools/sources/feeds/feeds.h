/* The widgets that name a `source`, and where their values come from. */
#pragma once

#include "tools/player.h"
#include "util/source_name.h"

/* ---- feeds.c: When sources are read ---- */

/* Takes the first readings for the player's screen. That waits for a moment at most. */
void feeds_open(struct player *player);

/* Call this after a reload. */
void feeds_follow_reload(void);

/* Whether a source is read by the clock, so that the screen can always change. */
bool feeds_are_periodic(void);

void feeds_close(void);

/* For a check without the machine: sets the widest value that each source usually gives. */
void feeds_set_widest(vfd_screen *screen);

/* ---- target.c: A widget that has a source ---- */

enum {
    TARGET_NAME_SIZE = 40
};

struct target {
    char name[TARGET_NAME_SIZE]; /* as vfd_screen_set takes it */
    struct source_name source;
    char text[SOURCE_SIZE]; /* of the source, as the file has it */
};

/* Finds the next from `index` on, and moves that past it. Start with 0. */
bool target_find(vfd_screen *screen, size_t *index, struct target *target);

/* Nothing if the widget has no such key. */
const char *target_get(vfd_screen *screen, const struct target *target, const char *key);

/* A value that is NULL or refused leaves the widget with no value, so that no old one stays. */
bool target_set(vfd_screen *screen, const struct target *target, const char *value,
                vfd_error *error);

/* ---- readings.c: What the system says ---- */

enum {
    LONGEST_VALUE = 2048
};

struct answer {
    enum {
        ANSWER_NONE, /* none has come, or it is too early to tell a rate */
        ANSWER_VALUE,
        ANSWER_FAULT,
    } kind;
    char text[LONGEST_VALUE + 1]; /* the value, or what went wrong */
};

/* The earlier of the two readings that a rate needs. Start with zeros. */
struct tally {
    bool is_taken;
    vfd_time time;
    uint64_t part, whole;
};

static inline bool is_rate(enum source_kind kind)
{
    return kind == SOURCE_CPU || kind == SOURCE_NETWORK;
}

/* Whether it depends on a file system or a driver, and not just on the kernel's own counters. */
bool reading_may_hang(enum source_kind kind);

void reading_take(const struct source_name *source, struct tally *tally, struct answer *answer);

/* ---- child.c: A reading in a process of its own, which may hang there ---- */

enum {
    CHILD_SECONDS = 3 /* after which it ends itself */
};

/* Returns the pipe that the answer will come through, or -1. */
int child_start(const struct source_name *source, vfd_error *error);

/* Call it when the pipe is ready. False if the child has ended without an answer. */
bool child_read(int fd, struct answer *answer);

/* ---- json.c ---- */

/* Fails in a build without Jansson. */
bool json_check_support(vfd_error *error);

/* As a player's take_line. */
bool json_take_line(struct player *player, char *line, vfd_error *error);
