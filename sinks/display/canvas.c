/* A canvas for a model, without a display. It knows the ROM, so text is spelt as on the module. */
#include "sinks/display/display.h"

static bool index_has(const void *index, uint32_t character)
{
    return rom_index_find_character(index, character) != NO_CODE;
}

void canvas_use_rom(vfd_canvas *canvas, const struct rom_index *index)
{
    canvas->rom = index;
    canvas->rom_has = index_has;
}

vfd_canvas *vfd_canvas_new(const char *model_name, vfd_error *error)
{
    const struct model *model = choose_model(model_name, NULL, VFD_DEVICE_FILE, error);
    vfd_canvas *canvas = model ? canvas_new(model->info.canvas, error) : NULL;
    if (!canvas || !model->rom)
        return canvas;
    struct rom_index *index = malloc(sizeof *index);
    if (!index) {
        canvas_free(canvas);
        fail_memory(error);
        return NULL;
    }
    rom_index_build(index, model->rom, canvas->info.cell_height);
    canvas_use_rom(canvas, index);
    return canvas;
}

void vfd_canvas_free(vfd_canvas *canvas)
{
    if (canvas)
        free((void *)canvas->rom);
    canvas_free(canvas);
}
