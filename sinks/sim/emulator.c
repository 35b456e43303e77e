#include <stdarg.h>

#include "sinks/sim/module.h"

struct emulator *emulator_new(const struct model *model, vfd_error *error)
{
    struct emulator *emulator = malloc(model->emulator->size);
    if (!emulator) {
        (void)fail_memory(error);
        return NULL;
    }
    *emulator = (struct emulator){.type = model->emulator, .model = model, .noise = 1};
    emulator_power_cycle(emulator);
    return emulator;
}

void emulator_free(struct emulator *emulator)
{
    free(emulator);
}

void emulator_power_cycle(struct emulator *emulator)
{
    memset(emulator + 1, 0, emulator->type->size - sizeof *emulator);
    emulator->busy_time = 0;
    if (emulator->type->power_on)
        emulator->type->power_on(emulator);
}

void emulator_write_byte(struct emulator *emulator, enum transfer_kind kind, uint8_t byte)
{
    const struct emulator_type *type = emulator->type;
    if (emulator->busy_time > 0) {
        violate(emulator, "%02XH: lost %s", byte, emulator->busy_reason);
        /* Or else one corrupt byte would deafen the module for good to a host that never waits. */
        emulator_wait(emulator, type->byte_time);
    } else if (kind != TRANSFER_COMMAND) {
        type->take_data(emulator, byte);
    } else if (type->take_command) {
        type->take_command(emulator, byte);
    } else {
        violate(emulator, "%02XH: sent as a command, but the module has no line to mark one", byte);
        type->take_data(emulator, byte);
    }
}

void emulator_write(struct emulator *emulator, enum transfer_kind kind, const uint8_t *bytes,
                    size_t size)
{
    for (size_t i = 0; i < size; i++)
        emulator_write_byte(emulator, kind, bytes[i]);
    if (emulator->type->end_transfer)
        emulator->type->end_transfer(emulator);
}

void emulator_wait(struct emulator *emulator, uint32_t microseconds)
{
    emulator->busy_time -= MIN(emulator->busy_time, microseconds);
    if (emulator->type->wait)
        emulator->type->wait(emulator, microseconds);
}

void emulator_run(struct emulator *emulator, const struct transfers *update)
{
    for (size_t i = 0; i < update->count; i++) {
        const struct transfer *transfer = &update->list[i];
        if (transfer->kind == TRANSFER_COMMAND || transfer->kind == TRANSFER_DATA)
            emulator_write(emulator, transfer->kind, transfer_bytes(update, transfer),
                           transfer->size);
        else if (transfer->kind == TRANSFER_WAIT)
            emulator_wait(emulator, transfer->size);
        else if (transfer->kind == TRANSFER_AWAIT_FRAME && emulator->type->await_frame)
            emulator->type->await_frame(emulator);
    }
    if (emulator->type->end_update)
        emulator->type->end_update(emulator);
}

void emulator_end_use(struct emulator *emulator)
{
    if (emulator->type->end_use)
        emulator->type->end_use(emulator);
}

bool emulator_read(struct emulator *emulator, enum transfer_kind kind, uint8_t *byte)
{
    return emulator->type->read && emulator->type->read(emulator, kind, byte);
}

bool emulator_is_four_bit(const struct emulator *emulator)
{
    return emulator->type->is_four_bit && emulator->type->is_four_bit(emulator);
}

void emulator_look(const struct emulator *emulator, struct glass *glass)
{
    memset(glass, 0, sizeof *glass);
    glass->layout = emulator->model->layout;
    emulator->type->look(emulator, glass);
}

const char *emulator_take_violation(struct emulator *emulator)
{
    if (!emulator->has_violation)
        return NULL;
    emulator->has_violation = false;
    return emulator->violation;
}

void violate(struct emulator *emulator, const char *format, ...)
{
    if (emulator->has_violation)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(emulator->violation, sizeof emulator->violation, format, arguments);
    va_end(arguments);
    emulator->has_violation = true;
}

const char *emulator_take_bet(struct emulator *emulator)
{
    const char *bet = emulator->bet;
    emulator->bet = NULL;
    return bet;
}

void note_bet(struct emulator *emulator, const char *bet)
{
    if (!emulator->bet)
        emulator->bet = bet;
}

void become_busy(struct emulator *emulator, uint32_t microseconds, const char *reason)
{
    emulator->busy_time = microseconds;
    emulator->busy_reason = reason;
}

void fill_with_noise(struct emulator *emulator, uint8_t *ram, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        do {
            emulator->noise = emulator->noise * 1664525 + 1013904223;
            ram[i] = (uint8_t)(emulator->noise >> 24);
        } while ((ram[i] & 0x1f) == 0);
    }
}
