/* Every model. The first is the default. */
#include "sinks/models/encoder.h"
#include "util/words.h"

#ifndef MORE_MODELS /* which the tests add */
#define MORE_MODELS(MODEL)
#endif

/* clang-format off */
#define MODELS(MODEL) \
    MODEL(gp9002a03a) \
    MODEL(gp9002a01a) \
    MODEL(m402sd64ab) \
    MODEL(m202sd16la) \
    MODEL(m202md12ba) \
    MODEL(m162sd12aa) \
    MODEL(gp1294ai) \
    MODEL(gp1287ai) \
    MODEL(gp1287bi) \
    MODEL(8md06inkm) \
    MODEL(m202md15aj) \
    MODEL(escpos) \
    MODEL(cd5220) \
    MORE_MODELS(MODEL)
/* clang-format on */

#define DECLARATION(name) extern const struct model model_##name;
#define ADDRESS(name) &model_##name,

MODELS(DECLARATION)

static const struct model *const models[] = {MODELS(ADDRESS)};

static bool check_limit(const struct model *model, const char *what, int count, int most,
                        vfd_error *error)
{
    return count <= most || fail(error, VFD_ERROR_LIMIT, "the %s has %d %s; the limit is %d",
                                 model->info.name, count, what, most);
}

bool model_check(const struct model *model, vfd_error *error)
{
    const vfd_canvas_info *canvas = model->info.canvas;
    const struct glass_layout *layout = model->layout;
    const struct encoder_type *encoder = model->encoder;
    if (layout->columns * layout->cell_width != canvas->width ||
        layout->rows * layout->cell_height != canvas->height)
        return fail(error, VFD_ERROR_ARGUMENT, "the canvas and the glass of the %s differ in size",
                    model->info.name);
    return check_limit(model, "dots across", canvas->width, GLASS_MAX_WIDTH, error) &&
           check_limit(model, "dots down", canvas->height, GLASS_MAX_HEIGHT, error) &&
           check_limit(model, "columns", layout->columns, GLASS_MAX_COLUMNS, error) &&
           check_limit(model, "rows", layout->rows, GLASS_MAX_ROWS, error) &&
           check_limit(model, "cells", layout->columns * layout->rows, MAX_CELLS, error) &&
           check_limit(model, "marks", layout->marks, GLASS_MAX_COLUMNS, error) &&
           check_limit(model, "user glyphs", canvas->user_glyphs, MAX_USER_GLYPHS, error) &&
           check_limit(model, "dots across, for its protocol", canvas->width, encoder->most_width,
                       error) &&
           check_limit(model, "dots down, for its protocol", canvas->height, encoder->most_height,
                       error);
}

const struct model *model_find(const char *name, vfd_error *error)
{
    const char *names[COUNT_OF(models) + 1] = {NULL};
    for (size_t i = 0; i < COUNT_OF(models); i++)
        names[i] = models[i]->info.name;
    int index;
    return choose_name("model", name, names, &index, error) && model_check(models[index], error)
               ? models[index]
               : NULL;
}

bool model_require(const struct model *model, unsigned feature, const char *what, vfd_error *error)
{
    return model_has(model, feature) ||
           fail(error, VFD_ERROR_UNSUPPORTED, "the %s has no %s", model->info.name, what);
}

const vfd_model *vfd_model_at(size_t index)
{
    return index < COUNT_OF(models) ? &models[index]->info : NULL;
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

const char *vfd_model_get_remedy(const vfd_model *model, vfd_symptom symptom)
{
    return (unsigned)symptom < SYMPTOMS ? ((const struct model *)model)->remedies[symptom] : NULL;
}
