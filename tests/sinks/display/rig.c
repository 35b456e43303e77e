#include "tests/sinks/display/rig.h"

#include <stdio.h>
#include <utf8proc.h>

#include "fonts/builtin/builtin.h"
#include "tests/support/scratch.h"

struct rig rig;

const char *model_after(const char *name)
{
    size_t index = 0;
    while (name && vfd_model_at(index++)->name != name)
        continue;
    return vfd_model_at(index) ? vfd_model_at(index)->name : NULL;
}

static void run_bytewise(const struct transfers *sent)
{
    static struct glass glass;
    for (size_t i = 0; i < sent->count; i++) {
        const struct transfer *transfer = &sent->list[i];
        if (transfer->kind == TRANSFER_WAIT)
            emulator_wait(rig.emulator, transfer->size);
        if (transfer->kind != TRANSFER_COMMAND && transfer->kind != TRANSFER_DATA)
            continue;
        for (size_t done = 1; done <= transfer->size; done++) {
            emulator_write_byte(rig.emulator, transfer->kind,
                                transfer_bytes(sent, transfer)[done - 1]);
            /* A graphic module's runs are too long to look at after each byte. */
            if (!rig.model->canvas->has_cells && done < transfer->size)
                continue;
            emulator_look(rig.emulator, &glass);
            rig.after_each_byte(&glass);
        }
        emulator_write(rig.emulator, transfer->kind, NULL, 0);
    }
}

static bool send_to_emulator(struct bus *bus, const struct transfers *sent, vfd_time now,
                             vfd_error *error)
{
    (void)bus, (void)now, (void)error;
    static struct transfers arriving;
    arriving = rig.sent = *sent;
    if (rig.tamper)
        rig.tamper(&arriving);
    if (rig.after_each_byte) {
        run_bytewise(&arriving);
        transfers_clear(&arriving);
    }
    emulator_run(rig.emulator, &arriving);
    emulator_look(rig.emulator, &rig.glass);
    const char *violation = emulator_take_violation(rig.emulator);
    const char *bet = emulator_take_bet(rig.emulator);
    violation = violation ? violation : bet;
    if (violation && !rig.forgives)
        cr_assert_fail("%s: %s, in %s", rig.model->name, violation, sent_text());
    return true;
}

static bool read_from_emulator(struct bus *bus, enum transfer_kind kind, uint8_t *bytes,
                               size_t size, vfd_error *error)
{
    (void)bus, (void)error;
    for (size_t i = 0; i < size; i++)
        cr_assert(emulator_read(rig.emulator, kind, &bytes[i]));
    return true;
}

static void close_nothing(struct bus *bus)
{
    (void)bus;
}

void open_display(const char *model, const char *options)
{
    static const struct bus_ops ops = {
        .send = send_to_emulator, .read = read_from_emulator, .close = close_nothing};
    static struct bus bus = {.ops = &ops, .can_read = true, .deadline = VFD_NEVER, .fd = -1};
    close_display();
    rig.display = vfd_display_open(model, formatted("trace:/dev/null%s", options), &rig.error);
    cr_assert(rig.display, "%s", rig.error.message);
    connection_close(&rig.display->connection);
    rig.display->connection.bus = &bus;
    bus.traits = rig.traits;
    rig.canvas = vfd_display_get_canvas(rig.display);
    rig.model = vfd_display_get_info(rig.display)->model;
    rig.emulator = emulator_new(rig.display->model, NULL);
}

void close_display(void)
{
    rig.tamper = NULL;
    rig.after_each_byte = NULL;
    vfd_display_close(rig.display);
    emulator_free(rig.emulator);
    rig.display = NULL;
    rig.emulator = NULL;
    rig.forgives = false;
    rig.now = 0;
}

static size_t bytes_sent_by(bool (*call)(vfd_display *, vfd_time, vfd_error *))
{
    uint64_t before = vfd_display_get_info(rig.display)->bytes;
    if (!call(rig.display, rig.now, &rig.error))
        cr_assert_fail("%s", rig.error.message);
    return vfd_display_get_info(rig.display)->bytes - before;
}

size_t update(void)
{
    return bytes_sent_by(vfd_display_update);
}

size_t tick_at(vfd_time now)
{
    rig.now = now;
    return bytes_sent_by(vfd_display_tick);
}

