#include "tools/commands/commands.h"

enum {
    LINE_WIDTH = 79,
    INDENT = 14,
};

struct phrase {
    unsigned flag;
    const char *text;
};

static const struct phrase buses[] = {
    {VFD_BUS_SERIAL, "serial"},
    {VFD_BUS_SYNCHRONOUS, "synchronous serial (spi: or gpio:)"},
    {VFD_BUS_PARALLEL, "parallel (gpio:)"},
    {0},
};

static const struct phrase functions[] = {
    {VFD_HAS_GRAY, "gray and mono"},
    {VFD_HAS_OVERLAY, "two mono screens (flip, OR, XOR, AND)"},
    {VFD_HAS_CURSOR, "cursor"},
    {VFD_HAS_BLINKING_CURSOR, "blinking cursor"},
    {VFD_HAS_BLINK, "blink"},
    {VFD_HAS_DIM_CELLS, "dim cells"},
    {VFD_HAS_POWER, "power off"},
    {VFD_HAS_MARKS, "20 triangle marks"},
    {VFD_HAS_ALL_ON, "all-on"},
    {VFD_HAS_SCROLL_UP, "vertical scroll"},
    {VFD_HAS_SHIFT, "display shift"},
    {VFD_HAS_ROM_TEXT, "ROM text"},
    {VFD_HAS_CALENDAR, "calendar (CAL)"},
    {VFD_HAS_MESSAGE_SCROLL, "message scroll (SCR)"},
    {VFD_HAS_ID, "ID query"},
    {VFD_HAS_READ_BACK, "read-back"},
    {0},
};

static void print_phrases(const char *heading, const struct phrase *phrases, unsigned flags)
{
    if (flags == 0)
        return;
    int column = printf("  %-*s", INDENT - 2, heading);
    for (; phrases->flag; phrases++) {
        if (!(flags & phrases->flag))
            continue;
        flags &= ~phrases->flag;
        if (column > INDENT && column + (int)strlen(phrases->text) + 2 > LINE_WIDTH)
            column = printf("\n%*s", INDENT, "") - 1;
        column += printf("%s%s%s", column > INDENT ? " " : "", phrases->text, flags ? "," : "");
    }
    putchar('\n');
}

static void print_model(const vfd_model *model)
{
    const vfd_canvas_info *canvas = model->canvas;
    printf("%-*s", INDENT, model->name);
    if (canvas->has_cells)
        printf("%dx%d characters of %dx%d dots, %d user glyphs", canvas->columns, canvas->rows,
               canvas->cell_width, canvas->cell_height, canvas->user_glyphs);
    else
        printf("%dx%d dots in %d levels", canvas->width, canvas->height, canvas->levels);
    printf("\n  %-*s%d steps\n", INDENT - 2, "brightness", model->brightness_steps);
    print_phrases("buses", buses, model->buses);
    print_phrases("functions", functions, model->features);
    print_phrases("in software", functions,
                  ~model->features &
                      (VFD_HAS_BLINK | VFD_HAS_CURSOR | VFD_HAS_BLINKING_CURSOR | VFD_HAS_POWER));
}

static bool run(struct app *app)
{
    const char *name = option_text(&app->arguments, "model");
    const vfd_model *only = name ? vfd_model_find(name, &app->error) : NULL;
    if (name && !only)
        return false;
    const vfd_model *model;
    for (size_t i = 0; (model = vfd_model_at(i)) != NULL; i++) {
        if (only && model != only)
            continue;
        if (option_text(&app->arguments, "names")) {
            puts(model->name);
            continue;
        }
        if (!only && i > 0)
            putchar('\n');
        print_model(model);
    }
    return true;
}

const struct command command_list = {
    "list",
    FOR_LIST,
    .operands = "",
    .summary = "list the models, and what each can do",
    .description = "Lists the models, their buses and their functions.",
    .examples = "  vfd list\n"
                "  vfd -m m202md12ba list\n",
    .run = run,
};
