/* One update, as it would cross an 8-bit bus: what an encoder makes and a bus takes. */
#pragma once

#include <assert.h>

#include "util/base.h"

enum transfer_kind {
    TRANSFER_COMMAND, /* where a line or a start byte marks them */
    TRANSFER_DATA,    /* all bytes elsewhere */
    TRANSFER_WAIT,    /* counted from when the bytes before it have left the wire */

    /* A bus that has no wire for one of these skips it. */
    TRANSFER_RESET,         /* pulse the reset line, and wait until the module is ready */
    TRANSFER_ALIGN_NIBBLES, /* bring a 4-bit interface into step from any state */
    TRANSFER_AWAIT_FRAME,   /* wait for the INT pulse */
    TRANSFER_FILAMENT_ON,   /* raise the filament's enable line, and leave it so */
    TRANSFER_FILAMENT_OFF,
};

struct transfer {
    enum transfer_kind kind;
    uint32_t size;  /* bytes, or the microseconds of a wait */
    uint32_t start; /* where its bytes are */
};

/* Room to write 4 KiB of a module's RAM, in runs that are worth their addresses. */
enum {
    MAX_UPDATE_BYTES = 8192,
    MAX_UPDATE_TRANSFERS = 2400,
};

struct transfers {
    size_t count, byte_count;
    bool is_last_open; /* whether transfers_append may extend the last one */
    struct transfer list[MAX_UPDATE_TRANSFERS];
    uint8_t bytes[MAX_UPDATE_BYTES];
};

void transfers_clear(struct transfers *update);

/* Adds a transfer of its own: one chip-select frame, on a bus that has them. */
void transfers_add(struct transfers *update, enum transfer_kind kind, const uint8_t *bytes,
                   size_t size);

/* The same for one byte, as most transfers are. */
static inline void transfers_add_byte(struct transfers *update, enum transfer_kind kind,
                                      uint8_t byte)
{
    assert(update->count < MAX_UPDATE_TRANSFERS && update->byte_count < MAX_UPDATE_BYTES);
    update->list[update->count++] = (struct transfer){kind, 1, (uint32_t)update->byte_count};
    update->is_last_open = false;
    update->bytes[update->byte_count++] = byte;
}

/* Adds a byte, to the last transfer if that was appended too and is of the same kind. */
void transfers_append(struct transfers *update, enum transfer_kind kind, uint8_t byte);

void transfers_wait(struct transfers *update, uint32_t microseconds);

/* Adds one of the kinds that carry nothing. */
void transfers_signal(struct transfers *update, enum transfer_kind kind);

static inline const uint8_t *transfer_bytes(const struct transfers *update,
                                            const struct transfer *transfer)
{
    return update->bytes + transfer->start;
}