size_t show_text(const char *text, unsigned style)
{
    vfd_canvas_clear(rig.canvas);
    vfd_canvas_draw_text(rig.canvas, vfd_canvas_get_bounds(rig.canvas), text, NULL, style);
    return update();
}

const char *sent_text(void)
{
    static char text[4 * MAX_UPDATE_BYTES + 12 * MAX_UPDATE_TRANSFERS];
    char *end = text;
    *end = '\0';
    for (size_t i = 0; i < rig.sent.count; i++) {
        const struct transfer *transfer = &rig.sent.list[i];
        static const char *const names[] = {"C",     "D",     "W",    "reset",
                                            "align", "await", "heat", "cool"};
        end += sprintf(end, "%s%s", i > 0 ? "; " : "", names[transfer->kind]);
        if (transfer->kind == TRANSFER_WAIT)
            end += sprintf(end, " %u", transfer->size);
        for (size_t at = 0; transfer->kind <= TRANSFER_DATA && at < transfer->size; at++)
            end += sprintf(end, " %02x", transfer_bytes(&rig.sent, transfer)[at]);
    }
    return text;
}

static const char *glass_row(int row)
{
    uint8_t text[4 * GLASS_MAX_COLUMNS + 1];
    size_t size = 0;
    for (int column = 0; column < rig.glass.layout->columns; column++) {
        uint32_t character = rig.glass.cells[row][column].character;
        size += utf8proc_encode_char((int32_t)(character ? character : U'▒'), text + size);
    }
    while (size > 0 && text[size - 1] == ' ')
        size--;
    return formatted("%.*s", (int)size, (const char *)text);
}

void expect_glass_text(const char *top, const char *bottom)
{
    cr_assert_str_eq(glass_row(0), top, "%s: '%s', not '%s'", rig.model->name, glass_row(0), top);
    cr_assert_str_eq(glass_row(1), bottom, "%s: '%s', not '%s'", rig.model->name, glass_row(1),
                     bottom);
}

cell_shape glass_shape(const struct glass *glass, int column, int row)
{
    int height = glass->layout->cell_height;
    cell_shape shape = 0;
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < SHAPE_WIDTH; x++)
            shape |= glass->dots[row * height + y][column * SHAPE_WIDTH + x] ? shape_dot(x, y) : 0;
    }
    return shape;
}

void expect_glass_is_canvas(void)
{
    const vfd_canvas_info *info = &rig.canvas->info;
    for (int cell = 0; info->has_cells && cell < info->columns * info->rows; cell++) {
        int column = cell % info->columns;
        int row = cell / info->columns;
        cell_shape shape = 0;
        builtin_shape(rig.canvas->cells[cell].character, &shape);
        if (glass_shape(&rig.glass, column, row) !=
            (shape | canvas_cell_shape(rig.canvas, column, row)))
            cr_assert_fail("%s: cell %d is wrong after %s", rig.model->name, cell, sent_text());
    }
    for (int y = 0; !info->has_cells && y < info->height; y++) {
        const uint8_t *dots = canvas_row(rig.canvas, y);
        for (int x = 0; x < info->width; x++) {
            if (rig.glass.dots[y][x] != 85 * (dots[x] & DOT_LEVEL_MASK))
                cr_assert_fail("%s: dot %d,%d is wrong", rig.model->name, x, y);
        }
    }
}

bool glasses_look_alike(const struct glass *a, const struct glass *b)
{
    if (a->brightness == 0 || b->brightness == 0)
        return a->brightness == b->brightness;
    for (int cell = 0; cell < GLASS_MAX_ROWS * GLASS_MAX_COLUMNS; cell++) {
        int row = cell / GLASS_MAX_COLUMNS;
        int column = cell % GLASS_MAX_COLUMNS;
        if (a->cells[row][column].blinks != b->cells[row][column].blinks)
            return false;
    }
    return a->brightness == b->brightness && memcmp(a->dots, b->dots, sizeof a->dots) == 0 &&
           memcmp(a->marks, b->marks, sizeof a->marks) == 0;
}

void expect_failure(bool result, vfd_error_code code, const char *message)
{
    cr_assert_not(result, "no failure: %s", message);
    cr_assert(strstr(rig.error.message, message), "'%s' lacks '%s'", rig.error.message, message);
    cr_assert_eq(rig.error.code, code, "%s", message);
}
