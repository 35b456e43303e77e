#include "render/image/image.h"

/* The luminance of the sRGB primaries in 65536ths. They add up to one, so a gray stays exact. */
enum {
    RED_SHARE = 13933,
    GREEN_SHARE = 46871,
    BLUE_SHARE = 4732,
    ROUNDING = 1 << 15,
};

struct light_tables {
    int channels, sample_size;
    uint32_t red[256], green[256], blue[256]; /* each 8-bit sample's light, times its share */
    uint16_t palette[256], palette_colours[256];
    uint16_t curve[]; /* the light of every sample */
};

struct pixel {
    uint32_t red, green, blue, alpha;
};

static uint32_t largest_sample(int sample_size)
{
    return sample_size == 1 ? UINT8_MAX : UINT16_MAX;
}

static inline uint32_t sample_at(const uint8_t *samples, int index, int sample_size)
{
    const uint8_t *bytes = samples + index * sample_size;
    return sample_size == 1 ? bytes[0] : (uint32_t)bytes[0] << 8 | bytes[1];
}

static inline struct pixel pixel_at(const uint8_t *samples, int channels, int sample_size)
{
    bool has_colour = channels >= 3;
    bool has_alpha = channels % 2 == 0;
    return (struct pixel){
        sample_at(samples, 0, sample_size),
        sample_at(samples, has_colour ? 1 : 0, sample_size),
        sample_at(samples, has_colour ? 2 : 0, sample_size),
        has_alpha ? sample_at(samples, channels - 1, sample_size) : largest_sample(sample_size),
    };
}

static inline uint32_t rgb_light(const struct light_tables *tables, const uint8_t *rgb)
{
    return (tables->red[rgb[0]] + tables->green[rgb[1]] + tables->blue[rgb[2]]) >> 16;
}

static void convert_rgb(const struct light_tables *tables, const uint8_t *pixels, int count,
                        uint16_t *restrict light)
{
    for (int x = 0; x < count; x++, pixels += 3)
        light[x] = rgb_light(tables, pixels);
}

static void convert_rgba(const struct light_tables *tables, const uint8_t *pixels, int count,
                         uint16_t *restrict light)
{
    for (int x = 0; x < count; x++, pixels += 4)
        light[x] = (rgb_light(tables, pixels) * pixels[3] + UINT8_MAX / 2) / UINT8_MAX;
}

static void convert_indexed(const struct light_tables *tables, const uint8_t *pixels, int count,
                            uint16_t *restrict light)
{
    for (int x = 0; x < count; x++)
        light[x] = tables->palette[pixels[x]];
}

/* Inlined, so that each sample size gets a loop without a true division. */
static inline void convert_any(const struct light_tables *tables, int sample_size,
                               const uint8_t *pixels, int count, uint16_t *restrict light)
{
    const uint16_t *curve = tables->curve;
    uint32_t opaque = largest_sample(sample_size);
    for (int x = 0; x < count; x++, pixels += tables->channels * sample_size) {
        struct pixel pixel = pixel_at(pixels, tables->channels, sample_size);
        uint32_t shares = (uint32_t)curve[pixel.red] * RED_SHARE +
                          (uint32_t)curve[pixel.green] * GREEN_SHARE +
                          (uint32_t)curve[pixel.blue] * BLUE_SHARE + ROUNDING;
        light[x] = ((shares >> 16) * pixel.alpha + opaque / 2) / opaque;
    }
}

void light_of_pixels(const struct light_tables *tables, const uint8_t *pixels, int count,
                     uint16_t *light)
{
    if (tables->sample_size == 2)
        convert_any(tables, 2, pixels, count, light);
    else if (tables->channels == 1)
        convert_indexed(tables, pixels, count, light);
    else if (tables->channels == 2)
        convert_any(tables, 1, pixels, count, light);
    else if (tables->channels == 3)
        convert_rgb(tables, pixels, count, light);
    else
        convert_rgba(tables, pixels, count, light);
}

/* Inlined, so that the common forms get a loop of their own. It reads only the high bytes. */
static inline void convert_colours(const uint8_t *pixels, int channels, int sample_size, int count,
                                   uint16_t *restrict colours)
{
    int gap = channels >= 3 ? sample_size : 0;
    for (int x = 0; x < count; x++, pixels += channels * sample_size) {
        bool is_clear = channels % 2 == 0 && pixels[(channels - 1) * sample_size] < 128;
        colours[x] = is_clear ? 0
                              : COLOUR_COUNT | (pixels[0] & 0xf0) << 4 | (pixels[gap] & 0xf0) |
                                    pixels[2 * gap] >> 4;
    }
}

void colours_of_pixels(const struct light_tables *tables, const uint8_t *pixels, int count,
                       uint16_t *colours)
{
    if (tables->sample_size == 1 && tables->channels == 1) {
        for (int x = 0; x < count; x++)
            colours[x] = tables->palette_colours[pixels[x]];
    } else if (tables->sample_size == 1 && tables->channels == 3) {
        convert_colours(pixels, 3, 1, count, colours);
    } else {
        convert_colours(pixels, tables->channels, tables->sample_size, count, colours);
    }
}

static double linear(double sample, double exponent)
{
    if (exponent > 0)
        return pow(sample, exponent);
    return sample <= 0.04045 ? sample / 12.92 : pow((sample + 0.055) / 1.055, 2.4);
}

struct light_tables *light_tables_new(const struct pixel_format *format, vfd_error *error)
{
    uint32_t largest = largest_sample(format->sample_size);
    struct light_tables *tables = malloc(sizeof *tables + (largest + 1) * sizeof tables->curve[0]);
    if (!tables) {
        fail_memory(error);
        return NULL;
    }
    tables->channels = format->channels;
    tables->sample_size = format->sample_size;
    for (uint32_t sample = 0; sample <= largest; sample++) {
        uint32_t light = lround(linear((double)sample / largest, format->exponent) * LIGHT_FULL);
        tables->curve[sample] = light;
        if (sample <= UINT8_MAX) {
            tables->red[sample] = light * RED_SHARE + ROUNDING;
            tables->green[sample] = light * GREEN_SHARE;
            tables->blue[sample] = light * BLUE_SHARE;
        }
    }
    convert_rgba(tables, (const uint8_t *)format->palette, COUNT_OF(format->palette),
                 tables->palette);
    convert_colours((const uint8_t *)format->palette, 4, 1, COUNT_OF(format->palette),
                    tables->palette_colours);
    return tables;
}

uint16_t light_of_level(const struct light_tables *tables, int level)
{
    return tables->curve[largest_sample(tables->sample_size) / 3 * level];
}

void alpha_of_pixels(const struct pixel_format *format, const uint8_t *pixels, int count,
                     uint16_t *restrict alpha)
{
    int size = format->channels * format->sample_size;
    const uint8_t *high = pixels + size - format->sample_size;
    const uint8_t *low = pixels + size - 1;
    for (int x = 0; x < count; x++) {
        if (!format->has_alpha)
            alpha[x] = LIGHT_FULL;
        else if (size == 1)
            alpha[x] = format->palette[pixels[x]][3] * 0x101;
        else
            alpha[x] = high[x * size] << 8 | low[x * size];
    }
}
