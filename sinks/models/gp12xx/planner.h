/* Plans for RAM that is written in rectangles, and shown through a window that wraps round. */
#pragma once

#include "core/canvas.h"

enum {
    RAM_COLUMNS = 256,
    RAM_BANDS = 16,
    BAND_HEIGHT = 8, /* the dots of a byte, with the top one in bit 0 */
};

struct ram {
    uint8_t bands[RAM_BANDS][RAM_COLUMNS];
    uint8_t window;    /* the column at the left of the glass */
    uint8_t first_row; /* the one at the top of the glass */
};

/* How many bands there are, from the first to the one with the picture's last row. */
static inline int bands_of(const vfd_canvas *picture, const struct ram *ram)
{
    return (ram->first_row + picture->info.height + BAND_HEIGHT - 1) / BAND_HEIGHT;
}

/* The bands that `changed` reaches into, under the window as it is. */
void place_picture_in_ram(const vfd_canvas *picture, vfd_rect changed, struct ram *ram);

/* `area` is in columns and bands. */
typedef void write_function(const struct ram *ram, vfd_rect area, void *context);

/* In the time of a byte. */
struct prices {
    int write; /* on top of its data */
    int pan;   /* or negative, if that is not allowed */
};

/* Brings `ram` to show the picture at the least price, and passes on each write that this takes. */
void plan_picture_in_ram(const vfd_canvas *picture, vfd_rect changed, struct prices prices,
                         struct ram *ram, write_function *write, void *context);
