#include "render/widgets/parts/parts.h"

struct list {
    struct widget base;
    char *rows;
    int selected; /* from 1 */
    bool follows, has_marker;
    vfd_time page_time;

    int count;
    struct table table;

    int top; /* the first row in view */
    bool is_paging;
    vfd_time paging_since;
};

static bool count_rows(struct widget *draft, vfd_error *error)
{
    struct list *list = (struct list *)draft;
    return table_count_rows(or_empty(list->rows), &list->count, error);
}

/* Clears a selection past the end, so that it does not land on a row that is added later. */
static void install(struct widget *draft)
{
    struct list *list = (struct list *)draft;
    if (list->rows && !draft->age.is_stale && list->selected > list->count)
        list->selected = 0;
}

static bool check_selection(struct widget *draft, vfd_error *error)
{
    struct list *list = (struct list *)draft;
    /* A file may select the first of the rows that are yet to come. */
    return list->selected <= list->count || !list->rows ||
           fail(error, VFD_ERROR_ARGUMENT, "there is no row %d; the list has %d", list->selected,
                list->count);
}

#define FIELD(member) offsetof(struct list, member)

static const struct property properties[] = {
    {"rows", PROPERTY_TEXT, FIELD(rows), .prepare = count_rows, .blank = ""},
    {"add", PROPERTY_TEXT, FIELD(rows), .prepare = count_rows, .adds_line = true},
    {"selected", PROPERTY_INTEGER, FIELD(selected), .most = MAX_ROWS, .check = check_selection,
     .keeps_layout = true},
    {"follow", PROPERTY_SWITCH, .offset = FIELD(follows)},
    {"seconds", PROPERTY_SECONDS, .offset = FIELD(page_time)},
    {"marker", PROPERTY_SWITCH, .offset = FIELD(has_marker)},
    {NULL},
};

static void init(struct widget *widget)
{
    struct list *list = (struct list *)widget;
    list->has_marker = true;
    list->page_time = 5 * VFD_SECOND;
}

/* On dots each row has one more above its text, for the top of the bar. */
static int pitch_of(const struct list *list)
{
    return list->table.line_height + !list->base.canvas->info.has_cells;
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    (void)other;
    struct list *list = (struct list *)widget;
    int cell = cell_size(widget->canvas, axis);
    table_measure(&list->table, widget, or_empty(list->rows));
    if (axis == DOWN)
        return (struct extent){pitch_of(list), MAX(list->count, 1) * pitch_of(list), true};
    return (struct extent){6 * cell, 12 * cell, true};
}

static void count_glyphs(struct widget *widget, struct census *census)
{
    census_add(census, widget_pen(widget), or_empty(((struct list *)widget)->rows));
}

/* Sets the first row in view, and returns when that next changes. */
static vfd_time scroll(struct list *list, int in_view, vfd_time now)
{
    int last_top = MAX(list->count - in_view, 0);
    bool has_selection = list->selected > 0 && list->selected <= list->count;
    bool turns = !has_selection && !list->follows && last_top > 0 && list->page_time > 0;
    if (turns && !list->is_paging)
        list->paging_since = now;
    list->is_paging = turns;
    if (turns) {
        vfd_time turns_done = (now - list->paging_since) / list->page_time;
        list->top = (int)(turns_done % ((list->count + in_view - 1) / in_view)) * in_view;
        return time_after(list->paging_since, (turns_done + 1) * list->page_time);
    }
    if (has_selection)
        list->top = CLAMP(MIN(list->top, last_top), list->selected - in_view, list->selected - 1);
    else
        list->top = list->follows ? last_top : 0;
    return VFD_NEVER;
}

static void draw_row(const struct list *list, const struct table_row *row, vfd_rect line,
                     const vfd_rect *columns)
{
    const struct widget *widget = &list->base;
    const struct table *table = &list->table;
    if (row->count == 1) {
        widget_draw_text(widget, line, row->cells[0], widget_style(widget));
        return;
    }
    for (int i = 0; i < row->count; i++) {
        bool is_right = (i == table->column_count - 1) != table->is_rtl;
        struct pen pen = widget_pen(widget);
        pen.keeps_start = i < table->column_count - 1;
        text_draw_shortened(
            widget->canvas, (vfd_rect){columns[i].x, line.y, columns[i].width, line.height},
            row->cells[i], pen, VFD_TEXT_MIDDLE | (is_right ? VFD_TEXT_RIGHT : VFD_TEXT_LEFT));
    }
}

static void mark_selection(const struct list *list, int y)
{
    const struct widget *widget = &list->base;
    vfd_rect box = widget->content;
    if (!widget->canvas->info.has_cells) {
        canvas_invert(widget->canvas, (vfd_rect){box.x, y, box.width, pitch_of(list)});
        return;
    }
    struct pen pen = widget_pen(widget);
    bool is_rtl = list->table.is_rtl;
    pen_draw(widget->canvas, &pen, is_rtl ? box.x + box.width - SHAPE_WIDTH : box.x, y,
             is_rtl ? '<' : '>');
}

/* What the rows have, beside the room for the marker or the ends of the bar. */
static vfd_rect text_box(const struct list *list)
{
    vfd_rect box = list->base.content;
    if (!list->has_marker && list->selected == 0)
        return box;
    if (!list->base.canvas->info.has_cells)
        return (vfd_rect){box.x + 1, box.y, box.width - 2, box.height};
    return (vfd_rect){box.x + (list->table.is_rtl ? 0 : SHAPE_WIDTH), box.y,
                      box.width - SHAPE_WIDTH, box.height};
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    struct list *list = (struct list *)widget;
    const char *at = or_empty(list->rows);
    table_measure(&list->table, widget, at);
    vfd_rect box = text_box(list);
    vfd_rect columns[MAX_COLUMNS];
    table_place_columns(&list->table, widget, box, columns);
    int pitch = pitch_of(list);
    int rim = pitch - list->table.line_height;
    int in_view = MAX(box.height / pitch, 1);
    vfd_time next = scroll(list, in_view, moment.now);

    struct table_row row;
    for (int index = 0; index < MIN(list->top + in_view, list->count); index++) {
        at = table_read_row(at, &row);
        if (index < list->top)
            continue;
        int y = box.y + (index - list->top) * pitch;
        draw_row(list, &row, (vfd_rect){box.x, y + rim, box.width, MIN(pitch, box.height) - rim},
                 columns);
        if (index + 1 == list->selected)
            mark_selection(list, y);
    }
    return next;
}

const struct widget_type widget_list = {
    .name = "list",
    .size = sizeof(struct list),
    .state = FIELD(top),
    .properties = properties,
    .has_text = true,
    .init = init,
    .install = install,
    .has_ground = widget_is_solid,
    .measure = measure,
    .count_glyphs = count_glyphs,
    .draw = draw,
};
