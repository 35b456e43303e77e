#include "render/widgets/parts/parts.h"

enum {
    SMALLEST_CODE = 21,
    LEAST_MARGIN = 2, /* dots, and at least a square */
    FULL_MARGIN = 4,  /* squares */
};

struct qr {
    struct widget base;
    char *text, *fallback;
    struct qr_symbol symbol;
};

static bool encode(struct widget *draft, vfd_error *error)
{
    struct qr *qr = (struct qr *)draft;
    struct qr_symbol symbol = {0};
    if (!draft->canvas->info.has_cells && !qr_encode(or_empty(qr->text), &symbol, error))
        return false;
    qr->symbol.size = symbol.size;
    draft->change.needs_box = symbol.size > 0;
    return widget_replace(draft, &qr->symbol.dark, symbol.dark, free, error);
}

/* The dots along a square, or 0 if the code does not fit. */
static int scale_in(const struct qr *qr, vfd_rect box)
{
    int side = MIN(box.width, box.height);
    return MIN(side / (qr->symbol.size + 2), MAX(side - 2 * LEAST_MARGIN, 0) / qr->symbol.size);
}

static bool check_fit(struct widget *draft, vfd_error *error)
{
    struct qr *qr = (struct qr *)draft;
    vfd_rect box = widget_room(draft);
    return !draft->change.needs_box || scale_in(qr, box) > 0 ||
           fail(error, VFD_ERROR_LIMIT,
                "the text is too long: its code needs %d dots each way, and the box is %d by %d",
                qr->symbol.size + 2 * LEAST_MARGIN, box.width, box.height);
}

static const char *fallback_of(const struct qr *qr)
{
    return or_empty(qr->fallback ? qr->fallback : qr->text);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): other widgets write to it */
static const char *read_fallback(const struct widget *qr, vfd_time now, char buffer[FORMATTED_SIZE])
{
    (void)now, (void)buffer;
    return fallback_of((const struct qr *)qr);
}

#define FIELD(member) offsetof(struct qr, member)

static const struct property properties[] = {
    {"text", PROPERTY_TEXT, FIELD(text), .prepare = encode, .check = check_fit,
     .is_translatable = true},
    {"fallback", PROPERTY_TEXT, FIELD(fallback), .read = read_fallback, .is_translatable = true},
    {NULL},
};

static void init(struct widget *widget)
{
    widget->style.align = ALIGN_CENTER;
}

static void release(struct widget *widget)
{
    free(((struct qr *)widget)->symbol.dark);
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    struct qr *qr = (struct qr *)widget;
    int cell = cell_size(widget->canvas, axis);
    if (widget->canvas->info.has_cells)
        return (struct extent){cell, cell, true};
    /* It asks for no more than a square, so that its neighbours stay put when its text changes. */
    int least = MIN(MAX(qr->symbol.size, SMALLEST_CODE) + 2 * LEAST_MARGIN, other);
    return (struct extent){least, other, axis == DOWN};
}

static void count_glyphs(struct widget *widget, struct census *census)
{
    census_add(census, widget_pen(widget), fallback_of((struct qr *)widget));
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    (void)moment;
    const struct qr *qr = (struct qr *)widget;
    vfd_rect box = widget->content;
    int count = qr->symbol.size;
    int scale = count > 0 ? scale_in(qr, box) : 0;
    if (scale == 0) {
        if (count > 0 || widget->canvas->info.has_cells)
            widget_draw_text(widget, box, fallback_of(qr), widget_style(widget) | VFD_TEXT_WRAP);
        return VFD_NEVER;
    }
    int side = (count + 2 * FULL_MARGIN) * scale;
    vfd_rect ground = {0, 0, MIN(side, box.width), MIN(side, box.height)};
    ground.x = box.x + widget_place(widget, ACROSS, box.width, ground.width);
    ground.y = box.y + widget_place(widget, DOWN, box.height, ground.height);
    canvas_fill(widget->canvas, ground, DOT_FULL);
    int left = ground.x + (ground.width - count * scale) / 2;
    int top = ground.y + (ground.height - count * scale) / 2;
    for (int i = 0; i < count * count; i++) {
        vfd_rect square = {left + i % count * scale, top + i / count * scale, scale, scale};
        if (qr->symbol.dark[i] & 1)
            canvas_fill(widget->canvas, square, DOT_DARK);
    }
    return VFD_NEVER;
}

const struct widget_type widget_qr = {
    .name = "qr",
    .size = sizeof(struct qr),
    .properties = properties,
    .has_text = true,
    .init = init,
    .release = release,
    .measure = measure,
    .count_glyphs = count_glyphs,
    .draw = draw,
};
