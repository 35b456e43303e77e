/* Explicit calls to a module's own functions. */
#include "core/unicode/unicode.h"
#include "sinks/display/display.h"

enum {
    MAX_REPLY = MAX_UPDATE_BYTES
};

/* An explicit call builds on the last update, or on a first one. */
static bool prepare(vfd_display *display, vfd_error *error)
{
    if (!(display->has_frame ? display_settle(display, error) : vfd_display_show(display, error)))
        return false;
    transfers_clear(&display->update);
    return true;
}

static bool send_call(vfd_display *display, struct native_call call, vfd_error *error)
{
    struct connection *connection = &display->connection;
    if (!prepare(display, error))
        return false;
    enum refresh undo = display->encoder->type->call(
        display->encoder, stage_compose(&display->stage, display->shown), &call, &display->update);
    display->refresh = MAX(display->refresh, undo);
    display->is_paused = true;
    if (!connection_send(connection, &display->update))
        return connection_fail(connection, error);
    connection->info.frames++;
    return (connection_drain(connection) && connection_sync(connection)) ||
           connection_fail(connection, error);
}

static bool check_range(const char *what, int value, int low, int high, vfd_error *error)
{
    return (value >= low && value <= high) ||
           fail(error, VFD_ERROR_ARGUMENT, "%s is from %d to %d, not %d", what, low, high, value);
}

bool vfd_display_light_all(vfd_display *display, vfd_error *error)
{
    return model_require(display->model, VFD_HAS_ALL_ON, "all-on command", error) &&
           send_call(display, (struct native_call){.kind = NATIVE_ALL_ON}, error);
}

bool vfd_display_scroll_up(vfd_display *display, int rows, vfd_error *error)
{
    return model_require(display->model, VFD_HAS_SCROLL_UP, "vertical scroll", error) &&
           check_range("a scroll", rows, 0, display->model->info.canvas->rows, error) &&
           send_call(display, (struct native_call){NATIVE_SCROLL, .distance = rows}, error);
}

bool vfd_display_shift(vfd_display *display, int columns, vfd_error *error)
{
    int most = display->model->limits.shift;
    if (!model_require(display->model, VFD_HAS_SHIFT, "display shift", error) ||
        !check_range("a shift", columns, -most, most, error))
        return false;
    int distance = display->stage.flips_x ? -columns : columns;
    return send_call(display, (struct native_call){NATIVE_SCROLL, .distance = distance}, error);
}

static bool check_rom_text(const struct rom_text *text, const vfd_canvas_info *info,
                           const struct native_limits *limits, vfd_error *error)
{
    for (const char *at = text->ascii; *at; at++) {
        if (*at < ' ' || *at > '~')
            return fail(error, VFD_ERROR_ARGUMENT, "ROM text is printable ASCII only: '%s'",
                        text->ascii);
    }
    if (!check_range("x", text->x, 0, info->width - 1, error) ||
        !check_range("y", text->y, 0, info->height - 1, error) ||
        !check_range("the width scale", text->width_scale, 1, limits->text_scale, error) ||
        !check_range("the height scale", text->height_scale, 1,
                     info->levels == 2 ? limits->text_scale : 1, error))
        return false;
    size_t room = (info->width + 1 - text->x) / (limits->text_pitch * text->width_scale);
    return strlen(text->ascii) <= room ||
           fail(error, VFD_ERROR_LIMIT, "at most %zu characters of ROM text fit there: '%s'", room,
                text->ascii);
}

bool vfd_display_write_rom_text(vfd_display *display, int x, int y, const char *text,
                                int width_scale, int height_scale, int gray, vfd_error *error)
{
    if (!model_require(display->model, VFD_HAS_ROM_TEXT, "ROM text command", error))
        return false;
    const vfd_canvas *shown = display->has_frame ? display->stage.layers[LAYER_CANVAS].taken
                                                 : display->layers[LAYER_CANVAS];
    int level = MAX(canvas_dot_for(shown, gray), 1);
    struct rom_text rom_text = {x, y, width_scale, height_scale, level, text};
    return check_rom_text(&rom_text, &shown->info, &display->model->limits, error) &&
           send_call(display, (struct native_call){NATIVE_ROM_TEXT, .text = rom_text}, error);
}

bool vfd_display_show_calendar(vfd_display *display, int row, vfd_time wall, vfd_error *error)
{
    if (!model_require(display->model, VFD_HAS_CALENDAR, "calendar", error) ||
        !check_range("a row", row, 0, display->model->info.canvas->rows - 1, error))
        return false;
    struct tm time = {0};
    tzset();
    localtime_r(&(time_t){wall / VFD_SECOND}, &time);
    return check_range("the calendar's year", 1900 + time.tm_year, 0, 9999, error) &&
           send_call(display, (struct native_call){NATIVE_CALENDAR, .calendar = {row, &time}},
                     error);
}

