/* The GP9002A03A and GP9002A01A: 2 KiB of RAM, as one gray screen or two mono ones. */
#include "sinks/models/gp9002/planner.h"

enum {
    VIEW_FIRST = 0x01,
    AUTO_INCREMENT = 0x04,
    CLEAR_SCREEN = 0x06,
    CONTROL_POWER = 0x07,
    DATA_WRITE = 0x08,
    DATA_READ = 0x09,
    FIRST_START = 0x0a,
    SECOND_START = 0x0c,
    ADDRESS = 0x0e,
    VIEW_OR = 0x10,
    VIEW_XOR = 0x11,
    VIEW_AND = 0x12,
    LUMINANCE = 0x13,
    DISPLAY_MODE = 0x14,
    INT_MODE = 0x15,
    DISPLAY_CHARACTER = 0x20,
    CHARACTER_LOCATION = 0x21,
    CHARACTER_SIZE = 0x22,
    CHARACTER_BRIGHTNESS = 0x24,
};

enum {
    MODE_GRAY = 0x04,
    INT_POSITIVE = 0x01,
    POWER_ON = 0x00,
    POWER_OFF = 0x01,
    CLEAR_US = 1000, /* commands are lost for 300 */
};

struct variant {
    uint8_t mono_mode, int_off;
};

struct gp9002 {
    struct encoder base;
    uint8_t mono_mode;
    bool may_pan;

    int levels;
    uint8_t view, luminance, power;
    struct ram_state state;
    uint8_t picture[PACKED_MAX_SIZE]; /* the last one, so that only its changes are packed again */
};

static bool configure(struct encoder *encoder, const struct device *device, vfd_error *error)
{
    struct gp9002 *self = (struct gp9002 *)encoder;
    long mode = ((const struct variant *)encoder->type->variant)->mono_mode;
    self->may_pan = true;
    if (!device_get_integer(device, "mode", 0, 0xff, &mode, error) ||
        !device_get_switch(device, "pan", &self->may_pan, error))
        return false;
    self->mono_mode = mode & ~MODE_GRAY;
    if (device_get(device, "mode") && self->mono_mode != 0xd0 && self->mono_mode != 0x50)
        return fail(error, VFD_ERROR_ARGUMENT, "%s: mode is 0xd0 or 0x50, not %s", device->name,
                    device_get(device, "mode"));
    return true;
}

/* Each command has a transfer of its own, since chip select has to rise after it. */
static void command(struct transfers *out, uint8_t code)
{
    transfers_add_byte(out, TRANSFER_COMMAND, code);
}

static void command_with(struct transfers *out, uint8_t code, const uint8_t *data, size_t size)
{
    command(out, code);
    transfers_add(out, TRANSFER_DATA, data, size);
}

static void set(struct transfers *out, uint8_t code, uint8_t value)
{
    command(out, code);
    transfers_add_byte(out, TRANSFER_DATA, value);
}

static void set_address(struct transfers *out, uint8_t lower_code, int address)
{
    set(out, lower_code, address & 0xff);
    set(out, lower_code + 1, address >> 8);
}

static void set_start(struct transfers *out, int screen, int address)
{
    set_address(out, screen == 0 ? FIRST_START : SECOND_START, address);
}

static void write_run(struct transfers *out, const uint8_t *ram, struct byte_run run)
{
    set_address(out, ADDRESS, run.start);
    command_with(out, DATA_WRITE, ram + run.start, run.size);
}

static void clear(struct gp9002 *self, struct transfers *out)
{
    command(out, CLEAR_SCREEN);
    transfers_wait(out, CLEAR_US);
    memset(self->state.ram, 0, RING_RAM_SIZE);
}

static struct ram_problem problem_for(const struct gp9002 *self, const struct wanted *wanted,
                                      const uint8_t *picture)
{
    const struct bus_traits *traits = &self->base.traits;
    bool is_free = !wanted->overlay;
    return (struct ram_problem){
        .picture = picture,
        .columns = wanted->dots->info.width,
        .column_size = packed_column_size(self->levels),
        .may_pan = is_free && self->may_pan,
        .may_flip = is_free && self->levels == 2,
        .may_clear = is_free,
        .run_price = run_overhead(traits, 5, 6),
        .start_price = run_overhead(traits, 4, 4),
        .flip_price = run_overhead(traits, 1, 1),
        .clear_price = run_overhead(traits, 1, 1) +
                       (traits->byte_ns ? (int)(CLEAR_US * 1000 / traits->byte_ns) : 0),
    };
}

static uint8_t view_for(const struct wanted *wanted, int front)
{
    switch (wanted->overlay ? wanted->settings.blend : VFD_BLEND_CANVAS) {
    case VFD_BLEND_OR:
        return VIEW_OR;
    case VFD_BLEND_XOR:
        return VIEW_XOR;
    case VFD_BLEND_AND:
        return VIEW_AND;
    case VFD_BLEND_OVERLAY:
        return VIEW_FIRST + !front;
    case VFD_BLEND_CANVAS:
        break;
    }
    return VIEW_FIRST + front;
}

