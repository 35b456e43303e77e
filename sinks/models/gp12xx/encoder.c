/* The GP1294AI and GP1287. Each transfer is one command. The start-up is that of a proven driver.
 */
#include "sinks/models/encoder.h"
#include "sinks/models/gp12xx/planner.h"
#include "sinks/plan/plan.h"

enum {
    INTERRUPT_SETTING = 0x08,
    CLEAR = 0x55,
    WAKE = 0x6d,
    OSCILLATOR = 0x78,
    DISPLAY_MODE = 0x80,
    DIMMING = 0xa0,
    SOFTWARE_RESET = 0xaa,
    INTERNAL_SPEED = 0xb1,
    WINDOW = 0xc0,
    VFD_MODE = 0xcc,
    DISPLAY_AREA = 0xe0,
    WRITE = 0xf0,
};

enum {
    MODE_NORMAL = 0x00,
    MODE_ALL_OFF = 0x04,
    MODE_ALL_ON = 0x08,

    SAFE_DIMMING = 299, /* the note advises less than 300, against wear */
    HIGHEST_DIMMING = 1023,
    RESET_US = 10000,
    FILL_US = 20000,
    WAKE_US = 1000,
    LONGEST_WRITE = 2048, /* of data, so that a frame fits one message of spidev */
};

struct variant {
    bool is_gp1287;
};

struct gp12xx {
    struct encoder base;
    bool may_pan;
    long full_dimming;

    int dimming;
    uint8_t mode;
    struct ram ram;
};

static bool configure(struct encoder *encoder, const struct device *device, vfd_error *error)
{
    struct gp12xx *self = (struct gp12xx *)encoder;
    self->may_pan = true;
    self->full_dimming = SAFE_DIMMING;
    long row_offset = 0;
    long spare_rows = (long)RAM_BANDS * BAND_HEIGHT - encoder->model->info.canvas->height;
    if (!device_get_switch(device, "pan", &self->may_pan, error) ||
        !device_get_integer(device, "max-dimming", 1, HIGHEST_DIMMING, &self->full_dimming,
                            error) ||
        !device_get_integer(device, "row-offset", 0, spare_rows, &row_offset, error))
        return false;
    self->ram.first_row = (uint8_t)row_offset;
    return true;
}

static bool is_gp1287(const struct gp12xx *self)
{
    return ((const struct variant *)self->base.type->variant)->is_gp1287;
}

static void send_dimming(const struct gp12xx *self, struct transfers *out)
{
    uint8_t low = self->dimming & 0xff;
    uint8_t high = self->dimming >> 8;
    if (is_gp1287(self))
        SEND(out, DIMMING, high, low);
    else
        SEND(out, DIMMING, low, high);
}

static void write_area(const struct ram *ram, vfd_rect area, void *out)
{
    uint8_t frame[4 + LONGEST_WRITE] = {WRITE, 0, area.y * BAND_HEIGHT,
                                        area.height * BAND_HEIGHT - 1};
    for (int x = area.x; x < area.x + area.width;) {
        frame[1] = (uint8_t)x;
        int columns = MIN(area.x + area.width - x, LONGEST_WRITE / area.height);
        for (int band = 0; band < area.height; band++) {
#pragma GCC unroll 4
            for (int i = 0; i < columns; i++)
                frame[4 + i * area.height + band] = ram->bands[area.y + band][x + i];
        }
        transfers_add(out, TRANSFER_DATA, frame, 4 + (size_t)columns * area.height);
        x += columns;
    }
}

static void send_panel_settings(const struct gp12xx *self, struct transfers *out)
{
    const vfd_canvas_info *size = self->base.model->info.canvas;
    if (is_gp1287(self)) {
        SEND(out, OSCILLATOR, 0x08);
        SEND(out, VFD_MODE, 0x02, 0x00);
        SEND(out, DISPLAY_AREA, size->width - 1, size->height - 1, 0x00, 0x20, 0x00, 0x00, 0x80);
        SEND(out, INTERNAL_SPEED, 0x20, 0x3f, 0x00, 0x01);
    } else {
        SEND(out, VFD_MODE, 0x01, 0x1f, 0x00, size->width - 1, size->height - 1, 0x00, 0x20);
    }
    send_dimming(self, out);
}

