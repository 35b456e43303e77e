/* A menu draws the controls in it as rows. The screen's focus says which level and row show. */
#include "render/widgets/controls/controls.h"

struct menu {
    struct control control;
    char *back_label;
    int top; /* the first row in view */
};

#define FIELD(member) offsetof(struct menu, member)
#define USUAL_BACK_LABEL "Back"

static const struct property properties[] = {
    {"back-label", PROPERTY_TEXT, FIELD(back_label), .usual = USUAL_BACK_LABEL,
     .is_translatable = true},
    {"scrollbar", PROPERTY_SWITCH, .offset = FIELD(control.row_looks.has_scrollbar)},
    {NULL},
};

/* As a row of the menu above it. */
/* NOLINTBEGIN(readability-non-const-parameter): other controls write to the buffer */
static const char *show_value(const struct control *control, struct pen pen, int room,
                              char buffer[SHOWN_SIZE])
{
    (void)pen, (void)room, (void)buffer;
    return widget_runs_rtl(&control->base, control_label(control)) ? "‹" : "›";
}
/* NOLINTEND(readability-non-const-parameter) */

static void init(struct widget *widget)
{
    struct control *control = (struct control *)widget;
    control->show_value = show_value;
    control->row_looks.has_scrollbar = true;
}

/* ---- Rows ---- */

static const char *back_label_of(const struct widget *widget)
{
    for (; widget->type == &widget_menu; widget = widget->parent) {
        if (((const struct menu *)widget)->back_label)
            return ((const struct menu *)widget)->back_label;
    }
    return USUAL_BACK_LABEL;
}

/* The first for NULL, and NULL after the last. */
static struct widget *next_item(const struct widget *menu, const struct widget *item)
{
    struct widget *next = item ? item->next : menu->first_child;
    while (next && !is_present(next))
        next = next->next;
    return next;
}

bool menu_has_back_row(const struct widget *menu)
{
    return (is_in_menu(menu) || menu->focus.can_return) &&
           (*back_label_of(menu) || !next_item(menu, NULL));
}

static struct widget *selected_item(const struct widget *menu)
{
    struct widget *item = next_item(menu, NULL);
    while (item && !item->focus.is_held)
        item = next_item(menu, item);
    return item;
}

/* The innermost menu that is open. */
static struct widget *level_of(struct widget *menu)
{
    struct widget *item = selected_item(menu);
    bool is_open =
        item && item->type == &widget_menu && (item->focus.is_inside || selected_item(item));
    return is_open ? level_of(item) : menu;
}

/* Past the last item comes the row that leads back. */
static struct control_row row_of(struct widget *level, struct widget *item)
{
    if (item)
        return control_row_of(item);
    const char *label = back_label_of(level);
    return (struct control_row){level, *label ? label : USUAL_BACK_LABEL,
                                .is_selected = level->focus.is_held && !selected_item(level)};
}

/* What the open level shows. */
struct sheet {
    struct widget *level;
    struct row_view view;
    int selected; /* from 0, or -1 */
    const char *title;
};

static struct sheet sheet_of(struct widget *widget)
{
    struct widget *level = level_of(widget);
    struct sheet sheet = {level,
                          {widget, widget->content, ((struct control *)widget)->row_looks,
                           .line_height = widget_pen(widget).line_height, .has_highlight = true},
                          .selected = -1,
                          .title = control_label((const struct control *)level)};
    struct row_view *view = &sheet.view;
    struct widget *item = NULL;
    while ((item = next_item(level, item)) != NULL || menu_has_back_row(level)) {
        struct control_row row = row_of(level, item);
        int height = control_row_height(widget, row);
        view->line_height = MAX(view->line_height, height);
        view->is_rtl = view->count == 0 ? widget_runs_rtl(widget, row.label) : view->is_rtl;
        sheet.selected = row.is_selected ? view->count : sheet.selected;
        view->count++;
        if (!item)
            break;
    }
    return sheet;
}

/* On dots, a rule and a dark row on each side of it part the title from the rows. */
static int title_height(const struct widget *widget, const char *title)
{
    if (!*title)
        return 0;
    return widget_line_height(widget, title) + (widget->canvas->info.has_cells ? 0 : 2);
}

static int rows_height(const struct row_view *view, int count)
{
    return row_view_height(view->widget, view->looks, view->line_height, count);
}

/* The title shows only if it leaves room for two rows, or for all. */
static void arrange(struct sheet *sheet)
{
    struct row_view *view = &sheet->view;
    int height = title_height(view->widget, sheet->title);
    if (height + rows_height(view, MIN(view->count, 2)) <= view->box.height) {
        view->box.y += height;
        view->box.height -= height;
    } else {
        sheet->title = "";
    }
    /* Each cell counts on the narrowest modules, and their one row always has more beside it. */
    view->looks.has_scrollbar &= view->box.width >= 12 * cell_size(view->widget->canvas, ACROSS) ||
                                 !view->widget->canvas->info.has_cells;
    row_view_arrange(view);
}

/* ---- Hooks ---- */

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    (void)other;
    int cell = cell_size(widget->canvas, axis);
    if (axis == ACROSS)
        return (struct extent){8 * cell, 14 * cell, true};
    struct sheet sheet = sheet_of(widget);
    return (struct extent){rows_height(&sheet.view, 1),
                           title_height(widget, sheet.title) +
                               rows_height(&sheet.view, MAX(sheet.view.count, 1)),
                           true};
}

static void count_glyphs(struct widget *widget, struct census *census)
{
    struct sheet sheet = sheet_of(widget);
    arrange(&sheet);
    census_add(census, widget_pen(widget), sheet.title);
    row_view_count_glyphs(&sheet.view, census);
    struct widget *item = NULL;
    for (int i = 0; i < sheet.view.count; i++) {
        item = next_item(sheet.level, item);
        control_row_count_glyphs(widget, row_of(sheet.level, item), census);
    }
}

static void draw_title(const struct sheet *sheet)
{
    const struct widget *widget = sheet->view.widget;
    vfd_rect box = widget->content;
    box.height = widget_line_height(widget, sheet->title);
    widget_draw_text(widget, box, sheet->title, widget_style(widget));
    if (!widget->canvas->info.has_cells)
        canvas_fill(widget->canvas, (vfd_rect){box.x, box.y + box.height, box.width, 1},
                    widget_pen_with(widget, VFD_TEXT_DIM).ink);
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    struct sheet sheet = sheet_of(widget);
    arrange(&sheet);
    if (*sheet.title)
        draw_title(&sheet);
    const struct row_view *view = &sheet.view;
    int *top = &((struct menu *)sheet.level)->top;
    *top = row_view_top_for(view, *top, sheet.selected >= 0 ? sheet.selected : 0);
    vfd_time next = VFD_NEVER;
    struct widget *item = NULL;
    for (int i = 0; i < MIN(*top + view->in_view, view->count); i++) {
        item = next_item(sheet.level, item);
        if (i < *top)
            continue;
        vfd_time change = control_row_draw(view, i - *top, row_of(sheet.level, item), moment.now);
        next = MIN(next, change);
    }
    row_view_draw_scrollbar(view, *top);
    return next;
}

static void drop_focus(struct widget *widget)
{
    ((struct menu *)widget)->top = 0;
}

const struct widget_type widget_menu = {
    .name = "menu",
    .size = sizeof(struct menu),
    .state = FIELD(top),
    .properties = control_properties,
    .more_properties = properties,
    CONTROL_TYPE,
    .init = init,
    .has_ground = widget_is_solid,
    .drop_focus = drop_focus,
    .measure = measure,
    .count_glyphs = count_glyphs,
    .draw = draw,
};
