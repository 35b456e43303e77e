#include "render/widgets/pane.h"

#include <string.h>

#include "render/terminal/activity.h"

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    (void)other;
    int cell = cell_size(widget->canvas, axis);
    return (struct extent){cell, (axis == ACROSS ? 8 : 2) * cell, true};
}

/* ---- Terminal ---- */

struct terminal_pane {
    struct widget base;
    char *line; /* the last */
    int columns, rows, view, long_lines;
    bool is_log;
    vfd_terminal *terminal;
    uint64_t writes_seen;
};

static bool apply_view(struct widget *widget, vfd_error *error)
{
    (void)error;
    struct terminal_pane *pane = (struct terminal_pane *)widget;
    if (pane->terminal)
        vfd_terminal_set_view(pane->terminal, pane->view);
    return true;
}

vfd_terminal *pane_get_terminal(struct widget *widget, vfd_error *error)
{
    struct terminal_pane *pane = (struct terminal_pane *)widget;
    if (pane->terminal)
        return pane->terminal;
    struct grid grid = grid_in(widget->canvas, widget_room(widget), widget_font(widget));
    static const unsigned for_long_lines[] = {0, VFD_TERMINAL_CUT, VFD_TERMINAL_SCROLL};
    unsigned flags = for_long_lines[pane->long_lines] |
                     (pane->is_log ? VFD_TERMINAL_PIPE | VFD_TERMINAL_LOG : 0);
    pane->terminal = vfd_terminal_new(pane->columns ? pane->columns : MAX(grid.columns, 1),
                                      pane->rows ? pane->rows : MAX(grid.rows, 1), flags, error);
    apply_view(widget, NULL);
    return pane->terminal;
}

static bool open_terminal(struct widget *widget, vfd_error *error)
{
    return pane_get_terminal(widget, error) != NULL;
}

static void write_line(struct widget *widget, union value line)
{
    vfd_terminal *terminal = ((struct terminal_pane *)widget)->terminal;
    vfd_terminal_write(terminal, line.text, strlen(line.text));
    vfd_terminal_write(terminal, "\r\n", 2);
}

static void inherit_terminal(struct widget *widget, struct widget *old)
{
    struct terminal_pane *pane = (struct terminal_pane *)widget;
    struct terminal_pane *before = (struct terminal_pane *)old;
    if (!has_own_value(old))
        return;
    vfd_terminal *unused = pane->terminal;
    pane->terminal = before->terminal;
    before->terminal = unused;
    apply_view(widget, NULL);
}

/* A program may hold the terminal, so it is never replaced. */
static bool refuse_if_in_use(struct widget *widget, vfd_error *error)
{
    return !((struct terminal_pane *)widget)->terminal ||
           fail(error, VFD_ERROR_ARGUMENT, "set this before the terminal is first used");
}

#define FIELD(member) offsetof(struct terminal_pane, member)

static const struct property terminal_properties[] = {
    {"line", PROPERTY_TEXT, FIELD(line), .check = open_terminal, .act = write_line,
     .keeps_layout = true, .is_event = true},
    {"columns", PROPERTY_INTEGER, FIELD(columns), .most = 1000, .apply = refuse_if_in_use},
    {"rows", PROPERTY_INTEGER, FIELD(rows), .most = 1000, .apply = refuse_if_in_use},
    {"log", PROPERTY_SWITCH, FIELD(is_log), .apply = refuse_if_in_use},
    {"long-lines", PROPERTY_CHOICE, FIELD(long_lines), .choices = CHOICES("wrap", "cut", "scroll"),
     .apply = refuse_if_in_use},
    {"view", PROPERTY_CHOICE, FIELD(view), .choices = CHOICES("auto", "top", "cursor"),
     .apply = apply_view},
    {NULL},
};

static void init_terminal(struct widget *widget)
{
    ((struct terminal_pane *)widget)->is_log = true;
}

static void release_terminal(struct widget *widget)
{
    vfd_terminal_free(((struct terminal_pane *)widget)->terminal);
}

static bool has_new_output(struct widget *widget)
{
    struct terminal_pane *pane = (struct terminal_pane *)widget;
    uint64_t seen = pane->writes_seen;
    pane->writes_seen = pane->terminal ? terminal_write_count(pane->terminal) : 0;
    return pane->writes_seen != seen;
}

static vfd_time draw_terminal(struct widget *widget, struct moment moment)
{
    struct terminal_pane *pane = (struct terminal_pane *)widget;
    if (!pane->terminal)
        return VFD_NEVER;
    return vfd_canvas_draw_terminal_at(widget->canvas, widget->box, pane->terminal,
                                       widget_font(widget), moment.now);
}

const struct widget_type widget_terminal = {
    .name = "terminal",
    .size = sizeof(struct terminal_pane),
    .properties = terminal_properties,
    .init = init_terminal,
    .release = release_terminal,
    .has_news = has_new_output,
    .inherit = inherit_terminal,
    .measure = measure,
    .draw = draw_terminal,
};

/* ---- Custom ---- */

struct custom_pane {
    struct widget base;
    vfd_draw_function *draw;
    void *context;
};

void pane_set_draw(struct widget *widget, vfd_draw_function *draw, void *context)
{
    struct custom_pane *pane = (struct custom_pane *)widget;
    pane->draw = draw;
    pane->context = context;
}

static void inherit_custom(struct widget *widget, struct widget *old)
{
    const struct custom_pane *before = (const struct custom_pane *)old;
    pane_set_draw(widget, before->draw, before->context);
}

static vfd_time draw_custom(struct widget *widget, struct moment moment)
{
    struct custom_pane *pane = (struct custom_pane *)widget;
    return pane->draw ? pane->draw(pane->context, widget->canvas, widget->box, moment.now)
                      : VFD_NEVER;
}

const struct widget_type widget_custom = {
    .name = "custom",
    .size = sizeof(struct custom_pane),
    .properties = (const struct property[]){{NULL}},
    .inherit = inherit_custom,
    .measure = measure,
    .draw = draw_custom,
};