/* A dark glass still draws 450 mA, until its filament is switched off too. */
static void send_mode(const struct gp12xx *self, struct transfers *out)
{
    if (self->mode != MODE_ALL_OFF)
        transfers_signal(out, TRANSFER_FILAMENT_ON);
    SEND(out, DISPLAY_MODE, self->mode);
    if (self->mode == MODE_ALL_OFF)
        transfers_signal(out, TRANSFER_FILAMENT_OFF);
}

static void wake(struct transfers *out)
{
    SEND(out, WAKE);
    transfers_wait(out, WAKE_US);
}

/* A repair leaves out the reset and the clear, which would blank the glass. */
static void restore(struct gp12xx *self, const vfd_canvas *picture, bool starts,
                    struct transfers *out)
{
    if (starts) {
        transfers_signal(out, TRANSFER_RESET);
        SEND(out, SOFTWARE_RESET);
        transfers_wait(out, RESET_US);
        self->ram = (struct ram){.first_row = self->ram.first_row};
    }
    send_panel_settings(self, out);
    if (starts && is_gp1287(self)) {
        SEND(out, CLEAR);
    } else {
        /* Drivers disagree on the first row that shows, so none is left as power made it. */
        int bands =
            starts ? RAM_BANDS : MIN(bands_of(picture, &self->ram) + !is_gp1287(self), RAM_BANDS);
        place_picture_in_ram(picture, vfd_canvas_get_bounds(picture), &self->ram);
        write_area(&self->ram, (vfd_rect){0, 0, RAM_COLUMNS, bands}, out);
    }
    if (starts)
        transfers_wait(out, FILL_US);
    SEND(out, WINDOW, self->ram.window, 0);
    if (is_gp1287(self))
        SEND(out, INTERRUPT_SETTING, 0x00);
    if (is_gp1287(self) || !starts)
        wake(out);
    send_mode(self, out);
    if (!is_gp1287(self))
        SEND(out, OSCILLATOR, 0x08);
}

static void send_picture(struct gp12xx *self, const vfd_canvas *picture, vfd_rect changed,
                         struct transfers *out)
{
    const struct bus_traits *traits = &self->base.traits;
    struct prices prices = {run_overhead(traits, 4, 1),
                            self->may_pan ? run_overhead(traits, 3, 1) : -1};
    uint8_t window = self->ram.window;
    plan_picture_in_ram(picture, changed, prices, &self->ram, write_area, out);
    if (self->ram.window != window)
        SEND(out, WINDOW, self->ram.window, 0);
}

static void encode(struct encoder *encoder, const struct wanted *wanted, enum refresh refresh,
                   struct transfers *out)
{
    struct gp12xx *self = (struct gp12xx *)encoder;
    int dimming = duty_for(wanted->settings.brightness, (int)self->full_dimming);
    uint8_t mode = is_lit(&wanted->settings) ? MODE_NORMAL : MODE_ALL_OFF;
    if (refresh != REFRESH_CHANGES) {
        self->dimming = dimming;
        self->mode = mode;
        restore(self, wanted->dots, refresh != REFRESH_REPAIR, out);
    }
    send_picture(self, wanted->dots,
                 refresh == REFRESH_CHANGES ? wanted->changed : vfd_canvas_get_bounds(wanted->dots),
                 out);
    if (dimming != self->dimming) {
        self->dimming = dimming;
        send_dimming(self, out);
    }
    if (mode != self->mode) {
        self->mode = mode;
        send_mode(self, out);
    }
}

static enum refresh light_all(struct encoder *encoder, const struct wanted *wanted,
                              const struct native_call *call, struct transfers *out)
{
    (void)wanted;
    (void)call;
    struct gp12xx *self = (struct gp12xx *)encoder;
    self->mode = MODE_ALL_ON;
    send_mode(self, out);
    return REFRESH_CHANGES;
}

#define GP12XX_ENCODER(is_gp1287)                                                                  \
    {                                                                                              \
        .size = sizeof(struct gp12xx), .most_width = RAM_COLUMNS,                                  \
        .most_height = RAM_BANDS * BAND_HEIGHT, .variant = &(const struct variant){is_gp1287},     \
        .options = (const char *const[]){"max-dimming", "pan", "row-offset", NULL},                \
        .configure = configure, .encode = encode, .call = light_all,                               \
    }

const struct encoder_type encoder_gp1294 = GP12XX_ENCODER(false);
const struct encoder_type encoder_gp1287 = GP12XX_ENCODER(true);
