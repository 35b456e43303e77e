#include "sinks/bus/transfers.h"

#include <assert.h>

void transfers_clear(struct transfers *update)
{
    update->count = 0;
    update->byte_count = 0;
    update->is_last_open = false;
}

static void begin(struct transfers *update, enum transfer_kind kind, uint32_t size)
{
    assert(update->count < MAX_UPDATE_TRANSFERS);
    update->list[update->count++] = (struct transfer){kind, size, update->byte_count};
    update->is_last_open = false;
}

void transfers_add(struct transfers *update, enum transfer_kind kind, const uint8_t *bytes,
                   size_t size)
{
    assert(update->byte_count + size <= MAX_UPDATE_BYTES);
    begin(update, kind, size);
    memcpy(update->bytes + update->byte_count, bytes, size);
    update->byte_count += size;
}

void transfers_append(struct transfers *update, enum transfer_kind kind, uint8_t byte)
{
    assert(update->byte_count < MAX_UPDATE_BYTES);
    if (!update->is_last_open || update->list[update->count - 1].kind != kind)
        begin(update, kind, 0);
    update->bytes[update->byte_count++] = byte;
    update->list[update->count - 1].size++;
    update->is_last_open = true;
}

void transfers_wait(struct transfers *update, uint32_t microseconds)
{
    begin(update, TRANSFER_WAIT, microseconds);
}

void transfers_signal(struct transfers *update, enum transfer_kind kind)
{
    begin(update, kind, 0);
}