static uint8_t power_for(const struct wanted *wanted)
{
    return is_lit(&wanted->settings) ? POWER_ON : POWER_OFF;
}

/* The note lists a code for every tenth from 100% down to 30%, and allows those between. */
static uint8_t luminance_for(int levels, double percent)
{
    static const uint8_t mono[] = {0x00, 0x06, 0x0c, 0x12, 0x18, 0x1e, 0x24, 0x2a};
    static const uint8_t gray[] = {0x00, 0x07, 0x0e, 0x15, 0x1c, 0x24, 0x2b, 0x32};
    const uint8_t *codes = levels == 4 ? gray : mono;
    double tenths = (100 - MAX(percent, 30)) / 10;
    int above = MIN((int)tenths, (int)sizeof mono - 2);
    return (uint8_t)lround(codes[above] + (tenths - above) * (codes[above + 1] - codes[above]));
}

/* Gray's dimmest codes are prohibited in mono, so the luminance never lags the mode. */
static void set_mode(struct gp9002 *self, const struct wanted *wanted, struct transfers *out)
{
    int levels = wanted->dots->info.levels;
    double brightness = wanted->settings.brightness;
    if (self->levels != 0 && self->levels != levels)
        set(out, LUMINANCE, luminance_for(2, brightness));
    self->levels = levels;
    set(out, DISPLAY_MODE, self->mono_mode | (levels == 4 ? MODE_GRAY : 0));
    set(out, LUMINANCE, self->luminance = luminance_for(levels, brightness));
}

/* The note does not say what is heard or kept while the power is off, so that comes on early. */
static void begin_restore(struct gp9002 *self, const struct wanted *wanted, bool clears,
                          struct transfers *out)
{
    const struct variant *variant = self->base.type->variant;
    set_mode(self, wanted, out);
    set(out, CONTROL_POWER, self->power = power_for(wanted));
    if (clears && self->power == POWER_ON)
        set_mode(self, wanted, out);
    if (clears) {
        self->state = (struct ram_state){.starts = {0, RING_RAM_SIZE / 2}};
        clear(self, out);
    }
    command(out, AUTO_INCREMENT);
    set(out, INT_MODE, variant->int_off | (self->base.traits.has_frame_signal ? INT_POSITIVE : 0));
}

static void send_runs(struct gp9002 *self, const struct ram_plan *plan, int run_price,
                      bool awaits_frame, struct transfers *out)
{
    struct run_finder finder = {self->state.ram, plan->next.ram, plan->span.start + plan->span.size,
                                run_price, plan->span.start};
    for (struct byte_run run; next_run(&finder, &run); awaits_frame = false) {
        if (awaits_frame)
            transfers_signal(out, TRANSFER_AWAIT_FRAME);
        write_run(out, plan->next.ram, run);
    }
}

static struct ram_problem plan_picture(struct gp9002 *self, const struct wanted *wanted,
                                       bool is_change, struct ram_plan *plan)
{
    vfd_rect changed = is_change ? wanted->changed : vfd_canvas_get_bounds(wanted->dots);
    pack_columns(wanted->dots, changed.x, changed.width, self->picture);
    struct ram_problem problem = problem_for(self, wanted, self->picture);
    problem.changed =
        (struct byte_run){changed.x * problem.column_size, changed.width * problem.column_size};
    if (is_change) {
        plan_ram(&problem, &self->state, plan);
    } else {
        *plan = (struct ram_plan){self->state, .span = {0, RING_RAM_SIZE}};
        place_in_front(&problem, &plan->next);
    }
    if (wanted->overlay) {
        uint8_t overlay[PACKED_MAX_SIZE];
        pack_columns(wanted->overlay, 0, PACKED_WIDTH, overlay);
        struct ram_problem behind = problem_for(self, wanted, overlay);
        place_behind(&behind, &plan->next);
        plan->span = (struct byte_run){0, RING_RAM_SIZE};
    }
    return problem;
}

static void send_picture(struct gp9002 *self, const struct wanted *wanted, enum refresh refresh,
                         struct transfers *out)
{
    bool is_change = refresh == REFRESH_CHANGES;
    struct ram_plan plan;
    struct ram_problem problem = plan_picture(self, wanted, is_change, &plan);
    const struct ram_state *next = &plan.next;
    if (plan.clears_first)
        clear(self, out);