/* Reads a character, or one of the scroll's own codes. Returns how many bytes it takes, or -1. */
static int read_message_item(const vfd_display *display, const char **text, const char *end,
                             uint8_t item[2])
{
    const struct native_limits *limits = &display->model->limits;
    if ((uint8_t) * *text == limits->message_pause || (uint8_t) * *text == limits->message_clear) {
        int size = (uint8_t) * *text == limits->message_pause ? 2 : 1;
        memcpy(item, *text, size);
        *text += size;
        return size == 2 && (item[1] == 0 || item[1] > limits->message_timer) ? -1 : size;
    }
    uint32_t character = text_next_grapheme(text, end).character;
    int code =
        character < ' ' ? ' ' : rom_index_find_readable(&display->stage.mapper.index, character);
    item[0] = code == NO_CODE ? '?' : code;
    return character != 0 && !text_is_hint(character);
}

bool vfd_display_scroll_message(vfd_display *display, uint8_t mode, uint8_t timer, const char *text,
                                vfd_error *error)
{
    const struct native_limits *limits = &display->model->limits;
    if (!model_require(display->model, VFD_HAS_MESSAGE_SCROLL, "message scroll", error) ||
        !check_range("the timer", timer, 0, limits->message_timer, error))
        return false;
    uint8_t codes[MAX_UPDATE_BYTES];
    struct message_scroll message = {mode, timer, 0, codes};
    for (const char *end = text + strlen(text); text < end;) {
        int size = read_message_item(display, &text, end, codes + message.size);
        if (size < 0)
            return fail(error, VFD_ERROR_ARGUMENT, "a pause, %02XH, needs a time from 01H to %02XH",
                        limits->message_pause, limits->message_timer);
        message.size += size;
        if (message.size > (size_t)limits->message_size)
            return fail(error, VFD_ERROR_LIMIT, "the module scrolls at most %d characters",
                        limits->message_size);
    }
    return send_call(display, (struct native_call){NATIVE_MESSAGE_SCROLL, .message = message},
                     error);
}

/* Reads the encoder's request into `bytes`, after the dummy ones. */
static bool ask(vfd_display *display, struct reply *expected, uint8_t *bytes, vfd_error *error)
{
    struct connection *connection = &display->connection;
    if (connection->bus && !connection->bus->can_read)
        return fail(error, VFD_ERROR_UNSUPPORTED, "%s cannot be read%s", connection->device.name,
                    connection->info.kind == VFD_DEVICE_REAL ? " without read=on, and wires for it"
                                                             : "");
    if (!prepare(display, error))
        return false;
    *expected = display->encoder->type->request(display->encoder, &display->update);
    if (!connection_send(connection, &display->update) ||
        !connection_read(connection, bytes, expected->dummy_size + expected->size) ||
        !connection_drain(connection))
        return connection_fail(connection, error);
    memmove(bytes, bytes + expected->dummy_size, expected->size);
    return true;
}

bool vfd_display_read_id(vfd_display *display, char *id, size_t size, vfd_error *error)
{
    struct reply expected = {0};
    uint8_t bytes[MAX_REPLY] = {0};
    if (!model_require(display->model, VFD_HAS_ID, "ID to read", error) ||
        !ask(display, &expected, bytes, error))
        return false;
    size_t last = expected.size - 1;
    bool is_framed = bytes[0] == expected.bytes[0] && bytes[last] == expected.bytes[last];
    for (size_t i = 1; i < last; i++)
        is_framed &= bytes[i] >= ' ' && bytes[i] <= '~';
    if (!is_framed)
        return fail(error, VFD_ERROR_PROTOCOL, "%s: the reply, from %02XH %02XH on, is not an ID",
                    display->connection.device.name, bytes[0], bytes[1]);
    snprintf(id, size, "%.*s", (int)last - 1, (const char *)bytes + 1);
    return true;
}

bool vfd_display_verify(vfd_display *display, vfd_error *error)
{
    struct reply expected = {0};
    uint8_t bytes[MAX_REPLY] = {0};
    if (!model_require(display->model, VFD_HAS_READ_BACK, "read-back", error))
        return false;
    display->is_paused = false;
    if (!ask(display, &expected, bytes, error))
        return false;

    size_t wrong = 0;
    size_t first = 0;
    for (size_t i = 0; i < expected.size; i++) {
        if (bytes[i] != expected.bytes[i] && wrong++ == 0)
            first = i;
    }
    if (wrong > 0) {
        vfd_display_resync(display);
        return fail(error, VFD_ERROR_PROTOCOL,
                    "%s: %zu of %zu bytes read back wrong; byte %zu is %02XH and not %02XH",
                    display->connection.device.name, wrong, expected.size, first, bytes[first],
                    expected.bytes[first]);
    }
    /* Reading moves the cursor. */
    display->is_frame_unsent = true;
    return display_settle(display, error);
}
