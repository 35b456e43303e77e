#include "sinks/models.h"

#include "sinks/encoders/encoder.h"
#include "sinks/rom/rom.h"
#include "sinks/sim/emulator.h"
#include "util/error.h"
#include "util/suggest.h"

/* Built-in text takes 6 by 8 dots, with its spacing. */
#define DOTS(width_in_dots)                                                                        \
    &(const vfd_canvas_info)                                                                       \
    {                                                                                              \
        .width = (width_in_dots), .height = 64, .columns = 21, .rows = 8, .cell_width = 6,         \
        .cell_height = 8, .levels = 4                                                              \
    }

#define CELLS(cells_across, dots_down, glyphs)                                                     \
    &(const vfd_canvas_info)                                                                       \
    {                                                                                              \
        .width = SHAPE_WIDTH * (cells_across), .height = 2 * (dots_down),                          \
        .columns = (cells_across), .rows = 2, .cell_width = SHAPE_WIDTH,                           \
        .cell_height = (dots_down), .levels = 2, .user_glyphs = (glyphs), .has_cells = true        \
    }

enum {
    GP9002_FEATURES = VFD_HAS_POWER | VFD_HAS_GRAY | VFD_HAS_OVERLAY | VFD_HAS_SHIFT |
                      VFD_HAS_ROM_TEXT | VFD_HAS_READ_BACK
};

static const struct model models[] = {
    {
        .info = {"gp9002a03a", DOTS(127), 51, VFD_BUS_SYNCHRONOUS | VFD_BUS_PARALLEL,
                 GP9002_FEATURES},
        .ports = &ports_gp9002,
        .encoder = &encoder_gp9002a03a,
        .emulator = &emulator_gp9002a03a,
    },
    {
        .info = {"gp9002a01a", DOTS(128), 51, VFD_BUS_SYNCHRONOUS | VFD_BUS_PARALLEL,
                 GP9002_FEATURES},
        .ports = &ports_gp9002,
        .encoder = &encoder_gp9002a01a,
        .emulator = &emulator_gp9002a01a,
    },
    {
        .info = {"m402sd64ab", CELLS(40, 7, 0), 4, VFD_BUS_SERIAL | VFD_BUS_PARALLEL,
                 VFD_HAS_CURSOR | VFD_HAS_SCROLL_UP},
        .rom = &rom_m402sd64ab,
        .ports = &ports_m402sd64ab,
        .encoder = &encoder_m402sd64ab,
        .emulator = &emulator_m402sd64ab,
    },
    {
        .info = {"m202sd16la", CELLS(20, 8, 8), 4, VFD_BUS_SYNCHRONOUS | VFD_BUS_PARALLEL,
                 VFD_HAS_CURSOR | VFD_HAS_BLINKING_CURSOR | VFD_HAS_POWER | VFD_HAS_SHIFT |
                     VFD_HAS_READ_BACK},
        .rom = &rom_m202sd16la,
        .ports = &ports_m202sd16la,
        .encoder = &encoder_m202sd16la,
        .emulator = &emulator_m202sd16la,
    },
    {
        .info = {"m202md12ba", CELLS(20, 7, 0), 6, VFD_BUS_SERIAL,
                 VFD_HAS_BLINK | VFD_HAS_CURSOR | VFD_HAS_BLINKING_CURSOR | VFD_HAS_POWER |
                     VFD_HAS_MARKS | VFD_HAS_ALL_ON | VFD_HAS_CALENDAR | VFD_HAS_MESSAGE_SCROLL |
                     VFD_HAS_ID},
        .rom = &rom_m202md12ba,
        .ports = &ports_m202md12ba,
        .encoder = &encoder_m202md12ba,
        .emulator = &emulator_m202md12ba,
    },
    {
        .info = {"m162sd12aa", CELLS(16, 7, 8), 240, VFD_BUS_SYNCHRONOUS,
                 VFD_HAS_POWER | VFD_HAS_DIM_CELLS | VFD_HAS_ALL_ON},
        .rom = &rom_m162sd12aa,
        .ports = &ports_m162sd12aa,
        .encoder = &encoder_m162sd12aa,
        .emulator = &emulator_m162sd12aa,
    },
};

const struct model *model_find(const char *name, vfd_error *error)
{
    const char *names[COUNT_OF(models) + 1] = {NULL};
    for (size_t i = 0; i < COUNT_OF(models); i++)
        names[i] = models[i].info.name;
    int index;
    return choose_name("model", name, names, &index, error) ? &models[index] : NULL;
}

bool model_require(const struct model *model, unsigned feature, const char *what, vfd_error *error)
{
    return model_has(model, feature) ||
           fail(error, VFD_ERROR_UNSUPPORTED, "the %s has no %s", model->info.name, what);
}

const vfd_model *vfd_model_at(size_t index)
{
    return index < COUNT_OF(models) ? &models[index].info : NULL;
}

const vfd_model *vfd_model_find(const char *name, vfd_error *error)
{
    const struct model *model = model_find(name, error);
    return model ? &model->info : NULL;
}

uint32_t vfd_model_get_rom_character(const vfd_model *model, uint8_t code)
{
    const struct rom *rom = ((const struct model *)model)->rom;
    return rom ? rom->codes[code].character : 0;
}
