/* What the M402SD64AB and the M202MD12BA share: one stream of characters and control codes. */
#pragma once

#include "sinks/models/encoder.h"
#include "sinks/plan/stream.h"

enum {
    DIM = 0x04,
    DP = 0x10,
    RST = 0x1f,
};

struct stream_encoder {
    struct encoder base;
    uint8_t cells[MAX_CELLS];
    uint8_t cursor; /* a cell, or CURSOR_UNKNOWN, which only DP may follow */
    enum stream_mode mode;
    uint8_t dimming;
};

static inline void put(struct transfers *out, uint8_t byte)
{
    transfers_append(out, TRANSFER_DATA, byte);
}

static inline void put_pair(struct transfers *out, uint8_t command, uint8_t argument)
{
    put(out, command);
    put(out, argument);
}

/* RST, and the pause after it. */
void stream_reset(struct transfers *out);

void stream_jump(struct stream_encoder *self, uint8_t cell, struct transfers *out);

/* Writes every cell. The module must not be in scroll mode. */
void stream_repaint(struct stream_encoder *self, const struct stream_problem *problem,
                    struct transfers *out);

/* Fills in what the module holds, and sends the shortest plan. Returns whether that clears. */
bool stream_send_changes(struct stream_encoder *self, struct stream_problem problem,
                         struct transfers *out);