    /* INT is awaited before the step that shows. A module that is off or lost may not send it. */
    bool awaits = is_change && self->power == POWER_ON;
    bool flips = next->front != self->state.front;
    bool pans = !flips && next->starts[next->front] != self->state.starts[next->front];
    if (refresh == REFRESH_REPAIR)
        write_run(out, next->ram, (struct byte_run){0, RING_RAM_SIZE});
    else
        send_runs(self, &plan, problem.run_price, awaits && !flips && !pans, out);
    if (awaits && pans)
        transfers_signal(out, TRANSFER_AWAIT_FRAME);
    for (int screen = 0; screen < 2; screen++) {
        if (!is_change || next->starts[screen] != self->state.starts[screen])
            set_start(out, screen, next->starts[screen]);
    }
    if (awaits && flips)
        transfers_signal(out, TRANSFER_AWAIT_FRAME);
    memcpy(self->state.ram + plan.span.start, next->ram + plan.span.start, plan.span.size);
    memcpy(self->state.starts, next->starts, sizeof next->starts);
    self->state.front = next->front;
}

static void encode(struct encoder *encoder, const struct wanted *wanted, enum refresh refresh,
                   struct transfers *out)
{
    struct gp9002 *self = (struct gp9002 *)encoder;
    if (self->power != power_for(wanted) && self->levels != 0) {
        bool wakes = self->power == POWER_OFF;
        /* After a fault the module may have lost its supply, and 14H has to come first. */
        if (refresh < REFRESH_RESYNC)
            set(out, CONTROL_POWER, self->power = power_for(wanted));
        refresh = MAX(refresh, wakes ? REFRESH_REPAIR : REFRESH_CHANGES);
    }
    if (wanted->dots->info.levels != self->levels)
        refresh = REFRESH_RESYNC;
    bool repeats = refresh != REFRESH_CHANGES;
    if (repeats)
        begin_restore(self, wanted, refresh != REFRESH_REPAIR, out);
    send_picture(self, wanted, refresh, out);

    uint8_t luminance = luminance_for(self->levels, wanted->settings.brightness);
    uint8_t view = view_for(wanted, self->state.front);
    if (luminance != self->luminance)
        set(out, LUMINANCE, self->luminance = luminance);
    if (repeats || view != self->view)
        command(out, self->view = view);
}

static void write_rom_text(const struct gp9002 *self, const struct rom_text *text,
                           struct transfers *out)
{
    command_with(out, CHARACTER_SIZE,
                 (const uint8_t[]){text->width_scale - 1, text->height_scale - 1}, 2);
    if (self->levels == 4)
        set(out, CHARACTER_BRIGHTNESS, DOT_FULL - text->level);
    command_with(out, CHARACTER_LOCATION, (const uint8_t[]){text->x, 0, text->y}, 3);
    if (*text->ascii)
        command_with(out, DISPLAY_CHARACTER, (const uint8_t *)text->ascii, strlen(text->ascii));
}

static enum refresh call_native(struct encoder *encoder, const struct wanted *wanted,
                                const struct native_call *call, struct transfers *out)
{
    struct gp9002 *self = (struct gp9002 *)encoder;
    struct ram_state *state = &self->state;
    if (call->kind == NATIVE_SCROLL) {
        int *start = &state->starts[state->front];
        *start = (*start + call->distance * packed_column_size(self->levels)) & (RING_RAM_SIZE - 1);
        set_start(out, state->front, *start);
    } else {
        /* ROM text is placed in the RAM, and not on the glass. */
        if (state->starts[state->front] != 0)
            encode(encoder, wanted, REFRESH_RESYNC, out);
        write_rom_text(self, &call->text, out);
    }
    /* A repair keeps the start address, which pan=off forbids. */
    return call->kind == NATIVE_SCROLL && !self->may_pan ? REFRESH_RESYNC : REFRESH_REPAIR;
}

static struct reply request_ram(struct encoder *encoder, struct transfers *out)
{
    set_address(out, ADDRESS, 0);
    command(out, DATA_READ);
    return (struct reply){1, RING_RAM_SIZE, ((struct gp9002 *)encoder)->state.ram};
}

const struct encoder_type encoder_gp9002a03a = {
    .size = sizeof(struct gp9002),
    .most_width = PACKED_WIDTH,
    .most_height = PACKED_HEIGHT,
    .variant = &(const struct variant){.mono_mode = 0xd0, .int_off = 0x10},
    .options = (const char *const[]){"mode", "pan", NULL},
    .configure = configure,
    .encode = encode,
    .call = call_native,
    .request = request_ram,
};

const struct encoder_type encoder_gp9002a01a = {
    .size = sizeof(struct gp9002),
    .most_width = PACKED_WIDTH,
    .most_height = PACKED_HEIGHT,
    .variant = &(const struct variant){.mono_mode = 0x10, .int_off = 0x00},
    .options = (const char *const[]){"pan", NULL},
    .configure = configure,
    .encode = encode,
    .call = call_native,
    .request = request_ram,
};
