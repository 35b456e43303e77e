/* The GP9002's state, which its commands, its screens and its ROM text share. */
#pragma once

#include "sinks/sim/module.h"

enum {
    GP9002_RAM_SIZE = 2048,
    GP9002_HEIGHT = 64,
    GP9002_BLANK_LUMINANCE = 0xff,
};

/* Each is the command that selects it. */
enum gp9002_view {
    VIEW_OFF = 0x00,
    VIEW_FIRST = 0x01,
    VIEW_SECOND = 0x02,
    VIEW_OR = 0x10,
    VIEW_XOR = 0x11,
    VIEW_AND = 0x12,
};

/* What a host can know of a byte of RAM. */
enum gp9002_origin {
    ORIGIN_NOISE,
    ORIGIN_HOST,
    ORIGIN_TEXT, /* ROM text may have reached it */
};

/* The lower byte waits in a latch until the upper one comes. */
struct gp9002_address {
    int value;
    uint8_t latch;
    bool has_new_latch;
};

struct gp9002_text {
    int x, y;
    int widest_x;          /* where x would be at the widest likely pitch */
    bool has_moved;        /* by a pitch that is not known */
    bool is_partly_erased; /* the host has written over some of it */
    int extra_width;       /* 0 to 3 */
    int extra_height;      /* 0 to 3 */
    int dimming;           /* 0 to 2, in thirds */
};

struct gp9002 {
    struct emulator base;

    uint8_t command; /* the latest */
    bool wants_data;
    uint8_t arguments[3];
    int argument_count;
    uint8_t owed_command; /* the upper address that must come next, or 0 */

    bool has_mode, is_gray, is_powered_off;
    enum gp9002_view view;
    uint8_t luminance;
    bool is_luminance_stale;
    struct gp9002_address starts[2];

    struct gp9002_address address;
    bool is_address_fresh, is_address_held, has_read_dummy;
    uint8_t ram[GP9002_RAM_SIZE];
    uint8_t origins[GP9002_RAM_SIZE]; /* enum gp9002_origin */
    bool is_unsure[GP9002_RAM_SIZE];  /* not written since the power came back on */

    struct gp9002_text text;
};

static inline int gp9002_column_size(const struct gp9002 *gp)
{
    return gp->is_gray ? 16 : 8;
}

/* ---- gp9002_screens.c ---- */

bool gp9002_is_luminance_allowed(const struct gp9002 *gp);

void gp9002_set_luminance(struct gp9002 *gp);

/* Reports RAM that is on the glass and was never written. */
void gp9002_check_noise(struct gp9002 *gp);

/* Reports that, and settings on the glass that do not suit the mode. */
void gp9002_check_view(struct gp9002 *gp);

/* The first address on the glass whose byte has this origin, or -1. */
int gp9002_find_shown(const struct gp9002 *gp, enum gp9002_origin origin);

void gp9002_look(const struct emulator *emulator, struct glass *glass);

/* ---- gp9002_text.c ---- */

void gp9002_begin_text(struct gp9002 *gp);
void gp9002_draw_character(struct gp9002 *gp);
void gp9002_set_text_location(struct gp9002 *gp);
void gp9002_set_text_size(struct gp9002 *gp);
void gp9002_set_text_brightness(struct gp9002 *gp);

/* Reports ROM text that the host has erased only as far as it guessed the text to reach. */
void gp9002_check_text(struct gp9002 *gp);
